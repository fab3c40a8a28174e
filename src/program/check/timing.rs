//! How long a program takes, by a look-ahead planner with a trapezoid of speed for each move.
//!
//! Each axis keeps to its own acceleration. A corner is taken as fast as the axes can change their
//! speeds within the two moves beside it, and without cutting it by more than a little.

use crate::program::ReadBack;

/// Millimetres by which a corner is cut.
const CORNER_CUT: f64 = 0.05;
/// Degrees by which an axis that turns cuts a corner.
const CORNER_CUT_TURNING: f64 = 0.2;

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
    // Backwards, each step's `time` takes the square of the most speed at its end.
    let mut accelerations = vec![0.0_f32; back.len()];
    let (mut after, mut after_exit, mut halts) = (Ramp::default(), 0.0, back.halts.len());
    for index in (1..back.len()).rev() {
        let ramp = ramp(back, index, &limits);
        let stops = halts > 0 && back.halts[halts - 1].step == index;
        halts -= usize::from(stops);
        let exit = if stops {
            0.0
        } else {
            corner(&ramp, &after, &limits).min(after_exit + 2.0 * after.acceleration * after.length)
        };
        (back.steps[index].time, accelerations[index]) = (exit, ramp.acceleration as f32);
        (after, after_exit) = (ramp, exit);
    }
    let (mut clock, mut entry, mut surplus, mut halts) = (0.0, 0.0, 0.0, back.halts.iter().peekable());
    for (index, acceleration) in accelerations.into_iter().map(f64::from).enumerate() {
        let step = back.steps[index];
        let (nominal, mut exit) = (f64::from(step.seconds), 0.0);
        if acceleration > 0.0 {
            let length = if step.speed > 0.0 { step.length() } else { widest_step(back, index) };
            exit = step.time.min(entry + 2.0 * acceleration * length);
            let seconds = trapezoid(length, length / nominal, acceleration, entry, exit);
            surplus += f64::from(step.bead * step.speed) * (seconds - nominal);
            clock += seconds;
        }
        (back.steps[index].time, entry) = (clock, exit);
        clock += halts.next_if(|halt| halt.step == index).map_or(0.0, |halt| halt.seconds());
    }
    surplus
}

fn widest_step(back: &ReadBack, index: usize) -> f64 {
    back.axes(index).iter().zip(back.axes(index - 1)).map(|(to, from)| (to - from).abs()).fold(0.0, f64::max)
}

#[inline]
fn ramp(back: &ReadBack, index: usize, limits: &[(f64, f64)]) -> Ramp {
    let (step, from, to) = (&back.steps[index], back.axes(index - 1), back.axes(index));
    let length = if step.speed > 0.0 { step.length() } else { widest_step(back, index) };
    if length <= 0.0 || step.seconds <= 0.0 {
        return Ramp::default();
    }
    let (mut direction, mut sluggishness, per_length) = ([0.0; 6], 1e-12_f64, 1.0 / length);
    for (k, &(inverse_acceleration, _)) in limits.iter().enumerate() {
        direction[k] = (to[k] - from[k]) * per_length;
        sluggishness = sluggishness.max(direction[k].abs() * inverse_acceleration);
    }
    let speed = length / f64::from(step.seconds);
    Ramp { length, speed, acceleration: 1.0 / sluggishness, on_the_spot: step.speed == 0.0, direction }
}

/// The square of the most speed from one move into the next.
#[inline]
fn corner(before: &Ramp, after: &Ramp, limits: &[(f64, f64)]) -> f64 {
    let room = before.length.min(after.length);
    if before.on_the_spot || after.on_the_spot || room == 0.0 {
        return 0.0;
    }
    let (mut strain, per_room) = (0.0_f64, 1.0 / room);
    for (k, &(inverse_acceleration, per_cut)) in limits.iter().enumerate() {
        let change = (after.direction[k] - before.direction[k]).abs();
        strain = strain.max(change * inverse_acceleration * per_room.max(change * per_cut));
    }
    before.speed.min(after.speed).powi(2).min(1.0 / strain)
}

/// The seconds for a move, given the squares of its speeds at both ends.
#[inline]
fn trapezoid(length: f64, speed: f64, acceleration: f64, entry: f64, exit: f64) -> f64 {
    let peak = (speed * speed).min(acceleration * length + entry.midpoint(exit));
    let (top, ramps) = (peak.sqrt(), (2.0 * peak - entry - exit) / (2.0 * acceleration));
    (2.0 * top - entry.sqrt() - exit.sqrt()) / acceleration + (length - ramps) / top
}
