//! The foundation: settings, reports, meshes, curves and toolpaths.

mod panics;

use std::collections::HashMap;
use std::f64::consts::TAU;

use dauber::geometry::{Cylindrical, Mesh, Point, Polyline, Vector};
use dauber::job::{Job, workflows};
use dauber::settings::Settings;
use dauber::toolpath::{Event, Move, PathSettings, Process, Role, Sweep, Toolpath};
use dauber::{ErrorKind, Finding, Report};

#[test]
fn every_workflows_defaults_are_allowed_and_survive_being_saved() {
    for workflow in workflows() {
        let mut job = Job::new(workflow.name).unwrap();
        let saved = job.to_json();
        for field in workflow.fields() {
            job.set(field.name, job.value(field.name).unwrap().clone()).unwrap();
        }
        assert_eq!(Job::from_json(&job.to_json(), "").unwrap().to_json(), saved);
    }
}

#[test]
fn a_key_means_one_thing_within_a_workflow() {
    for workflow in workflows() {
        let mut known = HashMap::new();
        for field in workflow.fields() {
            let meaning = (field.kind, field.unit);
            assert_eq!(
                *known.entry(field.name).or_insert(meaning),
                meaning,
                "{} in {}",
                field.name,
                workflow.name
            );
            assert!(
                !["format", "workflow", "input", "machine", "out", "job", "json", "threads"]
                    .contains(&field.name)
            );
        }
    }
}

#[test]
fn a_setting_out_of_range_is_named_with_its_range() {
    let error = PathSettings::default().layer_height(0.0).validate().unwrap_err();
    assert_eq!(error.message(), "layer_height is 0, but must be a number from 0.01 to 500 mm");
    assert_eq!(PathSettings::default().speed(f64::NAN).validate().unwrap_err().kind(), ErrorKind::NotFinite);
}

#[test]
fn repeats_fold_into_one_finding_that_tells_of_the_worst() {
    let mut report = Report::new();
    for value in [31.0, 44.0, 35.0] {
        report.add(
            Finding::error("steep", format!("{value}°"))
                .at([Point::new(value, 0.0, 0.0)])
                .measured(value, 30.0),
        );
    }
    let [finding] = report.findings() else { panic!("{report:?}") };
    assert_eq!(
        (finding.count, finding.locations.len(), finding.value, &*finding.message),
        (3, 3, Some(44.0), "44°")
    );
}

#[test]
fn a_bad_mesh_is_told_which_item_is_wrong() {
    let corners = |z| vec![Point::origin(), Point::new(1.0, 0.0, 0.0), Point::new(0.0, 1.0, z)];
    let cases = [
        (corners(0.0), vec![], ErrorKind::Geometry, "no triangles"),
        (corners(0.0), vec![[0, 1, 2], [0, 3, 1]], ErrorKind::Index, "triangle 1 uses vertex 3"),
        (corners(f64::NAN), vec![[0, 1, 2]], ErrorKind::NotFinite, "vertex 2"),
        (corners(1e300), vec![[0, 1, 2]], ErrorKind::TooLarge, "vertex 2"),
    ];
    for (vertices, triangles, kind, words) in cases {
        let error = Mesh::new(vertices, triangles).unwrap_err();
        assert!(error.kind() == kind && error.message().contains(words), "{error}");
    }
}

#[test]
fn queries_on_a_fine_sphere_are_the_spheres() {
    let on_sphere = |i: usize, j: usize| {
        let (round, up) = (TAU * i as f64 / 200.0, TAU * (j as f64 / 200.0 - 0.25));
        Point::new(round.cos() * up.cos(), round.sin() * up.cos(), up.sin()) * 100.0
    };
    let sphere = Mesh::grid(201, 101, on_sphere).unwrap();
    assert!((sphere.volume() / (2e6 * TAU / 3.0) - 1.0).abs() < 1e-3);
    for k in 1..200 {
        let k = f64::from(k);
        let outward = Vector::new((7.0 * k).sin(), (11.0 * k).cos(), (13.0 * k).sin()).normalize();
        assert!(
            (sphere.closest(Point::from(outward * k)).unwrap().distance - (k - 100.0).abs()).abs() < 0.03
        );
        assert!((sphere.first_hit(Point::origin(), outward).unwrap().distance - 100.0).abs() < 0.03);
    }
}

#[test]
fn a_curve_that_ends_where_it_starts_is_closed_and_simplifies_to_its_corners() {
    let walk = [[0, 0], [1, 0], [2, 0], [2, 0], [2, 2], [0, 2], [0, 1], [0, 0]];
    let curve =
        Polyline::new(walk.iter().map(|&[x, y]| Point::new(x.into(), y.into(), 0.0)).collect()).unwrap();
    assert_eq!((curve.is_closed(), curve.length(), curve.simplified(0.1).points().len()), (true, 8.0, 4));
}

#[test]
fn a_turn_of_a_helix_takes_its_true_length() {
    let row = |k: u32| {
        let place =
            Cylindrical { angle: 350.0 + 90.0 * f64::from(k), axial: 0.1 * f64::from(k), radius: 50.0 };
        Move::print(place.point(), 20.0, 1.0, Role::Print).along(place.outward())
    };
    let helix = Toolpath::new((0..5).map(row).collect(), Sweep::AroundY, Process::default()).unwrap();
    let helix = helix.with_events(vec![(2, Event::Wait(1.0))]).unwrap();
    assert!((helix.duration() - 1.0 - (TAU * 50.0).hypot(0.4) / 20.0).abs() < 1e-9);
}

#[test]
fn a_bad_row_is_named() {
    let rows = vec![Move::travel(Point::origin(), 10.0), Move::travel(Point::new(1.0, 0.0, 0.0), 0.0)];
    assert!(
        Toolpath::new(rows, Sweep::Straight, Process::default())
            .unwrap_err()
            .message()
            .starts_with("toolpath row 1: speed")
    );
}
