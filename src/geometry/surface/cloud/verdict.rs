//! Whether a fit can stand for its points, and what to report of it.

use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::Point;
use crate::geometry::surface::spline::Fit;
use crate::geometry::surface::trim::Trim;
use crate::{Finding, Report, Result};

/// Residuals over these shares of the surface's width get a warning, and an error.
const ROUGH: f64 = 0.005;
const NO_SHEET: f64 = 0.06;
/// No more than this share of the points can be outliers.
const MOST_OUTLIERS: f64 = 0.3;
/// Residuals whose mean size is this share of their root mean square lie in two layers. Noise gives 0.8.
const LAYERED: f64 = 0.93;
/// Layers cannot be told from chance in fewer points, or when closer than this share of the width.
const FEWEST_IN_LAYERS: usize = 200;
const CLOSEST_LAYERS: f64 = 1e-3;

/// The report of a fit, in the view's frame, or an error if the points are not one sheet.
pub(super) fn judge(fit: &Fit, samples: &[Point], strays: &[Point], trim: &Trim) -> Result<Report> {
    let left_out =
        samples.iter().zip(&fit.outliers).filter(|(_, outlier)| **outlier).map(|(sample, _)| sample);
    let outliers: Vec<_> = strays.iter().chain(left_out).copied().collect();
    let width = 4.0 * trim.area() / trim.edges().iter().map(|[a, b]| (b - a).norm()).sum::<f64>();
    let (kept, sizes) =
        fit.kept_residuals().fold((0, 0.0), |(count, sum), residual| (count + 1, sum + residual.abs()));
    let (rms, count) = (Decimal(fit.rms, 4), kept + outliers.len());
    let layered = kept >= FEWEST_IN_LAYERS
        && fit.rms > CLOSEST_LAYERS * width
        && sizes > LAYERED * fit.rms * kept as f64;
    ensure!(
        fit.rms <= NO_SHEET * width && !layered && outliers.len() as f64 <= MOST_OUTLIERS * count as f64,
        Geometry,
        "the points are not one sheet: the best surface, {} mm wide, misses {kept} of the {count} by {rms} mm RMS{}. \
         Keep only the side to print on, without folds or undercuts, or give a mesh",
        Decimal(width, 3),
        if outliers.is_empty() { "" } else { " and the rest by more" }
    );
    let mut report = Report::new();
    report.set("fit_points", kept as f64, "");
    report.set("fit_outliers", outliers.len() as f64, "");
    report.set("fit_residual", fit.rms, "mm");
    report.set("fit_residual_max", fit.largest_residual(), "mm");
    report.set("fit_smoothing", fit.smoothing, "mm");
    if !outliers.is_empty() {
        let message = format!(
            "{} of {count} points lie far from the rest and were left out of the surface",
            outliers.len()
        );
        report.add(Finding::note("fit-outliers", message).at(outliers));
    }
    if fit.rms > ROUGH * width {
        let far = (0..samples.len()).filter(|&k| !fit.outliers[k] && fit.residuals[k].abs() > 2.0 * fit.rms);
        let message = format!(
            "the surface misses the points by {rms} mm RMS: cut away steps, undercuts and clutter, or lower smoothing"
        );
        report.add(
            Finding::warning("fit-rough", message)
                .measured(fit.rms, ROUGH * width)
                .at(far.map(|k| samples[k])),
        );
    }
    Ok(report)
}
