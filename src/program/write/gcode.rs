//! G-code for Marlin, RepRapFirmware, Klipper, GRBL, LinuxCNC and Sinumerik.

use std::array::from_fn;
use std::ops::Range;

use super::gcode_signals::Signals;
use super::text::{Text, put, significant};
use super::{Job, Writer, gcode_needs, up_to_cut};
use crate::decimal::Decimal;
use crate::machine::firmware::{Build, LOWEST_LEAST_FEED, USUAL_LEAST_FEED};
use crate::machine::profile::{Axis, Extruder, Reset};
use crate::machine::{CLEARANCE, Dialect, NOZZLE};
use crate::program::counting::rounded;
use crate::program::route::{Cue, EXTRUDER_DECIMALS};
use crate::program::setup::Dosing;
use crate::toolpath::Event;

const FEED_DIGITS: i32 = 4;
/// Marlin lets its motors go after 120 seconds of standing. A wait of more than this is kept safe from that.
const LONG_WAIT: f64 = 30.0;
/// The share of the extruder's top speed at which it primes.
const PRIMING_SPEED: f64 = 0.1;

pub(super) struct GCode<'a> {
    job: Job<'a>,
    dialect: Dialect,
    axes: &'a [Axis],
    letters: [u8; 4],
    extruder: Option<&'a Extruder>,
    /// F is the speed of the axes of the lowest rank that move, the extruder's being last, with each word
    /// weighed by this. Or it is one over the minutes that the move takes.
    ranks: [usize; 5],
    weights: [f64; 4],
    is_inverse_time: bool,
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
        let axes = setup.worded_axes();
        let extruder =
            if let Dosing::Extruder { extruder, .. } = setup.dosing { Some(extruder) } else { None };
        let letters: [u8; 4] = from_fn(|k| axes.get(k).map_or(0, Axis::word_letter));
        let letter =
            |k: usize| letters.get(k).copied().or(extruder.map(|it| it.letter.as_bytes()[0])).unwrap_or(0);
        // Sinumerik's group is the axes that carry the nozzle, and in it a degree counts as a millimetre.
        let grouped = dialect == Dialect::Sinumerik;
        let is_degree = |k: usize| grouped && k < NOZZLE && !axes[k].counts_as_straight();
        Self {
            job,
            dialect,
            axes,
            letters,
            extruder,
            ranks: from_fn(|k| if grouped { usize::from(k >= NOZZLE) } else { dialect.feed_rank(letter(k)) }),
            weights: from_fn(|k| if is_degree(k) { 1.0 / setup.unit } else { 1.0 }),
            is_inverse_time: dialect == Dialect::LinuxCnc && setup.has_axis_outside_feed(),
            signals: Signals::new(setup),
        }
    }

    fn blending(&self) -> Decimal {
        significant(self.job.setup.blending() / self.job.setup.unit, 2)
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
        let (moves, events) = (setup.toolpath.moves(), setup.toolpath.events());
        self.suit_soft_limits(starts, out);
        match self.dialect {
            Dialect::Marlin
                if events
                    .iter()
                    .any(|(_, event)| matches!(event, Event::WaitReady | Event::Wait(LONG_WAIT..))) =>
            {
                put!(out, "M84 S{}", if starts { 0 } else { 120 })
            }
            Dialect::RepRapFirmware => {
                let has_slow_moves = moves.iter().any(|step| step.speed < 10.0 * USUAL_LEAST_FEED);
                if has_slow_moves || self.axes.iter().any(|axis| axis.turns) || !events.is_empty() {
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
        let endless = self.axes.iter().find(|axis| axis.turns && axis.min.is_none() && axis.max.is_none());
        let (Some(axis), Dialect::Marlin | Dialect::RepRapFirmware) = (endless, self.dialect) else { return };
        let command = if self.dialect == Dialect::Marlin { "M211" } else { "M564" };
        let is_back = match axis.reset {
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

    /// The nozzle's axis, if the controller turns it along the beads.
    fn tangential_axis(&self) -> Option<&Axis> {
        self.axes.get(NOZZLE).filter(|axis| axis.tangential && self.job.setup.steers)
    }

    /// Between beads the program turns the nozzle itself, so that it comes down facing the right way.
    fn couple_after(&self, index: usize, out: &mut Text) {
        let prints = |index: usize| self.job.route.targets.get(index).is_some_and(|target| target.prints());
        match (self.tangential_axis(), prints(index), prints(index + 1)) {
            (Some(nozzle), false, true) => {
                put!(out, "TANGON({},{})", nozzle.letter, Decimal(nozzle.offset, 3))
            }
            (Some(nozzle), true, false) => put!(out, "TANGOF({})", nozzle.letter),
            _ => {}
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
        let timed = self.is_inverse_time;
        let feed = 60.0 * if timed { 1.0 } else { distance } / seconds;
        let unchanged = (feed - modal.feed).abs() < 2e-5 * feed;
        if timed || !unchanged {
            let Decimal(feed, decimals) = significant(feed, FEED_DIGITS);
            out.word(b'F', feed, decimals);
            modal.feed = feed;
        }
        out.end();
    }

    /// Adds a step to the square of its rank's length. Beyond X, Y and Z, Klipper takes the longest.
    #[inline]
    fn count_in(&self, square: &mut f64, rank: usize, step: f64) {
        *square = if rank > 0 && self.dialect == Dialect::Klipper {
            square.max(step * step)
        } else {
            *square + step * step
        };
    }

    #[inline]
    fn move_to(&self, index: usize, modal: &mut Modal, out: &mut Text) {
        let target = &self.job.route.targets[index];
        let (mut squares, is_tangential) = ([0.0_f64; 4], self.tangential_axis().is_some());
        out.push("G1");
        for k in (0..self.axes.len()).filter(|&k| target.at[k] != modal.at[k]) {
            let step = target.at[k] - modal.at[k];
            match (k == NOZZLE && is_tangential, target.prints()) {
                (true, true) => continue,
                // A step is right whether or not the controller counts whole turns.
                (true, false) => {
                    _ = out.push(" ").push(&self.axes[k].letter).push("=IC(").number(step, 3).push(")")
                }
                (false, _) => self.axis_word(k, modal.at[k], target.at[k], out),
            }
            self.count_in(&mut squares[self.ranks[k]], self.ranks[k], step * self.weights[k]);
        }
        modal.at = target.at;
        let fed = self.job.route.extruded.get(index).map_or(0.0, |&to| self.extruder_word(to, modal, out));
        self.count_in(&mut squares[self.ranks[4]], self.ranks[4], fed);
        let distance = squares.into_iter().find(|&square| square > 0.0).unwrap_or(0.0).sqrt();
        self.feed_word(distance, target.seconds.into(), modal, out);
    }

    fn cue(&self, cue: Cue, standing: bool, modal: &mut Modal, out: &mut Text) {
        match cue {
            Cue::Stop => self.signals.stop(out),
            Cue::Exact => put!(out, "G64 P{} Q0", self.blending()),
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
        gcode_needs::state(self.job, &self.signals, out);
        out.lines(&self.job.templates.header);
        self.set_modes(out);
        self.signals.all_off(out);
        self.approach(out);
        out.mark("work");
    }

    fn close(&self, out: &mut Text) {
        out.mark("leave");
        if self.is_inverse_time {
            put!(out, "G94");
        }
        self.extruder.and_then(|extruder| extruder.temperature).inspect(|_| put!(out, "M104 S0"));
        self.extruder.and_then(|extruder| extruder.bed_temperature).inspect(|_| put!(out, "M140 S0"));
        self.suit_firmware(false, out);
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
            let (standing, cues) = up_to_cut(cursor.after(index));
            if let [(_, Cue::Exact), ..] = cues {
                put!(out, "G61.1");
            }
            self.move_to(index, &mut modal, out);
            self.couple_after(index, out);
            cues.iter().for_each(|&(_, cue)| self.cue(cue, standing, &mut modal, out));
        }
    }
}
