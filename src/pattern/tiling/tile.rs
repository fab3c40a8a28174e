//! One cell of a pattern, and the cells that are built in.

use std::f64::consts::{FRAC_PI_2, TAU};

use crate::geometry::{Point2, Vector2};

/// The radius of a chiral pattern's rings, in cells.
const RING_RADIUS: f64 = 0.25;
/// The sides of each such ring; a multiple of its four ligaments.
const RING_SIDES: usize = 16;

pub(super) type Line = [Point2; 2];

/// Lines in a cell of side 1, with X round the tube and Y along it. They may reach out of the cell.
#[derive(Debug)]
pub(super) struct Tile {
    /// The lines of every row.
    lines: Vec<Line>,
    /// The lines that tie a row to the next, which the last row lacks.
    ties: Vec<Line>,
    /// How far each row is shifted round the tube from the one before, in cells.
    stagger: f64,
    /// The cell's length over its width.
    aspect: f64,
}

impl Tile {
    pub(super) fn new(lines: Vec<Line>, aspect: f64) -> Self {
        Self { lines, ties: Vec::new(), stagger: 0.0, aspect }
    }

    pub(super) fn grid() -> Self {
        Self::new(chain(&[[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]]), 1.0)
    }

    pub(super) fn diamond() -> Self {
        Self::new(chain(&[[0.0, 0.5], [0.5, 0.0], [1.0, 0.5], [0.5, 1.0], [0.0, 0.5]]), 1.0)
    }

    /// Two zigzags joined by struts. Ribs that slant inwards, at a negative angle, make bow ties.
    pub(super) fn honeycomb(rib_angle: f64) -> Self {
        let aspect = 3.0_f64.sqrt() / 2.0;
        let rise = rib_angle.to_radians().tan() / 4.0 / aspect;
        let outline =
            [[1.0, rise], [0.5, -rise], [0.0, rise], [0.0, 1.0 - rise], [0.5, 1.0 + rise], [1.0, 1.0 - rise]];
        Self { stagger: 0.5, ..Self::new(chain(&outline), aspect) }
    }

    /// The tetrachiral net: each ligament is tangent to the two rings that it joins.
    pub(super) fn chiral() -> Self {
        let touch = (2.0 * RING_RADIUS).acos();
        let spoke = |angle: f64| Vector2::new((touch + angle).cos(), (touch + angle).sin()) * RING_RADIUS;
        let centre = Point2::new(0.5, 0.5);
        let corner = |side: usize| centre + spoke(TAU * side as f64 / RING_SIDES as f64);
        let ligament = |angle: f64, to: Vector2| [centre + spoke(angle), centre + to - spoke(angle)];
        let ring = (0..RING_SIDES).map(|side| [corner(side), corner(side + 1)]);
        let lines = ring.chain([ligament(0.0, Vector2::x())]).collect();
        Self { ties: vec![ligament(FRAC_PI_2, Vector2::y())], ..Self::new(lines, 1.0) }
    }

    pub(super) fn most_lines(&self) -> usize {
        self.lines.len() + self.ties.len()
    }

    /// The lines of one cell in this row of so many.
    pub(super) fn lines(&self, row: usize, rows: usize) -> impl Iterator<Item = Line> {
        let shift = Vector2::x() * (self.stagger * row as f64).fract();
        let ties = self.ties.iter().filter(move |_| row + 1 < rows);
        self.lines.iter().chain(ties).map(move |line| line.map(|end| end + shift))
    }

    /// The least and greatest Y of a single row.
    pub(super) fn extent(&self) -> [f64; 2] {
        let ends = self.lines.as_flattened().iter();
        let [low, high] =
            ends.fold([f64::MAX, f64::MIN], |[low, high], end| [low.min(end.y), high.max(end.y)]);
        if high - low < super::SAME_NODE { [low - 0.5, high + 0.5] } else { [low, high] }
    }

    /// The number of rows that best keeps the cell's proportions on a tube so many cell widths long.
    pub(super) fn rows_within(&self, widths: f64) -> f64 {
        let [low, high] = self.extent();
        (widths / self.aspect + 1.0 - (high - low).max(1.0)).round().max(0.0)
    }
}

fn chain(points: &[[f64; 2]]) -> Vec<Line> {
    points.windows(2).map(|pair| [pair[0].into(), pair[1].into()]).collect()
}
