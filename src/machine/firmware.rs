//! What a firmware is built with, and what follows from that for its axes and outputs.

use serde::Deserialize;

use super::Dialect;
use super::profile::{Axis, Flow, Profile, Switch};

/// Seconds in which a usual Marlin is sure to have updated a fan's pin. It does so ten times a second.
const MARLIN_FAN_UPDATE: f64 = 0.11;
/// Seconds that Klipper keeps between two changes of one pin.
const KLIPPER_PIN_INTERVAL: f64 = 0.1;
/// RepRapFirmware's least feed in mm/s as it comes, and the lowest that `M203 I` can make it.
pub(crate) const USUAL_LEAST_FEED: f64 = 0.5;
pub(crate) const LOWEST_LEAST_FEED: f64 = 0.01;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Firmware {
    /// All that it has beyond a usual build.
    pub options: Option<Vec<Build>>,
    /// How many fans the board has. A usual one has one.
    pub fans: Option<u32>,
    /// Millimetres by which Marlin and GRBL plan as if they cut a corner.
    pub junction_deviation: Option<f64>,
    /// The speed at a square corner on Klipper, and an axis's sudden change of speed on RepRapFirmware.
    pub corner_speed: Option<f64>,
}

macro_rules! builds {
    ($($dialect:ident: $($variant:ident = $name:literal),+;)+) => {
        /// An option that is chosen when a firmware is compiled.
        #[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
        pub(crate) enum Build {
            $($(#[serde(rename = $name)] $variant,)+)+
        }

        impl Build {
            /// Its name in the firmware's configuration, and the firmware that has it.
            pub(crate) fn named(self) -> (&'static str, Dialect) {
                match self {
                    $($(Self::$variant => ($name, Dialect::$dialect),)+)+
                }
            }
        }
    };
}

builds! {
    Marlin:
        Inches = "INCH_MODE_SUPPORT",
        Pins = "DIRECT_PIN_CONTROL",
        Pause = "EMERGENCY_PARSER",
        NativeReset = "POWER_LOSS_RECOVERY",
        NoOffsets = "NO_WORKSPACE_OFFSETS",
        PromptFans = "LASER_SYNCHRONOUS_M106_M107";
    Grbl:
        Mist = "ENABLE_M7";
}

/// Something that a command needs and a usual build lacks.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Need {
    Option(Build),
    /// The fan with this number, counted from 0.
    Fan(u32),
}

impl Need {
    /// What an M code with this P needs.
    pub(crate) fn of(dialect: Dialect, m: u32, port: u32) -> Option<Self> {
        match (dialect, m) {
            (Dialect::Marlin, 0 | 1) => Some(Self::Option(Build::Pause)),
            (Dialect::Marlin, 42 | 226) => Some(Self::Option(Build::Pins)),
            (Dialect::Marlin, 106 | 107) if port > 0 => Some(Self::Fan(port)),
            (Dialect::Grbl, 7) => Some(Self::Option(Build::Mist)),
            _ => None,
        }
    }

    /// What it is, and how a profile says that it is there.
    pub(crate) fn described(self) -> (String, String) {
        match self {
            Self::Option(build) => {
                let (name, or) = (build.named().0, if build == Build::Pause { " or a display" } else { "" });
                (format!("{name}{or}"), format!("\"firmware\": {{\"options\": [\"{name}\"]}}"))
            }
            Self::Fan(fan) => {
                let count = u64::from(fan) + 1;
                (format!("{count} fans"), format!("\"firmware\": {{\"fans\": {count}}}"))
            }
        }
    }
}

impl Profile {
    /// Whether the firmware has something; none if the profile does not say what it is built with.
    pub(crate) fn has(&self, need: Need) -> Option<bool> {
        let firmware = self.firmware.as_ref()?;
        match need {
            Need::Option(build) => Some(firmware.options.as_ref()?.contains(&build)),
            Need::Fan(fan) => Some(fan < firmware.fans?),
        }
    }

    pub(crate) fn lists(&self, build: Build) -> bool {
        self.has(Need::Option(build)) == Some(true)
    }

    /// The most seconds by which the firmware is late to switch a flow, even at a standstill.
    pub(crate) fn switch_delay(&self, flow: &Flow) -> f64 {
        let is_late = self.dialect == Dialect::Marlin && !self.lists(Build::PromptFans);
        if is_late && flow.switch.as_ref().is_some_and(Switch::is_fan) { MARLIN_FAN_UPDATE } else { 0.0 }
    }

    /// The least seconds from one switching of a flow to the next.
    pub(crate) fn shortest_pulse(&self, flow: &Flow) -> f64 {
        let is_spaced = self.dialect == Dialect::Klipper && flow.switch.is_some();
        flow.shortest_pulse.max(if is_spaced { KLIPPER_PIN_INTERVAL } else { 0.0 })
    }
}

impl Switch {
    fn is_fan(&self) -> bool {
        self.output.as_ref().is_some_and(|port| port.fan().is_some())
            || self.on.as_ref().is_some_and(|on| on.trim_start().starts_with("M106"))
    }
}

impl Dialect {
    /// The letters that its axes may have.
    pub(crate) fn axis_letters(self) -> &'static str {
        match self {
            Self::Grbl => "XYZ",
            Self::RepRapFirmware => "XYZUVWABCD",
            Self::Klipper => "XYZUVWABCDHIJKLOQR",
            _ => "XYZUVWABC",
        }
    }

    /// F is the speed of those axes of a move that have the lowest rank; the others keep up. On
    /// Sinumerik the program chooses the axes of rank 0.
    pub(crate) fn feed_rank(self, letter: u8) -> usize {
        match (letter, self) {
            (b'X' | b'Y' | b'Z', _) | (b'U' | b'V' | b'W', Self::RepRapFirmware) => 0,
            (_, Self::Klipper) | (b'U' | b'V' | b'W', _) => 1,
            (b'E', _) => 3,
            _ => 2,
        }
    }
}

/// Whether a controller takes the words of this letter for lengths, whatever the axis drives.
pub(crate) fn is_length(letter: u8) -> bool {
    matches!(letter, b'U'..=b'Z' | b'E')
}

impl Axis {
    /// The steps that Marlin makes for a millimetre: the profile's, or those of a usual build.
    pub(crate) fn marlin_steps(&self) -> f64 {
        self.steps_per_mm.unwrap_or(if self.letter == "Z" { 400.0 } else { 80.0 })
    }
}
