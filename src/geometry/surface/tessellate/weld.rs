//! Joins the vertices that a patch has twice: along a seam, and at a pole.

use rustc_hash::FxHashMap;

use super::{Node, Tessellation};
use crate::Result;
use crate::error::ensure;
use crate::geometry::surface::Smooth;
use crate::geometry::surface::nurbs::{Patch, place};
use crate::geometry::{Mesh, Point2};

/// The mesh of these triangles, with only the vertices that they use.
pub(super) fn weld(
    patch: &Patch,
    nodes: &[Node],
    faces: &[[u32; 3]],
    tolerance: f64,
) -> Result<Tessellation> {
    let same = representatives(patch, nodes);
    let mut numbers = vec![u32::MAX; nodes.len()];
    let (mut vertices, mut triangles, mut kept) = (Vec::new(), Vec::new(), Vec::new());
    for &face in faces {
        let [a, b, c] = face.map(|node| same[node as usize]);
        if a != b && b != c && c != a {
            triangles.push([a, b, c].map(|node| {
                if numbers[node] == u32::MAX {
                    numbers[node] = vertices.len() as u32;
                    vertices.push(patch.origin + nodes[node].point.coords);
                }
                numbers[node]
            }));
            kept.push(face);
        }
    }
    ensure!(
        !triangles.is_empty(),
        Geometry,
        "the surface is thinner than the tolerance: lower it, or check the units"
    );
    let parameters = nodes.iter().map(|node| node.uv).collect();
    Ok(Tessellation { mesh: Mesh::new(vertices, triangles)?, tolerance, parameters, faces: kept })
}

/// For each node, the first that stands for the same point of the surface.
fn representatives(patch: &Patch, nodes: &[Node]) -> Vec<usize> {
    let domain = patch.domain();
    let poles: Vec<_> = (0..2)
        .flat_map(|direction| [domain[direction].start, domain[direction].end].map(|side| (direction, side)))
        .filter(|&(direction, side)| is_pole(patch, direction, side))
        .collect();
    let mut first = FxHashMap::default();
    let representative = |(index, node): (usize, &Node)| {
        let mut uv: Point2 = node.uv;
        if (0..2).all(|k| uv[k] != domain[k].start && uv[k] != domain[k].end) {
            return index;
        }
        for &(direction, side) in &poles {
            if uv[direction] == side {
                uv[1 - direction] = domain[1 - direction].start;
            }
        }
        for k in 0..2 {
            if domain[k].periodic && uv[k] == domain[k].end {
                uv[k] = domain[k].start;
            }
        }
        *first.entry([uv.x, uv.y].map(|value| (value + 0.0).to_bits())).or_insert(index)
    };
    nodes.iter().enumerate().map(representative).collect()
}

fn is_pole(patch: &Patch, direction: usize, side: f64) -> bool {
    let first = patch.point(place(direction, side, patch.domain()[1 - direction].start));
    let mut points = patch.along(1 - direction).map(|across| patch.point(place(direction, side, across)));
    points.all(|point| (point - first).norm() <= patch.same_point())
}
