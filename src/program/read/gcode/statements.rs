//! The lines that are not made of letters and numbers: calls, Klipper's macros, and Sinumerik's
//! high-level language.

use super::block::number;
use super::m_codes::Timing;
use super::{Controller, without_line_number};
use crate::Result;
use crate::machine::Dialect::{Grbl, Klipper, LinuxCnc, RepRapFirmware, Sinumerik};

/// How those of Klipper's commands start that leave the path and the material as they are.
const KLIPPER_HARMLESS: [&str; 8] = [
    "EXCLUDE_OBJECT",
    "SET_DISPLAY",
    "SET_FAN",
    "SET_HEATER",
    "SET_LED",
    "SET_PRESSURE",
    "SET_PRINT",
    "SET_VELOCITY",
];
/// How those of Sinumerik's statements start that change all the moves after them.
const SINUMERIK_LASTING: [&str; 15] = [
    "IF", "FOR", "WHILE", "REPEAT", "LOOP", "GOTO", "CASE", "TRANS", "ATRANS", "ROT", "AROT", "SCALE",
    "ASCALE", "MIRROR", "AMIRROR",
];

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
            (LinuxCnc, [b'O' | b'o', ..]) => self.o_word(code)?,
            (RepRapFirmware, [b'M', b'9', b'8', b' ' | b'P', ..]) => self.call_quoted(&text()),
            (Klipper, _) if spelt_out => {
                self.klipper_macro(&text());
                return Ok(true);
            }
            (RepRapFirmware, _) if spelt_out => {
                match text().split([' ', '(', '{']).next().unwrap_or_default() {
                    word @ ("IF" | "WHILE") => self.skip_until(word, &[]),
                    word => self.recorder.not_checked(word),
                }
            }
            (Sinumerik, _) if spelt_out || code[0] == b'$' => {
                self.sinumerik(&text().replace(' ', ""), code)?
            }
            _ => return Ok(false),
        }
        self.moved_last = false;
        Ok(true)
    }

    fn call(&mut self, name: &str) {
        let name = name.to_ascii_lowercase();
        if !self.recorder.call(&name, self.recorder.source.find(&name)) {
            self.lose_position();
        }
    }

    fn call_quoted(&mut self, text: &str) {
        self.call(between(text, "\"", "\"").unwrap_or(text));
    }

    fn o_word(&mut self, code: &[u8]) -> Result<()> {
        let Some((label, keyword)) = label_and_keyword(code) else { return Ok(()) };
        let end = match keyword.as_str() {
            "CALL" => {
                self.call(label[1..].trim_matches(['<', '>']));
                return Ok(());
            }
            "SUB" if self.recorder.source.is_in_call() => return Ok(()),
            "ENDSUB" | "RETURN" => {
                self.recorder.source.leave();
                return Ok(());
            }
            // A label alone is the program's number.
            "" => return Ok(()),
            "DO" => "WHILE".into(),
            _ => format!("END{keyword}"),
        };
        self.skip(format_args!("the O-word {keyword}"));
        while let Some(line) = self.recorder.source.next()? {
            self.recorder.leave_unchecked();
            self.doubt_words(&line);
            if label_and_keyword(without_line_number(line.trim_ascii()))
                .is_some_and(|own| own.0 == label && own.1 == end)
            {
                break;
            }
        }
        Ok(())
    }

    fn klipper_macro(&mut self, text: &str) {
        let argument = |name: &str| text.split_whitespace().find_map(|word| word.strip_prefix(name));
        let value = argument("VALUE=").and_then(|value| number(value.as_bytes()).0);
        match (text.split_whitespace().next().unwrap_or_default(), argument("PIN=").zip(value)) {
            ("SET_PIN", Some((pin, value))) => {
                self.level(pin, value, Timing::InOrder);
                self.moved_last &= self.temperature > 0.0;
            }
            ("SET_KINEMATIC_POSITION", _) if self.recorder.back.is_empty() => {}
            (name, _) if KLIPPER_HARMLESS.iter().any(|start| name.starts_with(start)) => {}
            (name, _) => {
                // A macro may well heat the nozzle, as start macros do, or close the job.
                (self.extrudes_cold, self.moved_last) = (true, false);
                self.skip(name);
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
                while self
                    .recorder
                    .source
                    .next()?
                    .is_some_and(|line| !line.to_ascii_uppercase().ends_with(b"ENDWHILE"))
                {}
            }
            ("STOPRE", _) => _ = self.recorder.halt(),
            ("CTOL", Some(tolerance)) => self.blend(tolerance * self.unit),
            ("FGROUP", _) => self
                .feed
                .group(&self.carriage, &arguments.iter().filter_map(|text| letter(text)).collect::<Vec<_>>()),
            ("EXTCALL" | "CALL", _) => self.call_quoted(text),
            ("RET", _) => self.ended = !self.recorder.source.leave(),
            ("PRESETON", _) => match (letter(arguments[0]), arguments.get(1).and_then(|text| value(text))) {
                (Some(letter), Some(position)) => self.preset(letter, position, true),
                _ => self.skip("PRESETON in this form"),
            },
            ("TANG", _) => self.carriage.couple(arguments.get(3).and_then(|text| value(text)).unwrap_or(1.0)),
            ("TANGON", _) => {
                if !self.carriage.follow_path(arguments.get(1).and_then(|text| value(text)).unwrap_or(0.0)) {
                    self.recorder.bad_line("TANGON needs a TANG before it, and a profile with a nozzle axis");
                }
            }
            ("TANGOF", _) => self.carriage.stop_following(),
            ("TLIFT" | "MSG" | "SOFT" | "BRISK" | "FFWON" | "FFWOF", _) => {}
            _ => {
                let name = code
                    .iter()
                    .skip(1)
                    .take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_')
                    .count();
                let name = code[..=name].escape_ascii();
                let lasts = SINUMERIK_LASTING.iter().any(|start| text.starts_with(start) && text != *start);
                if lasts {
                    self.skip_until(name, &[])
                } else {
                    self.skip(name)
                }
                self.doubt_words(code);
            }
        }
        Ok(())
    }
}

/// The `O100` or `O<NAME>` that a line starts with, and the word after it.
fn label_and_keyword(code: &[u8]) -> Option<(String, String)> {
    let text = String::from_utf8_lossy(code).to_ascii_uppercase().replace([' ', '\t'], "");
    let rest = text.strip_prefix('O')?;
    let label = match rest.starts_with('<') {
        true => rest.find('>')? + 1,
        false => rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()),
    };
    Some((text[..=label].into(), rest[label..].chars().take_while(char::is_ascii_alphabetic).collect()))
}

fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    Some(text.split_once(open)?.1.split_once(close)?.0)
}
