//! A program's time, lengths and material, as it was read back.

use std::f64::consts::FRAC_PI_4;

use crate::program::read::Reading;
use crate::toolpath::Role;
use crate::{Finding, Report};

pub(super) fn report(Reading { read_back: back, facts, .. }: &Reading, report: &mut Report) {
    if back.is_empty() {
        return;
    }
    let (mut printed, mut travelled, mut flowing, mut volume, mut surplus) = (0.0, 0.0, 0.0, 0.0, 0.0);
    let (mut left_at, mut halts) = (0.0, back.halts.cursor(0));
    for (index, step) in back.steps.iter().enumerate() {
        if step.role == Role::Travel {
            travelled += step.length();
        } else {
            printed += step.length();
            flowing += step.time - left_at;
            volume += f64::from(step.bead) * step.length();
            surplus += f64::from(step.bead * step.speed) * (step.time - left_at - f64::from(step.seconds));
        }
        left_at = step.time;
        if let Some(halt) = halts.next_at(index).first() {
            left_at += halt.seconds();
            (flowing, volume, surplus) =
                (flowing + halt.wet + halt.spilling, volume + halt.volume, surplus + halt.spilt);
        }
    }
    report.set("moves", back.len() as f64, "");
    report.set("time", left_at, "s");
    report.set("length", printed, "mm");
    report.set("travel", travelled, "mm");
    report.set("flow_time", flowing, "s");
    if printed > 0.0 && volume == 0.0 {
        let message = "the flow is switched, but nothing says how much flows: give the profile's flow a rate to get the material";
        return report.add(Finding::note("material-unknown", message));
    }
    report.set("volume", volume, "mm³");
    if let Some(density) = facts.density {
        report.set("mass", volume * density * 1e-9, "kg");
    }
    match back.machine.profile().extruder.as_ref().filter(|_| facts.modes.by_extruder) {
        Some(extruder) => {
            let diameter = facts.filament_diameter.unwrap_or(extruder.filament_diameter);
            report.set("filament", volume / (FRAC_PI_4 * diameter * diameter), "mm");
        }
        None => report.set("ramp_volume", surplus, "mm³"),
    }
}
