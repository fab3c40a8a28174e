//! Runs a program's text by its controller's rules and records what the machine would do.
//!
//! Nothing here uses the route or the writers. The readers know the text and the profile, no more.

mod arm;
mod gcode;
mod krl;
mod outputs;
mod rapid;
mod recorder;
mod source;
mod syntax;
mod unchecked;
mod urscript;

pub(super) use recorder::{Facts, Stray};

use super::{CheckSettings, ProgramFile, ReadBack};
use crate::machine::{Dialect, Machine};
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

/// Runs a program, which is thought to have about `moves` moves.
pub(super) fn program(
    files: &[ProgramFile],
    machine: &Machine,
    settings: &CheckSettings,
    moves: usize,
    context: &Context,
) -> Result<Reading> {
    let mut recorder = Recorder::new(files, machine, settings, context);
    recorder.back.make_room(moves);
    match (machine.dialect(), &machine.profile().arm) {
        (Dialect::Rapid, Some(arm)) => rapid::run(&mut recorder, arm)?,
        (Dialect::Krl, Some(arm)) => krl::run(&mut recorder, arm)?,
        (_, Some(arm)) => urscript::run(&mut recorder, arm)?,
        (_, None) => gcode::run(&mut recorder)?,
    }
    Ok(recorder.finish())
}
