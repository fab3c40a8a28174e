//! Whole jobs, as the command line runs them.

use std::path::Path;

use crate::job::{self, Job};
use crate::{Context, Report, Result};

/// What a job made: its report and the files of its output folder.
pub type Outcome = job::Outcome;

/// Runs a job given as JSON, whose relative paths start from `folder`. Nothing is saved yet. A job
/// that a check refuses still has an outcome, whose report says where and why.
pub fn run_job(json: &str, folder: &Path, context: &Context) -> Result<Outcome> {
    Job::from_json(json, folder)?.run(context)
}

/// Runs a job file. Nothing is saved yet.
pub fn run_job_file(path: &Path, context: &Context) -> Result<Outcome> {
    Job::read(path, None)?.run(context)
}

/// The findings and figures of the whole job.
pub fn outcome_report(outcome: &Outcome) -> &Report {
    outcome.report()
}

/// The name of every file, with `/` after the folder of a part.
pub fn outcome_file_names(outcome: &Outcome) -> Vec<String> {
    outcome.file_names()
}

/// The content of one file.
pub fn outcome_file(outcome: &Outcome, name: &str) -> Result<Vec<u8>> {
    outcome.file(name)
}

/// Writes every file into a folder, whole or not at all. A refused job is saved too, without its
/// program: ask its report first. An earlier program that this job does not replace is renamed
/// `earlier-….old`, and a file of the user's that is in the way `kept-N-…`.
pub fn outcome_save(outcome: &Outcome, folder: &Path) -> Result<()> {
    outcome.save(folder).map(drop)
}

/// Saves in the same way, and gives a `file-kept` warning for each file of the user's that was renamed.
pub fn outcome_save_with_report(outcome: &Outcome, folder: &Path) -> Result<Report> {
    Ok(outcome.save_with_report(folder)?.report)
}

/// Writes one file, such as a preview, whole or not at all. What is in its way is renamed `kept-N-…`,
/// with a `file-kept` warning, unless Dauber wrote that and it is unchanged since.
pub fn save_file(path: &Path, content: &[u8]) -> Result<Report> {
    Ok(job::save_file(path, content)?.report)
}
