//! Where a line sends the axes, how long the controller takes over it, and what the extruder lays.

use std::array::from_fn;
use std::f64::consts::{FRAC_PI_4, TAU};

use super::block::Block;
use super::{COLDEST_EXTRUSION, Controller, arc};
use crate::decimal::Decimal;
use crate::geometry::Cylindrical;
use crate::machine::profile::{Reset, Units};
use crate::machine::{CLEARANCE, Dialect, Kinematics, Machine, NOZZLE, TURN};
use crate::program::read::recorder::{Stage, Stride};
use crate::{Level, Result};

/// The extruder's place after the axes.
const EXTRUDER: usize = 4;
/// Millimetres of filament in one move past which Marlin drops it.
const MARLIN_LONGEST_EXTRUSION: f64 = 200.0;
/// Millimetres of filament past which Klipper refuses a move of nothing else.
const KLIPPER_LONGEST_EXTRUSION: f64 = 50.0;
/// The feed with which a printer starts, in mm/min.
const PRINTER_FEED: f64 = 1500.0;
/// Millimetres on the part that count as a step where the profile gives none.
const ASSUMED_STEP: f64 = 0.01;

/// A number for each axis and the extruder, in the program's count, with inches made millimetres.
pub(super) type Counts = [f64; 5];

/// The axes as the controller counts them.
pub(super) struct Carriage {
    /// Each one's letter; 0 where there is none.
    pub letters: [u8; 5],
    /// Whether its words are lengths.
    pub straight: [bool; 5],
    wrapped: [bool; 5],
    /// The letters that move something, and those that would on another machine.
    own_letters: u32,
    foreign_letters: u32,
    at: Counts,
    /// What has been taken off the count since the start, and how much of that the controller
    /// still carries in its own position.
    taken: Counts,
    carried: Counts,
    /// Whether the program has said where each axis is: ever, and since Dauber's approach began.
    known: [bool; 5],
    approached: [bool; 5],
    /// The greatest position that the controller has had to hold for the turning axis, and its line.
    greatest: (f64, usize),
    /// Millimetres of filament that are drawn back.
    retracted: f64,
    coupling: Option<f64>,
    /// The angle from the path's direction to the nozzle, while the controller turns it.
    tangent_offset: Option<f64>,
}

impl Carriage {
    pub fn new(machine: &Machine) -> Self {
        let (axes, extruder) = (machine.axes(), machine.profile().extruder.as_ref());
        let letters: [u8; 5] = from_fn(|k| {
            let letter =
                if k == EXTRUDER { extruder.map(|it| &it.letter) } else { axes.get(k).map(|it| &it.letter) };
            letter.map_or(0, |letter| letter.as_bytes()[0])
        });
        let own_letters = Block::mask(letters.into_iter().filter(|&letter| letter != 0));
        Self {
            letters,
            straight: letters.map(|letter| matches!(letter, b'X' | b'Y' | b'Z' | b'E')),
            wrapped: from_fn(|k| axes.get(k).is_some_and(|axis| axis.wrapped)),
            own_letters,
            foreign_letters: Block::mask(*b"XYZABCUVWE") & !own_letters,
            at: [0.0; 5],
            taken: [0.0; 5],
            carried: [0.0; 5],
            known: from_fn(|k| k == EXTRUDER),
            approached: [false; 5],
            greatest: (0.0, 0),
            retracted: 0.0,
            coupling: None,
            tangent_offset: None,
        }
    }

    pub fn couple(&mut self, factor: f64) {
        self.coupling = Some(factor).filter(|_| self.letters[NOZZLE] != 0);
    }

    pub fn follow_path(&mut self, offset: f64) -> bool {
        self.tangent_offset = self.coupling.map(|_| offset);
        self.coupling.is_some()
    }

    pub fn stop_following(&mut self) {
        self.tangent_offset = None;
    }
}

