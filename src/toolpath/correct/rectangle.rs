//! Closed forms for a level rectangle, along the axes and centred at the origin, against one triangle.

use super::face::Corners;
use crate::geometry::{Vector, Vector2};

/// The highest point of the triangle within the rectangle: on an edge, or over a corner.
pub(super) fn top(corners: &Corners, half: Vector2) -> Option<Vector> {
    let [a, b, c] = *corners;
    let on_edges = [(a, b), (b, c), (c, a)].into_iter().filter_map(|(p, q)| {
        let [enter, leave] = shares_within(p.xy(), (q - p).xy(), half)?;
        Some(p + (q - p) * if q.z > p.z { leave } else { enter })
    });
    let twice_area = (b - a).xy().perp(&(c - a).xy());
    let over_corners = corners_of(half).into_iter().filter_map(|place| {
        let weight = |p: Vector, q: Vector| (q - p).xy().perp(&(place - p.xy())) / twice_area;
        let (u, v) = (weight(c, a), weight(a, b));
        (u >= 0.0 && v >= 0.0 && u + v <= 1.0).then(|| place.push(a.z + u * (b.z - a.z) + v * (c.z - a.z)))
    });
    on_edges.chain(over_corners).max_by(|p, q| p.z.total_cmp(&q.z))
}

/// The most that the triangle rises above the rectangle as it moves by `step`, its ends aside.
///
/// The excess is piecewise linear in time, and bends only when a vertex of the triangle crosses a
/// side of the rectangle or a corner of the rectangle crosses an edge of the triangle.
pub(super) fn intrusion(corners: &Corners, half: Vector2, step: Vector) -> f64 {
    let [a, b, c] = *corners;
    let mut most = f64::NEG_INFINITY;
    for (p, q) in [(a, b), (b, c), (c, a)] {
        if let Some([enter, leave]) = shares_within(p.xy(), -step.xy(), half) {
            most = most.max(p.z - (step.z * enter).min(step.z * leave));
        }
        let (edge, across) = (q - p, step.xy().perp(&(q - p).xy()));
        for corner in corners_of(half) {
            let to_edge = p.xy() - corner;
            let (time, share) = (to_edge.perp(&edge.xy()) / across, to_edge.perp(&step.xy()) / across);
            if (0.0..=1.0).contains(&time) && (0.0..=1.0).contains(&share) {
                most = most.max(p.z + edge.z * share - step.z * time);
            }
        }
    }
    most
}

fn corners_of(half: Vector2) -> [Vector2; 4] {
    [half, -half, Vector2::new(half.x, -half.y), Vector2::new(-half.x, half.y)]
}

/// The shares of a segment at which it enters and leaves the rectangle.
fn shares_within(start: Vector2, span: Vector2, half: Vector2) -> Option<[f64; 2]> {
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for k in 0..2 {
        if span[k] != 0.0 {
            let (a, b) = ((-half[k] - start[k]) / span[k], (half[k] - start[k]) / span[k]);
            (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
        } else if start[k].abs() > half[k] {
            return None;
        }
    }
    (enter <= leave).then_some([enter, leave])
}
