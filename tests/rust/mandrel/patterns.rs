use std::collections::BTreeMap;
use std::f64::consts::TAU;

use dauber::geometry::{Mesh, Point, Polyline};
use dauber::mandrel::*;
use dauber::pattern::tiling::{Hand, Tiling, TilingSettings};
use dauber::toolpath::unwrap::{UnwrapSettings, unwrap_helix};
use dauber::{Context, ErrorKind, Level};

use crate::bodies::*;
use crate::strokes::{Key, eulers_bound, key};

pub fn pattern(pattern: Tiling) -> TilingSettings {
    TilingSettings::default().pattern(pattern)
}

pub fn wrap(body: &Mandrel, tiling: &TilingSettings) -> Wrap {
    wrap_pattern(body, &[], tiling, &ReachSettings::default(), &Context::new()).unwrap()
}

fn drawn(body: &Mandrel, tile: &[&[[f64; 2]]]) -> Wrap {
    let curve = |points: &&[[f64; 2]]| {
        Polyline::new(points.iter().map(|&[x, y]| Point::new(x, y, 0.0)).collect()).unwrap()
    };
    let tiling = TilingSettings::default().columns(Some(12)).rows(Some(4));
    wrap_pattern(
        body,
        &tile.iter().map(curve).collect::<Vec<_>>(),
        &tiling,
        &ReachSettings::default(),
        &Context::new(),
    )
    .unwrap()
}

/// How many frames have one line, two lines, and so on.
fn valences(wrap: &Wrap) -> Vec<(usize, usize)> {
    let mut lines = BTreeMap::<Key, usize>::new();
    for end in wrap.strokes().iter().flat_map(Polyline::segments).flat_map(<[Point; 2]>::from) {
        *lines.entry(key(end)).or_default() += 1;
    }
    let mut counts = BTreeMap::new();
    wrap.frames().iter().for_each(|(point, _)| *counts.entry(lines[&key(*point)]).or_default() += 1);
    counts.into_iter().collect()
}

/// A sphere of radius 40 round Y = 30, without its poles.
fn sphere(_: f64, y: f64) -> f64 {
    (1600.0 - (y - 30.0).powi(2)).sqrt()
}

#[test]
fn every_tile_closes_without_a_seam_in_the_fewest_strokes() {
    let cases = [
        (Tiling::Grid, vec![(3, 24), (4, 36)], 12),
        (Tiling::Diamond, vec![(2, 24), (4, 84)], 1),
        (Tiling::Honeycomb, vec![(2, 24), (3, 96)], 48),
        (Tiling::ReEntrant, vec![(2, 24), (3, 96)], 48),
        (Tiling::Chiral, vec![(2, 600), (3, 168)], 84),
    ];
    for body in [lofted(120.0, balloon), on_y(&tube(120.0, [61, 40], balloon))] {
        for (tiling, frames, strokes) in &cases {
            let wrap = wrap(&body, &pattern(*tiling).columns(Some(12)).rows(Some(4)));
            assert_eq!(&valences(&wrap), frames, "{tiling:?}");
            assert_eq!(
                (wrap.strokes().len(), eulers_bound(wrap.strokes())),
                (*strokes, *strokes),
                "{tiling:?}"
            );
        }
    }
}

#[test]
fn honeycomb_cells_are_convex_and_re_entrant_ones_are_not() {
    // At a node of three lines, all lie in one half plane only where the cell turns inwards.
    for (tiling, inward) in [(Tiling::Honeycomb, false), (Tiling::ReEntrant, true)] {
        let wrap = wrap(&cylinder(), &pattern(tiling));
        let node =
            wrap.frames().iter().map(|frame| frame.0).find(|point| (point.y - 30.0).abs() < 10.0).unwrap();
        let segments = wrap.strokes().iter().flat_map(Polyline::segments).flat_map(|(a, b)| [(a, b), (b, a)]);
        let rises: Vec<_> =
            segments.filter(|(a, _)| key(*a) == key(node)).map(|(a, b)| (b - a).normalize().y).collect();
        assert_eq!(rises.len(), 3);
        assert_eq!(rises.iter().all(|rise| rise * rises[0] > 0.0), inward);
        assert!(rises.iter().all(|rise| (rise.abs() - 0.5).abs() < 0.05 || rise.abs() > 0.999), "{rises:?}");
    }
}

