//! Which reader a file needs: by its signature, then by its extension, then by its first words.

use std::path::Path;

use super::draft::Draft;
use super::{FILE_BYTES, is_picture, off, ply, points, stl, text, three_mf, wavefront};
use crate::error::{ensure, error};
use crate::{Context, Result};

/// Enough of a file to hold its first words, after any comments.
const OPENING_BYTES: usize = 16_384;
/// Formats that people bring and that need their own program to read.
const FOREIGN: [&str; 24] = [
    "3dm", "3ds", "amf", "blend", "dae", "dwg", "dxf", "e57", "fbx", "gh", "ghx", "glb", "gltf", "iges",
    "igs", "las", "laz", "ods", "skp", "step", "stp", "wrl", "xls", "xlsx",
];
const REMEDY: &str = "export it as STL, OBJ, PLY, OFF or 3MF, or as a CSV table of points";

#[derive(Clone, Copy)]
enum Format {
    Stl,
    Obj,
    Ply,
    Off,
    ThreeMf,
    /// A table whose rows are points.
    Cloud,
    /// A table of points or a height matrix.
    Table,
}

/// Reads the bytes in whichever format they are.
pub(super) fn read(bytes: &[u8], name: &str, context: &Context) -> Result<Draft> {
    context.step("Reading", 0.0)?;
    FILE_BYTES.check(bytes.len() as f64, "reduce it, or save it in a binary format")?;
    ensure!(!bytes.is_empty(), Format, "the file is empty");
    let extension = Path::new(name).extension().unwrap_or_default().to_string_lossy().to_lowercase();
    match recognise(bytes, &extension)? {
        Format::Stl => stl::read(bytes, context),
        Format::Obj => wavefront::read(&text::decode(bytes), context),
        Format::Ply => ply::read(bytes, context),
        Format::Off => off::read(&text::decode(bytes), context),
        Format::ThreeMf => three_mf::read(bytes, context),
        Format::Cloud => points::read_cloud(bytes, context),
        Format::Table => points::read_cloud_or_matrix(bytes, context),
    }
}

fn recognise(bytes: &[u8], extension: &str) -> Result<Format> {
    ensure!(!FOREIGN.contains(&extension), Unsupported, "Dauber does not read .{extension} files: {REMEDY}");
    if stl::has_binary_length(bytes) {
        return Ok(Format::Stl);
    }
    if bytes.starts_with(b"PK\x03\x04") {
        return Ok(Format::ThreeMf);
    }
    ensure!(!is_picture(bytes), Unsupported, "a picture is no model, and serves only as a sleeve's --relief");
    let opening = text::decode(&bytes[..bytes.len().min(OPENING_BYTES)]);
    ensure!(
        !opening.starts_with("version https://git-lfs"),
        Format,
        "this is a Git LFS pointer, not the file itself: fetch it with git lfs pull"
    );
    let lines = || opening.lines().map(text::uncommented).filter_map(|line| line.split_whitespace().next());
    let first = lines().next().unwrap_or_default().to_lowercase();
    Ok(match extension {
        _ if first == "ply" => Format::Ply,
        "stl" => Format::Stl,
        "obj" => Format::Obj,
        "ply" => Format::Ply,
        "off" => Format::Off,
        "3mf" => Format::ThreeMf,
        "xyz" | "pts" | "xyzn" | "xyzrgb" => Format::Cloud,
        "csv" | "tsv" => Format::Table,
        _ if opening.contains('\0') => return Err(error!(Format, "the format is not known: {REMEDY}")),
        _ if off::is_signature(&first) => Format::Off,
        _ if first == "solid" && lines().any(|word| word.eq_ignore_ascii_case("facet")) => Format::Stl,
        _ if lines().any(|word| word == "v") => Format::Obj,
        _ => Format::Table,
    })
}
