//! What a mandrel's path is meant to lay: a bead along every stroke of the pattern, in every layer.
//! The pattern's own openings are no void.

use super::nozzle::Envelope;
use crate::geometry::{Cylindrical, Mesh, Point, Vector};
use crate::laid::lines::Lines;
use crate::toolpath::{Crossings, Design, Landing, Remedies, Site, Sweep, Terms, Toolpath};
use crate::{Context, Result};

/// A nozzle is taken to be at its layer unless it is this many layers further out than it would rest.
const SAME_LEVEL: f64 = 0.75;
/// The nozzle's axis is taken to lean on the normal by no more than the angle with this cosine.
const MOST_LEAN: f64 = 0.2;

/// A point of a stroke, on the body.
#[derive(Debug, Clone, Copy)]
pub(super) struct Footing {
    pub point: Point,
    pub normal: Vector,
    pub stroke: usize,
}

#[derive(Debug)]
pub(super) struct MandrelDesign {
    pub body: Mesh,
    pub footings: Vec<Footing>,
    /// The nozzle at the stand-off of each layer.
    pub nozzles: Vec<Envelope>,
    pub standoff: f64,
    pub width: f64,
    pub height: f64,
}

impl MandrelDesign {
    /// The bead over a point of the body, in the layer with this top.
    fn bead(&self, foot: Point, up: Vector, top: f64) -> Landing {
        Landing { centre: foot + up * (top - self.height / 2.0), up, top, height: self.height }
    }
}

impl Design for MandrelDesign {
    fn terms(&self) -> Terms {
        let remedies = Remedies {
            gap: "print every stroke in every layer",
            heap: "raise pitch or cell_size, or lower bead_width",
            span: "lay each layer on the one below",
        };
        Terms { crossings: Crossings::Noted, ..Terms::new(self.width, remedies) }
    }

    fn landing(&self, toolpath: &Toolpath, row: usize, share: f64) -> Landing {
        let end = if share < 0.5 { row - 1 } else { row };
        let (tip, layer) = (toolpath.moves()[end].tip, toolpath.moves()[row].layer);
        let (level, place) = (f64::from(layer) * self.height, Cylindrical::of(tip, 0.0));
        let Some(on) = self.body.closest(tip) else { return self.bead(tip, place.outward(), level) };
        let away = (tip - on.point).try_normalize(0.0).unwrap_or_else(|| place.outward());
        // The nozzle's rim holds the tip further out than the stand-off, and the ink comes in along the axis.
        let excess = on.distance - self.standoff - level;
        let nozzle = self.nozzles.get(layer as usize).filter(|_| excess > SAME_LEVEL * self.height);
        let lean = away.dot(&place.outward()).max(MOST_LEAN);
        let lift = nozzle.map_or(0.0, |nozzle| (place.radius - nozzle.rest(&self.body, place)) * lean);
        let normal = toolpath.normal_column().map_or(away, |normals| normals.get(end));
        let foot = tip - place.outward() * (excess / lean) - normal * (self.standoff + level);
        self.bead(
            foot,
            normal,
            level + self.height + if lift > SAME_LEVEL * self.height { lift } else { 0.0 },
        )
    }

    fn sites(&self, most: usize, context: &Context) -> Result<Vec<Site>> {
        let mut sites = Vec::new();
        for layer in 1..=self.nozzles.len() {
            let bead =
                |footing: &Footing| self.bead(footing.point, footing.normal, layer as f64 * self.height);
            let pairs = self.footings.windows(2).filter(|ends| ends[0].stroke == ends[1].stroke);
            let pieces = pairs.map(|ends| [bead(&ends[0]), bead(&ends[1])]);
            let lines =
                Lines { pieces, sweep: Sweep::AroundY, width: self.width, section: self.width * self.height };
            sites.extend(lines.sites(most / self.nozzles.len(), context)?);
        }
        Ok(sites)
    }
}
