//! A class for each handle, whose methods are the module's functions under shorter names.

use super::{docstring, identifier};
use crate::api::Api;
use crate::exports::{Export, Handle};
use crate::member::Place;
use crate::shape::Shape;
use crate::source::join;

/// The functions that are written by hand and belong to a class: its name, the method's, the function's, and
/// whether it takes the instance.
const BY_HAND: [(&str, &str, &str, bool); 5] = [
    ("Curves", "through", "curves_through", false),
    ("Curves", "polylines", "curves_polylines", true),
    ("Report", "findings", "report_findings", true),
    ("Report", "figures", "report_figures", true),
    ("Volume", "from_function", "volume_from_function", false),
];

/// Where an export stands: as in C#, and in any case on the handle that it takes first.
fn places<'a>(api: &'a Api, export: &'a Export) -> impl Iterator<Item = Place<'a>> {
    let own = Place::of(api, export);
    let first = match export.inputs.first().map(|input| &input.shape) {
        Some(Shape::Handle(class) | Shape::OptionalHandle(class)) if !own.on_instance => Some(class.as_str()),
        _ => None,
    };
    let on_first = first.map(|class| Place { class: Some(class), name: &export.name, on_instance: true });
    [own].into_iter().chain(on_first)
}

fn method_name(name: &str) -> String {
    if name == "new" { "create".into() } else { identifier(name) }
}

/// Every way to name an export: `dauber.mould_draw` and `Mould.draw`.
pub fn paths(api: &Api, export: &Export) -> Vec<String> {
    let methods =
        places(api, export).filter_map(|it| Some(format!("{}.{}", it.class?, method_name(it.name))));
    [format!("dauber.{}", identifier(&export.name))].into_iter().chain(methods).collect()
}

pub fn class(api: &Api, Handle { name, doc, .. }: &Handle) -> String {
    let generated =
        api.exports.iter().flat_map(|export| places(api, export).map(|place| (place, export.name.as_str())));
    let by_hand = BY_HAND.map(|(class, name, function, on_instance)| {
        (Place { class: Some(class), name, on_instance }, function)
    });
    let own = generated.chain(by_hand).filter(|(place, _)| place.class == Some(name));
    let methods = join(own, "", |(place, function)| {
        let function = identifier(function);
        let method = if place.on_instance { function } else { format!("staticmethod({function})") };
        format!("    {} = {method}\n", method_name(place.name))
    });
    format!("class {name}(Handle):\n{}\n{methods}", docstring(std::slice::from_ref(doc)))
}
