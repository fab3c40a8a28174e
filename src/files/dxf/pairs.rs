//! DXF, in text or binary, is a row of values, each led by a code. Code 0 starts a new record.

use std::borrow::Cow;

use crate::error::{ensure, error};
use crate::files::text;
use crate::geometry::Point;
use crate::limits::Limit;
use crate::{Error, Result};

pub(in crate::files) const BINARY_SIGNATURE: &[u8] = b"AutoCAD Binary DXF\r\n\x1a\0";
const PAIRS: Limit = Limit::new(10_000_000, "values in one DXF entity");
const COMMENT: u16 = 999;

pub(super) enum Value<'a> {
    Text(Cow<'a, str>),
    Number(f64),
}

/// An entity, a table's entry, or the start or the end of a section.
pub(super) struct Record<'a> {
    /// In upper case.
    pub kind: String,
    /// Such as `line 40`.
    pub place: Place,
    pub pairs: Vec<(u16, Value<'a>)>,
}

#[derive(Clone, Copy)]
pub(super) struct Place(&'static str, usize);

pub(super) struct Records<'a> {
    source: Source<'a>,
    /// The lines or the bytes that have been read.
    done: usize,
    ahead: Option<(String, Place)>,
}

enum Source<'a> {
    Lines(std::str::Lines<'a>),
    /// With whether codes have two bytes, as they do from release 13 on.
    Bytes(&'a [u8], bool),
}

impl std::fmt::Display for Place {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} {}", self.0, self.1)
    }
}

pub(super) fn cut_off() -> Error {
    error!(Format, "the DXF file is cut off: copy or export it again")
}

impl<'a> Records<'a> {
    pub fn of_text(text: &'a str) -> Self {
        Self { source: Source::Lines(text.trim().lines()), done: 0, ahead: None }
    }

    /// From what follows the signature.
    pub fn of_bytes(bytes: &'a [u8]) -> Self {
        Self { source: Source::Bytes(bytes, bytes.get(1) == Some(&0)), done: 0, ahead: None }
    }

    /// The kind of the record that comes next.
    pub fn peek(&self) -> &str {
        self.ahead.as_ref().map_or("", |ahead| &ahead.0)
    }

    pub fn next(&mut self) -> Result<Option<Record<'a>>> {
        let mut record = self.ahead.take().map(|(kind, place)| Record { kind, place, pairs: Vec::new() });
        while record.as_ref().is_none_or(|record| record.kind != "EOF") {
            let Some(pair) = self.pair().map_err(|error| error.within(self.place()))? else { break };
            match (pair, &mut record) {
                ((COMMENT, _), _) => {}
                ((0, Value::Text(kind)), None) => {
                    record =
                        Some(Record { kind: kind.to_uppercase(), place: self.place(), pairs: Vec::new() });
                }
                ((0, Value::Text(kind)), Some(_)) => {
                    self.ahead = Some((kind.to_uppercase(), self.place()));
                    break;
                }
                (_, None) => {
                    return Err(error!(Format, "this does not start as a DXF file does: export it again"));
                }
                (pair, Some(record)) => {
                    PAIRS.check(record.pairs.len() as f64, "simplify it")?;
                    record.pairs.push(pair);
                }
            }
        }
        Ok(record)
    }

    fn place(&self) -> Place {
        match self.source {
            Source::Lines(_) => Place("line", self.done),
            Source::Bytes(..) => Place("byte", BINARY_SIGNATURE.len() + self.done),
        }
    }

    fn pair(&mut self) -> Result<Option<(u16, Value<'a>)>> {
        match &mut self.source {
            Source::Lines(lines) => {
                // A value may be blank, but a code never is.
                let mut lines = lines.inspect(|_| self.done += 1).map(str::trim);
                let Some(code) = lines.find(|line| !line.is_empty()) else { return Ok(None) };
                let no_code =
                    |_| error!(Format, "{} is no DXF group code: export it again", text::quoted(code));
                Ok(Some((
                    code.parse().map_err(no_code)?,
                    Value::Text(lines.next().unwrap_or_default().into()),
                )))
            }
            Source::Bytes([], _) => Ok(None),
            Source::Bytes(bytes, is_wide) => {
                let before = bytes.len();
                let pair = binary_pair(bytes, *is_wide).ok_or_else(cut_off)?;
                self.done += before - bytes.len();
                Ok(Some(pair))
            }
        }
    }
}

