//! What is really laid, at the speeds at which the controller really moves.

use std::ops::Range;

use super::timing::Timing;
use crate::decimal::Decimal;
use crate::laid::{PartSettings, check_part};
use crate::program::clock::windows::{Load, Slider, WIDTHS, Window};
use crate::program::read::Reading;
use crate::program::read_back::{NO_ROW, Step};
use crate::toolpath::{Move, Role, Toolpath};
use crate::{Context, Finding, Level, Report, Result};

/// The shares by which a window, and the whole job, may miss its material.
const ALLOWED: f64 = 0.05;
const ALLOWED_IN_ALL: f64 = 0.03;
/// A speed that is advised leaves this share.
const ADVISED: f64 = 0.035;
const MOST_PLACES: usize = 5000;

/// The worst shares by which windows miss their material, and what all the beads add up to.
#[derive(Default)]
struct Verdict {
    /// Where a bead starts or ends, and along the rest of it.
    at_ends: f64,
    along: f64,
    /// A step in each stretch that is past the limit.
    steps: Vec<usize>,
    laid: f64,
    meant: f64,
}

/// A program as it was read and timed. `meant` has the toolpath's mm³ for each step of the work; if it
/// is empty, what the program asks for is what is meant.
pub(super) struct Run<'a> {
    pub reading: &'a Reading,
    pub timing: Timing,
    pub bead_width: f64,
    pub meant: &'a [f32],
}

