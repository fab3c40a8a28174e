//! Tables of numbers as spreadsheets, scanners and people write them.
//!
//! The separator, the decimal mark and the header are worked out from the text. A cell that holds
//! no number is an error only when it is asked for, so extra columns may hold anything.

mod axes;
mod curves;
mod heading;
mod layout;
mod spelling;

use std::borrow::Cow;

pub(crate) use heading::Heading;
use layout::{Layout, comment, commonest, is_branch, is_summary, item, without_remark};
use spelling::{Separator, Spelling};

use super::text;
use crate::error::{ensure, error};
use crate::limits::{self, Limit};
use crate::{Context, Error, Result};

const CELLS: Limit = Limit::new(200_000_000, "cells in a table").costing(24);
const ROWS: Limit = limits::POINTS.costing(150);
const COLUMNS: Limit = Limit::new(20_000, "columns in a table");
/// A quoted cell may run over this many lines.
const LONGEST_QUOTATION: usize = 50;

/// Rows of numbers, each with its line in the file.
#[derive(Debug)]
pub(crate) struct Table<'a> {
    source: Cow<'a, str>,
    spelling: Spelling,
    header: Vec<Heading>,
    /// The millimetres in the unit that a line above the table gives.
    unit: Option<f64>,
    cells: Cells,
}

#[derive(Debug, Default)]
struct Cells {
    /// Row after row; NaN where a cell holds no number.
    numbers: Vec<f64>,
    /// The line of each row, and where its numbers start.
    rows: Vec<(usize, usize)>,
    columns: usize,
    /// The rows that start a branch of a Grasshopper panel.
    branches: Vec<usize>,
    /// The rows that follow a blank line, or the header where it comes again.
    gaps: Vec<usize>,
}

impl Cells {
    fn add_row(&mut self, number: usize, line: &str, spelling: Spelling) -> Result<()> {
        let (start, mut filled) = (self.numbers.len(), 0);
        let cells = (1..).zip(spelling.separator.cells(without_remark(line)));
        for (column, cell) in cells.filter(|(_, cell)| !cell.is_empty()) {
            if filled == 0 && is_summary(cell) {
                return Ok(());
            }
            filled = COLUMNS.check(f64::from(column), "thin it out")?;
            self.numbers.resize(start + filled - 1, f64::NAN);
            self.numbers.push(spelling.number(cell).unwrap_or(f64::NAN));
        }
        match filled {
            0 => mark(&mut self.gaps, self.rows.len()),
            _ => self.rows.push((number, start)),
        }
        self.columns = self.columns.max(filled);
        CELLS.check(self.numbers.len() as f64, "thin it out")?;
        ROWS.check(self.rows.len() as f64, "thin them out").map(drop)
    }
}

/// Notes, once, that something starts at a row other than the first.
fn mark(starts: &mut Vec<usize>, row: usize) {
    if row > 0 && starts.last() != Some(&row) {
        starts.push(row);
    }
}

impl<'a> Table<'a> {
    /// Reads a table that has at least one row.
    pub(crate) fn parse(bytes: &'a [u8], context: &Context) -> Result<Self> {
        context.budgeted(|| Self::of(text::decode(bytes), context))
    }

    fn of(source: Cow<'a, str>, context: &Context) -> Result<Self> {
        let layout = Layout::of(&source)?;
        let separator = layout.separator;
        let body = source.lines().skip(layout.first_line - 1).filter(|line| comment(line).is_none());
        let spelling = Spelling::of(separator, body);
        let mut cells = Cells::default();
        let mut unfinished: Option<(usize, String)> = None;
        text::each_line(&source, context, |number, line| {
            if let Some((start, mut record)) = unfinished.take() {
                record.extend([" ", line]);
                if line.contains('"') && !separator.leaves_quote_open(&record) {
                    return cells.add_row(start, &record, spelling);
                }
                ensure!(
                    number - start < LONGEST_QUOTATION,
                    Format,
                    "the quote on line {start} is not closed"
                );
                unfinished = Some((start, record));
            } else if Some(line) == layout.header_line {
                mark(&mut cells.gaps, cells.rows.len());
            } else if layout.is_panel && is_branch(line) {
                mark(&mut cells.branches, cells.rows.len());
            } else if number >= layout.first_line && comment(line).is_none() {
                if layout.is_panel && item(line).is_some_and(|(index, _)| index == 0) {
                    mark(&mut cells.branches, cells.rows.len());
                }
                if !separator.leaves_quote_open(line) {
                    return cells.add_row(number, line, spelling);
                }
                unfinished = Some((number, line.into()));
            }
            Ok(())
        })?;
        if let Some((start, _)) = unfinished {
            return Err(error!(Format, "line {start}: a quote is not closed"));
        }
        ensure!(!cells.rows.is_empty(), Format, "there are no rows of numbers in the file");
        for starts in [&mut cells.gaps, &mut cells.branches] {
            starts.retain(|&row| row < cells.rows.len());
        }
        let Layout { header, unit, .. } = layout;
        Ok(Self { source, spelling, header, unit, cells })
    }

    /// How many rows of data there are.
    pub(crate) fn rows(&self) -> usize {
        self.cells.rows.len()
    }

    /// How many cells the longest row has.
    pub(crate) fn columns(&self) -> usize {
        self.cells.columns
    }

    /// The headings of the columns; none if the table has no header.
    pub(crate) fn header(&self) -> &[Heading] {
        &self.header
    }

