//! G-code for Marlin, RepRapFirmware, Klipper, GRBL, LinuxCNC and Sinumerik.

mod ends;
mod needs;
mod signals;

use std::array::from_fn;
use std::ops::Range;

use super::text::{Text, put, significant};
use super::{Job, Writer, up_to_cut};
use crate::decimal::Decimal;
use crate::machine::profile::{Axis, Extruder, Reset};
use crate::machine::{Dialect, NOZZLE};
use crate::program::counting::rounded;
use crate::program::route::{Cue, EXTRUDER_DECIMALS};
use crate::program::setup::Dosing;
use signals::Signals;

const FEED_DIGITS: i32 = 4;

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
        let Some((k, _)) = self.job.setup.turning_axis() else { return };
        // A Marlin built without G92.9 ignores it, so G92 follows: the motion is right either way.
        let commands =
            if self.job.route.reset == Some(Reset::G92Native) { &["G92.9", "G92"][..] } else { &["G92"] };
        for command in commands {
            self.axis_word(k, count, count, out.push(command));
            out.end();
        }
        modal.at[k] = count;
    }

    /// The state after a target's cues, or after those before its cut.
    fn modal_after(&self, target: usize, cues: &[Cue]) -> Modal {
        let (mut modal, mut unused) = (self.modal_at(target), Text::new(self.dialect));
        cues.iter().for_each(|&cue| self.cue(cue, true, &mut modal, &mut unused));
        Modal { feed: f64::NAN, ..modal }
    }
}

impl Writer for GCode<'_> {
    fn open(&self, out: &mut Text) {
        self.start(out);
    }

    fn close(&self, out: &mut Text) {
        self.end(out);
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

    fn resume(&self, target: usize, cues: &[Cue], out: &mut Text) {
        let all = self.job.route.cues.at(target);
        let mut modal = self.modal_after(target, &all[..all.len() - cues.len()]);
        cues.iter().for_each(|&cue| self.cue(cue, true, &mut modal, out));
    }

    fn moves(&self, targets: Range<usize>, out: &mut Text) {
        let mut cursor = self.job.route.cues.cursor(targets.start - 1);
        let mut modal = self.modal_after(targets.start - 1, cursor.next_at(targets.start - 1));
        for index in targets {
            let (standing, cues) = up_to_cut(cursor.next_at(index));
            if let [Cue::Exact, ..] = cues {
                put!(out, "G61.1");
            }
            self.move_to(index, &mut modal, out);
            self.couple_after(index, out);
            cues.iter().for_each(|&cue| self.cue(cue, standing, &mut modal, out));
        }
    }
}
