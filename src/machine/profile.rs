//! The keys of a machine profile. `docs/machines.md` describes them for users.

use serde::{Deserialize, Deserializer};

use super::Dialect;
use super::arm::Arm;
use super::firmware::{Firmware, is_length};
use crate::error::{ensure, error};
use crate::settings::{Choice, suggestion};
use crate::{Error, Result};

/// The newest version of the profile format.
const FORMAT: u64 = 1;
const MOST_BYTES: usize = 1 << 20;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Profile {
    pub format: u64,
    pub name: String,
    #[serde(default)]
    pub description: String,
    #[serde(deserialize_with = "dialect")]
    pub dialect: Dialect,
    /// The unit of the program's lengths. The profile's own numbers are always millimetres.
    #[serde(default)]
    pub units: Units,
    /// What the firmware is built with. What it does not say is taken to be as in a usual build.
    pub firmware: Option<Firmware>,
    pub gantry: Option<Gantry>,
    pub rotary: Option<Rotary>,
    pub arm: Option<Arm>,
    pub flow: Option<Flow>,
    pub extruder: Option<Extruder>,
    pub cooling: Option<Switch>,
    pub ready: Option<Ready>,
    /// How many moves the controller gets through in a second without slowing down.
    pub moves_per_second: Option<f64>,
    #[serde(default)]
    pub budget: Budget,
    #[serde(default)]
    pub header: Vec<String>,
    #[serde(default)]
    pub footer: Vec<String>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Deserialize)]
pub(crate) enum Units {
    #[default]
    #[serde(rename = "mm")]
    Millimetres,
    #[serde(rename = "in")]
    Inches,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Gantry {
    pub x: Axis,
    pub y: Axis,
    pub z: Axis,
    pub nozzle: Option<Axis>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Rotary {
    pub turn: Axis,
    pub axial: Axis,
    pub radial: Axis,
}

/// An axis or a joint. Its numbers are millimetres, or degrees if it turns.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Axis {
    #[serde(default)]
    pub letter: String,
    /// Whether it counts against the part frame.
    #[serde(default)]
    pub reversed: bool,
    /// What it reads at the part frame's zero: the work offset.
    #[serde(default)]
    pub offset: f64,
    pub min: Option<f64>,
    pub max: Option<f64>,
    pub speed: f64,
    pub acceleration: f64,
    /// What the program counts for one turn; 360 if absent.
    pub units_per_turn: Option<f64>,
    pub steps_per_turn: Option<f64>,
    pub steps_per_mm: Option<f64>,
    /// Whether the controller takes only angles below 360.
    #[serde(default)]
    pub wrapped: bool,
    /// Whether the controller turns it along the path by itself.
    #[serde(default)]
    pub tangential: bool,
    /// The command that takes whole turns off the controller's own count.
    pub reset: Option<Reset>,
    pub reset_every: Option<u32>,
    /// Whether it turns, which follows from its place in the profile.
    #[serde(skip)]
    pub turns: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
pub(crate) enum Reset {
    G92,
    #[serde(rename = "G92.9")]
    G92Native,
}

/// A pump or a valve: material flows for as long as it is on.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Flow {
    pub switch: Option<Switch>,
    pub analogue: Option<Analogue>,
    /// The mm³/s that flow when it is fully on. If absent, the program's header asks for a rate.
    pub rate: Option<f64>,
    /// Seconds from switching on until material comes, and from switching off until it stops.
    #[serde(default)]
    pub lead: f64,
    #[serde(default)]
    pub lag: f64,
    /// The least seconds from one switching to the next.
    #[serde(default)]
    pub shortest_pulse: f64,
}

/// A digital output, or the two commands that turn something on and off.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Switch {
    pub output: Option<Port>,
    pub on: Option<String>,
    pub off: Option<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Analogue {
    pub output: Port,
    /// The signal at which the flow is fully on.
    pub full: f64,
}

/// The input that says that the extruder is ready, or a command that waits for it.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Ready {
    pub input: Option<Port>,
    pub command: Option<String>,
}

/// The number or name of an input or output.
#[derive(Debug, PartialEq)]
pub(crate) struct Port(pub String);

/// An axis that pushes filament, or a piston.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Extruder {
    pub letter: String,
    pub filament_diameter: f64,
    /// The most millimetres of filament a second, at which it also retracts.
    pub speed: f64,
    #[serde(default)]
    pub relative: bool,
    #[serde(default)]
    pub retraction: f64,
    #[serde(default)]
    pub priming: f64,
    pub temperature: Option<f64>,
    pub bed_temperature: Option<f64>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Budget {
    /// The most moves in one file.
    pub moves: Option<u32>,
    /// The most bytes that the controller holds of all files together.
    pub bytes: Option<u64>,
    /// Where on the controller the main program finds its parts.
    #[serde(default)]
    pub folder: String,
}

