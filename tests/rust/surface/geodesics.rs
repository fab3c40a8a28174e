//! Shortest lines. Those on real meshes are held against libigl in `tests/cli/test_surface.py`.

use std::f64::consts::{PI, TAU};

use dauber::geometry::geodesic::{GeodesicSettings, shortest_lines};
use dauber::geometry::surface::Surface;
use dauber::geometry::{Mesh, Point, Polyline, Vector};
use dauber::{Context, ErrorKind, Result};
use fastrand::Rng;

use crate::shapes::*;

fn lines(surface: &Surface, ends: &[[Point; 2]], turns: Option<f64>) -> Result<Vec<Polyline>> {
    shortest_lines(surface, ends, &GeodesicSettings::default().tolerance(0.002).turns(turns), &Context::new())
}

fn line(surface: &Surface, from: [f64; 3], to: [f64; 3]) -> Polyline {
    lines(surface, &[[from.into(), to.into()]], None).unwrap().remove(0)
}

fn round(radius: f64, angle: f64, height: f64) -> Point {
    Point::new(radius * angle.cos(), radius * angle.sin(), height)
}

fn middles(line: &Polyline) -> impl Iterator<Item = Point> {
    line.segments().map(|(a, b)| a + (b - a) / 2.0)
}

#[test]
fn on_a_cylinder_it_is_the_helix_of_as_many_turns_as_asked() {
    let (tube, ends) = (cylinder(40.0, 200.0), [[round(40.0, -0.4, 10.0), round(40.0, 0.8, 190.0)]]);
    for (turns, sweep) in [(None, 1.2), (Some(-1.0), 1.2 - TAU), (Some(3.0), 1.2 + 3.0 * TAU)] {
        let helix = lines(&tube, &ends, turns).unwrap().remove(0);
        let length = f64::hypot(40.0 * sweep, 180.0);
        assert_near(helix.length(), length, 2e-5 * length);
        let on_helix = |p: &Point| (p - round(40.0, sweep * (p.z - 10.0) / 180.0 - 0.4, p.z)).norm();
        assert!(greatest(helix.points().iter().map(on_helix)) < 0.002);
        assert!(greatest(middles(&helix).map(|p| p.xy().coords.norm() - 40.0)) <= 0.002);
    }
}

#[test]
fn on_a_sphere_it_is_the_great_circle_even_over_a_pole() {
    let mut random = Rng::with_seed(0);
    let mut anywhere = || Point::from(Vector::from_fn(|_, _| normal_noise(&mut random)).normalize() * 80.0);
    let mut ends: Vec<_> = (0..40).map(|_| [anywhere(), anywhere()]).collect();
    ends.extend(
        [0.0, 1e-4, 0.02, 0.2].map(|aside| [round(48.0, 0.3, 64.0), round(64.0, 0.3 + PI + aside, 48.0)]),
    );
    ends.extend([
        [round(0.0, 0.0, 80.0), round(48.0, 2.0, -64.0)],
        [round(80.0, 1.0, 0.0), round(80.0, 1.001, 0.0)],
    ]);
    for (line, [a, b]) in lines(&sphere(80.0), &ends, None).unwrap().iter().zip(&ends) {
        let (arc, axis) = (80.0 * a.coords.angle(&b.coords), a.coords.cross(&b.coords).normalize());
        assert_near(line.length(), arc, 2e-5 * arc);
        assert!(greatest(line.points().iter().map(|p| p.coords.dot(&axis))) < 0.002, "{a} {b}");
        assert!(greatest(middles(line).map(|p| p.coords.norm() - 80.0)) <= 0.002, "{a} {b}");
    }
}

#[test]
fn on_a_body_of_revolution_it_keeps_clairauts_constant() {
    let profile = [[30., 0., 1.], [90., 50., 1.], [10., 120., 1.], [50., 180., 1.]];
    let vase = revolved(3, &[0., 0., 0., 1., 1., 1.], &profile);
    let line = lines(&vase, &[[round(45.0, 0.0, 15.0), round(40.0, 2.5, 160.0)]], None).unwrap().remove(0);
    let constants: Vec<_> = line.segments().map(|(a, b)| a.coords.cross(&(b - a).normalize()).z).collect();
    assert!(constants.len() > 50 && constants[0] > 10.0);
    assert!(greatest(constants.iter().map(|constant| constant / constants[0] - 1.0)) < 2e-4);
}

