//! How a controller really moves along a program: a trapezoid of speed for each stretch of each move.
//!
//! Each kind of controller says how fast it takes a corner. The check times what it read with this,
//! and the route times its own plan, to find the speeds that the machine can hold.

mod corners;
mod linuxcnc;
pub(super) mod windows;

use std::array::from_fn;
use std::ops::Range;

use crate::geometry::{larger, smaller};
use crate::machine::{Dialect, Machine};
use crate::program::read_back::Step;

const CHUNK: usize = 4096;

/// A stretch of a long program that is timed by itself, so that its timing is never all in memory.
#[derive(Debug, Clone)]
pub(super) struct Batch {
    /// The steps whose times it gives.
    pub own: Range<usize>,
    /// Those with the steps before and after them, over which any machine gets up to speed and stops.
    pub seen: Range<usize>,
}

impl Batch {
    const STEPS: usize = 1 << 15;
    const MARGIN: usize = 1 << 11;

    /// The one that has this step, of so many in all.
    pub fn of(step: usize, count: usize) -> Self {
        let start = step - step % Self::STEPS;
        let own = start..count.min(start + Self::STEPS);
        Self { seen: own.start.saturating_sub(Self::MARGIN)..count.min(own.end + Self::MARGIN), own }
    }

    pub fn all(count: usize) -> impl Iterator<Item = Self> {
        (0..count).step_by(Self::STEPS).map(move |step| Self::of(step, count))
    }
}

/// Moves as a controller's planner gets them.
pub(super) struct Course<'a> {
    pub machine: &'a Machine,
    pub steps: &'a [Step],
    /// One reading of each axis for each step.
    pub readings: &'a [f64],
    /// The steps after which the machine stands, and whether it waits there.
    pub stops: Vec<(usize, bool)>,
    pub modes: Modes,
}

/// What a program has told its controller about the way to move.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Modes {
    /// Millimetres by which corners may be cut; infinite for no limit, and none if it was not said.
    pub blending: Option<f64>,
    /// What the controller counts for a degree of the axis that turns; none for 1.
    pub per_degree: Option<f64>,
    /// Whether the material comes from an extruder axis.
    pub by_extruder: bool,
}

/// A stretch of a move, in the length that the controller measures that move by.
#[derive(Debug, Clone, Copy, Default)]
struct Stretch {
    length: f32,
    top_speed: f32,
    acceleration: f32,
    /// The square of the speed at its end.
    exit: f32,
}

/// The speed all along a course.
pub(super) struct Clock {
    stretches: Vec<Stretch>,
    per_step: usize,
    /// The number by which its first step is asked for.
    pub first: usize,
    /// The steps whose straight part LinuxCNC's blends leave too short to be run at speed.
    pub squeezed: Vec<usize>,
}

/// One move in the controller's own counts.
#[derive(Debug, Clone, Copy, Default)]
struct Leg {
    /// 0 if it goes nowhere.
    length: f64,
    speed: f64,
    acceleration: f64,
    /// How far each axis goes for a unit of that length.
    direction: [f64; 6],
    /// The rank of the axes that its length is measured along.
    rank: usize,
}

/// The axes in the controller's own counts.
struct Gauge<'a> {
    course: &'a Course<'a>,
    count: usize,
    scale: [f64; 6],
    acceleration: [f64; 6],
    rank: [usize; 6],
}

impl<'a> Gauge<'a> {
    fn new(course: &'a Course<'a>) -> Self {
        let (axes, dialect) = (course.machine.axes(), course.machine.dialect());
        let turns = |k: usize| axes.get(k).is_some_and(|axis| axis.turns);
        let scale = from_fn(|k| course.modes.per_degree.filter(|_| turns(k)).unwrap_or(1.0));
        Self {
            course,
            count: axes.len(),
            scale,
            acceleration: from_fn(|k| axes.get(k).map_or(1.0, |axis| axis.acceleration * scale[k])),
            rank: from_fn(|k| axes.get(k).map_or(0, |axis| dialect.feed_rank(axis.word_letter()))),
        }
    }

