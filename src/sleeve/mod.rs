//! Sleeves and solids, printed in cylindrical layers on a turning mandrel.
//!
//! The bead, the skins, the ribs and the ducts follow Wei, Urban and Ritzmann, "Improving 3D
//! printing methods to create versatile sleeves for the printing industry" (2021). Whether a part
//! comes from numbers or from a mesh, it first becomes one section per layer, unrolled into a
//! plane, and is laid from those.

mod body;
mod bore;
mod contour;
mod cut;
mod design;
mod ducts;
mod hatch;
mod islands;
mod layer;
mod narrow;
mod regions;
mod relief;
mod route;
mod settings;
mod sheet;
mod solid;
mod stack;
mod stroke;
mod support;
mod wall;
mod wind;

pub use bore::{BoreAxis, BoreSettings};
pub use ducts::{DuctSettings, Inlet};
pub use relief::{Relief, ReliefSettings};
pub use settings::SleeveSettings;
pub use wall::WallSettings;

use std::sync::Arc;

use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::repair::repair;
use crate::geometry::{Mesh, Pose};
use crate::laid::checked;
use crate::settings::Settings;
use crate::toolpath::{Process, Sweep, Toolpath};
use crate::{Context, Finding, Report, Result};
use body::{Body, Recipe};
use design::{Cores, SleeveDesign};
use stroke::Stroke;

/// A part in cylindrical layers round the Y axis.
#[derive(Debug, Clone)]
pub struct Sleeve {
    toolpath: Toolpath,
    substrate: Mesh,
    pose: Pose,
}

impl Sleeve {
    /// The moves that print it, with the findings and figures.
    pub fn toolpath(&self) -> &Toolpath {
        &self.toolpath
    }

    /// The toolpath alone.
    pub fn into_toolpath(self) -> Toolpath {
        self.toolpath
    }

    /// The solid that is filled or, for a sleeve from numbers, the mandrel; in the part frame.
    pub fn substrate(&self) -> &Mesh {
        &self.substrate
    }

    /// What carried the solid from its own frame to the part frame.
    pub fn pose(&self) -> Pose {
        self.pose
    }
}

/// A sleeve from a few numbers, with air ducts in its wall and a relief on it if those are given.
pub fn print_sleeve(
    wall: &WallSettings,
    ducts: &DuctSettings,
    relief: Option<&Relief>,
    settings: &SleeveSettings,
    context: &Context,
) -> Result<Sleeve> {
    let recipe = Recipe::new(settings)?;
    let layers = wall.layers(&recipe)?;
    let skins = settings.skins(wall.thickness, layers.len())?;
    let design = wall::Design { wall: &layers, length: wall.length, skins, ducts, relief };
    context.run(|| {
        let mut report = Report::new();
        let body = design.body(&recipe, &mut report, context)?;
        let beads = layer::lay(&body, layers.len(), skins, &recipe, &mut report, context)?;
        let toolpath = toolpath(body, beads, &recipe, report, context)?;
        let substrate = wall::mandrel(settings.diameter / 2.0, wall.length)?;
        Ok(Sleeve { toolpath, substrate, pose: Pose::identity() })
    })
}

/// A closed mesh that sits round the mandrel, sliced by concentric cylinders.
pub fn slice_solid(
    solid: &Mesh,
    bore: &BoreSettings,
    settings: &SleeveSettings,
    context: &Context,
) -> Result<Sleeve> {
    let recipe = Recipe::new(settings)?;
    bore.validate()?;
    context.run(|| {
        let (solid, repairs) = repair(solid, context)?;
        solid::check_closed(&solid)?;
        let mut report = Report::new();
        let pose = bore::place(&solid, bore, settings, &mut report, context)?;
        report.merge(&repairs.moved(|place| pose * place));
        let solid = solid.moved(|vertex| pose * vertex)?;
        let body = solid::slice(&solid, &recipe, &mut report, context)?;
        let count = body.layers.len();
        let skins = settings.skins(body.layers[count - 1].top - body.layers[0].bottom, count)?;
        let beads = layer::lay(&body, count, skins, &recipe, &mut report, context)?;
        report.set("solid_volume", solid.volume(), "mm³");
        let toolpath = toolpath(body, beads, &recipe, report, context)?;
        Ok(Sleeve { toolpath, substrate: solid, pose })
    })
}

fn toolpath(
    body: Body,
    (beads, cores): (Vec<Vec<Stroke>>, Cores),
    recipe: &Recipe<'_>,
    mut report: Report,
    context: &Context,
) -> Result<Toolpath> {
    let settings = recipe.settings;
    let laid: Vec<_> = (0..beads.len()).filter(|&layer| !beads[layer].is_empty()).collect();
    ensure!(
        !laid.is_empty(),
        Geometry,
        "the part is too small for a single bead: lower bead_width and layer_height, or check the units"
    );
    let (first, last) = (body.layers[laid[0]], body.layers[laid[laid.len() - 1]]);
    if laid[0] > 0 {
        let (bore, diameter) = (2.0 * first.bottom, settings.diameter);
        let message = format!(
            "the whole part is an unsupported island: it starts at diameter {} mm, but diameter is {diameter}. Print it on a mandrel that fills its bore",
            Decimal(bore, 2)
        );
        let place = body.sheets[laid[0]].point(beads[laid[0]][0].middle());
        report.add(Finding::error("off-the-mandrel", message).measured(bore, diameter).at([place]));
    }
    report.set("layers", laid.len() as f64, "");
    report.set("outer_diameter", 2.0 * last.top, "mm");
    report.set("bead_section", recipe.bead.section, "mm²");
    report.set("overlap", recipe.bead.overlap, "mm");
    let process = Process::default()
        .bead_width(settings.bead_width)
        .bead_height(settings.layer_height)
        .standoff(first.thickness())
        .tolerance(settings.tolerance / 4.0)
        .density(settings.density)
        .filament_diameter(Some(settings.filament_diameter));
    let toolpath = Toolpath::new(wind::wind(&body, &beads, recipe, context)?, Sweep::AroundY, process)?;
    drop(beads);
    let design = SleeveDesign::new(body, cores, recipe.bead.pitch, settings.max_bridge);
    checked(toolpath.with_report(report), Arc::new(design), context)
}
