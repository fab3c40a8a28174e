use std::f64::consts::TAU;

use dauber::Context;
use dauber::files::{self, ImportSettings};
use dauber::geometry::{Mesh, Point, Pose, Vector};
use dauber::mandrel::{BodySettings, Mandrel};

use crate::bodies::*;
use crate::data;

fn found(mesh: &Mesh) -> Mandrel {
    Mandrel::from_mesh(mesh, &BodySettings::default(), &Context::new()).unwrap()
}

fn askew() -> Pose {
    Pose::new(Vector::new(5e6, -3e6, 700.0), Vector::new(0.9, 0.3, -0.5))
}

/// How far the found axis is from the true one at the two ends of a body.
fn miss(body: &Mandrel, truth: Pose, length: f64) -> f64 {
    [0.0, length]
        .map(|y| radius_of(body.pose() * truth * Point::new(0.0, y, 0.0)))
        .into_iter()
        .fold(0.0, f64::max)
}

#[test]
fn the_axis_is_found_in_any_pose_whatever_the_proportions() {
    // The second cylinder has the same inertia about every axis.
    for (length, waist) in
        [(200.0, 0.0), (20.0 * 6.0_f64.sqrt(), 0.0), (12.0, 0.0), (40.0, 0.02), (30.0, -0.02)]
    {
        let mesh = tube(length, [96, 20], |_, y| 20.0 + waist * (y - length / 2.0).powi(2));
        let body = found(&mesh.moved(|p| askew() * p).unwrap());
        assert!(miss(&body, askew(), length) < 0.1, "{length}: {}", miss(&body, askew(), length));
        assert!(body.span()[0].abs() < 1e-6);
    }
}

#[test]
fn the_axes_of_real_round_things_are_found() {
    for (name, degrees) in [("goblet", 0.0), ("vase_simple", 0.0), ("residual_limb_scan", 5.0)] {
        let Some(path) = data::find(&format!("round/{name}.stl")) else { return };
        let model = files::read(path, &ImportSettings::default(), &Context::new()).unwrap();
        let axis = found(model.mesh().unwrap()).pose().inverse() * Vector::y();
        assert!(axis.angle(&Vector::z()).to_degrees() <= degrees + 1e-6, "{name}: {axis}");
    }
}

#[test]
fn a_noisy_cloud_with_caps_and_strays_gives_its_wall() {
    let mut random = fastrand::Rng::with_seed(2);
    let point = |k: usize| {
        let (angle, y, noise) = (TAU * random.f64(), 120.0 * random.f64(), 0.15 * (random.f64() - 0.5));
        match k % 200 {
            0 => at(angle, y, balloon(angle, y) + 4.0),
            1..10 => at(angle, 120.0 * (k % 2) as f64, 14.0 * random.f64().sqrt()),
            _ => at(angle, y, balloon(angle, y) + noise),
        }
    };
    let cloud: Vec<_> = (0..8000).map(point).collect();
    let body = Mandrel::from_points(&cloud, &along_y(), &Context::new()).unwrap();
    for (angle, y) in (0..36).flat_map(|a| (1..24).map(move |y| (f64::from(a) * 10.0, f64::from(y) * 5.0))) {
        assert!(
            (body.radius(angle, y).unwrap() - balloon(angle.to_radians(), y)).abs() < 0.05,
            "{angle} {y}"
        );
    }
    assert!(body.report().finding("cloud-trimmed").is_some());
    assert!((30..60).contains(&body.report().finding("scan-strays").unwrap().count));
}

#[test]
fn a_body_that_does_not_surround_its_axis_is_told_so() {
    let aside = tube(50.0, [32, 8], |_, _| 10.0).moved(|p| p + Vector::x() * 30.0).unwrap();
    let trough = Mesh::grid(17, 9, |i, j| at(i as f64 * 0.2, j as f64 * 5.0, 10.0)).unwrap();
    for mesh in [&aside, &trough] {
        let from_mesh = Mandrel::from_mesh(mesh, &along_y(), &Context::new());
        for body in [from_mesh, Mandrel::from_points(mesh.vertices(), &along_y(), &Context::new())] {
            assert!(body.unwrap_err().message().contains("does not surround its axis"));
        }
    }
    let inside = along_y().axis_point(Some(Point::new(30.0, 0.0, 0.0)));
    let body = Mandrel::from_mesh(&aside, &inside, &Context::new()).unwrap();
    assert!((body.radius(0.0, 25.0).unwrap() - 10.0).abs() < 1e-9);
}

#[test]
fn flat_and_degenerate_input_is_an_error() {
    let sheet = Mesh::grid(9, 9, |i, j| Point::new(i as f64, j as f64, 0.0)).unwrap();
    let line: Vec<_> = (0..99).map(|k| Point::new(f64::from(k), 0.0, 0.0)).collect();
    let (auto, context) = (BodySettings::default(), Context::new());
    assert!(Mandrel::from_mesh(&sheet, &auto, &context).is_err());
    for points in [sheet.vertices(), &line, &[Point::origin(); 50], &line[..3], &[]] {
        assert!(Mandrel::from_points(points, &auto, &context).is_err());
    }
}

#[test]
fn the_vertices_of_a_real_scan_give_its_whole_wall() {
    let Some(path) = data::find("round/residual_limb_scan.stl") else { return };
    let model = files::read(path, &ImportSettings::default(), &Context::new()).unwrap();
    let points = model.mesh().unwrap().vertices();
    let body = Mandrel::from_points(points, &BodySettings::default(), &Context::new()).unwrap();
    assert!(body.span()[1] - body.span()[0] > 245.0, "{:?}", body.span());
    assert!(body.report().figure("fit_residual").unwrap() < 0.1);
}
