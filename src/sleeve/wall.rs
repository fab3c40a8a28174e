//! A sleeve from a few numbers: a plain wall, less its ducts, with a relief on top.

use super::body::{Body, Recipe};
use super::ducts::{DuctSettings, Ducts};
use super::relief::Relief;
use super::settings::Skins;
use super::sheet::band;
use super::stack::{self, Layer};
use crate::error::ensure;
use crate::geometry::{Cylindrical, Mesh, Point};
use crate::settings::{Settings, settings};
use crate::{Context, Finding, Report, Result};

/// The sides of the mandrel's mesh.
const MANDREL_SIDES: u32 = 180;
/// How far a picture's outline may stray from its pixels' steps, as a share of a bead's pitch.
const PICTURE_TOLERANCE: f64 = 1.0 / 16.0;

settings! {
    /// The size of a sleeve.
    pub struct WallSettings {
        /// Length of the sleeve, from Y = 0.
        length: f64 = 100.0, "mm", 0.1..=10000.0;
        /// Thickness of its wall.
        thickness: f64 = 4.0, "mm", 0.01..=1000.0;
    }
}

impl WallSettings {
    /// The layers of the wall, once it is found large enough for a bead.
    pub(super) fn layers(&self, recipe: &Recipe<'_>) -> Result<Vec<Layer>> {
        self.validate()?;
        let (Self { length, thickness }, settings) = (self, recipe.settings);
        let (height, width) = (settings.layer_height, settings.bead_width);
        ensure!(
            *thickness >= height,
            Setting,
            "thickness is {thickness}, but must be from {height} to 1000 mm: the wall needs at least one layer_height"
        );
        ensure!(
            *length >= width,
            Setting,
            "length is {length}, but must be from {width} to 10000 mm: the sleeve needs at least one bead_width"
        );
        stack::between(settings.diameter / 2.0, settings.diameter / 2.0 + thickness, height)
    }
}

/// What a sleeve from numbers is made of.
pub(super) struct Design<'a> {
    pub wall: &'a [Layer],
    pub length: f64,
    pub skins: Skins,
    pub ducts: &'a DuctSettings,
    pub relief: Option<&'a Relief>,
}

impl Design<'_> {
    /// The sections of the wall and then of the relief.
    pub fn body(&self, recipe: &Recipe<'_>, report: &mut Report, context: &Context) -> Result<Body> {
        let ducts = Ducts::new(self.ducts, self.wall, self.length, self.skins, recipe)?;
        match &ducts {
            Some(ducts) => report.extend(ducts.openings(self.wall)),
            None if *self.ducts == DuctSettings::default() => {}
            None => report.add(Finding::warning(
                "no-ducts",
                "duct settings are given, but ducts is 0: set it to 1 or more",
            )),
        }
        let (outside, pitch) = (self.wall[self.wall.len() - 1].top, recipe.bead.pitch);
        let mut layers = self.wall.to_vec();
        let mut raised = None;
        if let Some(relief) = self.relief {
            let (height, least) = (relief.height(), recipe.settings.layer_height);
            ensure!(
                height >= least,
                Setting,
                "relief_height is {height}, but must be from {least} to 100 mm: at least one layer_height"
            );
            layers.extend(stack::between(outside, outside + height, least)?);
            raised = Some((relief.fit(outside, self.length, pitch, report)?, height));
        }
        let tolerance = recipe.outline_tolerance();
        let body = Body::new(layers, recipe, context, &|layer, sheet| {
            let mut section = sheet.wrap(&[band([0.0, self.length])], tolerance);
            if let Some((relief, height)) = raised.as_ref().filter(|_| layer >= self.wall.len()) {
                let tolerance = if relief.is_picture() { PICTURE_TOLERANCE * pitch } else { tolerance };
                let shapes = sheet.wrap(&relief.shapes((sheet.radius - outside) / height), tolerance);
                section = if relief.is_engraved() {
                    section.difference(&shapes)
                } else {
                    section.intersection(&shapes)
                };
            }
            if let Some(ducts) = &ducts {
                section = section.difference(&sheet.wrap(&ducts.air(layer, sheet), tolerance));
            }
            Ok(section)
        })?;
        if body.sections.get(self.wall.len()).is_some_and(|lowest| lowest.is_empty()) {
            let message = "the relief raises nothing on the sleeve: check its place, or set relief_invert";
            report.add(Finding::warning("relief-empty", message));
        }
        Ok(body)
    }
}

/// The mandrel under a sleeve, as a closed mesh.
pub(super) fn mandrel(radius: f64, length: f64) -> Result<Mesh> {
    let rim = |side: u32| {
        let angle = 360.0 * f64::from(side) / f64::from(MANDREL_SIDES);
        [0.0, length].map(|axial| Cylindrical { angle, axial, radius }.point())
    };
    let hubs = [Point::origin(), Point::new(0.0, length, 0.0)];
    let (near_hub, far_hub) = (2 * MANDREL_SIDES, 2 * MANDREL_SIDES + 1);
    let triangles = (0..MANDREL_SIDES).flat_map(|side| {
        let (a, b) = (2 * side, 2 * ((side + 1) % MANDREL_SIDES));
        [[a, b, b + 1], [a, b + 1, a + 1], [near_hub, b, a], [far_hub, a + 1, b + 1]]
    });
    Mesh::new((0..MANDREL_SIDES).flat_map(rim).chain(hubs).collect(), triangles.collect())
}
