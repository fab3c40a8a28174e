//! Filling an output folder so that a full disk or a kill leaves no cut-off file under its name,
//! no program made of two runs, and no harm to an input.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::error::{ensure, error};
use crate::{Error, Result};

const PROGRAM_EXTENSIONS: [&str; 9] = ["ngc", "gcode", "nc", "mpf", "spf", "mod", "modx", "src", "script"];
/// What else a workshop acts on, and only some runs write.
const WORKSHOP_FILES: [&str; 10] = [
    "pins.txt",
    "pins.csv",
    "pin-moves.csv",
    "reference.csv",
    "mould.stl",
    "deviation.csv",
    "deviation.svg",
    "assembly.svg",
    "schedule.csv",
    "transforms.csv",
];
/// Tells apart the drafts of calls that save at once.
static DRAFTS: AtomicUsize = AtomicUsize::new(0);

/// Whether a name is that of a main program or of one of its parts, in any folder.
pub(super) fn is_program(name: &str) -> bool {
    let name = name.rsplit('/').next().unwrap_or(name);
    let Some((part, extension)) = name.strip_prefix("program").and_then(|rest| rest.rsplit_once('.')) else {
        return false;
    };
    let numbered = part.strip_prefix('_').is_some_and(|number| number.parse::<u32>().is_ok());
    (part.is_empty() || numbered) && PROGRAM_EXTENSIONS.contains(&extension)
}

/// Files that are written under hidden names and then all renamed. Dropped early, it removes them.
pub(super) struct Saving<'a> {
    folder: &'a Path,
    protected: Vec<PathBuf>,
    /// Each draft, with its final path.
    staged: Vec<(PathBuf, PathBuf)>,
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
        let mut target = self.folder.join(name);
        let mut bytes = Vec::new();
        let is_same = |known: Vec<u8>| content(&mut bytes).is_ok() && bytes == known;
        if self.is_protected(&target) && !fs::read(&target).is_ok_and(is_same) {
            ensure!(
                name == "job.json",
                File,
                "{} is an input of this job, and an output would replace it: save to another folder",
                target.display()
            );
            target.set_file_name("job-as-run.json");
        }
        ensure!(
            !target.is_dir(),
            File,
            "{} is a folder, where a file must go: move it away",
            target.display()
        );
        let parent = target.parent().unwrap_or(self.folder);
        fs::create_dir_all(parent).map_err(|cause| failed(parent, &cause))?;
        let draft = parent.join(format!(
            ".dauber-{}-{}.part",
            std::process::id(),
            DRAFTS.fetch_add(1, Ordering::Relaxed)
        ));
        self.staged.push((draft.clone(), target.clone()));
        let write = |mut file: File| content(&mut file).and_then(|()| file.sync_all());
        File::create(&draft).and_then(write).map_err(|cause| failed(&target, &cause))
    }

    /// Gives every draft its name. Main programs go last, so that none is ever beside an earlier run's parts.
    pub(super) fn finish(mut self) -> Result<Vec<PathBuf>> {
        let targets: Vec<_> = self.staged.iter().map(|(_, target)| target.clone()).collect();
        for earlier in self.leftovers() {
            let name = file_name(&earlier);
            let aside = earlier.with_file_name(format!("earlier-{name}.old"));
            fs::rename(&earlier, aside).map_err(|cause| failed(&earlier, &cause))?;
        }
        self.staged.sort_by_key(|(_, target)| !file_name(target).starts_with("program."));
        while let Some((draft, target)) = self.staged.last() {
            fs::rename(draft, target).map_err(|cause| failed(target, &cause))?;
            self.staged.pop();
        }
        Ok(targets)
    }

    /// An earlier run's programs and workshop files that one rename will not replace, main programs first.
    fn leftovers(&self) -> Vec<PathBuf> {
        let entries = |folder: &Path| {
            fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect::<Vec<_>>()
        };
        let is_panel = |path: &PathBuf| {
            file_name(path).strip_prefix("panel-").is_some_and(|number| number.parse::<u32>().is_ok())
        };
        let mut folders: Vec<_> = entries(self.folder).into_iter().filter(is_panel).collect();
        folders.extend(self.staged.iter().filter_map(|(_, target)| target.parent().map(PathBuf::from)));
        folders.push(self.folder.into());
        folders.sort();
        folders.dedup();
        let mut earlier = Vec::new();
        for folder in folders {
            let new = self
                .staged
                .iter()
                .map(|(_, target)| target)
                .filter(|target| target.parent() == Some(&folder));
            let new: Vec<_> = new.filter(|target| is_program(&file_name(target))).cloned().collect();
            let mut old = entries(&folder);
            old.retain(|path| is_program(&file_name(path)) && path.is_file() && !self.is_protected(path));
            old.sort();
            if new.len() != 1 || old != new {
                earlier.extend(old);
            }
            // Where no run has left its report, such files are the user's own.
            if folder.join("report.json").is_file() {
                let is_staged = |path: &PathBuf| self.staged.iter().any(|(_, target)| target == path);
                let known = WORKSHOP_FILES.iter().map(|name| folder.join(name));
                earlier.extend(
                    known.filter(|path| path.is_file() && !is_staged(path) && !self.is_protected(path)),
                );
            }
        }
        earlier
    }

    fn is_protected(&self, path: &Path) -> bool {
        path.canonicalize().is_ok_and(|path| self.protected.contains(&path))
    }
}

impl Drop for Saving<'_> {
    fn drop(&mut self) {
        for (draft, _) in &self.staged {
            // A draft that cannot be removed is hidden and harmless.
            let _ = fs::remove_file(draft);
        }
    }
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn failed(path: &Path, cause: &io::Error) -> Error {
    error!(File, "cannot write {}: {cause}: free some room, or save to another folder", path.display())
}
