//! Puts a solid on the mandrel: finds its bore, turns that on to the Y axis, and checks the fit.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use nalgebra::Rotation2;

use super::contour::{Contours, pairs};
use super::cut::{radial_range, radius_of};
use super::settings::SleeveSettings;
use super::sheet::Ring;
use super::stroke::foot;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{Bounds, Mesh, Outline, Point, Point2, Pose, Vector, Vector2};
use crate::settings::{choices, settings};
use crate::{Context, Finding, Report, Result};

/// How far the flats of a faceted bore may lie inside the mandrel, as a share of its radius: a 16-gon's do.
const FACET_DEPTH: f64 = 0.02;
/// How far the bore's corners may lie inside the mandrel, in layers.
const CORNER_DEPTH: f64 = 0.25;
/// Cuts across the axis in which a bore is looked for. They are unevenly spaced, to see all of a thread.
const STATIONS: u32 = 12;
const GOLDEN_RATIO: f64 = 1.618_033_988_749_895;
/// Steps in the search for the middle of a hole, and the directions that each one tries.
const SEARCH_STEPS: u32 = 48;
const HEADINGS: u32 = 16;

choices! {
    /// The direction of a solid's bore, in the solid's own frame.
    pub enum BoreAxis {
        /// Whichever of the three gives a bore that fits the mandrel.
        Auto = "auto",
        /// Along X.
        X = "x",
        /// Along Y.
        Y = "y",
        /// Along Z.
        Z = "z",
    }
}

settings! {
    /// Where the mandrel passes through a solid.
    pub struct BoreSettings {
        /// Direction of the solid's bore.
        axis: BoreAxis = BoreAxis::Auto;
        /// A point on the bore's axis; auto is the origin if that fits, or else the middle of the bore.
        centre: Option<Point> = None, "mm", -1e12..=1e12;
    }
}

/// One way to put the solid on the mandrel.
#[derive(Debug, Clone, Copy)]
struct Fit {
    axis: BoreAxis,
    pose: Pose,
    /// The distance of the nearest vertex from the axis.
    corners: f64,
    /// The distance of the surface from the axis.
    flats: f64,
}

impl Fit {
    fn new(solid: &Mesh, axis: BoreAxis, centre: Point) -> Self {
        let turn = turn_on_to_y(axis);
        let centre = turn * centre;
        let pose = Pose::translation(-centre.x, 0.0, -centre.z) * turn;
        let (mut corners, mut flats) = (f64::INFINITY, f64::INFINITY);
        for face in solid.faces().map(|face| face.map(|corner| pose * corner)) {
            corners = face.map(radius_of).into_iter().fold(corners, f64::min);
            flats = flats.min(radial_range(face)[0]);
        }
        Self { axis, pose, corners, flats }
    }

    /// The radius of the widest mandrel that passes.
    fn radius(&self) -> f64 {
        self.corners.min(self.flats / (1.0 - FACET_DEPTH))
    }
}

/// The pose that puts the solid round the mandrel, from Y = 0 on. One that is round it already stays.
pub(super) fn place(
    solid: &Mesh,
    bore: &BoreSettings,
    settings: &SleeveSettings,
    report: &mut Report,
    context: &Context,
) -> Result<Pose> {
    let fit = best_fit(solid, bore, settings, context)?;
    let (diameter, widest) = (settings.diameter, Decimal(2.0 * fit.radius(), 3));
    ensure!(
        fit.radius() >= 0.5,
        Geometry,
        "the solid cuts into the mandrel at any diameter: it has no bore of 1 mm or more. Give it one along X, Y or Z, set axis and centre, or check the units"
    );
    ensure!(
        fit.radius() >= diameter / 2.0 - CORNER_DEPTH * settings.layer_height,
        Setting,
        "diameter is {diameter}, but must be from 1 to {widest} mm, or the solid cuts into the mandrel: its bore along {} is {widest} mm wide",
        fit.axis.name()
    );
    let depth = diameter / 2.0 - fit.flats;
    if depth > CORNER_DEPTH * settings.layer_height {
        let message = format!(
            "the flats of the bore lie up to {} mm inside the mandrel, and that much is not printed: mesh the bore more finely",
            Decimal(depth, 3)
        );
        report.add(Finding::warning("coarse-bore", message).measured(2.0 * fit.flats, diameter));
    }
    if fit.pose == Pose::identity() {
        return Ok(fit.pose);
    }
    let start = Bounds::of(solid.faces().flatten().map(|corner| fit.pose * corner)).min.y;
    let centre = fit.pose.inverse() * Point::new(0.0, start, 0.0);
    let [x, y, z] = [centre.x, centre.y, centre.z].map(|coordinate| Decimal(coordinate, 3));
    let axis = fit.axis.name();
    let message =
        format!("the solid's bore, along {axis} from ({x}, {y}, {z}), was put on the mandrel at Y = 0");
    report.add(Finding::note("solid-placed", message));
    Ok(Pose::translation(0.0, -start, 0.0) * fit.pose)
}

