//! Surfaces and measures that several tests use.

use dauber::Context;
use dauber::geometry::surface::Surface;
use dauber::geometry::{HeightField, Mesh, Point, Point2, Polyline};
use dauber::mould::{BedSettings, Mould, Orient, orient_on_pin_bed};

/// A square sheet centred on the origin.
pub fn sheet(side: f64, cells: usize, height: impl Fn(f64, f64) -> f64) -> Mesh {
    let along = |step: usize| side * (step as f64 / cells as f64 - 0.5);
    Mesh::grid(cells + 1, cells + 1, |i, j| Point::new(along(i), along(j), height(along(i), along(j))))
        .unwrap()
}

pub fn field(side: f64, height: impl Fn(f64, f64) -> f64) -> HeightField {
    HeightField::new(sheet(side, 30, height)).unwrap()
}

pub fn ring(corners: &[[f64; 2]]) -> Polyline {
    Polyline::ring(&corners.iter().map(|&corner| Point2::from(corner)).collect::<Vec<_>>()).unwrap()
}

pub fn rectangle(length: f64, width: f64) -> Polyline {
    ring(&[[0.0, 0.0], [length, 0.0], [length, width], [0.0, width]])
}

pub fn line(from: [f64; 2], to: [f64; 2]) -> Polyline {
    Polyline::new([from, to].map(|[x, y]| Point::new(x, y, 0.0)).to_vec()).unwrap()
}

pub fn distance_to_segment(point: Point, (a, b): (Point, Point)) -> f64 {
    let share = ((point - a).dot(&(b - a)) / (b - a).norm_squared()).clamp(0.0, 1.0);
    (a + (b - a) * share - point).norm()
}

pub fn distance_to_curve(point: Point, curve: &Polyline) -> f64 {
    curve.segments().map(|segment| distance_to_segment(point, segment)).fold(f64::INFINITY, f64::min)
}

/// The least radius, in plan, of a circle through three points in a row.
pub fn least_radius(curve: &Polyline) -> f64 {
    let radius = |three: &[Point2]| {
        let [a, b, c] = [three[0], three[1], three[2]];
        (b - a).norm() * (c - b).norm() * (c - a).norm() / (2.0 * (b - a).perp(&(c - b)).abs())
    };
    curve.plan().windows(3).map(radius).fold(f64::INFINITY, f64::min)
}
/// A square panel on the default bed, neither tilted nor turned.
pub fn mould(side: f64, bed: &BedSettings, height: impl Fn(f64, f64) -> f64) -> Mould {
    let surface = Surface::from_mesh(&sheet(side, 60, height), &Context::new()).unwrap();
    orient_on_pin_bed(&surface, &bed.clone().orient(Orient::None), &Context::new()).unwrap()
}
