//! Straight segments with a spatial index: the nearest, and in plan what they enclose and cross.

use super::bvh::Bvh;
use super::{Bounds, Outline, Point, Point2, flat, triangle};

/// Segments with a spatial index.
#[derive(Debug)]
pub(crate) struct Segments {
    ends: Vec<[Point; 2]>,
    index: Bvh,
}

impl Segments {
    pub(crate) fn new(ends: Vec<[Point; 2]>) -> Self {
        Self { index: Bvh::new(ends.len(), |edge| Bounds::of(ends[edge])), ends }
    }

    pub(crate) fn of_outline(outline: &Outline) -> Self {
        Self::new(outline.edges().map(|(a, b)| [flat(a), flat(b)]).collect())
    }

    /// The nearest segment and its distance.
    pub(crate) fn nearest(&self, point: Point) -> Option<(usize, f64)> {
        let squared = |edge: usize| {
            let [a, b] = self.ends[edge];
            (triangle::closest_on_segment(a, b, point) - point).norm_squared()
        };
        let nearest = self.index.least(f64::INFINITY, |bounds| bounds.distance_squared(point), squared);
        nearest.map(|(edge, squared)| (edge, squared.sqrt()))
    }

    /// The nearest point of any segment, or the point itself if there is none.
    pub(crate) fn closest(&self, point: Point) -> Point {
        self.nearest(point).map_or(point, |(edge, _)| {
            triangle::closest_on_segment(self.ends[edge][0], self.ends[edge][1], point)
        })
    }

    /// The distance to the nearest segment; infinite if there is none.
    pub(crate) fn distance(&self, point: Point) -> f64 {
        self.nearest(point).map_or(f64::INFINITY, |nearest| nearest.1)
    }

    /// How far a place is inside the rings that the segments form; negative outside.
    pub(crate) fn depth(&self, place: Point2) -> f64 {
        self.distance(flat(place)) * if self.enclose(place) { 1.0 } else { -1.0 }
    }

    /// Whether a place is inside the rings that the segments form.
    pub(crate) fn enclose(&self, place: Point2) -> bool {
        let mut inside = false;
        let to_the_right =
            |bounds: &Bounds| bounds.max.x >= place.x && (bounds.min.y..=bounds.max.y).contains(&place.y);
        self.index.visit(to_the_right, |edge| {
            let [a, b] = self.ends[edge].map(|end| end.xy());
            inside ^= (a.y > place.y) != (b.y > place.y) && ((b - a).perp(&(place - a)) > 0.0) == (b.y > a.y);
        });
        inside
    }

    /// Whether two segments of a plane cross.
    pub(crate) fn cross([from, to]: [Point2; 2], [a, b]: [Point2; 2]) -> bool {
        let parts = |a: Point2, b: Point2, c: Point2, d: Point2| {
            ((b - a).perp(&(c - a)) > 0.0) != ((b - a).perp(&(d - a)) > 0.0)
        };
        parts(a, b, from, to) && parts(from, to, a, b)
    }

    /// Whether the way between two places crosses a segment, seen from above.
    pub(crate) fn crosses(&self, from: Point2, to: Point2) -> bool {
        let (way, mut crossed) = (Bounds::of([flat(from), flat(to)]), false);
        self.index.visit(
            |bounds| bounds.meets(&way),
            |edge| {
                crossed |= Self::cross([from, to], self.ends[edge].map(|end| end.xy()));
            },
        );
        crossed
    }
}