impl Controller<'_, '_> {
    /// Runs the motion of a line, if it has any.
    #[inline]
    pub(super) fn travel(&mut self, block: &Block) -> Result<()> {
        if block.has(b'F') || self.inverse_time {
            self.feed = block.get(b'F');
        }
        let has_axes = block.first_of(self.carriage.own_letters).is_some();
        if let Some(letter) =
            block.first_of(self.carriage.foreign_letters).filter(|_| has_axes || block.m.is_empty())
        {
            self.recorder.bad_line(format_args!("this machine has no {letter} axis"));
        }
        let is_arc = matches!(self.motion, Some(20 | 30));
        if !(has_axes || (is_arc && b"IJK".iter().any(|&letter| block.has(letter)))) {
            return Ok(());
        }
        self.moved_last = true;
        let Some(to) = self.destination(block) else { return Ok(()) };
        let rapid = self.motion == Some(0) && !self.dialect.is_for_printers();
        let feed = self.feed.or(self
            .dialect
            .is_for_printers()
            .then_some(PRINTER_FEED)
            .filter(|_| !self.inverse_time));
        let feed = match (self.motion, feed) {
            _ if rapid => f64::INFINITY,
            (Some(_), Some(feed)) if feed > 0.0 => feed,
            (motion, _) => {
                self.recorder.bad_line(if motion.is_some() {
                    "the move has no feed, F"
                } else {
                    "no G0 or G1 is in force"
                });
                f64::INFINITY
            }
        };
        while !self.pending.is_empty() {
            self.recorder.set(self.pending.remove(0));
        }
        if !is_arc {
            return self.straight_to(to, feed, 1.0);
        }
        match arc::chords(
            block,
            &self.carriage,
            self.carriage.at,
            to,
            self.plane,
            self.motion == Some(20),
            self.unit,
        ) {
            Ok(ends) => ends.iter().try_for_each(|&end| self.straight_to(end, feed, 1.0 / ends.len() as f64)),
            Err(fault) => {
                self.recorder.bad_line(fault);
                self.straight_to(to, feed, 1.0)
            }
        }
    }

    #[inline]
    fn destination(&mut self, block: &Block) -> Option<Counts> {
        let mut to = self.carriage.at;
        for (k, letter) in self.carriage.letters.into_iter().enumerate() {
            if letter == 0 || !block.has(letter) {
                continue;
            }
            let Some(word) = block.get(letter) else {
                self.recorder.bad_line(format_args!("{} has no number", char::from(letter)));
                return None;
            };
            let word = if self.carriage.straight[k] { word * self.unit } else { word };
            let relative = self.relative && (k != EXTRUDER || self.dialect == Dialect::Klipper);
            to[k] = if relative || (k == EXTRUDER && self.relative_extruder) || block.is_step(letter) {
                to[k] + word
            } else if self.carriage.wrapped[k] {
                self.wrapped_angle(to[k], word, block.goes_the_short_way(letter))
            } else {
                word
            };
            if !self.carriage.known[k] {
                self.locate(k, to[k]);
            }
            if self.recorder.stage == Stage::Approach && k != EXTRUDER {
                self.approach(k);
            }
        }
        if let Some((factor, offset)) = self.carriage.coupling.zip(self.carriage.tangent_offset) {
            let (along, across) = (to[0] - self.carriage.at[0], to[1] - self.carriage.at[1]);
            if along != 0.0 || across != 0.0 {
                to[NOZZLE] += short_way(offset + factor * across.atan2(along).to_degrees() - to[NOZZLE]);
            }
        }
        Some(to)
    }

    /// LinuxCNC goes the way that the word's sign says, and Sinumerik's DC the short way.
    fn wrapped_angle(&mut self, from: f64, word: f64, shortest: bool) -> f64 {
        if word.abs() >= 360.0 {
            self.recorder.bad_line("a wrapped axis takes only angles below 360");
        }
        let ahead = (word.abs() - from).rem_euclid(360.0);
        match ahead {
            _ if short_way(ahead).abs() < 1e-7 => from,
            _ if shortest => from + short_way(ahead),
            _ if word.is_sign_negative() => from + ahead - 360.0,
            _ => from + ahead,
        }
    }

