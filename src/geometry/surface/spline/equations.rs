//! The normal equations of a penalised fit on one lattice of spans.

use rayon::prelude::*;

use super::Spline;
use crate::geometry::Point;
use crate::geometry::sparse::Symmetric;
use crate::geometry::surface::cells::{Cells, Lattice};
use crate::geometry::surface::knots::{add_scaled, even_cubic};

/// Random signs fitted beside the samples. How well they are fitted tells the fit's degrees of
/// freedom, after Girard.
const PROBES: usize = 3;
const SIDES: usize = PROBES + 1;
/// Each degree of freedom counts this much more than once, which guards against overfitting.
const CAUTION: f64 = 1.3;
/// A faint penalty on curvature settles what samples on one or two curves leave open.
const CURVATURE_SHARE: f64 = 0.01;
/// Where the product of two basis functions stands in [`pair_products`].
const PAIR_OF: [[usize; 4]; 4] = [[0, 1, 2, 3], [1, 4, 5, 6], [2, 5, 7, 8], [3, 6, 8, 9]];
/// Forward differences of order 0 to 3.
const DIFFERENCES: [&[f64]; 4] = [&[1.0], &[-1.0, 1.0], &[1.0, -2.0, 1.0], &[-1.0, 3.0, -3.0, 1.0]];

/// One coefficient's row of a matrix: its ties to those up to three away, by row and then column.
type Stencil = [[f64; 7]; 7];

/// What the samples of one span add up to.
#[derive(Clone, Default)]
struct Sums {
    products: [[f64; 10]; 10],
    sides: [[[f64; 4]; 4]; SIDES],
    squares: f64,
    count: usize,
}

struct Row {
    data: Stencil,
    penalty: Stencil,
    sides: [f64; SIDES],
}

pub(super) struct Equations {
    lattice: Lattice,
    /// The numbers of free coefficients along u and v.
    size: [usize; 2],
    rows: Vec<Row>,
    /// The value that the samples are measured from.
    level: f64,
    squares: f64,
    count: usize,
    /// Samples in each span that has any.
    crowding: f64,
}

/// The fit for one smoothing length.
pub(super) struct Solution {
    pub spline: Spline,
    pub smoothing: f64,
    /// The mean square by which it is expected to miss a new sample; infinite if it cannot be told.
    pub score: f64,
}

impl Equations {
    pub(super) fn new(cells: &Cells, samples: &[Point], outliers: &[bool], level: f64) -> Self {
        let lattice = cells.lattice;
        let sum = |cell| {
            let mut sums = Sums::default();
            let members = cells.members(cell).filter(|&index| !outliers[index]);
            members.for_each(|index| sums.add(&lattice, &samples[index], level, index));
            sums
        };
        let sums: Vec<_> = (0..lattice.cells()).into_par_iter().map(sum).collect();
        let size = [0, 1].map(|k| lattice.counts[k] + if lattice.domain[k].periodic { 0 } else { 3 });
        let count = sums.iter().map(|sums| sums.count).sum();
        let mut equations = Self {
            lattice,
            size,
            rows: Vec::new(),
            level,
            squares: sums.iter().map(|sums| sums.squares).sum(),
            count,
            crowding: count as f64 / sums.iter().filter(|sums| sums.count > 0).count().max(1) as f64,
        };
        let penalties = [0, 1].map(|k| equations.difference_products(k));
        let row = |k: usize| equations.row([k % size[0], k / size[0]], &sums, &penalties);
        equations.rows = (0..size[0] * size[1]).into_par_iter().map(row).collect();
        equations
    }

    /// The index `step` on from another, among `count`; `None` past an open end.
    #[inline]
    fn shifted(&self, direction: usize, index: usize, step: isize, count: usize) -> Option<usize> {
        let shifted = index as isize + step;
        if (0..count as isize).contains(&shifted) {
            return Some(shifted as usize);
        }
        self.lattice.domain[direction].periodic.then(|| shifted.rem_euclid(count as isize) as usize)
    }

    /// By coefficient and order, the row of DᵀD for the differences D along one direction.
    fn difference_products(&self, direction: usize) -> Vec<[[f64; 7]; 4]> {
        let (size, periodic) = (self.size[direction], self.lattice.domain[direction].periodic);
        let row = |index: usize, order: usize| {
            let (weights, mut row) = (DIFFERENCES[order], [0.0; 7]);
            let scale = self.lattice.density[direction].powi(2 * order as i32);
            for own in (0..=order).filter(|&own| periodic || (own <= index && index - own + order < size)) {
                (0..=order).for_each(|other| row[3 + other - own] += weights[own] * weights[other] * scale);
            }
            row
        };
        (0..size).map(|index| std::array::from_fn(|order| row(index, order))).collect()
    }

