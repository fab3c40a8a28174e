//! Bodies with known shapes.

use std::f64::consts::{PI, TAU};

use dauber::Context;
use dauber::geometry::{Mesh, Point};
use dauber::mandrel::{BodyAxis, BodySettings, Mandrel};

/// The radius at an angle in radians and a Y from 0 to 120: off-centre, oval and fatter at one end.
pub fn balloon(angle: f64, y: f64) -> f64 {
    let swell = (PI * y / 120.0).sin().powi(2);
    14.0 + swell * (16.0 + 0.04 * y + 2.5 * (angle - 0.4).cos() + 0.8 * (2.0 * angle + 1.0).cos())
}

pub fn at(angle: f64, y: f64, radius: f64) -> Point {
    Point::new(radius * angle.sin(), y, radius * angle.cos())
}

pub fn angle_of(point: Point) -> f64 {
    point.x.atan2(point.z)
}

pub fn radius_of(point: Point) -> f64 {
    point.x.hypot(point.z)
}

/// An open tube from Y = 0, with an unwelded seam.
pub fn tube(length: f64, [columns, rows]: [usize; 2], radius: impl Fn(f64, f64) -> f64) -> Mesh {
    let vertex = |column: usize, row: usize| {
        let (angle, y) = (TAU * column as f64 / columns as f64, length * row as f64 / rows as f64);
        at(angle, y, radius(angle, y))
    };
    Mesh::grid(columns + 1, rows + 1, vertex).unwrap()
}

pub fn along_y() -> BodySettings {
    BodySettings::default().axis(BodyAxis::Y)
}

pub fn on_y(mesh: &Mesh) -> Mandrel {
    Mandrel::from_mesh(mesh, &along_y(), &Context::new()).unwrap()
}

/// The smooth body through the vertices of a tube.
pub fn lofted(length: f64, radius: impl Fn(f64, f64) -> f64) -> Mandrel {
    Mandrel::from_points(tube(length, [48, 40], radius).vertices(), &along_y(), &Context::new()).unwrap()
}

pub fn cylinder() -> Mandrel {
    lofted(60.0, |_, _| 20.0)
}
