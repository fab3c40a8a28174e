//! The sizes past which Dauber refuses work, before it allocates for it.

use crate::Result;
use crate::error::ensure;

/// The most of something that one call accepts.
#[derive(Debug, Clone, Copy)]
pub struct Limit {
    most: usize,
    of: &'static str,
}

/// Triangles in one mesh.
pub const TRIANGLES: Limit = Limit::new(50_000_000, "triangles");
/// Points in one cloud, mesh or set of curves.
pub const POINTS: Limit = Limit::new(50_000_000, "points");
/// Moves in one toolpath.
pub const MOVES: Limit = Limit::new(30_000_000, "moves");

impl Limit {
    pub(crate) const fn new(most: usize, of: &'static str) -> Self {
        Self { most, of }
    }

    /// The largest count that is accepted.
    pub fn most(self) -> usize {
        self.most
    }

    /// The count as an integer, or an error that ends with the remedy.
    ///
    /// It takes a float so that an estimate can overflow, or be NaN, and still be refused.
    pub(crate) fn check(self, count: f64, remedy: &str) -> Result<usize> {
        let Self { most, of } = self;
        let shown = || if count < 1e15 { format!("{count:.0}") } else { format!("{count:.1e}") };
        ensure!(
            count <= most as f64,
            TooLarge,
            "{} {of} are more than the limit of {most}: {remedy}",
            shown()
        );
        Ok(count.ceil() as usize)
    }
}
