//! Refuses a profile whose numbers make no sense, or that asks what its controller cannot do.

use std::ops::RangeInclusive;

use super::Dialect;
use super::arm::{Arm, Geometry};
use super::firmware::{Build, Firmware, Need};
use super::profile::{Axis, Extruder, Flow, Port, Profile, Ready, Reset, Switch, Units};
use crate::Result;
use crate::error::ensure;

const POSITIVE: RangeInclusive<f64> = 0.001..=1e9;
const ANY: RangeInclusive<f64> = -1e9..=1e9;

pub(super) fn profile(profile: &Profile) -> Result<()> {
    let dialect = profile.dialect;
    let kinds = [profile.gantry.is_some(), profile.rotary.is_some(), profile.arm.is_some()];
    ensure!(kinds.iter().filter(|&&given| given).count() == 1, Setting, "give one of gantry, rotary and arm");
    ensure!(
        profile.arm.is_some() == dialect.is_for_arms(),
        Unsupported,
        "{} cannot drive this kind of machine: an arm takes rapid, krl or urscript, and the others G-code",
        dialect.name()
    );
    ensure!(
        profile.units == Units::Millimetres || !(dialect.is_for_arms() || dialect == Dialect::Klipper),
        Unsupported,
        "{} has no inches: set units to mm",
        dialect.name()
    );
    axes(profile)?;
    profile.arm.iter().try_for_each(arm)?;
    let within = |key: &'static str| move |error: crate::Error| error.within(key);
    profile.firmware.iter().try_for_each(|it| firmware(it, dialect)).map_err(within("firmware"))?;
    profile.flow.iter().try_for_each(|it| flow(it, dialect)).map_err(within("flow"))?;
    profile.cooling.iter().try_for_each(|it| switch(it, dialect)).map_err(within("cooling"))?;
    profile.ready.iter().try_for_each(|it| ready(it, dialect)).map_err(within("ready"))?;
    profile.extruder.iter().try_for_each(|it| extruder(it, profile)).map_err(within("extruder"))?;
    number("moves_per_second", profile.moves_per_second, POSITIVE)?;
    number("budget: moves", profile.budget.moves.map(f64::from), 10.0..=4e9)?;
    ensure!(
        profile.budget.folder.chars().all(|c| c.is_ascii_alphanumeric() || "_-./:".contains(c)),
        Setting,
        "budget: folder may hold only letters, digits and _-./:"
    );
    Ok(())
}

fn number(key: &str, value: impl Into<Option<f64>>, range: RangeInclusive<f64>) -> Result<()> {
    let Some(value) = value.into() else { return Ok(()) };
    let (least, most) = (range.start(), range.end());
    ensure!(range.contains(&value), Setting, "{key} is {value}, but must be from {least} to {most}");
    Ok(())
}

fn axes(profile: &Profile) -> Result<()> {
    let axes = profile.axes();
    for (index, axis) in axes.iter().enumerate() {
        let name = if axis.letter.is_empty() { (index + 1).to_string() } else { axis.letter.clone() };
        let checked = travel(axis).and_then(|()| letter(axis, profile)).and_then(|()| turning(axis, profile));
        checked.map_err(|error| error.within(format_args!("axis {name}")))?;
        let taken = axes[..index].iter().any(|other| other.letter == axis.letter);
        ensure!(!taken, Setting, "two axes have the letter {name}");
    }
    Ok(())
}

fn travel(axis: &Axis) -> Result<()> {
    number("speed", axis.speed, POSITIVE)?;
    number("acceleration", axis.acceleration, POSITIVE)?;
    number("steps_per_mm", axis.steps_per_mm, 0.001..=1e6)?;
    ensure!(
        !axis.turns || axis.steps_per_mm.is_none(),
        Setting,
        "an axis that turns takes steps_per_turn, not steps_per_mm"
    );
    number("offset", axis.offset, ANY)?;
    number("min", axis.min, ANY)?;
    number("max", axis.max, ANY)?;
    let (min, max) = axis.range();
    ensure!(min < max, Setting, "min is {min}, but must be less than max, {max}");
    Ok(())
}

fn letter(axis: &Axis, profile: &Profile) -> Result<()> {
    let (dialect, letter) = (profile.dialect, axis.letter.as_str());
    let is_known = |dialect: Dialect| letter.len() == 1 && dialect.axis_letters().contains(letter);
    ensure!(
        dialect != Dialect::Grbl || is_known(dialect) || !is_known(Dialect::LinuxCnc),
        Unsupported,
        "grbl has only the axes X, Y and Z: map a turn onto one of them with units_per_turn"
    );
    ensure!(
        profile.arm.is_some() || is_known(dialect),
        Setting,
        "letter must be one of {} on {}",
        dialect.axis_letters(),
        dialect.name()
    );
    Ok(())
}

