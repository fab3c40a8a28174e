//! The user's own curves as a toolpath, and toolpaths joined, moved and placed.

use std::f64::consts::TAU;

use dauber::freeform::{
    CurveLevel, CurveOrder, CurveSettings, CurveValues, TravelSettings, join_toolpaths, print_curves,
};
use dauber::geometry::surface::Surface;
use dauber::geometry::{Mesh, Point, Polyline, Vector};
use dauber::machine::Machine;
use dauber::mould::{BedSettings, Mould, orient_on_pin_bed};
use dauber::program::{ProgramSettings, emit_code, planes};
use dauber::toolpath::{Channel, Event, PathSettings, Role, Toolpath};
use dauber::{Context, Level, Report, Result};
use nalgebra::{Matrix4, Rotation3};

use super::{line, sleeve};

fn square(z: f64) -> Polyline {
    let corners = [[100.0, 100.0], [500.0, 100.0], [500.0, 500.0], [100.0, 500.0]];
    Polyline::closed(corners.map(|[x, y]| Point::new(x, y, z)).into()).unwrap()
}

/// The same square, with its seam in the middle of a side.
fn ring(z: f64) -> Polyline {
    let (mut points, seam) = (square(z).points().to_vec(), Point::new(100.0, 300.0, z));
    points.insert(0, seam);
    Polyline::closed(points).unwrap()
}

fn with(curves: &[Polyline], values: &CurveValues, settings: &CurveSettings) -> Result<Toolpath> {
    print_curves(curves, values, settings, &TravelSettings::default(), &Context::new())
}

fn plain(curves: &[Polyline]) -> Toolpath {
    with(curves, &CurveValues::default(), &CurveSettings::default()).unwrap()
}

fn joined(parts: &[&Toolpath]) -> Result<Toolpath> {
    join_toolpaths(parts, &TravelSettings::default(), &Context::new())
}

fn emitted(toolpath: &Toolpath, machine: &str, settings: &ProgramSettings) -> Report {
    emit_code(toolpath, &Machine::named(machine).unwrap(), settings, &Context::new())
        .unwrap()
        .report()
        .clone()
}

fn faults(report: &Report) -> Vec<&str> {
    report.findings().iter().filter(|found| found.level != Level::Note).map(|found| &*found.code).collect()
}

#[test]
fn stacked_rings_are_one_bead_on_the_bed() {
    assert_eq!(faults(plain(&[0.0, 10.0, 20.0].map(square)).report()), ["heap"]);
    let toolpath = plain(&[0.0, 10.0, 20.0].map(ring));
    assert_eq!(toolpath.curves(true).unwrap().len(), 1);
    assert_eq!((toolpath.bounds().min.z, toolpath.bounds().max.z), (10.0, 30.0));
    assert_eq!(toolpath.printed_length(), 3.0 * 1600.0 + 20.0);
    assert_eq!(toolpath.moves().last().unwrap().layer, 2);
    assert_eq!(toolpath.report().figure("cover"), Some(100.0));
    assert_eq!(faults(&emitted(&toolpath, "gantry-sinumerik", &Default::default())), [""; 0]);
}

#[test]
fn a_curve_is_the_underside_the_middle_or_the_tip() {
    for (level, tip) in [(CurveLevel::Underside, 20.0), (CurveLevel::Middle, 15.0), (CurveLevel::Tip, 0.0)] {
        let settings = CurveSettings::default().standoff(Some(20.0)).curve_level(level);
        assert_eq!(with(&[square(0.0)], &Default::default(), &settings).unwrap().moves()[1].tip.z, tip);
    }
}

