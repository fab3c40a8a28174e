//! Which way a nozzle faces, in degrees from +X towards +Y that count laps.

use super::Move;
use crate::geometry::{Vector, nearest_lap};

/// A move that is shorter than this in plan, in mm, has no direction.
const LEAST_RUN: f64 = 1e-4;

/// The direction in plan of the move to each row, in degrees that count laps. Travel, and a move
/// straight up or down, take the direction of the next bead.
pub(crate) fn directions(moves: &[Move]) -> Vec<f64> {
    let mut directions = vec![f64::NAN; moves.len()];
    let mut last = 0.0_f64;
    for (pair, direction) in moves.windows(2).zip(&mut directions[1..]) {
        let run = (pair[1].tip - pair[0].tip).xy();
        if pair[1].prints() && run.norm_squared() > LEAST_RUN * LEAST_RUN {
            last = nearest_lap(run.y.atan2(run.x).to_degrees(), last);
            *direction = last;
        }
    }
    for direction in directions.iter_mut().rev() {
        if direction.is_nan() {
            *direction = last;
        }
        last = *direction;
    }
    directions
}

/// The heading that a direction lies above, in the lap of an earlier one; that one if it is upright.
pub(crate) fn heading_of(direction: Vector, before: f64) -> f64 {
    let is_upright = direction.xy().norm() <= LEAST_RUN * direction.norm();
    if is_upright { before } else { nearest_lap(direction.y.atan2(direction.x).to_degrees(), before) }
}

/// The unit vector square to a nozzle's axis that lies above a heading, or else nearest to `before`.
pub(crate) fn facing(axis: Vector, heading: Option<f64>, before: Vector) -> Vector {
    let ahead = heading.map(|heading| {
        let (sin, cos) = heading.to_radians().sin_cos();
        Vector::new(-sin, cos, 0.0).cross(&axis)
    });
    let choices = ahead.into_iter().chain([before, Vector::y(), Vector::z()]);
    choices.filter_map(|v| (v - axis * axis.dot(&v)).try_normalize(1e-6)).next().unwrap_or(before)
}
