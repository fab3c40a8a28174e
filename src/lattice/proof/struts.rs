//! The struts of a line in the order of laying, so that each meets only those before it.

use crate::geometry::{Bounds, Point};
use crate::laid::Timeline;
use crate::lattice::line::Node;
use crate::toolpath::Role;

/// Strut `k` ends at node `k`.
pub(super) struct Struts<'a> {
    nodes: &'a [Node],
    timeline: Timeline,
}

impl<'a> Struts<'a> {
    pub(super) fn new(nodes: &'a [Node]) -> Self {
        let bounds = |strut: usize| Bounds::of(ends(nodes, strut).into_iter().flatten());
        Self { nodes, timeline: Timeline::new(nodes.len(), bounds) }
    }

    /// The ends of a strut; `None` for a travel.
    #[inline]
    pub(super) fn ends(&self, strut: usize) -> Option<[Point; 2]> {
        ends(self.nodes, strut)
    }

    /// Visits, in order, the struts before `end` whose boxes are `wanted`, until `visit` gives false.
    #[inline]
    pub(super) fn visit_before(
        &self,
        end: usize,
        wanted: impl Fn(&Bounds) -> bool,
        mut visit: impl FnMut(&Strut) -> bool,
    ) {
        self.timeline.visit(0..end, &wanted, |index| {
            let strut = self.ends(index).map(|ends| Strut::new(index, ends));
            strut.filter(|strut| wanted(&strut.bounds)).is_none_or(|strut| visit(&strut))
        });
    }
}

#[inline]
fn ends(nodes: &[Node], strut: usize) -> Option<[Point; 2]> {
    (nodes[strut].role != Role::Travel).then(|| [nodes[strut - 1].point, nodes[strut].point])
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
