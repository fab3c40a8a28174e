//! The sides of a mesh's triangles, gathered by the edge that they lie on.

/// One side of one triangle.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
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
        let sides = || {
            let ends = triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
            ends.enumerate().map(|(place, [a, b])| Side { edge: [a.min(b), a.max(b)], place: place as u32 })
        };
        // Counted into place by the lesser vertex, which leaves only a few at a time to sort.
        let mut next =
            vec![0_u32; triangles.as_flattened().iter().max().map_or(0, |&last| last as usize + 2)];
        sides().for_each(|side| next[side.edge[0] as usize + 1] += 1);
        (1..next.len()).for_each(|vertex| next[vertex] += next[vertex - 1]);
        let mut sorted = vec![Side::default(); 3 * triangles.len()];
        sides().for_each(|side| {
            let place = &mut next[side.edge[0] as usize];
            sorted[*place as usize] = side;
            *place += 1;
        });
        sorted.chunk_by_mut(|a, b| a.edge[0] == b.edge[0]).for_each(<[Side]>::sort_unstable);
        Self(sorted)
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
