//! The beads of every layer: perimeters, then skin, then the ribs of the core.

use super::body::{Body, Recipe};
use super::design::Cores;
use super::hatch::{Hatch, continuous_helix};
use super::islands::Islands;
use super::regions::{self, Regions};
use super::route::route;
use super::settings::Skins;
use super::sheet::{Sheet, axial_range};
use super::stack::each_layer;
use super::stroke::Stroke;
use super::support::{Core, Spans, Support};
use super::wind::ROWS_PER_TURN;
use crate::geometry::{Outline, Point2};
use crate::toolpath::Role;
use crate::{Context, Finding, Report, Result, limits};

/// The angles that a skin may be turned to, so that it bridges the short way.
const BRIDGE_ANGLES: [f64; 4] = [0.0, 90.0, 45.0, 135.0];
/// How far a bead that no outline shows may stray, as a share of its pitch.
const HIDDEN_TOLERANCE: f64 = 1.0 / 16.0;
/// How much material simplifying may shift along a bead, in pitches squared.
const SHIFTED_AREA: f64 = 0.1;
/// A bead shorter than this share of its pitch is not laid.
const SHORTEST_BEAD: f64 = 0.25;
/// Ribs further apart than this, in mm, are none.
const WIDEST_SPACING: f64 = 1e6;
/// Each layer starts this share of a turn past the last, so that no starts line up.
const STAGGER: f64 = 0.381_966_011_250_105;

/// The ribs of the sparse core.
#[derive(Debug, Clone, Copy)]
struct Ribs {
    /// The strip that one fills, in mm.
    width: f64,
    /// Their distance on `sheet`, in the middle of the wall. Those of other layers lie straight over them.
    spacing: f64,
    sheet: Sheet,
}

/// Everything that the layers are laid from.
struct Plan<'a> {
    body: &'a Body,
    recipe: &'a Recipe<'a>,
    ribs: Option<Ribs>,
    regions: Vec<Regions>,
}

/// The beads of every layer, in the order of printing, and the sparse cores. The first `wall` layers have skins and a
/// core; any beyond them are solid.
pub(super) fn lay(
    body: &Body,
    wall: usize,
    skins: Skins,
    recipe: &Recipe<'_>,
    report: &mut Report,
    context: &Context,
) -> Result<(Vec<Vec<Stroke>>, Cores)> {
    let (settings, count) = (recipe.settings, body.layers.len());
    let width = settings.infill_width.unwrap_or(settings.bead_width) - recipe.bead.overlap;
    let spacing = settings.infill_spacing.unwrap_or(width * 100.0 / settings.infill);
    let sheet = recipe.sheet(body.layers[0].bottom.midpoint(body.layers[wall - 1].top));
    let ribs = (spacing <= WIDEST_SPACING).then_some(Ribs { width, spacing, sheet });
    let solid = settings.infill_spacing.is_none() && settings.infill == 100.0;
    let cores = if solid { Vec::new() } else { body.cores(wall, skins, context)? };
    check_size(body, &cores, width / spacing, recipe)?;

    let regions = each_layer("Laying perimeters", count, context, &|layer| {
        regions::divide(
            &body.sections[layer],
            cores.get(layer).unwrap_or(&Outline::default()),
            recipe,
            context,
        )
    })?;
    let plan = Plan { body, recipe, ribs, regions };
    let layers = each_layer("Filling layers", count, context, &|layer| plan.layer(layer, context))?;
    let (strokes, findings): (Vec<_>, Vec<_>) = layers.into_iter().unzip();
    report.extend(findings.into_iter().flatten());
    let regions = plan.regions.into_iter().map(|regions| regions.sparse).collect();
    Ok((strokes, Cores { regions, rib_spacing: ribs.map(|ribs| ribs.spacing) }))
}

/// Fails if the beads would need more moves than a toolpath can have, before any is made.
fn check_size(body: &Body, cores: &[Outline], density: f64, recipe: &Recipe<'_>) -> Result<()> {
    let moves = |(layer, section): (usize, &Outline)| {
        let (sheet, hollow) =
            (body.sheets[layer], cores.get(layer).map_or(0.0, Outline::area) * (1.0 - density));
        let turns = (section.area() - hollow) / recipe.bead.pitch / sheet.circumference();
        let line_ends = section.edges().map(|(a, b)| (b - a).norm()).sum::<f64>() / recipe.bead.pitch;
        (turns * ROWS_PER_TURN + line_ends) / (1.0 + 2.0 * sheet.margin)
    };
    let estimate = body.sections.iter().enumerate().map(moves).sum();
    limits::PLANNED_MOVES.check_with(estimate, &|share| body.smaller(share)).map(drop)
}

