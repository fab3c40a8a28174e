//! The `extern "C"` side of every export, and the types that it names.

use heck::ToSnakeCase;

use crate::api::Api;
use crate::exports::{Export, Handle, Input, Output};
use crate::names::{BANNER, c_constant, c_name};
use crate::settings::{Choice, Field, Kind, Settings, Value};
use crate::shape::{Cell, Shape};
use crate::sizes::FirstSizes;
use crate::source::{join, wrap};

const SAFETY: &str = "    // SAFETY: the caller keeps the header's rules.";

/// The content of `src/ffi/generated/mod.rs`.
pub fn module(api: &Api, sizes: &FirstSizes) -> String {
    let mut items = vec![format!(
        "//! {BANNER}\n\n#![allow(dead_code, reason = \"the constants are for the header\")]\n\nuse libc::c_char;\n\n\
         use super::boundary::give::{{Bytes, Indices, Numbers}};\n\
         use super::boundary::{{self, Status, give, take}};\nuse crate::ffi;\n"
    )];
    items.extend(api.c_choices().map(choice));
    items.extend(api.c_settings().map(|it| settings(it, sizes.of(&it.name))));
    for subject in &api.subjects {
        items.extend(api.exports.iter().filter(|it| it.subject == subject.name).map(|it| export(it, sizes)));
        items.extend(api.handles.iter().filter(|it| it.subject == subject.name).map(handle));
    }
    items.join("\n")
}

fn doc(text: &str, indent: &str) -> String {
    wrap(&text.replace("*/", "* /").replace("/*", "/ *"), &format!("{indent}/// "))
}

fn choice(Choice { name, doc: about, variants, .. }: &Choice) -> String {
    let constants = join(variants.iter().enumerate(), "", |(number, variant)| {
        let constant = c_constant(name, &variant.name);
        format!("{}pub const {constant}: {name} = {number};\n", doc(&variant.help, ""))
    });
    format!("{}pub type {name} = i64;\n{constants}", doc(about, ""))
}

fn settings(Settings { name, doc: about, fields, .. }: &Settings, least: usize) -> String {
    let (about, c_name) = (doc(about, ""), c_name(name));
    let declarations = join(fields, "", field);
    let defaults = join(fields, "", |field| format!("        {}: {},\n", field.name, default(field)));
    format!(
        "{about}#[repr(C)]
pub struct {name} {{
    /// The size of this struct, as `{c_name}_init` was told it.
    pub struct_size: usize,
{declarations}}}

/// Fills a `{c_name}` with the defaults. Pass its `sizeof`.
#[unsafe(no_mangle)]
pub unsafe extern \"C\" fn {c_name}_init(settings: *mut {name}, struct_size: usize) -> Status {{
    let defaults = {name} {{
        struct_size,
{defaults}    }};
{SAFETY}
    boundary::guard(&|| unsafe {{ boundary::settings::init(settings, struct_size, {least}, &defaults) }})
}}
"
    )
}

fn field(field: &Field) -> String {
    let name = &field.name;
    let ty = match &field.kind {
        Kind::Number => "f64",
        Kind::Count | Kind::Switch => "i64",
        Kind::Choice(choice) => choice,
        Kind::Numbers => {
            &format!("*const f64,\n    /// How many numbers `{name}` has.\n    pub {name}_count: usize")
        }
        Kind::Point => "[f64; 3]",
        Kind::Text => "*const c_char",
    };
    let default = match field.default {
        Value::Switch(on) => format!("{} (1 is on, 0 off)", u8::from(on)),
        _ => field.default.in_words(|variant| c_constant(ty, variant)),
    };
    format!("{}    pub {name}: {ty},\n", doc(&field.described(&default, "DAUBER_AUTO"), "    "))
}

fn default(field: &Field) -> String {
    match (&field.default, &field.kind) {
        (Value::Auto, Kind::Count) => "boundary::DAUBER_AUTO".into(),
        (Value::Auto, Kind::Point) => "[boundary::DAUBER_AUTO as f64; 3]".into(),
        (Value::Auto, _) => "boundary::DAUBER_AUTO as f64".into(),
        (Value::Number(count), Kind::Count) => count.to_string(),
        (Value::Number(number), _) => format!("{number:?}"),
        (Value::Switch(on), _) => u8::from(*on).to_string(),
        (Value::Variant(variant), Kind::Choice(choice)) => c_constant(choice, variant),
        (Value::Variant(constant), _) => constant.clone(),
        (Value::Numbers(point), Kind::Point) => format!("{point:?}"),
        (Value::Numbers(numbers), _) => {
            let (name, count) = (&field.name, numbers.len());
            format!("const {{ &{numbers:?} }}.as_ptr(),\n        {name}_count: {count}")
        }
        (Value::Text(text), _) => format!("c{text:?}.as_ptr()"),
    }
}

