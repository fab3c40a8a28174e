//! The built-in shapes, and the operations that combine volumes.

use std::f64::consts::TAU;

use super::{Shape, Volume};
use crate::error::ensure;
use crate::geometry::{Bounds, Point, Vector, check_points};
use crate::limits::Limit;
use crate::{Report, Result};

/// Shapes and operations in one volume, each counted as often as it is used.
pub const VOLUME_PARTS: Limit = Limit::new(1000, "shapes and operations");
/// The largest size of a shape, in mm.
const LARGEST: f64 = 1e9;

impl Volume {
    /// A ball.
    pub fn sphere(centre: Point, radius: f64) -> Result<Self> {
        check_size("radius", radius)?;
        Self::formula(Bounds::of([centre]).grown(radius), &[centre], move |point| {
            radius - (point - centre).norm()
        })
    }

    /// A box along the axes, between two opposite corners.
    pub fn cuboid(corner: Point, opposite: Point) -> Result<Self> {
        let bounds = Bounds::of([corner, opposite]);
        Self::formula(bounds, &[corner, opposite], move |point| depth_in(&bounds, point))
    }

    /// A cylinder between the middles of its ends.
    pub fn cylinder(from: Point, to: Point, radius: f64) -> Result<Self> {
        check_points(&[from, to], "end")?;
        let length = (to - from).norm();
        check_size("radius", radius).and(check_size("the cylinder's length", length))?;
        let axis = (to - from) / length;
        let reach = axis.map(|along| radius * (1.0 - along * along).max(0.0).sqrt());
        Self::formula(Bounds::of([from - reach, from + reach, to - reach, to + reach]), &[], move |point| {
            let along = (point - from).dot(&axis);
            let (aside, beyond) =
                ((point - from - axis * along).norm() - radius, (-along).max(along - length));
            -aside.max(0.0).hypot(beyond.max(0.0)) - aside.max(beyond).min(0.0)
        })
    }

    /// A ring that lies flat. `radius` is that of the tube's middle.
    pub fn torus(centre: Point, radius: f64, tube_radius: f64) -> Result<Self> {
        check_size("radius", radius).and(check_size("tube_radius", tube_radius))?;
        let reach = Vector::new(radius + tube_radius, radius + tube_radius, tube_radius);
        Self::formula(Bounds::of([centre - reach, centre + reach]), &[centre], move |point| {
            tube_radius - ((point - centre).xy().norm() - radius).hypot(point.z - centre.z)
        })
    }

    /// The part of this volume that lies in a gyroid sheet, about `thickness` thick.
    pub fn gyroid(&self, period: f64, thickness: f64) -> Result<Self> {
        /// The gyroid's function rises by about this much per radian across the sheet.
        const GRADIENT: f64 = 1.5;
        check_size("period", period).and(check_size("thickness", thickness))?;
        let origin = self.bounds().min;
        self.intersection(&Self::formula(self.bounds(), &[], move |point| {
            let [x, y, z] = [0, 1, 2].map(|axis| ((point[axis] - origin[axis]) * TAU / period).sin_cos());
            thickness / 2.0 - (x.0 * y.1 + y.0 * z.1 + z.0 * x.1).abs() * period / (TAU * GRADIENT)
        })?)
    }

    /// What is in either volume.
    pub fn union(&self, other: &Self) -> Result<Self> {
        self.combined(other, self.bounds().union(&other.bounds()), f64::max)
    }

    /// What is in both volumes.
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        let (a, b) = (self.bounds(), other.bounds());
        self.combined(other, Bounds { min: a.min.sup(&b.min), max: a.max.inf(&b.max) }, f64::min)
    }

    /// What is in this volume and not in the other.
    pub fn difference(&self, other: &Self) -> Result<Self> {
        self.combined(other, self.bounds(), |kept, removed| kept.min(-removed))
    }

    /// Larger by `distance` on every side, or smaller if that is negative.
    pub fn offset(&self, distance: f64) -> Result<Self> {
        ensure!(distance.is_finite(), NotFinite, "the offset is {distance}, but must be a number");
        let parts = VOLUME_PARTS.check(self.0.parts as f64 + 1.0, "sample it on a grid first")?;
        let shape = Shape::Offset(self.clone(), distance);
        Self::new(shape, self.bounds().grown(distance), parts, self.report().clone())
    }

    fn combined(&self, other: &Self, bounds: Bounds, rule: fn(f64, f64) -> f64) -> Result<Self> {
        let parts =
            VOLUME_PARTS.check((self.0.parts + other.0.parts + 1) as f64, "sample it on a grid first")?;
        let mut report = self.report().clone();
        if other.report() != self.report() {
            report.merge(other.report());
        }
        Self::new(Shape::Combined(self.clone(), other.clone(), rule), bounds, parts, report)
    }

    /// A volume of a closed form. `given` are the points that the caller described it with.
    pub(super) fn formula(
        bounds: Bounds,
        given: &[Point],
        distance: impl Fn(Point) -> f64 + Send + Sync + 'static,
    ) -> Result<Self> {
        check_points(given, "point")?;
        let function = move |points: &[Point], distances: &mut [f64]| {
            points.iter().zip(distances).for_each(|(&point, value)| *value = distance(point));
            Ok(())
        };
        Self::new(Shape::Function(Box::new(function)), bounds, 1, Report::new())
    }
}

/// The signed distance of a box.
pub(super) fn depth_in(bounds: &Bounds, point: Point) -> f64 {
    let depth = (point - bounds.min).inf(&(bounds.max - point)).min();
    if depth >= 0.0 { depth } else { -bounds.distance_squared(point).sqrt() }
}

/// A distance, with the volume cut off at a box.
pub(super) fn cut_off(bounds: &Bounds, point: Point, distance: f64) -> f64 {
    match depth_in(bounds, point) {
        beyond if beyond < 0.0 => beyond + distance.min(0.0),
        depth => distance.min(depth),
    }
}

fn check_size(name: &str, size: f64) -> Result<()> {
    ensure!(size.is_finite(), NotFinite, "{name} is {size}, but must be a number");
    ensure!(
        size > 0.0 && size <= LARGEST,
        Setting,
        "{name} is {size}, but must be over 0 and at most {LARGEST} mm"
    );
    Ok(())
}
