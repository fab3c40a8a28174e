//! Skins, ribs, end faces and the helix of a sleeve from numbers.

use std::f64::consts::{PI, TAU};

use dauber::Context;
use dauber::sleeve::{DuctSettings, print_sleeve};
use dauber::toolpath::{Role, Toolpath};

use crate::cover::{Cover, Leg, beads, legs};
use crate::{PITCH, SECTION, assert_within, codes, on, plain, ring_volume, wall};

/// The angle of a move in the middle of its layer, from 0 to 180°.
fn angle(leg: &Leg) -> f64 {
    let round = (leg.to.angle - leg.from.angle).to_radians() * (leg.to.radius - 0.1);
    ((leg.to.axial - leg.from.axial).atan2(round).to_degrees() + 1e-6).rem_euclid(180.0)
}

fn volume(path: &Toolpath, layer: u32, role: Role) -> f64 {
    let of_role = beads(path, layer).filter(|leg| leg.step.role == role);
    of_role.map(|leg| leg.step.bead * leg.from.distance(leg.to)).sum()
}

#[test]
fn the_bead_and_its_overlap_are_the_papers() {
    let path = plain(&wall(10.0, 0.2), &on(79.0)).unwrap();
    assert_within(1e-9, path.report().figure("bead_section").unwrap(), PI * 0.01 + 0.2 * 0.2);
    assert_within(1e-9, path.report().figure("overlap").unwrap(), 0.2 - PI * 0.01 / 0.2);
    let ring: f64 = beads(&path, 0).take(36).map(|leg| leg.step.bead * leg.from.distance(leg.to)).sum();
    assert_within(1e-4, ring, SECTION * PI * 79.2);
}

#[test]
fn a_solid_sleeve_has_the_volume_of_its_ring() {
    for (diameter, length, thickness) in
        [(79.0, 20.0, 2.0), (6.0, 5.0, 1.0), (30.0, 7.3, 1.13), (20.0, 0.6, 0.25), (20.0, 1.9, 0.61)]
    {
        for helix in [false, true] {
            let path = plain(&wall(length, thickness), &on(diameter).infill(100.0).helix(helix)).unwrap();
            assert_within(0.005, path.volume(), ring_volume(diameter, length, thickness));
            assert_within(1e-9, path.report().figure("outer_diameter").unwrap(), diameter + 2.0 * thickness);
        }
    }
}

#[test]
fn lines_at_any_angle_cover_a_layer_once_with_no_seam() {
    for asked in [0.0, 0.3, 2.0, 17.0, 45.0, 59.9, 60.1, 88.0, 90.0, 135.0, -30.0, 179.0] {
        let path = plain(&wall(6.0, 0.2), &on(15.0).skin_angles(vec![asked])).unwrap();
        let cover = Cover::of(&path, 0, 6.0);
        assert_eq!(cover.share(1, |_, y| (1.3..4.7).contains(&y)), 1.0, "between the ends, at {asked}°");
        assert!(cover.share(1, |_, _| true) > 0.96, "at {asked}°");
        let middle =
            |leg: &Leg| (leg.from.axial - 3.0) * (leg.to.axial - 3.0) < 0.1 && leg.step.role == Role::Skin;
        let mut lines = beads(&path, 0).filter(middle).peekable();
        assert!(lines.peek().is_some());
        for found in lines.map(|leg| angle(&leg)) {
            assert!((found - asked.rem_euclid(180.0)).abs() < 0.6, "{found}° for {asked}°");
        }
    }
}

#[test]
fn a_slanted_line_is_not_broken_where_it_passes_zero_degrees() {
    let path = plain(&wall(30.0, 0.2), &on(15.0).skin_angles(vec![10.0])).unwrap();
    let starts =
        path.moves().windows(2).filter(|pair| !pair[0].prints() && pair[1].role == Role::Skin).count();
    assert_eq!(starts as f64, (PI * 15.2 * 10_f64.to_radians().sin() / PITCH).round());
}

