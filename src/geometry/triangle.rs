//! Closed forms on one triangle or one segment.

use super::{Point, Vector};

/// A ray this far outside an edge, in shares of the triangle, still hits, so none slips between two.
const EDGE_SLACK: f64 = 1e-9;

/// The normal, twice as long as the triangle's area.
#[inline]
pub(crate) fn area_normal([a, b, c]: &[Point; 3]) -> Vector {
    (b - a).cross(&(c - a))
}

/// The centre of gravity.
#[inline]
pub(crate) fn middle([a, b, c]: &[Point; 3]) -> Point {
    a + ((b - a) + (c - a)) / 3.0
}

/// The share of the way from `a` to `b` at which the segment is closest to `point`.
#[inline]
pub(crate) fn share_along(a: Point, b: Point, point: Point) -> f64 {
    let span = b - a;
    let length_squared = span.norm_squared();
    if length_squared > 0.0 { ((point - a).dot(&span) / length_squared).clamp(0.0, 1.0) } else { 0.0 }
}

/// The point of the segment that is closest to `point`.
#[inline]
pub(crate) fn closest_on_segment(a: Point, b: Point, point: Point) -> Point {
    a + (b - a) * share_along(a, b, point)
}

/// The point of the triangle that is closest to `point`. Collapsed triangles are fine.
#[inline]
pub(crate) fn closest(corners: &[Point; 3], point: Point) -> Point {
    let normal = area_normal(corners);
    let flat = normal.norm_squared() == 0.0;
    let mut best = (f64::INFINITY, point);
    for (a, b) in [(corners[0], corners[1]), (corners[1], corners[2]), (corners[2], corners[0])] {
        if flat || (b - a).cross(&(point - a)).dot(&normal) < 0.0 {
            let on_edge = closest_on_segment(a, b, point);
            let distance = (on_edge - point).norm_squared();
            if distance < best.0 {
                best = (distance, on_edge);
            }
        }
    }
    if best.0.is_finite() {
        best.1
    } else {
        point - normal * ((point - corners[0]).dot(&normal) / normal.norm_squared())
    }
}

/// The weights of the corners that give `point`, projected on the triangle's plane.
#[inline]
pub(crate) fn weights(corners: &[Point; 3], point: Point) -> [f64; 3] {
    let [a, b, c] = *corners;
    let normal = area_normal(corners);
    let whole = normal.norm_squared();
    if whole == 0.0 {
        return [1.0, 0.0, 0.0];
    }
    [[point, b, c], [a, point, c], [a, b, point]].map(|part| area_normal(&part).dot(&normal) / whole)
}

/// Where a line meets the triangle, in lengths of `direction` from `origin`; negative behind it.
#[inline]
pub(crate) fn hit([a, b, c]: &[Point; 3], origin: Point, direction: Vector) -> Option<f64> {
    let (ab, ac, from_a) = (b - a, c - a, origin - a);
    let (across, up) = (direction.cross(&ac), from_a.cross(&ab));
    let scale = ab.dot(&across).recip();
    let (u, v) = (from_a.dot(&across) * scale, direction.dot(&up) * scale);
    (u >= -EDGE_SLACK && v >= -EDGE_SLACK && u + v <= 1.0 + EDGE_SLACK).then(|| ac.dot(&up) * scale)
}
