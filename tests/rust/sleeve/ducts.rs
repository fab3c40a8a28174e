//! The ducts' places and spans. `tests/cli/test_sleeve.py` blows air through the printed beads.

use std::f64::consts::TAU;

use dauber::geometry::Cylindrical;
use dauber::sleeve::{DuctSettings, Inlet};

use crate::cover::{Cover, legs};
use crate::{assert_within, codes, ducted, on, ring_volume, wall};

fn ducts() -> DuctSettings {
    DuctSettings::default().ducts(2).inlet_ring(Some(5.0)).outlet_rings(vec![15.0]).outlets(3)
}

#[test]
fn ducts_are_open_where_they_should_be_and_all_else_is_solid() {
    let path = ducted(&wall(22.0, 3.0), &ducts(), &on(16.0).infill(100.0)).unwrap();
    let cover = Cover::of(&path, 6, 22.0);
    let clearance = |turn: f64, y: f64| {
        let (near, far) = (turn.abs() * TAU * cover.radius, (0.5 - turn.abs()) * TAU * cover.radius);
        let axial = [near.max(y - 15.0), far.max(y - 15.0).max(5.0 - y)];
        [(y - 5.0).abs(), (y - 15.0).abs(), axial[0], axial[1]].into_iter().fold(f64::MAX, f64::min) - 2.0
    };
    assert_eq!(cover.share(0, |turn, y| clearance(turn, y) < -0.01), 1.0);
    assert!(cover.share(0, |turn, y| clearance(turn, y) > 0.0) < 0.025);
    // Rings are six layers high and axial ducts seven, from the radius 8.8.
    let air = 2.0 * 4.0 * 1.2 * TAU * 9.4 + 4.0 * 1.2 * (3.0 + 6.0 + 6.0) + 4.0 * 0.2 * (17.0 + 14.0);
    assert_within(0.005, path.volume(), ring_volume(16.0, 22.0, 3.0) - air - 3.0 * (1.2 + 1.5));
}

#[test]
fn the_report_says_where_air_enters_and_leaves() {
    let path = ducted(&wall(22.0, 3.0), &ducts().inlet(Inlet::Bore), &on(16.0)).unwrap();
    let places = |code| {
        let places =
            path.report().finding(code).unwrap().locations.iter().map(|&at| Cylindrical::of(at, 180.0));
        places.map(|at| [at.angle % 360.0, at.axial, at.radius].map(f64::round)).collect::<Vec<_>>()
    };
    assert_eq!(places("air-inlet"), [[0.0, 5.0, 8.0]]);
    assert_eq!(places("air-outlet"), [[60.0, 15.0, 11.0], [180.0, 15.0, 11.0], [300.0, 15.0, 11.0]]);
}

#[test]
fn a_duct_is_bridged_straight_across_and_a_wider_one_is_reported() {
    for (width, too_wide) in [(4.0, false), (9.9, false), (12.0, true)] {
        let ducts = DuctSettings::default().ducts(3).duct_width(width).outlets(2).outlet_diameter(3.0);
        let path = ducted(&wall(70.0, 3.0), &ducts, &on(40.0)).unwrap();
        assert!(!codes(&path).contains(&"overhang") && !codes(&path).contains(&"unsupported-island"));
        let span = path.report().finding("span-too-wide");
        assert_eq!(span.is_some(), too_wide, "{span:?}");
        if let Some(span) = span {
            assert_within(0.01, span.value.unwrap(), width);
            assert_eq!(span.limit, Some(10.0));
            assert!(span.locations.iter().all(|at| (21.9..22.5).contains(&at.xz().coords.norm())));
        }
    }
}

#[test]
fn no_bead_starts_over_a_duct() {
    let ducts = DuctSettings::default().ducts(12).duct_width(3.0).outlets(1).outlet_rings(vec![14.0]);
    let path = ducted(&wall(20.0, 3.0), &ducts, &on(20.0).infill(100.0)).unwrap();
    let steps: Vec<_> = legs(&path).filter(|leg| leg.step.layer == 11).collect();
    let starts: Vec<_> =
        steps.windows(2).filter(|pair| !pair[0].step.prints() && pair[1].step.prints()).collect();
    assert!(starts.len() > 40);
    for start in starts.iter().map(|pair| pair[1].from).filter(|start| (2.0..12.0).contains(&start.axial)) {
        let from_duct = (start.angle - 30.0 * (start.angle / 30.0).round()).to_radians().abs() * 12.3;
        assert!(from_duct > 1.49, "{start:?}");
    }
}

#[test]
fn duct_settings_with_no_ducts_are_not_passed_over_in_silence() {
    let path = ducted(&wall(20.0, 1.0), &DuctSettings::default().outlets(6), &on(16.0)).unwrap();
    assert_eq!(codes(&path), ["no-ducts"]);
}