#[test]
fn a_drawn_tile_is_split_where_it_meets_itself_and_its_neighbours() {
    let cross = drawn(&cylinder(), &[&[[5.0, 5.0], [7.0, 8.0]], &[[7.0, 5.0], [5.0, 8.0]]]);
    assert_eq!((valences(&cross), cross.strokes().len()), (vec![(2, 24), (4, 84)], 1));
    // A square's sides are shared with its neighbours, which divide them differently.
    let boxes = drawn(
        &cylinder(),
        &[&[[0.0, 0.0], [0.3, 0.0], [1.0, 0.0], [1.0, 0.6], [1.0, 1.0], [0.0, 1.0], [0.0, 0.0]]],
    );
    let length: f64 = boxes.strokes().iter().map(Polyline::length).sum();
    assert!((length - 5.0 * TAU * 20.0 - 12.0 * boxes.report().figure("printed_span").unwrap()).abs() < 0.1);
}

#[test]
fn helices_on_a_cylinder_are_exact_in_either_hand_with_any_starts() {
    for (hand, sign, starts) in [(Hand::Right, 1.0, 1), (Hand::Left, -1.0, 3), (Hand::Right, 1.0, 40)] {
        let wrap = wrap(&cylinder(), &TilingSettings::default().pitch(4.0).starts(starts).hand(hand));
        let unwrapped = unwrap_helix(wrap.strokes(), &UnwrapSettings::default(), &Context::new()).unwrap();
        assert_eq!(unwrapped.curves().len(), starts as usize);
        for curve in unwrapped.curves() {
            for place in curve {
                let advance = sign * (place.angle - curve[0].angle) / 360.0 * 4.0 * f64::from(starts);
                assert!((place.axial - curve[0].axial - advance).abs() < 1e-4);
            }
            assert!((curve[0].axial - curve[curve.len() - 1].axial).abs() > 58.0);
        }
    }
}

#[test]
fn rings_are_closed_and_a_pitch_apart() {
    let wrap = wrap(&cylinder(), &pattern(Tiling::Rings).pitch(7.0));
    assert!(wrap.strokes().iter().all(Polyline::is_closed));
    let places: Vec<_> = wrap.strokes().iter().map(|ring| ring.points()[0].y.round()).collect();
    assert_eq!(places, [2.0, 9.0, 16.0, 23.0, 30.0, 37.0, 44.0, 51.0, 58.0]);
}

#[test]
fn lines_on_a_sphere_are_great_circles_and_stay_under_the_slope_limit() {
    let wrap = wrap(&lofted(60.0, sphere), &pattern(Tiling::Rings).columns(Some(6)).pitch(6.0));
    let centre = Point::new(0.0, 30.0, 0.0);
    for ring in wrap.strokes() {
        let chord = ring.walk().map(radius_of).fold(0.0, f64::max);
        assert!((ring.length() / (6.0 * 80.0 * (chord / 80.0).asin()) - 1.0).abs() < 1e-4);
        assert!(ring.walk().all(|point| (point - centre).y.abs() < 40.0 * 45.1_f64.to_radians().sin()));
    }
    assert!(wrap.report().finding("unreachable-trimmed").is_none());
    let trimmed = wrap.report().finding("slope-trimmed").unwrap();
    assert!(
        trimmed.level == Level::Warning
            && trimmed.locations.iter().all(|place| (place.y - 30.0).abs() > 28.0)
    );
    assert!(!wrap.report().is_refused());
}

#[test]
fn a_steep_band_splits_the_pattern_or_refuses_it() {
    let stepped = on_y(&tube(60.0, [48, 60], |_, y| 15.0 + (2.0 * (y - 28.0)).clamp(0.0, 8.0)));
    let trimmed = wrap(&stepped, &TilingSettings::default());
    assert!(trimmed.strokes().len() == 2 && !trimmed.report().is_refused());
    let untrimmed = ReachSettings::default().trim(false);
    let refused =
        wrap_pattern(&stepped, &[], &TilingSettings::default(), &untrimmed, &Context::new()).unwrap();
    let slope = refused.report().finding("slope").unwrap();
    assert!(slope.level == Level::Error && (slope.value.unwrap() - 63.43).abs() < 0.2);
    assert!(slope.locations.iter().all(|place| (28.0..32.0).contains(&place.y)));
    let cone = wrap(&on_y(&tube(10.0, [48, 2], |_, y| 5.0 + 2.0 * y)), &TilingSettings::default());
    assert_eq!(cone.report().refusal().unwrap().code, "slope");
}

