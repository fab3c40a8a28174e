//! Whether a shell's panels stand, and the order in which they go up.

use super::item;
use crate::geometry::{Point, Vector};
use crate::pattern::stress::StressSettings;
use crate::shell::{self, AssemblyStep, PanelSet, StandingSettings};
use crate::toolpath::Toolpath;
use crate::{Context, Report, Result};

/// A shell as it is erected.
pub type Standing = crate::shell::Standing;

/// Checks that panels stand as rigid blocks, as their `toolpaths` make them: one for each panel, in the
/// same order. The loads and gravity are those of `loading`, and so are the supports if it names any;
/// otherwise they are the division's. It compares designs and certifies none.
pub fn standing_new(
    panels: &PanelSet,
    toolpaths: &[&Toolpath],
    loading: &StressSettings,
    settings: &StandingSettings,
    context: &Context,
) -> Result<Standing> {
    shell::stand(panels, toolpaths, loading, settings, context)
}

/// Whether the panels stand, with the friction that was given.
pub fn standing_stands(standing: &Standing) -> bool {
    standing.stands()
}

/// The feet of a shell.
pub struct Feet {
    /// The middle of each foot's bearing edge.
    pub places: Vec<Point>,
    /// The support's force on the shell there, in N.
    pub forces: Vec<Vector>,
}

/// The feet and their forces. If the shell cannot stand, those are the forces with every joint bonded.
pub fn standing_feet(standing: &Standing) -> Feet {
    let (places, forces) = standing.feet().iter().map(|foot| (foot.place, foot.force)).unzip();
    Feet { places, forces }
}

/// One panel being set in its place.
pub struct SiteStep {
    /// The panel, counted from 0.
    pub panel: usize,
    /// Its mass, in kg.
    pub mass: f64,
    /// Its centre of mass, under which it is propped.
    pub centre: Point,
    /// The unit direction in which it moves into place; zero if no way is clear.
    pub way: Vector,
    /// The panels, counted from 0, that are on props once this step is done.
    pub propped: Vec<u32>,
}

/// One step of the assembly, counted from 0. There are as many as panels.
pub fn standing_step(standing: &Standing, index: usize) -> Result<SiteStep> {
    let &AssemblyStep { panel, mass, centre, way, .. } = item(standing.steps(), index, "step")?;
    let propped = AssemblyStep::propped(standing.steps(), index).map(|panel| panel as u32).collect();
    Ok(SiteStep { panel, mass, centre, way, propped })
}

/// The order of assembly and the props, as CSV.
pub fn standing_assembly_table(standing: &Standing) -> String {
    standing.assembly_table()
}

/// The plan of the shell as SVG, with the order of assembly, the props and the forces at the feet.
pub fn standing_assembly_drawing(standing: &Standing) -> String {
    standing.assembly_drawing()
}

/// The mass, the friction that is needed and the thrust, and why the shell cannot stand.
pub fn standing_report(standing: &Standing) -> &Report {
    standing.report()
}
