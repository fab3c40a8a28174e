use dauber::geometry::{Bounds, Mesh, Point, Vector};
use dauber::lattice::{Grid, Volume};
use dauber::{Context, Error, ErrorKind};

use crate::solids::*;

fn of(mesh: &Mesh) -> Volume {
    Volume::from_mesh(mesh, &Context::new()).unwrap()
}

fn grid(origin: Point, step: f64, count: usize) -> (Grid, Vec<Point>) {
    let grid = Grid::new(origin, Vector::repeat(step), [count; 3]).unwrap();
    (grid, (0..count.pow(3)).map(|k| grid.point([k % count, k / count % count, k / count / count])).collect())
}

/// Checks the distance on a grid, at single points and as inside or outside.
#[track_caller]
fn assert_same(volume: &Volume, exact: &Volume, origin: Point, step: f64, only_sign: bool) {
    let (context, (grid, points)) = (Context::new(), grid(origin, step, 17));
    let (on_grid, inside) =
        (volume.distances_on(&grid, &context).unwrap(), volume.inside_on(&grid, &context).unwrap());
    let (singly, exact) =
        (volume.distances(&points, &context).unwrap(), exact.distances(&points, &context).unwrap());
    for k in (0..points.len()).filter(|&k| exact[k].abs() > 1e-6) {
        assert_eq!(inside[k], exact[k] > 0.0, "at {}", points[k]);
        assert_eq!(on_grid[k], singly[k]);
        assert!(only_sign || (on_grid[k] - exact[k]).abs() < 1e-6, "{} is not {}", on_grid[k], exact[k]);
    }
}

fn distance(volume: &Volume, point: Point) -> f64 {
    volume.distances(&[point], &Context::new()).unwrap()[0]
}

fn with_triangles(mesh: &Mesh, change: impl FnOnce(&mut Vec<[u32; 3]>)) -> Mesh {
    let mut triangles = mesh.triangles().to_vec();
    change(&mut triangles);
    Mesh::new(mesh.vertices().to_vec(), triangles).unwrap()
}

#[test]
fn a_box_has_its_exact_distance_though_rays_run_through_its_edges_and_it_lies_far_off() {
    for shift in [0.0, 4e9] {
        let (from, to) = ([shift; 3], [shift + 80.0; 3]);
        assert_same(&of(&box_mesh(from, to)), &block(from, to), Point::from([shift - 40.0; 3]), 10.0, false);
    }
}

#[test]
fn the_sign_survives_holes_doubled_faces_and_flipped_faces() {
    let cube = box_mesh([0.0; 3], [80.0; 3]);
    let flipped = |&[a, b, c]: &[u32; 3]| [a, c, b];
    let damaged = [
        with_triangles(&cube, |triangles| triangles.truncate(10)),
        with_triangles(&cube, |triangles| triangles.extend_from_within(3..8)),
        with_triangles(&cube, |triangles| triangles.extend(cube.triangles().iter().map(flipped))),
        with_triangles(&cube, |triangles| triangles[5] = flipped(&triangles[5])),
        with_triangles(&cube, |triangles| *triangles = triangles.iter().map(flipped).collect()),
    ];
    for mesh in &damaged {
        assert_same(&of(mesh), &block([0.0; 3], [80.0; 3]), at(-41.0, -40.0, -43.0), 10.0, false);
    }
    assert_eq!(of(&damaged[0]).report().finding("solid-open").unwrap().locations, [at(80.0, 40.0, 40.0)]);
}

#[test]
fn a_cavity_is_outside_and_an_overlap_inside() {
    let (outer, inner, beside) =
        (([0.0; 3], [80.0; 3]), ([25.0; 3], [55.0; 3]), ([62.0, 12.0, 12.0], [110.0; 3]));
    let mesh = joined(&[outer, inner, beside].map(|(from, to)| box_mesh(from, to)));
    let [outer, inner, beside] = [outer, inner, beside].map(|(from, to)| block(from, to));
    let exact = outer.difference(&inner).unwrap().union(&beside).unwrap();
    assert_same(&of(&mesh), &exact, at(-31.0, -31.0, -31.0), 10.0, true);
}

#[test]
fn the_distance_to_a_fine_mesh_is_that_of_its_closest_point_on_any_number_of_threads() {
    let (volume, (grid, points)) = (of(&potato(100.0, 40)), grid(at(-300.0, -170.0, -150.0), 21.0, 20));
    let mesh = volume.skin(&Context::new()).unwrap().unwrap();
    let distances = volume.distances_on(&grid, &Context::new().with_threads(1)).unwrap();
    assert_eq!(distances, volume.distances_on(&grid, &Context::new().with_threads(3)).unwrap());
    for (point, distance) in points.into_iter().zip(distances) {
        assert!((distance.abs() - mesh.closest(point).unwrap().distance).abs() < 1e-9);
        assert!(if distance > 0.0 { point.coords.norm() < 120.0 } else { point.coords.norm() > 79.0 });
    }
}

