//! The types that a setting can have, and how each is spelt in JSON.

use serde_json::{Value, json};

use super::Kind;
use crate::geometry::Point;

/// A type that a setting can have.
pub(crate) trait Setting: Sized {
    const KIND: Kind;
    const OPTIONAL: bool = false;

    fn from_json(value: &Value) -> Option<Self>;

    fn to_json(&self) -> Value;

    /// The numbers that the field's range applies to.
    fn numbers(&self) -> Vec<f64> {
        Vec::new()
    }
}

/// An enumeration declared with [`super::choices`]. A variant's place is its number in C.
pub(crate) trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [Self];
    const NAMES: &'static [&'static str];

    fn index(self) -> usize;

    /// The variant of this name, in any case.
    fn named(name: &str) -> Option<Self> {
        let found = Self::NAMES.iter().position(|known| known.eq_ignore_ascii_case(name.trim()));
        found.map(|index| Self::ALL[index])
    }
}

impl<T: Choice> Setting for T {
    const KIND: Kind = Kind::Choice(T::NAMES);

    fn from_json(value: &Value) -> Option<Self> {
        value.as_str().and_then(T::named)
    }

    fn to_json(&self) -> Value {
        json!(T::NAMES[self.index()])
    }
}

impl Setting for f64 {
    const KIND: Kind = Kind::Number;

    fn from_json(value: &Value) -> Option<Self> {
        value.as_f64()
    }

    fn to_json(&self) -> Value {
        json!(self)
    }

    fn numbers(&self) -> Vec<f64> {
        vec![*self]
    }
}

impl Setting for u32 {
    const KIND: Kind = Kind::Count;

    fn from_json(value: &Value) -> Option<Self> {
        value.as_f64().filter(|&number| f64::from(number as u32) == number).map(|number| number as u32)
    }

    fn to_json(&self) -> Value {
        json!(self)
    }

    fn numbers(&self) -> Vec<f64> {
        vec![f64::from(*self)]
    }
}

impl Setting for bool {
    const KIND: Kind = Kind::Switch;

    fn from_json(value: &Value) -> Option<Self> {
        value.as_bool()
    }

    fn to_json(&self) -> Value {
        json!(self)
    }
}

impl Setting for String {
    const KIND: Kind = Kind::Text;

    fn from_json(value: &Value) -> Option<Self> {
        match value {
            Value::String(text) => Some(text.clone()),
            Value::Number(number) => Some(number.to_string()),
            _ => None,
        }
    }

    fn to_json(&self) -> Value {
        json!(self)
    }
}

impl Setting for Vec<f64> {
    const KIND: Kind = Kind::Numbers;

    fn from_json(value: &Value) -> Option<Self> {
        match value {
            Value::Array(items) => items.iter().map(Value::as_f64).collect(),
            single => single.as_f64().map(|number| vec![number]),
        }
    }

    fn to_json(&self) -> Value {
        json!(self)
    }

    fn numbers(&self) -> Vec<f64> {
        self.clone()
    }
}

impl Setting for Point {
    const KIND: Kind = Kind::Point;

    fn from_json(value: &Value) -> Option<Self> {
        <[f64; 3]>::try_from(Vec::from_json(value)?).ok().map(Point::from)
    }

    fn to_json(&self) -> Value {
        json!([self.x, self.y, self.z])
    }

    fn numbers(&self) -> Vec<f64> {
        vec![self.x, self.y, self.z]
    }
}

impl<T: Setting> Setting for Option<T> {
    const KIND: Kind = T::KIND;
    const OPTIONAL: bool = true;

    fn from_json(value: &Value) -> Option<Self> {
        let auto = value.is_null() || value.as_str().is_some_and(|text| text.eq_ignore_ascii_case("auto"));
        if auto { Some(None) } else { T::from_json(value).map(Some) }
    }

    fn to_json(&self) -> Value {
        self.as_ref().map_or_else(|| json!("auto"), T::to_json)
    }

    fn numbers(&self) -> Vec<f64> {
        self.as_ref().map_or_else(Vec::new, T::numbers)
    }
}
