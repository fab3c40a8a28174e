//! Runs a program's text by its controller's rules and records what the machine would do.
//!
//! Nothing here uses the route or the writers. The readers know the text and the profile, no more.

mod gcode;
mod recorder;
mod source;

pub(super) use recorder::{Facts, Stray};

use super::{CheckSettings, ProgramFile, ReadBack};
use crate::machine::Machine;
use crate::{Context, Report, Result};
use recorder::Recorder;

/// What a reader makes of a program.
pub(super) struct Reading {
    pub read_back: ReadBack,
    pub report: Report,
    pub facts: Facts,
    /// The most by which the controller leaves the programmed path, for each cause.
    pub strays: Vec<Stray>,
}

pub(super) fn program(
    files: &[ProgramFile],
    machine: &Machine,
    settings: &CheckSettings,
    context: &Context,
) -> Result<Reading> {
    let mut recorder = Recorder::new(files, machine, settings, context);
    crate::error::ensure!(!machine.dialect().is_for_arms(), Unsupported, "robot programs cannot be read");
    gcode::run(&mut recorder)?;
    Ok(recorder.finish())
}
