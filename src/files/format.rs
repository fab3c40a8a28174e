//! Which reader a file needs: by its signature, then by its extension, then by its first words.

use std::path::Path;

use super::scene::Found;
use super::{
    FILE_BYTES, dxf, is_picture, off, ply, points, rhino, scans, stl, svg, text, three_mf, wavefront,
};
use crate::error::{ensure, error};
use crate::{Context, Result};

/// Enough of a file to hold its first words, after any comments.
const OPENING_BYTES: usize = 16_384;
/// Formats that people bring and that need their own program to read.
const FOREIGN: [&str; 25] = [
    "3ds", "ai", "amf", "blend", "dae", "dwg", "eps", "fbx", "gh", "ghx", "glb", "gltf", "iges", "igs",
    "las", "laz", "ods", "pdf", "skp", "step", "stp", "svgz", "wrl", "xls", "xlsx",
];
const REMEDY: &str =
    "export it as 3DM, STL, OBJ, PLY, OFF, 3MF, DXF, SVG or E57, or as a CSV table of points";

#[derive(Clone, Copy)]
enum Format {
    Stl,
    Obj,
    Ply,
    Off,
    ThreeMf,
    Rhino,
    Dxf,
    Svg,
    E57,
    /// A table whose rows are points.
    Cloud,
    /// A table of points or a height matrix.
    Table,
}

/// Reads the bytes in whichever format they are, and of those that have names, what `select` chooses.
pub(super) fn read(bytes: &[u8], name: &str, select: &str, context: &Context) -> Result<Found> {
    context.step("Reading", 0.0)?;
    FILE_BYTES.check(bytes.len() as f64, "reduce it, or save it in a binary format")?;
    ensure!(!bytes.is_empty(), Format, "the file is empty");
    let extension = Path::new(name).extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let draft = match recognise(bytes, &extension)? {
        Format::Rhino => return rhino::read(bytes, select, context),
        Format::Dxf => return dxf::read(bytes, select, context),
        Format::Svg => return svg::read(bytes, select, context),
        Format::E57 => return scans::read(bytes, select, context),
        _ if !select.trim().is_empty() => Err(error!(
            Setting,
            "only 3DM, DXF, SVG and E57 files have names to choose by: select nothing in this one"
        )),
        Format::Stl => stl::read(bytes, context),
        Format::Obj => wavefront::read(&text::decode(bytes), context),
        Format::Ply => ply::read(bytes, context),
        Format::Off => off::read(&text::decode(bytes), context),
        Format::ThreeMf => three_mf::read(bytes, context),
        Format::Cloud => points::read_cloud(bytes, context),
        Format::Table => points::read_cloud_or_matrix(bytes, context),
    };
    draft.map(Found::from)
}

fn recognise(bytes: &[u8], extension: &str) -> Result<Format> {
    ensure!(!FOREIGN.contains(&extension), Unsupported, "Dauber does not read .{extension} files: {REMEDY}");
    let signed = [
        (rhino::SIGNATURE, Format::Rhino),
        (dxf::BINARY_SIGNATURE, Format::Dxf),
        (scans::SIGNATURE, Format::E57),
    ];
    if let Some(&(_, format)) = signed.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        return Ok(format);
    }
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
        _ if dxf::is_opening(&opening) => Format::Dxf,
        _ if svg::is_opening(&opening) => Format::Svg,
        "3dm" => Format::Rhino,
        "dxf" => Format::Dxf,
        "svg" => Format::Svg,
        "e57" => Format::E57,
        "stl" => Format::Stl,
        "obj" => Format::Obj,
        "ply" => Format::Ply,
        "off" => Format::Off,
        "3mf" => Format::ThreeMf,
        "xyz" | "pts" | "xyzn" | "xyzrgb" => Format::Cloud,
        "csv" | "tsv" => Format::Table,
        _ if opening.contains('\0') => return Err(error!(Format, "the format is not known: {REMEDY}")),
        _ if first.starts_with("<?xml") || first.starts_with("<!doctype") || first.starts_with("<html") => {
            return Err(error!(Format, "this is a web page or other XML, and no model: {REMEDY}"));
        }
        _ if off::is_signature(&first) => Format::Off,
        _ if first == "solid" && lines().any(|word| word.eq_ignore_ascii_case("facet")) => Format::Stl,
        _ if lines().any(|word| word == "v") => Format::Obj,
        _ => Format::Table,
    })
}
