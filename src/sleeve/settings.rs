//! How a cylindrical layer is laid, and the bead and skins that follow from that.

use std::f64::consts::FRAC_PI_4;

use crate::Result;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::settings::{Settings, settings};

/// The thickness of a skin that is left on auto, in mm, where the wall has room for it.
const USUAL_SKIN: f64 = 0.8;
/// The top of `bead_width`'s range, in mm.
const WIDEST_BEAD: f64 = 100.0;

settings! {
    /// How the cylindrical layers of a sleeve or a solid are laid.
    pub struct SleeveSettings {
        /// Diameter of the mandrel that is printed on.
        diameter: f64 = 79.0, "mm", 1.0..=5000.0;
        /// Thickness of a layer.
        layer_height: f64 = 0.2, "mm", 0.01..=50.0;
        /// Width of a bead; at least the layer height.
        bead_width: f64 = 0.4, "mm", 0.05..=100.0;
        /// How far neighbouring beads overlap; auto just fills the grooves between them.
        overlap: Option<f64> = None, "mm", 0.0..=50.0;
        /// Diameter of the filament.
        filament_diameter: f64 = 1.75, "mm", 0.1..=100.0;
        /// Speed of the nozzle over the part while it prints.
        speed: f64 = 13.4, "mm/s", 0.01..=2000.0;
        /// Speed of the nozzle with the flow off.
        travel_speed: f64 = 25.0, "mm/s", 0.01..=2000.0;
        /// Beads along every outline. They close the end faces and wall the ducts.
        perimeters: u32 = 2, "", 0..=20;
        /// Thickness of the solid skin on the inside; auto is 0.8 mm, or less in a thin wall.
        bottom_thickness: Option<f64> = None, "mm", 0.0..=1000.0;
        /// Thickness of the solid skin on the outside; auto is 0.8 mm, or less in a thin wall.
        top_thickness: Option<f64> = None, "mm", 0.0..=1000.0;
        /// Angles of the solid lines, layer after layer: 0 runs round the mandrel and 90 along it.
        skin_angles: Vec<f64> = vec![0.0, 45.0, 90.0, 135.0], "°", -180.0..=180.0;
        /// Lay solid layers as one continuous helix, in place of the skin angles.
        helix: bool = false;
        /// Share of the core between the skins that the ribs fill; 100 is solid.
        infill: f64 = 25.0, "%", 0.0..=100.0;
        /// Width of a rib of the infill; auto is one bead.
        infill_width: Option<f64> = None, "mm", 0.05..=1000.0;
        /// Distance from the middle of one rib to the next, in place of the infill's share.
        infill_spacing: Option<f64> = None, "mm", 0.05..=10000.0;
        /// Angles of the ribs, layer after layer.
        infill_angles: Vec<f64> = vec![45.0], "°", -180.0..=180.0;
        /// Longest span that a bead can bridge.
        max_bridge: f64 = 10.0, "mm", 0.1..=10000.0;
        /// How far a perimeter may stray from the true outline.
        tolerance: f64 = 0.02, "mm", 0.001..=1.0;
        /// Density of the material.
        density: f64 = 1240.0, "kg/m³", 1.0..=30000.0;
    }
}

/// The paper's bead: a rectangle between two half circles.
#[derive(Debug, Clone, Copy)]
pub(super) struct Bead {
    /// The cross-section in mm², by the paper's equation 3.
    pub section: f64,
    /// How far neighbours overlap, by its equation 4 unless it is set.
    pub overlap: f64,
    /// From the middle of a bead to its neighbour's: the width of the strip that it fills.
    pub pitch: f64,
    /// Material laid over room filled; 1 with the paper's overlap.
    pub flow: f64,
}

/// How many layers are solid under and over the core.
#[derive(Debug, Clone, Copy)]
pub(super) struct Skins {
    pub bottom: usize,
    pub top: usize,
}

impl SleeveSettings {
    /// The bead, once every setting is found usable.
    pub(super) fn checked_bead(&self) -> Result<Bead> {
        self.validate()?;
        let (width, height) = (self.bead_width, self.layer_height);
        let widest = self.diameter.min(WIDEST_BEAD);
        ensure!(
            height <= widest,
            Setting,
            "layer_height is {height}, but must be from 0.01 to {widest} mm, the mandrel's diameter"
        );
        ensure!(
            (height..=widest).contains(&width),
            Setting,
            "bead_width is {width}, but must be from {height} to {widest} mm: no narrower than its layer_height, and no wider than the mandrel"
        );
        let overlap = self.overlap.unwrap_or(height * (1.0 - FRAC_PI_4));
        ensure!(
            overlap <= width / 2.0,
            Setting,
            "overlap is {overlap}, but must be from 0 to {} mm, which is half the bead_width",
            width / 2.0
        );
        for (name, angles) in [("skin_angles", &self.skin_angles), ("infill_angles", &self.infill_angles)] {
            ensure!(!angles.is_empty(), Setting, "{name} is empty, but must hold angles from -180 to 180°");
        }
        let rib = self.infill_width.unwrap_or(width);
        ensure!(
            rib >= width,
            Setting,
            "infill_width is {rib}, but must be from {width} to 1000 mm: a rib is at least one bead_width"
        );
        let spacing = self.infill_spacing.unwrap_or(rib);
        ensure!(
            spacing >= rib,
            Setting,
            "infill_spacing is {spacing}, but must be from {rib} to 10000 mm, or the ribs run into each other"
        );
        let section = FRAC_PI_4 * height * height + height * (width - height);
        let pitch = width - overlap;
        Ok(Bead { section, overlap, pitch, flow: section / (pitch * height) })
    }

    /// The skins of a wall that is `thickness` mm and `layers` layers thick.
    pub(super) fn skins(&self, thickness: f64, layers: usize) -> Result<Skins> {
        let mut room = thickness;
        for (name, skin) in
            [("bottom_thickness", self.bottom_thickness), ("top_thickness", self.top_thickness)]
        {
            let skin = skin.unwrap_or(0.0);
            ensure!(
                skin <= room + 1e-6,
                Setting,
                "{name} is {skin}, but must be from 0 to {} mm: the two skins must fit in the wall's thickness of {} mm",
                Decimal(room.max(0.0), 3),
                Decimal(thickness, 3)
            );
            room -= skin;
        }
        let count = |skin: f64| ((skin / self.layer_height).round() as usize).max(usize::from(skin > 0.0));
        let usual = count(USUAL_SKIN);
        let (bottom, top) = (self.bottom_thickness.map(count), self.top_thickness.map(count));
        let free = top.map_or(layers.div_ceil(2), |top| layers.saturating_sub(top));
        let bottom = bottom.unwrap_or(usual.min(free));
        Ok(Skins { bottom, top: top.unwrap_or(usual.min(layers.saturating_sub(bottom))) })
    }
}
