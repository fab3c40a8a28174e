//! Which beads can lie at a level. Layers rise as they are laid, so those are one short run of them,
//! however thin the layers are beside a bead's width.

use std::ops::Range;

use super::Bead;

const RUN: usize = 16;

pub(super) struct Levels {
    /// For each run of beads, the highest top up to its end, and the lowest underside from its start on.
    runs: Vec<[f32; 2]>,
    /// The greatest height of any bead.
    pub tallest: f64,
}

impl Levels {
    pub fn of(beads: impl Iterator<Item = Bead>) -> Self {
        let (mut runs, mut highest, mut tallest) = (Vec::<[f32; 2]>::new(), f32::NEG_INFINITY, 0.0_f32);
        for (number, bead) in beads.enumerate() {
            (highest, tallest) = (highest.max(bead.top), tallest.max(bead.height));
            runs.resize(number / RUN + 1, [highest, f32::INFINITY]);
            runs[number / RUN] = [highest, runs[number / RUN][1].min(bead.top - bead.height)];
        }
        for run in (1..runs.len()).rev() {
            runs[run - 1][1] = runs[run - 1][1].min(runs[run][1]);
        }
        Self { runs, tallest: tallest.into() }
    }

    /// The beads before number `end` among which are all that reach between two levels.
    #[inline]
    pub fn between(&self, [low, high]: [f64; 2], end: usize) -> Range<usize> {
        let first = self.runs.partition_point(|run| f64::from(run[0]) < low);
        RUN * first..end.min(RUN * self.runs.partition_point(|run| f64::from(run[1]) <= high))
    }
}
