//! From a sensor's log to points on the body: calibrated, rid of drop-outs and spikes, and checked for gaps.

use super::coverage;
use super::scan::{Plan, ScanSettings};
use super::sensor::{Calibration, Places, Reading, SensorLog, SensorSettings};
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::{Cylindrical, Point, check_points};
use crate::settings::Settings;
use crate::{Finding, Report, Result};

/// Readings this close, in mm along the axis and in degrees, are of one place.
const SAME_PLACE: f64 = 0.005;
/// A reading this many standard deviations from the median of its place is a spike.
const SPIKE_DEVIATIONS: f64 = 5.0;
/// A reading within this many mm of that median is never a spike.
const LEAST_SPIKE: f64 = 0.02;
/// Fewer readings than this have no median to speak of.
const FEWEST_TO_VOTE: usize = 3;

/// The sound readings of a scan. Least squares averages those of one place.
pub(super) struct Stations {
    pub readings: Vec<Cylindrical>,
    /// How many places there are round the body, and along it.
    pub angles: usize,
    pub positions: usize,
    /// Whether every place had repeated readings, so that no spike is left.
    pub screened: bool,
    pub report: Report,
}

/// One place of the scan, with the radii read there in rising order.
pub(super) struct Station {
    pub line: usize,
    pub axial: f64,
    pub angle: f64,
    pub radii: Vec<f64>,
}

pub(super) fn screen(log: &SensorLog, scan: &ScanSettings, sensor: &SensorSettings) -> Result<Stations> {
    scan.validate()?;
    let calibration = Calibration::of(log, sensor)?;
    let readings = with_places(log, scan)?;
    let mut stations = gather(&readings, &calibration)?;
    let usable: usize = stations.iter().map(|station| station.radii.len()).sum();
    let deviation = deviation(&stations);
    let limit = (SPIKE_DEVIATIONS * deviation.unwrap_or(0.0)).max(LEAST_SPIKE + calibration.resolution());
    stations.iter_mut().for_each(|station| station.reject_spikes(limit));
    let [angles, positions] = coverage::check(&stations)?;
    stations.retain(|station| !station.radii.is_empty());
    if let Some(station) = stations.iter().find(|station| station.radii[0] <= 0.0) {
        return Err(error!(
            Geometry,
            "line {}: the radius is {} mm, so the body does not surround its axis: centre it on the \
             mandrel, or check low_radius and high_radius",
            station.line,
            Decimal(station.radii[0], 2)
        ));
    }
    let kept: usize = stations.iter().map(|station| station.radii.len()).sum();
    let mut report = Report::new();
    let left_out = |code, count: usize, what: &str| {
        let message = format!("{count} of {} readings are left out as {what}", readings.len());
        Finding::note(code, message).times(count)
    };
    let first_lost = readings.iter().find(|reading| matches!(calibration.radius(reading), Ok(None)));
    let drop_outs = left_out("scan-drop-outs", readings.len() - usable, "drop-outs");
    report.extend(first_lost.map(|reading| drop_outs.on_line(reading.line)));
    report.extend((kept < usable).then(|| left_out("scan-spikes", usable - kept, "spikes")));
    report.extend(calibration.finding());
    deviation.inspect(|&deviation| report.set("scan_noise", deviation, "mm"));
    let screened = stations.iter().all(|station| station.radii.len() > 1);
    Ok(Stations {
        readings: stations.iter().flat_map(Station::places).collect(),
        angles,
        positions,
        screened,
        report,
    })
}

/// The readings, each with the place where the laser was.
fn with_places(log: &SensorLog, scan: &ScanSettings) -> Result<Vec<Reading>> {
    let mut readings = log.readings.clone();
    let last = readings.last().ok_or_else(|| error!(Format, "the log has no readings"))?.line;
    match log.places {
        Places::OfLaser => {}
        Places::OfNozzle => readings.iter_mut().for_each(|reading| reading.axial += scan.laser_offset),
        Places::Unknown => {
            let plan = Plan::new(scan)?;
            let (tracks, each) = (plan.tracks(), plan.places_per_track() * plan.samples);
            ensure!(
                readings.len() == tracks * each,
                Format,
                "line {last}: the log ends after {} readings, but {tracks} {} of {each} make {}: scan again, \
                 or give the strategy, scan_length, scan_spacing, scan_angles and samples that were used",
                readings.len(),
                scan.strategy.name(),
                tracks * each
            );
            for (repeats, [axial, angle]) in readings.chunks_mut(plan.samples).zip(plan.places()) {
                repeats.iter_mut().for_each(|reading| (reading.axial, reading.angle) = (axial, angle));
            }
        }
    }
    Ok(readings)
}

fn gather(readings: &[Reading], calibration: &Calibration) -> Result<Vec<Station>> {
    let mut stations = Vec::<Station>::new();
    for reading @ &Reading { line, axial, angle, .. } in readings {
        check_points(&[Point::new(angle, axial, 0.0)], "place").map_err(|_| {
            error!(
                Format,
                "line {line}: Y is {axial} and the angle {angle}, which is no place: mend or remove it"
            )
        })?;
        let same = |last: &Station| (last.axial - axial).abs().max((last.angle - angle).abs()) <= SAME_PLACE;
        if !stations.last().is_some_and(same) {
            stations.push(Station { line, axial, angle, radii: Vec::new() });
        }
        let newest = stations.len() - 1;
        stations[newest].radii.extend(calibration.radius(reading)?);
    }
    stations.iter_mut().for_each(|station| station.radii.sort_by(f64::total_cmp));
    Ok(stations)
}

/// The standard deviation of one reading, from the median difference between readings of one place.
fn deviation(stations: &[Station]) -> Option<f64> {
    /// The median distance between two draws from a normal distribution, in standard deviations.
    const MEDIAN_DIFFERENCE: f64 = 0.9539;
    const MOST_COMPARED: usize = 16;
    let mut differences = Vec::new();
    for station in stations {
        let stride = station.radii.len().div_ceil(MOST_COMPARED).max(1);
        let radii: Vec<_> = station.radii.iter().skip(stride / 2).step_by(stride).collect();
        differences.extend(
            (0..radii.len()).flat_map(|k| (0..k).map(move |j| (j, k))).map(|(j, k)| radii[k] - radii[j]),
        );
    }
    median(differences).map(|difference| difference / MEDIAN_DIFFERENCE)
}

pub(super) fn median(mut values: Vec<f64>) -> Option<f64> {
    let middle = values.len().checked_sub(1)? / 2;
    Some(*values.select_nth_unstable_by(middle, f64::total_cmp).1)
}

impl Station {
    /// Keeps the readings that agree with the most others. Where few all disagree, none is kept.
    fn reject_spikes(&mut self, limit: f64) {
        let radii = &self.radii;
        let agreeing = |k: usize| k..radii.partition_point(|&radius| radius <= radii[k] + 2.0 * limit);
        let Some(most) = (0..radii.len()).map(agreeing).max_by_key(ExactSizeIterator::len) else { return };
        let middle = radii[most.start.midpoint(most.end - 1)];
        let trusted = most.len() > 1 || radii.len() == 1;
        let reach = if most.len() < FEWEST_TO_VOTE { 2.0 * limit } else { limit };
        self.radii.retain(|radius| trusted && (radius - middle).abs() <= reach);
    }

    fn places(&self) -> impl Iterator<Item = Cylindrical> {
        self.radii.iter().map(|&radius| Cylindrical { angle: self.angle, axial: self.axial, radius })
    }
}
