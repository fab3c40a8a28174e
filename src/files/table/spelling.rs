//! How a table is spelt: what parts its cells, and what its points and commas mean.

use super::layout::without_remark;
use crate::files::text;

/// Marks that only ever group thousands.
const SPACERS: [char; 6] = [' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’'];

/// What parts the cells of a row.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Separator {
    Mark(u8),
    /// Any run of spaces and tabs.
    Blank,
    /// A comma with a space after it, as Grasshopper writes a point where a bare comma is the decimal mark.
    SpacedComma,
}

impl Separator {
    /// The separator under which these lines hold the most numbers.
    pub fn of(lines: &[&str]) -> Self {
        if Self::has_decimal_commas_between_commas(lines) {
            return Self::SpacedComma;
        }
        // Numbers, and the other cells on lines that have numbers.
        let tally = |separator: Self| {
            lines.iter().fold((0, 0), |(numbers, words), line| {
                let cells = || separator.cells(line).filter(|cell| !cell.is_empty());
                let found = cells().filter(|cell| separator.is_number(cell)).count();
                (numbers + found, if found > 0 { words + cells().count() - found } else { words })
            })
        };
        // The last of equals wins, and a comma is the mark most likely to be something else.
        let tallies = b",|\t;".map(|mark| (Self::Mark(mark), tally(Self::Mark(mark))));
        let (mark, (numbers, words)) =
            tallies.into_iter().max_by_key(|(_, tally)| tally.0).unwrap_or(tallies[0]);
        let (blank_numbers, blank_words) = tally(Self::Blank);
        let is_clearer = blank_numbers >= numbers && blank_words < words;
        if is_clearer || blank_numbers > 2 * numbers { Self::Blank } else { mark }
    }

    /// Whether most lines are as `0,5, 140, 37,312`: three numbers or more, of which some have a comma.
    fn has_decimal_commas_between_commas(lines: &[&str]) -> bool {
        let spaced = Self::SpacedComma;
        let numbers = |line| spaced.cells(line).filter(|cell| spaced.is_number(cell));
        let rows = || lines.iter().filter(|line| numbers(line).count() >= 3);
        let counts = rows().map(|line| numbers(line).count());
        2 * rows().count() >= lines.iter().filter(|line| line.contains(',')).count()
            && counts.clone().min() == counts.max()
            && rows().any(|line| !line.contains('"') && numbers(line).any(|cell| cell.contains(',')))
            && rows().all(|line| numbers(line).all(|cell| !cell.contains('.') || cell.contains(',')))
    }

    /// The cells of a line, trimmed and out of their quotes.
    pub fn cells(self, line: &str) -> impl Iterator<Item = &str> {
        self.raw_cells(line).map(|cell| cell.trim().trim_matches('"').trim())
    }

    /// Whether the line ends within a quoted cell, which then goes on in the next line.
    pub fn leaves_quote_open(self, line: &str) -> bool {
        line.contains('"') && self.raw_cells(line).last().is_some_and(|cell| quoted_length(cell).is_none())
    }

    fn raw_cells(self, line: &str) -> impl Iterator<Item = &str> {
        let parting = move |bytes: &[u8]| match self {
            Self::Mark(mark) => bytes.iter().position(|&byte| byte == mark),
            Self::Blank => bytes.iter().position(u8::is_ascii_whitespace),
            Self::SpacedComma => bytes.windows(2).position(|pair| pair == b", "),
        };
        let mut rest = Some(line);
        std::iter::from_fn(move || {
            let line = if self == Self::Blank { rest?.trim_ascii_start() } else { rest? };
            let quoted = quoted_length(line).unwrap_or(line.len());
            let end = parting(&line.as_bytes()[quoted..]).map(|end| quoted + end);
            rest = end.map(|end| &line[end + 1..]);
            (!line.is_empty()).then(|| &line[..end.unwrap_or(line.len())])
        })
    }

    /// Whether the cell is a number in some spelling.
    pub fn is_number(self, cell: &str) -> bool {
        self.spell(cell).is_some()
    }

