use dauber::geometry::{Point, Vector};
use dauber::lattice::*;
use dauber::structure::frame::{Frame, Material, Section};
use dauber::{Context, ErrorKind};

use crate::solids::*;

fn density_at(cells: &Cells, point: Point) -> u32 {
    cells.iter().find(|cell| cell.centre == point).unwrap().density
}

fn uniform(density: u32, loads: &[f64]) -> DensitySettings {
    DensitySettings::default().min_density(density).max_density(Some(density)).loads(loads.to_vec())
}

fn figure(cells: &Cells, name: &str) -> f64 {
    traced(cells).report().figure(name).unwrap()
}

#[test]
fn a_solid_cell_is_flat_layers_that_rest_on_each_other() {
    let cells = graded(&divided(&block([0.0; 3], [80.0, 80.0, 40.0]), &usual()), &uniform(1000, &[]));
    assert_eq!((cells.solid_density(), density_at(&cells, at(20.0, 20.0, 10.0))), (8, 8));
    let toolpath = extruded(&traced(&cells));
    let long = || {
        toolpath
            .moves()
            .windows(2)
            .filter(|pair| pair[1].prints() && (pair[1].tip - pair[0].tip).norm() > 6.0)
    };
    assert!(long().all(|pair| (pair[0].tip.z - pair[1].tip.z).abs() < 0.5));
    assert!(long().filter(|pair| pair[1].speed == 40.0).count() as f64 > 0.95 * long().count() as f64);
    assert!(!toolpath.report().is_refused());
}

#[test]
fn every_step_of_density_is_heavier_and_stiffer() {
    let (cells, load) = (
        divided(&block([0.0; 3], [80.0, 80.0, 120.0]), &usual()),
        [40.0, 40.0, 160.0, 65.0, 0.0, 0.0, -500.0],
    );
    let steps: Vec<_> = (1..=8).map(|density| graded(&cells, &uniform(density, &load))).collect();
    for pair in steps.windows(2) {
        assert!(figure(&pair[1], "line_length") > figure(&pair[0], "line_length"));
        assert!(figure(&pair[1], "deflection") < figure(&pair[0], "deflection"));
    }
}

#[test]
fn density_fades_from_the_boundary_and_mixes_with_a_field() {
    let cells = divided(&block([0.0; 3], [200.0; 3]), &usual());
    let settings = DensitySettings::default().boundary_density(5).boundary_depth(Some(90.0));
    let field: Vec<_> = cells.iter().map(|cell| if cell.centre.x > 160.0 { 1.0 } else { 0.0 }).collect();
    let cells = grade_density(&cells, &field, &settings.max_density(Some(7)), &Context::new()).unwrap();
    assert_eq!(
        [10.0, 30.0, 50.0, 70.0, 90.0].map(|z| density_at(&cells, at(100.0, 100.0, z))),
        [5, 4, 3, 2, 1]
    );
    assert_eq!(density_at(&cells, at(180.0, 100.0, 90.0)), 7);
    assert!(!extruded(&traced(&cells)).report().is_refused());
}

#[test]
fn the_analysis_agrees_with_a_frame_of_every_move_of_the_line() {
    let (cells, load) =
        (divided(&block([0.0; 3], [80.0, 80.0, 160.0]), &usual()), [40.0, 40.0, 160.0, 5.0, 30.0, 0.0, 0.0]);
    let points: Vec<_> = traced(&cells).points().map(|(point, _)| point).collect();
    let mut frame = Frame::new(points.clone(), Material::new(3500.0, 0.35).unwrap()).unwrap();
    let mut joints = std::collections::BTreeMap::<_, Vec<usize>>::new();
    for (k, point) in points.iter().enumerate() {
        joints.entry([point.x, point.y, point.z].map(|c| (c / 20.0).round() as u32)).or_default().push(k);
        if k > 0 {
            frame.join(k - 1, k, Section::round(3.0).unwrap()).unwrap();
        }
    }
    // Nodes that touch are welded by stubs as thick as the joint.
    for (corner, nodes) in &joints {
        for (&a, &b) in nodes
            .iter()
            .flat_map(|a| nodes.iter().map(move |b| (a, b)))
            .filter(|&(&a, &b)| a < b && points[a] != points[b])
        {
            frame.join(a, b, Section::round(6.0).unwrap()).unwrap();
        }
        nodes.iter().filter(|_| corner[2] == 0).for_each(|&node| frame.fix(node).unwrap());
    }
    frame.load(joints[&[2, 2, 8]][0], Vector::x() * 30.0, Vector::zeros()).unwrap();
    let full = frame.solve(&Context::new()).unwrap().moves.iter().map(Vector::norm).fold(0.0, f64::max);
    let condensed = figure(&graded(&cells, &uniform(1, &load)), "deflection");
    assert!((condensed / full - 1.0).abs() < 0.1, "{condensed} against {full}");
}

#[test]
fn a_cantilever_is_densest_at_its_root_and_stiffer_than_a_uniform_one_that_is_heavier() {
    let cells = divided(&block([0.0; 3], [320.0, 40.0, 120.0]), &usual());
    let (load, wall) = ([320.0, 20.0, 60.0, 25.0, 0.0, 0.0, -100.0], vec![-1000.0, 20.0, 60.0, 1005.0]);
    let even = graded(&cells, &uniform(3, &load).supports(wall.clone()));
    let settings = DensitySettings::default().loads(load.to_vec()).supports(wall).mean_density(Some(3.0));
    let fitted = graded(&cells, &settings);
    assert!(density_at(&fitted, at(20.0, 20.0, 110.0)) > density_at(&fitted, at(300.0, 20.0, 110.0)) + 2);
    assert!(figure(&fitted, "line_length") <= figure(&even, "line_length"));
    assert!(figure(&fitted, "deflection") < 0.85 * figure(&even, "deflection"));
    assert!(!extruded(&traced(&fitted)).report().is_refused());
    assert_eq!(graded(&fitted, &DensitySettings::default()).report().figure("deflection"), None);
}

#[test]
fn loads_that_cannot_be_used_are_errors() {
    let apart =
        block([0.0; 3], [40.0, 40.0, 20.0]).union(&block([0.0, 0.0, 100.0], [40.0, 40.0, 120.0])).unwrap();
    let cells = divided(&apart, &usual());
    let error = |field: &[f64], loads: &[f64]| {
        grade_density(&cells, field, &uniform(1, loads), &Context::new()).unwrap_err()
    };
    assert!(error(&[], &[1.0; 6]).message().contains("seven"));
    assert!(error(&[], &[900.0, 0.0, 0.0, 10.0, 0.0, 0.0, -1.0]).message().contains("misses"));
    assert!(error(&[], &[20.0, 20.0, 120.0, 10.0, 0.0, 0.0, -1.0]).message().contains("nothing holds"));
    assert_eq!(error(&[0.5], &[]).kind(), ErrorKind::Index);
    assert!(
        figure(&graded(&cells, &uniform(1, &[20.0, 20.0, 20.0, 30.0, 0.0, 0.0, -1.0])), "deflection") > 0.0
    );
}
