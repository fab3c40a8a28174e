//! G-code for Marlin, RepRapFirmware, Klipper, GRBL, LinuxCNC and Sinumerik.

use std::ops::Range;

use super::gcode_signals::Signals;
use super::text::{Text, put, significant};
use super::{Job, Writer, up_to_cut};
use crate::decimal::Decimal;
use crate::machine::profile::{Axis, Extruder, Reset};
use crate::machine::{CLEARANCE, Dialect, Kinematics};
use crate::program::route::{Cue, EXTRUDER_DECIMALS};
use crate::program::setup::{Dosing, rounded};

const FEED_DIGITS: i32 = 4;
/// The share of the tolerance that the controller may use to round corners.
const BLENDING: f64 = 0.5;
/// The share of the extruder's top speed at which it primes.
const PRIMING_SPEED: f64 = 0.1;

/// What F stands for.
#[derive(Clone, Copy, PartialEq)]
enum FeedRule {
    /// The speed of X, Y and Z together; if they stand, that of the rotary axis.
    StraightAxes,
    /// The speed of all axes together, with a degree counted as a unit of length.
    AllAxes,
    /// One over the minutes that the move takes.
    InverseTime,
}

pub(super) struct GCode<'a> {
    job: Job<'a>,
    dialect: Dialect,
    axes: &'a [Axis],
    letters: [u8; 4],
    straight: [bool; 4],
    extruder: Option<&'a Extruder>,
    rule: FeedRule,
    signals: Signals<'a>,
}

/// What the controller was last told.
struct Modal {
    at: [f64; 4],
    extruded: f64,
    feed: f64,
}

impl<'a> GCode<'a> {
    pub fn new(job: Job<'a>) -> Self {
        let (setup, dialect) = (job.setup, job.setup.machine.dialect());
        // The controller turns a tangential nozzle, so the program does not name it.
        let axes = setup.worded_axes();
        let axes = &axes[..axes.iter().position(|axis| axis.tangential).unwrap_or(axes.len())];
        let real_turn = setup.kinematics == Kinematics::Rotary && !axes[0].counts_as_straight();
        Self {
            job,
            dialect,
            axes,
            letters: std::array::from_fn(|k| axes.get(k).map_or(0, |axis| axis.letter.as_bytes()[0])),
            straight: std::array::from_fn(|k| axes.get(k).is_some_and(Axis::counts_as_straight)),
            extruder: if let Dosing::Extruder { extruder, .. } = setup.dosing {
                Some(extruder)
            } else {
                None
            },
            rule: match dialect {
                Dialect::LinuxCnc if real_turn => FeedRule::InverseTime,
                Dialect::Sinumerik if real_turn => FeedRule::AllAxes,
                _ => FeedRule::StraightAxes,
            },
            signals: Signals::new(setup),
        }
    }

    fn set_modes(&self, out: &mut Text) {
        let setup = self.job.setup;
        let metric = setup.unit == 1.0;
        let blending = significant(BLENDING * setup.toolpath.process().tolerance / setup.unit, 2);
        let units = if metric { "G21" } else { "G20" };
        match self.dialect {
            Dialect::LinuxCnc => {
                put!(
                    out,
                    "{units} G90 G17 G40 {}",
                    if self.rule == FeedRule::InverseTime { "G93" } else { "G94" }
                );
                put!(out, "G64 P{blending} Q0");
            }
            Dialect::Sinumerik => {
                put!(out, "{} G90 G17 G40 G94 G642", if metric { "G710" } else { "G700" });
                put!(out, "CTOL={blending}");
                let group = self
                    .axes
                    .iter()
                    .filter(|axis| axis.counts_as_straight() || self.rule == FeedRule::AllAxes);
                put!(out, "FGROUP({})", group.map(|axis| axis.letter.as_str()).collect::<Vec<_>>().join(","));
            }
            Dialect::Grbl => put!(out, "{units} G90 G17 G94"),
            _ => [units, "G90"].into_iter().for_each(|mode| out.push(mode).end()),
        }
        self.hold_soft_limits(false, out);
    }

    /// An endless axis runs past the firmware's software endstops, which would clamp it silently.
    fn hold_soft_limits(&self, hold: bool, out: &mut Text) {
        let endless = self.axes.iter().any(|axis| axis.turns && axis.min.is_none() && axis.max.is_none());
        match self.dialect {
            Dialect::Marlin if endless => put!(out, "M211 S{}", u8::from(hold)),
            Dialect::RepRapFirmware if endless => put!(out, "M564 S{}", u8::from(hold)),
            _ => {}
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
            put!(out, "G0 {}{}", nozzle.letter, Decimal(nozzle.offset, 3));
            if setup.steers {
                put!(out, "TANG({},{x},{y},{})", nozzle.letter, if nozzle.reversed { -1 } else { 1 });
                put!(out, "TLIFT({})", nozzle.letter);
                put!(out, "TANGON({},{})", nozzle.letter, Decimal(nozzle.offset, 3));
            }
        }
    }

