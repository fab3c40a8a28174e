//! A whole workflow, from settings to the files of an output folder.
//!
//! ```no_run
//! use dauber::{Context, job::Job};
//!
//! let mut job = Job::new("panel")?;
//! job.set_input("saddle.obj")?;
//! job.set("pattern", "spiral")?;
//! let outcome = job.run(&Context::new())?;
//! outcome.save("out")?;
//! # Ok::<(), dauber::Error>(())
//! ```

mod curves;
mod defaults;
mod disk;
mod drawings;
mod folder;
mod lattice;
mod ledger;
mod mandrel;
mod outcome;
mod panel;
mod program;
mod room;
mod shell;
mod sleeve;
mod standing;
mod stored;
mod workflow;
mod workshop;

use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

pub use folder::{Saved, save_file};
pub use outcome::Outcome;
use workflow::Plan;
pub use workflow::{Group, Input, Workflow};

use crate::error::{ensure, error};
use crate::files::{self, ImportSettings, Model};
use crate::laid::{PartSettings, check_part};
use crate::machine::Machine;
use crate::settings::{Field, Settings, suggestion};
use crate::toolpath::Toolpath;
use crate::{Context, Result, limits};

/// A text setting with this unit is a path.
const FILE_UNIT: &str = "file";

/// Every workflow. Each is a command of the command line.
pub fn workflows() -> impl Iterator<Item = &'static Workflow> {
    [
        panel::WORKFLOWS,
        shell::WORKFLOWS,
        mandrel::WORKFLOWS,
        sleeve::WORKFLOWS,
        lattice::WORKFLOWS,
        curves::WORKFLOWS,
    ]
    .into_iter()
    .flatten()
}

/// A workflow with its input, its machine and a value for every setting.
#[derive(Debug, Clone)]
pub struct Job {
    workflow: &'static Workflow,
    input: Option<PathBuf>,
    machine: Option<Machine>,
    values: Map<String, Value>,
    /// The settings whose default depends on the machine, and that nobody has set.
    follow_machine: Vec<&'static str>,
    /// The files that the job and its machine were read from, which no output may replace.
    sources: Vec<PathBuf>,
    /// The budget in megabytes. It suits one computer, so it is not stored again.
    memory: Option<f64>,
}

impl Job {
    /// A workflow with its paper's values and its usual machine.
    pub fn new(workflow: &str) -> Result<Self> {
        let workflow = workflows().find(|known| known.name == workflow).ok_or_else(|| {
            let names: Vec<_> = workflows().map(|known| known.name).collect();
            let hint = suggestion(workflow, names.iter().copied());
            error!(Setting, "there is no workflow \"{workflow}\": use one of {}{hint}", names.join(", "))
        })?;
        let machine = workflow.machine.map(Machine::named).transpose()?;
        let (values, follow_machine) = (workflow.default_values()?, defaults::keys_that_follow(workflow));
        let mut job = Self {
            workflow,
            input: None,
            machine,
            values,
            follow_machine,
            sources: Vec::new(),
            memory: None,
        };
        job.take_defaults_from_machine();
        Ok(job)
    }

