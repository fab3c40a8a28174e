//! Closing the cracks that CAD programs leave where one face's edge is divided and its neighbour's is not.

use std::cell::Cell;
use std::collections::BTreeMap;

use super::Patient;
use crate::Finding;
use crate::geometry::bvh::Bvh;
use crate::geometry::edges::Side;
use crate::geometry::{Bounds, Point, triangle};

/// The search along one side gives up after this many others, which bounds the work on a tangle.
const MOST_NEIGHBOURS: usize = 512;

impl Patient {
    /// Splits each naked side at the ends of the shorter naked sides that lie along it.
    pub(super) fn stitch_cracks(&mut self) {
        let naked: Vec<_> = self.edges.naked().collect();
        if naked.is_empty() {
            return;
        }
        let ends = |side: Side| side.ends(&self.triangles).map(|end| self.vertices[end as usize]);
        let index = Bvh::new(naked.len(), |k| Bounds::of(ends(naked[k])).grown(self.seam_width));
        let mut splits = BTreeMap::<usize, [Vec<u32>; 3]>::new();
        for &side in &naked {
            let between = self.vertices_along(side, &naked, &index);
            if !between.is_empty() {
                splits.entry(side.triangle()).or_default()[side.corner()] = between;
            }
        }
        if splits.is_empty() {
            return;
        }
        let places =
            splits.values().flatten().flatten().map(|&vertex| self.vertices[vertex as usize]).collect();
        self.tell(Finding::note("mesh-stitched", "cracks along divided edges were closed"), places);
        let pieces = |(&triangle, between)| fan(&mut self.vertices, self.triangles[triangle], between);
        let fans: Vec<_> = splits.iter().map(pieces).collect();
        self.change(|triangles| {
            for (&triangle, fan) in splits.keys().zip(fans) {
                triangles[triangle] = fan[0];
                triangles.extend(&fan[1..]);
            }
        });
    }

    fn vertices_along(&self, side: Side, naked: &[Side], index: &Bvh) -> Vec<u32> {
        let place = |vertex: u32| self.vertices[vertex as usize];
        let [from, to] = side.ends(&self.triangles).map(place);
        let lies_on = |&end: &u32| {
            (triangle::closest_on_segment(from, to, place(end)) - place(end)).norm() <= self.seam_width
        };
        let (seen, mut between) = (Cell::new(0), Vec::new());
        index.visit(
            |bounds| seen.get() < MOST_NEIGHBOURS && bounds.entry(from, to - from) <= 1.0,
            |other| {
                seen.set(seen.get() + 1);
                let ends = naked[other].ends(&self.triangles);
                if ends.iter().all(lies_on) {
                    between.extend(
                        ends.into_iter().filter(|end| !self.triangles[side.triangle()].contains(end)),
                    );
                }
            },
        );
        let along = |vertex: u32| triangle::share_along(from, to, place(vertex));
        between.sort_by(|&a, &b| along(a).total_cmp(&along(b)).then(a.cmp(&b)));
        between.dedup();
        between
    }
}

/// The pieces of a triangle with vertices on its sides: round the far corner if only one side
/// has any, and else round a new vertex in the middle.
pub(crate) fn fan(vertices: &mut Vec<Point>, corners: [u32; 3], between: &[Vec<u32>; 3]) -> Vec<[u32; 3]> {
    let split: Vec<_> = (0..3).filter(|&k| !between[k].is_empty()).collect();
    let (sides, hub) = if let [only] = split[..] {
        (only..only + 1, corners[(only + 2) % 3])
    } else {
        vertices.push(triangle::middle(&corners.map(|corner| vertices[corner as usize])));
        (0..3, vertices.len() as u32 - 1)
    };
    let mut fan = Vec::new();
    for k in sides {
        let chain = [&[corners[k]], &between[k][..], &[corners[(k + 1) % 3]]].concat();
        fan.extend(chain.windows(2).map(|pair| [pair[0], pair[1], hub]));
    }
    fan
}
