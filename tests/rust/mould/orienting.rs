use dauber::Context;
use dauber::geometry::{Mesh, Point, Pose, Vector};
use dauber::mould::{BedSettings, Mould, Orient};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::shapes::*;

fn height(mould: &Mould) -> f64 {
    mould.field().mesh().bounds().size().z
}

fn steepest(mould: &Mould) -> f64 {
    let mesh = mould.field().mesh();
    (0..mesh.triangles().len())
        .map(|triangle| mesh.normal(triangle).z.acos().to_degrees())
        .fold(0.0, f64::max)
}

fn posed(mesh: &Mesh, turn: [f64; 3]) -> Mesh {
    let pose = Pose::new(Vector::new(4e6, -7e6, 300.0), turn.into());
    mesh.moved(|point| pose * point).unwrap()
}

/// The least extent over every direction that is square to two lines between vertices, which is
/// where it must lie if no triangle bars the way.
fn brute_least_height(mesh: &Mesh) -> f64 {
    let points = mesh.vertices();
    let lines: Vec<_> = (0..points.len()).flat_map(|a| (0..a).map(move |b| points[a] - points[b])).collect();
    let directions = (0..lines.len())
        .flat_map(|a| (0..a).map(move |b| (a, b)))
        .filter_map(|(a, b)| lines[a].cross(&lines[b]).try_normalize(1e-6));
    let extent = |up: Vector| {
        let along = points.iter().map(|point| point.coords.dot(&up));
        along.clone().fold(f64::MIN, f64::max) - along.fold(f64::MAX, f64::min)
    };
    directions.map(extent).fold(f64::MAX, f64::min)
}

#[test]
fn a_saddle_is_thinnest_between_two_edges_of_its_hull() {
    let saddle = sheet([800.0; 2], 8, |x, y| x * y / 1600.0);
    let mould = lay(&posed(&saddle, [0.4, -1.9, 0.7]), &BedSettings::default());
    assert_near(height(&mould), 200.0, 1e-4);
}

#[test]
fn a_tilted_plane_lies_flat() {
    let mould = lay(&posed(&sheet([800.0, 300.0], 5, |_, _| 0.0), [1.0, 0.3, 2.0]), &BedSettings::default());
    assert!(height(&mould) < 1e-4);
    assert_near(mould.field().mesh().bounds().size().x, 800.0, 1e-4);
}

#[test]
fn the_least_slope_halves_the_angle_between_two_faces() {
    // A long flat and a short 40° flap: least height lays it nearly flat, least slope at 20° each.
    let profile = [(-400.0, 0.0), (300.0, 0.0), (400.0, 100.0 * 40_f64.to_radians().tan())];
    let flap = Mesh::grid(3, 2, |i, j| Point::new(profile[i].0, 500.0 * j as f64, profile[i].1)).unwrap();
    let [low, gentle] =
        [Orient::Height, Orient::Slope].map(|orient| lay(&flap, &BedSettings::default().orient(orient)));
    assert_near(steepest(&gentle), 20.0, 1e-6);
    assert!(steepest(&low) > 33.0 && height(&low) < height(&gentle) - 100.0);
}

#[test]
fn a_deep_narrow_trough_is_not_laid_on_its_side() {
    let trough = sheet([100.0, 600.0], 10, |x, _| x * x / 8.0);
    let mould = lay(&trough, &BedSettings::default().pin_travel(1e5));
    assert!(steepest(&mould) < 90.0 && height(&mould) <= 312.5 && height(&mould) > 300.0);
    assert!(!mould.report().is_refused());
}

#[test]
fn flipping_turns_a_dome_into_a_bowl() {
    let dome = sheet([800.0; 2], 16, |x, y| -(x * x + y * y) / 4000.0);
    let middle = |flip| {
        let mould = lay(&dome, &BedSettings::default().flip(flip));
        (mould.pose() * Point::origin()).z - mould.field().mesh().bounds().min.z
    };
    assert_near(middle(false), 80.0, 1e-4);
    assert_near(middle(true), 0.0, 1e-4);
}

