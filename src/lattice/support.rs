//! Support under whatever overhangs, and bridges that join the islands of each level.
//!
//! Levels are taken from the top down, so that a bridge is supported like any other cell. Islands
//! are joined by Dijkstra's method, with a void cell costing the support that it would need.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::cells::CellKind;
use super::layout::Layout;
use crate::{Context, Result};

/// Turns void cells into support until every level is one piece that stands on the one below.
pub(super) fn add_support(
    kinds: &mut [CellKind],
    layout: &Layout,
    overhang: f64,
    context: &Context,
) -> Result<()> {
    /// Keeps a lean of exactly the allowed angle allowed.
    const ROUNDING: f64 = 1e-9;
    let (columns, levels) = (layout.columns(), layout.counts[2]);
    let runs = runs_of_a_kind(kinds, columns);
    // Stepping out by one cell over this many levels leans no more than is allowed.
    let levels_per_step = layout.size / (layout.height * overhang.to_radians().tan()) - ROUNDING;
    for level in (0..levels).rev() {
        context.step("Adding support", 1.0 - level as f64 / levels as f64)?;
        let (below, rest) = kinds.split_at_mut(level * columns);
        let here = &mut rest[..columns];
        bridge_islands(here, &runs[level * columns..][..columns], layout);
        let Some(under) = level.checked_sub(1).map(|under| under * columns) else { break };
        for column in (0..columns).filter(|&column| here[column] != CellKind::Void) {
            let carries = |next: usize| {
                let is_filled = here[next] != CellKind::Void && below[under + next] == CellKind::Filled;
                is_filled && f64::from(runs[under + next]) >= levels_per_step
            };
            if below[under + column] == CellKind::Void && !layout.beside(column).any(carries) {
                below[under + column] = CellKind::Support;
            }
        }
    }
    Ok(())
}

/// For each cell, how many of its kind lie in an unbroken stack from it downward.
fn runs_of_a_kind(kinds: &[CellKind], columns: usize) -> Vec<u32> {
    let mut runs = vec![1; kinds.len()];
    for cell in (columns..kinds.len()).filter(|&cell| kinds[cell] == kinds[cell - columns]) {
        runs[cell] += runs[cell - columns];
    }
    runs
}

/// Grows one piece from the first island, each time by the cheapest way to another.
fn bridge_islands(level: &mut [CellKind], costs: &[u32], layout: &Layout) {
    let Some(first) = level.iter().position(|&kind| kind != CellKind::Void) else { return };
    let mut apart = level.iter().filter(|&&kind| kind != CellKind::Void).count();
    // The cost of the cheapest way from the piece to each column, and the column before it on that way.
    let mut ways = vec![(u64::MAX, first); level.len()];
    let mut pending = BinaryHeap::from([Reverse((0, first))]);
    let mut joined = vec![false; level.len()];
    ways[first].0 = 0;
    while let Some(Reverse((cost, column))) = pending.pop().filter(|_| apart > 0) {
        if cost > ways[column].0 {
            continue;
        }
        if level[column] != CellKind::Void && !joined[column] {
            apart -= 1;
            let mut step = column;
            while !std::mem::replace(&mut joined[step], true) {
                level[step] = level[step].max(CellKind::Support);
                ways[step].0 = 0;
                pending.push(Reverse((0, step)));
                step = ways[step].1;
            }
            continue;
        }
        for next in layout.beside(column) {
            let further = cost + if level[next] == CellKind::Void { u64::from(costs[next]) } else { 0 };
            if further < ways[next].0 {
                ways[next] = (further, column);
                pending.push(Reverse((further, next)));
            }
        }
    }
}
