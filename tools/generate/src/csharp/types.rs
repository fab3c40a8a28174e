//! The public classes: one for each handle and record, with every export as a member of one.

use heck::ToUpperCamelCase;

use super::{block, file, parameter, returned_type, summary, type_of};
use crate::api::Api;
use crate::exports::{Export, Handle, Record};
use crate::member::Place;
use crate::names::c_name;
use crate::source::join;

/// The class of the exports that concern no handle.
const LIBRARY: &str = "Library";

/// Where an export stands in C#.
pub struct Member {
    class: String,
    name: String,
    /// Whether its first input is `this`.
    on_instance: bool,
}

impl Member {
    pub fn of(api: &Api, export: &Export) -> Self {
        let Place { class, name, on_instance } = Place::of(api, export);
        let name = if name == "new" { "Create".into() } else { name.to_upper_camel_case() };
        Self { class: class.unwrap_or(LIBRARY).into(), name, on_instance }
    }

    /// `Mesh.Create`.
    pub fn path(&self) -> String {
        format!("{}.{}", self.class, self.name)
    }

    fn declaration(&self, export: &Export) -> String {
        let (doc, returned, name) = (summary(&export.doc), returned_type(export), &self.name);
        let own = usize::from(self.on_instance);
        let arguments = join(export.inputs.iter().enumerate(), ", ", |(place, input)| {
            if place < own { "this".into() } else { parameter(&input.name) }
        });
        let call = format!("Api.{}({arguments})", c_name(&export.name));
        if self.is_property(export) {
            return format!("{doc}public {returned} {name} => {call};");
        }
        let parameters = join(export.inputs.iter().enumerate().skip(own), ", ", |(place, input)| {
            let default = if place >= export.required_inputs() { " = null" } else { "" };
            format!("{} {}{default}", type_of(&input.shape), parameter(&input.name))
        });
        let modifier = if self.on_instance { "" } else { "static " };
        format!("{doc}public {modifier}{returned} {name}({parameters}) =>\n    {call};")
    }

    /// What cannot fail, asks for nothing and copies no array reads best as a property.
    fn is_property(&self, export: &Export) -> bool {
        let single =
            export.record.is_none() && !export.outputs.is_empty() && !returned_type(export).ends_with("[]");
        let converts = export.name.contains("_to_");
        self.on_instance && export.inputs.len() == 1 && !export.fallible && single && !converts
    }
}

/// The content of `Types.cs`.
pub fn types(api: &Api) -> String {
    let members = |class: &str| -> Vec<String> {
        let all = api.exports.iter().map(|export| (Member::of(api, export), export));
        all.filter(|(member, _)| member.class == class)
            .map(|(member, export)| member.declaration(export))
            .collect()
    };
    let handles = api.handles.iter().map(|Handle { name, doc, .. }| {
        let constructor =
            format!("internal {name}(IntPtr pointer) : base(pointer, \"{}_free\") {{ }}", c_name(name));
        let head = format!("public sealed partial class {name} : Handle");
        summary(doc) + &block(&head, [constructor].into_iter().chain(members(name)))
    });
    let library = block(&format!("public static partial class {LIBRARY}"), members(LIBRARY));
    file("using System;\n", handles.chain(api.records.iter().map(record)).chain([library]))
}

fn record(Record { name, doc, fields }: &Record) -> String {
    let parameters =
        join(fields, ", ", |field| format!("{} {}", type_of(&field.shape), parameter(&field.name)));
    let assignments = join(fields, "\n", |field| {
        format!("{} = {};", field.name.to_upper_camel_case(), parameter(&field.name))
    });
    let constructor = block(&format!("internal {name}({parameters})"), [assignments]);
    let properties = fields.iter().map(|field| {
        format!(
            "{}public {} {} {{ get; }}",
            summary(&field.doc),
            type_of(&field.shape),
            field.name.to_upper_camel_case()
        )
    });
    summary(doc)
        + &block(&format!("public sealed partial class {name}"), [constructor].into_iter().chain(properties))
}
