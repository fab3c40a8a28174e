//! Sparse, symmetric, positive definite systems, solved by `faer`'s Cholesky factorisation.

use faer::linalg::solvers::Solve;
use faer::sparse::linalg::solvers::Llt;
use faer::sparse::{SparseColMat, Triplet};
use faer::{MatMut, Side};

/// A symmetric matrix that is being summed from its entries.
#[derive(Debug, Clone)]
pub(crate) struct Symmetric {
    size: usize,
    lower: Vec<Triplet<u32, u32, f64>>,
}

/// A factorised matrix, ready for any number of right-hand sides.
#[derive(Debug)]
pub(crate) struct Factors(Llt<u32, f64>);

impl Symmetric {
    pub(crate) fn new(size: usize) -> Self {
        Self { size, lower: Vec::new() }
    }

    /// Adds to one entry. Entries above the diagonal are dropped, so whole blocks can be added.
    #[inline]
    pub(crate) fn add(&mut self, row: usize, column: usize, value: f64) {
        if row >= column {
            self.lower.push(Triplet::new(row as u32, column as u32, value));
        }
    }

    /// `None` if the matrix is not positive definite, or its factors do not fit in memory.
    pub(crate) fn factorise(self) -> Option<Factors> {
        let matrix = SparseColMat::try_new_from_triplets(self.size, self.size, &self.lower).ok()?;
        drop(self);
        matrix.sp_cholesky(Side::Lower).ok().map(Factors)
    }
}

impl Factors {
    /// Replaces a right-hand side with its solution.
    pub(crate) fn solve(&self, values: &mut [f64]) {
        let size = values.len();
        self.0.solve_in_place(MatMut::from_column_major_slice_mut(values, size, 1));
    }
}
