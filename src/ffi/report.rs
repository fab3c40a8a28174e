//! Findings and figures.

use super::item;
use crate::Result;
use crate::geometry::Point;
use crate::settings::{Choice, choices};

/// What Dauber found and measured on the way to a result.
pub type Report = crate::Report;

choices! {
    /// How much a finding matters.
    pub enum Level {
        /// Worth knowing; nothing to mend.
        Note = "note",
        /// The job runs, but may print badly.
        Warning = "warning",
        /// No program is produced.
        Error = "error",
    }
}

/// One thing that a check found, at one place or many.
pub struct Finding {
    /// How much it matters.
    pub level: Level,
    /// A name that never changes, such as `slope-uphill`.
    pub code: String,
    /// What it concerns where the code alone does not say; often empty.
    pub subject: String,
    /// What is wrong and how to mend it, told of the worst place.
    pub message: String,
    /// How often it was found.
    pub count: usize,
    /// Every place, in the frame of the result that carries the report.
    pub locations: Vec<Point>,
    /// The first line of a file or program that it concerns, counted from 1; 0 if none.
    pub line: usize,
    /// The worst value found, if it has one.
    pub value: Option<f64>,
    /// The limit that the value breaks, if it has one.
    pub limit: Option<f64>,
}

/// One measured number.
pub struct Figure {
    /// A name that never changes, such as `length`.
    pub name: String,
    /// The number.
    pub value: f64,
    /// Its unit; empty for a count or a ratio.
    pub unit: String,
}

/// Whether any finding is an error, so that no program is produced.
pub fn report_is_refused(report: &Report) -> bool {
    report.is_refused()
}

/// How many findings there are.
pub fn report_finding_count(report: &Report) -> usize {
    report.findings().len()
}

/// One finding, counted from 0.
pub fn report_finding(report: &Report, index: usize) -> Result<Finding> {
    let finding = item(report.findings(), index, "finding")?;
    let level = Level::ALL.iter().find(|level| level.name() == finding.level.name());
    Ok(Finding {
        level: level.copied().unwrap_or(Level::Error),
        code: finding.code.to_string(),
        subject: finding.subject.clone(),
        message: finding.message.clone(),
        count: finding.count,
        locations: finding.locations.clone(),
        line: finding.line.unwrap_or(0),
        value: finding.value,
        limit: finding.limit,
    })
}

/// How many figures there are.
pub fn report_figure_count(report: &Report) -> usize {
    report.figures().len()
}

/// One figure, counted from 0.
pub fn report_figure(report: &Report, index: usize) -> Result<Figure> {
    let figure = item(report.figures(), index, "figure")?;
    Ok(Figure { name: figure.name.to_string(), value: figure.value, unit: figure.unit.to_string() })
}

/// The value of the figure with this name, if there is one.
pub fn report_value(report: &Report, name: &str) -> Option<f64> {
    report.figure(name)
}

/// The content of `report.json`.
pub fn report_to_json(report: &Report) -> String {
    report.to_json_text()
}
