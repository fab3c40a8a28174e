//! A spatial index that knows the order of laying, so a strut meets only those before it.
//!
//! Struts that follow each other lie close together, so boxes round runs of them make a good tree as
//! they come. A query leaves out later runs by their numbers, and earlier levels by their height.

use crate::geometry::{Bounds, Point};
use crate::lattice::line::Node;
use crate::toolpath::Role;

/// A box holds this many of the next smaller ones, as a power of two.
const BRANCHING_BITS: usize = 2;

pub(super) struct Timeline<'a> {
    nodes: &'a [Node],
    /// The boxes of ever longer runs. Strut `k` ends at node `k`.
    tiers: Vec<Vec<Bounds>>,
}

impl<'a> Timeline<'a> {
    pub(super) fn new(nodes: &'a [Node]) -> Self {
        const BRANCHES: usize = 1 << BRANCHING_BITS;
        let mut timeline = Self { nodes, tiers: Vec::new() };
        let run = |first: usize| {
            let struts = (first..nodes.len().min(first + BRANCHES)).filter_map(|strut| timeline.ends(strut));
            Bounds::of(struts.flatten())
        };
        let mut tier: Vec<_> = (0..nodes.len()).step_by(BRANCHES).map(run).collect();
        while tier.len() > 1 {
            let union = |boxes: &[Bounds]| boxes.iter().fold(Bounds::EMPTY, |all, next| all.union(next));
            let longer = tier.chunks(BRANCHES).map(union).collect();
            timeline.tiers.push(std::mem::replace(&mut tier, longer));
        }
        timeline.tiers.push(tier);
        timeline
    }

    /// The ends of a strut; `None` for a travel.
    #[inline]
    pub(super) fn ends(&self, strut: usize) -> Option<[Point; 2]> {
        (self.nodes[strut].role != Role::Travel)
            .then(|| [self.nodes[strut - 1].point, self.nodes[strut].point])
    }

    /// Visits, in order, the struts before `end` whose boxes are `wanted`, until `visit` gives false.
    #[inline]
    pub(super) fn visit_before(
        &self,
        end: usize,
        wanted: impl Fn(&Bounds) -> bool,
        mut visit: impl FnMut(&Strut) -> bool,
    ) {
        let mut first = 0_usize;
        while first < end {
            // The longest run that starts here, then ever shorter ones for as long as they are wanted.
            let longest = (first.trailing_zeros() as usize / BRANCHING_BITS).min(self.tiers.len());
            let is_wanted = |&tier: &usize| wanted(&self.tiers[tier - 1][first >> (tier * BRANCHING_BITS)]);
            let skipped = (1..=longest).rev().find(|tier| !is_wanted(tier));
            let next = first + (1 << (skipped.unwrap_or(1) * BRANCHING_BITS));
            if skipped.is_none() {
                let struts =
                    (first..next.min(end)).filter_map(|index| Some(Strut::new(index, self.ends(index)?)));
                if !struts.filter(|strut| wanted(&strut.bounds)).all(|strut| visit(&strut)) {
                    return;
                }
            }
            first = next;
        }
    }
}

/// A strut, or the nozzle's way along it.
#[derive(Debug, Clone, Copy)]
pub(super) struct Strut {
    pub index: usize,
    pub ends: [Point; 2],
    pub bounds: Bounds,
}

impl Strut {
    #[inline]
    pub(super) fn new(index: usize, ends: [Point; 2]) -> Self {
        Self { index, ends, bounds: Bounds::of(ends) }
    }
}

/// The box round some struts.
pub(super) fn bounds_of(struts: &[Strut]) -> Bounds {
    struts.iter().fold(Bounds::EMPTY, |all, strut| all.union(&strut.bounds))
}
