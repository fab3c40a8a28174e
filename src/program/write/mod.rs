//! Writes a route in a controller's language, as one file or as a main program and its parts.

mod gcode;
mod krl;
mod rapid;
mod robot;
mod text;
mod urscript;

use std::ops::Range;

use rayon::prelude::*;

use super::ProgramFile;
use super::route::{Cue, Route};
use super::setup::Setup;
use crate::machine::Dialect;
use crate::spool::Spool;
use crate::{Context, Finding, Report, Result};
use text::{Templates, Text};

/// Moves that one thread writes at a time. Each chunk states its own feed, so none needs another.
const CHUNK: usize = 4096;
/// Chunks that are held at once before they are joined to their file.
const BATCH: usize = 16;
/// The text of more moves than this goes to a temporary file as it is written.
const MOST_HELD: usize = 50_000;
/// The name of every main program, before its extension.
const STEM: &str = "program";

/// What each dialect writes. The work between [`Writer::open`] and [`Writer::close`] is either the
/// moves themselves or the calls of the parts.
trait Writer: Sync {
    /// The main program up to the first target, above the start.
    fn open(&self, out: &mut Text);
    /// The main program after the last target.
    fn close(&self, out: &mut Text);
    fn call(&self, part: &str, out: &mut Text);
    fn open_part(&self, part: &str, out: &mut Text);
    fn close_part(&self, part: &str, out: &mut Text);
    /// What is done at a target where the machine stands, before the first move of a file.
    fn resume(&self, target: usize, cues: &[Cue], out: &mut Text);
    /// The moves to these targets, each with its cues up to a cut.
    fn moves(&self, targets: Range<usize>, out: &mut Text);
}

/// All that a writer works from.
#[derive(Clone, Copy)]
struct Job<'a> {
    setup: &'a Setup<'a>,
    route: &'a Route,
    templates: &'a Templates,
}

/// The files of a route's program, the main one first.
pub(super) fn program(
    setup: &Setup,
    route: &Route,
    report: &mut Report,
    context: &Context,
) -> Result<Vec<ProgramFile>> {
    let dialect = setup.machine.dialect();
    let job = Job { setup, route, templates: &Templates::fill(setup)? };
    let writer: Box<dyn Writer> =
        match (setup.machine.profile().arm.as_ref().zip(route.arm.as_ref()), dialect) {
            (Some((arm, plan)), Dialect::Rapid) => Box::new(rapid::Rapid(robot::Robot { job, arm, plan })),
            (Some((arm, plan)), Dialect::Krl) => Box::new(krl::Krl(robot::Robot { job, arm, plan })),
            (Some((arm, plan)), _) => Box::new(urscript::UrScript(robot::Robot { job, arm, plan })),
            (None, _) => Box::new(gcode::GCode::new(job)),
        };
    let (mut main, mut parts) = (Text::new(dialect), Vec::new());
    let spool = &mut (route.targets.len() > MOST_HELD).then(Spool::new).flatten();
    writer.open(&mut main);
    if let [last] = route.part_ends[..] {
        work(&*writer, job, 0..last, &mut main, spool, context)?;
    } else {
        let extension = if dialect == Dialect::Sinumerik { "spf" } else { dialect.extension() };
        let starts = [0].iter().chain(&route.part_ends);
        for (index, (&start, &end)) in starts.zip(&route.part_ends).enumerate() {
            let (name, mut part) = (format!("{STEM}_{}", index + 1), Text::new(dialect));
            writer.call(&name, &mut main);
            writer.open_part(&name, &mut part);
            work(&*writer, job, start..end, &mut part, spool, context)?;
            writer.close_part(&name, &mut part);
            parts.push(file(format!("{name}.{extension}"), part, spool)?);
        }
    }
    writer.close(&mut main);
    parts.insert(0, file(format!("{STEM}.{}", dialect.extension()), main, spool)?);
    report_size(job, &parts, report);
    Ok(parts)
}

/// The file of what is spooled since the last one, and of this text after it.
fn file(name: String, text: Text, spool: &mut Option<Spool>) -> Result<ProgramFile> {
    let Some(spool) = spool else { return Ok(ProgramFile::new(name, text.into_bytes())) };
    spool.append(&text.into_bytes())?;
    Ok(ProgramFile::spooled(name, spool.cut()))
}

/// The moves of one file, which starts at one target and ends at another.
fn work(
    writer: &dyn Writer,
    job: Job,
    span: Range<usize>,
    out: &mut Text,
    spool: &mut Option<Spool>,
    context: &Context,
) -> Result<()> {
    let cues = job.route.cues.at(span.start);
    let after_cut = cues.iter().position(|cue| *cue == Cue::Cut).map_or(0, |cut| cut + 1);
    writer.resume(span.start, &cues[after_cut..], out);
    let firsts: Vec<_> = (span.start + 1..=span.end).step_by(CHUNK).collect();
    let write = |(mut text, &first): (Text, &usize)| {
        let targets = first..(first + CHUNK).min(span.end + 1);
        text.clear();
        text.reserve_lines(targets.len());
        writer.moves(targets, &mut text);
        text
    };
    out.reserve_lines(if spool.is_some() { 0 } else { span.len() });
    let mut join = |chunks: &[Text]| {
        let Some(spool) = spool else {
            out.append(chunks);
            return Ok(());
        };
        [&*out].into_iter().chain(chunks).try_for_each(|text| spool.append(text.as_bytes()))?;
        out.clear();
        Ok(())
    };
    // While one batch is written, the one before is joined to the file. Its memory serves the next.
    let (mut written, mut spare) = (Vec::new(), Vec::new());
    for batch in firsts.chunks(BATCH) {
        context.step("writing the program", batch[0] as f64 / job.route.targets.len() as f64)?;
        spare.resize_with(batch.len(), || Text::new(job.setup.machine.dialect()));
        let (joined, fresh) = rayon::join(
            || join(&written),
            || spare.into_par_iter().zip(batch).with_max_len(1).map(write).collect(),
        );
        joined?;
        spare = std::mem::replace(&mut written, fresh);
    }
    join(&written)
}

/// Whether the machine stands still for these cues, and those of them that belong in this file.
#[inline]
fn up_to_cut(cues: &[Cue]) -> (bool, &[Cue]) {
    let end = cues.iter().position(|cue| *cue == Cue::Cut).unwrap_or(cues.len());
    (matches!(cues.first(), Some(Cue::Stop)), &cues[..end])
}

fn report_size(Job { setup, route, .. }: Job, files: &[ProgramFile], report: &mut Report) {
    let bytes = files.iter().map(ProgramFile::size).sum::<usize>() as f64;
    report.set("files", files.len() as f64, "");
    report.set("bytes", bytes, "");
    let wet = |&&end: &&usize| {
        route.targets[end].prints() && route.targets.get(end + 1).is_some_and(|next| next.prints())
    };
    let pauses = route
        .part_ends
        .iter()
        .filter(wet)
        .map(|&end| setup.toolpath.moves()[setup.row(route.targets[end].place)].tip);
    let message = "the line is longer than one file's budget, so the machine pauses with the flow off to change \
                   files: raise part_moves if the controller can take more";
    report.extend(
        Some(Finding::note("split-in-bead", message).at(pauses)).filter(|note| !note.locations.is_empty()),
    );
    if let Some(most) = setup.machine.profile().budget.bytes.filter(|&most| bytes > most as f64) {
        let message = format!(
            "the files hold {bytes} bytes together, and the controller only {most}: load the parts one at a time \
             with its file loader, or divide the job"
        );
        report.add(Finding::warning("program-memory", message).measured(bytes, most as f64));
    }
}
