//! A line in a plane that is addressed by the distance along it.

use super::{Point2, Vector2};

/// At least two points. A closed route ends with its first point again.
#[derive(Debug, Clone)]
pub(crate) struct Route {
    points: Vec<Point2>,
    distances: Vec<f64>,
}

impl Route {
    pub(crate) fn new(points: Vec<Point2>) -> Self {
        let steps = points.windows(2).scan(0.0, |distance, ends| {
            *distance += (ends[1] - ends[0]).norm();
            Some(*distance)
        });
        Self { distances: std::iter::once(0.0).chain(steps).collect(), points }
    }

    /// The closed route through a ring's points.
    pub(crate) fn round(mut ring: Vec<Point2>) -> Self {
        ring.extend(ring.first().copied());
        Self::new(ring)
    }

    pub(crate) fn points(&self) -> &[Point2] {
        &self.points
    }

    /// The distance along the route of each point.
    pub(crate) fn distances(&self) -> &[f64] {
        &self.distances
    }

    pub(crate) fn length(&self) -> f64 {
        self.distances[self.distances.len() - 1]
    }

    pub(crate) fn is_closed(&self) -> bool {
        self.points.len() > 3 && self.points.first() == self.points.last()
    }

    /// The segments that arrive at and leave a point; `None` at the ends of an open route.
    pub(crate) fn legs(&self, point: usize) -> Option<[Vector2; 2]> {
        let (p, last) = (&self.points, self.points.len() - 1);
        if point == 0 || point == last {
            return self.is_closed().then(|| [p[last] - p[last - 1], p[1] - p[0]]);
        }
        Some([p[point] - p[point - 1], p[point + 1] - p[point]])
    }

    /// The segment and the share of it at a distance, which wraps round a closed route.
    pub(crate) fn locate(&self, along: f64) -> (usize, f64) {
        let beyond = !(0.0..=self.length()).contains(&along);
        let along = if beyond && self.is_closed() { along.rem_euclid(self.length()) } else { along };
        let segment =
            self.distances.partition_point(|&distance| distance <= along).clamp(1, self.points.len() - 1) - 1;
        let (start, end) = (self.distances[segment], self.distances[segment + 1]);
        (segment, if end > start { ((along - start) / (end - start)).clamp(0.0, 1.0) } else { 0.0 })
    }

    /// The place at a distance.
    pub(crate) fn at(&self, along: f64) -> Point2 {
        let (segment, share) = self.locate(along);
        let (from, to) = (self.points[segment], self.points[segment + 1]);
        if share == 1.0 { to } else { from + (to - from) * share }
    }

    /// The stretch of a closed route that starts at a distance and is `length` long, at most one lap.
    pub(crate) fn stretch(&self, from: f64, length: f64) -> Vec<Point2> {
        let (lap, count) = (self.length(), self.points.len() - 1);
        let from = from.rem_euclid(lap);
        let following = (self.locate(from).0 + 1..2 * count).map(|k| (k % count, (k / count) as f64 * lap));
        let between = following.take_while(|&(k, laps)| self.distances[k] + laps < from + length);
        let mut points = vec![self.at(from)];
        points.extend(between.map(|(k, _)| self.points[k]));
        points.push(if length < lap { self.at(from + length) } else { points[0] });
        points
    }

    /// The same closed route, starting at a distance, or at a point that is within `snap` of it.
    pub(crate) fn started_at(&self, along: f64, snap: f64) -> Self {
        let near = self.distances.iter().copied().find(|distance| (distance - along).abs() <= snap);
        let mut points = self.stretch(near.unwrap_or(along), self.length());
        points.dedup();
        Self::new(points)
    }
}
