//! The list, in each output folder, of what Dauber wrote there and how it left it.
//!
//! A file that is not on the list, or that differs from it, is the user's. So a list that is lost or
//! damaged can only make Dauber keep too much.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::hash::Hasher;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::Path;

use twox_hash::XxHash64;

pub(super) const NAME: &str = ".dauber-written";
const FIRST_LINE: &str = "Dauber replaces only these files, and only while they have this size and XXH64.";
const MOST_BYTES: u64 = 1 << 24;

/// A file's size and hash.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Fingerprint(u64, u64);

impl Fingerprint {
    /// That of what `content` writes, on its way to `out`.
    pub(super) fn taken(
        out: &mut dyn Write,
        content: &dyn Fn(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<Self> {
        let mut passing = Passing { out, hasher: XxHash64::with_seed(0) };
        content(&mut passing)?;
        Ok(Self(passing.hasher.total_len(), passing.hasher.finish()))
    }

    /// Whether a plain file, and no link or device, lies at the path with this content.
    pub(super) fn fits(self, path: &Path) -> bool {
        let read = |out: &mut dyn Write| io::copy(&mut File::open(path)?, out).map(drop);
        fs::symlink_metadata(path).is_ok_and(|facts| facts.is_file() && facts.len() == self.0)
            && Self::taken(&mut io::sink(), &read).is_ok_and(|found| found == self)
    }
}

struct Passing<'a> {
    out: &'a mut dyn Write,
    hasher: XxHash64,
}

impl Write for Passing<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let taken = self.out.write(bytes)?;
        self.hasher.write(&bytes[..taken]);
        Ok(taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// The files that Dauber wrote into one folder, by name.
#[derive(Debug, Default)]
pub(super) struct Ledger(pub BTreeMap<String, Fingerprint>);

impl Ledger {
    /// The folder's list; none if it has none, or if something else bears that name.
    pub(super) fn of(folder: &Path) -> Option<Self> {
        let path = folder.join(NAME);
        fs::symlink_metadata(&path).ok().filter(fs::Metadata::is_file)?;
        let mut lines = BufReader::new(File::open(path).ok()?.take(MOST_BYTES)).lines().map_while(Result::ok);
        let entry = |line: String| {
            let (size, (hash, name)) =
                line.split_once(' ').and_then(|(size, rest)| Some((size, rest.split_once(' ')?)))?;
            Some((name.into(), Fingerprint(size.parse().ok()?, u64::from_str_radix(hash, 16).ok()?)))
        };
        (lines.next()? == FIRST_LINE).then(|| Self(lines.filter_map(entry).collect()))
    }

    pub(super) fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let lines =
            self.0.iter().map(|(name, Fingerprint(size, hash))| format!("{size} {hash:016x} {name}\n"));
        out.write_all(format!("{FIRST_LINE}\n{}", lines.collect::<String>()).as_bytes())
    }
}
