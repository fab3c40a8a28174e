//! How a program starts, if not plainly at the toolpath's first row: after a priming bead, or further on.
//!
//! The heights, the scales, the pump's rate and the part's place stay those of the whole job.

mod lead_in;
mod resume;

use super::ReadBack;
use super::read_back::NO_ROW;
use super::setup::{Setup, radius};
use crate::geometry::{Cylindrical, Point, Pose};
use crate::machine::Kinematics;
use crate::toolpath::{Move, Sweep, Toolpath};
use crate::{Context, Report, Result};

/// A toolpath whose first rows are new, and whose others are the rest of the job's.
pub(super) struct Opening {
    toolpath: Toolpath,
    /// The last of the new rows, and the place on the job's toolpath where it lies.
    joint: usize,
    place: f64,
    placement: Option<Pose>,
    resumed_layer: Option<u32>,
}

impl Opening {
    /// The opening that the settings ask for, if any.
    pub fn of(whole: &Setup, report: &mut Report, context: &Context) -> Result<Option<Self>> {
        match resume::find(whole, report, context)? {
            Some(resume::Start { place, placement, layer }) => {
                Ok(Some(Self { placement, resumed_layer: Some(layer), ..Self::at(whole, place)? }))
            }
            None => Self::primed(whole),
        }
    }

    /// The opening of the whole job, if it has a priming bead.
    fn primed(whole: &Setup) -> Result<Option<Self>> {
        let primes = whole.settings.lead_in > 0.0 && whole.toolpath.moves().iter().any(Move::prints);
        primes.then(|| Self::at(whole, 0.0)).transpose()
    }

    fn at(whole: &Setup, place: f64) -> Result<Self> {
        let (moves, row) = (whole.toolpath.moves(), place as usize);
        let start =
            Move::travel(tip_at(whole.toolpath, place), moves[0].speed).along(whole.nozzle_axis(place));
        let start = start.in_layer(moves[row + 1].layer);
        let mut rows = lead_in::rows(whole, start, row)?;
        rows.push(start);
        let joint = rows.len() - 1;
        Ok(Self {
            toolpath: whole.toolpath.rest_after(rows, place)?,
            joint,
            place,
            placement: None,
            resumed_layer: None,
        })
    }

    pub fn setup<'a>(&'a self, whole: Setup<'a>) -> Setup<'a> {
        let is_rotary = whole.kinematics == Kinematics::Rotary;
        let heights = self.toolpath.moves()[..self.joint]
            .iter()
            .map(|step| if is_rotary { radius(step.tip) } else { step.tip.z });
        Setup {
            toolpath: &self.toolpath,
            safe_height: heights.fold(whole.safe_height, f64::max),
            placement: self.placement,
            resumed_layer: self.resumed_layer,
            ..whole
        }
    }

    /// Gives each move its row in the job's toolpath. The priming bead has none.
    pub fn renumber(&self, back: &mut ReadBack) {
        for step in back.steps.iter_mut().filter(|step| step.row != NO_ROW) {
            step.row =
                step.row.checked_sub(self.joint as u32).map_or(NO_ROW, |past| self.place as u32 + past);
        }
    }
}

fn tip_at(toolpath: &Toolpath, place: f64) -> Point {
    let (moves, row) = (toolpath.moves(), place as usize);
    toolpath.sweep().between(moves[row].tip, moves[row + 1].tip, place.fract())
}

/// The Z of a place, or its radius on a toolpath that goes round.
fn height(toolpath: &Toolpath, tip: Point) -> f64 {
    if toolpath.sweep() == Sweep::AroundY { radius(tip) } else { tip.z }
}

/// The place straight above or below this one that has the given [`height`].
fn at_height(toolpath: &Toolpath, tip: Point, height: f64) -> Point {
    match toolpath.sweep() {
        Sweep::Straight => Point::new(tip.x, tip.y, height),
        Sweep::AroundY => Cylindrical { radius: height, ..Cylindrical::of(tip, 0.0) }.point(),
    }
}
