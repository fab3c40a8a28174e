//! Finding where the mould stands under the printer: the paper's dry run, and the shift and turn
//! that fit the points at which the nozzle touched it.

use nalgebra::UnitQuaternion;

use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{Point, Polyline, Pose, Vector, Vector2, check_points, flat};
use crate::mould::Mould;
use crate::pattern::fill::Line;
use crate::settings::Settings;
use crate::toolpath::correct::{Face, lift};
use crate::toolpath::{Event, Move, NozzleAxis, PathSettings, Sweep, Toolpath};
use crate::{Context, Finding, Report, Result};

/// How long the dry run waits over each reference point, in seconds.
const PAUSE: f64 = 5.0;
/// The touched points must be spread over at least this many mm in plan to show a turn.
const LEAST_SPREAD: f64 = 1.0;
/// From the bed's origin, anticlockwise.
const CORNERS: [[f64; 2]; 4] = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];

/// Where a mould stands under the printer.
#[derive(Debug, Clone)]
pub struct Registration {
    placement: Point,
    turn: f64,
    residuals: Vec<Vector>,
    report: Report,
}

impl Registration {
    /// Where the bed's origin is, in the machine's frame.
    pub fn placement(&self) -> Point {
        self.placement
    }

    /// By how many degrees the bed is turned about Z, anticlockwise.
    pub fn turn(&self) -> f64 {
        self.turn
    }

    /// What carries the bed's frame into the machine's.
    pub fn pose(&self) -> Pose {
        Pose::new(self.placement.coords, Vector::z() * self.turn.to_radians())
    }

    /// A toolpath of the bed's frame in the machine's. It takes over this report too, so a
    /// registration that is refused gives no program.
    pub fn move_toolpath(&self, toolpath: &Toolpath) -> Result<Toolpath> {
        ensure!(
            toolpath.sweep() == Sweep::Straight,
            Unsupported,
            "a rotary toolpath cannot be moved off its axis"
        );
        let mut report = toolpath.report().clone();
        report.merge(&self.report);
        toolpath
            .clone()
            .with_report(report)
            .transformed(&self.pose().to_homogeneous())
            .map(Toolpath::registered)
    }

    /// For each touched point, the way to it from where the fit puts its reference point.
    pub fn residuals(&self) -> &[Vector] {
        &self.residuals
    }

    /// The shift, the turn and the residuals, with an error if a point is too far off.
    pub fn report(&self) -> &Report {
        &self.report
    }
}

/// Four points to touch, anticlockwise from the bed's origin: the top of the sheet over the corner
/// pins, or the far corners of a mould that has no pins.
pub fn reference_points(mould: &Mould) -> [Point; 4] {
    let bed = mould.bed();
    let (points, lift) = match mould.pins().tips() {
        [] => (mould.field().mesh().vertices(), 0.0),
        tips => (tips, bed.sheet_thickness),
    };
    CORNERS.map(|corner| {
        let reach = |point: &Point| point.xy().coords.dot(&Vector2::from(corner));
        let farthest = points.iter().max_by(|a, b| reach(a).total_cmp(&reach(b)));
        farthest.copied().unwrap_or_default() + Vector::z() * lift
    })
}

/// `point,x,y,z` rows.
pub(crate) fn reference_table(points: &[Point]) -> String {
    let row = |(index, point): (usize, &Point)| {
        format!("{},{},{},{}\n", index + 1, Decimal(point.x, 3), Decimal(point.y, 3), Decimal(point.z, 3))
    };
    ["point,x,y,z\n".into()].into_iter().chain(points.iter().enumerate().map(row)).collect()
}

