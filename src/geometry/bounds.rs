//! Boxes along the axes.

use super::{Point, Vector};

/// A box along the axes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bounds {
    /// The corner with the least coordinates.
    pub min: Point,
    /// The corner with the greatest coordinates.
    pub max: Point,
}

impl Bounds {
    /// The box that holds nothing.
    pub const EMPTY: Self = Self {
        min: Point::new(f64::INFINITY, f64::INFINITY, f64::INFINITY),
        max: Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY, f64::NEG_INFINITY),
    };

    /// The least box that holds the points.
    #[inline]
    pub fn of(points: impl IntoIterator<Item = Point>) -> Self {
        points.into_iter().fold(Self::EMPTY, |bounds, p| bounds.union(&Self { min: p, max: p }))
    }

    /// The least box that holds both.
    #[inline]
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        let (a, b) = (self, other);
        Self {
            min: Point::new(a.min.x.min(b.min.x), a.min.y.min(b.min.y), a.min.z.min(b.min.z)),
            max: Point::new(a.max.x.max(b.max.x), a.max.y.max(b.max.y), a.max.z.max(b.max.z)),
        }
    }

    /// Larger by `margin` on every side.
    #[inline]
    #[must_use]
    pub fn grown(&self, margin: f64) -> Self {
        Self { min: self.min - Vector::repeat(margin), max: self.max + Vector::repeat(margin) }
    }

    /// Moved by a step.
    #[inline]
    #[must_use]
    pub fn shifted(&self, step: Vector) -> Self {
        Self { min: self.min + step, max: self.max + step }
    }

    /// The lengths of the sides.
    #[inline]
    pub fn size(&self) -> Vector {
        self.max - self.min
    }

    /// The middle.
    #[inline]
    pub fn centre(&self) -> Point {
        self.min + self.size() / 2.0
    }

    /// Whether the boxes share a point.
    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        (0..3).all(|k| self.min[k] <= other.max[k] && other.min[k] <= self.max[k])
    }

    /// The squared distance to a point; 0 inside.
    #[inline]
    pub fn distance_squared(&self, point: Point) -> f64 {
        (0..3).map(|k| (self.min[k] - point[k]).max(point[k] - self.max[k]).max(0.0).powi(2)).sum()
    }

    /// How far along a ray it enters the box, in lengths of `direction`; infinite if it misses.
    #[inline]
    pub(crate) fn entry(&self, origin: Point, direction: Vector) -> f64 {
        let (mut enter, mut leave) = (0.0_f64, f64::INFINITY);
        for k in 0..3 {
            let (low, high) = (self.min[k] - origin[k], self.max[k] - origin[k]);
            if direction[k] != 0.0 {
                let (a, b) = (low / direction[k], high / direction[k]);
                (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
            } else if low > 0.0 || high < 0.0 {
                return f64::INFINITY;
            }
        }
        if enter <= leave * (1.0 + 1e-12) { enter } else { f64::INFINITY }
    }
}