#[test]
fn a_groove_that_only_a_slim_nozzle_enters_is_located() {
    let grooved = on_y(&tube(40.0, [48, 160], |_, y| 20.0 - 0.7 * (1.5 - (y - 20.0).abs()).max(0.0)));
    let lay = |diameter| {
        let reach = ReachSettings::default().nozzle_diameter(diameter);
        wrap_pattern(&grooved, &[], &TilingSettings::default(), &reach, &Context::new()).unwrap()
    };
    assert_eq!(lay(0.4).report().findings().iter().filter(|finding| finding.level > Level::Note).count(), 0);
    let wide = lay(4.0);
    let hollow = wide.report().finding("unreachable-trimmed").unwrap();
    assert!(hollow.locations.iter().all(|place| (place.y - 20.0).abs() < 1.5));
    assert!((hollow.value.unwrap() - 1.05).abs() < 0.3);
}

#[test]
fn the_users_curves_are_laid_on_the_body_or_refused_where_they_leave_it() {
    let lay = |to: f64| {
        let line = Polyline::new(vec![Point::new(-9.0, 5.0, 40.0), Point::new(9.0, to, 40.0)]).unwrap();
        wrap_curves(&cylinder(), &[line], &ReachSettings::default(), &Context::new()).unwrap()
    };
    assert!(lay(50.0).strokes()[0].walk().all(|point| (radius_of(point) - 20.0).abs() < 1e-6));
    assert!(lay(80.0).report().finding("off-body").unwrap().locations.iter().all(|place| place.y > 60.0));
}

#[test]
fn impossible_patterns_are_errors() {
    let (body, reach) = (lofted(9000.0, |_, _| 900.0), ReachSettings::default());
    let kind = |tiling, reach: &ReachSettings| {
        wrap_pattern(&body, &[], &tiling, reach, &Context::new()).unwrap_err().kind()
    };
    assert_eq!(kind(TilingSettings::default().pitch(0.01), &reach), ErrorKind::TooLarge);
    assert_eq!(kind(pattern(Tiling::Chiral).cell_size(0.1), &reach), ErrorKind::TooLarge);
    assert_eq!(kind(pattern(Tiling::Tile), &reach), ErrorKind::Setting);
    assert_eq!(kind(pattern(Tiling::Grid), &reach.clone().print_to(Some(2.0))), ErrorKind::Geometry);
    assert_eq!(kind(pattern(Tiling::Grid), &reach.print_from(Some(9999.0))), ErrorKind::Geometry);
}

#[test]
fn lines_cross_a_cracked_mesh_directly() {
    let strip = |from: f64, to: f64, rows: usize| {
        Mesh::grid(25, rows + 1, move |i, j| {
            at(from + (to - from) * i as f64 / 24.0, 60.0 * j as f64 / rows as f64, 20.0)
        })
        .unwrap()
    };
    // Two halves that overlap, and one sheet that overlaps itself.
    let (a, b) = (strip(0.0, 3.3, 5), strip(3.2, 6.4, 7));
    let shifted = b.triangles().iter().map(|corners| corners.map(|k| k + a.vertices().len() as u32));
    let halves = Mesh::new(
        [a.vertices(), b.vertices()].concat(),
        a.triangles().iter().copied().chain(shifted).collect(),
    );
    for mesh in [halves.unwrap(), strip(0.0, TAU + 0.05, 6)] {
        let wrap = wrap(&on_y(&mesh), &TilingSettings::default());
        assert!(wrap.report().finding("mesh-cracked").is_some() && !wrap.report().is_refused());
        let turns = wrap.report().figure("printed_span").unwrap() / 5.0;
        assert_eq!(wrap.strokes().len(), 1);
        assert!((wrap.strokes()[0].length() / (turns * TAU * 20.0) - 1.0).abs() < 0.01);
    }
}
