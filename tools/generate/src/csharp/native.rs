//! For each export, its native signature and one method that marshals its arguments.

use heck::ToUpperCamelCase;

use super::{block, file, indented, parameter, returned_type, string, type_of};
use crate::api::Api;
use crate::exports::{Export, Input, Output};
use crate::names::c_name;
use crate::shape::{Cell, Shape};
use crate::source::join;

/// The content of `Native.cs`.
pub fn native(api: &Api) -> String {
    let versions = format!(
        "internal const string Version = {};\ninternal const uint AbiVersion = {};",
        string(&api.version),
        api.abi_version
    );
    let signatures =
        block("static class Native", [versions].into_iter().chain(api.exports.iter().map(signature)));
    let methods = block("static class Api", api.exports.iter().map(method));
    file("using System;\nusing System.Runtime.InteropServices;\n", [signatures, methods])
}

fn signature(export: &Export) -> String {
    let inputs = export.inputs.iter().map(|Input { name, shape }| match shape {
        Shape::Array(..) | Shape::Handles(_) => format!("IntPtr {}, ulong {name}_count", parameter(name)),
        _ => format!("{} {}", native_type(shape), parameter(name)),
    });
    let outputs = export.outputs.iter().map(|Output { name, shape, .. }| match shape {
        Shape::Xyz => format!("out Xyz out_{name}"),
        Shape::Fixed(_) | Shape::Pose => format!("[Out] double[] out_{name}"),
        _ => format!("out {} out_{name}", native_type(shape)),
    });
    let parameters = join(inputs.chain(outputs), ", ", |parameter| parameter);
    format!(
        "[UnmanagedFunctionPointer(CallingConvention.Cdecl)]\ninternal delegate Status {}({parameters});",
        c_name(&export.name)
    )
}

fn native_type(shape: &Shape) -> &'static str {
    match shape {
        Shape::Number | Shape::NumberOrAuto => "double",
        Shape::Size => "ulong",
        Shape::Count => "uint",
        Shape::Switch => "int",
        Shape::Choice(_) => "long",
        _ => "IntPtr",
    }
}

fn method(export: &Export) -> String {
    let Export { inputs, outputs, .. } = export;
    let name = c_name(&export.name);
    let mut body = String::new();
    let mut arguments: Vec<_> = inputs.iter().map(argument).collect();
    for Output { name, shape, .. } in outputs {
        let length = match shape {
            Shape::Fixed(length) => *length,
            Shape::Pose => 16,
            _ => {
                arguments.push(format!("out var out_{name}"));
                continue;
            }
        };
        body += &format!("var out_{name} = new double[{length}];\n");
        arguments.push(format!("out_{name}"));
    }
    let arguments = join(arguments, ",", |argument| format!("\n    {argument}"));
    body += &format!("_call.Check(Library.Function<Native.{name}>()({arguments}));\n");
    body += &match (&export.record, outputs.first()) {
        (Some(record), _) => {
            let fields = join(outputs, ",", |output| {
                format!("\n    {}", result(output, &string(&output.name.to_upper_camel_case())))
            });
            format!("return new {record}({fields});")
        }
        (None, Some(output)) => format!("return {};", result(output, "\"\"")),
        (None, None) => String::new(),
    };
    let parameters =
        join(inputs, ", ", |input| format!("{} {}", type_of(&input.shape), parameter(&input.name)));
    let mut head = format!("internal static {} {name}({parameters})", returned_type(export));
    let mut recipe = String::new();
    if is_repeatable(export) {
        head = format!("[Repeatable]\n{head}");
        recipe =
            format!("nameof({name}), new object[] {{ {} }}", join(inputs, ", ", |it| parameter(&it.name)));
    }
    block(&head, [format!("using (var _call = new Call({recipe}))\n{{\n{}}}", indented(&body))])
}

/// Whether the call makes a handle and touches no file, so that its arguments can stand for its result.
fn is_repeatable(export: &Export) -> bool {
    let is_handle = |output: &Output| matches!(output.shape, Shape::Handle(_) | Shape::OptionalHandle(_));
    export.outputs.iter().any(is_handle) && export.shapes().all(|shape| *shape != Shape::Path)
}

fn argument(Input { name, shape }: &Input) -> String {
    let value = parameter(name);
    let named = format!("{value}, nameof({value})");
    match shape {
        Shape::NumberOrAuto => format!("{value} ?? Call.Auto"),
        Shape::Size | Shape::Count => format!("Call.Whole({named})"),
        Shape::Switch => format!("{value} ? 1 : 0"),
        Shape::Choice(_) => format!("(long){value}"),
        Shape::Text | Shape::Path => format!("_call.Text({named})"),
        Shape::Xyz => format!("_call.Pin(new[] {{ {value} }})"),
        Shape::Fixed(length) => format!("_call.Exactly({length}, {named})"),
        Shape::Array(Cell::Choice(_), _) => format!("_call.Choices({value}), Call.Rows(1, {named})"),
        Shape::Array(_, width) => format!("_call.Pin({value}), Call.Rows({width}, {named})"),
        Shape::Handle(_) => format!("_call.Hold({named})"),
        Shape::OptionalHandle(_) => format!("_call.HoldIfGiven({value})"),
        Shape::Handles(_) => format!("_call.HoldAll({named}), Call.Rows(1, {named})"),
        Shape::Settings(_) => format!("_call.Pack({value})"),
        Shape::Context => format!("_call.Open({value})"),
        Shape::Number | Shape::Lines | Shape::Pose => value,
    }
}

/// The C# value of an output. `field` says which output of the call a handle was.
fn result(Output { name, shape, .. }: &Output, field: &str) -> String {
    let value = format!("out_{name}");
    match shape {
        Shape::NumberOrAuto => format!("Call.UnlessAuto({value})"),
        Shape::Size | Shape::Count => format!("Call.Whole({value})"),
        Shape::Switch => format!("{value} != 0"),
        Shape::Choice(choice) => format!("({choice}){value}"),
        Shape::Text => format!("Owned.Text({value})"),
        Shape::Lines => format!("Owned.Lines({value})"),
        Shape::Array(Cell::Number, _) => format!("Owned.Numbers({value})"),
        Shape::Array(Cell::Xyz, _) => format!("Owned.Points({value})"),
        Shape::Array(Cell::Index, _) => format!("Owned.Indices({value})"),
        Shape::Array(Cell::Byte, _) => format!("Owned.Bytes({value})"),
        Shape::Array(Cell::Choice(choice), _) => {
            format!("Array.ConvertAll(Owned.Indices({value}), _number => ({choice})_number)")
        }
        Shape::Handle(handle) => format!("_call.Made(new {handle}({value}), {field})"),
        Shape::OptionalHandle(handle) => {
            format!("{value} == IntPtr.Zero ? null : _call.Made(new {handle}({value}), {field})")
        }
        _ => value,
    }
}
