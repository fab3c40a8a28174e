//! Lattices: volumes, cells, density and the line.

use crate::geometry::{Mesh, Point, Polyline, Vector};
use crate::lattice::{self, CellKind, CellSettings, DensitySettings, ExtruderSettings, Grid, StrutSettings};
use crate::toolpath::{Role, Toolpath};
use crate::{Context, Report, Result};

use super::mesh::Bounds;

/// A solid as a signed distance, positive inside.
pub type Volume = lattice::Volume;

/// A volume in cells, each with its density, stood on Z = 0.
pub type Cells = lattice::Cells;

/// The middle of a lattice's strand, in the order in which it is laid.
pub type Lattice = lattice::Lattice;

/// The cells of one kind, level by level.
pub struct CellList {
    /// The middle of each.
    pub centres: Vec<Point>,
    /// How many strands each stacks.
    pub densities: Vec<u32>,
}

/// The points of a lattice.
pub struct LatticePoints {
    /// Every point, in order.
    pub points: Vec<Point>,
    /// The role of the strut that ends at each. A travel starts a stroke.
    pub roles: Vec<Role>,
}

/// The inside of a mesh, which may have holes, doubled faces, cavities and overlapping parts.
pub fn volume_from_mesh(mesh: &Mesh, context: &Context) -> Result<Volume> {
    Volume::from_mesh(mesh, context)
}

/// A volume from its signed distance at every point of a grid, along X first, then Y, then Z.
pub fn volume_from_samples(
    origin: Point,
    step: Vector,
    along_x: usize,
    along_y: usize,
    along_z: usize,
    distances: &[f64],
) -> Result<Volume> {
    Volume::from_samples(Grid::new(origin, step, [along_x, along_y, along_z])?, distances.to_vec())
}

/// A ball.
pub fn volume_sphere(centre: Point, radius: f64) -> Result<Volume> {
    Volume::sphere(centre, radius)
}

/// A box along the axes, between two opposite corners.
pub fn volume_cuboid(corner: Point, opposite: Point) -> Result<Volume> {
    Volume::cuboid(corner, opposite)
}

/// A cylinder between the middles of its ends.
pub fn volume_cylinder(from: Point, to: Point, radius: f64) -> Result<Volume> {
    Volume::cylinder(from, to, radius)
}

/// A ring that lies flat. `radius` is that of the tube's middle.
pub fn volume_torus(centre: Point, radius: f64, tube_radius: f64) -> Result<Volume> {
    Volume::torus(centre, radius, tube_radius)
}

/// The part of a volume that lies in a gyroid sheet, about `thickness` thick.
pub fn volume_gyroid(volume: &Volume, period: f64, thickness: f64) -> Result<Volume> {
    volume.gyroid(period, thickness)
}

/// What is in either volume.
pub fn volume_union(volume: &Volume, other: &Volume) -> Result<Volume> {
    volume.union(other)
}

/// What is in both volumes.
pub fn volume_intersection(volume: &Volume, other: &Volume) -> Result<Volume> {
    volume.intersection(other)
}

/// What is in one volume and not in the other.
pub fn volume_difference(volume: &Volume, other: &Volume) -> Result<Volume> {
    volume.difference(other)
}

/// Larger by `distance` on every side, or smaller if that is negative.
pub fn volume_offset(volume: &Volume, distance: f64) -> Result<Volume> {
    volume.offset(distance)
}

/// A box that holds the volume.
pub fn volume_bounds(volume: &Volume) -> Bounds {
    Bounds { least: volume.bounds().min, most: volume.bounds().max }
}

/// Its boundary: the mended mesh, or else one sampled at 64 steps along each axis. None if that finds nothing.
pub fn volume_skin(volume: &Volume, context: &Context) -> Result<Option<Mesh>> {
    volume.skin(context)
}

/// What was mended in its meshes.
pub fn volume_report(volume: &Volume) -> &Report {
    volume.report()
}

