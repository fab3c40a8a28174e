//! The recipe of a panel, which every front follows: from a first layer to a checked toolpath.

use std::sync::Arc;

use super::cast::{CastSettings, fill_inside};
use super::design::PanelDesign;
use super::edges::Edges;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{HeightField, Polyline};
use crate::laid::{Laid, checked_as_laid};
use crate::pattern::fill::{self, Line, Widths};
use crate::pattern::{Pattern, PatternSettings, TightTurns, inner_outline};
use crate::settings::Settings;
use crate::toolpath::correct::lift;
use crate::toolpath::{Channel, PathSettings, Toolpath};
use crate::{Context, Finding, Report, Result};

/// Two widths that differ by less than this share are the same.
const SAME_WIDTH: f64 = 0.005;

/// Lays curves on a surface, in layers. Only the curves' plan counts: their heights are found here.
///
/// Curves that Dauber drew are printed as their pattern asks: a fill with the bead that closes it,
/// ribs with the flow off where they cross, a wall with the concrete that is cast inside it. What
/// keeps the path from printing well, and how the part differs from its design, is in the report.
pub fn correct_path(
    surface: &HeightField,
    curves: &[Polyline],
    settings: &PathSettings,
    context: &Context,
) -> Result<Toolpath> {
    let top = surface.mesh().bounds().max.z;
    print(Report::new(), surface, None, top, curves, settings, context)
}

/// As [`correct_path`], carrying on the report of the steps before. Travel clears `top`, the
/// greatest height of the surface and of what stands round it. The layers of a shell's panel follow its `edges`.
pub(super) fn print(
    mut report: Report,
    surface: &HeightField,
    edges: Option<&Arc<Edges>>,
    top: f64,
    curves: &[Polyline],
    settings: &PathSettings,
    context: &Context,
) -> Result<Toolpath> {
    settings.validate()?;
    ensure!(!curves.is_empty(), Geometry, "there is nothing to print: give at least one curve");
    let drawn = PatternSettings::of(curves);
    let settings = &as_drawn(settings, drawn.as_ref());
    let differs = drawn.as_ref().and_then(|drawn| other_width(drawn, settings, curves));
    let filled = drawn.as_ref().filter(|drawn| drawn.fills());
    context.run(|| {
        let (drawings, design) = match filled {
            Some(drawn) => {
                let outline = inner_outline(surface, drawn, &mut Report::new(), context)?;
                if differs.is_none() {
                    settings.check_fill(outline.area())?;
                }
                let PathSettings {
                    bead_width, narrowest_bead, widest_bead, tight_turns, seam, layers, ..
                } = *settings;
                let widths = Widths::new(bead_width, narrowest_bead, widest_bead, tight_turns);
                let drawings = match differs {
                    None => fill::fit(surface, &outline, curves, widths, seam, layers > 1, context)?,
                    Some(_) => vec![Line::all(curves)],
                };
                (drawings, PanelDesign::of_plate(surface, outline, drawn.bead_width, settings))
            }
            None => (vec![Line::all(curves)], PanelDesign::of_curves(surface, curves, settings)),
        };
        report.extend(differs);
        report.extend(edges.into_iter().flat_map(|edges| edges.faults(surface, settings)));
        let drawings = match edges {
            Some(edges) => edges.layers(&drawings, settings, context)?,
            None => drawings,
        };
        let design = design.with_edges(edges.cloned());
        let mut toolpath = lift(report, surface, top, &drawings, settings, context)?;
        let mut laid = Laid::new(&toolpath, &design, context)?;
        if settings.spare_crossings {
            toolpath = laid.sparing_crossings(&toolpath, context)?;
            drop(laid);
            laid = Laid::new(&toolpath, &design, context)?;
        }
        let mut report = toolpath.report().clone();
        report.extend(laid.nozzle_hits(&toolpath, settings, context)?);
        report.extend(filled.and_then(|_| crowded_layers(&toolpath, settings)));
        let design = Arc::new(design);
        let toolpath = checked_as_laid(toolpath.with_report(report), &laid, design, context)?;
        match drawn.as_ref().filter(|drawn| !drawn.fills()) {
            Some(_) => fill_inside(
                surface,
                toolpath,
                &CastSettings::default().max_slope(settings.max_slope),
                context,
            ),
            None => Ok(toolpath),
        }
    })
}

/// The settings with what a pattern asks for.
fn as_drawn(settings: &PathSettings, drawn: Option<&PatternSettings>) -> PathSettings {
    let turns = match (settings.tight_turns, drawn) {
        (TightTurns::Auto, Some(drawn)) if drawn.tight_turns != TightTurns::Auto => drawn.tight_turns,
        (TightTurns::Auto, Some(drawn)) if drawn.fills() => TightTurns::Ease,
        (turns, _) => turns,
    };
    let has_ribs = drawn.is_some_and(|drawn| drawn.pattern == Pattern::Stress);
    // Round a cast core, the turns that are left are those of the panel's own inner corners.
    let turns = if turns == TightTurns::Cast { TightTurns::Ease } else { turns };
    let narrowest = if turns == TightTurns::Keep { 100.0 } else { settings.narrowest_bead };
    settings
        .clone()
        .narrowest_bead(narrowest)
        .tight_turns(turns)
        .spare_crossings(settings.spare_crossings || has_ribs)
}

fn other_width(drawn: &PatternSettings, settings: &PathSettings, curves: &[Polyline]) -> Option<Finding> {
    let (theirs, ours) = (drawn.bead_width, settings.bead_width);
    ((theirs / ours - 1.0).abs() > SAME_WIDTH).then(|| {
        let message = format!(
            "the pattern was drawn for a bead of {} mm, but is printed with one of {} mm: give both the same bead_width",
            Decimal(theirs, 3),
            Decimal(ours, 3)
        );
        Finding::warning("bead-width-differs", message).at([curves[0].points()[0]]).measured(ours, theirs)
    })
}

/// On a slope a full layer is deeper, measured upright, than the step by which the nozzle rises.
fn crowded_layers(toolpath: &Toolpath, settings: &PathSettings) -> Option<Finding> {
    let below = f64::from(settings.layers - 1) * settings.layer_height;
    let needed =
        |slope: f64| below * (1.0 / slope.min(89.0).to_radians().cos() - 1.0) + settings.min_bead_gap;
    let rows = toolpath.moves().iter().zip(toolpath.column(Channel::Slope)?.iter());
    let last = rows.filter(|(step, _)| step.prints() && step.layer + 1 == settings.layers);
    let (places, needs): (Vec<_>, Vec<_>) =
        last.map(|(step, slope)| (step.tip, needed(slope))).filter(|row| row.1 > settings.standoff).unzip();
    let most = needs.into_iter().reduce(f64::max)?.ceil();
    let message = format!(
        "on this slope the layers of the fill rise faster than the upright nozzle, which ploughs through them: \
         raise standoff to {most} mm, print fewer layers, or set nozzle_axis to normal on a robot"
    );
    Some(Finding::warning("layers-crowded", message).at(places).measured(settings.standoff, most))
}
