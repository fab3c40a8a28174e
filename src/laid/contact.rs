//! Finds where the nozzle's face would hit a bead already laid.
//!
//! A bead that runs over the middle half of an earlier one rides on top of it, so curves that
//! cross heap up twice as fast as the nozzle rises. A lesser overlap squeezes out sideways.

use rayon::prelude::*;

use super::crossings::{OWN_TAIL, Reached, shares_over};
use super::{Laid, Seen};
use crate::decimal::Decimal;
use crate::geometry::{Vector, Vector2};
use crate::toolpath::correct::{Face, frame};
use crate::toolpath::{PathSettings, Toolpath};
use crate::{Context, Finding, Result};

/// A bead rides on another that it runs over for at least this many of its widths.
const LEAST_RIDE: f64 = 0.05;
const MOST_RIDDEN: usize = 8;
const BEADS_PER_BATCH: usize = 1 << 14;
/// The share of a bead's width that stands at its full height.
const CROWN: f64 = 0.98;

impl Laid {
    /// An error for each place at which the nozzle of the toolpath that laid these beads meets one.
    pub(crate) fn nozzle_hits(
        &self,
        toolpath: &Toolpath,
        settings: &PathSettings,
        context: &Context,
    ) -> Result<Vec<Finding>> {
        let reached = Reached::of(toolpath);
        // Where the flow stops over crossings, the beads of one layer only graze each other.
        let piles = match settings.spare_crossings {
            true => vec![0.0; self.beads.len()],
            false => self.piles(settings.bead_width, &reached, context)?,
        };
        let highest = piles.iter().copied().fold(0.0, f64::max);
        if highest + settings.layer_height + settings.min_bead_gap <= settings.standoff {
            return Ok(Vec::new());
        }
        let nozzle = Nozzle { toolpath, settings, face: Face::of(settings), reached, piles, highest };
        let hit = |number| context.check().map(|()| self.hit(number, &nozzle)).transpose();
        (0..self.beads.len()).into_par_iter().filter_map(hit).collect()
    }

    /// How far each bead is lifted over its level by those that it rides on, or that rode below it.
    fn piles(&self, width: f64, reached: &Reached, context: &Context) -> Result<Vec<f64>> {
        let rides = |number: usize| {
            let (bead, mut ridden) = (&self.beads.get(number), Vec::new());
            self.beside(number, width / 4.0, |way, earlier| {
                let is_own_tail = reached.between(bead, earlier.bead) < OWN_TAIL * width;
                let over =
                    shares_over(way, &earlier, earlier.half_width() / 2.0, 0.0).filter(|_| !is_own_tail);
                if over.is_some_and(|[from, to]| (to - from) * way.norm() > LEAST_RIDE * width) {
                    // Two narrow beads share the room of a whole one.
                    let excess = (f64::from(bead.width + earlier.bead.width) / width - 1.0).clamp(0.0, 1.0);
                    // The latest lie on top of the others.
                    ridden.drain(..ridden.len().saturating_sub(MOST_RIDDEN));
                    ridden.push((earlier.number, excess * f64::from(bead.height)));
                }
            });
            context.check().map(|()| ridden)
        };
        let (mut piles, mut has_ridden) = (vec![0.0; self.beads.len()], false);
        for first in (0..piles.len()).step_by(BEADS_PER_BATCH) {
            let batch = first..piles.len().min(first + BEADS_PER_BATCH);
            let ridden = batch.clone().into_par_iter().map(rides).collect::<Result<Vec<_>>>()?;
            for (number, ridden) in batch.zip(ridden) {
                has_ridden |= !ridden.is_empty();
                if has_ridden {
                    context.check()?;
                    let own = ridden.iter().map(|&(other, rise)| piles[other] + rise).fold(0.0, f64::max);
                    piles[number] = self.highest_pile_under(number, own, &piles);
                }
            }
        }
        Ok(piles)
    }

