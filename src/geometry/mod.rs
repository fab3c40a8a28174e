//! Curves, meshes, surfaces and the queries on them. Nothing here knows of printing.

mod bounds;
pub(crate) mod bvh;
mod cylindrical;
mod edges;
pub(crate) mod flattest;
pub mod geodesic;
mod height_field;
mod mesh;
mod outline;
mod polyline;
pub mod repair;
mod route;
mod segments;
pub(crate) mod sparse;
pub mod surface;
pub(crate) mod triangle;

pub use bounds::Bounds;
pub use cylindrical::Cylindrical;
pub use height_field::HeightField;
pub use mesh::{Mesh, MeshPoint};
pub use outline::Outline;
pub use polyline::Polyline;
pub(crate) use route::Route;
pub(crate) use segments::Segments;

use crate::error::ensure;
use crate::{Result, limits};

/// A place in space.
pub type Point = nalgebra::Point3<f64>;
/// A direction or a step in space.
pub type Vector = nalgebra::Vector3<f64>;
/// A place in a plane.
pub type Point2 = nalgebra::Point2<f64>;
/// A direction or a step in a plane.
pub type Vector2 = nalgebra::Vector2<f64>;
/// A rotation followed by a translation.
pub type Pose = nalgebra::Isometry3<f64>;

/// Fails unless the points are finite and within the limits. `what` names one: `vertex`.
pub(crate) fn check_points(points: &[Point], what: &str) -> Result<()> {
    /// Survey coordinates in millimetres reach 1e10. Products of coordinates must not overflow.
    const FARTHEST: f64 = 1e12;
    limits::POINTS.check(points.len() as f64, "thin them out")?;
    let usable = |point: &Point| point.iter().all(|c| c.abs() <= FARTHEST);
    let Some(index) = points.iter().position(|point| !usable(point)) else { return Ok(()) };
    let [x, y, z] = points[index].into();
    ensure!(
        [x, y, z].iter().all(|c| c.is_finite()),
        NotFinite,
        "{what} {index} (counted from 0) is ({x}, {y}, {z}): remove it or give it finite coordinates"
    );
    Err(crate::error::error!(
        TooLarge,
        "{what} {index} (counted from 0) is at ({x:e}, {y:e}, {z:e}), over {FARTHEST:e} mm from the origin: check the units"
    ))
}

/// `f64::max` without its care for NaN, which makes it one instruction.
#[inline]
pub(crate) fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// `f64::min`, likewise.
#[inline]
pub(crate) fn smaller(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// A place in plan as a point of the plane z = 0.
#[inline]
pub(crate) fn flat(place: Point2) -> Point {
    Point::new(place.x, place.y, 0.0)
}

/// The same angle, in degrees, within half a turn of another.
#[inline]
pub(crate) fn nearest_lap(angle: f64, near: f64) -> f64 {
    angle + 360.0 * ((near - angle) / 360.0).round()
}