    /// The column with the first of these names, in lower case, that the header has.
    pub(crate) fn column(&self, names: &[&str]) -> Option<usize> {
        names.iter().find_map(|name| self.header.iter().position(|heading| heading.name == *name))
    }

    /// The millimetres in the unit of a column of lengths, if the table states one. Any other unit is an error.
    pub(crate) fn millimetres(&self, column: usize) -> Result<Option<f64>> {
        Ok(self.unit_of(column, Heading::millimetres, "length, such as mm or m")?.or(self.unit))
    }

    /// The degrees in the unit of a column of angles. Any other unit is an error.
    pub(crate) fn degrees(&self, column: usize) -> Result<f64> {
        Ok(self.unit_of(column, Heading::degrees, "angle, such as deg or rad")?.unwrap_or(1.0))
    }

    fn unit_of(&self, column: usize, size: fn(&Heading) -> Option<f64>, kind: &str) -> Result<Option<f64>> {
        let sized = |heading: &Heading| {
            size(heading).ok_or_else(|| {
                let (line, unit, place) = (self.line(0), text::quoted(&heading.unit), column + 1);
                error!(
                    Format,
                    "the header above line {line} gives column {place} in {unit}, which is no known unit of {kind}: \
                     convert the column, and name its unit"
                )
            })
        };
        // Between spaces, the words of a title such as `Scan of roof (final)` pass for headings.
        let may_be_title = || self.spelling.separator == Separator::Blank && self.named_axes() == [None; 3];
        let has_unit =
            |heading: &&Heading| !heading.unit.is_empty() && (heading.has_known_unit() || !may_be_title());
        self.header.get(column).filter(has_unit).map(sized).transpose()
    }

    /// The line of the file that a row is on, counted from 1.
    pub(crate) fn line(&self, row: usize) -> usize {
        self.cells.rows[row].0
    }

    /// The last line with any text above the first row, and its number.
    pub(super) fn line_above(&self) -> Option<(usize, &str)> {
        (1..self.line(0)).zip(self.source.lines().map(str::trim)).filter(|(_, line)| !line.is_empty()).last()
    }

    /// The cells of a row up to its last filled one; NaN where there is no number.
    pub(crate) fn row(&self, row: usize) -> &[f64] {
        let end = self.cells.rows.get(row + 1).map_or(self.cells.numbers.len(), |next| next.1);
        &self.cells.numbers[self.cells.rows[row].1..end]
    }

    /// The number in a cell, or an error that names its line and says what is there.
    pub(crate) fn number(&self, row: usize, column: usize) -> Result<f64> {
        let number = self.row(row).get(column).copied().filter(|number| !number.is_nan());
        number.ok_or_else(|| self.no_number(row, column))
    }

    /// The text of a cell. This searches the file, so it is not for loops.
    pub(crate) fn cell(&self, row: usize, column: usize) -> &str {
        let line = self.source.lines().nth(self.line(row) - 1).unwrap_or_default();
        self.spelling.separator.cells(without_remark(line)).nth(column).unwrap_or_default()
    }

    /// The text of a column's cells, one for each row.
    fn texts(&self, column: usize) -> impl Iterator<Item = &str> {
        let mut lines = (1..).zip(self.source.lines());
        self.cells.rows.iter().map(move |&(wanted, _)| {
            let line = lines.find(|&(number, _)| number == wanted).map_or("", |(_, line)| line);
            self.spelling.separator.cells(without_remark(line)).nth(column).unwrap_or_default()
        })
    }

    /// Whether a cell is a number with two readings, such as `1,234`. Not for loops.
    pub(crate) fn is_ambiguous(&self, row: usize, column: usize) -> bool {
        let cell = self.cell(row, column);
        self.spelling.separator.is_number(cell) && self.spelling.number(cell).is_none()
    }

    /// Fails if cells may have slipped into other columns, as unquoted decimal commas make them do.
    pub(crate) fn check_alignment(&self) -> Result<()> {
        let reach =
            |row| self.row(row).iter().rposition(|number| !number.is_nan()).map_or(0, |last| last + 1);
        let (expected, set_by) = match self.header.len() {
            0 => (commonest((0..self.rows()).map(reach)), "most rows have"),
            headings => (headings, "the header has"),
        };
        let commas = self.spelling.separator == Separator::Mark(b',');
        let slipped = |&row: &usize| {
            let all_whole = || self.row(row).iter().all(|number| number.fract() == 0.0);
            let is_headless_and_short = self.header.is_empty() && (3..expected).contains(&reach(row));
            (reach(row) > expected || is_headless_and_short)
                && (commas && all_whole() || self.header.is_empty())
        };
        (0..self.rows()).find(slipped).map_or(Ok(()), |row| {
            let remedy = match commas {
                true => "if commas are decimal marks too, save the table with semicolons or decimal points",
                false => "give every row the same columns, or add a header that names them",
            };
            let (line, cells) = (self.line(row), reach(row));
            Err(error!(Format, "line {line}: the row has {cells} cells, but {set_by} {expected}: {remedy}"))
        })
    }

    fn no_number(&self, row: usize, column: usize) -> Error {
        let cell = self.cell(row, column);
        let fault = if cell.is_empty() {
            "a number is missing: fill the cell or delete the row".into()
        } else if self.is_ambiguous(row, column) {
            format!(
                "{} may have decimals or thousands: save the table with decimal points and no grouping",
                text::quoted(cell)
            )
        } else {
            format!("{} is not a finite number: correct it or delete the row", text::quoted(cell))
        };
        error!(Format, "line {}, column {}: {fault}", self.line(row), column + 1)
    }
}
