//! Tells stray samples from noise, and noise from shape that the fit has missed.
//!
//! A sample is judged by the spread of its neighbours' residuals, so a bump that the spline does not
//! follow yet is kept, while a lone spike is not.

use rayon::prelude::*;

use crate::geometry::Point;
use crate::geometry::surface::Interval;
use crate::geometry::surface::cells::{Cells, Lattice, run_length};

const NEIGHBOURHOOD: usize = 40;
/// A cell with fewer samples cannot speak for itself.
const QUORUM: usize = 8;
/// This quantile of the residuals' sizes is one standard deviation of normal noise.
const ONE_DEVIATION: f64 = 0.683;
/// An outlier is this many standard deviations off.
const DEVIATIONS: f64 = 4.5;
/// Nothing is an outlier that is within this share of the domain's diagonal.
const HARMLESS: f64 = 1e-4;
/// A neighbourhood is cut this many times each way to compare close samples.
const CLOSE: usize = 4;

pub(super) struct Neighbourhoods<'a> {
    samples: &'a [Point],
    cells: Cells,
    harmless: f64,
}

/// The value at a share of the way through some values in order; 0 if there are none.
pub(in crate::geometry::surface) fn quantile(values: &mut [f64], share: f64) -> f64 {
    let rank = (values.len() as f64 * share) as usize;
    if values.is_empty() {
        0.0
    } else {
        *values.select_nth_unstable_by(rank.min(values.len() - 1), f64::total_cmp).1
    }
}

impl<'a> Neighbourhoods<'a> {
    pub(super) fn new(domain: [Interval; 2], samples: &'a [Point]) -> Self {
        let cells = Cells::new(Lattice::of_about(domain, samples.len() / NEIGHBOURHOOD), samples);
        Self { samples, cells, harmless: HARMLESS * domain[0].length().hypot(domain[1].length()) }
    }

    /// For each cell a quantile of `value`, if it has a quorum; and the median of those.
    fn quantiles(&self, share: f64, value: &(dyn Fn(usize) -> f64 + Sync)) -> (Vec<Option<f64>>, f64) {
        let of_cell = |values: &mut Vec<f64>, cell| {
            values.clear();
            self.cells.members(cell).for_each(|index| values.push(value(index)));
            (values.len() >= QUORUM).then(|| quantile(values, share))
        };
        let local: Vec<_> =
            (0..self.cells.lattice.cells()).into_par_iter().map_init(Vec::new, of_cell).collect();
        let mut known: Vec<_> = local.iter().flatten().copied().collect();
        let typical = if known.is_empty() {
            quantile(&mut (0..self.samples.len()).map(value).collect::<Vec<_>>(), share)
        } else {
            quantile(&mut known, 0.5)
        };
        (local, typical)
    }

    /// A typical value, and the samples that are far from their neighbours before anything is fitted.
    pub(super) fn screen(&self) -> (f64, Vec<bool>) {
        let (medians, level) = self.quantiles(0.5, &|index| self.samples[index].z);
        let lattice = self.cells.lattice;
        let offsets = self.samples.par_iter().with_min_len(run_length(self.samples.len()));
        let offsets: Vec<_> =
            offsets.map(|sample| sample.z - medians[lattice.cell(sample)].unwrap_or(level)).collect();
        // Whatever rises less than a cell is wide may be shape.
        (level, self.beyond(&offsets, lattice.density[0].min(lattice.density[1]).recip()))
    }

    pub(super) fn outliers(&self, residuals: &[f64]) -> Vec<bool> {
        self.beyond(residuals, self.harmless)
    }

    fn beyond(&self, residuals: &[f64], harmless: f64) -> Vec<bool> {
        let (spreads, typical) = self.quantiles(ONE_DEVIATION, &|index| residuals[index].abs());
        let least = harmless.max(DEVIATIONS * typical);
        let judge = |(sample, residual): (&Point, &f64)| {
            residual.abs() > least
                && spreads[self.cells.lattice.cell(sample)]
                    .is_none_or(|spread| residual.abs() > DEVIATIONS * spread)
        };
        self.samples.par_iter().zip(residuals).with_min_len(run_length(residuals.len())).map(judge).collect()
    }

    /// Whether close samples have residuals more alike than chance allows, by Durbin and Watson's test.
    pub(super) fn hide_shape(&self, residuals: &[f64], outliers: &[bool]) -> bool {
        let lattice = self.cells.lattice;
        let of_cell = |cell| {
            let mut last = [[None; CLOSE]; CLOSE];
            let mut sums = [0.0; 3];
            for index in self.cells.members(cell).filter(|&index| !outliers[index]) {
                let [i, j] = [0, 1].map(|k| {
                    ((lattice.locate(k, self.samples[index][k]).1 * CLOSE as f64) as usize).min(CLOSE - 1)
                });
                let residual = residuals[index];
                if let Some(other) = last[j][i].replace(residual) {
                    sums = [
                        sums[0] + residual * other,
                        sums[1] + (residual * residual).midpoint(other * other),
                        sums[2] + 1.0,
                    ];
                }
            }
            sums
        };
        let sums: Vec<_> = (0..lattice.cells()).into_par_iter().map(of_cell).collect();
        let [alike, squares, pairs] = [0, 1, 2].map(|k| sums.iter().map(|sums| sums[k]).sum::<f64>());
        alike > squares * (0.02 + 3.0 / pairs.max(1.0).sqrt())
    }
}
