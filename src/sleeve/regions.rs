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
    for lap in 0..=recipe.settings.perimeters {
        context.check()?;
        let inner = left.offset_mitred(-pitch);
        let wide = inner.offset_mitred(pitch * (1.0 + HAIRLINE));
        regions.narrows.extend(narrow::fill(&left.difference(&wide), pitch));
        if lap == recipe.settings.perimeters {
            left = left.intersection(&wide);
            break;
        }
        // Grown back from within, so that it turns where two beads no longer fit side by side.
        let middle = inner.offset_mitred(pitch / 2.0).intersection(&left.offset_mitred(-pitch / 2.0));
        regions
            .perimeters
            .extend(middle.rings().into_iter().map(|ring| Stroke::ring(ring, pitch, Role::Perimeter)));
        left = inner;
    }
    if core.is_empty() {
        return Ok(Regions { skin: left, ..regions });
    }
    // A skin reaches over the walls that carry it, and is never too narrow to fill with lines.
    let exposed = without_slivers(&section.difference(core), pitch * HAIRLINE);
    let anchored = exposed.offset_mitred(recipe.wall().max(2.0 * pitch));
    let hollow = left.difference(&anchored);
    let sparse = without_slivers(&hollow, 2.0 * pitch).intersection(&hollow);
    regions.skin = without_slivers(&left.difference(&sparse), pitch * HAIRLINE);
    regions.sparse = sparse;
    Ok(regions)
}

/// The region without what is narrower than `width`. A corner that is blunter than that comes back sharp.
pub(super) fn without_slivers(region: &Outline, width: f64) -> Outline {
    region.offset_mitred(-width / 2.0).offset_mitred(width / 2.0)
}
