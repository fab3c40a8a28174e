//! `report.json`. A finding can have millions of places, so its text is written without a tree of values.

use std::io::{self, BufWriter, Write};

use serde::{Serialize, Serializer};
use serde_json::{Map, Value, json};

use super::{Figure, Finding, Report};
use crate::geometry::Point;

/// The version of `report.json`.
const FORMAT: u32 = 1;

#[derive(Serialize)]
struct Stored<'a> {
    format: Value,
    refused: bool,
    figures: Map<String, Value>,
    units: Map<String, Value>,
    findings: Vec<StoredFinding<'a>>,
}

#[derive(Serialize)]
struct StoredFinding<'a> {
    level: &'a str,
    code: &'a str,
    subject: &'a str,
    message: &'a str,
    count: usize,
    value: Option<f64>,
    limit: Option<f64>,
    line: Option<usize>,
    #[serde(serialize_with = "places")]
    locations: &'a [Point],
}

impl Report {
    /// The content of `report.json`.
    pub fn to_json(&self) -> Value {
        json!(self.stored())
    }

    /// The same as text, with a line for each value.
    pub fn to_json_text(&self) -> String {
        // Every key is text, so this cannot fail.
        serde_json::to_string_pretty(&self.stored()).unwrap_or_default()
    }

    /// Writes that text a piece at a time.
    pub(crate) fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut out = BufWriter::new(out);
        serde_json::to_writer_pretty(&mut out, &self.stored())?;
        out.flush()
    }

    fn stored(&self) -> Stored<'_> {
        let by_name = |part: fn(&Figure) -> Value| {
            self.figures.iter().map(|figure| (figure.name.to_string(), part(figure))).collect()
        };
        Stored {
            format: json!(FORMAT),
            refused: self.is_refused(),
            figures: by_name(|figure| json!(tidy(figure.value))),
            units: by_name(|figure| json!(figure.unit)),
            findings: self.findings.iter().map(Finding::stored).collect(),
        }
    }
}

impl Finding {
    fn stored(&self) -> StoredFinding<'_> {
        let Self { level, code, subject, message, count, locations, line, value, limit } = self;
        let (level, [value, limit]) = (level.name(), [value, limit].map(|number| number.map(tidy)));
        StoredFinding { level, code, subject, message, count: *count, value, limit, line: *line, locations }
    }
}

fn places<S: Serializer>(points: &[Point], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(points.iter().map(|point| [point.x, point.y, point.z].map(tidy)))
}

/// Rounds to a millionth, which drops arithmetic noise and `-0`.
fn tidy(value: f64) -> f64 {
    if value.abs() < 1e9 { (value * 1e6).round() / 1e6 + 0.0 } else { value }
}
