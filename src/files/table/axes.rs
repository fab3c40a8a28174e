//! Which columns of a table are x, y and z: by their names, or else by their places and their numbers.

use super::Table;
use super::spelling::Separator;
use crate::error::{ensure, error};
use crate::{Finding, Report, Result};

const AXES: [&str; 3] = ["x", "y", "z"];
/// What surveyors call each axis. A single letter counts only where there is no word.
const OTHER_NAMES: [&[&str]; 3] = [
    &[
        "easting",
        "east",
        "rechtswert",
        "rechts",
        "ostwert",
        "ost",
        "est",
        "este",
        "leste",
        "oost",
        "øst",
        "öst",
        "e",
    ],
    &["northing", "north", "hochwert", "nordwert", "nord", "norte", "noord", "norr", "n"],
    &[
        "height",
        "elevation",
        "elev",
        "altitude",
        "level",
        "rl",
        "höhe",
        "hoehe",
        "hauteur",
        "altitud",
        "altura",
        "cota",
        "quota",
        "hoogte",
        "høyde",
        "höjd",
        "h",
    ],
];
/// Words that may stand beside an axis's letter in a heading.
const AXIS_WORDS: [&str; 11] = [
    "coord",
    "coordinate",
    "koordinate",
    "coordonnée",
    "coordenada",
    "pos",
    "position",
    "point",
    "points",
    "location",
    "vertex",
];
/// The words that head a column of point numbers.
const NUMBER_WORDS: [&str; 20] = [
    "id",
    "no",
    "n°",
    "nº",
    "nr",
    "num",
    "number",
    "nummer",
    "numéro",
    "numero",
    "número",
    "index",
    "point",
    "pt",
    "pnt",
    "pkt",
    "punkt",
    "punktnummer",
    "punto",
    "name",
];
/// Ambiguous cells are searched for in so many columns.
const MOST_SEARCHED: usize = 13;
/// It takes this many rows to show that a column counts them, where nothing else does.
const LEAST_COUNTED: usize = 4;

/// What the first of more than three columns holds.
#[derive(PartialEq)]
enum Lead {
    Coordinate,
    PointNumbers,
    Either,
}

