//! How fast the controllers that look ahead along all axes take a corner.

use std::f64::consts::SQRT_2;

use rayon::prelude::*;

use super::{CHUNK, Gauge, Leg, Stretch};
use crate::geometry::{larger, smaller};
use crate::machine::Dialect;

/// Millimetres by which a corner is cut, unless the program says.
const CORNER_CUT: f64 = 0.05;
/// Degrees by which an axis that turns cuts a corner.
const CORNER_CUT_TURNING: f64 = 0.2;

#[derive(Clone, Copy)]
enum Rule {
    /// Marlin and GRBL: as on an arc that misses the corner by this much.
    Deviation(f64),
    /// Klipper: likewise, on the arc that gives a square corner this speed.
    SquareCorner(f64),
    /// RepRapFirmware: no axis's speed jumps by more than this.
    Jump(f64),
    /// Sinumerik and the robots: each axis cuts the corner by no more than one over eight times this.
    Rounding([f64; 6]),
}

/// One stretch for each step.
pub(super) fn plan(gauge: &Gauge) -> Vec<Stretch> {
    let (course, rule) = (gauge.course, Rule::of(gauge));
    let mut stretches = vec![Stretch::default(); course.steps.len()];
    stretches.par_chunks_mut(CHUNK).enumerate().for_each(|(chunk, stretches)| {
        let mut own = gauge.leg(chunk * CHUNK);
        for (index, stretch) in (chunk * CHUNK..).zip(stretches) {
            let after = gauge.leg(index + 1);
            *stretch =
                Stretch::new(own.length, own.speed, own.acceleration, rule.corner(&own, &after, gauge));
            own = after;
        }
    });
    course.stops.iter().for_each(|&(step, _)| stretches[step].exit = 0.0);
    stretches
}

impl Rule {
    /// With the firmware's own defaults where the profile says nothing.
    fn of(gauge: &Gauge) -> Self {
        let machine = gauge.course.machine;
        let firmware = machine.profile().firmware.as_ref();
        let (deviation, speed) =
            (firmware.and_then(|it| it.junction_deviation), firmware.and_then(|it| it.corner_speed));
        match machine.dialect() {
            Dialect::Marlin => Self::Deviation(deviation.unwrap_or(0.013)),
            Dialect::Grbl => Self::Deviation(deviation.unwrap_or(0.01)),
            Dialect::Klipper => Self::SquareCorner(speed.unwrap_or(5.0)),
            Dialect::RepRapFirmware => Self::Jump(speed.unwrap_or(15.0)),
            _ => Self::Rounding(std::array::from_fn(|k| {
                let turns = machine.axes().get(k).is_some_and(|axis| axis.turns);
                let straight = gauge.course.modes.blending.unwrap_or(CORNER_CUT);
                0.125 / if turns { CORNER_CUT_TURNING * gauge.scale[k] } else { straight }
            })),
        }
    }

    /// The square of the most speed from one move into the next.
    #[inline]
    fn corner(&self, before: &Leg, after: &Leg, gauge: &Gauge) -> f64 {
        let room = smaller(before.length, after.length);
        let stops_to_turn = matches!(self, Self::Rounding(_) | Self::SquareCorner(_));
        if room == 0.0 || (stops_to_turn && before.rank + after.rank > 0) {
            return 0.0;
        }
        let changes = (0..gauge.count).map(|k| (k, (after.direction[k] - before.direction[k]).abs()));
        let most = match *self {
            Self::Deviation(deviation) => {
                on_arc(before, after, gauge, |acceleration| acceleration * deviation)
            }
            Self::SquareCorner(speed) => on_arc(before, after, gauge, |_| speed * speed * (SQRT_2 - 1.0)),
            Self::Jump(jump) => (jump / changes.fold(0.0, |most, (_, change)| larger(most, change))).powi(2),
            Self::Rounding(per_cut) => {
                let strain = |(k, change): (usize, f64)| {
                    change / gauge.acceleration[k] * larger(change * per_cut[k], 1.0 / room)
                };
                1.0 / changes.map(strain).fold(0.0, larger)
            }
        };
        smaller(smaller(before.speed, after.speed).powi(2), most)
    }
}

/// The square of the speed on the arc that touches both moves. `grip` turns the acceleration across the
/// corner into that times the deviation. The arc may take no more than half of either move.
#[inline]
fn on_arc(before: &Leg, after: &Leg, gauge: &Gauge, grip: impl Fn(f64) -> f64) -> f64 {
    let [from, to] =
        [before, after].map(|leg| nalgebra::Vector4::from_fn(|k, _| leg.direction[k]).normalize());
    let change = to - from;
    let chord = change.norm();
    if chord < 1e-6 {
        return f64::INFINITY;
    }
    let acceleration = chord / (0..4).map(|k| change[k].abs() / gauge.acceleration[k]).fold(0.0, larger);
    let cos_half = larger(1.0 - chord * chord / 4.0, 0.0).sqrt();
    let within_moves = acceleration * smaller(before.length, after.length) * cos_half / chord;
    smaller(grip(acceleration) * cos_half / (1.0 - cos_half), within_moves)
}
