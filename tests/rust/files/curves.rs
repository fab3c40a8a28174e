//! Polylines and free-form curves in OBJ.

use std::f64::consts::{FRAC_1_SQRT_2, TAU};

use dauber::ErrorKind;
use dauber::geometry::Point;

use crate::samples::*;

/// A circle of radius 100 round (665000, 0, 5), as Rhino writes one.
fn circle(range: &str) -> String {
    let corners = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)];
    let vertex = |(x, y): (i32, i32)| {
        format!("v {} {} 5 {}\n", 665_000 + 100 * x, 100 * y, if x * y == 0 { 1.0 } else { FRAC_1_SQRT_2 })
    };
    corners.map(vertex).concat()
        + &format!(
            "cstype rat bspline\ndeg 2\ncurv {range} 1 2 3 4 5 \\\n6 7 8 9\nparm u 0 0 0 1 1 2 2 \\\n3 3 4 4 4\nend\n"
        )
}

#[test]
fn a_rational_circle_is_round_and_closed() {
    let [curve] = &parse("a.obj", circle("0 4")).curves().unwrap()[..] else { panic!() };
    let radius = |point: Point| (point - Point::new(665_000.0, 0.0, 5.0)).norm();
    assert!(curve.is_closed());
    assert!(curve.points().iter().all(|&point| (radius(point) - 100.0).abs() < 1e-9));
    assert!(curve.segments().all(|(a, b)| 100.0 - radius(a + (b - a) / 2.0) < 0.001));
    assert!((curve.length() - 100.0 * TAU).abs() < 0.002);
}

#[test]
fn only_the_stated_range_of_a_curve_is_taken() {
    let [curve] = &parse("a.obj", circle("1 2")).curves().unwrap()[..] else { panic!() };
    assert!((curve.points()[0] - Point::new(665_000.0, 100.0, 5.0)).norm() < 1e-9);
    assert!((curve.length() - 25.0 * TAU).abs() < 0.001);
}

#[test]
fn a_bezier_curve_whose_middle_lies_on_its_chord_keeps_its_bends() {
    let file = "v 0 0 0\nv 10 30 0\nv 20 -30 0\nv 30 0 0\ncstype bezier\ndeg 3\ncurv 0 1 -4 -3 -2 -1\nparm u 0 1\nend";
    let model = parse("a.obj", file);
    for point in model.points().iter() {
        let t = point.x / 30.0;
        assert!((point.y - 90.0 * t * (1.0 - t) * (1.0 - 2.0 * t)).abs() < 1e-9);
    }
    assert!((model.bounds().max.y - 5.0 * 3.0_f64.sqrt()).abs() < 0.001);
}

#[test]
fn a_curve_of_degree_one_is_its_control_points() {
    let file =
        "v 0 0 0\nv 50 0 0\nv 50 20 0\ncstype bspline\ndeg 1\ncurv 0 70 1 2 3\nparm u 0 0 50 70 70\nend";
    let model = parse("a.obj", file);
    assert_eq!(model.points().len(), 3);
    assert!((model.curves().unwrap()[0].length() - 70.0).abs() < 1e-12);
}

#[test]
fn single_edges_join_up_and_curves_stay_beside_a_mesh() {
    let model = parse("a.obj", obj(&cube([0.0; 3], 20.0)) + "l 1 2\nl 2 4\nl 4 1\nl 5 6 8\nl 3 3\n");
    let curves = model.curves().unwrap();
    assert_eq!(model.kind(), "mesh");
    assert_eq!(curves.iter().map(|curve| curve.is_closed()).collect::<Vec<_>>(), [true, false]);
    assert_eq!(model.report().finding("curve-collapsed").unwrap().locations, [Point::new(0.0, 20.0, 0.0)]);
}

#[test]
fn faulty_curves_and_nurbs_surfaces_are_refused_by_name() {
    let good = circle("0 4");
    assert_refused(
        "a.obj",
        good.replace("3 3 4 4 4", "3 4 4 4"),
        ErrorKind::Format,
        &["line 16", "11 values"],
    );
    assert_refused("a.obj", good.replace("3 3 4", "3 1 4"), ErrorKind::Format, &["must rise"]);
    assert_refused("a.obj", good.replace("end\n", ""), ErrorKind::Format, &["cut off"]);
    assert_refused("a.obj", good.replace("bspline", "taylor"), ErrorKind::Unsupported, &["polyline"]);
    assert_refused("a.obj", good.replace("curv", "surf"), ErrorKind::Unsupported, &["polygon mesh"]);
}
