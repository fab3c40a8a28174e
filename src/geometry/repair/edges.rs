//! The sides of a mesh's triangles, gathered by the edge that they lie on.

/// One side of one triangle.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Side {
    /// The edge's two vertices, the lesser first.
    edge: [u32; 2],
    /// Three times the triangle, plus the corner at which the side starts.
    place: u32,
}

impl Side {
    pub fn triangle(self) -> usize {
        self.place as usize / 3
    }

    pub fn corner(self) -> usize {
        self.place as usize % 3
    }

    /// The vertices that it runs from and to.
    pub fn ends(self, triangles: &[[u32; 3]]) -> [u32; 2] {
        let corners = triangles[self.triangle()];
        [corners[self.corner()], corners[(self.corner() + 1) % 3]]
    }
}

pub(super) struct Edges(Vec<Side>);

impl Edges {
    pub fn of(triangles: &[[u32; 3]]) -> Self {
        let ends = triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
        let mut sides = Vec::with_capacity(3 * triangles.len());
        sides.extend((0..).zip(ends).map(|(place, [a, b])| Side { edge: [a.min(b), a.max(b)], place }));
        sides
            .sort_unstable_by_key(|&Side { edge: [a, b], place }| (u64::from(a) << 32 | u64::from(b), place));
        Self(sides)
    }

    /// The sides on each edge.
    pub fn iter(&self) -> impl Iterator<Item = &[Side]> {
        self.0.chunk_by(|a, b| a.edge == b.edge)
    }

    /// The sides that have no neighbour.
    pub fn naked(&self) -> impl Iterator<Item = Side> {
        self.iter().filter(|sides| sides.len() == 1).map(|sides| sides[0])
    }
}
