//! The substrate's mesh for the page, coarsened if it is too large to turn smoothly.

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::column::Points;
use crate::geometry::{Mesh, Point};

const MOST_TRIANGLES: usize = 400_000;
/// About this many triangles are left for each cell's worth of area.
const TRIANGLES_PER_CELL: f64 = 3.0;

pub(super) fn to_json(mesh: &Mesh) -> Value {
    coarsened(mesh, 1)
}

/// One of so many meshes that share the page's triangles.
pub(super) fn coarsened(mesh: &Mesh, meshes: usize) -> Value {
    let most = MOST_TRIANGLES / meshes;
    if mesh.triangles().len() <= most {
        return packed(mesh.vertices(), mesh.triangles());
    }
    let (vertices, triangles) = clustered(mesh, (TRIANGLES_PER_CELL * mesh.area() / most as f64).sqrt());
    packed(&vertices, &triangles)
}

/// Rossignac and Borrel's vertex clustering: the first vertex in each cell stands for the rest.
fn clustered(mesh: &Mesh, cell: f64) -> (Vec<Point>, Vec<[u32; 3]>) {
    let (mut cells, mut vertices) = (FxHashMap::<[i64; 3], u32>::default(), Vec::new());
    let mut stand_in = |vertex: &Point| {
        *cells.entry(((vertex - mesh.bounds().min) / cell).map(|c| c as i64).into()).or_insert_with(|| {
            vertices.push(*vertex);
            vertices.len() as u32 - 1
        })
    };
    let stand_ins: Vec<_> = mesh.vertices().iter().map(&mut stand_in).collect();
    let triangles = mesh.triangles().iter().map(|corners| corners.map(|corner| stand_ins[corner as usize]));
    (vertices, triangles.filter(|[a, b, c]| a != b && b != c && c != a).collect())
}

fn packed(vertices: &[Point], triangles: &[[u32; 3]]) -> Value {
    let mut corners = Points::new(1.0);
    triangles.iter().for_each(|triangle| corners.push(triangle.map(f64::from)));
    json!({"vertices": Points::lengths(vertices.iter().copied()), "triangles": corners.into_json()})
}
