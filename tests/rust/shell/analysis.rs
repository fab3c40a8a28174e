use dauber::geometry::{Mesh, Point, Vector};
use dauber::structure::plate::{PointLoad, Section, ShellAnalysis, Support, analyse_shell};
use dauber::{Context, Result};

use crate::shapes::sheet;

const SIDE: f64 = 1000.0;
const THICKNESS: f64 = 10.0;
const RIGIDITY: f64 = 30000.0 * THICKNESS * THICKNESS * THICKNESS / (12.0 * (1.0 - 0.3 * 0.3));
const MIDDLE: usize = 25 * 25 / 2;

fn simply_supported(pressure: f64, loads: &[PointLoad]) -> ShellAnalysis {
    let plate = sheet(SIDE, 24, |_, _| 0.0);
    let rim: Vec<_> =
        plate.boundary_loops()[0].iter().map(|&vertex| Support::pinned(vertex as usize)).collect();
    on(&plate, &rim, pressure, loads).unwrap()
}

fn on(mesh: &Mesh, supports: &[Support], pressure: f64, loads: &[PointLoad]) -> Result<ShellAnalysis> {
    let section = Section::new(THICKNESS, 30000.0, 0.3).unwrap();
    analyse_shell(mesh, &section, supports, -Vector::z() * pressure / THICKNESS, loads, &Context::new())
}

fn assert_within(share: f64, found: f64, expected: f64) {
    assert!((found / expected - 1.0).abs() <= share, "{found} is not within {share} of {expected}");
}

#[test]
fn the_scordelis_lo_roof_sags_by_0_3024() {
    let cells = 32;
    let roof = Mesh::grid(cells + 1, cells + 1, |i, j| {
        let (sine, cosine) = (80.0 * i as f64 / cells as f64 - 40.0).to_radians().sin_cos();
        Point::new(25.0 * sine, 50.0 * j as f64 / cells as f64, 25.0 * cosine)
    });
    let ends = (0..=cells).flat_map(|i| [i, cells * (cells + 1) + i]);
    let mut supports: Vec<_> =
        ends.map(|vertex| Support::new(vertex, [true, false, true, false, false, false])).collect();
    supports.push(Support::pinned(cells / 2));
    let section = Section::new(0.25, 4.32e8, 0.0).unwrap();
    let analysis =
        analyse_shell(&roof.unwrap(), &section, &supports, -Vector::z() * 360.0, &[], &Context::new());
    assert_within(0.02, -analysis.unwrap().displacements()[cells / 2 * (cells + 1)].z, 0.3024);
}

#[test]
fn a_simply_supported_plate_follows_naviers_series() {
    let pressure = 0.001;
    let analysis = simply_supported(pressure, &[]);
    assert_within(0.02, -analysis.displacements()[MIDDLE].z, 0.004062 * pressure * SIDE.powi(4) / RIGIDITY);
    let stress = 6.0 * 0.04789 * pressure * (SIDE / THICKNESS).powi(2);
    let [upper, lower] = analysis.stresses(Point::origin());
    assert_within(0.02, lower[(0, 0)], stress);
    assert_within(0.02, upper[(1, 1)], -stress);
}

#[test]
fn a_point_load_follows_naviers_series() {
    let analysis = simply_supported(0.0, &[PointLoad::new(Point::new(0.0, 0.0, 50.0), -Vector::z() * 100.0)]);
    assert_within(0.02, -analysis.displacements()[MIDDLE].z, 0.01160 * 100.0 * SIDE * SIDE / RIGIDITY);
}

#[test]
fn a_coarse_wall_bends_in_its_plane_as_a_beam() {
    let wall = Mesh::grid(21, 3, |i, j| Point::new(100.0 * i as f64, 0.0, 50.0 * j as f64)).unwrap();
    let clamp = [0, 21, 42].map(|vertex| Support::new(vertex, [true; 6]));
    let analysis =
        on(&wall, &clamp, 0.0, &[PointLoad::new(Point::new(2000.0, 0.0, 50.0), -Vector::z() * 10.0)]);
    let inertia = THICKNESS * 100.0_f64.powi(3) / 12.0;
    assert_within(
        0.02,
        -analysis.unwrap().displacements()[41].z,
        10.0 * 2000.0_f64.powi(3) / (3.0 * 30000.0 * inertia),
    );
}

#[test]
fn a_shell_that_is_not_held_is_refused() {
    let plate = sheet(SIDE, 4, |_, _| 0.0);
    let refusal = |held: &[usize]| {
        let supports: Vec<_> = held.iter().map(|&vertex| Support::pinned(vertex)).collect();
        on(&plate, &supports, 1.0, &[]).unwrap_err().to_string()
    };
    assert!(refusal(&[]).contains("no supports"));
    assert!(refusal(&[0, 2, 4]).contains("can slide or tip"));
    assert!(refusal(&[99]).contains("vertex 99"));
}
