//! The two tables of the mandrel workflow: a distance sensor's log and a profilometer's traces.

use super::table::Table;
use super::text;
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::Point2;
use crate::mandrel::{Measure, Places, Reading, SensorLog, SensorSignal, Trace};
use crate::{Context, Result};

const AXIAL: [&str; 5] = ["y", "axial", "axial position", "position", "pos"];
const MACHINE_AXIAL: [&str; 2] = ["machine y", "nozzle y"];
const ANGLE: [&str; 4] = ["angle", "theta", "θ", "a"];
const READING: [&str; 11] = [
    "reading", "readings", "ma", "current", "counts", "count", "adc", "signal", "value", "radius", "voltage",
];
const TRACE: [&str; 4] = ["trace", "profile", "bead", "id"];
const ACROSS: [&str; 2] = ["x", "position"];
const HEIGHT: [&str; 3] = ["z", "height", "y"];

/// Reads a sensor's log: a table of `y`, `angle` and `reading`, or of bare readings in the order
/// of the scan. A row may hold several readings, and a reading that is no number is a drop-out.
pub fn parse_sensor_log(bytes: &[u8], context: &Context) -> Result<SensorLog> {
    let table = Table::parse(bytes, context)?;
    let (values, place, places) = log_columns(&table)?;
    table.check_alignment()?;
    let (measure, scale) = measure(&table, &values)?;
    let mut readings = Vec::new();
    let mut ambiguity_ruled_out = false;
    for row in 0..table.rows() {
        context.check()?;
        let [axial, angle] = match place {
            Some([axial, angle]) => [length(&table, row, axial)?, degrees(&table, row, angle)?],
            None => [0.0; 2],
        };
        for &column in &values {
            let cell = table.row(row).get(column);
            // Finding a cell's text is slow, and numbers with two readings are the rule or absent.
            if cell.is_some_and(|value| value.is_nan())
                && !std::mem::replace(&mut ambiguity_ruled_out, true)
                && table.is_ambiguous(row, column)
            {
                table.number(row, column)?;
            }
            readings.push(Reading {
                line: table.line(row),
                axial,
                angle,
                value: cell.map_or(f64::NAN, |value| value * scale),
            });
        }
    }
    Ok(SensorLog { readings, places, measure })
}

/// What the headings say that the readings are, and what makes them that.
fn measure(table: &Table, columns: &[usize]) -> Result<(Measure, f64)> {
    let headings = || columns.iter().filter_map(|&column| table.header().get(column));
    let Some(first) = headings().find(|heading| !heading.unit.is_empty()) else {
        let is_radius = headings().any(|heading| heading.name == "radius");
        return Ok((if is_radius { Measure::Length } else { Measure::Unstated }, 1.0));
    };
    let (line, unit) = (table.line(0), &*first.unit);
    ensure!(
        headings().all(|heading| heading.unit.is_empty() || heading.unit == unit),
        Format,
        "the header above line {line} gives the readings in several units: convert them to one"
    );
    Ok(match (unit, first.millimetres()) {
        (_, Some(millimetres)) => (Measure::Length, millimetres),
        ("ma", _) => (Measure::Signal(SensorSignal::Current), 1.0),
        ("a", _) => (Measure::Signal(SensorSignal::Current), 1e3),
        ("µa" | "μa" | "ua", _) => (Measure::Signal(SensorSignal::Current), 1e-3),
        ("counts" | "count" | "adc" | "lsb", _) => (Measure::Signal(SensorSignal::Counts), 1.0),
        _ => {
            return Err(error!(
                Format,
                "the header above line {line} gives the readings in {}: convert them to mA, to counts or to \
                 radii in mm, and name that unit",
                text::quoted(unit)
            ));
        }
    })
}

/// Whether a table is a sensor's log and not a point cloud: it has one column, a header with an
/// angle or a reading, or a second column that steps evenly round a circle.
pub(crate) fn is_sensor_log(bytes: &[u8], context: &Context) -> bool {
    Table::parse(bytes, context).is_ok_and(|table| {
        let is_cloud = table.column(&["x"]).is_some() && table.column(&["z"]).is_some();
        let is_named = table.column(&ANGLE).is_some() || !reading_columns(&table).is_empty();
        table.columns() == 1 || !is_cloud && is_named || table.header().is_empty() && steps_round(&table)
    })
}

