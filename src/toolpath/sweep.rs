//! The way of the tip from one row to the next: straight, or round an axis.

use crate::geometry::{Cylindrical, Point};
use crate::settings::choices;

choices! {
    /// How the tip gets from one row of a toolpath to the next.
    pub enum Sweep {
        /// In a straight line.
        Straight = "straight",
        /// Round the Y axis the short way, with angle, Y and radius changing evenly.
        AroundY = "around-y",
    }
}

impl Sweep {
    /// A tip's Z, or its radius round Y.
    pub(crate) fn level(self, tip: Point) -> f64 {
        if self == Self::AroundY { tip.xz().coords.norm() } else { tip.z }
    }

    /// The place at another level over or under a tip.
    pub(crate) fn at_level(self, tip: Point, level: f64) -> Point {
        match self {
            Self::Straight => Point::new(tip.x, tip.y, level),
            Self::AroundY => Cylindrical { radius: level, ..Cylindrical::of(tip, 0.0) }.point(),
        }
    }

    /// The length of the way from one tip to the next.
    #[inline]
    pub fn length(self, from: Point, to: Point) -> f64 {
        match self {
            Self::Straight => (to - from).norm(),
            Self::AroundY => {
                let from = Cylindrical::of(from, 0.0);
                from.distance(Cylindrical::of(to, from.angle))
            }
        }
    }

    /// The point at this share of the way from one tip to the next.
    #[inline]
    pub fn between(self, from: Point, to: Point, share: f64) -> Point {
        match self {
            Self::Straight => from + (to - from) * share,
            Self::AroundY => {
                let from = Cylindrical::of(from, 0.0);
                from.towards(Cylindrical::of(to, from.angle), share).point()
            }
        }
    }
}
