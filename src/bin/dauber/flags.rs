//! The commands and their flags, built from the workflows' own declarations.

use std::collections::BTreeSet;
use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use dauber::Result;
use dauber::files::ImportSettings;
use dauber::job::{Input, Job, Workflow, workflows};
use dauber::program::CheckSettings;
use dauber::settings::{Field, Kind, Settings};
use serde_json::Value;

const EXIT_STATUS: &str = "Exit status: 0 done, 1 refused by a check, 2 bad input or usage.";

pub fn command() -> Result<Command> {
    let run = Command::new("run").about("Run a job file, such as the job.json of an earlier run");
    let check = Command::new("check").about("Check a program from anywhere against a machine");
    let info = Command::new("info").about("Say what a file of geometry holds");
    let machines =
        Command::new("machines").about("List the built-in machines, or print one's profile to copy and edit");
    let name = Arg::new("name").value_name("NAME").help("A built-in machine, or the file of a profile");
    Ok(Command::new("dauber")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .after_help(EXIT_STATUS)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .args_override_self(true)
        .subcommands(workflows().map(workflow_command).collect::<Result<Vec<_>>>()?)
        .subcommand(run.args([
            input("JOB.json").required(true),
            out(),
            machine(),
            threads(),
            memory(),
            json(),
        ]))
        .subcommand(
            check
                .args([
                    input("PROGRAM").required(true),
                    machine().required(true),
                    threads(),
                    memory(),
                    json(),
                ])
                .args(flags_of::<CheckSettings>()),
        )
        .subcommand(
            info.args([input("FILE").required(true), threads(), memory(), json()])
                .args(flags_of::<ImportSettings>()),
        )
        .subcommand(machines.arg(name)))
}

fn workflow_command(workflow: &Workflow) -> Result<Command> {
    let job_file = Arg::new("job").long("job").value_name("FILE").value_parser(value_parser!(PathBuf));
    let mut command = Command::new(workflow.name).about(workflow.about).after_help(EXIT_STATUS);
    command = command.args([
        out(),
        job_file.help("Start from a job file; flags win over it"),
        threads(),
        memory(),
        json(),
    ]);
    command = match workflow.input {
        Input::Required(name) => command.arg(input(name).required_unless_present("job")),
        Input::Optional(name) => command.arg(input(name)),
        _ => command,
    };
    if let Some(usual) = workflow.machine {
        command = command
            .arg(machine().help(format!("A built-in machine or the file of a profile [default: {usual}]")));
    }
    let (defaults, mut known) = (Job::new(workflow.name)?, BTreeSet::new());
    for group in workflow.groups {
        let fields = group.fields.iter().filter(|field| known.insert(field.name));
        command = command
            .args(fields.map(|field| flag(field, defaults.value(field.name)).help_heading(group.heading)));
    }
    Ok(command)
}

fn input(name: &'static str) -> Arg {
    Arg::new("input").value_name(name).value_parser(value_parser!(PathBuf)).help("The file to read")
}

fn out() -> Arg {
    let out = Arg::new("out").long("out").value_name("DIR").value_parser(value_parser!(PathBuf));
    out.default_value("out").help("The folder to write into")
}

fn machine() -> Arg {
    Arg::new("machine")
        .long("machine")
        .value_name("NAME|FILE")
        .help("A built-in machine or the file of a profile")
}

fn threads() -> Arg {
    let threads = Arg::new("threads").long("threads").value_name("N").value_parser(value_parser!(usize));
    threads.help("How many threads to use [default: one per core]")
}

fn memory() -> Arg {
    let memory = Arg::new("memory").long("memory").value_name("MB").value_parser(value_parser!(f64));
    memory.help("How much memory the work may take [default: half of what is free]")
}

fn json() -> Arg {
    Arg::new("json").long("json").action(ArgAction::SetTrue).help("Print the report as JSON")
}

fn flags_of<T: Settings>() -> Vec<Arg> {
    let defaults = T::default().to_values();
    T::FIELDS.iter().map(|field| flag(field, defaults.get(field.name))).collect()
}

fn flag(field: &Field, default: Option<&Value>) -> Arg {
    let default =
        default.map(spelt).filter(|text| !text.is_empty()).map(|text| format!(" [default: {text}]"));
    let help = format!("{}{}", field.help.trim_end_matches('.'), default.unwrap_or_default());
    let flag = Arg::new(field.name).long(field.name.replace('_', "-")).help(help);
    match field.kind {
        Kind::Switch => {
            flag.num_args(0..=1).require_equals(true).default_missing_value("true").value_name("true|false")
        }
        Kind::Choice(names) => flag.value_name(names.join("|")),
        Kind::Text => {
            flag.value_name(if field.unit.is_empty() { "TEXT".into() } else { field.unit.to_uppercase() })
        }
        Kind::Point => flag.value_name("X,Y,Z").allow_hyphen_values(true),
        Kind::Numbers => flag.value_name("A,B,…").allow_hyphen_values(true),
        _ => {
            flag.value_name(if field.unit.is_empty() { "N" } else { field.unit }).allow_negative_numbers(true)
        }
    }
}

/// A value as its flag would give it.
fn spelt(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(spelt).collect::<Vec<_>>().join(","),
        other => other.to_string().trim_end_matches(".0").into(),
    }
}

/// The flags of these settings that were given, each with its text.
pub fn given(
    matches: &ArgMatches,
    fields: impl IntoIterator<Item = &'static Field>,
) -> impl Iterator<Item = (&'static Field, &str)> {
    fields.into_iter().filter_map(|field| Some((field, matches.get_one::<String>(field.name)?.as_str())))
}

/// One struct of settings, from its flags.
pub fn settings<T: Settings>(matches: &ArgMatches) -> Result<T> {
    T::from_values(
        &given(matches, T::FIELDS).map(|(field, text)| (field.name.into(), field.value_of(text))).collect(),
    )
}
