//! Tables of numbers as spreadsheets, scanners and people write them.
//!
//! The separator, the decimal mark and the header are worked out from the text. A cell that holds
//! no number is an error only when it is asked for, so extra columns may hold anything.

mod heading;
mod spelling;

use std::borrow::Cow;
use std::collections::BTreeMap;

pub(crate) use heading::Heading;
use spelling::{Separator, Spelling};

use super::text;
use crate::error::{ensure, error};
use crate::limits::{self, Limit};
use crate::{Context, Error, Result};

const CELLS: Limit = Limit::new(200_000_000, "cells in a table");
const COLUMNS: Limit = Limit::new(20_000, "columns in a table");
/// The layout is worked out from at most this many lines, and this many bytes.
const SAMPLE_LINES: usize = 400;
const SAMPLE_BYTES: usize = 1 << 20;
const COMMENT_MARKS: [&str; 3] = ["#", "//", "%"];

/// Rows of numbers, each with its line in the file.
#[derive(Debug)]
pub(crate) struct Table<'a> {
    source: Cow<'a, str>,
    spelling: Spelling,
    header: Vec<Heading>,
    /// Row after row; NaN where a cell holds no number.
    numbers: Vec<f64>,
    /// The line of each row, and where its numbers start.
    rows: Vec<(usize, usize)>,
    columns: usize,
}

impl<'a> Table<'a> {
    /// Reads a table that has at least one row.
    pub(crate) fn parse(bytes: &'a [u8], context: &Context) -> Result<Self> {
        let source = text::decode(bytes);
        let layout = Layout::of(&source)?;
        let separator = layout.separator;
        let body = source.lines().skip(layout.first_line - 1).filter(|line| comment(line).is_none());
        let spelling = Spelling::of(separator, body);
        let (mut numbers, mut rows, mut columns) = (Vec::new(), Vec::new(), 0);
        text::each_line(&source, context, |number, line| {
            if number < layout.first_line || comment(line).is_some() || Some(line) == layout.header_line {
                return Ok(());
            }
            let (start, mut filled) = (numbers.len(), 0);
            for cell in separator.cells(without_remark(line)).take(COLUMNS.most() + 1) {
                numbers.push(spelling.number(cell).unwrap_or(f64::NAN));
                filled = if cell.is_empty() { filled } else { numbers.len() - start };
            }
            numbers.truncate(start + filled);
            columns = columns.max(COLUMNS.check(filled as f64, "thin it out")?);
            CELLS.check(numbers.len() as f64, "thin it out")?;
            limits::POINTS.check(rows.len() as f64, "thin them out")?;
            rows.extend((filled > 0).then_some((number, start)));
            Ok(())
        })?;
        ensure!(!rows.is_empty(), Format, "there are no rows of numbers in the file");
        let header = layout.header;
        Ok(Self { source, spelling, header, numbers, rows, columns })
    }

    /// How many rows of data there are.
    pub(crate) fn rows(&self) -> usize {
        self.rows.len()
    }

    /// How many cells the longest row has.
    pub(crate) fn columns(&self) -> usize {
        self.columns
    }

    /// The headings of the columns; none if the table has no header.
    pub(crate) fn header(&self) -> &[Heading] {
        &self.header
    }

    /// The column with the first of these names, in lower case, that the header has.
    pub(crate) fn column(&self, names: &[&str]) -> Option<usize> {
        names.iter().find_map(|name| self.header.iter().position(|heading| heading.name == *name))
    }

    /// The line of the file that a row is on, counted from 1.
    pub(crate) fn line(&self, row: usize) -> usize {
        self.rows[row].0
    }

