//! Divides a layer's section into perimeters, solid skin and sparse core, with no overlap or gap.

use super::body::Recipe;
use super::narrow;
use super::stroke::Stroke;
use crate::geometry::Outline;
use crate::toolpath::Role;
use crate::{Context, Result};

/// What differs by less than this share of a bead's pitch is rounding, not a region.
const HAIRLINE: f64 = 1.0 / 64.0;

/// A section, shared out. All of it lies on the layer's sheet.
#[derive(Debug, Default)]
pub(super) struct Regions {
    /// Beads of even width along the outlines.
    pub perimeters: Vec<Stroke>,
    /// Single beads in what is too narrow for a pair.
    pub narrows: Vec<Stroke>,
    pub skin: Outline,
    pub sparse: Outline,
}

/// Shares out a section, of which only `core` may be sparse.
pub(super) fn divide(
    section: &Outline,
    core: &Outline,
    recipe: &Recipe<'_>,
    context: &Context,
) -> Result<Regions> {
    let pitch = recipe.bead.pitch;
    let mut regions = Regions::default();
    let mut left = section.clone();
    for _ in 0..recipe.settings.perimeters {
        context.check()?;
        let inner = left.offset_mitred(-pitch);
        regions.fill_narrows(&left, &inner, pitch);
        // Grown back from within, so that it turns where two beads no longer fit side by side.
        let middle = inner.offset_mitred(pitch / 2.0).intersection(&left.offset_mitred(-pitch / 2.0));
        let beads = middle.rings().into_iter().map(|ring| Stroke::ring(ring, pitch, Role::Perimeter));
        regions.perimeters.extend(beads);
        left = inner;
    }
    if !core.is_empty() {
        // A skin reaches over the walls that carry it.
        let exposed = without_slivers(&section.difference(core), pitch * HAIRLINE);
        let hollow = left.difference(&exposed.offset_mitred(recipe.wall().max(2.0 * pitch)));
        regions.sparse = without_slivers(&hollow, 2.0 * pitch).intersection(&hollow);
        left = without_slivers(&left.difference(&regions.sparse), pitch * HAIRLINE);
    }
    context.check()?;
    regions.skin = left.intersection(&regions.fill_narrows(&left, &left.offset_mitred(-pitch), pitch));
    Ok(regions)
}

impl Regions {
    /// Lays single beads in what a region loses for good by shrinking one pitch to `inner`.
    /// Gives the rest, with a hairline round it.
    fn fill_narrows(&mut self, region: &Outline, inner: &Outline, pitch: f64) -> Outline {
        let wide = inner.offset_mitred(pitch * (1.0 + HAIRLINE));
        self.narrows.extend(narrow::fill(&region.difference(&wide), pitch));
        wide
    }
}

/// The region without what is narrower than `width`. A corner that is blunter than that comes back sharp.
pub(super) fn without_slivers(region: &Outline, width: f64) -> Outline {
    region.offset_mitred(-width / 2.0).offset_mitred(width / 2.0)
}
