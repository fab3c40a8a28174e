//! An interpreter of G-code, with the modal state, feed rule, line length and number precision of
//! Marlin, RepRapFirmware, Klipper, GRBL, LinuxCNC and Sinumerik.

mod ahead;
mod arc;
mod block;
mod commands;
mod doubt;
mod extrusion;
mod feed;
mod m_codes;
mod motion;
mod precision;
mod statements;

use super::outputs::Signal;
use super::recorder::{Recorder, Stage};
use crate::Result;
use crate::machine::Dialect;
use block::{Block, Fault};
use doubt::Doubts;
use feed::Feed;
use motion::Carriage;

const MARLIN_MOTOR_TIMEOUT: f64 = 120.0;

/// The modal state.
struct Controller<'r, 'a> {
    recorder: &'r mut Recorder<'a>,
    dialect: Dialect,
    carriage: Carriage,
    /// The G number of the motion mode, in tenths.
    motion: Option<u32>,
    feed: Feed,
    /// Whether each move ends at a standstill, and whether the last one was a rapid.
    exact_stop: bool,
    was_rapid: bool,
    doubts: Doubts,
    relative: bool,
    relative_extruder: bool,
    /// Millimetres in the present unit of length.
    unit: f64,
    /// The letters of the plane of arcs.
    plane: [u8; 2],
    /// Outputs that change when the next move starts.
    pending: Vec<Signal>,
    temperature: f64,
    extrudes_cold: bool,
    soft_limits: bool,
    /// Seconds of standing after which Marlin lets its motors go.
    motor_timeout: f64,
    percent_signs: usize,
    /// Whether nothing that may close a job has run since the last move.
    moved_last: bool,
    ended: bool,
}

pub(super) fn run(recorder: &mut Recorder) -> Result<()> {
    let dialect = recorder.machine.dialect();
    recorder.facts.modes.by_extruder = uses_extruder(recorder);
    let carriage = Carriage::new(recorder.machine);
    let mut controller = Controller {
        feed: Feed::new(dialect, &carriage),
        carriage,
        recorder,
        dialect,
        motion: None,
        exact_stop: false,
        was_rapid: false,
        doubts: Doubts::default(),
        relative: false,
        relative_extruder: false,
        unit: 1.0,
        plane: *b"XY",
        pending: Vec::new(),
        temperature: 0.0,
        extrudes_cold: !dialect.is_for_printers(),
        soft_limits: true,
        motor_timeout: MARLIN_MOTOR_TIMEOUT,
        percent_signs: 0,
        moved_last: false,
        ended: false,
    };
    controller.run_all()?;
    controller.report_precision();
    let turning = controller.recorder.machine.axes().iter().position(|axis| axis.turns);
    controller.recorder.facts.modes.per_degree = turning.map(|k| controller.turn(k) / 360.0);
    Ok(())
}

/// Whether any move names the extruder's axis.
fn uses_extruder(recorder: &Recorder) -> bool {
    let Some(extruder) = &recorder.profile.extruder else { return false };
    let letter = extruder.letter.as_bytes()[0];
    let names_it = |line: &[u8]| {
        let code = &line[..line.iter().position(|byte| matches!(byte, b';' | b'(')).unwrap_or(line.len())];
        let is_word = |pair: &[u8]| {
            pair[0].to_ascii_uppercase() == letter && matches!(pair[1], b'0'..=b'9' | b'.' | b'-')
        };
        !matches!(code.trim_ascii_start(), [b'M' | b'm', ..]) && code.windows(2).any(is_word)
    };
    recorder.source.files.iter().flat_map(|file| file.count_lines(names_it)).any(|count| count > 0)
}

