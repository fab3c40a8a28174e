//! The reference pages for settings and for the C API.

use crate::api::Api;
use crate::csharp;
use crate::header::{Function, functions};
use crate::names::{BANNER, c_constant, c_name};
use crate::python;
use crate::settings::{Choice, Field, Kind, Settings};
use crate::source::join;

/// `docs/reference/settings.md`.
pub fn settings(api: &Api) -> String {
    let groups = join(&api.settings, "\n", |settings| group(api, settings));
    let choices = join(&api.choices, "\n", |choice| variants(api, choice));
    format!(
        "<!-- {BANNER} -->\n# Settings\n\n\
         A setting has one name on every front: `layer_height` in a job, in Rust, C and Python, `--layer-height`\n\
         on the command line, `LayerHeight` in C# and Layer Height in Grasshopper. A workflow may start\n\
         from defaults of its own, which `dauber WORKFLOW --help` shows.\n\n{groups}\n# Choices\n\n{choices}"
    )
}

fn group(api: &Api, settings: &Settings) -> String {
    let Settings { name, doc, fields, file } = settings;
    let in_c = api.c_settings().any(|it| std::ptr::eq(it, settings));
    let c_type = if in_c { format!(" In C: `{}`.", c_name(name)) } else { String::new() };
    let rows = join(fields, "", |field| row(api, field, file));
    format!(
        "## {name}\n\n{doc}{c_type}\n\n| Setting | Default | Unit | Allowed | Meaning |\n|---|---|---|---|---|\n{rows}"
    )
}

fn row(api: &Api, field: &Field, file: &str) -> String {
    let choice = if let Kind::Choice(name) = &field.kind { api.choice(name, file) } else { None };
    let variants = || choice.iter().flat_map(|choice| &choice.variants);
    let word = |name: &str| variants().find(|it| it.name == name).map_or(name, |it| &it.word).to_string();
    let allowed = match &field.kind {
        Kind::Choice(name) => {
            format!("[{}](#{})", join(variants(), ", ", |it| it.word.clone()), name.to_lowercase())
        }
        Kind::Switch => "true, false".into(),
        Kind::Text => "text".into(),
        Kind::Point => "x, y, z".into(),
        Kind::Numbers => format!("a list of {}", field.range_in_words().unwrap_or("numbers".into())),
        Kind::Number | Kind::Count => field.range_in_words().unwrap_or("any".into()),
    } + if field.optional { ", auto" } else { "" };
    let cells =
        [&format!("`{}`", field.name), &field.default.in_words(word), &field.unit, &allowed, &field.help];
    table_row(cells)
}

fn variants(api: &Api, choice: &Choice) -> String {
    let in_c = api.c_choices().any(|it| std::ptr::eq(it, choice));
    let rows = join(&choice.variants, "", |variant| {
        let constant =
            if in_c { format!("`{}`", c_constant(&choice.name, &variant.name)) } else { String::new() };
        table_row([&format!("`{}`", variant.word), &constant, &variant.help])
    });
    format!("## {}\n\n{}\n\n| Name | In C | Meaning |\n|---|---|---|\n{rows}", choice.name, choice.doc)
}

fn table_row<const N: usize>(cells: [&String; N]) -> String {
    format!("| {} |\n", join(cells, " | ", |cell| cell.replace('|', "\\|")))
}

/// `docs/reference/c-api.md`.
pub fn c_api(api: &Api, header: &str) -> String {
    let functions: Vec<_> = functions(header).collect();
    let subject_of = |function: &Function| {
        let export =
            api.exports.iter().find(|it| c_name(&it.name) == function.name).map(|it| it.subject.as_str());
        let freed = api.handles.iter().find(|it| c_name(&it.name) + "_free" == function.name);
        export.or(freed.map(|it| it.subject.as_str()))
    };
    let of =
        |subject| join(functions.iter().filter(|it| subject_of(it) == subject), "\n", |it| function(api, it));
    let statuses = join(&api.statuses, "", |status| {
        table_row([&status.word, &format!("`{}`", c_constant("Status", &status.name)), &status.help])
    });
    let handles = join(&api.handles, "", |it| table_row([&format!("`{}`", c_name(&it.name)), &it.doc]));
    let subjects =
        api.subjects.iter().filter(|it| api.exports.iter().any(|export| export.subject == it.name));
    let subjects = join(subjects, "\n", |subject| {
        let title = subject.doc.split_once(". ").map_or(subject.doc.as_str(), |(first, _)| first);
        format!("## {}\n\n{}", title.trim_end_matches('.'), of(Some(&subject.name)))
    });
    format!(
        "<!-- {BANNER} -->\n# C API reference\n\n\
         The [conventions](../c-api.md) hold for every function. The fields of the settings structs are in\n\
         the [settings reference](settings.md).\n\n\
         ## Statuses\n\n| Number | Status | Meaning |\n|---|---|---|\n{statuses}\n\
         ## Handles\n\n| Type | What it is |\n|---|---|\n{handles}\n\
         ## The library, contexts, arrays and settings\n\n{}\n{subjects}",
        of(None)
    )
}

fn function(api: &Api, Function { name, doc, declaration }: &Function) -> String {
    let line = |line: &&str| {
        if line.contains("`: ") && line.starts_with('`') { format!("- {line}") } else { line.to_string() }
    };
    let doc = join(doc, "\n", line).replace("\nAny output", "\n\nAny output");
    let export = api.exports.iter().find(|export| c_name(&export.name) == *name);
    let elsewhere = export.map(|export| {
        let in_python = join(python::paths(api, export), " or ", |path| format!("`{path}`"));
        format!("\nIn C#: `{}`. In Python: {in_python}.\n", csharp::Member::of(api, export).path())
    });
    format!("### {name}\n\n```c\n{declaration}\n```\n\n{doc}\n{}", elsewhere.unwrap_or_default())
}