    /// The cells of a row up to its last filled one; NaN where there is no number.
    pub(crate) fn row(&self, row: usize) -> &[f64] {
        let end = self.rows.get(row + 1).map_or(self.numbers.len(), |next| next.1);
        &self.numbers[self.rows[row].1..end]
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

/// Where a table's rows start, and what stands above them.
struct Layout<'a> {
    separator: Separator,
    header: Vec<Heading>,
    /// Skipped wherever it comes again, as it does in joined files.
    header_line: Option<&'a str>,
    first_line: usize,
}

impl<'a> Layout<'a> {
    fn of(source: &'a str) -> Result<Self> {
        let sample = sample(source);
        let uncommented = || sample.iter().copied().filter(|(_, line)| comment(line).is_none());
        let separator =
            Separator::of(&uncommented().map(|(_, line)| without_remark(line)).collect::<Vec<_>>());
        let numbers =
            |line| separator.cells(without_remark(line)).filter(|cell| separator.is_number(cell)).count();
        let filled = |line| separator.cells(line).filter(|cell| !cell.is_empty()).count();
        let usual = commonest(uncommented().map(|(_, line)| numbers(line)).filter(|&count| count > 0));
        let (first_full, _) = uncommented()
            .find(|&(_, line)| numbers(line) >= usual.max(1))
            .ok_or_else(|| error!(Format, "there are no rows of numbers in the file"))?;

        let above = || sample.iter().copied().take_while(|&(number, _)| number < first_full);
        let names = |line: &'a str| Heading::row(comment(line).unwrap_or(line), separator);
        let is_header = |&(_, line): &(usize, &'a str)| {
            let named = names(line).iter().filter(|heading| !heading.name.is_empty()).count();
            let fits = named >= usual.min(3) && numbers(line) == 0 && !Heading::are_units(&names(line));
            fits && (comment(line).is_none() || names(line).len() == usual)
        };
        let header =
            above().filter(is_header).max_by_key(|&(number, line)| (comment(line).is_none(), number));
        let below_header = || above().filter(|&(number, _)| number > header.map_or(0, |header| header.0));
        let mut headings = header.map_or_else(Vec::new, |(_, line)| names(line));
        if let Some(units) = below_header().map(|(_, line)| names(line)).find(|row| Heading::are_units(row)) {
            headings.iter_mut().zip(units).for_each(|(heading, unit)| heading.unit = unit.name + &unit.unit);
        }

        // A damaged first row is a row, not a title, so that it is reported.
        let is_row = |line| match header {
            Some(_) => numbers(line) > 0 && filled(line) > 1,
            None => numbers(line) > 1 && 2 * numbers(line) > filled(line),
        };
        let damaged = below_header().find(|&(_, line)| comment(line).is_none() && is_row(line));
        let first_line = damaged.map_or(first_full, |(number, _)| number);
        Ok(Self { separator, header: headings, header_line: header.map(|header| header.1), first_line })
    }
}

/// The first lines that are not blank, with their numbers. Of a run of comments, only the last.
fn sample(source: &str) -> Vec<(usize, &str)> {
    let (mut sample, mut bytes) = (Vec::<(usize, &str)>::new(), 0);
    for (number, line) in (1..).zip(source.lines()).filter(|(_, line)| !line.trim().is_empty()) {
        if comment(line).is_none() {
            bytes += line.len();
        } else if sample.last().is_some_and(|(_, last)| comment(last).is_some()) {
            sample.pop();
        }
        sample.push((number, &line[..line.floor_char_boundary(SAMPLE_BYTES)]));
        if sample.len() == SAMPLE_LINES || bytes > SAMPLE_BYTES {
            break;
        }
    }
    sample
}

/// What follows the mark, if the line is a comment. A spreadsheet's `#N/A` is a cell.
fn comment(line: &str) -> Option<&str> {
    const FAULTS: [&str; 6] = ["N/A", "DIV/0!", "VALUE!", "REF!", "NUM!", "NAME?"];
    let rest = COMMENT_MARKS.iter().find_map(|mark| line.trim_start().strip_prefix(mark))?;
    (!FAULTS.iter().any(|fault| rest.starts_with(fault))).then_some(rest)
}

/// The line without a remark at its end, or the braces in which Grasshopper writes a point.
fn without_remark(line: &str) -> &str {
    let line = line.split_once(" # ").map_or(line, |(before, _)| before);
    let within = |open, close| line.trim().strip_prefix(open)?.strip_suffix(close);
    within('{', '}').or_else(|| within('(', ')')).unwrap_or(line)
}

/// The count that comes most often, and of equals the greatest; 0 if there are none.
fn commonest(counts: impl Iterator<Item = usize>) -> usize {
    let mut times = BTreeMap::<usize, usize>::new();
    counts.for_each(|count| *times.entry(count).or_default() += 1);
    times.into_iter().max_by_key(|&(_, times)| times).map_or(0, |(count, _)| count)
}
