//! What each G and M code does, apart from moving.

use super::block::Block;
use super::{Controller, Signal};
use crate::Result;
use crate::machine::Dialect::{Grbl, Klipper, LinuxCnc, Marlin, RepRapFirmware, Sinumerik};
use crate::machine::profile::Switch;

const MM_PER_INCH: f64 = 25.4;

/// When a controller changes an output.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Timing {
    /// Between the move before and the move after, without stopping.
    InOrder,
    /// After the moves before have come to a stand.
    AfterStop,
    /// As the next move starts, and never if there is none.
    WithNextMove,
    /// As soon as the line is read, ahead of the moves in the queue.
    Ahead,
}

/// Whether the numbers of a printer's M code, in tenths, matter to the check.
pub(super) fn is_followed(code: u32) -> bool {
    matches!(code, 420 | 1040 | 1060 | 1070 | 1090 | 2110 | 2260 | 3020)
}

impl Controller<'_, '_> {
    /// Runs a line's words in the standard's order: modes, then M codes, then motion, then the end.
    #[inline]
    pub(super) fn run_block(&mut self, code: &[u8], block: &Block) -> Result<()> {
        let printer = self.dialect.is_for_printers();
        let (mut axes_are_spent, mut names_motion) = (false, false);
        for &g in &block.g {
            if matches!(g, 0 | 10 | 20 | 30) {
                (self.motion, names_motion) = (Some(g), true);
            } else {
                axes_are_spent |= self.g_code(g, code, block);
            }
        }
        for &m in &block.m {
            self.m_code(m, block);
        }
        self.moved_last &= !self.may_close_job(block);
        if printer && block.g.is_empty() && block.m.is_empty() && !block.has(b'T') {
            self.recorder
                .bad_line("the line has no G or M code, and this firmware keeps none from the line before");
        }
        if !axes_are_spent && (names_motion || !printer) {
            self.travel(block)?;
        }
        if !printer
            && block.m.iter().any(|m| matches!(m, 20 | 300) || (*m == 170 && self.dialect == Sinumerik))
        {
            self.end_program();
        }
        Ok(())
    }

    /// Whether a whole program may end on this line. Slicers set feeds, counts, fans and accelerations
    /// between any two moves, so with the nozzle hot only a whole line that shuts the printer down does.
    #[inline]
    fn may_close_job(&self, block: &Block) -> bool {
        if self.temperature > 0.0 {
            let shuts_down = |m: &u32| matches!(m, 0 | 10 | 20 | 180 | 300 | 810 | 840);
            block.m.iter().any(shuts_down) && !self.recorder.source.ends_mid_line()
        } else {
            !block.m.is_empty() || block.g.iter().any(|g| matches!(g, 40 | 280 | 300))
        }
    }

    /// Returns whether the code takes the line's axis words and F for itself.
    fn g_code(&mut self, g: u32, code: &[u8], block: &Block) -> bool {
        match (g, self.dialect) {
            (40, _) => self.dwell(block),
            (170, _) => self.plane = *b"XY",
            (180, _) => self.plane = *b"ZX",
            (190, _) => self.plane = *b"YZ",
            (200, Klipper) => self.recorder.bad_line("Klipper has no inches"),
            (200, _) | (700 | 7000, Sinumerik) => self.unit = MM_PER_INCH,
            (210, _) | (710 | 7100, Sinumerik) => self.unit = 1.0,
            (900 | 910, dialect) => {
                self.relative = g == 910;
                if !matches!(dialect, RepRapFirmware | Klipper) {
                    self.relative_extruder = self.relative;
                }
            }
            (920, _) | (929, Marlin) if self.dialect != Sinumerik => self.set_position(block, g == 929),
            (930, Marlin | Klipper) => self.recorder.bad_line("this firmware has no inverse time, G93"),
            (930 | 940, _) => (self.inverse_time, self.feed) = (g == 930, None),
            (640, Grbl) => self.recorder.bad_line("GRBL has no G64"),
            (640, LinuxCnc) => {
                self.recorder.stray("blending", block.get(b'P').map_or(f64::INFINITY, |p| p * self.unit))
            }
            (280 | 290 | 300 | 320, _) | (800, Marlin) => _ = self.recorder.halt(),
            (100 | 110, Marlin | RepRapFirmware | Klipper) => {}
            (400 | 490 | 540 | 600 | 610 | 611 | 640 | 800 | 911 | 5000 | 6410 | 6420 | 6450, _) => {}
            _ => {
                self.recorder.not_understood(code);
                return true;
            }
        }
        matches!(g, 40 | 100 | 280 | 290 | 300 | 920 | 929)
    }

    fn dwell(&mut self, block: &Block) {
        let milliseconds = block.get(b'P').map(|p| p / 1000.0);
        let seconds = match self.dialect {
            Marlin | RepRapFirmware => block.get(b'S').or(milliseconds).or(Some(0.0)),
            Klipper => milliseconds.or(Some(0.0)),
            Sinumerik => block.get(b'F'),
            _ => block.get(b'P'),
        };
        match seconds {
            Some(seconds) => self.recorder.wait(seconds),
            None => self.recorder.bad_line("G4 has no time"),
        }
    }

