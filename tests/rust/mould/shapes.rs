//! Surfaces and curves whose answers are known.

use dauber::Context;
use dauber::geometry::surface::Surface;
use dauber::geometry::{HeightField, Mesh, Point, Polyline};
use dauber::mould::{BedSettings, Mould, orient_on_pin_bed};
use dauber::toolpath::{PathSettings, Toolpath, correct_path};

/// A sheet over a rectangle about the origin, of `cells` squares each way.
pub fn sheet([length, width]: [f64; 2], cells: usize, height: impl Fn(f64, f64) -> f64) -> Mesh {
    let share = |k: usize| k as f64 / cells as f64 - 0.5;
    Mesh::grid(cells + 1, cells + 1, |i, j| {
        let (x, y) = (length * share(i), width * share(j));
        Point::new(x, y, height(x, y))
    })
    .unwrap()
}

pub fn field(cells: usize, height: impl Fn(f64, f64) -> f64) -> HeightField {
    HeightField::new(sheet([900.0; 2], cells, height)).unwrap()
}

/// A plane that climbs along X.
pub fn incline(degrees: f64) -> HeightField {
    field(3, |x, _| x * degrees.to_radians().tan())
}

/// The mesh without the triangles whose middle is `cut`.
pub fn without(mesh: &Mesh, cut: impl Fn(Point) -> bool) -> Mesh {
    let middle = |t: usize| {
        Point::from(mesh.corners(t).iter().map(|p| p.coords / 3.0).sum::<dauber::geometry::Vector>())
    };
    let kept = (0..mesh.triangles().len()).filter(|&t| !cut(middle(t))).map(|t| mesh.triangles()[t]);
    Mesh::new(mesh.vertices().to_vec(), kept.collect()).unwrap()
}

pub fn line(points: &[[f64; 2]]) -> Polyline {
    Polyline::new(points.iter().map(|&[x, y]| Point::new(x, y, 0.0)).collect()).unwrap()
}

pub fn circle(radius: f64) -> Polyline {
    let point = |k: u32| f64::from(k).to_radians().sin_cos();
    Polyline::closed(
        (0..360).map(point).map(|(sin, cos)| Point::new(radius * cos, radius * sin, 0.0)).collect(),
    )
    .unwrap()
}

pub fn print(field: &HeightField, curves: &[Polyline], settings: &PathSettings) -> Toolpath {
    correct_path(field, curves, settings, &Context::new()).unwrap()
}

pub fn lay(mesh: &Mesh, settings: &BedSettings) -> Mould {
    orient_on_pin_bed(&Surface::from_mesh(mesh, &Context::new()).unwrap(), settings, &Context::new()).unwrap()
}

#[track_caller]
pub fn assert_near(found: f64, wanted: f64, within: f64) {
    assert!((found - wanted).abs() <= within, "{found} is not within {within} of {wanted}");
}

/// The codes of its warnings and errors.
pub fn warnings(toolpath: &Toolpath) -> Vec<&str> {
    let findings = toolpath.report().findings().iter();
    findings.filter(|finding| finding.level > dauber::Level::Note).map(|finding| &*finding.code).collect()
}
