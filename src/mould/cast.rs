//! Concrete that is cast inside a printed wall.
//!
//! By de Larrard's rule, which the paper uses, a wet layer of depth h stands on a slope θ while
//! ρ g h sin θ is under its yield stress. The fill therefore runs over the wall wherever its top
//! would rise from the wall's top more steeply than that.

use rayon::prelude::*;

use super::trim::lattice;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{HeightField, Outline, Point, Point2, larger};
use crate::mould::Mould;
use crate::settings::{Settings, settings};
use crate::structure::plate::meshing::divided;
use crate::toolpath::Toolpath;
use crate::{Context, Finding, Report, Result};

/// Pascals under 1 mm of a material of 1 kg/m³.
const PRESSURE_PER_DEPTH: f64 = 9.81e-3;
/// The fill is looked at in about this many places, and the wall at the same pitch.
const PLACES: f64 = 2000.0;
/// A slope this little over the limit, in degrees, is rounding.
const SLOPE_SLACK: f64 = 1e-4;

settings! {
    /// The concrete that is cast inside a printed wall.
    pub struct CastSettings {
        /// Depth of the cast fill; auto is the wall's height, and 0 casts nothing.
        cast_depth: Option<f64> = None, "mm", 0.0..=100000.0;
        /// Yield stress of the wet fill; 0 is a mix that levels itself.
        cast_yield_stress: f64 = 200.0, "Pa", 0.0..=1000000.0;
        /// Steepest surface that the material stays on; a warning above it.
        max_slope: f64 = 30.0, "°", 0.0..=90.0;
    }
}

/// The same toolpath, with the volume and mass of the fill inside its beads in its report, and a
/// warning where the wet fill would run over the wall or slide.
pub fn cast_fill(
    mould: &Mould,
    toolpath: &Toolpath,
    settings: &CastSettings,
    context: &Context,
) -> Result<Toolpath> {
    context.run(|| fill_inside(mould.field(), toolpath.clone(), settings, context))
}

pub(super) fn fill_inside(
    field: &HeightField,
    toolpath: Toolpath,
    settings: &CastSettings,
    context: &Context,
) -> Result<Toolpath> {
    settings.validate()?;
    let process = toolpath.process();
    let layers = toolpath.moves().iter().map(|step| step.layer).max().unwrap_or(0);
    let wall_height = (f64::from(layers) + 1.0) * process.bead_height;
    let depth = settings.cast_depth.unwrap_or(wall_height);
    ensure!(
        depth <= wall_height,
        Setting,
        "cast_depth is {depth}, but the wall is only {wall_height} mm high: lower it, or add layers"
    );

    let (half_bead, chord) = (process.bead_width / 2.0, process.tolerance);
    let beads = Outline::around(&first_layer(&toolpath), half_bead, chord);
    let outsides: Vec<_> = beads.parts().iter().flat_map(|part| part.rings().into_iter().take(1)).collect();
    let walled = Outline::from_wound_rings(&outsides).intersection(field.outline());
    let fill = walled.difference(&beads);

    let (mut report, volume) = (toolpath.report().clone(), fill.area() * depth);
    report.withdraw(&["cast-overflow", "slope-fill"]);
    report.set("cast_volume", volume, "mm³");
    report.set("cast_mass", volume * process.density / 1e9, "kg");
    if volume > 0.0 {
        let (places, pitch) = lattice(&fill, PLACES);
        let tops: Vec<_> = places.into_par_iter().map(|place| field.nearest_point(place)).collect();
        check_slope(field, &tops, settings.max_slope, &mut report);
        let rings = walled.eroded(half_bead, chord).rings();
        let wall = rings.iter().flat_map(|ring| divided(ring.iter().chain(ring.first()).copied(), pitch));
        let feet: Vec<_> = wall.map(|place| field.nearest_point(place)).collect();
        let need = |&foot: &Point| {
            let squared_rise = |top: &Point| {
                larger(top.z + depth - foot.z - wall_height, 0.0).powi(2) / (top - foot).xy().norm_squared()
            };
            let steepest = tops.iter().map(squared_rise).fold(0.0, f64::max).sqrt();
            context
                .check()
                .map(|()| (foot, process.density * PRESSURE_PER_DEPTH * depth * steepest.atan().sin()))
        };
        let mut most_needed = 0.0_f64;
        for (foot, needed) in feet.par_iter().map(need).collect::<Result<Vec<_>>>()? {
            most_needed = most_needed.max(needed);
            if needed > settings.cast_yield_stress + 1e-6 {
                let message = format!(
                    "the wet fill runs over the wall unless it bears {} Pa, and cast_yield_stress is {} Pa: use a \
                     stiffer mix, a lower cast_depth or more layers",
                    Decimal(needed, 0),
                    settings.cast_yield_stress
                );
                report.add(
                    Finding::warning("cast-overflow", message)
                        .at([foot])
                        .measured(needed, settings.cast_yield_stress),
                );
            }
        }
        report.set("cast_yield_stress_needed", most_needed, "Pa");
    }
    Ok(toolpath.with_report(report))
}

/// The slope under the fill counts towards `slope_max`, as that under the beads does.
fn check_slope(field: &HeightField, places: &[Point], limit: f64, report: &mut Report) {
    let slope = |place: &Point| Some((*place, field.normal(place.xy())?.z.min(1.0).acos().to_degrees()));
    let slopes: Vec<_> = places.par_iter().filter_map(slope).collect();
    let steepest = slopes.iter().map(|place| place.1).fold(0.0, f64::max);
    report.set("slope_max", steepest.max(report.figure("slope_max").unwrap_or(0.0)), "°");
    if steepest > limit + SLOPE_SLACK {
        let message = format!(
            "the cast fill lies on a slope of {}°, and slides above {}°: flatten or divide the panel, or raise \
             max_slope for a stiffer mix",
            Decimal(steepest, 1),
            Decimal(limit, 3)
        );
        let steep = slopes.iter().filter(|place| place.1 > limit).map(|place| place.0);
        report.add(Finding::warning("slope-fill", message).at(steep).measured(steepest, limit));
    }
}

/// The strokes of the first layer, in plan.
fn first_layer(toolpath: &Toolpath) -> Vec<Vec<Point2>> {
    let mut strokes: Vec<Vec<Point2>> = Vec::new();
    for pair in toolpath.moves().windows(2).filter(|pair| pair[1].prints() && pair[1].layer == 0) {
        let (from, to) = (pair[0].tip.xy(), pair[1].tip.xy());
        match strokes.last_mut() {
            Some(stroke) if stroke.last() == Some(&from) => stroke.push(to),
            _ => strokes.push(vec![from, to]),
        }
    }
    strokes
}
