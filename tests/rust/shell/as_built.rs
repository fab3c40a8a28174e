use dauber::Context;
use dauber::geometry::{Point, Point2, Pose, Vector};
use dauber::mould::{BedSettings, Mould, PinHeights};
use dauber::shell::{Alignment, AsBuilt, SheetSettings, align_scan, compare_scan, predict_sheet};

use crate::shapes::*;

fn wavy(x: f64, y: f64) -> f64 {
    40.0 * (x / 170.0 + 0.3).sin() * (y / 210.0 + 0.8).cos() + x * x / 9000.0
}

fn predicted(mould: &Mould, settings: SheetSettings) -> AsBuilt {
    predict_sheet(mould, &settings, &Context::new()).unwrap()
}

fn figure(built: &AsBuilt, name: &str) -> f64 {
    built.report().figure(name).unwrap()
}

/// Points with 0.5 mm of noise on a surface over a square, and every twentieth far off it.
fn scan(corner: Point2, side: f64, height: impl Fn(Point2) -> f64) -> Vec<Point> {
    let mut random = fastrand::Rng::with_seed(3);
    let point = |index: usize| {
        let place = corner + nalgebra::Vector2::new(random.f64(), random.f64()) * side;
        let noise = Vector::from_fn(|_, _| (0..12).map(|_| random.f64()).sum::<f64>() - 6.0) * 0.5;
        let stray = if index.is_multiple_of(20) { 100.0 * random.f64() } else { 0.0 };
        Point::new(place.x, place.y, height(place) + stray) + noise
    };
    (0..40_000).map(point).collect()
}

#[test]
fn a_tilted_plane_is_predicted_exactly_whatever_the_tips_and_the_sheet() {
    let bed = BedSettings::default().pin_radius(15.0).sheet_thickness(8.0);
    let built = predicted(&mould(900.0, &bed, |x, y| 0.2 * x + 0.1 * y), SheetSettings::default());
    assert!(figure(&built, "deviation_max") < 1e-3, "{}", figure(&built, "deviation_max"));
}

#[test]
fn a_loaded_sheet_sags_between_pins_as_timoshenkos_flat_slab() {
    // His slab is endless. On eight pins a side, the free edges take 3.5% off the sag in the middle.
    let bed = BedSettings::default().bed_length(2200.0).bed_width(2200.0).pin_pitch(200.0);
    let design = mould(1000.0, &bed, |_, _| 0.0);
    let built = predicted(&design, SheetSettings::default().sheet_load(680.0).sheet_rigidity(10000.0));
    let middle = Point2::new(1100.0, 1100.0);
    let sag = design.field().height(middle).unwrap() - built.mould().field().height(middle).unwrap();
    let expected = 0.00581 * 680e-6 * 200.0_f64.powi(4) / 10000.0;
    assert!((sag / expected - 1.0).abs() < 0.01, "{sag} against {expected}");
}

#[test]
fn optimised_pins_bring_the_sheet_closer_within_their_travel() {
    let bed = BedSettings::default().pin_heights(PinHeights::Touching);
    let design = mould(900.0, &bed, wavy);
    let [plain, best] =
        [false, true].map(|on| predicted(&design, SheetSettings::default().optimise_pins(on)));
    assert!(figure(&best, "deviation_rms") < 0.8 * figure(&plain, "deviation_rms"));
    assert_eq!(figure(&best, "deviation_rms_before"), figure(&plain, "deviation_rms"));
    for tip in best.mould().pins().tips() {
        assert!((-1e-9..=bed.pin_travel).contains(&tip.z));
        assert!(best.mould().field().height(tip.xy()).is_none_or(|height| (height - tip.z).abs() < 1e-6));
    }
    assert!(plain.report().finding("deviation").is_some_and(|finding| !finding.locations.is_empty()));
}