#[test]
fn values_hold_for_all_by_curve_or_by_point() {
    let curves = [line([0.0, 0.0], [100.0, 0.0]), square(0.0)];
    let speeds = |speeds: &[f64]| {
        let mut values = CurveValues::default();
        values.speeds = speeds;
        let toolpath = with(&curves, &values, &Default::default())?;
        Ok::<Vec<_>, dauber::Error>(
            toolpath.moves().iter().filter(|it| it.prints()).map(|it| it.speed).collect(),
        )
    };
    assert_eq!(speeds(&[7.0]).unwrap(), [7.0; 5]);
    assert_eq!(speeds(&[7.0, 9.0]).unwrap(), [7.0, 9.0, 9.0, 9.0, 9.0]);
    assert_eq!(speeds(&[2.0, 4.0, 10.0, 20.0, 30.0, 40.0]).unwrap(), [3.0, 15.0, 25.0, 35.0, 25.0]);
    assert_eq!(speeds(&[2.0, 4.0, 10.0, 20.0, 30.0, 40.0, 50.0]).unwrap(), [3.0, 15.0, 25.0, 35.0, 45.0]);
    let miscount = speeds(&[1.0; 3]).unwrap_err().to_string();
    assert!(miscount.contains("each of the 2 curves, or one for each of their 7 points"), "{miscount}");
    assert!(speeds(&[1.0, f64::NAN]).unwrap_err().to_string().contains("entry 1 of speeds"));

    let mut values = CurveValues::default();
    (values.widths, values.heights) = (&[20.0, 40.0], &[4.0, 8.0]);
    let toolpath = with(&curves, &values, &Default::default()).unwrap();
    assert_eq!(toolpath.volume(), 100.0 * 80.0 + 1600.0 * 320.0);
    assert_eq!(toolpath.beads(&Context::new()).unwrap().0.bounds().min.z, 0.0);
}

#[test]
fn the_planes_that_are_given_are_those_that_a_robot_gets() {
    let (axis, facing) = (Vector::new(0.0, 0.6, 0.8), Vector::new(0.6, 0.64, -0.48));
    let (axes, facings, mut values) = ([axis], [facing], CurveValues::default());
    (values.axes, values.facings) = (&axes, &facings);
    let toolpath = with(&[line([0.0, 0.0], [300.0, 0.0])], &values, &Default::default()).unwrap();
    let plane = planes(&toolpath, &Default::default()).unwrap()[1];
    assert!((plane.x - facing).norm() + (plane.x.cross(&plane.y) - axis).norm() < 1e-12);
    assert!((plane.origin - Point::new(300.0, 6.0, 8.0)).norm() < 1e-12);
    assert!(toolpath.report().finding("part-not-checked").is_some());
    assert!(!emitted(&toolpath, "abb-irb4600", &Default::default()).is_refused());
}

#[test]
fn curves_in_a_falling_order_are_refused_until_they_rise() {
    let falling = [20.0, 10.0, 0.0].map(square);
    let refused = plain(&falling);
    assert_eq!(refused.report().finding("bead-collision").unwrap().value, Some(20.0));
    let rising =
        with(&falling, &Default::default(), &CurveSettings::default().curve_order(CurveOrder::Rising));
    assert_eq!(rising.unwrap().moves(), plain(&[0.0, 10.0, 20.0].map(square)).moves());
}

#[test]
fn a_nozzle_clears_a_wall_beside_it_if_it_is_slim_or_high() {
    let at = |y: f64, z: f64| line([0.0, y], [400.0, y]).moved(|point| point + Vector::z() * z).unwrap();
    let curves = [at(0.0, 0.0), at(0.0, 10.0), at(0.0, 20.0), at(60.0, 0.0)];
    let is_struck = |diameter: f64, standoff| {
        let (settings, travel) = (
            CurveSettings::default().standoff(standoff),
            TravelSettings::default().nozzle_diameter(Some(diameter)),
        );
        print_curves(&curves, &Default::default(), &settings, &travel, &Context::new())
            .unwrap()
            .report()
            .is_refused()
    };
    assert_eq!(
        [is_struck(120.0, None), is_struck(70.0, None), is_struck(120.0, Some(30.0))],
        [true, false, false]
    );
}

