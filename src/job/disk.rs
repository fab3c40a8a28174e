//! The two steps of saving that touch a user's folder: writing a draft, and keeping what is in its way.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::ledger::Fingerprint;
use crate::error::error;
use crate::{Error, Finding, Result, scratch};

/// A whole file under a hidden name, beside the one that it is to take.
pub(super) struct Draft {
    pub path: PathBuf,
    pub target: PathBuf,
    pub content: Fingerprint,
}

impl Draft {
    pub(super) fn written(
        target: PathBuf,
        content: &dyn Fn(&mut dyn Write) -> io::Result<()>,
    ) -> Result<Self> {
        let folder = target.parent().unwrap_or(&target);
        fs::create_dir_all(folder).map_err(|cause| failed(folder, &cause))?;
        let (path, mut file) = scratch::hidden_file(folder).map_err(|cause| failed(&target, &cause))?;
        let mut draft = Self { path, target, content: Fingerprint::default() };
        let written =
            Fingerprint::taken(&mut file, content).and_then(|taken| file.sync_all().map(|()| taken));
        drop(file);
        draft.content = written.map_err(|cause| failed(&draft.target, &cause))?;
        Ok(draft)
    }

    pub(super) fn folder(&self) -> &Path {
        self.target.parent().unwrap_or(&self.target)
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        // One that has taken its name is gone, and one that cannot be removed is hidden and harmless.
        let _ = fs::remove_file(&self.path);
    }
}

/// Renames a file of the user's to `kept-N-…`, with a number above any in its folder.
pub(super) fn keep(path: &Path) -> Result<Finding> {
    let name = file_name(path);
    let number =
        |path: PathBuf| file_name(&path).strip_prefix("kept-")?.split_once('-')?.0.parse::<u32>().ok();
    let beside = entries(path.parent().unwrap_or(path));
    let mut last = u64::from(beside.into_iter().filter_map(number).max().unwrap_or(0));
    // The name is taken first, so that the rename cannot replace what another process put there.
    let (kept, _) = scratch::new_file(|| {
        last += 1;
        path.with_file_name(format!("kept-{last}-{name}"))
    })
    .map_err(|cause| failed(path, &cause))?;
    if let Err(cause) = fs::rename(path, &kept) {
        let _ = fs::remove_file(&kept);
        return Err(failed(path, &cause));
    }
    let (shown, kept) = (path.display().to_string(), file_name(&kept));
    let message = format!("{shown} was not as Dauber wrote it, so it is kept as {kept}");
    Ok(Finding::warning("file-kept", message).about(shown))
}

pub(super) fn entries(folder: &Path) -> Vec<PathBuf> {
    // An empty path is the current folder, which cannot be listed by that name.
    let listed = fs::read_dir(folder.join("."));
    listed.into_iter().flatten().flatten().map(|entry| folder.join(entry.file_name())).collect()
}

pub(super) fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

pub(super) fn failed(path: &Path, cause: &io::Error) -> Error {
    error!(File, "cannot write {}: {cause}: free some room, or save to another folder", path.display())
}
