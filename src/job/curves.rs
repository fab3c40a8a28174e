//! `curves`: the user's own curves, printed where they are.

use super::{Group, Input, Job, Plan, Workflow};
use crate::files::ImportSettings;
use crate::freeform::{CurveSettings, CurveValues, TravelSettings, print_curves};
use crate::laid::PartSettings;
use crate::program::ProgramSettings;
use crate::{Context, Result};

pub(super) const WORKFLOWS: &[Workflow] = &[Workflow {
    name: "curves",
    about: "Print your own curves where they are, with no mould",
    input: Input::Required("CURVES"),
    machine: Some("gantry-linuxcnc"),
    groups: &[
        Group::of::<ImportSettings>("Input"),
        Group::of::<CurveSettings>("Bead"),
        Group::of::<TravelSettings>("Travel"),
        Group::of::<PartSettings>("Check of the part"),
        Group::of::<ProgramSettings>("Program"),
    ],
    defaults: &[],
    plan,
}];

fn plan(job: &Job, context: &Context) -> Result<Plan> {
    let model = job.model(context)?;
    let printed =
        print_curves(&model.curves()?, &CurveValues::default(), &job.settings()?, &job.settings()?, context);
    let toolpath = printed.map_err(|error| model.with_hints(error))?;
    let toolpath = if toolpath.design().is_some() { job.within_limits(toolpath, context)? } else { toolpath };
    Ok(Plan { report: model.report().clone(), toolpath: Some(toolpath), ..Plan::default() })
}