    /// Which workflow it runs.
    pub fn workflow(&self) -> &'static Workflow {
        self.workflow
    }

    /// Sets the file to work on.
    pub fn set_input(&mut self, path: impl AsRef<Path>) -> Result<()> {
        ensure!(
            self.workflow.input != Input::None,
            Setting,
            "{} takes no input: leave it out",
            self.workflow.name
        );
        self.input = Some(absolute(path.as_ref())?);
        Ok(())
    }

    /// Sets the machine.
    pub fn set_machine(&mut self, machine: Machine) -> Result<()> {
        ensure!(
            self.machine.is_some(),
            Setting,
            "{} writes no program: leave the machine out",
            self.workflow.name
        );
        self.machine = Some(machine);
        self.take_defaults_from_machine();
        Ok(())
    }

    /// Sets the machine by the name of a built-in one or the path of a profile.
    pub fn choose_machine(&mut self, name_or_path: &str) -> Result<()> {
        self.set_machine(files::read_machine(name_or_path)?)?;
        self.sources.push(name_or_path.into());
        Ok(())
    }

    /// Sets one setting by its key, as a job file would.
    pub fn set(&mut self, key: &str, value: impl Into<Value>) -> Result<()> {
        self.set_from(Path::new(""), key, value.into())
    }

    /// Sets one setting from the text of its flag, such as `0.5`, `spiral` or `0,45,90`.
    pub fn set_text(&mut self, key: &str, text: &str) -> Result<()> {
        self.set(key, self.field(key)?.value_of(text))
    }

    /// A relative path in the value starts from `folder`.
    fn set_from(&mut self, folder: &Path, key: &str, mut value: Value) -> Result<()> {
        if let (FILE_UNIT, Some(path)) =
            (self.field(key)?.unit, value.as_str().filter(|path| !path.is_empty()))
        {
            value = absolute(&folder.join(path))?.to_string_lossy().into();
        }
        let value = self.workflow.checked(key, value)?;
        self.values.insert(key.into(), value);
        self.follow_machine.retain(|unset| *unset != key);
        Ok(())
    }

    fn field(&self, key: &str) -> Result<&'static Field> {
        self.workflow.fields().find(|field| field.name == key).ok_or_else(|| {
            let known = self.workflow.fields().map(|field| field.name).chain(stored::OWN_KEYS);
            error!(Setting, "{} has no setting \"{key}\"{}", self.workflow.name, suggestion(key, known))
        })
    }

    /// The value of one setting.
    pub fn value(&self, key: &str) -> Option<&Value> {
        self.values.get(key)
    }

    /// Plans the work, and writes and checks its programs. Nothing is saved yet.
    ///
    /// A job that a check refuses still has an outcome, whose report says where and why.
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        if let (Input::Required(what), None) = (self.workflow.input, &self.input) {
            return Err(error!(
                Setting,
                "{} needs an input: name the file of the {}",
                self.workflow.name,
                what.to_lowercase()
            ));
        }
        let context = &context.or_memory(self.memory);
        context.run(|| {
            let places = self.settings::<PartSettings>()?.check_places;
            limits::CHECKED_PLACES.check(places.into(), "lower check_places")?;
            Outcome::new(self, (self.workflow.plan)(self, context)?, context)
        })
    }

    /// The values of one struct of settings.
    fn settings<T: Settings>(&self) -> Result<T> {
        T::from_values(&self.values)
    }

    /// A workflow's toolpath, checked against this job's limits in place of the defaults.
    fn within_limits(&self, toolpath: Toolpath, context: &Context) -> Result<Toolpath> {
        let limits = self.settings()?;
        if limits == PartSettings::default() {
            Ok(toolpath)
        } else {
            check_part(&toolpath, &toolpath, &limits, context)
        }
    }

    /// The file to work on, if one is given.
    fn input(&self) -> Option<&Path> {
        self.input.as_deref()
    }

    /// The geometry of the input, in millimetres with Z up.
    fn model(&self, context: &Context) -> Result<Model> {
        let path = self
            .input()
            .ok_or_else(|| error!(Setting, "{} needs an input: name its file", self.workflow.name))?;
        context.step("Reading", 0.0)?;
        files::read(path, &self.settings::<ImportSettings>()?, context)
    }

    /// The settings that name a file, each with its path.
    fn named_files(&self) -> impl Iterator<Item = (&'static str, &Path)> {
        let files = self.workflow.fields().filter(|field| field.unit == FILE_UNIT);
        let paths = files.filter_map(|field| Some((field.name, self.values.get(field.name)?.as_str()?)));
        paths.filter(|(_, path)| !path.is_empty()).map(|(key, path)| (key, Path::new(path)))
    }

    /// Every file that the job reads.
    fn reads(&self) -> Vec<PathBuf> {
        let given = self.input.iter().chain(&self.sources).cloned();
        self.named_files().map(|(_, path)| path.into()).chain(given).collect()
    }
}

/// The path from the root, without `..` if the file is there. A job then means the same from any folder.
fn absolute(path: &Path) -> Result<PathBuf> {
    // On Windows a canonical path has a prefix that people do not know, and `absolute` drops `..` itself.
    let tidy = if cfg!(windows) { None } else { path.canonicalize().ok() };
    let whole = tidy.map_or_else(|| std::path::absolute(path), Ok);
    whole.map_err(|cause| error!(File, "\"{}\" is not a usable path: {cause}", path.display()))
}
