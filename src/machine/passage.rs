//! What an arm's joints do while its tool goes in a straight line.

use super::arm::{Arm, Joints};
use crate::geometry::Pose;

/// Millimetres and degrees of a line between the places where the joints are solved.
const SAMPLE_LENGTH: f64 = 20.0;
const SAMPLE_ANGLE: f64 = 15.0;
/// Degrees from one sample to the next that only a singularity between them can cause.
const JUMP: f64 = 90.0;
/// Degrees from a singularity within which no path may pass.
pub(crate) const TOO_SINGULAR: f64 = 2.0;

/// The joints at the end of a line, and the worst along it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Passage {
    pub joints: Joints,
    /// The least seconds that keep every joint within its speed, and the joint that needs them.
    pub least: (f64, usize),
    /// The least degrees to a singularity, and its name.
    pub singularity: (f64, &'static str),
    /// The least degrees to a joint's limit.
    pub room: f64,
}

impl Arm {
    /// Follows the tool from one pose in the base frame to another, in the posture that it starts
    /// in. `flange` is the flange as seen from the tool. None if the line leaves the arm's reach.
    pub(crate) fn follow(&self, joints: &Joints, from: &Pose, to: &Pose, flange: &Pose) -> Option<Passage> {
        let length = (to.translation.vector - from.translation.vector).norm();
        if length > 10.0 * self.reach() {
            return None;
        }
        let turn = from.rotation.angle_to(&to.rotation).to_degrees();
        let samples = (length / SAMPLE_LENGTH).max(turn / SAMPLE_ANGLE).ceil().max(1.0);
        let posture = self.posture(joints);
        let mut passage =
            Passage { joints: *joints, least: (0.0, 0), singularity: (90.0, ""), room: f64::INFINITY };
        for sample in 1..=samples as usize {
            let share = sample as f64 / samples;
            let pose = if share < 1.0 { from.try_lerp_slerp(to, share, 1e-12).unwrap_or(*to) } else { *to };
            let next = self.solve(&(pose * flange), posture, &passage.joints)?;
            let mut singularity = self.singularity(&next);
            for (k, axis) in self.joints.iter().enumerate() {
                let step = (next[k] - passage.joints[k]).abs();
                if step * samples > passage.least.0 * axis.speed {
                    passage.least = (step * samples / axis.speed, k);
                }
                if step > JUMP {
                    singularity.0 = 0.0;
                }
            }
            if singularity.0 < passage.singularity.0 {
                passage.singularity = singularity;
            }
            (passage.joints, passage.room) = (next, passage.room.min(self.room(&next)));
        }
        Some(passage)
    }
}
