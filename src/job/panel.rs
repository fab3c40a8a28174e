//! `panel`: one surface on the pin bed.

use std::path::Path;

use super::drawings::{Drawing, Frame};
use super::workshop::{FirstLayer, MeasuredSettings, WorkshopSettings, beyond_travel, print_on};
use super::{Group, Input, Job, Plan, Workflow};
use crate::files::ImportSettings;
use crate::geometry::geodesic::along;
use crate::geometry::surface::FitSettings;
use crate::laid::PartSettings;
use crate::mould::{BedSettings, CastSettings, SheetSettings, orient_on_pin_bed};
use crate::pattern::PatternSettings;
use crate::pattern::growth::GrowthSettings;
use crate::pattern::stress::StressSettings;
use crate::program::ProgramSettings;
use crate::settings::settings;
use crate::toolpath::PathSettings;
use crate::{Context, Finding, Result};

settings! {
    /// The user's own first layer.
    pub struct PanelCurves {
        /// File of curves to print in place of a pattern, drawn in the input's frame.
        path: String = String::new(), "file";
        /// Layers or objects that are the path: in its file or, without one, in the input.
        path_select: String = String::new();
    }
}

settings! {
    /// How the points of the user's curves are joined.
    pub struct PanelJoins {
        /// Join the points of the curves in path by the shortest lines on the surface.
        geodesic: bool = false;
    }
}

pub(super) const WORKFLOWS: &[Workflow] = &[Workflow {
    name: "panel",
    about: "Print concrete on one surface that a pin bed carries",
    input: Input::Required("SURFACE"),
    machine: Some("gantry-linuxcnc"),
    groups: &[
        Group::of::<ImportSettings>("Input"),
        Group::of::<FitSettings>("Surface from points"),
        Group::of::<BedSettings>("Pin bed"),
        Group::of::<PanelCurves>("First layer"),
        Group::of::<PanelJoins>("First layer"),
        Group::of::<PatternSettings>("First layer"),
        Group::of::<GrowthSettings>("First layer"),
        Group::of::<StressSettings>("Stress lines"),
        Group::of::<PathSettings>("Nozzle, layers and limits"),
        Group::of::<CastSettings>("Cast fill"),
        Group::of::<WorkshopSettings>("The mould as built"),
        Group::of::<SheetSettings>("The mould as built"),
        Group::of::<MeasuredSettings>("Scan and registration"),
        Group::of::<PartSettings>("Check of the part"),
        Group::of::<ProgramSettings>("Program"),
    ],
    defaults: &[],
    plan,
}];

fn plan(job: &Job, context: &Context) -> Result<Plan> {
    if let Some(refused) = beyond_travel(job, !job.settings::<MeasuredSettings>()?.touched.is_empty())? {
        return Ok(refused);
    }
    let model = job.model(context)?;
    let (PanelCurves { path, path_select }, mut on_reading) = (job.settings()?, model.report().clone());
    on_reading.extend(job.input().and_then(part_of_a_shell));
    let geodesic = job.settings::<PanelJoins>()?.geodesic;
    let path = Drawing { key: "path", file: &path, select: &path_select };
    let drawn = path.curves(Frame::Of(&model), job, &mut on_reading, context)?;
    let steps = || {
        let surface = model.surface(&job.settings()?, context)?;
        let mould = orient_on_pin_bed(&surface, &job.settings()?, context)?;
        let on_reading = on_reading.moved(|place| mould.pose() * place);
        let mould = mould.with_report(&on_reading);
        let first_layer = match drawn {
            Some(curves) if geodesic => {
                FirstLayer::Curves(mould.carry(&along(&surface, &curves, context)?, context)?)
            }
            Some(curves) => FirstLayer::Curves(mould.carry(&curves, context)?),
            None => FirstLayer::Pattern(job.settings()?, None),
        };
        print_on(&mould, first_layer, &job.settings()?, job, context)
    };
    steps().map_err(|error| model.with_hints(error))
}

/// The warning about a substrate that a shell job wrote, which knows nothing of its joints and feet.
fn part_of_a_shell(input: &Path) -> Option<Finding> {
    let beside =
        input.ends_with("substrate.stl").then(|| Job::read(input.with_file_name("job.json"), Some("shell")));
    let message = "this is a panel of a shell, and gets other corners and upright sides here: run the job.json beside it \
                   for the same path, with any scan or touched points as flags";
    beside?.is_ok().then(|| Finding::warning("panel-of-shell", message))
}
