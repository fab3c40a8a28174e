//! Triangle meshes: immutable, cheap to clone, with a spatial index built on first use.

use std::collections::BTreeMap;
use std::sync::Arc;

use once_cell::sync::OnceCell;

use super::bvh::Bvh;
use super::edges::Edges;
use super::{Bounds, Point, Vector, check_points, triangle};
use crate::error::{ensure, error};
use crate::{Result, limits};

/// At least one triangle, with finite vertices and indices in range. It need not be manifold.
#[derive(Debug, Clone)]
pub struct Mesh(Arc<Shared>);

#[derive(Debug, Clone)]
struct Shared {
    vertices: Vec<Point>,
    triangles: Vec<[u32; 3]>,
    bounds: Bounds,
    index: OnceCell<Bvh>,
}

/// A point on a mesh.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct MeshPoint {
    /// Where it is.
    pub point: Point,
    /// The triangle that it lies on.
    pub triangle: usize,
    /// How far it is from where the query started.
    pub distance: f64,
}

impl Mesh {
    /// A mesh of these triangles, each three indices into `vertices`, anticlockwise from outside.
    pub fn new(vertices: Vec<Point>, triangles: Vec<[u32; 3]>) -> Result<Self> {
        ensure!(!triangles.is_empty(), Geometry, "the mesh has no triangles: give it at least one");
        limits::TRIANGLES.check(triangles.len() as f64, "reduce the mesh")?;
        check_points(&vertices, "vertex")?;
        let corners = triangles.as_flattened();
        if let Some(place) = corners.iter().position(|&corner| corner as usize >= vertices.len()) {
            return Err(error!(
                Index,
                "triangle {} uses vertex {}, but there are only {}: count both from 0",
                place / 3,
                corners[place],
                vertices.len()
            ));
        }
        let bounds = Bounds::of(corners.iter().map(|&corner| vertices[corner as usize]));
        Ok(Self(Arc::new(Shared { vertices, triangles, bounds, index: OnceCell::new() })))
    }

    /// A sheet of `columns` × `rows` vertices. It faces up where columns run along X and rows along Y.
    pub fn grid(columns: usize, rows: usize, vertex: impl Fn(usize, usize) -> Point) -> Result<Self> {
        limits::TRIANGLES.check(2.0 * columns.max(1) as f64 * rows.max(1) as f64, "use a coarser grid")?;
        let vertices = (0..columns * rows).map(|k| vertex(k % columns, k / columns)).collect();
        let triangles = (1..rows)
            .flat_map(|row| (1..columns).map(move |column| row * columns + column))
            .flat_map(|far| {
                let [a, b, c, d] = [far - columns - 1, far - columns, far, far - 1].map(|k| k as u32);
                [[a, b, c], [a, c, d]]
            });
        Self::new(vertices, triangles.collect())
    }

    /// The vertices.
    #[inline]
    pub fn vertices(&self) -> &[Point] {
        &self.0.vertices
    }

