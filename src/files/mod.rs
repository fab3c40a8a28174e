//! Geometry in and out.
//!
//! A reader turns one format into a [`draft::Draft`] in the file's own numbers, by way of a
//! [`scene::Scene`] if its objects have names. [`Model`] then welds identical vertices, scales and
//! turns it, and mends nothing else: that is for [`crate::geometry::repair`].

mod draft;
mod dxf;
mod format;
mod hints;
mod import;
mod measurements;
mod model;
mod off;
mod picture;
mod ply;
mod points;
mod programs;
mod rhino;
mod scans;
mod scene;
mod spline;
mod stl;
mod svg;
pub(crate) mod table;
pub(crate) mod text;
mod three_mf;
mod toolpath;
mod wavefront;

use std::fs::File;
use std::io::Read;
use std::path::Path;

pub use import::{ImportSettings, Units, Up};
pub(crate) use measurements::is_sensor_log;
pub use measurements::{parse_sensor_log, parse_traces};
pub use model::{Content, Model};
pub use picture::{Picture, is_picture};
pub use programs::{parse_machine, parse_program, read_machine, read_program};
pub use scene::Name;
pub use stl::stl_bytes;
pub use toolpath::{toolpath_csv, write_toolpath_csv};
pub(crate) use wavefront::lines::obj_lines;

use crate::error::{ensure, error};
use crate::limits::Limit;
use crate::settings::Settings;
use crate::{Context, Result};

const FILE_BYTES: Limit = Limit::new(2_000_000_000, "bytes in a file");
/// A file that is held while what it holds is made.
const HELD_BYTES: Limit = FILE_BYTES.costing(3);

/// Reads a mesh, points or curves from a file.
pub fn read(path: impl AsRef<Path>, settings: &ImportSettings, context: &Context) -> Result<Model> {
    settings.validate()?;
    let path = path.as_ref();
    context.budgeted(|| parse(&read_bytes(path)?, &path.to_string_lossy(), settings, context))
}

/// Reads the content of a file. Its `name` leads every message, and its extension, if it has
/// one, settles the format where the content does not.
pub fn parse(bytes: &[u8], name: &str, settings: &ImportSettings, context: &Context) -> Result<Model> {
    settings.validate()?;
    context
        .budgeted(|| {
            format::read(bytes, name, &settings.select, context)
                .and_then(|found| Model::new(found, settings, context))
        })
        .map_err(|error| error.within(name))
}

/// The whole of a file that is within the size limit. Errors name the file.
pub fn read_bytes(path: impl AsRef<Path>) -> Result<Vec<u8>> {
    let path = path.as_ref();
    read_whole(path).map_err(|error| error.within(path.display()))
}

fn read_whole(path: &Path) -> Result<Vec<u8>> {
    let failed = |cause: std::io::Error| match cause.kind() {
        std::io::ErrorKind::NotFound => error!(File, "there is no such file: check the name and the folder"),
        _ => error!(File, "cannot read the file: {cause}"),
    };
    // Asked before opening, since opening a pipe waits for its writer.
    let facts = std::fs::metadata(path).map_err(failed)?;
    ensure!(facts.is_file(), File, "this is a folder or a device: name a file");
    let size = HELD_BYTES.check(facts.len() as f64, "reduce it, or save it in a binary format")?;
    let mut bytes = Vec::new();
    ensure!(bytes.try_reserve_exact(size).is_ok(), TooLarge, "there is no memory for its {size} bytes");
    File::open(path).and_then(|file| file.take(facts.len()).read_to_end(&mut bytes)).map_err(failed)?;
    Ok(bytes)
}
