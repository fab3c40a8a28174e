//! Solids round the Y axis, each given by its outer radius at an angle and a place on the axis.

use std::f64::consts::TAU;

use dauber::geometry::{Cylindrical, Mesh};

pub struct Shape {
    pub bore: f64,
    pub length: f64,
    pub columns: usize,
    pub rows: usize,
    /// Of turns round the axis and mm along it.
    pub outer: fn(f64, f64) -> f64,
}

/// Rises from 0 to 1 and falls again in each whole step.
fn zigzag(x: f64) -> f64 {
    1.0 - (2.0 * x.rem_euclid(1.0) - 1.0).abs()
}

/// Sixteen helical teeth, one of them across 0°.
pub const GEAR: Shape = Shape {
    bore: 12.0,
    length: 8.0,
    columns: 256,
    rows: 8,
    outer: |turn, y| 10.0 + 3.0 * (2.0 * zigzag(16.0 * turn - y / 16.0 + 0.75) - 0.5).clamp(0.0, 1.0),
};

/// Its nose points at 0°.
pub const CAM: Shape = Shape {
    bore: 12.0,
    length: 6.0,
    columns: 120,
    rows: 1,
    outer: |turn, _| 8.0 + 6.0 * (0.5 + 0.5 * (TAU * turn).cos()).powi(3),
};

/// A V thread of 2 mm pitch.
pub const BUSH: Shape = Shape {
    bore: 10.0,
    length: 10.0,
    columns: 80,
    rows: 100,
    outer: |turn, y| 6.0 + 1.2 * (1.25 * zigzag(y / 2.0 - turn) - 0.125).clamp(0.0, 1.0),
};

/// Knurled with rounded studs.
pub const ROLLER: Shape = Shape {
    bore: 20.0,
    length: 12.0,
    columns: 240,
    rows: 40,
    outer: |turn, y| 11.4 + (((TAU * 20.0 * turn).cos() * (TAU * y / 4.0).cos()).max(0.0)).sqrt(),
};

impl Shape {
    pub fn mesh(&self) -> Mesh {
        let profile = |turn: f64| {
            let outside = (0..=self.rows).map(|row| self.length * row as f64 / self.rows as f64);
            let outside = outside.map(|y| ((self.outer)(turn, y), y));
            outside.chain([(self.bore / 2.0, self.length), (self.bore / 2.0, 0.0)]).collect()
        };
        swept(self.columns, profile)
    }
}

/// The solid whose section through the axis, at each turn, is this anticlockwise ring of (radius, y).
pub fn swept(columns: usize, profile: impl Fn(f64) -> Vec<(f64, f64)>) -> Mesh {
    let count = profile(0.0).len();
    let vertices = (0..columns).map(|column| column as f64 / columns as f64).flat_map(|turn| {
        profile(turn)
            .into_iter()
            .map(move |(radius, axial)| Cylindrical { angle: 360.0 * turn, axial, radius }.point())
    });
    let index = |column: usize, row: usize| (column % columns * count + row % count) as u32;
    let triangles = (0..columns * count).flat_map(|cell| {
        let (column, row) = (cell / count, cell % count);
        let [a, b, c, d] =
            [index(column, row), index(column + 1, row), index(column + 1, row + 1), index(column, row + 1)];
        [[a, b, c], [a, c, d]]
    });
    Mesh::new(vertices.collect(), triangles.collect()).unwrap()
}

/// A plain ring between two radii and two places on the axis.
pub fn ring([inner, outer]: [f64; 2], [low, high]: [f64; 2], columns: usize) -> Mesh {
    swept(columns, |_| vec![(outer, low), (outer, high), (inner, high), (inner, low)])
}

/// Several shells as one mesh.
pub fn together(meshes: &[Mesh]) -> Mesh {
    let (mut vertices, mut triangles) = (Vec::new(), Vec::new());
    for mesh in meshes {
        triangles.extend(
            mesh.triangles().iter().map(|corners| corners.map(|corner| corner + vertices.len() as u32)),
        );
        vertices.extend(mesh.vertices());
    }
    Mesh::new(vertices, triangles).unwrap()
}
