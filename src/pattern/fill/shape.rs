//! A fill's lines in space, in bead widths, and where their beads pass a point.

use super::sites::Cells;
use super::strand::{Hold, Strand};
use super::terrain::Terrain;
use crate::geometry::{Point, Vector, larger};

/// A point feels the nodes this near to it.
pub(super) const REACH: f64 = 1.2;

/// A node in space, with the segment that leaves it.
#[derive(Debug, Clone, Copy)]
pub(super) struct Joint {
    pub point: Point,
    pub up: Vector,
    pub share: f64,
    pub is_on_rim: bool,
    /// The nodes before and after it; itself at an end.
    pub beside: [usize; 2],
    /// The segment's unit direction, the unit vector to its left, and its length; 0 at the last node.
    pub along: Vector,
    pub left: Vector,
    pub length: f64,
}

/// All strands, one after another.
pub(super) struct Shape(pub Vec<Joint>);

/// Where a bead passes a site.
pub(super) struct Pass {
    /// From the site to the bead's edge; negative under the bead.
    pub gap: f64,
    /// The unit direction in which the bead would have to move to reach the site.
    pub towards: Vector,
    /// The ends of the segment, each with its share of the answer.
    pub ends: [(usize, f64); 2],
    /// Whether a wider bead would come nearer.
    pub widens: bool,
}

impl Shape {
    pub(super) fn of(strands: &[Strand], terrain: &Terrain) -> Self {
        let mut joints = Vec::with_capacity(strands.iter().map(|strand| strand.nodes.len()).sum());
        for strand in strands {
            let first = joints.len();
            joints.extend(strand.nodes.iter().enumerate().map(|(index, node)| {
                let ((point, up), [before, _, after]) = (terrain.lift(node.at), strand.around(index));
                let (beside, none) = ([first + before, first + after], Vector::zeros());
                Joint {
                    point,
                    up,
                    share: node.share,
                    is_on_rim: node.hold != Hold::Free,
                    beside,
                    along: none,
                    left: none,
                    length: 0.0,
                }
            }));
        }
        for node in 0..joints.len() {
            let (next, joint) = (joints[joints[node].beside[1]], &mut joints[node]);
            joint.length = (next.point - joint.point).norm();
            if joint.length > 0.0 {
                joint.along = (next.point - joint.point) / joint.length;
                joint.left = (joint.up + next.up).cross(&joint.along).normalize();
            }
        }
        Self(joints)
    }

    pub(super) fn cells(&self) -> Cells {
        Cells::new(&self.0.iter().map(|joint| joint.point).collect::<Vec<_>>(), REACH)
    }

    #[inline(always)]
    pub(super) fn distance_squared(&self, node: usize, point: Point) -> f64 {
        (self.0[node].point - point).norm_squared()
    }

    /// Visits the nodes that are nearer to a point than both of their neighbours, until `visit` gives false.
    #[inline(always)]
    pub(super) fn visit_nearest(
        &self,
        cells: &Cells,
        point: Point,
        mut visit: impl FnMut(usize) -> bool,
    ) -> bool {
        for row in cells.near(point) {
            for &node in row {
                let (node, joint) = (node as usize, &self.0[node as usize]);
                let (here, [before, after]) = (self.distance_squared(node, point), joint.beside);
                let is_nearest = here < REACH * REACH
                    && here <= self.distance_squared(before, point)
                    && (after == node || here < self.distance_squared(after, point));
                if is_nearest && !visit(node) {
                    return false;
                }
            }
        }
        true
    }

    /// The bead that passes a point at about this node. Its ends are square.
    #[inline(always)]
    pub(super) fn pass(&self, node: usize, point: Point) -> Pass {
        let [before, after] = self.0[node].beside;
        let is_ahead = (point - self.0[node].point).dot(&self.0[node].along) > 0.0;
        let from = if before == node || (is_ahead && after != node) { node } else { before };
        let (joint, to) = (&self.0[from], self.0[from].beside[1]);
        let (offset, length) = (point - joint.point, larger(joint.length, 1e-9));
        let along = offset.dot(&joint.along);
        let share = (along / length).clamp(0.0, 1.0);
        let (ends, half) = (
            [(from, 1.0 - share), (to, share)],
            (joint.share + (self.0[to].share - joint.share) * share) / 2.0,
        );
        let beyond = match (before == node, after == node) {
            (true, _) => -along,
            (_, true) => along - length,
            _ => f64::NEG_INFINITY,
        };
        let aside = offset - joint.along * if beyond > 0.0 { along } else { share * length };
        let distance = larger(aside.norm(), 1e-9);
        if beyond > distance - half {
            let towards = joint.along * if before == node { -1.0 } else { 1.0 };
            return Pass { gap: beyond, towards, ends, widens: false };
        }
        Pass { gap: distance - half, towards: aside / distance, ends, widens: true }
    }

    /// Whether any bead comes within a distance of a point.
    pub(super) fn reaches(&self, cells: &Cells, point: Point, distance: f64) -> bool {
        !self.visit_nearest(cells, point, |node| self.pass(node, point).gap > distance)
    }
}
