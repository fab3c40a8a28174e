//! The strand and the nozzle: the room that the nozzle needs, and the cells that leave it that room.

use std::f64::consts::SQRT_2;

use crate::Result;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::settings::{Settings, settings};

/// Cells are this much wider than the nozzle needs, so that it clears struts that are aimed 1° high
/// and do not sag.
const SPARE_RUN: f64 = 1.09;
/// The widest bulky node, in strand diameters.
const WIDEST_NODE: f64 = 5.0;

settings! {
    /// The strand, and the nozzle that lays it.
    pub struct ExtruderSettings {
        /// Diameter of the extruded strand.
        strand_diameter: f64 = 3.0, "mm", 0.1..=100.0;
        /// How far each strand reaches into its neighbour's cell; auto is a tenth of the strand.
        overlap: Option<f64> = None, "mm", 0.0..=25.0;
        /// Diameter of the bulky nodes on top of the struts; 0 is none.
        node_diameter: f64 = 0.0, "mm", 0.0..=500.0;
        /// Length of the nozzle's cone, from its face to the extruder's body.
        plunge_depth: f64 = 30.0, "mm", 0.1..=1000.0;
        /// Angle between the cone's side and its axis.
        taper: f64 = 15.0, "°", 0.0..=75.0;
        /// Outer diameter of the nozzle's face; auto is a third more than the strand.
        tip_diameter: Option<f64> = None, "mm", 0.1..=500.0;
        /// Diameter of the extruder's body above the cone.
        body_diameter: f64 = 100.0, "mm", 0.1..=5000.0;
        /// Length of the hot tip that may press into a strand to weld; auto is one and a half strands.
        weld_depth: Option<f64> = None, "mm", 0.0..=300.0;
    }
}

/// The settings as checked lengths. Heights count from the middle of the strand that is being laid,
/// which is half a strand below the nozzle's face.
#[derive(Debug, Clone, Copy)]
pub(super) struct Extruder {
    pub strand: f64,
    /// The distance between the middles of strands that lie side by side.
    pub pitch: f64,
    /// The radius of a bulky node's outer circle; 0 if there are none.
    pub node_radius: f64,
    pub plunge: f64,
    /// The middles of earlier strands stay out of these, stacked from the tip upward.
    pub zones: [Zone; 3],
}

/// A piece of a cone round the nozzle's axis.
#[derive(Debug, Clone, Copy)]
pub(super) struct Zone {
    pub bottom: f64,
    pub top: f64,
    /// The radius at height 0, if the cone went on that far.
    pub base: f64,
    pub flare: f64,
}

impl Zone {
    #[inline]
    pub(super) fn radius(&self, height: f64) -> f64 {
        self.base + self.flare * height
    }
}

impl Extruder {
    pub(super) fn new(settings: &ExtruderSettings) -> Result<Self> {
        settings.validate()?;
        let ExtruderSettings { strand_diameter: strand, node_diameter: node, plunge_depth: plunge, .. } =
            *settings;
        let overlap = settings.overlap.unwrap_or(strand / 10.0);
        let tip = settings.tip_diameter.unwrap_or(strand * 4.0 / 3.0);
        let (most, least, widest) = (strand / 4.0, 2.0 * strand, WIDEST_NODE * strand);
        ensure!(
            overlap <= most,
            Setting,
            "overlap is {overlap}, but must be at most a quarter of the strand: {most} mm"
        );
        ensure!(
            plunge >= strand,
            Setting,
            "plunge_depth is {plunge}, but must be at least the strand's {strand} mm"
        );
        ensure!(
            node == 0.0 || (least..=widest).contains(&node),
            Setting,
            "node_diameter is {node}, but must be 0, or from {} to {} mm for this strand",
            Decimal(least, 3),
            Decimal(widest, 3)
        );

        // The cone, grown by the strand's radius.
        let (taper, radius) = (settings.taper.to_radians(), strand / 2.0);
        let (base, flare) = (tip / 2.0 - radius * taper.tan() + radius / taper.cos(), taper.tan());
        let weld = (radius + settings.weld_depth.unwrap_or(1.5 * strand)).min(plunge);
        let cone = Zone { bottom: weld, top: plunge, base, flare };
        let hot_tip = Zone { bottom: 0.0, top: weld, base: 0.0, flare: cone.radius(weld) / weld };
        let base = (settings.body_diameter / 2.0 + radius).max(cone.radius(plunge));
        let body = Zone { bottom: plunge, top: f64::INFINITY, base, flare: 0.0 };
        let (pitch, node_radius) = (strand - 2.0 * overlap, (node / 2.0 - radius).max(0.0));
        Ok(Self { strand, pitch, node_radius, plunge, zones: [hot_tip, cone, body] })
    }

    /// How far from the axis the middle of a strand must stay at this height.
    #[inline]
    pub(super) fn room(&self, height: f64) -> f64 {
        let [hot_tip, cone, body] = &self.zones;
        if height > self.plunge { body.base } else { hot_tip.radius(height).min(cone.radius(height)) }
    }

    /// How many strands, each bonded to the last, fill a cell of this height.
    pub(super) fn slots(&self, height: f64) -> u32 {
        const ROUNDING: f64 = 1e-9;
        (height / self.pitch + ROUNDING).floor().max((height / self.strand - ROUNDING).ceil()) as u32
    }

    /// The level stretch that a strut starts with, to leave a bulky node before it falls.
    pub(super) fn shoulder(&self) -> f64 {
        (self.node_radius - self.pitch / 2.0).max(0.0)
    }

    /// The least size of a cell of this height, to a tenth of a millimetre.
    ///
    /// A falling nozzle passes the strut that it lays and, at 45° in plan, two chords: that of the
    /// next quadrant, and that of its own one slot below where it started.
    pub(super) fn least_cell_size(&self, height: f64) -> f64 {
        let slot = height / f64::from(self.slots(height));
        let rise = height - slot;
        // The room is concave in height, so it binds where the hot tip ends or at the full depth.
        let depths =
            |deepest: f64| [deepest.min(self.zones[0].top), deepest].into_iter().filter(|&depth| depth > 0.0);
        let lightest = depths(rise).map(|depth| {
            let room = self.room(depth);
            room.max(SQRT_2 * room - self.pitch) * rise / depth
        });
        let stacked =
            depths(rise - 2.0 * slot).map(|depth| SQRT_2 * self.room(depth) * (rise - slot) / (depth + slot));
        let run = SPARE_RUN * lightest.chain(stacked).fold(2.0 * self.strand, f64::max) + self.shoulder();
        (20.0 * (run + self.pitch)).ceil() / 10.0
    }

    /// The greatest height, to a tenth of a millimetre, of a cell of this size.
    pub(super) fn greatest_cell_height(&self, size: f64) -> Option<f64> {
        let tenths = (0..=(10.0 * self.plunge) as u32).rev().map(|tenths| f64::from(tenths) / 10.0);
        let mut heights = tenths.filter(|&height| height > self.strand).chain([self.strand]);
        heights.find(|&height| self.least_cell_size(height) <= size)
    }
}
