//! Any path round an axis as continuous angle, axial position and radius.
//!
//! The mandrel paper treats this as map making: polar coordinates, then each ring unrolled to its
//! own length, then every ring stretched to the machine's units per turn. A segment's feed is the
//! wanted speed times its length on that last map over its true length.

use nalgebra::UnitQuaternion;

use super::{Move, Process, Role, Sweep, Toolpath};
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{Cylindrical, Point, Polyline, Pose, Vector, check_points, triangle};
use crate::settings::{Settings, choices, settings};
use crate::{Context, Finding, Report, Result, limits};

/// The finding that a toolpath does not carry its count of a turn. A program that counts the same withdraws it.
pub(crate) const TURN_UNUSED: &str = "units-per-turn-unused";
/// Nearer to the axis than this, in mm, a point has no angle.
const ON_AXIS: f64 = 1e-6;
/// Travel turns by at most this many degrees a move, so that its way round is never in doubt.
const LONGEST_TURN: f64 = 90.0;
/// The density of a filled silicone paste, in kg/m³.
const SILICONE_DENSITY: f64 = 1200.0;

settings! {
    /// The axis that a path winds round, and how the path is printed.
    pub struct UnwrapSettings {
        /// A point on the axis; axial positions are measured from it.
        axis_point: Point = Point::new(0.0, 0.0, 0.0), "mm";
        /// The direction of the axis.
        axis_direction: Point = Point::new(0.0, 1.0, 0.0);
        /// Speed of the nozzle over the surface.
        speed: f64 = 13.333333333333334, "mm/s", 0.001..=10000.0;
        /// What the rotary axis counts for one turn: 360 for degrees.
        units_per_turn: f64 = 48.004, "", 0.001..=1000000.0;
        /// Divide segments so that the nozzle keeps to their straight lines instead of sweeping round the axis.
        keep_straight: bool = false;
        /// How far the nozzle may stray from the path.
        tolerance: f64 = 0.02, "mm", 0.0001..=100.0;
        /// Width of the bead.
        bead_width: f64 = 0.8, "mm", 0.001..=1000.0;
        /// Height of the bead.
        layer_height: f64 = 0.25, "mm", 0.001..=1000.0;
        /// How far travel between curves stays outside the whole path.
        travel_lift: f64 = 1.0, "mm", 0.01..=1000.0;
    }
}

choices! {
    /// The stages of unwrapping. In each, Y is the axial position and Z the radius.
    pub enum UnwrapStage {
        /// X is the angle in degrees.
        Polar = "polar",
        /// X is the arc length from angle 0 at the point's own radius.
        EqualArea = "equal-area",
        /// X is in the machine's units per turn.
        Rectified = "rectified",
    }
}

/// Curves in coordinates round their axis.
#[derive(Debug, Clone)]
pub struct Unwrapped {
    curves: Vec<Vec<Cylindrical>>,
    pose: Pose,
    settings: UnwrapSettings,
    report: Report,
}

/// Unwraps curves that wind round an axis, by any number of turns in either direction.
///
/// Each segment takes the short way round. The first curve starts within half a turn of angle 0,
/// and each later one within half a turn of the end of the one before.
pub fn unwrap_helix(curves: &[Polyline], settings: &UnwrapSettings, context: &Context) -> Result<Unwrapped> {
    settings.validate()?;
    ensure!(!curves.is_empty(), Geometry, "there is no path to unwrap: give at least one curve");
    let pose = axis_frame(settings.axis_point, settings.axis_direction.coords)?;
    let mut walk = Walk { settings, angle: 0.0, points: 0, strays: Vec::new(), worst_stray: 0.0 };
    let mut unwrapped = Vec::with_capacity(curves.len());
    for (index, curve) in curves.iter().enumerate() {
        context.step("Unwrapping", index as f64 / curves.len() as f64)?;
        let points: Vec<_> = curve.walk().map(|point| pose * point).collect();
        let places = walk.along(&points, context);
        unwrapped.push(places.map_err(|error| error.within(format_args!("curve {index}")))?);
    }
    let mut report = Report::new();
    report.extend(walk.finding());
    let turns = unwrapped.iter().map(|curve| (curve[curve.len() - 1].angle - curve[0].angle) / 360.0);
    report.set("turns", turns.sum(), "");
    Ok(Unwrapped { curves: unwrapped, pose, settings: settings.clone(), report })
}

