//! Unwrapping paths round an axis.

use crate::geometry::{Polyline, Pose};
use crate::toolpath::Toolpath;
use crate::toolpath::unwrap::{self, UnwrapSettings, UnwrapStage};
use crate::{Context, Report, Result};

/// Curves in coordinates round their axis.
pub type Unwrapped = unwrap::Unwrapped;

/// The places of every curve, one curve after another.
pub struct UnwrappedPlaces {
    /// Degrees round the axis, right-handed and counting whole turns.
    pub angles: Vec<f64>,
    /// Millimetres along the axis.
    pub axial: Vec<f64>,
    /// Millimetres from the axis.
    pub radii: Vec<f64>,
    /// The feed of the segment that ends there, in rectified units per second; 0 at a curve's start.
    pub feeds: Vec<f64>,
    /// How many places each curve has.
    pub lengths: Vec<usize>,
}

/// Unwraps curves that wind round an axis, by any number of turns in either direction, and sets
/// each segment's feed for a constant speed over the surface. A segment takes the short way round.
pub fn unwrap_helix(curves: &[Polyline], settings: &UnwrapSettings, context: &Context) -> Result<Unwrapped> {
    unwrap::unwrap_helix(curves, settings, context)
}

/// The angle, axial position, radius and feed of every place.
pub fn unwrapped_places(unwrapped: &Unwrapped) -> UnwrappedPlaces {
    let places = || unwrapped.curves().iter().flatten();
    UnwrappedPlaces {
        angles: places().map(|place| place.angle).collect(),
        axial: places().map(|place| place.axial).collect(),
        radii: places().map(|place| place.radius).collect(),
        feeds: unwrapped.feeds().concat(),
        lengths: unwrapped.curves().iter().map(Vec::len).collect(),
    }
}

/// The curves at one stage of unwrapping.
pub fn unwrapped_stage(unwrapped: &Unwrapped, stage: UnwrapStage) -> Result<Vec<Polyline>> {
    unwrapped.stage(stage).into_iter().map(Polyline::new).collect()
}

/// Carries the input into the part frame, whose Y axis is the axis of rotation.
pub fn unwrapped_pose(unwrapped: &Unwrapped) -> Pose {
    unwrapped.pose()
}

/// The curves as the path of the nozzle's tip, in their order, with travel outside them all.
pub fn unwrapped_toolpath(unwrapped: &Unwrapped) -> Result<Toolpath> {
    unwrapped.toolpath()
}

/// The findings and figures, in the part frame.
pub fn unwrapped_report(unwrapped: &Unwrapped) -> &Report {
    unwrapped.report()
}
