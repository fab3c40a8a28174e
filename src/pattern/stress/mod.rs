//! Ribs along the lines of principal stress, after Tam and Mueller's stress-line printing.
//!
//! The surface is analysed as a thin shell. The principal directions on its lower face are traced
//! into evenly spaced ribs, which are joined end to end just inside the perimeter.

mod join;
mod trace;

use nalgebra::Matrix3;

use crate::error::ensure;
use crate::geometry::{HeightField, Mesh, Outline, Point, Polyline, Pose, Vector};
use crate::limits::Limit;
use crate::settings::{Settings, settings};
use crate::structure::plate::meshing::even_mesh;
use crate::structure::plate::supports::listed_points;
use crate::structure::plate::{PointLoad, Section, ShellAnalysis, Support, Supports, analyse_shell};
use crate::{Context, Finding, Report, Result};

/// Newtons per mm³ of a material of 1 kg/m³.
const WEIGHT_PER_DENSITY: f64 = 9.81e-9;
/// A lone panel is analysed with about this many elements along a side.
const ELEMENTS_ACROSS: f64 = 32.0;
/// Ribs are this many beads apart unless the turning radius asks for more.
const BEADS_PER_BAY: f64 = 4.0;
const BAYS: Limit = Limit::new(20_000, "bays between ribs");

settings! {
    /// How a shell is held and loaded, and how far apart its ribs are.
    pub struct StressSettings {
        /// Distance between ribs; auto is four beads, or twice the turning radius if that is more.
        rib_spacing: Option<f64> = None, "mm", 0.01..=100000.0;
        /// Where the shell is held.
        supports: Supports = Supports::Auto;
        /// Given supports: x, y and z of each.
        support_points: Vec<f64> = vec![], "mm";
        /// Point loads: x, y and z in mm, then the force along X, Y and Z in N, of each.
        loads: Vec<f64> = vec![];
        /// The pull of gravity in service, in multiples of g; 0,0,0 leaves self-weight out.
        gravity: Point = Point::new(0.0, 0.0, -1.0);
        /// Thickness of the shell in the analysis.
        shell_thickness: f64 = 30.0, "mm", 0.001..=10000.0;
        /// Young's modulus of the hardened material.
        modulus: f64 = 30000.0, "MPa", 0.001..=10000000.0;
        /// Poisson's ratio of the hardened material.
        poisson: f64 = 0.2, "", 0.0..=0.49;
        /// Density of the material.
        density: f64 = 2300.0, "kg/m³", 1.0..=30000.0;
    }
}

impl StressSettings {
    /// The same supports, loads and gravity for a surface that has been moved by `pose`.
    #[must_use]
    pub fn moved(mut self, pose: &Pose) -> Self {
        for point in self.support_points.as_chunks_mut::<3>().0 {
            *point = (pose * Point::from(*point)).into();
        }
        for [place, force] in self.loads.as_chunks_mut::<3>().0.as_chunks_mut::<2>().0 {
            (*place, *force) = ((pose * Point::from(*place)).into(), (pose * Vector::from(*force)).into());
        }
        self.gravity = (pose * self.gravity.coords).into();
        self
    }

    pub(crate) fn point_loads(&self) -> Result<Vec<PointLoad>> {
        let (loads, rest) = self.loads.as_chunks::<6>();
        ensure!(
            rest.is_empty(),
            Setting,
            "loads has {} numbers: give six for each load, its place and then its force",
            self.loads.len()
        );
        Ok(loads
            .iter()
            .map(|&[x, y, z, i, j, k]| PointLoad::new(Point::new(x, y, z), Vector::new(i, j, k)))
            .collect())
    }
}

