//! A panel's ribs, along the stresses that it bears in the finished shell.

use crate::geometry::Polyline;
use crate::mould::Mould;
use crate::pattern::stress::{StressSettings, ribs, ribs_along};
use crate::pattern::{Pattern, PatternSettings, inner_outline};
use crate::structure::plate::ShellAnalysis;
use crate::{Context, Report, Result};

/// A panel's perimeter and ribs, in the bed's frame.
///
/// The ribs follow the analysis of the `whole` shell, so that they run on from panel to panel, or
/// without one the panel's own. Supports, loads and gravity are in the surface's own frame.
pub fn panel_ribs(
    mould: &Mould,
    whole: Option<&ShellAnalysis>,
    bead: &PatternSettings,
    settings: &StressSettings,
    context: &Context,
) -> Result<(Vec<Polyline>, Report)> {
    let (field, pose, mut report) = (mould.field(), mould.pose(), Report::new());
    let outline = inner_outline(field, bead, &mut report, context)?;
    let (spacing, radius) = (bead.bead_width, bead.fillet_radius);
    let (curves, found) = match whole {
        Some(analysis) => {
            let turn = pose.rotation.to_rotation_matrix().into_inner();
            let stress =
                |point| turn * analysis.stresses(pose.inverse_transform_point(&point))[1] * turn.transpose();
            ribs_along(&stress, field, &outline, spacing, radius, settings, context)?
        }
        None => ribs(field, &outline, spacing, radius, &settings.clone().moved(pose), context)?,
    };
    report.merge(&found);
    Ok((mould.stamp.put_on(bead.clone().pattern(Pattern::Stress).sign(curves)), report))
}
