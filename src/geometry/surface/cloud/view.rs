//! The frame in which a cloud is best seen as heights over a plane, judged from a sample of it.

use nalgebra::{Matrix3, Rotation2};

use crate::Result;
use crate::error::{ensure, error};
use crate::geometry::surface::spline::quantile;
use crate::geometry::{Bounds, Point, Point2, Vector, Vector2};

const SAMPLE: usize = 512;
/// This share of the sample is taken to be sound.
const BULK: f64 = 0.95;
/// A point this many times farther off than any nearer one is an outlier before anything is fitted.
const REMOTE: f64 = 5.0;
/// Fewer points than this have no bulk to be remote from.
const FEWEST_WITH_BULK: usize = 20;
/// Points within this share of their length from a line are on it.
const ON_A_LINE: f64 = 1e-7;
/// Another direction replaces the flattest if it shows the sheet this much smoother.
const CLEARLY_BETTER: f64 = 0.7;
/// Among fewer points than this, one view is smoother than another by chance.
const FEWEST_TO_COMPARE: usize = 50;
/// Turns about the height axis that are tried for the tightest box.
const TURNS: usize = 30;

pub(super) struct View {
    pub origin: Point,
    /// The directions of u, v and height, as columns.
    pub axes: Matrix3<f64>,
    reach: f64,
}

impl View {
    pub(super) fn of(points: &[Point], height_axis: Option<Point>) -> Result<Self> {
        let mut random = fastrand::Rng::with_seed(0);
        let mut sample = match points.len() {
            ..=SAMPLE => points.to_vec(),
            // One from each stretch, at random, so that the sample cannot fall in step with rows.
            count => (0..SAMPLE)
                .map(|k| points[k * count / SAMPLE + random.u64(..(count / SAMPLE) as u64) as usize])
                .collect(),
        };
        let mut reach = f64::INFINITY;
        if sample.len() >= FEWEST_WITH_BULK {
            // A remote point drags the first mean away, but not the second.
            let whole = sample.clone();
            for slack in [1.0, 2.0] {
                let centre = mean(&sample);
                let mut distances: Vec<_> = whole.iter().map(|point| (point - centre).norm()).collect();
                distances.sort_by(f64::total_cmp);
                let tail = &distances[(BULK * distances.len() as f64) as usize - 1..];
                sample = whole
                    .iter()
                    .copied()
                    .filter(|point| (point - centre).norm() <= slack * tail[0])
                    .collect();
                reach = tail
                    .iter()
                    .fold(REMOTE * tail[0], |reach, &next| if next <= reach { REMOTE * next } else { reach });
            }
        }
        let (mut origin, mut principal) = (mean(&sample), principal_axes(&sample));
        if principal.is_none() {
            (sample, reach) = (points.to_vec(), f64::INFINITY);
            (origin, principal) = (mean(points), principal_axes(points));
            sample = sample.into_iter().step_by(points.len().div_ceil(SAMPLE)).collect();
        }
        let principal = principal.ok_or_else(|| {
            error!(
                Geometry,
                "the {} points lie on one line or at one place: give points that spread over an area",
                points.len()
            )
        })?;
        let sample: Vec<_> = sample.iter().map(|point| point - origin).collect();
        let axes = match height_axis {
            Some(axis) => {
                let largest = axis.coords.amax();
                ensure!(
                    largest > 0.0,
                    Setting,
                    "height_axis is (0, 0, 0): give a direction, such as (0, 0, 1)"
                );
                axes_about((axis.coords / largest).normalize(), [Vector::x(), Vector::y()])
            }
            None => tightest(&sample, smoothest(&sample, principal)),
        };
        Ok(Self { origin, axes, reach })
    }

    pub(super) fn up(&self) -> Vector {
        self.axes.column(2).into()
    }

    #[inline]
    pub(super) fn to_local(&self, point: Point) -> Point {
        self.axes.tr_mul(&(point - self.origin)).into()
    }

    pub(super) fn to_world(&self, local: Point) -> Point {
        self.origin + self.axes * local.coords
    }

    #[inline]
    pub(super) fn is_remote(&self, local: &Point) -> bool {
        local.x * local.x + local.y * local.y > self.reach * self.reach
    }
}