    fn tangential_axis(&self) -> Option<&Axis> {
        self.job.setup.worded_axes().get(self.axes.len())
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
            let unit = if self.dialect.is_for_printers() { self.job.setup.unit } else { 1.0 };
            let (to, speed) = (extruder.priming / unit, (PRIMING_SPEED * extruder.speed / unit) as f32);
            self.cue(Cue::Extrude { to, speed }, true, &mut modal, out);
            self.cue(Cue::ResetExtruder, true, &mut modal, out);
        }
    }

    /// The state on arriving at a target, with the feed unknown.
    fn modal_at(&self, target: usize) -> Modal {
        let route = self.job.route;
        Modal {
            at: route.targets[target].at,
            extruded: route.extruded.get(target).copied().unwrap_or(0.0),
            feed: f64::NAN,
        }
    }

    #[inline]
    fn axis_word(&self, k: usize, from: f64, to: f64, out: &mut Text) {
        let decimals = self.job.setup.scales[k].decimals;
        if !self.axes[k].wrapped {
            out.word(self.letters[k], to, decimals);
            return;
        }
        let angle = rounded(to.rem_euclid(360.0), decimals) % 360.0;
        if self.dialect == Dialect::Sinumerik {
            out.push(" ").push(&self.axes[k].letter).push("=DC(").number(angle, decimals).push(")");
        } else {
            out.word(self.letters[k], if to < from { -angle } else { angle }, decimals);
        }
    }

    #[inline]
    fn extruder_word(&self, to: f64, modal: &mut Modal, out: &mut Text) -> f64 {
        let fed = to - std::mem::replace(&mut modal.extruded, to);
        if let Some(extruder) = self.extruder.filter(|_| fed.abs() > 1e-7) {
            out.word(
                extruder.letter.as_bytes()[0],
                if extruder.relative { fed } else { to },
                EXTRUDER_DECIMALS,
            );
        }
        fed.abs()
    }

    /// Ends a move's line with the feed that covers this distance in these seconds.
    #[inline]
    fn feed_word(&self, distance: f64, seconds: f64, modal: &mut Modal, out: &mut Text) {
        let timed = self.rule == FeedRule::InverseTime;
        let feed = 60.0 * if timed { 1.0 } else { distance } / seconds;
        let unchanged = (feed - modal.feed).abs() < 2e-5 * feed;
        if timed || !unchanged {
            let Decimal(feed, decimals) = significant(feed, FEED_DIGITS);
            out.word(b'F', feed, decimals);
            modal.feed = feed;
        }
        out.end();
    }

    #[inline]
    fn move_to(&self, index: usize, modal: &mut Modal, out: &mut Text) {
        let target = &self.job.route.targets[index];
        let (mut straight, mut rotary) = (0.0, 0.0);
        out.push("G1");
        for k in (0..self.axes.len()).filter(|&k| target.at[k] != modal.at[k]) {
            self.axis_word(k, modal.at[k], target.at[k], out);
            let in_feed = self.straight[k] || self.rule == FeedRule::AllAxes;
            *if in_feed { &mut straight } else { &mut rotary } += (target.at[k] - modal.at[k]).powi(2);
        }
        modal.at = target.at;
        let fed = self.job.route.extruded.get(index).map_or(0.0, |&to| self.extruder_word(to, modal, out));
        let distance = match self.dialect {
            _ if straight > 0.0 => f64::sqrt(straight),
            Dialect::Klipper => f64::sqrt(rotary).max(fed),
            Dialect::LinuxCnc | Dialect::Sinumerik => f64::sqrt(rotary + fed * fed),
            _ => f64::sqrt(rotary),
        };
        self.feed_word(distance, target.seconds.into(), modal, out);
    }

    fn cue(&self, cue: Cue, standing: bool, modal: &mut Modal, out: &mut Text) {
        match cue {
            Cue::Stop => self.signals.stop(out),
            Cue::Wait(seconds) => self.signals.wait(seconds, out),
            Cue::WaitReady => self.signals.wait_until_ready(out),
            Cue::Flow(on) => self.signals.flow(on, standing, out),
            Cue::Rate(signal) => self.signals.rate(signal, standing, out),
            Cue::Cooling(on) => self.signals.cooling(on, standing, out),
            Cue::Extrude { to, speed } if (to - modal.extruded).abs() > 1e-7 => {
                let fed = self.extruder_word(to, modal, out.push("G1"));
                self.feed_word(fed, fed / f64::from(speed), modal, out);
            }
            Cue::ResetExtruder => {
                let letter = self.extruder.map_or("E", |extruder| &extruder.letter);
                if self.dialect == Dialect::Sinumerik {
                    put!(out, "PRESETON({letter},0)");
                } else {
                    put!(out, "G92 {letter}0");
                }
                modal.extruded = 0.0;
            }
            Cue::ResetTurn(count) => self.reset_turn(count, modal, out),
            Cue::Extrude { .. } | Cue::Cut => {}
        }
    }

    fn reset_turn(&self, count: f64, modal: &mut Modal, out: &mut Text) {
        let Some((k, axis)) = self.job.setup.turning_axis() else { return };
        // A Marlin built without G92.9 ignores it, so G92 follows: the motion is right either way.
        let commands = if axis.reset == Some(Reset::G92Native) { &["G92.9", "G92"][..] } else { &["G92"] };
        for command in commands {
            self.axis_word(k, count, count, out.push(command));
            out.end();
        }
        modal.at[k] = count;
    }

    /// The state after a target's cues, or after those before its cut.
    fn modal_after(&self, target: usize, cues: &[(usize, Cue)]) -> Modal {
        let (mut modal, mut unused) = (self.modal_at(target), Text::new(self.dialect));
        cues.iter().for_each(|&(_, cue)| self.cue(cue, true, &mut modal, &mut unused));
        Modal { feed: f64::NAN, ..modal }
    }
}

