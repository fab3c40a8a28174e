//! Machines: what a controller speaks, how its axes carry the nozzle, and how the flow is switched.
//!
//! A machine is a JSON profile. Copy a built-in one with [`Machine::to_json`], edit it, and read
//! it with [`Machine::from_json`].

pub(crate) mod arm;
pub(crate) mod firmware;
pub(crate) mod passage;
pub(crate) mod profile;
mod validate;

use std::sync::Arc;

use crate::Result;
use crate::error::error;
use crate::settings::{choices, suggestion};
use profile::{Axis, Profile};

macro_rules! built_in {
    ($($name:literal),+ $(,)?) => {
        &[$(($name, include_str!(concat!("profiles/", $name, ".json")))),+]
    };
}

const BUILT_IN: &[(&str, &str)] = built_in![
    "gantry-linuxcnc",
    "gantry-sinumerik",
    "gantry-sinumerik-tangential",
    "gantry-marlin",
    "gantry-reprapfirmware",
    "gantry-klipper",
    "gantry-grbl",
    "clay-marlin",
    "rotary-marlin",
    "rotary-linuxcnc",
    "rotary-sinumerik",
    "rotary-reprapfirmware",
    "rotary-klipper",
    "rotary-grbl",
    "abb-irb4600",
    "kuka-kr6",
    "ur10e",
];

pub(crate) const MM_PER_INCH: f64 = 25.4;

/// The place among a gantry's or rotary machine's axes of the one that lifts the nozzle clear.
pub(crate) const CLEARANCE: usize = 2;
/// The place among a gantry's axes of the one that turns the nozzle.
pub(crate) const NOZZLE: usize = 3;
/// The place among a rotary machine's axes of the one that turns the part.
pub(crate) const TURN: usize = 0;

choices! {
    /// The language of a controller.
    pub enum Dialect {
        /// G-code for Marlin.
        Marlin = "marlin",
        /// G-code for RepRapFirmware.
        RepRapFirmware = "reprapfirmware",
        /// G-code for Klipper.
        Klipper = "klipper",
        /// G-code for GRBL.
        Grbl = "grbl",
        /// G-code for LinuxCNC.
        LinuxCnc = "linuxcnc",
        /// G-code for Siemens Sinumerik.
        Sinumerik = "sinumerik",
        /// ABB's RAPID.
        Rapid = "rapid",
        /// KUKA's KRL.
        Krl = "krl",
        /// Universal Robots' URScript.
        UrScript = "urscript",
    }
}

choices! {
    /// How a machine's axes carry the nozzle over the part.
    pub enum Kinematics {
        /// Three straight axes, and perhaps a fourth that turns the nozzle.
        Gantry = "gantry",
        /// One axis turns the part about Y; two carry the nozzle along it and away from it.
        Rotary = "rotary",
        /// A robot with six joints.
        Arm = "arm",
    }
}

impl Dialect {
    /// The extension of a main program, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Marlin | Self::RepRapFirmware | Self::Klipper | Self::Grbl => "gcode",
            Self::LinuxCnc => "ngc",
            Self::Sinumerik => "mpf",
            Self::Rapid => "mod",
            Self::Krl => "src",
            Self::UrScript => "script",
        }
    }

    /// Whether this is a robot's language.
    pub(crate) fn is_for_arms(self) -> bool {
        matches!(self, Self::Rapid | Self::Krl | Self::UrScript)
    }

    /// Whether this is a 3D printer's firmware, with an E axis, heaters and one command a line.
    pub(crate) fn is_for_printers(self) -> bool {
        matches!(self, Self::Marlin | Self::RepRapFirmware | Self::Klipper)
    }

    /// Whether its outputs have too few steps to set a flow.
    pub(crate) fn has_coarse_outputs(self) -> bool {
        matches!(self, Self::Marlin | Self::Grbl)
    }

    /// Whether a main program can run other files.
    pub(crate) fn calls_parts(self) -> bool {
        !matches!(self, Self::Marlin | Self::Klipper | Self::Grbl)
    }

    /// Whether the controller holds its position in 32-bit floats.
    pub(crate) fn is_single_precision(self) -> bool {
        matches!(self, Self::Marlin | Self::RepRapFirmware | Self::Grbl)
    }
}

/// A checked machine profile. Clones share it.
#[derive(Debug, Clone)]
pub struct Machine(Arc<Loaded>);

#[derive(Debug)]
struct Loaded {
    json: String,
    profile: Profile,
    axes: Vec<Axis>,
}

impl Machine {
    /// The names of the built-in machines.
    pub fn names() -> Vec<&'static str> {
        BUILT_IN.iter().map(|(name, _)| *name).collect()
    }

    /// The built-in machine of this name.
    pub fn named(name: &str) -> Result<Self> {
        match BUILT_IN.iter().find(|(known, _)| known.eq_ignore_ascii_case(name.trim())) {
            Some((_, json)) => Self::from_json(json),
            None => Err(error!(
                Setting,
                "no built-in machine is called \"{name}\" (there are {}){}",
                Self::names().join(", "),
                suggestion(name, Self::names())
            )),
        }
    }

    /// The machine that a JSON profile describes.
    pub fn from_json(json: &str) -> Result<Self> {
        let json = json.trim_start_matches('\u{feff}');
        let profile = Profile::parse(json).map_err(|error| error.within("machine profile"))?;
        validate::profile(&profile).map_err(|error| error.within("machine profile"))?;
        let axes = profile.axes();
        Ok(Self(Arc::new(Loaded { json: json.to_owned(), profile, axes })))
    }

    /// The profile, as it was given.
    pub fn to_json(&self) -> &str {
        &self.0.json
    }

    /// The profile's name.
    pub fn name(&self) -> &str {
        &self.profile().name
    }

    /// The profile's one line on what the machine is.
    pub fn description(&self) -> &str {
        &self.profile().description
    }

    /// The controller's language.
    pub fn dialect(&self) -> Dialect {
        self.profile().dialect
    }

    /// How the axes carry the nozzle.
    pub fn kinematics(&self) -> Kinematics {
        match self.profile() {
            Profile { arm: Some(_), .. } => Kinematics::Arm,
            Profile { rotary: Some(_), .. } => Kinematics::Rotary,
            _ => Kinematics::Gantry,
        }
    }

    /// The letters of a gantry's x, y, z and nozzle axes, of a rotary machine's turn, axial and
    /// radial axes, or `J1` to `J6`.
    pub fn axis_names(&self) -> Vec<String> {
        self.axes().iter().map(|axis| axis.letter.clone()).collect()
    }

    pub(crate) fn profile(&self) -> &Profile {
        &self.0.profile
    }

    /// The axes or joints, in the order of [`Machine::axis_names`].
    pub(crate) fn axes(&self) -> &[Axis] {
        &self.0.axes
    }
}
