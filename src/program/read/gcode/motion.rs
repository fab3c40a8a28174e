//! Where a line sends the axes, and how long the controller takes over it.

use std::array::from_fn;

use super::block::Block;
use super::{Controller, arc};
use crate::Result;
use crate::geometry::Cylindrical;
use crate::machine::firmware::{Build, is_length};
use crate::machine::profile::{Reset, Units};
use crate::machine::{CLEARANCE, Dialect, Kinematics, MM_PER_INCH, Machine, NOZZLE, TURN};
use crate::program::read::recorder::{Stage, Stride};

/// The extruder's place after the axes.
pub(super) const EXTRUDER: usize = 4;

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
    pub at: Counts,
    /// What has been taken off the count since the start, and how much of that the controller
    /// still carries in its own position.
    taken: Counts,
    pub carried: Counts,
    /// Whether the program has said where each axis is: ever, and since Dauber's approach began.
    pub known: [bool; 5],
    approached: [bool; 5],
    /// The greatest position that the controller has had to hold for the turning axis, and its line.
    pub greatest: (f64, usize),
    /// Millimetres of filament that are drawn back.
    pub retracted: f64,
    /// Millimetres in the unit that the profile counts a turn in, and in that of a Dauber program's header.
    profile_unit: f64,
    header_unit: Option<f64>,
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
            straight: letters.map(is_length),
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
            profile_unit: if machine.profile().units == Units::Inches { MM_PER_INCH } else { 1.0 },
            header_unit: None,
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
        if block.has(b'F') || self.feed.is_inverse_time {
            self.feed.rate = block.get(b'F');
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
        let feed = match (self.motion, self.feed.in_force(self.dialect)) {
            _ if rapid => f64::INFINITY,
            (Some(_), Some(feed)) if feed > 0.0 => feed,
            (motion, _) => {
                match (self.doubts.may_have_set, motion) {
                    (true, _) => self.recorder.leave_unchecked(),
                    (false, Some(_)) => self.recorder.bad_line("the move has no feed, F"),
                    (false, None) => self.recorder.bad_line("no G0 or G1 is in force"),
                }
                f64::INFINITY
            }
        };
        if std::mem::replace(&mut self.was_rapid, rapid) != rapid && self.dialect == Dialect::LinuxCnc {
            self.recorder.halt();
        }
        while !self.pending.is_empty() {
            self.recorder.outputs.changes_with_move = true;
            self.recorder.set(self.pending.remove(0));
        }
        if self.doubts.are_any() {
            return if self.regain(block, to) { self.straight_to(to, f64::INFINITY, 1.0) } else { Ok(()) };
        }
        self.move_to(block, to, feed, is_arc)?;
        if self.exact_stop {
            self.recorder.halt();
        }
        Ok(())
    }

    #[inline]
    fn move_to(&mut self, block: &Block, to: Counts, feed: f64, is_arc: bool) -> Result<()> {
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
        if self.recorder.stage == Stage::Approach {
            self.doubts.accept_modes();
            self.carriage.header_unit = Some(self.unit);
        }
        let axes = self.recorder.machine.axes();
        let unset = axes.iter().zip(self.carriage.approached).find(|(_, approached)| !approached);
        if let (Stage::Work, Some((axis, _))) = (self.recorder.stage, unset) {
            self.recorder.error("unsafe-approach", format_args!("the approach does not set {}", axis.letter));
        }
    }

    /// What the program counts for a turn of this axis.
    #[inline]
    pub(super) fn turn(&self, k: usize) -> f64 {
        let axis = &self.recorder.machine.axes()[k];
        let (units, unit) = match self.recorder.facts.units_per_turn.filter(|_| k == TURN) {
            Some(given) => (given, self.carriage.header_unit.unwrap_or(self.carriage.profile_unit)),
            None => (axis.units_per_turn.unwrap_or(360.0), self.carriage.profile_unit),
        };
        if self.carriage.straight[k] { units * unit } else { units }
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
        let real = native
            || reset == Some(Reset::G92)
            || self.recorder.profile.lists(Build::NoOffsets)
            || self.dialect == Dialect::RepRapFirmware;
        self.carriage.carried[k] = if real { 0.0 } else { self.carriage.carried[k] + taken };
        if self.dialect == Dialect::RepRapFirmware && k != EXTRUDER {
            self.recorder.halt();
        }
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
