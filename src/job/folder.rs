//! Filling an output folder so that a full disk or a kill leaves no cut-off file under its name,
//! no program made of two runs, and no harm to an input or to anything else of the user's.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use super::disk::{Draft, entries, failed, file_name, keep};
use super::ledger::{self, Ledger};
use crate::error::{ensure, error};
use crate::{Report, Result};

const PROGRAM_EXTENSIONS: [&str; 9] = ["ngc", "gcode", "nc", "mpf", "spf", "mod", "modx", "src", "script"];
/// What else a workshop acts on, and only some runs write.
const WORKSHOP_FILES: [&str; 14] = [
    "toolpath.csv",
    "substrate.stl",
    "pins.txt",
    "pins.csv",
    "pin-moves.csv",
    "reference.csv",
    "mould.stl",
    "deviation.csv",
    "deviation.svg",
    "assembly.svg",
    "assembly.csv",
    "supports.csv",
    "schedule.csv",
    "transforms.csv",
];
/// Held from reading a folder's ledger to replacing it.
static RENAMING: Mutex<()> = Mutex::new(());

/// Whether a name is that of a main program or of one of its parts, in any folder.
pub(super) fn is_program(name: &str) -> bool {
    let name = name.rsplit('/').next().unwrap_or(name);
    let Some((part, extension)) = name.strip_prefix("program").and_then(|rest| rest.rsplit_once('.')) else {
        return false;
    };
    let numbered = part.strip_prefix('_').is_some_and(|number| number.parse::<u32>().is_ok());
    (part.is_empty() || numbered) && PROGRAM_EXTENSIONS.contains(&extension)
}

/// What saving did.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Saved {
    /// The files that were written.
    pub written: Vec<PathBuf>,
    /// A `file-kept` warning for each file of the user's that was in the way, with its new name.
    pub report: Report,
}

/// Writes one file, whole or not at all. What is in its way is kept under another name, unless
/// Dauber wrote that and it is unchanged since.
pub fn save_file(path: impl AsRef<Path>, content: &[u8]) -> Result<Saved> {
    let path = path.as_ref();
    let name = path.file_name().and_then(|name| name.to_str()).filter(|name| *name != ledger::NAME);
    let name =
        name.ok_or_else(|| error!(File, "\"{}\" cannot be a file's name: give another", path.display()))?;
    let mut saving = Saving::new(path.parent().unwrap_or(path), &[]);
    saving.stage(name, &|out| out.write_all(content))?;
    saving.put_in_place(BTreeSet::new())
}

/// Files that are written under hidden names and then all renamed. Dropped early, it removes them.
pub(super) struct Saving<'a> {
    folder: &'a Path,
    protected: Vec<PathBuf>,
    staged: Vec<Draft>,
}

/// A file that must go before the drafts take their names.
enum Clearing {
    /// The user's, which gets a name that nothing has.
    Keep(PathBuf),
    /// Dauber's own, which replaces the last of its name that was set aside.
    SetAside(PathBuf),
}

impl<'a> Saving<'a> {
    pub(super) fn new(folder: &'a Path, protected: &[PathBuf]) -> Self {
        Self {
            folder,
            protected: protected.iter().filter_map(|path| path.canonicalize().ok()).collect(),
            staged: Vec::new(),
        }
    }

