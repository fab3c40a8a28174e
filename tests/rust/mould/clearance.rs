use dauber::geometry::{HeightField, Mesh, Point, Vector};
use dauber::toolpath::{Channel, Lift, Nozzle, PathSettings, Toolpath, correct_path, rest_nozzle};
use dauber::{Context, ErrorKind};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::shapes::*;

fn one_layer() -> PathSettings {
    PathSettings::default().layers(1).max_slope(90.0)
}

/// The top of the mesh under a face, by cutting every triangle with the face's sides in turn. A disc
/// is a polygon of 256 sides, which is 0.002 mm short of its rim.
fn brute_rest(mesh: &Mesh, tip: Point, heading: f64, settings: &PathSettings) -> f64 {
    let side = |degrees: f64, reach: f64| {
        (Vector::new(degrees.to_radians().cos(), degrees.to_radians().sin(), 0.0), reach)
    };
    let sides: Vec<_> = if settings.nozzle == Nozzle::Round {
        (0..256).map(|k| side(f64::from(k) * 360.0 / 256.0, settings.nozzle_diameter / 2.0 - 0.001)).collect()
    } else {
        let half = [settings.nozzle_length / 2.0, settings.nozzle_width / 2.0];
        (0..4).map(|k| side(heading + 90.0 * k as f64, half[k % 2])).collect()
    };
    let mut top = f64::NEG_INFINITY;
    for corners in mesh.faces() {
        let mut polygon: Vec<_> =
            corners.iter().map(|corner| corner - Point::new(tip.x, tip.y, 0.0)).collect();
        if (0..2).any(|k| polygon.iter().all(|p| p[k] > 40.0) || polygon.iter().all(|p| p[k] < -40.0)) {
            continue;
        }
        for (normal, reach) in &sides {
            let over = |p: &Vector| p.dot(normal) - reach;
            let pairs = polygon.iter().zip(polygon.iter().cycle().skip(1));
            let cut = |(a, b): (&Vector, &Vector)| {
                let crossing = (over(a) * over(b) < 0.0).then(|| a + (b - a) * over(a) / (over(a) - over(b)));
                (over(a) <= 0.0).then_some(*a).into_iter().chain(crossing)
            };
            if polygon.iter().any(|p| over(p) > 0.0) {
                polygon = pairs.flat_map(cut).collect();
            }
        }
        top = polygon.iter().fold(top, |top, p| top.max(p.z));
    }
    top
}

/// The least and greatest clearance at places `step` apart along every move.
fn clearances(field: &HeightField, toolpath: &Toolpath, settings: &PathSettings, step: f64) -> [f64; 2] {
    let headings = toolpath.channel(Channel::Heading).unwrap();
    let mut range = [f64::INFINITY, f64::NEG_INFINITY];
    for (moves, headings) in toolpath.moves().windows(2).zip(headings.windows(2)) {
        let count = ((moves[1].tip - moves[0].tip).norm() / step).ceil().max(2.0);
        for share in (0..=count as u32).map(|k| f64::from(k) / count) {
            let tip = moves[0].tip + (moves[1].tip - moves[0].tip) * share;
            let heading = headings[0] + (headings[1] - headings[0]) * share;
            let clearance = tip.z - brute_rest(field.mesh(), tip, heading, settings);
            range = [range[0].min(clearance), range[1].max(clearance)];
        }
    }
    range
}

#[test]
fn on_a_plane_the_face_rests_on_its_uphill_edge() {
    let (field, rise) = (incline(25.0), 25_f64.to_radians().tan());
    let rest = |settings: PathSettings, heading: f64| {
        rest_nozzle(&field, &[Point::new(100.0, 7.0, 0.0)], &[heading], &settings, &Context::new()).unwrap()
            [0]
    };
    let rectangle = || one_layer().nozzle(Nozzle::Rectangle);
    assert_near(rest(one_layer(), 0.0), 125.0 * rise, 1e-9);
    assert_near(rest(rectangle(), 0.0), 105.0 * rise, 1e-9);
    assert_near(rest(rectangle(), 90.0), 125.0 * rise, 1e-9);
    assert_near(rest(rectangle(), 45.0), (100.0 + 30.0 * 0.5_f64.sqrt()) * rise, 1e-9);
}

