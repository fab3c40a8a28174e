//! What is settled before a route is planned: how the flow runs and what the nozzle does.
//! What the machine cannot do is refused here by name.

use std::f64::consts::PI;

use rayon::prelude::*;

use super::counting::{Scale, as_in_header, unit_of_length, units_per_turn};
use super::{NozzleAxis, NozzleTurn, ProgramSettings};
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{Cylindrical, Point, Pose, Vector};
use crate::machine::firmware::is_length;
use crate::machine::profile::{Axis, Extruder, Flow};
use crate::machine::{Kinematics, Machine, NOZZLE};
use crate::settings::Settings;
use crate::toolpath::{Channel, Event, Move, Role, Sweep, Toolpath};
use crate::{Finding, Report, Result};

/// The share of the tolerance that the controller may use to round corners.
const BLENDING: f64 = 0.5;
/// The degrees by which a fixed nozzle may differ from the toolpath's.
const MOST_TILT: f64 = 1.0;
/// The share by which a pump's fixed rate may differ from the job's.
const RATE_MATCH: f64 = 0.0005;

/// How the material is dosed.
#[derive(Debug, Clone, Copy)]
pub(super) enum Dosing<'a> {
    /// Nothing is laid, and the machine has no flow to turn off.
    None,
    /// By an axis, in mm³ for each unit that it counts.
    Extruder { extruder: &'a Extruder, diameter: f64, volume_per_unit: f64 },
    /// By a signal, at `rate` mm³/s when it is fully on.
    Signal { flow: &'a Flow, rate: f64 },
}

#[derive(Clone, Copy)]
pub(super) struct Setup<'a> {
    pub toolpath: &'a Toolpath,
    pub machine: &'a Machine,
    pub settings: &'a ProgramSettings,
    pub kinematics: Kinematics,
    pub dosing: Dosing<'a>,
    /// Whether the program turns the nozzle to face along the path.
    pub steers: bool,
    /// The greatest Z of the path, or its greatest radius on a rotary machine.
    pub top: f64,
    /// The Z or the radius at which the tip comes and goes.
    pub safe_height: f64,
    /// What the program counts for one turn of the axis that turns.
    pub units_per_turn: f64,
    /// Millimetres in the program's unit of length.
    pub unit: f64,
    pub scales: [Scale; 4],
    /// Where the part already stands before an arm, and the layer that is resumed, counted from 1.
    pub placement: Option<Pose>,
    pub resumed_layer: Option<u32>,
}

impl<'a> Setup<'a> {
    pub fn new(
        toolpath: &'a Toolpath,
        machine: &'a Machine,
        settings: &'a ProgramSettings,
        report: &mut Report,
    ) -> Result<Self> {
        settings.validate()?;
        let kinematics = machine.kinematics();
        let height =
            |step: &Move| if kinematics == Kinematics::Rotary { radius(step.tip) } else { step.tip.z };
        let top = toolpath.moves().par_iter().map(height).reduce(|| f64::NEG_INFINITY, f64::max);
        let unit = unit_of_length(machine, report);
        let mut setup = Self {
            toolpath,
            machine,
            settings,
            kinematics,
            dosing: Dosing::None,
            steers: false,
            top,
            safe_height: safe_height(toolpath, kinematics, top),
            units_per_turn: units_per_turn(toolpath, machine, settings, unit)?,
            unit,
            scales: [Scale::PLAIN; 4],
            placement: None,
            resumed_layer: None,
        };
        for (index, axis) in setup.worded_axes().iter().enumerate() {
            setup.scales[index] = setup.scale(axis);
        }
        setup.dosing = setup.choose_dosing(report);
        setup.steers = setup.choose_steering(report);
        setup.check_tilt(report)?;
        setup.check_events(report);
        setup.report_turn(report);
        report.extend(setup.unused_placement());
        Ok(setup)
    }

