//! The coordinates in which a toolpath's moves are straight, and places spread evenly over an area.

use std::f64::consts::{PI, TAU};

use super::Bead;
use crate::geometry::{Bounds, Point, Vector, Vector2};
use crate::toolpath::Sweep;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Space {
    /// The part frame.
    Flat,
    /// The angle round Y in radians, Y, and the radius.
    Round,
}

impl Space {
    pub(super) fn of(sweep: Sweep) -> Self {
        if sweep == Sweep::AroundY { Self::Round } else { Self::Flat }
    }

    /// A point of the part frame, with its angle within half a turn of that of `near`.
    #[inline]
    pub(super) fn place(self, point: Point, near: Option<Point>) -> Point {
        if self == Self::Flat {
            return point;
        }
        let angle = point.x.atan2(point.z);
        Point::new(
            near.map_or(angle, |near| near.x + wrapped(angle - near.x)),
            point.y,
            point.xz().coords.norm(),
        )
    }

    /// A place in the part frame.
    pub(super) fn point(self, place: Point) -> Point {
        if self == Self::Flat {
            return place;
        }
        Point::new(place.z * place.x.sin(), place.y, place.z * place.x.cos())
    }

    /// A direction at a point of the part frame.
    #[inline]
    pub(super) fn direction(self, point: Point, direction: Vector) -> Vector {
        match (self, point.xz().coords.try_normalize(0.0)) {
            (Self::Round, Some(out)) => {
                Vector::new(direction.xz().perp(&out), direction.y, direction.xz().dot(&out))
            }
            _ => direction,
        }
    }

    /// The steps in mm from a place to the two ends of a bead.
    #[inline]
    pub(super) fn steps(self, place: Point, [from, to]: [Point; 2]) -> [Vector; 2] {
        let (mut first, mut span) = (from - place, to - from);
        if self == Self::Round {
            (first.x, span.x) = (wrapped(first.x) * place.z, span.x * place.z);
        }
        [first, first + span]
    }

    /// Half the sides of the box that holds all within `reach` of a place; on a cylinder, only
    /// `depth` over and under it.
    #[inline]
    pub(super) fn half_box(self, place: Point, reach: f64, depth: f64) -> Vector {
        match self {
            Self::Flat => Vector::repeat(reach),
            Self::Round => Vector::new(reach / place.z.max(reach), reach, depth),
        }
    }

    pub(super) fn bounds(self, bead: &Bead) -> Bounds {
        let (Bounds { min, max }, reach) = (Bounds::of(bead.ends), f64::from(bead.width) / 2.0);
        let half = self.half_box(min, reach, reach * f64::from(bead.up.xy().norm()));
        Bounds { min: min - half, max: max + half }
    }

    #[inline]
    pub(super) fn meets(self, bounds: &Bounds, place: Point, half: Vector) -> bool {
        let within = |k: usize, at: f64| bounds.min[k] <= at + half[k] && at - half[k] <= bounds.max[k];
        within(2, place.z)
            && within(1, place.y)
            && (within(0, place.x)
                || self == Self::Round && (within(0, place.x - TAU) || within(0, place.x + TAU)))
    }
}

/// The same angle within half a turn of 0, for one that is within a turn and a half.
#[inline]
fn wrapped(angle: f64) -> f64 {
    angle - TAU * (f64::from(angle > PI) - f64::from(angle < -PI))
}

/// The step of Roberts's R2, a sequence that covers the unit square evenly however far it is taken,
/// and falls in step with no pattern.
pub(crate) const R2_STEP: Vector2 = Vector2::new(0.754_877_666_246_692_7, 0.569_840_290_998_053_2);

/// The place with this number in that sequence.
pub(crate) fn spread(number: usize) -> Vector2 {
    R2_STEP.map(|step| (0.5 + step * number as f64).fract())
}
