//! The nozzle's way through time, as straight steps for the page to draw.

use serde_json::{Value, json};

use super::column::{Column, PER_MILLIMETRE, Points};
use crate::geometry::{Cylindrical, Point, Vector};
use crate::machine::Kinematics;
use crate::program::{Motion, ReadBack};
use crate::settings::Choice;
use crate::toolpath::{Channel, Move, Role, Sweep, Toolpath};

/// Beyond this many moves, only every second, third or later one ends a step.
const MOST_MOVES: usize = 2_000_000;
/// A move round the mandrel is cut into steps of this many degrees.
const FINE_TURN: f64 = 5.0;
/// Or of more, where that would make more steps than this.
const MOST_TURNING_STEPS: f64 = 1_500_000.0;
/// An arm's pose is kept for at most this many moves.
const MOST_POSES: usize = 30_000;
const PER_DIRECTION: f64 = 1000.0;
const PER_SECOND: f64 = 1000.0;
const PER_SPEED: f64 = 100.0;
const PER_DEGREE: f64 = 100.0;
/// For the square root of a bead's area, which keeps fine beads and broad ones in proportion.
const PER_BEAD_SIDE: f64 = 10_000.0;

/// One move, of a program or of a toolpath.
#[derive(Clone, Copy)]
struct Leg {
    tip: Point,
    axis: Vector,
    speed: f64,
    bead: f64,
    layer: u32,
    role: Role,
    /// When it ends, and how long the machine then stands.
    time: f64,
    wait: f64,
    /// The degrees by which it turns the part.
    turn: f64,
    row: Option<usize>,
    file: usize,
    line: usize,
}

/// One column for each thing that the page shows of a step.
pub(super) struct Track<'a> {
    toolpath: Option<&'a Toolpath>,
    is_rotary: bool,
    stride: usize,
    tips: Points,
    axes: Points,
    normals: Points,
    /// In the order of [`NUMBERS`].
    numbers: [Column; NUMBERS.len()],
    channels: Vec<(Channel, &'a [f64], Column)>,
    arm: Value,
}

const NUMBERS: [(&str, f64); 8] = [
    ("time", PER_SECOND),
    ("wait", PER_SECOND),
    ("speed", PER_SPEED),
    ("beadSide", PER_BEAD_SIDE),
    ("layer", 1.0),
    ("role", 1.0),
    ("file", 1.0),
    ("line", 1.0),
];

impl<'a> Track<'a> {
    /// The moves of a program as it was read back.
    pub fn of_program(moves: &ReadBack, toolpath: Option<&'a Toolpath>) -> Self {
        let kinematics = moves.machine().kinematics();
        let mut track = Self::new(toolpath, kinematics == Kinematics::Rotary, moves.len());
        let mut legs = moves.motions().enumerate().map(|(index, motion)| {
            let Motion { tip, axis, speed, bead, layer, role, time, wait, row, file, line, .. } = motion;
            Leg {
                tip,
                axis,
                speed,
                bead,
                layer,
                role,
                time,
                wait,
                turn: moves.sweep_angle(index),
                row,
                file,
                line,
            }
        });
        let turning = (0..moves.len()).map(|index| moves.sweep_angle(index)).sum();
        track.follow(&mut legs, turning, &|index, share| moves.tip_between(index, share));
        if kinematics == Kinematics::Arm {
            track.arm = arm_poses(moves);
        }
        track
    }

    /// The moves of a toolpath, at their own speeds.
    pub fn of_toolpath(toolpath: &'a Toolpath) -> Self {
        let (moves, sweep) = (toolpath.moves(), toolpath.sweep());
        let mut track = Self::new(Some(toolpath), sweep == Sweep::AroundY, moves.len());
        let ends = |row: usize| (moves[row.saturating_sub(1)].tip, moves[row].tip);
        let turn = |row: usize| {
            let (from, to) = ends(row);
            let angle = || Cylindrical::of(from, 0.0).angle;
            if sweep == Sweep::AroundY { (Cylindrical::of(to, angle()).angle - angle()).abs() } else { 0.0 }
        };
        let mut time = 0.0;
        let mut legs = moves.iter().enumerate().map(|(row, step)| {
            let Move { tip, axis, speed, bead, layer, role } = *step;
            time += sweep.length(ends(row).0, tip) / speed;
            Leg {
                tip,
                axis,
                speed,
                bead,
                layer,
                role,
                time,
                wait: 0.0,
                turn: turn(row),
                row: Some(row),
                file: 0,
                line: 0,
            }
        });
        let between = |row, share| sweep.between(ends(row).0, ends(row).1, share);
        track.follow(&mut legs, (0..moves.len()).map(turn).sum(), &between);
        track
    }

