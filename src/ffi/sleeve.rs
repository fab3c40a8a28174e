//! Sleeves and solids in cylindrical layers.

use crate::files::Picture;
use crate::geometry::{Mesh, Polyline, Pose};
use crate::sleeve::{self, BoreSettings, DuctSettings, ReliefSettings, SleeveSettings, WallSettings};
use crate::toolpath::Toolpath;
use crate::{Context, Report, Result};

/// A part in cylindrical layers round the Y axis.
pub type Sleeve = crate::sleeve::Sleeve;

/// A printing form for the outside of a sleeve. Its X runs round the sleeve from 0°, and its Y along it.
pub type Relief = crate::sleeve::Relief;

/// Makes a relief of the bytes of a PNG file. Black stands out most.
pub fn relief_from_png(bytes: &[u8], settings: &ReliefSettings) -> Result<Relief> {
    let picture = Picture::parse(bytes)?;
    Relief::from_picture(picture.levels(), picture.width(), settings)
}

/// Makes a relief of grey levels, from 0 for black to 1 for white, in rows of `columns` from the top down.
pub fn relief_from_levels(levels: &[f64], columns: usize, settings: &ReliefSettings) -> Result<Relief> {
    let levels: Vec<_> = levels.iter().map(|&level| level as f32).collect();
    Relief::from_picture(&levels, columns, settings)
}

/// Makes a relief of what lies inside closed curves, seen from above; a curve within another is a hole.
pub fn relief_from_curves(curves: &[Polyline], settings: &ReliefSettings) -> Result<Relief> {
    Relief::from_curves(curves, settings)
}

/// Makes a sleeve from a few numbers, with air ducts in its wall and a relief on it if those are given.
pub fn sleeve_from_sizes(
    relief: Option<&Relief>,
    wall: &WallSettings,
    ducts: &DuctSettings,
    settings: &SleeveSettings,
    context: &Context,
) -> Result<Sleeve> {
    sleeve::print_sleeve(wall, ducts, relief, settings, context)
}

/// Slices a closed mesh that sits round the mandrel by concentric cylinders.
pub fn sleeve_from_solid(
    solid: &Mesh,
    bore: &BoreSettings,
    settings: &SleeveSettings,
    context: &Context,
) -> Result<Sleeve> {
    sleeve::slice_solid(solid, bore, settings, context)
}

/// The moves that print it.
pub fn sleeve_toolpath(sleeve: &Sleeve) -> &Toolpath {
    sleeve.toolpath()
}

/// The solid that is filled or, for a sleeve from numbers, the mandrel; in the part frame.
pub fn sleeve_substrate(sleeve: &Sleeve) -> &Mesh {
    sleeve.substrate()
}

/// What carried the solid from its own frame to the part frame.
pub fn sleeve_pose(sleeve: &Sleeve) -> Pose {
    sleeve.pose()
}

/// Its findings and figures.
pub fn sleeve_report(sleeve: &Sleeve) -> &Report {
    sleeve.toolpath().report()
}
