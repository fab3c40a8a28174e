//! The panel as a raster of heights and of distances from the outline.

use super::rules::Rules;
use crate::error::ensure;
use crate::geometry::{Bounds, HeightField, Outline, Point, Point2, Segments, Vector2, flat};
use crate::limits::Limit;
use crate::{Context, Result};

/// This many cells hold a line of about 40,000 times its spacing.
const CELLS: Limit = Limit::new(700_000, "cells under a growing line");
/// The raster's pitch, as a share of the line's step.
const PITCH_PER_STEP: f64 = 0.85;
/// A corner that juts in by more than this many radians is fenced off, lest it slip between two nodes.
const SHARP_CORNER: f64 = 0.3;
/// The steepest rise that counts towards the area, so that a cliff between two cells does not swamp it.
const STEEPEST_RISE: f64 = 10.0;

#[derive(Clone, Copy)]
struct Cell {
    height: f64,
    /// Distance from the outline; negative outside.
    depth: f64,
}

pub(super) struct Ground {
    origin: Point2,
    pitch: f64,
    columns: usize,
    rows: usize,
    cells: Vec<Cell>,
    rim: Segments,
    panel_area: f64,
}

impl Ground {
    pub(super) fn new(
        field: &HeightField,
        outline: &Outline,
        rules: &Rules,
        context: &Context,
    ) -> Result<Self> {
        ensure!(!outline.is_empty(), Geometry, "the outline is empty: the panel is too small for its bead");
        let pitch = PITCH_PER_STEP * rules.step;
        let bounds =
            Bounds::of(outline.edges().map(|edge| flat(edge.0))).grown(rules.spacing / 2.0 + 2.0 * pitch);
        let counts = (bounds.size() / pitch).map(|count| count.ceil() + 1.0);
        CELLS.check(counts.x * counts.y, "widen the bead or divide the panel")?;
        let (origin, columns, rows) = (bounds.min.xy(), counts.x as usize, counts.y as usize);

        let fenced = Segments::of_outline(&without_sharp_corners(outline, rules.step));
        let mut cells = Vec::with_capacity(columns * rows);
        for row in 0..rows {
            context.check()?;
            cells.extend((0..columns).map(|column| {
                let place = origin + Vector2::new(column as f64, row as f64) * pitch;
                Cell { height: field.nearest_height(place), depth: fenced.depth(place) }
            }));
        }
        let mut ground =
            Self { origin, pitch, columns, rows, cells, rim: Segments::of_outline(outline), panel_area: 0.0 };
        ground.panel_area =
            outline.offset(rules.spacing / 2.0, rules.spacing / 500.0).area() * ground.stretch();
        Ok(ground)
    }

    /// The area, on the surface, that a bead with its middle inside the outline can reach.
    pub(super) fn panel_area(&self) -> f64 {
        self.panel_area
    }

    /// The mean of the surface's area over its plan's.
    fn stretch(&self) -> f64 {
        let inside = (0..self.cells.len()).filter(|&cell| self.cells[cell].depth >= 0.0);
        let rises = inside.map(|cell| self.read(self.point(cell).xy(), |cell| cell.height).1.norm());
        let (sum, count) = rises
            .fold((0.0, 0.0), |(sum, count), rise| (sum + rise.min(STEEPEST_RISE).hypot(1.0), count + 1.0));
        if count > 0.0 { sum / count } else { 1.0 }
    }

    /// The place that is farthest from the outline, and how far that is.
    pub(super) fn widest_place(&self) -> (Point2, f64) {
        let deeper = |a: &usize, b: &usize| self.cells[*a].depth.total_cmp(&self.cells[*b].depth);
        let cell = (0..self.cells.len()).max_by(deeper).unwrap_or_default();
        (self.point(cell).xy(), self.cells[cell].depth)
    }

    /// The point of the surface over a place.
    pub(super) fn lift(&self, place: Point2) -> Point {
        Point::new(place.x, place.y, self.read(place, |cell| cell.height).0)
    }

    /// The point of the surface over a place that is first brought `margin` inside the outline.
    pub(super) fn confine(&self, place: Point2, margin: f64) -> Point {
        let (depth, inwards) = self.read(place, |cell| cell.depth);
        self.lift(if depth < margin { place + inwards * (margin - depth) } else { place })
    }

    /// Whether a closed line that starts inside the outline never leaves it.
    pub(super) fn holds(&self, points: &[Point]) -> bool {
        let mut segments = points.iter().zip(points.iter().cycle().skip(1));
        segments.all(|(a, b)| !self.rim.crosses(a.xy(), b.xy()))
    }

    fn point(&self, cell: usize) -> Point {
        let place = self.origin
            + Vector2::new((cell % self.columns) as f64, (cell / self.columns) as f64) * self.pitch;
        Point::new(place.x, place.y, self.cells[cell].height)
    }

    /// A value of the cells and its gradient, interpolated at a place.
    #[inline]
    fn read(&self, place: Point2, value: impl Fn(Cell) -> f64) -> (f64, Vector2) {
        let at = (place - self.origin) / self.pitch;
        let (column, row) = ((at.x as usize).min(self.columns - 2), (at.y as usize).min(self.rows - 2));
        let (u, v) = (at.x - column as f64, at.y - row as f64);
        let first = row * self.columns + column;
        let [a, b, c, d] = [first, first + 1, first + self.columns, first + self.columns + 1]
            .map(|cell| value(self.cells[cell]));
        let (near, far) = (a + (b - a) * u, c + (d - c) * u);
        (near + (far - near) * v, Vector2::new((b - a) * (1.0 - v) + (d - c) * v, far - near) / self.pitch)
    }
}

fn without_sharp_corners(outline: &Outline, radius: f64) -> Outline {
    let mut posts = Vec::new();
    for ring in outline.rings() {
        for (index, &corner) in ring.iter().enumerate() {
            let before = corner - ring[(index + ring.len() - 1) % ring.len()];
            let after = ring[(index + 1) % ring.len()] - corner;
            if before.perp(&after).atan2(before.dot(&after)) < -SHARP_CORNER {
                posts.push(vec![corner, corner + after.normalize() * radius / 100.0]);
            }
        }
    }
    if posts.is_empty() {
        outline.clone()
    } else {
        outline.difference(&Outline::around(&posts, radius, radius / 100.0))
    }
}
