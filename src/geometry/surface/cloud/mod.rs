//! A surface from points in any order and pose.
//!
//! Points that form a grid are interpolated. Others are seen from the side on which they are one
//! sheet, and their heights there are fitted by a [`Spline`] that ends at their outline.

mod border;
mod grid;
mod view;

use rayon::prelude::*;

use super::cells::{Lattice, run_length};
use super::knots::Knots;
use super::spline::{Fit, Fitting, Spline};
use super::trim::Trim;
use super::{Interval, Patch, Smooth, Surface, interpolate};
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{Point, Point2, check_points};
use crate::limits::Limit;
use crate::settings::{Settings, settings};
use crate::{Context, Finding, Report, Result};
use border::{Thinned, plan_of};
use grid::Grid;
use view::View;

const MOST_SPANS: Limit = Limit::new(100_000, "spans");
/// Residuals over these shares of the surface's width get a warning, and an error.
const ROUGH: f64 = 0.01;
const NO_SHEET: f64 = 0.06;
/// No more than this share of the points can be outliers.
const MOST_OUTLIERS: f64 = 0.3;
/// Residuals whose mean size is this share of their root mean square lie in two layers. Noise gives 0.8.
const LAYERED: f64 = 0.93;
/// Layers cannot be told from chance in fewer points, or when closer than this share of the width.
const FEWEST_IN_LAYERS: usize = 200;
const CLOSEST_LAYERS: f64 = 1e-3;

settings! {
    /// How a surface is made from points.
    pub struct FitSettings {
        /// Length of the ripples that are smoothed to half their height. Auto passes through a grid and measures the noise of other points.
        smoothing: Option<f64> = None, "mm", 0.0..=1e9;
        /// Greatest distance between the knots of a fitted surface. Auto refines until only noise is left.
        knot_spacing: Option<f64> = None, "mm", 1e-6..=1e9;
        /// Widest gap between points that the surface spans; wider ones are bays and holes. Auto follows their spacing.
        widest_gap: Option<f64> = None, "mm", 1e-6..=1e9;
        /// Direction from which the points are seen as one sheet. Auto finds it.
        height_axis: Option<Point> = None;
        /// Fit every point, even one that stands far out from its neighbours.
        keep_outliers: bool = false;
    }
}

impl Surface {
    /// The surface through points that form a grid, or smoothly between scattered, noisy ones.
    ///
    /// The points may come in any order and pose. A fit leaves out outliers, ends at the points'
    /// outline and reports its residual. The surface faces upwards.
    pub fn from_points(points: &[Point], settings: &FitSettings, context: &Context) -> Result<Self> {
        settings.validate()?;
        let count = points.len();
        ensure!(
            count >= 3,
            Geometry,
            "a surface needs at least 3 points that are not on one line, but there are {count}"
        );
        context.run(|| {
            let (checked, view) =
                rayon::join(|| check_points(points, "point"), || View::of(points, settings.height_axis));
            checked?;
            let view = view?;
            let interpolates =
                settings.knot_spacing.is_none() && settings.smoothing.is_none_or(|wave| wave == 0.0);
            match interpolates.then(|| Grid::find(points, view.up())).flatten() {
                Some(grid) => {
                    Ok(Self::whole(interpolate::through(&grid.points, grid.columns)?, grid.report()))
                }
                None => fit_scattered(points, &view, settings, context),
            }
        })
    }
}

fn fit_scattered(
    points: &[Point],
    view: &View,
    settings: &FitSettings,
    context: &Context,
) -> Result<Surface> {
    let mut samples: Vec<_> =
        points.par_iter().with_min_len(run_length(points.len())).map(|&p| view.to_local(p)).collect();
    let mut strays: Vec<_> = samples.extract_if(.., |sample| view.is_remote(sample)).collect();
    context.step("fitting", 0.0)?;
    let fit_to = |samples: &[Point]| {
        let domain = plan_of(samples);
        Spline::fit(domain, samples, fitting(settings, domain)?, context)
    };
    // The outline takes one thread, so the others start on the fit unless strays are likely to spoil it.
    let thinned = Thinned::of(&samples, settings.widest_gap);
    let (border, early) = rayon::join(|| thinned.border(), || thinned.is_compact.then(|| fit_to(&samples)));
    let (border, remote) = (border?, strays.len());
    let rings: Vec<Vec<_>> =
        border.rings.iter().map(|ring| ring.iter().map(|&k| samples[k]).collect()).collect();
    if border.strays.contains(&true) {
        let mut is_stray = border.strays.iter();
        strays.extend(samples.extract_if(.., |_| is_stray.next() == Some(&true)));
    }
    let fit = early.filter(|_| strays.len() == remote).unwrap_or_else(|| fit_to(&samples))?;
    let patch = patch_of(&fit.spline, view)?;
    let trim = Trim::whole(patch.domain()).within(&without_outliers(&rings, &fit), patch.domain())?;
    strays
        .extend(samples.iter().zip(&fit.outliers).filter(|(_, outlier)| **outlier).map(|(sample, _)| sample));
    let report = judge(&fit, &samples, &strays, &trim)?.moved(|place| view.to_world(place));
    Ok(Surface::smooth(patch, trim, report))
}

fn fitting(settings: &FitSettings, domain: [Interval; 2]) -> Result<Fitting> {
    let spans =
        settings.knot_spacing.map(|spacing| domain.map(|side| (side.length() / spacing).ceil().max(1.0)));
    if let Some([u, v]) = spans {
        MOST_SPANS.check(u * v, "raise knot_spacing")?;
    }
    let spans = spans.map(|spans| spans.map(|count| count as usize));
    Ok(Fitting { spans, smoothing: settings.smoothing, keep_outliers: settings.keep_outliers })
}

/// The rings in plan, less the corners that the fit found to be outliers.
fn without_outliers(rings: &[Vec<Point>], fit: &Fit) -> Vec<Vec<Point2>> {
    let largest = fit.largest_residual();
    let plan = |ring: &Vec<Point>| {
        let sound = ring.iter().filter(|corner| (corner.z - fit.spline.value(corner.xy())).abs() <= largest);
        let sound: Vec<_> = sound.map(Point::xy).collect();
        if sound.len() >= 3 { sound } else { ring.iter().map(Point::xy).collect() }
    };
    rings.iter().map(plan).collect()
}

/// The same surface as a patch, whose parameters are millimetres in the view's plane.
fn patch_of(spline: &Spline, view: &View) -> Result<Patch> {
    let Lattice { domain, counts: spans, .. } = spline.lattice;
    let centre = |k: usize, index: usize| domain[k].at((index as f64 - 1.0) / spans[k] as f64);
    let indices = (0..spans[0] + 3).flat_map(|i| (0..spans[1] + 3).map(move |j| (i, j)));
    let control =
        |(i, j)| view.axes * Point::new(centre(0, i), centre(1, j), spline.coefficient(i, j)).coords;
    let controls: Vec<_> = indices.map(control).collect();
    Patch::new(view.origin, [0, 1].map(|k| Knots::even(domain[k], spans[k])), &controls, &[])
}

/// The report of a fit, in the view's frame, or an error if the points are not one sheet.
fn judge(fit: &Fit, samples: &[Point], outliers: &[Point], trim: &Trim) -> Result<Report> {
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
        report.add(Finding::note("fit-outliers", message).at(outliers.iter().copied()));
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
