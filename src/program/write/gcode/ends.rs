//! What a G-code program does before its work and after it.

use super::{GCode, needs};
use crate::decimal::Decimal;
use crate::machine::firmware::{Build, LOWEST_LEAST_FEED, USUAL_LEAST_FEED};
use crate::machine::profile::{Extruder, Reset};
use crate::machine::{CLEARANCE, Dialect};
use crate::program::route::Cue;
use crate::program::write::text::{Text, put};
use crate::toolpath::Event;

/// Marlin lets its motors go after 120 seconds of standing. A wait of more than this is kept safe from that.
const LONG_WAIT: f64 = 30.0;
/// The share of the extruder's top speed at which it primes.
const PRIMING_SPEED: f64 = 0.1;

impl GCode<'_> {
    pub(super) fn start(&self, out: &mut Text) {
        out.introduce(self.job.setup);
        needs::state(self.job, &self.signals, out);
        out.lines(&self.job.templates.header);
        self.set_modes(out);
        self.signals.all_off(out);
        self.approach(out);
        out.mark("work");
    }

    pub(super) fn end(&self, out: &mut Text) {
        out.mark("leave");
        if self.is_inverse_time {
            put!(out, "G94");
        }
        self.extruder.and_then(|extruder| extruder.temperature).inspect(|_| put!(out, "M104 S0"));
        self.extruder.and_then(|extruder| extruder.bed_temperature).inspect(|_| put!(out, "M140 S0"));
        self.suit_firmware(false, out);
        out.lines(&self.job.templates.footer);
        // A printer's display and its host count on millimetres.
        if self.dialect.is_for_printers() && self.job.setup.unit != 1.0 {
            put!(out, "G21");
        }
        out.mark("end");
        match self.dialect {
            Dialect::LinuxCnc | Dialect::Grbl => put!(out, "M2"),
            Dialect::Sinumerik => put!(out, "M30"),
            _ => {}
        }
    }

    fn set_modes(&self, out: &mut Text) {
        let metric = self.job.setup.unit == 1.0;
        let units = if metric { "G21" } else { "G20" };
        match self.dialect {
            Dialect::LinuxCnc => {
                put!(out, "{units} G90 G17 G40 {}", if self.is_inverse_time { "G93" } else { "G94" });
                put!(out, "G64 P{} Q0", self.blending());
            }
            Dialect::Sinumerik => {
                put!(out, "{} G90 G17 G40 G94 G642", if metric { "G710" } else { "G700" });
                put!(out, "CTOL={}", self.blending());
                put!(out, "FGROUP({},{},{})", self.axes[0].letter, self.axes[1].letter, self.axes[2].letter);
            }
            Dialect::Grbl => put!(out, "{units} G90 G17 G94"),
            _ => [units, "G90"].into_iter().for_each(|mode| out.push(mode).end()),
        }
        self.suit_firmware(true, out);
    }

    /// Changes the firmware's settings that would spoil the job, or puts them back.
    fn suit_firmware(&self, starts: bool, out: &mut Text) {
        let setup = self.job.setup;
        let (moves, events) = (setup.toolpath.moves(), setup.toolpath.event_list());
        self.suit_soft_limits(starts, out);
        match self.dialect {
            Dialect::Marlin
                if events.any(|event| matches!(event, Event::WaitReady | Event::Wait(LONG_WAIT..))) =>
            {
                put!(out, "M84 S{}", if starts { 0 } else { 120 })
            }
            Dialect::RepRapFirmware => {
                let has_slow_moves = moves.iter().any(|step| step.speed < 10.0 * USUAL_LEAST_FEED);
                if has_slow_moves || self.axes.iter().any(|axis| axis.turns) || events.last_row().is_some() {
                    put!(
                        out,
                        "M203 I{}",
                        Decimal(60.0 * if starts { LOWEST_LEAST_FEED } else { USUAL_LEAST_FEED }, 1)
                    );
                }
            }
            _ => {}
        }
    }

    /// An endless axis runs past the software endstops, which would clamp it silently. They go back on
    /// only if its count is surely back in the first turn, or the next move would undo all the others.
    fn suit_soft_limits(&self, starts: bool, out: &mut Text) {
        let endless = self.axes.iter().find(|axis| axis.turns && axis.is_endless());
        let (Some(axis), Dialect::Marlin | Dialect::RepRapFirmware) = (endless, self.dialect) else { return };
        let command = if self.dialect == Dialect::Marlin { "M211" } else { "M564" };
        let is_back = match self.job.route.reset {
            Some(Reset::G92Native) => self.job.setup.machine.profile().lists(Build::NativeReset),
            Some(Reset::G92) => true,
            None => false,
        };
        if starts || is_back {
            put!(out, "{command} S{}", u8::from(!starts));
        } else {
            out.comment(&format!(
                "The software endstops stay off. Home {} before turning them on.",
                axis.letter
            ));
        }
    }

    /// Lifts the nozzle before anything else moves, then sets every axis.
    fn approach(&self, out: &mut Text) {
        let (setup, start) = (self.job.setup, self.job.route.targets[0].at);
        // Printers' G0 takes a feed like any move.
        let rapid = |axes: &[usize], out: &mut Text| {
            out.push("G0");
            axes.iter().for_each(|&k| self.axis_word(k, start[k], start[k], out));
            if self.dialect.is_for_printers() {
                let speeds = axes.iter().map(|&k| self.axes[k].speed * setup.scales[k].per_reading);
                out.word(b'F', (30.0 * speeds.fold(f64::INFINITY, f64::min)).ceil(), 0);
            }
            out.end();
        };
        out.mark("approach");
        rapid(&[CLEARANCE], out);
        self.extruder.inspect(|extruder| self.start_extruder(extruder, out));
        rapid(&(0..self.axes.len()).filter(|&k| k != CLEARANCE).collect::<Vec<_>>(), out);
        if let Some(nozzle) = self.tangential_axis() {
            let [x, y] = [0, 1].map(|k| &self.axes[k].letter);
            put!(out, "TANG({},{x},{y},{})", nozzle.letter, if nozzle.reversed { -1 } else { 1 });
            self.couple_after(0, out);
        }
    }

    fn start_extruder(&self, extruder: &Extruder, out: &mut Text) {
        if self.dialect.is_for_printers() {
            if self.dialect == Dialect::RepRapFirmware {
                put!(out, "T0");
            }
            extruder.bed_temperature.inspect(|&degrees| put!(out, "M190 S{}", Decimal(degrees, 1)));
            match extruder.temperature {
                Some(degrees) => put!(out, "M109 S{}", Decimal(degrees, 1)),
                None if self.dialect == Dialect::Klipper => {}
                None => put!(out, "M302 P1"),
            }
            put!(out, "{}", if extruder.relative { "M83" } else { "M82" });
        }
        let mut modal = self.modal_at(0);
        self.cue(Cue::ResetExtruder, true, &mut modal, out);
        if extruder.priming > 0.0 {
            let unit = self.job.setup.extruder_unit(extruder);
            let (to, speed) = (extruder.priming / unit, (PRIMING_SPEED * extruder.speed / unit) as f32);
            self.cue(Cue::Extrude { to, speed }, true, &mut modal, out);
            self.cue(Cue::ResetExtruder, true, &mut modal, out);
        }
    }
}