    /// The move with this index; an empty one before the first and after the last.
    #[inline]
    fn leg(&self, index: usize) -> Leg {
        let Some(step) = self.course.steps.get(index).filter(|step| index > 0 && step.seconds > 0.0) else {
            return Leg::default();
        };
        let (from, to) =
            self.course.readings[(index - 1) * self.count..][..2 * self.count].split_at(self.count);
        let (mut direction, mut squares) = ([0.0; 6], [0.0; 4]);
        for k in 0..self.count {
            direction[k] = (to[k] - from[k]) * self.scale[k];
            squares[self.rank[k]] += direction[k] * direction[k];
        }
        let Some(rank) = squares.iter().position(|&square| square > 0.0) else { return Leg::default() };
        // These two keep the speed of the tip through a corner, whichever axes make it.
        let dialect = self.course.machine.dialect();
        let (length, rank) = match dialect.is_for_arms() || dialect == Dialect::Sinumerik {
            true if step.speed > 0.0 => (step.length(), 0),
            true => (squares.iter().sum::<f64>().sqrt(), 1),
            false => (squares[rank].sqrt(), rank),
        };
        let (mut sluggishness, per_length) = (1e-12, 1.0 / length);
        for (share, acceleration) in direction.iter_mut().zip(self.acceleration).take(self.count) {
            *share *= per_length;
            sluggishness = larger(share.abs() / acceleration, sluggishness);
        }
        Leg {
            length,
            speed: length / f64::from(step.seconds),
            acceleration: 1.0 / sluggishness,
            direction,
            rank,
        }
    }
}

impl Stretch {
    #[inline]
    fn new(length: f64, top_speed: f64, acceleration: f64, exit: f64) -> Self {
        let [length, top_speed, acceleration, exit] =
            [length, top_speed, acceleration, exit].map(|it| it as f32);
        Self { length, top_speed, acceleration, exit }
    }

    /// What it can add to the square of the speed.
    #[inline]
    fn gain(&self) -> f32 {
        if self.acceleration.is_finite() { 2.0 * self.acceleration * self.length } else { f32::INFINITY }
    }

    /// The lengths and seconds of speeding up, of running evenly and of slowing down.
    #[inline]
    fn phases(&self, entry: f64) -> [(f64, f64); 3] {
        let [length, top, acceleration, exit] =
            [self.length, self.top_speed, self.acceleration, self.exit].map(f64::from);
        if length <= 0.0 || !acceleration.is_finite() {
            return [(0.0, 0.0), (length, if length > 0.0 { length / top } else { 0.0 }), (0.0, 0.0)];
        }
        let peak = smaller(top * top, acceleration * length + entry.midpoint(exit));
        let (top, slowness) = (peak.sqrt(), 1.0 / acceleration);
        let ramp = |end: f64| match end < peak {
            true => ((peak - end) * slowness / 2.0, (top - end.sqrt()) * slowness),
            false => (0.0, 0.0),
        };
        let (up, down) = (ramp(entry), ramp(exit));
        let even = larger(length - up.0 - down.0, 0.0);
        [up, (even, even / top), down]
    }
}

impl Clock {
    pub fn new(course: &Course) -> Self {
        let (gauge, dialect) = (Gauge::new(course), course.machine.dialect());
        let mut clock = match dialect {
            Dialect::LinuxCnc => linuxcnc::plan(&gauge),
            _ => Self { stretches: corners::plan(&gauge), per_step: 1, first: 0, squeezed: Vec::new() },
        };
        // A planner must be able to stop within the moves that it holds.
        clock.look_ahead(match dialect {
            Dialect::Marlin | Dialect::Grbl => Some(15),
            Dialect::LinuxCnc => Some(25),
            _ => None,
        });
        clock
    }

    fn look_ahead(&mut self, moves: Option<usize>) {
        let (stretches, mut held) = (&mut self.stretches, 0.0);
        let bounded = |stretch: &Stretch| f64::from(stretch.gain().min(1e9));
        for index in (1..stretches.len()).rev() {
            let next = stretches[index];
            let mut most = next.exit + next.gain();
            if let Some(moves) = moves {
                held += bounded(&next) - stretches.get(index + moves * self.per_step).map_or(0.0, bounded);
                most = most.min(larger(held, bounded(&next)) as f32);
            }
            stretches[index - 1].exit = stretches[index - 1].exit.min(most);
        }
        for index in 1..stretches.len() {
            stretches[index].exit =
                stretches[index].exit.min(stretches[index - 1].exit + stretches[index].gain());
        }
    }

    /// Visits the pieces of a step, each with its share of the step's length and its seconds.
    #[inline]
    pub fn pieces(&self, step: usize, mut visit: impl FnMut(f64, f64)) {
        let own = (step - self.first) * self.per_step..(step - self.first + 1) * self.per_step;
        let length: f64 = self.stretches[own.clone()].iter().map(|stretch| f64::from(stretch.length)).sum();
        for index in own.filter(|_| length > 0.0) {
            let phases = self.stretches[index].phases(self.stretches[index - 1].exit.into());
            phases
                .into_iter()
                .filter(|phase| phase.1 > 0.0)
                .for_each(|(way, seconds)| visit(way / length, seconds));
        }
    }

    /// The seconds that a step really takes.
    #[inline]
    pub fn seconds(&self, step: usize) -> f64 {
        let mut all = 0.0;
        self.pieces(step, |_, seconds| all += seconds);
        all
    }
}
