//! Surfaces from scattered points.

use dauber::files::{self, ImportSettings};
use dauber::geometry::surface::{FitSettings, Surface};
use dauber::geometry::{Point, Pose, Vector};
use dauber::{Context, ErrorKind};
use fastrand::Rng;

use crate::data;
use crate::shapes::*;

const RADIUS: f64 = 1500.0;
const CENTRE: Point = Point::new(0.0, 0.0, -RADIUS);

fn cap(x: f64, y: f64) -> f64 {
    (RADIUS * RADIUS - x * x - y * y).sqrt() - RADIUS
}

/// Random points over a square metre about the origin, with normal noise on every coordinate.
fn scan(seed: u64, count: usize, noise: f64, height: impl Fn(f64, f64) -> f64) -> Vec<Point> {
    let mut random = Rng::with_seed(seed);
    let point = |_| {
        let [x, y] = [(); 2].map(|()| random.f64() * 1000.0 - 500.0);
        Point::new(x, y, height(x, y)) + Vector::from_fn(|_, _| normal_noise(&mut random) * noise)
    };
    (0..count).map(point).collect()
}

fn with_outliers(mut points: Vec<Point>, every: usize) -> Vec<Point> {
    let mut random = Rng::with_seed(7);
    for point in points.iter_mut().step_by(every) {
        point.z += (5.0 + 95.0 * random.f64()) * if random.bool() { 1.0 } else { -1.0 };
    }
    points
}

/// The root mean square and the greatest distance of a surface from the sphere.
fn off_sphere(surface: &Surface, pose: &Pose) -> (f64, f64) {
    let mesh = mesh(surface, 0.1);
    let gaps: Vec<_> =
        mesh.vertices().iter().map(|vertex| (vertex - pose * CENTRE).norm() - RADIUS).collect();
    ((gaps.iter().map(|gap| gap * gap).sum::<f64>() / gaps.len() as f64).sqrt(), greatest(gaps))
}

#[test]
fn a_noisy_sphere_cap_with_outliers_is_recovered_within_0_15_mm() {
    for seed in 0..4 {
        let surface = fit(&with_outliers(scan(seed, 5000, 0.5, cap), 100)).unwrap();
        let ((rms, worst), report) = (off_sphere(&surface, &Pose::identity()), surface.report());
        assert!(rms < 0.15 && worst < 0.75, "{rms}, {worst}");
        assert_near(report.figure("fit_residual").unwrap(), 0.5, 0.03);
        assert_near(report.finding("fit-outliers").unwrap().locations.len() as f64, 50.0, 2.0);
        assert!(report.finding("fit-rough").is_none());
    }
}

#[test]
fn the_fit_is_the_same_in_any_pose_and_on_any_threads() {
    let points = with_outliers(scan(1, 9000, 0.5, cap), 100);
    let on = |threads| {
        Surface::from_points(&points, &FitSettings::default(), &Context::new().with_threads(threads))
    };
    let level = mesh(&on(1).unwrap(), 0.05);
    assert_eq!(level.vertices(), mesh(&on(3).unwrap(), 0.05).vertices());
    let posed = fit(&points.iter().map(|point| far_pose() * point).collect::<Vec<_>>()).unwrap();
    let inner = level.vertices().iter().filter(|vertex| vertex.coords.amax() < 480.0);
    let probes: Vec<_> = inner.map(|vertex| far_pose() * vertex).collect();
    let feet = posed.closest(&probes, &Context::new()).unwrap();
    assert!(greatest(feet.iter().zip(&probes).map(|(foot, probe)| (foot.point - probe).norm())) < 0.01);
}

#[test]
fn a_tenth_of_outliers_and_strays_beside_the_sheet_do_no_harm() {
    for count in [4000, 20_000] {
        let mut points = with_outliers(scan(2, count, 0.5, cap), 10);
        points.extend(
            [[1e9, 0., 0.], [0., 0., -1e9], [900., 100., 0.], [-700., -700., 300.], [-705., -690., 300.]]
                .map(Point::from),
        );
        let surface = fit(&points).unwrap();
        assert!(off_sphere(&surface, &Pose::identity()).0 < 0.15);
        assert!(mesh(&surface, 0.1).bounds().size().max() < 1005.0);
        assert_near(surface.report().figure("fit_outliers").unwrap(), count as f64 / 10.0 + 5.0, 5.0);
    }
}

