//! Where a fill is still moving. The rest of it sleeps, so a large panel costs little more than its
//! corners, ends and bridges do.

use super::terrain::Terrain;
use crate::geometry::Point2;

/// The side of a square, in bead widths.
const SQUARE: f64 = 0.75;
/// Nodes move within this many squares of one that moved, and feel the sites within this many.
const MOVING: u8 = 1;
const WATCHED: u8 = 3;

/// For each square of the plan, how many squares away the nearest node is that moved.
pub(super) struct Unrest {
    origin: Point2,
    side: f64,
    counts: [usize; 2],
    distances: Vec<u8>,
}

impl Unrest {
    pub(super) fn everywhere(terrain: &Terrain) -> Self {
        let side = SQUARE * terrain.width;
        let counts = [0, 1].map(|axis| (terrain.bounds.size()[axis] / side) as usize + 1);
        Self { origin: terrain.bounds.min.xy(), side, counts, distances: vec![0; counts[0] * counts[1]] }
    }

    /// From now on, only round these places.
    pub(super) fn settle(&mut self, moved: impl Iterator<Item = Point2>) {
        self.distances.fill(u8::MAX);
        let reach = usize::from(WATCHED);
        for [column, row] in moved.map(|place| self.square(place)).collect::<Vec<_>>() {
            if self.distances[row * self.counts[0] + column] == 0 {
                continue;
            }
            for j in row.saturating_sub(reach)..self.counts[1].min(row + reach + 1) {
                for i in column.saturating_sub(reach)..self.counts[0].min(column + reach + 1) {
                    let distance = &mut self.distances[j * self.counts[0] + i];
                    *distance = (*distance).min(i.abs_diff(column).max(j.abs_diff(row)) as u8);
                }
            }
        }
    }

    #[inline]
    fn square(&self, place: Point2) -> [usize; 2] {
        let at = (place - self.origin) / self.side;
        [(at.x as usize).min(self.counts[0] - 1), (at.y as usize).min(self.counts[1] - 1)]
    }

    #[inline]
    fn distance(&self, place: Point2) -> u8 {
        let [column, row] = self.square(place);
        self.distances[row * self.counts[0] + column]
    }

    #[inline]
    pub(super) fn moves(&self, place: Point2) -> bool {
        self.distance(place) <= MOVING
    }

    #[inline]
    pub(super) fn watches(&self, place: Point2) -> bool {
        self.distance(place) <= WATCHED
    }
}
