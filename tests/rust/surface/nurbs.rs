//! NURBS surfaces. Their evaluation is held against openNURBS in `tests/cli/test_surface.py`.

use dauber::ErrorKind;
use dauber::geometry::Point2;
use dauber::geometry::surface::{Nurbs, Surface};

use crate::shapes::*;

#[test]
fn a_rational_sphere_is_round_and_has_a_normal_at_its_poles() {
    let sphere = sphere(80.0);
    for [u, v] in [[0.0, 0.0], [0.3, 0.4], [2.0, 1.0], [3.7, 2.0], [-0.5, 1.2], [9.1, 1.9]] {
        let at = sphere.at(Point2::new(u, v)).unwrap();
        assert_near(at.point.coords.norm(), 80.0, 1e-12);
        assert_near((at.normal - at.point.coords / 80.0).norm(), 0.0, 1e-4);
        at.curvatures.iter().for_each(|&curvature| assert_near(curvature, -1.0 / 80.0, 1e-6));
    }
    assert_fails(sphere.at(Point2::new(0.0, 2.1)), ErrorKind::Setting, "v is 2.1");
    assert_fails(sphere.at(Point2::new(f64::NAN, 1.0)), ErrorKind::NotFinite, "u is NaN");
}

#[test]
fn a_bad_nurbs_is_told_what_is_wrong() {
    let points = heights([2, 4], 10.0, |x, y| x * y);
    let (along, across) = ([0.0, 1.0, 2.0, 3.0], [0.0, 1.0]);
    let good =
        Nurbs { degrees: [1, 1], counts: [4, 2], knots: [&along, &across], points: &points, weights: &[] };
    let fails = |nurbs: Nurbs, kind, words| assert_fails(Surface::from_nurbs(&nurbs), kind, words);
    assert_eq!(Surface::from_nurbs(&good).unwrap().domain().unwrap()[1], Point2::new(3.0, 1.0));
    fails(Nurbs { degrees: [0, 1], ..good }, ErrorKind::Geometry, "degree in u is 0");
    fails(Nurbs { degrees: [1, 2], ..good }, ErrorKind::Geometry, "more than 2 control points");
    fails(Nurbs { counts: [usize::MAX, 2], ..good }, ErrorKind::Geometry, "4 knots in u");
    fails(Nurbs { points: &points[1..], ..good }, ErrorKind::Geometry, "7 control points");
    fails(Nurbs { knots: [&[0.0, 2.0, 1.0, 3.0], &across], ..good }, ErrorKind::Geometry, "knot 2 in u");
    fails(Nurbs { knots: [&[0.0, 1.0, 1.0, 3.0], &across], ..good }, ErrorKind::Geometry, "tears");
    fails(Nurbs { knots: [&along, &[1.0, 1.0]], ..good }, ErrorKind::Geometry, "too close");
    fails(Nurbs { knots: [&along, &[0.0, 1e300]], ..good }, ErrorKind::Geometry, "too large");
    fails(Nurbs { knots: [&along, &[0.0, f64::NAN]], ..good }, ErrorKind::NotFinite, "knot 1 in v");
    fails(Nurbs { weights: &[1.0; 3], ..good }, ErrorKind::Geometry, "3 weights");
    fails(Nurbs { weights: &[0.0; 8], ..good }, ErrorKind::Geometry, "must be positive");
    fails(Nurbs { points: &[points[0]; 8], ..good }, ErrorKind::Geometry, "no area");
}
