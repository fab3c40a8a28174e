//! Outlines from the pieces in which they cross the cells of a mesh or of a picture.

use super::sheet::Ring;
use crate::geometry::Point2;

/// Names one place at which an outline crosses an edge between cells.
pub(super) type Crossing = (u32, u32, bool);

/// The pieces of outlines, in any order.
#[derive(Debug, Default)]
pub(super) struct Contours {
    pieces: Vec<Piece>,
    points: Vec<Point2>,
}

#[derive(Debug)]
struct Piece {
    from: Crossing,
    to: Crossing,
    points: std::ops::Range<usize>,
}

impl Contours {
    /// Adds the piece from one crossing to another, with its points short of the last.
    pub fn add(&mut self, from: Crossing, to: Crossing, points: impl IntoIterator<Item = Point2>) {
        let first = self.points.len();
        self.points.extend(points);
        self.pieces.push(Piece { from, to, points: first..self.points.len() });
    }

    /// The pieces joined into rings, or a point of one that leads nowhere.
    pub fn rings(mut self) -> Result<Vec<Ring>, Point2> {
        self.pieces.sort_by_key(|piece| piece.from);
        let pieces = &self.pieces;
        let mut used = vec![false; pieces.len()];
        let mut rings = Vec::new();
        for start in 0..pieces.len() {
            let (mut ring, mut here) = (Ring::new(), start);
            while !std::mem::replace(&mut used[here], true) {
                let Piece { to, points, .. } = &pieces[here];
                ring.extend(&self.points[points.clone()]);
                if *to == pieces[start].from {
                    rings.push(ring);
                    break;
                }
                let onward = pieces.partition_point(|piece| piece.from < *to)..pieces.len();
                let next = onward.take_while(|&next| pieces[next].from == *to).find(|&next| !used[next]);
                here = next.ok_or(self.points[points.start])?;
            }
        }
        Ok(rings)
    }
}

/// The pairs in which an outline joins the crossings round a convex cell: from each at which the
/// cell's rim leaves a region, marked true, to the next, at which the rim is back in it.
pub(super) fn pairs<T: Copy>(round_cell: &[(bool, T)]) -> impl Iterator<Item = (T, T)> {
    let with_next = round_cell.iter().zip(round_cell.iter().cycle().skip(1));
    with_next.filter(|(crossing, _)| crossing.0).map(|(leaves, enters)| (leaves.1, enters.1))
}
