//! The seconds that each controller makes of a move's feed.

use std::array::from_fn;

use super::Controller;
use super::motion::{Carriage, Counts, EXTRUDER};
use crate::Level;
use crate::decimal::Decimal;
use crate::machine::Dialect;
use crate::machine::firmware::{LOWEST_LEAST_FEED, USUAL_LEAST_FEED};

/// The feed with which a printer starts, in mm/min.
const PRINTER_FEED: f64 = 1500.0;

pub(super) struct Feed {
    /// The F that is in force.
    pub rate: Option<f64>,
    pub is_inverse_time: bool,
    /// F is the speed of the axes of the lowest rank that move.
    ranks: [usize; 5],
    /// Any slower move is sped up to these mm/s.
    least: f64,
}

impl Feed {
    pub fn new(dialect: Dialect, carriage: &Carriage) -> Self {
        let least = match dialect {
            Dialect::RepRapFirmware => USUAL_LEAST_FEED,
            Dialect::Grbl => 1.0 / 60.0,
            _ => 0.0,
        };
        let mut feed = Self {
            rate: None,
            is_inverse_time: false,
            ranks: carriage.letters.map(|letter| dialect.feed_rank(letter)),
            least,
        };
        if dialect == Dialect::Sinumerik {
            feed.group(carriage, b"XYZ");
        }
        feed
    }

    /// Sinumerik's FGROUP.
    pub fn group(&mut self, carriage: &Carriage, letters: &[u8]) {
        self.ranks = carriage.letters.map(|letter| usize::from(!letters.contains(&letter)));
    }

    /// RepRapFirmware's M203 I.
    pub fn set_least(&mut self, speed: f64) {
        self.least = speed.max(LOWEST_LEAST_FEED);
    }

    /// The F that a move runs at, if there is one.
    #[inline]
    pub fn in_force(&self, dialect: Dialect) -> Option<f64> {
        self.rate.or((dialect.is_for_printers() && !self.is_inverse_time).then_some(PRINTER_FEED))
    }
}

impl Controller<'_, '_> {
    /// The seconds that the feed gives a move, or this share of an arc in inverse time.
    #[inline]
    pub(super) fn seconds(&mut self, steps: &Counts, feed: f64, share: f64) -> f64 {
        let (ranks, mut squares) = (self.feed.ranks, [0.0_f64; 4]);
        let turns = (0..EXTRUDER).any(|k| ranks[k] > 0 && steps[k] != 0.0);
        let steps =
            if turns && self.dialect == Dialect::Marlin { self.in_whole_steps(steps) } else { *steps };
        for (rank, step) in ranks.into_iter().zip(steps) {
            let is_the_longest = self.dialect == Dialect::Klipper && rank > 0;
            squares[rank] =
                if is_the_longest { squares[rank].max(step * step) } else { squares[rank] + step * step };
        }
        let Some(rank) = squares.iter().position(|&square| square > 0.0) else { return 0.0 };
        // In Sinumerik's group a degree counts as a millimetre, in inches too.
        let in_lengths =
            rank == 0 || (0..5).any(|k| ranks[k] == rank && steps[k] != 0.0 && self.carriage.straight[k]);
        let distance = squares[rank].sqrt();
        let asked = match self.feed.is_inverse_time {
            true => share * 60.0 / feed,
            false => distance * (60.0 / (feed * if in_lengths { self.unit } else { 1.0 })),
        };
        if asked * self.feed.least > distance * 1.001 {
            self.report_raised(distance / asked);
            return distance / self.feed.least;
        }
        asked
    }

    /// Marlin measures a move by the steps that its motors make.
    fn in_whole_steps(&self, steps: &Counts) -> Counts {
        from_fn(|k| match self.recorder.machine.axes().get(k).filter(|axis| !axis.turns && k < EXTRUDER) {
            Some(axis) => {
                let (from, per_mm) = (self.carriage.at[k] + self.carriage.carried[k], axis.marlin_steps());
                (((from + steps[k]) * per_mm).round() - (from * per_mm).round()) / per_mm
            }
            None => steps[k],
        })
    }

    #[cold]
    fn report_raised(&mut self, speed: f64) {
        let [asked, least] = [speed, self.feed.least].map(|speed| 60.0 * speed);
        let remedy = if self.dialect == Dialect::Grbl {
            "raise the feed"
        } else {
            "lower that floor with M203 I, or raise the feed"
        };
        let message = format!(
            "the firmware raises a feed of {} a minute to {}: {remedy}",
            Decimal(asked, 3),
            Decimal(least, 3)
        );
        self.recorder
            .add(self.recorder.finding(Level::Warning, "feed-raised", message).measured(asked, least));
    }
}
