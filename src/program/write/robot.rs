//! What the three robot languages have in common: for each target a pose, a speed, a blend that
//! never overlaps the next, and the signals that change there.

use std::ops::Range;

use nalgebra::UnitQuaternion;

use super::text::significant;
use super::{Job, up_to_cut};
use crate::decimal::Decimal;
use crate::geometry::{Pose, Vector};
use crate::machine::Dialect;
use crate::machine::arm::{Arm, Joints};
use crate::machine::profile::{Port, Switch};
use crate::program::counting::rounded;
use crate::program::route::{ArmPlan, Cue};

/// The radii that blends are rounded down to, so that few lines set one.
const BLENDS: [f64; 16] =
    [1000.0, 500.0, 200.0, 100.0, 50.0, 20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01];
/// The share of a move that the blend at either end may take.
const SHARE_OF_MOVE: f64 = 0.45;
/// The share of the tolerance by which a blend may cut its corner.
const SHARE_OF_TOLERANCE: f64 = 0.5;
/// Degrees of a corner from which the path counts as reversing, and the robot stops.
const REVERSAL: f64 = 150.0;

pub(super) struct Robot<'a> {
    pub job: Job<'a>,
    pub arm: &'a Arm,
    pub plan: &'a ArmPlan,
}

/// How fast a move goes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pace {
    /// Millimetres a second.
    Tip(f64),
    /// The tip stands while the tool turns this many degrees in this many seconds.
    Turning { degrees: f64, seconds: f64 },
}

/// A line to one target.
pub(super) struct Line<'a> {
    pub pose: Pose,
    pub joints: Joints,
    pub pace: Pace,
    /// The blend's radius; at 0 the robot stops.
    pub blend: f64,
    pub cues: &'a [Cue],
}

/// A cue in the profile's own terms.
pub(super) enum Action<'a> {
    Digital(&'a str, bool),
    Analogue(&'a str, Decimal),
    Wait(Decimal),
    WaitFor(&'a str),
}

impl<'a> Robot<'a> {
    pub fn joints(&self, target: usize) -> Joints {
        self.plan.joints[target].map(f64::from)
    }

    /// The Z in the part frame that the tool is lifted to before it sets off.
    pub fn safe_height(&self) -> f64 {
        self.job.route.targets[0].at[2]
    }

    pub fn lines(&self, targets: Range<usize>) -> impl Iterator<Item = Line<'a>> {
        let mut cursor = self.job.route.cues.cursor(targets.start);
        targets.map(move |index| {
            let (standing, cues) = up_to_cut(cursor.next_at(index));
            let (pose, seconds) = (self.pose(index), f64::from(self.job.route.targets[index].seconds));
            let pace = match (self.tip(index) - self.tip(index - 1)).norm() {
                0.0 => Pace::Turning {
                    degrees: pose.rotation.angle_to(&self.pose(index - 1).rotation).to_degrees(),
                    seconds,
                },
                length => {
                    let Decimal(speed, decimals) = significant(length / seconds, 4);
                    Pace::Tip(rounded(speed, decimals.min(9)))
                }
            };
            let blend = if standing { 0.0 } else { self.blend(index, !cues.is_empty()) };
            Line { pose, joints: self.joints(index), pace, blend, cues }
        })
    }

    /// What turns off whatever an earlier program left on.
    pub fn all_off(&self) -> impl Iterator<Item = Action<'a>> {
        self.actions(&[Cue::Flow(false), Cue::Rate(0.0)])
    }

    pub fn actions(&self, cues: &[Cue]) -> impl Iterator<Item = Action<'a>> {
        let profile = self.job.setup.machine.profile();
        let flow = self.job.setup.flow();
        let name = |port: &'a Port| port.0.as_str();
        let digital = move |switch: &'a Option<Switch>, on| {
            Some(Action::Digital(name(switch.as_ref()?.output.as_ref()?), on))
        };
        cues.iter().filter_map(move |&cue| match cue {
            Cue::Flow(on) => digital(&flow?.switch, on),
            Cue::Cooling(on) => digital(&profile.cooling, on),
            Cue::Rate(signal) => {
                Some(Action::Analogue(name(&flow?.analogue.as_ref()?.output), significant(signal, 5)))
            }
            Cue::Wait(seconds) => Some(Action::Wait(Decimal(seconds.max(0.001), 3))),
            Cue::WaitReady => Some(Action::WaitFor(name(profile.ready.as_ref()?.input.as_ref()?))),
            _ => None,
        })
    }

    fn tip(&self, index: usize) -> Vector {
        Vector::from_column_slice(&self.job.route.targets[index].at[..3])
    }

    fn pose(&self, index: usize) -> Pose {
        Pose::from_parts(
            self.tip(index).into(),
            UnitQuaternion::new_normalize(self.plan.rotations[index].cast().into_inner()),
        )
    }

    fn blend(&self, index: usize, signals: bool) -> f64 {
        let setup = self.job.setup;
        let (before, after) = (self.tip(index) - self.tip(index - 1), self.tip(index + 1) - self.tip(index));
        let (corner, cut) = (before.angle(&after), SHARE_OF_TOLERANCE * setup.toolpath.process().tolerance);
        let mut most = setup
            .settings
            .blend
            .min(SHARE_OF_MOVE * before.norm().min(after.norm()))
            .min(cut / (corner / 4.0).tan());
        // URScript has no triggers: it runs the lines after a move as soon as the blend starts.
        if signals && setup.machine.dialect() == Dialect::UrScript {
            most = most.min(cut);
        }
        BLENDS.into_iter().find(|&blend| blend <= most && corner.to_degrees() < REVERSAL).unwrap_or(0.0)
    }
}
