//! The scanning program, and a virtual scanner that rehearses it on a known body.
//!
//! Both of the mandrel paper's strategies are here: rings, with several readings at each stop, and
//! lengthwise lines, read on the move.

use std::f64::consts::TAU;

use super::Mandrel;
use super::sensor::{Calibration, Reading, SensorLog, SensorSettings};
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::Cylindrical;
use crate::limits::{self, Limit};
use crate::settings::{Settings, choices, settings};
use crate::toolpath::unwrap::radial;
use crate::toolpath::{Event, Move, Process, Sweep, Toolpath};
use crate::{Context, Finding, Report, Result};

/// Readings in one scan.
const READINGS: Limit = Limit::new(10_000_000, "readings").costing(150);
/// A move with its wait, in the toolpath and in the program.
const STOPS: Limit = limits::MOVES.costing(300);
/// The length of the paper's scans, in mm.
const USUAL_LENGTH: f64 = 120.0;
/// By default the nozzle stays this many mm outside the largest body that the sensor can see.
const HEADROOM: f64 = 10.0;
/// A rehearsal keeps this many mm from the ends of its body.
const END_MARGIN: f64 = 0.01;
/// From a rounded or slanted end, a whole ring is sought in so many steps along the body.
const END_STEPS: u32 = 200;
/// The top of the range of `scan_angles`, for settings that are not yet validated.
const MOST_ANGLES: u32 = 3600;

choices! {
    /// The order in which a body is scanned.
    pub enum ScanStrategy {
        /// The body turns under the sensor, which stops for each point and then steps along.
        Rings = "rings",
        /// The sensor reads on the move along the body, which then turns to the next line.
        Lines = "lines",
    }
}

settings! {
    /// Where the sensor reads, and when.
    pub struct ScanSettings {
        /// Rings or lengthwise lines.
        strategy: ScanStrategy = ScanStrategy::Rings;
        /// Axial position of the first reading; auto is 0, or the start of a rehearsal's body.
        scan_start: Option<f64> = None, "mm", -100000.0..=100000.0;
        /// Length that is scanned; auto is 120 mm, or the rest of a rehearsal's body.
        scan_length: Option<f64> = None, "mm", 0.1..=100000.0;
        /// Greatest axial distance between readings; auto is 10 mm for rings and 0.5 mm for lines.
        scan_spacing: Option<f64> = None, "mm", 0.01..=10000.0;
        /// Points on each ring, or the number of lines.
        scan_angles: u32 = 8, "", 6..=3600;
        /// Readings that are averaged at each point of a ring.
        samples: u32 = 10, "", 1..=10000;
        /// Time between readings.
        sample_time: f64 = 0.1, "s", 0.0001..=60.0;
        /// Time for the machine to settle at each stop, before the readings.
        dwell: f64 = 0.3, "s", 0.0..=600.0;
        /// How far the laser's spot is from the nozzle along +Y.
        laser_offset: f64 = 60.0, "mm", -10000.0..=10000.0;
        /// The nozzle's distance from the axis, as at calibration; auto is 10 mm past the sensor's range.
        scan_height: Option<f64> = None, "mm", 0.1..=100000.0;
        /// Speed of the nozzle, relative to the turning body, between stops.
        scan_speed: f64 = 50.0, "mm/s", 0.001..=10000.0;
    }
}

settings! {
    /// The faults of a virtual sensor.
    pub struct NoiseSettings {
        /// Standard deviation of each reading.
        noise: f64 = 0.05, "mm", 0.0..=100.0;
        /// Share of the readings that drop out.
        drop_outs: f64 = 0.0, "%", 0.0..=100.0;
        /// Share of the readings that are anywhere in the sensor's range.
        spikes: f64 = 0.0, "%", 0.0..=100.0;
        /// The same seed gives the same log.
        seed: u32 = 1;
    }
}

