//! Closed forms for a level disc at the origin against one triangle.

use wide::f64x4 as Lanes;

use super::face::Corners;
use crate::geometry::bvh::LEAF_ITEMS;
use crate::geometry::{Vector, Vector2};

/// Whether each triangle may be above `beaten` within the disc. Few that are tried are.
///
/// The disc is widened to all that lies behind the tangent that faces the first corner. There a
/// triangle is highest at a corner, or where an edge crosses the tangent. Nothing branches, so the
/// triangles go side by side through vector instructions.
#[inline]
pub(super) fn may_pass(triangles: &[Corners; LEAF_ITEMS], radius: f64, beaten: f64) -> [bool; LEAF_ITEMS] {
    let lanes = |corner: usize, axis: usize| {
        Lanes::from_array(triangles.each_ref().map(|corners| corners[corner][axis]))
    };
    let (x, y, zero) = (lanes(0, 0), lanes(0, 1), Lanes::ZERO);
    let tangent = (x * x + y * y).sqrt() * radius;
    let seen = |corner| (x * lanes(corner, 0) + y * lanes(corner, 1) - tangent, lanes(corner, 2) - beaten);
    let passes = |p: (Lanes, Lanes), q: (Lanes, Lanes)| {
        let (is_behind, crossing) = (p.0.simd_le(zero), p.1 * q.0.abs() + q.1 * p.0.abs());
        is_behind & p.1.simd_gt(zero) | (is_behind ^ q.0.simd_le(zero)) & crossing.simd_gt(zero)
    };
    let (a, b, c) = (seen(0), seen(1), seen(2));
    let mask = (passes(a, b) | passes(b, c) | passes(c, a)).to_bitmask();
    std::array::from_fn(|lane| mask >> lane & 1 == 1)
}

/// The highest point of the triangle within the disc. It may be withheld if it is not above `beaten`.
///
/// Height is linear on the triangle, so the point is where the rim points up the triangle's plane,
/// if that is inside the triangle, and otherwise on an edge.
#[inline(never)]
pub(super) fn top(corners: &Corners, radius: f64, beaten: f64) -> Option<Vector> {
    let [a, b, c] = *corners;
    let normal = (b - a).cross(&(c - a));
    if normal.z != 0.0 {
        let gradient = normal.xy() / -normal.z;
        let steepness = gradient.norm();
        let place = if steepness > 0.0 { gradient * (radius / steepness) } else { Vector2::zeros() };
        let height = a.z + gradient.dot(&(place - a.xy()));
        if height <= beaten {
            return None;
        }
        let inside = |p: Vector, q: Vector| (q - p).xy().perp(&(place - p.xy())) * normal.z >= 0.0;
        if inside(a, b) && inside(b, c) && inside(c, a) {
            // Clamped, since rounding on a nearly upright plane can carry it past the corners.
            return Some(place.push(height.clamp(a.z.min(b.z).min(c.z), a.z.max(b.z).max(c.z))));
        }
    }
    let mut best: Option<Vector> = None;
    for (p, q) in [(a, b), (b, c), (c, a)] {
        let (high, low) = if p.z >= q.z { (p, q) } else { (q, p) };
        let beaten = best.map_or(beaten, |top| top.z);
        if high.z > beaten
            && let Some(top) = first_within(high, low, radius)
            && top.z > beaten
        {
            best = Some(top);
        }
    }
    best
}

/// The first point of a segment that lies within the disc.
#[inline]
fn first_within(from: Vector, to: Vector, radius: f64) -> Option<Vector> {
    let (start, span) = (from.xy(), (to - from).xy());
    let outside = start.norm_squared() - radius * radius;
    if outside <= 0.0 {
        return Some(from);
    }
    let approach = -start.dot(&span);
    let discriminant = span.norm_squared() * radius * radius - start.perp(&span).powi(2);
    if approach <= 0.0 || discriminant < 0.0 {
        return None;
    }
    let share = outside / (approach + discriminant.sqrt());
    (share <= 1.0).then(|| from + (to - from) * share)
}

/// The most that the triangle rises above the disc as it moves `length` along X, climbing at `gradient`.
///
/// A point is worst off when the disc is at its lowest over it, which is as the rim passes it. That
/// excess is concave over the triangle and linear along X, so it peaks on an edge, at a place known
/// in closed form. A peak beyond the move means that the worst is at one of its ends, and is left out.
pub(super) fn intrusion(corners: &Corners, radius: f64, length: f64, gradient: f64) -> f64 {
    let [a, b, c] = *corners;
    let mut most = f64::NEG_INFINITY;
    let mut weigh = |point: Vector| {
        let half_chord = (radius * radius - point.y * point.y).max(0.0).sqrt();
        let (first, last) = ((point.x - half_chord).max(0.0), (point.x + half_chord).min(length));
        if first <= last {
            most = most.max(point.z - (gradient * first).min(gradient * last));
        }
    };
    for (p, q) in [(a, b), (b, c), (c, a)] {
        let (least, greatest) = (p.y.min(q.y).max(-radius), p.y.max(q.y).min(radius));
        if least > greatest {
            continue;
        }
        let span = q - p;
        if span.y == 0.0 {
            weigh(p);
            weigh(q);
            continue;
        }
        let rise = (span.z - gradient * span.x) * span.y.signum();
        let scale = rise.hypot(gradient * span.y);
        let peak = if scale > 0.0 { radius * rise / scale } else { 0.0 };
        weigh(p + span * ((peak.clamp(least, greatest) - p.y) / span.y).clamp(0.0, 1.0));
    }
    most
}
