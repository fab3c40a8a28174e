//! Mending meshes, and leaving alone what needs no mending.

use dauber::Report;
use dauber::geometry::{Mesh, Point, Pose, Vector};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::samples::*;

fn repair(mesh: &Mesh) -> dauber::Result<(Mesh, dauber::Report)> {
    dauber::geometry::repair::repair(mesh, &dauber::Context::new())
}

fn edited(mesh: &Mesh, edit: impl FnOnce(&mut Vec<[u32; 3]>)) -> Mesh {
    let mut triangles = mesh.triangles().to_vec();
    edit(&mut triangles);
    Mesh::new(mesh.vertices().to_vec(), triangles).unwrap()
}

fn inverted(mesh: &Mesh) -> Mesh {
    edited(mesh, |triangles| triangles.iter_mut().for_each(|corners| corners.swap(1, 2)))
}

/// Every triangle with vertices of its own, each off by up to `noise`.
fn unwelded(mesh: &Mesh, noise: f64) -> Mesh {
    let shaken = mesh.faces().flatten().zip(0..).map(|(p, k)| p + Vector::repeat(noise * f64::from(k).sin()));
    let triangles = (0..mesh.triangles().len() as u32).map(|k| [3 * k, 3 * k + 1, 3 * k + 2]);
    Mesh::new(shaken.collect(), triangles.collect()).unwrap()
}

fn ball() -> Mesh {
    repair(&zone(-90.0, 90.0)).unwrap().0
}

fn vase() -> Mesh {
    turned(&[(40.0, 0.0), (60.0, 50.0), (30.0, 120.0), (35.0, 150.0)], 24)
}

fn counts(report: &Report) -> Vec<(&str, usize)> {
    report.findings().iter().map(|finding| (&*finding.code, finding.count)).collect()
}

#[test]
fn clean_meshes_come_back_untouched_with_their_openings_cavities_and_parts() {
    let block = cube([0.0; 3], 30.0);
    let clean = [
        ("a cube", block.clone()),
        ("an open box", edited(&block, |triangles| triangles.truncate(10))),
        ("one triangle", edited(&block, |triangles| triangles.truncate(1))),
        ("a vase", vase()),
        ("a long thin pipe", turned(&[(1.0, 0.0), (1.0, 3000.0)], 6)),
        ("a dome with a small oculus", zone(0.0, 88.0)),
        ("a dome that faces down", inverted(&zone(0.0, 80.0))),
        ("a hollow cube", joined(&[block.clone(), inverted(&cube([10.0; 3], 10.0))])),
        ("cubes that touch", joined(&[block.clone(), cube([30.0, 0.0, 0.0], 30.0)])),
        ("cubes that overlap", joined(&[block.clone(), cube([25.0, 5.0, 5.0], 10.0)])),
        ("a speck beside a cube", joined(&[block, cube([5000.0; 3], 0.001)])),
    ];
    for (name, mesh) in clean {
        let (mended, report) = repair(&mesh).unwrap();
        assert_eq!(counts(&report), [], "{name}");
        assert_eq!((mended.vertices(), mended.triangles()), (mesh.vertices(), mesh.triangles()), "{name}");
    }
}

#[test]
fn a_dirty_scan_is_repaired_and_each_fault_is_located() {
    let ball = ball();
    let middle =
        |triangle: usize| Point::from(ball.corners(triangle).iter().map(|p| p.coords).sum::<Vector>() / 3.0);
    let dirty = edited(&ball, |triangles| {
        triangles[300].swap(0, 1);
        triangles.extend([triangles[500], [70, 70, 71]]);
        triangles.remove(900);
    });
    let (mended, report) = repair(&dirty).unwrap();
    assert!(mended.is_closed() && (mended.volume() / ball.volume() - 1.0).abs() < 1e-12);
    assert_eq!(
        counts(&report),
        [("mesh-collapsed", 1), ("mesh-doubled", 1), ("mesh-flipped", 1), ("mesh-holes-filled", 1)]
    );
    for (code, triangle) in [("mesh-flipped", 300), ("mesh-doubled", 500), ("mesh-holes-filled", 900)] {
        assert!((report.finding(code).unwrap().locations[0] - middle(triangle)).norm() < 1e-9, "{code}");
    }
}

#[test]
fn seams_and_poles_are_welded_at_survey_coordinates_too() {
    for shift in [0.0, 5.6e9] {
        let soup = unwelded(&zone(-90.0, 90.0), 1e-5).moved(|p| p + Vector::repeat(shift)).unwrap();
        let (mended, report) = repair(&soup).unwrap();
        assert!(mended.is_closed() && report.finding("mesh-welded").is_some());
        assert_eq!((mended.vertices().len(), mended.triangles().len()), (23 * 48 + 2, 23 * 96));
        assert!((mended.volume() / ball().volume() - 1.0).abs() < 1e-6);
    }
}

