//! A toolpath as planes, speeds and flow states, for robots that another program drives.

use super::setup::axis_of_row;
use super::{NozzleAxis, NozzleTurn, ProgramSettings};
use crate::Result;
use crate::error::ensure;
use crate::geometry::{Point, Vector};
use crate::settings::Settings;
use crate::toolpath::heading::{directions, facing};
use crate::toolpath::{Channel, Event, Toolpath};

/// One row of a toolpath as a robot's target. The plane's Z, `x` × `y`, points away from the part.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Plane {
    /// The nozzle's tip, in the part frame.
    pub origin: Point,
    /// The unit vector that the nozzle faces along.
    pub x: Vector,
    /// The unit vector to its left.
    pub y: Vector,
    /// The speed of the move that ends here, in mm/s.
    pub speed: f64,
    /// The flow during that move, in mm³/s; 0 where it is off.
    pub flow: f64,
    /// The seconds to wait here with the flow off.
    pub wait: f64,
}

/// One plane for each row of a toolpath, with the nozzle as `nozzle_axis` and `nozzle_turn` ask.
///
/// Planes that need not follow the path twist as little as they can. A refused toolpath has none.
pub fn planes(toolpath: &Toolpath, settings: &ProgramSettings) -> Result<Vec<Plane>> {
    settings.validate()?;
    if let Some(refusal) = toolpath.report().refusal() {
        return Err(crate::error::error!(Refused, "the toolpath is refused: {}", refusal.message));
    }
    ensure!(
        settings.nozzle_axis != NozzleAxis::Normal || toolpath.normals().is_some(),
        Setting,
        "nozzle_axis is normal, but this toolpath has no substrate normals: set it to toolpath or upright"
    );
    let headings = match (settings.nozzle_turn, toolpath.channel(Channel::Heading)) {
        (NozzleTurn::Free, _) => None,
        (NozzleTurn::Auto, _) if !toolpath.process().turning_nozzle => None,
        (_, Some(headings)) => Some(headings.to_vec()),
        (_, None) => Some(directions(toolpath.moves())),
    };
    let mut x = Vector::x();
    let mut planes = Vec::with_capacity(toolpath.moves().len());
    for (row, step) in toolpath.moves().iter().enumerate() {
        let axis = axis_of_row(toolpath, settings.nozzle_axis, row);
        x = facing(axis, headings.as_ref().map(|headings| headings[row]), x);
        let flow = step.bead * step.speed;
        planes.push(Plane { origin: step.tip, x, y: axis.cross(&x), speed: step.speed, flow, wait: 0.0 });
    }
    for &(row, event) in toolpath.events() {
        if let Event::Wait(seconds) = event {
            planes[row].wait += seconds;
        }
    }
    Ok(planes)
}
