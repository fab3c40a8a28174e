//! A mesh to look at for a volume that has none, by surface nets.
//!
//! Each box of a grid that the boundary passes through gets one vertex, and each edge of the grid
//! that it crosses gets the quadrilateral of the four boxes round it.

use rustc_hash::FxHashMap;

use super::{Grid, Volume};
use crate::geometry::{Mesh, Point, Vector};
use crate::{Context, Result};

/// Steps of the grid across the volume, along each axis.
const STEPS: usize = 64;
/// With a point outside at either end.
const POINTS: usize = STEPS + 2;

impl Volume {
    /// Its boundary: the mended mesh, or else one sampled at 64 steps along each axis. `None` if that finds nothing.
    pub fn skin(&self, context: &Context) -> Result<Option<Mesh>> {
        if let Some(solid) = self.solid() {
            return Ok(Some(solid.mesh.clone()));
        }
        let step = self.bounds().size() / STEPS as f64;
        let grid = Grid::new(self.bounds().min - step / 2.0, step, [POINTS; 3])?;
        let distances = self.distances_on(&grid, context)?;
        let distance = |[i, j, k]: [usize; 3]| distances[i + POINTS * (j + POINTS * k)];
        // For each box, by its greatest corner: the mean of the crossings on its edges, and their count.
        let (mut boxes, mut means) = (FxHashMap::default(), Vec::<(Point, f64)>::new());
        let mut triangles = Vec::new();
        for (from, axis) in (0..POINTS.pow(3)).flat_map(|k| (0..3).map(move |axis| (place(k), axis))) {
            let mut to = from;
            to[axis] += 1;
            if to[axis] == POINTS || (distance(from) > 0.0) == (distance(to) > 0.0) {
                continue;
            }
            let share = distance(from) / (distance(from) - distance(to));
            let crossing = grid.point(from) + Vector::ith(axis, step[axis] * share);
            let [a, b, c, d] = [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[u, v]| {
                let mut corner = to;
                (corner[(axis + 1) % 3], corner[(axis + 2) % 3]) =
                    (from[(axis + 1) % 3] + u, from[(axis + 2) % 3] + v);
                let vertex = *boxes.entry(corner).or_insert(means.len());
                means.resize(means.len().max(vertex + 1), (crossing, 0.0));
                let (mean, count) = means[vertex];
                means[vertex] = (mean + (crossing - mean) / (count + 1.0), count + 1.0);
                vertex as u32
            });
            triangles.extend(if distance(from) > 0.0 {
                [[a, b, c], [a, c, d]]
            } else {
                [[a, c, b], [a, d, c]]
            });
        }
        let vertices = means.into_iter().map(|(mean, _)| mean).collect();
        (!triangles.is_empty()).then(|| Mesh::new(vertices, triangles)).transpose()
    }
}

fn place(index: usize) -> [usize; 3] {
    [index % POINTS, index / POINTS % POINTS, index / POINTS / POINTS]
}
