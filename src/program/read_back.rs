//! What a machine does when it runs a program, as the reader found it in the text.

use std::array::from_fn;
use std::ops::Range;

use rayon::prelude::*;

use crate::geometry::{Cylindrical, Point, Pose, Vector};
use crate::machine::arm::Joints;
use crate::machine::{Kinematics, Machine, TURN};
use crate::sparse_list::{Item, SparseList};
use crate::toolpath::Role;

/// Marks a step that matches no row of the toolpath.
pub(super) const NO_ROW: u32 = u32::MAX;

/// One move of a program, and the place where it ends.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Motion {
    /// The nozzle's tip, in the part frame.
    pub tip: Point,
    /// The nozzle's unit axis, pointing away from the part.
    pub axis: Vector,
    /// The speed over the part that the program asks for, in mm/s.
    pub speed: f64,
    /// The cross-section that is laid, in mm²; 0 with the flow off.
    pub bead: f64,
    /// The seconds from the program's start to the arrival here, acceleration included.
    pub time: f64,
    /// The seconds that the machine then stands here.
    pub wait: f64,
    /// The layer of the matching row; in a program from elsewhere, 0.
    pub layer: u32,
    /// The role of the matching row; in a program from elsewhere, travel or print.
    pub role: Role,
    /// The row of the toolpath whose move this one ends on; none for the approach and the retreat.
    pub row: Option<usize>,
    /// The file that holds the move, as an index into the program's files.
    pub file: usize,
    /// Its line in that file, counted from 1.
    pub line: usize,
}

/// A move as it is kept: 32 bytes beside its axis readings.
#[derive(Debug, Clone, Copy)]
pub(super) struct Step {
    pub time: f64,
    /// What the move takes at its programmed speed.
    pub seconds: f32,
    pub speed: f32,
    pub bead: f32,
    pub line: u32,
    pub row: u32,
    pub role: Role,
    pub cooling: bool,
    /// Whether an axis, a joint or the extruder runs as fast as it can.
    pub flat_out: bool,
    /// Whether an output changes as it starts.
    pub signals: bool,
}

/// All that happens while the machine stands at the end of a step.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Halt {
    /// Seconds of waiting with the flow off.
    pub dry: f64,
    /// Seconds with the flow on, and the mm³ that come out.
    pub wet: f64,
    pub volume: f64,
    /// Seconds of retracting and returning, and the most mm³ that are drawn back.
    pub retracting: f64,
    pub drawn_back: f64,
    pub waits_for_ready: bool,
    /// Seconds of waiting for a valve, the seconds of those in which it is open, and the mm³ that come out.
    pub switching: f64,
    pub spilling: f64,
    pub spilt: f64,
}

/// The moves of a program as it was read. The first is where the machine is first known to stand.
#[derive(Debug, Clone)]
pub struct ReadBack {
    pub(super) machine: Machine,
    pub(super) steps: Vec<Step>,
    /// One reading of each axis for each step.
    pub(super) readings: Vec<f64>,
    /// At most one for a step.
    pub(super) halts: SparseList<Halt>,
    /// The first step of each run of steps in one file, and that file.
    pub(super) files: Vec<(usize, u32)>,
    /// The first step of each run of steps in one layer, and that layer.
    pub(super) layers: Vec<(usize, u32)>,
    /// The steps between a Dauber program's marks: from above the start to above the end.
    pub(super) work: Option<Range<usize>>,
    /// An arm's base in the part frame, and its tool on the flange.
    pub(super) base: Pose,
    pub(super) tool: Pose,
}

impl Step {
    pub const BLANK: Self = Self {
        time: 0.0,
        seconds: 0.0,
        speed: 0.0,
        bead: 0.0,
        line: 0,
        row: NO_ROW,
        role: Role::Travel,
        cooling: false,
        flat_out: false,
        signals: false,
    };

    pub fn length(&self) -> f64 {
        f64::from(self.speed) * f64::from(self.seconds)
    }
}

impl Halt {
    pub fn seconds(&self) -> f64 {
        self.dry + self.wet + self.retracting + self.switching
    }
}

impl Item for Halt {
    fn digest(&self) -> u64 {
        (self.seconds() + self.volume + self.spilt).to_bits()
    }
}

impl ReadBack {
    /// The number of moves.
    pub fn len(&self) -> usize {
        self.steps.len()
    }

    /// Whether the program makes no move.
    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    /// The machine that it was read for.
    pub fn machine(&self) -> &Machine {
        &self.machine
    }

