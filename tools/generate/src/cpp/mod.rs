//! `dauber.hpp`: the types in `prelude.hpp`, then a throwing, owning form of every export.

use crate::api::Api;
use crate::exports::{Export, Handle, Input, Output, Record};
use crate::names::{BANNER, c_name};
use crate::settings::Settings;
use crate::shape::{Cell, Shape};
use crate::source::{join, wrap};

const ABOUT: &str = "\
// Dauber for C++17: the functions of dauber.h without their prefix. They return their outputs, own
// what they return, and throw dauber::Error. dauber.h describes each parameter and setting.";

pub fn header(api: &Api) -> String {
    let mut items = vec![format!("{ABOUT}\n//\n// {BANNER}\n\n{}", include_str!("prelude.hpp"))];
    items.extend(api.handles.iter().map(handle));
    items.extend(api.c_settings().map(settings));
    items.extend(api.records.iter().map(record));
    items.extend(api.exports.iter().map(function));
    items.join("\n") + "\n} // namespace dauber\n\n#endif // DAUBER_HPP\n"
}

fn handle(Handle { name, doc, .. }: &Handle) -> String {
    format!("{}using {name} = Handle<{c}, {c}_free>;\n", wrap(doc, "/// "), c = c_name(name))
}

fn settings(Settings { name, doc, .. }: &Settings) -> String {
    let (doc, c) = (wrap(&format!("{doc} It starts with the defaults."), "/// "), c_name(name));
    format!(
        "{doc}struct {name} : {c} {{\n    {name}() : {c}() {{ detail::check({c}_init(this, sizeof({c}))); }}\n}};\n"
    )
}

fn record(Record { name, doc, fields }: &Record) -> String {
    let field =
        |it: &Output| format!("{}    {} {};\n", wrap(&it.doc, "    /// "), value_type(&it.shape), it.name);
    format!("{}struct {name} {{\n{}}};\n", wrap(doc, "/// "), join(fields, "", field))
}

fn function(export: &Export) -> String {
    let Export { name, doc, inputs, outputs, record, .. } = export;
    let sole = || outputs.first().map_or("void".into(), |output| value_type(&output.shape));
    let parameters = join(inputs.iter().enumerate(), ", ", |(place, input)| {
        parameter(input) + if place >= export.required_inputs() { " = {}" } else { "" }
    });
    let context = inputs.iter().find(|input| input.shape == Shape::Context);
    let check = context.map_or("detail::check".into(), |context| format!("{}.check", context.name));
    let arguments = join(inputs.iter().map(argument).chain(outputs.iter().map(slot)), ",", |it| {
        format!("\n        {it}")
    });
    let returned = match record {
        Some(_) => {
            format!("    return {{{}}};\n", join(outputs, ",", |it| format!("\n        {}", result(it))))
        }
        None => join(outputs, "", |output| format!("    return {};\n", result(output))),
    };
    format!(
        "{}inline {} {name}({parameters}) {{\n{}    {check}({}({arguments}));\n{returned}}}\n",
        wrap(doc, "/// "),
        record.clone().unwrap_or_else(sole),
        join(outputs, "", |output| format!("    {} out_{}{{}};\n", slot_type(&output.shape), output.name)),
        c_name(name),
    )
}

fn cell_type(cell: &Cell) -> &'static str {
    match cell {
        Cell::Number | Cell::Xyz => "double",
        Cell::Index | Cell::Choice(_) => "std::uint32_t",
        Cell::Byte => "char",
    }
}

fn row_type(cell: &Cell, width: usize) -> String {
    match (cell, width) {
        (Cell::Xyz, _) => "Xyz".into(),
        (_, 1) => cell_type(cell).into(),
        _ => format!("std::array<{}, {width}>", cell_type(cell)),
    }
}

