//! One continuous joint solution along a route.
//!
//! The arm keeps one posture, and the tool is carried along with as little twist as can be. Where
//! a joint nears a limit or a singularity, the free spin about the nozzle is tried both ways, and
//! taken if it helps.

use nalgebra::UnitQuaternion;

use super::Target;
use crate::decimal::Decimal;
use crate::geometry::{Point, Pose, Vector};
use crate::machine::NOZZLE;
use crate::machine::arm::{Arm, Joints, Posture, frame};
use crate::machine::passage::{Passage, TOO_SINGULAR};
use crate::program::setup::Setup;
use crate::toolpath::heading::facing;
use crate::{Context, Finding, Report, Result};

/// Degrees from a joint's limit, and from a singularity, at which the spin starts to steer away.
const NEAR_LIMIT: f64 = 45.0;
const NEAR_SINGULARITY: f64 = 25.0;
/// Degrees a second that the spin may add, and degrees in one move.
const SPIN_SPEED: f64 = 60.0;
const WIDEST_SPIN: f64 = 30.0;
/// The share of its top speed that a joint is planned to.
const JOINT_SPEED: f64 = 0.95;
const TARGETS_BETWEEN_CHECKS: usize = 1 << 12;

/// How a job is laid before an arm.
#[derive(Debug, Clone, Copy)]
pub(super) struct Stance {
    /// The part frame in the base frame.
    pub placement: Pose,
    pub posture: Posture,
    /// Where the tool's X points at the start, in the part frame, if it is free.
    pub facing: Vector,
}

/// What an arm's program needs beyond the targets' places.
pub(in crate::program) struct ArmPlan {
    pub placement: Pose,
    /// The tool's rotation in the part frame at each target.
    pub rotations: Vec<UnitQuaternion<f32>>,
    pub joints: Vec<[f32; 6]>,
}

/// A stance tried on a whole route.
pub(super) struct Attempt {
    pub plan: ArmPlan,
    /// The least seconds for each move.
    pub least: Vec<f32>,
    pub report: Report,
}

/// The tool's pose in the part frame at a target, with its X as near to `before` as it may be.
pub(super) fn tool_pose(setup: &Setup, target: &Target, before: Vector) -> Pose {
    let axis = setup.nozzle_axis(target.place);
    let x = facing(axis, setup.steers.then_some(target.at[NOZZLE]), before);
    let rotation = UnitQuaternion::from_basis_unchecked(&[x, x.cross(&axis), -axis]);
    Pose::from_parts(Vector::from_column_slice(&target.at[..3]).into(), rotation)
}

pub(super) fn attempt(
    setup: &Setup,
    arm: &Arm,
    targets: &[Target],
    stance: &Stance,
    context: &Context,
) -> Result<Attempt> {
    let (flange, placement) = (frame(arm.tool).inverse(), stance.placement);
    let plan = ArmPlan {
        placement,
        rotations: Vec::with_capacity(targets.len()),
        joints: Vec::with_capacity(targets.len()),
    };
    let mut attempt = Attempt { plan, least: Vec::with_capacity(targets.len()), report: Report::new() };
    let mut faults = Faults::default();
    let (mut last, mut x): (Option<(Pose, Joints)>, _) = (None, stance.facing);
    for (index, target) in targets.iter().enumerate() {
        if index % TARGETS_BETWEEN_CHECKS == 0 {
            context.step("solving the joints", index as f64 / targets.len() as f64)?;
        }
        let pose = tool_pose(setup, target, x);
        let reach = |pose: Pose| {
            let (from, joints) = match last {
                Some(last) => last,
                None => {
                    (pose, arm.solve(&(placement * pose * flange), stance.posture, &unwound(arm, target))?)
                }
            };
            Some((pose, arm.follow(&joints, &(placement * from), &(placement * pose), &flange)?))
        };
        let mut best = reach(pose);
        if !setup.steers && best.is_none_or(|(_, passage)| discomfort(arm, &passage) > 0.0) {
            let angle = (SPIN_SPEED * f64::from(target.seconds)).min(WIDEST_SPIN).to_radians();
            let spun = |angle| pose * UnitQuaternion::from_axis_angle(&Vector::z_axis(), angle);
            for other in [angle, -angle].into_iter().filter_map(|angle| reach(spun(angle))) {
                if best.is_none_or(|(_, known)| discomfort(arm, &other.1) < discomfort(arm, &known) - 1e-3) {
                    best = Some(other);
                }
            }
        }
        faults.note(pose * Point::origin(), best.as_ref().map(|(_, passage)| passage));
        last = best.map(|(pose, passage)| (pose, passage.joints));
        let Some((pose, passage)) = best else { continue };
        x = pose * Vector::x();
        attempt.plan.rotations.push(pose.rotation.cast());
        attempt.plan.joints.push(passage.joints.map(|joint| joint as f32));
        attempt.least.push((passage.least.0 / JOINT_SPEED) as f32);
    }
    faults.report(setup, &mut attempt.report);
    Ok(attempt)
}

/// The joints to start near: in the middle of their ranges, with the last one wound as far as the
/// nozzle's heading is, so that it has the most room for the rest.
fn unwound(arm: &Arm, target: &Target) -> Joints {
    let mut joints = arm.middle();
    joints[5] += arm.joints[5].reading(-target.at[NOZZLE]) - arm.joints[5].offset;
    joints
}

/// 0 far from every limit and singularity, and growing smoothly towards them.
fn discomfort(arm: &Arm, passage: &Passage) -> f64 {
    let short_of = |enough: f64, room: f64| (enough - room).max(0.0).powi(2);
    let limits = arm.joints.iter().zip(passage.joints).map(|(axis, joint)| {
        let (min, max) = axis.range();
        short_of(NEAR_LIMIT, (joint - min).min(max - joint))
    });
    limits.sum::<f64>() + 4.0 * short_of(NEAR_SINGULARITY, passage.singularity.0)
}

#[derive(Default)]
struct Faults {
    out_of_reach: Vec<Point>,
    past_limits: Vec<Point>,
    singular: Vec<Point>,
    overrun: f64,
    nearest: Option<(f64, &'static str)>,
}

impl Faults {
    fn note(&mut self, place: Point, passage: Option<&Passage>) {
        let Some(&Passage { room, singularity, .. }) = passage else { return self.out_of_reach.push(place) };
        if room < 0.0 {
            self.past_limits.push(place);
            self.overrun = self.overrun.max(-room);
        }
        if singularity.0 < TOO_SINGULAR {
            self.singular.push(place);
            self.nearest = self.nearest.filter(|nearest| nearest.0 < singularity.0).or(Some(singularity));
        }
    }

    fn report(self, setup: &Setup, report: &mut Report) {
        let (name, remedy) =
            (setup.machine.name(), "make the part smaller, or change the placement or the tool");
        if !self.out_of_reach.is_empty() {
            report.add(
                Finding::error("out-of-reach", format!("{name} cannot reach the whole job: {remedy}"))
                    .at(self.out_of_reach),
            );
        }
        if !self.past_limits.is_empty() {
            let message =
                format!("a joint of {name} would go {}° past its limit: {remedy}", Decimal(self.overrun, 1));
            report
                .add(Finding::error("joint-limit", message).measured(self.overrun, 0.0).at(self.past_limits));
        }
        if let Some((degrees, which)) = self.nearest {
            let message = format!(
                "the path passes within {}° of the {which} singularity of {name}: {remedy}",
                Decimal(degrees, 1)
            );
            report.add(
                Finding::error("singularity", message).measured(degrees, TOO_SINGULAR).at(self.singular),
            );
        }
    }
}
