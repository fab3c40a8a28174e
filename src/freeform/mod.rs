//! Toolpaths of the user's own making: curves that are printed as they are drawn, and toolpaths joined.

mod design;
mod join;
mod stroke;

use std::sync::Arc;

pub use join::{TravelSettings, join_toolpaths};
pub use stroke::CurveValues;

use self::design::AsDrawn;
use crate::error::ensure;
use crate::geometry::Polyline;
use crate::laid::{Laid, checked_as_laid};
use crate::settings::{Settings, choices, settings};
use crate::toolpath::Toolpath;
use crate::{Context, Finding, Result};

choices! {
    /// What part of the printing a curve is the way of.
    pub enum CurveLevel {
        /// The bead's underside, so a curve at Z = 0 is printed on the bed.
        Underside = "underside",
        /// The bead's middle.
        Middle = "middle",
        /// The nozzle's tip.
        Tip = "tip",
    }
}

choices! {
    /// The order in which curves are printed.
    pub enum CurveOrder {
        /// As they come.
        Given = "given",
        /// Layer by layer from the lowest, and within a layer as they come.
        Rising = "rising",
    }
}

settings! {
    /// How curves are printed as they are drawn.
    pub struct CurveSettings {
        /// Width of the bead.
        bead_width: f64 = 50.0, "mm", 0.01..=1000.0;
        /// Height of the bead.
        layer_height: f64 = 10.0, "mm", 0.01..=500.0;
        /// Speed while printing.
        speed: f64 = 100.0, "mm/s", 0.01..=5000.0;
        /// How far below the tip the bead's underside lies; auto is the bead's height.
        standoff: Option<f64> = None, "mm", 0.0..=1000.0;
        /// What the curves are the way of.
        curve_level: CurveLevel = CurveLevel::Underside;
        /// The order in which they are printed.
        curve_order: CurveOrder = CurveOrder::Given;
        /// How far the machine may stray from the path.
        tolerance: f64 = 0.1, "mm", 0.001..=10.0;
        /// Density of the material.
        density: f64 = 2300.0, "kg/m³", 1.0..=30000.0;
        /// Diameter of the filament; auto leaves it to the machine.
        filament_diameter: Option<f64> = None, "mm", 0.1..=100.0;
    }
}

/// Prints curves where they are, each from its first point, with no mould under them.
///
/// The flow stays on where one curve starts at or straight above the end of the last. A nozzle that would
/// strike an earlier bead is an error in the report. Level curves are checked as a part too.
pub fn print_curves(
    curves: &[Polyline],
    values: &CurveValues,
    settings: &CurveSettings,
    travel: &TravelSettings,
    context: &Context,
) -> Result<Toolpath> {
    settings.validate()?;
    ensure!(!curves.is_empty(), Geometry, "there is nothing to print: give at least one curve");
    context.run(|| {
        let strokes = stroke::strokes(curves, values, settings, context)?;
        let (toolpath, _) = join::in_turn(&strokes.iter().collect::<Vec<_>>(), travel, false, context)?;
        let design = AsDrawn::of(&toolpath);
        let laid = Laid::new(&toolpath, &design, context)?;
        let remedy = "set curve_order to rising, raise the standoff, or give a smaller nozzle_diameter";
        let mut report = toolpath.report().clone();
        report.extend(join::strikes(&toolpath, &laid, travel, |row| row, remedy, context)?);
        if design.is_level() {
            return checked_as_laid(toolpath.with_report(report), &laid, Arc::new(design), context);
        }
        let message = "the curves climb or the nozzle leans, so what carries the beads is unknown, and heaps and \
                       spans are not checked: correct the curves on a mould to have them checked";
        report.add(Finding::note("part-not-checked", message));
        Ok(toolpath.with_report(report))
    })
}