#[test]
fn the_angles_follow_their_sequence_and_the_skins_have_their_thickness() {
    let settings =
        on(40.0).skin_angles(vec![30.0, 90.0, 0.0]).bottom_thickness(Some(0.4)).top_thickness(Some(0.6));
    let path = plain(&wall(10.0, 2.0), &settings.infill_angles(vec![120.0])).unwrap();
    for layer in 0..10 {
        let solid = !(2..7).contains(&layer);
        assert_eq!(
            (volume(&path, layer, Role::Skin) > 0.0, volume(&path, layer, Role::Infill) > 0.0),
            (solid, !solid)
        );
        let line = beads(&path, layer).filter(|leg| leg.step.role != Role::Perimeter).nth(40).unwrap();
        let (expected, slack) =
            if solid { ([30.0, 90.0, 0.0][layer as usize % 3], 0.2) } else { (120.0, 1.5) };
        assert!((angle(&line) - expected).abs() < slack, "{}° in layer {layer}", angle(&line));
    }
}

#[test]
fn every_layer_closes_both_end_faces_unless_there_are_no_perimeters() {
    let at_ends = |_: f64, y: f64| !(0.7..7.3).contains(&y);
    let closed = plain(&wall(8.0, 2.0), &on(15.0)).unwrap();
    for layer in 0..10 {
        assert_eq!(Cover::of(&closed, layer, 8.0).share(0, at_ends), 0.0, "layer {layer}");
    }
    let open = plain(&wall(8.0, 2.0), &on(15.0).perimeters(0)).unwrap();
    assert!(Cover::of(&open, 5, 8.0).share(0, at_ends) > 0.7);
}

#[test]
fn ribs_fill_their_share_and_stand_on_each_other() {
    let inside = |_: f64, y: f64| (1.5..8.5).contains(&y);
    for (settings, share) in [
        (on(30.0).infill(25.0), 0.25),
        (on(30.0).infill(60.0).infill_angles(vec![90.0]), 0.6),
        (on(30.0).infill(40.0).infill_width(Some(1.2)).infill_angles(vec![20.0]), 0.4),
        (on(30.0).infill_width(Some(1.0)).infill_spacing(Some(5.0)), (1.0 - 0.043) / 5.0),
    ] {
        let path = plain(&wall(10.0, 3.0), &settings).unwrap();
        assert_within(0.02, Cover::of(&path, 7, 10.0).share(1, inside), share);
        assert_eq!(Cover::of(&path, 7, 10.0).share(2, inside), 0.0);
        let feet = |layer| {
            let ribs = beads(&path, layer).filter(|leg| {
                leg.step.role == Role::Infill && (leg.from.axial - 4.9) * (leg.to.axial - 4.9) < 0.0
            });
            let at_middle =
                |leg: Leg| leg.from.towards(leg.to, (4.9 - leg.from.axial) / (leg.to.axial - leg.from.axial));
            ribs.map(|leg| at_middle(leg).outward()).collect::<Vec<_>>()
        };
        let (lower, upper) = (feet(4), feet(10));
        assert!(!upper.is_empty() && upper.iter().all(|a| lower.iter().any(|b| (a - b).norm() * 17.0 < 0.1)));
    }
}

#[test]
fn from_layer_to_layer_only_the_turning_part_of_a_rib_grows() {
    let path = plain(&wall(12.0, 6.0), &on(20.0).infill_angles(vec![30.0])).unwrap();
    let rib = beads(&path, 5).find(|leg| leg.step.role == Role::Infill).unwrap();
    let twist = (rib.to.angle - rib.from.angle).to_radians() / (rib.to.axial - rib.from.axial);
    let length = |layer: u32| (twist * (10.1 + 0.2 * f64::from(layer))).hypot(1.0);
    for layer in 5..25 {
        let ratio = volume(&path, layer + 1, Role::Infill) / volume(&path, layer, Role::Infill);
        assert_within(1e-5, ratio, length(layer + 1) / length(layer));
    }
}

