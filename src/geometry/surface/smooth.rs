//! What tessellation and geodesics need to know of a smooth surface.

use crate::geometry::{Point, Point2, Vector};

/// The values that one parameter of a surface takes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Interval {
    pub start: f64,
    pub end: f64,
    /// Whether the surface repeats beyond the ends.
    pub periodic: bool,
}

impl Interval {
    pub(crate) fn open(start: f64, end: f64) -> Self {
        Self { start, end, periodic: false }
    }

    pub(crate) fn periodic(start: f64, end: f64) -> Self {
        Self { start, end, periodic: true }
    }

    #[inline]
    pub(crate) fn length(self) -> f64 {
        self.end - self.start
    }

    /// The value at this share of the way.
    #[inline]
    pub(crate) fn at(self, share: f64) -> f64 {
        self.start + self.length() * share
    }

    /// The value between the ends that stands for this one: wrapped if periodic, else clamped.
    #[inline]
    pub(crate) fn inside(self, value: f64) -> f64 {
        if self.periodic && !(self.start..=self.end).contains(&value) {
            self.start + (value - self.start).rem_euclid(self.length())
        } else {
            self.confine(value)
        }
    }

    /// The value, clamped unless the interval is periodic.
    #[inline]
    pub(crate) fn confine(self, value: f64) -> f64 {
        if self.periodic { value } else { value.max(self.start).min(self.end) }
    }

    /// The value, moved by whole periods to within half a period of `other`.
    #[inline]
    pub(crate) fn near(self, value: f64, other: f64) -> f64 {
        if self.periodic { value + ((other - value) / self.length()).round() * self.length() } else { value }
    }
}

/// A point of a surface with its first and second derivatives by the parameters u and v.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Jet {
    pub point: Point,
    pub du: Vector,
    pub dv: Vector,
    pub duu: Vector,
    pub duv: Vector,
    pub dvv: Vector,
}

impl Jet {
    /// The unit normal, `du × dv`; zero at a pole.
    #[inline]
    pub(crate) fn normal(&self) -> Vector {
        self.du.cross(&self.dv).try_normalize(0.0).unwrap_or_default()
    }
}

/// A surface given by two parameters. A periodic one may be asked for any number of turns away.
pub(crate) trait Smooth: Sync {
    /// The values of u and of v.
    fn domain(&self) -> [Interval; 2];

    /// The point and its derivatives. Geodesics need the first derivatives exact; rough second
    /// derivatives only make them take more steps.
    fn jet(&self, uv: Point2) -> Jet;

    /// The point alone.
    fn point(&self, uv: Point2) -> Point {
        self.jet(uv).point
    }
}