    /// The pile of the layer below a bead, or its `own` if that is higher.
    fn highest_pile_under(&self, number: usize, own: f64, piles: &[f64]) -> f64 {
        let (bead, mut pile) = (self.beads.get(number), own);
        let height = f64::from(bead.height);
        let below = self.levels.between([-height, height].map(|step| bead.levels()[0] + step), number);
        self.near(bead.middle(), [2.0 * height; 2], below, |under| {
            let is_next_below = (under.bead.levels()[1] - bead.levels()[0]).abs() < height / 2.0;
            if is_next_below && piles[under.number] > pile && under.is_under_the_place() {
                pile = piles[under.number];
            }
        });
        pile
    }

    /// What the nozzle meets in the middle of the bead with this number.
    fn hit(&self, number: usize, nozzle: &Nozzle) -> Option<Finding> {
        let (Nozzle { toolpath, settings, face, .. }, bead) = (nozzle, &self.beads.get(number));
        let (row, share) = (bead.row as usize, bead.shares[0].midpoint(bead.shares[1]));
        let (from, to) = (&toolpath.moves()[row - 1], &toolpath.moves()[row]);
        let (tip, axis) = (from.tip.lerp(&to.tip, share), from.axis.lerp(&to.axis, share).normalize());
        let heading = toolpath.heading_at(row, share).unwrap_or(0.0);
        let ([forward, left], tail) =
            (frame(axis, heading), OWN_TAIL * settings.bead_width + 2.0 * face.reach());
        // The substrate is at least this far under the face, so lower piles need no look.
        let headroom = f64::from(bead.top) - settings.layer_height + settings.standoff;
        let reach = face.reach() + (tip - bead.middle()).norm() + nozzle.highest;
        let mut least = f64::INFINITY;
        let high =
            self.levels.between([headroom - nozzle.highest - settings.min_bead_gap, f64::INFINITY], number);
        self.near(bead.middle(), [reach; 2], high, |earlier| {
            let behind = nozzle.reached.between(bead, earlier.bead);
            // The nozzle leads its own bead, and meets only what that rides on.
            let rise = nozzle.piles[earlier.number]
                - if behind < tail { f64::from(earlier.bead.height) } else { 0.0 };
            if f64::from(earlier.bead.top) + rise + settings.min_bead_gap <= headroom {
                return;
            }
            for point in earlier.crown().into_iter().flatten() {
                let from_tip =
                    bead.middle() + point + axis * (f64::from(earlier.bead.height) / 2.0 + rise) - tip;
                if face.covers(Vector2::new(from_tip.dot(&forward), from_tip.dot(&left)), Vector2::x()) {
                    least = least.min(-from_tip.dot(&axis));
                }
            }
        });
        let limit = settings.min_bead_gap;
        (least < limit - settings.tolerance).then(|| {
            let message = format!(
                "the nozzle comes {} mm too close to a bead already laid: keep curves from crossing or running \
                 over each other, set spare_crossings, or raise the standoff",
                Decimal(limit - least, 2)
            );
            Finding::error("bead-hit", message).at([tip]).measured((least * 1e4).round() / 1e4, limit)
        })
    }
}

/// The nozzle on its way, and the piles that it may meet.
struct Nozzle<'a> {
    toolpath: &'a Toolpath,
    settings: &'a PathSettings,
    face: Face,
    reached: Reached,
    piles: Vec<f64>,
    highest: f64,
}

impl Seen<'_> {
    /// Whether the place is over the middle half of its rectangle.
    fn is_under_the_place(&self) -> bool {
        self.axes().is_some_and(|[along, left]| {
            let [start, end] = self.ends.map(|end| end.dot(&along));
            start <= 0.0 && 0.0 <= end && self.ends[0].dot(&left).abs() < self.half_width() / 2.0
        })
    }

    /// Points all over its middle plane, among them the nearest to the place; none if it only climbs.
    fn crown(&self) -> Option<[Vector; 4]> {
        let ([along, left], [start, end], half) = (self.axes()?, self.ends, CROWN * self.half_width());
        let share = (-start.dot(&along) / (end - start).dot(&along)).clamp(0.0, 1.0);
        let (nearest, middle) = (start.lerp(&end, share), start.lerp(&end, 0.5));
        Some([
            nearest - left * nearest.dot(&left).clamp(-half, half),
            middle,
            middle - left * half,
            middle + left * half,
        ])
    }
}
