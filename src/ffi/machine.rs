//! Machine profiles.

use crate::machine::{Dialect, Kinematics};
use crate::{Result, files};

/// A checked machine profile: a controller, its axes and its flow signals.
pub type Machine = crate::machine::Machine;

/// The names of the built-in machines.
pub fn machine_names() -> Vec<String> {
    Machine::names().into_iter().map(String::from).collect()
}

/// The built-in machine of this name, such as `gantry-linuxcnc`.
pub fn machine_named(name: &str) -> Result<Machine> {
    Machine::named(name)
}

/// The machine that a JSON profile describes.
pub fn machine_from_json(json: &str) -> Result<Machine> {
    Machine::from_json(json)
}

/// The machine in the bytes of a profile's file, in any common encoding.
pub fn machine_parse(bytes: &[u8]) -> Result<Machine> {
    files::parse_machine(bytes)
}

/// The profile, to copy and edit.
pub fn machine_to_json(machine: &Machine) -> &str {
    machine.to_json()
}

/// The profile's name.
pub fn machine_name(machine: &Machine) -> &str {
    machine.name()
}

/// The profile's one line on what the machine is.
pub fn machine_description(machine: &Machine) -> &str {
    machine.description()
}

/// The controller's language.
pub fn machine_dialect(machine: &Machine) -> Dialect {
    machine.dialect()
}

/// How the axes carry the nozzle.
pub fn machine_kinematics(machine: &Machine) -> Kinematics {
    machine.kinematics()
}

/// The letters of a gantry's x, y, z and nozzle axes, of a rotary machine's turn, axial and radial
/// axes, or `J1` to `J6`.
pub fn machine_axis_names(machine: &Machine) -> Vec<String> {
    machine.axis_names()
}
