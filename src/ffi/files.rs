//! Geometry in files, and the repair of meshes.

use std::path::Path;

use super::mesh::Bounds;
use crate::files::{self, ImportSettings};
use crate::geometry::surface::{FitSettings, Surface};
use crate::geometry::{Mesh, Point, Polyline, repair};
use crate::{Context, Report, Result};

/// What a geometry file holds, in millimetres with Z up.
pub type Model = crate::files::Model;

/// The shape of points that run row after row.
pub struct GridSize {
    /// The points in a row; 0 if they form no grid.
    pub columns: usize,
    /// The number of rows; 0 if they form no grid.
    pub rows: usize,
}

/// A mesh after repair.
pub struct Repaired {
    /// The mended mesh; the same mesh if it was clean.
    pub mesh: Mesh,
    /// What was changed, and where.
    pub report: Report,
}

/// Reads a 3DM, STL, OBJ, PLY, OFF, 3MF, DXF, SVG or E57 file, or a table of points or heights.
pub fn model_read(path: &Path, settings: &ImportSettings, context: &Context) -> Result<Model> {
    files::read(path, settings, context)
}

/// Reads the content of such a file. Its `name` leads messages, and its extension helps to tell the format.
pub fn model_parse(
    content: &[u8],
    name: &str,
    settings: &ImportSettings,
    context: &Context,
) -> Result<Model> {
    files::parse(content, name, settings, context)
}

/// Reads the content of a second file that was drawn in the same frame, and scales and turns it alike.
pub fn model_parse_beside(model: &Model, content: &[u8], name: &str, context: &Context) -> Result<Model> {
    model.parse_beside(content, name, context)
}

/// Reads the layers or objects with these names from the content of a second file, or of the same one,
/// and scales and turns them alike.
pub fn model_parse_selected_beside(
    model: &Model,
    content: &[u8],
    name: &str,
    select: &str,
    context: &Context,
) -> Result<Model> {
    model.parse_selected_beside(content, name, select, context)
}

/// The names of the layers, objects and blocks in the whole file that `select` can choose.
pub fn model_names(model: &Model) -> Vec<String> {
    model.names().iter().map(|name| name.text.clone()).collect()
}

/// Whether its faces are one face of a CAD file, which its surface then is exactly.
pub fn model_is_exact(model: &Model) -> bool {
    model.is_exact()
}

/// The surface to print on: a CAD file's one face exactly, or the mesh repaired, or a fit to the points.
pub fn model_surface(model: &Model, settings: &FitSettings, context: &Context) -> Result<Surface> {
    model.surface(settings, context)
}

/// `mesh`, `points` or `curves`.
pub fn model_kind(model: &Model) -> &str {
    model.kind()
}

/// The mesh. Fails if the file has no faces.
pub fn model_mesh(model: &Model) -> Result<Mesh> {
    model.mesh().cloned()
}

/// The curves; a table of points is one, unless it marks several. Fails if the file has only a mesh.
pub fn model_curves(model: &Model) -> Result<Vec<Polyline>> {
    model.curves()
}

/// The points, the mesh's vertices, or the distinct points of the curves.
pub fn model_points(model: &Model) -> Vec<Point> {
    model.points().into_owned()
}

/// The columns and rows of a height matrix, or of points in grid order.
pub fn model_grid_size(model: &Model) -> GridSize {
    let (columns, rows) = model.grid().unwrap_or_default();
    GridSize { columns, rows }
}

/// The box round what the file holds.
pub fn model_bounds(model: &Model) -> Bounds {
    let bounds = model.bounds();
    Bounds { least: bounds.min, most: bounds.max }
}

/// How the file was understood, and hints about its unit and its up axis.
pub fn model_report(model: &Model) -> &Report {
    model.report()
}

/// Welds seams, drops collapsed and doubled triangles, stitches cracks, fills small holes and winds
/// the mesh outward. Real openings, cavities and separate parts are kept.
pub fn mesh_repair(mesh: &Mesh, context: &Context) -> Result<Repaired> {
    repair::repair(mesh, context).map(|(mesh, report)| Repaired { mesh, report })
}

/// The mesh as the content of a binary STL file.
pub fn mesh_to_stl(mesh: &Mesh) -> Vec<u8> {
    files::stl_bytes(mesh)
}