#[test]
fn a_haze_of_outliers_does_not_widen_the_outline() {
    let (mut points, mut random) = (scan(9, 30_000, 0.5, cap), Rng::with_seed(9));
    points.extend((0..400).map(|_| Point::from(Vector::from_fn(|_, _| random.f64() * 3000.0 - 1500.0))));
    let surface = fit(&points).unwrap();
    assert_near(mesh(&surface, 0.1).area(), 1.04e6, 0.05e6);
    assert!(off_sphere(&surface, &Pose::identity()).0 < 0.15);
}

#[test]
fn a_dense_spot_and_repeated_points_change_nothing() {
    for extra in [3000, 40_000] {
        let mut points = scan(10, 1500, 0.3, cap);
        points.extend(
            scan(11, extra, 0.0, cap)
                .iter()
                .map(|p| p / 10.0)
                .map(|p| Point::new(p.x, p.y, cap(p.x, p.y) + 0.3 * (p.x * 1e6).sin())),
        );
        let mesh = mesh(&fit(&points).unwrap(), 0.1);
        assert!(mesh.area() > 0.96e6 && mesh.boundary_loops().len() == 1, "{}", mesh.area());
    }
    let points = scan(12, 1000, 0.5, cap);
    assert_near(fit(&points.repeat(6)).unwrap().report().figure("fit_residual").unwrap(), 0.5, 0.04);
}

#[test]
fn a_narrow_bump_and_fine_ripples_are_shape_not_noise() {
    let bump = |x: f64, y: f64| 30.0 * (-((x - 100.0).powi(2) + y * y) / 1800.0).exp();
    let ripples = |x: f64, _: f64| (x / 14.0).sin();
    for height in [&bump as &dyn Fn(f64, f64) -> f64, &ripples] {
        let surface = fit(&scan(3, 12_000, 0.2, height)).unwrap();
        let inner: Vec<_> =
            mesh(&surface, 0.1).vertices().iter().filter(|p| p.coords.amax() < 470.0).copied().collect();
        let worst = greatest(inner.iter().map(|p| p.z - height(p.x, p.y)));
        assert!(worst < 0.7, "{worst} {:?}", surface.report().figures());
        assert!(surface.report().figure("fit_outliers").unwrap() < 5.0);
    }
}

#[test]
fn the_surface_ends_at_a_concave_outline_and_keeps_a_hole() {
    let kept = |p: &Point| (p.x < 0.0 || p.y < 0.0) && (p.x + 200.0).hypot(p.y + 200.0) > 130.0;
    for count in [5000, 40_000] {
        let points: Vec<_> = scan(4, count, 0.1, |x, _| x * x / 2e4).into_iter().filter(kept).collect();
        let surface = fit(&points).unwrap();
        let (mesh, area) = (mesh(&surface, 0.1), 750_000.0 - std::f64::consts::PI * 130.0 * 130.0);
        assert_eq!(mesh.boundary_loops().len(), 2);
        assert_near(mesh.area(), area, 0.04 * area);
        let probes = [[60., 60., 0.], [-200., -200., 0.], [-30., 300., 0.]].map(Point::from);
        let hits = surface.project(&probes, Vector::z(), &Context::new()).unwrap();
        assert_eq!(hits.iter().map(Option::is_some).collect::<Vec<_>>(), [false, false, true]);
        let bridged =
            Surface::from_points(&points, &FitSettings::default().widest_gap(Some(2000.0)), &Context::new());
        assert_near(crate::shapes::mesh(&bridged.unwrap(), 0.1).area(), 875_000.0, 15_000.0);
    }
}

#[test]
fn a_narrow_vault_is_seen_from_above_although_it_is_flattest_from_its_end() {
    let vault = |p: Point| Point::new(500.0 * (p.x / 480.0).sin(), p.y / 8.0, 500.0 * (p.x / 480.0).cos());
    let points: Vec<_> = scan(5, 3000, 0.0, |_, _| 0.0).into_iter().map(|p| far_pose() * vault(p)).collect();
    let mesh = mesh(&fit(&points).unwrap(), 0.1);
    let radii =
        mesh.vertices().iter().map(|vertex| far_pose().inverse_transform_point(vertex).xz().coords.norm());
    assert!(greatest(radii.map(|radius| radius - 500.0)) < 0.05);
}