fn binary_pair<'a>(bytes: &mut &'a [u8], is_wide: bool) -> Option<(u16, Value<'a>)> {
    fn take<const N: usize>(bytes: &mut &[u8]) -> Option<[u8; N]> {
        bytes.split_off(..N)?.try_into().ok()
    }
    let short = if is_wide { None } else { Some(take::<1>(bytes)?[0]).filter(|&code| code != u8::MAX) };
    let code = short.map_or_else(|| take(bytes).map(u16::from_le_bytes), |code| Some(code.into()))?;
    let number = match code {
        10..=59 | 110..=149 | 210..=239 | 460..=469 | 1010..=1059 => f64::from_le_bytes(take(bytes)?),
        60..=79 | 170..=179 | 270..=289 | 370..=389 | 400..=409 | 1060..=1070 => {
            i16::from_le_bytes(take(bytes)?).into()
        }
        90..=99 | 420..=429 | 440..=459 | 1071 => i32::from_le_bytes(take(bytes)?).into(),
        160..=169 => i64::from_le_bytes(take(bytes)?) as f64,
        290..=299 => take::<1>(bytes)?[0].into(),
        310..=319 | 1004 => {
            let [length] = take(bytes)?;
            bytes.split_off(..usize::from(length))?.len() as f64
        }
        _ => {
            let text = bytes.split_off(..=memchr::memchr(0, bytes)?)?;
            return Some((code, Value::Text(text::decode(&text[..text.len() - 1]))));
        }
    };
    Some((code, Value::Number(number)))
}

impl Value<'_> {
    pub fn number(&self) -> Result<f64> {
        match self {
            Self::Text(word) => text::number(Some(word)),
            Self::Number(number) => {
                ensure!(number.is_finite(), Format, "{number} is not a finite number");
                Ok(*number)
            }
        }
    }

    pub fn text(&self) -> &str {
        match self {
            Self::Text(text) => text,
            Self::Number(_) => "",
        }
    }
}

impl<'a> Record<'a> {
    pub fn all(&self, code: u16) -> impl Iterator<Item = &Value<'a>> {
        self.pairs.iter().filter(move |pair| pair.0 == code).map(|pair| &pair.1)
    }

    /// A name, with the letters that older files spell as `\U+00E9`.
    pub fn name(&self, code: u16) -> String {
        let mut pieces = self.all(code).next().map_or("", Value::text).split("\\U+");
        let mut name = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let code = piece.get(..4).and_then(|digits| u32::from_str_radix(digits, 16).ok());
            let letter = code.and_then(char::from_u32);
            name.extend(letter.into_iter().chain(piece.chars().skip(4 * usize::from(letter.is_some()))));
        }
        name
    }

    pub fn number(&self, code: u16, default: f64) -> Result<f64> {
        self.all(code).next().map_or(Ok(default), Value::number)
    }

    /// Whether the flags have any of these bits.
    pub fn has_flag(&self, bits: i64) -> Result<bool> {
        Ok(self.number(70, 0.0)? as i64 & bits != 0)
    }

    /// The points whose X has this code. Their Y and Z have the codes 10 and 20 higher.
    pub fn points(&self, code: u16) -> Result<Vec<Point>> {
        let mut points: Vec<Point> = Vec::new();
        for (own, value) in &self.pairs {
            match (own.wrapping_sub(code), points.last_mut()) {
                (0, _) => points.push(Point::new(value.number()?, 0.0, 0.0)),
                (step @ (10 | 20), Some(point)) => point[usize::from(step / 10)] = value.number()?,
                _ => {}
            }
        }
        Ok(points)
    }

    /// The one point whose X has this code.
    pub fn point(&self, code: u16) -> Result<Point> {
        ensure!(self.all(code).next().is_some(), Format, "a point is missing: export the drawing again");
        Ok(Point::new(self.number(code, 0.0)?, self.number(code + 10, 0.0)?, self.number(code + 20, 0.0)?))
    }
}