    /// The triangles, as indices of vertices.
    #[inline]
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.0.triangles
    }

    /// The corners of one triangle.
    #[inline]
    pub fn corners(&self, triangle: usize) -> [Point; 3] {
        let [a, b, c] = self.0.triangles[triangle];
        let vertices = self.vertices();
        [vertices[a as usize], vertices[b as usize], vertices[c as usize]]
    }

    /// The corners of every triangle.
    pub fn faces(&self) -> impl ExactSizeIterator<Item = [Point; 3]> {
        (0..self.0.triangles.len()).map(|triangle| self.corners(triangle))
    }

    /// The unit normal of one triangle; zero if it is collapsed.
    #[inline]
    pub fn normal(&self, triangle: usize) -> Vector {
        triangle::area_normal(&self.corners(triangle)).try_normalize(0.0).unwrap_or_default()
    }

    /// The unit normal at each vertex: the mean of its triangles', weighted by their angles there.
    pub fn vertex_normals(&self) -> Vec<Vector> {
        let mut normals = vec![Vector::zeros(); self.0.vertices.len()];
        for (triangle, indices) in self.triangles().iter().enumerate() {
            let (corners, normal) = (self.corners(triangle), self.normal(triangle));
            for k in 0..3 {
                let angle = (corners[(k + 1) % 3] - corners[k]).angle(&(corners[(k + 2) % 3] - corners[k]));
                normals[indices[k] as usize] += normal * angle;
            }
        }
        normals.into_iter().map(|normal| normal.try_normalize(0.0).unwrap_or_default()).collect()
    }

    /// The box round the triangles.
    pub fn bounds(&self) -> Bounds {
        self.0.bounds
    }

    /// The area of all triangles, in mm².
    pub fn area(&self) -> f64 {
        self.faces().map(|corners| triangle::area_normal(&corners).norm()).sum::<f64>() / 2.0
    }

    /// The volume that a closed mesh holds, in mm³; negative if it is inside out.
    pub fn volume(&self) -> f64 {
        let centre = self.bounds().centre();
        self.faces().map(|corners| triangle::area_normal(&corners).dot(&(corners[0] - centre))).sum::<f64>()
            / 6.0
    }

    /// The same triangles with every vertex carried to a new place.
    pub fn moved(&self, carry: impl Fn(Point) -> Point) -> Result<Self> {
        Self::new(self.vertices().iter().map(|&vertex| carry(vertex)).collect(), self.triangles().to_vec())
    }

    /// The same mesh moved by a step, without building its spatial index again.
    pub(crate) fn shifted(self, step: Vector) -> Self {
        let mut shared = Arc::unwrap_or_clone(self.0);
        shared.vertices.iter_mut().for_each(|vertex| *vertex += step);
        shared.bounds = shared.bounds.shifted(step);
        if let Some(index) = shared.index.get_mut() {
            index.shift(step);
        }
        Self(Arc::new(shared))
    }

    /// Whether every edge joins exactly two triangles. Vertices count as one only by index.
    pub fn is_closed(&self) -> bool {
        Edges::of(self.triangles()).iter().all(|sides| sides.len() == 2)
    }

    /// The edges that belong to one triangle only, each in that triangle's direction.
    pub(crate) fn boundary_edges(&self) -> Vec<[u32; 2]> {
        Edges::of(self.triangles()).naked().map(|side| side.ends(self.triangles())).collect()
    }

    /// The rims of a consistently wound mesh, as loops of vertex indices with the mesh on their left.
    pub fn boundary_loops(&self) -> Vec<Vec<u32>> {
        let mut leaving = BTreeMap::<u32, Vec<u32>>::new();
        for [from, to] in self.boundary_edges() {
            leaving.entry(from).or_default().push(to);
        }
        let mut loops = Vec::new();
        for start in leaving.keys().copied().collect::<Vec<_>>() {
            let (mut rim, mut here) = (Vec::new(), start);
            while let Some(next) = leaving.get_mut(&here).and_then(Vec::pop) {
                rim.push(here);
                here = next;
                if here == start {
                    loops.push(std::mem::take(&mut rim));
                }
            }
        }
        loops
    }

    /// The spatial index of the triangles.
    pub(crate) fn index(&self) -> &Bvh {
        self.0
            .index
            .get_or_init(|| Bvh::new(self.0.triangles.len(), |triangle| Bounds::of(self.corners(triangle))))
    }

    /// The closest point of the mesh; `None` only if `point` is not finite.
    pub fn closest(&self, point: Point) -> Option<MeshPoint> {
        let on = |triangle| triangle::closest(&self.corners(triangle), point);
        let (triangle, squared) = self.index().least(
            f64::INFINITY,
            |bounds| bounds.distance_squared(point),
            |triangle| (on(triangle) - point).norm_squared(),
        )?;
        Some(MeshPoint { point: on(triangle), triangle, distance: squared.sqrt() })
    }

    /// Where a ray first meets the mesh, from either side.
    pub fn first_hit(&self, origin: Point, direction: Vector) -> Option<MeshPoint> {
        let direction = direction.try_normalize(0.0)?;
        let (triangle, distance) = self.index().least(
            f64::INFINITY,
            |bounds| bounds.entry(origin, direction),
            |triangle| {
                let distance = triangle::hit(&self.corners(triangle), origin, direction);
                distance.filter(|&distance| distance >= 0.0).unwrap_or(f64::INFINITY)
            },
        )?;
        Some(MeshPoint { point: origin + direction * distance, triangle, distance })
    }
}
