//! Triangle meshes.

use crate::Result;
use crate::geometry::Point;

/// A mesh of triangles. Its spatial index is built on first use and kept.
pub type Mesh = crate::geometry::Mesh;

/// A box along the axes.
pub struct Bounds {
    /// The corner with the least coordinates.
    pub least: Point,
    /// The corner with the greatest coordinates.
    pub most: Point,
}

/// Makes a mesh. A triangle is three indices into `vertices`, from 0, anticlockwise from outside.
pub fn mesh_new(vertices: &[Point], triangles: &[[u32; 3]]) -> Result<Mesh> {
    Mesh::new(vertices.to_vec(), triangles.to_vec())
}

/// The vertices.
pub fn mesh_vertices(mesh: &Mesh) -> &[Point] {
    mesh.vertices()
}

/// The triangles, as three indices of vertices each.
pub fn mesh_triangles(mesh: &Mesh) -> &[[u32; 3]] {
    mesh.triangles()
}

/// How many triangles there are.
pub fn mesh_triangle_count(mesh: &Mesh) -> usize {
    mesh.triangles().len()
}

/// The area, in mm².
pub fn mesh_area(mesh: &Mesh) -> f64 {
    mesh.area()
}

/// The volume of a closed mesh, in mm³; negative if it is inside out.
pub fn mesh_volume(mesh: &Mesh) -> f64 {
    mesh.volume()
}

/// Whether it has no open edge.
pub fn mesh_is_closed(mesh: &Mesh) -> bool {
    mesh.is_closed()
}

/// The box round the triangles.
pub fn mesh_bounds(mesh: &Mesh) -> Bounds {
    let bounds = mesh.bounds();
    Bounds { least: bounds.min, most: bounds.max }
}