fn firmware(firmware: &Firmware, dialect: Dialect) -> Result<()> {
    for (name, owner) in firmware.options.iter().flatten().map(|build| build.named()) {
        ensure!(owner == dialect, Setting, "{name} is an option of {}: remove it", owner.name());
    }
    number("fans", firmware.fans.map(f64::from), 0.0..=100.0)?;
    number("junction_deviation", firmware.junction_deviation, 0.0001..=10.0)?;
    number("corner_speed", firmware.corner_speed, POSITIVE)
}

fn turning(axis: &Axis, profile: &Profile) -> Result<()> {
    let dialect = profile.dialect;
    let counted = axis.units_per_turn.is_some() || axis.steps_per_turn.is_some();
    let resets = axis.reset.is_some() || axis.reset_every.is_some();
    ensure!(
        (axis.turns && profile.arm.is_none()) || !(counted || resets || axis.wrapped || axis.tangential),
        Setting,
        "units_per_turn, steps_per_turn, wrapped, tangential and reset are only for a turn or nozzle axis"
    );
    number("units_per_turn", axis.units_per_turn, 0.001..=1e6)?;
    number("steps_per_turn", axis.steps_per_turn, 1.0..=1e9)?;
    number("reset_every", axis.reset_every.map(f64::from), 1.0..=1e6)?;
    ensure!(
        axis.is_endless() || !(axis.wrapped || axis.tangential || resets),
        Setting,
        "a wrapped, tangential or reset axis is endless: remove its min and max"
    );
    let in_degrees = !axis.counts_as_straight() && axis.units_per_turn.is_none_or(|units| units == 360.0);
    ensure!(
        !axis.wrapped || (in_degrees && matches!(dialect, Dialect::LinuxCnc | Dialect::Sinumerik)),
        Unsupported,
        "only linuxcnc and sinumerik have wrapped axes, and only A, B or C in degrees"
    );
    ensure!(
        !axis.tangential || (in_degrees && dialect == Dialect::Sinumerik && profile.gantry.is_some()),
        Unsupported,
        "only sinumerik has a tangential mode, and only for a gantry's nozzle in degrees"
    );
    let can_reset = match axis.reset {
        Some(Reset::G92) => matches!(dialect, Dialect::Marlin | Dialect::RepRapFirmware),
        Some(Reset::G92Native) => dialect == Dialect::Marlin,
        None => true,
    };
    ensure!(can_reset, Unsupported, "{} cannot reset its own count that way: remove reset", dialect.name());
    if let (Dialect::Marlin, Some(reset)) = (dialect, axis.reset) {
        let build = if reset == Reset::G92 { Build::NoOffsets } else { Build::NativeReset };
        ensure!(
            profile.has(Need::Option(build)) != Some(false),
            Unsupported,
            "that reset needs {}: list it among the firmware's options if it is built in, or remove reset",
            build.named().0
        );
    }
    Ok(())
}

fn arm(arm: &Arm) -> Result<()> {
    let (links, offsets) = match arm.geometry {
        Geometry::Opw { a1, a2, b, c1, c2, c3, c4 } => ([c2, c3], vec![a1, a2, b, c1, c4]),
        Geometry::Ur { d1, a2, a3, d4, d5, d6 } => ([-a2, -a3], vec![d1, d4, d5, d6]),
    };
    links.iter().try_for_each(|&link| number("arm: c2 and c3, or -a2 and -a3,", link, 10.0..=1e5))?;
    let places = offsets.iter().chain(&arm.tool).chain(arm.work_frame.iter().flatten());
    places.copied().try_for_each(|value| number("arm: a length or angle", value, -1e6..=1e6))?;
    number("arm: tool_mass", arm.tool_mass, 0.001..=1e4)?;
    number("arm: speed", arm.speed, POSITIVE)?;
    let limited = arm.joints.iter().all(|joint| joint.min.is_some() && joint.max.is_some());
    ensure!(limited, Setting, "arm: every joint needs its min and max");
    Ok(())
}