#[test]
fn a_strip_longer_than_the_bed_is_laid_along_its_diagonal() {
    let mould = lay(&sheet([1250.0, 150.0], 4, |_, _| 0.0), &BedSettings::default());
    let bounds = mould.field().mesh().bounds();
    assert!(!mould.report().is_refused());
    assert_near(bounds.size().x, 1400.0 * 0.5_f64.sqrt(), 1e-6);
    assert_near(bounds.centre().y, 500.0, 1e-6);
}

#[test]
fn a_panel_that_does_not_fit_is_refused_with_what_is_missing() {
    let mould = lay(&sheet([1100.0, 900.0], 4, |_, _| 0.0), &BedSettings::default());
    let finding = mould.report().refusal().unwrap();
    assert_eq!(finding.code, "bed-size");
    assert!(finding.message.contains("100 mm are missing"), "{}", finding.message);
}

#[test]
fn with_no_orienting_the_panel_is_only_moved() {
    let mould = lay(&sheet([300.0, 800.0], 4, |x, _| 0.2 * x), &BedSettings::default().orient(Orient::None));
    assert_eq!(mould.pose().rotation.angle(), 0.0);
}

#[test]
fn an_overhang_is_refused_with_its_places() {
    let arc = |i: usize| (i as f64 * 15.0 - 120.0).to_radians().sin_cos();
    let tunnel =
        Mesh::grid(17, 2, |i, j| Point::new(200.0 * arc(i).0, 500.0 * j as f64, 200.0 * arc(i).1)).unwrap();
    let mould = lay(&tunnel, &BedSettings::default());
    let finding = mould.report().finding("overhang").unwrap();
    assert_eq!(finding.count, 8);
    assert!(finding.locations.iter().all(|place| (mould.pose().inverse() * place).z < 0.0));
}

#[test]
fn a_closed_solid_is_printed_on_the_faces_seen_from_above() {
    let corners = [[0.0, 0.0, 0.0], [500.0, 0.0, 0.0], [0.0, 500.0, 0.0], [0.0, 0.0, 500.0]].map(Point::from);
    let solid = Mesh::new(corners.into(), vec![[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]]).unwrap();
    let (top, bottom) = (500.0 * 500.0 * 3_f64.sqrt() / 2.0, 500.0 * 500.0 / 2.0);
    for (flip, area) in [(false, top), (true, bottom)] {
        let mould = lay(&solid, &BedSettings::default().flip(flip));
        assert_near(mould.field().mesh().area(), area, 1e-6);
        assert!(mould.report().finding("solid-faces").is_some() && !mould.report().is_refused());
        // The outside of the solid is up.
        assert!((mould.pose() * Point::new(100.0, 100.0, 100.0)).z < mould.field().mesh().bounds().min.z);
    }
}

#[test]
fn a_drawing_is_projected_before_the_panel_is_tilted() {
    let mould = lay(&sheet([800.0; 2], 4, |x, _| 500.0 + 0.5 * x), &BedSettings::default());
    let carried = mould.carry(&[circle(200.0)], &Context::new()).unwrap();
    assert!(carried[0].is_closed());
    for point in carried[0].points() {
        let drawn = mould.pose().inverse() * point;
        assert_near(drawn.xy().coords.norm(), 200.0, 0.01);
        assert_near(drawn.z, 500.0 + 0.5 * drawn.x, 1e-6);
    }
}

proptest! {
    #![proptest_config(Config { cases: 48, rng_seed: RngSeed::Fixed(11), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_height_is_the_least_and_the_pins_the_same_from_any_pose(
        heights in prop::collection::vec(-40.0..40.0_f64, 16),
        turn in [-3.0..3.0_f64, -3.0..3.0, -3.0..3.0],
    ) {
        let mesh = Mesh::grid(4, 4, |i, j| Point::new(250.0 * i as f64, 200.0 * j as f64, heights[4 * j + i])).unwrap();
        let [plain, turned] = [&mesh, &posed(&mesh, turn)].map(|mesh| lay(mesh, &BedSettings::default()));
        prop_assert!((height(&turned) - brute_least_height(&mesh)).abs() < 1e-4);
        for (a, b) in plain.field().mesh().vertices().iter().zip(turned.field().mesh().vertices()) {
            prop_assert!((a - b).norm() < 0.01, "{a} and {b}");
        }
        for (a, b) in plain.pins().tips().iter().zip(turned.pins().tips()) {
            prop_assert!((a - b).norm() < 0.01, "{a} and {b}");
        }
    }
}