#[test]
fn layers_too_far_apart_or_too_close_are_found() {
    let apart = [0.0, 25.0].map(ring);
    assert_eq!(faults(plain(&apart).report()), ["unsupported"]);
    assert_eq!(faults(plain(&[0.0, 4.0].map(ring)).report()), ["heap"]);
    let mended = with(&apart, &Default::default(), &CurveSettings::default().layer_height(25.0)).unwrap();
    assert_eq!(faults(mended.report()), [""; 0]);
}

#[test]
fn a_vase_in_one_spiral_is_checked_and_whole() {
    let point = |step: i32| {
        let turns = f64::from(step) / 90.0;
        Point::new(200.0 * (TAU * turns).cos(), 200.0 * (TAU * turns).sin(), 10.0 * turns)
    };
    let toolpath = plain(&[Polyline::new((0..=900).map(point).collect()).unwrap()]);
    assert_eq!(toolpath.report().figure("cover"), Some(100.0));
    // Only the end of the first turn hangs, since nothing fills the wedge under it.
    assert_eq!(faults(toolpath.report()), ["unsupported"]);
    assert!(toolpath.report().finding("unsupported").unwrap().locations.iter().all(|place| place.z < 16.0));
}

#[test]
fn joined_toolpaths_keep_their_moves_and_travel_over_each_other() {
    let tower = plain(&[0.0, 10.0, 20.0, 30.0].map(square));
    let settings = CurveSettings::default().layer_height(5.0);
    let beside = with(&[line([700.0, 300.0], [900.0, 300.0])], &Default::default(), &settings).unwrap();
    let both = joined(&[&tower, &beside.clone().with_events(vec![(1, Event::Wait(2.0))]).unwrap()]).unwrap();
    assert_eq!(both.volume(), tower.volume() + beside.volume());
    let last = both.moves().len() - 1;
    assert_eq!((both.events(), both.moves()[last].layer), (&[(last, Event::Wait(2.0))][..], 4));
    assert_eq!(both.channel(Channel::Gap).map(|gaps| [gaps[1], gaps[last]]), Some([10.0, 5.0]));
    let across =
        both.moves().windows(2).filter(|it| it[1].role == Role::Travel && it[0].tip.xy() != it[1].tip.xy());
    assert_eq!(across.map(|it| [it[0].tip.z, it[1].tip.z]).collect::<Vec<_>>(), [[60.0; 2]]);
    assert!(!emitted(&both, "gantry-sinumerik", &Default::default()).is_refused());

    let under = plain(&[line([0.0, 300.0], [600.0, 300.0])]);
    assert!(joined(&[&tower, &under]).unwrap().report().finding("bead-collision").is_some());
    assert!(!joined(&[&under, &tower]).unwrap().report().is_refused());
}

#[test]
fn two_sleeves_go_on_one_mandrel_but_not_with_a_flat_part() {
    let (first, along) = (sleeve(), |y: f64| Matrix4::new_translation(&(Vector::y() * y)));
    let both = joined(&[&first, &first.transformed(&along(20.0)).unwrap()]).unwrap();
    assert!((both.volume() / first.volume() - 2.0).abs() < 1e-9);
    assert!(!emitted(&both, "rotary-linuxcnc", &Default::default()).is_refused());
    assert!(joined(&[&first, &first.transformed(&along(5.0)).unwrap()]).unwrap().report().is_refused());
    assert!(
        joined(&[&first, &plain(&[square(0.0)])]).unwrap_err().to_string().contains("a program for each")
    );
    assert!(first.transformed(&Matrix4::new_translation(&Vector::x())).is_err());
}

