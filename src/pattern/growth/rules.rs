//! What a grown line must keep to, and the search for where it comes near itself.

use crate::Result;
use crate::error::ensure;
use crate::geometry::{Bounds, Point, triangle};
use crate::pattern::stress::check_bead;

/// The step between nodes over the geometric mean of spacing and turning radius. A chord then
/// strays from its arc by a fiftieth of the spacing.
const STEP_SHARE: f64 = 0.42;
/// The nodes aim for wider turns than the rule asks, since the pressure tightens them.
const RADIUS_RESERVE: f64 = 1.2;
/// The first ring is this much wider than the rule asks, which pays for rounding its corners.
const RING_RESERVE: f64 = 1.05;
/// How far the nodes stay inside the outline, in spacings.
const RIM_MARGIN: f64 = 0.02;

/// What the line must keep to.
#[derive(Clone, Copy)]
pub(super) struct Rules {
    pub(super) spacing: f64,
    turning_radius: f64,
    /// The tightest turn: the turning radius, or that of a bead that doubles back along itself.
    pub(super) tightest: f64,
    /// The distance between nodes.
    pub(super) step: f64,
}

impl Rules {
    pub(super) fn new(spacing: f64, turning_radius: f64) -> Result<Self> {
        check_bead(spacing, turning_radius)?;
        ensure!(
            turning_radius <= 100.0 * spacing,
            Setting,
            "a line cannot grow with a turning radius of over 100 times its spacing: lower fillet_radius"
        );
        let tightest = (turning_radius * RADIUS_RESERVE).max(spacing / 2.0);
        Ok(Self { spacing, turning_radius, tightest, step: STEP_SHARE * (tightest * spacing).sqrt() })
    }

    pub(super) fn room_for_a_ring(&self) -> f64 {
        (self.turning_radius * RING_RESERVE).max(self.spacing * RING_RESERVE / 2.0) + self.rim_margin()
    }

    /// How far the nodes stay inside the outline.
    pub(super) fn rim_margin(&self) -> f64 {
        RIM_MARGIN * self.spacing
    }

    /// Whether a closed line of evenly spaced points keeps the spacing and the turning radius.
    pub(super) fn hold_for(&self, points: &[Point]) -> bool {
        let turns_wide = |node| {
            let [a, b, c] = around(points, node).map(|point| point.xy());
            2.0 * (b - a).perp(&(c - b)).abs() * self.turning_radius
                <= (b - a).norm() * (c - b).norm() * (c - a).norm()
        };
        (0..points.len()).all(turns_wide)
            && self.contacts(points, self.spacing, 2.0 * self.spacing).is_empty()
    }

    /// Each node with each segment that is within `reach` of it, yet over `apart` away along the line.
    pub(super) fn contacts(&self, points: &[Point], reach: f64, apart: f64) -> Vec<(usize, usize)> {
        let count = points.len();
        let step = length(points) / count as f64;
        let skipped = (apart / step).ceil() as usize;
        let (bounds, size) = (Bounds::of(points.iter().copied()), reach + step);
        let cell_of = |point: Point| ((point - bounds.min).xy() / size).map(|along| along as usize + 1);
        let columns = cell_of(bounds.max).x + 2;
        let key = |point: Point| cell_of(point).y * columns + cell_of(point).x;

        // Segments sorted by the cell of their start, so that three cells in a row are one slice.
        let mut starts = vec![0; columns * (cell_of(bounds.max).y + 2) + 1];
        points.iter().for_each(|&point| starts[key(point)] += 1);
        (1..starts.len()).for_each(|cell| starts[cell] += starts[cell - 1]);
        let mut sorted = vec![0; count];
        for (segment, &point) in points.iter().enumerate() {
            starts[key(point)] -= 1;
            sorted[starts[key(point)]] = segment;
        }

        let mut contacts = Vec::new();
        for (node, &point) in points.iter().enumerate() {
            for middle in [key(point) - columns, key(point), key(point) + columns] {
                for &segment in &sorted[starts[middle - 1]..starts[middle + 2]] {
                    let ahead = if segment >= node { segment - node } else { segment + count - node };
                    if (points[segment] - point).norm_squared() > size * size
                        || ahead.min(count - 1 - ahead) < skipped
                    {
                        continue;
                    }
                    let closest =
                        triangle::closest_on_segment(points[segment], points[next(segment, count)], point);
                    if (closest - point).norm_squared() < reach * reach {
                        contacts.push((node, segment));
                    }
                }
            }
        }
        contacts
    }
}

#[inline]
pub(super) fn next(index: usize, count: usize) -> usize {
    if index + 1 == count { 0 } else { index + 1 }
}

/// An item of a ring between its two neighbours.
#[inline]
pub(super) fn around<T: Copy>(ring: &[T], index: usize) -> [T; 3] {
    [ring[index.checked_sub(1).unwrap_or(ring.len() - 1)], ring[index], ring[next(index, ring.len())]]
}

pub(super) fn length(ring: &[Point]) -> f64 {
    (0..ring.len()).map(|index| (ring[next(index, ring.len())] - ring[index]).norm()).sum()
}