/// The signed distance at each point.
pub fn volume_distances(volume: &Volume, points: &[Point], context: &Context) -> Result<Vec<f64>> {
    volume.distances(points, context)
}

/// The signed distance at each point of a grid, along X first, then Y, then Z.
pub fn volume_distances_on_grid(
    volume: &Volume,
    origin: Point,
    step: Vector,
    along_x: usize,
    along_y: usize,
    along_z: usize,
    context: &Context,
) -> Result<Vec<f64>> {
    volume.distances_on(&Grid::new(origin, step, [along_x, along_y, along_z])?, context)
}

/// 1 for each point of a grid that is inside and 0 for the rest, along X first, then Y, then Z.
pub fn volume_inside_on_grid(
    volume: &Volume,
    origin: Point,
    step: Vector,
    along_x: usize,
    along_y: usize,
    along_z: usize,
    context: &Context,
) -> Result<Vec<u8>> {
    volume.marks_on(&Grid::new(origin, step, [along_x, along_y, along_z])?, context)
}

/// Divides a volume into cells, and adds the support and the bridges that make each level one piece.
pub fn volume_divide(
    volume: &Volume,
    settings: &CellSettings,
    extruder: &ExtruderSettings,
    context: &Context,
) -> Result<Cells> {
    lattice::divide_into_cells(volume, settings, extruder, context)
}

/// Gives every filled cell its density. `field` is empty, or has a value from 0 (the least density)
/// to 1 (the greatest) for each filled cell, in the order of their list.
pub fn cells_grade(
    cells: &Cells,
    field: &[f64],
    settings: &DensitySettings,
    context: &Context,
) -> Result<Cells> {
    lattice::grade_density(cells, field, settings, context)
}

/// The filled cells, or those of the support. Void cells are not listed.
pub fn cells_list(cells: &Cells, kind: CellKind) -> CellList {
    let listed = cells.iter().filter(|cell| cell.kind == kind);
    let (centres, densities) = listed.map(|cell| (cell.centre, cell.density)).unzip();
    CellList { centres, densities }
}

/// The outer faces of the cells of one kind that are at least so dense; none if there are no such cells.
pub fn cells_mesh(cells: &Cells, kind: CellKind, least_density: u32) -> Result<Option<Mesh>> {
    cells.mesh(kind, least_density)
}

/// The sides of one cell.
pub fn cells_size(cells: &Cells) -> Vector {
    cells.size()
}

/// The density at which a cell's strands lie flat on each other.
pub fn cells_solid_density(cells: &Cells) -> u32 {
    cells.solid_density()
}

/// The height of the bed in the volume's own frame.
pub fn cells_bed(cells: &Cells) -> f64 {
    cells.bed()
}

/// The findings and figures so far.
pub fn cells_report(cells: &Cells) -> &Report {
    cells.report()
}

/// Traces one continuous line through every cell.
pub fn cells_trace(cells: &Cells, context: &Context) -> Result<Lattice> {
    lattice::trace_line(cells, context)
}

/// The user's own curves, standing on Z = 0, to be laid in this order and direction.
pub fn lattice_from_curves(curves: &[Polyline], extruder: &ExtruderSettings) -> Result<Lattice> {
    Lattice::from_curves(curves, extruder)
}

/// Every point, as the strand comes to rest.
pub fn lattice_points(lattice: &Lattice) -> LatticePoints {
    let (points, roles) = lattice.points().unzip();
    LatticePoints { points, roles }
}

/// The unbroken strokes: one for a lattice that was traced through cells.
pub fn lattice_strokes(lattice: &Lattice) -> Result<Vec<Polyline>> {
    lattice.strokes()
}

/// The findings and figures so far.
pub fn lattice_report(lattice: &Lattice) -> &Report {
    lattice.report()
}

/// Proves that a lattice prints, and makes its toolpath. The report refuses it if the proof fails.
pub fn lattice_extrude(lattice: &Lattice, settings: &StrutSettings, context: &Context) -> Result<Toolpath> {
    lattice::extrude_line(lattice, settings, context)
}
