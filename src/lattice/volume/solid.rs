//! A mesh as a solid: mended, closed, and inside wherever its winding number is not zero.
//!
//! That rule joins overlapping parts and keeps cavities empty. The number is counted along X, in the
//! section at the point's height. Every test of a coordinate is half-open and every edge is cut in
//! one way only, so no ray slips between two triangles or counts an edge twice.

use std::collections::BTreeMap;

use petgraph::unionfind::UnionFind;

use super::grid::Grid;
use super::nearest::DiscTree;
use crate::error::ensure;
use crate::geometry::repair::repair;
use crate::geometry::{Bounds, Mesh, Point, Point2, Vector, triangle};
use crate::{Context, Finding, Report, Result};

/// A mesh is flat if its vertices lie within this share of its size from one plane.
const FLAT: f64 = 1e-6;

#[derive(Debug)]
pub(super) struct Solid {
    pub mesh: Mesh,
    tree: DiscTree,
}

impl Solid {
    pub(super) fn new(mesh: &Mesh, context: &Context) -> Result<(Self, Report)> {
        context.step("Mending the solid", 0.0)?;
        let (mesh, mut report) = repair(mesh, context)?;
        ensure!(!is_flat(&mesh), Geometry, "the solid is flat: give a mesh that holds a volume");
        context.step("Mending the solid", 0.5)?;
        let mesh = capped(mesh, &mut report)?;
        let (tree, _) = context.run(|| Ok(rayon::join(|| DiscTree::new(&mesh), || mesh.index())))?;
        context.check()?;
        Ok((Self { mesh, tree }, report))
    }

    /// Writes how far each point is from the surface. Neighbours should follow each other.
    pub(super) fn gaps(&self, points: impl Iterator<Item = Point>, gaps: &mut [f64]) {
        let mut hint = 0;
        points.zip(gaps).for_each(|(point, gap)| *gap = self.tree.distance(point, &mut hint));
    }

    pub(super) fn holds(&self, point: Point) -> bool {
        let on_ray = |bounds: &Bounds| {
            bounds.min.x <= point.x && (1..3).all(|k| bounds.min[k] <= point[k] && point[k] <= bounds.max[k])
        };
        let mut winding = 0;
        self.mesh.index().visit(on_ray, |triangle| {
            if let Some(cut) = Cut::of(self.mesh.corners(triangle), point.z)
                && cut.low.y <= point.y
                && point.y < cut.high.y
                && cut.x_at(point.y) <= point.x
            {
                winding += cut.sense;
            }
        });
        winding != 0
    }

    /// Marks the points that are inside on one plane of a grid with 1. The marks start out as 0.
    pub(super) fn mark_plane(&self, grid: &Grid, plane: usize, inside: &mut [u8]) {
        let (z, columns) = (grid.coordinate(2, plane), grid.counts[0]);
        let mut crossings = Vec::new();
        self.mesh.index().visit(
            |bounds| bounds.min.z <= z && z < bounds.max.z,
            |triangle| {
                let Some(cut) = Cut::of(self.mesh.corners(triangle), z) else { return };
                for row in grid.count_before(1, cut.low.y)..grid.count_before(1, cut.high.y) {
                    let column = grid.count_before(0, cut.x_at(grid.coordinate(1, row)));
                    crossings.push((row * columns + column, cut.sense));
                }
            },
        );
        // The sections are closed, so the winding number is zero again at the end of every row.
        crossings.sort_unstable_by_key(|&(place, _)| place);
        let mut winding = 0;
        for pair in crossings.windows(2) {
            winding += pair[0].1;
            if winding != 0 {
                inside[pair[0].0..pair[1].0].fill(1);
            }
        }
    }

    /// Whether the surface passes through a box.
    pub(super) fn crosses(&self, space: &Bounds) -> bool {
        let cost = |triangle| if overlaps(self.mesh.corners(triangle), space) { 0.0 } else { 1.0 };
        self.mesh.index().least(1.0, |bounds| if bounds.meets(space) { 0.0 } else { 1.0 }, cost).is_some()
    }
}

/// Where a level plane cuts a triangle, with its ends in the order of Y.
struct Cut {
    low: Point2,
    high: Point2,
    /// How the winding number changes across it, going along X.
    sense: i32,
}

