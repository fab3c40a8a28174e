//! Telling a table's rows from the titles, comments and header above them.

use std::collections::BTreeMap;

use super::Heading;
use super::spelling::Separator;
use crate::Result;
use crate::error::error;

/// The layout is worked out from at most this many lines, and this many bytes.
const SAMPLE_LINES: usize = 400;
const SAMPLE_BYTES: usize = 1 << 18;
const COMMENT_MARKS: [&str; 4] = ["#", "//", "%", "```"];
/// A row that starts with one of these sums up the others.
const SUMMARIES: [&str; 10] =
    ["total", "totals", "subtotal", "grand total", "sum", "summe", "mean", "average", "min", "max"];

/// Where a table's rows start, and what stands above them.
pub(super) struct Layout<'a> {
    pub separator: Separator,
    pub header: Vec<Heading>,
    /// Skipped wherever it comes again, as it does in joined files.
    pub header_line: Option<&'a str>,
    pub first_line: usize,
    /// The millimetres in the unit that a line above the rows gives for all of them.
    pub unit: Option<f64>,
    /// Whether the rows are points as a Grasshopper panel shows them, so that `{0;1}` starts a branch.
    pub is_panel: bool,
}

impl<'a> Layout<'a> {
    pub fn of(source: &'a str) -> Result<Self> {
        let mut sample = sample(source);
        let is_panel = sample
            .iter()
            .any(|(_, line)| line.contains(',') && !line.contains(';') && line.trim_end().ends_with('}'));
        sample.retain(|(_, line)| !(is_panel && is_branch(line)));
        let uncommented = || sample.iter().copied().filter(|(_, line)| comment(line).is_none());
        let separator =
            Separator::of(&uncommented().map(|(_, line)| without_remark(line)).collect::<Vec<_>>());
        let numbers =
            |line| separator.cells(without_remark(line)).filter(|cell| separator.is_number(cell)).count();
        let filled = |line| separator.cells(line).filter(|cell| !cell.is_empty()).count();
        let usual = commonest(uncommented().map(|(_, line)| numbers(line)).filter(|&count| count > 0));
        // A line such as `Station,100,200,300` is full, but does not start as the rows do.
        let full = || uncommented().filter(|&(_, line)| numbers(line) >= usual.max(1));
        let lead = |line| {
            separator.cells(without_remark(line)).take(1).filter(|cell| separator.is_number(cell)).count()
        };
        let usual_lead = commonest(full().map(|(_, line)| lead(line)));
        let (first_full, _) = full()
            .find(|&(_, line)| lead(line) >= usual_lead)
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
        let unit = source.lines().take(first_line - 1).take(SAMPLE_LINES).find_map(Heading::unit_of_all);
        let header_line = header.map(|header| header.1);
        Ok(Self { separator, header: headings, header_line, first_line, unit, is_panel })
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
pub(super) fn comment(line: &str) -> Option<&str> {
    const FAULTS: [&str; 6] = ["N/A", "DIV/0!", "VALUE!", "REF!", "NUM!", "NAME?"];
    let rest = COMMENT_MARKS.iter().find_map(|mark| line.trim_start().strip_prefix(mark))?;
    (!FAULTS.iter().any(|fault| rest.starts_with(fault))).then_some(rest)
}

/// Whether a row's first filled cell names it as a total or the like.
pub(super) fn is_summary(cell: &str) -> bool {
    SUMMARIES.iter().any(|word| cell.trim_end_matches(':').eq_ignore_ascii_case(word))
}

/// Whether the line is the path of a branch of Grasshopper's, such as `{0;1}`.
pub(super) fn is_branch(line: &str) -> bool {
    let path = line.trim().strip_prefix('{').and_then(|rest| rest.split_once('}'));
    path.is_some_and(|(path, _)| path.split(';').all(|step| step.trim().parse::<u32>().is_ok()))
}

/// The item's number and the rest, in a line of a Grasshopper panel such as `12. {0, 5, 1}`.
pub(super) fn item(line: &str) -> Option<(usize, &str)> {
    let line = line.trim_end().ends_with('}').then_some(line)?;
    let (number, rest) = line.split_at(line.find('{')?);
    Some((number.trim().trim_end_matches(['.', ':']).parse().ok()?, rest))
}

/// The line without a remark at its end, or the number and braces with which Grasshopper writes a point.
pub(super) fn without_remark(line: &str) -> &str {
    let line = line.split_once(" # ").map_or(line, |(before, _)| before);
    let line = item(line).map_or(line, |(_, point)| point);
    let within = |open, close| line.trim().strip_prefix(open)?.strip_suffix(close);
    within('{', '}').or_else(|| within('(', ')')).unwrap_or(line)
}

/// The count that comes most often, and of equals the greatest; 0 if there are none.
pub(super) fn commonest(counts: impl Iterator<Item = usize>) -> usize {
    let mut times = BTreeMap::<usize, usize>::new();
    counts.for_each(|count| *times.entry(count).or_default() += 1);
    times.into_iter().max_by_key(|&(_, times)| times).map_or(0, |(count, _)| count)
}
