use std::f64::consts::TAU;

use dauber::geometry::{HeightField, Point2, Polyline, Vector2};
use dauber::pattern::{Pattern, PatternSettings, draw};
use dauber::toolpath::{PathSettings, correct_path};
use dauber::{Context, ErrorKind, Report};

use crate::shapes::*;

fn drawn(field: &HeightField, settings: &PatternSettings) -> (Vec<Polyline>, Report) {
    draw(field, settings, &Context::new()).unwrap()
}

/// A square, one with a hole, an L and a dumbbell, each 1,800 mm across.
fn panels() -> Vec<HeightField> {
    let cuts: [fn(f64, f64) -> bool; 4] = [
        |_, _| false,
        |x, y| x.abs() < 200.0 && y.abs() < 100.0,
        |x, y| x > 0.0 && y > 0.0,
        |x, y| x.abs() < 200.0 && y.abs() > 200.0,
    ];
    let whole = sheet([1800.0; 2], 18, |x, y| x * y / 8000.0);
    cuts.iter().map(|cut| HeightField::new(without(&whole, |p| cut(p.x, p.y))).unwrap()).collect()
}

#[test]
fn the_perimeter_is_half_a_bead_in_with_the_papers_fillets() {
    let field = incline(0.0);
    let (curves, report) = drawn(&field, &PatternSettings::default());
    assert!(curves.len() == 1 && curves[0].is_closed() && report.findings().is_empty());
    assert_near(curves[0].length(), 4.0 * 550.0 + TAU * 150.0, 0.2);
    let toolpath = print(&incline(10.0), &curves, &PathSettings::default());
    assert_eq!(toolpath.report().findings(), []);
    assert_near(toolpath.report().figure("turning_radius_min").unwrap(), 150.0, 3.0);
}

#[test]
fn a_hole_gets_a_perimeter_of_its_own() {
    let (curves, _) = drawn(&panels()[1], &PatternSettings::default());
    assert_eq!(curves.len(), 2);
    for (from, to) in curves[1].segments() {
        for place in [from, from + (to - from) / 2.0] {
            assert_near((place.x.abs() - 200.0).max(0.0).hypot((place.y.abs() - 100.0).max(0.0)), 25.0, 0.05);
        }
    }
}

#[test]
fn fillets_shrink_to_fit_a_narrow_panel() {
    let strip = HeightField::new(sheet([900.0, 200.0], 2, |_, _| 0.0)).unwrap();
    let radius =
        drawn(&strip, &PatternSettings::default()).1.finding("fillet-reduced").unwrap().value.unwrap();
    assert!((60.0..=75.0).contains(&radius));
}

#[test]
fn a_bead_wider_than_the_panel_is_an_error_that_names_the_setting() {
    let speck = HeightField::new(sheet([30.0; 2], 2, |_, _| 0.0)).unwrap();
    let error = draw(&speck, &PatternSettings::default(), &Context::new()).unwrap_err();
    assert!(error.kind() == ErrorKind::Geometry && error.message().contains("bead_width"), "{error}");
}

#[test]
fn a_convex_panel_is_filled_by_one_line() {
    for (pattern, angle) in [(Pattern::Spiral, 0.0), (Pattern::Raster, 0.0), (Pattern::Raster, 30.0)] {
        let settings = PatternSettings::default().pattern(pattern).raster_angle(angle);
        assert_eq!(drawn(&incline(0.0), &settings).0.len(), 1, "{pattern:?} at {angle}");
    }
}

#[test]
fn a_fill_is_one_bead_that_covers_the_panel_stays_on_it_and_never_crosses_itself() {
    for (number, field) in panels().iter().enumerate() {
        for (pattern, angle) in [(Pattern::Spiral, 0.0), (Pattern::Raster, 0.0), (Pattern::Raster, 37.0)] {
            let case = format!("{pattern:?} at {angle} on panel {number}");
            let (curves, _) = drawn(field, &PatternSettings::default().pattern(pattern).raster_angle(angle));
            assert_eq!(curves.len(), 1, "{case}");
            let segments: Vec<_> =
                curves[0].simplified(0.5).segments().map(|(a, b)| (a.xy(), b.xy())).collect();
            let parts = |(a, b): (Point2, Point2), (c, d): (Point2, Point2)| {
                (b - a).perp(&(c - a)) * (b - a).perp(&(d - a)) < 0.0
            };
            for (k, &one) in segments.iter().enumerate() {
                assert!(
                    segments[..k].iter().all(|&other| !(parts(one, other) && parts(other, one))),
                    "{case}: {one:?}"
                );
            }

            let toolpath = print(field, &curves, &PathSettings::default().layers(6).max_shear_stress(1e6));
            assert_eq!(warnings(&toolpath), [""; 0], "{case}");
            assert!(toolpath.moves()[1..].iter().all(|step| (250.0..=750.0).contains(&step.bead)), "{case}");
            let plate = 6.0 * 10.0 * field.mesh().area();
            assert!(
                (0.96..1.02).contains(&(toolpath.volume() / plate)),
                "{case}: {}",
                toolpath.volume() / plate
            );
            for step in &toolpath.moves()[1..] {
                let reach = step.bead / 20.0 - 3.0;
                for aside in [[reach, 0.0], [-reach, 0.0], [0.0, reach], [0.0, -reach]].map(Vector2::from) {
                    assert!(field.height(step.tip.xy() + aside).is_some(), "{case}: off at {}", step.tip);
                }
            }
        }
    }
}