fn handle(Handle { name, doc: about, subject }: &Handle) -> String {
    let (about, c_name, parameter) = (doc(about, ""), c_name(name), name.to_snake_case());
    format!(
        "{about}pub struct {name}(pub(super) ffi::{subject}::{name});

/// Frees a `{c_name}`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern \"C\" fn {c_name}_free({parameter}: *mut {name}) {{
{SAFETY}
    unsafe {{ give::free({parameter}) }}
}}
"
    )
}

fn export(export: &Export, sizes: &FirstSizes) -> String {
    let Export { name, subject, inputs, outputs, .. } = export;
    let parameters = inputs.iter().map(input_parameters).chain(outputs.iter().map(output_parameter));
    let parameters = join(parameters, "", |parameter| format!("    {parameter},\n"));
    let mut body: Vec<_> = inputs.iter().filter_map(|input| take(input, sizes)).collect();
    let check = if export.record.is_some() { "aligned" } else { "required" };
    body.extend(
        outputs.iter().map(|Output { name, .. }| format!("take::{check}(out_{name}, \"out_{name}\")?;")),
    );
    let (keep, fail) =
        (if outputs.is_empty() { "" } else { "let result = " }, if export.fallible { "?" } else { "" });
    body.push(format!("{keep}ffi::{subject}::{name}({}){fail};", join(inputs, ", ", argument)));
    body.extend(outputs.iter().map(|output| match export.record {
        Some(_) => give(output, &format!("result.{}", output.name)),
        None => give(output, "result"),
    }));
    let body = join(body, "", |line| format!("        {line}\n"));
    format!(
        "{}#[unsafe(no_mangle)]
pub unsafe extern \"C\" fn {}(
{parameters}) -> Status {{
{SAFETY}
    boundary::guard(&|| unsafe {{
{body}        Ok(())
    }})
}}
",
        export_doc(export),
        c_name(name)
    )
}

/// The export's own words, then what the C types leave unsaid about each parameter.
fn export_doc(export: &Export) -> String {
    let inputs = export.inputs.iter().filter_map(|Input { name, shape }| {
        let remark = match shape {
            Shape::OptionalHandle(_) => "may be NULL".into(),
            Shape::NumberOrAuto => "may be DAUBER_AUTO".into(),
            Shape::Switch => "0 is off".into(),
            _ => layout(shape)?,
        };
        Some(format!("`{name}`: {remark}."))
    });
    let outputs = export.outputs.iter().filter_map(|Output { name, doc, shape, .. }| {
        let remark = match shape {
            Shape::OptionalHandle(_) => Some("NULL if there is none".into()),
            Shape::NumberOrAuto => Some("DAUBER_AUTO if there is none".into()),
            Shape::Lines => Some("one on each line".into()),
            _ => layout(shape),
        };
        match (doc.trim_end_matches('.'), remark) {
            ("", remark) => Some(format!("`out_{name}`: {}.", remark?)),
            (doc, Some(remark)) => Some(format!("`out_{name}`: {doc} ({remark}).")),
            (doc, None) => Some(format!("`out_{name}`: {doc}.")),
        }
    });
    let skip = export.record.iter().map(|_| "Any output may be NULL.".to_string());
    let remarks = join(inputs.chain(outputs).chain(skip), "", |remark| doc(&remark, ""));
    doc(&export.doc, "") + if remarks.is_empty() { "" } else { "///\n" } + &remarks
}

fn layout(shape: &Shape) -> Option<String> {
    Some(match shape {
        Shape::Xyz => "x, y and z".into(),
        Shape::Fixed(length) => format!("{length} numbers"),
        Shape::Pose => "16 numbers, a 4 by 4 matrix row by row".into(),
        Shape::Array(Cell::Xyz, _) => "x, y and z for each".into(),
        Shape::Array(Cell::Choice(choice), _) => format!("a `{}` for each", c_name(choice)),
        Shape::Array(_, width) if *width > 1 => format!("{width} numbers for each"),
        _ => return None,
    })
}

fn input_parameters(Input { name, shape }: &Input) -> String {
    let counted = |cell: &str| format!("*const {cell},\n    {name}_count: usize");
    let ty = match shape {
        Shape::Text | Shape::Path => "*const c_char".into(),
        Shape::Xyz | Shape::Fixed(_) => "*const f64".into(),
        Shape::Array(Cell::Number | Cell::Xyz, _) => counted("f64"),
        Shape::Array(Cell::Index | Cell::Choice(_), _) => counted("u32"),
        Shape::Array(Cell::Byte, _) => counted("c_char"),
        Shape::Handles(handle) => counted(&format!("*const {handle}")),
        Shape::Handle(ty) | Shape::OptionalHandle(ty) | Shape::Settings(ty) => format!("*const {ty}"),
        Shape::Context => "*const boundary::context::Context".into(),
        plain => plain_type(plain).into(),
    };
    format!("{name}: {ty}")
}

