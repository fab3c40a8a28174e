//! The air ducts of an adapter sleeve.
//!
//! The inlet feeds a ring duct. Axial ducts lead from that to further rings, and radial outlets
//! from those to the outside. The ducts are only cut out of the sections: perimeters then wall
//! them, and skins roof them. Rings are roofed one layer before the axial ducts, and an outlet
//! starts as a slot and a square, so that every bead over a duct is a straight bridge across it.

use std::f64::consts::{PI, TAU};

use super::body::Recipe;
use super::settings::Skins;
use super::sheet::{Ring, Sheet, band, rectangle};
use super::stack::Layer;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{Cylindrical, Point2};
use crate::limits::Limit;
use crate::settings::{Settings, choices, settings};
use crate::{Finding, Result};

/// Outlets in one sleeve.
const OUTLETS: Limit = Limit::new(10_000, "outlets");
/// The height of a duct that is left on auto, in mm, where the core has room for it.
const USUAL_HEIGHT: f64 = 2.0;
/// A duct needs a layer for its rings, and one more for the axial ducts.
const FEWEST_LAYERS: usize = 2;
/// The fewest sides of a round hole.
const FEWEST_SIDES: f64 = 12.0;

choices! {
    /// Where the air enters a sleeve's ducts.
    pub enum Inlet {
        /// Through the end face at Y = 0, at 0°.
        End = "end",
        /// From the mandrel, through a radial hole at 0°.
        Bore = "bore",
    }
}

settings! {
    /// The air ducts of an adapter sleeve.
    pub struct DuctSettings {
        /// Axial air ducts, evenly spaced; 0 is a sleeve with no ducts of any kind.
        ducts: u32 = 0, "", 0..=360;
        /// Width of the axial and the ring ducts.
        duct_width: f64 = 4.0, "mm", 0.1..=1000.0;
        /// Radial height of the ducts, which lie on the inner skin; auto is 2 mm, or what the core allows.
        duct_height: Option<f64> = None, "mm", 0.02..=1000.0;
        /// Where the air enters.
        inlet: Inlet = Inlet::End;
        /// Y of the ring duct that the inlet feeds; auto is as near to Y = 0 as its wall allows.
        inlet_ring: Option<f64> = None, "mm", 0.0..=10000.0;
        /// Y of each ring duct that has outlets; none gives one in the middle.
        outlet_rings: Vec<f64> = vec![], "mm", 0.0..=10000.0;
        /// Radial outlets on each of those rings, evenly spaced.
        outlets: u32 = 4, "", 1..=360;
        /// Diameter of an outlet.
        outlet_diameter: f64 = 1.5, "mm", 0.1..=1000.0;
    }
}

/// Ducts that fit their sleeve.
#[derive(Debug)]
pub(super) struct Ducts<'a> {
    settings: &'a DuctSettings,
    /// The first layer of the ducts, and the first that closes all of them.
    floor: usize,
    roof: usize,
    inlet_ring: f64,
    outlet_rings: Vec<f64>,
    /// How far the sides of a round hole may lie inside its circle.
    tolerance: f64,
}

impl<'a> Ducts<'a> {
    /// The ducts in a wall of these layers and this length, if any are asked for.
    pub fn new(
        settings: &'a DuctSettings,
        wall: &[Layer],
        length: f64,
        skins: Skins,
        recipe: &Recipe<'_>,
    ) -> Result<Option<Self>> {
        settings.validate()?;
        if settings.ducts == 0 {
            return Ok(None);
        }
        let roof = skins.bottom + height_in_layers(settings, wall.len(), skins, recipe)?;
        check_widths(settings, TAU * wall[skins.bottom].bottom, length, recipe)?;
        let nearest = settings.duct_width / 2.0 + between_walls(recipe);
        let inlet_ring = settings.inlet_ring.unwrap_or(nearest);
        let outlet_rings =
            if settings.outlet_rings.is_empty() { vec![length / 2.0] } else { settings.outlet_rings.clone() };
        OUTLETS.check(
            outlet_rings.len() as f64 * f64::from(settings.outlets),
            "lower outlets, or give fewer outlet_rings",
        )?;
        for (name, y) in outlet_rings.iter().map(|&y| ("outlet_rings", y)).chain([("inlet_ring", inlet_ring)])
        {
            ensure!(
                y >= nearest && y <= length - nearest + 1e-9,
                Setting,
                "{name} is {y}, but must be from {} to {} mm, or the duct breaks out of an end face",
                Decimal(nearest + 5e-4, 3),
                Decimal(length - nearest - 5e-4, 3)
            );
        }
        let tolerance = recipe.outline_tolerance();
        Ok(Some(Self { settings, floor: skins.bottom, roof, inlet_ring, outlet_rings, tolerance }))
    }

