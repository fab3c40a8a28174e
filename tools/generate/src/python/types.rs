//! Type annotations, and the types that only describe data: choices, settings and records.

use heck::ToKebabCase;

use super::{docstring, identifier, string};
use crate::api::Api;
use crate::exports::Record;
use crate::settings::{Choice, Field, Kind, Settings, Value};
use crate::shape::{Cell, Shape};
use crate::source::join;

/// What a parameter accepts.
pub fn taken(shape: &Shape) -> String {
    match shape {
        Shape::Path => "str | PathLike[str]".into(),
        Shape::Xyz => "Vector".into(),
        Shape::Fixed(_) | Shape::Array(Cell::Number | Cell::Xyz, _) => "Numbers".into(),
        Shape::Array(Cell::Index, _) => "Indices".into(),
        Shape::Array(Cell::Byte, _) => "bytes | bytearray | memoryview | str".into(),
        Shape::Array(Cell::Choice(name), _) => format!("Iterable[{name}] | {name} | None"),
        Shape::Handles(name) => format!("Iterable[{name}]"),
        _ => given(shape),
    }
}

/// What an output is.
pub fn given(shape: &Shape) -> String {
    let row = |cell: &str, width: usize| match width {
        1 => cell.to_string(),
        2..=4 => format!("tuple[{}]", vec![cell; width].join(", ")),
        _ => format!("tuple[{cell}, ...]"),
    };
    match shape {
        Shape::Number => "float".into(),
        Shape::NumberOrAuto => "float | None".into(),
        Shape::Size | Shape::Count => "int".into(),
        Shape::Switch => "bool".into(),
        Shape::Text | Shape::Path => "str".into(),
        Shape::Lines => "list[str]".into(),
        Shape::Xyz => "Xyz".into(),
        Shape::Fixed(_) => "tuple[float, ...]".into(),
        Shape::Pose => "tuple[tuple[float, ...], ...]".into(),
        Shape::Array(Cell::Number, width) => format!("list[{}]", row("float", *width)),
        Shape::Array(Cell::Index, width) => format!("list[{}]", row("int", *width)),
        Shape::Array(Cell::Xyz, _) => "list[Xyz]".into(),
        Shape::Array(Cell::Byte, _) => "bytes".into(),
        Shape::Array(Cell::Choice(name), _) | Shape::Handles(name) => format!("list[{name}]"),
        Shape::Choice(name) | Shape::Handle(name) | Shape::Settings(name) => name.clone(),
        Shape::OptionalHandle(name) => format!("{name} | None"),
        Shape::Context => "Context | None".into(),
    }
}

/// The word of each status but OK, with its number.
pub fn statuses(api: &Api) -> impl Iterator<Item = (&str, String)> {
    api.statuses.iter().skip(1).map(|status| (status.word.as_str(), string(&status.name.to_kebab_case())))
}

pub fn status(api: &Api) -> String {
    format!(
        "Status = Literal[{}]\n\"\"\"Why a call failed.\"\"\"\n",
        join(statuses(api), ", ", |(_, word)| word)
    )
}

pub fn choice(Choice { name, doc, variants, .. }: &Choice) -> String {
    let meanings = join(variants, "\n", |it| format!("  {}: {}", it.word, it.help));
    let doc = join(docstring(&[doc.clone(), meanings]).lines(), "\n", |line| line.replacen("    ", "", 1));
    format!("{name} = Literal[{}]\n{doc}\n", join(variants, ", ", |it| string(&it.word)))
}

/// A setting's default, as Python spells it.
pub fn default(api: &Api, field: &Field) -> String {
    match (&field.default, &field.kind) {
        (Value::Auto, _) => "None".into(),
        (Value::Number(count), Kind::Count) => count.to_string(),
        (Value::Number(number), _) => format!("{number:?}"),
        (Value::Switch(on), _) => if *on { "True" } else { "False" }.into(),
        (Value::Variant(name), kind) => {
            let choices = api.c_choices().filter(|choice| *kind == Kind::Choice(choice.name.clone()));
            let variant = choices.flat_map(|choice| &choice.variants).find(|variant| variant.name == *name);
            string(variant.map_or(name, |variant| &variant.word))
        }
        (Value::Numbers(one), _) if one.len() == 1 => format!("({:?},)", one[0]),
        (Value::Numbers(numbers), _) => format!("({})", join(numbers, ", ", |number| format!("{number:?}"))),
        (Value::Text(text), _) => string(text),
    }
}

/// A setting's help, with its words, its range and its default.
pub fn help(api: &Api, field: &Field) -> String {
    let words = api.c_choices().find(|choice| field.kind == Kind::Choice(choice.name.clone()));
    let words = words.map(|it| format!(" One of {}.", join(&it.variants, ", ", |it| string(&it.word))));
    field.described(&default(api, field), "None") + &words.unwrap_or_default()
}

pub fn settings(api: &Api, Settings { name, doc, fields, .. }: &Settings) -> String {
    let fields = join(fields, "", |field| {
        let ty = match &field.kind {
            Kind::Number => "float",
            Kind::Count => "int",
            Kind::Switch => "bool",
            Kind::Choice(choice) => choice,
            Kind::Numbers => "Numbers",
            Kind::Point => "Vector",
            Kind::Text if field.unit == "file" => "str | PathLike[str]",
            Kind::Text => "str",
        };
        let or_none = if field.optional { " | None" } else { "" };
        format!("    {}: {ty}{or_none}\n{}", identifier(&field.name), docstring(&[help(api, field)]))
    });
    format!("class {name}(TypedDict, total=False):\n{}\n{fields}", docstring(std::slice::from_ref(doc)))
}

pub fn record(Record { name, doc, fields }: &Record) -> String {
    let fields = join(fields, "", |field| {
        // A tuple has methods of these names.
        let hides =
            if ["count", "index"].contains(&&*field.name) { "  # type: ignore[assignment]" } else { "" };
        let doc = docstring(std::slice::from_ref(&field.doc));
        format!("    {}: {}{hides}\n{doc}", identifier(&field.name), given(&field.shape))
    });
    let in_words = match name.as_str() {
        "Finding" => "\n    def __str__(self) -> str:\n        return _finding_in_words(self)\n",
        _ => "",
    };
    format!("class {name}(NamedTuple):\n{}\n{fields}{in_words}", docstring(std::slice::from_ref(doc)))
}
