//! A robot's controller: it finds the joints for each pose, and checks reach, singularities and blends.

use super::outputs::Signal;
use super::recorder::{Recorder, Stage, Stride};
use super::source::Cursor;
use super::syntax::keyword;
use crate::decimal::Decimal;
use crate::geometry::{Point, Pose, Vector};
use crate::machine::Dialect;
use crate::machine::arm::{Arm, Joints, Posture};
use crate::machine::passage::TOO_SINGULAR;
use crate::{Level, Result};

/// Degrees from a singularity within which a robot may have to slow down.
const NEAR_SINGULAR: f64 = 5.0;

/// How a move is to be made.
#[derive(Clone, Copy)]
pub(super) struct Manner {
    /// The tip's mm/s, and the tool's degrees a second.
    pub speed: f64,
    pub turning: f64,
    /// Seconds that stand in for both; 0 if there are none.
    pub seconds: f64,
    /// The radius of the blend at its end; at 0 the robot stops.
    pub blend: f64,
}

pub(super) struct Robot<'r, 'a> {
    pub recorder: &'r mut Recorder<'a>,
    pub arm: &'a Arm,
    /// The tool on the flange, and the work frame in the base frame.
    pub tool: Pose,
    pub work: Pose,
    /// The joints, and the flange's pose, once the program has said where the robot is.
    at: Option<(Joints, Pose)>,
    /// The last move's step and the blend at its end.
    last: (Vector, f64),
    lifted: bool,
    /// Whether a move that was not checked has left the robot somewhere unknown.
    is_lost: bool,
}

impl<'r, 'a> Robot<'r, 'a> {
    pub fn new(recorder: &'r mut Recorder<'a>, arm: &'a Arm) -> Self {
        let identity = Pose::identity();
        Self {
            recorder,
            arm,
            tool: identity,
            work: identity,
            at: None,
            last: (Vector::zeros(), 0.0),
            lifted: false,
            is_lost: false,
        }
    }

    pub fn joints(&self) -> Option<Joints> {
        self.at.map(|(joints, _)| joints)
    }

    /// The tool's pose in the work frame.
    pub fn pose(&self) -> Option<Pose> {
        self.at.filter(|_| !self.is_lost).map(|(_, flange)| self.work.inverse() * flange * self.tool)
    }

    /// Takes note of a block, from the cursor to here, that the reader has skipped. In Dauber's approach
    /// it is the lift from wherever the robot stands.
    pub fn skipped_block(&mut self, first_line: &str, start: Cursor, moves: bool) {
        if self.recorder.stage == Stage::Approach && moves {
            self.lifted = true;
            return;
        }
        let end = std::mem::replace(&mut self.recorder.source.at, start);
        self.not_checked(first_line);
        while self.recorder.source.at.line < end.line {
            self.recorder.source.at.line += 1;
            self.recorder.leave_unchecked();
        }
        self.recorder.source.at = end;
    }

    /// A statement that the reader cannot follow, and that may move the robot.
    pub fn not_checked(&mut self, statement: &str) {
        let name = Some(keyword(statement).0).filter(|word| !word.is_empty()).unwrap_or(statement);
        self.recorder.not_checked(name.to_ascii_uppercase());
        self.is_lost = self.at.is_some();
    }

    /// A move whose target, speed or frame has to be worked out.
    pub fn unreadable_move(&mut self, word: &str) {
        self.recorder.not_checked(format_args!("{} in this form", word.to_ascii_uppercase()));
        self.is_lost = self.at.is_some();
    }

    /// Goes on in a routine, if it is there.
    pub fn call(&mut self, name: &str, place: Option<Cursor>) {
        self.is_lost |= !self.recorder.call(name, place) && self.at.is_some();
    }

    /// Sets an output from a line of its own, which runs as the robot enters the blend before it.
    pub fn set_now(&mut self, signal: Option<Signal>) {
        let Some(signal) = signal else { return };
        match self.recorder.machine.dialect() {
            _ if self.recorder.is_standing() => {}
            Dialect::UrScript => self.recorder.stray("an output that is set inside a blend", self.last.1),
            _ => self.recorder.error(
                "signal-early",
                "the output is set before the robot gets there: use a trigger, or a stop point",
            ),
        }
        self.recorder.set(signal);
    }

    /// A move in which each joint turns evenly, the slowest at this share of its speed.
    pub fn move_joints(&mut self, joints: Joints, share: f64, blend: f64) -> Result<()> {
        if self.recorder.stage == Stage::Approach && !self.lifted {
            self.recorder
                .error("unsafe-approach", "the joints move before the nozzle is lifted to the safe height");
        }
        let (flange, from) = (self.arm.flange(&joints), self.joints().unwrap_or(joints));
        let seconds =
            (0..6).map(|k| (joints[k] - from[k]).abs() / self.arm.joints[k].speed).fold(0.0, f64::max);
        self.arrive(joints, flange, seconds / share.clamp(0.001, 1.0), (0.0, ""), blend)
    }

