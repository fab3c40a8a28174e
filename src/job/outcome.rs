//! What a job made: its report, and the files of its output folder.

use std::borrow::Cow;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::{Job, Plan, Saved, folder};
use crate::error::error;
use crate::machine::Machine;
use crate::preview::Scene;
use crate::program::{Program, ProgramFile, ProgramSettings, emit_code, paced, pump_of};
use crate::{Context, Level, Report, Result, files};

/// The figures of the parts that add up to the whole job's.
const SUMMED_FIGURES: [&str; 4] = ["length", "time", "volume", "mass"];

/// What a job made. A file's content is only written out when it is asked for.
#[derive(Debug)]
pub struct Outcome {
    /// The output folder itself, then each folder inside it.
    folders: Vec<Folder>,
    job: Job,
}

#[derive(Debug)]
struct Folder {
    /// Empty for the output folder itself.
    name: String,
    title: String,
    plan: Plan,
    program: Option<Program>,
    report: Report,
}

/// Writes one file's content.
type Content<'a> = Box<dyn Fn(&mut dyn Write) -> io::Result<()> + 'a>;

/// A file in memory, which fails where a plain array would end the process.
struct Held(Vec<u8>);

impl Write for Held {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.try_reserve(bytes.len())?;
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Outcome {
    pub(super) fn new(job: &Job, mut plan: Plan, context: &Context) -> Result<Self> {
        let settings = job.machine.as_ref().map_or(Ok(ProgramSettings::default()), |_| job.settings())?;
        let stem = job.input().and_then(Path::file_stem).map(|stem| stem.to_string_lossy());
        let unnamed = settings.name == ProgramSettings::default().name;
        let title =
            if unnamed { stem.unwrap_or(job.workflow.name.into()) } else { settings.name.as_str().into() };
        let mut plans = std::mem::take(&mut plan.parts);
        plans.insert(0, (String::new(), plan));
        let folders = plans
            .into_par_iter()
            .map(|(name, plan)| Folder::new(name, &title, plan, job.machine.as_ref(), &settings, context));
        let mut folders = folders.collect::<Vec<_>>().into_iter().collect::<Result<Vec<_>>>()?;
        if let [whole, parts @ ..] = &mut folders[..] {
            parts.iter().for_each(|part| part.sum_up_in(&mut whole.report));
        }
        Ok(Self { folders, job: job.clone() })
    }

    /// The findings and figures of the whole job. If it is refused, some program is missing.
    pub fn report(&self) -> &Report {
        &self.folders[0].report
    }

    /// The name of every file, with `/` after the folder of a part.
    pub fn file_names(&self) -> Vec<String> {
        self.files(None).into_iter().map(|(name, _)| name).collect()
    }

    /// The content of one file. Here `job.json` has full paths, since it has no folder yet.
    pub fn file(&self, name: &str) -> Result<Vec<u8>> {
        let Some((_, content)) = self.files(None).into_iter().find(|(known, _)| known == name) else {
            return Err(match self.report().refusal() {
                Some(refusal) if folder::is_program(name) => {
                    error!(Refused, "there is no {name}: {}", refusal.message)
                }
                _ => error!(Setting, "there is no {name}: the files are {}", self.file_names().join(", ")),
            });
        };
        let mut bytes = Held(Vec::new());
        content(&mut bytes).map_err(|cause| match cause.kind() {
            io::ErrorKind::OutOfMemory => {
                error!(TooLarge, "there is no memory for {name}: save it to a folder")
            }
            _ => error!(File, "cannot make {name}: {cause}"),
        })?;
        Ok(bytes.0)
    }

    /// Writes every file into a folder, and gives their paths.
    ///
    /// Nothing there is touched until all are written whole, and no file that the job read is
    /// replaced. An earlier program or pin table that this job does not replace is renamed `earlier-….old`,
    /// and a file of the user's that is in the way `kept-N-…`.
    pub fn save(&self, folder: impl AsRef<Path>) -> Result<Vec<PathBuf>> {
        Ok(self.save_with_report(folder)?.written)
    }

    /// As [`Outcome::save`], and says which files of the user's were kept under other names.
    pub fn save_with_report(&self, folder: impl AsRef<Path>) -> Result<Saved> {
        let mut saving = folder::Saving::new(folder.as_ref(), &self.job.reads());
        for (name, content) in self.files(Some(folder.as_ref())) {
            saving.stage(&name, &content)?;
        }
        saving.finish()
    }

    /// The files, as they are when they are saved in `out`.
    fn files<'a>(&'a self, out: Option<&'a Path>) -> Vec<(String, Content<'a>)> {
        let within = |folder: &Folder, name: &str| {
            if folder.name.is_empty() { name.into() } else { format!("{}/{name}", folder.name) }
        };
        let of_folder = |folder| {
            self.files_of(folder, out).into_iter().map(move |(name, content)| (within(folder, name), content))
        };
        self.folders.iter().flat_map(of_folder).collect()
    }

