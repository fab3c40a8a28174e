//! Settings, each declared once with its name, unit, default, range and one line of help.
//!
//! The job key and the flag are read from the declaration at run time. `tools/generate` reads it
//! from the source and writes the C struct, the C# type and the reference page.

mod declare;
mod value;

use serde_json::{Map, Value};

pub(crate) use declare::{choices, settings};
pub(crate) use value::{Choice, Setting};

use crate::Result;
use crate::error::{ensure, error};

/// The type of a setting's value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A real number.
    Number,
    /// A whole number, not negative.
    Count,
    /// True or false.
    Switch,
    /// One of these names.
    Choice(&'static [&'static str]),
    /// Any number of real numbers.
    Numbers,
    /// Three coordinates.
    Point,
    /// Free text.
    Text,
}

/// The declaration of one setting.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Field {
    /// The job key; with dashes for underscores, the flag.
    pub name: &'static str,
    /// One line of help.
    pub help: &'static str,
    /// The unit; empty where there is none.
    pub unit: &'static str,
    /// The type of the value.
    pub kind: Kind,
    /// Whether it can be `auto`, which leaves the value to Dauber.
    pub optional: bool,
    /// The least and the greatest value allowed.
    pub range: Option<(f64, f64)>,
}

impl Field {
    /// Reads a JSON value of this field's type and within its range.
    pub(crate) fn read<T: Setting>(&self, value: &Value) -> Result<T> {
        let setting = T::from_json(value).ok_or_else(|| {
            let hint = match (self.kind, value.as_str()) {
                (Kind::Choice(names), Some(given)) => suggestion(given, names.iter().copied()),
                (Kind::Number | Kind::Numbers | Kind::Point, Some(given))
                    if may_have_decimal_commas(given) =>
                {
                    "; a comma parts two numbers, so write decimals with a point, as in 10.5,20.5".into()
                }
                _ => String::new(),
            };
            error!(Setting, "{} is {value}, but must be {}{hint}", self.name, self.expected())
        })?;
        self.check(&setting)?;
        Ok(setting)
    }

    /// Fails unless every number in the value is finite and within the range.
    pub(crate) fn check(&self, setting: &impl Setting) -> Result<()> {
        let (name, (least, most)) = (self.name, self.range.unwrap_or((f64::MIN, f64::MAX)));
        for number in setting.numbers() {
            ensure!(number.is_finite(), NotFinite, "{name} is {number}, but must be {}", self.expected());
            let shown = Value::from(number).to_string();
            let shown = shown.trim_end_matches(".0");
            ensure!(
                (least..=most).contains(&number),
                Setting,
                "{name} is {shown}, but must be {}",
                self.expected()
            );
        }
        Ok(())
    }

    /// The value that the text of a flag stands for. What does not fit the type stays text, for
    /// [`Settings::from_values`] to refuse.
    pub fn value_of(&self, text: &str) -> Value {
        let number =
            |text: &str| text.trim().parse().ok().and_then(serde_json::Number::from_f64).map(Value::Number);
        let typed = match self.kind {
            Kind::Number | Kind::Count => number(text),
            Kind::Switch => text.to_lowercase().parse().ok().map(Value::Bool),
            Kind::Numbers | Kind::Point
                if text.trim().contains([';', ' ']) && may_have_decimal_commas(text) =>
            {
                None
            }
            Kind::Numbers | Kind::Point => {
                text.split([',', ';', ' ']).filter(|part| !part.is_empty()).map(number).collect()
            }
            Kind::Choice(_) | Kind::Text => None,
        };
        typed.unwrap_or_else(|| text.into())
    }

    /// What a value must be, in words: `a number from 0.1 to 5 mm`.
    pub fn expected(&self) -> String {
        let mut words = match self.kind {
            Kind::Number => "a number".into(),
            Kind::Count => "a whole number".into(),
            Kind::Switch => "true or false".into(),
            Kind::Choice(names) => format!("one of {}", names.join(", ")),
            Kind::Numbers => "a list of numbers".into(),
            Kind::Point => "three numbers".into(),
            Kind::Text => "text".into(),
        };
        if let Some((least, most)) = self.range {
            words += format!(" from {least} to {most} {}", self.unit).trim_end();
        }
        if self.optional { words + ", or auto" } else { words }
    }
}

/// A struct of settings. Start from `default()` and chain the setters, which bear the fields' names.
pub trait Settings: Default + Clone {
    /// The declarations, in the order of the C struct.
    const FIELDS: &'static [Field];

    /// Takes the values whose keys are fields of this struct, and defaults for the rest.
    fn from_values(values: &Map<String, Value>) -> Result<Self>;

    /// Every value, by its key.
    fn to_values(&self) -> Map<String, Value>;

    /// Fails, naming the setting and its range, unless every value is allowed.
    fn validate(&self) -> Result<()>;
}

/// Whether the text reads as numbers with decimal commas, as `10,5;20` does and `0,45,90` does not.
fn may_have_decimal_commas(text: &str) -> bool {
    let commas = || text.split([';', ' ']).map(|part| part.trim_matches(',').matches(',').count());
    !text.contains('.') && commas().max() == Some(1)
}

/// `; did you mean "…"?` if one of the known words is close to the given one, else nothing.
pub(crate) fn suggestion<'a>(given: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const LEAST_LIKENESS: f64 = 0.75;
    const LONGEST_WORD: usize = 100;
    let given: String = given.to_lowercase().chars().take(LONGEST_WORD).collect();
    known
        .into_iter()
        .map(|word| (strsim::jaro_winkler(&given, &word.to_lowercase()), word))
        .filter(|(likeness, _)| *likeness >= LEAST_LIKENESS)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map_or_else(String::new, |(_, word)| format!("; did you mean \"{word}\"?"))
}