impl Run<'_> {
    /// Reports `flow_error`, and says whether the part suffers from it.
    pub fn judge(&mut self, report: &mut Report) -> bool {
        let (back, mut verdict) = (&self.reading.read_back, Verdict::default());
        let work = back.work.clone().unwrap_or(0..back.len());
        // A bead goes on after a turn on the spot.
        let (parts, mut first) = (|step: &Step| step.role == Role::Travel && step.speed > 0.0, work.start);
        for bead in back.steps[work.clone()].split(parts) {
            if bead.iter().any(|step| step.bead > 0.0) {
                self.add_bead(first..first + bead.len(), work.start, &mut verdict);
            }
            first += bead.len() + 1;
        }
        if verdict.meant == 0.0 {
            return false;
        }
        report.set("flow_error", 100.0 * verdict.worst().abs(), "%");
        let suffers = verdict.along.abs() > ALLOWED || verdict.in_all().abs() > ALLOWED_IN_ALL;
        if suffers || verdict.worst().abs() > ALLOWED {
            let stride = verdict.steps.len().div_ceil(MOST_PLACES).max(1);
            let places = verdict.steps.iter().step_by(stride).map(|&step| back.tip(step));
            let message = format!("{}: {}", verdict.told(), self.remedy(&verdict));
            let finding =
                Finding::new(if suffers { Level::Warning } else { Level::Note }, "flow-error", message);
            report.add(finding.at(places).measured(100.0 * verdict.worst().abs(), 100.0 * ALLOWED));
        }
        suffers
    }

    fn add_bead(&mut self, bead: Range<usize>, work: usize, verdict: &mut Verdict) {
        let (back, span) = (&self.reading.read_back, WIDTHS * self.bead_width);
        let length: f64 = back.steps[bead.clone()].iter().map(Step::length).sum();
        let Verdict { at_ends, along, steps, laid, meant } = verdict;
        let mut slider = Slider::new(self.bead_width, |window: Window| {
            let is_at_an_end = window.start < span / 2.0 || window.start > length - 1.5 * span;
            let (worst, error) =
                (if is_at_an_end { &mut *at_ends } else { &mut *along }, window.error * window.share);
            if error.abs() > worst.abs() {
                *worst = error;
            }
            if window.error.abs() > ALLOWED && steps.last().is_none_or(|last| last < window.steps.start()) {
                steps.push(if window.start == 0.0 {
                    bead.start.saturating_sub(1)
                } else {
                    *window.steps.end()
                });
            }
        });
        let mut halts = back.halts.cursor(bead.start.saturating_sub(1));
        for index in bead.start..=bead.end {
            if let Some(halt) = halts.next_at(index.wrapping_sub(1)).first().filter(|halt| halt.spilt > 0.0) {
                slider.add(index.min(bead.end - 1), Load { length: 0.0, meant: 0.0, laid: halt.spilt });
                *laid += halt.spilt;
            }
            let Some(step) = back.steps[..bead.end].get(index).filter(|step| step.speed > 0.0) else {
                continue;
            };
            let asked = f64::from(step.bead) * step.length();
            let load = Load {
                length: step.length(),
                laid: asked,
                meant: self.meant.get(index - work).map_or(asked, |&it| it.into()),
            };
            match self.reading.facts.modes.by_extruder {
                true => slider.add(index, load),
                false => {
                    slider.pump(self.timing.clock(self.reading, index), index, load, step.seconds.into())
                }
            }
            (*laid, *meant) = (*laid + self.laid_along(index), *meant + load.meant);
        }
        slider.cut();
    }

    /// The mm³ that a step really gets.
    #[inline]
    fn laid_along(&mut self, index: usize) -> f64 {
        let step = &self.reading.read_back.steps[index];
        let seconds = if self.reading.facts.modes.by_extruder {
            step.seconds.into()
        } else {
            self.timing.clock(self.reading, index).seconds(index)
        };
        f64::from(step.bead) * f64::from(step.speed) * seconds
    }

    /// What is lost to speeding up and slowing down goes with the square of the speed.
    fn remedy(&self, verdict: &Verdict) -> String {
        let profile = self.reading.read_back.machine.profile();
        let flow = profile.flow.as_ref().filter(|_| !self.reading.facts.modes.by_extruder);
        let excess = verdict.worst().abs().max(verdict.in_all().abs() * ALLOWED / ALLOWED_IN_ALL);
        let slower = format!("multiply the speed by {}", Decimal((ADVISED / excess).sqrt().max(0.01), 2));
        match flow {
            Some(flow) if profile.switch_delay(flow) > 0.0 && verdict.at_ends.abs() > ALLOWED => format!(
                "the machine waits at each end for Marlin to switch a fan, so build it with LASER_SYNCHRONOUS_M106_M107 and \
                 list that among the firmware's options; for what is then left, {slower}"
            ),
            Some(flow) if flow.analogue.is_none() && !profile.dialect.has_coarse_outputs() => {
                format!("{slower}, or give the profile's flow an analogue output")
            }
            _ => slower,
        }
    }

    /// Measures the part again, with each bead as the machine lays it.
    pub fn lay_again(&mut self, toolpath: &Toolpath, report: &mut Report, context: &Context) -> Result<()> {
        if toolpath.design().is_none() {
            return Ok(());
        }
        let back = &self.reading.read_back;
        let (mut sums, mut from) = (vec![(0.0, 0.0); toolpath.moves().len()], 0);
        for (index, step) in back.steps.iter().enumerate().filter(|(_, step)| step.row != NO_ROW) {
            let spills =
                [index.wrapping_sub(1), index].map(|at| back.halt(at).map_or(0.0, |halt| halt.spilt));
            let (row, laid) = (step.row as usize, self.laid_along(index) + spills[0] + spills[1]);
            if step.bead > 0.0 {
                sums[(from + 1).min(row)..=row]
                    .iter_mut()
                    .for_each(|sums| *sums = (sums.0 + laid, sums.1 + step.length()));
            }
            from = row;
        }
        let as_laid = toolpath.changed(toolpath.process().clone(), |row, step| match sums[row] {
            (laid, length) if step.prints() && length > 0.0 => {
                Move { bead: (laid / length).min(1e6), ..*step }
            }
            _ => *step,
        })?;
        let part = check_part(&as_laid, toolpath, &PartSettings::default(), context)?;
        for figure in
            part.report().figures().iter().filter(|figure| ["cover", "void", "heap"].contains(&&*figure.name))
        {
            report.set(figure.name.clone(), figure.value, figure.unit.clone());
        }
        Ok(())
    }
}

impl Verdict {
    fn worst(&self) -> f64 {
        if self.along.abs() >= self.at_ends.abs() { self.along } else { self.at_ends }
    }

    fn in_all(&self) -> f64 {
        self.laid / self.meant - 1.0
    }

    fn told(&self) -> String {
        let [along, at_ends, in_all] = [self.along, self.at_ends, self.in_all()].map(|error| {
            format!("{}% {}", Decimal(100.0 * error.abs(), 1), if error < -0.0005 { "less" } else { "more" })
        });
        let along =
            if self.along.abs() > ALLOWED { format!("{along} along a bead, ") } else { String::new() };
        format!(
            "against what is meant, four bead widths get up to {along}{at_ends} where one starts or ends, and the whole job gets {in_all}"
        )
    }
}