/// Analyses a mesh as it stands, pinned and loaded as the settings say.
pub fn analyse(mesh: &Mesh, settings: &StressSettings, context: &Context) -> Result<ShellAnalysis> {
    settings.validate()?;
    let given = listed_points(&settings.support_points, "support_points")?;
    let mut held = settings.supports.pick(mesh, !given.is_empty());
    for point in given {
        let Some(closest) = mesh.closest(point) else { continue };
        let distance = |vertex: &usize| (mesh.vertices()[*vertex] - point).norm();
        let corners = mesh.triangles()[closest.triangle].map(|corner| corner as usize);
        held.extend(corners.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b))));
    }
    let supports: Vec<_> = held.into_iter().map(Support::pinned).collect();
    let section = Section::new(settings.shell_thickness, settings.modulus, settings.poisson)?;
    let weight = settings.gravity.coords * settings.density * WEIGHT_PER_DENSITY;
    analyse_shell(mesh, &section, &supports, weight, &settings.point_loads()?, context)
}

/// The rings of `outline`, then strokes of ribs inside them, for a panel that stands alone.
///
/// The ribs cross: print them with `spare_crossings`, which stops the flow where they do.
pub fn ribs(
    field: &HeightField,
    outline: &Outline,
    spacing: f64,
    turning_radius: f64,
    settings: &StressSettings,
    context: &Context,
) -> Result<(Vec<Polyline>, Report)> {
    let size = field.outline().area().sqrt() / ELEMENTS_ACROSS;
    let simplified = |ring: &Vec<_>| Ok(Polyline::ring(ring)?.simplified(size / 50.0).plan());
    let rings = field.outline().rings().iter().map(simplified).collect::<Result<Vec<_>>>()?;
    let mesh = even_mesh(&rings, &[], size, context)?.moved(|vertex| field.nearest_point(vertex.xy()))?;
    let analysis = analyse(&mesh, settings, context)?;
    let stress = |point| analysis.stresses(point)[1];
    let (curves, mut report) =
        ribs_along(&stress, field, outline, spacing, turning_radius, settings, context)?;
    report.merge(analysis.report());
    Ok((curves, report))
}

/// As [`ribs`], along the principal directions of a stress that is given for each point.
pub(crate) fn ribs_along(
    stress: &dyn Fn(Point) -> Matrix3<f64>,
    field: &HeightField,
    outline: &Outline,
    spacing: f64,
    turning_radius: f64,
    settings: &StressSettings,
    context: &Context,
) -> Result<(Vec<Polyline>, Report)> {
    settings.validate()?;
    check_bead(spacing, turning_radius)?;
    ensure!(!outline.is_empty(), Geometry, "the outline is empty: the panel is too small for its bead");
    let bay = settings.rib_spacing.unwrap_or((BEADS_PER_BAY * spacing).max(2.0 * turning_radius));
    ensure!(
        bay >= 2.0 * spacing,
        Setting,
        "rib_spacing is {bay}, but must be at least two beads: {} mm",
        2.0 * spacing
    );
    BAYS.check(outline.area() / (bay * bay), "raise rib_spacing")?;

    let inside = outline.offset(-spacing, spacing / 500.0);
    let radius = turning_radius.max(spacing);
    let ribs = trace::trace(stress, field, &inside, bay, radius, context)?;
    let strokes = join::join(&ribs, &inside, spacing, bay, radius);

    let mut report = Report::new();
    report.set("ribs", ribs.len() as f64, "");
    report.set("rib_strokes", strokes.len() as f64, "");
    if ribs.is_empty() {
        let message = "no rib fits inside the perimeter: lower rib_spacing, or load the panel";
        report.add(Finding::warning("no-ribs", message));
    }
    let closed = outline.rings().into_iter().map(super::from_longest_side);
    let lifted =
        |line: Vec<_>| Polyline::new(line.into_iter().map(|place| field.nearest_point(place)).collect());
    Ok((closed.chain(strokes).map(lifted).collect::<Result<_>>()?, report))
}

/// Fails unless a pattern can be drawn with this spacing and turning radius.
pub(super) fn check_bead(spacing: f64, turning_radius: f64) -> Result<()> {
    ensure!(
        (1e-3..=1e6).contains(&spacing) && (0.0..=1e6).contains(&turning_radius),
        Setting,
        "the bead spacing {spacing} must be from 0.001, and the turning radius {turning_radius} from 0, to 1000000 mm"
    );
    Ok(())
}
