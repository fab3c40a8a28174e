//! What is no longer known after a construct that the reader cannot follow. A move that depends on it
//! is counted as not checked, until the program has said again where the axes are.

use std::fmt::Display;

use super::Controller;
use super::block::{Block, number};
use super::motion::{Counts, EXTRUDER};

/// The modes that a skipped line may change, each with its G numbers in tenths.
const MODES: [&[u32]; 3] = [&[900, 910], &[200, 210, 700, 710, 7000, 7100], &[930, 940]];

#[derive(Default)]
pub(super) struct Doubts {
    /// The axes that may stand anywhere.
    lost: [bool; EXTRUDER],
    /// For each mode in force that is not followed, the G numbers that end it.
    modes: Vec<&'static [u32]>,
    /// Whether a skipped line may have set the feed or the kind of motion, or have ended the program.
    pub may_have_set: bool,
    pub may_have_ended: bool,
}

impl Doubts {
    #[inline]
    pub fn are_any(&self) -> bool {
        self.lost != [false; EXTRUDER] || !self.modes.is_empty()
    }

    /// Takes in a G number, which may end a mode.
    #[inline]
    pub fn settle(&mut self, g: u32) {
        self.modes.retain(|ends| !ends.contains(&g));
    }

    /// Dauber's own moves are meant in whatever frame the user's header has set.
    pub fn accept_modes(&mut self) {
        self.modes.clear();
    }
}

impl Controller<'_, '_> {
    pub(super) fn lose_position(&mut self) {
        self.doubts.lost = std::array::from_fn(|k| self.carriage.known[k]);
    }

    /// A construct after which the axes may stand anywhere.
    pub(super) fn skip(&mut self, construct: impl Display) {
        self.recorder.not_checked(construct);
        self.lose_position();
        self.doubts.may_have_set = true;
    }

    /// A construct that changes every move up to one of these G numbers.
    pub(super) fn skip_until(&mut self, construct: impl Display, ends: &'static [u32]) {
        self.skip(construct);
        self.doubt_mode(ends);
    }

    fn doubt_mode(&mut self, ends: &'static [u32]) {
        if !self.doubts.modes.contains(&ends) {
            self.doubts.modes.push(ends);
        }
    }

    /// A line whose words cannot all be read.
    pub(super) fn skip_line(&mut self, construct: impl Display, code: &[u8]) {
        self.skip(construct);
        self.doubt_words(code);
    }

    /// Forgets whatever a line that is not run might have set.
    pub(super) fn doubt_words(&mut self, code: &[u8]) {
        self.moved_last = false;
        for (index, letter) in code.iter().enumerate() {
            match (
                letter.to_ascii_uppercase(),
                number(&code[index + 1..]).0.map(|it| (it * 10.0).round() as u32),
            ) {
                (b'F', _) => self.feed.rate = None,
                (b'M', Some(20 | 170 | 300)) => self.doubts.may_have_ended = true,
                (b'G', Some(g)) if let Some(mode) = MODES.into_iter().find(|mode| mode.contains(&g)) => {
                    self.doubt_mode(mode)
                }
                (b'G', Some(_)) => self.motion = None,
                _ => {}
            }
        }
    }

    /// Counts a move whose start is in doubt, and says whether its end is sure.
    #[cold]
    pub(super) fn regain(&mut self, block: &Block, to: Counts) -> bool {
        self.recorder.leave_unchecked();
        for (lost, &letter) in self.doubts.lost.iter_mut().zip(&self.carriage.letters) {
            if letter != 0 && block.has(letter) {
                *lost = !self.doubts.modes.is_empty() || (*lost && (self.relative || block.is_step(letter)));
            }
        }
        if self.doubts.are_any() {
            self.carriage.at = to;
        }
        !self.doubts.are_any()
    }
}