#[test]
fn a_transform_carries_headings_and_refuses_to_scale() {
    let toolpath =
        plain(&[square(0.0)]).with_channel(Channel::Heading, vec![0.0, 0.0, 200.0, 400.0, 800.0]).unwrap();
    let headings = |transform: Matrix4<f64>| {
        let moved = toolpath.transformed(&transform).unwrap();
        moved.channel(Channel::Heading).unwrap().iter().map(|it| it.round()).collect::<Vec<_>>()
    };
    let turn = Rotation3::from_axis_angle(&Vector::z_axis(), 30_f64.to_radians()).to_homogeneous();
    assert_eq!(headings(turn), [30.0, 30.0, 230.0, 430.0, 830.0]);
    assert_eq!(
        headings(Matrix4::new_nonuniform_scaling(&Vector::new(1.0, -1.0, 1.0))),
        [0.0, 0.0, -200.0, -400.0, -800.0]
    );
    assert!(toolpath.transformed(&Matrix4::new_scaling(2.0)).unwrap_err().to_string().contains("by 2, 2, 2"));
    assert!(
        toolpath.placed(Point::origin(), Vector::y(), Vector::x()).unwrap_err().to_string().contains("flip")
    );
}

#[test]
fn a_job_is_printed_on_the_plane_that_it_is_placed_on() {
    let (origin, x, y) = (Point::new(1200.0, -200.0, 300.0), Vector::new(0.8, 0.0, 0.6), Vector::y());
    let placed = plain(&[square(0.0)]).placed(origin, x * 3.0, y + x).unwrap();
    let heights: Vec<_> =
        placed.moves().iter().map(|it| (it.tip - origin).dot(&x.cross(&y)).round()).collect();
    assert_eq!(heights, [30.0, 10.0, 10.0, 10.0, 10.0, 10.0, 30.0]);
    let report = emitted(&placed, "abb-irb4600", &Default::default());
    assert!(!report.is_refused() && report.finding("placement-found").is_none(), "{report:?}");
    assert!(emitted(&placed, "gantry-sinumerik", &Default::default()).finding("cannot-tilt").is_some());
}

#[test]
fn a_gantry_says_that_it_does_not_use_a_placement() {
    let (toolpath, at) = (plain(&[square(0.0)]), Point::new(50.0, 0.0, 0.0));
    let given = ProgramSettings::default().placement(Some(at));
    assert_eq!(faults(&emitted(&toolpath, "gantry-sinumerik", &given)), ["placement-unused"]);
    let placed = toolpath.placed(at, Vector::x(), Vector::y()).unwrap();
    assert_eq!(faults(&emitted(&placed, "gantry-sinumerik", &Default::default())), [""; 0]);
    assert_eq!(placed.bounds().min.x, 150.0);
}

fn mould(steps: usize, twist: f64) -> Mould {
    let vertex = |i: usize, j: usize| {
        let [x, y] = [i, j].map(|k| 2.0 * k as f64 / steps as f64 - 1.0);
        Point::new(400.0 * x, 300.0 * y, 30.0 * (twist * x * y + 0.3 * x * x))
    };
    let (mesh, context) = (Mesh::grid(steps + 1, steps + 1, vertex).unwrap(), Context::new());
    let bed = BedSettings::default().orient(dauber::mould::Orient::None);
    orient_on_pin_bed(&Surface::from_mesh(&mesh, &context).unwrap(), &bed, &context).unwrap()
}

#[test]
fn curves_are_not_corrected_on_another_mould_without_a_word() {
    let (own, context) = (mould(20, 1.0), Context::new());
    let drawn =
        own.draw(&Default::default(), &Default::default(), &Default::default(), None, &context).unwrap().0;
    let carried = own.carry(&[line([-200.0, 0.0], [200.0, 50.0])], &context).unwrap();
    for curves in [drawn, carried] {
        let warns = |mould: &Mould| {
            let toolpath = mould.correct_path(&curves, &PathSettings::default(), &context).unwrap();
            toolpath.report().finding("other-mould").is_some()
        };
        assert_eq!(
            [&own, &mould(30, 1.0), &mould(20, -1.0), &mould(20, 0.8)].map(warns),
            [false, false, true, true]
        );
    }
}