impl Profile {
    pub(super) fn parse(json: &str) -> Result<Self> {
        #[derive(Deserialize)]
        struct Version {
            format: u64,
        }
        ensure!(json.len() <= MOST_BYTES, TooLarge, "it is longer than the limit of {MOST_BYTES} bytes");
        // The version is read first, since a newer format may have keys that this one lacks.
        let known = |format: u64| {
            ensure!(
                (1..=FORMAT).contains(&format),
                Unsupported,
                "its format is {format}, but this version of Dauber reads format {FORMAT}: update Dauber"
            );
            Ok(())
        };
        if let Ok(Version { format }) = serde_json::from_str(json) {
            known(format)?;
        }
        let profile: Self = serde_json::from_str(json).map_err(|cause| explain(&cause))?;
        known(profile.format)?;
        Ok(profile)
    }

    /// The axes or joints in their fixed order, each knowing whether it turns.
    pub(super) fn axes(&self) -> Vec<Axis> {
        let turning = |axis: &Axis| Axis { turns: true, ..axis.clone() };
        let mut axes = Vec::new();
        if let Some(Gantry { x, y, z, nozzle }) = &self.gantry {
            axes.extend([x, y, z].map(Axis::clone).into_iter().chain(nozzle.iter().map(turning)));
        }
        if let Some(Rotary { turn, axial, radial }) = &self.rotary {
            axes.extend([turning(turn), axial.clone(), radial.clone()]);
        }
        for (index, joint) in self.arm.iter().flat_map(|arm| &arm.joints).enumerate() {
            axes.push(Axis { letter: format!("J{}", index + 1), ..turning(joint) });
        }
        axes
    }
}

impl Axis {
    /// What the axis reads at this coordinate of the part frame.
    #[inline]
    pub(crate) fn reading(&self, coordinate: f64) -> f64 {
        self.offset + if self.reversed { -coordinate } else { coordinate }
    }

    /// The coordinate of the part frame at which the axis reads this.
    #[inline]
    pub(crate) fn coordinate(&self, reading: f64) -> f64 {
        if self.reversed { self.offset - reading } else { reading - self.offset }
    }

    /// The least and the greatest reading; infinite where there is no limit.
    #[inline]
    pub(crate) fn range(&self) -> (f64, f64) {
        (self.min.unwrap_or(f64::NEG_INFINITY), self.max.unwrap_or(f64::INFINITY))
    }

    /// Whether it has no limit either way.
    pub(crate) fn is_endless(&self) -> bool {
        self.min.is_none() && self.max.is_none()
    }

    /// The least and the greatest coordinate of the part frame that it reaches.
    pub(crate) fn travel(&self) -> [f64; 2] {
        let [a, b] = <[f64; 2]>::from(self.range()).map(|reading| self.coordinate(reading));
        [a.min(b), a.max(b)]
    }

    /// Whether the controller takes it for a straight axis, whatever it drives.
    pub(crate) fn counts_as_straight(&self) -> bool {
        is_length(self.word_letter())
    }

    /// The letter of its words.
    #[inline]
    pub(crate) fn word_letter(&self) -> u8 {
        self.letter.bytes().next().unwrap_or(0)
    }

    pub(crate) fn unit(&self) -> &'static str {
        if self.turns { "°" } else { "mm" }
    }
}

impl Port {
    /// The number of the fan that a name such as `fan0` stands for.
    pub(crate) fn fan(&self) -> Option<u32> {
        self.0.strip_prefix("fan")?.parse().ok()
    }
}

impl<'de> Deserialize<'de> for Port {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match serde_json::Value::deserialize(deserializer)? {
            serde_json::Value::String(name) => Ok(Self(name)),
            serde_json::Value::Number(number) => Ok(Self(number.to_string())),
            other => Err(serde::de::Error::custom(format!("{other} is neither a number nor a name"))),
        }
    }
}

fn dialect<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Dialect, D::Error> {
    let name = String::deserialize(deserializer)?;
    Dialect::named(&name).ok_or_else(|| serde::de::Error::unknown_variant(&name, Dialect::NAMES))
}

/// The parser's message, which quotes an unknown word and then the known ones, with a suggestion.
fn explain(cause: &serde_json::Error) -> Error {
    let message = cause.to_string().replace(" field `", " key `").replace("unknown variant", "unknown value");
    let mut quoted = message.split('`').skip(1).step_by(2);
    let hint = match quoted.next() {
        Some(given) if message.starts_with("unknown") => suggestion(given, quoted),
        _ => String::new(),
    };
    let message = message.replace('`', "\"");
    if cause.is_data() { error!(Setting, "{message}{hint}") } else { error!(Format, "not JSON: {message}") }
}
