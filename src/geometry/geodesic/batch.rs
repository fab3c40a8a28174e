//! Draws many lines at once, on every thread.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::facets::Facets;
use super::search::Search;
use crate::geometry::{Bounds, Point};
use crate::{Result, limits};

/// Starts are ordered on a grid of 2 to this power cells each way.
const ORDER_BITS: u32 = 6;

type Line<'a> = dyn Fn(&mut Search, usize) -> Result<Vec<Point>> + Sync + 'a;

/// The line of each pair, given where each starts. Every thread reuses one search, and takes lines
/// that start near each other in turn, whose triangles are then still in its cache.
pub(super) fn each_pair(
    facets: &Facets,
    starts: impl Iterator<Item = Point>,
    line: &Line,
) -> Result<Vec<Vec<Point>>> {
    let bounds = facets.mesh.bounds();
    let mut order: Vec<_> = starts.enumerate().map(|(pair, start)| (z_order(&bounds, start), pair)).collect();
    order.sort_unstable();
    let tally = Tally::default();
    let counted = |search: &mut Search, &(_, pair): &(u32, usize)| tally.draw(pair, || line(search, pair));
    let drawn: Vec<_> = order.par_iter().map_init(|| Search::new(facets), counted).collect();
    let mut lines = vec![Ok(Vec::new()); order.len()];
    order.iter().zip(drawn).for_each(|(&(_, pair), line)| lines[pair] = line);
    lines.into_iter().collect()
}

/// A point's place along Morton's curve through a box.
fn z_order(bounds: &Bounds, point: Point) -> u32 {
    let last = (1 << ORDER_BITS) - 1;
    let cell = (point - bounds.min) * (f64::from(last) / bounds.size().max());
    let (x, y, z) = (cell.x as u32, cell.y as u32, cell.z as u32);
    (0..ORDER_BITS)
        .rev()
        .fold(0, |key, bit| key << 3 | (x >> bit & 1) << 2 | (y >> bit & 1) << 1 | z >> bit & 1)
}

/// The points of all the lines so far, so that drawing stops at the limit.
#[derive(Default)]
pub(super) struct Tally(AtomicUsize);

impl Tally {
    /// Draws one line, and names it if that fails.
    pub(super) fn draw(&self, pair: usize, line: impl FnOnce() -> Result<Vec<Point>>) -> Result<Vec<Point>> {
        limits::POINTS
            .check(self.0.load(Ordering::Relaxed) as f64, "ask for fewer lines, or raise the tolerance")?;
        let line = line().map_err(|error| error.within(format_args!("line {pair} (counted from 0)")))?;
        self.0.fetch_add(line.len(), Ordering::Relaxed);
        Ok(line)
    }
}