impl Cut {
    #[inline]
    fn of([a, b, c]: [Point; 3], z: f64) -> Option<Self> {
        let on = |below: Point, above: Point| {
            below.xy() + (above.xy() - below.xy()) * ((z - below.z) / (above.z - below.z))
        };
        let edges = [(a, b), (b, c), (c, a)];
        let up = edges.iter().find(|(from, to)| from.z <= z && z < to.z).map(|&(from, to)| on(from, to))?;
        let down = edges.iter().find(|(from, to)| to.z <= z && z < from.z).map(|&(from, to)| on(to, from))?;
        Some(if up.y < down.y {
            Self { low: up, high: down, sense: 1 }
        } else {
            Self { low: down, high: up, sense: -1 }
        })
    }

    #[inline]
    fn x_at(&self, y: f64) -> f64 {
        self.low.x
            + (self.high.x - self.low.x) * ((y - self.low.y) / (self.high.y - self.low.y)).clamp(0.0, 1.0)
    }
}

/// Whether no axis separates a triangle from a box.
fn overlaps(corners: [Point; 3], space: &Bounds) -> bool {
    let (half, [a, b, c]) = (space.size() / 2.0, corners.map(|corner| corner - space.centre()));
    let separates = |axis: Vector| {
        let (reach, along) = (half.dot(&axis.abs()), [a, b, c].map(|corner| corner.dot(&axis)));
        along.iter().all(|&place| place > reach) || along.iter().all(|&place| place < -reach)
    };
    let sides = [Vector::x(), Vector::y(), Vector::z()];
    let crossed = sides.into_iter().flat_map(|side| [b - a, c - b, a - c].map(|edge| edge.cross(&side)));
    !sides.into_iter().chain([triangle::area_normal(&corners)]).chain(crossed).any(separates)
}

fn is_flat(mesh: &Mesh) -> bool {
    let area = |face: &[Point; 3]| triangle::area_normal(face).norm_squared();
    let Some(largest) = mesh.faces().max_by(|a, b| area(a).total_cmp(&area(b))) else { return true };
    let normal = triangle::area_normal(&largest);
    let thickness = FLAT * mesh.bounds().size().norm() * normal.norm();
    mesh.faces().flatten().all(|corner| (corner - largest[0]).dot(&normal).abs() <= thickness)
}

/// Closes each opening with a fan round its middle. Every edge is then passed as often one way as
/// the other, whatever the mesh was.
fn capped(mesh: Mesh, report: &mut Report) -> Result<Mesh> {
    let open = unmatched_edges(&mesh);
    if open.is_empty() {
        return Ok(mesh);
    }
    let (mut vertices, mut triangles) = (mesh.vertices().to_vec(), mesh.triangles().to_vec());
    let mut joined = UnionFind::<u32>::new(vertices.len());
    for &[from, to] in &open {
        joined.union(from, to);
    }
    let mut rims = BTreeMap::<u32, Vec<[u32; 2]>>::new();
    open.into_iter().for_each(|edge| rims.entry(joined.find_mut(edge[0])).or_default().push(edge));
    for rim in rims.values() {
        let first = vertices[rim[0][0] as usize];
        let spread: Vector = rim.iter().map(|edge| vertices[edge[0] as usize] - first).sum();
        triangles.extend(rim.iter().map(|&[from, to]| [to, from, vertices.len() as u32]));
        vertices.push(first + spread / rim.len() as f64);
    }
    let message = "the solid is open and was capped: close it yourself if a cap is in the wrong place";
    report.add(Finding::warning("solid-open", message).at(vertices[mesh.vertices().len()..].iter().copied()));
    Mesh::new(vertices, triangles)
}

/// The edges that are left when each cancels one that runs the other way.
fn unmatched_edges(mesh: &Mesh) -> Vec<[u32; 2]> {
    let key = |from: u32, to: u32| {
        u64::from(from.min(to)) << 33 | u64::from(from.max(to)) << 1 | u64::from(from > to)
    };
    let mut keys: Vec<_> =
        mesh.triangles().iter().flat_map(|&[a, b, c]| [key(a, b), key(b, c), key(c, a)]).collect();
    keys.sort_unstable();
    let surplus = |uses: &[u64]| {
        let (low, high) = ((uses[0] >> 33) as u32, (uses[0] >> 1) as u32);
        let backward = uses.iter().filter(|&&key| key & 1 == 1).count();
        let forward = uses.len() - backward;
        std::iter::repeat_n(
            if forward > backward { [low, high] } else { [high, low] },
            forward.abs_diff(backward),
        )
    };
    keys.chunk_by(|a, b| a >> 1 == b >> 1).flat_map(surplus).collect()
}
