//! New files under names that nothing else has.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

/// Tells apart the files of calls that run at once.
static MADE: AtomicUsize = AtomicUsize::new(0);

/// An empty file at the first of these paths that is free.
pub(crate) fn new_file(mut next_path: impl FnMut() -> PathBuf) -> io::Result<(PathBuf, File)> {
    loop {
        let path = next_path();
        match File::options().read(true).write(true).create_new(true).open(&path) {
            Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => {}
            opened => return Ok((path, opened?)),
        }
    }
}

/// An empty, hidden file in a folder.
pub(crate) fn hidden_file(folder: &Path) -> io::Result<(PathBuf, File)> {
    new_file(|| {
        folder.join(format!(".dauber-{}-{}.part", std::process::id(), MADE.fetch_add(1, Ordering::Relaxed)))
    })
}
