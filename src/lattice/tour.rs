//! One closed tour through a connected set of cells.
//!
//! Prim's method gives a spanning tree. Each cell is divided into four quadrants, and going round
//! the tree passes every quadrant once: a Hamiltonian cycle. Each quadrant then becomes a fragment of
//! struts between its four chequered corners, entered and left at a high one.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::cells::{CellKind, Cells};
use super::layout::{Post, is_high};

/// The steps to the four sides of a cell, anticlockwise from +X.
const SIDES: [[i32; 2]; 4] = [[1, 0], [0, 1], [-1, 0], [0, -1]];

/// One corner of one quadrant.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Corner {
    pub quadrant: Post,
    pub post: Post,
}

impl Corner {
    /// Whether it is the cell's own corner, whose post touches every cell that the quadrant does.
    pub(super) fn is_outer(self) -> bool {
        self.post.iter().all(|index| index % 2 == 0)
    }
}

/// Makes the tours of one level.
pub(super) struct Tours<'a> {
    cells: &'a Cells,
    level: u32,
    /// For each column, a bit for every side that the latest tree through it crosses.
    branches: Vec<u8>,
}

impl<'a> Tours<'a> {
    pub(super) fn new(cells: &'a Cells, level: u32) -> Self {
        Self { cells, level, branches: vec![0; cells.layout.columns()] }
    }

    fn kind(&self, column: usize, level: u32) -> CellKind {
        self.cells.kinds[level as usize * self.cells.layout.columns() + column]
    }

    fn overhangs(&self, column: usize) -> bool {
        self.level > 0 && self.kind(column, self.level - 1) == CellKind::Void
    }

    /// The tour from the outer corner of `start` back to it, through every cell that `claim` grants.
    pub(super) fn from(&mut self, start: Post, claim: impl FnMut(usize) -> bool) -> Vec<Corner> {
        self.grow_tree(self.cells.layout.column_of(start), claim);
        let mut tour = Vec::new();
        let mut quadrant = self.add_fragment(start, true, &mut tour);
        let outer = |corner: &Corner| corner.is_outer();
        let seam =
            if tour.last().is_some_and(outer) { Some(tour.len() - 1) } else { tour.iter().position(outer) };
        while quadrant != start {
            quadrant = self.add_fragment(quadrant, false, &mut tour);
        }
        tour.rotate_left(seam.unwrap_or(0));
        tour.push(tour[0]);
        tour
    }

    fn grow_tree(&mut self, root: usize, mut claim: impl FnMut(usize) -> bool) {
        let layout = &self.cells.layout;
        let mut pending = BinaryHeap::from([Reverse((0, root, root))]);
        while let Some(Reverse((_, column, parent))) = pending.pop() {
            if !claim(column) {
                continue;
            }
            self.branches[column] = 0;
            if column != parent {
                let along_y = layout.middle_post(column)[1] != layout.middle_post(parent)[1];
                let side = usize::from(along_y) + if column > parent { 0 } else { 2 };
                self.branches[parent] |= 1 << side;
                self.branches[column] |= 1 << ((side + 2) % 4);
            }
            pending
                .extend(layout.beside(column).map(|next| Reverse((self.weight(column, next), next, column))));
        }
    }

    /// Overhanging cells hang as leaves from cells that stand, and support is entered only where it
    /// must be. Runs go along X and Y by turns, which turns their chords.
    fn weight(&self, a: usize, b: usize) -> u32 {
        let layout = &self.cells.layout;
        let each = |column| {
            6 * u32::from(self.overhangs(column))
                + 2 * u32::from(self.kind(column, self.level) == CellKind::Support)
        };
        let axis = (self.level / 2 % 2) as usize;
        each(a) + each(b) + u32::from(layout.middle_post(a)[axis] == layout.middle_post(b)[axis])
    }

    /// Adds the corners of one quadrant, and gives the next quadrant.
    ///
    /// The outer corner comes before any other that the last quadrant did not touch. A chord comes
    /// last, since no strut can fall beneath it; at a seam, where the tour is cut open, there is none.
    fn add_fragment(&self, quadrant: Post, is_seam: bool, tour: &mut Vec<Corner>) -> Post {
        let column = self.cells.layout.column_of(quadrant);
        let middle = self.cells.layout.middle_post(column);
        // Going anticlockwise, a quadrant is entered beside one side of its cell and left beside the next.
        let side_in = [[2, 1], [3, 0]][quadrant[0] as usize % 2][quadrant[1] as usize % 2];
        let side_out = (side_in + 1) % 4;
        let crosses = |side: usize| self.branches[column] >> side & 1 == 1;
        let (near, far) = (stepped(middle, side_in), stepped(middle, side_out));
        let outer = stepped(near, side_out);

        let (entry, exit, round) = if is_high(near, self.level) {
            (near, far, [outer, far, middle, near])
        } else {
            let high_at = |side| if crosses(side) { outer } else { middle };
            let (entry, opposite) = if crosses(side_in) { (outer, middle) } else { (middle, outer) };
            (entry, high_at(side_out), [near, opposite, far, entry])
        };
        let is_light = self.kind(column, self.level) == CellKind::Support && !self.overhangs(column);
        let is_open = entry != exit && (is_light || (is_seam && entry == near));
        let sides = &round[..if is_open { 2 } else { 4 }];
        let chord = (!is_open && entry != exit).then_some(&exit);
        tour.extend([&entry].into_iter().chain(sides).chain(chord).map(|&post| Corner { quadrant, post }));
        stepped(quadrant, if crosses(side_out) { side_out } else { (side_out + 1) % 4 })
    }
}

fn stepped([i, j]: Post, side: usize) -> Post {
    [i.wrapping_add_signed(SIDES[side][0]), j.wrapping_add_signed(SIDES[side][1])]
}
