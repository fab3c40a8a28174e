//! Pictures and curves, raised on the outside.

use std::f64::consts::{PI, TAU};

use dauber::geometry::{Point, Point2, Polyline};
use dauber::sleeve::{DuctSettings, Relief, ReliefSettings, print_sleeve};
use dauber::toolpath::{Role, Toolpath};
use dauber::{Context, ErrorKind, Result};

use crate::cover::{Cover, beads};
use crate::{assert_within, codes, on, ring_volume, wall};

/// The circumference of the sleeve that carries the reliefs, which is 20 mm long and has 12 layers.
const TURN: f64 = TAU * 10.4;

fn carrying(relief: &Relief, ducts: u32) -> Result<Toolpath> {
    let ducts = DuctSettings::default().ducts(ducts);
    Ok(print_sleeve(&wall(20.0, 2.4), &ducts, Some(relief), &on(16.0), &Context::new())?.into_toolpath())
}

fn raised_volume(path: &Toolpath) -> f64 {
    path.lengths().filter(|(step, _)| step.layer >= 12).map(|(step, length)| step.bead * length).sum()
}

fn square([left, right]: [f64; 2], [low, high]: [f64; 2]) -> Polyline {
    Polyline::ring(&[[left, low], [right, low], [right, high], [left, high]].map(Point2::from)).unwrap()
}

#[test]
fn black_is_raised_and_mirrored_unless_told_otherwise() {
    // Black in the top left quarter only.
    let levels: Vec<_> =
        (0..6400).map(|pixel| if pixel % 160 < 80 && pixel < 3200 { 0.0 } else { 1.0 }).collect();
    let (low, high) = (10.0 - TURN / 8.0, 10.0 + TURN / 8.0);
    for (mirror, invert) in [(true, false), (false, false), (true, true)] {
        let settings = ReliefSettings::default().relief_mirror(mirror).relief_invert(invert);
        let path = carrying(&Relief::from_picture(&levels, 160, &settings).unwrap(), 0).unwrap();
        let cover = Cover::of(&path, 13, 20.0);
        let black = |turn: f64, y: f64| (turn < 0.0) == mirror && y > 10.0;
        let in_picture = |y: f64| (low..high).contains(&y);
        assert!(cover.share(1, |turn, y| in_picture(y) && black(turn, y) != invert) > 0.96);
        assert!(cover.share(0, |turn, y| !in_picture(y) || black(turn, y) == invert) > 0.99);
        let whole = ring_volume(20.8, high - low, 0.8);
        assert_within(0.01, raised_volume(&path), whole * if invert { 0.75 } else { 0.25 });
    }
}

#[test]
fn grey_stands_out_less_and_a_picture_that_goes_all_round_has_no_seam() {
    let settings =
        ReliefSettings::default().relief_height(1.2).relief_width(Some(TURN)).relief_length(Some(10.0));
    let path = carrying(&Relief::from_picture(&[0.5], 1, &settings).unwrap(), 0).unwrap();
    assert_within(1e-9, path.report().figure("outer_diameter").unwrap(), 20.8 + 1.2);
    assert_within(0.005, raised_volume(&path), ring_volume(20.8, 10.0, 0.6));
    let mut outline = beads(&path, 13).filter(|leg| leg.step.role == Role::Perimeter);
    assert!(outline.all(|leg| (leg.to.axial - leg.from.axial).abs() < 1e-4));
}

#[test]
fn a_picture_finer_than_the_bead_is_averaged() {
    let chequers: Vec<_> = (0..1_000_000).map(|pixel| ((pixel + pixel / 1000) % 2) as f32).collect();
    let path =
        carrying(&Relief::from_picture(&chequers, 1000, &ReliefSettings::default()).unwrap(), 0).unwrap();
    assert_within(0.02, raised_volume(&path), 20.0 * 20.0 * 0.4 * 10.6 / 10.4);
}