    /// Learns where an axis is. It has stood there, as far as anyone knows, since the start.
    #[cold]
    fn locate(&mut self, k: usize, count: f64) {
        (self.carriage.known[k], self.carriage.at[k]) = (true, count);
        let (reading, axes) = (self.readings(&self.carriage.at)[k], self.recorder.machine.axes().len());
        self.recorder.back.readings.iter_mut().skip(k).step_by(axes).for_each(|earlier| *earlier = reading);
    }

    #[cold]
    fn approach(&mut self, k: usize) {
        if k != CLEARANCE && !self.carriage.approached[CLEARANCE] {
            self.recorder
                .error("unsafe-approach", "an axis moves before the nozzle is lifted to the safe height");
        }
        self.carriage.approached[k] = true;
    }

    pub(super) fn enter_stage(&mut self) {
        let axes = self.recorder.machine.axes();
        let unset = axes.iter().zip(self.carriage.approached).find(|(_, approached)| !approached);
        if let (Stage::Work, Some((axis, _))) = (self.recorder.stage, unset) {
            self.recorder.error("unsafe-approach", format_args!("the approach does not set {}", axis.letter));
        }
    }

    /// What the program counts for a turn of this axis.
    #[inline]
    fn turn(&self, k: usize) -> f64 {
        let axis = &self.recorder.machine.axes()[k];
        let inches = self.carriage.straight[k] && self.recorder.profile.units == Units::Inches;
        let given = self.recorder.facts.units_per_turn.filter(|_| k == TURN);
        given.or(axis.units_per_turn).unwrap_or(360.0) * if inches { 25.4 } else { 1.0 }
    }

    /// An axis that the program never names is taken to stand within its limits.
    #[inline]
    fn readings(&self, counts: &Counts) -> [f64; 4] {
        let axes = self.recorder.machine.axes();
        from_fn(|k| match axes.get(k) {
            Some(axis) if !self.carriage.known[k] => axis.offset.clamp(axis.range().0, axis.range().1),
            Some(axis) if axis.turns => (counts[k] + self.carriage.taken[k]) * 360.0 / self.turn(k),
            _ => counts[k] + self.carriage.taken[k],
        })
    }

    /// The seconds that the feed gives a move, or this share of an arc in inverse time.
    #[inline]
    fn seconds(&self, steps: &Counts, feed: f64, share: f64) -> f64 {
        if self.inverse_time {
            return share * 60.0 / feed;
        }
        let (mut in_group, mut others) = (0.0, 0.0_f64);
        for k in (0..EXTRUDER).filter(|&k| steps[k] != 0.0) {
            let step = if self.carriage.straight[k] { steps[k] / self.unit } else { steps[k] };
            let counts = self.feed_group & Block::mask([self.carriage.letters[k]]) != 0;
            *if counts { &mut in_group } else { &mut others } += step * step;
        }
        let fed = steps[EXTRUDER].abs() / if self.carriage.straight[EXTRUDER] { self.unit } else { 1.0 };
        let distance = match self.dialect {
            _ if in_group > 0.0 => f64::sqrt(in_group),
            Dialect::Klipper => others.sqrt().max(fed),
            Dialect::Marlin | Dialect::RepRapFirmware if others > 0.0 => others.sqrt(),
            _ => (others + fed * fed).sqrt(),
        };
        60.0 * distance / feed
    }

