//! A spatial index that knows the order of laying, so a bead meets only those before it.
//!
//! Beads that follow each other lie close together, so boxes round runs of them make a good tree as
//! they come. A query leaves out later runs by their numbers, and earlier layers by their height.

use std::ops::Range;

use crate::geometry::Bounds;

/// A box holds this many of the next smaller ones, as a power of two.
const BRANCHING_BITS: usize = 2;

#[derive(Debug)]
pub(crate) struct Timeline {
    /// The boxes of ever longer runs.
    tiers: Vec<Vec<Bounds>>,
}

impl Timeline {
    /// The index of items `0..count`.
    pub(crate) fn new(count: usize, mut bounds_of: impl FnMut(usize) -> Bounds) -> Self {
        const BRANCHES: usize = 1 << BRANCHING_BITS;
        let run = |first: usize| {
            (first..count.min(first + BRANCHES)).fold(Bounds::EMPTY, |all, item| all.union(&bounds_of(item)))
        };
        let (mut tiers, mut tier) = (Vec::new(), (0..count).step_by(BRANCHES).map(run).collect::<Vec<_>>());
        while tier.len() > 1 {
            let union = |boxes: &[Bounds]| boxes.iter().fold(Bounds::EMPTY, |all, next| all.union(next));
            let longer = tier.chunks(BRANCHES).map(union).collect();
            tiers.push(std::mem::replace(&mut tier, longer));
        }
        tiers.push(tier);
        Self { tiers }
    }

    /// Visits, in order, the items of a range in the runs whose boxes are `wanted`, until `visit` gives false.
    #[inline]
    pub(crate) fn visit(
        &self,
        Range { start, end }: Range<usize>,
        wanted: impl Fn(&Bounds) -> bool,
        mut visit: impl FnMut(usize) -> bool,
    ) {
        let mut first = start >> BRANCHING_BITS << BRANCHING_BITS;
        while first < end {
            // The longest run that starts here, then ever shorter ones for as long as they are wanted.
            let longest = (first.trailing_zeros() as usize / BRANCHING_BITS).min(self.tiers.len());
            let is_wanted = |&tier: &usize| wanted(&self.tiers[tier - 1][first >> (tier * BRANCHING_BITS)]);
            let skipped = (1..=longest).rev().find(|tier| !is_wanted(tier));
            let next = first + (1 << (skipped.unwrap_or(1) * BRANCHING_BITS));
            if skipped.is_none() && !(first.max(start)..next.min(end)).all(&mut visit) {
                return;
            }
            first = next;
        }
    }
}
