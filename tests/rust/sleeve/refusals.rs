//! Impossible settings, each refused with its name and the range that is allowed.

use dauber::geometry::{Mesh, Point};
use dauber::sleeve::DuctSettings;
use dauber::{Error, ErrorKind};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::shapes::{ring, swept};
use crate::{assert_within, ducted, on, plain, ring_volume, sliced, wall};

#[track_caller]
fn assert_refused(error: Error, start: &str) {
    assert_eq!(error.kind(), ErrorKind::Setting);
    assert!(error.message().starts_with(start), "{error}");
}

#[test]
fn impossible_beads_and_skins_are_refused() {
    for (settings, start) in [
        (on(79.0).bead_width(0.15), "bead_width is 0.15, but must be from 0.2 to 79 mm"),
        (on(2.0).bead_width(3.0), "bead_width is 3, but must be from 0.2 to 2 mm"),
        (on(79.0).overlap(Some(0.3)), "overlap is 0.3, but must be from 0 to 0.2 mm"),
        (on(79.0).bottom_thickness(Some(2.5)), "bottom_thickness is 2.5, but must be from 0 to 2 mm"),
        (
            on(79.0).bottom_thickness(Some(1.2)).top_thickness(Some(1.0)),
            "top_thickness is 1, but must be from 0 to 0.8 mm",
        ),
        (on(79.0).layer_height(3.0).bead_width(5.0), "thickness is 2, but must be from 3 to 1000 mm"),
        (on(79.0).bead_width(30.0), "length is 20, but must be from 30 to 10000 mm"),
        (on(79.0).infill(120.0), "infill is 120, but must be a number from 0 to 100 %"),
        (on(79.0).infill_width(Some(0.2)), "infill_width is 0.2, but must be from 0.4 to 1000 mm"),
        (
            on(79.0).infill_width(Some(2.0)).infill_spacing(Some(1.0)),
            "infill_spacing is 1, but must be from 2 to",
        ),
        (on(79.0).skin_angles(vec![]), "skin_angles is empty, but must hold angles from -180 to 180"),
    ] {
        assert_refused(plain(&wall(20.0, 2.0), &settings).unwrap_err(), start);
    }
}

#[test]
fn ducts_that_break_out_are_refused() {
    let ducts = || DuctSettings::default().ducts(2);
    for (ducts, start) in [
        (ducts().duct_height(Some(2.0)), "duct_height is 2, but must be from 0.4 to 1.4 mm"),
        (ducts().outlet_rings(vec![10.0, 29.0]), "outlet_rings is 29, but must be from 3.786 to 26.214 mm"),
        (ducts().inlet_ring(Some(1.0)), "inlet_ring is 1, but must be from 3.786 to 26.214 mm"),
        (ducts().duct_width(28.0), "duct_width is 28, but must be from 0.4 to 26.429 mm"),
        (ducts().ducts(50), "duct_width is 4, but must be from 0.4 to 3.278 mm"),
        (ducts().outlet_diameter(5.0), "outlet_diameter is 5, but must be from 0.4 to 4 mm"),
        (ducts().outlets(200), "no outlet_diameter of 0.4 mm or more leaves room"),
    ] {
        assert_refused(ducted(&wall(30.0, 3.0), &ducts, &on(79.0)).unwrap_err(), start);
    }
    for (thickness, settings, start) in [
        (1.0, on(79.0), "thickness must be from 2 to 1000 mm"),
        (3.0, on(79.0).top_thickness(Some(0.0)), "top_thickness is 0, but must be from 0.2 to 1.8 mm"),
        (3.0, on(79.0).perimeters(0), "perimeters is 0, but must be from 1 to 20"),
    ] {
        assert_refused(ducted(&wall(30.0, thickness), &ducts(), &settings).unwrap_err(), start);
    }
}

#[test]
fn a_solid_that_cuts_into_the_mandrel_is_refused_but_a_faceted_bore_is_not() {
    let solid = ring([10.0, 13.0], [0.0, 5.0], 24);
    assert_refused(sliced(&solid, &on(20.4)).unwrap_err(), "diameter is 20.4, but must be from 1 to 20 mm");
    let faceted = sliced(&solid, &on(20.0)).unwrap();
    assert!(!faceted.report().is_refused());
    let across_flats = faceted.report().finding("coarse-bore").unwrap().value.unwrap();
    assert_within(1e-9, across_flats, 20.0 * 7.5_f64.to_radians().cos());
    let square_bore = ring([10.0, 20.0], [0.0, 5.0], 4);
    assert_refused(
        sliced(&square_bore, &on(20.0)).unwrap_err(),
        "diameter is 20, but must be from 1 to 14.431 mm",
    );
}

#[test]
fn a_solid_with_no_bore_or_with_a_rim_is_refused() {
    let bar = swept(24, |_| vec![(10.0, 0.0), (10.0, 5.0), (0.0, 5.0), (0.0, 0.0)])
        .moved(|at| at - Point::new(0.0, 2.0, 0.0).coords)
        .unwrap();
    assert!(sliced(&bar, &on(8.0)).unwrap_err().message().contains("it has no bore"));
    let sheet = Mesh::grid(30, 30, |column, row| Point::new(column as f64, row as f64, 50.0)).unwrap();
    assert_eq!(sliced(&sheet, &on(79.0)).unwrap_err().kind(), ErrorKind::Geometry);
}

#[test]
fn a_job_that_is_too_large_is_refused_before_it_is_made() {
    for (wall, settings) in [
        (wall(100.0, 1000.0), on(79.0).layer_height(0.01)),
        (wall(10000.0, 100.0), on(5000.0)),
        (wall(10000.0, 2.0), on(79.0).layer_height(0.01).bead_width(0.05)),
    ] {
        assert_eq!(plain(&wall, &settings).unwrap_err().kind(), ErrorKind::TooLarge);
    }
}

proptest! {
    #![proptest_config(Config { cases: 150, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_solid_sleeve_that_is_allowed_has_its_volume(
        diameter in 6.0..60.0,
        (height, flatness) in (0.05..1.5_f64, 1.0..4.0),
        (beads, layers) in (1.0..30.0, 1.0..4.0),
        (angle, perimeters, helix) in (-180.0..180.0, 0..5_u32, any::<bool>()),
    ) {
        let settings = on(diameter).layer_height(height).bead_width(height * flatness).infill(100.0);
        let (length, thickness) = (beads * height * flatness, layers * height);
        let settings = settings.skin_angles(vec![angle]).perimeters(perimeters).helix(helix);
        let path = plain(&wall(length, thickness), &settings).unwrap();
        assert_within(0.02, path.volume(), ring_volume(diameter, length, thickness));
    }
}
