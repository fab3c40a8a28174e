//! Machine profiles and programs, read as people save them.

use std::path::Path;

use super::{read_bytes, text};
use crate::Result;
use crate::error::ensure;
use crate::machine::Machine;
use crate::program::ProgramFile;

const MOST_PROGRAM_BYTES: u64 = 1 << 32;
const BYTE_ORDER_MARKS: [&[u8]; 3] = [b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff"];

/// The built-in machine of this name, or the one in the profile at this path.
pub fn read_machine(name_or_path: impl AsRef<Path>) -> Result<Machine> {
    let path = name_or_path.as_ref();
    let name = path.to_string_lossy();
    let built_in = Machine::names().iter().any(|known| known.eq_ignore_ascii_case(&name));
    if built_in || !(path.is_file() || name.contains(['.', '/', '\\'])) {
        return Machine::named(&name);
    }
    parse_machine(&read_bytes(path)?).map_err(|error| error.within(path.display()))
}

/// The machine in a profile's bytes, in any common encoding.
pub fn parse_machine(bytes: &[u8]) -> Result<Machine> {
    Machine::from_json(&text::decode(bytes))
}

/// A main program, and its parts if they lie beside it. The parts of `program.ngc` are
/// `program_1.ngc`, `program_2.ngc` and so on, and they keep those names if it is renamed.
pub fn read_program(path: impl AsRef<Path>) -> Result<Vec<ProgramFile>> {
    let path = path.as_ref();
    let mut files =
        vec![parse_program(&path.file_name().unwrap_or_default().to_string_lossy(), read_bytes(path)?)];
    let (own, extension) = (path.file_stem().unwrap_or_default(), path.extension().unwrap_or_default());
    let extension =
        if extension.eq_ignore_ascii_case("mpf") { "spf".into() } else { extension.to_string_lossy() };
    let name = |stem: &str, number: usize| format!("{stem}_{number}.{extension}");
    let is_called = |stem: &&str| {
        let first = format!("{stem}_1");
        path.with_file_name(name(stem, 1)).is_file()
            && files[0].bytes.windows(first.len()).any(|word| word.eq_ignore_ascii_case(first.as_bytes()))
    };
    let own = own.to_string_lossy();
    let Some(stem) = [&*own, "program"].into_iter().find(is_called) else { return Ok(files) };
    let mut bytes = 0;
    for name in (1..).map(|number| name(stem, number)).take_while(|name| path.with_file_name(name).is_file())
    {
        files.push(parse_program(&name, read_bytes(path.with_file_name(&name))?));
        bytes += files[files.len() - 1].bytes.len();
        ensure!(
            bytes as u64 <= MOST_PROGRAM_BYTES,
            TooLarge,
            "the parts of {} hold over 4 GB: check them one at a time",
            path.display()
        );
    }
    Ok(files)
}

/// One file of a program from its bytes, in any common encoding. A byte-order mark is kept, since
/// controllers reject it and the check should say so.
pub fn parse_program(name: &str, bytes: Vec<u8>) -> ProgramFile {
    if bytes.is_ascii() && !bytes.contains(&0) {
        return ProgramFile::new(name, bytes);
    }
    let mark = if BYTE_ORDER_MARKS.iter().any(|mark| bytes.starts_with(mark)) { "\u{feff}" } else { "" };
    ProgramFile::new(name, [mark, &text::decode(&bytes)].concat())
}
