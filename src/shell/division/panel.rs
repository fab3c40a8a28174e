//! One panel: its outline's fillets, and its place on the bed.

use super::{Brief, Made};
use crate::decimal::Decimal;
use crate::geometry::surface::Surface;
use crate::geometry::{Mesh, Outline, Point, Polyline, Pose, triangle};
use crate::mould::edges::Edges;
use crate::mould::{Mould, Orient, orient_on_pin_bed};
use crate::{ErrorKind, Finding, Report, Result};

/// A fillet may cut this many squared radii off a corner, which is what one of 60° loses. A sharper
/// corner gets a smaller radius rather than leave a hole.
const LARGEST_CUT: f64 = 0.7;
const SHRINK: f64 = 0.85;
/// A facet smaller than this, in mm², does not count towards the slope.
const SPECK: f64 = 1.0;
/// A panel that is this little over a limit, in mm or degrees, is within it.
const SLACK: f64 = 1e-6;

/// A panel of a shell.
#[derive(Debug, Clone)]
pub struct Panel {
    mesh: Mesh,
    middle: Point,
    mould: Mould,
    fillet_radius: f64,
}

impl Panel {
    /// The panel in its place in the shell.
    pub fn mesh(&self) -> &Mesh {
        &self.mesh
    }

    /// A point on the panel near its middle, in the shell's frame.
    pub fn middle(&self) -> Point {
        self.middle
    }

    /// Its edges, in the shell's frame.
    pub fn outline(&self) -> Vec<Polyline> {
        let curve = |rim: Vec<u32>| {
            Polyline::closed(rim.iter().map(|&vertex| self.mesh.vertices()[vertex as usize]).collect())
        };
        self.mesh.boundary_loops().into_iter().filter_map(|rim| curve(rim).ok()).collect()
    }

    /// The panel on the pin bed. Its report has an error if the panel cannot be printed.
    pub fn mould(&self) -> &Mould {
        &self.mould
    }

    /// What carries the panel from the bed back into the shell.
    pub fn pose(&self) -> Pose {
        self.mould.pose().inverse()
    }

    /// The radius of the bead's middle at its corners: the setting's, or less where that had no room.
    pub fn fillet_radius(&self) -> f64 {
        self.fillet_radius
    }

    pub(super) fn set_edges(&mut self, edges: Edges) {
        self.mould.set_edges(edges);
    }

    /// Lays a piece of the shell, whose corners have this radius, on the bed.
    pub(super) fn lay(mesh: Mesh, edge_radius: f64, brief: Brief) -> Result<Made> {
        let middle = middle_of(&mesh);
        let offcut = Made::Offcut(middle, mesh.area());
        let surface = Surface::from_mesh(&mesh, brief.context);
        let mut mould = match surface.clone().and_then(|surface| on_bed(&surface, brief.bed.orient, brief)) {
            Err(error) if error.kind() == ErrorKind::Geometry => return Ok(offcut),
            laid => laid?,
        };
        if mould.field().outline().eroded(0.6 * brief.settings.bead_width, brief.chord()).is_empty() {
            return Ok(offcut);
        }
        let mut report = Report::new();
        let has_a_foot = brief
            .feet
            .iter()
            .any(|&foot| mesh.closest(foot).is_some_and(|on| on.distance < brief.settings.bead_width));
        if (has_a_foot || mould.report().finding("panel-slope").is_some())
            && brief.bed.orient == Orient::Height
        {
            let gentlest = on_bed(&surface?, Orient::Slope, brief)?;
            if !gentlest.report().is_refused() {
                let reason = if has_a_foot { "its foot is steep" } else { "the panel is too steep" };
                let message = format!("at its least height {reason}, so it is tilted for the least slope");
                report.add(Finding::note("tilted-for-slope", message));
                mould = gentlest;
            }
        }
        let fillet_radius = (edge_radius - brief.settings.bead_width / 2.0).max(0.0);
        if edge_radius < brief.edge_radius() {
            let message = format!(
                "the panel's corners get a fillet of only {} mm, lest they leave a hole",
                Decimal(fillet_radius, 1)
            );
            report.add(
                Finding::note("fillet-reduced", message)
                    .measured(fillet_radius, brief.settings.fillet_radius),
            );
        }
        Ok(Made::Panel(Box::new(Self { mesh, middle, mould: mould.with_report(&report), fillet_radius })))
    }
}

pub(super) fn middle_of(mesh: &Mesh) -> Point {
    let (origin, area) = (mesh.bounds().centre(), mesh.area());
    let moment = |corners: [Point; 3]| {
        (triangle::middle(&corners) - origin) * triangle::area_normal(&corners).norm() / 2.0
    };
    let centroid = origin + mesh.faces().map(moment).sum::<crate::geometry::Vector>() / area;
    mesh.closest(centroid).map_or(origin, |closest| closest.point)
}

/// The mould, with errors for a panel that is too steep or larger than `max_panel`.
fn on_bed(surface: &Surface, orient: Orient, brief: Brief) -> Result<Mould> {
    let mould = orient_on_pin_bed(surface, &brief.bed.clone().orient(orient), brief.context)?;
    let (mesh, limit, mut report) = (mould.field().mesh(), brief.settings.max_slope, Report::new());
    let facets = mesh.faces().map(|corners| (triangle::area_normal(&corners), triangle::middle(&corners)));
    let slopes: Vec<_> = facets
        .filter(|(normal, _)| normal.norm() > 2.0 * SPECK)
        .map(|(normal, middle)| (normal.xy().norm().atan2(normal.z.abs()).to_degrees(), middle))
        .collect();
    let steepest = slopes.iter().map(|facet| facet.0).fold(0.0, f64::max);
    report.set("panel_slope", steepest, "°");
    if steepest > limit + SLACK {
        let message = format!(
            "the panel slopes by {}° on the bed, where max_slope is {limit}°: move a joint onto the fold, or smooth it",
            Decimal(steepest, 1)
        );
        let places = slopes.iter().filter(|facet| facet.0 > limit).map(|facet| facet.1);
        report.add(Finding::error("panel-slope", message).at(places).measured(steepest, limit));
    }
    let length = mesh.bounds().size().xy().max();
    if let Some(most) = brief.settings.max_panel.filter(|most| length > most + SLACK) {
        let message = format!(
            "the panel is {} mm long, where max_panel is {most} mm: divide it further",
            Decimal(length, 1)
        );
        report.add(Finding::error("panel-size", message).at([mesh.bounds().centre()]).measured(length, most));
    }
    Ok(mould.with_report(&report))
}

/// A connected region with its outer corners rounded, and the radius for which it had room.
pub(super) fn filleted(region: &Outline, brief: Brief) -> Result<(Outline, f64)> {
    let (mut radius, chord) = (brief.edge_radius(), brief.chord());
    while radius > brief.settings.bead_width / 2.0 {
        brief.context.check()?;
        let rounded = region.eroded(radius, chord).offset(radius, chord);
        let cuts = || region.difference(&rounded.offset(4.0 * chord, chord)).parts();
        if rounded.rings().len() == region.rings().len()
            && cuts().iter().all(|cut| cut.area() <= LARGEST_CUT * brief.edge_radius().powi(2))
        {
            return Ok((rounded, radius));
        }
        radius *= SHRINK;
    }
    Ok((region.clone(), brief.settings.bead_width / 2.0))
}
