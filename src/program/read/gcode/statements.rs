//! The lines that are not made of letters and numbers: calls, Klipper's macros, and Sinumerik's
//! high-level language.

use super::Controller;
use super::block::{Block, number};
use super::commands::Timing;
use crate::Result;
use crate::machine::Dialect::{Grbl, Klipper, LinuxCnc, RepRapFirmware, Sinumerik};

impl Controller<'_, '_> {
    /// Runs such a line, and says whether it was one.
    #[inline]
    pub(super) fn statement(&mut self, code: &[u8]) -> Result<bool> {
        let spelt_out =
            matches!(code, [a, b, ..] if a.is_ascii_alphabetic() && (b.is_ascii_alphabetic() || *b == b'_'));
        let text = || String::from_utf8_lossy(code).to_ascii_uppercase();
        match (self.dialect, code) {
            (LinuxCnc | Grbl, b"%") => {
                self.percent_signs += 1;
                self.ended = self.percent_signs == 2;
            }
            (Sinumerik, [b'%', ..]) | (Grbl, [b'$', ..]) => {}
            (LinuxCnc, [b'O' | b'o', ..]) => self.o_word(&text())?,
            (LinuxCnc, [b'#', ..]) => self.recorder.not_understood(code),
            (RepRapFirmware, [b'M', b'9', b'8', b' ' | b'P', ..]) => self.call_quoted(&text()),
            (Klipper, _) if spelt_out => {
                self.klipper_macro(&text());
                return Ok(true);
            }
            (RepRapFirmware, _) if spelt_out => self.recorder.not_understood(code),
            (Sinumerik, _) if spelt_out || code[0] == b'$' => {
                self.sinumerik(&text().replace(' ', ""), code)?
            }
            _ => return Ok(false),
        }
        self.moved_last = false;
        Ok(true)
    }

    fn call_quoted(&mut self, text: &str) {
        let name = between(text, "\"", "\"").unwrap_or_default().to_ascii_lowercase();
        self.recorder.call(&name, self.recorder.source.find(&name));
    }

    fn o_word(&mut self, text: &str) -> Result<()> {
        let name = between(text, "<", ">").unwrap_or_default().to_ascii_lowercase();
        match text.rsplit('>').next().unwrap_or_default().trim() {
            "CALL" => self.recorder.call(&name, self.recorder.source.find(&name)),
            "SUB" if self.recorder.source.is_in_call() => {}
            "ENDSUB" => _ = self.recorder.source.leave(),
            "SUB" => {
                self.recorder.not_understood(text.as_bytes());
                self.skip_to(b"ENDSUB")?;
            }
            _ => self.recorder.not_understood(text.as_bytes()),
        }
        Ok(())
    }

    fn skip_to(&mut self, end: &[u8]) -> Result<()> {
        while let Some(line) = self.recorder.source.next()? {
            if line.windows(end.len()).any(|word| word.eq_ignore_ascii_case(end)) {
                break;
            }
        }
        Ok(())
    }

    fn klipper_macro(&mut self, text: &str) {
        let argument = |name: &str| text.split_whitespace().find_map(|word| word.strip_prefix(name));
        match (argument("PIN="), argument("VALUE=").and_then(|value| number(value.as_bytes()).0)) {
            (Some(pin), Some(value)) if text.starts_with("SET_PIN ") => {
                self.level(pin, value, Timing::InOrder);
                self.moved_last &= self.temperature > 0.0;
            }
            _ if text.starts_with("SET_") || text.starts_with("EXCLUDE_OBJECT") => {}
            _ => {
                // A macro may well heat the nozzle, as start macros do, or close the job.
                (self.extrudes_cold, self.moved_last) = (true, false);
                self.recorder.not_understood(text.as_bytes());
            }
        }
    }

    fn sinumerik(&mut self, text: &str, code: &[u8]) -> Result<()> {
        let (keyword, rest) = text.split_at(text.find(['(', '=', '$', '"']).unwrap_or(text.len()));
        let arguments: Vec<_> = between(rest, "(", ")").unwrap_or_default().split(',').collect();
        let value = |text: &str| number(text.as_bytes()).0;
        let letter =
            |text: &str| if let [letter @ b'A'..=b'Z'] = text.as_bytes() { Some(*letter) } else { None };
        let assigned = rest.rsplit_once('=').and_then(|(_, text)| value(text));
        let port = between(rest, "[", "]").unwrap_or_default();
        let timing = if keyword == "DO" { Timing::WithNextMove } else { Timing::AfterStop };
        match (keyword, assigned) {
            ("" | "DO", Some(level)) if rest.starts_with("$A_OUT[") => {
                self.output(port, level != 0.0, timing)
            }
            ("" | "DO", Some(level)) if rest.starts_with("$A_OUTA[") => {
                self.signal(self.recorder.analogue(port, level), timing)
            }
            ("WHILE", Some(0.0)) if rest.starts_with("$A_IN[") => {
                self.recorder.wait_for_input(port);
                self.skip_to(b"ENDWHILE")?;
            }
            ("STOPRE", _) => _ = self.recorder.halt(),
            ("CTOL", Some(tolerance)) => self.recorder.stray("blending", tolerance * self.unit),
            ("FGROUP", _) => self.feed_group = Block::mask(arguments.iter().filter_map(|text| letter(text))),
            ("EXTCALL" | "CALL", _) => self.call_quoted(text),
            ("RET", _) => self.ended = !self.recorder.source.leave(),
            ("PRESETON", _) => match (letter(arguments[0]), arguments.get(1).and_then(|text| value(text))) {
                (Some(letter), Some(position)) => self.preset(letter, position, true),
                _ => self.recorder.not_understood(code),
            },
            ("TANG", _) => self.carriage.couple(arguments.get(3).and_then(|text| value(text)).unwrap_or(1.0)),
            ("TANGON", _) => {
                if !self.carriage.follow_path(arguments.get(1).and_then(|text| value(text)).unwrap_or(0.0)) {
                    self.recorder.bad_line("TANGON needs a TANG before it, and a profile with a nozzle axis");
                }
            }
            ("TANGOF", _) => self.carriage.stop_following(),
            ("TLIFT" | "MSG" | "SOFT" | "BRISK" | "FFWON" | "FFWOF", _) => {}
            _ => self.recorder.not_understood(code),
        }
        Ok(())
    }
}

fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    Some(text.split_once(open)?.1.split_once(close)?.0)
}