#[test]
fn shapes_and_operations_have_their_closed_forms() {
    let ball = Volume::sphere(at(0.0, 0.0, 0.0), 50.0).unwrap();
    let rod = Volume::cylinder(at(0.0, 0.0, 0.0), at(100.0, 0.0, 0.0), 20.0).unwrap();
    let ring = Volume::torus(at(0.0, 0.0, 5.0), 60.0, 10.0).unwrap();
    let cases = [
        (&ball, at(30.0, 0.0, 0.0), 20.0),
        (&rod, at(103.0, 24.0, 0.0), -5.0),
        (&rod, at(95.0, 0.0, 10.0), 5.0),
        (&ring, at(0.0, 63.0, 9.0), 5.0),
        (&ball.union(&rod).unwrap(), at(70.0, 0.0, 0.0), 20.0),
        (&ball.intersection(&rod).unwrap(), at(45.0, 0.0, 0.0), 5.0),
        (&ball.difference(&rod).unwrap(), at(20.0, 0.0, 12.0), -8.0),
        (&ball.offset(-10.0).unwrap(), at(0.0, 0.0, 0.0), 40.0),
        (&block([0.0; 3], [200.0; 3]).gyroid(100.0, 8.0).unwrap(), at(100.0, 100.0, 100.0), 4.0),
    ];
    for (volume, point, exact) in cases {
        assert!((distance(volume, point) - exact).abs() < 1e-9, "at {point}");
    }
    assert_eq!(rod.bounds(), Bounds { min: at(0.0, -20.0, -20.0), max: at(100.0, 20.0, 20.0) });
}

#[test]
fn samples_are_trilinear_and_end_with_their_grid() {
    let (grid, points) = grid(at(0.0, 0.0, 0.0), 10.0, 11);
    let ramp = Volume::from_samples(grid, points.iter().map(|p| 0.1 * p.x + 0.2 * p.y - 0.3 * p.z).collect())
        .unwrap();
    assert!((distance(&ramp, at(53.0, 47.0, 31.0)) - 5.4).abs() < 1e-9);
    assert_eq!(distance(&ramp, at(107.0, 50.0, 10.0)), -7.0);
    assert_eq!(Volume::from_samples(grid, vec![0.0; 5]).unwrap_err().kind(), ErrorKind::Index);
}

#[test]
fn a_function_makes_a_volume_and_its_failures_come_back() {
    let bounds = Bounds { min: at(-200.0, -200.0, -200.0), max: at(200.0, 200.0, 200.0) };
    let with = |value: fn(Point) -> dauber::Result<f64>| {
        let fill = move |points: &[Point], out: &mut [f64]| {
            points.iter().zip(out).try_for_each(|(&point, out)| value(point).map(|value| *out = value))
        };
        Volume::from_function(bounds, fill).unwrap()
    };
    let ball = Volume::sphere(Point::origin(), 50.0).unwrap();
    assert_same(&with(|point| Ok(50.0 - point.coords.norm())), &ball, at(-80.0, -80.0, -80.0), 10.0, false);
    let failure = |volume: Volume| volume.distances(&[Point::origin()], &Context::new()).unwrap_err().kind();
    assert_eq!(failure(with(|_| Ok(f64::NAN))), ErrorKind::NotFinite);
    assert_eq!(failure(with(|_| Err(Error::new(ErrorKind::File, "no data")))), ErrorKind::File);
}

#[test]
fn flat_empty_and_endless_volumes_are_refused() {
    let sheet = Mesh::grid(3, 3, |i, j| at(i as f64, j as f64, (i + j) as f64)).unwrap();
    assert!(Volume::from_mesh(&sheet, &Context::new()).unwrap_err().message().contains("flat"));
    let cube = block([0.0; 3], [10.0; 3]);
    assert!(cube.intersection(&block([20.0; 3], [30.0; 3])).unwrap_err().message().contains("empty"));
    let doubled = (0..20).try_fold(cube, |volume, _| volume.union(&volume));
    assert_eq!(doubled.unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(
        Grid::new(Point::origin(), Vector::repeat(1.0), [usize::MAX; 3]).unwrap_err().kind(),
        ErrorKind::TooLarge
    );
}

#[test]
fn the_skin_of_a_formula_is_closed_and_holds_its_volume() {
    let skin = Volume::sphere(at(5.0, 6.0, 7.0), 50.0).unwrap().skin(&Context::new()).unwrap().unwrap();
    assert!(skin.is_closed());
    assert!((skin.volume() / (4.0 / 3.0 * std::f64::consts::PI * 125e3) - 1.0).abs() < 0.005);
}
