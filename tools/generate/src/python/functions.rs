//! One function for each export, and those that stand for `_init` and `_free`.

use heck::{ToShoutySnakeCase, ToSnakeCase};

use super::{docstring, identifier, settings_of, string, types};
use crate::api::Api;
use crate::exports::{Export, Handle};
use crate::member::first_handle;
use crate::settings::Settings;
use crate::shape::Shape;
use crate::source::join;

/// The handles that can be saved although a check refused them.
const REFUSABLE: [&str; 2] = ["Outcome", "Program"];

/// The exports whose arrays may all be empty from this parameter on, and so may be left out.
const EMPTY_FROM: [(&str, &str); 3] =
    [("cells_grade", "field"), ("mould_rest_nozzle", "headings"), ("print_curves", "speeds")];

/// The name of the `TypedDict` of an export's keywords, if it takes any.
fn keywords(api: &Api, export: &Export) -> Option<String> {
    let names: Vec<_> = settings_of(api, export).map(|settings| settings.name.as_str()).collect();
    match names[..] {
        [] => None,
        [only] => Some(only.into()),
        _ => Some(format!("_{}", names.join("And"))),
    }
}

/// The `TypedDict` that joins an export's settings, if it takes several.
pub fn joined_keywords(api: &Api, export: &Export) -> Option<String> {
    let name = keywords(api, export).filter(|name| name.starts_with('_'))?;
    let bases = join(settings_of(api, export), ", ", |settings| settings.name.clone());
    Some(format!("class {name}({bases}, total=False):\n    pass\n"))
}

pub fn function(api: &Api, export: &Export) -> String {
    let Export { name, inputs, outputs, .. } = export;
    let first_empty = inputs.iter().position(|input| EMPTY_FROM.contains(&(name, &input.name)));
    let required = first_empty.unwrap_or(export.required_inputs());
    let mut parameters = Vec::new();
    for (place, input) in inputs.iter().enumerate() {
        let default = if place >= required { " = None" } else { "" };
        let parameter = format!("{}: {}{default}", identifier(&input.name), types::taken(&input.shape));
        match input.shape {
            Shape::Settings(_) => {}
            Shape::Context => parameters.extend(["*".into(), parameter]),
            _ => parameters.push(parameter),
        }
    }
    parameters.extend(keywords(api, export).map(|keywords| format!("**settings: Unpack[{keywords}]")));
    let values = join(inputs, "", |input| match input.shape {
        Shape::Settings(_) => ", settings".into(),
        _ => format!(", {}", identifier(&input.name)),
    });
    let call = format!("_call({}{values})", string(name));
    let sole = outputs.first().map(|output| types::given(&output.shape));
    let (returned, mut body) = match (&export.record, sole) {
        (Some(record), _) => (record.clone(), vec![format!("result = {record}(*{call})")]),
        (None, Some(ty)) => (ty.clone(), vec![format!("result: {ty} = {call}[0]")]),
        (None, None) => ("None".into(), vec![call]),
    };
    let mut doc = vec![export.doc.clone()];
    if saves(export) {
        body.push(format!("_require_accepted({}.report())", identifier(&inputs[0].name)));
        doc.push(
            "In Python, what a check refused raises RefusedError once the folder has been written.".into(),
        );
    }
    body.extend((!outputs.is_empty()).then(|| "return result".into()));
    doc.extend(settings_of(api, export).map(|settings| {
        let fields = join(&settings.fields, "\n", |it| format!("  {}: {}", it.name, types::help(api, it)));
        format!("Keywords of {}:\n{fields}", settings.name)
    }));
    let body = join(body, "", |line| format!("    {line}\n"));
    format!("def {}({}) -> {returned}:\n{}{body}", identifier(name), listed(&parameters), docstring(&doc))
}

fn saves(export: &Export) -> bool {
    first_handle(export).is_some_and(|class| REFUSABLE.contains(&class)) && export.name.contains("_save")
}

/// Parameters on one line if they are short, and else on a line each.
fn listed(parameters: &[String]) -> String {
    const SHORT: usize = 56;
    let line = parameters.join(", ");
    if line.len() <= SHORT {
        line
    } else {
        format!("\n{}", join(parameters, "", |it| format!("    {it},\n")))
    }
}

pub fn init(Settings { name, .. }: &Settings) -> String {
    format!(
        "def {}_init() -> {name}:\n    \"\"\"Every setting of {name} with its default.\"\"\"\n    \
         defaults: {name} = _signatures.{}.defaults()\n    return defaults\n",
        name.to_snake_case(),
        name.to_shouty_snake_case()
    )
}

pub fn free(Handle { name, .. }: &Handle) -> String {
    format!(
        "def {}_free(handle: {name} | None) -> None:\n    \
         \"\"\"Frees it now, as `{name}.free` does. None is allowed.\"\"\"\n    \
         if handle is not None:\n        {name}._checked(handle).free()\n",
        name.to_snake_case()
    )
}
