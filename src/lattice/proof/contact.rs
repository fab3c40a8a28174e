//! Closed forms for a moving nozzle against a strand, and for one strand along another.

use crate::geometry::{Bounds, Point, Vector};
use crate::lattice::extruder::{Extruder, Zone};

/// Strands are side by side if the cosine of the angle between them is more than this.
const PARALLEL: f64 = 0.9;

/// Whether a nozzle anywhere in one box could touch a strand in another.
#[inline]
pub(super) fn may_touch(extruder: &Extruder, tips: &Bounds, strands: &Bounds) -> bool {
    let height = strands.max.z - tips.min.z;
    let gap = |k: usize| (strands.min[k] - tips.max[k]).max(tips.min[k] - strands.max[k]).max(0.0);
    height > 0.0 && gap(0).powi(2) + gap(1).powi(2) < extruder.room(height).powi(2)
}

/// The zone of the nozzle, counted from the tip, that touches a strand as the tip moves.
///
/// Seen from the tip, the strand sweeps a parallelogram. A zone is convex, so the part of the
/// parallelogram at its heights enters it either across an edge or round its axis.
pub(super) fn touching_zone(
    extruder: &Extruder,
    [from, to]: [Point; 2],
    [start, end]: [Point; 2],
) -> Option<usize> {
    let swept = Polygon::of([start - from, end - from, end - to, start - to]);
    let (lowest, highest) = (start.z.min(end.z) - from.z.max(to.z), start.z.max(end.z) - from.z.min(to.z));
    extruder.zones.iter().position(|zone| {
        zone.bottom < highest && lowest < zone.top && {
            let part = swept.clipped(|corner| corner.z - zone.bottom);
            let part = if highest > zone.top { part.clipped(|corner| zone.top - corner.z) } else { part };
            part.surrounds_axis() || part.edges().any(|(a, b)| enters(zone, a, b))
        }
    })
}

/// Whether a segment that lies at a zone's heights enters it.
fn enters(zone: &Zone, from: Vector, to: Vector) -> bool {
    let (step, radius) = ((to - from).xy(), zone.radius(from.z));
    let widening = zone.radius(to.z) - radius;
    // The squared distance from the axis less the squared radius, as a quadratic along the segment.
    let a = step.norm_squared() - widening.powi(2);
    let (b, c) = (from.xy().dot(&step) - radius * widening, from.xy().norm_squared() - radius.powi(2));
    let least = if a > 0.0 { (-b / a).clamp(0.0, 1.0) } else { 1.0 };
    c < 0.0 || (a * least + 2.0 * b) * least + c < 0.0
}

/// A flat, convex polygon: a parallelogram with at most two corners cut off.
#[derive(Clone, Copy)]
struct Polygon {
    corners: [Vector; 8],
    count: usize,
}

impl Polygon {
    fn of([a, b, c, d]: [Vector; 4]) -> Self {
        Self { corners: [a, b, c, d, a, a, a, a], count: 4 }
    }

    fn edges(&self) -> impl Iterator<Item = (Vector, Vector)> {
        (0..self.count).map(|k| (self.corners[k], self.corners[if k + 1 < self.count { k + 1 } else { 0 }]))
    }

    /// The part where a linear `depth` is not negative.
    #[inline]
    fn clipped(&self, depth: impl Fn(Vector) -> f64) -> Self {
        let mut part = Self { count: 0, ..*self };
        let mut keep = |corner| {
            if let Some(place) = part.corners.get_mut(part.count) {
                (*place, part.count) = (corner, part.count + 1);
            }
        };
        for (from, to) in self.edges() {
            let (here, there) = (depth(from), depth(to));
            if here >= 0.0 {
                keep(from);
            }
            if here * there < 0.0 {
                keep(from + (to - from) * (here / (here - there)));
            }
        }
        part
    }

    fn surrounds_axis(&self) -> bool {
        /// An area, in mm², that is only rounding.
        const SLIVER: f64 = 1e-9;
        let (mut left, mut right) = (false, false);
        for turn in self.edges().map(|(from, to)| from.xy().perp(&to.xy())) {
            (left, right) = (left || turn > SLIVER, right || turn < -SLIVER);
        }
        left != right
    }
}

/// How much of a strut runs along another, within `reach` of its middle.
pub(super) fn shared_length([from, to]: [Point; 2], [start, end]: [Point; 2], reach: f64) -> f64 {
    let (step, other) = (to - from, end - start);
    let (along, squared) = (step.dot(&other), other.norm_squared());
    if along.powi(2) <= PARALLEL.powi(2) * step.norm_squared() * squared {
        return 0.0;
    }
    // The shares of the strut that lie between the other's ends, and then those that are also near it.
    let before = (from - start).dot(&other);
    let (first, second) = (-before / along, (squared - before) / along);
    let (mut low, mut high) = (first.min(second).max(0.0), first.max(second).min(1.0));
    let (aside, drift) = (from - start - other * (before / squared), step - other * (along / squared));
    let nearest = if drift.norm_squared() > 0.0 {
        (-aside.dot(&drift) / drift.norm_squared()).clamp(-1e6, 1e6)
    } else {
        0.0
    };
    let spare = reach.powi(2) - (aside + drift * nearest).norm_squared();
    if spare <= 0.0 {
        return 0.0;
    }
    let half = (spare / drift.norm_squared()).sqrt();
    (low, high) = (low.max(nearest - half), high.min(nearest + half));
    (high - low).max(0.0) * step.norm()
}
