//! A scan against the model: the deviation, smoothed of noise and outliers, is added to the design.

use rustc_hash::FxHashSet;

use super::{AsBuilt, ScanAlignment, SheetSettings, along_normals, design_places, judge, leans};
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::surface::Interval;
use crate::geometry::surface::spline::{Fitting, Spline};
use crate::geometry::{Bounds, HeightField, Point, Point2, Vector2};
use crate::mould::Mould;
use crate::mould::sheet::PinnedSheet;
use crate::mould::trim::trim;
use crate::settings::Settings;
use crate::{Context, Finding, Level, Report, Result};

const FEWEST_SAMPLES: usize = 30;
/// A place is scanned if a point lies within about this many of the points' spacings.
const SEEN_WITHIN: f64 = 2.0;
/// A scan that shows less than this share of the panel is told of.
const WHOLE: f64 = 0.95;
/// One that shows less than this is refused.
const TOO_LITTLE: f64 = 0.25;
/// A pin is named when it should move by this many tolerances.
const WORTH_MOVING: f64 = 5.0;

/// Compares a scan, aligned to the mould's surface in the bed's frame, with that surface.
///
/// Where the scan shows nothing, the deviation nearby is
/// continued, but not beyond the range that was measured.
pub fn compare_scan(
    mould: &Mould,
    scan: &ScanAlignment,
    settings: &SheetSettings,
    context: &Context,
) -> Result<AsBuilt> {
    settings.validate()?;
    let bed = mould.bed();
    let design = mould.field();
    let over = |point: &Point| Some(Point::new(point.x, point.y, point.z - design.height(point.xy())?));
    let samples: Vec<_> = scan.points().iter().filter_map(over).collect();
    ensure!(
        samples.len() >= FEWEST_SAMPLES,
        Geometry,
        "only {} of the scan's points are over the panel: align the scan to this mould's surface",
        samples.len()
    );
    let Bounds { min, max } = design.mesh().bounds().grown(bed.tolerance);
    let domain = [Interval::open(min.x, max.x), Interval::open(min.y, max.y)];
    let fit = context.run(|| Spline::fit(domain, &samples, Fitting::default(), context))?;
    let kept: Vec<_> = samples
        .iter()
        .zip(&fit.outliers)
        .filter(|(_, outlier)| !**outlier)
        .map(|(sample, _)| sample.xy())
        .collect();

    let mut report = scan.report().clone();
    report.set("scan_noise", fit.rms, "mm");
    report.set("scan_outliers", (samples.len() - kept.len()) as f64, "");
    let (everywhere, pitch) = context.run(|| Ok(design_places(design)))?;
    let places = scanned_places(&everywhere, pitch, &kept, &mut report);
    let errors: Vec<_> = places.iter().map(|place| fit.spline.value(place.xy())).collect();
    let deviations = along_normals(&context.run(|| Ok(leans(design, &places)))?, &errors);
    judge(&places, &deviations, settings.max_deviation, &mut report);

    let pins = mould.pins().tips().to_vec();
    let heights: Vec<_> = pins.iter().map(|pin| pin.z).collect();
    let pin_moves = match pins.is_empty() || places.is_empty() {
        true => vec![0.0; pins.len()],
        false => {
            PinnedSheet::new(mould, false, context)?.influence(&places, context)?.cancel(&errors, &heights)?
        }
    };
    name_pins(&pins, &pin_moves, WORTH_MOVING * bed.tolerance, &mut report);

    let (lowest, highest) =
        errors.iter().fold((0.0, 0.0), |(low, high), error| (error.min(low), error.max(high)));
    let lattice: Vec<_> = everywhere.iter().map(|place| place.xy()).collect();
    let lifted = |point: Point| {
        Point::new(point.x, point.y, point.z + fit.spline.value(point.xy()).clamp(lowest, highest))
    };
    let field = HeightField::new(trim(design, design.outline(), &lattice, context)?.moved(lifted)?)?;
    Ok(AsBuilt {
        mould: mould.as_built(field, mould.pins().clone()).with_deviation(&report),
        places,
        pitch,
        deviations,
        pins,
        pin_moves,
    })
}

/// Those of the places, `pitch` apart, that have a sample near them.
fn scanned_places(places: &[Point], pitch: f64, samples: &[Point2], report: &mut Report) -> Vec<Point> {
    let size = pitch * (SEEN_WITHIN * (places.len() as f64 / samples.len() as f64).sqrt()).max(1.0);
    let cell = |place: Point2| [place.x, place.y].map(|along| (along / size).floor() as i64);
    let seen: FxHashSet<_> = samples.iter().map(|&sample| cell(sample)).collect();
    let is_seen = |place: &Point| {
        let [x, y] = cell(place.xy() - Vector2::repeat(size / 2.0));
        [[x, y], [x + 1, y], [x, y + 1], [x + 1, y + 1]].iter().any(|near| seen.contains(near))
    };
    let (scanned, missed): (Vec<_>, Vec<_>) = places.iter().copied().partition(is_seen);
    let share = scanned.len() as f64 / places.len().max(1) as f64;
    report.set("scan_coverage", 100.0 * share, "%");
    if share < WHOLE {
        let (level, remedy) = match share < TOO_LITTLE {
            true => {
                (Level::Error, "scan more, or check align: with none, the scan must be in the bed's frame")
            }
            false => (Level::Warning, "scan it too"),
        };
        let percent = Decimal(100.0 * share, 0);
        let message = format!(
            "the scan shows only {percent}% of the panel, and the rest of the surface is a guess: {remedy}"
        );
        report.add(
            Finding::new(level, "scan-partial", message).at(missed).measured(100.0 * share, 100.0 * WHOLE),
        );
    }
    scanned
}

fn name_pins(pins: &[Point], moves: &[f64], least: f64, report: &mut Report) {
    for (pin, &rise) in pins.iter().zip(moves).filter(|(_, rise)| rise.abs() >= least) {
        let name = format!("the pin at x = {}, y = {}", Decimal(pin.x, 1), Decimal(pin.y, 1));
        let message =
            format!("{} {name} by {} mm", if rise > 0.0 { "raise" } else { "lower" }, Decimal(rise.abs(), 1));
        report.add(Finding::note("move-pin", message).about(name).at([*pin]).measured(rise, least));
    }
}