    /// The shapes that are air in one layer.
    pub fn air(&self, layer: usize, sheet: Sheet) -> Vec<Ring> {
        let (half, turn) = (self.settings.duct_width / 2.0, sheet.circumference());
        let round = |at: f64| [at - half / turn, at + half / turn];
        let rings = || self.outlet_rings.iter().copied().chain([self.inlet_ring]);
        let mut air = Vec::new();
        if layer < self.floor && self.settings.inlet == Inlet::Bore {
            air.push(self.circle(Point2::new(0.0, self.inlet_ring), half, turn));
        }
        if (self.floor..self.roof).contains(&layer) {
            let reach = [rings().fold(f64::MAX, f64::min) - half, rings().fold(f64::MIN, f64::max) + half];
            air.extend(evenly(self.settings.ducts, 0.0).map(|at| rectangle(round(at), reach)));
            if self.settings.inlet == Inlet::End {
                air.push(rectangle(round(0.0), [-half, self.inlet_ring]));
            }
        }
        if (self.floor..self.roof - 1).contains(&layer) {
            air.extend(rings().map(|y| band([y - half, y + half])));
        } else if layer >= self.floor {
            air.extend(self.outlets().map(|centre| self.outlet(centre, layer, turn)));
        }
        air
    }

    fn outlets(&self) -> impl Iterator<Item = Point2> {
        let on_ring = |&y: &f64| evenly(self.settings.outlets, 0.5).map(move |at| Point2::new(at, y));
        self.outlet_rings.iter().flat_map(on_ring)
    }

    /// The hole of one outlet, in a layer from the rings' roof outwards.
    fn outlet(&self, centre: Point2, layer: usize, turn: f64) -> Ring {
        let (radius, half) = (self.settings.outlet_diameter / 2.0, self.settings.duct_width / 2.0);
        let [left, right] = [centre.x - radius / turn, centre.x + radius / turn];
        let along = |reach: f64| [centre.y - reach, centre.y + reach];
        let ducts = f64::from(self.settings.ducts);
        let duct = (centre.x * ducts).round() / ducts;
        let over_duct = (centre.x - duct).abs() * turn < half + radius;
        match layer + 1 - self.roof {
            0 => rectangle([left, right], along(half)),
            1 if over_duct => {
                rectangle([left.min(duct - half / turn), right.max(duct + half / turn)], along(radius))
            }
            1 => rectangle([left, right], along(radius)),
            2 if over_duct => rectangle([left, right], along(radius)),
            _ => self.circle(centre, radius, turn),
        }
    }

    /// A circle on a sheet whose turn is `turn` mm long.
    fn circle(&self, centre: Point2, radius: f64, turn: f64) -> Ring {
        let corner = |share: f64| {
            let (sin, cos) = (TAU * share).sin_cos();
            Point2::new(centre.x + radius * cos / turn, centre.y + radius * sin)
        };
        let sides = (PI * (radius / (2.0 * self.tolerance)).sqrt()).ceil().max(FEWEST_SIDES);
        evenly(sides as u32, 0.0).map(corner).collect()
    }

