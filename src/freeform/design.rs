//! The design of a toolpath that has no other: its own beads, on a level bed under the lowest.

use crate::geometry::Vector;
use crate::laid::lines::Lines;
use crate::toolpath::{Design, Landing, Remedies, Role, Site, Terms, Toolpath, section_of};
use crate::{Context, Result};

/// A bead is level while it rises by at most this share of its height over its width.
const MOST_RISE: f64 = 0.25;
/// And while the nozzle's axis is this near the upright.
const UPRIGHT: f64 = 0.02;

#[derive(Debug)]
pub(super) struct AsDrawn {
    toolpath: Toolpath,
    /// The level of the lowest underside.
    bed: f64,
    /// The narrowest bead, over which a heap is averaged.
    width: f64,
}

impl AsDrawn {
    pub fn of(toolpath: &Toolpath) -> Self {
        let mut design = Self { toolpath: toolpath.clone(), bed: 0.0, width: toolpath.process().bead_width };
        let tops = design.pieces().flatten().map(|landing| landing.top - landing.height);
        let widths = design.rows().map(|row| section_of(toolpath, row).0);
        (design.bed, design.width) =
            (tops.reduce(f64::min).unwrap_or(0.0), widths.reduce(f64::min).unwrap_or(design.width));
        design
    }

    /// Whether the beads lie in flat layers, or in a spiral that is nearly as flat.
    pub fn is_level(&self) -> bool {
        self.pieces().all(|[from, to]| {
            let step = to.centre - from.centre;
            step.z.abs() * self.width <= MOST_RISE * to.height * step.xy().norm()
                && (to.up - Vector::z()).norm() <= UPRIGHT
        })
    }

    /// The rows of the beads that were drawn.
    fn rows(&self) -> impl Iterator<Item = usize> + Clone {
        let moves = self.toolpath.moves();
        (1..moves.len()).filter(|&row| moves[row].prints() && moves[row].role != Role::Link)
    }

    fn pieces(&self) -> impl Iterator<Item = [Landing; 2]> + Clone {
        self.rows().map(|row| [0.0, 1.0].map(|share| self.landing(&self.toolpath, row, share)))
    }
}

impl Design for AsDrawn {
    fn terms(&self) -> Terms {
        let remedies = Remedies {
            gap: "print every curve",
            heap: "keep the curves of a layer a bead apart and the layers a layer_height apart, start rings away from their corners, or lower bead_width",
            span: "draw each curve over one that is a layer_height lower, or raise layer_height to their distance; give the first turn of a spiral heights that grow from point to point",
        };
        let longest_piece = self.width.max(self.toolpath.process().bead_width / 4.0);
        Terms { longest_piece, ..Terms::new(self.width, remedies) }
    }

    fn landing(&self, toolpath: &Toolpath, row: usize, share: f64) -> Landing {
        let (from, to, sweep) = (&toolpath.moves()[row - 1], &toolpath.moves()[row], toolpath.sweep());
        let up = toolpath.axis_at(row, share);
        let (_, height, below) = section_of(toolpath, row);
        let centre = sweep.between(from.tip, to.tip, share) - up * below;
        Landing { centre, up, top: sweep.level(centre) + height / 2.0 - self.bed, height }
    }

    fn sites(&self, most: usize, context: &Context) -> Result<Vec<Site>> {
        let section = self.width * self.toolpath.process().bead_height;
        // In short pieces, so that each site of a spiral has the level of its own place.
        let pieces = self.rows().flat_map(|row| {
            let moves = &self.toolpath.moves()[row - 1..=row];
            let count = ((moves[1].tip - moves[0].tip).norm() / self.width).ceil().max(1.0);
            let at = move |end: usize| self.landing(&self.toolpath, row, end as f64 / count);
            (0..count as usize).map(move |piece| [at(piece), at(piece + 1)])
        });
        Lines { pieces, sweep: self.toolpath.sweep(), width: self.width, section }.sites(most, context)
    }
}
