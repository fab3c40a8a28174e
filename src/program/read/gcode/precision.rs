//! What becomes of a turn that piles up in the controller's own count.

use std::f64::consts::TAU;

use super::Controller;
use crate::Level;
use crate::decimal::Decimal;
use crate::machine::{CLEARANCE, Dialect, NOZZLE, TURN};

/// Millimetres on the part that count as a step where the profile gives none.
const ASSUMED_STEP: f64 = 0.01;

impl Controller<'_, '_> {
    #[inline]
    pub(super) fn watch_turning_axis(&mut self) {
        let k = self.turning_axis();
        let held = (self.carriage.at[k] + self.carriage.carried[k]).abs();
        if held <= self.carriage.greatest.0 {
            return;
        }
        self.carriage.greatest = (held, self.recorder.source.at.line);
        let axis = &self.recorder.machine.axes()[k];
        if self.dialect == Dialect::Marlin && self.soft_limits && axis.max.is_none() && held > self.turn(k) {
            let message = format_args!(
                "Marlin's software endstops may clamp {} silently: send M211 S0 first",
                axis.letter
            );
            self.recorder.warn("soft-limits", message);
            self.soft_limits = false;
        }
    }

    /// Marlin's M211. With the endstops on, any move also clamps an axis that stands beyond them.
    pub(super) fn set_soft_limits(&mut self, on: bool) {
        self.soft_limits = on;
        let k = self.turning_axis();
        let Some(axis) = self.recorder.machine.axes().get(k).filter(|axis| on && axis.max.is_none()) else {
            return;
        };
        let turns = (self.carriage.at[k] + self.carriage.carried[k]).abs() / self.turn(k);
        if turns > 1.0 {
            let message = format_args!(
                "with the software endstops on, the next move turns {} back by up to {} turns: home it before M211 S1",
                axis.letter,
                Decimal(turns, 1)
            );
            self.recorder.warn("soft-limits", message);
        }
    }

    #[inline]
    fn turning_axis(&self) -> usize {
        if self.recorder.profile.rotary.is_some() { TURN } else { NOZZLE }
    }

    /// Reports a turn that has piled up past what a 32-bit float tells apart.
    pub(super) fn report_precision(&mut self) {
        let (k, (held, line)) = (self.turning_axis(), self.carriage.greatest);
        let (machine, back) = (self.recorder.machine, &self.recorder.back);
        if !self.dialect.is_single_precision() || held == 0.0 || k != TURN {
            return;
        }
        let radii =
            (0..back.len()).map(|step| machine.axes()[CLEARANCE].coordinate(back.axes(step)[CLEARANCE]));
        let circle = TAU * radii.fold(0.0, f64::max);
        let spacing = f64::from((held as f32).next_up() - held as f32) / self.turn(k) * circle;
        let step = machine.axes()[k].steps_per_turn.map_or(ASSUMED_STEP, |steps| circle / steps);
        let reading = std::mem::replace(&mut self.recorder.source.at.line, line);
        self.recorder.stray("the controller's 32-bit position", spacing / 2.0);
        if spacing > step {
            let message = format!(
                "the turn piles up to {}, where the controller's 32-bit position is only good to {} mm on the part, \
                 more than a step of {} mm: give the turn axis a reset if the firmware is built for one, or divide the job",
                Decimal(held, 0),
                Decimal(spacing, 4),
                Decimal(step, 4)
            );
            self.recorder.add(
                self.recorder.finding(Level::Warning, "position-precision", message).measured(spacing, step),
            );
        }
        self.recorder.source.at.line = reading;
    }
}