fn output_parameter(Output { name, shape, .. }: &Output) -> String {
    let ty = match shape {
        Shape::Text | Shape::Lines | Shape::Array(Cell::Byte, _) => "*mut Bytes",
        Shape::Array(Cell::Number | Cell::Xyz, _) => "*mut Numbers",
        Shape::Array(Cell::Index | Cell::Choice(_), _) => "*mut Indices",
        Shape::Handle(handle) | Shape::OptionalHandle(handle) => &format!("*mut {handle}"),
        plain => plain_type(plain),
    };
    format!("out_{name}: *mut {ty}")
}

fn plain_type(shape: &Shape) -> &str {
    match shape {
        Shape::Size => "usize",
        Shape::Count => "u32",
        Shape::Switch => "i32",
        Shape::Choice(choice) => choice,
        _ => "f64",
    }
}

/// The statement that checks a parameter and shadows it with its Rust value.
fn take(Input { name, shape }: &Input, sizes: &FirstSizes) -> Option<String> {
    let array = |first: &str| format!("take::array({first}, {name}_count, {name:?})?");
    let value = match shape {
        Shape::Number => format!("take::number({name}, {name:?})?"),
        Shape::NumberOrAuto => format!(
            "({name} != boundary::DAUBER_AUTO as f64).then(|| take::number({name}, {name:?})).transpose()?"
        ),
        Shape::Switch => format!("{name} != 0"),
        Shape::Choice(_) => format!("take::choice({name}, {name:?})?"),
        Shape::Text => format!("take::text({name}, {name:?})?"),
        Shape::Path => format!("std::path::Path::new(take::text({name}, {name:?})?)"),
        Shape::Xyz | Shape::Fixed(_) => format!("*take::one({name}.cast(), {name:?})?"),
        Shape::Array(Cell::Choice(_), _) => format!("take::choices({}, {name:?})?", array(name)),
        Shape::Array(..) => array(&format!("{name}.cast()")),
        Shape::Handle(_) => format!("&take::handle({name}, {name:?})?.0"),
        Shape::OptionalHandle(_) => {
            format!("take::optional({name}, {name:?})?.map(|it| std::borrow::Borrow::borrow(&it.0))")
        }
        Shape::Handles(_) => format!(
            "{}.iter().map(|&it| take::handle(it, {name:?}).map(|it| &it.0)).collect::<Result<Vec<_>, _>>()?",
            array(name)
        ),
        Shape::Settings(ty) => {
            format!("boundary::settings::read({name}.cast(), {}, {name:?})?", sizes.of(ty))
        }
        Shape::Context => format!("boundary::context::read({name})?"),
        Shape::Size | Shape::Count | Shape::Lines | Shape::Pose => return None,
    };
    Some(format!("let {name} = {value};"))
}

fn argument(Input { name, shape }: &Input) -> String {
    let owned = matches!(
        shape,
        Shape::Array(Cell::Choice(_), _) | Shape::Handles(_) | Shape::Settings(_) | Shape::Context
    );
    if owned { format!("&{name}") } else { name.clone() }
}

/// The statement that writes an output.
fn give(Output { name, shape, borrowed, .. }: &Output, value: &str) -> String {
    let (borrow, copy) = if *borrowed { ("", ".to_owned()") } else { ("&", "") };
    let (cast, value) = match shape {
        Shape::NumberOrAuto => ("", format!("give::number_or_auto({value})")),
        Shape::Switch => ("", format!("{value}.into()")),
        Shape::Choice(_) => ("", format!("{value} as i64")),
        Shape::Xyz | Shape::Fixed(_) => (".cast()", value.into()),
        Shape::Pose => (".cast()", format!("{value}.to_homogeneous().transpose()")),
        Shape::Text | Shape::Array(Cell::Byte, _) => ("", format!("give::bytes({value})")),
        Shape::Lines => ("", format!("give::bytes({value}.join(\"\\n\"))")),
        Shape::Array(Cell::Number | Cell::Xyz, _) => ("", format!("give::numbers({borrow}{value})")),
        Shape::Array(..) => ("", format!("give::indices({borrow}{value})")),
        Shape::Handle(handle) => ("", format!("give::handle({handle}({value}{copy}))")),
        Shape::OptionalHandle(handle) => {
            ("", format!("{value}.map_or(std::ptr::null_mut(), |it| give::handle({handle}(it{copy})))"))
        }
        _ => ("", value.into()),
    };
    format!("give::put(out_{name}{cast}, || {value});")
}
