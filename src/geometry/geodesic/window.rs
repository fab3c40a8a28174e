//! Windows: stretches of an edge that one source sees in a straight line, once the triangles between
//! them are unfolded into a plane.

use crate::geometry::{Point, Vector};

/// A place measured from an edge: along it from its start, and away from it.
#[derive(Debug, Clone, Copy)]
pub(super) struct Place {
    pub along: f64,
    pub away: f64,
}

/// An edge in space.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    start: Point,
    direction: Vector,
    pub length: f64,
}

/// A source behind an edge, and the stretch of the edge through which it shines.
#[derive(Debug, Clone, Copy)]
pub(super) struct Window {
    pub source: Place,
    pub from: f64,
    pub to: f64,
}

impl Edge {
    #[inline]
    pub(super) fn new(start: Point, end: Point) -> Self {
        let length = (end - start).norm().max(f64::MIN_POSITIVE);
        Self { start, direction: (end - start) * length.recip(), length }
    }

    /// Where a point is, once it is swung about the edge into the plane.
    #[inline]
    pub(super) fn place(&self, point: Point) -> Place {
        let step = point - self.start;
        Place { along: step.dot(&self.direction), away: step.cross(&self.direction).norm() }
    }

    #[inline]
    pub(super) fn point(&self, along: f64) -> Point {
        self.start + self.direction * along
    }
}

impl Place {
    /// The distance to a point of the edge.
    #[inline]
    pub(super) fn distance(self, along: f64) -> f64 {
        ((self.along - along).powi(2) + self.away * self.away).sqrt()
    }

    /// Whether a point of the edge is farther away than `reach`.
    #[inline]
    pub(super) fn is_beyond(self, along: f64, reach: f64) -> bool {
        (self.along - along).powi(2) + self.away * self.away > reach * reach.abs()
    }

    /// Where the straight line to a place on the other side crosses the edge.
    #[inline]
    pub(super) fn crossing(self, other: Self) -> f64 {
        self.along + (other.along - self.along) * (self.away / (self.away + other.away + f64::MIN_POSITIVE))
    }

    /// The same place, measured from the edge's other end.
    #[inline]
    pub(super) fn mirrored(self, length: f64) -> Self {
        Self { along: length - self.along, away: self.away }
    }

    /// A source behind the edge, measured from the side that joins the edge's start to the apex ahead.
    #[inline]
    pub(super) fn turned(self, (cos, sin): (f64, f64)) -> Self {
        Self {
            along: self.along * cos - self.away * sin,
            away: (self.away * cos + self.along * sin).max(0.0),
        }
    }
}

impl Window {
    #[inline]
    pub(super) fn mirrored(self, length: f64) -> Self {
        Self { source: self.source.mirrored(length), from: length - self.to, to: length - self.from }
    }

    /// The length of the shortest way from the source through the window to a place ahead.
    #[inline]
    pub(super) fn way_to(&self, place: Place) -> f64 {
        let gate = self.source.crossing(place).max(self.from).min(self.to);
        self.source.distance(gate) + place.distance(gate)
    }

    /// What falls on the side from the edge's start to the apex, which is `length` long.
    #[inline]
    pub(super) fn cast(&self, apex: Place, length: f64) -> Option<Self> {
        let shadow = self.source.crossing(apex);
        if self.from >= shadow {
            return None;
        }
        let (cos, sin) = (apex.along / length, apex.away / length);
        let source = self.source.turned((cos, sin));
        let hit = |along: f64| {
            let reach = source.away / (source.away - along * sin).max(f64::MIN_POSITIVE);
            (source.along + (along * cos - source.along) * reach).max(0.0).min(length)
        };
        let (from, to) = (hit(self.from), if self.to < shadow { hit(self.to) } else { length });
        (from < to).then_some(Self { source, from, to })
    }
}