/// The places of a scan. A track is a ring or a line.
#[derive(Debug)]
pub(super) struct Plan {
    strategy: ScanStrategy,
    start: f64,
    spacing: f64,
    positions: usize,
    angles: usize,
    /// Readings at each place.
    pub samples: usize,
}

impl Plan {
    pub(super) fn new(settings: &ScanSettings) -> Result<Self> {
        settings.validate()?;
        let (usual_spacing, samples) = match settings.strategy {
            ScanStrategy::Rings => (10.0, settings.samples as usize),
            ScanStrategy::Lines => (0.5, 1),
        };
        let (length, angles) = (settings.scan_length.unwrap_or(USUAL_LENGTH), settings.scan_angles as usize);
        let steps = (length / settings.scan_spacing.unwrap_or(usual_spacing) - 1e-9).ceil().max(2.0);
        READINGS
            .check((steps + 1.0) * (angles * samples) as f64, "raise scan_spacing, or take fewer samples")?;
        let (strategy, start) = (settings.strategy, settings.scan_start.unwrap_or(0.0));
        Ok(Self { strategy, start, spacing: length / steps, positions: steps as usize + 1, angles, samples })
    }

    pub(super) fn tracks(&self) -> usize {
        if self.strategy == ScanStrategy::Rings { self.positions } else { self.angles }
    }

    pub(super) fn places_per_track(&self) -> usize {
        self.positions * self.angles / self.tracks()
    }

    /// The axial position and angle of each place, in order. Every track runs the same way, so
    /// backlash shifts them all alike.
    pub(super) fn places(&self) -> impl Iterator<Item = [f64; 2]> {
        (0..self.positions * self.angles).map(|k| {
            let (position, angle) = match self.strategy {
                ScanStrategy::Rings => (k / self.angles, k % self.angles),
                ScanStrategy::Lines => (k % self.positions, k / self.positions),
            };
            [self.start + self.spacing * position as f64, 360.0 * angle as f64 / self.angles as f64]
        })
    }
}

impl ScanSettings {
    /// These settings with an automatic start and length fitted to a body.
    #[must_use]
    pub fn covering(&self, body: &Mandrel) -> Self {
        if self.scan_start.is_some() && self.scan_length.is_some() {
            return self.clone();
        }
        let [first, last] = self.whole_rings(body);
        let start = self.scan_start.unwrap_or(first);
        let length = self.scan_length.unwrap_or((last - start).max(0.1));
        self.clone().scan_start(Some(start)).scan_length(Some(length))
    }

    /// The first and last Y at which the laser meets the body at every angle of the scan.
    fn whole_rings(&self, body: &Mandrel) -> [f64; 2] {
        let ([first, last], angles) = (body.span(), self.scan_angles.min(MOST_ANGLES));
        let is_whole = |&axial: &f64| {
            (0..angles).all(|k| body.under(360.0 * f64::from(k) / f64::from(angles), axial).is_some())
        };
        let ends = [first + END_MARGIN, last - END_MARGIN];
        [ends, [ends[1], ends[0]]].map(|[from, to]| {
            let mut inward =
                (0..END_STEPS).map(|step| from + (to - from) * f64::from(step) / f64::from(END_STEPS));
            inward.find(is_whole).unwrap_or(from)
        })
    }
}

