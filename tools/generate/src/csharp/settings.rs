//! Enumerations, and the settings classes with their declarations.

use heck::ToUpperCamelCase;

use super::{block, file, indented, string, summary};
use crate::api::Api;
use crate::settings::{Choice, Field, Kind, Settings, Value};
use crate::source::join;

/// The content of `Settings.cs`.
pub fn settings(api: &Api) -> String {
    let statuses = api.statuses.iter().map(|it| format!("{}{} = {},", summary(&it.help), it.name, it.word));
    let status = summary("Why a call failed.") + &block("public enum Status", statuses);
    file("", [status].into_iter().chain(api.c_choices().map(choice)).chain(api.c_settings().map(class)))
}

fn choice(choice: &Choice) -> String {
    let variants = choice.variants.iter().enumerate().map(|(number, it)| {
        format!(
            "{}[Choice({}, {})]\n{} = {number},",
            summary(&it.help),
            string(&it.word),
            string(&it.help),
            it.name
        )
    });
    summary(&choice.doc) + &block(&format!("public enum {}", choice.name), variants)
}

fn class(Settings { name, doc, fields, .. }: &Settings) -> String {
    let declared =
        format!("static readonly Setting[] Declared =\n{{\n{}}};", indented(&join(fields, "", declaration)));
    let constructor = format!("{}public {name}() : base(Declared) {{ }}", summary("The defaults."));
    let properties = fields.iter().enumerate().map(|(index, field)| {
        let (ty, name) = (type_of(field), field.name.to_upper_camel_case());
        let doc = summary(&field.described(&field.default.in_words(str::to_string), "Null"));
        format!("{doc}public {ty} {name} {{ get => ({ty})Get({index}); set => Set({index}, value); }}")
    });
    let members = [declared, constructor].into_iter().chain(properties);
    summary(doc) + &block(&format!("public sealed class {name} : Settings"), members)
}

fn declaration(field: &Field) -> String {
    let numbers = |numbers: &[f64]| join(numbers, ", ", |number| format!("{number:?}"));
    let default = match (&field.default, &field.kind) {
        (Value::Auto, _) => "null".into(),
        (Value::Number(count), Kind::Count) => count.to_string(),
        (Value::Number(number), _) => format!("{number:?}"),
        (Value::Switch(on), _) => on.to_string(),
        (Value::Variant(variant), _) => format!("Dauber.{}.{variant}", type_of(field)),
        (Value::Numbers(point), Kind::Point) => format!("new Xyz({})", numbers(point)),
        (Value::Numbers(list), _) => format!("new double[] {{ {} }}", numbers(list)),
        (Value::Text(text), _) => string(text),
    };
    let range = field.range.map_or("null, null".into(), |(least, most)| numbers(&[least, most]));
    let (name, unit, help) = (string(&field.name), string(&field.unit), string(&field.help));
    format!("new Setting({name}, typeof({}), {default}, {unit}, {range},\n    {help}),\n", type_of(field))
}

fn type_of(field: &Field) -> String {
    let ty = match &field.kind {
        Kind::Number => "double",
        Kind::Count => "int",
        Kind::Switch => "bool",
        Kind::Choice(choice) => choice,
        Kind::Numbers => "double[]",
        Kind::Point => "Xyz",
        Kind::Text => "string",
    };
    format!("{ty}{}", if field.optional { "?" } else { "" })
}