    fn new(toolpath: Option<&'a Toolpath>, is_rotary: bool, moves: usize) -> Self {
        let channels = [(Channel::Slope, PER_DEGREE), (Channel::Clearance, PER_MILLIMETRE)].into_iter();
        let carried = channels
            .filter_map(|(channel, steps)| Some((channel, toolpath?.channel(channel)?, Column::new(steps))));
        Self {
            toolpath,
            is_rotary,
            stride: moves.div_ceil(MOST_MOVES),
            tips: Points::new(PER_MILLIMETRE),
            axes: Points::new(PER_DIRECTION),
            normals: Points::new(PER_DIRECTION),
            numbers: NUMBERS.map(|(_, steps)| Column::new(steps)),
            channels: carried.collect(),
            arm: Value::Null,
        }
    }

    /// Adds the steps of every leg. `between` gives the tip at a share of one, and `turning` is
    /// the sum of their turns.
    fn follow(
        &mut self,
        legs: &mut dyn Iterator<Item = Leg>,
        turning: f64,
        between: &dyn Fn(usize, f64) -> Point,
    ) {
        let most_turn = FINE_TURN.max(turning / MOST_TURNING_STEPS);
        let (mut legs, mut start) = (legs.enumerate().peekable(), 0.0);
        while let Some((index, leg)) = legs.next() {
            let steps = (leg.turn / most_turn).ceil() as usize;
            for share in (1..steps).map(|step| step as f64 / steps as f64) {
                self.push(&Leg {
                    tip: between(index, share),
                    time: start + share * (leg.time - start),
                    wait: 0.0,
                    ..leg
                });
            }
            let goes_on = legs.peek().is_some_and(|(_, next)| (next.bead > 0.0) == (leg.bead > 0.0));
            if index % self.stride == 0 || steps > 1 || !goes_on {
                self.push(&leg);
            }
            start = leg.time + leg.wait;
        }
    }

    fn push(&mut self, leg: &Leg) {
        self.tips.push(leg.tip);
        // Round a mandrel, the page works both directions out from the tip.
        if !self.is_rotary {
            let normal = self.toolpath.and_then(|toolpath| toolpath.normals()?.get(leg.row?));
            self.axes.push(leg.axis);
            self.normals.push(*normal.unwrap_or(&leg.axis));
        }
        let [layer, role, file, line] =
            [leg.layer as usize, leg.role.index(), leg.file, leg.line].map(|count| count as f64);
        let numbers = [leg.time, leg.wait, leg.speed, leg.bead.sqrt(), layer, role, file, line];
        self.numbers.iter_mut().zip(numbers).for_each(|(column, number)| column.push(number));
        for (_, values, column) in &mut self.channels {
            column.push(leg.row.and_then(|row| values.get(row)).copied().unwrap_or_default());
        }
    }

    pub fn into_json(self) -> Value {
        let process = self.toolpath.map(Toolpath::process);
        let mut track = json!({
            "rotary": self.is_rotary,
            "stride": self.stride,
            "roles": Role::NAMES,
            "bead": process.map(|p| json!({"width": p.bead_width, "height": p.bead_height, "standoff": p.standoff})),
        });
        for (name, points) in [("tips", self.tips), ("axes", self.axes), ("normals", self.normals)] {
            track[name] = points.into_json();
        }
        for ((name, _), column) in NUMBERS.into_iter().zip(self.numbers) {
            track[name] = column.into_json();
        }
        for (channel, _, column) in self.channels {
            track[channel.name()] = column.into_json();
        }
        track["arm"] = self.arm;
        track
    }
}

/// The times at which an arm's pose is kept, and where each of its joints then is.
fn arm_poses(moves: &ReadBack) -> Value {
    let last = moves.len() - 1;
    let mut times = Column::new(PER_SECOND);
    let mut joints: Vec<_> = moves.links(0).iter().map(|_| Points::new(PER_MILLIMETRE)).collect();
    for index in (0..last).step_by(moves.len().div_ceil(MOST_POSES)).chain([last]) {
        let (motion, links) = (moves.motion(index), moves.links(index));
        for time in [motion.time].into_iter().chain((motion.wait > 0.0).then_some(motion.time + motion.wait))
        {
            times.push(time);
            joints.iter_mut().zip(&links).for_each(|(column, &joint)| column.push(joint));
        }
    }
    json!({"time": times.into_json(), "joints": joints.into_iter().map(Points::into_json).collect::<Value>()})
}