    /// The axes that the program names; none for an arm, whose program names poses.
    pub fn worded_axes(&self) -> &'a [Axis] {
        if self.kinematics == Kinematics::Arm { &[] } else { self.machine.axes() }
    }

    /// The axis that turns the part or the nozzle, and its place among the axes.
    pub fn turning_axis(&self) -> Option<(usize, &'a Axis)> {
        self.worded_axes().iter().enumerate().find(|(_, axis)| axis.turns)
    }

    /// The most moves in one file.
    pub fn budget(&self) -> usize {
        self.settings
            .part_moves
            .or(self.machine.profile().budget.moves)
            .map_or(usize::MAX, |moves| moves as usize)
    }

    /// Millimetres of filament in a unit of an extruder's words.
    pub fn extruder_unit(&self, extruder: &Extruder) -> f64 {
        if is_length(extruder.letter.as_bytes()[0]) { self.unit } else { 1.0 }
    }

    /// Millimetres by which a G-code controller may round a corner.
    pub fn blending(&self) -> f64 {
        BLENDING * self.toolpath.process().tolerance
    }

    /// The pump or valve, if that lays the material.
    pub fn flow(&self) -> Option<&'a Flow> {
        if let Dosing::Signal { flow, .. } = self.dosing { Some(flow) } else { None }
    }

    /// Whether the flow is only on or off, at one rate.
    pub fn has_fixed_rate(&self) -> bool {
        matches!(self.dosing, Dosing::Signal { flow: Flow { analogue: None, .. }, .. })
    }

    /// The row whose move holds a place on the toolpath, counted in rows.
    #[inline]
    pub fn row(&self, place: f64) -> usize {
        let whole = place as u32;
        (whole as usize + usize::from(place > f64::from(whole))).min(self.toolpath.moves().len() - 1)
    }

    /// The nozzle's axis at a place on the toolpath.
    pub fn nozzle_axis(&self, place: f64) -> Vector {
        let at = |row| axis_of_row(self.toolpath, self.settings.nozzle_axis, row);
        let row = self.row(place);
        let (to, behind) = (at(row), (row as f64 - place).clamp(0.0, 1.0));
        if behind == 0.0 { to } else { swing(to, at(row.saturating_sub(1)), behind) }
    }

    fn choose_dosing(&self, report: &mut Report) -> Dosing<'a> {
        let (profile, filament) = (self.machine.profile(), self.toolpath.process().filament_diameter);
        let prints = self.toolpath.moves().iter().any(Move::prints);
        match (&profile.extruder, super::pump::of(self.machine, self.toolpath)) {
            (Some(extruder), None) if prints => {
                let diameter = as_in_header(filament.unwrap_or(extruder.filament_diameter));
                if diameter != as_in_header(extruder.filament_diameter) {
                    let own = extruder.filament_diameter;
                    let message = format!(
                        "the job is written for filament of {diameter} mm, and the profile has {own}: set \
                         filament_diameter to what is loaded"
                    );
                    report.add(Finding::warning("filament-differs", message).measured(diameter, own));
                }
                let unit = self.extruder_unit(extruder);
                Dosing::Extruder {
                    extruder,
                    diameter,
                    volume_per_unit: PI * diameter * diameter / 4.0 * unit,
                }
            }
            (_, Some(flow)) => Dosing::Signal { flow, rate: self.signal_rate(flow, report) },
            _ if prints => {
                report.add(self.refusal(
                    "cannot-flow",
                    "turn the flow on",
                    "give its profile a flow or an extruder",
                ));
                Dosing::None
            }
            _ => Dosing::None,
        }
    }

    /// The mm³/s of a signal that is fully on: the job's greatest if it can be turned down, and
    /// otherwise its mean.
    fn signal_rate(&self, flow: &Flow, report: &mut Report) -> f64 {
        let needed = if flow.analogue.is_some() {
            self.toolpath.moves().iter().map(|step| step.bead * step.speed).fold(0.0, f64::max)
        } else {
            let printing = self.toolpath.lengths().filter(|(step, _)| step.prints());
            let (volume, seconds) = printing.fold((0.0, 0.0), |(volume, seconds), (step, length)| {
                (volume + step.bead * length, seconds + length / step.speed)
            });
            if seconds > 0.0 { volume / seconds } else { 0.0 }
        };
        let Some(rate) = flow.rate else { return needed };
        let too_little = needed > 0.0 && flow.analogue.is_none() && needed < rate * (1.0 - RATE_MATCH);
        if too_little || needed > rate * (1.0 + RATE_MATCH) {
            let message = format!(
                "the job needs {} mm³/s, but the pump gives {}: multiply the speed by {}, or change the profile's flow rate",
                Decimal(needed, 3),
                Decimal(rate, 3),
                Decimal(rate / needed, 4)
            );
            report.add(Finding::error("flow-rate", message).measured(needed, rate));
        }
        rate
    }

    fn choose_steering(&self, report: &mut Report) -> bool {
        let nozzle = self.machine.axes().get(NOZZLE).filter(|_| self.kinematics == Kinematics::Gantry);
        let needed = self.toolpath.process().turning_nozzle;
        match (self.settings.nozzle_turn, nozzle) {
            (NozzleTurn::Free, _) => false,
            (NozzleTurn::Follow, Some(_)) => true,
            (NozzleTurn::Follow, None) if self.kinematics == Kinematics::Arm => true,
            (NozzleTurn::Follow, None) => {
                report.add(self.refusal(
                    "cannot-turn",
                    "turn its nozzle",
                    "set nozzle_turn to free for a round one",
                ));
                false
            }
            (NozzleTurn::Auto, Some(_)) => {
                needed
                    || !(self.toolpath.process().round_nozzle
                        || self.toolpath.moves().iter().any(|step| step.role == Role::Strut))
            }
            (NozzleTurn::Auto, None) if self.kinematics == Kinematics::Arm => needed,
            (NozzleTurn::Auto, None) => {
                if needed {
                    let message = "the nozzle must turn with the path, but this machine cannot turn it: fit a \
                                   round nozzle, or use a machine with a nozzle axis";
                    report.add(Finding::warning("nozzle-not-turned", message));
                }
                false
            }
        }
    }

    fn check_tilt(&self, report: &mut Report) -> Result<()> {
        let choice = self.settings.nozzle_axis;
        ensure!(
            choice != NozzleAxis::Normal || self.toolpath.normals().is_some(),
            Setting,
            "nozzle_axis is normal, but this toolpath has no substrate normals: set it to toolpath or upright"
        );
        if choice == NozzleAxis::Normal && self.toolpath.channel(Channel::Clearance).is_some() {
            let rows =
                self.toolpath.moves().iter().zip(self.toolpath.channel(Channel::Slope).unwrap_or_default());
            let places: Vec<_> = rows
                .filter(|&(step, &slope)| step.prints() && slope > MOST_TILT)
                .map(|row| row.0.tip)
                .collect();
            let message = "the nozzle tilts to the normal, but its stand-off and layers were found for an upright one: \
                           set nozzle_axis to normal where the path is corrected too";
            report.extend(
                (!places.is_empty()).then(|| Finding::warning("corrected-upright", message).at(places)),
            );
        }
        let rotary = self.kinematics == Kinematics::Rotary;
        let radial = rotary && choice == NozzleAxis::Toolpath && self.toolpath.sweep() == Sweep::AroundY;
        if self.kinematics == Kinematics::Arm || choice == NozzleAxis::Upright || radial {
            return Ok(());
        }
        let least_cos = MOST_TILT.to_radians().cos();
        // Travel may be made with any tilt, but a scan or a dry run is nothing else.
        let only_travels = !self.toolpath.moves().iter().any(Move::prints);
        let tilted = |&(row, step): &(usize, &Move)| {
            let held = if rotary { Cylindrical::of(step.tip, 0.0).outward() } else { Vector::z() };
            (step.prints() || only_travels) && axis_of_row(self.toolpath, choice, row).dot(&held) < least_cos
        };
        let places: Vec<_> =
            self.toolpath.moves().par_iter().enumerate().filter(tilted).map(|(_, step)| step.tip).collect();
        if !places.is_empty() {
            let remedy = "use a machine that can, or set nozzle_axis to upright if the nozzle clears the part that way";
            report
                .add(self.refusal("cannot-tilt", "tilt its nozzle as the toolpath asks", remedy).at(places));
        }
        Ok(())
    }

    fn check_events(&self, report: &mut Report) {
        let profile = self.machine.profile();
        let pump = self.flow();
        let can_cool = profile.cooling.is_some() && pump.is_none_or(|flow| flow.switch != profile.cooling);
        let mut add = |wanted: fn(&Event) -> bool, finding: Finding| {
            let rows = self.toolpath.event_list().iter().filter(|(_, event)| wanted(event));
            let places: Vec<_> = rows.map(|(row, _)| self.toolpath.moves()[row].tip).collect();
            if !places.is_empty() {
                report.add(finding.at(places));
            }
        };
        if !can_cool {
            let refusal = self.refusal(
                "cannot-cool",
                "switch the cooling",
                "give its profile a cooling output of its own",
            );
            add(|event| *event == Event::Cooling(true), refusal);
        }
        if profile.ready.is_none() {
            let refusal = self.refusal(
                "cannot-wait",
                "wait for the extruder",
                "give its profile a ready input or command",
            );
            add(|event| *event == Event::WaitReady, refusal);
        }
        if pump.is_some() {
            let message = "the program stops and turns the flow off; drawing back is left to the extruder's own controller";
            let sucks = self
                .toolpath
                .event_list()
                .iter()
                .filter(|(_, event)| matches!(event, Event::SuckBack(_)))
                .count();
            report.extend((sucks > 0).then(|| Finding::note("suck-back-by-extruder", message).times(sucks)));
        }
    }

    fn unused_placement(&self) -> Option<Finding> {
        let is_given = self.settings.placement.is_some() || self.settings.placement_turn != 0.0;
        (is_given && self.kinematics != Kinematics::Arm).then(|| {
            let message = format!(
                "placement is for robots, and {} prints the part where it is: leave placement and placement_turn \
                 out, and place the toolpath or set a work offset",
                self.machine.name()
            );
            Finding::warning("placement-unused", message)
        })
    }

    pub fn refusal(&self, code: &'static str, deed: &str, remedy: &str) -> Finding {
        Finding::error(code, format!("{} cannot {deed}: {remedy}", self.machine.name()))
    }
}

