//! Text as people save it: in any common encoding, with any line ending and decimal mark.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::error;
use crate::{Context, Result};

/// How much of a file shows whether it is UTF-16 without a mark.
const SNIFFED_BYTES: usize = 512;
/// How far the full-width forms of East Asian keyboards lie from ASCII.
const FULL_WIDTH_SHIFT: u32 = 0xfee0;
const LONGEST_QUOTE: usize = 40;
const LINES_PER_STEP: usize = 1 << 16;

/// The text of a file, with no byte-order mark and with lines that `str::lines` splits.
///
/// It reads UTF-8, UTF-16 and UTF-32, and takes anything else for Windows-1252. Digits and
/// keywords are the same in every legacy code page, so only names can come out wrong.
pub(crate) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let text = characters(bytes);
    let stray_return = text.match_indices('\r').any(|(at, _)| text.as_bytes().get(at + 1) != Some(&b'\n'));
    // DOS ends a file with Ctrl-Z, and joining files leaves their marks in the middle.
    if !stray_return && !text.ends_with(['\u{1a}', '\0']) && !text.contains('\u{feff}') {
        return text;
    }
    let text = text.trim_end_matches(['\u{1a}', '\0']).replace('\u{feff}', "");
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into()
}

fn characters(bytes: &[u8]) -> Cow<'_, str> {
    let utf32 = |rest: &[u8], code: fn([u8; 4]) -> u32| {
        let codes = rest.as_chunks().0.iter().map(|&unit| char::from_u32(code(unit)));
        codes.map(|code| code.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    };
    match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes),
        _ => match Encoding::for_bom(bytes).or_else(|| unmarked_utf16(bytes).map(|encoding| (encoding, 0))) {
            Some((encoding, mark)) => encoding.decode_without_bom_handling(&bytes[mark..]).0,
            None => str::from_utf8(bytes)
                .map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::Borrowed),
        },
    }
}

/// In UTF-16, most characters of such files have one byte of zero, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(SNIFFED_BYTES)].as_chunks::<2>().0;
    let mostly_zero_at = |side: usize| {
        2 * pairs.iter().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() > pairs.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(side, _)| mostly_zero_at(side)).map(|found| found.1)
}

/// Visits every line with its number, reporting progress. An error is led by that number.
pub(super) fn each_line<'a>(
    text: &'a str,
    context: &Context,
    mut visit: impl FnMut(usize, &'a str) -> Result<()>,
) -> Result<()> {
    let mut done = 0;
    for (number, line) in (1..).zip(text.lines()) {
        done += line.len();
        if number % LINES_PER_STEP == 0 {
            context.step("Reading", done as f64 / text.len() as f64)?;
        }
        visit(number, line).map_err(|error| error.within(format_args!("line {number}")))?;
    }
    Ok(())
}

/// The line up to its `#`, trimmed.
pub(super) fn uncommented(line: &str) -> &str {
    line.split_once('#').map_or(line, |(before, _)| before).trim()
}

/// A finite number with a decimal point or comma and no grouping of thousands.
#[inline]
pub(super) fn plain_number(word: &str) -> Option<f64> {
    let respelt = || {
        let letters = word.chars().map(|letter| match letter {
            ',' => '.',
            '\u{2212}' | '\u{2013}' => '-',
            '０'..='９' | '．' | '－' => char::from((u32::from(letter) - FULL_WIDTH_SHIFT) as u8),
            other => other,
        });
        (!word.ends_with(',') && !word.starts_with(',')).then(|| letters.collect::<String>().parse().ok())?
    };
    word.parse().ok().or_else(respelt).filter(|number: &f64| number.is_finite())
}

/// The next word as a number.
#[inline]
pub(super) fn number(word: Option<&str>) -> Result<f64> {
    let word = word.ok_or_else(|| error!(Format, "a number is missing: is the file cut off?"))?;
    plain_number(word).ok_or_else(|| error!(Format, "{} is not a finite number", quoted(word)))
}

/// The next three words as coordinates.
#[inline]
pub(super) fn coordinates<'a>(words: &mut impl Iterator<Item = &'a str>) -> Result<[f64; 3]> {
    Ok([number(words.next())?, number(words.next())?, number(words.next())?])
}

/// A number that must be a count or an index.
#[inline]
pub(super) fn whole(number: f64) -> Result<usize> {
    let whole = number as usize;
    (whole as f64 == number)
        .then_some(whole)
        .ok_or_else(|| error!(Format, "{number} is not a count or an index"))
}

/// A piece of a file for a message: short, in quotes, with control characters spelt out.
pub(super) fn quoted(piece: &str) -> String {
    let shown: String = piece.chars().take(LONGEST_QUOTE).collect();
    format!("{shown:?}{}", if shown.len() < piece.len() { "…" } else { "" })
}
