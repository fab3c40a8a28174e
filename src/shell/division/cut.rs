//! Cutting a mesh with a plane.

use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use crate::Result;
use crate::geometry::{Mesh, Point, Polyline, Segments, Vector};

/// A vertex this near to the plane, in mm, is on it, so that no cut leaves slivers.
const ON_PLANE: f64 = 0.01;
/// An edge whose middle is this near to a rim, in mm, is no joint.
pub(super) const ON_RIM: f64 = 1e-4;

/// The connected pieces behind a plane, and those in front.
pub(super) fn cut(mesh: &Mesh, on_plane: Point, normal: Vector) -> Result<[Vec<Mesh>; 2]> {
    let ahead = mesh.vertices().iter().map(|vertex| (vertex - on_plane).dot(&normal));
    let ahead: Vec<_> =
        ahead.map(|distance| if distance.abs() < ON_PLANE { 0.0 } else { distance }).collect();
    let mut vertices = mesh.vertices().to_vec();
    let mut crossings = FxHashMap::default();
    let mut sides = [Vec::new(), Vec::new()];
    for corners in mesh.triangles() {
        let distances = corners.map(|corner| ahead[corner as usize]);
        if distances.iter().all(|&distance| distance <= 0.0)
            || distances.iter().all(|&distance| distance >= 0.0)
        {
            sides[usize::from(distances.iter().sum::<f64>() > 0.0)].push(*corners);
            continue;
        }
        let mut polygons = [Vec::new(), Vec::new()];
        for (from, to) in [(0, 1), (1, 2), (2, 0)] {
            polygons[0].extend((distances[from] <= 0.0).then_some(corners[from]));
            polygons[1].extend((distances[from] >= 0.0).then_some(corners[from]));
            if distances[from] * distances[to] < 0.0 {
                let [a, b] =
                    [corners[from].min(corners[to]), corners[from].max(corners[to])].map(|end| end as usize);
                let crossing = *crossings.entry([a, b]).or_insert_with(|| {
                    vertices
                        .push(vertices[a] + (vertices[b] - vertices[a]) * (ahead[a] / (ahead[a] - ahead[b])));
                    vertices.len() as u32 - 1
                });
                polygons.iter_mut().for_each(|polygon| polygon.push(crossing));
            }
        }
        for (side, polygon) in sides.iter_mut().zip(polygons) {
            side.extend(polygon[1..].windows(2).map(|pair| [polygon[0], pair[0], pair[1]]));
        }
    }
    Ok([connected(&vertices, &sides[0])?, connected(&vertices, &sides[1])?])
}

/// The lines along which these pieces were cut out of a whole.
pub(super) fn seam(whole: &Mesh, pieces: &[Mesh]) -> Vec<Polyline> {
    let ends = |edge: [u32; 2]| edge.map(|end| whole.vertices()[end as usize]);
    let rim = Segments::new(whole.boundary_edges().into_iter().map(ends).collect());
    let mut lines = Vec::new();
    for (piece, ring) in
        pieces.iter().flat_map(|piece| piece.boundary_loops().into_iter().map(move |ring| (piece, ring)))
    {
        let at = |index: usize| piece.vertices()[ring[index % ring.len()] as usize];
        let is_cut = |&index: &usize| rim.distance(at(index).lerp(&at(index + 1), 0.5)) > ON_RIM;
        let start = (0..ring.len()).find(|index| !is_cut(index)).unwrap_or(0);
        let cuts: Vec<_> = (start..start + ring.len()).filter(is_cut).collect();
        let line = |run: &[usize]| Polyline::new((run[0]..=run[run.len() - 1] + 1).map(at).collect()).ok();
        lines.extend(cuts.chunk_by(|a, b| a + 1 == *b).filter_map(line));
    }
    lines
}

/// The connected pieces that these triangles form, each with only its own vertices.
pub(super) fn connected(vertices: &[Point], triangles: &[[u32; 3]]) -> Result<Vec<Mesh>> {
    let mut joined = UnionFind::new(vertices.len());
    for &[a, b, c] in triangles {
        joined.union(a, b);
        joined.union(a, c);
    }
    let (mut piece_of, mut numbers) = (vec![None; vertices.len()], vec![None; vertices.len()]);
    let mut pieces: Vec<(Vec<Point>, Vec<[u32; 3]>)> = Vec::new();
    for corners in triangles {
        let piece = *piece_of[joined.find_mut(corners[0]) as usize].get_or_insert(pieces.len());
        pieces.resize(pieces.len().max(piece + 1), Default::default());
        let (own_vertices, own_triangles) = &mut pieces[piece];
        own_triangles.push(corners.map(|corner| {
            *numbers[corner as usize].get_or_insert_with(|| {
                own_vertices.push(vertices[corner as usize]);
                own_vertices.len() as u32 - 1
            })
        }));
    }
    pieces.into_iter().map(|(vertices, triangles)| Mesh::new(vertices, triangles)).collect()
}