/// The nozzle's axis that a choice gives at a row.
pub(super) fn axis_of_row(toolpath: &Toolpath, choice: NozzleAxis, row: usize) -> Vector {
    match (choice, toolpath.normal_column()) {
        (NozzleAxis::Upright, _) => Vector::z(),
        (NozzleAxis::Normal, Some(normals)) => normals.whole()[row],
        _ => toolpath.moves()[row].axis,
    }
}

/// The unit vector at this share of the shortest swing from one to another.
fn swing(from: Vector, to: Vector, share: f64) -> Vector {
    let square = [to, Vector::x(), Vector::y()]
        .into_iter()
        .find_map(|v| (v - from * from.dot(&v)).try_normalize(1e-9));
    let (sin, cos) = (from.angle(&to) * share).sin_cos();
    from * cos + square.unwrap_or_default() * sin
}

/// The distance from the Y axis.
#[inline]
pub(super) fn radius(tip: Point) -> f64 {
    (tip.x * tip.x + tip.z * tip.z).sqrt()
}

fn safe_height(toolpath: &Toolpath, kinematics: Kinematics, top: f64) -> f64 {
    let process = toolpath.process();
    let just_above = top + process.clearance();
    match process.safe_height {
        // A height says nothing of the radius that clears the part, though a radius is also a height.
        Some(_) if kinematics == Kinematics::Rotary && toolpath.sweep() == Sweep::Straight => just_above,
        Some(height) => height.max(top),
        None => just_above,
    }
}