#[test]
fn a_helix_prints_a_solid_sleeve_as_one_bead() {
    let path = plain(&wall(5.0, 1.0), &on(12.0).infill(100.0).helix(true)).unwrap();
    assert!(path.moves()[1..].iter().all(|step| step.prints()));
    assert_eq!(path.moves().iter().filter(|step| step.role == Role::Link).count(), 4);
    for layer in 0..5 {
        assert!(Cover::of(&path, layer, 5.0).share(1, |_, _| true) > 0.99);
    }
}

#[test]
fn a_set_overlap_moves_the_beads_and_keeps_their_section() {
    let path = plain(&wall(20.0, 0.2), &on(79.0).overlap(Some(0.1))).unwrap();
    assert_within(0.005, path.volume(), SECTION * PI * 79.2 * 20.0 / 0.3);
}

#[test]
fn rows_are_close_and_radial_and_travel_takes_the_short_way() {
    let path = plain(&wall(15.0, 2.4), &on(25.0)).unwrap();
    let (mut travelled, mut wound, mut most_wound) = (0.0_f64, 0.0, 0.0_f64);
    for leg in legs(&path) {
        let turn = leg.to.angle - leg.from.angle;
        assert!(turn.abs() <= 10.001 && (leg.step.axis - leg.to.outward()).norm() < 1e-9);
        assert!((leg.to.radius - 12.7 - 0.2 * f64::from(leg.step.layer)).abs() < 1e-9);
        let rises = leg.to.radius > leg.from.radius + 0.1;
        assert_eq!(leg.step.speed, if leg.step.prints() || rises { 13.4 } else { 25.0 });
        travelled = if leg.step.prints() { 0.0 } else { travelled + turn.abs() };
        assert!(travelled <= 180.001);
        wound += turn.to_radians() / TAU;
        most_wound = most_wound.max(wound.abs());
    }
    assert!(most_wound < 12.0, "the mandrel winds up by {most_wound} turns");
}

#[test]
fn a_skin_that_would_lie_between_the_ribs_is_turned_across_them() {
    let settings = on(30.0).skin_angles(vec![90.0]).infill_angles(vec![90.0]);
    let path = plain(&wall(20.0, 2.0), &settings).unwrap();
    assert_eq!(codes(&path), ["skin-turned"]);
    let skin = |layer| beads(&path, layer).find(|leg| leg.step.role == Role::Skin).unwrap();
    assert!(angle(&skin(6)) < 0.01 && (angle(&skin(7)) - 90.0).abs() < 0.01);
}

#[test]
fn a_skin_over_a_hollow_core_spans_too_far() {
    let path = plain(&wall(20.0, 2.0), &on(30.0).infill(0.0)).unwrap();
    let span = path.report().finding("span-too-wide").unwrap();
    assert_within(1e-3, span.value.unwrap(), 20.0 - 4.0 * PITCH);
    assert!(codes(&plain(&wall(20.0, 2.0), &on(30.0)).unwrap()).is_empty());
}

#[test]
fn the_result_does_not_depend_on_the_threads_and_a_cancel_stops_it() {
    let run = |context: &Context| {
        print_sleeve(&wall(24.0, 3.0), &DuctSettings::default().ducts(2), None, &on(16.0), context)
            .map(|sleeve| sleeve.into_toolpath())
    };
    assert!(run(&Context::new().with_threads(1)) == run(&Context::new().with_threads(3)));
    let context = Context::new();
    let switch = context.clone();
    let context = context.with_progress(move |stage, _| {
        if stage == "Filling layers" {
            switch.cancel();
        }
    });
    assert_eq!(run(&context).unwrap_err().kind(), dauber::ErrorKind::Cancelled);
}