    /// Notes that say where the air enters and leaves a wall of these layers.
    pub fn openings(&self, wall: &[Layer]) -> [Finding; 2] {
        let place = |at: Point2, radius| Cylindrical { angle: 360.0 * at.x, axial: at.y, radius }.point();
        let (inlet, side) = match self.settings.inlet {
            Inlet::End => {
                let radius = wall[self.floor].bottom.midpoint(wall[self.roof].bottom);
                (place(Point2::origin(), radius), "the end face")
            }
            Inlet::Bore => (place(Point2::new(0.0, self.inlet_ring), wall[0].bottom), "the bore"),
        };
        let outlets: Vec<_> = self.outlets().map(|at| place(at, wall[wall.len() - 1].top)).collect();
        [
            Finding::note("air-inlet", format!("air enters through {side} at 0°")).at([inlet]),
            Finding::note("air-outlet", format!("air leaves through {} outlets", outlets.len())).at(outlets),
        ]
    }
}

/// How many layers high the ducts are, once they are found to be closed above, below and beside.
fn height_in_layers(
    settings: &DuctSettings,
    wall: usize,
    skins: Skins,
    recipe: &Recipe<'_>,
) -> Result<usize> {
    let height = recipe.settings.layer_height;
    let millimetres = |layers: usize| Decimal(layers as f64 * height, 3);
    ensure!(
        recipe.settings.perimeters > 0,
        Setting,
        "perimeters is 0, but must be from 1 to 20, or the ducts have no walls"
    );
    let core = wall.saturating_sub(skins.bottom + skins.top);
    let full = recipe.settings.skins(f64::INFINITY, usize::MAX)?;
    ensure!(
        core >= FEWEST_LAYERS,
        Setting,
        "thickness must be from {} to 1000 mm, or the ducts break out: they need {} mm between the skins",
        millimetres(full.bottom + full.top + FEWEST_LAYERS),
        millimetres(FEWEST_LAYERS)
    );
    for (name, layers) in [("bottom_thickness", skins.bottom), ("top_thickness", skins.top)] {
        let most = millimetres(core - FEWEST_LAYERS);
        ensure!(
            layers > 0,
            Setting,
            "{name} is 0, but must be from {height} to {most} mm, or the ducts break out"
        );
    }
    let layers = |mm: f64| (mm / height).round() as usize;
    let Some(asked) = settings.duct_height else {
        return Ok(layers(USUAL_HEIGHT).clamp(FEWEST_LAYERS, core));
    };
    ensure!(
        (FEWEST_LAYERS..=core).contains(&layers(asked)),
        Setting,
        "duct_height is {asked}, but must be from {} to {} mm: a higher duct breaks out through a skin",
        millimetres(FEWEST_LAYERS),
        millimetres(core)
    );
    Ok(layers(asked))
}

/// The least that parts a duct from another or from an end face: the perimeters of both, and a bead.
fn between_walls(recipe: &Recipe<'_>) -> f64 {
    2.0 * recipe.wall() + recipe.bead.pitch
}

/// Fails unless ducts and outlets leave room for their walls.
fn check_widths(settings: &DuctSettings, circumference: f64, length: f64, recipe: &Recipe<'_>) -> Result<()> {
    let (walls, bead) = (between_walls(recipe), recipe.settings.bead_width);
    let between = |count: u32| circumference / f64::from(count) - walls;
    let widths = [
        ("duct_width", settings.duct_width, between(settings.ducts).min(length - 2.0 * walls), "ducts"),
        (
            "outlet_diameter",
            settings.outlet_diameter,
            between(settings.outlets).min(settings.duct_width),
            "outlets",
        ),
    ];
    for (name, width, most, count) in widths {
        ensure!(
            most >= bead,
            Setting,
            "no {name} of {bead} mm or more leaves room for walls of {} mm: lower {count} or perimeters, or make the sleeve larger",
            Decimal(walls, 2)
        );
        ensure!(
            (bead..=most).contains(&width),
            Setting,
            "{name} is {width}, but must be from {bead} to {} mm, or the {count} close up or break out of their walls",
            Decimal((most * 1e3).floor() / 1e3, 3)
        );
    }
    Ok(())
}

/// `count` places round the turn, the first at `start` steps past 0°.
fn evenly(count: u32, start: f64) -> impl Iterator<Item = f64> {
    (0..count).map(move |step| (f64::from(step) + start) / f64::from(count))
}
