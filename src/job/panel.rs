//! `panel`: one surface on the pin bed.

use super::{Group, Input, Job, Plan, Workflow};
use crate::error::error;
use crate::files::{Content, ImportSettings, Model};
use crate::geometry::Polyline;
use crate::geometry::surface::{FitSettings, Surface};
use crate::mould::{BedSettings, Mould, orient_on_pin_bed};
use crate::pattern::{self, PatternSettings};
use crate::program::ProgramSettings;
use crate::settings::settings;
use crate::toolpath::PathSettings;
use crate::{Context, Report, Result};

settings! {
    /// The user's own first layer.
    pub struct PanelCurves {
        /// File of curves to print in place of a pattern, drawn in the input's frame.
        path: String = String::new(), "file";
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
        Group::of::<PatternSettings>("First layer"),
        Group::of::<PathSettings>("Nozzle, layers and limits"),
        Group::of::<ProgramSettings>("Program"),
    ],
    defaults: &[],
    plan,
}];

fn plan(job: &Job, context: &Context) -> Result<Plan> {
    let model = job.model(context)?;
    let path = job.settings::<PanelCurves>()?.path;
    let drawn = (!path.is_empty()).then(|| model.read_beside(&path, context)?.curves()).transpose()?;
    let steps = || {
        let mould = orient_on_pin_bed(&surface_of(&model, job, context)?, &job.settings()?, context)?;
        let curves = drawn.map(|curves| mould.carry(&curves, context)).transpose()?;
        let mut plan = print_on(&mould, curves, job, context)?;
        plan.report.merge(&model.report().clone().moved(|place| mould.pose() * place));
        Ok(plan)
    };
    steps().map_err(|error| model.with_hints(error))
}

/// The surface that a file's mesh or points give.
pub(super) fn surface_of(model: &Model, job: &Job, context: &Context) -> Result<Surface> {
    match model.content() {
        Content::Mesh(mesh) => Surface::from_mesh(mesh),
        Content::Points(points) => Surface::from_points(points, &job.settings()?, context),
        Content::Curves(_) => Err(error!(
            Geometry,
            "the input holds only curves: give a mesh or points, and the curves as path"
        )),
    }
}

/// The plan for one mould: along these curves in the bed's frame, or else the job's pattern.
pub(super) fn print_on(
    mould: &Mould,
    curves: Option<Vec<Polyline>>,
    job: &Job,
    context: &Context,
) -> Result<Plan> {
    let (curves, report) = match curves {
        Some(curves) => (curves, Report::new()),
        None => pattern::draw(mould.field(), &job.settings()?, context)?,
    };
    let toolpath = mould.correct_path(&curves, &job.settings()?, context)?;
    let pins = mould.pins();
    Ok(Plan {
        report,
        pins: pins.tips().to_vec(),
        files: vec![("pins.txt".into(), pins.table().into()), ("pins.csv".into(), pins.csv().into())],
        ..Plan::printing(toolpath, mould.field().mesh().clone())
    })
}