#[test]
fn a_known_offset_is_recovered_within_a_tenth_under_noise_outliers_and_partial_overlap() {
    let design = sheet(900.0, 120, wavy);
    let seen = scan(Point2::new(-300.0, -350.0), 900.0, |place| wavy(place.x, place.y));
    let near = Pose::new(Vector::new(12.0, -7.0, 4.0), Vector::new(0.01, -0.02, 0.03));
    let far = Pose::new(Vector::new(5e8, -3e9, 800.0), Vector::new(2.0, -1.0, 0.7));
    for (offset, alignment) in [(near, Alignment::Refine), (far, Alignment::Search)] {
        let moved: Vec<_> = seen.iter().map(|point| offset * point).collect();
        let found = align_scan(&design, &moved, alignment, &Context::new()).unwrap();
        let misses =
            design.vertices().iter().map(|vertex| (found.pose() * (offset * vertex) - vertex).norm());
        let worst = misses.fold(0.0, f64::max);
        assert!(worst < 0.1, "{alignment:?}: {worst} mm");
        assert!(
            (found.report().figure("scan_overlap").unwrap() - 100.0 * 750.0 * 800.0 / 810_000.0).abs() < 2.0
        );
    }
}

#[test]
fn a_scan_that_can_slide_says_so() {
    let seen = scan(Point2::new(-400.0, -400.0), 800.0, |place| place.x * place.x / 3000.0 + 3.0);
    let found =
        align_scan(&sheet(900.0, 60, |x, _| x * x / 3000.0), &seen, Alignment::Search, &Context::new())
            .unwrap();
    assert!(found.report().finding("alignment-loose").is_some());
    let shift = found.pose().translation.vector;
    assert!(
        shift.y.abs() < 0.1 && (shift.z + 3.0).abs() < 0.1,
        "it stays where it was along the barrel: {shift}"
    );
}

#[test]
fn a_scan_tells_which_pin_is_wrong_and_gives_the_real_surface() {
    // Only the middle pin is high, which a sheet on a design with a pimple at that pin shows.
    let bed = BedSettings::default().pin_heights(PinHeights::Touching);
    let slope = |x: f64, _: f64| 0.1 * x;
    let design = mould(900.0, &bed, slope);
    let pimpled = mould(900.0, &bed, |x, y| slope(x, y) + if x == 0.0 && y == 0.0 { 4.0 } else { 0.0 });
    let real = predicted(&pimpled, SheetSettings::default());
    let real = real.mould().field();
    let seen = scan(Point2::new(55.0, 55.0), 890.0, |place| real.height(place).unwrap());

    let context = Context::new();
    let aligned = align_scan(design.field().mesh(), &seen, Alignment::None, &context).unwrap();
    let built = compare_scan(&design, &aligned, &SheetSettings::default(), &context).unwrap();
    for (pin, rise) in built.pin_moves().iter().enumerate() {
        assert!((rise - if pin == 12 { -4.0 } else { 0.0 }).abs() < 0.1, "pin {pin} moves {rise}");
    }
    let named: Vec<_> =
        built.report().findings().iter().filter(|finding| finding.code == "move-pin").collect();
    assert!(named.len() == 1 && named[0].message.starts_with("lower the pin at x = 500, y = 500 by "));
    let miss = |place: &Point| {
        (built.mould().field().height(place.xy()).unwrap() - real.height(place.xy()).unwrap()).abs()
    };
    assert!(built.places().iter().map(miss).fold(0.0, f64::max) < 0.3);
    assert!(built.report().finding("scan-partial").is_none());

    let half: Vec<_> = seen.into_iter().filter(|point| point.x < 500.0).collect();
    let aligned = align_scan(design.field().mesh(), &half, Alignment::None, &context).unwrap();
    let built = compare_scan(&design, &aligned, &SheetSettings::default(), &context).unwrap();
    assert!(built.report().finding("scan-partial").unwrap().locations.iter().all(|place| place.x > 500.0));
}

#[test]
fn a_scan_that_cannot_be_used_is_refused() {
    let design = sheet(900.0, 4, wavy);
    let refusal =
        |scan: &[Point]| align_scan(&design, scan, Alignment::None, &Context::new()).unwrap_err().to_string();
    assert!(refusal(&[]).contains("0 points"));
    assert!(refusal(&[Point::new(0.0, f64::NAN, 0.0); 40]).contains("scan point 0"));
    let row = |step: f64| (0..40).map(|k| Point::new(9000.0, step * f64::from(k), 0.0)).collect::<Vec<_>>();
    assert!(refusal(&row(20.0)).contains("over the design"));
    assert!(refusal(&row(0.02)).contains("scan_units"));
    assert!(align_scan(&design, &[Point::origin(); 40], Alignment::Search, &Context::new()).is_err());
}
