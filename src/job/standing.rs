//! What a shell job says of its panels once they are put together.

use super::{Job, Plan};
use crate::pattern::stress::StressSettings;
use crate::shell::{PanelSet, stand_as_planned};
use crate::structure::plate::Supports;
use crate::{Context, ErrorKind, Finding, Result};

/// The whole shell's plan, whose parts are its panels, with the check that it stands and the site's papers.
pub(super) fn erected(mut plan: Plan, set: &PanelSet, job: &Job, context: &Context) -> Result<Plan> {
    let toolpaths: Vec<_> = plan.parts.iter().map(|(_, panel)| panel.toolpath.as_ref()).collect();
    // The division has the job's supports already, with its feet.
    let loading = job.settings::<StressSettings>()?.supports(Supports::Auto).support_points(Vec::new());
    match stand_as_planned(set, &toolpaths, &loading, &job.settings()?, context) {
        // The panels can be printed whether or not this check can be made.
        Err(error) if matches!(error.kind(), ErrorKind::Setting | ErrorKind::TooLarge) => {
            let message = format!("whether the shell stands was not checked, since {}", error.message());
            plan.report.add(Finding::warning("standing-unchecked", message));
        }
        standing => plan.standing = standing?,
    }
    if let Some(standing) = &plan.standing {
        plan.report.merge(standing.report());
        let papers = [
            ("assembly.svg", standing.assembly_drawing()),
            ("assembly.csv", standing.assembly_table()),
            ("supports.csv", standing.supports_table()),
        ];
        plan.files.retain(|(name, _)| papers.iter().all(|paper| paper.0 != name));
        plan.files.splice(..0, papers.map(|(name, text)| (name.into(), text.into())));
    }
    Ok(plan)
}
