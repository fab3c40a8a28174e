//! The nozzle's way through time, as straight steps for the page to draw.

use bytemuck::Pod;
use serde_json::{Value, json};

use super::column::{Column, PER_MILLIMETRE, Points};
use super::moves::{Leg, Moves};
use crate::geometry::Pose;
use crate::machine::Kinematics;
use crate::program::ReadBack;
use crate::settings::Choice;
use crate::shelf::Shelf;
use crate::toolpath::{Channel, Role, Toolpath};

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

const NUMBERS: [(&str, f64); 9] = [
    ("time", PER_SECOND),
    ("wait", PER_SECOND),
    ("speed", PER_SPEED),
    ("beadSide", PER_BEAD_SIDE),
    ("layer", 1.0),
    ("role", 1.0),
    ("file", 1.0),
    ("line", 1.0),
    ("part", 1.0),
];
const CHANNELS: [(Channel, f64); 3] =
    [(Channel::Slope, PER_DEGREE), (Channel::Clearance, PER_MILLIMETRE), (Channel::Gap, PER_MILLIMETRE)];

/// The moves of a job, or of one of its parts.
pub(super) struct Stretch<'a> {
    pub moves: Moves<'a>,
    pub toolpath: Option<&'a Toolpath>,
    pub part: usize,
    /// Carries the part into the whole.
    pub pose: Pose,
}

/// One column for each thing that the page shows of a step.
struct Track {
    is_rotary: bool,
    stride: usize,
    /// The seconds that earlier stretches took.
    elapsed: f64,
    tips: Points,
    axes: Points,
    normals: Points,
    /// In the order of [`NUMBERS`].
    numbers: [Column; NUMBERS.len()],
    channels: Vec<(Channel, Column)>,
}

/// The stretches one after another; nothing if there are none.
pub(super) fn to_json(stretches: &[Stretch]) -> Value {
    let Some(first) = stretches.first() else { return Value::Null };
    let is_carried = |channel| stretches.iter().all(|stretch| stretch.channel(channel).is_some());
    let channels = CHANNELS.into_iter().filter(|&(channel, _)| is_carried(channel));
    let mut track = Track {
        is_rotary: first.moves.is_rotary(),
        stride: stretches.iter().map(|stretch| stretch.moves.count()).sum::<usize>().div_ceil(MOST_MOVES),
        elapsed: 0.0,
        tips: Points::new(PER_MILLIMETRE),
        axes: Points::new(PER_DIRECTION),
        normals: Points::new(PER_DIRECTION),
        numbers: NUMBERS.map(|(_, steps)| Column::new(steps)),
        channels: channels.map(|(channel, steps)| (channel, Column::new(steps))).collect(),
    };
    stretches.iter().for_each(|stretch| track.follow(stretch));
    let mut packed = track.into_json();
    let process = first.toolpath.map(Toolpath::process);
    packed["bead"] = process
        .map(|p| json!({"width": p.bead_width, "height": p.bead_height, "standoff": p.standoff}))
        .into();
    packed["arm"] = match (first.moves, stretches.len()) {
        (Moves::Program(moves), 1) if moves.machine().kinematics() == Kinematics::Arm => arm_poses(moves),
        _ => Value::Null,
    };
    packed
}

impl Stretch<'_> {
    fn channel(&self, channel: Channel) -> Option<&Shelf<f64>> {
        self.toolpath?.column(channel)
    }
}

/// What a column of the toolpath has for a leg's row.
fn cell<T: Pod>(column: &Shelf<T>, leg: &Leg) -> Option<T> {
    leg.row.filter(|&row| row < column.len()).map(|row| column.get(row))
}

impl Track {
    fn follow(&mut self, stretch: &Stretch) {
        let (moves, count) = (stretch.moves, stretch.moves.count());
        let turning: f64 = (0..count).map(|index| moves.turn(index)).sum();
        let most_turn = FINE_TURN.max(turning / MOST_TURNING_STEPS);
        let (mut start, mut ahead) = (0.0, Some(Leg { bead: 0.0, ..moves.leg(0, 0.0) }));
        for index in 0..count {
            let Some(leg) = ahead else { break };
            let steps = (moves.turn(index) / most_turn).ceil() as usize;
            for share in (1..steps).map(|step| step as f64 / steps as f64) {
                let (tip, time) = (moves.between(index, share), start + share * (leg.time - start));
                self.push(&Leg { tip, time, wait: 0.0, ..leg }, stretch);
            }
            start = leg.time + leg.wait;
            ahead = (index + 1 < count).then(|| moves.leg(index + 1, start));
            let goes_on = ahead.is_some_and(|next| (next.bead > 0.0) == (leg.bead > 0.0));
            if index % self.stride == 0 || steps > 1 || !goes_on {
                self.push(&leg, stretch);
            }
        }
        self.elapsed += start;
    }

    fn push(&mut self, leg: &Leg, stretch: &Stretch) {
        self.tips.push(stretch.pose * leg.tip);
        // Round a mandrel, the page works both directions out from the tip.
        if !self.is_rotary {
            let normal = stretch.toolpath.and_then(|toolpath| cell(toolpath.normal_column()?, leg));
            self.axes.push(stretch.pose * leg.axis);
            self.normals.push(stretch.pose * normal.unwrap_or(leg.axis));
        }
        let amounts = [self.elapsed + leg.time, leg.wait, leg.speed, leg.bead.sqrt()];
        let counts = [leg.layer as usize, leg.role.index(), leg.file, leg.line, stretch.part];
        let numbers = amounts.into_iter().chain(counts.map(|count| count as f64));
        self.numbers.iter_mut().zip(numbers).for_each(|(column, number)| column.push(number));
        for (channel, column) in &mut self.channels {
            column.push(stretch.channel(*channel).and_then(|values| cell(values, leg)).unwrap_or_default());
        }
    }

    fn into_json(self) -> Value {
        let mut track = json!({"rotary": self.is_rotary, "stride": self.stride, "roles": Role::NAMES});
        for (name, points) in [("tips", self.tips), ("axes", self.axes), ("normals", self.normals)] {
            track[name] = points.into_json();
        }
        for ((name, _), column) in NUMBERS.into_iter().zip(self.numbers) {
            track[name] = column.into_json();
        }
        for (channel, column) in self.channels {
            track[channel.name()] = column.into_json();
        }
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