#[test]
fn a_few_points_are_enough() {
    for count in [3, 4, 5, 8, 15, 40, 150] {
        let points = scan(count as u64, count, 0.0, |x, y| {
            cap(x, y) + if count < 25 { 40.0 * (x / 150.0).sin() } else { 0.0 }
        });
        let surface = fit(&points).unwrap();
        let feet = surface.closest(&points, &Context::new()).unwrap();
        let worst = greatest(feet.iter().zip(&points).map(|(foot, point)| (foot.point - point).norm()));
        assert!(worst < 0.5, "{count} points: {worst}");
        assert!(feet[0].normal.z > 0.0);
    }
}

#[test]
fn smoothing_halves_a_ripple_of_its_own_length() {
    let wave = |x: f64, _: f64| 2.0 * (std::f64::consts::TAU * x / 200.0).cos();
    let settings = FitSettings::default().smoothing(Some(200.0)).height_axis(Some(Point::new(0.0, 0.0, 1.0)));
    let surface = Surface::from_points(&scan(6, 8000, 0.0, wave), &settings, &Context::new()).unwrap();
    assert_near(
        surface.project(&[Point::origin()], Vector::z(), &Context::new()).unwrap()[0].unwrap().point.z,
        1.0,
        0.12,
    );
}

#[test]
fn points_that_make_no_sheet_are_told_why() {
    let mut random = Rng::with_seed(8);
    let line: Vec<_> = (0..900).map(|k| far_pose() * Point::new(k as f64, 2.0 * k as f64, 0.0)).collect();
    let mut cloud = |shape: &dyn Fn(Vector) -> Vector| -> Vec<Point> {
        (0..3000).map(|_| shape(Vector::from_fn(|_, _| normal_noise(&mut random))).into()).collect()
    };
    assert_fails(fit(&[]), ErrorKind::Geometry, "at least 3 points");
    assert_fails(fit(&line), ErrorKind::Geometry, "one line");
    assert_fails(fit(&[Point::new(1.0, 2.0, 3.0); 50]), ErrorKind::Geometry, "one place");
    assert_fails(fit(&[line[0], line[1], Point::new(0.0, f64::NAN, 0.0)]), ErrorKind::NotFinite, "point 2");
    assert_fails(fit(&cloud(&|v| v.normalize() * 100.0)), ErrorKind::Geometry, "not one sheet");
    assert_fails(fit(&cloud(&|v| v * 100.0)), ErrorKind::Geometry, "not one sheet");
    assert_fails(fit(&cloud(&|v| Vector::new(v.x * 300.0, v.y, v.z))), ErrorKind::Geometry, "not one sheet");
    let both_sides = cloud(&|v| Vector::new(v.x * 200.0, v.y * 200.0, v.z.signum() * 5.0));
    assert_fails(fit(&both_sides), ErrorKind::Geometry, "not one sheet");
    let with =
        |settings: FitSettings| Surface::from_points(&scan(0, 500, 0.0, cap), &settings, &Context::new());
    assert_fails(
        with(FitSettings::default().knot_spacing(Some(1e-6))),
        ErrorKind::TooLarge,
        "raise knot_spacing",
    );
    assert_fails(with(FitSettings::default().widest_gap(Some(1e-6))), ErrorKind::Geometry, "widest_gap");
    assert_fails(
        with(FitSettings::default().height_axis(Some(Point::origin()))),
        ErrorKind::Setting,
        "height_axis",
    );
}

#[test]
fn a_range_scan_is_followed_to_half_its_spacing_and_its_undercuts_are_shown() {
    let Some(path) = data::find("scans/bun000.xyz") else { return };
    let model = files::read(&path, &ImportSettings::default(), &Context::new()).unwrap();
    let points: Vec<_> = model.points().iter().map(|point| point * 1000.0).collect();
    let surface = fit(&points).unwrap();
    let probes: Vec<_> = points.iter().copied().step_by(40).collect();
    let feet = surface.closest(&probes, &Context::new()).unwrap();
    let near = feet.iter().zip(&probes).filter(|(foot, probe)| (foot.point - *probe).norm() < 0.25).count();
    assert!(near > probes.len() * 9 / 10, "{near} of {}", probes.len());
    assert!(!surface.report().finding("fit-rough").unwrap().locations.is_empty());
}
