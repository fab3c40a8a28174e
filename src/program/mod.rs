//! Programs: written, read back and checked.
//!
//! [`emit_code`] plans a route in the machine's own axes and writes it in the controller's
//! language. A reader that shares no logic with the writer then runs that text by the controller's
//! rules, and what it does is compared with the toolpath. [`check_program`] runs the same reader
//! on a program from elsewhere.

mod check;
mod clock;
mod counting;
mod opening;
mod planes;
mod pump;
mod read;
mod read_back;
mod route;
mod settings;
mod setup;
mod stored;
mod write;

pub use planes::{Plane, planes};
pub(crate) use pump::{of as pump_of, paced};
pub use read_back::{Motion, ReadBack};
pub use settings::{CheckSettings, NozzleTurn, ProgramSettings};
pub use stored::{Program, ProgramFile};

#[doc(no_inline)]
pub use crate::toolpath::NozzleAxis;

use crate::error::ensure;
use crate::machine::Machine;
use crate::settings::Settings;
use crate::toolpath::Toolpath;
use crate::toolpath::unwrap::TURN_UNUSED;
use crate::{Context, Report, Result};
use opening::Opening;
use route::Route;
use setup::Setup;

/// Writes the program that prints a toolpath on a machine, reads it back and checks it.
///
/// What the machine cannot do, and any mismatch, is an error in the report and leaves no files.
pub fn emit_code(
    toolpath: &Toolpath,
    machine: &Machine,
    settings: &ProgramSettings,
    context: &Context,
) -> Result<Program> {
    planned(toolpath, machine, settings, context, |setup, route, report| {
        if report.finding(TURN_UNUSED).is_some_and(|unused| unused.value == Some(setup.units_per_turn)) {
            report.withdraw(&[TURN_UNUSED]);
        }
        let files = write::program(setup, &route, report, context)?;
        if !settings.check {
            report.add(check::skipped());
            return Ok((files, None));
        }
        let read_back = check::against(&files, setup, route, report, context)?;
        Ok((files, Some(read_back)))
    })
}

/// Reads a program from anywhere by its controller's rules: limits, time, material, the first bad
/// line, and whether it is cut off or leaves the flow on. The main program comes first in `files`.
pub fn check_program(
    files: &[ProgramFile],
    machine: &Machine,
    settings: &CheckSettings,
    context: &Context,
) -> Result<Program> {
    ensure!(!files.is_empty(), Setting, "there is no program to check: give its main file");
    settings.validate()?;
    context.run(|| {
        let mut report = Report::new();
        let read_back = check::alone(files, machine, settings, &mut report, context)?;
        Ok(Program::new(Vec::new(), report, Some(read_back)))
    })
}

/// Checks that files, perhaps copied or edited since, still make the moves that [`emit_code`]
/// plans for this toolpath, machine and settings.
pub fn compare_program(
    files: &[ProgramFile],
    toolpath: &Toolpath,
    machine: &Machine,
    settings: &ProgramSettings,
    context: &Context,
) -> Result<Program> {
    ensure!(!files.is_empty(), Setting, "there is no program to compare: give its main file");
    planned(toolpath, machine, settings, context, |setup, route, report| {
        Ok((Vec::new(), Some(check::against(files, setup, route, report, context)?)))
    })
}

/// Plans a job's route and, unless it is refused, makes the files and the read-back of it.
fn planned(
    toolpath: &Toolpath,
    machine: &Machine,
    settings: &ProgramSettings,
    context: &Context,
    make: impl FnOnce(&Setup, Route, &mut Report) -> Result<(Vec<ProgramFile>, Option<ReadBack>)> + Send,
) -> Result<Program> {
    context.run(|| {
        let (mut report, toolpath) = (toolpath.report().clone(), paced(toolpath, machine)?);
        let whole = Setup::new(&toolpath, machine, settings, &mut report)?;
        let opening = Opening::of(&whole, &mut report, context)?;
        let setup = opening.as_ref().map_or(whole, |opening| opening.setup(whole));
        let Some(route) = Route::plan(&setup, &mut report, context)? else {
            return Ok(Program::new(Vec::new(), report, None));
        };
        let (files, mut read_back) = make(&setup, route, &mut report)?;
        opening.zip(read_back.as_mut()).into_iter().for_each(|(opening, back)| opening.renumber(back));
        Ok(Program::new(files, report, read_back))
    })
}
