//! A program and its files, whose text is in memory or, if it is long, in a temporary file.

use std::borrow::Cow;
use std::io::{self, Write};
use std::ops::Range;

use once_cell::sync::OnceCell;

use super::ReadBack;
use crate::spool::Spool;
use crate::{Report, Result};

/// A spooled file is read this many bytes at a time.
const PIECE: usize = 1 << 16;

/// One file of a program.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProgramFile {
    /// The name under which the controller looks for it, such as `program.ngc`.
    pub name: String,
    /// Its content.
    pub bytes: Vec<u8>,
    /// The content in place of `bytes`. No such file leaves the crate, and within it the methods read both.
    spool: Option<Spool>,
}

impl ProgramFile {
    /// A file of this name and content.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: bytes.into(), spool: None }
    }

    pub(super) fn spooled(name: String, spool: Spool) -> Self {
        Self { name, bytes: Vec::new(), spool: Some(spool) }
    }

    pub(super) fn size(&self) -> usize {
        self.spool.as_ref().map_or(self.bytes.len(), |spool| spool.length)
    }

    /// Its bytes in a range, as far as it has them.
    pub(crate) fn read(&self, range: Range<usize>) -> Result<Cow<'_, [u8]>> {
        let range = range.start.min(self.size())..range.end.min(self.size());
        match &self.spool {
            Some(spool) => spool.read(range).map(Cow::Owned),
            None => Ok(Cow::Borrowed(&self.bytes[range])),
        }
    }

    /// Whole lines from an offset on: all of them if the file is in memory, and else some.
    pub(super) fn lines_from(&self, offset: usize) -> Result<Cow<'_, [u8]>> {
        if self.spool.is_some() { self.piece_from(offset) } else { self.read(offset..usize::MAX) }
    }

    fn piece_from(&self, offset: usize) -> Result<Cow<'_, [u8]>> {
        let mut length = PIECE;
        while offset + length < self.size() {
            if let Some(end) = memchr::memrchr(b'\n', &self.read(offset..offset + length)?) {
                return self.read(offset..offset + end + 1);
            }
            length *= 2;
        }
        self.read(offset..usize::MAX)
    }

    /// For each run of its lines, how many pass a test. What cannot be read is left out, and fails when it is run.
    pub(super) fn count_lines(&self, test: impl Fn(&[u8]) -> bool) -> impl Iterator<Item = usize> {
        let mut offset = 0;
        std::iter::from_fn(move || {
            let lines = self.piece_from(offset).ok().filter(|lines| !lines.is_empty())?;
            offset += lines.len();
            Some(lines.split(|byte| matches!(byte, b'\n' | b'\r')).filter(|line| test(line)).count())
        })
    }

    pub(crate) fn write_to(&self, out: &mut dyn Write) -> io::Result<()> {
        let piece = |start| self.read(start..start + PIECE).map_err(io::Error::other);
        (0..self.size()).step_by(PIECE).try_for_each(|start| out.write_all(&piece(start)?))
    }
}

/// A program and what its check found.
#[derive(Debug, Clone)]
pub struct Program {
    files: Vec<ProgramFile>,
    /// The same files in memory, once spooled ones are asked for so.
    loaded: OnceCell<Vec<ProgramFile>>,
    report: Report,
    read_back: Option<ReadBack>,
}

impl Program {
    pub(super) fn new(mut files: Vec<ProgramFile>, report: Report, read_back: Option<ReadBack>) -> Self {
        if report.is_refused() {
            files.clear();
        }
        Self { files, loaded: OnceCell::new(), report, read_back }
    }

    /// The main program, then the parts that it calls. None if the report has an error, or if the
    /// program was only checked.
    ///
    /// A long program lies in a temporary file until this is called, and has no files if it cannot
    /// be loaded. [`Program::try_files`] says why, and [`Program::save`] never loads it whole.
    pub fn files(&self) -> &[ProgramFile] {
        self.try_files().unwrap_or_default()
    }

    /// As [`Program::files`], but an error if a long program cannot be loaded.
    pub fn try_files(&self) -> Result<&[ProgramFile]> {
        if self.files.iter().all(|file| file.spool.is_none()) {
            return Ok(&self.files);
        }
        let load = |file: &ProgramFile| Ok(ProgramFile::new(&file.name, file.read(0..usize::MAX)?));
        self.loaded.get_or_try_init(|| self.files.iter().map(load).collect()).map(Vec::as_slice)
    }

    /// The files as they are kept, to be read through their methods.
    pub(crate) fn stored(&self) -> &[ProgramFile] {
        &self.files
    }

    /// The toolpath's findings and figures, and the program's own.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// What the machine does when it runs the text. None if the job was refused before it was
    /// written, or if the check was turned off.
    pub fn read_back(&self) -> Option<&ReadBack> {
        self.read_back.as_ref()
    }
}
