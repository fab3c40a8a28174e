//! The distance sensor: its log, and the two-point calibration that turns readings into radii.

use std::fmt::Write;

use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::settings::{Settings, choices, settings};
use crate::{Finding, Result};

/// A reading may pass the ends of the range by this share of it, as a current loop's does.
const OVER_RANGE: f64 = 1.0 / 32.0;
/// No reading in millimetres is longer.
const LONGEST_READING: f64 = 100_000.0;

choices! {
    /// What a sensor's log holds.
    pub enum SensorSignal {
        /// The loop's current, from 4 to 20 mA.
        Current = "ma",
        /// The counts of an analogue-to-digital converter.
        Counts = "counts",
    }
}

settings! {
    /// The sensor's signal, and its readings at two known radii.
    pub struct SensorSettings {
        /// What the log holds.
        signal: SensorSignal = SensorSignal::Current;
        /// Resolution of the converter, for a log of counts.
        adc_bits: u32 = 16, "bits", 6..=32;
        /// The first calibration reading; auto is the bottom of the signal's range.
        low_reading: Option<f64> = None, "", -10000000000.0..=10000000000.0;
        /// The radius that gave low_reading.
        low_radius: f64 = 0.0, "mm", 0.0..=100000.0;
        /// The second calibration reading; auto is the top of the signal's range.
        high_reading: Option<f64> = None, "", -10000000000.0..=10000000000.0;
        /// The radius that gave high_reading.
        high_radius: f64 = 50.0, "mm", 0.0..=100000.0;
        /// What the sensor reads when it sees nothing; an empty field or NaN counts too.
        drop_out: f64 = 0.0;
    }
}

/// One number from the sensor, and where the laser was.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Reading {
    /// The line of the log, counted from 1.
    pub line: usize,
    pub axial: f64,
    pub angle: f64,
    /// NaN for a drop-out.
    pub value: f64,
}

/// What a log says of the places of its readings.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Places {
    /// Where the laser was.
    OfLaser,
    /// Where the nozzle was.
    OfNozzle,
    /// Nothing: they follow from the order of the scan.
    Unknown,
}

/// What a log says that its readings are.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Measure {
    /// Nothing: the settings say.
    Unstated,
    Signal(SensorSignal),
    /// Millimetres, which are radii unless two readings are given to calibrate them.
    Length,
}

/// The readings of one scan, as the sensor gave them.
#[derive(Debug, Clone, PartialEq)]
pub struct SensorLog {
    pub(crate) readings: Vec<Reading>,
    pub(crate) places: Places,
    pub(crate) measure: Measure,
}

impl SensorLog {
    pub(super) fn placed(readings: Vec<Reading>) -> Self {
        Self { readings, places: Places::OfLaser, measure: Measure::Unstated }
    }

    /// The log as a table with a header and one reading to a line.
    pub fn to_csv(&self) -> String {
        let mut text = String::from(match self.places {
            Places::OfLaser => "y,angle,reading",
            Places::OfNozzle => "machine_y,angle,reading",
            Places::Unknown => "reading",
        });
        text += &match self.measure {
            Measure::Unstated => "\n".into(),
            Measure::Signal(signal) => format!(" ({})\n", signal.name()),
            Measure::Length => " (mm)\n".into(),
        };
        // Writing to a string cannot fail.
        for &Reading { axial, angle, value, .. } in &self.readings {
            if self.places != Places::Unknown {
                let _ = write!(text, "{},{},", Decimal(axial, 6), Decimal(angle, 6));
            }
            let _ = writeln!(text, "{}", Decimal(value, 6));
        }
        text
    }
}

/// The straight line from readings to radii.
#[derive(Debug)]
pub(super) struct Calibration {
    /// None for readings in millimetres.
    signal: Option<SensorSignal>,
    range: [f64; 2],
    drop_out: f64,
    low_reading: f64,
    low_radius: f64,
    /// Millimetres per unit of the signal.
    gain: f64,
    is_default: bool,
}

impl Calibration {
    /// That of a log, whose own unit comes before the setting `signal`.
    pub(super) fn of(log: &SensorLog, settings: &SensorSettings) -> Result<Self> {
        match log.measure {
            Measure::Unstated => Self::new(settings),
            Measure::Signal(signal) => Self::new(&settings.clone().signal(signal)),
            Measure::Length => Self::of_lengths(settings),
        }
    }