#[test]
fn a_fillet_does_not_gnaw_at_a_neck() {
    // Two halves, joined by a neck that is too narrow for the fillets and too short to part them.
    let whole = sheet([1000.0; 2], 50, |_, _| 0.0);
    let field = HeightField::new(without(&whole, |p| p.x.abs() < 20.0 && p.y.abs() > 160.0)).unwrap();
    let (curves, _) = drawn(&field, &PatternSettings::default());
    let narrowest =
        curves[0].points().iter().filter(|p| p.x.abs() < 21.0).map(|p| p.y.abs()).fold(f64::MAX, f64::min);
    assert_near(narrowest, 135.0, 0.1);
}

#[test]
fn the_bead_keeps_within_the_limits_that_are_set() {
    let (field, pattern) = (incline(0.0), PatternSettings::default().pattern(Pattern::Spiral));
    let curves = drawn(&field, &pattern.narrowest_bead(80.0).widest_bead(110.0)).0;
    let toolpath = print(&field, &curves, &PathSettings::default().narrowest_bead(80.0).widest_bead(110.0));
    let beads = || toolpath.moves()[1..].iter().map(|step| step.bead);
    assert_near(beads().fold(f64::MAX, f64::min), 400.0, 1e-9);
    assert_near(beads().fold(0.0, f64::max), 550.0, 1e-9);
}

#[test]
fn a_pattern_that_was_drawn_for_another_bead_is_warned_of() {
    for pattern in [Pattern::Perimeter, Pattern::Spiral] {
        let curves = drawn(&incline(0.0), &PatternSettings::default().pattern(pattern).bead_width(100.0)).0;
        let [narrow, same] = [50.0, 100.0]
            .map(|width| print(&incline(0.0), &curves, &PathSettings::default().bead_width(width)));
        let finding = narrow.report().finding("bead-width-differs").unwrap();
        assert_eq!((finding.value, finding.limit), (Some(50.0), Some(100.0)));
        assert_eq!(narrow.report().finding("void").is_some(), pattern == Pattern::Spiral);
        assert_eq!(warnings(&same), [""; 0]);
    }
}

#[test]
fn a_panel_in_two_pieces_is_two_beads() {
    let field =
        HeightField::new(without(&sheet([900.0, 400.0], 18, |_, _| 0.0), |p| p.x.abs() < 50.0)).unwrap();
    for pattern in [Pattern::Spiral, Pattern::Raster, Pattern::Growth] {
        let curves = drawn(&field, &PatternSettings::default().pattern(pattern)).0;
        assert_eq!((curves.len(), warnings(&print(&field, &curves, &PathSettings::default()))), (2, vec![]));
    }
}

#[test]
fn a_fill_on_another_surface_is_an_error_and_a_foreign_label_means_nothing() {
    let curves = drawn(&incline(0.0), &PatternSettings::default().pattern(Pattern::Spiral)).0;
    let small = HeightField::new(sheet([400.0; 2], 2, |_, _| 0.0)).unwrap();
    let error = correct_path(&small, &curves, &PathSettings::default(), &Context::new()).unwrap_err();
    assert!(error.kind() == ErrorKind::Geometry && error.message().contains("drawn for"), "{error}");
    for label in ["{}", "[1]", "wall", r#"{"pattern": 7}"#] {
        let toolpath = print(&incline(0.0), &[circle(300.0).labelled(label)], &PathSettings::default());
        assert!(toolpath.report().figure("cast_volume").is_none(), "{label}");
    }
}