fn value_type(shape: &Shape) -> String {
    match shape {
        Shape::Number => "double".into(),
        Shape::NumberOrAuto => "std::optional<double>".into(),
        Shape::Size => "std::size_t".into(),
        Shape::Count => "std::uint32_t".into(),
        Shape::Switch => "bool".into(),
        Shape::Choice(choice) => c_name(choice),
        Shape::Text | Shape::Path | Shape::Array(Cell::Byte, _) => "std::string".into(),
        Shape::Lines => "std::vector<std::string>".into(),
        Shape::Xyz => "Xyz".into(),
        Shape::Fixed(length) => format!("std::array<double, {length}>"),
        Shape::Pose => "std::array<double, 16>".into(),
        Shape::Array(cell, width) => format!("std::vector<{}>", row_type(cell, *width)),
        Shape::Handles(handle) => format!("Span<{handle}>"),
        Shape::Handle(name) | Shape::OptionalHandle(name) | Shape::Settings(name) => name.clone(),
        Shape::Context => "Context".into(),
    }
}

fn parameter(Input { name, shape }: &Input) -> String {
    match shape {
        Shape::Array(Cell::Byte, _) => format!("std::string_view {name}"),
        Shape::Array(cell, width) => format!("Span<{}> {name}", row_type(cell, *width)),
        Shape::Number
        | Shape::NumberOrAuto
        | Shape::Size
        | Shape::Count
        | Shape::Switch
        | Shape::Choice(_)
        | Shape::Handles(_) => {
            format!("{} {name}", value_type(shape))
        }
        _ => format!("const {} &{name}", value_type(shape)),
    }
}

fn argument(Input { name, shape }: &Input) -> String {
    match shape {
        Shape::NumberOrAuto => format!("{name}.value_or(detail::automatic)"),
        Shape::Text | Shape::Path => format!("detail::terminated({name})"),
        Shape::Xyz | Shape::Fixed(_) => format!("{name}.data()"),
        Shape::Array(Cell::Byte, _) => format!("{name}.data(), {name}.size()"),
        Shape::Array(cell, 1) if *cell != Cell::Xyz => format!("{name}.begin(), {name}.size()"),
        Shape::Array(cell, _) => {
            format!("reinterpret_cast<const {} *>({name}.begin()), {name}.size()", cell_type(cell))
        }
        Shape::Handles(_) => format!("detail::pointers({name}).data(), {name}.size()"),
        Shape::Handle(_) | Shape::OptionalHandle(_) | Shape::Context => format!("{name}.get()"),
        Shape::Settings(_) => format!("&{name}"),
        _ => name.clone(),
    }
}

/// The C type of an output that has to be freed.
fn owned(shape: &Shape) -> Option<String> {
    Some(c_name(match shape {
        Shape::Text | Shape::Lines | Shape::Array(Cell::Byte, _) => "Bytes",
        Shape::Array(Cell::Number | Cell::Xyz, _) => "Numbers",
        Shape::Array(..) => "Indices",
        Shape::Handle(handle) | Shape::OptionalHandle(handle) => handle,
        _ => return None,
    }))
}

fn slot_type(shape: &Shape) -> String {
    match (shape, owned(shape)) {
        (_, Some(ty)) => format!("detail::Owned<{ty}, {ty}_free>"),
        (Shape::NumberOrAuto, _) => "double".into(),
        (Shape::Switch, _) => "std::int32_t".into(),
        _ => value_type(shape),
    }
}

fn slot(Output { name, shape, .. }: &Output) -> String {
    match shape {
        Shape::Xyz | Shape::Fixed(_) | Shape::Pose => format!("out_{name}.data()"),
        _ if owned(shape).is_some() => format!("&out_{name}.pointer"),
        _ => format!("&out_{name}"),
    }
}

fn result(Output { name, shape, .. }: &Output) -> String {
    match shape {
        Shape::NumberOrAuto => format!("detail::unless_auto(out_{name})"),
        Shape::Switch => format!("out_{name} != 0"),
        Shape::Text | Shape::Array(Cell::Byte, _) => format!("detail::text(out_{name}.pointer)"),
        Shape::Lines => format!("detail::lines(out_{name}.pointer)"),
        Shape::Array(cell, width) => format!("detail::rows<{}>(out_{name}.pointer)", row_type(cell, *width)),
        Shape::Handle(_) | Shape::OptionalHandle(_) => format!("out_{name}.share()"),
        _ => format!("out_{name}"),
    }
}
