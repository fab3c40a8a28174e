//! Slope, shear stress and turning radius along the first layer, against the limits of the mix.

use rayon::prelude::*;

use super::PathSettings;
use super::layers::{Course, slope_of};
use super::track::Track;
use crate::decimal::Decimal;
use crate::geometry::{HeightField, Point, Route, Vector, Vector2};
use crate::{Finding, Report};

const GRAVITY: f64 = 9.81;
/// A slope this little over the limit, in degrees, is rounding.
const SLOPE_SLACK: f64 = 1e-6;
/// Where the slope under a bead is felt, in bead widths ahead and aside.
const FOOTPRINT: [[f64; 2]; 5] = [[0.0, 0.0], [0.3, 0.0], [-0.3, 0.0], [0.0, 0.3], [0.0, -0.3]];
/// A curve's points are only within a tolerance of it, so a radius may fall short by this share.
const RADIUS_SLACK: f64 = 0.03;

/// The steepest place of one move.
#[derive(Debug, Clone, Copy)]
struct Steep {
    place: Point,
    slope: f64,
    /// Degrees by which the surface climbs in the direction of the move.
    climb: f64,
}

pub(super) fn check(
    surface: &HeightField,
    tracks: &[Track],
    courses: &[Course],
    settings: &PathSettings,
    report: &mut Report,
) {
    let moves = courses.par_iter().flat_map(|course| course.rows.par_windows(2));
    let steeps: Vec<_> =
        moves.filter_map(|ends| steepest(surface, ends[0].tip, ends[1].tip, settings.bead_width)).collect();
    let steepest = steeps.iter().map(|steep| steep.slope).fold(0.0, f64::max);
    report.set("slope_max", steepest, "°");
    report.set("shear_stress_max", shear_stress(steepest, settings), "Pa");
    report.set(
        "clearance_min",
        courses.iter().map(|course| course.clearances[0]).fold(f64::INFINITY, f64::min),
        "mm",
    );
    report.set("clearance_max", courses.iter().map(|course| course.clearances[1]).fold(0.0, f64::max), "mm");
    for steep in &steeps {
        report.extend(too_steep(steep, settings));
        report.extend(too_much_shear(steep, settings));
    }
    for (track, course) in tracks.iter().zip(courses) {
        check_turns(track.route(), course, settings, report);
    }
}

/// A bead bridges ripples that are narrower than itself, so a triangle counts as no steeper than
/// the bead's whole footprint there.
fn steepest(surface: &HeightField, from: Point, to: Point, bead_width: f64) -> Option<Steep> {
    let forward = (to - from).xy().try_normalize(0.0)?;
    let steep = |place: Point, normal: Vector| {
        let climb = (-normal.xy().dot(&forward)).atan2(normal.z).to_degrees();
        Steep { place, slope: slope_of(normal), climb }
    };
    let mut triangles = Vec::new();
    surface.cross(from.xy(), to.xy(), |crossing| {
        let place = from + (to - from) * crossing.shares[0].midpoint(crossing.shares[1]);
        triangles.push(steep(place, surface.upward_normal(crossing.triangle)));
    });
    triangles.sort_by(|a, b| b.slope.total_cmp(&a.slope));
    let mut steepest: Option<Steep> = None;
    for triangle in triangles {
        if steepest.is_some_and(|known| known.slope + SLOPE_SLACK >= triangle.slope) {
            break;
        }
        let offsets =
            FOOTPRINT.map(|[ahead, aside]| forward * ahead + Vector2::new(-forward.y, forward.x) * aside);
        let normals =
            offsets.iter().filter_map(|offset| surface.normal(triangle.place.xy() + offset * bead_width));
        let footprint = steep(triangle.place, normals.sum());
        let counted = if footprint.slope < triangle.slope { footprint } else { triangle };
        steepest = steepest.filter(|known| known.slope >= counted.slope).or(Some(counted));
    }
    steepest
}

