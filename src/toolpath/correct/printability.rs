//! Slope, shear stress and turning radius along the first layer, against the limits of the mix.

use rayon::prelude::*;

use super::PathSettings;
use super::layers::{Course, Row, slope_of};
use super::track::Track;
use crate::decimal::Decimal;
use crate::geometry::{HeightField, Point, Route, Vector, Vector2};
use crate::pattern::TightTurns;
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
    let over_foot = |row: &Row| row.foot.xy().coords.push(row.tip.z).into();
    let moves = courses[..tracks.len()].par_iter().flat_map(|course| course.rows.par_windows(2));
    let steeps: Vec<_> = moves
        .filter_map(|ends| steepest(surface, over_foot(&ends[0]), over_foot(&ends[1]), settings.bead_width))
        .collect();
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
        check_turns(track, course, settings, report);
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

/// The radius at each point of a route where it turns.
fn turns(route: &Route, settings: &PathSettings) -> impl Iterator<Item = (usize, f64)> {
    let span = (settings.bead_width / 2.0).max(20.0 * settings.tolerance).min(route.length() / 6.0);
    let points = (0..route.points().len() - 1).filter(|&point| route.legs(point).is_some());
    points.map(move |point| (point, turning_radius(route, point, span, settings.tolerance)))
}

/// The code of the finding, the name of the ground and the least radius on a surface of this normal.
fn least_radius(normal: Vector, settings: &PathSettings) -> (&'static str, &'static str, f64) {
    if slope_of(normal) > settings.flat_slope {
        ("turning-radius-inclined", "an incline", settings.min_radius_inclined)
    } else {
        ("turning-radius-flat", "the flat", settings.min_radius_flat)
    }
}

/// Narrows the bead through each tight turn, by the share of the least radius that the turn has. Its
/// inner edge then gathers no more than that of a whole bead does on the least radius.
pub(super) fn ease(surface: &HeightField, track: &mut Track, settings: &PathSettings) {
    let route = track.route();
    let (last, least) = (route.points().len() - 1, settings.narrowest_bead / 100.0);
    let mut at_points = vec![1.0; last + 1];
    for (point, radius) in turns(route, settings) {
        let (.., limit) =
            least_radius(surface.normal(route.points()[point]).unwrap_or_else(Vector::z), settings);
        if radius < limit * (1.0 - RADIUS_SLACK) {
            at_points[point] = (radius / limit).max(least);
        }
    }
    at_points[last] = at_points[0];
    let share = |(ends, distances): (&[f64], &[f64])| {
        let is_long = distances[1] - distances[0] > settings.bead_width;
        if is_long { ends[0].max(ends[1]) } else { ends[0].min(ends[1]) }
    };
    let shares: Vec<_> = at_points.windows(2).zip(route.distances().windows(2)).map(share).collect();
    track.narrow(&shares);
}

fn check_turns(track: &Track, course: &Course, settings: &PathSettings, report: &mut Report) {
    let is_eased = settings.tight_turns == TightTurns::Ease && settings.narrowest_bead < 100.0;
    for (point, radius) in turns(track.route(), settings) {
        if radius < report.figure("turning_radius_min").unwrap_or(f64::INFINITY) {
            report.set("turning_radius_min", radius, "mm");
        }
        let row =
            course.rows[course.rows.partition_point(|row| row.along < track.route().distances()[point])];
        let (code, ground, limit) = least_radius(row.normal, settings);
        if radius >= limit * (1.0 - RADIUS_SLACK) {
            continue;
        }
        let turn = format!("the path turns with a radius of {} mm on {ground}", Decimal(radius, 1));
        let creases = format!("a whole bead creases below {} mm", Decimal(limit, 3));
        let finding = if is_eased {
            let choice = "for a spiral that keeps the radius and is cast inside, set tight_turns to cast";
            Finding::note(
                "turns-eased",
                format!("{turn}; {creases}, so less is laid where it would heap up: {choice}"),
            )
        } else {
            let remedy = "round the corner, or set tight_turns to ease, with narrowest_bead under 100, to lay less there";
            Finding::warning(code, format!("{turn}, and {creases}: {remedy}"))
        };
        report.add(finding.at([row.tip]).measured(radius, limit));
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
