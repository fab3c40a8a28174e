//! Triangles for a polygon in space: a fan where that covers it, else a constrained Delaunay
//! triangulation in its mean plane, which copes with concave corners and with cuts out to holes.

use rustc_hash::FxHashSet;
use spade::handles::FixedVertexHandle;
use spade::{ConstrainedDelaunayTriangulation, Triangulation, mitigate_underflow};

use crate::geometry::{Bounds, Point, Vector, triangle};

/// A triangle of a fan must have more than this share of the polygon's area.
const LEAST_SHARE: f64 = 1e-9;
/// A corner this share of the polygon's size from its plane lies in it, and a spike there has no area.
const FLATNESS: f64 = 1e-6;

type Plan = ConstrainedDelaunayTriangulation<spade::Point2<f64>>;

/// Appends triangles that cover the polygon and run the same way round. One that crosses itself
/// has no inside, and gets a fan.
#[inline]
pub(crate) fn triangulate(vertices: &[Point], corners: &[u32], triangles: &mut Vec<[u32; 3]>) {
    match *corners {
        [a, b, c] => triangles.push([a, b, c]),
        _ => cover(vertices, corners, triangles),
    }
}

fn cover(vertices: &[Point], corners: &[u32], triangles: &mut Vec<[u32; 3]>) {
    let fan = || (2..corners.len()).map(|k| [corners[0], corners[k - 1], corners[k]]);
    let normal_of =
        |corners: [u32; 3]| triangle::area_normal(&corners.map(|corner| vertices[corner as usize]));
    let normal: Vector = fan().map(normal_of).sum();
    let fan_covers = fan().all(|blade| normal_of(blade).dot(&normal) > LEAST_SHARE * normal.norm_squared());
    let covers = |inside: &Vec<_>| keeps_corners(vertices, corners, inside);
    match (!fan_covers).then(|| delaunay(vertices, corners, normal)).flatten().filter(covers) {
        Some(inside) => triangles.extend(inside),
        None => triangles.extend(fan()),
    }
}

/// Whether the triangles reach every corner. Seen along its normal, a warped polygon can have a corner
/// behind another, or at the end of what looks like a cut.
fn keeps_corners(vertices: &[Point], corners: &[u32], triangles: &[[u32; 3]]) -> bool {
    let place = |&corner: &u32| <[f64; 3]>::from(vertices[corner as usize]).map(|c| (c + 0.0).to_bits());
    let reached: FxHashSet<_> = triangles.as_flattened().iter().map(place).collect();
    let [a, normal] = [
        vertices[triangles[0][0] as usize].coords,
        triangle::area_normal(&triangles[0].map(|corner| vertices[corner as usize])),
    ];
    let size = Bounds::of(corners.iter().map(|&corner| vertices[corner as usize])).size().norm();
    let is_in_plane = |&corner: &u32| {
        (vertices[corner as usize].coords - a).dot(&normal).abs() <= FLATNESS * size * normal.norm()
    };
    corners.iter().all(|corner| reached.contains(&place(corner)) || is_in_plane(corner))
}

fn delaunay(vertices: &[Point], corners: &[u32], normal: Vector) -> Option<Vec<[u32; 3]>> {
    // Dropping a coordinate, unlike turning, keeps corners that are in line exactly so.
    let axis = normal.iamax();
    let (u, v) = if normal[axis] > 0.0 { (axis + 1, axis + 2) } else { (axis + 2, axis + 1) };
    let (mut plan, mut owners, mut ring) = (Plan::new(), Vec::new(), Vec::new());
    for &corner in corners {
        let vertex = vertices[corner as usize];
        let handle =
            plan.insert(mitigate_underflow(spade::Point2::new(vertex[u % 3], vertex[v % 3]))).ok()?;
        owners.extend((handle.index() == owners.len()).then_some(corner));
        ring.push(handle);
    }
    let rim = constrain(&mut plan, &ring)?;

    // Walk in from outside: each crossing of the rim leads in or out.
    let mut is_inside = vec![None; plan.num_all_faces()];
    let mut entrances: Vec<_> = plan.convex_hull().map(|edge| (edge.rev(), false)).collect();
    while let Some((edge, from_inside)) = entrances.pop() {
        let face = edge.face();
        if !face.is_outer() && is_inside[face.fix().index()].is_none() {
            let inside = from_inside ^ rim.contains(&edge.as_undirected().fix().index());
            is_inside[face.fix().index()] = Some(inside);
            entrances.extend([(edge.next().rev(), inside), (edge.prev().rev(), inside)]);
        }
    }
    let faces = plan.inner_faces().filter(|face| is_inside[face.fix().index()] == Some(true));
    let inside: Vec<_> =
        faces.map(|face| face.vertices().map(|vertex| owners[vertex.fix().index()])).collect();
    (!inside.is_empty()).then_some(inside)
}

/// The edges that the ring passes an odd number of times; `None` if it crosses itself.
fn constrain(plan: &mut Plan, ring: &[FixedVertexHandle]) -> Option<FxHashSet<usize>> {
    let mut rim = FxHashSet::default();
    for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)).filter(|(from, to)| from != to) {
        let edges = plan.try_add_constraint(from, to);
        if edges.is_empty() {
            return None;
        }
        for edge in edges.into_iter().map(|edge| edge.as_undirected().index()) {
            if !rim.remove(&edge) {
                rim.insert(edge);
            }
        }
    }
    Some(rim)
}