fn steps_round(table: &Table) -> bool {
    let mut angles: Vec<f64> = (0..table.rows()).filter_map(|row| table.row(row).get(1).copied()).collect();
    angles.sort_by(f64::total_cmp);
    angles.dedup();
    let step = 360.0 / angles.len() as f64;
    angles.len() > 3 && angles.iter().enumerate().all(|(k, angle)| (angle - step * k as f64).abs() < 0.01)
}

/// The columns of the readings, and those of their axial position and angle.
fn log_columns(table: &Table) -> Result<(Vec<usize>, Option<[usize; 2]>, Places)> {
    if table.columns() == 1 {
        return Ok((vec![0], None, Places::Unknown));
    }
    let wanted = "give the columns y, angle and reading, or one reading to a line";
    if table.header().is_empty() {
        ensure!(
            table.columns() >= 3,
            Format,
            "line {}: two columns without a header are no log: {wanted}",
            table.line(0)
        );
        return Ok(((2..table.columns()).collect(), Some([0, 1]), Places::OfLaser));
    }
    let values = reading_columns(table);
    ensure!(!values.is_empty(), Format, "the header names no column of readings: {wanted}");
    match (table.column(&AXIAL), table.column(&MACHINE_AXIAL), table.column(&ANGLE)) {
        (Some(axial), _, Some(angle)) => Ok((values, Some([axial, angle]), Places::OfLaser)),
        (None, Some(axial), Some(angle)) => Ok((values, Some([axial, angle]), Places::OfNozzle)),
        (None, None, None) => Ok((values, None, Places::Unknown)),
        _ => Err(error!(Format, "the header names only one of y and angle: {wanted}")),
    }
}

/// The columns under the first known name of a reading, which may be numbered: `reading 1`, `reading 2`.
fn reading_columns(table: &Table) -> Vec<usize> {
    let named = |name: &str| -> Vec<usize> {
        let is_it = |heading: &str| {
            heading.split(' ').any(|word| word.trim_end_matches(|c: char| c.is_ascii_digit()) == name)
        };
        (0..table.header().len()).filter(|&column| is_it(&table.header()[column].name)).collect()
    };
    READING.into_iter().map(named).find(|columns| !columns.is_empty()).unwrap_or_default()
}

/// Reads profiles across beads: a table of `trace`, `angle`, `x` and `z`. Without the first column
/// a trace ends where the angle changes or x turns back; without the second all have one angle.
pub fn parse_traces(bytes: &[u8], context: &Context) -> Result<Vec<Trace>> {
    let table = Table::parse(bytes, context)?;
    table.check_alignment()?;
    let named = table.column(&ACROSS).zip(table.column(&HEIGHT));
    let (name, angle, (across, height)) = match (named, table.header().len(), table.columns()) {
        (Some(named), ..) => (table.column(&TRACE), table.column(&ANGLE), named),
        (None, 0, count @ 2..=4) => (count.checked_sub(4), count.checked_sub(3), (count - 2, count - 1)),
        _ => return Err(error!(Format, "these are not traces: give the columns trace, angle, x and z")),
    };
    let mut traces = Vec::<(Option<f64>, Trace)>::new();
    for row in 0..table.rows() {
        let number =
            name.and_then(|column| table.row(row).get(column).copied()).filter(|number| !number.is_nan());
        let angle = angle.map_or(Ok(0.0), |column| degrees(&table, row, column))?;
        let point = Point2::new(length(&table, row, across)?, length(&table, row, height)?);
        let goes_on = |(known, trace): &&mut (Option<f64>, Trace)| {
            let turns_back = matches!(trace.points[..], [first, .., last] if (last.x - first.x) * (point.x - last.x) < 0.0);
            (*known, trace.angle) == (number, angle) && (number.is_some() || !turns_back)
        };
        match traces.last_mut().filter(goes_on) {
            Some((_, trace)) => trace.points.push(point),
            None => {
                let name = format!(
                    "{} (line {})",
                    Decimal(number.unwrap_or(traces.len() as f64 + 1.0), 6),
                    table.line(row)
                );
                traces.push((number, Trace::new(name, angle, vec![point])));
            }
        }
    }
    Ok(traces.into_iter().map(|(_, trace)| trace).collect())
}

/// A cell in millimetres, whatever unit its heading gives.
fn length(table: &Table, row: usize, column: usize) -> Result<f64> {
    Ok(table.number(row, column)? * table.millimetres(column)?.unwrap_or(1.0))
}

/// A cell in degrees, whatever unit its heading gives.
fn degrees(table: &Table, row: usize, column: usize) -> Result<f64> {
    Ok(table.number(row, column)? * table.degrees(column)?)
}
