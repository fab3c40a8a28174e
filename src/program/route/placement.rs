//! Where a job stands before an arm, and in which posture the arm works.
//!
//! Stances are surveyed on a sample of the targets, the most natural first. The best few are then
//! tried on the whole route.

use super::Target;
use super::joints::{ArmPlan, Attempt, Stance, attempt, tool_pose};
use crate::decimal::Decimal;
use crate::geometry::{Bounds, Point, Pose, Vector};
use crate::machine::arm::{Arm, Geometry, Posture, frame};
use crate::program::setup::Setup;
use crate::{Context, Finding, Report, Result};

/// The job's middle from the base, and its floor above the base's, as shares of the arm's reach.
const DISTANCES: [f64; 7] = [0.65, 0.55, 0.75, 0.45, 0.85, 0.35, 0.95];
const HEIGHTS: [f64; 6] = [0.0, 0.15, -0.15, 0.3, -0.3, 0.45];
/// The share of the reach that is kept free round the base.
const FOOTPRINT: f64 = 0.2;
/// Degrees from every limit and singularity past which one stance is as good as another.
const COMFORTABLE: f64 = 15.0;
const SAMPLES: usize = 150;
const FULL_ATTEMPTS: usize = 4;

/// The joints for a route, whose moves are slowed where the joints need it; none if it is refused.
pub(super) fn place(
    setup: &Setup,
    targets: &mut [Target],
    report: &mut Report,
    context: &Context,
) -> Result<Option<ArmPlan>> {
    let Some(arm) = &setup.machine.profile().arm else { return Ok(None) };
    let turn = setup.settings.placement_turn;
    let given =
        setup.settings.placement.map(|at| [at.x, at.y, at.z, turn, 0.0, 0.0]).or(arm.work_frame).map(frame);
    let given = setup.placement.or(given).or(setup.toolpath.process().registered.then(Pose::identity));
    let placements = given.map_or_else(|| placements(arm, targets), |placement| vec![placement]);
    let mut refusal = None;
    for stance in best_stances(setup, arm, &sample(targets), &placements, context)? {
        let Attempt { plan, least, report: faults } = attempt(setup, arm, targets, &stance, context)?;
        if !faults.is_refused() {
            targets
                .iter_mut()
                .zip(least)
                .for_each(|(target, least)| target.seconds = target.seconds.max(least));
            report_placement(setup, &plan.placement, given.is_none(), report);
            return Ok(Some(plan));
        }
        refusal = refusal.or(Some((faults, plan.placement)));
    }
    if let Some((faults, placement)) = refusal {
        report.merge(&faults);
        report_placement(setup, &placement, false, report);
    }
    Ok(None)
}

fn tip(target: &Target) -> Point {
    Point::from_slice(&target.at[..3])
}

/// Targets spread along the route, and those that lie farthest out.
fn sample(targets: &[Target]) -> Vec<Target> {
    let directions = (0..27)
        .map(|k| Vector::new(f64::from(k % 3), f64::from(k / 3 % 3), f64::from(k / 9)).add_scalar(-1.0));
    let farthest = directions.filter_map(|direction| {
        let along = |target: &&Target| direction.dot(&tip(target).coords);
        targets.iter().max_by(|a, b| along(a).total_cmp(&along(b)))
    });
    farthest.chain(targets.iter().step_by(targets.len().div_ceil(SAMPLES))).copied().collect()
}

/// Places in front of the arm, in whole millimetres.
fn placements(arm: &Arm, targets: &[Target]) -> Vec<Pose> {
    let (bounds, reach) = (Bounds::of(targets.iter().map(tip)), arm.reach());
    let floor = if (0.0..FOOTPRINT * reach).contains(&bounds.min.z) { 0.0 } else { bounds.min.z };
    let mut placements = Vec::new();
    for height in HEIGHTS {
        for (turn, depth) in [(0.0, bounds.size().x), (90.0, bounds.size().y)] {
            let middle = frame([0.0, 0.0, 0.0, turn, 0.0, 0.0]) * bounds.centre();
            for distance in DISTANCES.map(|share| (share * reach).max(FOOTPRINT * reach + depth / 2.0)) {
                let [x, y, z] = [distance - middle.x, -middle.y, height * reach - floor].map(f64::round);
                placements.push(frame([x, y, z, turn, 0.0, 0.0]));
            }
        }
    }
    placements.dedup();
    placements
}

