//! What each command does.

use std::path::{Path, PathBuf};

use clap::ArgMatches;
use dauber::files::{self, Content, Name};
use dauber::job::Job;
use dauber::machine::Machine;
use dauber::program::check_program;
use dauber::{Context, Report, Result};
use serde_json::json;

use crate::{Answer, flags, progress, summary};

pub fn run(matches: &ArgMatches) -> Result<Answer> {
    let Some((command, matches)) = matches.subcommand() else { unreachable!("clap requires a command") };
    let threads = option::<usize>(matches, "threads").copied().unwrap_or(0);
    let context = Context::new().with_threads(threads).with_memory(option(matches, "memory").copied())?;
    progress::shown(context, |context| match command {
        "run" => run_job(Job::read(input(matches), None)?, matches, context),
        "check" => check(matches, context),
        "info" => info(matches, context),
        "machines" => machines(matches),
        workflow => run_job(job_from_flags(workflow, matches)?, matches, context),
    })
}

/// The value of a flag that this command may not have.
fn option<'a, T: Clone + Send + Sync + 'static>(matches: &'a ArgMatches, name: &str) -> Option<&'a T> {
    matches.try_get_one(name).ok().flatten()
}

fn input(matches: &ArgMatches) -> &Path {
    option::<PathBuf>(matches, "input").map_or(Path::new(""), PathBuf::as_path)
}

fn job_from_flags(workflow: &str, matches: &ArgMatches) -> Result<Job> {
    let mut job = match option::<PathBuf>(matches, "job") {
        Some(path) => Job::read(path, Some(workflow))?,
        None => Job::new(workflow)?,
    };
    if let Some(path) = option::<PathBuf>(matches, "input") {
        job.set_input(path)?;
    }
    for (field, text) in flags::given(matches, job.workflow().fields()) {
        job.set_text(field.name, text)?;
    }
    Ok(job)
}

fn run_job(mut job: Job, matches: &ArgMatches, context: &Context) -> Result<Answer> {
    if let Some(machine) = option::<String>(matches, "machine") {
        job.choose_machine(machine)?;
    }
    let outcome = job.run(context)?;
    let folder = option::<PathBuf>(matches, "out").map_or(Path::new(""), PathBuf::as_path);
    let saved = outcome.save_with_report(folder)?;
    let mut answer = answer(outcome.report(), &summary::files(folder, &saved, outcome.report()), matches);
    if matches.get_flag("json") {
        answer.findings += &summary::findings(&saved.report);
    }
    Ok(answer)
}

fn check(matches: &ArgMatches, context: &Context) -> Result<Answer> {
    let machine = files::read_machine(option::<String>(matches, "machine").map_or("", String::as_str))?;
    let program =
        check_program(&files::read_program(input(matches))?, &machine, &flags::settings(matches)?, context)?;
    let verdict = summary::verdict(input(matches), machine.name(), program.report());
    Ok(answer(program.report(), &verdict, matches))
}

fn answer(report: &Report, last_words: &str, matches: &ArgMatches) -> Answer {
    let text = if matches.get_flag("json") {
        report.to_json_text() + "\n"
    } else {
        summary::figures(report) + last_words
    };
    Answer { findings: summary::findings(report), text, refused: report.is_refused() }
}

fn info(matches: &ArgMatches, context: &Context) -> Result<Answer> {
    let model = files::read(input(matches), &flags::settings(matches)?, context)?;
    let (triangles, area, closed) = match model.content() {
        Content::Mesh(mesh) => (mesh.triangles().len(), mesh.area(), mesh.is_closed()),
        Content::Curves(curves) => (0, 0.0, curves.iter().all(|curve| curve.is_closed())),
        _ => (0, 0.0, false),
    };
    let (kind, vertices, size) =
        (model.kind(), model.points().len(), <[f64; 3]>::from(model.bounds().size()));
    let text = if matches.get_flag("json") {
        let findings = model.report().to_json()["findings"].take();
        let name = |name: &Name| json!({"name": name.text, "kind": name.kind, "surfaces": name.surfaces, "curves": name.curves, "points": name.points, "hidden": name.hidden});
        let names: Vec<_> = model.names().iter().map(name).collect();
        let facts = json!({"kind": kind, "vertices": vertices, "triangles": triangles, "area": area, "closed": closed, "size": size, "exact": model.is_exact(), "names": names, "findings": findings});
        format!("{facts:#}\n")
    } else {
        let (area, size, closed) =
            (summary::number(area), size.map(summary::number).join(" × "), if closed { "yes" } else { "no" });
        let exact = if model.is_exact() { ", of one exact surface" } else { "" };
        format!(
            "kind       {kind}{exact}\nvertices   {vertices}\ntriangles  {triangles}\narea       {area} mm²\nclosed     {closed}\nsize       {size} mm\n"
        ) + &summary::names(model.names())
    };
    Ok(Answer { findings: summary::findings(model.report()), text, refused: false })
}

fn machines(matches: &ArgMatches) -> Result<Answer> {
    let line = |name: &str| Ok(format!("{name:<22} {}\n", Machine::named(name)?.description()));
    let text = match option::<String>(matches, "name") {
        Some(name) => format!("{}\n", files::read_machine(name)?.to_json().trim_end()),
        None => Machine::names().into_iter().map(line).collect::<Result<_>>()?,
    };
    Ok(Answer { findings: String::new(), text, refused: false })
}
