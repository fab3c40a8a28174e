//! The solids and short cuts that the tests share.

use std::f64::consts::{PI, TAU};

use dauber::Context;
use dauber::files::{self, ImportSettings};
use dauber::geometry::{Mesh, Point};
use dauber::lattice::*;
use dauber::toolpath::Toolpath;

pub fn at(x: f64, y: f64, z: f64) -> Point {
    Point::new(x, y, z)
}

pub fn block(from: [f64; 3], to: [f64; 3]) -> Volume {
    Volume::cuboid(from.into(), to.into()).unwrap()
}

pub fn box_mesh(from: [f64; 3], to: [f64; 3]) -> Mesh {
    let corner = |k: usize| Point::from([0, 1, 2].map(|axis| [from, to][k >> axis & 1][axis]));
    let faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    let triangles = faces.into_iter().flat_map(|[a, b, c, d]| [[a, b, c], [a, c, d]]);
    Mesh::new((0..8).map(corner).collect(), triangles.collect()).unwrap()
}

/// Unwelded at its seam and poles, and bumpy.
pub fn potato(radius: f64, rows: usize) -> Mesh {
    Mesh::grid(2 * rows + 1, rows + 1, |column, row| {
        let (turn, tilt) = (TAU * column as f64 / (2 * rows) as f64, PI * row as f64 / rows as f64);
        let radius = radius * (1.0 + 0.2 * (3.0 * turn).sin() * tilt.sin().powi(2));
        at(radius * tilt.sin() * turn.cos(), radius * tilt.sin() * turn.sin(), -radius * tilt.cos())
    })
    .unwrap()
}

pub fn joined(meshes: &[Mesh]) -> Mesh {
    let (mut vertices, mut triangles) = (Vec::new(), Vec::new());
    for mesh in meshes {
        triangles.extend(mesh.triangles().iter().map(|corners| corners.map(|k| k + vertices.len() as u32)));
        vertices.extend(mesh.vertices());
    }
    Mesh::new(vertices, triangles).unwrap()
}

pub fn shared(name: &str) -> Option<Volume> {
    let model = files::read(&crate::data::find(name)?, &ImportSettings::default(), &Context::new()).unwrap();
    Some(Volume::from_mesh(model.mesh().unwrap(), &Context::new()).unwrap())
}

/// Cells 40 mm wide and 20 mm high.
pub fn usual() -> CellSettings {
    CellSettings::default().cell_size(Some(40.0)).cell_height(Some(20.0))
}

pub fn divided(volume: &Volume, settings: &CellSettings) -> Cells {
    divide_into_cells(volume, settings, &ExtruderSettings::default(), &Context::new()).unwrap()
}

pub fn graded(cells: &Cells, settings: &DensitySettings) -> Cells {
    grade_density(cells, &[], settings, &Context::new()).unwrap()
}

pub fn traced(cells: &Cells) -> Lattice {
    trace_line(cells, &Context::new()).unwrap()
}

pub fn extruded(line: &Lattice) -> Toolpath {
    extrude_line(line, &StrutSettings::default(), &Context::new()).unwrap()
}

pub fn count(cells: &Cells, kind: CellKind) -> usize {
    cells.iter().filter(|cell| cell.kind == kind).count()
}

pub fn errors(toolpath: &Toolpath) -> Vec<&str> {
    let errors = toolpath.report().findings().iter().filter(|finding| finding.level == dauber::Level::Error);
    errors.map(|finding| &*finding.code).collect()
}