#[test]
fn nothing_under_the_face_gives_no_height() {
    let heights = rest_nozzle(
        &incline(0.0),
        &[Point::new(476.0, 0.0, 0.0), Point::new(474.0, 0.0, 0.0)],
        &[],
        &one_layer(),
        &Context::new(),
    );
    assert!(matches!(heights.unwrap()[..], [off, 0.0] if off.is_nan()));
}

#[test]
fn a_straight_line_on_a_plane_is_one_move() {
    let toolpath = print(
        &field(40, |x, y| 0.3 * x - 0.2 * y),
        &[line(&[[-300.0, -200.0], [10.0, 0.0], [320.0, 200.0]])],
        &one_layer(),
    );
    assert_eq!(toolpath.moves().len(), 2);
}

#[test]
fn a_spike_between_the_points_is_cleared() {
    // It stands 24.9 mm to the side, so the face is over it for only 4.5 mm of a 700 mm move.
    let flat = sheet([900.0; 2], 1, |_, _| 0.0);
    let spike = [[13.0, 24.9, 5.0], [12.9, 24.9, 0.0], [13.1, 25.0, 0.0]].map(Point::from);
    let mesh =
        Mesh::new([flat.vertices(), &spike].concat(), [flat.triangles(), &[[4, 5, 6]]].concat()).unwrap();
    let field = HeightField::new(mesh).unwrap();
    let toolpath = print(&field, &[line(&[[-350.0, 0.0], [350.0, 0.0]])], &one_layer());
    assert_near(toolpath.bounds().max.z, 25.0, 1e-6);
    assert!(clearances(&field, &toolpath, &one_layer(), 0.25)[0] >= 19.9);
}

#[test]
fn where_the_surface_jumps_the_nozzle_stays_above() {
    let profile = [(-450.0, 0.0), (0.0, 0.0), (0.0, 60.0), (200.0, 60.0), (200.0, 0.0), (450.0, 0.0)];
    let mesh =
        Mesh::grid(6, 2, |i, j| Point::new(profile[i].0, 900.0 * j as f64 - 450.0, profile[i].1)).unwrap();
    let field = HeightField::new(mesh).unwrap();
    for (nozzle, reach) in [(Nozzle::Round, 25.0), (Nozzle::Rectangle, 5.0)] {
        let settings = one_layer().nozzle(nozzle);
        let toolpath = print(&field, &[line(&[[-400.0, 0.0], [400.0, 0.0]])], &settings);
        assert!(clearances(&field, &toolpath, &settings, 0.5)[0] >= 19.9);
        for step in toolpath.moves() {
            let beyond = (step.tip.x - 100.0).abs() - 100.0 - reach;
            assert!(if step.tip.z > 50.0 { (0.05..0.3).contains(&beyond) } else { beyond > 0.1 }, "{step:?}");
        }
        assert_eq!(toolpath.report().finding("surface-jump").unwrap().count, 2);
    }
}

#[test]
fn the_uniform_lift_spreads_as_the_slope_does() {
    // Flat, then 30° up: a disc of radius 25 needs 25 tan 30° more there.
    let field = field(2, |x, _| x.max(0.0) * 30_f64.to_radians().tan());
    let settings = one_layer().lift(Lift::Uniform);
    let toolpath = print(&field, &[line(&[[-400.0, 0.0], [400.0, 0.0]])], &settings);
    let [least, most] = clearances(&field, &toolpath, &settings, 2.0);
    assert_near(least, 20.0, 0.1);
    assert_near(most, 20.0 + 25.0 * 30_f64.to_radians().tan(), 0.1);
    assert_near(toolpath.report().figure("clearance_max").unwrap(), most, 0.05);
}

