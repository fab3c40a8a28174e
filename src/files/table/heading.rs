//! The names and units at the top of a table's columns.

use super::spelling::Separator;
use crate::files::import::millimetres_in;

const OTHER_UNITS: [&str; 8] = ["deg", "degree", "degrees", "°", "rad", "radians", "s", "ms"];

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

    fn of(cell: &str) -> Self {
        let cell = cell.to_lowercase();
        let (name, bracketed) = cell.split_once(['(', '[']).unwrap_or((&cell, ""));
        let mut words: Vec<_> =
            name.split(|c: char| !c.is_alphanumeric() && c != '°').filter(|word| !word.is_empty()).collect();
        let mut unit = bracketed.trim_end_matches([')', ']']).trim();
        if let [_, .., last] = words[..]
            && unit.is_empty()
            && is_unit(last)
        {
            unit = last;
            words.pop();
        }
        Self { name: words.join(" "), unit: unit.into() }
    }

    /// Whether these headings are a row of units under the names.
    pub(super) fn are_units(row: &[Self]) -> bool {
        let words =
            || row.iter().flat_map(|heading| [&heading.name, &heading.unit]).filter(|word| !word.is_empty());
        words().count() > 0 && words().all(|word| is_unit(word))
    }

    /// The millimetres in its unit, if that is a length.
    pub(crate) fn millimetres(&self) -> Option<f64> {
        millimetres_in(&self.unit)
    }
}

fn is_unit(word: &str) -> bool {
    millimetres_in(word).is_some() || OTHER_UNITS.contains(&word)
}