/// The first axis through the centre on which the solid sits snugly, or else the closest fit.
fn best_fit(solid: &Mesh, bore: &BoreSettings, settings: &SleeveSettings, context: &Context) -> Result<Fit> {
    let radius = settings.diameter / 2.0;
    let all = [BoreAxis::Y, BoreAxis::Z, BoreAxis::X];
    let axes = if bore.axis == BoreAxis::Auto { &all[..] } else { &[bore.axis] };
    let misfit = |fit: &Fit| (fit.radius() - radius).abs();
    let closer = |a: Fit, b: Fit| if misfit(&b) < misfit(&a) - settings.tolerance { b } else { a };
    let through_centre = |axis| Fit::new(solid, axis, bore.centre.unwrap_or_default());
    let mut best = through_centre(axes[0]);
    let snug = |fit: &Fit| misfit(fit) <= CORNER_DEPTH * settings.layer_height;
    for &axis in &axes[1..] {
        context.check()?;
        best = if snug(&best) { best } else { closer(best, through_centre(axis)) };
    }
    if snug(&best) || bore.centre.is_some() {
        return Ok(best);
    }
    let mut holes = Vec::new();
    for &axis in axes {
        holes.extend(
            middle_of_hole(solid, axis, radius, context)?.map(|centre| Fit::new(solid, axis, centre)),
        );
    }
    // A real hole beats an axis that only happens to pass the solid at about the right distance.
    let is_elsewhere =
        |hole: &Fit| hole.axis != best.axis || (hole.radius() - best.radius()).abs() > settings.tolerance;
    Ok(holes.into_iter().reduce(closer).filter(is_elsewhere).unwrap_or(best))
}

fn turn_on_to_y(axis: BoreAxis) -> Pose {
    match axis {
        BoreAxis::X => Pose::rotation(Vector::z() * FRAC_PI_2),
        BoreAxis::Z => Pose::rotation(Vector::x() * -FRAC_PI_2),
        BoreAxis::Y | BoreAxis::Auto => Pose::identity(),
    }
}

/// The middle of the hole along this axis that is most like a circle of this radius in size.
fn middle_of_hole(solid: &Mesh, axis: BoreAxis, radius: f64, context: &Context) -> Result<Option<Point>> {
    let frame = turn_on_to_y(axis) * Pose::from(-solid.bounds().centre().coords);
    let turned = solid.moved(|vertex| frame * vertex)?;
    let mut shadow = Outline::default();
    for station in 1..=STATIONS {
        context.check()?;
        let share = (f64::from(station) * GOLDEN_RATIO).fract();
        let cut = cut_across(&turned, turned.bounds().min.y + turned.bounds().size().y * share);
        // One at a time, since edges that all but coincide would each cross all the others.
        shadow = shadow.union(&Outline::from_wound_rings(&cut));
    }
    let parts = shadow.parts();
    let holes = parts.iter().flat_map(|part| part.rings().into_iter().skip(1));
    let misfit = |hole: &Outline| ((hole.area() / PI).sqrt() - radius).abs();
    let hole = holes.map(|ring| Outline::from_rings(&[ring])).min_by(|a, b| misfit(a).total_cmp(&misfit(b)));
    Ok(hole.map(|hole| deepest_point(&hole)).map(|at| frame.inverse() * Point::new(at.x, 0.0, at.y)))
}

/// The rings, as (x, z), in which the plane at this `y` cuts the mesh.
fn cut_across(mesh: &Mesh, y: f64) -> Vec<Ring> {
    let mut contours = Contours::default();
    let crossing = |[from, to]: [u32; 2]| {
        let (a, b) = (mesh.vertices()[from as usize], mesh.vertices()[to as usize]);
        let at = || a.lerp(&b, (y - a.y) / (b.y - a.y)).xz();
        ((a.y < y) != (b.y < y)).then(|| (a.y < y, ((from.min(to), from.max(to), false), at())))
    };
    for &[a, b, c] in mesh.triangles() {
        let crossings: Vec<_> = [[a, b], [b, c], [c, a]].into_iter().filter_map(crossing).collect();
        pairs(&crossings).for_each(|((from, at), (to, _))| contours.add(from, to, [at]));
    }
    contours.rings().unwrap_or_default()
}

/// The centre of the largest circle in a hole, which a keyway does not draw aside, by compass search.
fn deepest_point(hole: &Outline) -> Point2 {
    let depth = |point: Point2| {
        let distance = hole.edges().map(|(a, b)| foot(a, b, point).1).fold(f64::MAX, f64::min);
        if hole.contains(point) { distance } else { -distance }
    };
    let bounds = hole.bounds();
    let (mut best, mut step) =
        ((depth(bounds.centre().xy()), bounds.centre().xy()), bounds.size().norm() / 8.0);
    for _ in 0..SEARCH_STEPS {
        let heading = |k: u32| Rotation2::new(TAU * f64::from(k) / f64::from(HEADINGS)) * Vector2::x();
        let tries = (0..HEADINGS).map(|k| best.1 + heading(k) * step).map(|point| (depth(point), point));
        match tries.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|tried| tried.0 > best.0) {
            Some(deeper) => best = deeper,
            None => step /= 2.0,
        }
    }
    best.1
}
