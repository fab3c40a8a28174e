//! The check: a program's limits, time and material as read back, and its match with the toolpath.

mod compare;
mod events;
mod figures;
mod flow;
mod tally;
mod timing;

use rayon::prelude::*;

use super::read::{self, Reading};
use super::route::Route;
use super::setup::Setup;
use super::{CheckSettings, ProgramFile, ReadBack};
use crate::decimal::Decimal;
use crate::geometry::{larger, smaller};
use crate::machine::{Kinematics, Machine};
use crate::{Context, Finding, Report, Result};
use flow::Run;
use timing::Timing;

/// By how much the last digit may carry an axis past its limit.
const LIMIT_SLACK: f64 = 0.001;

/// Reads a program and reports on it by itself.
pub(super) fn alone(
    files: &[ProgramFile],
    machine: &Machine,
    settings: &CheckSettings,
    report: &mut Report,
    context: &Context,
) -> Result<ReadBack> {
    let mut reading = read::program(files, machine, settings, 0, context)?;
    let timing = assess(&mut reading, files, report);
    if let Some(bead_width) = reading.facts.bead_width {
        Run { reading: &reading, timing, bead_width, meant: &[] }.judge(report);
    }
    Ok(reading.read_back)
}

/// Reads a program and holds it against the toolpath.
///
/// All that is taken from the route is its claim of where on the toolpath each move ends. The
/// comparison tests that claim, so a wrong route cannot pass.
pub(super) fn against(
    files: &[ProgramFile],
    setup: &Setup,
    mut route: Route,
    report: &mut Report,
    context: &Context,
) -> Result<ReadBack> {
    let places: Vec<_> = route.targets.par_iter().map(|target| target.place).collect();
    let placement = route.arm.as_ref().map(|plan| plan.placement);
    let marks = std::mem::take(&mut route.marks);
    drop(route);
    let mut reading = read::program(files, setup.machine, &CheckSettings::default(), places.len(), context)?;
    let timing = assess(&mut reading, files, report);
    context.step("comparing with the toolpath", 0.0)?;
    compare::frames(&reading.read_back, placement, report);
    let meant = compare::compare(&mut reading, &places, &marks, setup, files, report);
    drop((places, marks));
    let mut run =
        Run { reading: &reading, timing, bead_width: setup.toolpath.process().bead_width, meant: &meant };
    if run.judge(report) && !report.is_refused() {
        run.lay_again(setup.toolpath, report, context)?;
    }
    Ok(reading.read_back)
}

pub(super) fn skipped() -> Finding {
    Finding::warning(
        "not-checked",
        "the program was not read back: turn check on before sending it to a machine",
    )
}

fn assess(reading: &mut Reading, files: &[ProgramFile], report: &mut Report) -> Timing {
    report.merge(&reading.report);
    let timing = Timing::run(reading);
    axis_limits(&reading.read_back, files, report);
    figures::report(reading, report);
    timing
}

/// `program.ngc, line 12`.
fn line_of(back: &ReadBack, step: usize, files: &[ProgramFile]) -> String {
    format!("{}, line {}", files[back.file(step)].name, back.steps[step].line)
}

fn axis_limits(back: &ReadBack, files: &[ProgramFile], report: &mut Report) {
    let (machine, count) = (&back.machine, back.machine.axes().len());
    let (code, remedy) = match machine.kinematics() {
        Kinematics::Arm => ("joint-limit", "move the part, or leave its placement to Dauber"),
        _ => ("axis-limit", "make the part smaller, move it with the axis's offset, or use a larger machine"),
    };
    for (k, axis) in machine.axes().iter().enumerate().filter(|_| !back.is_empty()) {
        let readings = || back.readings.iter().skip(k).step_by(count).copied();
        let (low, high) = (back.readings.par_chunks_exact(count).map(|step| (step[k], step[k])))
            .reduce(|| (f64::INFINITY, f64::NEG_INFINITY), |a, b| (smaller(a.0, b.0), larger(a.1, b.1)));
        let (name, (min, max)) = (axis.letter.to_lowercase(), axis.range());
        report.set(format!("axis_{name}_min"), low, axis.unit());
        report.set(format!("axis_{name}_max"), high, axis.unit());
        let (worst, limit) = if min - low > high - max { (low, min) } else { (high, max) };
        let allowed = min - LIMIT_SLACK..=max + LIMIT_SLACK;
        if allowed.contains(&worst) {
            continue;
        }
        let beyond: Vec<_> =
            readings().enumerate().filter(|(_, at)| !allowed.contains(at)).map(|(step, _)| step).collect();
        let Some(&first) = beyond.first() else { continue };
        let (line, letter, unit) = (line_of(back, first, files), &axis.letter, axis.unit());
        let (shown, most) = (Decimal(worst, 3), Decimal(limit, 3));
        let message =
            format!("{line}: {letter} passes its limit of {most} {unit} and goes to {shown}: {remedy}");
        let finding = Finding::error(code, message).about(letter).measured(worst, limit);
        report.add(
            finding.on_line(back.steps[first].line as usize).at(beyond.iter().map(|&step| back.tip(step))),
        );
    }
}
