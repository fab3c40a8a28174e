//! What is printed, as one section per layer, whether it came from numbers or from a mesh.

use std::f64::consts::TAU;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::settings::{Bead, Skins, SleeveSettings};
use super::sheet::{Sheet, axial_range};
use super::stack::{Layer, each_layer};
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::Outline;
use crate::{Context, Result, limits};

/// Beads' widths in a sheet's margin, beyond those that the perimeters and the skins' anchors use up.
const SPARE_MARGIN: f64 = 10.0;

/// The settings, checked, with the bead that follows from them.
#[derive(Debug, Clone, Copy)]
pub(super) struct Recipe<'a> {
    pub settings: &'a SleeveSettings,
    pub bead: Bead,
}

impl<'a> Recipe<'a> {
    pub fn new(settings: &'a SleeveSettings) -> Result<Self> {
        Ok(Self { settings, bead: settings.checked_bead()? })
    }

    /// The thickness of all perimeters together.
    pub fn wall(&self) -> f64 {
        f64::from(self.settings.perimeters) * self.bead.pitch
    }

    /// What simplifying a section may cost: half of the tolerance. The machine gets a quarter.
    pub fn outline_tolerance(&self) -> f64 {
        self.settings.tolerance / 2.0
    }

    /// What cutting a section, and later simplifying its perimeters, may each cost.
    pub fn fine_tolerance(&self) -> f64 {
        self.settings.tolerance / 8.0
    }

    /// The sheet at this radius. All of a job's sheets span the same angle.
    pub fn sheet(&self, radius: f64) -> Sheet {
        let margin = 2.0 * self.wall() + SPARE_MARGIN * self.bead.pitch;
        Sheet { radius, margin: margin / (TAU * self.settings.diameter / 2.0) }
    }
}

/// The layers, from the mandrel outwards, each with its sheet and the section on that.
#[derive(Debug)]
pub(super) struct Body {
    pub layers: Vec<Layer>,
    pub sheets: Vec<Sheet>,
    pub sections: Vec<Outline>,
}

impl Body {
    /// The body whose section in each layer `section` gives.
    pub fn new(
        layers: Vec<Layer>,
        recipe: &Recipe<'_>,
        context: &Context,
        section: &(dyn Fn(usize, Sheet) -> Result<Outline> + Sync),
    ) -> Result<Self> {
        let sheets: Vec<_> = layers.iter().map(|layer| recipe.sheet(layer.middle())).collect();
        let (points, most) = (AtomicUsize::new(0), limits::POINTS.most());
        let sections = each_layer("Cutting layers", layers.len(), context, &|layer| {
            ensure!(
                points.load(Ordering::Relaxed) <= most,
                TooLarge,
                "the layers' outlines have more points than the limit of {most}: raise tolerance or layer_height"
            );
            let section = section(layer, sheets[layer])?;
            points.fetch_add(section.edges().count(), Ordering::Relaxed);
            Ok(section)
        })?;
        Ok(Self { layers, sheets, sections })
    }

    /// How to get a part of this share of the moves.
    pub fn smaller(&self, share: f64) -> String {
        let ranges = self.sections.iter().filter_map(axial_range);
        let length = share * ranges.map(|[low, high]| high - low).fold(0.0, f64::max);
        format!("print a length of at most {} mm, or raise layer_height or bead_width", Decimal(length, 1))
    }

    /// The volume of all layers, were they solid, in mm³.
    pub fn volume(&self) -> f64 {
        let area = |layer: usize| self.sheets[layer].one_turn(&self.sections[layer]).area();
        self.layers.iter().enumerate().map(|(index, layer)| area(index) * layer.thickness()).sum()
    }

    /// A region of one layer's sheet, carried straight out or in to another's.
    pub fn carried(&self, region: &Outline, from: usize, to: usize) -> Outline {
        region.stretched(self.sheets[to].radius / self.sheets[from].radius)
    }

    /// For each of the first `count` layers, the core: what has a whole skin under it and over it.
    pub fn cores(&self, count: usize, skins: Skins, context: &Context) -> Result<Vec<Outline>> {
        // `shared[i]` is what `depth` layers from layer i outwards have in common. Each round doubles that.
        let mut shared: Vec<_> =
            (0..count).map(|layer| self.carried(&self.sections[layer], layer, 0)).collect();
        let (mut depth, wanted) = (1, skins.bottom + 1 + skins.top);
        while depth < wanted {
            let step = depth.min(wanted - depth);
            let both = |layer: usize| Ok(shared[layer].intersection(&shared[layer + step]));
            shared = each_layer("Finding skins", shared.len().saturating_sub(step), context, &both)?;
            depth += step;
        }
        let core = |layer: usize| Some(self.carried(shared.get(layer.checked_sub(skins.bottom)?)?, 0, layer));
        Ok((0..count).map(|layer| core(layer).unwrap_or_default()).collect())
    }
}
