//! What each M code does, and when each controller changes an output. M numbers are in tenths.

use super::block::Block;
use super::{Controller, Signal};
use crate::machine::Dialect::{self, Grbl, Klipper, LinuxCnc, Marlin, RepRapFirmware, Sinumerik};
use crate::machine::firmware::{Build, Need};
use crate::machine::profile::Switch;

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

/// Whether the numbers of a printer's M code matter to the check.
pub(super) fn is_followed(code: u32) -> bool {
    matches!(code, 420 | 1040 | 1060 | 1070 | 1090 | 2110 | 2260 | 3020)
}

/// Whether a code leaves the path and the material as they are: heat, messages, motors, spindles, tuning.
fn is_harmless(m: u32, dialect: Dialect) -> bool {
    match (m / 10, dialect) {
        (2..=5 | 8 | 9 | 30, LinuxCnc | Grbl | Sinumerik) | (7 | 19, LinuxCnc | Sinumerik) => true,
        (48..=53, LinuxCnc) | (17, Sinumerik) => true,
        (_, LinuxCnc | Grbl | Sinumerik) => false,
        (17 | 18 | 73 | 84 | 105 | 114 | 115 | 117 | 118 | 140 | 190 | 204, _) => true,
        (_, Klipper) => false,
        (
            31
            | 75..=78
            | 80
            | 81
            | 92
            | 108
            | 110
            | 113
            | 116
            | 119
            | 141
            | 155
            | 191
            | 201
            | 203
            | 205
            | 207,
            _,
        ) => true,
        (300 | 301 | 304 | 412 | 420 | 486 | 564 | 566 | 572 | 900 | 906 | 907, _) => true,
        _ => false,
    }
}

impl Controller<'_, '_> {
    pub(super) fn m_code(&mut self, m: u32, block: &Block) {
        let port = |letter| block.get(letter).unwrap_or(0.0).to_string();
        let (level, name) = (block.get(b'S'), format_args!("M{}", f64::from(m) / 10.0));
        self.require(m, block, false);
        match (m, self.dialect) {
            (0 | 10, dialect) if dialect != Klipper => _ = self.recorder.halt(),
            (4000, Marlin | RepRapFirmware | Klipper) | (60, LinuxCnc | Sinumerik) => _ = self.recorder.halt(),
            (620 | 630, LinuxCnc) => self.output(&port(b'P'), m == 620, Timing::WithNextMove),
            (640 | 650, LinuxCnc) => self.output(&port(b'P'), m == 640, Timing::AfterStop),
            (660, LinuxCnc) if block.get(b'L') == Some(3.0) => self.recorder.wait_for_input(&port(b'P')),
            (670 | 680, LinuxCnc) => {
                let signal = self.recorder.analogue(&port(b'E'), block.get(b'Q').unwrap_or(0.0));
                self.signal(signal, if m == 670 { Timing::WithNextMove } else { Timing::AfterStop });
            }
            (920, Grbl) => self.recorder.bad_line(
                "GRBL has no M92: set the steps for a unit once, with $100, $101 or $102, and take the line out",
            ),
            (920, Klipper) => self.recorder.warn(
                "ignored-command",
                "Klipper ignores M92: set the axis's rotation_distance in printer.cfg, and take the line out",
            ),
            (820 | 830 | 840 | 920 | 1040 | 1060 | 1070 | 1090, LinuxCnc | Grbl) => {
                let dialect = self.dialect.name();
                self.recorder.bad_line(format_args!("{name} is a 3D printer's code, unknown to {dialect}"));
            }
            (30 | 40 | 50, Grbl) => self.output("spindle", m != 50, Timing::AfterStop),
            (80 | 90, Grbl) => self.output("flood", m == 80, Timing::AfterStop),
            (70, Grbl) => {}
            (_, dialect @ (LinuxCnc | Grbl | Sinumerik)) if is_harmless(m, dialect) => {}
            (_, Grbl) => self.recorder.bad_line(format_args!("GRBL has no {name}")),
            (_, LinuxCnc | Sinumerik) => self.recorder.not_checked(name),
            (820 | 830, _) => self.relative_extruder = m == 830,
            (1040 | 1090, _) => self.temperature = level.or(block.get(b'R')).unwrap_or(self.temperature),
            (3020, Marlin | RepRapFirmware) => {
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
            (180 | 840, Marlin) if let Some(seconds) = level => {
                self.motor_timeout = if seconds > 0.0 { seconds } else { f64::INFINITY }
            }
            (2030, RepRapFirmware) if let Some(least) = block.get(b'I') => {
                self.feed.set_least(if level == Some(1.0) { least } else { least / 60.0 })
            }
            (2110, Marlin) => self.set_soft_limits(level.map_or(self.soft_limits, |on| on != 0.0)),
            (2200 | 2210, _) if level == Some(100.0) => {}
            (2260, Marlin) | (5770, RepRapFirmware) if level != Some(0.0) => {
                self.recorder.wait_for_input(&port(b'P'))
            }
            (990, RepRapFirmware) => self.ended = !self.recorder.source.leave(),
            (_, dialect) if is_harmless(m, dialect) => {}
            _ => self.recorder.not_checked(name),
        }
    }

    /// Tells of a code that only some builds have. `is_own` says that the profile gives it as a command.
    fn require(&mut self, m: u32, block: &Block, is_own: bool) {
        let port = block.get(b'P').unwrap_or(0.0);
        let Some(need) = Need::of(self.dialect, m / 10, port as u32) else { return };
        let port = if let Need::Fan(fan) = need { format!("fan{fan}") } else { port.to_string() };
        let is_flow = matches!(self.recorder.digital(&port, true), Some(Signal::Flow(_))) && m > 10;
        // GRBL stops at a code that it lacks, where Marlin goes on.
        if self.dialect == Grbl && !self.recorder.profile.lists(Build::Mist) {
            let entry = need.described().1;
            return self.recorder.bad_line(format_args!(
                "a usual GRBL has no M7: if that is built in, put {entry} in the profile"
            ));
        }
        self.recorder.needs(&format!("M{}", m / 10), need, is_own || is_flow || m == 2260);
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
    pub(super) fn profile_command(&mut self, code: &[u8], block: &mut Block) -> bool {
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
        if !waits && signal.is_none() {
            return false;
        }
        // Only its code and its port are wanted, and they come before any text.
        let _ = block.read(code, self.dialect);
        block.m.first().inspect(|&&m| self.require(m, block, true));
        if waits {
            self.recorder.wait_until(true);
        }
        let timing = match (self.dialect, &block.m[..]) {
            (LinuxCnc, [620 | 630]) => Timing::WithNextMove,
            (Marlin, [420]) => Timing::Ahead,
            (LinuxCnc | Grbl, _) => Timing::AfterStop,
            _ => Timing::InOrder,
        };
        self.signal(signal, timing);
        self.moved_last &= self.temperature > 0.0;
        true
    }
}