impl Plan<'_> {
    fn layer(&self, layer: usize, context: &Context) -> Result<(Vec<Stroke>, Vec<Finding>)> {
        let (sheet, section, regions) =
            (self.body.sheets[layer], &self.body.sections[layer], &self.regions[layer]);
        let Some([low, high]) = axial_range(section) else { return Ok(Default::default()) };
        let (islands, support) = (Islands::of(section, sheet), self.support(layer));
        let (lines, spans, turned) = self.skin_lines(layer, support.as_ref());
        let air = Islands::of(support.as_ref().map_or(&Outline::default(), Support::void), sheet);
        let mut findings = support.map_or_else(Vec::new, |support| support.findings(spans, &islands));
        if turned {
            let message = "the lines of a skin were turned from their angle, to bridge the short way";
            findings.push(Finding::note("skin-turned", message));
        } else if self.recipe.settings.helix && self.is_plain_band(layer, high - low) {
            let mut helix = continuous_helix(sheet, [low, high], self.recipe.bead.pitch);
            if layer % 2 == 1 {
                helix.reverse();
            }
            return Ok((vec![helix], findings));
        }
        context.check()?;
        let hidden = HIDDEN_TOLERANCE * self.recipe.bead.pitch;
        let mut walls = self.roll(sheet, regions.perimeters.clone(), self.recipe.fine_tolerance());
        walls.extend(self.roll(sheet, regions.narrows.clone(), hidden));
        let stages = [walls, self.roll(sheet, lines.fill(&regions.skin), hidden), self.rib_beads(layer)];
        let start = Point2::new((layer as f64 * STAGGER).fract() * sheet.circumference(), low);
        Ok((route(stages, &islands, &air, sheet, start, context)?, findings))
    }

    /// What lies under a layer; none for the first, which lies on the mandrel.
    fn support(&self, layer: usize) -> Option<Support<'_>> {
        let (body, under) = (self.body, layer.checked_sub(1)?);
        let ribs = self.ribs.map(|ribs| {
            let lines = self.rib_lines(ribs, under, layer);
            (lines, (lines.spacing() - ribs.width).max(0.0))
        });
        let core = Core { region: body.carried(&self.regions[under].sparse, under, layer), ribs };
        let below = body.carried(&body.sections[under], under, layer);
        Some(Support::new(
            self.recipe,
            body.sheets[layer],
            &body.sections[layer],
            &self.regions[layer].skin,
            below,
            core,
        ))
    }

    /// The lines of a layer's skin, their spans that are too long, and whether they were turned to
    /// shorten those.
    fn skin_lines(&self, layer: usize, support: Option<&Support<'_>>) -> (Hatch, Spans, bool) {
        let (settings, sheet, pitch) =
            (self.recipe.settings, self.body.sheets[layer], self.recipe.bead.pitch);
        let low = axial_range(&self.regions[layer].skin).map_or(0.0, |range| range[0]);
        let at = |angle: f64| Hatch::new(sheet, angle, pitch, low);
        let angle = settings.skin_angles[layer % settings.skin_angles.len()];
        let asked = if settings.helix { Hatch::helix(sheet, pitch) } else { at(angle) };
        let Some(support) = support else { return (asked, Spans::default(), false) };
        let mut best = (asked, support.spans(asked), false);
        for lines in [angle + 90.0].into_iter().chain(BRIDGE_ANGLES).map(at) {
            if best.1.longest == 0.0 {
                break;
            }
            let spans = support.spans(lines);
            if spans.longest < best.1.longest - pitch {
                best = (lines, spans, true);
            }
        }
        best
    }

    /// Whether the layer is solid all round from end to end, with room for a helix between two rings.
    fn is_plain_band(&self, layer: usize, length: f64) -> bool {
        let (sheet, pitch) = (self.body.sheets[layer], self.recipe.bead.pitch);
        let missing = sheet.circumference() * length - sheet.one_turn(&self.body.sections[layer]).area();
        self.regions[layer].sparse.is_empty() && length >= 4.0 * pitch && missing < pitch * pitch
    }

    /// The middles of one layer's ribs, on the sheet of the layer `on`.
    fn rib_lines(&self, ribs: Ribs, layer: usize, on: usize) -> Hatch {
        let angles = &self.recipe.settings.infill_angles;
        let lines = Hatch::new(ribs.sheet, angles[layer % angles.len()], ribs.spacing, 0.0);
        lines.stretched(self.body.sheets[on].radius / ribs.sheet.radius)
    }

    fn rib_beads(&self, layer: usize) -> Vec<Stroke> {
        let Some(ribs) = self.ribs else { return Vec::new() };
        let (lines, pitch) = (self.rib_lines(ribs, layer, layer), self.recipe.bead.pitch);
        let width = ribs.width.min(lines.spacing());
        let beads = (width / pitch).round().max(1.0);
        let side_by_side = (0..beads as usize).flat_map(|bead| {
            let aside = ((bead as f64 + 0.5) / beads - 0.5) * width;
            lines.shifted(aside).lines(&self.regions[layer].sparse, width / beads, Role::Infill)
        });
        self.roll(self.body.sheets[layer], side_by_side.collect(), HIDDEN_TOLERANCE * pitch)
    }

    fn roll(&self, sheet: Sheet, strokes: Vec<Stroke>, tolerance: f64) -> Vec<Stroke> {
        let pitch = self.recipe.bead.pitch;
        let mut beads = sheet.roll(strokes, pitch / 4.0);
        beads.iter_mut().for_each(|bead| bead.simplify(tolerance, SHIFTED_AREA * pitch * pitch));
        beads.retain(|bead| bead.length() >= SHORTEST_BEAD * pitch);
        beads
    }
}
