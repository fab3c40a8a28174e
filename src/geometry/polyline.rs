//! Curves, as chains of straight segments.

use std::sync::Arc;

use super::{Point, Point2, check_points, triangle};
use crate::Result;
use crate::error::ensure;

/// A chain of at least two distinct points. A closed one does not repeat its first point.
#[derive(Debug, Clone, PartialEq)]
pub struct Polyline {
    points: Vec<Point>,
    closed: bool,
    label: Option<Arc<str>>,
}

impl Polyline {
    /// Points this close, in mm, are one.
    const SAME_POINT: f64 = 1e-9;

    /// A curve through the points, without repeats. It is closed if it ends where it starts.
    pub fn new(mut points: Vec<Point>) -> Result<Self> {
        check_points(&points, "curve point")?;
        let same = |a: &Point, b: &Point| (a - b).norm() <= Self::SAME_POINT;
        points.dedup_by(|a, b| same(a, b));
        ensure!(points.len() >= 2, Geometry, "a curve has no length: give it at least two different points");
        let closed = points.len() > 3 && same(&points[0], &points[points.len() - 1]);
        points.truncate(points.len() - usize::from(closed));
        Ok(Self { points, closed, label: None })
    }

    /// A curve through the points and back to the first.
    pub fn closed(mut points: Vec<Point>) -> Result<Self> {
        points.extend(points.first().copied());
        Self::new(points)
    }

    /// A closed curve through points of the plane z = 0.
    pub fn ring(points: &[Point2]) -> Result<Self> {
        Self::closed(points.iter().map(|p| Point::new(p.x, p.y, 0.0)).collect())
    }

    /// The same curve with a text that travels with it. A pattern says there how it was drawn.
    #[must_use]
    pub fn labelled(self, label: &str) -> Self {
        Self { label: (!label.is_empty()).then(|| label.into()), ..self }
    }

    /// The text that travels with it; empty if there is none.
    pub fn label(&self) -> &str {
        self.label.as_deref().unwrap_or_default()
    }

    /// The label that all these curves have; empty if they differ.
    pub(crate) fn label_of(curves: &[Self]) -> &str {
        let first = curves.first().map_or("", Self::label);
        if curves.iter().all(|curve| curve.label() == first) { first } else { "" }
    }

    /// The points, each once.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The points as they are passed: a closed curve ends with its first again.
    pub fn walk(&self) -> impl DoubleEndedIterator<Item = Point> + Clone {
        self.points.iter().copied().chain(self.closed.then(|| self.points[0]))
    }

    /// The points seen from above, each once.
    pub fn plan(&self) -> Vec<Point2> {
        self.points.iter().map(|point| point.xy()).collect()
    }

    /// Whether a segment joins the last point to the first.
    pub fn is_closed(&self) -> bool {
        self.closed
    }

    /// The two ends of every segment.
    pub fn segments(&self) -> impl Iterator<Item = (Point, Point)> + Clone {
        self.walk().zip(self.walk().skip(1))
    }

    /// The length in mm.
    pub fn length(&self) -> f64 {
        self.segments().map(|(a, b)| (b - a).norm()).sum()
    }

    /// The same curve, walked the other way. A closed curve keeps its start.
    #[must_use]
    pub fn reversed(mut self) -> Self {
        self.points[usize::from(self.closed)..].reverse();
        self
    }

    /// The same curve with every point carried to a new place.
    pub fn moved(&self, carry: impl Fn(Point) -> Point) -> Result<Self> {
        Self::new(self.walk().map(carry).collect())
    }

    /// The same curve with the points dropped that it can lose within `tolerance` mm.
    #[must_use]
    pub fn simplified(&self, tolerance: f64) -> Self {
        let walk: Vec<_> = self.walk().collect();
        let needed = Self::needed_points(walk.len(), |from, to, between| {
            (triangle::closest_on_segment(walk[from], walk[to], walk[between]) - walk[between]).norm()
                - tolerance
        });
        let fewer = Self::new(needed.into_iter().map(|index| walk[index]).collect());
        fewer.ok().filter(|fewer| fewer.closed == self.closed).unwrap_or_else(|| self.clone())
    }

    /// The indices of `0..count` that Douglas and Peucker's method keeps. `excess(from, to, between)`
    /// is positive where the chord from one index to another strays too far from a point between.
    pub(crate) fn needed_points(count: usize, excess: impl Fn(usize, usize, usize) -> f64) -> Vec<usize> {
        /// Chords are tried over at most this many points, which bounds the method's quadratic case.
        const LONGEST_SPAN: usize = 4096;
        let mut needed: Vec<_> = (0..count.min(1)).collect();
        let mut ends: Vec<_> = (1..count).rev().step_by(LONGEST_SPAN).collect();
        while let (Some(&from), Some(&to)) = (needed.last(), ends.last()) {
            let strays = (from + 1..to).map(|between| (excess(from, to, between), between));
            match strays.max_by(|a, b| a.0.total_cmp(&b.0)) {
                Some((excess, worst)) if excess > 0.0 => ends.push(worst),
                _ => needed.extend(ends.pop()),
            }
        }
        needed
    }
}
