//! Program text, and the user's words made safe to stand in it.

use std::fmt;
use std::io::Write;

use crate::Result;
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::machine::{CLEARANCE, Dialect, Kinematics};
use crate::program::setup::{Dosing, Setup};
use crate::settings::suggestion;

const LONGEST_COMMENT: usize = 60;
/// KRL's limit is the shortest.
const LONGEST_IDENTIFIER: usize = 24;
const LONGEST_TEMPLATE: usize = 1 << 20;

/// `put!(out, "G4 P{seconds}")` writes one line. The writers' inner loops push bytes instead.
macro_rules! put {
    ($out:expr, $($text:tt)+) => {
        $out.line(format_args!($($text)+))
    };
}
pub(super) use put;

/// The bytes of a file in one dialect.
pub(super) struct Text {
    bytes: Vec<u8>,
    dialect: Dialect,
}

impl Text {
    pub fn new(dialect: Dialect) -> Self {
        Self { bytes: Vec::new(), dialect }
    }

    pub fn reserve_lines(&mut self, lines: usize) {
        self.bytes.reserve(lines * if self.dialect.is_for_arms() { 128 } else { 56 });
    }

    pub fn clear(&mut self) {
        self.bytes.clear();
    }

    pub fn as_str(&self) -> std::borrow::Cow<'_, str> {
        String::from_utf8_lossy(&self.bytes)
    }

    pub fn append(&mut self, others: &[Self]) {
        others.iter().for_each(|other| self.bytes.extend_from_slice(&other.bytes));
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn into_bytes(mut self) -> Vec<u8> {
        self.bytes.shrink_to_fit();
        self.bytes
    }

    #[inline]
    pub fn push(&mut self, text: &str) -> &mut Self {
        self.bytes.extend_from_slice(text.as_bytes());
        self
    }

    #[inline]
    pub fn number(&mut self, value: f64, decimals: usize) -> &mut Self {
        Decimal(value, decimals).push_to(&mut self.bytes);
        self
    }

    /// A space, a letter and a number.
    #[inline]
    pub fn word(&mut self, letter: u8, value: f64, decimals: usize) -> &mut Self {
        self.bytes.extend_from_slice(&[b' ', letter]);
        self.number(value, decimals)
    }

    /// Numbers with commas between them.
    pub fn list(&mut self, values: &[f64], decimals: usize) -> &mut Self {
        for (index, &value) in values.iter().enumerate() {
            self.push(if index == 0 { "" } else { "," }).number(value, decimals);
        }
        self
    }

    #[inline]
    pub fn end(&mut self) {
        if self.dialect == Dialect::Krl {
            self.bytes.push(b'\r');
        }
        self.bytes.push(b'\n');
    }

    pub fn line(&mut self, text: fmt::Arguments) {
        // Writing to a vector cannot fail.
        let _ = self.bytes.write_fmt(text);
        self.end();
    }

    pub fn lines(&mut self, lines: &[String]) {
        lines.iter().for_each(|line| self.push(line).end());
    }

    /// A comment, which must hold no text of the user's that [`plain`] has not seen.
    pub fn comment(&mut self, text: &str) {
        let sign = match self.dialect {
            Dialect::Rapid => "! ",
            Dialect::UrScript => "# ",
            _ => "; ",
        };
        self.push(sign).push(text).end();
    }

    /// A comment that tells the reader which stage of the program starts here.
    pub fn mark(&mut self, stage: &str) {
        self.comment(&format!("dauber {stage}"));
    }

    /// The comments that say what the program is and what it takes for granted.
    pub fn introduce(&mut self, setup: &Setup) {
        self.comment(&format!("Job: {}", plain(&setup.settings.name)));
        self.comment(&format!("Written by Dauber for: {}", plain(setup.machine.name())));
        if let Some(layer) = setup.resumed_layer {
            self.comment(&format!("The rest of the job, from layer {layer}. Keep the part and its zero."));
        }
        let process = setup.toolpath.process();
        let mut facts = vec![
            ("density", process.density, "kg/m3"),
            ("bead_width", process.bead_width, "mm"),
            ("tolerance", process.tolerance, "mm"),
        ];
        match setup.dosing {
            Dosing::Extruder { diameter, .. } => facts.push(("filament_diameter", diameter, "mm")),
            Dosing::Signal { rate, .. } => facts.push(("flow_rate", rate, "mm3/s when the flow is fully on")),
            Dosing::None => {}
        }
        if setup.kinematics == Kinematics::Rotary {
            self.explain_rotary_axes(setup);
            facts.push(("units_per_turn", setup.units_per_turn, ""));
        }
        for (name, value, unit) in facts {
            self.comment(format!("dauber {name} = {} {unit}", significant(value, 9)).trim_end());
        }
    }

    fn explain_rotary_axes(&mut self, setup: &Setup) {
        let axes = setup.machine.axes();
        let (turn, radial) = (&axes[0], &axes[CLEARANCE]);
        self.comment(&format!("{} turns the part and {} runs along it.", turn.letter, axes[1].letter));
        self.comment(&match (radial.offset, radial.reversed) {
            (0.0, false) => format!("{} is the distance from the axis of rotation.", radial.letter),
            (offset, _) => {
                format!("{} reads {} mm on the axis of rotation.", radial.letter, Decimal(offset, 4))
            }
        });
    }
}

