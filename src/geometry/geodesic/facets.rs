//! How the triangles of a mesh join. Side `3t + k` of triangle `t` runs from its corner `k` to the next.

use petgraph::unionfind::UnionFind;

use crate::geometry::{Mesh, Point};

pub(super) const NONE: u32 = u32::MAX;

#[derive(Debug)]
pub(crate) struct Facets {
    pub(super) mesh: Mesh,
    /// By side, the side that runs back along it; [`NONE`] on a rim or where more than two meet.
    twins: Vec<u32>,
    /// The sides that leave each vertex, from `starts[vertex]` on.
    leaving: Vec<u32>,
    starts: Vec<u32>,
    /// By vertex, a number that those of one connected part share.
    parts: Vec<u32>,
}

#[inline]
pub(super) fn next(side: u32) -> u32 {
    if side % 3 == 2 { side - 2 } else { side + 1 }
}

#[inline]
pub(super) fn previous(side: u32) -> u32 {
    if side.is_multiple_of(3) { side + 2 } else { side - 1 }
}

impl Facets {
    pub(crate) fn of(mesh: &Mesh) -> Self {
        let (vertices, corners) = (mesh.vertices(), mesh.triangles().as_flattened());
        let mut starts = vec![0; vertices.len() + 1];
        corners.iter().for_each(|&vertex| starts[vertex as usize] += 1);
        (1..starts.len()).for_each(|vertex| starts[vertex] += starts[vertex - 1]);
        let mut leaving = vec![0; corners.len()];
        for (side, &vertex) in corners.iter().enumerate() {
            starts[vertex as usize] -= 1;
            leaving[starts[vertex as usize] as usize] = side as u32;
        }
        for range in starts.windows(2) {
            leaving[range[0] as usize..range[1] as usize]
                .sort_unstable_by_key(|&side| corners[next(side) as usize]);
        }
        let mut parts = UnionFind::new(vertices.len());
        for &[a, b, c] in mesh.triangles() {
            parts.union(a, b);
            parts.union(a, c);
        }
        let mut facets =
            Self { mesh: mesh.clone(), twins: Vec::new(), leaving, starts, parts: parts.into_labeling() };
        let twin = |side| {
            let (from, to) = (facets.vertex(side), facets.vertex(next(side)));
            facets.only_side(from, to).and_then(|_| facets.only_side(to, from)).unwrap_or(NONE)
        };
        facets.twins = (0..corners.len() as u32).map(twin).collect();
        facets
    }

    /// The side from one vertex to another, if there is exactly one.
    fn only_side(&self, from: u32, to: u32) -> Option<u32> {
        let sides = self.leaving(from);
        let first = sides.partition_point(|&side| self.vertex(next(side)) < to);
        let arrives = |index: usize| sides.get(index).filter(|&&side| self.vertex(next(side)) == to);
        arrives(first).filter(|_| arrives(first + 1).is_none()).copied()
    }

    /// The vertex that a side leaves.
    #[inline]
    pub(super) fn vertex(&self, side: u32) -> u32 {
        self.mesh.triangles().as_flattened()[side as usize]
    }

    /// The point that a side leaves.
    #[inline]
    pub(super) fn point(&self, side: u32) -> Point {
        self.mesh.vertices()[self.vertex(side) as usize]
    }

    #[inline]
    pub(super) fn twin(&self, side: u32) -> u32 {
        self.twins[side as usize]
    }

    #[inline]
    pub(super) fn leaving(&self, vertex: u32) -> &[u32] {
        &self.leaving[self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize]
    }

    pub(super) fn is_on_rim(&self, vertex: u32) -> bool {
        self.leaving(vertex).iter().any(|&side| self.twin(side) == NONE)
    }

    pub(super) fn are_connected(&self, triangles: [usize; 2]) -> bool {
        let [a, b] = triangles.map(|triangle| self.parts[self.vertex(3 * triangle as u32) as usize]);
        a == b
    }

    /// The triangle's angle at the vertex that a side leaves, in radians.
    pub(super) fn angle(&self, side: u32) -> f64 {
        let (a, b) =
            (self.point(next(side)) - self.point(side), self.point(previous(side)) - self.point(side));
        a.cross(&b).norm().atan2(a.dot(&b))
    }
}