/// The motion that carries the laser over the body, with the flow off throughout.
pub fn plan_scan(scan: &ScanSettings, sensor: &SensorSettings) -> Result<Toolpath> {
    let plan = Plan::new(scan)?;
    let [_, largest] = Calibration::new(sensor)?.radii();
    let radius = scan.scan_height.unwrap_or(largest + HEADROOM);
    let stops = if plan.strategy == ScanStrategy::Rings { plan.positions } else { 2 } * plan.angles;
    let stops = STOPS.check(stops as f64, "raise scan_spacing, or lower scan_angles")?;
    let (mut moves, mut events) = (Vec::with_capacity(stops), Vec::with_capacity(stops));
    for (k, [axial, angle]) in plan.places().enumerate() {
        let along = k % plan.places_per_track();
        let (speed, wait) = match plan.strategy {
            ScanStrategy::Rings => (scan.scan_speed, scan.dwell + plan.samples as f64 * scan.sample_time),
            ScanStrategy::Lines if along == 0 => (scan.scan_speed, scan.dwell),
            ScanStrategy::Lines if along + 1 == plan.positions => (plan.spacing / scan.sample_time, 0.0),
            ScanStrategy::Lines => continue,
        };
        let nozzle = Cylindrical { angle, axial: axial - scan.laser_offset, radius };
        events.push((moves.len(), if wait > 0.0 { Event::Wait(wait) } else { Event::Stop }));
        moves.push(radial(nozzle, |tip| Move::travel(tip, speed)));
    }
    let mut report = Report::new();
    if radius < largest {
        let message = format!(
            "the nozzle passes {radius} mm from the axis, and the sensor sees bodies of up to {} mm: make \
             sure that the body is smaller, or raise scan_height",
            Decimal(largest, 2)
        );
        report.add(Finding::warning("scan-low", message).measured(radius, largest));
    }
    report.set("scan_points", (plan.positions * plan.angles) as f64, "");
    report.set("scan_readings", (plan.positions * plan.angles * plan.samples) as f64, "");
    report.set("scan_spacing", plan.spacing, "mm");
    let process = Process::default().bead_width(1.0).bead_height(1.0).standoff(0.0).safe_height(Some(radius));
    Ok(Toolpath::new(moves, Sweep::AroundY, process)?.with_events(events)?.with_report(report))
}

/// The log that a sensor with these faults would write on this body.
pub fn virtual_scan(
    body: &Mandrel,
    scan: &ScanSettings,
    sensor: &SensorSettings,
    noise: &NoiseSettings,
    context: &Context,
) -> Result<SensorLog> {
    noise.validate()?;
    scan.validate()?;
    let (plan, calibration) = (Plan::new(&scan.covering(body))?, Calibration::new(sensor)?);
    let [least, most] = calibration.radii();
    let mut random = fastrand::Rng::with_seed(noise.seed.into());
    let mut readings = Vec::new();
    for [axial, angle] in plan.places() {
        context.check()?;
        let place = || format!("Y {} and {}°", Decimal(axial, 2), Decimal(angle, 1));
        let seen = body.under(angle, axial).ok_or_else(|| {
            let [first, last] = scan.whole_rings(body);
            let [first, last] = [(first * 100.0).ceil(), (last * 100.0).floor()].map(|end| Decimal(end / 100.0, 2));
            error!(
                Geometry,
                "the laser misses the body at {}: keep scan_start and scan_length within Y {first} to {last}, \
                 and clear of any hole",
                place()
            )
        })?;
        ensure!(
            (least..=most).contains(&seen.radius),
            Geometry,
            "the body's radius is {} mm at {}, but the sensor sees {} to {} mm: set low_radius and high_radius",
            Decimal(seen.radius, 2),
            place(),
            Decimal(least, 2),
            Decimal(most, 2)
        );
        for _ in 0..plan.samples {
            let luck = random.f64() * 100.0;
            let value = if luck < noise.drop_outs {
                sensor.drop_out
            } else if luck < noise.drop_outs + noise.spikes {
                calibration.reading(least + (most - least) * random.f64())
            } else {
                calibration.reading(seen.radius + noise.noise * gaussian(&mut random))
            };
            readings.push(Reading { line: readings.len() + 2, axial, angle, value });
        }
    }
    Ok(SensorLog::placed(readings))
}

/// By Box and Muller's method.
fn gaussian(random: &mut fastrand::Rng) -> f64 {
    (-2.0 * (1.0 - random.f64()).ln()).sqrt() * (TAU * random.f64()).cos()
}