fn flow(flow: &Flow, dialect: Dialect) -> Result<()> {
    ensure!(flow.switch.is_some() || flow.analogue.is_some(), Setting, "give switch, analogue or both");
    number("rate", flow.rate, 1e-6..=1e9)?;
    for (key, seconds) in [("lead", flow.lead), ("lag", flow.lag), ("shortest_pulse", flow.shortest_pulse)] {
        number(key, seconds, 0.0..=60.0)?;
        ensure!(
            seconds == 0.0 || flow.switch.is_some(),
            Setting,
            "{key} is a switch's: give switch too, or remove it"
        );
    }
    flow.switch.iter().try_for_each(|it| switch(it, dialect))?;
    let Some(analogue) = &flow.analogue else { return Ok(()) };
    ensure!(
        !dialect.has_coarse_outputs() && analogue.output.fan().is_none(),
        Unsupported,
        "this output of {} has too few steps to set the flow within 0.1%: use a switch or an extruder",
        dialect.name()
    );
    number("analogue: full", analogue.full, POSITIVE)?;
    port(&analogue.output, dialect)
}

fn switch(switch: &Switch, dialect: Dialect) -> Result<()> {
    match switch {
        Switch { output: Some(output), on: None, off: None } => port(output, dialect),
        Switch { output: None, on: Some(on), off: Some(off) } if on != off => {
            command(on, dialect).and(command(off, dialect))
        }
        _ => Err(crate::error::error!(Setting, "give either output, or two different commands on and off")),
    }
}

fn ready(ready: &Ready, dialect: Dialect) -> Result<()> {
    match ready {
        Ready { input: Some(input), command: None } => {
            ensure!(
                !matches!(dialect, Dialect::Klipper | Dialect::Grbl) && input.fan().is_none(),
                Unsupported,
                "{} cannot wait for this input: give a command instead",
                dialect.name()
            );
            port(input, dialect)
        }
        Ready { input: None, command: Some(text) } => command(text, dialect),
        _ => Err(crate::error::error!(Setting, "give either input or command")),
    }
}

fn command(text: &str, dialect: Dialect) -> Result<()> {
    ensure!(!dialect.is_for_arms(), Unsupported, "{} takes inputs and outputs, not commands", dialect.name());
    let plain = !text.trim().is_empty() && !text.contains(|c: char| c.is_control() || c == ';');
    ensure!(plain, Setting, "a command is one line with no comment: use a macro for more");
    Ok(())
}

fn port(port: &Port, dialect: Dialect) -> Result<()> {
    let name = port.0.as_str();
    let number = name.parse::<u16>().is_ok_and(|number| number.to_string() == name);
    let word = name.len() <= 32
        && name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let (allowed, expected) = match dialect {
        Dialect::Marlin | Dialect::RepRapFirmware => {
            (number || port.fan().is_some(), "a number, or fan0, fan1…")
        }
        Dialect::Klipper => (word && port.fan().is_none_or(|fan| fan == 0), "fan0 or an output_pin's name"),
        Dialect::Grbl => (matches!(name, "spindle" | "flood"), "spindle or flood"),
        Dialect::Rapid => (word, "a signal's name"),
        Dialect::LinuxCnc | Dialect::Sinumerik | Dialect::Krl | Dialect::UrScript => (number, "a number"),
    };
    ensure!(allowed, Setting, "\"{name}\" is no input or output of {}: give {expected}", dialect.name());
    Ok(())
}

fn extruder(extruder: &Extruder, profile: &Profile) -> Result<()> {
    let (dialect, letter) = (profile.dialect, extruder.letter.as_str());
    if dialect.is_for_printers() {
        ensure!(letter == "E", Setting, "letter must be E on {}", dialect.name());
    } else {
        let name = dialect.name();
        ensure!(
            matches!(dialect, Dialect::LinuxCnc | Dialect::Sinumerik),
            Unsupported,
            "{name} has no extruder axis: switch the flow with an output"
        );
        let free = matches!(letter, "A" | "B" | "C" | "U" | "V" | "W")
            && profile.axes().iter().all(|axis| axis.letter != letter);
        ensure!(free, Setting, "letter must be one of A, B, C, U, V and W that no other axis has");
        ensure!(
            !extruder.relative && extruder.temperature.is_none() && extruder.bed_temperature.is_none(),
            Unsupported,
            "{name} has no relative extrusion and no heaters: heat in the header instead"
        );
    }
    number("filament_diameter", extruder.filament_diameter, 0.1..=1000.0)?;
    number("speed", extruder.speed, POSITIVE)?;
    number("retraction", extruder.retraction, 0.0..=50.0)?;
    number("priming", extruder.priming, 0.0..=50.0)?;
    number("temperature", extruder.temperature, 1.0..=600.0)?;
    number("bed_temperature", extruder.bed_temperature, 1.0..=300.0)
}