fn best_stances(
    setup: &Setup,
    arm: &Arm,
    sample: &[Target],
    placements: &[Pose],
    context: &Context,
) -> Result<Vec<Stance>> {
    // The elbow is always up. Only an arm with an offset wrist works as well on its other shoulder.
    let shoulders = if matches!(arm.geometry, Geometry::Ur { .. }) { &[1.0, -1.0][..] } else { &[1.0] };
    let upright = if matches!(arm.geometry, Geometry::Ur { .. }) { -1.0 } else { 1.0 };
    let postures = shoulders
        .iter()
        .flat_map(|&side| [upright, -upright].map(|wrist| Posture { shoulder: side, elbow: side, wrist }));
    let spin_matters = !setup.steers && [0, 1, 4, 5].into_iter().any(|k| arm.tool[k] != 0.0);
    let facings = &[Vector::x(), -Vector::x(), Vector::y(), -Vector::y()][..if spin_matters { 4 } else { 1 }];
    let mut surveyed = Vec::new();
    for &placement in placements {
        context.check()?;
        for (posture, facing) in
            postures.clone().flat_map(|posture| facings.iter().map(move |facing| (posture, facing)))
        {
            let stance = Stance { placement, posture, facing: placement.inverse_transform_vector(facing) };
            surveyed.push((survey(setup, arm, sample, &stance), stance));
        }
        if surveyed.iter().filter(|(comfort, _)| *comfort >= COMFORTABLE).count() >= FULL_ATTEMPTS {
            break;
        }
    }
    surveyed.sort_by(|a, b| b.0.total_cmp(&a.0));
    // If the sample is out of reach, one attempt is enough to say where.
    let attempts = surveyed.iter().take(FULL_ATTEMPTS).filter(|(comfort, _)| *comfort > 0.0).count().max(1);
    Ok(surveyed.into_iter().take(attempts).map(|(_, stance)| stance).collect())
}

/// The least degrees to a limit or a singularity, less a full turn for each target out of reach.
/// The last joint is left out, since the spin looks after it.
fn survey(setup: &Setup, arm: &Arm, sample: &[Target], stance: &Stance) -> f64 {
    let (flange, middle) = (frame(arm.tool).inverse(), arm.middle());
    let (mut comfort, mut missed) = (COMFORTABLE, 0.0);
    for target in sample {
        let pose = stance.placement * tool_pose(setup, target, stance.facing) * flange;
        match arm.solve(&pose, stance.posture, &middle) {
            Some(mut joints) => {
                joints[5] = middle[5];
                comfort = comfort.min(arm.room(&joints)).min(arm.singularity(&joints).0);
            }
            None => missed += 360.0,
        }
    }
    comfort - missed
}

fn report_placement(setup: &Setup, placement: &Pose, found: bool, report: &mut Report) {
    // A registration has given these figures already.
    if setup.toolpath.process().registered && *placement == Pose::identity() {
        return;
    }
    let (at, turn) = (placement.translation.vector, placement.rotation.euler_angles().2.to_degrees());
    for (name, value) in ["placement_x", "placement_y", "placement_z"].into_iter().zip(&at) {
        report.set(name, *value, "mm");
    }
    report.set("placement_turn", turn, "°");
    if found {
        let [x, y, z, turn] = [at.x, at.y, at.z, turn].map(|value| Decimal(value, 0));
        let message = format!(
            "no placement was given: set the part's origin at ({x}, {y}, {z}) mm in the robot's base frame, \
             turned {turn}° about Z, or give your own"
        );
        report.add(Finding::note("placement-found", message));
    }
}
