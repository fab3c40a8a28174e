//! Where the cells lie, and how they and the places on them are numbered.
//!
//! A *column* is a cell seen from above. A cell has four *quadrants*, whose upright edges are
//! *posts*: those of column (i, j) run from (2i, 2j) to (2i + 2, 2j + 2). Heights are whole *slots*,
//! each one strand thick, counted from 1 on the bed.

use super::extruder::Extruder;
use crate::geometry::{Point, Point2, Vector, Vector2};

/// A post, or the quadrant that has it as its least corner.
pub(super) type Post = [u32; 2];

#[derive(Debug, Clone, Copy)]
pub(super) struct Layout {
    pub extruder: Extruder,
    /// The least corner of the first column.
    pub origin: Point2,
    /// The height, in the volume's frame, of the bed.
    pub bed: f64,
    pub size: f64,
    pub height: f64,
    /// Columns along X and Y, and levels.
    pub counts: [usize; 3],
    /// Slots in one level.
    pub slots: u32,
}

impl Layout {
    pub(super) fn columns(&self) -> usize {
        self.counts[0] * self.counts[1]
    }

    /// The middle of a cell, in the part frame.
    pub(super) fn centre(&self, cell: usize) -> Point {
        let [i, j] = self.middle_post(cell % self.columns());
        let plan = self.plan([i, j]);
        Point::new(plan.x, plan.y, ((cell / self.columns()) as f64 + 0.5) * self.height)
    }

    /// A point of the part frame in the volume's frame.
    pub(super) fn in_volume(&self, point: Point) -> Point {
        point + Vector::z() * self.bed
    }

    pub(super) fn plan(&self, [i, j]: Post) -> Point2 {
        self.origin + Vector2::new(f64::from(i), f64::from(j)) * (self.size / 2.0)
    }

    /// A quadrant's node at one of its posts, offset inward by half the pitch.
    pub(super) fn node(&self, quadrant: Post, post: Post, slot: u32) -> Point {
        let inward =
            |axis: usize| if post[axis] == quadrant[axis] { 0.5 } else { -0.5 } * self.extruder.pitch;
        let plan = self.plan(post);
        Point::new(plan.x + inward(0), plan.y + inward(1), (f64::from(slot) - 0.5) * self.slot_height())
    }

    pub(super) fn slot_height(&self) -> f64 {
        self.height / f64::from(self.slots)
    }

    pub(super) fn middle_post(&self, column: usize) -> Post {
        [column % self.counts[0], column / self.counts[0]].map(|index| 2 * index as u32 + 1)
    }

    pub(super) fn column_of(&self, [i, j]: Post) -> usize {
        (i / 2) as usize + (j / 2) as usize * self.counts[0]
    }

    pub(super) fn post_index(&self, [i, j]: Post) -> usize {
        i as usize + j as usize * (2 * self.counts[0] + 1)
    }

    pub(super) fn posts(&self) -> usize {
        (2 * self.counts[0] + 1) * (2 * self.counts[1] + 1)
    }

    /// The quadrants that share a post.
    pub(super) fn quadrants_at(&self, [i, j]: Post) -> impl Iterator<Item = Post> + use<> {
        let ([across, along, _], [before, behind]) = (self.counts, [i, j].map(|index| index.wrapping_sub(1)));
        let within = move |&[i, j]: &Post| (i as usize) < 2 * across && (j as usize) < 2 * along;
        [[i, j], [before, j], [i, behind], [before, behind]].into_iter().filter(within)
    }

    /// The columns that share a side with this one.
    pub(super) fn beside(&self, column: usize) -> impl Iterator<Item = usize> + use<> {
        let [across, along, _] = self.counts;
        let (i, j) = (column % across, column / across);
        let sides = [
            (i + 1 < across).then(|| column + 1),
            (j + 1 < along).then(|| column + across),
            (i > 0).then(|| column - 1),
            (j > 0).then(|| column - across),
        ];
        sides.into_iter().flatten()
    }
}

/// Whether the struts of a level reach the top at this post, or the bottom: the chequered pattern.
pub(super) fn is_high([i, j]: Post, level: u32) -> bool {
    (i + j + level) % 2 == 1
}
