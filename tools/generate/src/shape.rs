//! The kinds of value that can cross the C boundary, and the Rust types that stand for them.

use crate::Result;
use crate::source::between;

/// The handle that `[Polyline]` stands for.
const CURVES: &str = "Curves";

#[derive(Clone, PartialEq)]
pub enum Shape {
    Number,
    NumberOrAuto,
    Size,
    Count,
    Switch,
    Choice(String),
    Text,
    Path,
    /// Only out: text with one entry on each line.
    Lines,
    /// A point or a vector.
    Xyz,
    /// This many numbers.
    Fixed(usize),
    /// Only out: a 4×4 matrix, row by row.
    Pose,
    /// A flat array, whose rows are this many cells wide.
    Array(Cell, usize),
    Handle(String),
    OptionalHandle(String),
    /// Only in.
    Handles(String),
    /// Only in.
    Settings(String),
    /// Only in.
    Context,
}

#[derive(Clone, PartialEq)]
pub enum Cell {
    Number,
    Xyz,
    Index,
    Byte,
    Choice(String),
}

/// What a name in a signature was declared as.
#[derive(Clone, Copy, PartialEq)]
pub enum Declared {
    Handle,
    Record,
    Settings,
    Choice,
}

pub type Lookup<'a> = &'a dyn Fn(&str) -> Result<Declared>;

impl Shape {
    /// The shape of a parameter.
    pub fn of_input(ty: &str, lookup: Lookup) -> Result<Self> {
        if let Some(inner) = between(ty, "Option<&", ">") {
            return Self::of_input(&format!("&{inner}"), lookup)?.optional(ty);
        }
        if let Some(name) = between(ty, "&[&", "]") {
            return if lookup(name)? == Declared::Handle {
                Ok(Self::Handles(name.into()))
            } else {
                unfit(ty)
            };
        }
        if let Some(row) = between(ty, "&[", "]") {
            return if row == "usize" { unfit(ty) } else { Self::of_array(row, lookup) };
        }
        match ty.strip_prefix('&') {
            Some("str") => Ok(Self::Text),
            Some("Path") => Ok(Self::Path),
            Some("Context") => Ok(Self::Context),
            Some(name) => match lookup(name)? {
                Declared::Handle => Ok(Self::Handle(name.into())),
                Declared::Settings => Ok(Self::Settings(name.into())),
                Declared::Record | Declared::Choice => unfit(ty),
            },
            None => Self::of_plain(ty, lookup),
        }
    }

    /// The shape of a result, or of a field of a record.
    pub fn of_output(ty: &str, lookup: Lookup) -> Result<Self> {
        if let Some(inner) = between(ty, "Option<", ">").filter(|inner| *inner != "f64") {
            return Self::of_output(inner, lookup)?.optional(ty);
        }
        match between(ty, "Vec<", ">").or_else(|| between(ty, "&[", "]")) {
            Some("String" | "&str") => return Ok(Self::Lines),
            Some(row) => return Self::of_array(row, lookup),
            None => {}
        }
        match ty.trim_start_matches('&') {
            "String" | "str" => Ok(Self::Text),
            "Pose" => Ok(Self::Pose),
            name if lookup(name).is_ok_and(|declared| declared == Declared::Handle) => {
                Ok(Self::Handle(name.into()))
            }
            _ => Self::of_plain(ty, lookup),
        }
    }

    fn of_plain(ty: &str, lookup: Lookup) -> Result<Self> {
        Ok(match (ty, between(ty, "[f64;", "]")) {
            (_, Some(length)) => Self::Fixed(length.parse()?),
            ("f64", _) => Self::Number,
            ("Option<f64>", _) => Self::NumberOrAuto,
            ("usize", _) => Self::Size,
            ("u32", _) => Self::Count,
            ("bool", _) => Self::Switch,
            ("Point" | "Vector", _) => Self::Xyz,
            _ if lookup(ty)? == Declared::Choice => Self::Choice(ty.into()),
            _ => return unfit(ty),
        })
    }

    fn of_array(row: &str, lookup: Lookup) -> Result<Self> {
        let (cell, width) = between(row, "[", "]").and_then(|row| row.split_once(';')).unwrap_or((row, "1"));
        Ok(match (cell, width.parse()?) {
            ("f64", width) => Self::Array(Cell::Number, width),
            ("u32", width) => Self::Array(Cell::Index, width),
            ("usize", 1) => Self::Array(Cell::Index, 1),
            ("u8", 1) => Self::Array(Cell::Byte, 1),
            ("Point2", 1) => Self::Array(Cell::Number, 2),
            ("Point" | "Vector", 1) => Self::Array(Cell::Xyz, 1),
            ("Polyline", 1) => Self::Handle(CURVES.into()),
            (name, 1) if lookup(name)? == Declared::Choice => Self::Array(Cell::Choice(name.into()), 1),
            _ => return unfit(&format!("a list of {row}")),
        })
    }

    fn optional(self, ty: &str) -> Result<Self> {
        if let Self::Handle(name) = self { Ok(Self::OptionalHandle(name)) } else { unfit(ty) }
    }

    /// The declared type that it refers to.
    pub fn declared(&self) -> Option<&str> {
        match self {
            Self::Choice(name) | Self::Array(Cell::Choice(name), _) | Self::Settings(name) => Some(name),
            Self::Handle(name) | Self::OptionalHandle(name) | Self::Handles(name) => Some(name),
            _ => None,
        }
    }

    /// Whether a caller may pass nothing for it.
    pub fn can_be_left_out(&self) -> bool {
        matches!(self, Self::NumberOrAuto | Self::OptionalHandle(_) | Self::Settings(_) | Self::Context)
    }
}

fn unfit<T>(ty: &str) -> Result<T> {
    Err(format!("{ty} cannot cross the C boundary here: docs/c-api.md lists what can").into())
}
