//! Splits a line of G-code into its words, by the spelling rules of each controller.

use crate::decimal::POWERS_OF_TEN;
use crate::machine::Dialect;

/// A count of this many digits is exact in a double.
const MOST_DIGITS: usize = 15;
pub(super) const LARGEST_NUMBER: f64 = 1e12;

/// Why a line has no words.
pub(super) enum Fault {
    /// The controller refuses it, for this reason.
    Bad(String),
    /// It has this construct, which the controller may well know.
    Unread(String),
}

impl<T: Into<String>> From<T> for Fault {
    fn from(reason: T) -> Self {
        Self::Bad(reason.into())
    }
}

/// The words of one line. G and M numbers are kept in tenths, so G92.9 is 929.
#[derive(Default)]
pub(super) struct Block {
    values: [f64; 26],
    /// One bit for each letter that is there, and for each that has a number.
    present: u32,
    numbered: u32,
    /// Sinumerik's letters with `DC(…)`, which go the short way, and with `IC(…)`, which are steps.
    shortest: u32,
    incremental: u32,
    pub g: Vec<u32>,
    pub m: Vec<u32>,
}

#[inline]
fn bit(letter: u8) -> u32 {
    1 << (letter - b'A')
}

impl Block {
    #[inline]
    pub fn get(&self, letter: u8) -> Option<f64> {
        (self.numbered & bit(letter) != 0).then(|| self.values[usize::from(letter - b'A')])
    }

    #[inline]
    pub fn has(&self, letter: u8) -> bool {
        self.present & bit(letter) != 0
    }

    /// The first of these letters that is there, given as a mask from [`Block::mask`].
    #[inline]
    pub fn first_of(&self, mask: u32) -> Option<char> {
        let found = self.present & mask;
        (found != 0).then(|| char::from(b'A' + found.trailing_zeros() as u8))
    }

    pub fn mask(letters: impl IntoIterator<Item = u8>) -> u32 {
        letters.into_iter().fold(0, |mask, letter| mask | bit(letter))
    }

    pub fn goes_the_short_way(&self, letter: u8) -> bool {
        self.shortest & bit(letter) != 0
    }

    #[inline]
    pub fn is_step(&self, letter: u8) -> bool {
        self.incremental & bit(letter) != 0
    }

    #[inline]
    fn clear(&mut self) {
        (self.present, self.numbered, self.shortest, self.incremental) = (0, 0, 0, 0);
        self.g.clear();
        self.m.clear();
    }

    /// Becomes a line of one G number and these words.
    #[inline]
    pub fn set_move(&mut self, g: u32, words: impl Iterator<Item = (u8, f64)>) {
        self.clear();
        self.g.push(g);
        for (letter, value) in words {
            self.values[usize::from(letter - b'A')] = value;
            self.present |= bit(letter);
        }
        self.numbered = self.present;
    }

    /// Reads a line that has lost its `;` comment, or says what is wrong with it.
    #[inline]
    pub fn read(&mut self, mut text: &[u8], dialect: Dialect) -> Result<(), Fault> {
        self.clear();
        let printer = dialect.is_for_printers();
        while let [first, rest @ ..] = text {
            text = match first {
                b' ' | b'\t' => rest,
                b'A'..=b'Z' => self.word(*first, rest, dialect)?,
                b'a'..=b'z' if dialect != Dialect::Marlin => {
                    self.word(first.to_ascii_uppercase(), rest, dialect)?
                }
                b'(' if matches!(dialect, Dialect::LinuxCnc | Dialect::Grbl) => past_comment(rest)?,
                b'*' if printer => break,
                _ => return Err(complaint(*first, dialect)),
            };
        }
        Ok(())
    }

    #[inline]
    fn word<'a>(&mut self, mut letter: u8, mut text: &'a [u8], dialect: Dialect) -> Result<&'a [u8], Fault> {
        let (mut bracket, whole) = (false, text);
        if dialect == Dialect::Sinumerik {
            (letter, text, bracket) = self.long_form(letter, text);
        }
        let (value, mut rest) = number(text.trim_ascii_start());
        if value.is_none()
            && let Some(construct) = construct_after(letter, whole, dialect)
        {
            return Err(Fault::Unread(construct));
        }
        if bracket {
            rest = rest
                .strip_prefix(b")")
                .ok_or_else(|| complaint(rest.first().copied().unwrap_or(b'('), dialect))?;
        }
        let printer = dialect.is_for_printers();
        match (letter, value) {
            (_, Some(value)) if value.abs() > LARGEST_NUMBER => return Err("a number is too large".into()),
            (b'G', Some(code)) if !printer || self.g.len() + self.m.len() == 0 => {
                self.g.push((code * 10.0 + 0.5) as u32)
            }
            (b'M', Some(code)) if !printer || self.g.len() + self.m.len() == 0 => {
                self.m.push((code * 10.0 + 0.5) as u32)
            }
            (_, None) if !printer => return Err(format!("{} has no number", char::from(letter)).into()),
            _ if self.has(letter) => return Err(format!("{} is there twice", char::from(letter)).into()),
            _ => {
                self.present |= bit(letter);
                self.numbered |= if value.is_some() { bit(letter) } else { 0 };
                self.values[usize::from(letter - b'A')] = value.unwrap_or(0.0);
            }
        }
        Ok(rest)
    }

    /// Sinumerik's `X=1`, `C=DC(1)`, `X=IC(1)` and `CR=1`: the letter, the number, and whether a bracket is open.
    fn long_form<'a>(&mut self, letter: u8, text: &'a [u8]) -> (u8, &'a [u8], bool) {
        match text {
            [b'R', b'=', rest @ ..] if letter == b'C' => (b'R', rest, false),
            [b'=', kind @ (b'A' | b'D' | b'I'), b'C', b'(', rest @ ..] => {
                self.shortest |= if *kind == b'D' { bit(letter) } else { 0 };
                self.incremental |= if *kind == b'I' { bit(letter) } else { 0 };
                (letter, rest, true)
            }
            [b'=', rest @ ..] => (letter, rest, false),
            _ => (letter, text, false),
        }
    }
}