#[test]
fn it_goes_round_a_hill_that_is_straight_ahead() {
    let hill = |x: f64, y: f64| 120.0 * (-((x - 200.0).powi(2) + (y - 200.0).powi(2)) / 3200.0).exp();
    let smooth = Surface::from_grid(&heights([41, 41], 10.0, hill), 41).unwrap();
    let facets = Surface::from_mesh(&mesh(&smooth, 0.02), &Context::new()).unwrap();
    let [on_smooth, on_facets] =
        [smooth, facets].map(|surface| line(&surface, [20., 200., 0.], [380., 200., 0.]));
    assert!(greatest(on_smooth.points().iter().map(|p| p.z)) < 40.0);
    assert_near(on_smooth.length(), on_facets.length(), 0.03);
}

#[test]
fn it_bends_round_the_corners_of_a_hole() {
    let rings = [
        ring(&[[0., 0.], [100., 0.], [100., 100.], [0., 100.]]),
        ring(&[[40., 20.], [60., 20.], [60., 90.], [40., 90.]]),
    ];
    let smooth = square(100.0).trimmed(&rings).unwrap();
    for surface in [Surface::from_mesh(&mesh(&smooth, 0.1), &Context::new()).unwrap(), smooth] {
        assert_near(line(&surface, [0., 50., 0.], [100., 50., 0.]).length(), 120.0, 1e-5);
    }
}

#[test]
fn on_a_folded_mesh_it_is_straight_once_unfolded_wherever_it_starts() {
    let fold = |x: f64, y: f64| Point::new(x.min(100.0), y, (x - 100.0).max(0.0));
    let sheet = Surface::from_mesh(
        &Mesh::grid(21, 21, |i, j| far_pose().rotation * fold(i as f64 * 10.0, j as f64 * 10.0)).unwrap(),
        &Context::new(),
    );
    let mut random = Rng::with_seed(1);
    // On vertices, on edges and inside triangles.
    let mut place = |step: f64| [(); 2].map(|()| (random.f64() * 200.0 / step).round() * step);
    let mut plans: Vec<_> =
        (0..900).map(|k| [place([10.0, 5.0, 1e-3][k % 3]), place([10.0, 5.0, 1e-3][k / 3 % 3])]).collect();
    plans.retain(|[a, b]| a != b);
    let ends: Vec<_> = plans.iter().map(|pair| pair.map(|[x, y]| far_pose().rotation * fold(x, y))).collect();
    for (line, [a, b]) in lines(&sheet.unwrap(), &ends, None).unwrap().iter().zip(plans) {
        assert_near(line.length(), (a[0] - b[0]).hypot(a[1] - b[1]), 1e-6);
    }
}

#[test]
fn lines_are_the_same_on_any_threads() {
    let tyre = torus(60.0, 25.0);
    let ends: Vec<_> =
        (0..30).map(|k| [round(80.0, k as f64, 20.0), round(40.0, k as f64 + 0.7, -9.0)]).collect();
    for surface in [Surface::from_mesh(&mesh(&tyre, 0.5), &Context::new()).unwrap(), tyre] {
        let on = |threads| {
            shortest_lines(
                &surface,
                &ends,
                &GeodesicSettings::default(),
                &Context::new().with_threads(threads),
            )
        };
        assert_eq!(on(1).unwrap(), on(3).unwrap());
    }
}

#[test]
fn over_a_kink_it_is_as_straight_as_on_a_mesh() {
    let can = revolved(1, &[0.0, 1.0, 2.0], &[[40.0, 0.0, 1.0], [40.0, 50.0, 1.0], [0.0, 50.0, 1.0]]);
    assert_near(line(&can, [40., 0., 20.], [-10., 0., 50.]).length(), 80.0, 0.005);
}

#[test]
fn lines_that_cannot_be_drawn_are_named() {
    let corners = [[0., 0., 0.], [9., 0., 0.], [0., 9., 0.], [20., 0., 0.], [29., 0., 0.], [20., 9., 0.]]
        .map(Point::from);
    let apart = Surface::from_mesh(
        &Mesh::new(corners.to_vec(), vec![[0, 1, 2], [3, 4, 5]]).unwrap(),
        &Context::new(),
    )
    .unwrap();
    let [a, b, _, c, ..] = corners;
    assert_fails(
        lines(&apart, &[[a, b], [a, c]], None),
        ErrorKind::Geometry,
        "line 1 (counted from 0): its ends lie on parts",
    );
    assert_fails(lines(&apart, &[[a, b]], Some(1.0)), ErrorKind::Setting, "turns");
    for surface in [apart, square(10.0)] {
        assert_fails(lines(&surface, &[[b, b]], None), ErrorKind::Geometry, "one point");
        assert_fails(lines(&surface, &[[a, b * f64::NAN]], None), ErrorKind::NotFinite, "end 1");
    }
    assert_fails(lines(&square(10.0), &[[a, b]], Some(1.0)), ErrorKind::Setting, "does not close");
}
