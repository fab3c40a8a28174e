//! A design that is a set of lines: a bead should lie along each, and nothing need lie between them.

use rayon::prelude::*;

use super::space::Space;
use super::{BEAD_BYTES, Bead, Laid};
use crate::shelf::Shelf;
use crate::toolpath::{Landing, Site, Sweep};
use crate::{Context, Result};

/// Sites are at least this many bead widths apart.
pub(crate) const FINEST_PITCH: f64 = 0.25;

/// The lines of one layer, as straight pieces between landings.
pub(crate) struct Lines<I> {
    pub pieces: I,
    pub sweep: Sweep,
    pub width: f64,
    /// The mm² of the bead.
    pub section: f64,
}

impl<I: Iterator<Item = [Landing; 2]> + Clone> Lines<I> {
    /// At most `most` sites along the lines, each told how thick the lines themselves lie there.
    pub(crate) fn sites(self, most: usize, context: &Context) -> Result<Vec<Site>> {
        let space = Space::of(self.sweep);
        let length = |[from, to]: &[Landing; 2]| (to.centre - from.centre).norm();
        let whole: f64 = self.pieces.clone().map(|piece| length(&piece)).sum();
        let pitch = (whole / most.max(1) as f64).max(FINEST_PITCH * self.width).min(whole);
        let (mut sites, mut beads, mut next) = (Vec::new(), Shelf::new(BEAD_BYTES), pitch / 2.0);
        for piece @ [from, to] in self.pieces {
            context.check()?;
            while next < length(&piece) {
                let centre = self.sweep.between(from.centre, to.centre, next / length(&piece));
                sites.push(Site::new(Landing { centre, ..to }, self.width / 2.0, pitch));
                next += pitch;
            }
            next -= length(&piece);
            beads.push(Bead::new(space, [&from, &to], self.section, length(&piece)));
        }
        let drawn = Laid::of(space, beads);
        sites.par_iter_mut().for_each(|site| site.drawn = drawn.thickness(&site.at, self.width).max(1.0));
        Ok(sites)
    }
}
