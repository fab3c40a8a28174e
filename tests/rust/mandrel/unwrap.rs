use std::f64::consts::TAU;

use dauber::geometry::{Point, Polyline, Pose, Vector};
use dauber::toolpath::unwrap::{UnwrapSettings, UnwrapStage, Unwrapped, unwrap_helix};
use dauber::{Context, ErrorKind};

fn helix(radius: f64, pitch: f64, turns: f64) -> Polyline {
    let steps = (turns.abs() * 36.0) as usize;
    let point = |step| {
        let turn = turns * step as f64 / steps as f64;
        Point::new(radius * (TAU * turn).sin(), pitch * turn.abs(), radius * (TAU * turn).cos())
    };
    Polyline::new((0..=steps).map(point).collect()).unwrap()
}

fn unwrap(curves: &[Polyline], settings: &UnwrapSettings) -> Unwrapped {
    unwrap_helix(curves, settings, &Context::new()).unwrap()
}

#[test]
fn every_turn_is_kept_in_either_direction_round_any_axis() {
    let pose = Pose::new(Vector::new(4e6, -2e6, 300.0), Vector::new(0.7, -1.9, 0.4));
    let axis = UnwrapSettings::default().axis_point(pose * Point::origin());
    let settings = axis.axis_direction((pose * Vector::y() * 7.0).into());
    for turns in [2.0, -2.0, 750.0, -0.25] {
        let unwrapped = unwrap(&[helix(30.0, 0.4, turns).moved(|p| pose * p).unwrap()], &settings);
        let places = &unwrapped.curves()[0];
        let last = places[places.len() - 1];
        assert!((last.angle - places[0].angle - 360.0 * turns).abs() < 1e-6);
        assert!((last.axial - 0.4 * turns.abs()).abs() < 1e-6);
        assert!(places.iter().all(|place| (place.radius - 30.0).abs() < 1e-6));
    }
}

#[test]
fn a_turn_of_radius_50_at_20_mm_a_second_takes_15_71_seconds() {
    for units in [48.004, 360.0] {
        let settings = UnwrapSettings::default().speed(20.0).units_per_turn(units);
        let unwrapped = unwrap(&[helix(50.0, 0.4, 1.0)], &settings);
        let (map, feeds) = (&unwrapped.stage(UnwrapStage::Rectified)[0], &unwrapped.feeds()[0]);
        let seconds: f64 = (1..map.len()).map(|k| (map[k] - map[k - 1]).norm() / feeds[k]).sum();
        let exact = (TAU * 50.0).hypot(0.4) / 20.0;
        assert!((seconds - exact).abs() < 1e-9);
        assert!((unwrapped.toolpath().unwrap().duration() - exact).abs() < 1e-9);
    }
}

#[test]
fn the_stages_end_at_a_turn_a_circumference_and_the_machines_units() {
    let unwrapped = unwrap(&[helix(36.0, 0.0, 1.0)], &UnwrapSettings::default());
    let stages = [UnwrapStage::Polar, UnwrapStage::EqualArea, UnwrapStage::Rectified];
    for (stage, x) in stages.into_iter().zip([360.0, TAU * 36.0, 48.004]) {
        assert!((unwrapped.stage(stage)[0][36] - Point::new(x, 0.0, 36.0)).norm() < 1e-9);
    }
    // The paper's slowest feed, on a ring round the widest part of its balloon.
    assert_eq!((unwrapped.feeds()[0][1] * 60.0).round(), 170.0);
}

#[test]
fn flat_sides_are_kept_straight_on_request_and_noted_otherwise() {
    let corners = [(10.0, 10.0), (10.0, -10.0), (-10.0, -10.0), (-10.0, 10.0)];
    let square = [Polyline::closed(corners.map(|(x, z)| Point::new(x, 0.0, z)).to_vec()).unwrap()];
    let swept = unwrap(&square, &UnwrapSettings::default());
    assert_eq!(swept.report().finding("unwrap-swept").unwrap().count, 4);
    let straight = unwrap(&square, &UnwrapSettings::default().keep_straight(true));
    for pair in straight.curves()[0].windows(2) {
        let middle = pair[0].towards(pair[1], 0.5).point();
        assert!((middle.x.abs().max(middle.z.abs()) - 10.0).abs() <= 0.02);
    }
}

#[test]
fn travel_between_curves_passes_outside_them_all() {
    let curves = [helix(20.0, 4.0, 0.5), helix(30.0, 4.0, 1.0)];
    let toolpath = unwrap(&curves, &UnwrapSettings::default()).toolpath().unwrap();
    let travel = toolpath.moves()[1..].iter().filter(|step| !step.prints());
    let radii: Vec<_> = travel.map(|step| step.tip.xz().coords.norm().round()).collect();
    assert!(radii.len() > 3 && radii[..radii.len() - 1].iter().all(|&radius| radius == 31.0), "{radii:?}");
}

#[test]
fn a_path_through_the_axis_is_refused_with_its_place() {
    let across = Polyline::new(vec![Point::new(0.0, 0.0, 5.0), Point::new(0.0, 1.0, -5.0)]).unwrap();
    let refusal =
        |curves: &[Polyline], settings| unwrap_helix(curves, &settings, &Context::new()).unwrap_err();
    let error = refusal(&[helix(5.0, 1.0, 1.0), across], UnwrapSettings::default());
    assert!(error.message().starts_with("curve 1: the segment from point 0"), "{error}");
    assert_eq!(refusal(&[], UnwrapSettings::default()).kind(), ErrorKind::Geometry);
    let no_axis = UnwrapSettings::default().axis_direction(Point::origin());
    assert_eq!(refusal(&[helix(5.0, 1.0, 1.0)], no_axis).kind(), ErrorKind::Setting);
}
