//! What is too long for the memory, kept in a temporary file that has no name and goes with its last user.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use crate::error::error;
use crate::{Error, Result, scratch};

/// A run of bytes in the temporary file.
#[derive(Debug, Clone)]
pub(crate) struct Spool {
    file: Arc<Mutex<File>>,
    start: u64,
    pub length: usize,
}

impl Spool {
    /// An empty run in a new file; none if the system has no folder for one.
    pub fn new() -> Option<Self> {
        let (path, file) = scratch::hidden_file(&std::env::temp_dir()).ok()?;
        fs::remove_file(path).ok()?;
        Some(Self { file: Arc::new(Mutex::new(file)), start: 0, length: 0 })
    }

    pub fn append(&mut self, bytes: &[u8]) -> Result<()> {
        self.at(self.length, |file| file.write_all(bytes)).map_err(failed)?;
        self.length += bytes.len();
        Ok(())
    }

    /// The run so far. This one then starts after it.
    pub fn cut(&mut self) -> Self {
        let next = Self { file: self.file.clone(), start: self.start + self.length as u64, length: 0 };
        std::mem::replace(self, next)
    }

    pub fn read(&self, range: Range<usize>) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(range.len() + 1).map_err(|_| {
            error!(
                TooLarge,
                "there is no memory for {} bytes of the program: save it to a folder",
                range.len()
            )
        })?;
        bytes.resize(range.len(), 0);
        self.read_into(range.start, &mut bytes).map(|()| bytes)
    }

    pub fn read_into(&self, start: usize, bytes: &mut [u8]) -> Result<()> {
        self.at(start, |file| file.read_exact(bytes)).map_err(failed)
    }

    fn at(&self, offset: usize, act: impl FnOnce(&mut File) -> io::Result<()>) -> io::Result<()> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(self.start + offset as u64))?;
        act(&mut file)
    }
}

impl PartialEq for Spool {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.file, &other.file) && (self.start, self.length) == (other.start, other.length)
    }
}

impl Eq for Spool {}

fn failed(cause: io::Error) -> Error {
    let folder = std::env::temp_dir();
    error!(File, "cannot keep a long job in {}: {cause}: free some room there", folder.display())
}