    pub(super) fn stage(
        &mut self,
        name: &str,
        content: &dyn Fn(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let mut draft = Draft::written(self.folder.join(name), content)?;
        let harms_input = |draft: &Draft| {
            let read = draft.target.canonicalize().ok().filter(|path| self.protected.contains(path));
            read.is_some_and(|path| !draft.content.fits(&path))
        };
        if name == "job.json" && harms_input(&draft) {
            draft.target.set_file_name("job-as-run.json");
        }
        let target = draft.target.display();
        ensure!(
            !harms_input(&draft),
            File,
            "{target} is an input of this job, and an output would replace it: save to another folder"
        );
        ensure!(!draft.target.is_dir(), File, "{target} is a folder, where a file must go: move it away");
        self.staged.push(draft);
        Ok(())
    }

    /// Gives every draft its name, and sets aside what an earlier run left that could pass for this one's.
    pub(super) fn finish(self) -> Result<Saved> {
        let is_panel = |path: &PathBuf| {
            file_name(path).strip_prefix("panel-").is_some_and(|number| number.parse::<u32>().is_ok())
        };
        let mut swept: BTreeSet<_> = entries(self.folder).into_iter().filter(is_panel).collect();
        swept.extend(self.staged.iter().map(|draft| draft.folder().into()));
        swept.insert(self.folder.into());
        self.put_in_place(swept)
    }

    /// Main programs go last, so that none is ever beside an earlier run's parts.
    fn put_in_place(mut self, swept: BTreeSet<PathBuf>) -> Result<Saved> {
        let _alone = RENAMING.lock().unwrap_or_else(PoisonError::into_inner);
        let mut saved = Saved::default();
        let mut folders: BTreeMap<_, Vec<_>> = swept.iter().map(|folder| (&**folder, Vec::new())).collect();
        for draft in &self.staged {
            saved.written.push(draft.target.clone());
            folders.entry(draft.folder()).or_default().push(draft);
        }
        let (mut clearings, mut ledgers) = (Vec::new(), Vec::new());
        for (folder, drafts) in folders {
            let ledger = self.plan(folder, &drafts, swept.contains(folder), &mut clearings);
            let write = |ledger: Ledger| Draft::written(folder.join(ledger::NAME), &|out| ledger.write(out));
            ledgers.extend(ledger.map(write).transpose()?);
        }
        for clearing in clearings {
            match clearing {
                Clearing::Keep(path) => saved.report.add(keep(&path)?),
                Clearing::SetAside(path) => {
                    fs::rename(&path, set_aside(&path)).map_err(|cause| failed(&path, &cause))?;
                }
            }
        }
        self.staged.extend(ledgers);
        self.staged.sort_by_key(|draft| file_name(&draft.target).starts_with("program."));
        for Draft { path, target, .. } in &self.staged {
            fs::rename(path, target).map_err(|cause| failed(target, &cause))?;
        }
        Ok(saved)
    }

    /// Adds what must go from one folder, and gives its new ledger if that differs.
    fn plan(
        &self,
        folder: &Path,
        drafts: &[&Draft],
        is_swept: bool,
        clearings: &mut Vec<Clearing>,
    ) -> Option<Ledger> {
        let found = Ledger::of(folder);
        let known = |path: &Path| found.as_ref()?.0.get(&file_name(path)).copied();
        let own = |path: &Path| known(path).filter(|content| content.fits(path));
        let mut ledger = Ledger(found.iter().flat_map(|found| found.0.clone()).collect());
        ledger.0.retain(|name, _| exists(&folder.join(name)));
        let leftovers = if is_swept { self.leftovers(folder, drafts, found.as_ref()) } else { Vec::new() };
        for path in &leftovers {
            let aside = set_aside(path);
            ledger.0.remove(&file_name(path));
            let replaced = drafts.iter().find(|draft| draft.target == *path).map(|draft| draft.content);
            match own(path).or(replaced.filter(|content| content.fits(path))) {
                Some(content) if !self.is_protected(&aside) => {
                    ledger.0.insert(file_name(&aside), content);
                    clearings
                        .extend((exists(&aside) && own(&aside).is_none()).then_some(Clearing::Keep(aside)));
                    clearings.push(Clearing::SetAside(path.clone()));
                }
                _ => clearings.push(Clearing::Keep(path.clone())),
            }
        }
        for Draft { target, content, .. } in drafts {
            if exists(target) && !leftovers.contains(target) && own(target).is_none() && !content.fits(target)
            {
                clearings.push(Clearing::Keep(target.clone()));
            }
            ledger.0.insert(file_name(target), *content);
        }
        let has_changed = found.as_ref().map_or(!ledger.0.is_empty(), |found| found.0 != ledger.0);
        let path = folder.join(ledger::NAME);
        clearings.extend((has_changed && found.is_none() && exists(&path)).then_some(Clearing::Keep(path)));
        has_changed.then_some(ledger)
    }

    /// An earlier run's programs and workshop files that one rename will not replace, main programs first.
    fn leftovers(&self, folder: &Path, drafts: &[&Draft], ledger: Option<&Ledger>) -> Vec<PathBuf> {
        let targets = || drafts.iter().map(|draft| &draft.target);
        let new: Vec<_> = targets().filter(|target| is_program(&file_name(target))).cloned().collect();
        let mut earlier = entries(folder);
        earlier.retain(|path| is_program(&file_name(path)) && path.is_file() && !self.is_protected(path));
        earlier.sort();
        if new.len() == 1 && earlier == new {
            earlier.clear();
        }
        // A Dauber that kept no ledger left its report. Elsewhere, such files are the user's own.
        let was_written = |name: &&&str| {
            ledger
                .map_or_else(|| folder.join("report.json").is_file(), |ledger| ledger.0.contains_key(**name))
        };
        let known = WORKSHOP_FILES.iter().filter(was_written).map(|name| folder.join(name));
        earlier.extend(known.filter(|path| {
            path.is_file() && targets().all(|target| target != path) && !self.is_protected(path)
        }));
        earlier
    }

    fn is_protected(&self, path: &Path) -> bool {
        path.canonicalize().is_ok_and(|path| self.protected.contains(&path))
    }
}

fn set_aside(path: &Path) -> PathBuf {
    path.with_file_name(format!("earlier-{}.old", file_name(path)))
}

fn exists(path: &Path) -> bool {
    fs::symlink_metadata(path).is_ok()
}
