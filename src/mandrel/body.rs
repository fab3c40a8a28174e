//! The body that is printed on, turned so that its axis is Y.
//!
//! The nozzle points at the axis, so all that matters of a body is what shows from outside: one
//! radius for each angle and axial position.

use std::sync::Arc;

use super::axis::{self, Axis};
use super::loft::Loft;
use super::{ScanSettings, SensorLog, SensorSettings, stations};
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::repair::repair;
use crate::geometry::{Cylindrical, Mesh, MeshPoint, Point, Pose, Vector, check_points};
use crate::settings::{Settings, choices, settings};
use crate::toolpath::unwrap::axis_frame;
use crate::{Context, Error, Report, Result};

/// A body surrounds its axis if one of so many rings meets it at each of so many angles.
const TRIAL_RINGS: usize = 64;
const TRIAL_ANGLES: usize = 72;
/// Nearer to the axis than this, in mm, a surface has no outside.
const LEAST_RADIUS: f64 = 1e-3;
/// Fewer points say too little of a body.
const FEWEST_POINTS: usize = 24;
/// A log that gives no radius of this many mm has been read with the wrong signal or calibration.
const THINNEST_SCANNED: f64 = 0.5;

choices! {
    /// The axis of a mesh or a point cloud.
    pub enum BodyAxis {
        /// The line round which the body is roundest.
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
    /// How a mesh or a point cloud sits on the mandrel.
    pub struct BodySettings {
        /// The axis of rotation.
        axis: BodyAxis = BodyAxis::Auto;
        /// The point of the axis that becomes Y = 0; auto is the origin, or the body's end if its axis is found.
        axis_point: Option<Point> = None, "mm";
        /// Any other direction for the axis; auto leaves it to axis.
        axis_direction: Option<Point> = None;
    }
}

/// A body that surrounds the Y axis. Cheap to clone.
#[derive(Debug, Clone)]
pub struct Mandrel(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    mesh: Mesh,
    /// The smooth surface that the mesh stands for, if it was fitted.
    loft: Option<Loft>,
    pose: Pose,
    greatest_radius: f64,
    report: Report,
}

impl Mandrel {
    /// The smooth surface through a sensor's log. `scan` places readings that the log does not.
    pub fn from_scan(
        log: &SensorLog,
        scan: &ScanSettings,
        sensor: &SensorSettings,
        context: &Context,
    ) -> Result<Self> {
        let stations = stations::screen(log, scan, sensor)?;
        let mut report = stations.report.clone();
        let loft = Loft::through(&stations, &mut report, context)?;
        let body = Self::new(loft.mesh(context)?, Some(loft), Pose::identity(), report);
        ensure!(
            body.greatest_radius() >= THINNEST_SCANNED,
            Geometry,
            "the readings give a radius of {} mm at most: check signal, adc_bits and the calibration",
            Decimal(body.greatest_radius(), 3)
        );
        Ok(body)
    }

    /// A mesh as it is, once repaired. It may be open, hollow or off-centre.
    pub fn from_mesh(mesh: &Mesh, settings: &BodySettings, context: &Context) -> Result<Self> {
        settings.validate()?;
        context.run(|| {
            let (mesh, report) = repair(mesh, context)?;
            let samples = axis::samples_of_mesh(&mesh);
            let pose = settings.pose(&samples, &mut mesh.faces().flatten(), context)?;
            let body = Self::new(mesh.moved(|p| pose * p)?, None, pose, report.moved(|p| pose * p));
            if body.surrounds_axis() { Ok(body) } else { Err(not_surrounded(&samples, pose)) }
        })
    }

    /// The smooth surface through a cloud of points on the body's outside, without its strays.
    pub fn from_points(points: &[Point], settings: &BodySettings, context: &Context) -> Result<Self> {
        settings.validate()?;
        check_points(points, "point")?;
        let count = points.len();
        ensure!(
            count >= FEWEST_POINTS,
            Geometry,
            "{count} points are too few for a body: give at least {FEWEST_POINTS}"
        );
        context.run(|| {
            let samples = axis::samples_of_cloud(points);
            let pose = settings.pose(&samples, &mut points.iter().copied(), context)?;
            let places: Vec<_> = points.iter().map(|point| Cylindrical::of(pose * point, 180.0)).collect();
            let mut report = Report::new();
            let loft =
                Loft::over(&places, &mut report, context)?.ok_or_else(|| not_surrounded(&samples, pose))?;
            Ok(Self::new(loft.mesh(context)?, Some(loft), pose, report))
        })
    }

    fn new(mesh: Mesh, loft: Option<Loft>, pose: Pose, mut report: Report) -> Self {
        let greatest_radius =
            mesh.faces().flatten().map(|corner| corner.xz().coords.norm()).fold(0.0, f64::max);
        report.set("body_length", mesh.bounds().size().y, "mm");
        report.set("body_radius", greatest_radius, "mm");
        let direction = pose.inverse() * Vector::y();
        for (name, part) in ["axis_x", "axis_y", "axis_z"].into_iter().zip(&direction) {
            report.set(name, *part, "");
        }
        Self(Arc::new(Shared { mesh, loft, pose, greatest_radius, report }))
    }

    /// The body in the part frame. A fitted surface is within 0.01 mm of it.
    pub fn mesh(&self) -> &Mesh {
        &self.0.mesh
    }

    /// Carries the input into the part frame.
    pub fn pose(&self) -> Pose {
        self.0.pose
    }

    /// The least and greatest Y of the body.
    pub fn span(&self) -> [f64; 2] {
        let bounds = self.mesh().bounds();
        [bounds.min.y, bounds.max.y]
    }

    /// The body's outermost radius at an angle in degrees and a Y; `None` where there is no body.
    pub fn radius(&self, angle: f64, axial: f64) -> Option<f64> {
        match self.loft() {
            Some(loft) => loft.radius(angle, axial).filter(|&radius| radius > LEAST_RADIUS),
            None => self.on_mesh(angle, axial).map(|hit| hit.point.xz().coords.norm()),
        }
    }

    /// The findings and figures, in the part frame.
    pub fn report(&self) -> &Report {
        &self.0.report
    }

    pub(super) fn loft(&self) -> Option<&Loft> {
        self.0.loft.as_ref()
    }

    pub(crate) fn greatest_radius(&self) -> f64 {
        self.0.greatest_radius
    }

    /// The place on the body that lies under the nozzle.
    pub(super) fn under(&self, angle: f64, axial: f64) -> Option<Cylindrical> {
        self.radius(angle, axial).map(|radius| Cylindrical { angle, axial, radius })
    }

    /// Where a ray towards the axis first meets the mesh, if that is before the axis.
    pub(super) fn on_mesh(&self, angle: f64, axial: f64) -> Option<MeshPoint> {
        let outside = Cylindrical { angle, axial, radius: self.greatest_radius() + 1.0 };
        let hit = self.mesh().first_hit(outside.point(), -outside.outward())?;
        (hit.distance < outside.radius - LEAST_RADIUS).then_some(hit)
    }

    /// The outward unit normal, averaged over `reach` mm each way. So it turns smoothly across a
    /// mesh's edges, and does not depend on how the mesh is wound or divided.
    pub(super) fn normal(&self, place: Cylindrical, reach: f64) -> Vector {
        const WIDEST_TURN: f64 = 10.0;
        let beside = |turn: f64, shift: f64| {
            self.under(place.angle + turn, place.axial + shift).unwrap_or(place).point()
        };
        let turn = (reach / place.radius).to_degrees().min(WIDEST_TURN);
        let (round, along) =
            (beside(turn, 0.0) - beside(-turn, 0.0), beside(0.0, reach) - beside(0.0, -reach));
        round.cross(&along).try_normalize(0.0).unwrap_or_else(|| place.outward())
    }

    fn surrounds_axis(&self) -> bool {
        let [first, last] = self.span();
        let ring = |k: usize| first + (last - first) * (k as f64 + 0.5) / TRIAL_RINGS as f64;
        let angles = || (0..TRIAL_ANGLES).map(|k| 360.0 * k as f64 / TRIAL_ANGLES as f64);
        (0..TRIAL_RINGS).map(ring).any(|axial| angles().all(|angle| self.radius(angle, axial).is_some()))
    }
}

impl BodySettings {
    /// The pose that carries the body's axis onto Y.
    fn pose(
        &self,
        samples: &[Point],
        all: &mut dyn Iterator<Item = Point>,
        context: &Context,
    ) -> Result<Pose> {
        let named = match self.axis {
            BodyAxis::Auto => None,
            BodyAxis::X => Some(Vector::x()),
            BodyAxis::Y => Some(Vector::y()),
            BodyAxis::Z => Some(Vector::z()),
        };
        if let Some(direction) = self.axis_direction.map(|direction| direction.coords).or(named) {
            return axis_frame(self.axis_point.unwrap_or_default(), direction);
        }
        context.step("Finding the axis", 0.0)?;
        let Axis { point, direction } = axis::find(samples, context)?;
        let end = all.map(|other| (other - point).dot(&direction)).fold(f64::INFINITY, f64::min);
        axis_frame(self.axis_point.unwrap_or(point + direction * end), direction)
    }
}

fn not_surrounded(samples: &[Point], pose: Pose) -> Error {
    let words = |v: Vector| v.iter().map(|&c| Decimal(c, 2).to_string()).collect::<Vec<_>>().join(", ");
    let back = pose.inverse();
    error!(
        Geometry,
        "the body does not surround its axis, which runs through ({}) along ({}) while the body's middle \
         is at ({}): give a body that closes all the way round, and set axis to auto or axis_point inside it",
        words(back.translation.vector),
        words(back * Vector::y()),
        words(axis::centroid(samples).coords)
    )
}
