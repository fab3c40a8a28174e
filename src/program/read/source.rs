//! The lines of a program in the order in which they run, into its parts and back.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::limits::Limit;
use crate::program::ProgramFile;
use crate::{Context, Result};

/// Calls within calls. A part that calls itself gets here.
const DEEPEST_CALL: usize = 16;
/// Bytes that are read again because a part is called more than once.
const REPEATS: Limit = Limit::new(200_000_000, "bytes of repeated calls");
const LINES_BETWEEN_CHECKS: usize = 1 << 14;
pub(super) const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

/// A place between two lines of a file.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Cursor {
    pub file: usize,
    pub offset: usize,
    /// The line that was read last, counted from 1.
    pub line: usize,
}

pub(super) struct Source<'a> {
    pub files: &'a [ProgramFile],
    pub at: Cursor,
    /// Whole lines of a file, and the file and offset at which they start.
    window: (Cow<'a, [u8]>, usize, usize),
    callers: Vec<Cursor>,
    by_stem: FxHashMap<String, usize>,
    context: &'a Context,
    lines_read: usize,
    bytes_read: usize,
    bytes: usize,
}

impl<'a> Source<'a> {
    pub fn new(files: &'a [ProgramFile], context: &'a Context) -> Self {
        Self {
            files,
            at: Cursor::default(),
            window: Default::default(),
            callers: Vec::new(),
            by_stem: files.iter().enumerate().rev().map(|(index, file)| (stem(&file.name), index)).collect(),
            context,
            lines_read: 0,
            bytes_read: 0,
            bytes: files.iter().map(ProgramFile::size).sum(),
        }
    }

    /// The next line of the present file, without its ending; none at the file's end.
    #[inline]
    pub fn next(&mut self) -> Result<Option<Cow<'a, [u8]>>> {
        let (Cursor { file, offset, .. }, (lines, of_file, start)) = (self.at, &self.window);
        if file != *of_file || !(*start..start + lines.len()).contains(&offset) {
            self.window = (self.files[file].lines_from(offset)?, file, offset);
        }
        if offset == 0 && self.window.0.starts_with(BYTE_ORDER_MARK) {
            self.at.offset = BYTE_ORDER_MARK.len();
        }
        let first = self.at.offset - self.window.2;
        let rest = &self.window.0[first..];
        if rest.is_empty() {
            return Ok(None);
        }
        let length = memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
        let line = match self.window.0 {
            Cow::Borrowed(lines) => Cow::Borrowed(&lines[first..first + length]),
            Cow::Owned(_) => Cow::Owned(rest[..length].to_vec()),
        };
        self.pass(rest.len().min(length + if rest[length..].starts_with(b"\r\n") { 2 } else { 1 }))?;
        Ok(Some(line))
    }

    /// Moves past one line that has this many bytes with its ending.
    #[inline]
    pub fn pass(&mut self, taken: usize) -> Result<()> {
        (self.at.offset, self.at.line) = (self.at.offset + taken, self.at.line + 1);
        (self.lines_read, self.bytes_read) = (self.lines_read + 1, self.bytes_read + taken);
        if self.lines_read.is_multiple_of(LINES_BETWEEN_CHECKS) {
            self.context.step("reading the program back", self.bytes_read as f64 / self.bytes as f64)?;
        }
        // The robots' readers go through each file twice, first to find its routines.
        if self.bytes_read > 2 * self.bytes {
            REPEATS.check((self.bytes_read - 2 * self.bytes) as f64, "call each part fewer times")?;
        }
        Ok(())
    }

    /// Whether the line that was read last is the file's last and has no ending.
    pub fn ends_mid_line(&self) -> bool {
        let (file, end) = (&self.files[self.at.file], self.at.offset);
        let last = || file.read(end.saturating_sub(1)..end);
        end == file.size() && last().is_ok_and(|last| !matches!(*last, [] | [b'\n' | b'\r']))
    }

    /// The start of the file with this name, whatever its folder, case and extension.
    pub fn find(&self, name: &str) -> Option<Cursor> {
        self.by_stem.get(&stem(name)).map(|&file| Self::start_of(file))
    }

    pub fn start_of(file: usize) -> Cursor {
        Cursor { file, offset: 0, line: 0 }
    }

    /// Goes on from another place, unless the calls are nested too deeply.
    pub fn call(&mut self, place: Cursor) -> bool {
        let allowed = self.callers.len() < DEEPEST_CALL;
        if allowed {
            self.callers.push(std::mem::replace(&mut self.at, place));
        }
        allowed
    }

    /// Goes back to after the last call, if there was one.
    pub fn leave(&mut self) -> bool {
        self.callers.pop().map(|caller| self.at = caller).is_some()
    }

    pub fn is_in_call(&self) -> bool {
        !self.callers.is_empty()
    }
}

fn stem(name: &str) -> String {
    let name = name.rsplit(['/', '\\', ':']).next().unwrap_or(name);
    name.rsplit_once('.').map_or(name, |(stem, _)| stem).to_ascii_lowercase()
}
