use dauber::geometry::Point;
use dauber::mould::{BedSettings, Orient, PinHeights};

use crate::shapes::*;

fn as_it_stands() -> BedSettings {
    BedSettings::default().orient(Orient::None).pin_heights(PinHeights::Touching)
}

#[test]
fn the_papers_bed_has_five_pins_a_side() {
    let mould = lay(&sheet([900.0; 2], 2, |_, _| 0.0), &BedSettings::default());
    assert_eq!((mould.pins().columns(), mould.pins().tips().len()), (5, 25));
    assert!(mould.pins().csv().starts_with("x,y,height\n60,60,0\n280,60,0\n"));
    assert!(mould.pins().table().ends_with("       60      0.0      0.0      0.0      0.0      0.0\n"));
}

#[test]
fn under_and_beside_a_plane_the_pins_allow_for_their_tips_and_the_sheet() {
    let settings = as_it_stands().pin_radius(15.0).sheet_thickness(5.0).pin_pitch(100.0);
    let mould = lay(&sheet([400.0, 300.0], 3, |x, y| 0.2 * x + 0.1 * y), &settings);
    for tip in mould.pins().tips() {
        let tip = mould.pose().inverse() * tip;
        assert_near(tip.z, 0.2 * tip.x + 0.1 * tip.y - 20.0 * 1.05_f64.sqrt() + 15.0, 1e-4);
    }
    assert_near(mould.pins().tips()[0].z, 0.0, 1e-9);
}

#[test]
fn under_a_sphere_the_tips_lie_on_a_smaller_one() {
    let cap = sheet([1000.0; 2], 200, |x, y| (1500_f64.powi(2) - x * x - y * y).sqrt());
    let mould = lay(&cap, &as_it_stands().pin_radius(30.0).sheet_thickness(10.0));
    for tip in mould.pins().tips() {
        let middle = mould.pose().inverse() * Point::new(tip.x, tip.y, tip.z - 30.0);
        assert_near(middle.coords.norm(), 1460.0, 0.01);
    }
}

#[test]
fn pins_beyond_the_edge_carry_on_its_height_and_slope() {
    let height = |x: f64, y: f64| (x * x - 0.5 * y * y) / 3000.0;
    let mould = lay(&sheet([600.0; 2], 120, height), &as_it_stands().pin_pitch(20.0));
    let row: Vec<_> = mould
        .pins()
        .tips()
        .chunks(51)
        .nth(25)
        .unwrap()
        .iter()
        .map(|tip| mould.pose().inverse() * tip)
        .collect();
    // The panel's own second difference is 0.27; a crease or a step at its edge would be far more.
    assert!(row.windows(3).all(|pins| (pins[0].z - 2.0 * pins[1].z + pins[2].z).abs() < 0.6), "{row:?}");
    assert_near(row[41].z, height(320.0, 0.0), 0.5);
}

#[test]
fn too_little_travel_is_refused_with_what_is_missing() {
    let mould = lay(&sheet([880.0; 2], 2, |x, _| 0.25 * x), &as_it_stands().pin_travel(200.0));
    let finding = mould.report().refusal().unwrap();
    assert!(finding.message.contains("20 mm are missing"), "{}", finding.message);
    assert!(finding.count == 5 && finding.locations.iter().all(|place| place.x == 940.0));
}

#[test]
fn far_pins_stop_at_the_end_of_their_travel() {
    let mould = lay(&sheet([200.0; 2], 2, |x, _| 0.25 * x), &as_it_stands().pin_travel(120.0));
    assert!(!mould.report().is_refused() && mould.report().finding("pins-held").is_some());
    assert!(mould.pins().tips().iter().all(|tip| (0.0..=120.0 + 1e-9).contains(&tip.z)));
}