    fn m_code(&mut self, m: u32, block: &Block) {
        let port = |letter| block.get(letter).unwrap_or(0.0).to_string();
        let level = block.get(b'S');
        match (m, self.dialect) {
            (0 | 10, _) | (4000, Marlin | RepRapFirmware | Klipper) => _ = self.recorder.halt(),
            (620 | 630, LinuxCnc) => self.output(&port(b'P'), m == 620, Timing::WithNextMove),
            (640 | 650, LinuxCnc) => self.output(&port(b'P'), m == 640, Timing::AfterStop),
            (660, LinuxCnc) if block.get(b'L') == Some(3.0) => self.recorder.wait_for_input(&port(b'P')),
            (670 | 680, LinuxCnc) => {
                let signal = self.recorder.analogue(&port(b'E'), block.get(b'Q').unwrap_or(0.0));
                self.signal(signal, if m == 670 { Timing::WithNextMove } else { Timing::AfterStop });
            }
            (820 | 830 | 840 | 1040 | 1060 | 1070 | 1090, LinuxCnc | Grbl) => {
                self.recorder.bad_line(format_args!(
                    "M{} is a 3D printer's code, unknown to {}",
                    m / 10,
                    self.dialect.name()
                ));
            }
            (30 | 40 | 50, Grbl) => self.output("spindle", m != 50, Timing::AfterStop),
            (80 | 90, Grbl) => self.output("flood", m == 80, Timing::AfterStop),
            (_, LinuxCnc | Grbl | Sinumerik) => {}
            (820 | 830, _) => self.relative_extruder = m == 830,
            (1040 | 1090, _) => self.temperature = level.or(block.get(b'R')).unwrap_or(self.temperature),
            (3020, _) => {
                self.extrudes_cold = block.get(b'P') == Some(1.0) || level.is_some_and(|least| least <= 20.0)
            }
            (1060 | 1070, _) => {
                self.output(&format!("fan{}", port(b'P')), m == 1060 && level != Some(0.0), Timing::InOrder);
            }
            (420, Klipper) => self.recorder.bad_line("Klipper has no M42: use SET_PIN"),
            (420, dialect) => {
                let timing = if dialect == Marlin { Timing::Ahead } else { Timing::InOrder };
                self.level(&port(b'P'), level.unwrap_or(0.0), timing);
            }
            (2110, Marlin) => self.soft_limits = level.map_or(self.soft_limits, |on| on != 0.0),
            (2260, Marlin) | (5770, RepRapFirmware) if level != Some(0.0) => {
                self.recorder.wait_for_input(&port(b'P'))
            }
            (990, RepRapFirmware) => self.ended = !self.recorder.source.leave(),
            _ => {}
        }
    }

    /// Ends a part or the program. Digital outputs stay as they are, but for GRBL's.
    fn end_program(&mut self) {
        if self.dialect == Grbl {
            ["spindle", "flood"].into_iter().for_each(|port| self.output(port, false, Timing::AfterStop));
        }
        self.ended = self.dialect != Sinumerik || !self.recorder.source.leave();
    }

    pub(super) fn output(&mut self, port: &str, on: bool, timing: Timing) {
        self.signal(self.recorder.digital(port, on), timing);
    }

    /// Sets an output that may be digital or analogue.
    pub(super) fn level(&mut self, port: &str, level: f64, timing: Timing) {
        self.signal(self.recorder.analogue(port, level).or(self.recorder.digital(port, level > 0.0)), timing);
    }

    pub(super) fn signal(&mut self, signal: Option<Signal>, timing: Timing) {
        if timing == Timing::AfterStop {
            self.recorder.halt();
        }
        let Some(signal) = signal else { return };
        if timing == Timing::Ahead && !self.recorder.is_standing() {
            self.recorder
                .error("signal-early", "M42 acts before the moves ahead of it are made: put M400 before it");
        }
        if timing == Timing::WithNextMove { self.pending.push(signal) } else { self.recorder.set(signal) }
    }

    /// Runs a line that is one of the profile's own commands, and says whether it was.
    #[inline]
    pub(super) fn profile_command(&mut self, code: &[u8]) -> bool {
        if matches!(code, [b'G', b'0' | b'1', b' ', ..]) {
            return false;
        }
        let squeezed = |text: &[u8]| {
            text.iter().filter(|c| !c.is_ascii_whitespace()).map(u8::to_ascii_uppercase).collect()
        };
        let line: Vec<u8> = squeezed(code);
        let is =
            |command: &Option<String>| command.as_ref().is_some_and(|it| squeezed(it.as_bytes()) == line);
        let signal = self
            .recorder
            .switched(|switch: &Switch| (is(&switch.on) || is(&switch.off)).then(|| is(&switch.on)));
        let waits = self.recorder.profile.ready.as_ref().is_some_and(|ready| is(&ready.command));
        if waits {
            self.recorder.wait_until(true);
        }
        let timing = match (self.dialect, &line[..]) {
            (LinuxCnc, [b'M', b'6', b'2' | b'3', b'P', ..]) => Timing::WithNextMove,
            (Marlin, [b'M', b'4', b'2', b'P' | b'S', ..]) => Timing::Ahead,
            _ => Timing::InOrder,
        };
        self.signal(signal, timing);
        self.moved_last &= self.temperature > 0.0 || !(waits || signal.is_some());
        waits || signal.is_some()
    }
}