    /// Every move in order.
    pub fn motions(&self) -> impl ExactSizeIterator<Item = Motion> + '_ {
        (0..self.len()).map(|index| self.motion(index))
    }

    /// The move with this index, which like every index here must be less than [`ReadBack::len`].
    pub fn motion(&self, index: usize) -> Motion {
        let step = self.steps[index];
        let (tip, axis) = match self.machine.kinematics() {
            Kinematics::Gantry => (self.tip(index), Vector::z()),
            Kinematics::Rotary => (self.tip(index), self.round_axis(index).outward()),
            Kinematics::Arm => {
                let pose = self.tool_pose(index);
                (pose.translation.vector.into(), pose * -Vector::z())
            }
        };
        Motion {
            tip,
            axis,
            speed: step.speed.into(),
            bead: step.bead.into(),
            time: step.time,
            wait: self.halt(index).map_or(0.0, Halt::seconds),
            layer: run_at(&self.layers, index),
            role: step.role,
            row: (step.row != NO_ROW).then_some(step.row as usize),
            file: self.file(index),
            line: step.line as usize,
        }
    }

    /// What the axes or joints read at the end of a move, in the order of [`Machine::axis_names`].
    /// They are millimetres and degrees, whatever the program counts in, and count whole turns.
    #[inline]
    pub fn axes(&self, index: usize) -> &[f64] {
        let count = self.machine.axes().len();
        &self.readings[index * count..][..count]
    }

    /// The degrees by which a move turns the part; 0 where the tip goes straight.
    pub fn sweep_angle(&self, index: usize) -> f64 {
        match self.machine.kinematics() {
            Kinematics::Rotary => self.axes(index)[TURN] - self.axes(index.saturating_sub(1))[TURN],
            _ => 0.0,
        }
        .abs()
    }

    /// The tip at this share of a move, from 0 at its start to 1 at its end.
    pub fn tip_between(&self, index: usize, share: f64) -> Point {
        let before = index.saturating_sub(1);
        match self.machine.kinematics() {
            Kinematics::Rotary => self.round_axis(before).towards(self.round_axis(index), share).point(),
            _ => self.tip(before).lerp(&self.tip(index), share),
        }
    }

    /// An arm as a line in the part frame at the end of a move: its base, the ends of its links up
    /// to the flange, and the tip. Empty for other machines.
    pub fn links(&self, index: usize) -> Vec<Point> {
        self.links_at(self.axes(index))
    }

    /// The move that the machine is making this many seconds after the start, and its share done.
    pub fn at_time(&self, seconds: f64) -> (usize, f64) {
        let index = self.steps.partition_point(|step| step.time < seconds);
        if index == 0 || index == self.len() {
            return (index.saturating_sub(1), 1.0);
        }
        let start = self.steps[index - 1].time + self.halt(index - 1).map_or(0.0, Halt::seconds);
        if seconds <= start {
            (index - 1, 1.0)
        } else {
            (index, (seconds - start) / (self.steps[index].time - start))
        }
    }

    /// What the axes or joints read at this share of a move.
    pub(crate) fn axes_between(&self, index: usize, share: f64) -> Vec<f64> {
        let ends = self.axes(index.saturating_sub(1)).iter().zip(self.axes(index));
        let even: Vec<_> = ends.map(|(from, to)| from + (to - from) * share).collect();
        // An arm's joints do not turn evenly along a straight line.
        let on_line = self.machine.profile().arm.as_ref().and_then(|arm| {
            let (near, from) = (from_fn(|k| even[k]), self.tool_pose(index.saturating_sub(1)));
            let tool = from.try_lerp_slerp(&self.tool_pose(index), share, 1e-12)?;
            arm.solve(&(self.base.inverse() * tool * self.tool.inverse()), arm.posture(&near), &near)
        });
        on_line.map_or(even, Vec::from)
    }

    pub(crate) fn links_at(&self, joints: &[f64]) -> Vec<Point> {
        let Some(arm) = &self.machine.profile().arm else { return Vec::new() };
        let chain = arm.chain(&from_fn(|k| joints[k]));
        let frames = [Pose::identity()].into_iter().chain(chain).chain([chain[5] * self.tool]);
        frames.map(|frame| self.base * frame * Point::origin()).collect()
    }

    /// Takes the memory for a work of so many moves, and touches it on every thread. The system
    /// hands out pages as they are first touched, which would hold up the one thread that reads.
    pub(super) fn make_room(&mut self, moves: usize) {
        /// For the approach, and a header's or footer's own.
        const FURTHER_MOVES: usize = 64;
        fn room<T: Clone + Send>(blank: T, count: usize) -> Vec<T> {
            let mut room: Vec<T> = rayon::iter::repeat_n(blank, count).collect();
            room.clear();
            room
        }
        self.steps = room(Step::BLANK, moves + FURTHER_MOVES);
        self.readings = room(0.0, (moves + FURTHER_MOVES) * self.machine.axes().len());
    }

    #[inline]
    pub(super) fn tip(&self, index: usize) -> Point {
        match self.machine.kinematics() {
            Kinematics::Gantry => self.coordinates(index).into(),
            Kinematics::Rotary => self.round_axis(index).point(),
            Kinematics::Arm => self.tool_pose(index).translation.vector.into(),
        }
    }

    /// An arm's tool in the part frame.
    pub(super) fn tool_pose(&self, index: usize) -> Pose {
        let flange = self.machine.profile().arm.as_ref().map(|arm| arm.flange(&self.joints(index)));
        self.base * flange.unwrap_or_default() * self.tool
    }

    pub(super) fn halt(&self, index: usize) -> Option<&Halt> {
        self.halts.at(index).first()
    }

    pub(super) fn file(&self, index: usize) -> usize {
        run_at(&self.files, index) as usize
    }

    fn joints(&self, index: usize) -> Joints {
        from_fn(|k| self.axes(index)[k])
    }

    #[inline]
    fn coordinates(&self, index: usize) -> [f64; 3] {
        let (axes, readings) = (self.machine.axes(), self.axes(index));
        from_fn(|k| axes[k].coordinate(readings[k]))
    }

    fn round_axis(&self, index: usize) -> Cylindrical {
        let [angle, axial, radius] = self.coordinates(index);
        Cylindrical { angle, axial, radius }
    }
}

fn run_at(runs: &[(usize, u32)], step: usize) -> u32 {
    runs[..runs.partition_point(|&(first, _)| first <= step)].last().map_or(0, |&(_, value)| value)
}
