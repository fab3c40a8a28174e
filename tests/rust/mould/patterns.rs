use std::f64::consts::TAU;

use dauber::geometry::{HeightField, Point2, Polyline};
use dauber::pattern::{Pattern, PatternSettings, draw};
use dauber::toolpath::PathSettings;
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

/// Places every 10 mm along the curves, each with its curve and its distance along it.
fn samples(curves: &[Polyline]) -> Vec<(Point2, usize, f64)> {
    let mut samples = Vec::new();
    for (number, curve) in curves.iter().enumerate() {
        let (mut along, mut next) = (0.0, 0.0);
        for (a, b) in curve.segments() {
            let length = (b - a).xy().norm();
            while next < along + length {
                samples.push(((a + (b - a) * (next - along) / length).xy(), number, next));
                next += 10.0;
            }
            along += length;
        }
    }
    samples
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
fn fillings_cover_the_panel_stay_on_it_and_never_run_over_themselves() {
    for (number, field) in panels().iter().enumerate() {
        for (pattern, angle) in [(Pattern::Spiral, 0.0), (Pattern::Raster, 0.0), (Pattern::Raster, 37.0)] {
            let case = format!("{pattern:?} at {angle} on panel {number}");
            let (curves, _) = drawn(field, &PatternSettings::default().pattern(pattern).raster_angle(angle));
            let covered = 50.0 * curves.iter().map(Polyline::length).sum::<f64>() / field.mesh().area();
            assert!(
                (0.88..1.02).contains(&covered) && curves.len() <= 6,
                "{case}: {covered} by {}",
                curves.len()
            );
            let samples = samples(&curves);
            for (k, &(place, curve, along)) in samples.iter().enumerate() {
                for step in [[24.9, 0.0], [-24.9, 0.0], [0.0, 24.9], [0.0, -24.9]] {
                    assert!(
                        field.height(place + dauber::geometry::Vector2::from(step)).is_some(),
                        "{case}: off at {place}"
                    );
                }
                let apart = |other: &&(Point2, usize, f64)| {
                    let behind = along - other.2;
                    other.1 != curve
                        || (behind > 100.0
                            && !(curves[curve].is_closed() && curves[curve].length() - behind < 120.0))
                };
                let close = samples[..k]
                    .iter()
                    .filter(|other| (other.0 - place).norm_squared() < 35.0 * 35.0)
                    .find(apart);
                assert!(close.is_none(), "{case}: too close at {place}");
            }
            let toolpath = print(field, &curves, &PathSettings::default().layers(6));
            assert!(!toolpath.report().is_refused(), "{case}: {:?}", toolpath.report().refusal());
        }
    }
}
