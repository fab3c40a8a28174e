//! `sleeve`: cylindrical layers, from a few numbers or from a solid.

use super::drawings::tell_of;
use super::{Group, Input, Job, Plan, Workflow, room};
use crate::error::ensure;
use crate::files::{self, ImportSettings, Picture};
use crate::laid::PartSettings;
use crate::program::ProgramSettings;
use crate::settings::settings;
use crate::sleeve::{
    BoreSettings, DuctSettings, Relief, ReliefSettings, Sleeve, SleeveSettings, WallSettings, print_sleeve,
    slice_solid,
};
use crate::{Context, Finding, Report, Result};

settings! {
    /// The printing form that a sleeve carries.
    pub struct ReliefFile {
        /// PNG picture, or file of closed curves, to raise on the outside; select chooses among its layers.
        relief: String = String::new(), "file";
    }
}

pub(super) const WORKFLOWS: &[Workflow] = &[Workflow {
    name: "sleeve",
    about: "Print a sleeve, or any solid with a bore, in cylindrical layers",
    input: Input::Optional("SOLID"),
    machine: Some("rotary-marlin"),
    groups: &[
        Group::of::<WallSettings>("Sleeve from numbers"),
        Group::of::<SleeveSettings>("Mandrel, bead, skins and infill"),
        Group::of::<DuctSettings>("Air ducts"),
        Group::of::<ReliefFile>("Relief"),
        Group::of::<ReliefSettings>("Relief"),
        Group::of::<ImportSettings>("Input"),
        Group::of::<BoreSettings>("Input"),
        Group::of::<PartSettings>("Check of the part"),
        Group::of::<ProgramSettings>("Program"),
    ],
    defaults: &[],
    plan,
}];

fn plan(job: &Job, context: &Context) -> Result<Plan> {
    if let Some(refused) = room::refusal(job.sleeve_beyond_travel()?) {
        return Ok(refused);
    }
    let (sleeve, report) =
        if job.input().is_some() { from_solid(job, context)? } else { from_numbers(job, context)? };
    let substrate = sleeve.substrate().clone();
    Ok(Plan { report, ..Plan::printing(job.within_limits(sleeve.into_toolpath(), context)?, substrate) })
}

fn from_numbers(job: &Job, context: &Context) -> Result<(Sleeve, Report)> {
    let (path, mut report) = (job.settings::<ReliefFile>()?.relief, Report::new());
    let relief = (!path.is_empty()).then(|| read_relief(&path, job, &mut report, context)).transpose()?;
    if relief.is_none() && job.settings::<ReliefSettings>()? != ReliefSettings::default() {
        report.add(Finding::warning("no-relief", "relief settings are given, but no relief: name its file"));
    }
    Ok((
        print_sleeve(&job.settings()?, &job.settings()?, relief.as_ref(), &job.settings()?, context)?,
        report,
    ))
}

fn read_relief(path: &str, job: &Job, report: &mut Report, context: &Context) -> Result<Relief> {
    let (bytes, settings) = (files::read_bytes(path)?, job.settings()?);
    let relief = if files::is_picture(&bytes) {
        Picture::parse(&bytes)
            .and_then(|picture| Relief::from_picture(picture.levels(), picture.width(), &settings))
    } else {
        let drawing = files::parse(&bytes, path, &job.settings()?, context)?;
        tell_of(&drawing, "relief", report);
        Relief::from_curves(&drawing.curves()?, &settings)
    };
    relief.map_err(|error| error.within(path))
}

fn from_solid(job: &Job, context: &Context) -> Result<(Sleeve, Report)> {
    ensure!(
        job.settings::<DuctSettings>()?.ducts == 0 && job.settings::<ReliefFile>()?.relief.is_empty(),
        Setting,
        "ducts and relief are for a sleeve from numbers: leave them out, and model them in the solid"
    );
    let model = job.model(context)?;
    let sleeve = slice_solid(model.mesh()?, &job.settings()?, &job.settings()?, context)
        .map_err(|error| model.with_hints(error))?;
    let mut report = model.report().clone().moved(|place| sleeve.pose() * place);
    if job.settings::<WallSettings>()? != WallSettings::default() {
        let message = "length and thickness do not change a solid: scale it with fit or units";
        report.add(Finding::warning("size-unused", message));
    }
    Ok((sleeve, report))
}
