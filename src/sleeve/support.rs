//! What carries a layer: the spans that its beads bridge, its overhangs and its floating islands.

use super::body::Recipe;
use super::hatch::Hatch;
use super::islands::Islands;
use super::regions::without_slivers;
use super::sheet::Sheet;
use super::stroke::Stroke;
use crate::Finding;
use crate::decimal::Decimal;
use crate::geometry::{Outline, Point};
use crate::toolpath::Role;

/// The sparse core of the layer below.
pub(super) struct Core {
    pub region: Outline,
    /// The ribs, and the clear gap between them; none in a hollow core.
    pub ribs: Option<(Hatch, f64)>,
}

/// What lies under one layer, carried out to its sheet.
pub(super) struct Support<'a> {
    recipe: &'a Recipe<'a>,
    sheet: Sheet,
    section: &'a Outline,
    /// The section below, unless next to nothing of this one lies beyond it.
    below: Option<Outline>,
    /// What has nothing under it, less the rim that a bead can overhang.
    void: Outline,
    /// Skin over nothing, and skin over the sparse core.
    roof: Outline,
    ceiling: Core,
}

/// The spans that are too long, and the longest of them; 0 if there is none.
#[derive(Debug, Default)]
pub(super) struct Spans {
    pub longest: f64,
    places: Vec<Point>,
}

impl<'a> Support<'a> {
    pub fn new(
        recipe: &'a Recipe<'a>,
        sheet: Sheet,
        section: &'a Outline,
        skin: &Outline,
        below: Outline,
        core: Core,
    ) -> Self {
        let pitch = recipe.bead.pitch;
        let hanging = section.difference(&below);
        let below = (hanging.area() >= pitch * pitch).then_some(below);
        let void = without_slivers(&hanging, pitch);
        let roof = skin.intersection(&void);
        let ceiling = Core { region: without_slivers(&skin.intersection(&core.region), pitch), ..core };
        Self { recipe, sheet, section, below, void, roof, ceiling }
    }

    /// What has nothing under it.
    pub fn void(&self) -> &Outline {
        &self.void
    }

    /// Where a skin with these lines would span more than a bead can bridge.
    pub fn spans(&self, lines: Hatch) -> Spans {
        let mut spans = Spans::default();
        let between_ribs = self.ceiling.ribs.map_or(f64::INFINITY, |(ribs, gap)| gap / lines.crossing(ribs));
        for (region, at_most) in [(&self.roof, f64::INFINITY), (&self.ceiling.region, between_ribs)] {
            if at_most > self.recipe.settings.max_bridge {
                for line in self.roll(lines.lines(region, 1.0, Role::Skin)) {
                    self.measure(&line, at_most, &mut spans);
                }
            }
        }
        spans
    }

    /// What is wrong with the layer's support, given the spans of its skin.
    pub fn findings(&self, mut spans: Spans, islands: &Islands) -> Vec<Finding> {
        let pitch = self.recipe.bead.pitch;
        let mut overhangs = Vec::new();
        for stretch in self.outline_in_the_air() {
            if stretch.closed || stretch.bow() > pitch {
                overhangs.push(self.sheet.point(stretch.middle()));
            } else {
                self.measure(&stretch, f64::INFINITY, &mut spans);
            }
        }
        let floating =
            self.below.iter().flat_map(|below| islands.clear_of(self.section, below, pitch * pitch));
        let (longest, limit) = (spans.longest, self.recipe.settings.max_bridge);
        let diameter = Decimal(2.0 * self.sheet.radius, 2);
        let findings = [
            Finding::warning(
                "unsupported-island",
                format!("an island starts in the air at diameter {diameter} mm: join it to what is under it, or model a support"),
            )
            .at(floating.map(|at| self.sheet.point(at))),
            Finding::warning(
                "overhang",
                format!("an outline turns in the air at diameter {diameter} mm: slope that face by less than 60° from the radius, or model a support"),
            )
            .at(overhangs),
            Finding::warning(
                "span-too-wide",
                format!(
                    "a bead bridges {} mm at diameter {diameter} mm, but max_bridge is {limit}: narrow the duct or cavity, or raise infill",
                    Decimal(longest, 1)
                ),
            )
            .measured(longest, limit)
            .at(spans.places),
        ];
        findings.into_iter().filter(|finding| !finding.locations.is_empty()).collect()
    }

    /// The stretches of the outermost bead that have nothing under them.
    fn outline_in_the_air(&self) -> Vec<Stroke> {
        if self.void.is_empty() {
            return Vec::new();
        }
        let mut rings = self.section.offset_mitred(-self.recipe.bead.pitch / 2.0).rings();
        rings.iter_mut().for_each(|ring| ring.push(ring[0]));
        let stretches = self.void.clip(&rings).into_iter().filter(|points| points.len() >= 2);
        self.roll(stretches.map(|points| Stroke::line(&points, 1.0, Role::Perimeter)).collect())
    }

    fn roll(&self, strokes: Vec<Stroke>) -> Vec<Stroke> {
        self.sheet.roll(strokes, self.recipe.bead.pitch / 4.0)
    }

    fn measure(&self, bridge: &Stroke, at_most: f64, spans: &mut Spans) {
        let span = bridge.length().min(at_most);
        if span > self.recipe.settings.max_bridge + self.recipe.settings.tolerance {
            spans.longest = spans.longest.max(span);
            spans.places.push(self.sheet.point(bridge.middle()));
        }
    }
}
