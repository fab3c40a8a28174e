use dauber::geometry::{HeightField, Mesh, Point, Point2, Polyline};
use dauber::pattern::growth::{GrowthSettings, grow};
use dauber::{Context, ErrorKind, Report};

use crate::shapes::*;

const BEAD: f64 = 50.0;

fn grown(surface: &HeightField, inside: &HeightField, radius: f64, seed: u32) -> (Polyline, Report) {
    let settings = GrowthSettings::default().seed(seed);
    let (mut curves, report) =
        grow(surface, inside.outline(), BEAD, radius, &settings, &Context::new()).unwrap();
    assert_eq!(curves.len(), 1);
    let curve = curves.remove(0);
    assert!(curve.is_closed());
    assert!(curve.plan().iter().all(|&place| inside.outline().contains(place)));
    assert!(least_gap(&curve) >= BEAD, "{}", least_gap(&curve));
    (curve, report)
}

/// The least distance between parts of the line that are over two beads apart along it.
fn least_gap(curve: &Polyline) -> f64 {
    let (segments, step): (Vec<_>, _) =
        (curve.segments().collect(), curve.length() / curve.points().len() as f64);
    let skipped = (2.2 * BEAD / step) as usize + 1;
    let from = |index: usize| {
        let far = (skipped..segments.len() - skipped).map(|ahead| segments[(index + ahead) % segments.len()]);
        far.map(|segment| distance_to_segment(segments[index].0, segment)).fold(f64::INFINITY, f64::min)
    };
    (0..segments.len()).map(from).fold(f64::INFINITY, f64::min)
}

/// The share of the surface's triangles, by area, whose middles are under the bead.
fn covered(panel: &Mesh, curve: &Polyline) -> f64 {
    let curve = curve.simplified(0.02);
    let under = panel
        .faces()
        .filter(|[a, b, c]| distance_to_curve(a + ((b - a) + (c - a)) / 3.0, &curve) <= BEAD / 2.0);
    under.map(|[a, b, c]| (b - a).cross(&(c - a)).norm() / 2.0).sum::<f64>() / panel.area()
}

#[test]
fn with_no_turning_limit_the_line_covers_nine_tenths_of_a_curved_panel() {
    let dome = |x: f64, y: f64| -(x * x + y * y) / 3000.0;
    for seed in 1..=2 {
        let (curve, report) = grown(&field(900.0, dome), &field(850.0, dome), 0.0, seed);
        let measured = covered(&sheet(900.0, 67, dome), &curve);
        assert!(measured >= 0.9, "{measured}");
        assert!((report.figure("coverage").unwrap() - 100.0 * measured).abs() < 1.5);
    }
}

#[test]
fn the_line_fills_a_ring_with_a_hole() {
    let annulus = |inner: f64, outer: f64| {
        let mesh = Mesh::grid(2, 91, |i, j| {
            let (sine, cosine) = (j as f64 * 3.9).to_radians().sin_cos();
            Point::new(cosine, sine, 0.0) * [inner, outer][i]
        });
        HeightField::new(mesh.unwrap()).unwrap()
    };
    let (_, report) = grown(&annulus(100.0, 600.0), &annulus(125.0, 575.0), 0.0, 1);
    assert!(report.figure("coverage").unwrap() >= 90.0);
}

#[test]
fn a_turning_limit_is_kept_and_the_coverage_told() {
    for (side, radius) in [(600.0, 80.0), (900.0, 150.0)] {
        let (curve, report) = grown(&field(side, |_, _| 0.0), &field(side - BEAD, |_, _| 0.0), radius, 1);
        assert!(least_radius(&curve) >= radius);
        assert!(
            curve.length() > 2.0 * 4.0 * (side - BEAD),
            "twice the outline at least, not {}",
            curve.length()
        );
        assert_eq!(report.finding("growth-coverage").is_some(), report.figure("coverage").unwrap() < 90.0);
    }
}

#[test]
fn the_seed_decides_the_folds() {
    let flat = field(400.0, |_, _| 0.0);
    let [first, again, other] = [7, 7, 8].map(|seed| grown(&flat, &flat, 0.0, seed).0);
    assert_eq!(first, again);
    assert_ne!(first, other);
    assert!(first.plan().iter().all(|place| (place - Point2::origin()).amax() <= 200.0));
}

#[test]
fn what_cannot_be_grown_is_refused() {
    let flat = field(280.0, |_, _| 0.0);
    let attempt =
        |spacing, radius| grow(&flat, flat.outline(), spacing, radius, &Default::default(), &Context::new());
    assert!(attempt(BEAD, 150.0).unwrap_err().message().contains("lower the turning radius"));
    assert_eq!(attempt(0.001, 0.0).unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(attempt(f64::NAN, 0.0).unwrap_err().kind(), ErrorKind::Setting);
}
