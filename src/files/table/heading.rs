//! The names and units at the top of a table's columns.

use super::spelling::Separator;
use crate::files::import::millimetres_in;

/// Lengths that tables state and no setting names, in mm.
const OTHER_LENGTHS: [(&[&str], f64); 7] = [
    (&["nm"], 1e-6),
    (&["mil", "mils", "thou"], 0.0254),
    (&["\"", "zoll"], 25.4),
    (&["dm"], 100.0),
    (
        &["usft", "ftus", "us ft", "us survey ft", "us survey foot", "us survey feet", "sft"],
        1_200_000.0 / 3937.0,
    ),
    (&["yd", "yard", "yards"], 914.4),
    (&["km"], 1e6),
];
/// In degrees.
const ANGLES: [(&[&str], f64); 5] = [
    (&["deg", "degs", "degree", "degrees", "°", "º"], 1.0),
    (&["rad", "rads", "radian", "radians"], 180.0 / std::f64::consts::PI),
    (&["mrad"], 0.18 / std::f64::consts::PI),
    (&["gon"], 0.9),
    (&["rev", "revs", "turn", "turns"], 360.0),
];
const OTHER_UNITS: [&str; 9] = ["s", "ms", "ma", "v", "mv", "px", "pixel", "pixels", "steps"];
/// Words in brackets that say which way an axis runs or where it starts, and so are no unit.
const NO_UNITS: [&str; 14] = [
    "x",
    "y",
    "z",
    "east",
    "easting",
    "north",
    "northing",
    "up",
    "height",
    "elevation",
    "local",
    "global",
    "world",
    "-",
];

/// The heading of one column, in lower case: `Height (mm)` and `height_mm` are both `height` in `mm`.
#[derive(Debug, Clone, Default)]
pub(crate) struct Heading {
    /// Its words, with one space between them.
    pub name: String,
    /// Empty if none is given.
    pub unit: String,
}

impl Heading {
    /// The headings on a line.
    pub(super) fn row(line: &str, separator: Separator) -> Vec<Self> {
        let mut headings = Vec::<Self>::new();
        for cell in separator.cells(line).take(super::COLUMNS.most()) {
            let heading = Self::of(cell);
            match headings.last_mut() {
                // Where spaces part the cells, the unit of `x (mm)` stands alone.
                Some(last)
                    if separator == Separator::Blank && heading.name.is_empty() && !last.name.is_empty() =>
                {
                    last.unit = heading.unit;
                }
                _ => headings.push(heading),
            }
        }
        headings
    }

    pub(in crate::files) fn of(cell: &str) -> Self {
        let cell = cell.to_lowercase();
        let (name, bracketed) = cell.split_once(['(', '[', '（']).unwrap_or((&cell, ""));
        let mut words: Vec<_> = words(name).collect();
        let mut unit = bracketed.split([')', ']', '）']).next().unwrap_or_default().trim();
        if NO_UNITS.contains(&unit) {
            unit = "";
        } else if !is_unit(unit) && !unit.contains('/') {
            // As in `Easting (UTM, m)` and `x (in mm)`.
            unit = self::words(unit).filter(|word| is_unit(word)).last().unwrap_or(unit);
        }
        if let [_, .., last] = words[..]
            && unit.is_empty()
            && is_unit(last)
        {
            unit = last;
            words.pop();
            if let [_, .., "in" | "en"] = words[..] {
                words.pop();
            }
        }
        Self { name: words.join(" "), unit: unit.into() }
    }

    /// Whether these headings are a row of units under the names.
    pub(super) fn are_units(row: &[Self]) -> bool {
        let words =
            || row.iter().flat_map(|heading| [&heading.name, &heading.unit]).filter(|word| !word.is_empty());
        words().count() > 0 && words().all(|word| is_unit(word))
    }

    /// The millimetres in the unit of a line above a table, such as `Units: m`.
    pub(super) fn unit_of_all(line: &str) -> Option<f64> {
        let line = line.to_lowercase();
        match words(&line).collect::<Vec<_>>()[..] {
            ["unit" | "units" | "einheit" | "unité" | "unités", unit]
            | ["unit" | "units", "in" | "are", unit] => length(unit),
            _ => None,
        }
    }

    /// The millimetres in its unit, if that is a length.
    pub(crate) fn millimetres(&self) -> Option<f64> {
        length(&self.unit)
    }

    pub(super) fn has_known_unit(&self) -> bool {
        is_unit(&self.unit)
    }

    /// The degrees in its unit, if that is an angle.
    pub(super) fn degrees(&self) -> Option<f64> {
        size_in(&ANGLES, &self.unit)
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '°').filter(|word| !word.is_empty())
}

fn size_in(units: &[(&[&str], f64)], unit: &str) -> Option<f64> {
    units.iter().find(|(names, _)| names.contains(&unit)).map(|&(_, size)| size)
}

fn length(unit: &str) -> Option<f64> {
    millimetres_in(unit).or_else(|| size_in(&OTHER_LENGTHS, unit))
}

fn is_unit(word: &str) -> bool {
    length(word).or_else(|| size_in(&ANGLES, word)).is_some() || OTHER_UNITS.contains(&word)
}
