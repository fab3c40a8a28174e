//! Drawings hold an outline as loose lines and arcs, in any order. This makes it one curve again.

use crate::geometry::bvh::Bvh;
use crate::geometry::{Bounds, Point};

/// Ends this share of the drawing's size apart are one: coordinates are often rounded to six figures.
const GAP: f64 = 1e-5;

/// Joins curves wherever just two ends meet. A chain has the place and direction of its first curve.
pub(in crate::files) fn join(mut curves: Vec<Vec<Point>>) -> Vec<Vec<Point>> {
    let gap = GAP * Bounds::of(curves.iter().flatten().copied()).size().norm();
    let partners = partners(&curves, gap);
    let mut chains = Vec::new();
    for first in 0..curves.len() {
        let mut chain = std::mem::take(&mut curves[first]);
        if chain.is_empty() {
            continue;
        }
        // On from its end, and then, turned round, on from its start.
        for mut end in [2 * first + 1, 2 * first] {
            while let Some(next) = partners[end] {
                let mut curve = std::mem::take(&mut curves[next / 2]);
                if curve.is_empty() {
                    let start = chain[0];
                    chain.last_mut().into_iter().for_each(|last| *last = start);
                    break;
                }
                if next % 2 == 1 {
                    curve.reverse();
                }
                chain.extend(&curve[1..]);
                end = next ^ 1;
            }
            chain.reverse();
        }
        chains.push(chain);
    }
    chains
}

/// For the start `2k` and the end `2k + 1` of each open curve, the only other end that lies there.
fn partners(curves: &[Vec<Point>], gap: f64) -> Vec<Option<usize>> {
    let place = |end: usize| curves[end / 2][(curves[end / 2].len() - 1) * (end % 2)];
    // A closed curve has no ends, and a speck must not pass for a branch.
    let is_open = |&end: &usize| {
        let curve = &curves[end / 2];
        place(end) != place(end ^ 1) && curve.iter().any(|point| (point - curve[0]).norm() > gap)
    };
    let ends: Vec<_> = (0..2 * curves.len()).filter(is_open).collect();
    let index = Bvh::new(ends.len(), |k| Bounds::of([place(ends[k])]));
    let mut only = vec![None; 2 * curves.len()];
    for &end in &ends {
        let (reach, count) = (Bounds::of([place(end)]).grown(gap), std::cell::Cell::new(0));
        index.visit(
            |bounds| count.get() < 2 && bounds.meets(&reach),
            |k| {
                if ends[k] != end && (place(ends[k]) - place(end)).norm() <= gap {
                    only[end] = (count.replace(count.get() + 1) == 0).then_some(ends[k]);
                }
            },
        );
    }
    (0..only.len()).map(|end| only[end].filter(|&other| only[other] == Some(end))).collect()
}
