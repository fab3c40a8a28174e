//! The panel as a raster of heights and of distances from the outline.

use super::rules::Rules;
use crate::error::ensure;
use crate::geometry::{HeightField, Outline, Point, Point2, Segments};
use crate::limits::Limit;
use crate::pattern::chart::Chart;
use crate::{Context, Result};

/// This many cells hold a line of about 40,000 times its spacing.
const CELLS: Limit = Limit::new(700_000, "cells under a growing line").costing(200);
/// The raster's pitch, as a share of the line's step.
const PITCH_PER_STEP: f64 = 0.85;
/// A corner that juts in by more than this many radians is fenced off, lest it slip between two nodes.
const SHARP_CORNER: f64 = 0.3;
/// The steepest rise that counts towards the area, so that a cliff between two cells does not swamp it.
const STEEPEST_RISE: f64 = 10.0;

pub(super) struct Ground {
    heights: Chart,
    /// Distance from the outline; negative outside.
    depths: Chart,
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
        let bounds = outline.bounds().grown(rules.spacing / 2.0 + 2.0 * pitch);
        CELLS.check(Chart::counts(&bounds, pitch).product(), "widen the bead or divide the panel")?;
        let fenced = Segments::of_outline(&without_sharp_corners(outline, rules.step));
        let mut ground = Self {
            heights: Chart::new(&bounds, pitch, context, &|place| field.nearest_height(place))?,
            depths: Chart::new(&bounds, pitch, context, &|place| fenced.depth(place))?,
            rim: Segments::of_outline(outline),
            panel_area: 0.0,
        };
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
        let inside = self.depths.nodes().filter(|&(_, depth)| depth >= 0.0);
        let rises = inside.map(|(place, _)| self.heights.read(place).1.norm());
        let (sum, count) = rises
            .fold((0.0, 0.0), |(sum, count), rise| (sum + rise.min(STEEPEST_RISE).hypot(1.0), count + 1.0));
        if count > 0.0 { sum / count } else { 1.0 }
    }

    /// The place that is farthest from the outline, and how far that is.
    pub(super) fn widest_place(&self) -> (Point2, f64) {
        self.depths.nodes().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
    }

    /// The point of the surface over a place.
    pub(super) fn lift(&self, place: Point2) -> Point {
        Point::new(place.x, place.y, self.heights.read(place).0)
    }

    /// The point of the surface over a place that is first brought `margin` inside the outline.
    pub(super) fn confine(&self, place: Point2, margin: f64) -> Point {
        let (depth, inwards) = self.depths.read(place);
        self.lift(if depth < margin { place + inwards * (margin - depth) } else { place })
    }

    /// Whether a closed line that starts inside the outline never leaves it.
    pub(super) fn holds(&self, points: &[Point]) -> bool {
        let mut segments = points.iter().zip(points.iter().cycle().skip(1));
        segments.all(|(a, b)| !self.rim.crosses(a.xy(), b.xy()))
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