impl Unwrapped {
    /// The places along each curve. A closed curve ends with its first place again, whole turns on.
    pub fn curves(&self) -> &[Vec<Cylindrical>] {
        &self.curves
    }

    /// For each place of each curve, the feed of the segment that ends there, in rectified units
    /// per second; 0 for a curve's first place. Sixty times this is the G-code's F.
    pub fn feeds(&self) -> Vec<Vec<f64>> {
        let feed = |pair: &[Cylindrical]| {
            let [from, to] = [pair[0], pair[1]].map(|place| self.mapped(place, UnwrapStage::Rectified));
            let length = pair[0].distance(pair[1]);
            self.settings.speed * if length > 0.0 { (to - from).norm() / length } else { 1.0 }
        };
        self.curves
            .iter()
            .map(|curve| [0.0].into_iter().chain(curve.windows(2).map(feed)).collect())
            .collect()
    }

    /// The points of each curve at one stage, place for place.
    pub fn stage(&self, stage: UnwrapStage) -> Vec<Vec<Point>> {
        self.curves
            .iter()
            .map(|curve| curve.iter().map(|&place| self.mapped(place, stage)).collect())
            .collect()
    }

    /// Carries the input into the part frame, whose Y axis is the axis of rotation.
    pub fn pose(&self) -> Pose {
        self.pose
    }

    /// The findings and figures, in the part frame.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// The curves as the path of the nozzle's tip, in their order, with travel outside them all.
    pub fn toolpath(&self) -> Result<Toolpath> {
        let UnwrapSettings { speed, bead_width, layer_height, tolerance, travel_lift, .. } = self.settings;
        let clear = self.curves.iter().flatten().map(|place| place.radius).fold(0.0, f64::max) + travel_lift;
        let bead = |tip| Move::print(tip, speed, bead_width * layer_height, Role::Print);
        let mut moves = Vec::new();
        let mut last: Option<Cylindrical> = None;
        for curve in &self.curves {
            let way = last.map_or_else(|| vec![curve[0]], |last| way_over(last, curve[0], clear));
            moves.extend(way.into_iter().map(|place| radial(place, |tip| Move::travel(tip, speed))));
            moves.extend(curve[1..].iter().map(|&place| radial(place, bead)));
            last = curve.last().copied();
        }
        let process = Process::default()
            .bead_width(bead_width)
            .bead_height(layer_height)
            .standoff(layer_height)
            .tolerance(tolerance)
            .density(SILICONE_DENSITY)
            .safe_height(Some(clear));
        let (mut report, units) = (self.report.clone(), self.settings.units_per_turn);
        if units != UnwrapSettings::default().units_per_turn {
            let message = format!(
                "a turn of {units} units holds only for the unwrapped feeds and the rectified stage: for a program \
                 that counts so, give units_per_turn to emit_code too"
            );
            report.add(Finding::warning(TURN_UNUSED, message).measured(units, units));
        }
        Ok(Toolpath::new(moves, Sweep::AroundY, process)?.with_report(report))
    }

    fn mapped(&self, place: Cylindrical, stage: UnwrapStage) -> Point {
        let x = match stage {
            UnwrapStage::Polar => place.angle,
            UnwrapStage::EqualArea => place.angle.to_radians() * place.radius,
            UnwrapStage::Rectified => place.angle / 360.0 * self.settings.units_per_turn,
        };
        Point::new(x, place.axial, place.radius)
    }
}

