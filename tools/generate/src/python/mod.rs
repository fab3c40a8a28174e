//! The Python package's generated half: the public module, and the signatures that its calls follow.

mod classes;
mod functions;
mod package;
mod signatures;
mod types;

use std::collections::BTreeSet;

pub use classes::paths;
pub use package::package;
pub use signatures::signatures;

use crate::api::Api;
use crate::exports::Export;
use crate::settings::Settings;
use crate::shape::Shape;
use crate::source::{join, wrap};

/// The keywords of Python that neither C nor Rust reserves already.
const KEYWORDS: &str =
    "assert def del elif except finally from global import is lambda nonlocal pass raise with";

/// A name as Python can spell it: `from` is `from_`.
fn identifier(name: &str) -> String {
    if KEYWORDS.split_whitespace().any(|word| word == name) { format!("{name}_") } else { name.into() }
}

fn string(text: &str) -> String {
    format!("{text:?}")
}

/// A docstring of these paragraphs, one level in. The lines of a paragraph each start a line.
fn docstring(paragraphs: &[String]) -> String {
    let text = join(paragraphs, "\n", |paragraph| {
        join(paragraph.replace('\\', "\\\\").lines(), "", |line| match line.strip_prefix("  ") {
            Some(entry) => format!("        {}", wrap(entry, "            ").trim_start()),
            None => wrap(line, "    "),
        })
    });
    let text = text.trim();
    let close = if text.contains('\n') || text.ends_with('"') { "\n    " } else { "" };
    format!("    \"\"\"{text}{close}\"\"\"\n")
}

/// The settings that an export takes, which are all its keywords.
fn settings_of<'a>(api: &'a Api, export: &'a Export) -> impl Iterator<Item = &'a Settings> {
    export.inputs.iter().filter_map(|input| match &input.shape {
        Shape::Settings(name) => api.c_settings().find(|settings| settings.name == *name),
        _ => None,
    })
}

/// The exports in which one name would stand for two things, since settings are keywords.
pub fn clashes(api: &Api) -> Vec<String> {
    let clash = |export: &Export| {
        let parameters = export.inputs.iter().filter(|input| !matches!(input.shape, Shape::Settings(_)));
        let keywords =
            settings_of(api, export).flat_map(|settings| &settings.fields).map(|field| &field.name);
        let mut taken = BTreeSet::new();
        let twice = parameters.map(|input| &input.name).chain(keywords).find(|name| !taken.insert(*name))?;
        let Export { subject, name, .. } = export;
        Some(format!("src/ffi/{subject}.rs: {name}: `{twice}` would be two keywords in Python: rename one"))
    };
    api.exports.iter().filter_map(clash).collect()
}
