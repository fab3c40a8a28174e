//! `_signatures.py`: the shape of each parameter and of each settings struct.

use heck::{ToShoutySnakeCase, ToSnakeCase};

use super::{identifier, string, types};
use crate::api::Api;
use crate::exports::Export;
use crate::names::BANNER;
use crate::settings::{Field, Kind, Settings};
use crate::shape::{Cell, Shape};
use crate::source::join;

/// The content of `_signatures.py`.
pub fn signatures(api: &Api) -> String {
    let statuses = join(types::statuses(api), "", |(number, word)| format!("    {number}: {word},\n"));
    let choices = join(api.c_choices(), "", |choice| {
        let words = join(&choice.variants, ", ", |variant| string(&variant.word));
        format!("{} = shapes.Choice({words})\n", choice.name.to_shouty_snake_case())
    });
    format!(
        "# {BANNER}\n\"\"\"The C functions, as `_call` needs to know them.\"\"\"\n\n\
         from __future__ import annotations\n\nimport ctypes\nfrom typing import TYPE_CHECKING\n\n\
         from . import _shapes as shapes\n\nif TYPE_CHECKING:\n    from . import Status\n\n\
         VERSION = {}\nABI_VERSION = {}\n\nSTATUSES: dict[int, Status] = {{\n{statuses}}}\n\n{choices}\n{}\n\
         SIGNATURES = {{\n{}}}\n",
        string(&api.version),
        api.abi_version,
        join(api.c_settings(), "", |settings| layout(api, settings)),
        join(&api.exports, "", signature)
    )
}

fn layout(api: &Api, Settings { name, fields, .. }: &Settings) -> String {
    let fields = join(fields, "", |field| {
        format!("    {}=({}, {}),\n", identifier(&field.name), of_field(field), types::default(api, field))
    });
    format!("{} = shapes.Struct(\n{fields})\n", name.to_shouty_snake_case())
}

fn signature(Export { name, inputs, outputs, .. }: &Export) -> String {
    let entry = |name: &str, shape| format!("{}: {}", string(&identifier(name)), of_parameter(shape));
    format!(
        "    {}: shapes.Signature(\n        {{{}}},\n        {{{}}},\n    ),\n",
        string(name),
        join(inputs, ", ", |input| entry(&input.name, &input.shape)),
        join(outputs, ", ", |output| entry(&output.name, &output.shape))
    )
}

fn of_field(field: &Field) -> String {
    match (&field.kind, field.optional) {
        (Kind::Number, false) => of_parameter(&Shape::Number),
        (Kind::Number, true) => of_parameter(&Shape::NumberOrAuto),
        (Kind::Count, false) => "shapes.Whole(ctypes.c_int64)".into(),
        (Kind::Count, true) => "shapes.Whole(ctypes.c_int64, auto=True)".into(),
        (Kind::Point, false) => of_parameter(&Shape::Xyz),
        (Kind::Point, true) => "shapes.Fixed(3, auto=True)".into(),
        (Kind::Switch, _) => of_parameter(&Shape::Switch),
        (Kind::Choice(name), _) => name.to_shouty_snake_case(),
        (Kind::Numbers, _) => of_parameter(&Shape::Array(Cell::Number, 1)),
        (Kind::Text, _) => of_parameter(if field.unit == "file" { &Shape::Path } else { &Shape::Text }),
    }
}

fn of_parameter(shape: &Shape) -> String {
    let held = |name: &str, more| format!("Held({}, {}{more})", string(name), string(&name.to_snake_case()));
    let made = match shape {
        Shape::Choice(name) | Shape::Settings(name) => return name.to_shouty_snake_case(),
        Shape::Number => "Number()".into(),
        Shape::NumberOrAuto => "Number(auto=True)".into(),
        Shape::Size => "Whole(ctypes.c_size_t)".into(),
        Shape::Count => "Whole(ctypes.c_uint32)".into(),
        Shape::Switch => "Switch()".into(),
        Shape::Text => "Text()".into(),
        Shape::Path => "Path()".into(),
        Shape::Lines => "Lines()".into(),
        Shape::Xyz => "Fixed(3)".into(),
        Shape::Fixed(length) => format!("Fixed({length})"),
        Shape::Pose => "Fixed(16, 4)".into(),
        Shape::Array(Cell::Number, width) => format!("Rows(\"d\", {width})"),
        Shape::Array(Cell::Xyz, _) => "Rows(\"d\", 3)".into(),
        Shape::Array(Cell::Index, width) => format!("Rows(\"I\", {width})"),
        Shape::Array(Cell::Byte, _) => "Bytes()".into(),
        Shape::Array(Cell::Choice(name), _) => format!("Choices({})", name.to_shouty_snake_case()),
        Shape::Handle(name) => held(name, ""),
        Shape::OptionalHandle(name) => held(name, ", optional=True"),
        Shape::Handles(name) => format!("Handles(shapes.{})", held(name, "")),
        Shape::Context => "Running()".into(),
    };
    format!("shapes.{made}")
}
