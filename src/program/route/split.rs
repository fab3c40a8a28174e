//! Puts further targets into a route whose words and seconds are settled.

use std::array::from_fn;

use super::words::Pacer;
use super::{Route, Target, heading};
use crate::program::setup::Setup;

/// Millimetres below which the last digit would spoil a piece's speed.
const SHORTEST_PIECE: f64 = 0.02;

/// A target that goes before the one with this index, and the share of that move which is then done.
pub(super) type Insertion = (usize, Target, f64);

impl Route {
    /// Takes about this share off the start of a move, at the same speed. None if a piece would be too short.
    pub(super) fn take_share(&mut self, setup: &Setup, index: usize, share: f64) -> Option<Insertion> {
        let (start, from, whole) =
            (self.start_of(setup, index), self.targets[index - 1].place, self.targets[index]);
        let at = from_fn(|k| setup.scales[k].snap(start[k] + (whole.at[k] - start[k]) * share));
        let pacer = Pacer::new(setup);
        let [first, second, length] =
            [(start, at), (at, whole.at), (start, whole.at)].map(|(a, b)| pacer.length(&a, &b));
        if first.min(second) < SHORTEST_PIECE {
            return None;
        }
        let piece = |at, place, own: f64| Target {
            at,
            place,
            volume: whole.volume * (own / (first + second)) as f32,
            seconds: whole.seconds * (own / length) as f32,
        };
        self.targets[index] = piece(whole.at, whole.place, second);
        Some((index, piece(at, setup.place_between(from, whole.place, share), first), share))
    }

    /// Each new target gets the mark of the one that it goes before. They come in order.
    pub(super) fn insert(&mut self, setup: &Setup, new: &[Insertion]) {
        if new.is_empty() {
            return;
        }
        self.resets.iter_mut().for_each(|reset| reset.0 += new.partition_point(|own| own.0 <= reset.0));
        weave(&mut self.targets, new, |_, own| own.1);
        weave(&mut self.marks, new, |[_, after], _| after);
        if let Some(plan) = &mut self.arm {
            weave(&mut plan.rotations, new, |[from, to], own| {
                from.try_slerp(&to, own.2 as f32, 1e-6).unwrap_or(to)
            });
            weave(&mut plan.joints, new, |[from, to], own| {
                from_fn(|k| from[k] + (to[k] - from[k]) * own.2 as f32)
            });
        }
        // The last digits of a short piece may ask more of an axis than the whole move did.
        heading::follow_words(setup, &mut self.targets);
        let pacer = Pacer::new(setup);
        for index in 1..self.targets.len() {
            let target = self.targets[index];
            let factor =
                pacer.least_seconds(&self.start_of(setup, index), &target.at) / f64::from(target.seconds);
            if factor > 1.0001 {
                self.slow(index, factor);
            }
        }
    }
}

/// Inserts what `between` makes of the two old neighbours of each new item.
fn weave<T: Copy>(items: &mut Vec<T>, new: &[Insertion], between: impl Fn([T; 2], &Insertion) -> T) {
    // From the back, so that they are never held twice.
    let mut end = items.len();
    items.reserve_exact(new.len());
    items.resize(end + new.len(), items[0]);
    for (earlier, own) in new.iter().enumerate().rev() {
        let item = between([items[own.0 - 1], items[own.0]], own);
        items.copy_within(own.0..end, own.0 + earlier + 1);
        (items[own.0 + earlier], end) = (item, own.0);
    }
}

impl Setup<'_> {
    /// The place at this share of the toolpath's length between two others.
    pub(super) fn place_between(&self, from: f64, to: f64, share: f64) -> f64 {
        let (moves, sweep) = (self.toolpath.moves(), self.toolpath.sweep());
        let stretches = (from.max(0.0) as usize + 1..=self.row(to)).map(|row| {
            let (start, end) = (from.max((row - 1) as f64), to.min(row as f64));
            (start, end, sweep.length(moves[row - 1].tip, moves[row].tip) * (end - start))
        });
        let mut left = share * stretches.clone().map(|stretch| stretch.2).sum::<f64>();
        for (start, end, length) in stretches {
            if left < length {
                return start + (end - start) * left / length;
            }
            left -= length;
        }
        to
    }
}