#[test]
fn the_result_is_the_same_on_any_number_of_threads() {
    let field = field(60, |x, y| 40.0 * (x / 90.0).sin() * (y / 130.0).cos());
    let on = |threads| {
        correct_path(&field, &[circle(333.0)], &one_layer(), &Context::new().with_threads(threads)).unwrap()
    };
    assert_eq!(on(1), on(5));
}

#[test]
fn survey_coordinates_lose_nothing() {
    let (near, far) = (field(30, |x, y| x * y / 2000.0), Vector::new(5e8, 6e9, 2e5));
    let moved = HeightField::new(near.mesh().moved(|p| p + far).unwrap()).unwrap();
    let toolpath = print(&moved, &[circle(300.0).moved(|p| p + far).unwrap()], &one_layer());
    let [least, most] = clearances(&moved, &toolpath, &one_layer(), 10.0);
    assert!(least >= 19.9 && most <= 20.1, "{least} to {most}");
}

#[test]
fn a_path_off_the_surface_or_over_a_hole_is_an_error_that_says_where() {
    let holed =
        HeightField::new(without(&sheet([900.0; 2], 9, |_, _| 0.0), |p| p.coords.amax() < 50.0)).unwrap();
    for (end, place) in [([0.0, 300.0], "x = 0, y = 0"), ([0.0, -651.0], "x = 0, y = -551")] {
        let error =
            correct_path(&holed, &[line(&[[0.0, -300.0], end])], &one_layer(), &Context::new()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Geometry);
        assert!(error.message().contains(place), "{error}");
    }
}

#[test]
fn a_path_along_the_very_edge_is_on_the_surface() {
    let field = field(8, |x, y| (x * x - y * y) / 3000.0);
    let rim = line(&[[-450.0, -450.0], [450.0, -450.0], [450.0, 450.0], [-450.0, 450.0], [-450.0, -450.0]]);
    for nozzle in [Nozzle::Round, Nozzle::Rectangle] {
        let settings = one_layer().nozzle(nozzle);
        let [least, most] =
            clearances(&field, &print(&field, std::slice::from_ref(&rim), &settings), &settings, 5.0);
        assert!(least >= 19.9 && most <= 20.1, "{least} to {most}");
    }
}

#[test]
fn a_cancelled_context_stops_the_call() {
    let context = Context::new();
    let switch = context.clone();
    let context = context.with_progress(move |_, _| switch.cancel());
    assert_eq!(
        correct_path(&incline(5.0), &[circle(300.0)], &one_layer(), &context).unwrap_err().kind(),
        ErrorKind::Cancelled
    );
}

proptest! {
    #![proptest_config(Config { cases: 24, rng_seed: RngSeed::Fixed(7), failure_persistence: None, max_shrink_iters: 0, ..Config::default() })]

    #[test]
    fn the_clearance_holds_along_every_move_on_rough_ground(
        heights in prop::collection::vec(-12.0..12.0_f64, 21 * 21),
        points in prop::collection::vec([-150.0..150.0_f64, -150.0..150.0], 2..5),
        round: bool,
        tolerance in prop::sample::select(vec![0.02, 0.1, 0.5]),
    ) {
        let mesh = Mesh::grid(21, 21, |i, j| Point::new(20.0 * i as f64 - 200.0, 20.0 * j as f64 - 200.0, heights[21 * j + i]));
        let field = HeightField::new(mesh.unwrap()).unwrap();
        let settings = one_layer().tolerance(tolerance).nozzle(if round { Nozzle::Round } else { Nozzle::Rectangle });
        let [least, most] = clearances(&field, &print(&field, &[line(&points)], &settings), &settings, 0.7);
        prop_assert!(least >= 20.0 - tolerance && most <= 20.0 + tolerance, "{least} to {most}");
    }
}