    fn row(&self, [column, line]: [usize; 2], sums: &[Sums], penalties: &[Vec<[[f64; 7]; 4]>; 2]) -> Row {
        let mut row = Row { data: Stencil::default(), penalty: Stencil::default(), sides: [0.0; SIDES] };
        let [columns, lines] = self.lattice.counts;
        for (i, j) in (0..16).map(|k| (k % 4, k / 4)) {
            let span = self.shifted(0, column, -(i as isize), columns).zip(self.shifted(
                1,
                line,
                -(j as isize),
                lines,
            ));
            let Some(sums) = span.map(|(column, line)| &sums[line * columns + column]) else { continue };
            for (k, l) in (0..16).map(|k| (k % 4, k / 4)) {
                row.data[3 + l - j][3 + k - i] += sums.products[PAIR_OF[j][l]][PAIR_OF[i][k]];
            }
            (0..SIDES).for_each(|side| row.sides[side] += sums.sides[side][j][i]);
        }
        // The squared third derivatives, mixed so that no direction is favoured. Bowls and saddles cost nothing.
        let faint = CURVATURE_SHARE
            / self.lattice.domain.iter().map(|interval| interval.length().powi(2)).sum::<f64>();
        let terms = [
            (3, 0, 1.0),
            (2, 1, 3.0),
            (1, 2, 3.0),
            (0, 3, 1.0),
            (2, 0, faint),
            (1, 1, 2.0 * faint),
            (0, 2, faint),
        ];
        for (by_u, by_v, weight) in terms {
            for (entries, across) in row.penalty.iter_mut().zip(penalties[1][line][by_v]) {
                let along = penalties[0][column][by_u];
                entries.iter_mut().zip(along).for_each(|(entry, along)| *entry += weight * along * across);
            }
        }
        row
    }

    /// Calls `visit` with the coefficient, the data's entry and the penalty's for each tie of a row.
    #[inline]
    fn ties(&self, index: usize, mut visit: impl FnMut(usize, f64, f64)) {
        let (row, [width, height]) = (&self.rows[index], self.size);
        let columns: [_; 7] = std::array::from_fn(|i| self.shifted(0, index % width, i as isize - 3, width));
        for j in 0..7 {
            let Some(line) = self.shifted(1, index / width, j as isize - 3, height) else { continue };
            for (i, column) in columns.iter().enumerate() {
                if let Some(column) = column {
                    visit(line * width + column, row.data[j][i], row.penalty[j][i]);
                }
            }
        }
    }

    /// The fit that halves waves of `2π * smoothing` in length; `None` if the samples do not settle it.
    pub(super) fn solve(&self, smoothing: f64) -> Option<Solution> {
        let stiffness = self.crowding * smoothing.powi(6);
        let mut matrix = Symmetric::new(self.rows.len());
        for index in 0..self.rows.len() {
            self.ties(index, |other, data, penalty| matrix.add(index, other, data + stiffness * penalty));
        }
        let factors = matrix.factorise()?;
        let solutions: [Vec<f64>; SIDES] = std::array::from_fn(|side| {
            let mut values: Vec<_> = self.rows.iter().map(|row| row.sides[side]).collect();
            factors.solve(&mut values);
            values
        });
        let explained = |side: usize| {
            self.rows.iter().zip(&solutions[side]).map(|(row, c)| row.sides[side] * c).sum::<f64>()
        };
        let freedom = (1..SIDES).map(explained).sum::<f64>() / PROBES as f64;
        let (free, mut squares) = (&solutions[0], self.squares - 2.0 * explained(0));
        for (index, own) in free.iter().enumerate() {
            self.ties(index, |other, data, _| squares += own * data * free[other]);
        }
        let spare = (1.0 - CAUTION * freedom / self.count as f64).max(0.0);
        let squares = squares.max(self.squares * 1e3 * f64::EPSILON).max(f64::MIN_POSITIVE);
        let ([columns, lines], [width, height]) = (self.lattice.counts, self.size);
        let wrapped =
            (0..lines + 3).flat_map(|j| (0..columns + 3).map(move |i| j % height * width + i % width));
        let spline =
            Spline { lattice: self.lattice, coefficients: wrapped.map(|k| free[k] + self.level).collect() };
        let score = squares / (self.count as f64 * spare * spare);
        free.iter().all(|c| c.is_finite()).then_some(Solution { spline, smoothing, score })
    }
}

impl Sums {
    #[inline(always)]
    fn add(&mut self, lattice: &Lattice, sample: &Point, level: f64, index: usize) {
        let (u, v) = (even_cubic(lattice.locate(0, sample.x).1), even_cubic(lattice.locate(1, sample.y).1));
        let (along, across) = (pair_products(u), pair_products(v));
        for (k, products) in self.products.iter_mut().enumerate() {
            for (l, product) in products.iter_mut().enumerate() {
                *product += along[l] * across[k];
            }
        }
        let (value, bits) = (sample.z - level, fastrand::Rng::with_seed(index as u64).u64(..));
        for (side, sums) in self.sides.iter_mut().enumerate() {
            let target = if side == 0 { value } else { (bits >> side & 2) as f64 - 1.0 };
            for (k, sums) in sums.iter_mut().enumerate() {
                add_scaled(sums, &u, v[k] * target);
            }
        }
        self.squares += value * value;
        self.count += 1;
    }
}

#[inline(always)]
fn pair_products([a, b, c, d]: [f64; 4]) -> [f64; 10] {
    [a * a, a * b, a * c, a * d, b * b, b * c, b * d, c * c, c * d, d * d]
}