    fn of_lengths(settings: &SensorSettings) -> Result<Self> {
        settings.validate()?;
        let SensorSettings { drop_out, low_radius, .. } = *settings;
        let range = [-LONGEST_READING, LONGEST_READING];
        let (low_reading, low_radius, gain) = match (settings.low_reading, settings.high_reading) {
            (None, None) => (0.0, 0.0, 1.0),
            (Some(low), Some(high)) => (low, low_radius, gain([low, high], settings)?),
            _ => {
                return Err(error!(
                    Setting,
                    "the log's readings are lengths: give both low_reading and high_reading in mm, or neither if \
                     they are radii"
                ));
            }
        };
        let is_default = settings.low_reading.is_none();
        Ok(Self { signal: None, range, drop_out, low_reading, low_radius, gain, is_default })
    }

    pub(super) fn new(settings: &SensorSettings) -> Result<Self> {
        settings.validate()?;
        let SensorSettings { signal, drop_out, low_radius, .. } = *settings;
        let range = match signal {
            SensorSignal::Current => [4.0, 20.0],
            SensorSignal::Counts => [0.0, ((1_u64 << settings.adc_bits) - 1) as f64],
        };
        let low_reading = settings.low_reading.unwrap_or(range[0]);
        let high_reading = settings.high_reading.unwrap_or(range[1]);
        let gain = gain([low_reading, high_reading], settings)?;
        let usual =
            SensorSettings { signal, drop_out, adc_bits: settings.adc_bits, ..SensorSettings::default() };
        let is_default = *settings == usual;
        let calibration =
            Self { signal: Some(signal), range, drop_out, low_reading, low_radius, gain, is_default };
        ensure!(
            calibration.covers(low_reading) && calibration.covers(high_reading),
            Setting,
            "low_reading and high_reading must be within the sensor's range of {}: check signal and adc_bits",
            calibration.range_in_words()
        );
        Ok(calibration)
    }

    /// A reminder, if the user has given no calibration.
    pub(super) fn finding(&self) -> Option<Finding> {
        let [least, most] = self.radii().map(|radius| Decimal(radius, 3));
        let taken = match self.signal {
            Some(_) => format!(
                "{} are taken as radii of {least} to {most} mm: for a real sensor",
                self.range_in_words()
            ),
            None => "the readings are lengths, and are taken as radii: if they are distances from the sensor"
                .into(),
        };
        let message = format!("{taken}, set low_reading, low_radius, high_reading and high_radius");
        self.is_default.then(|| Finding::note("scan-uncalibrated", message))
    }

    /// The least and greatest radius that the sensor sees.
    pub(super) fn radii(&self) -> [f64; 2] {
        let [a, b] = self.range.map(|value| self.radius_at(value));
        [a.min(b).max(0.0), a.max(b)]
    }

    /// The radius that a reading means; `None` for a drop-out.
    pub(super) fn radius(&self, &Reading { line, value, .. }: &Reading) -> Result<Option<f64>> {
        if value.is_nan() || value == self.drop_out {
            return Ok(None);
        }
        ensure!(
            self.covers(value),
            Format,
            "line {line}: the reading {value} is outside the sensor's range of {}: check signal and \
             adc_bits, or set drop_out if this is what it reads when it sees nothing",
            self.range_in_words()
        );
        Ok(Some(self.radius_at(value)))
    }

    /// What the sensor reads at a radius.
    pub(super) fn reading(&self, radius: f64) -> f64 {
        let value =
            (self.low_reading + (radius - self.low_radius) / self.gain).clamp(self.range[0], self.range[1]);
        if self.signal == Some(SensorSignal::Counts) { value.round() } else { value }
    }

    /// The radius that one count stands for; 0 for a current.
    pub(super) fn resolution(&self) -> f64 {
        if self.signal == Some(SensorSignal::Counts) { self.gain.abs() } else { 0.0 }
    }

    fn radius_at(&self, value: f64) -> f64 {
        self.low_radius + (value - self.low_reading) * self.gain
    }

    fn covers(&self, value: f64) -> bool {
        let [low, high] = self.range;
        let slack = if self.signal == Some(SensorSignal::Current) { (high - low) * OVER_RANGE } else { 0.0 };
        (low - slack..=high + slack).contains(&value)
    }

    fn range_in_words(&self) -> String {
        let unit = match self.signal {
            Some(SensorSignal::Current) => "mA",
            Some(SensorSignal::Counts) => "counts",
            None => "mm",
        };
        format!("{} to {} {unit}", self.range[0], self.range[1])
    }
}

/// The millimetres for each unit of the signal, from the readings at the settings' two radii.
fn gain([low_reading, high_reading]: [f64; 2], settings: &SensorSettings) -> Result<f64> {
    let SensorSettings { low_radius, high_radius, .. } = *settings;
    ensure!(
        (high_reading - low_reading).abs() > 1e-3 && (high_radius - low_radius).abs() > 1e-3,
        Setting,
        "calibration needs two different readings at two different radii, but has {low_reading} at \
         {low_radius} mm and {high_reading} at {high_radius} mm"
    );
    Ok((high_radius - low_radius) / (high_reading - low_reading))
}
