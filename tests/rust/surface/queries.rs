//! Closest points, projections and what is measured there.

use dauber::geometry::surface::{Nurbs, Surface};
use dauber::geometry::{Mesh, Point, Vector};
use dauber::{Context, ErrorKind};
use fastrand::Rng;

use crate::shapes::*;

fn cloud(count: usize, reach: f64) -> Vec<Point> {
    let mut random = Rng::with_seed(0);
    (0..count).map(|_| Vector::from_fn(|_, _| (random.f64() * 2.0 - 1.0) * reach).into()).collect()
}

#[test]
fn closest_points_on_a_torus_have_its_distance_and_curvatures() {
    let points = cloud(1000, 120.0);
    for (foot, point) in torus(60.0, 25.0).closest(&points, &Context::new()).unwrap().iter().zip(&points) {
        let distance = ((point.xy().coords.norm() - 60.0).hypot(point.z) - 25.0).abs();
        assert_near((foot.point - point).norm(), distance, 1e-8);
        let radius = foot.point.xy().coords.norm();
        assert_near(foot.curvatures[0], -1.0 / 25.0, 1e-9);
        assert_near(foot.curvatures[1], -(radius - 60.0) / (25.0 * radius), 1e-9);
        assert_near(foot.direction.dot(&Vector::z().cross(&foot.point.coords)), 0.0, 1e-7);
        assert_near(foot.slope().to_radians().cos(), foot.point.z.abs() / 25.0, 1e-9);
    }
}

#[test]
fn closest_points_reach_rims_poles_and_trims() {
    let (points, context) = (cloud(500, 150.0), Context::new());
    for (foot, point) in cylinder(50.0, 80.0).closest(&points, &context).unwrap().iter().zip(&points) {
        let expected = (point.xy().coords.normalize() * 50.0).push(point.z.clamp(0.0, 80.0));
        assert_near((foot.point.coords - expected).norm(), 0.0, 1e-6);
    }
    let probes = [[0., 0., 90.], [1e-3, -1e-3, -70.], [0., 0., 0.]].map(Point::from);
    for (foot, probe) in sphere(80.0).closest(&probes, &context).unwrap().iter().zip(probes) {
        assert_near((foot.point - probe).norm(), (probe.coords.norm() - 80.0).abs(), 1e-8);
    }
    let half = square(100.0).trimmed(&[ring(&[[0.0, 0.0], [100.0, 0.0], [0.0, 100.0]])]).unwrap();
    let foot = half.closest(&[Point::new(90.0, 70.0, 5.0)], &context).unwrap()[0];
    assert_near((foot.point - Point::new(60.0, 40.0, 0.0)).norm(), 0.0, 1e-6);
}

#[test]
fn closest_points_are_found_where_the_parameters_run_very_unevenly() {
    let (points, weights) =
        (heights([3, 3], 50.0, |_, _| 0.0), [1.0, 90.0, 0.02, 0.1, 0.05, 40.0, 30.0, 0.03, 1.0]);
    let knots = [0.0, 0.0, 1.0, 1.0];
    let nurbs =
        Nurbs { degrees: [2, 2], counts: [3, 3], knots: [&knots; 2], points: &points, weights: &weights };
    let probes: Vec<_> = cloud(300, 49.0).iter().map(|point| point + Vector::new(50.0, 50.0, 0.0)).collect();
    for (foot, probe) in
        Surface::from_nurbs(&nurbs).unwrap().closest(&probes, &Context::new()).unwrap().iter().zip(&probes)
    {
        assert_near((foot.point - probe).xy().norm(), 0.0, 1e-6);
    }
}

#[test]
fn a_projection_meets_the_nearer_side_and_misses_only_past_the_edge() {
    let (mut points, context) = (cloud(1000, 90.0), Context::new());
    points
        .extend([[0., 0., 200.], [79.999, 0., 50.], [56.56, 56.56, 50.], [80.001, 0., 50.]].map(Point::from));
    for (hit, point) in
        sphere(80.0).project(&points, Vector::z() * 1e-200, &context).unwrap().iter().zip(&points)
    {
        let height = (6400.0 - point.xy().coords.norm_squared()).sqrt().copysign(point.z);
        assert_eq!(hit.is_some(), !height.is_nan(), "{point}");
        hit.inspect(|hit| assert_near((hit.point - Point::new(point.x, point.y, height)).norm(), 0.0, 1e-6));
    }
    let corners = [[0., 0., 5.], [100., 100., -5.]].map(Point::from);
    assert!(square(100.0).project(&corners, Vector::z(), &context).unwrap().iter().all(Option::is_some));
    assert_fails(square(1.0).project(&points, Vector::zeros(), &context), ErrorKind::Setting, "direction");
}

#[test]
fn a_mesh_answers_the_same_queries_but_has_no_parameters() {
    let (ball, context) =
        (Surface::from_mesh(&mesh(&sphere(80.0), 0.05), &Context::new()).unwrap(), Context::new());
    for foot in ball.closest(&cloud(200, 100.0), &context).unwrap() {
        assert!(foot.parameters.is_none() && foot.normal.dot(&foot.point.coords) > 79.5);
        foot.curvatures.iter().for_each(|&curvature| assert_near(curvature * 80.0, -1.0, 0.03));
    }
    assert_near(
        ball.project(&[Point::new(0.0, 48.0, -99.0)], -Vector::z(), &context).unwrap()[0].unwrap().point.z,
        -64.0,
        0.07,
    );
    assert_fails(ball.at([0.0, 0.0].into()), ErrorKind::Unsupported, "no parameters");
}

#[test]
fn a_dirty_mesh_is_repaired_and_says_so() {
    let clean = Mesh::grid(5, 5, |i, j| Point::new(i as f64, j as f64, 0.0) * 10.0).unwrap();
    let mut loose: Vec<_> = (0..32).map(|k| [3 * k, 3 * k + 1, 3 * k + 2]).collect();
    loose[7].swap(0, 1);
    let surface =
        Surface::from_mesh(&Mesh::new(clean.faces().flatten().collect(), loose).unwrap(), &Context::new())
            .unwrap();
    assert!(surface.is_mesh() && !surface.report().findings().is_empty());
    assert_eq!(mesh(&surface, 0.1).boundary_loops().iter().map(Vec::len).collect::<Vec<_>>(), [16]);
}
