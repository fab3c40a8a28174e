//! Coordinates round the Y axis, which every rotary job turns about.

use super::{Point, Vector, nearest_lap};

/// A place given by its angle about the Y axis, its position along it and its distance from it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Cylindrical {
    /// Degrees from +Z towards +X, which is right-handed about +Y. It may count whole turns.
    pub angle: f64,
    /// The Y coordinate.
    pub axial: f64,
    /// The distance from the axis.
    pub radius: f64,
}

impl Cylindrical {
    /// The coordinates of a point, with the angle that is within half a turn of `near`.
    #[inline]
    pub fn of(point: Point, near: f64) -> Self {
        let radius = point.x.hypot(point.z);
        let angle = if radius > 0.0 { point.x.atan2(point.z).to_degrees() } else { near };
        Self { angle: nearest_lap(angle, near), axial: point.y, radius }
    }

    /// The point at these coordinates.
    #[inline]
    pub fn point(self) -> Point {
        Point::new(0.0, self.axial, 0.0) + self.outward() * self.radius
    }

    /// The unit vector away from the axis.
    #[inline]
    pub fn outward(self) -> Vector {
        let (sin, cos) = (self.angle % 360.0).to_radians().sin_cos();
        Vector::new(sin, 0.0, cos)
    }

    /// The place at this share of the way to another, each coordinate changing evenly.
    #[inline]
    #[must_use]
    pub fn towards(self, other: Self, share: f64) -> Self {
        Self {
            angle: self.angle + (other.angle - self.angle) * share,
            axial: self.axial + (other.axial - self.axial) * share,
            radius: self.radius + (other.radius - self.radius) * share,
        }
    }

    /// The length of the way to another place, each coordinate changing evenly.
    #[inline]
    pub fn distance(self, other: Self) -> f64 {
        let turn = (other.angle - self.angle).to_radians();
        let straight = (other.axial - self.axial).powi(2) + (other.radius - self.radius).powi(2);
        let rate = |radius: f64| (straight + (turn * radius).powi(2)).sqrt();
        // Simpson's rule, which is exact on a cylinder.
        (rate(self.radius) + 4.0 * rate(self.radius.midpoint(other.radius)) + rate(other.radius)) / 6.0
    }
}
