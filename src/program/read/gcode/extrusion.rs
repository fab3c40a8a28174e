//! What an extruder axis lays, once retractions are made good, and what its firmware refuses.

use std::f64::consts::FRAC_PI_4;

use super::Controller;
use super::motion::{Counts, EXTRUDER};
use crate::decimal::Decimal;
use crate::machine::Dialect;
use crate::program::read::recorder::Stage;

/// The degrees Celsius below which a printer's firmware will not extrude.
const COLDEST_EXTRUSION: f64 = 170.0;
/// Millimetres of filament in one move past which Marlin drops it.
const MARLIN_LONGEST_EXTRUSION: f64 = 200.0;
/// Millimetres of filament past which Klipper refuses a move of nothing else.
const KLIPPER_LONGEST_EXTRUSION: f64 = 50.0;

impl Controller<'_, '_> {
    /// The mm³ that a move lays once any retraction is made good, and the least seconds for it.
    #[inline]
    pub(super) fn extrude(&mut self, steps: &Counts) -> (f64, f64) {
        let fed = steps[EXTRUDER];
        let Some(extruder) = self.recorder.profile.extruder.as_ref().filter(|_| fed != 0.0) else {
            return (0.0, 0.0);
        };
        let alone =
            (0..EXTRUDER).all(|k| steps[k] == 0.0 || self.dialect.feed_rank(self.carriage.letters[k]) > 0);
        let longest = match self.dialect {
            Dialect::Marlin => MARLIN_LONGEST_EXTRUSION,
            Dialect::Klipper if alone => KLIPPER_LONGEST_EXTRUSION,
            _ => f64::INFINITY,
        };
        if fed.abs() > longest {
            let fed = Decimal(fed.abs(), 1);
            self.recorder.bad_line(format_args!(
                "{fed} mm of filament in one move are more than the firmware's {longest}"
            ));
        }
        if self.temperature < COLDEST_EXTRUSION && !std::mem::replace(&mut self.extrudes_cold, true) {
            let message = "the nozzle has not been heated to 170 °C, below which the firmware does not extrude: \
                           heat it first, or allow cold extrusion";
            self.recorder.warn("cold-extrusion", message);
        }
        // What is left of a returned retraction is rounding, far below the last digit.
        let laid = Some(fed - self.carriage.retracted).filter(|&laid| laid > 1e-7).unwrap_or(0.0);
        self.carriage.retracted = (self.carriage.retracted - fed).max(0.0);
        (laid * self.filament_area(), fed.abs() / extruder.speed)
    }

    #[inline]
    fn filament_area(&self) -> f64 {
        let own = self.recorder.profile.extruder.as_ref().map(|extruder| extruder.filament_diameter);
        FRAC_PI_4 * self.recorder.facts.filament_diameter.or(own).unwrap_or(0.0).powi(2)
    }

    /// What Dauber's approach pushes out is priming, and no part of the work.
    pub(super) fn extrude_standing(&mut self, volume: f64, seconds: f64) {
        let (drawn_back, lays) =
            (self.carriage.retracted * self.filament_area(), self.recorder.stage != Stage::Approach);
        let halt = self.recorder.halt();
        halt.drawn_back = halt.drawn_back.max(drawn_back);
        if volume > 0.0 && lays {
            (halt.wet, halt.volume) = (halt.wet + seconds, halt.volume + volume);
        } else {
            halt.retracting += seconds;
        }
    }
}