/// The number that text starts with, and the rest. No controller reads an exponent: its E is a new word.
#[inline]
pub(super) fn number(text: &[u8]) -> (Option<f64>, &[u8]) {
    let (sign, unsigned) = match text {
        [b'-', rest @ ..] => (-1.0, rest),
        [b'+', rest @ ..] => (1.0, rest),
        _ => (1.0, text),
    };
    let (mut count, mut rest) = (0, unsigned);
    let whole = take_digits(&mut rest, &mut count);
    let mut decimals = 0;
    if let [b'.', fraction @ ..] = rest {
        rest = fraction;
        decimals = take_digits(&mut rest, &mut count);
    }
    match whole + decimals {
        0 => (None, text),
        1..=MOST_DIGITS => (Some(sign * count as f64 / POWERS_OF_TEN[decimals]), rest),
        _ => (long_number(&text[..text.len() - rest.len()]), rest),
    }
}

/// Moves the digits that text starts with to the end of a count, and says how many there were.
#[inline]
fn take_digits(text: &mut &[u8], count: &mut i64) -> usize {
    let before = text.len();
    while let [digit @ b'0'..=b'9', rest @ ..] = text {
        (*count, *text) = (count.wrapping_mul(10).wrapping_add(i64::from(digit - b'0')), rest);
    }
    before - text.len()
}

#[cold]
fn long_number(text: &[u8]) -> Option<f64> {
    str::from_utf8(text).ok()?.parse().ok()
}

fn past_comment(text: &[u8]) -> Result<&[u8], Fault> {
    match text.iter().position(|byte| matches!(byte, b'(' | b')')) {
        Some(end) if text[end] == b')' => Ok(&text[end + 1..]),
        Some(_) => Err("a comment has another inside it".into()),
        None => Err("a comment is not closed".into()),
    }
}

/// What stands after a letter in place of its number, if the controller can work that out.
#[cold]
fn construct_after(letter: u8, text: &[u8], dialect: Dialect) -> Option<String> {
    let name = text.iter().take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_').count();
    let unsigned =
        text.iter().position(|byte| !b" +-".contains(byte)).map_or(&[][..], |start| &text[start..]);
    match (dialect, unsigned) {
        (Dialect::LinuxCnc, [b'#', ..]) => Some("a parameter".into()),
        (Dialect::LinuxCnc, _) if unsigned.iter().find(|byte| !byte.is_ascii_alphabetic()) == Some(&b'[') => {
            Some("an expression".into())
        }
        (Dialect::Sinumerik, [b'=', _, ..]) | (Dialect::RepRapFirmware, [b'{', ..]) => {
            Some("an expression".into())
        }
        (Dialect::Sinumerik, _) if name > 0 => {
            Some(format!("{}{}", char::from(letter), text[..name].escape_ascii()))
        }
        _ => None,
    }
}

#[cold]
fn complaint(byte: u8, dialect: Dialect) -> Fault {
    let unread = |construct: &str| Fault::Unread(construct.into());
    match (byte, dialect) {
        (b'#', Dialect::LinuxCnc) => unread("a parameter"),
        (b'@' | b'^', Dialect::LinuxCnc) => unread("a polar coordinate"),
        (b'$', Dialect::LinuxCnc) => unread("the choice of a spindle"),
        (b'0'..=b'9' | b'.', Dialect::LinuxCnc | Dialect::Grbl) => unread("a number with a space in it"),
        (b'/', Dialect::LinuxCnc | Dialect::Grbl | Dialect::Sinumerik) => {
            unread("a line that may be skipped")
        }
        (b'=' | b'+' | b'-' | b'*' | b'$' | b':', Dialect::Sinumerik) => unread("an expression"),
        (b'\'', Dialect::RepRapFirmware) => unread("an axis with a small letter"),
        (b',', _) => "a number has a decimal comma: use a point".into(),
        (b'(', _) => format!("{} has no comments in brackets: use a semicolon", dialect.name()).into(),
        (b'a'..=b'z', Dialect::Marlin) => "Marlin reads only capital letters".into(),
        _ => format!("\"{}\" has no meaning here", byte.escape_ascii()).into(),
    }
}