    #[inline]
    fn straight_to(&mut self, to: Counts, feed: f64, share: f64) -> Result<()> {
        let steps: Counts = from_fn(|k| to[k] - self.carriage.at[k]);
        let (seconds, readings) = (self.seconds(&steps, feed, share), self.readings(&to));
        self.carriage.at = to;
        let machine = self.recorder.machine;
        let readings = &readings[..machine.axes().len()];
        let (extruded, least) = self.extrude(&steps);
        let last = self.recorder.back.len().checked_sub(1);
        if last.is_none() && !self.carriage.known[..EXTRUDER].contains(&true) {
            return Ok(());
        }
        if last.is_some() && steps[..EXTRUDER].iter().all(|&step| step == 0.0) {
            if steps[EXTRUDER] != 0.0 {
                self.extrude_standing(extruded, seconds.max(least));
            }
            return Ok(());
        }
        self.watch_turning_axis();
        let length = last.map_or(0.0, |last| length(machine, self.recorder.back.axes(last), readings));
        let seconds = if last.is_some() { seconds } else { 0.0 };
        self.recorder.go(&Stride { readings, length, seconds, extruded, least: (least, "the extruder") })
    }

    /// The mm³ that a move lays once any retraction is made good, and the least seconds for it.
    #[inline]
    fn extrude(&mut self, steps: &Counts) -> (f64, f64) {
        let fed = steps[EXTRUDER];
        let Some(extruder) = self.recorder.profile.extruder.as_ref().filter(|_| fed != 0.0) else {
            return (0.0, 0.0);
        };
        let alone = (0..EXTRUDER).all(|k| steps[k] == 0.0 || !self.carriage.straight[k]);
        let longest = match self.dialect {
            Dialect::Marlin => MARLIN_LONGEST_EXTRUSION,
            Dialect::Klipper if alone => KLIPPER_LONGEST_EXTRUSION,
            _ => f64::INFINITY,
        };
        if fed.abs() > longest {
            let fed = Decimal(fed.abs(), 1);
            self.recorder.bad_line(format_args!(
                "{fed} mm of filament in one move are more than the firmware's {longest}"
            ));
        }
        if self.temperature < COLDEST_EXTRUSION && !std::mem::replace(&mut self.extrudes_cold, true) {
            let message = "the nozzle has not been heated to 170 °C, below which the firmware does not extrude: \
                           heat it first, or allow cold extrusion";
            self.recorder.warn("cold-extrusion", message);
        }
        // What is left of a returned retraction is rounding, far below the last digit.
        let laid = Some(fed - self.carriage.retracted).filter(|&laid| laid > 1e-7).unwrap_or(0.0);
        self.carriage.retracted = (self.carriage.retracted - fed).max(0.0);
        (laid * self.filament_area(), fed.abs() / extruder.speed)
    }

    #[inline]
    fn filament_area(&self) -> f64 {
        let own = self.recorder.profile.extruder.as_ref().map(|extruder| extruder.filament_diameter);
        FRAC_PI_4 * self.recorder.facts.filament_diameter.or(own).unwrap_or(0.0).powi(2)
    }

    /// What Dauber's approach pushes out is priming, and no part of the work.
    fn extrude_standing(&mut self, volume: f64, seconds: f64) {
        let (drawn_back, lays) =
            (self.carriage.retracted * self.filament_area(), self.recorder.stage != Stage::Approach);
        let halt = self.recorder.halt();
        halt.drawn_back = halt.drawn_back.max(drawn_back);
        if volume > 0.0 && lays {
            (halt.wet, halt.volume) = (halt.wet + seconds, halt.volume + volume);
        } else {
            halt.retracting += seconds;
        }
    }

    /// G92, and Marlin's G92.9.
    pub(super) fn set_position(&mut self, block: &Block, native: bool) {
        for letter in self.carriage.letters.into_iter().filter(|&letter| letter != 0) {
            block.get(letter).inspect(|&word| self.preset(letter, word, native));
        }
    }

