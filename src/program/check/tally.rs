//! What the comparison adds up to, and the findings that tell of it.

use super::compare::Matched;
use super::{events, line_of};
use crate::decimal::Decimal;
use crate::program::ProgramFile;
use crate::{Finding, Level, Report};

/// The share by which the whole job's material may differ.
const MATERIAL_SHARE: f64 = 0.001;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fault {
    Position,
    Speed,
    Flow,
    Nozzle,
    Eased,
    Slowed,
    SlowedTravel,
    Uneven,
}

/// What a run of steps adds up to. A fault has its step, the value found and the value wanted.
#[derive(Default)]
pub(super) struct Tally {
    pub faults: Vec<(Fault, usize, f64, f64)>,
    pub deviation: f64,
    pub laid: f64,
    pub wanted: f64,
    pub slack: f64,
}

pub(super) fn report_material(all: &Tally, report: &mut Report) {
    if (all.laid - all.wanted).abs() > MATERIAL_SHARE * all.wanted + all.slack {
        let message = format!(
            "the program lays {} mm³, and the toolpath {}",
            Decimal(all.laid, 3),
            Decimal(all.wanted, 3)
        );
        report.add(Finding::error("mismatch-material", message).measured(all.laid, all.wanted));
    }
}

impl Matched<'_> {
    pub(super) fn finding(
        &self,
        level: Level,
        code: &'static str,
        message: &str,
        steps: &[usize],
        files: &[ProgramFile],
    ) -> Finding {
        let first = self.first + steps[0];
        let finding = Finding::new(level, code, format!("{}: {message}", line_of(self.back, first, files)));
        finding
            .on_line(self.back.steps[first].line as usize)
            .at(steps.iter().map(|step| self.back.tip(self.first + step)))
    }

    pub(super) fn report_faults(&self, all: &Tally, files: &[ProgramFile], report: &mut Report) {
        use Fault::{Eased, Flow, Nozzle, Position, Slowed, SlowedTravel, Speed, Uneven};
        for kind in [Position, Speed, Flow, Nozzle, Eased, Slowed, SlowedTravel, Uneven] {
            let faults = || all.faults.iter().filter(move |fault| fault.0 == kind);
            let Some(&(_, _, value, limit)) =
                faults().max_by(|a, b| (a.2 - a.3).abs().total_cmp(&(b.2 - b.3).abs()))
            else {
                continue;
            };
            let (found, wanted) = (Decimal(value, 3), Decimal(limit, 3));
            let thickens = if self.setup.has_fixed_rate() { ", and the bead thickens there" } else { "" };
            let (level, code, message) = match kind {
                Position => (
                    Level::Error,
                    "mismatch-position",
                    format!("the program strays up to {found} mm from the toolpath, past {wanted}"),
                ),
                Speed => (
                    Level::Error,
                    "mismatch-speed",
                    format!("the program moves at {found} mm/s where the toolpath has {wanted}"),
                ),
                Flow => (
                    Level::Error,
                    "mismatch-material",
                    format!("a move lays {found} mm³ where the toolpath has {wanted}"),
                ),
                Nozzle => (
                    Level::Error,
                    "mismatch-nozzle",
                    format!("the nozzle points up to {found}° off the toolpath's direction"),
                ),
                Eased => (
                    Level::Note,
                    "speed-eased",
                    format!(
                        "the speed goes down from {wanted} mm/s to {found} at the least, so that the flow can keep in step"
                    ),
                ),
                Slowed => (
                    Level::Warning,
                    "slowed",
                    format!(
                        "the machine's top speed slows the nozzle from {wanted} mm/s to {found}{thickens}: lower the speed, or ease the path"
                    ),
                ),
                SlowedTravel => (
                    Level::Note,
                    "travel-slowed",
                    format!("the machine's top speed slows travel from {wanted} mm/s to {found}"),
                ),
                Uneven => (
                    Level::Warning,
                    "flow-uneven",
                    format!(
                        "the flow is only on or off, so a move gets {found}% of its bead: give the profile an analogue output, or an extruder and no flow"
                    ),
                ),
            };
            let steps: Vec<_> = faults().map(|fault| fault.1).collect();
            report.add(self.finding(level, code, &message, &steps, files).measured(value, limit));
        }
    }

    pub(super) fn report_events(&self, files: &[ProgramFile], report: &mut Report) {
        let differences = events::differences(self);
        if let Some(&(_, how)) = differences.first() {
            let steps: Vec<_> = differences.iter().map(|difference| difference.0).collect();
            report.add(self.finding(Level::Error, "mismatch-event", how, &steps, files));
        }
    }
}
