//! The order in which a line's words run, and what each G code does apart from moving.

use super::Controller;
use super::block::Block;
use super::m_codes::Timing;
use crate::Result;
use crate::machine::Dialect::{Grbl, Klipper, LinuxCnc, Marlin, RepRapFirmware, Sinumerik};
use crate::machine::MM_PER_INCH;
use crate::machine::firmware::{Build, Need};
use crate::program::read::recorder::Stage;

/// G numbers are in tenths.
const MOTIONS: [u32; 5] = [0, 10, 20, 30, 800];

impl Controller<'_, '_> {
    /// Runs a line's words in the standard's order: modes, then M codes, then motion, then the end.
    #[inline]
    pub(super) fn run_block(&mut self, block: &Block) -> Result<()> {
        let printer = self.dialect.is_for_printers();
        let (mut axes_are_spent, mut names_motion) = (false, false);
        for &g in &block.g {
            self.doubts.settle(g);
            if matches!(g, 0 | 10 | 20 | 30) {
                (self.motion, names_motion) = (Some(g), true);
            } else {
                axes_are_spent |= self.g_code(g, block);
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
            block.m.iter().any(shuts_down) && !block.has(b'S') && !self.recorder.source.ends_mid_line()
        } else {
            !block.m.is_empty() || block.g.iter().any(|g| matches!(g, 40 | 280 | 300))
        }
    }

    /// Returns whether the code takes the line's axis words and F for itself.
    fn g_code(&mut self, g: u32, block: &Block) -> bool {
        let (name, printer) = (format_args!("G{}", f64::from(g) / 10.0), self.dialect.is_for_printers());
        match (g, self.dialect) {
            (_, Grbl) if !is_known_to_grbl(g) => self.recorder.bad_line(format_args!("GRBL has no {name}")),
            (40, _) => self.dwell(block),
            (170, _) => self.plane = *b"XY",
            (180, _) => self.plane = *b"ZX",
            (190, _) => self.plane = *b"YZ",
            (200, Klipper) => self.recorder.bad_line("Klipper has no inches"),
            (200, Marlin) => {
                self.recorder.needs("G20", Need::Option(Build::Inches), true);
                self.unit = MM_PER_INCH;
            }
            (200, _) | (700 | 7000, Sinumerik) => self.unit = MM_PER_INCH,
            (210, _) | (710 | 7100, Sinumerik) => self.unit = 1.0,
            (900 | 910, dialect) => {
                self.relative = g == 910;
                if !matches!(dialect, RepRapFirmware | Klipper) {
                    self.relative_extruder = self.relative;
                }
            }
            (929, Marlin) if self.recorder.profile.has(Need::Option(Build::NativeReset)) == Some(false) => {}
            (920, _) | (929, Marlin) if self.dialect != Sinumerik => self.set_position(block, g == 929),
            (930, Marlin | Klipper) => self.recorder.bad_line("this firmware has no inverse time, G93"),
            (930 | 940, _) => (self.feed.is_inverse_time, self.feed.rate) = (g == 930, None),
            (640, LinuxCnc) => self.blend(block.get(b'P').map_or(f64::INFINITY, |p| p * self.unit)),
            (610 | 611, LinuxCnc) | (600, Sinumerik) => self.exact_stop = true,
            (640 | 6410 | 6420 | 6450, Sinumerik) => self.exact_stop = false,
            (280 | 290 | 300 | 320, _) | (800, Marlin) if printer => _ = self.recorder.halt(),
            (100 | 110, _) if printer && !block.has(b'L') => {}
            (540, _) | (550..=593, LinuxCnc | Grbl | Sinumerik | RepRapFirmware)
                if self.recorder.back.is_empty() => {}
            (400 | 490 | 540 | 610 | 800 | 911 | 5000, _) | (80 | 970 | 980 | 990, LinuxCnc) => {}
            _ => {
                match g {
                    410..=421 => self.skip_until(name, &[400]),
                    430..=432 => self.skip_until(name, &[490]),
                    520 | 550..=593 => self.skip_until(name, &[540]),
                    70 => self.skip_until(name, &[80]),
                    901 => self.skip_until(name, &[911]),
                    950 | 960 => self.skip_until(name, &[930, 940]),
                    50..=53 | 330 | 331 | 382..=385 | 730..=890 if !printer => {
                        self.skip_until(name, &MOTIONS)
                    }
                    _ => self.skip(name),
                }
                return true;
            }
        }
        // The standard lets a move follow a dwell on one line.
        matches!(g, 920 | 929)
            || (matches!(g, 40 | 100 | 280 | 290 | 300) && !matches!(self.dialect, LinuxCnc | Grbl))
    }

    pub(super) fn blend(&mut self, tolerance: f64) {
        self.recorder.stray("blending", tolerance);
        self.exact_stop &= self.dialect != LinuxCnc;
        if self.recorder.stage < Stage::Leave {
            self.recorder.facts.modes.blending =
                Some(if tolerance > 0.0 { tolerance } else { f64::INFINITY });
        }
    }

    fn dwell(&mut self, block: &Block) {
        let milliseconds = block.get(b'P').map(|p| p / 1000.0);
        let seconds = match self.dialect {
            Marlin | RepRapFirmware => block.get(b'S').or(milliseconds).or(Some(0.0)),
            Klipper => milliseconds.or(Some(0.0)),
            Sinumerik => block.get(b'F'),
            _ => block.get(b'P'),
        };
        if self.dialect == Marlin && seconds.is_some_and(|seconds| seconds > self.motor_timeout) {
            self.recorder.warn(
                "motors-released",
                "Marlin lets its motors go during so long a wait, and Z may drop: send M84 S0 first",
            );
        }
        match seconds {
            Some(seconds) => self.recorder.wait(seconds),
            None => self.recorder.bad_line("G4 has no time"),
        }
    }

    /// Ends a part or the program. Digital outputs stay as they are, but for GRBL's.
    fn end_program(&mut self) {
        if self.dialect == Grbl {
            ["spindle", "flood"].into_iter().for_each(|port| self.output(port, false, Timing::AfterStop));
        }
        self.ended = self.dialect != Sinumerik || !self.recorder.source.leave();
    }
}

fn is_known_to_grbl(g: u32) -> bool {
    let whole = matches!(g / 10, 4 | 10 | 17..=21 | 28 | 30 | 40 | 49 | 53..=59 | 61 | 80 | 90..=94);
    (whole && g.is_multiple_of(10)) || matches!(g, 281 | 301 | 382..=385 | 431 | 911 | 921)
}
