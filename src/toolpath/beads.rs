//! What a toolpath looks like: the way of its tip as curves, and its beads as a mesh.
//!
//! A bead is a tube with a six-sided section and the bead's own width and height: as high as
//! the process says, or as high as wide where it is a strut. It lies the stand-off below the tip.

use std::ops::Range;

use super::{Role, Sweep, Toolpath};
use crate::error::ensure;
use crate::geometry::{Cylindrical, Mesh, Point, Polyline, Vector};
use crate::{Context, Result, limits};

/// A move round the Y axis is drawn in steps of at most this many degrees.
const MOST_TURN: f64 = 5.0;
/// A bead is cut, not bent, where the cosine of its turn is less than this.
const SHARPEST_BEND: f64 = 0.7;
/// Across and up, in half widths and half heights.
const SECTION: [[f64; 2]; 6] = [[1.0, 0.0], [0.7, 1.0], [-0.7, 1.0], [-1.0, 0.0], [-0.7, -1.0], [0.7, -1.0]];
const SIDES: u32 = SECTION.len() as u32;

/// One straight piece of the move that ends at `row`.
#[derive(Clone, Copy)]
struct Piece {
    row: usize,
    tips: [Point; 2],
    axes: [Vector; 2],
}

impl Piece {
    fn direction(&self) -> Vector {
        (self.tips[1] - self.tips[0]).normalize()
    }
}

#[derive(Default)]
struct Tubes {
    vertices: Vec<Point>,
    triangles: Vec<[u32; 3]>,
    rows: Vec<usize>,
}

impl Toolpath {
    /// The way of the tip along each stretch with the flow on, or along each with the flow off.
    pub fn curves(&self, printing: bool) -> Result<Vec<Polyline>> {
        limits::POINTS.costing(100).check(self.piece_count(), "draw a part of the job")?;
        let curve = |rows: Range<usize>| {
            let start = self.moves()[rows.start - 1].tip;
            // A stretch that stays on one spot has no curve.
            Polyline::new([start].into_iter().chain(self.pieces(rows).map(|piece| piece.tips[1])).collect())
                .ok()
        };
        Ok(self.stretches(printing).filter_map(curve).collect())
    }

    /// The beads at their true size, and for each vertex the row of the move that laid it.
    pub fn beads(&self, context: &Context) -> Result<(Mesh, Vec<usize>)> {
        limits::TRIANGLES
            .costing(80)
            .check(self.piece_count() * f64::from(2 * SIDES), "show the toolpath's curves instead")?;
        let mut tubes = Tubes::default();
        for rows in self.stretches(true) {
            let pieces: Vec<_> = self.pieces(rows).collect();
            let bends = |a: &Piece, b: &Piece| a.direction().dot(&b.direction()) >= SHARPEST_BEND;
            for tube in pieces.chunk_by(bends) {
                context.check()?;
                tubes.add(self, tube);
            }
        }
        ensure!(!tubes.triangles.is_empty(), Geometry, "the toolpath lays no bead: all its moves are travel");
        Ok((Mesh::new(tubes.vertices, tubes.triangles)?, tubes.rows))
    }

    /// The rows of each unbroken run of moves that print, or that do not.
    fn stretches(&self, printing: bool) -> impl Iterator<Item = Range<usize>> {
        let mut next = 1;
        self.moves()[1..].chunk_by(|a, b| a.prints() == b.prints()).filter_map(move |run| {
            next += run.len();
            (run[0].prints() == printing).then_some(next - run.len()..next)
        })
    }

    fn piece_count(&self) -> f64 {
        (1..self.moves().len()).map(|row| self.steps(row) as f64).sum()
    }

    fn steps(&self, row: usize) -> usize {
        if self.sweep() == Sweep::Straight {
            return 1;
        }
        let from = Cylindrical::of(self.moves()[row - 1].tip, 0.0);
        let turn = Cylindrical::of(self.moves()[row].tip, from.angle).angle - from.angle;
        (turn.abs() / MOST_TURN).ceil().max(1.0) as usize
    }

    fn pieces(&self, rows: Range<usize>) -> impl Iterator<Item = Piece> {
        let of_row = move |row: usize| {
            let (from, to, steps) = (self.moves()[row - 1], self.moves()[row], self.steps(row));
            (0..steps).map(move |step| {
                let shares = [step, step + 1].map(|step| step as f64 / steps as f64);
                let tips = shares.map(|share| self.sweep().between(from.tip, to.tip, share));
                let axes = shares
                    .map(|share| from.axis.lerp(&to.axis, share).try_normalize(1e-9).unwrap_or(to.axis));
                Piece { row, tips, axes }
            })
        };
        rows.flat_map(of_row).filter(|piece| (piece.tips[1] - piece.tips[0]).norm() > 1e-9)
    }
}

impl Tubes {
    fn add(&mut self, toolpath: &Toolpath, pieces: &[Piece]) {
        let first = self.vertices.len() as u32;
        let mut across = Vector::x();
        for joint in 0..=pieces.len() {
            let (before, after) = (&pieces[joint.saturating_sub(1)], &pieces[joint.min(pieces.len() - 1)]);
            let end = usize::from(joint > 0);
            let along = (before.direction() + after.direction()).normalize();
            // A strut may run along the nozzle's axis; it then keeps the section's last attitude.
            let hints = [
                before.axes[end].cross(&along),
                across - along * across.dot(&along),
                Vector::y().cross(&along),
            ];
            across = hints.iter().find_map(|hint| hint.try_normalize(1e-3)).unwrap_or(across);
            let (width, height, drop) = section_of(toolpath, before.row);
            let (centre, up) = (before.tips[end] - before.axes[end] * drop, along.cross(&across));
            self.vertices
                .extend(SECTION.map(|[x, y]| centre + across * (x * width / 2.0) + up * (y * height / 2.0)));
            self.rows.extend([before.row; SECTION.len()]);
        }
        let last = first + SIDES * pieces.len() as u32;
        for ring in (first..last).step_by(SECTION.len()) {
            for side in 0..SIDES {
                let (a, b) = (ring + side, ring + (side + 1) % SIDES);
                self.triangles.extend([[a, b, b + SIDES], [a, b + SIDES, a + SIDES]]);
            }
        }
        for side in 1..SIDES - 1 {
            self.triangles
                .extend([[first, first + side + 1, first + side], [last, last + side, last + side + 1]]);
        }
    }
}

/// The width and height of a move's bead, and how far below the tip its middle lies.
pub(crate) fn section_of(toolpath: &Toolpath, row: usize) -> (f64, f64, f64) {
    let (step, process, height) = (&toolpath.moves()[row], toolpath.process(), toolpath.bead_height(row));
    if matches!(step.role, Role::Strut | Role::Node) {
        let diameter = 2.0 * (step.bead / std::f64::consts::PI).sqrt();
        return (diameter, diameter, 0.0);
    }
    (step.bead / height, height, process.standoff - process.bead_height + height / 2.0)
}
