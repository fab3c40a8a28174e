//! Meshes of smooth surfaces.

use std::collections::HashSet;
use std::f64::consts::{PI, TAU};

use dauber::geometry::surface::{Nurbs, Surface};
use dauber::geometry::{Mesh, Point, Point2, Vector};
use dauber::{Context, ErrorKind};
use fastrand::Rng;

use crate::shapes::*;

/// Fails unless the mesh is wound one way, and many points of the surface are within the tolerance of it.
#[track_caller]
fn assert_follows(surface: &Surface, tolerance: f64) -> Mesh {
    let (mesh, [least, greatest_uv], mut random) =
        (mesh(surface, tolerance), surface.domain().unwrap(), Rng::with_seed(0));
    let mut sides = HashSet::new();
    assert!(
        mesh.triangles()
            .iter()
            .flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]])
            .all(|side| sides.insert(side))
    );
    let gap = |_| {
        let shares = [(); 2].map(|()| (random.f64() * 1.04 - 0.02).clamp(0.0, 1.0));
        let point = surface
            .at(least + (greatest_uv - least).component_mul(&Point2::from(shares).coords))
            .unwrap()
            .point;
        mesh.closest(point).unwrap().distance
    };
    let worst = greatest((0..20_000).map(gap));
    assert!(worst <= tolerance, "{worst}");
    mesh
}

#[test]
fn a_square_metre_of_sphere_takes_few_more_triangles_than_the_least_possible() {
    let cap = |x: f64, y: f64| (1500f64.powi(2) - (x - 500.0).powi(2) - (y - 500.0).powi(2)).sqrt();
    let mesh = assert_follows(&Surface::from_grid(&heights([41, 41], 25.0, cap), 41).unwrap(), 0.01);
    assert!(greatest(points_on(&mesh).map(|p| (p - Point::new(500.0, 500.0, 0.0)).norm() - 1500.0)) <= 0.01);
    let largest_triangle = 1.5 * 3f64.sqrt() * 1500.0 * 0.01;
    assert!(
        (mesh.triangles().len() as f64) < 1.6 * mesh.area() / largest_triangle,
        "{}",
        mesh.triangles().len()
    );
    assert!((0..mesh.triangles().len()).all(|triangle| mesh.normal(triangle).z > 0.87));
    assert_eq!(mesh.boundary_loops().len(), 1);
}

#[test]
fn seams_and_poles_are_welded() {
    let ball = assert_follows(&sphere(80.0), 0.05);
    assert!(ball.is_closed() && greatest(points_on(&ball).map(|p| p.coords.norm() - 80.0)) <= 0.05);
    assert_near(ball.volume() / (4.0 / 3.0 * PI * 80f64.powi(3)), 1.0, 0.002);
    let tyre = assert_follows(&torus(60.0, 25.0), 0.05);
    assert!(
        tyre.is_closed()
            && greatest(points_on(&tyre).map(|p| (p.xy().coords.norm() - 60.0).hypot(p.z) - 25.0)) <= 0.05
    );
    assert!(mesh(&sphere(80.0), 1e6).is_closed());
}

#[test]
fn straight_directions_cost_few_triangles() {
    let tube = assert_follows(&cylinder(100.0, 500.0), 0.01);
    assert!(tube.triangles().len() < 15_000 && tube.boundary_loops().len() == 2);
    assert!(mesh(&square(1000.0), 0.001).triangles().len() <= 8);
}

#[test]
fn a_flat_disc_keeps_its_round_rim_and_a_roof_its_ridge() {
    let disc = assert_follows(&revolved(1, &[0.0, 1.0], &[[100.0, 0.0, 1.0], [0.0, 0.0, 1.0]]), 0.05);
    assert_near(disc.area(), PI * 1e4, TAU * 100.0 * 0.05);
    let points = heights([2, 3], 100.0, |_, y| 50.0 - (y - 100.0).abs() / 2.0);
    let roof = Nurbs {
        degrees: [1, 1],
        counts: [3, 2],
        knots: [&[0.0, 0.3, 1.0], &[0.0, 1.0]],
        points: &points,
        weights: &[],
    };
    assert!(assert_follows(&Surface::from_nurbs(&roof).unwrap(), 0.001).triangles().len() < 50);
}

