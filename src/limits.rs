//! The sizes past which Dauber refuses work, before it allocates for it.

use crate::error::error;
use crate::memory::{Budget, MEGABYTE, NEGLIGIBLE};
use crate::{Error, Result};

/// A size that is offered as fitting is this share of the greatest, since an estimate is rough and free
/// memory changes.
const OFFERED: f64 = 0.6;
/// It also leaves this many bytes, or half of a small budget, for what a job takes at any size.
const FIXED_COST: f64 = 25.0 * MEGABYTE;

/// The most of something that one call accepts. Its memory budget may hold fewer.
#[derive(Debug, Clone, Copy)]
pub struct Limit {
    most: usize,
    of: &'static str,
    /// What the work takes for each, at its peak.
    bytes: usize,
}

/// Triangles in one mesh.
pub const TRIANGLES: Limit = Limit::new(50_000_000, "triangles");
/// Points in one cloud, mesh or set of curves.
pub const POINTS: Limit = Limit::new(50_000_000, "points");
/// Moves in one toolpath.
pub const MOVES: Limit = Limit::new(30_000_000, "moves").costing(200);
/// The same while a workflow plans them, with a margin for what does not grow with them.
pub(crate) const PLANNED_MOVES: Limit = MOVES.costing(300);
/// Places at which a part is checked.
pub(crate) const CHECKED_PLACES: Limit = Limit::new(20_000_000, "places to check").costing(250);

impl Limit {
    pub(crate) const fn new(most: usize, of: &'static str) -> Self {
        Self { most, of, bytes: 0 }
    }

    /// The same limit, for work that takes so many bytes of the memory budget for each.
    pub(crate) const fn costing(self, bytes: usize) -> Self {
        Self { bytes, ..self }
    }

    /// The largest count that is accepted.
    pub fn most(self) -> usize {
        self.most
    }

    /// The count as an integer, or an error that ends with the remedy.
    ///
    /// It takes a float so that an estimate can overflow, or be NaN, and still be refused.
    #[inline]
    pub(crate) fn check(self, count: f64, remedy: &str) -> Result<usize> {
        self.check_with(count, &|_| remedy.into())
    }

    /// As [`Limit::check`]. The remedy is told the share of the count that would fit.
    #[inline]
    pub(crate) fn check_with(self, count: f64, remedy: &dyn Fn(f64) -> String) -> Result<usize> {
        let is_small = count <= self.most as f64 && count * self.bytes as f64 <= NEGLIGIBLE;
        (!is_small).then(|| self.refusal(count, remedy)).flatten().map_or(Ok(count.ceil() as usize), Err)
    }

    fn refusal(self, count: f64, remedy: &dyn Fn(f64) -> String) -> Option<Error> {
        let Self { most, of, bytes } = self;
        let budget = Budget::current().unwrap_or_else(|| Budget::new(None, 0));
        let fitting = (budget.bytes / bytes as f64).min(most as f64).floor();
        if count <= fitting {
            return None;
        }
        let shown = if count < 1e15 { format!("{count:.0}") } else { format!("{count:.1e}") };
        let spare = (budget.bytes - FIXED_COST).max(budget.bytes / 2.0);
        let remedy = remedy(OFFERED * fitting.min(spare / bytes as f64) / count);
        Some(match count <= most as f64 {
            true => error!(
                TooLarge,
                "{shown} {of} need about {:.0} MB, but {budget} holds {fitting}: {remedy}; or {}",
                count * bytes as f64 / MEGABYTE,
                budget.remedy()
            ),
            false => error!(TooLarge, "{shown} {of} are more than the limit of {most}: {remedy}"),
        })
    }
}
