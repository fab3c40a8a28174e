//! The steps that a search has taken, and the line that some of them make.

use super::facets::{Facets, next, previous};
use super::window::{Edge, Place};
use crate::geometry::{MeshPoint, Point};

/// A point this near a corner, as a share of a side, is at it.
const AT_CORNER: f64 = 1e-9;
pub(super) const TO_VERTEX: u32 = 1 << 31;

/// One step of a line: over a side into its triangle, or to the vertex that the side leaves.
#[derive(Clone, Copy)]
pub(super) struct Step {
    /// The side, with [`TO_VERTEX`] set for a vertex.
    pub side: u32,
    /// The place of the step before in the trail; past its end for the first.
    pub before: u32,
}

/// A point of a line, and a triangle that it lies on.
#[derive(Debug, Clone, Copy)]
pub(super) struct Station {
    pub point: Point,
    pub triangle: usize,
}

#[derive(Default)]
pub(super) struct Trail {
    pub steps: Vec<Step>,
    /// The sides of one line's steps, from its end.
    sides: Vec<u32>,
    /// For each of those, from its start, the edge and where it sees its source; `None` at a vertex.
    views: Vec<Option<(Edge, Place)>>,
    stations: Vec<Station>,
}

impl Station {
    /// Whether it is a corner of the mesh's rim, round which the line may bend.
    pub(super) fn is_on_rim(&self, facets: &Facets) -> bool {
        (3 * self.triangle as u32..).take(3).any(|side| {
            let (corner, ahead) = (facets.point(side), facets.point(next(side)));
            (corner - self.point).norm() <= AT_CORNER * (ahead - corner).norm()
                && facets.is_on_rim(facets.vertex(side))
        })
    }
}

impl Trail {
    /// The line between two points whose last step is this one.
    pub(super) fn stations(&mut self, facets: &Facets, [from, to]: [MeshPoint; 2], last: u32) -> &[Station] {
        self.sides.clear();
        let steps =
            std::iter::successors(self.steps.get(last as usize), |step| self.steps.get(step.before as usize));
        self.sides.extend(steps.map(|step| step.side));
        self.unfold(facets, from.point);
        // From the end, each point aims at the source that the edge before it sees.
        let mut point = to.point;
        self.stations.clear();
        self.stations.push(Station { point, triangle: to.triangle });
        for (side, view) in self.sides.iter().map(|side| side & !TO_VERTEX).zip(self.views.iter().rev()) {
            point = match view {
                Some((edge, source)) => {
                    edge.point(source.crossing(edge.place(point)).clamp(0.0, edge.length))
                }
                None => facets.point(side),
            };
            self.stations.push(Station { point, triangle: side as usize / 3 });
        }
        self.stations.push(Station { point: from.point, triangle: from.triangle });
        self.stations.reverse();
        &self.stations
    }

    /// Carries the source from edge to edge. It is the start, and then each vertex that is passed.
    fn unfold(&mut self, facets: &Facets, mut origin: Point) {
        self.views.clear();
        let mut entry = 0;
        for &side in self.sides.iter().rev() {
            if side & TO_VERTEX != 0 {
                origin = facets.point(side & !TO_VERTEX);
                self.views.push(None);
                continue;
            }
            let exit = Edge::new(facets.point(side), facets.point(next(side)));
            let source = match self.views.last() {
                Some(Some((edge, source))) => {
                    let apex = edge.place(facets.point(previous(entry)));
                    let turn = |source: Place, apex: Place| {
                        source.turned((apex.along / exit.length, apex.away / exit.length))
                    };
                    if facets.twin(side) == previous(entry) {
                        turn(*source, apex)
                    } else {
                        turn(source.mirrored(edge.length), apex.mirrored(edge.length)).mirrored(exit.length)
                    }
                }
                _ => exit.place(origin),
            };
            self.views.push(Some((exit, source)));
            entry = side;
        }
    }
}
