//! Saving a program by itself, with the care that a job's folder gets.

use std::path::{Path, PathBuf};

use super::folder::Saving;
use crate::Result;
use crate::program::Program;

impl Program {
    /// Writes every file into a folder, whole or not at all, and gives their paths.
    ///
    /// An earlier program that this one does not replace is renamed `earlier-….old`, even if this
    /// one is refused, so that it cannot pass for this one.
    pub fn save(&self, folder: impl AsRef<Path>) -> Result<Vec<PathBuf>> {
        let mut saving = Saving::new(folder.as_ref(), &[]);
        self.files()
            .iter()
            .try_for_each(|file| saving.stage(&file.name, &|out| out.write_all(&file.bytes)))?;
        saving.finish()
    }
}
