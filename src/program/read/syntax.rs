//! The little of the robots' languages that their moves are made of: arguments, literals and the
//! names of literals.

use rustc_hash::FxHashMap;

use super::recorder::Recorder;
use crate::Result;

/// More numbers than any one of their records holds.
const MOST_NUMBERS: usize = 64;

/// The numbers that each name stands for, with its nesting dropped.
#[derive(Default)]
pub(super) struct Variables(FxHashMap<String, Vec<f64>>);

impl Variables {
    /// Gives a name the value of a literal, or forgets it if the value has to be worked out.
    pub fn assign(&mut self, name: &str, value: &str) {
        match self.numbers(value) {
            Some(numbers) => self.0.insert(name.trim().to_owned(), numbers),
            None => self.0.remove(name.trim()),
        };
    }

    /// The numbers in a literal, in order. True is 1 and false is 0; text in quotes is left out.
    pub fn numbers(&self, text: &str) -> Option<Vec<f64>> {
        let mut numbers = Vec::with_capacity(20);
        let pieces = text.split_inclusive(['[', ']', ',']).filter(|piece| piece.trim() != "p[");
        for piece in pieces.map(|piece| piece.trim_end_matches(['[', ']', ',']).trim()) {
            match piece {
                "true" | "false" => numbers.push(f64::from(piece == "true")),
                _ if piece.is_empty() || piece.starts_with('"') => {}
                _ if piece.starts_with(|c: char| c.is_alphabetic()) => numbers.extend(self.0.get(piece)?),
                _ => numbers.push(number(piece)?),
            }
            if numbers.len() > MOST_NUMBERS {
                return None;
            }
        }
        Some(numbers)
    }

    /// The numbers of a literal that has exactly this many.
    pub fn exactly<const COUNT: usize>(&self, text: &str) -> Option<[f64; COUNT]> {
        self.numbers(text)?.try_into().ok()
    }

    pub fn one(&self, text: &str) -> Option<f64> {
        self.exactly(text).map(|[number]| number)
    }
}

pub(super) fn number(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number: &f64| number.abs() <= 1e12)
}

/// The pieces between the commas that lie outside all brackets.
pub(super) fn arguments(text: &str) -> Vec<&str> {
    let mut depth = 0_i64;
    let pieces = text.split(|c| {
        depth += i64::from(matches!(c, '[' | '(' | '{')) - i64::from(matches!(c, ']' | ')' | '}'));
        c == ',' && depth == 0
    });
    pieces.map(str::trim).collect()
}

/// The word that a statement starts with, and the rest.
pub(super) fn keyword(statement: &str) -> (&str, &str) {
    let (word, rest) = statement
        .split_at(statement.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(statement.len()));
    (word, rest.trim())
}

/// The next line that has code, in lower case and without its comment. Comments are passed on to
/// the recorder if `heed` is set.
pub(super) fn next_code(recorder: &mut Recorder, comment_sign: u8, heed: bool) -> Result<Option<String>> {
    while let Some(line) = recorder.source.next()? {
        let mut quoted = false;
        let starts_comment = |&byte: &u8| {
            quoted ^= byte == b'"';
            byte == comment_sign && !quoted
        };
        let (code, comment) = line.split_at(line.iter().position(starts_comment).unwrap_or(line.len()));
        if let (true, [_, comment @ ..]) = (heed, comment) {
            recorder.comment(comment);
        }
        if !code.trim_ascii().is_empty() {
            let code = String::from_utf8_lossy(code.trim_ascii());
            return Ok(Some(code.to_ascii_lowercase()));
        }
    }
    Ok(None)
}

/// Skips to the end of a block that has just been opened. `depth_change` is 1 for a line that opens
/// another, and -1 for one that closes. Returns whether a line in it starts with `mover`.
pub(super) fn skip_block(
    recorder: &mut Recorder,
    comment_sign: u8,
    mover: &str,
    depth_change: fn(&str) -> i64,
) -> Result<bool> {
    let (mut depth, mut moves) = (1, false);
    while depth > 0
        && let Some(code) = next_code(recorder, comment_sign, false)?
    {
        (depth, moves) = (depth + depth_change(&code), moves || code.starts_with(mover));
    }
    Ok(moves)
}
