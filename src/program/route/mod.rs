//! The route: a toolpath as the targets that a machine is sent to, and what it does at each.

mod cues;
mod ease;
pub(super) mod heading;
mod joints;
mod least_feed;
mod merge;
mod placement;
mod sheet;
mod split;
mod switch;
mod trace;
pub(super) mod words;

pub(super) use cues::{Cue, EXTRUDER_DECIMALS};
pub(super) use joints::ArmPlan;

use super::setup::Setup;
use crate::machine::Kinematics;
use crate::machine::profile::Reset;
use crate::{Context, Report, Result};

/// The place of the first target, above the start. The last one's is the number of rows.
pub(super) const ABOVE_START: f64 = -1.0;

/// A place that the machine is sent to, and the move that ends there.
#[derive(Debug, Clone, Copy)]
pub(super) struct Target {
    /// x, y, z and heading, or angle, axial position and radius: first as coordinates of the part
    /// frame, and in a finished route as the words of the program.
    pub at: [f64; 4],
    /// Where on the toolpath it lies, counted in rows; a fraction lies between two.
    pub place: f64,
    /// The mm³ that the move lays.
    pub volume: f32,
    pub seconds: f32,
}

impl Target {
    #[inline]
    pub fn prints(&self) -> bool {
        self.volume > 0.0
    }
}

/// How a move departs from the toolpath for the machine's sake.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Mark {
    /// It is slower, so that the controller holds its speed or can switch in time.
    pub is_eased: bool,
    /// The flow is switched off before it, and what still comes out lays it.
    pub coasts: bool,
}

pub(super) struct Route {
    pub targets: Vec<Target>,
    /// One for each target.
    pub marks: Vec<Mark>,
    /// How whole turns are taken off the count, if they are, and where.
    pub reset: Option<Reset>,
    resets: Vec<words::Reset>,
    /// What happens after the target with each index, in order.
    pub cues: cues::Cues,
    /// What an extruder axis counts at each target; empty without one.
    pub extruded: Vec<f64>,
    /// The index of each file's last target. A program that is not split has one.
    pub part_ends: Vec<usize>,
    pub arm: Option<ArmPlan>,
}

impl Route {
    /// The route of a job, or none if it is refused.
    pub fn plan(setup: &Setup, report: &mut Report, context: &Context) -> Result<Option<Self>> {
        if report.is_refused() {
            return Ok(None);
        }
        context.step("planning the route", 0.0)?;
        let mut targets = trace::trace(setup, context)?;
        merge::merge(setup, &mut targets, report);
        heading::hold_on_straights(setup, &mut targets);
        heading::keep_within_limits(setup, &mut targets, report)?;
        context.step("planning the route", 0.5)?;
        words::round(setup, &mut targets);
        let reset = words::reset_command(setup, &targets, report);
        let resets = reset.map_or_else(Vec::new, |_| words::reset_turns(setup, &mut targets));
        words::pace(setup, &mut targets, &resets);
        let arm = match setup.kinematics {
            Kinematics::Arm => placement::place(setup, &mut targets, report, context)?,
            _ => None,
        };
        if report.is_refused() {
            return Ok(None);
        }
        let (marks, part_ends) = (vec![Mark::default(); targets.len()], vec![]);
        let mut route = Self {
            targets,
            marks,
            reset,
            resets,
            cues: Default::default(),
            extruded: vec![],
            part_ends,
            arm,
        };
        switch::space_pulses(setup, &mut route);
        ease::ease(setup, &mut route, context)?;
        switch::coast(setup, &mut route);
        least_feed::keep(setup, &mut route)?;
        route.part_ends = cues::part_ends(&route, setup.budget());
        if route.part_ends.len() > 1 && !setup.machine.dialect().calls_parts() {
            let remedy = "it streams a program of any size, so remove part_moves and the profile's budget";
            report.add(setup.refusal("cannot-split", "call a program in parts", remedy));
            return Ok(None);
        }
        (route.cues, route.extruded) = cues::cue(setup, &route)?;
        Ok(Some(route))
    }

    /// The words from which the move to a target starts.
    fn start_of(&self, setup: &Setup, index: usize) -> [f64; 4] {
        let mut start = self.targets[index - 1].at;
        if let (Ok(reset), Some((k, _))) =
            (self.resets.binary_search_by_key(&(index - 1), |reset| reset.0), setup.turning_axis())
        {
            start[k] = self.resets[reset].1;
        }
        start
    }

    /// Makes the move to a target take this many times as long.
    fn slow(&mut self, index: usize, factor: f64) {
        self.targets[index].seconds *= factor as f32;
        self.marks[index].is_eased = true;
    }
}
