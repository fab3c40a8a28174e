//! The mould as a block to mill, as the paper's pavilion was made.

use crate::Result;
use crate::error::{ensure, error};
use crate::geometry::{Mesh, Point};
use crate::mould::Mould;

/// A closed solid in the bed's frame: the panel on top, upright sides, and a flat underside `base`
/// mm below the panel's lowest point.
pub fn milled_mould(mould: &Mould, base: f64) -> Result<Mesh> {
    ensure!(
        (1e-3..=1e5).contains(&base),
        Setting,
        "the mould's base is {base}, but must be from 0.001 to 100000 mm"
    );
    if let Some(overhang) = mould.report().finding("overhang") {
        return Err(error!(Refused, "the mould cannot be milled: {}", overhang.message));
    }
    let top = mould.field().mesh();
    let (floor, count) = (top.bounds().min.z - base, top.vertices().len() as u32);
    let under = top.vertices().iter().map(|vertex| Point::new(vertex.x, vertex.y, floor));
    let vertices: Vec<_> = top.vertices().iter().copied().chain(under).collect();
    let mut triangles = top.triangles().to_vec();
    triangles.extend(top.triangles().iter().map(|&[a, b, c]| [a + count, c + count, b + count]));
    triangles.extend(
        top.boundary_edges().into_iter().flat_map(|[a, b]| [[b, a, a + count], [b, a + count, b + count]]),
    );
    if Mesh::new(vertices.clone(), triangles.clone())?.volume() < 0.0 {
        triangles.iter_mut().for_each(|corners| corners.reverse());
    }
    Mesh::new(vertices, triangles)
}
