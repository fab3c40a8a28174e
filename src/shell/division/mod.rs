//! Dividing a shell into panels that are a gap apart, filleted, and each laid on the pin bed.

mod cut;
mod drawing;
mod free;
mod layout;
mod panel;
mod piece;

use rayon::prelude::*;

pub use panel::Panel;

use crate::error::ensure;
use crate::geometry::surface::Surface;
use crate::geometry::{HeightField, Mesh, Point, Polyline};
use crate::mould::BedSettings;
use crate::mould::trim::trim;
use crate::settings::{Settings, settings};
use crate::{Context, Finding, Level, Report, Result};

/// The share of the tolerance by which triangles may stray from the surface, and chords from arcs.
const TOLERANCE_SHARE: f64 = 0.2;

settings! {
    /// How a shell is divided.
    pub struct DivisionSettings {
        /// Number of panels: 5 and 9 are the interlocking layouts; auto is as few as fit the bed.
        panels: Option<u32> = None, "", 1..=2000;
        /// Greatest length and width of a panel; auto is the bed's.
        max_panel: Option<f64> = None, "mm", 1.0..=100000.0;
        /// Width of the joints between panels.
        gap: f64 = 20.0, "mm", 0.0..=1000.0;
        /// Radius of the bead's middle at the panel's corners; reduced where the panel has no room.
        fillet_radius: f64 = 150.0, "mm", 0.0..=100000.0;
        /// Width of the bead.
        bead_width: f64 = 50.0, "mm", 0.1..=1000.0;
        /// Steepest surface that the material stays on; an error above it.
        max_slope: f64 = 30.0, "°", 0.0..=90.0;
    }
}

/// What every step of a division works to.
#[derive(Clone, Copy)]
struct Brief<'a> {
    settings: &'a DivisionSettings,
    bed: &'a BedSettings,
    context: &'a Context,
}

impl Brief<'_> {
    /// The radius of a panel's edge at a corner: the outside of the bead.
    fn edge_radius(&self) -> f64 {
        self.settings.fillet_radius + self.settings.bead_width / 2.0
    }

    /// How far chords may stray from arcs, in mm.
    fn chord(&self) -> f64 {
        TOLERANCE_SHARE * self.bed.tolerance
    }

    /// How far a panel keeps from a joint's middle. Even a closed joint must part two outlines.
    fn half_gap(&self) -> f64 {
        (self.settings.gap / 2.0).max(self.chord())
    }
}

/// What became of one cell of a division.
enum Made {
    Panel(Box<Panel>),
    /// A scrap of this area at this place, too small for a bead.
    Offcut(Point, f64),
}

/// A shell and its panels.
#[derive(Debug, Clone)]
pub struct PanelSet {
    shell: Mesh,
    panels: Vec<Panel>,
    report: Report,
}

impl PanelSet {
    /// The undivided shell.
    pub fn shell(&self) -> &Mesh {
        &self.shell
    }

    /// The panels, from the middle of the shell outwards. Drawings and tables number them from 1.
    pub fn panels(&self) -> &[Panel] {
        &self.panels
    }

    /// The count and the areas, and a warning that lists the panels which cannot be printed.
    pub fn report(&self) -> &Report {
        &self.report
    }
}

/// Divides a shell along the joints of a `drawing`, projected along Z, or else as the settings say.
///
/// A panel that does not fit the bed, its travel or the slope limit still comes back, with the
/// reason as an error in its mould's report.
pub fn divide_shell(
    surface: &Surface,
    drawing: Option<&[Polyline]>,
    settings: &DivisionSettings,
    bed: &BedSettings,
    context: &Context,
) -> Result<PanelSet> {
    settings.validate()?;
    bed.validate()?;
    ensure!(
        drawing.is_none() || settings.panels.is_none(),
        Setting,
        "give either a drawing or panels, not both"
    );
    let brief = Brief { settings, bed, context };
    let shell = surface.tessellate(brief.chord(), context)?;
    HeightField::rims_of(&shell)?;
    let made = context.run(|| {
        context.step("Dividing the shell", 0.0)?;
        match (drawing, settings.panels) {
            (Some(joints), _) => along_joints(&shell, joints, brief),
            (None, Some(5)) => along_joints(&shell, &layout::keystone(shell.bounds(), brief)?, brief),
            (None, Some(9)) => along_joints(&shell, &layout::nine(shell.bounds(), brief)?, brief),
            (None, Some(count)) => free::into_equal_panels(&shell, count as usize, brief),
            (None, None) => free::into_fitting_panels(&shell, brief),
        }
    })?;
    let mut set = gather(shell, made, surface.report().clone())?;
    if let Some(asked) = settings.panels.filter(|&asked| asked as usize != set.panels.len()) {
        let message =
            format!("the shell's outline makes {} panels of the {asked} asked for", set.panels.len());
        set.report.add(Finding::warning("panel-count", message));
    }
    Ok(set)
}

fn along_joints(shell: &Mesh, joints: &[Polyline], brief: Brief) -> Result<Vec<Made>> {
    let field = drawing::seen_from_above(shell)?;
    let cells = drawing::cells(field.outline(), joints, brief)?;
    let made = cells
        .par_iter()
        .map(|(outline, radius)| Panel::lay(trim(&field, outline, &[], brief.context)?, *radius, brief));
    made.collect::<Vec<_>>().into_iter().collect()
}

fn gather(shell: Mesh, made: Vec<Made>, mut report: Report) -> Result<PanelSet> {
    let mut panels = Vec::new();
    for item in made {
        match item {
            Made::Panel(panel) => panels.push(*panel),
            Made::Offcut(place, area) => {
                let message = format!(
                    "a scrap of {area:.0} mm² is too small for a bead and is left out: move the joint"
                );
                report.add(Finding::warning("offcut", message).at([place]).measured(area, 0.0));
            }
        }
    }
    ensure!(
        !panels.is_empty(),
        Geometry,
        "no panel has room for a bead: ask for fewer panels or a narrower bead, or check the shell's units"
    );
    number(&mut panels, &shell);

    report.set("panels", panels.len() as f64, "");
    report.set("shell_area", shell.area(), "mm²");
    report.set("panel_area", panels.iter().map(|panel| panel.mesh().area()).sum(), "mm²");
    for (index, panel) in panels.iter().enumerate() {
        if let Some(reason) = panel.mould().report().refusal() {
            let message = format!("panel {} cannot be printed: {}", index + 1, reason.message);
            let finding = Finding::new(Level::Warning, "unprintable-panel", message);
            report.add(finding.about(format!("panel-{}", index + 1)).at([panel.middle()]));
        }
    }
    Ok(PanelSet { shell, panels, report })
}

/// Sorts the panels into rings round the middle, which is the order of assembly, each anticlockwise.
fn number(panels: &mut [Panel], shell: &Mesh) {
    let ring_width = (shell.area() / panels.len() as f64).sqrt();
    let key = |panel: &Panel| {
        let away = (panel.middle() - shell.bounds().centre()).xy();
        let ring = (away.norm() / ring_width + 0.45).floor();
        // A ring starts a little before +X, so that no panel of a square layout is on the border.
        ring * 10.0 + (away.y.atan2(away.x) + 0.2).rem_euclid(std::f64::consts::TAU)
    };
    panels.sort_by(|a, b| key(a).total_cmp(&key(b)));
}
