//! Form finding, analysis and patterns for shells, and their division into panels.

use super::item;
use super::mould::Drawing;
use crate::geometry::surface::Surface;
use crate::geometry::{Mesh, Point, Polyline, Pose, Vector};
use crate::mould::{self, BedSettings, CastSettings, Mould};
use crate::pattern::growth::GrowthSettings;
use crate::pattern::stress::{self, StressSettings};
use crate::pattern::{Pattern, PatternSettings};
use crate::shell::{self, DivisionSettings};
use crate::structure::hanging::{self, HangSettings};
use crate::toolpath::Toolpath;
use crate::{Context, Report, Result};

/// A shell that stands in the form in which it would hang.
pub type HungShell = crate::structure::hanging::HungShell;
/// How a shell moves and what it bears.
pub type ShellAnalysis = crate::structure::plate::ShellAnalysis;
/// A shell and its panels.
pub type PanelSet = crate::shell::PanelSet;

/// Hangs the region inside the closed curves of `plan` under its own weight, and inverts it. It is
/// held along `support_curves` and where the settings say.
pub fn hung_shell_new(
    plan: &[Polyline],
    support_curves: Option<&[Polyline]>,
    settings: &HangSettings,
    context: &Context,
) -> Result<HungShell> {
    hanging::hang(plan, support_curves.unwrap_or_default(), settings, context)
}

/// The shell, facing up.
pub fn hung_shell_mesh(shell: &HungShell) -> &Mesh {
    shell.mesh()
}

/// The vertices at which it stands.
pub fn hung_shell_supports(shell: &HungShell) -> &[Point] {
    shell.supports()
}

/// Its rise, greatest slope and area.
pub fn hung_shell_report(shell: &HungShell) -> &Report {
    shell.report()
}

/// Analyses a mesh as a thin shell, pinned and loaded as the settings say.
pub fn shell_analysis_new(
    mesh: &Mesh,
    settings: &StressSettings,
    context: &Context,
) -> Result<ShellAnalysis> {
    stress::analyse(mesh, settings, context)
}

/// How far each vertex moves, in mm.
pub fn shell_analysis_displacements(analysis: &ShellAnalysis) -> &[Vector] {
    analysis.displacements()
}

/// At each vertex the stress in MPa on the upper face and then on the lower, each as xx, yy, zz, xy, yz and zx.
pub fn shell_analysis_stresses(analysis: &ShellAnalysis) -> Vec<f64> {
    let tensors = analysis.vertex_stresses().iter().flatten();
    tensors
        .flat_map(|tensor| [(0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (2, 0)].map(|entry| tensor[entry]))
        .collect()
}

/// The greatest deflection, tension and compression.
pub fn shell_analysis_report(analysis: &ShellAnalysis) -> &Report {
    analysis.report()
}

/// Fills a mould's panel with a perimeter and a line that is folded by differential growth. The
/// choice of `pattern` is ignored.
pub fn mould_grow(
    mould: &Mould,
    bead: &PatternSettings,
    growth: &GrowthSettings,
    context: &Context,
) -> Result<Drawing> {
    let bead = bead.clone().pattern(Pattern::Growth);
    let (curves, report) = mould.draw(&bead, growth, &StressSettings::default(), None, context)?;
    Ok(Drawing { curves, report })
}

/// Draws a mould's perimeter, and ribs along the lines of principal stress: those of the `whole`
/// shell's analysis if one is given, or else of the panel alone. Supports and loads are in the
/// surface's own frame; the choice of `pattern` is ignored.
pub fn mould_ribs(
    mould: &Mould,
    whole: Option<&ShellAnalysis>,
    bead: &PatternSettings,
    stress: &StressSettings,
    context: &Context,
) -> Result<Drawing> {
    let (curves, report) = mould::panel_ribs(mould, whole, bead, stress, context)?;
    Ok(Drawing { curves, report })
}

/// The same toolpath, with the volume of the fill inside its beads in its report, and a warning
/// where the wet fill would run over the wall.
pub fn mould_cast_fill(
    mould: &Mould,
    toolpath: &Toolpath,
    settings: &CastSettings,
    context: &Context,
) -> Result<Toolpath> {
    mould::cast_fill(mould, toolpath, settings, context)
}

/// Divides a shell along the `joints` of a drawing, projected along Z, or else as the settings say.
pub fn panel_set_new(
    surface: &Surface,
    joints: Option<&[Polyline]>,
    settings: &DivisionSettings,
    bed: &BedSettings,
    context: &Context,
) -> Result<PanelSet> {
    shell::divide_shell(surface, joints, settings, bed, context)
}

/// The middle of every joint, on the shell. Given as `joints`, they divide it the same way again.
pub fn panel_set_joints(panels: &PanelSet) -> &[Polyline] {
    panels.joints()
}

/// How many panels there are.
pub fn panel_set_count(panels: &PanelSet) -> usize {
    panels.panels().len()
}

/// One panel of a shell.
pub struct ShellPanel {
    /// The panel in its place in the shell.
    pub mesh: Mesh,
    /// Its edges, in the shell's frame.
    pub outline: Vec<Polyline>,
    /// The panel on the pin bed. Its report has an error if the panel cannot be printed.
    pub mould: Mould,
    /// What carries it from the bed back into the shell.
    pub pose: Pose,
    /// The radius of the bead's middle for which its corners have room.
    pub fillet_radius: f64,
}

/// One panel, counted from 0. Drawings and tables number it one higher.
pub fn panel_set_panel(panels: &PanelSet, index: usize) -> Result<ShellPanel> {
    let panel = item(panels.panels(), index, "panel")?;
    Ok(ShellPanel {
        mesh: panel.mesh().clone(),
        outline: panel.outline(),
        mould: panel.mould().clone(),
        pose: panel.pose(),
        fillet_radius: panel.fillet_radius(),
    })
}

/// The plan of the shell as SVG, with each panel's number.
pub fn panel_set_assembly_drawing(panels: &PanelSet) -> String {
    panels.assembly_drawing()
}

/// The count and the areas, and the panels that cannot be printed.
pub fn panel_set_report(panels: &PanelSet) -> &Report {
    panels.report()
}

/// A CSV table of size, printed and cast volume, mass and time, with a row for each panel's toolpath.
pub fn panel_set_schedule(toolpaths: &[&Toolpath]) -> String {
    shell::schedule(toolpaths)
}
