//! How a coordinate becomes a number in the program: the unit, the digits, and the count of a turn.

use std::f64::consts::TAU;

use super::ProgramSettings;
use super::setup::{Setup, radius};
use crate::decimal::POWERS_OF_TEN;
use crate::error::{ensure, error};
use crate::machine::firmware::Build;
use crate::machine::profile::{Axis, Units};
use crate::machine::{Dialect, Kinematics, MM_PER_INCH, Machine, TURN};
use crate::toolpath::{Move, Role, Toolpath};
use crate::{Finding, Report, Result};

/// The most millimetres on the part that a turn's last digit may stand for.
const COARSEST_DIGIT: f64 = 0.002;

/// How a reading in millimetres or degrees becomes a word of the program.
#[derive(Debug, Clone, Copy)]
pub(super) struct Scale {
    pub per_reading: f64,
    pub decimals: usize,
    /// The motor's steps in a unit of the word, if the word must be a whole number of them.
    pub steps: Option<f64>,
}

impl Scale {
    pub const PLAIN: Self = Self { per_reading: 1.0, decimals: 3, steps: None };

    /// The nearest word that can be written.
    #[inline]
    pub fn snap(&self, word: f64) -> f64 {
        rounded(self.steps.map_or(word, |steps| (word * steps).round() / steps), self.decimals)
    }
}

impl Setup<'_> {
    /// Whether an axis that carries the nozzle is left out of F while the others move.
    pub fn has_axis_outside_feed(&self) -> bool {
        self.worded_axes().iter().take(3).any(|axis| self.machine.dialect().feed_rank(axis.word_letter()) > 0)
    }

    /// Marlin times such a move by the steps of its straight part, which may be very few.
    pub fn counts_steps(&self) -> bool {
        self.machine.dialect() == Dialect::Marlin && self.has_axis_outside_feed()
    }

    pub(super) fn scale(&self, axis: &Axis) -> Scale {
        if !axis.turns {
            let unit = if axis.counts_as_straight() { self.unit } else { 1.0 };
            let steps = self.counts_steps().then(|| axis.marlin_steps() * unit);
            let decimals = if unit == 1.0 { 3 } else { 5 } + if steps.is_some() { 3 } else { 0 };
            return Scale { per_reading: 1.0 / unit, decimals, steps };
        }
        let turn = if self.kinematics == Kinematics::Rotary { TAU * self.top.max(1.0) } else { 360.0 };
        // A whole turn must be exact in the last digit, or resets would pile up their rounding.
        let enough = |decimals: &usize| {
            let digits = self.units_per_turn * 10f64.powi(*decimals as i32);
            turn / digits <= COARSEST_DIGIT && (digits - digits.round()).abs() < 1e-4
        };
        Scale {
            per_reading: self.units_per_turn / 360.0,
            decimals: (3..9).find(enough).unwrap_or(9),
            steps: None,
        }
    }

    pub(super) fn report_turn(&self, report: &mut Report) {
        if self.counts_steps()
            && self.worded_axes().iter().any(|axis| !axis.turns && axis.steps_per_mm.is_none())
        {
            let message = "Marlin times a turn by the steps that the straight axes make, and the program takes those of a \
                           usual build, 80 for a millimetre and 400 on Z: give each straight axis its steps_per_mm";
            report.add(Finding::warning("steps-assumed", message));
        }
        let Some((TURN, axis)) = self.turning_axis() else { return };
        report.set("units_per_turn", self.units_per_turn, "");
        if let Some(steps) = axis.steps_per_turn {
            report.set("steps_per_unit", steps / self.units_per_turn, "");
            report.set("step_resolution", TAU * substrate_radius(self.toolpath) / steps, "mm");
        }
    }
}

/// Millimetres in the program's unit of length. A Marlin that ignores G20 would print 25.4 times too small.
pub(super) fn unit_of_length(machine: &Machine, report: &mut Report) -> f64 {
    let profile = machine.profile();
    if profile.units == Units::Millimetres {
        return 1.0;
    }
    if profile.dialect != Dialect::Marlin || profile.lists(Build::Inches) {
        return MM_PER_INCH;
    }
    let message = "the program is in millimetres, and so must its header and footer be, since a usual Marlin has no \
                   inches: set units to mm, or list INCH_MODE_SUPPORT among the firmware's options if it is built in";
    report.add(Finding::warning("firmware-option", message).about(Build::Inches.named().0));
    1.0
}

/// The number that is left when a value is written with this many decimals.
#[inline]
pub(super) fn rounded(value: f64, decimals: usize) -> f64 {
    let count = value * POWERS_OF_TEN[decimals];
    // As `f64::round`, which is a library call on the oldest x64.
    let whole =
        if count.abs() < 1e15 { (count + 0.5_f64.next_down().copysign(count)) as i64 as f64 } else { count };
    whole / POWERS_OF_TEN[decimals]
}

/// A setting as the program's header states it, to six decimals.
///
/// Inlined, it is also run ahead on the unset half of an `Option`, which Valgrind reports.
#[inline(never)]
pub(super) fn as_in_header(value: f64) -> f64 {
    rounded(value, 6)
}

pub(super) fn units_per_turn(
    toolpath: &Toolpath,
    machine: &Machine,
    settings: &ProgramSettings,
    unit: f64,
) -> Result<f64> {
    let axis = machine.axes().iter().find(|axis| axis.turns);
    let in_inches = machine.profile().units == Units::Inches && axis.is_some_and(Axis::counts_as_straight);
    let (own, per_own) = (
        axis.and_then(|axis| axis.units_per_turn).unwrap_or(360.0),
        if in_inches { MM_PER_INCH / unit } else { 1.0 },
    );
    let text = settings.units_per_turn.trim();
    let units = match text.to_lowercase().as_str() {
        "" | "auto" => return Ok(as_in_header(own * per_own)),
        "circumference" => rounded(TAU * substrate_radius(toolpath) / unit, 3),
        number => {
            per_own
                * number.parse::<f64>().map_err(|_| {
                    error!(
                        Setting,
                        "units_per_turn is \"{text}\", but must be a number, circumference or empty"
                    )
                })?
        }
    };
    ensure!(
        machine.kinematics() == Kinematics::Rotary && (units == 360.0 || !machine.axes()[TURN].wrapped),
        Setting,
        "units_per_turn is set, but {} has no rotary axis that can count that way: leave it empty",
        machine.name()
    );
    ensure!(
        (0.001..=1e6).contains(&units),
        Setting,
        "units_per_turn comes to {units}, but must be from 0.001 to 1000000"
    );
    Ok(as_in_header(units))
}

/// The mean radius of what the first layer is laid on, or of the tip if nothing is laid.
fn substrate_radius(toolpath: &Toolpath) -> f64 {
    let first = toolpath.moves().iter().find(|step| step.prints()).map(|step| step.layer);
    let counts = |step: &Move| {
        first.is_none_or(|layer| step.prints() && step.layer == layer && step.role != Role::Link)
    };
    let rows = toolpath.moves().iter().filter(|step| counts(step));
    let (sum, count) = rows.fold((0.0, 0.0), |(sum, count), step| (sum + radius(step.tip), count + 1.0));
    let tip = if count > 0.0 { sum / count } else { radius(toolpath.moves()[0].tip) };
    tip - if first.is_some() { toolpath.process().standoff } else { 0.0 }
}