fn too_steep(steep: &Steep, settings: &PathSettings) -> Option<Finding> {
    (steep.slope > settings.max_slope + SLOPE_SLACK).then(|| {
        let (code, way) = match steep.climb {
            climb if climb > settings.flat_slope => ("slope-uphill", "up"),
            climb if climb < -settings.flat_slope => ("slope-downhill", "down"),
            _ => ("slope-across", "across"),
        };
        let message = format!(
            "the path runs {way} a slope of {}°, and the bead slides above {}°: flatten or divide the panel, \
             orient it for slope, or raise max_slope for a stiffer mix",
            Decimal(steep.slope, 1),
            Decimal(settings.max_slope, 3)
        );
        Finding::error(code, message).at([steep.place]).measured(steep.slope, settings.max_slope)
    })
}

/// The stress under all the layers, in Pa: ρ g h sin θ.
fn shear_stress(slope: f64, settings: &PathSettings) -> f64 {
    let metres = f64::from(settings.layers) * settings.layer_height / 1000.0;
    settings.density * GRAVITY * metres * slope.to_radians().sin()
}

fn too_much_shear(steep: &Steep, settings: &PathSettings) -> Option<Finding> {
    let (stress, limit) = (shear_stress(steep.slope, settings), settings.max_shear_stress);
    (stress > limit).then(|| {
        let message = format!(
            "the wet layers bear a shear stress of {} Pa, over the mix's {} Pa, and may creep: print fewer \
             layers, or set max_shear_stress to your mix's yield stress",
            Decimal(stress, 0),
            Decimal(limit, 1)
        );
        Finding::warning("shear-stress", message).at([steep.place]).measured(stress, limit)
    })
}

fn check_turns(route: &Route, course: &Course, settings: &PathSettings, report: &mut Report) {
    let span = (settings.bead_width / 2.0).max(20.0 * settings.tolerance).min(route.length() / 6.0);
    for point in (0..route.points().len() - 1).filter(|&point| route.legs(point).is_some()) {
        let radius = turning_radius(route, point, span, settings.tolerance);
        if radius < report.figure("turning_radius_min").unwrap_or(f64::INFINITY) {
            report.set("turning_radius_min", radius, "mm");
        }
        let row = course.rows[course.rows.partition_point(|row| row.along < route.distances()[point])];
        let (code, ground, limit) = if slope_of(row.normal) > settings.flat_slope {
            ("turning-radius-inclined", "an incline", settings.min_radius_inclined)
        } else {
            ("turning-radius-flat", "the flat", settings.min_radius_flat)
        };
        if radius < limit * (1.0 - RADIUS_SLACK) {
            let message = format!(
                "the path turns with a radius of {} mm on {ground}, and the bead creases below {} mm: round the corner",
                Decimal(radius, 1),
                Decimal(limit, 3)
            );
            report.add(Finding::warning(code, message).at([row.tip]).measured(radius, limit));
        }
    }
}

/// The radius of the circle through a point and two places about `span` before and after it.
fn turning_radius(route: &Route, point: usize, span: f64, tolerance: f64) -> f64 {
    let (here, along) = (route.points()[point], route.distances()[point]);
    // The route's points lie on the true curve and its chords do not, so each place moves out to
    // the next point, unless the leg is too long to be a chord of a curve that bends like this.
    let turn = route.legs(point).map_or(0.0, |[before, after]| before.angle(&after));
    let longest_chord = (16.0 * tolerance / turn).max(2.0 * span);
    let [a, b] = [-span, span].map(|step| {
        let next = route.points()[route.locate(along + step).0 + usize::from(step > 0.0)] - here;
        if next.norm() <= longest_chord { next } else { next * (longest_chord / next.norm()) }
    });
    let chord = (b - a).norm();
    // Past a right angle the circle grows again, though the turn only gets sharper.
    if a.dot(&b) > 0.0 { chord / 2.0 } else { a.norm() * b.norm() * chord / (2.0 * a.perp(&b).abs()) }
}
