//! How long a program takes, by a look-ahead planner with a trapezoid of speed for each move.
//!
//! Each axis keeps to its own acceleration. A corner is taken as fast as the axes can change their
//! speeds within the two moves beside it, and without cutting it by more than a little.

use rayon::prelude::*;

use crate::geometry::{larger, smaller};
use crate::program::ReadBack;

/// Millimetres by which a corner is cut.
const CORNER_CUT: f64 = 0.05;
/// Degrees by which an axis that turns cuts a corner.
const CORNER_CUT_TURNING: f64 = 0.2;
const CHUNK: usize = 4096;

/// One move for the planner. Its length is the tip's, or for a turn on the spot the axis's.
#[derive(Clone, Copy, Default)]
struct Ramp {
    length: f64,
    speed: f64,
    acceleration: f64,
    on_the_spot: bool,
    /// How far each axis goes for a unit of that length.
    direction: [f64; 6],
}

/// Sets each step's time of arrival. Returns the mm³ more that a flow at a steady rate would give
/// while the machine is below its programmed speed.
pub(super) fn run_clock(back: &mut ReadBack) -> f64 {
    let axes = back.machine.axes().iter().filter(|axis| !axis.tangential);
    let limits: Vec<_> = axes
        .map(|axis| {
            (1.0 / axis.acceleration, 0.125 / if axis.turns { CORNER_CUT_TURNING } else { CORNER_CUT })
        })
        .collect();
    // The square of the most speed at each step's end, and what the step can add to that square.
    let (mut exits, mut gains) = (vec![0.0; back.len()], vec![0.0; back.len()]);
    let chunks = exits.par_chunks_mut(CHUNK).zip(gains.par_chunks_mut(CHUNK));
    chunks.enumerate().for_each(|(chunk, (exits, gains))| {
        let mut own = ramp(back, chunk * CHUNK, &limits);
        for (index, (exit, gain)) in (chunk * CHUNK..).zip(exits.iter_mut().zip(gains)) {
            let after = ramp(back, index + 1, &limits);
            (*exit, *gain) = (corner(&own, &after, &limits), 2.0 * own.acceleration * own.length);
            own = after;
        }
    });
    back.halts.iter().for_each(|halt| exits[halt.step] = 0.0);
    for index in (1..exits.len()).rev() {
        exits[index - 1] = smaller(exits[index - 1], exits[index] + gains[index]);
    }
    for index in 1..exits.len() {
        exits[index] = smaller(exits[index], exits[index - 1] + gains[index]);
    }
    let mut durations = gains;
    durations.par_iter_mut().enumerate().filter(|(_, gain)| **gain > 0.0).for_each(|(index, gain)| {
        *gain = trapezoid(
            back.steps[index].seconds.into(),
            length(back, index),
            *gain,
            exits[index - 1],
            exits[index],
        );
    });
    let (mut clock, mut surplus, mut halts) = (0.0, 0.0, back.halts.iter().peekable());
    for (index, (step, seconds)) in back.steps.iter_mut().zip(durations).enumerate() {
        surplus += f64::from(step.bead * step.speed) * (seconds - f64::from(step.seconds));
        step.time = clock + seconds;
        clock = step.time + halts.next_if(|halt| halt.step == index).map_or(0.0, |halt| halt.seconds());
    }
    surplus
}

#[inline]
fn length(back: &ReadBack, index: usize) -> f64 {
    if back.steps[index].speed > 0.0 { back.steps[index].length() } else { widest_step(back, index) }
}

fn widest_step(back: &ReadBack, index: usize) -> f64 {
    back.axes(index).iter().zip(back.axes(index - 1)).map(|(to, from)| (to - from).abs()).fold(0.0, f64::max)
}

#[inline]
fn ramp(back: &ReadBack, index: usize, limits: &[(f64, f64)]) -> Ramp {
    let Some(step) = back.steps.get(index).filter(|_| index > 0) else { return Ramp::default() };
    let (from, to, length) = (back.axes(index - 1), back.axes(index), length(back, index));
    if length <= 0.0 || step.seconds <= 0.0 {
        return Ramp::default();
    }
    let (mut direction, mut sluggishness, per_length) = ([0.0; 6], 1e-12_f64, 1.0 / length);
    for (k, &(inverse_acceleration, _)) in limits.iter().enumerate() {
        direction[k] = (to[k] - from[k]) * per_length;
        sluggishness = larger(direction[k].abs() * inverse_acceleration, sluggishness);
    }
    let speed = length / f64::from(step.seconds);
    Ramp { length, speed, acceleration: 1.0 / sluggishness, on_the_spot: step.speed == 0.0, direction }
}

/// The square of the most speed from one move into the next.
#[inline]
fn corner(before: &Ramp, after: &Ramp, limits: &[(f64, f64)]) -> f64 {
    let room = smaller(before.length, after.length);
    if before.on_the_spot || after.on_the_spot || room == 0.0 {
        return 0.0;
    }
    let (mut strain, per_room) = (0.0_f64, 1.0 / room);
    for (k, &(inverse_acceleration, per_cut)) in limits.iter().enumerate() {
        let change = (after.direction[k] - before.direction[k]).abs();
        strain = larger(change * inverse_acceleration * larger(change * per_cut, per_room), strain);
    }
    smaller(smaller(before.speed, after.speed).powi(2), 1.0 / strain)
}

/// The seconds for a move that would take `nominal` at full speed. Its `gain`, `entry` and `exit`
/// are squares of speeds.
#[inline]
fn trapezoid(nominal: f64, length: f64, gain: f64, entry: f64, exit: f64) -> f64 {
    let (speed, acceleration) = (length / nominal, gain / (2.0 * length));
    let peak = (speed * speed).min(acceleration * length + entry.midpoint(exit));
    let (top, ramps) = (peak.sqrt(), (2.0 * peak - entry - exit) / (2.0 * acceleration));
    (2.0 * top - entry.sqrt() - exit.sqrt()) / acceleration + (length - ramps) / top
}
