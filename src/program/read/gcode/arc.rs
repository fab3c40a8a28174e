//! G2 and G3, as the chords that a controller makes of them.

use std::array::from_fn;
use std::f64::consts::TAU;

use super::block::Block;
use super::motion::{Carriage, Counts};
use crate::geometry::Vector2;

/// Radians in one chord, which is then 0.01% shorter than its arc.
const WIDEST_CHORD: f64 = 0.05;
/// Millimetres by which an arc's end may miss its circle.
const END_OFF_CIRCLE: f64 = 0.05;
const MOST_TURNS: f64 = 1000.0;

/// The ends of an arc's chords. Every axis outside its plane moves evenly.
pub(super) fn chords(
    block: &Block,
    carriage: &Carriage,
    from: Counts,
    to: Counts,
    plane: [u8; 2],
    clockwise: bool,
    unit: f64,
) -> Result<Vec<Counts>, &'static str> {
    let [Some(u), Some(v)] = plane.map(|letter| carriage.letters.iter().position(|&own| own == letter))
    else {
        return Err("this machine has no axes for an arc in this plane");
    };
    let chord = Vector2::new(to[u] - from[u], to[v] - from[v]);
    let offsets = plane.map(|letter| block.get(letter - b'X' + b'I'));
    let centre = match (block.get(b'R'), offsets) {
        (Some(radius), _) => centre_from_radius(chord, radius * unit, clockwise)?,
        (None, [None, None]) => return Err("the arc has neither a centre nor a radius"),
        (None, offsets) => Vector2::from(offsets.map(|offset| offset.unwrap_or(0.0) * unit)),
    };
    let (start, end) = (-centre, chord - centre);
    if (start.norm() - end.norm()).abs() > END_OFF_CIRCLE.max(0.001 * start.norm()) {
        return Err("the arc's end does not lie on its circle");
    }
    let sense = if clockwise { -1.0 } else { 1.0 };
    let short = (sense * start.perp(&end).atan2(start.dot(&end))).rem_euclid(TAU);
    let turns = block.get(b'P').unwrap_or(1.0).clamp(1.0, MOST_TURNS).floor() - 1.0;
    let angle = if chord.norm() < 1e-9 { TAU } else { short } + TAU * turns;
    let count = (angle / WIDEST_CHORD).ceil().max(1.0) as usize;
    let point = |index: usize| {
        let share = index as f64 / count as f64;
        let (sin, cos) = (sense * angle * share).sin_cos();
        let mut at: Counts = from_fn(|k| from[k] + (to[k] - from[k]) * share);
        at[u] = from[u] + centre.x + start.x * cos - start.y * sin;
        at[v] = from[v] + centre.y + start.x * sin + start.y * cos;
        at
    };
    Ok((1..count).map(point).chain([to]).collect())
}

/// The centre, from the arc's start. A negative radius asks for the longer arc.
fn centre_from_radius(chord: Vector2, radius: f64, clockwise: bool) -> Result<Vector2, &'static str> {
    let half = chord.norm() / 2.0;
    if half == 0.0 || half > radius.abs() + END_OFF_CIRCLE {
        return Err("no arc of this radius joins these ends");
    }
    let side = if clockwise == (radius > 0.0) { -1.0 } else { 1.0 };
    let rise = side * (radius * radius - half * half).max(0.0).sqrt();
    Ok(chord / 2.0 + Vector2::new(-chord.y, chord.x) * (rise / (2.0 * half)))
}