impl Writer for GCode<'_> {
    fn open(&self, out: &mut Text) {
        out.introduce(self.job.setup);
        out.comment("Home the machine and set the work offset before running this.");
        out.lines(&self.job.templates.header);
        self.set_modes(out);
        self.signals.all_off(out);
        self.approach(out);
        out.mark("work");
    }

    fn close(&self, out: &mut Text) {
        out.mark("leave");
        if let Some(nozzle) = self.tangential_axis().filter(|_| self.job.setup.steers) {
            put!(out, "TANGOF({})", nozzle.letter);
        }
        if self.rule == FeedRule::InverseTime {
            put!(out, "G94");
        }
        self.extruder.and_then(|extruder| extruder.temperature).inspect(|_| put!(out, "M104 S0"));
        self.extruder.and_then(|extruder| extruder.bed_temperature).inspect(|_| put!(out, "M140 S0"));
        self.hold_soft_limits(true, out);
        out.lines(&self.job.templates.footer);
        out.mark("end");
        match self.dialect {
            Dialect::LinuxCnc | Dialect::Grbl => put!(out, "M2"),
            Dialect::Sinumerik => put!(out, "M30"),
            _ => {}
        }
    }

    fn call(&self, part: &str, out: &mut Text) {
        let folder = self.job.setup.machine.profile().budget.folder.trim_end_matches('/');
        let path = if folder.is_empty() { part.to_owned() } else { format!("{folder}/{part}") };
        match self.dialect {
            Dialect::LinuxCnc => put!(out, "o<{part}> call"),
            Dialect::Sinumerik => put!(out, "EXTCALL(\"{path}.spf\")"),
            _ => put!(out, "M98 P\"{path}.gcode\""),
        }
    }

    fn open_part(&self, part: &str, out: &mut Text) {
        out.comment("A part of a program. Run the main program, which calls it.");
        if self.dialect == Dialect::LinuxCnc {
            put!(out, "o<{part}> sub");
        }
    }

    fn close_part(&self, part: &str, out: &mut Text) {
        match self.dialect {
            Dialect::LinuxCnc => put!(out, "o<{part}> endsub\nM2"),
            Dialect::Sinumerik => put!(out, "M17"),
            _ => put!(out, "M99"),
        }
    }

    fn resume(&self, target: usize, cues: &[(usize, Cue)], out: &mut Text) {
        let all = self.job.route.cues_from(target).after(target);
        let mut modal = self.modal_after(target, &all[..all.len() - cues.len()]);
        cues.iter().for_each(|&(_, cue)| self.cue(cue, true, &mut modal, out));
    }

    fn moves(&self, targets: Range<usize>, out: &mut Text) {
        let mut cursor = self.job.route.cues_from(targets.start - 1);
        let mut modal = self.modal_after(targets.start - 1, cursor.after(targets.start - 1));
        for index in targets {
            self.move_to(index, &mut modal, out);
            let (standing, cues) = up_to_cut(cursor.after(index));
            cues.iter().for_each(|&(_, cue)| self.cue(cue, standing, &mut modal, out));
        }
    }
}
