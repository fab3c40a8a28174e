//! Concrete on a pin-bed mould.

use crate::geometry::surface::Surface;
use crate::geometry::{Mesh, Point, Polyline, Pose, Vector};
use crate::mould::{self, BedSettings};
use crate::pattern::PatternSettings;
use crate::toolpath::{self, PathSettings, Toolpath};
use crate::{Context, Report, Result};

/// A surface in the place where it is printed on, with the pins that carry it.
pub type Mould = mould::Mould;

/// The way up in which a surface lies flattest.
pub struct Flattest {
    /// The unit direction, in the surface's own frame, that is turned upwards.
    pub up: Vector,
    /// The surface's height along it.
    pub height: f64,
}

/// A first layer.
pub struct Drawing {
    /// The curves, in the bed's frame.
    pub curves: Vec<Polyline>,
    /// What was found while drawing them.
    pub report: Report,
}

/// Lays a surface on the pin bed, the side of its normals up, finds the pins' heights, and predicts the
/// sheet between them. A closed solid is printed on its faces seen from above. A panel that overhangs, or does not fit, still comes back, with an error in its report.
pub fn orient_on_pin_bed(surface: &Surface, settings: &BedSettings, context: &Context) -> Result<Mould> {
    mould::orient_on_pin_bed(surface, settings, context)
}

/// Finds only the way up in which a surface would lie on the pin bed.
pub fn flattest_direction(surface: &Surface, settings: &BedSettings, context: &Context) -> Result<Flattest> {
    mould::flattest_direction(surface, settings, context).map(|(up, height)| Flattest { up, height })
}

/// Makes a mould of a surface that stays where it is, with no bed and no pins.
pub fn mould_in_place(surface: &Surface, tolerance: f64, context: &Context) -> Result<Mould> {
    Mould::in_place(surface, tolerance, context)
}

/// The surface, in the bed's frame.
pub fn mould_mesh(mould: &Mould) -> &Mesh {
    mould.field().mesh()
}

/// What carries the surface's own frame into the bed's.
pub fn mould_pose(mould: &Mould) -> Pose {
    *mould.pose()
}

/// The top of every pin, row by row from the bed's origin. Z is the height to set it to.
pub fn mould_pins(mould: &Mould) -> &[Point] {
    mould.pins().tips()
}

/// The pins' heights as a table for the workshop.
pub fn mould_pin_table(mould: &Mould) -> String {
    mould.pins().table()
}

/// The surface's findings and figures, and those of laying it on the bed.
pub fn mould_report(mould: &Mould) -> &Report {
    mould.report()
}

/// Carries curves from the surface's own frame onto the bed. A curve that does not lie on the
/// surface is first projected onto it, along the Z of that frame.
pub fn mould_carry(mould: &Mould, curves: &[Polyline], context: &Context) -> Result<Vec<Polyline>> {
    mould.carry(curves, context)
}

/// Draws a pattern on the mould, with the outer edge of the bead along its rims. The curves'
/// label tells the path how to print them.
pub fn mould_draw(mould: &Mould, settings: &PatternSettings, context: &Context) -> Result<Drawing> {
    let (curves, report) = mould.draw(settings, &Default::default(), &Default::default(), None, context)?;
    Ok(Drawing { curves, report })
}

/// Lays curves in the bed's frame on the mould, in layers, with the nozzle's face at its stand-off
/// along every move. Only the curves' plan counts. A pattern is printed as its label asks: a fill with the
/// bead that closes it, ribs with spared crossings, a wall with its cast fill. What would print badly,
/// and how the part differs from its design, is in the toolpath's report.
pub fn correct_path(
    mould: &Mould,
    curves: &[Polyline],
    settings: &PathSettings,
    context: &Context,
) -> Result<Toolpath> {
    mould.correct_path(curves, settings, context)
}

/// The height at which the nozzle's face would rest on the mould over each place; NaN where there
/// is nothing under it. `headings` turns a rectangular nozzle, in degrees, and may be empty.
pub fn mould_rest_nozzle(
    mould: &Mould,
    places: &[Point],
    headings: &[f64],
    settings: &PathSettings,
    context: &Context,
) -> Result<Vec<f64>> {
    toolpath::rest_nozzle(mould.field(), places, headings, settings, context)
}
