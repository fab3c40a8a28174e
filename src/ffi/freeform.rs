//! Toolpaths of the caller's own making: from curves, joined, moved and placed.

use nalgebra::Matrix4;

use crate::freeform::{self, CurveSettings, CurveValues, TravelSettings};
use crate::geometry::{Point, Polyline, Vector};
use crate::toolpath::Toolpath;
use crate::{Context, Result};

/// Prints curves where they are, with no mould under them. Each list is empty, or has one entry for
/// all, one for each curve, or one for each point of every curve: `speeds`, and the bead's `widths` and
/// `heights`, stand in for the settings, and `axes` and `facings` are the Z and the X of the nozzle's
/// planes. A nozzle that would strike an earlier bead is an error in the report.
#[expect(clippy::too_many_arguments, reason = "bulk data crosses as one flat array per column")]
pub fn print_curves(
    curves: &[Polyline],
    speeds: &[f64],
    widths: &[f64],
    heights: &[f64],
    axes: &[Vector],
    facings: &[Vector],
    settings: &CurveSettings,
    travel: &TravelSettings,
    context: &Context,
) -> Result<Toolpath> {
    freeform::print_curves(
        curves,
        &CurveValues { speeds, widths, heights, axes, facings },
        settings,
        travel,
        context,
    )
}

/// Prints toolpaths one after another, with travel between them that clears all that is laid so far.
/// A nozzle that would strike what an earlier one laid is an error in the report.
pub fn toolpath_join(parts: &[&Toolpath], settings: &TravelSettings, context: &Context) -> Result<Toolpath> {
    freeform::join_toolpaths(parts, settings, context)
}

/// The same toolpath moved, turned or mirrored by a 4×4 `matrix`, given row by row. It cannot be scaled.
pub fn toolpath_transform(toolpath: &Toolpath, matrix: [f64; 16]) -> Result<Toolpath> {
    toolpath.transformed(&Matrix4::from_row_slice(&matrix))
}

/// The same toolpath with its frame on a plane of the machine's. A robot prints it there, in its
/// profile's work frame or else its base frame, and looks for no other place.
pub fn toolpath_place(
    toolpath: &Toolpath,
    origin: Point,
    x_axis: Vector,
    y_axis: Vector,
) -> Result<Toolpath> {
    toolpath.placed(origin, x_axis, y_axis)
}
