//! Surfaces through grids of points.

use std::f64::consts::TAU;

use dauber::geometry::surface::Surface;
use dauber::geometry::{Point, Pose, Vector};
use dauber::{Context, ErrorKind};
use fastrand::Rng;

use crate::shapes::*;

fn hills(x: f64, y: f64) -> f64 {
    20.0 * (x / 37.0).sin() * (y / 53.0).cos() + x * y / 900.0
}

fn farthest(surface: &Surface, points: &[Point]) -> f64 {
    let feet = surface.closest(points, &Context::new()).unwrap();
    greatest(feet.iter().zip(points).map(|(foot, point)| (foot.point - point).norm()))
}

#[test]
fn a_grid_of_any_size_is_passed_through() {
    for counts in [[2, 2], [3, 2], [3, 7], [4, 4], [5, 30]] {
        let points = heights(counts, 20.0, hills);
        assert!(farthest(&Surface::from_grid(&points, counts[0]).unwrap(), &points) < 1e-8, "{counts:?}");
    }
}

#[test]
fn a_cubic_is_reproduced_between_unevenly_spaced_lines() {
    let cubic = |x: f64, y: f64| (x * x * x - 2.0 * x * y * y + 30.0 * x * y) / 1e4;
    let lines = [0.0, 1.0, 30.0, 35.0, 70.0, 100.0];
    let points: Vec<_> = lines.iter().flat_map(|&y| lines.map(|x| Point::new(x, y, cubic(x, y)))).collect();
    for surface in [Surface::from_grid(&points, 6).unwrap(), fit(&points).unwrap()] {
        assert!(greatest(mesh(&surface, 0.1).vertices().iter().map(|p| p.z - cubic(p.x, p.y))) < 1e-9);
    }
}

#[test]
fn a_grid_is_noticed_in_any_order_and_pose_and_with_repeats() {
    for pose in [
        Pose::identity(),
        Pose::rotation(Vector::z() * 0.7),
        Pose::rotation(Vector::x() * (TAU / 4.0)),
        far_pose(),
    ] {
        let mut points: Vec<_> =
            heights([31, 18], 10.0, |x, y| hills(x, y).round()).iter().map(|p| pose * p).collect();
        for shuffled in [false, true] {
            if shuffled {
                points.extend_from_within(40..50);
                Rng::with_seed(1).shuffle(&mut points);
            }
            let surface = fit(&points).unwrap();
            assert!(surface.report().finding("fit-grid-noisy").is_some());
            assert!(farthest(&surface, &points) < 1e-4);
        }
    }
}

#[test]
fn rows_in_order_may_curl_over_and_face_up_either_way() {
    let curl = |p: &Point| Point::new(80.0 * (p.x / 80.0 - 2.0).sin(), p.y, 80.0 * (p.x / 80.0 - 2.0).cos());
    let mut points: Vec<_> = heights([33, 40], 10.0, |_, _| 0.0).iter().map(curl).collect();
    for _ in 0..2 {
        let surface = fit(&points).unwrap();
        let top = surface.closest(&[Point::new(0.0, 50.0, 90.0)], &Context::new()).unwrap()[0];
        assert!(farthest(&surface, &points) < 1e-8 && top.normal.z > 0.999);
        assert!(surface.report().findings().iter().map(|finding| &finding.code).eq(["fit-grid"].iter()));
        points.chunks_mut(33).for_each(<[Point]>::reverse);
    }
}

#[test]
fn a_grid_with_a_point_missing_is_fitted_instead() {
    let mut points = heights([30, 30], 10.0, hills);
    points.remove(333);
    let surface = fit(&points).unwrap();
    assert!(surface.report().finding("fit-grid").is_none() && farthest(&surface, &points) < 0.02);
}

#[test]
fn a_grid_that_ends_where_it_starts_closes_without_a_seam() {
    let round =
        |p: &Point| Point::new(50.0 * (p.x * TAU / 24.0).cos(), 50.0 * (p.x * TAU / 24.0).sin(), p.y * 20.0);
    let tube =
        Surface::from_grid(&heights([25, 4], 1.0, |_, _| 0.0).iter().map(round).collect::<Vec<_>>(), 25)
            .unwrap();
    let mesh = mesh(&tube, 0.01);
    assert_eq!(mesh.boundary_loops().len(), 2);
    assert!(greatest(mesh.vertices().iter().map(|p| p.xy().coords.norm() - 50.0)) < 0.001);
    assert_near(tube.at([0.0, 5.0].into()).unwrap().normal.y, 0.0, 1e-12);
}

#[test]
fn a_bad_grid_is_told_what_is_wrong() {
    let mut points = heights([4, 3], 10.0, hills);
    for columns in [0, 1, 5, 12, usize::MAX] {
        assert_fails(Surface::from_grid(&points, columns), ErrorKind::Geometry, "do not make a grid");
    }
    let line: Vec<_> = points.iter().map(|p| Point::new(p.x + p.y, 0.0, 0.0)).collect();
    assert_fails(Surface::from_grid(&line, 4), ErrorKind::Geometry, "no area");
    points.copy_within(4..8, 8);
    assert_fails(Surface::from_grid(&points, 4), ErrorKind::Geometry, "rows 1 and 2");
    points[5].x = f64::INFINITY;
    assert_fails(Surface::from_grid(&points, 4), ErrorKind::NotFinite, "point 5");
}
