//! Samples sorted into the cells of a grid over their plan, on every thread.

use rayon::prelude::*;

use super::Interval;
use crate::geometry::Point;

/// Samples are handled in runs of this many, or in this many runs if that makes them longer.
const SHORTEST_RUN: usize = 8192;
const MOST_RUNS: usize = 32;

/// Equal cells over a rectangle, numbered along u first.
#[derive(Debug, Clone, Copy)]
pub(super) struct Lattice {
    pub domain: [Interval; 2],
    pub counts: [usize; 2],
    /// Cells per unit of u and of v.
    pub density: [f64; 2],
}

/// The indices of the samples in each cell.
pub(super) struct Cells {
    pub lattice: Lattice,
    runs: Vec<Run>,
}

/// One run of samples, sorted by counting.
struct Run {
    starts: Vec<u32>,
    indices: Vec<u32>,
}

/// How many of these samples one task takes. It never depends on the threads.
pub(super) fn run_length(samples: usize) -> usize {
    SHORTEST_RUN.max(samples.div_ceil(MOST_RUNS))
}

impl Lattice {
    pub(super) fn new(domain: [Interval; 2], counts: [usize; 2]) -> Self {
        Self { domain, counts, density: [0, 1].map(|k| counts[k] as f64 / domain[k].length()) }
    }

    /// About this many cells, as square as can be.
    pub(super) fn of_about(domain: [Interval; 2], cells: usize) -> Self {
        let side = (domain[0].length() * domain[1].length() / cells.max(1) as f64).sqrt();
        Self::new(
            domain,
            domain.map(|interval| ((interval.length() / side).round() as usize).clamp(1, cells.max(1))),
        )
    }

    pub(super) fn cells(&self) -> usize {
        self.counts[0] * self.counts[1]
    }

    /// The column or row that holds a parameter, and the share of the way across it.
    #[inline(always)]
    pub(super) fn locate(&self, direction: usize, parameter: f64) -> (usize, f64) {
        let interval = self.domain[direction];
        let steps = (interval.inside(parameter) - interval.start) * self.density[direction];
        let index = (steps as u32).min(self.counts[direction] as u32 - 1);
        (index as usize, steps - f64::from(index))
    }

    #[inline(always)]
    pub(super) fn cell(&self, sample: &Point) -> usize {
        self.locate(1, sample.y).0 * self.counts[0] + self.locate(0, sample.x).0
    }
}

impl Cells {
    pub(super) fn new(lattice: Lattice, samples: &[Point]) -> Self {
        let length = run_length(samples.len());
        let sort = |(run, samples): (usize, &[Point])| {
            let cells: Vec<_> = samples.iter().map(|sample| lattice.cell(sample) as u32).collect();
            let mut starts = vec![0; lattice.cells() + 1];
            cells.iter().for_each(|&cell| starts[cell as usize] += 1);
            (1..starts.len()).for_each(|cell| starts[cell] += starts[cell - 1]);
            let mut indices = vec![0; samples.len()];
            for (index, &cell) in cells.iter().enumerate().rev() {
                starts[cell as usize] -= 1;
                indices[starts[cell as usize] as usize] = (run * length + index) as u32;
            }
            Run { starts, indices }
        };
        Self { lattice, runs: samples.par_chunks(length).enumerate().map(sort).collect() }
    }

    /// The samples in a cell, in their own order.
    #[inline]
    pub(super) fn members(&self, cell: usize) -> impl Iterator<Item = usize> {
        let runs = self.runs.iter();
        runs.flat_map(move |run| &run.indices[run.starts[cell] as usize..run.starts[cell + 1] as usize])
            .map(|&index| index as usize)
    }
}
