//! The comments that tell the operator what a G-code program needs of its controller.

use super::signals::Signals;
use crate::machine::Dialect::{Grbl, Klipper, LinuxCnc, Marlin, RepRapFirmware};
use crate::machine::firmware::{Build, Need};
use crate::machine::profile::Reset;
use crate::program::setup::Dosing;
use crate::program::write::Job;
use crate::program::write::text::{Text, significant};
use crate::toolpath::Event;

pub(super) fn state(job: Job, signals: &Signals, out: &mut Text) {
    let mut needs: Vec<_> = built_in(job, signals).iter().map(|need| need.described().0).collect();
    needs.extend(configured(job));
    for (index, need) in needs.iter().enumerate().filter(|&(index, need)| !needs[..index].contains(need)) {
        out.comment(&format!("{} {need}", if index == 0 { "Needs:" } else { "      " }));
    }
    out.comment(match (job.setup.resumed_layer, job.setup.machine.dialect()) {
        (Some(_), _) => "If the zero is lost, home with the nozzle clear of the part.",
        (None, Klipper) => "Home every axis, or set it with SET_KINEMATIC_POSITION, before running this.",
        (None, _) => "Home the machine and set the work offset before running this.",
    });
}

/// What the firmware must be compiled with.
fn built_in(Job { setup, route, templates }: Job, signals: &Signals) -> Vec<Need> {
    let (profile, dialect) = (setup.machine.profile(), setup.machine.dialect());
    let happens = |wanted: Event| setup.toolpath.event_list().any(|&event| event == wanted);
    let mut commands = Text::new(dialect);
    commands.lines(&templates.header);
    commands.lines(&templates.footer);
    signals.all_off(&mut commands);
    if happens(Event::Cooling(true)) {
        signals.cooling(true, true, &mut commands);
    }
    if happens(Event::WaitReady) {
        signals.wait_until_ready(&mut commands);
    }
    let need_of = |line: &str| {
        let word = |letter| line.split_whitespace().find_map(|word| word.strip_prefix(letter)?.parse().ok());
        Need::of(dialect, word('M')?, word('P').unwrap_or(0))
    };
    let options = [
        (Build::Inches, setup.unit != 1.0),
        (Build::NativeReset, route.reset == Some(Reset::G92Native)),
        (Build::NoOffsets, route.reset == Some(Reset::G92)),
        (Build::PromptFans, profile.lists(Build::PromptFans) && setup.flow().is_some()),
    ];
    let options = options
        .into_iter()
        .filter(|option| option.1 && dialect == Marlin)
        .map(|option| Need::Option(option.0));
    commands.as_str().lines().filter_map(need_of).chain(options).collect()
}

/// What must be set in its configuration.
fn configured(Job { setup, .. }: Job) -> Vec<String> {
    let (dialect, mut needs) = (setup.machine.dialect(), Vec::new());
    for (axis, scale) in setup.worded_axes().iter().zip(setup.scales) {
        let (letter, is_endless) = (&axis.letter, axis.turns && axis.is_endless());
        let place = "XYZ".find(letter.as_str());
        needs.extend(match (dialect, place) {
            (Marlin, None) if axis.counts_as_straight() => Some(format!("a straight axis named {letter}")),
            (Marlin, None) => Some(format!("an axis named {letter} that ROTATES")),
            (Klipper, None) => Some(format!("a manual_stepper with GCODE_AXIS={letter}")),
            (Klipper, Some(_)) if is_endless => {
                Some(format!("position_min and position_max of {letter} beyond every turn"))
            }
            (Grbl, _) if is_endless => Some("soft limits off, $20=0".into()),
            (LinuxCnc, _) if axis.wrapped => Some(format!("WRAPPED_ROTARY=1 for {letter}")),
            _ => None,
        });
        let steps = if axis.turns {
            axis.steps_per_turn.map(|steps| steps / setup.units_per_turn)
        } else {
            scale.steps
        };
        needs.extend(steps.map(|steps| {
            // A controller that counts in inches is still set up in millimetres.
            let unit = if axis.counts_as_straight() { setup.unit } else { 1.0 };
            let (steps, per_mm) = (significant(steps, 8), significant(steps / unit, 8));
            let how = match (dialect, place) {
                (Marlin | RepRapFirmware, _) => {
                    format!(", M92 {letter}{}", if dialect == Marlin { steps } else { per_mm })
                }
                (Grbl, Some(place)) => format!(", $10{place}={per_mm}"),
                (Klipper, _) => ", by its rotation_distance".into(),
                _ => String::new(),
            };
            format!("{steps} steps for each unit of {letter}{how}")
        }));
    }
    if let (Klipper, Dosing::Extruder { extruder, .. }) = (dialect, setup.dosing) {
        let widest = setup.toolpath.moves().iter().map(|step| step.bead).fold(0.0, f64::max);
        needs.push(format!("max_extrude_cross_section over {}", significant(widest, 3)));
        needs.extend(extruder.temperature.is_none().then(|| "min_extrude_temp: 0".into()));
    }
    needs
}