    /// How the cell spells a number, if it is one.
    fn spell(self, cell: &str) -> Option<Spelt> {
        if let Some(value) = text::plain_number(cell) {
            let mark = cell.bytes().find(|byte| b".,".contains(byte));
            let grouped = mark.and_then(|mark| ungrouped(cell, &[mark.into()], None));
            return Some(match (mark, grouped) {
                (Some(mark), Some(grouped)) => Spelt::Either { mark, decimal: value, grouped },
                _ => Spelt::Clear { value, mark, is_grouped: false },
            });
        }
        // Between tabs, a space may as well part two numbers.
        let spacers = &SPACERS[usize::from(self == Self::Mark(b'\t'))..];
        let styles = [(&[','][..], b'.'), (&['.'][..], b','), (spacers, b'.'), (spacers, b',')];
        styles.into_iter().find_map(|(groupers, mark)| {
            let (value, is_grouped) = (ungrouped(cell, groupers, Some(mark))?, groupers.len() == 1);
            let mark = (is_grouped || cell.contains(char::from(mark))).then_some(mark);
            Some(Spelt::Clear { value, mark, is_grouped })
        })
    }
}

/// The length of the quotation that the text starts with: 0 if there is none, `None` if it never ends.
fn quoted_length(text: &str) -> Option<usize> {
    let mut rest = text.trim_start_matches(' ');
    if !rest.starts_with('"') {
        return Some(0);
    }
    // A quote within a quotation is written twice, which reads as two quotations in a row.
    while let Some(inside) = rest.strip_prefix('"') {
        rest = inside.split_once('"')?.1;
    }
    Some(text.len() - rest.len())
}

/// The value of a number whose thousands are grouped by one of these marks.
fn ungrouped(cell: &str, groupers: &[char], decimal: Option<u8>) -> Option<f64> {
    let whole = decimal.and_then(|mark| cell.split_once(char::from(mark))).map_or(cell, |(whole, _)| whole);
    let mut groups = whole.trim_start_matches(['-', '+', '\u{2212}']).split(groupers);
    let digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let leads = groups
        .next()
        .is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0') && digits(first));
    let is_grouped = leads && groups.all(|group| group.len() == 3 && digits(group));
    is_grouped.then(|| text::plain_number(&(whole.replace(groupers, "") + &cell[whole.len()..])))?
}

enum Spelt {
    /// It has one reading, which may show the decimal mark, and that the other mark groups thousands.
    Clear { value: f64, mark: Option<u8>, is_grouped: bool },
    /// Such as `1,234`.
    Either { mark: u8, decimal: f64, grouped: f64 },
}

/// What the clear numbers of a table show about those, such as `1,234`, that have two readings.
#[derive(Debug, Clone, Copy)]
pub(super) struct Spelling {
    pub separator: Separator,
    decimal_point: bool,
    decimal_comma: bool,
    groups_thousands: bool,
}

impl Spelling {
    pub fn of<'a>(separator: Separator, lines: impl Iterator<Item = &'a str> + Clone) -> Self {
        let mut spelling =
            Self { separator, decimal_point: false, decimal_comma: false, groups_thousands: false };
        let telling = if separator == Separator::Mark(b',') { '"' } else { ',' };
        if !lines.clone().any(|line| line.contains(telling)) {
            return Self { decimal_point: true, ..spelling };
        }
        let cells = lines.flat_map(|line| separator.cells(without_remark(line)));
        for spelt in cells.filter_map(|cell| separator.spell(cell)) {
            if let Spelt::Clear { mark, is_grouped, .. } = spelt {
                spelling.decimal_point |= mark == Some(b'.');
                spelling.decimal_comma |= mark == Some(b',');
                spelling.groups_thousands |= is_grouped;
            }
        }
        // Spreadsheets part cells with semicolons where the comma is the decimal mark.
        spelling.decimal_comma |= separator == Separator::Mark(b';') && !spelling.decimal_point;
        spelling
    }

    /// The cell's number, unless it holds none or could be either of two.
    #[inline]
    pub fn number(self, cell: &str) -> Option<f64> {
        if !self.decimal_comma
            && let Ok(number) = cell.parse::<f64>()
        {
            return number.is_finite().then_some(number);
        }
        match self.separator.spell(cell)? {
            Spelt::Clear { value, .. } => Some(value),
            Spelt::Either { mark, decimal, grouped } => {
                let (this, other) = match mark {
                    b',' => (self.decimal_comma, self.decimal_point),
                    _ => (self.decimal_point, self.decimal_comma),
                };
                match (this, other, self.groups_thousands) {
                    (true, false, _) | (true, true, false) => Some(decimal),
                    (false, true, true) => Some(grouped),
                    _ => None,
                }
            }
        }
    }
}
