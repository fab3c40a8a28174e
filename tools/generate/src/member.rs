//! Which class an export belongs to, on the fronts that have classes.

use heck::ToSnakeCase;

use crate::api::Api;
use crate::exports::Export;
use crate::shape::Shape;

/// Where an export stands.
pub struct Place<'a> {
    /// None for an export that concerns no handle.
    pub class: Option<&'a str>,
    /// The export's name, less that of its class.
    pub name: &'a str,
    /// Whether its first input is the instance.
    pub on_instance: bool,
}

impl<'a> Place<'a> {
    /// An export named after a handle belongs to that class. Any other belongs to the handle that it
    /// takes first, or else to the one that it gives, unless that is only a report.
    pub fn of(api: &'a Api, export: &'a Export) -> Self {
        let first = first_handle(export);
        let given =
            handle(export.outputs.first().map(|output| &output.shape)).filter(|given| *given != "Report");
        let prefixed = api.handles.iter().filter_map(|handle| {
            let rest = export.name.strip_prefix(&handle.name.to_snake_case())?.strip_prefix('_')?;
            Some((Some(handle.name.as_str()), rest))
        });
        let (class, name) = prefixed
            .min_by_key(|(class, rest)| (first != *class, rest.len()))
            .unwrap_or((first.or(given), &export.name));
        Self { class, name, on_instance: first.is_some() && first == class }
    }
}

/// The class of the export's first input, if that is a handle.
pub fn first_handle(export: &Export) -> Option<&str> {
    handle(export.inputs.first().map(|input| &input.shape))
}

fn handle(shape: Option<&Shape>) -> Option<&str> {
    if let Some(Shape::Handle(name)) = shape { Some(name) } else { None }
}