#[test]
fn curves_are_raised_where_they_are_drawn_with_their_holes_and_across_zero_degrees() {
    let frame = [square([-6.0, 6.0], [4.0, 16.0]), square([-2.0, 2.0], [8.0, 12.0])];
    let path = carrying(&Relief::from_curves(&frame, &ReliefSettings::default()).unwrap(), 0).unwrap();
    assert_within(0.01, raised_volume(&path), (144.0 - 16.0) * 0.8 * 10.8 / 10.4);
    let (cover, reach) =
        (Cover::of(&path, 12, 20.0), |turn: f64, y: f64| (turn * TURN).abs().max((y - 10.0).abs()));
    assert_eq!(cover.share(0, |turn, y| !(1.99..6.01).contains(&reach(turn, y))), 1.0);
    assert_eq!(cover.share(1, |turn, y| (3.0..5.0).contains(&reach(turn, y))), 1.0);
    assert_eq!(
        Cover::of(&path, 8, 20.0).share(0, |turn, y| reach(turn, y) < 6.0),
        0.0,
        "the skin under it is whole"
    );

    let sunk =
        carrying(&Relief::from_curves(&frame, &ReliefSettings::default().relief_invert(true)).unwrap(), 0)
            .unwrap();
    assert_within(0.005, raised_volume(&sunk) + raised_volume(&path), ring_volume(20.8, 20.0, 0.8));
}

#[test]
fn outlets_pass_through_the_relief() {
    let all_over =
        Relief::from_curves(&[square([0.0, TURN], [0.0, 20.0])], &ReliefSettings::default()).unwrap();
    let path = carrying(&all_over, 1).unwrap();
    assert_within(0.002, raised_volume(&path), ring_volume(20.8, 20.0, 0.8) - 4.0 * PI * 0.75 * 0.75 * 0.8);
    let in_outlet = |turn: f64, y: f64| ((turn - 0.125) * TURN).hypot(y - 10.0) < 0.65;
    assert_eq!(Cover::of(&path, 15, 20.0).share(0, in_outlet), 1.0);
}

#[test]
fn a_relief_that_misses_the_sleeve_is_reported() {
    let settings = ReliefSettings::default();
    let curves = |range| Relief::from_curves(&[square([0.0, 5.0], range)], &settings).unwrap();
    assert_eq!(codes(&carrying(&curves([15.0, 25.0]), 0).unwrap()), ["relief-cropped"]);
    assert_eq!(codes(&carrying(&curves([25.0, 35.0]), 0).unwrap()), ["relief-cropped", "relief-empty"]);
    assert_eq!(
        codes(&carrying(&Relief::from_picture(&[1.0; 4], 2, &settings).unwrap(), 0).unwrap()),
        ["relief-empty"]
    );
}

#[test]
fn an_unusable_relief_is_refused() {
    let settings = ReliefSettings::default();
    let kind = |levels: &[f32], columns| Relief::from_picture(levels, columns, &settings).unwrap_err().kind();
    assert_eq!([kind(&[], 1), kind(&[0.0; 3], 2), kind(&[0.0], 0)], [ErrorKind::Index; 3]);
    assert_eq!([kind(&[255.0], 1), kind(&[f32::NAN], 1)], [ErrorKind::Setting, ErrorKind::NotFinite]);
    let open = Polyline::new(vec![Point::origin(), Point::new(1.0, 1.0, 0.0)]).unwrap();
    assert!(
        Relief::from_curves(&[open], &settings)
            .unwrap_err()
            .message()
            .contains("curve 0 (counted from 0) is open")
    );
    assert_eq!(Relief::from_curves(&[], &settings).unwrap_err().kind(), ErrorKind::Geometry);
    let far = Relief::from_curves(&[square([0.0, 5.0], [4e9, 5e9])], &settings).unwrap();
    assert!(carrying(&far, 0).unwrap_err().message().contains("far beyond the sleeve"));
    let wide = Relief::from_curves(&[square([0.0, 70.0], [0.0, 5.0])], &settings).unwrap();
    assert!(
        carrying(&wide, 0)
            .unwrap_err()
            .message()
            .starts_with("relief_width is 70, but must be from 0.1 to 65.35 mm")
    );
}
