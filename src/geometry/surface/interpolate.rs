//! The bicubic B-spline through a grid of points, one direction after the other.
//!
//! Open ends are "not a knot", and a grid whose last line repeats its first is periodic. A grid of
//! heights takes its parameters from its plan, so that it can never overhang.

use super::knots::Knots;
use super::nurbs::Patch;
use crate::Result;
use crate::error::{ensure, error};
use crate::geometry::sparse::Symmetric;
use crate::geometry::{Bounds, Point, Vector};

/// Points this close, as a share of the grid's size, are one.
const SAME_POINT: f64 = 1e-8;
/// A plan is a lattice if it is true to this share of the grid's size.
const TRUE_LATTICE: f64 = 1e-6;

/// Points in lines of equal length.
struct Net {
    points: Vec<Vector>,
    length: usize,
}

/// The patch through rows of `columns` points. Along a row runs u.
pub(super) fn through(points: &[Point], columns: usize) -> Result<Patch> {
    let bounds = Bounds::of(points.iter().copied());
    let (origin, size) = (bounds.centre(), bounds.size().norm());
    let rows = Net { points: points.iter().map(|point| point - origin).collect(), length: columns };
    let up = rows.height_direction(size).unwrap_or_default();
    let same_point = SAME_POINT * size + 16.0 * f64::EPSILON * origin.coords.amax();
    let u = rows.parameters(up, same_point, "columns")?;
    let v = rows.transposed().parameters(up, same_point, "rows")?;
    let (knots_u, rows) = rows.interpolate(&u, same_point)?;
    let (knots_v, controls) = rows.transposed().interpolate(&v, same_point)?;
    Patch::new(origin, [knots_u, knots_v], &controls.points, &[])
}

impl Net {
    fn lines(&self) -> impl Iterator<Item = &[Vector]> {
        self.points.chunks_exact(self.length)
    }

    fn transposed(&self) -> Self {
        let points = (0..self.length).flat_map(|k| self.lines().map(move |line| line[k])).collect();
        Self { points, length: self.points.len() / self.length }
    }

    /// A direction along which the points are seen to stand on a lattice of straight lines.
    fn height_direction(&self, size: f64) -> Option<Vector> {
        let first_row = self.points[..self.length].to_vec();
        let first_column: Vec<_> = self.lines().map(|line| line[0]).collect();
        let twists = || {
            let rows = self.lines().zip(&first_column);
            rows.flat_map(|(row, start)| {
                row.iter().zip(&first_row).map(move |(p, q)| (p - start) - (q - self.points[0]))
            })
        };
        let bends = [&first_row, &first_column].into_iter().flat_map(|line| line.windows(3));
        let longest = |a: &Vector, b: &Vector| a.norm_squared().total_cmp(&b.norm_squared());
        let guesses = [
            twists().max_by(longest),
            bends.map(|p| p[0] - 2.0 * p[1] + p[2]).max_by(longest),
            Some(Vector::z()),
        ];
        let slack = TRUE_LATTICE * size;
        guesses.into_iter().filter_map(|guess| guess?.try_normalize(slack)).find(|up| {
            let [Some(along), Some(across)] =
                [&first_row, &first_column].map(|line| straight_run(line, *up, slack))
            else {
                return false;
            };
            along.cross(&across).norm() > TRUE_LATTICE
                && twists().all(|twist| twist.cross(up).norm() <= slack)
        })
    }

    /// The mean distance along the lines to each of their points, not counting any along `up`.
    fn parameters(&self, up: Vector, same_point: f64, name: &str) -> Result<Vec<f64>> {
        let lines = (self.points.len() / self.length) as f64;
        let mut parameters = vec![0.0];
        for k in 1..self.length {
            let steps = self.lines().map(|line| line[k] - line[k - 1]);
            let step = steps.map(|step| (step - up * up.dot(&step)).norm()).sum::<f64>() / lines;
            ensure!(
                step > same_point,
                Geometry,
                "{name} {} and {k} of the grid (counted from 0) are the same points: remove one",
                k - 1
            );
            parameters.push(parameters[k - 1] + step);
        }
        Ok(parameters)
    }

    /// The knots, and for each line the control points of the curve through it.
    fn interpolate(&self, parameters: &[f64], same_point: f64) -> Result<(Knots, Self)> {
        let last = self.length - 1;
        let closed = last >= 3 && self.lines().all(|line| (line[last] - line[0]).norm() <= same_point);
        let knots = if closed { periodic_knots(parameters) } else { open_knots(parameters) };
        let unknowns = self.length - usize::from(closed);
        let equations: Vec<Vec<(usize, f64)>> = parameters[..unknowns]
            .iter()
            .map(|&parameter| {
                let basis = knots.any_basis::<1>(parameter);
                (0..knots.order()).map(|k| ((basis.first + k) % unknowns, basis.values[0][k])).collect()
            })
            .collect();
        let mut matrix = Symmetric::new(unknowns);
        for terms in &equations {
            for &(row, a) in terms {
                terms.iter().for_each(|&(column, b)| matrix.add(row, column, a * b));
            }
        }
        let factors = matrix.factorise().ok_or_else(|| {
            error!(Geometry, "the grid's lines are too unevenly spaced: remove the closest")
        })?;
        let mut points = Vec::new();
        for line in self.lines() {
            let mut controls = vec![Vector::zeros(); unknowns];
            // The second pass wins back the digits that the normal equations lose.
            for axis in [0, 1, 2, 0, 1, 2] {
                let mut change = vec![0.0; unknowns];
                for (terms, point) in equations.iter().zip(line) {
                    let miss = point[axis] - terms.iter().map(|&(k, b)| b * controls[k][axis]).sum::<f64>();
                    terms.iter().for_each(|&(k, b)| change[k] += b * miss);
                }
                factors.solve(&mut change);
                controls.iter_mut().zip(change).for_each(|(control, change)| control[axis] += change);
            }
            points.extend(controls.iter().cycle().take(knots.count()));
        }
        let length = knots.count();
        Ok((knots, Self { points, length }))
    }
}

/// The direction, turned a quarter about `up`, in which a line runs straight and never back in plan.
fn straight_run(line: &[Vector], up: Vector, slack: f64) -> Option<Vector> {
    let run = (line[line.len() - 1] - line[0]).cross(&up).try_normalize(slack)?;
    let straight = line.iter().all(|point| (point - line[0]).dot(&run).abs() <= slack);
    let onward = line.windows(2).all(|pair| (pair[1] - pair[0]).cross(&up).dot(&run) > 0.0);
    (straight && onward).then_some(run)
}

fn open_knots(parameters: &[f64]) -> Knots {
    let count = parameters.len();
    let order = count.min(4);
    let inner = parameters.iter().copied().skip(2).take(count - order);
    let ends = |end: f64| std::iter::repeat_n(end, order);
    Knots::new(
        order - 1,
        &ends(parameters[0]).chain(inner).chain(ends(parameters[count - 1])).collect::<Vec<_>>(),
    )
}

fn periodic_knots(parameters: &[f64]) -> Knots {
    let last = parameters.len() - 1;
    let before = parameters[last - 3..last].iter().map(|parameter| parameter - parameters[last]);
    let after = parameters[1..=3].iter().map(|parameter| parameter + parameters[last]);
    Knots::new(3, &before.chain(parameters.iter().copied()).chain(after).collect::<Vec<_>>())
}