#[test]
fn holes_are_filled_even_where_they_touch_but_the_oculus_stays() {
    let dome = zone(0.0, 85.0);
    let holed = edited(&dome, |triangles| {
        triangles.retain(|corners| !corners.contains(&500) && !corners.contains(&502));
    });
    let (mended, report) = repair(&holed).unwrap();
    assert_eq!(counts(&report), [("mesh-holes-filled", 2)]);
    assert_eq!(mended.boundary_loops().iter().map(Vec::len).collect::<Vec<_>>(), [48, 48]);
    assert!((mended.area() / dome.area() - 1.0).abs() < 1e-4);
}

#[test]
fn solids_and_vases_that_are_inside_out_are_turned() {
    let hollow = joined(&[cube([0.0; 3], 30.0), inverted(&cube([5.0; 3], 20.0)), cube([10.0; 3], 10.0)]);
    let all_outward = joined(&[cube([0.0; 3], 30.0), cube([5.0; 3], 20.0), cube([10.0; 3], 10.0)]);
    for (wrong, right) in [(inverted(&hollow), &hollow), (all_outward, &hollow), (inverted(&vase()), &vase())]
    {
        let (mended, report) = repair(&wrong).unwrap();
        assert_eq!(mended.triangles(), right.triangles());
        assert!(report.finding("mesh-inside-out").is_some());
    }
}

#[test]
fn a_mesh_that_is_stored_with_both_sides_keeps_one() {
    let (mended, _) = repair(&unwelded(&joined(&[inverted(&ball()), ball()]), 0.0)).unwrap();
    assert!(mended.is_closed() && (mended.volume() / ball().volume() - 1.0).abs() < 1e-12);
}

#[test]
fn welded_solids_lose_the_wall_between_them() {
    let left = cube([0.0; 3], 30.0);
    let right = inverted(&left.moved(|p| Point::new(60.0 - p.x, p.y, p.z)).unwrap());
    let (mended, report) = repair(&unwelded(&joined(&[left, right]), 0.0)).unwrap();
    assert!(mended.is_closed() && (mended.volume() - 54_000.0).abs() < 1e-9);
    assert_eq!(report.finding("mesh-doubled").unwrap().count, 4);
}

#[test]
fn a_crack_at_a_divided_edge_is_stitched_and_a_sliver_that_closes_one_is_kept() {
    let block = cube([0.0; 3], 30.0);
    let vertices = [block.vertices(), &[Point::new(0.0, 10.0, 0.0)]].concat();
    let triangles = [&[[0, 8, 3], [8, 2, 3]], &block.triangles()[1..]].concat();
    let cracked = Mesh::new(vertices, triangles).unwrap();
    let (mended, report) = repair(&cracked).unwrap();
    assert!(mended.is_closed() && (mended.volume() - 27_000.0).abs() < 1e-9);
    assert_eq!(counts(&report), [("mesh-stitched", 1)]);
    let (kept, report) = repair(&edited(&cracked, |triangles| triangles.push([0, 2, 8]))).unwrap();
    assert!(kept.is_closed());
    assert_eq!(counts(&report), [("mesh-slivers", 1)]);
}

#[test]
fn a_one_sided_strip_is_reported_and_a_collapsed_mesh_refused() {
    let vertices = (0..5).map(|k| Point::new(f64::from(k), f64::from(k * k), f64::from(k * k * k))).collect();
    let strip = Mesh::new(vertices, (0..5).map(|k| [k, (k + 1) % 5, (k + 2) % 5]).collect()).unwrap();
    assert!(repair(&strip).unwrap().1.finding("mesh-one-sided").is_some());
    assert!(repair(&strip.moved(|_| Point::origin()).unwrap()).unwrap_err().message().contains("collapsed"));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(9), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_damaged_hollow_ball_is_restored_in_any_pose_and_unit(
        faults in prop::collection::vec((0_u8..4, 0_usize..4000), 0..40),
        turn in prop::array::uniform3(-3.0..3.0),
        scale in prop::sample::select(vec![0.001, 1.0, 25.4]),
    ) {
        let hollow = joined(&[ball(), inverted(&ball().moved(|p| p / 2.0).unwrap())]);
        let dirty = edited(&hollow, |triangles| {
            for &(fault, place) in &faults {
                let [a, b, c] = triangles[place];
                match fault {
                    0 => triangles[place] = [a, c, b],
                    1 => triangles.extend([[b, c, a], [a, a, c]]),
                    2 => triangles.push([c, b, a]),
                    _ => drop(triangles.remove(place)),
                }
            }
        });
        let pose = Pose::new(Vector::new(1e4, -3e3, 7.0), turn.into());
        let (mended, _) = repair(&unwelded(&dirty, 1e-5).moved(|p| pose * p * scale).unwrap()).unwrap();
        prop_assert!(mended.is_closed());
        prop_assert!((mended.volume() / scale.powi(3) / hollow.volume() - 1.0).abs() < 1e-4);
    }
}
