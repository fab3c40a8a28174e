//! Dividing a shell into panels that are a gap apart, filleted, and each laid on the pin bed.

mod cut;
mod drawing;
mod feet;
mod fit;
mod free;
mod layout;
mod panel;
mod piece;
mod sides;

use rayon::prelude::*;

pub use panel::Panel;

use self::feet::Footing;
use crate::error::ensure;
use crate::geometry::surface::Surface;
use crate::geometry::{HeightField, Mesh, Point, Polyline};
use crate::mould::BedSettings;
use crate::mould::trim::trim;
use crate::settings::{Settings, settings};
use crate::structure::plate::Supports;
use crate::{Context, ErrorKind, Finding, Level, Report, Result};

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
        /// Width of the straight edge on which a corner stands; auto is two beads, and 0 only rounds the corner.
        foot_width: Option<f64> = None, "mm", 0.0..=100000.0;
        /// Where the shell is held.
        supports: Supports = Supports::Auto;
        /// Given supports: x, y and z of each.
        support_points: Vec<f64> = vec![], "mm";
    }
}

/// What every step of a division works to.
#[derive(Clone, Copy)]
struct Brief<'a> {
    settings: &'a DivisionSettings,
    bed: &'a BedSettings,
    /// The middles of the feet, which no cut should come near.
    feet: &'a [Point],
    context: &'a Context,
}

impl Brief<'_> {
    /// The radius of a panel's edge at a corner: the outside of the bead.
    fn edge_radius(&self) -> f64 {
        self.settings.fillet_radius + self.settings.bead_width / 2.0
    }

    fn foot_width(&self) -> f64 {
        self.settings.foot_width.unwrap_or(2.0 * self.settings.bead_width)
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

/// A shell's cells, and the joints between them.
struct Division {
    made: Vec<Made>,
    joints: Vec<Polyline>,
}

impl Division {
    fn refusals(&self) -> impl Iterator<Item = &Finding> {
        self.made.iter().filter_map(|made| match made {
            Made::Panel(panel) => panel.mould().report().refusal(),
            Made::Offcut(..) => None,
        })
    }
}

/// A shell and its panels.
#[derive(Debug, Clone)]
pub struct PanelSet {
    shell: Mesh,
    panels: Vec<Panel>,
    joints: Vec<Polyline>,
    supports: Vec<Point>,
    report: Report,
}

impl PanelSet {
    /// The undivided shell, with its feet.
    pub fn shell(&self) -> &Mesh {
        &self.shell
    }

    /// The panels, from the middle of the shell outwards. Drawings and tables number them from 1.
    pub fn panels(&self) -> &[Panel] {
        &self.panels
    }

    /// The middle of every joint, on the shell. As a drawing they divide it the same way again.
    pub fn joints(&self) -> &[Polyline] {
        &self.joints
    }

    /// Where the shell is held: points along its rim, and those that were given.
    pub fn supports(&self) -> &[Point] {
        &self.supports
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
    let brief = Brief { settings, bed, feet: &[], context };
    let shell = surface.tessellate(brief.chord(), context)?;
    HeightField::rims_of(&shell)?;
    let mut set = context.run(|| {
        context.step("Dividing the shell", 0.0)?;
        let (mut footing, mut report) = (feet::footing(&shell, brief)?, surface.report().clone());
        let mut division = divide(&footing.shell, &shell, drawing, Brief { feet: &footing.feet, ..brief });
        // Feet are not worth a panel that can no longer be printed.
        let obstacle = match &division {
            Ok(division) => {
                division.refusals().next().map(|first| (division.refusals().count(), first.message.clone()))
            }
            Err(error) if error.kind() == ErrorKind::Geometry => Some((usize::MAX, error.message().into())),
            Err(_) => None,
        };
        if let Some((count, reason)) = obstacle.filter(|_| footing.is_flared) {
            let plain = divide(&shell, &shell, drawing, brief);
            if count == usize::MAX || plain.as_ref().is_ok_and(|plain| plain.refusals().count() < count) {
                let message =
                    format!("the corners get no feet, and end in the air, since with feet {reason}");
                report.add(Finding::warning("no-feet", message).at(std::mem::take(&mut footing.feet)));
                (footing.shell, division) = (shell.clone(), plain);
            }
        }
        gather(footing, division?, report, brief)
    })?;
    if let Some(asked) = settings.panels.filter(|&asked| asked as usize != set.panels.len()) {
        let message =
            format!("the shell's outline makes {} panels of the {asked} asked for", set.panels.len());
        set.report.add(Finding::warning("panel-count", message));
    }
    Ok(set)
}

/// Divides a shell. A drawing and a layout go by its `design`, which has no feet.
fn divide(shell: &Mesh, design: &Mesh, drawing: Option<&[Polyline]>, brief: Brief) -> Result<Division> {
    match (drawing, brief.settings.panels) {
        (Some(joints), _) => along_joints(shell, design, joints, brief),
        (None, Some(5)) => along_joints(shell, design, &layout::keystone(design.bounds(), brief)?, brief),
        (None, Some(9)) => along_joints(shell, design, &layout::nine(design.bounds(), brief)?, brief),
        (None, Some(count)) => free::into_equal_panels(shell, count as usize, brief),
        (None, None) => free::into_fitting_panels(shell, brief),
    }
}

fn along_joints(shell: &Mesh, design: &Mesh, joints: &[Polyline], brief: Brief) -> Result<Division> {
    let field = drawing::seen_from_above(shell)?;
    let joints =
        drawing::through_feet(joints, field.outline(), HeightField::new(design.clone())?.outline(), brief)?;
    let cells = drawing::cells(field.outline(), &joints, brief)?;
    let made = cells
        .par_iter()
        .map(|(outline, radius)| Panel::lay(trim(&field, outline, &[], brief.context)?, *radius, brief));
    Ok(Division {
        made: made.collect::<Vec<_>>().into_iter().collect::<Result<_>>()?,
        joints: joints.iter().filter_map(|joint| drawing::on_shell(joint, &field, brief).ok()).collect(),
    })
}

fn gather(
    Footing { shell, supports, feet, .. }: Footing,
    Division { made, joints }: Division,
    mut report: Report,
    brief: Brief,
) -> Result<PanelSet> {
    let mut panels = Vec::new();
    for item in made {
        match item {
            Made::Panel(panel) => panels.push(*panel),
            Made::Offcut(place, area) => {
                let message = format!(
                    "a scrap of {area:.0} mm² is too small for a bead and is left out: move the joint in joints.obj, and give that file as joints"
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
    let joint_lengths = sides::square_up(&mut panels, brief)?;
    report.extend(fit::pebbles(&panels, &joint_lengths, brief));
    report.extend(fit::feet_in_the_air(&panels, &feet));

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
    Ok(PanelSet { shell, panels, joints, supports, report })
}

/// Sorts the panels into rings round the middle, each anticlockwise.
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