    fn files_of<'a>(&'a self, folder: &'a Folder, out: Option<&'a Path>) -> Vec<(&'a str, Content<'a>)> {
        let Folder { plan, program, report, .. } = folder;
        let ready = |bytes: &'a [u8]| -> Content<'a> { Box::new(move |out| out.write_all(bytes)) };
        let text = |file: &'a ProgramFile| -> Content<'a> { Box::new(|out| file.write_to(out)) };
        let programs = program.iter().flat_map(Program::stored).map(|file| (file.name.as_str(), text(file)));
        let mut all: Vec<_> =
            programs.chain(plan.files.iter().map(|(name, bytes)| (name.as_str(), ready(bytes)))).collect();
        if let Some(toolpath) = &plan.toolpath {
            all.push(("toolpath.csv", Box::new(|out| files::write_toolpath_csv(toolpath, out))));
        }
        if let Some(substrate) = &plan.substrate {
            all.push(("substrate.stl", Box::new(|out| out.write_all(&files::stl_bytes(substrate)))));
        }
        let scene = Scene::new(&folder.title, report).substrate(&plan.substrate).pins(&plan.pins);
        let mut scene = scene.toolpath(&plan.toolpath).program(program).standing(&plan.standing);
        for part in self.folders.iter().skip(1).filter(|_| folder.name.is_empty()) {
            let beads =
                Scene::new(&part.name, &part.report).toolpath(&part.plan.toolpath).program(&part.program);
            scene = scene.part(beads, part.plan.pose);
        }
        all.push(("preview.html", Box::new(move |out| scene.write_html(out))));
        all.push(("report.json", Box::new(|out| report.write_json(out).and_then(|()| out.write_all(b"\n")))));
        let job = move || match out {
            Some(out) => self.job.to_json_in(out, &folder.name),
            None => self.job.to_json(),
        };
        all.push(("job.json", Box::new(move |out| out.write_all(job().as_bytes()))));
        all
    }
}

impl Folder {
    fn new(
        name: String,
        title: &str,
        mut plan: Plan,
        machine: Option<&Machine>,
        settings: &ProgramSettings,
        context: &Context,
    ) -> Result<Self> {
        let of_part = |whole: &str| format!("{whole} {name}").trim_end().to_owned();
        let (title, settings) = (of_part(title), settings.clone().name(of_part(&settings.name)));
        let mut report = std::mem::take(&mut plan.report);
        plan.toolpath = plan.toolpath.map(|toolpath| {
            report.merge(toolpath.report());
            // What a pump lays is held against the design again, at the machine's true speeds.
            let is_pumped = machine.is_some_and(|machine| pump_of(machine, &toolpath).is_some());
            let toolpath = toolpath.with_report(report.clone());
            if is_pumped { toolpath } else { toolpath.without_design() }
        });
        if let (Some(toolpath), Some(machine)) = (&plan.toolpath, machine)
            && let Cow::Owned(paced) = paced(toolpath, machine)?
        {
            plan.toolpath = Some(paced);
        }
        let emit = |(toolpath, machine)| emit_code(toolpath, machine, &settings, context);
        let program = plan.toolpath.as_ref().zip(machine).map(emit).transpose()?;
        let report = program.as_ref().map_or(report, |program| program.report().clone());
        Ok(Self { name, title, plan, program, report })
    }

    /// Adds a part's totals and errors to the whole job's report. The places stay in the part's own.
    fn sum_up_in(&self, whole: &mut Report) {
        for figure in self.report.figures().iter().filter(|figure| SUMMED_FIGURES.contains(&&*figure.name)) {
            whole.set(
                figure.name.clone(),
                whole.figure(&figure.name).unwrap_or(0.0) + figure.value,
                figure.unit.clone(),
            );
        }
        for finding in self.report.findings().iter().filter(|finding| finding.level == Level::Error) {
            let mut finding = finding.clone().about(&self.name);
            finding.message = format!("{}: {}", self.name, finding.message);
            finding.locations.clear();
            whole.add(finding);
        }
    }
}
