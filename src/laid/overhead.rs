//! Finds where a nozzle that may point any way would stand in what is already laid.
//!
//! The nozzle is a round bar that rises from its face. It strikes a bead whose middle is above that face.

use rayon::prelude::*;

use super::crossings::{OWN_TAIL, Reached};
use super::{Laid, Space};
use crate::geometry::{Bounds, Point, Vector};
use crate::toolpath::Toolpath;
use crate::{Context, Result};

/// The share of a bead's width that is too firm to be pushed aside.
const CORE: f64 = 0.5;
/// The bar's length round an axis, in mm.
const ROTARY_BAR: f64 = 1e6;

impl Laid {
    /// Each tip at which the nozzle strikes a bead, and how deep. `laid_before` gives, for a row, the
    /// row before which the beads count.
    pub(crate) fn struck(
        &self,
        toolpath: &Toolpath,
        radius: f64,
        laid_before: impl Fn(usize) -> usize + Sync,
        context: &Context,
    ) -> Result<Vec<(Point, f64)>> {
        let reached = Reached::of(toolpath);
        let strike = |number: usize| {
            let bead = &self.beads.get(number);
            let (row, share) = (bead.row as usize, bead.shares[0].midpoint(bead.shares[1]));
            let (from, to) = (&toolpath.moves()[row - 1], &toolpath.moves()[row]);
            let tip = toolpath.sweep().between(from.tip, to.tip, share);
            let axis = toolpath.axis_at(row, share);
            let (place, axis) = (self.space.place(tip, None), self.space.direction(tip, axis));
            let wanted = |bounds: &Bounds| match self.space {
                Space::Flat => bounds.grown(radius).entry(place, axis).is_finite(),
                Space::Round => {
                    let half = self.space.half_box(place, radius, ROTARY_BAR);
                    self.space.meets(bounds, place + Vector::z() * ROTARY_BAR, half)
                }
            };
            let (tail, end) = (OWN_TAIL * f64::from(bead.width) + 2.0 * radius, laid_before(row));
            let mut deepest = 0.0_f64;
            let mut reader = self.beads.reader();
            self.index.visit(0..number, wanted, |number| {
                let earlier = reader.get(number);
                if earlier.row as usize >= end {
                    return false;
                }
                if end < row || reached.between(bead, earlier) > tail {
                    let core = CORE * f64::from(earlier.width) / 2.0;
                    let over = over_face(self.space.steps(place, earlier.ends), axis, radius, core);
                    let is_struck = |&over: &f64| over > toolpath.process().tolerance;
                    let depth = over.filter(is_struck).map(|over| over + f64::from(earlier.height) / 2.0);
                    deepest = deepest.max(depth.unwrap_or(0.0));
                }
                true
            });
            context.check().map(|()| (deepest > 0.0).then_some((tip, deepest))).transpose()
        };
        (0..self.beads.len()).into_par_iter().filter_map(strike).collect()
    }
}

/// How far over the face the middle of a bead is, if its core reaches into the bar.
fn over_face([from, to]: [Vector; 2], axis: Vector, radius: f64, core: f64) -> Option<f64> {
    let [start, end] = [from, to].map(|step| step - axis * axis.dot(&step));
    let share = -start.dot(&(end - start)) / (end - start).norm_squared().max(1e-18);
    let reach = radius + if (0.0..=1.0).contains(&share) { core } else { 0.0 };
    let share = share.clamp(0.0, 1.0);
    (start.lerp(&end, share).norm() < reach).then(|| from.lerp(&to, share).dot(&axis))
}