impl Controller<'_, '_> {
    #[inline]
    fn line(&mut self, line: &[u8], block: &mut Block) -> Result<()> {
        let (code, comment) = line.split_at(self.comment_start(line));
        self.check_length(line, code);
        let code = without_line_number(code.trim_ascii());
        if !code.is_empty() && !self.profile_command(code, block) && !self.statement(code)? {
            self.words(code, block)?;
        }
        if let [_, comment @ ..] = comment {
            let stage = self.recorder.stage;
            self.recorder.comment(comment);
            if stage != self.recorder.stage {
                self.enter_stage();
            }
        }
        Ok(())
    }

    #[inline]
    fn comment_start(&self, line: &[u8]) -> usize {
        let Some(first) = memchr::memchr(b';', line) else { return line.len() };
        if !matches!(self.dialect, Dialect::LinuxCnc | Dialect::Grbl) || !line[..first].contains(&b'(') {
            return first;
        }
        let mut in_brackets = false;
        let is_start = |byte: &u8| {
            in_brackets = *byte == b'(' || (in_brackets && *byte != b')');
            *byte == b';' && !in_brackets
        };
        line.iter().position(is_start).unwrap_or(line.len())
    }

    #[inline]
    fn check_length(&mut self, line: &[u8], code: &[u8]) {
        let (length, most) = match self.dialect {
            Dialect::Marlin => (code.trim_ascii_end().len(), 95),
            Dialect::RepRapFirmware => (code.len(), 255),
            Dialect::LinuxCnc => (line.len(), 252),
            Dialect::Sinumerik => (line.len(), 512),
            Dialect::Grbl if code.len() > 79 => {
                let uncommented = code.split(|&byte| byte == b'(' || byte == b')').step_by(2);
                (uncommented.flatten().filter(|byte| !byte.is_ascii_whitespace()).count(), 79)
            }
            _ => return,
        };
        if length > most {
            let name = self.dialect.name();
            self.recorder.error(
                "line-too-long",
                format_args!("{length} characters are more than the {most} that {name} reads"),
            );
        }
    }

    #[inline]
    fn words(&mut self, code: &[u8], block: &mut Block) -> Result<()> {
        match block.read(code, self.dialect) {
            Ok(()) => self.run_block(block)?,
            // Printers' other M codes take text, which is theirs to read.
            Err(_)
                if let Some(&m) = block
                    .m
                    .first()
                    .filter(|&&m| self.dialect.is_for_printers() && !m_codes::is_followed(m)) =>
            {
                self.m_code(m, block)
            }
            Err(Fault::Unread(construct)) => self.skip_line(construct, code),
            Err(_) if self.recorder.source.ends_mid_line() => {
                self.recorder.cut_off("its last line stops in the middle of a word")
            }
            Err(Fault::Bad(fault)) => self.recorder.bad_line(fault),
        }
        Ok(())
    }

    fn end_of_file(&mut self) {
        let needs_an_end = matches!(self.dialect, Dialect::LinuxCnc | Dialect::Sinumerik);
        let in_part = self.recorder.source.is_in_call();
        if needs_an_end && !self.doubts.may_have_ended {
            self.recorder.cut_off(if in_part { "the part does not return" } else { "it has no M2 or M30" });
        } else if self.moved_last && self.recorder.source.ends_mid_line() && self.is_mid_job() {
            self.recorder.cut_off("it stops in the middle of a line");
        } else if self.moved_last && !in_part && self.is_mid_job() {
            self.recorder.cut_off("it stops with the work unfinished");
        }
        self.ended = !self.recorder.source.leave();
    }

    /// A whole program does not end while it lays material, or with the nozzle hot.
    fn is_mid_job(&self) -> bool {
        let laying = self.recorder.back.steps.last().is_some_and(|step| step.bead > 0.0);
        laying || self.temperature > 0.0 || self.recorder.stage == Stage::Work
    }
}

#[inline]
fn without_line_number(code: &[u8]) -> &[u8] {
    match code {
        [b'N' | b'n', b'0'..=b'9', ..] => block::number(&code[1..]).1.trim_ascii_start(),
        _ => code,
    }
}