fn mean(points: &[Point]) -> Point {
    let Some(&first) = points.first() else { return Point::origin() };
    first + points.iter().map(|point| point - first).sum::<Vector>() / points.len() as f64
}

/// The directions of the points' spread, the widest first; `None` if they are on a line.
fn principal_axes(points: &[Point]) -> Option<[Vector; 3]> {
    let centre = mean(points);
    let spread: Matrix3<f64> =
        points.iter().map(|point| (point - centre) * (point - centre).transpose()).sum();
    let eigen = spread.try_symmetric_eigen(f64::EPSILON, 1000)?;
    let mut order = [0, 1, 2];
    order.sort_by(|&a, &b| eigen.eigenvalues[b].total_cmp(&eigen.eigenvalues[a]));
    let [long, wide, _] = order.map(|k| (eigen.eigenvalues[k].max(0.0) / points.len() as f64).sqrt());
    let rounding = 4.0 * f64::EPSILON * centre.coords.amax();
    (wide > ON_A_LINE * long + rounding).then(|| order.map(|k| eigen.eigenvectors.column(k).into()))
}

/// Right-handed axes whose u lies along the first of two square directions that is well off `up`.
fn axes_about(up: Vector, [first, second]: [Vector; 2]) -> Matrix3<f64> {
    let along = if first.dot(&up).abs() < 0.8 { first } else { second };
    let u = (along - up * up.dot(&along)).normalize();
    Matrix3::from_columns(&[u, up.cross(&u), up])
}

/// The flattest view, unless another principal axis, or one of the world's, is clearly better.
fn smoothest(sample: &[Vector], [long, wide, flat]: [Vector; 3]) -> Matrix3<f64> {
    let view = |up: Vector| axes_about(if up.z < 0.0 { -up } else { up }, [long, wide]);
    if sample.len() < FEWEST_TO_COMPARE {
        return view(flat);
    }
    let mut best = (roughness(sample, &view(flat)), view(flat));
    for axes in [wide, long, Vector::z(), Vector::y(), Vector::x()].map(view) {
        let roughness = roughness(sample, &axes);
        if roughness < CLEARLY_BETTER * best.0 {
            best = (roughness, axes);
        }
    }
    best.1
}

/// The mean step in height between points that are nearest each other in plan, bar the largest.
fn roughness(sample: &[Vector], axes: &Matrix3<f64>) -> f64 {
    let mut local: Vec<_> = sample.iter().map(|point| axes.tr_mul(point)).collect();
    local.sort_unstable_by(|a, b| a.x.total_cmp(&b.x));
    let step = |(index, here): (usize, &Vector)| {
        let mut nearest = (f64::INFINITY, 0.0);
        let mut look = |other: &Vector| {
            let gap = other - here;
            if gap.xy().norm_squared() < nearest.0 && gap.norm_squared() > 0.0 {
                nearest = (gap.xy().norm_squared(), gap.z.abs());
            }
            gap.x * gap.x < nearest.0
        };
        local[index + 1..].iter().all(&mut look);
        local[..index].iter().rev().all(&mut look);
        nearest.1
    };
    let mut steps: Vec<_> = local.iter().enumerate().map(step).collect();
    let largest = quantile(&mut steps, BULK);
    steps.iter().map(|step| step.min(largest)).sum()
}

/// The axes turned about the height axis so that the sample's box is smallest.
fn tightest(sample: &[Vector], axes: Matrix3<f64>) -> Matrix3<f64> {
    let plan: Vec<_> = sample.iter().map(|point| Point2::from(axes.tr_mul(point).xy())).collect();
    let boxed = |turn: usize| {
        let turn = Rotation2::new(std::f64::consts::FRAC_PI_2 * turn as f64 / TURNS as f64);
        let size =
            Bounds::of(plan.iter().map(|place| turn.inverse_transform_point(place).coords.push(0.0).into()))
                .size();
        (size.x * size.y, turn * Vector2::x())
    };
    let (_, along) = (1..TURNS)
        .map(boxed)
        .fold(boxed(0), |best, next| if next.0 < best.0 * (1.0 - 1e-9) { next } else { best });
    let (u, up) = (axes * along.push(0.0), Vector::from(axes.column(2)));
    Matrix3::from_columns(&[u, up.cross(&u), up])
}