#[test]
fn a_lone_spike_in_a_wide_plain_is_found() {
    let spike = |x: f64, y: f64| if (x, y) == (370.0, 530.0) { 3.0 } else { 0.0 };
    let mesh = assert_follows(&Surface::from_grid(&heights([100, 100], 10.0, spike), 100).unwrap(), 0.02);
    assert!(
        mesh.closest(Point::new(370.0, 530.0, 3.0)).unwrap().distance <= 0.02
            && mesh.triangles().len() < 8000
    );
}

#[test]
fn rough_random_surfaces_stay_within_the_tolerance() {
    let mut random = Rng::with_seed(3);
    for degree in [1, 2, 3, 5, 9] {
        let count = degree + 4;
        let mut knots: Vec<_> = (0..count + degree + 1).map(|k| k as f64 + 0.9 * random.f64()).collect();
        if degree % 2 == 1 {
            knots = knots.iter().map(|knot| knot.clamp(knots[degree], knots[count])).collect();
        }
        let mut points = heights([count, count], 40.0, |_, _| 0.0);
        points.iter_mut().for_each(|p| {
            *p = far_pose() * (*p + Vector::new(random.f64(), random.f64(), 3.0 * random.f64()) * 12.0)
        });
        let weights: Vec<_> = points.iter().map(|_| 0.5 + 1.5 * random.f64()).collect();
        let nurbs = Nurbs {
            degrees: [degree; 2],
            counts: [count; 2],
            knots: [&knots; 2],
            points: &points,
            weights: &weights,
        };
        assert_follows(&Surface::from_nurbs(&nurbs).unwrap(), 0.05);
    }
}

#[test]
fn trims_cut_bays_and_holes_even_over_a_seam() {
    let rim = ring(&[
        [-5.0, -5.0],
        [100.0, 0.0],
        [100.0, 50.0],
        [50.0, 50.0],
        [50.0, 100.0],
        [0.0, 100.0],
        [0.0, 0.0],
    ]);
    let trimmed = square(100.0).trimmed(&[rim, ring(&[[10.0, 10.0], [30.0, 10.0], [20.0, 40.0]])]).unwrap();
    assert_near(mesh(&trimmed, 0.01).area(), 7200.0, 1e-3);
    let sloping = ring(&[[0.0, 0.0], [4.0, 0.0], [4.0, 0.8], [2.3, 0.4], [0.0, 0.8]]);
    assert_eq!(mesh(&cylinder(50.0, 100.0).trimmed(&[sloping]).unwrap(), 0.02).boundary_loops().len(), 2);
    assert_fails(square(100.0).trimmed(&[]), ErrorKind::Geometry, "leave nothing");
    assert_fails(square(100.0).trimmed(&[vec![Point2::new(f64::NAN, 0.0)]]), ErrorKind::NotFinite, "trim");
}

#[test]
fn a_mesh_is_made_once_and_an_absurd_tolerance_is_refused() {
    let (ball, context) = (sphere(800.0), Context::new());
    assert!(std::ptr::eq(mesh(&ball, 5.0).vertices(), mesh(&ball.clone(), 5.0).vertices()));
    assert_fails(ball.tessellate(1e-12, &context), ErrorKind::TooLarge, "raise it");
    assert_fails(ball.tessellate(2e-4, &context), ErrorKind::TooLarge, "raise the tolerance");
    assert_fails(ball.tessellate(0.0, &context), ErrorKind::Setting, "above 0");
    assert_fails(ball.tessellate(f64::NAN, &context), ErrorKind::NotFinite, "NaN");
    context.cancel();
    assert_fails(ball.tessellate(0.1, &context), ErrorKind::Cancelled, "cancelled");
}
