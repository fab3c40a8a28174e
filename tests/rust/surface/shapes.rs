//! Shapes whose every measure is known.

use std::f64::consts::{FRAC_1_SQRT_2, TAU};

use dauber::geometry::surface::{FitSettings, Nurbs, Surface};
use dauber::geometry::{Mesh, Point, Point2, Pose, Vector};
use dauber::{Context, ErrorKind, Result};
use fastrand::Rng;

pub fn fit(points: &[Point]) -> Result<Surface> {
    Surface::from_points(points, &FitSettings::default(), &Context::new())
}

pub fn mesh(surface: &Surface, tolerance: f64) -> Mesh {
    surface.tessellate(tolerance, &Context::new()).unwrap()
}

#[track_caller]
pub fn assert_fails<T>(result: Result<T>, kind: ErrorKind, words: &str) {
    let error = result.err().unwrap_or_else(|| panic!("no error about \"{words}\""));
    assert!(error.kind() == kind && error.message().contains(words), "{error:?}");
}

#[track_caller]
pub fn assert_near(value: f64, expected: f64, slack: f64) {
    assert!((value - expected).abs() <= slack, "{value} is not within {slack} of {expected}");
}

pub fn normal_noise(random: &mut Rng) -> f64 {
    (-2.0 * (1.0 - random.f64()).ln()).sqrt() * (TAU * random.f64()).cos()
}

/// Tilted, turned and at survey coordinates.
pub fn far_pose() -> Pose {
    Pose::new(Vector::new(665_187e3, 5_648_349e3, 241e3), Vector::new(0.9, -1.7, 0.4))
}

/// Rows of points over a rectangle that starts at the origin.
pub fn heights(counts: [usize; 2], step: f64, height: impl Fn(f64, f64) -> f64) -> Vec<Point> {
    let places =
        (0..counts[0] * counts[1]).map(|k| ((k % counts[0]) as f64 * step, (k / counts[0]) as f64 * step));
    places.map(|(x, y)| Point::new(x, y, height(x, y))).collect()
}

/// A profile of radius, height and weight, turned about Z. Round the axis runs u, from 0 to 4.
pub fn revolved(degree: usize, knots: &[f64], profile: &[[f64; 3]]) -> Surface {
    let square =
        [[1., 0.], [1., 1.], [0., 1.], [-1., 1.], [-1., 0.], [-1., -1.], [0., -1.], [1., -1.], [1., 0.]];
    let (mut points, mut weights) = (Vec::new(), Vec::new());
    for (k, [x, y]) in square.into_iter().enumerate() {
        for &[radius, height, weight] in profile {
            points.push(Point::new(x * radius, y * radius, height));
            weights.push(weight * if k % 2 == 1 { FRAC_1_SQRT_2 } else { 1.0 });
        }
    }
    let round = [0., 0., 1., 1., 2., 2., 3., 3., 4., 4.];
    let nurbs = Nurbs {
        degrees: [2, degree],
        counts: [9, profile.len()],
        knots: [&round, knots],
        points: &points,
        weights: &weights,
    };
    Surface::from_nurbs(&nurbs).unwrap()
}

pub fn cylinder(radius: f64, height: f64) -> Surface {
    revolved(1, &[0.0, 1.0], &[[radius, 0.0, 1.0], [radius, height, 1.0]])
}

pub fn sphere(r: f64) -> Surface {
    let w = FRAC_1_SQRT_2;
    revolved(2, &[0., 0., 1., 1., 2., 2.], &[[0., -r, 1.], [r, -r, w], [r, 0., 1.], [r, r, w], [0., r, 1.]])
}

pub fn torus(major: f64, minor: f64) -> Surface {
    let (w, near, far, r) = (FRAC_1_SQRT_2, major - minor, major + minor, minor);
    let profile = [
        [far, 0., 1.],
        [far, r, w],
        [major, r, 1.],
        [near, r, w],
        [near, 0., 1.],
        [near, -r, w],
        [major, -r, 1.],
        [far, -r, w],
        [far, 0., 1.],
    ];
    revolved(2, &[0., 0., 1., 1., 2., 2., 3., 3., 4., 4.], &profile)
}

/// A level square whose parameters are its x and y.
pub fn square(side: f64) -> Surface {
    Surface::from_grid(&heights([2, 2], side, |_, _| 0.0), 2).unwrap()
}

pub fn ring(corners: &[[f64; 2]]) -> Vec<Point2> {
    corners.iter().map(|&corner| corner.into()).collect()
}

/// The corners, and many points inside, of every triangle.
pub fn points_on(mesh: &Mesh) -> impl Iterator<Item = Point> {
    let shares = (0..=6).flat_map(|i| (0..=6 - i).map(move |j| (i as f64 / 6.0, j as f64 / 6.0)));
    mesh.faces().flat_map(move |[a, b, c]| shares.clone().map(move |(s, t)| a + (b - a) * s + (c - a) * t))
}

pub fn greatest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().map(f64::abs).max_by(f64::total_cmp).unwrap()
}