    /// Gives an axis's present place a new count. Most controllers only note the difference, and
    /// their own position goes on growing.
    pub(super) fn preset(&mut self, letter: u8, word: f64, native: bool) {
        let Some(k) = self.carriage.letters.iter().position(|&own| own == letter) else { return };
        let count = if self.carriage.straight[k] { word * self.unit } else { word };
        if !self.carriage.known[k] {
            return self.locate(k, count);
        }
        let reset = self.recorder.machine.axes().get(k).and_then(|axis| axis.reset);
        let taken = std::mem::replace(&mut self.carriage.at[k], count) - count;
        self.carriage.taken[k] += taken;
        let real = native || reset == Some(Reset::G92) || self.dialect == Dialect::RepRapFirmware;
        self.carriage.carried[k] = if real { 0.0 } else { self.carriage.carried[k] + taken };
        if self.dialect == Dialect::RepRapFirmware && k != EXTRUDER {
            self.recorder.halt();
        }
    }

    #[inline]
    fn turning_axis(&self) -> usize {
        if self.recorder.profile.rotary.is_some() { TURN } else { NOZZLE }
    }

    #[inline]
    fn watch_turning_axis(&mut self) {
        let k = self.turning_axis();
        let held = (self.carriage.at[k] + self.carriage.carried[k]).abs();
        if held <= self.carriage.greatest.0 {
            return;
        }
        self.carriage.greatest = (held, self.recorder.source.at.line);
        let axis = &self.recorder.machine.axes()[k];
        if self.dialect == Dialect::Marlin && self.soft_limits && axis.max.is_none() && held > self.turn(k) {
            let message = format_args!(
                "Marlin's software endstops may clamp {} silently: send M211 S0 first",
                axis.letter
            );
            self.recorder.warn("soft-limits", message);
            self.soft_limits = false;
        }
    }

    /// Reports a turn that has piled up past what a 32-bit float tells apart.
    pub(super) fn report_precision(&mut self) {
        let (k, (held, line)) = (self.turning_axis(), self.carriage.greatest);
        let (machine, back) = (self.recorder.machine, &self.recorder.back);
        if !self.dialect.is_single_precision() || held == 0.0 || k != TURN {
            return;
        }
        let radii =
            (0..back.len()).map(|step| machine.axes()[CLEARANCE].coordinate(back.axes(step)[CLEARANCE]));
        let circle = TAU * radii.fold(0.0, f64::max);
        let spacing = f64::from((held as f32).next_up() - held as f32) / self.turn(k) * circle;
        let step = machine.axes()[k].steps_per_turn.map_or(ASSUMED_STEP, |steps| circle / steps);
        let reading = std::mem::replace(&mut self.recorder.source.at.line, line);
        self.recorder.stray("the controller's 32-bit position", spacing / 2.0);
        if spacing > step {
            let message = format!(
                "the turn piles up to {}, where the controller's 32-bit position is only good to {} mm on the part, \
                 more than a step of {} mm: give the turn axis a reset if the firmware has one, or divide the job",
                Decimal(held, 0),
                Decimal(spacing, 4),
                Decimal(step, 4)
            );
            self.recorder.add(
                self.recorder.finding(Level::Warning, "position-precision", message).measured(spacing, step),
            );
        }
        self.recorder.source.at.line = reading;
    }
}

/// The same angle within half a turn of 0.
fn short_way(angle: f64) -> f64 {
    angle - 360.0 * (angle / 360.0).round()
}

/// The tip's way over the part between two sets of readings.
#[inline]
fn length(machine: &Machine, from: &[f64], to: &[f64]) -> f64 {
    if machine.kinematics() == Kinematics::Rotary {
        let radial = &machine.axes()[CLEARANCE];
        let place = |at: &[f64]| Cylindrical { angle: at[0], axial: at[1], radius: radial.coordinate(at[2]) };
        place(from).distance(place(to))
    } else {
        (0..3).map(|k| (to[k] - from[k]).powi(2)).sum::<f64>().sqrt()
    }
}