/// The least turn that carries an axis onto Y, with `point` at the origin.
pub(crate) fn axis_frame(point: Point, direction: Vector) -> Result<Pose> {
    check_points(&[point], "axis_point")?;
    let longest = direction.amax();
    ensure!(longest > 0.0, Setting, "axis_direction has no length: give a direction such as 0, 1, 0");
    let direction = (direction / longest).normalize();
    let hinge = direction.cross(&Vector::y());
    let angle = hinge.norm().atan2(direction.y);
    let turn = UnitQuaternion::from_scaled_axis(hinge.try_normalize(0.0).unwrap_or(Vector::z()) * angle);
    Ok(Pose::from_parts((-(turn * point.coords)).into(), turn))
}

/// The move to a place, with the nozzle pointing at the axis.
pub(crate) fn radial(place: Cylindrical, to: impl Fn(Point) -> Move) -> Move {
    to(place.point()).along(place.outward())
}

/// Out to the radius `clear`, across, and in again. Empty if there is nowhere to go.
fn way_over(from: Cylindrical, to: Cylindrical, clear: f64) -> Vec<Cylindrical> {
    if from.distance(to) <= ON_AXIS {
        return Vec::new();
    }
    let [up, over] = [from, to].map(|place| Cylindrical { radius: clear, ..place });
    let steps = ((to.angle - from.angle).abs() / LONGEST_TURN).ceil().max(1.0);
    let mut way: Vec<_> = (0..=steps as usize).map(|step| up.towards(over, step as f64 / steps)).collect();
    way.dedup_by(|a, b| a.distance(*b) <= ON_AXIS);
    way.push(to);
    way
}

/// The state that passes from one curve to the next.
struct Walk<'a> {
    settings: &'a UnwrapSettings,
    angle: f64,
    points: usize,
    strays: Vec<Point>,
    worst_stray: f64,
}

impl Walk<'_> {
    fn along(&mut self, points: &[Point], context: &Context) -> Result<Vec<Cylindrical>> {
        let mut here = Cylindrical::of(points[0], self.angle);
        let mut places = vec![here];
        for (index, pair) in points.windows(2).enumerate() {
            let [a, b] = [pair[0], pair[1]].map(|point| Point::new(point.x, 0.0, point.z));
            ensure!(
                triangle::closest_on_segment(a, b, Point::origin()).coords.norm() > ON_AXIS,
                Geometry,
                "the segment from point {index} (counted from 0) meets the axis, so it has no way round: \
                 add points that lead round the axis, or set axis_point and axis_direction"
            );
            let mut ahead = vec![pair[1]];
            while let Some(&point) = ahead.last() {
                context.check()?;
                let next = Cylindrical::of(point, here.angle);
                if self.must_divide(here, next) {
                    ahead.push(nalgebra::center(&here.point(), &point));
                    continue;
                }
                self.points = limits::MOVES.check(self.points as f64 + 1.0, "loosen the tolerance")?;
                places.push(next);
                here = next;
                ahead.pop();
            }
        }
        self.angle = here.angle;
        Ok(places)
    }

    /// Whether the sweep between two places must be halved. One that strays and stays is noted.
    fn must_divide(&mut self, from: Cylindrical, to: Cylindrical) -> bool {
        let (a, b) = (from.point(), to.point());
        let middle = from.towards(to, 0.5).point();
        let stray = (triangle::closest_on_segment(a, b, middle) - middle).norm();
        if stray <= self.settings.tolerance {
            return false;
        }
        if !self.settings.keep_straight {
            self.strays.push(middle);
            self.worst_stray = self.worst_stray.max(stray);
        }
        // Far from the origin, rounding alone can exceed the tolerance.
        self.settings.keep_straight && stray > middle.coords.amax() * 1e-13
    }

    fn finding(self) -> Option<Finding> {
        let message = format!(
            "the nozzle sweeps round the axis up to {} mm from the straight segments: that is right for \
             points taken from a round body; for flat sides, set keep_straight",
            Decimal(self.worst_stray, 3)
        );
        let finding =
            Finding::note("unwrap-swept", message).measured(self.worst_stray, self.settings.tolerance);
        (!self.strays.is_empty()).then(|| finding.at(self.strays))
    }
}