/// A toolpath with the flow off. It waits over each reference point, then follows the surface along
/// both diagonals at the stand-off.
pub fn dry_run(mould: &Mould, settings: &PathSettings, context: &Context) -> Result<Toolpath> {
    let (field, references) = (mould.field(), reference_points(mould));
    settings.validate()?;
    let inner = field.outline().eroded(settings.bead_width / 2.0, settings.tolerance);
    let plan = field.outline().bounds();
    let corner = |index: usize| {
        plan.centre().xy() + plan.size().xy().component_mul(&Vector2::from(CORNERS[index])) / 2.0
    };
    let diagonals = inner
        .clip(&[vec![corner(0), corner(2)]])
        .into_iter()
        .chain(inner.clip(&[vec![corner(1), corner(3)]]));
    let curves: Vec<_> =
        diagonals.filter_map(|line| Polyline::new(line.into_iter().map(flat).collect()).ok()).collect();
    ensure!(!curves.is_empty(), Geometry, "the panel has no room for a check path along its diagonals");
    let upright = settings.clone().layers(1).nozzle_axis(NozzleAxis::Upright);
    let check =
        lift(Report::new(), field, field.mesh().bounds().max.z, &[Line::all(&curves)], &upright, context)?;

    let tops = mould.heights_over_pins();
    let hovers =
        references.map(|point| point + Vector::z() * (settings.standoff + rim_lift(mould, point, settings)));
    let above =
        tops.chain(hovers.map(|hover| hover.z)).fold(check.bounds().max.z, f64::max) + settings.travel_height;
    let over = |point: Point| Move::travel(Point::new(point.x, point.y, above), settings.travel_speed);
    let (mut moves, mut pauses) = (Vec::new(), Vec::new());
    for hover in hovers {
        pauses.push((moves.len() + 1, Event::Wait(PAUSE)));
        moves.extend([over(hover), Move::travel(hover, settings.speed), over(hover)]);
    }
    moves.push(over(check.moves()[0].tip));
    moves.extend(check.moves().iter().map(|step| Move::travel(step.tip, settings.speed)));

    let mut report = mould.report().clone();
    let message = "this is a dry run with the flow off: it waits over the four reference points, then crosses the panel twice";
    report.add(Finding::note("dry-run", message).at(references));
    let process = check.process().clone().safe_height(Some(above));
    Ok(Toolpath::new(moves, Sweep::Straight, process)?.with_events(pauses)?.with_report(report))
}

/// How much higher than a reference point the sheet can be under the nozzle's rim.
fn rim_lift(mould: &Mould, point: Point, settings: &PathSettings) -> f64 {
    let reach = Face::of(settings).reach();
    let others = mould.pins().tips().iter().chain(mould.field().mesh().vertices());
    others
        .map(|other| (other.z - point.z) * reach / (other - point).xy().norm().max(reach))
        .fold(0.0, f64::max)
}

/// The shift, and the turn about Z, that carry reference points closest to where they were touched.
///
/// A residual over `tolerance` mm is an error in the report, since the mould is tilted or a point is wrong.
pub fn register(reference: &[Point], touched: &[Point], tolerance: f64) -> Result<Registration> {
    check_points(reference, "reference point")?;
    check_points(touched, "touched point")?;
    ensure!(tolerance >= 0.0, Setting, "the tolerance is {tolerance}, but must be 0 or more");
    ensure!(
        touched.len() == reference.len() && touched.len() >= 2,
        Setting,
        "{} points are touched for {} reference points: touch two or more, in the reference points' order",
        touched.len(),
        reference.len()
    );
    let mean = |points: &[Point]| {
        points[0] + points.iter().map(|point| point - points[0]).sum::<Vector>() / points.len() as f64
    };
    let (from, to) = (mean(reference), mean(touched));
    let arms = || reference.iter().zip(touched).map(|(a, b)| ((a - from).xy(), (b - to).xy()));
    ensure!(
        arms().any(|(a, b)| a.norm().min(b.norm()) >= LEAST_SPREAD / 2.0),
        Geometry,
        "the points are all in one place seen from above, so they show no turn: touch points that are far apart"
    );
    let turn = arms().map(|(a, b)| a.perp(&b)).sum::<f64>().atan2(arms().map(|(a, b)| a.dot(&b)).sum());
    let rotation = UnitQuaternion::from_axis_angle(&Vector::z_axis(), turn);
    let placement = to - rotation * from.coords;
    let residuals: Vec<_> =
        reference.iter().zip(touched).map(|(a, b)| (b - to) - rotation * (a - from)).collect();

    let mut report = Report::new();
    for (name, value) in ["placement_x", "placement_y", "placement_z"].into_iter().zip(placement.iter()) {
        report.set(name, *value, "mm");
    }
    report.set("placement_turn", turn.to_degrees(), "°");
    let squares = residuals.iter().map(Vector::norm_squared);
    report.set("registration_residual", (squares.sum::<f64>() / residuals.len() as f64).sqrt(), "mm");
    for (index, miss) in residuals.iter().map(Vector::norm).enumerate().filter(|&(_, miss)| miss > tolerance)
    {
        let message = format!(
            "touched point {} is {} mm from where the best fit puts it: check the points' order, and level the mould",
            index + 1,
            Decimal(miss, 2)
        );
        report.add(Finding::error("registration", message).at([reference[index]]).measured(miss, tolerance));
    }
    Ok(Registration { placement, turn: turn.to_degrees(), residuals, report })
}
