//! One number as a smooth function of two: a bicubic B-spline with equal spans, fitted to samples.
//!
//! The fit is Eilers and Marx's penalised least squares. Its smoothing is chosen by generalised
//! cross-validation, its spans are halved until the residuals look like noise, and samples that
//! stand out from their neighbours are left out.

mod equations;
mod fit;
mod outliers;

use super::cells::Lattice;
use super::knots::{add_scaled, even_cubic, even_cubic_derivatives};
use crate::geometry::Point2;
pub(crate) use fit::{Fit, Fitting};
pub(super) use outliers::quantile;

/// A function of u and v. Beyond the ends of an open direction it keeps the value at the end.
#[derive(Debug, Clone)]
pub(crate) struct Spline {
    pub(super) lattice: Lattice,
    /// `counts + 3` each way, u counting fastest. A periodic direction repeats its first three.
    coefficients: Vec<f64>,
}

impl Spline {
    #[inline]
    pub(crate) fn value(&self, uv: Point2) -> f64 {
        let ((column, s), (row, t)) = (self.lattice.locate(0, uv.x), self.lattice.locate(1, uv.y));
        dot(&self.blend_rows(column, row, even_cubic(t)), &even_cubic(s))
    }

    /// The value, then its derivatives by u, v, uu, uv and vv.
    pub(crate) fn derivatives(&self, uv: Point2) -> [f64; 6] {
        let ((column, s), (row, t)) = (self.lattice.locate(0, uv.x), self.lattice.locate(1, uv.y));
        let (u, [du, duu], [dv, dvv]) = (even_cubic(s), even_cubic_derivatives(s), even_cubic_derivatives(t));
        let [v, dv, dvv] = [even_cubic(t), dv, dvv].map(|basis| self.blend_rows(column, row, basis));
        let [su, sv] = self.lattice.density;
        [
            dot(&u, &v),
            dot(&du, &v) * su,
            dot(&u, &dv) * sv,
            dot(&duu, &v) * su * su,
            dot(&du, &dv) * su * sv,
            dot(&u, &dvv) * sv * sv,
        ]
    }

    /// The numbers of spans along u and v.
    pub(crate) fn spans(&self) -> [usize; 2] {
        self.lattice.counts
    }

    /// The coefficient of one basis function. It is centred `column - 1` spans along u.
    pub(super) fn coefficient(&self, column: usize, row: usize) -> f64 {
        self.coefficients[row * (self.lattice.counts[0] + 3) + column]
    }

    #[inline(always)]
    fn blend_rows(&self, column: usize, row: usize, basis: [f64; 4]) -> [f64; 4] {
        let width = self.lattice.counts[0] + 3;
        let mut sums = [0.0; 4];
        for (k, &factor) in basis.iter().enumerate() {
            let line = &self.coefficients[(row + k) * width + column..][..4];
            add_scaled(&mut sums, &[line[0], line[1], line[2], line[3]], factor);
        }
        sums
    }
}

#[inline(always)]
fn dot(a: &[f64; 4], b: &[f64; 4]) -> f64 {
    (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3])
}
