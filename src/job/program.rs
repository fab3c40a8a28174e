//! Saving a program by itself, with the care that a job's folder gets.

use std::path::{Path, PathBuf};

use super::folder::{Saved, Saving};
use crate::Result;
use crate::program::Program;

impl Program {
    /// Writes every file into a folder, whole or not at all, and gives their paths.
    ///
    /// A refused program has no files, and saving it is no error: ask its report first. An earlier
    /// program that this one does not replace is renamed `earlier-….old` even then, so that it cannot
    /// pass for this one. A file of the user's that is in the way is renamed `kept-N-…`.
    pub fn save(&self, folder: impl AsRef<Path>) -> Result<Vec<PathBuf>> {
        Ok(self.save_with_report(folder)?.written)
    }

    /// As [`Program::save`], and says which files of the user's were kept under other names.
    pub fn save_with_report(&self, folder: impl AsRef<Path>) -> Result<Saved> {
        let mut saving = Saving::new(folder.as_ref(), &[]);
        self.stored().iter().try_for_each(|file| saving.stage(&file.name, &|out| file.write_to(out)))?;
        saving.finish()
    }
}