impl Table<'_> {
    /// The columns of x, y and z. A note says which were taken, if there were more to choose from.
    pub(crate) fn axes(&self, report: &mut Report) -> Result<[usize; 3]> {
        let (header, named, line) = (self.header(), self.named_axes(), self.line(0));
        match named {
            [Some(x), Some(y), Some(z)] => {
                for name in [x, y, z].map(|column| &header[column].name) {
                    let is_unique = header.iter().filter(|heading| heading.name == *name).count() == 1;
                    ensure!(
                        is_unique,
                        Format,
                        "the header above line {line} has two columns named {name}: rename one"
                    );
                }
                return Ok([x, y, z]);
            }
            // After a surveyor's two words, a last column is the height in a word that is not known here.
            [Some(x), Some(y), None] if header[x].name != AXES[0] && x.max(y) + 2 == header.len() => {
                return Ok([x, y, header.len() - 1]);
            }
            _ => {}
        }
        let missing = AXES[named.iter().position(Option::is_none).unwrap_or_default()];
        let lacking =
            || error!(Format, "the header above line {line} has no column {missing}: name x, y and z in it");
        if named.iter().flatten().count() > 1 {
            return Err(lacking());
        }
        // One axis's name may be a word of a title, but in a true header it must agree with its place.
        let columns = self.axes_by_place(report)?;
        let agrees =
            named.iter().zip(columns).all(|(named, column)| named.is_none_or(|named| named == column));
        if agrees || header.len() != self.columns() { Ok(columns) } else { Err(lacking()) }
    }

    /// The millimetres in each axis's unit. One that states none has that of the first which does.
    pub(crate) fn units(&self, [x, y, z]: [usize; 3]) -> Result<[Option<f64>; 3]> {
        let units = [self.millimetres(x)?, self.millimetres(y)?, self.millimetres(z)?];
        Ok(units.map(|unit| unit.or(units.into_iter().flatten().next())))
    }

    /// The columns that the header names as x, y and z.
    pub(crate) fn named_axes(&self) -> [Option<usize>; 3] {
        let titled = |letter: &str| {
            self.header().iter().position(|heading| {
                let name = heading.name.replace(' ', "");
                let rest = name.strip_prefix(letter).or_else(|| name.strip_suffix(letter));
                rest.is_some_and(|rest| AXIS_WORDS.contains(&rest))
            })
        };
        [0, 1, 2].map(|k| {
            self.column(&[AXES[k]]).or_else(|| titled(AXES[k])).or_else(|| self.column(OTHER_NAMES[k]))
        })
    }

    /// The columns that hold a number in any row. One bad cell must not shift the choice.
    pub(crate) fn numeric_columns(&self) -> Vec<usize> {
        let mut has_number = vec![false; self.columns()];
        for row in 0..self.rows() {
            has_number.iter_mut().zip(self.row(row)).for_each(|(has, cell)| *has |= !cell.is_nan());
        }
        let is_numeric =
            |&column: &usize| has_number[column] || column < MOST_SEARCHED && self.is_ambiguous(0, column);
        (0..self.columns()).filter(is_numeric).collect()
    }

    /// Whether the first of four columns of numbers can only be the points' numbers.
    pub(crate) fn is_numbered(&self) -> bool {
        let numeric = self.numeric_columns();
        numeric.len() == 4 && self.lead(&numeric) == Lead::PointNumbers
    }

    /// Whether a column's heading says that it numbers or names the points.
    pub(super) fn is_headed_as_numbers(&self, column: usize) -> bool {
        let heading = self.header().get(column).filter(|heading| heading.unit.is_empty());
        heading.is_some_and(|heading| {
            !heading.name.is_empty() && heading.name.split(' ').all(|word| NUMBER_WORDS.contains(&word))
        })
    }

    /// The first three columns of numbers, after any that number the points or their curves.
    fn axes_by_place(&self, report: &mut Report) -> Result<[usize; 3]> {
        let (mut numeric, line) = (self.numeric_columns(), self.line(0));
        let count = numeric.len();
        ensure!(
            count <= 3 || !self.source.lines().nth(line - 1).is_some_and(|first| first.contains('{')),
            Format,
            "line {line}: a point in braces has three numbers, but these have {count}: write decimals with a point"
        );
        numeric.retain(|&column| !self.is_headed_as_numbers(column) && !self.is_headed_as_curves(column));
        let either = |column: usize| {
            error!(
                Format,
                "line {line}: column {} could be x, or could number the points or their curves: add a header that \
                 names the columns, such as x,y,z or point,x,y,z or curve,x,y,z",
                column + 1
            )
        };
        while numeric.len() > 3 {
            match self.lead(&numeric) {
                Lead::Coordinate => break,
                Lead::PointNumbers => drop(numeric.remove(0)),
                Lead::Either => return Err(either(numeric[0])),
            }
        }
        let [x, y, z, ..] = numeric[..] else {
            let found = numeric.len();
            return Err(error!(
                Format,
                "line {line}: a point needs three numbers, x, y and z, but the rows have {found}"
            ));
        };
        let first = self.row(0)[x.min(self.row(0).len() - 1)];
        let counts = || (0..).zip(self.numbers(x)).all(|(step, number)| number == first + f64::from(step));
        if count == 3 && self.rows() >= LEAST_COUNTED && first >= 1.0 && self.is_written_whole(x) && counts()
        {
            return Err(either(x));
        }
        let may_be_split = self.spelling.separator == Separator::Mark(b',') && self.header().is_empty();
        ensure!(
            !(may_be_split
                && (4..=6).contains(&numeric.len())
                && numeric.iter().all(|&column| self.is_written_whole(column))),
            Format,
            "line {line}: the rows are {} whole numbers, so some commas could be decimal marks: save the table with \
             semicolons or decimal points, or add a header that names x, y and z",
            numeric.len()
        );
        if count > 3 {
            let message = format!(
                "columns {}, {} and {} of {} were taken as x, y and z: to choose others, name them in a header",
                x + 1,
                y + 1,
                z + 1,
                self.columns()
            );
            report.add(Finding::note("table-columns", message).on_line(line));
        }
        Ok([x, y, z])
    }

    /// Point numbers are whole and come once each. So can x be, along a curve or in a cloud.
    fn lead(&self, numeric: &[usize]) -> Lead {
        let column = numeric[0];
        if !self.is_whole(column) || self.numbers(column).any(|number| number < 0.0) {
            return Lead::Coordinate;
        }
        let (count, in_order) = (self.numbers(column).count(), self.numbers(column).is_sorted());
        let steps = self.steps(column);
        let by_one = steps.iter().filter(|&&step| step == 1.0).count();
        let has_decimals = numeric[1..4].iter().any(|&other| !self.is_whole(other));
        let repeats = |&other: &usize| 2 * (self.steps(other).len() + 1) <= count;
        if steps.len() + 1 == count {
            let is_even = steps.iter().all(|step| *step == steps[0]);
            let is_clear = 2 * by_one > steps.len() && (in_order || has_decimals)
                || numeric[1..3].iter().all(repeats)
                || in_order && has_decimals && !is_even && count >= 2 * LEAST_COUNTED;
            return match (is_clear, count > 1 && (in_order || has_decimals)) {
                (true, _) => Lead::PointNumbers,
                (false, true) => Lead::Either,
                (false, false) => Lead::Coordinate,
            };
        }
        // Numbers of curves, of points on each curve, or of points that were measured twice.
        let is_doubtful = steps.is_empty() || 2 * by_one > steps.len() || 2 * steps.len() > count;
        if is_doubtful && (in_order || has_decimals || by_one == steps.len()) {
            Lead::Either
        } else {
            Lead::Coordinate
        }
    }

    /// The gaps between the distinct numbers of a column, from the least up.
    fn steps(&self, column: usize) -> Vec<f64> {
        let mut distinct: Vec<_> = self.numbers(column).collect();
        distinct.sort_unstable_by(f64::total_cmp);
        distinct.dedup();
        distinct.windows(2).map(|pair| pair[1] - pair[0]).collect()
    }

    /// The numbers of a column, in the rows that are more than a count.
    pub(super) fn numbers(&self, column: usize) -> impl Iterator<Item = f64> {
        let rows = (0..self.rows()).map(|row| self.row(row)).filter(|row| row.len() > 1);
        rows.filter_map(move |row| row.get(column).copied()).filter(|number| !number.is_nan())
    }

    fn is_whole(&self, column: usize) -> bool {
        self.numbers(column).all(|number| number.fract() == 0.0)
    }

    fn is_written_whole(&self, column: usize) -> bool {
        self.is_whole(column) && !self.cell(0, column).contains(['.', ','])
    }
}