/// A number with at least this many significant digits.
#[inline]
pub(super) fn significant(value: f64, digits: i32) -> Decimal {
    let (mut decimals, mut shown, enough) = (0, value.abs(), 10f64.powi(digits - 1));
    while shown < enough && decimals < 15 {
        (decimals, shown) = (decimals + 1, shown * 10.0);
    }
    Decimal(value, decimals)
}

/// Text with nothing left in it that any controller acts on, even inside a comment.
pub(super) fn plain(text: &str) -> String {
    let safe = |c: char| if c.is_ascii_alphanumeric() || " -_.,".contains(c) { c } else { '_' };
    text.trim().chars().take(LONGEST_COMMENT).map(safe).collect()
}

/// A legal name in every dialect. Its prefix keeps it apart from their keywords.
pub(super) fn identifier(text: &str) -> String {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let mut name = ["dauber"].into_iter().chain(words).collect::<Vec<_>>().join("_");
    name.truncate(LONGEST_IDENTIFIER);
    name
}

/// The lines of the header and the footer, with the names in braces filled in.
pub(super) struct Templates {
    pub header: Vec<String>,
    pub footer: Vec<String>,
}

impl Templates {
    pub fn fill(setup: &Setup) -> Result<Self> {
        let (profile, process) = (setup.machine.profile(), setup.toolpath.process());
        let extruder = profile.extruder.as_ref();
        let steps = setup.turning_axis().and_then(|(_, axis)| axis.steps_per_turn);
        let numbers = [
            ("bead_width", Some(process.bead_width)),
            ("bead_height", Some(process.bead_height)),
            ("safe_height", Some(setup.safe_height)),
            ("units_per_turn", Some(setup.units_per_turn)),
            ("steps_per_unit", steps.map(|steps| steps / setup.units_per_turn)),
            ("temperature", extruder.and_then(|extruder| extruder.temperature)),
            ("bed_temperature", extruder.and_then(|extruder| extruder.bed_temperature)),
        ];
        let mut values = vec![("name", identifier(&setup.settings.name))];
        values.extend(
            numbers.into_iter().filter_map(|(name, value)| Some((name, Decimal(value?, 6).to_string()))),
        );
        let fill = |which: &str, given: &str, own: &[String]| {
            let template = if given.trim().is_empty() { own.join("\n") } else { given.replace("\\n", "\n") };
            ensure!(
                template.len() <= LONGEST_TEMPLATE,
                TooLarge,
                "the {which} is longer than {LONGEST_TEMPLATE} bytes"
            );
            let lines = template.split(['\r', '\n']).filter(|line| !line.trim().is_empty());
            lines.map(|line| fill_line(line, &values).map_err(|error| error.within(which))).collect()
        };
        Ok(Self {
            header: fill("header", &setup.settings.header, &profile.header)?,
            footer: fill("footer", &setup.settings.footer, &profile.footer)?,
        })
    }
}

/// Braces round anything but a lower-case name are the controller's own, and stay.
fn fill_line(line: &str, values: &[(&str, String)]) -> Result<String> {
    let mut pieces = line.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_name =
            |name: &str| !name.is_empty() && name.bytes().all(|c| c.is_ascii_lowercase() || c == b'_');
        let Some((name, rest)) = piece.split_once('}').filter(|(name, _)| is_name(name)) else {
            filled.extend(["{", piece]);
            continue;
        };
        let (_, value) = values.iter().find(|(known, _)| *known == name).ok_or_else(|| {
            let known: Vec<_> = values.iter().map(|(known, _)| *known).collect();
            error!(
                Setting,
                "{{{name}}} has no value here (there are {}){}",
                known.join(", "),
                suggestion(name, known.clone())
            )
        })?;
        filled.extend([value, rest]);
    }
    Ok(filled)
}
