//! A program's time, lengths and material, as it was read back.

use std::f64::consts::FRAC_PI_4;

use crate::program::read::Reading;
use crate::toolpath::Role;
use crate::{Finding, Report};

pub(super) fn report(
    Reading { read_back: back, facts, .. }: &Reading,
    ramp_volume: f64,
    report: &mut Report,
) {
    let Some(last) = back.steps.last() else { return };
    let (mut printed, mut travelled, mut flowing) =
        (0.0, 0.0, back.halts.iter().map(|halt| halt.wet).sum::<f64>());
    let mut volume: f64 = back.halts.iter().map(|halt| halt.volume).sum();
    for step in &back.steps {
        if step.role == Role::Travel {
            travelled += step.length();
        } else {
            printed += step.length();
            flowing += f64::from(step.seconds);
            volume += f64::from(step.bead) * step.length();
        }
    }
    report.set("moves", back.len() as f64, "");
    report.set("time", last.time + back.halt(back.len() - 1).map_or(0.0, |halt| halt.seconds()), "s");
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
    match back.machine.profile().extruder.as_ref().filter(|_| facts.by_extruder) {
        Some(extruder) => {
            let diameter = facts.filament_diameter.unwrap_or(extruder.filament_diameter);
            report.set("filament", volume / (FRAC_PI_4 * diameter * diameter), "mm");
        }
        None => report.set("ramp_volume", ramp_volume.max(0.0), "mm³"),
    }
}