    /// A joint move to a pose in the work frame, in the posture that needs the least turning.
    pub fn move_freely(&mut self, pose: &Pose, share: f64, blend: f64) -> Result<()> {
        let (flange, near) =
            (self.work * pose * self.tool.inverse(), self.joints().unwrap_or(self.arm.middle()));
        let sign = |bits: u8, bit: u8| if bits & bit == 0 { 1.0 } else { -1.0 };
        let postures = (0..8).map(|bits| Posture {
            shoulder: sign(bits, 4),
            elbow: sign(bits, 2),
            wrist: sign(bits, 1),
        });
        let cost = |joints: &Joints| {
            let turning = (0..6).map(|k| (joints[k] - near[k]).abs()).sum::<f64>();
            (self.arm.room(joints) < 0.0, if self.at.is_some() { turning as u64 } else { 0 })
        };
        match postures.filter_map(|posture| self.arm.solve(&flange, posture, &near)).min_by_key(cost) {
            Some(joints) => self.move_joints(joints, share, blend),
            None => {
                self.out_of_reach(pose);
                Ok(())
            }
        }
    }

    /// A straight move to a pose in the work frame.
    pub fn move_straight(&mut self, pose: &Pose, manner: Manner) -> Result<()> {
        if self.is_lost {
            self.recorder.leave_unchecked();
        }
        let Some((joints, flange)) = self.at.filter(|_| !self.is_lost) else {
            return self.move_freely(pose, 1.0, manner.blend);
        };
        if manner.seconds <= 0.0 && (manner.speed <= 0.0 || manner.turning <= 0.0) {
            self.recorder.bad_line("the move has no speed");
            return Ok(());
        }
        let (from, to, to_flange) = (flange * self.tool, self.work * pose, self.tool.inverse());
        let Some(passage) = self.arm.follow(&joints, &from, &to, &to_flange) else {
            self.out_of_reach(pose);
            return Ok(());
        };
        let length = (to.translation.vector - from.translation.vector).norm();
        let by_speed =
            (length / manner.speed).max(from.rotation.angle_to(&to.rotation).to_degrees() / manner.turning);
        let machine = self.recorder.machine;
        let least = match (passage.least, length / self.arm.speed) {
            ((joint, k), tip) if joint >= tip => (joint, machine.axes()[k].letter.as_str()),
            (_, tip) => (tip, "the tool"),
        };
        self.arrive(
            passage.joints,
            to * to_flange,
            if manner.seconds > 0.0 { manner.seconds } else { by_speed },
            least,
            manner.blend,
        )?;
        if passage.room < 0.0 && self.arm.room(&passage.joints) >= 0.0 && self.arm.room(&joints) >= 0.0 {
            self.recorder.error("joint-limit", "a joint passes its limit on the way: move the part");
        }
        if let (degrees @ ..NEAR_SINGULAR, which) = passage.singularity {
            let (level, limit) = if degrees < TOO_SINGULAR {
                (Level::Error, TOO_SINGULAR)
            } else {
                (Level::Warning, NEAR_SINGULAR)
            };
            let message = format!(
                "the move passes within {}° of the {which} singularity: move the part or tilt the tool",
                Decimal(degrees, 1)
            );
            self.recorder.add(self.recorder.finding(level, "singularity", message).measured(degrees, limit));
        }
        Ok(())
    }

    fn out_of_reach(&mut self, pose: &Pose) {
        let mut finding = self.recorder.finding(
            Level::Error,
            "out-of-reach",
            "the move leaves the arm's reach: move the part nearer",
        );
        finding.locations = vec![pose * Point::origin()];
        self.recorder.add(finding);
    }

    fn arrive(
        &mut self,
        joints: Joints,
        flange: Pose,
        seconds: f64,
        least: (f64, &str),
        blend: f64,
    ) -> Result<()> {
        // A header may move with frames of its own, so the work's are the ones that are kept.
        if self.at.is_none() || self.recorder.stage == Stage::Approach {
            (self.recorder.back.base, self.recorder.back.tool) = (self.work.inverse(), self.tool);
        }
        let tip = |flange: Pose| (flange * self.tool).translation.vector;
        let step = tip(flange) - tip(self.at.map_or(flange, |(_, before)| before));
        // Arithmetic leaves this much of a turn on the spot.
        let step = if step.norm() < 1e-6 { Vector::zeros() } else { step };
        self.check_blend(step, blend);
        (self.at, self.last, self.is_lost) = (Some((joints, flange)), (step, blend), false);
        self.recorder.go(&Stride {
            readings: &joints,
            length: step.norm(),
            seconds,
            extruded: 0.0,
            least,
        })?;
        if blend <= 0.0 {
            self.recorder.halt();
        }
        Ok(())
    }

    /// URScript skips a move whose blends overlap. The others shrink them, but Dauber never needs that.
    fn check_blend(&mut self, step: Vector, blend: f64) {
        let (before, entry) = (self.last.0, if self.recorder.is_standing() { 0.0 } else { self.last.1 });
        let strict =
            self.recorder.machine.dialect() == Dialect::UrScript || self.recorder.stage == Stage::Work;
        if strict && self.at.is_some() && !self.is_lost && entry + blend > step.norm() {
            let message = format!(
                "blends of {} mm in all overlap on a move of {}: make them smaller",
                Decimal(entry + blend, 3),
                Decimal(step.norm(), 3)
            );
            self.recorder.error("blend-overlap", message);
        }
        if self.recorder.stage == Stage::Work {
            let radius = entry.min(step.norm() / 2.0).min(before.norm() / 2.0);
            self.recorder.stray("blending", radius * (before.angle(&step) / 4.0).tan());
        }
    }
}
