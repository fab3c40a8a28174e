//! Filling the holes that scans and exports leave, but not the openings that were drawn.

use std::collections::BTreeMap;

use super::winding::Parts;
use super::{Patient, polygon};
use crate::Finding;
use crate::geometry::edges::Side;
use crate::geometry::{Point, Vector, triangle};

/// A hole with at most so many edges is small if it has at most this share of its part's area.
/// A drawn opening has many edges, so the more there are, the smaller it must be.
const SMALL_HOLES: [(usize, f64); 4] = [(3, 0.1), (6, 0.005), (16, 0.001), (200, 0.0001)];
/// The least mean cosine between a patch and the triangles round it. At a tube's mouth it is 0.
const LEAST_AGREEMENT: f64 = 0.3;

impl Patient {
    pub(super) fn fill_small_holes(&mut self, parts: &mut Parts) {
        let (mut patches, mut places) = (Vec::new(), Vec::new());
        for rim in self.rims() {
            let part = parts.of_triangle[rim[0].triangle()];
            // A patch runs round the rim against the triangles beside it.
            let ring: Vec<_> = rim.iter().rev().map(|side| side.ends(&self.triangles)[0]).collect();
            let corners: Vec<_> = ring.iter().map(|&corner| self.vertices[corner as usize]).collect();
            let offsets: Vector = corners.iter().map(|corner| corner - corners[0]).sum();
            let centre = corners[0] + offsets / corners.len() as f64;
            let fan: Vec<_> =
                (0..ring.len()).map(|k| [centre, corners[k], corners[(k + 1) % ring.len()]]).collect();
            if self.is_small_hole(&rim, &fan, parts.areas[part as usize]) {
                self.patch(&ring, &fan, &mut patches);
                parts.of_triangle.resize(self.triangles.len() + patches.len(), part);
                places.push(centre);
            }
        }
        if !patches.is_empty() {
            self.change(|triangles| triangles.extend(patches));
        }
        let message =
            "small holes were filled: if one is meant to be there, draw it larger or with more edges";
        self.tell(Finding::warning("mesh-holes-filled", message), places);
    }

    /// The loops of naked sides, cut where they touch so that none passes a vertex twice.
    fn rims(&self) -> Vec<Vec<Side>> {
        let mut leaving = BTreeMap::<u32, Vec<Side>>::new();
        for side in self.edges.naked() {
            leaving.entry(side.ends(&self.triangles)[0]).or_default().push(side);
        }
        let mut rims = Vec::new();
        for start in leaving.keys().copied().collect::<Vec<_>>() {
            let (mut walk, mut passed, mut here) = (Vec::new(), BTreeMap::new(), start);
            while let Some(side) = leaving.get_mut(&here).and_then(Vec::pop) {
                passed.insert(here, walk.len());
                walk.push(side);
                here = side.ends(&self.triangles)[1];
                if let Some(&first) = passed.get(&here) {
                    let rim = walk.split_off(first);
                    for side in &rim {
                        passed.remove(&side.ends(&self.triangles)[0]);
                    }
                    rims.push(rim);
                }
            }
        }
        rims
    }

    fn is_small_hole(&self, rim: &[Side], fan: &[[Point; 3]], part_area: f64) -> bool {
        let Some(&(_, share)) = SMALL_HOLES.iter().find(|&&(edges, _)| rim.len() <= edges) else {
            return false;
        };
        let area = fan.iter().map(|corners| triangle::area_normal(corners).norm()).sum::<f64>() / 2.0;

        let unit = |normal: Vector| normal.try_normalize(0.0).unwrap_or_default();
        let facing = unit(fan.iter().map(triangle::area_normal).sum());
        let agreement: f64 =
            rim.iter().map(|side| unit(self.area_normal(side.triangle())).dot(&facing)).sum();
        // One triangle that is missing from a coarse solid may meet its neighbours at any angle.
        let continues = rim.len() == 3 || agreement > LEAST_AGREEMENT * rim.len() as f64;
        area < share * part_area && continues
    }

    /// A fan round a new vertex cannot double an edge of the mesh, so it is used unless it folds.
    fn patch(&mut self, ring: &[u32], fan: &[[Point; 3]], patches: &mut Vec<[u32; 3]>) {
        let facing: Vector = fan.iter().map(triangle::area_normal).sum();
        if ring.len() > 3 && fan.iter().all(|corners| triangle::area_normal(corners).dot(&facing) >= 0.0) {
            let centre = self.vertices.len() as u32;
            self.vertices.push(fan[0][0]);
            patches.extend((0..ring.len()).map(|k| [centre, ring[k], ring[(k + 1) % ring.len()]]));
        } else {
            polygon::triangulate(&self.vertices, ring, patches);
        }
    }
}
