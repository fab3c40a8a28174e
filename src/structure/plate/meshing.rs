//! Even triangles inside an outline, by constrained Delaunay triangulation.

use rustc_hash::FxHashSet;
use spade::handles::FixedVertexHandle;
use spade::{ConstrainedDelaunayTriangulation, Triangulation};

use crate::error::error;
use crate::geometry::{Bounds, HeightField, Mesh, Point, Point2, Segments, Vector2, flat, triangle};
use crate::limits::Limit;
use crate::{Context, Result};

const NODES: Limit = Limit::new(250_000, "nodes in a structural mesh").costing(1200);
/// No inner node lies nearer to the outline or to a given line than this many mesh sizes.
const CLEARING: f64 = 0.5;
/// A coordinate this small, in mm, is 0 to the triangulation.
const TINY: f64 = 1e-30;

/// A triangulation of a plane that is told of edges to keep, and last of the outline to stay in.
pub(crate) struct Plan {
    origin: Point2,
    triangulation: ConstrainedDelaunayTriangulation<spade::Point2<f64>>,
}

impl Plan {
    /// An empty triangulation, most exact near `origin`.
    pub(crate) fn new(origin: Point2) -> Self {
        Self { origin, triangulation: ConstrainedDelaunayTriangulation::new() }
    }

    pub(crate) fn insert(&mut self, place: Point2) -> Result<FixedVertexHandle> {
        let near = (place - self.origin).map(|along| if along.abs() < TINY { 0.0 } else { along });
        let inserted = self.triangulation.insert(spade::Point2::new(near.x, near.y));
        inserted.map_err(|cause| error!(Geometry, "({}, {}) cannot be meshed: {cause}", place.x, place.y))
    }

    /// Keeps an edge, unless it crosses one that is kept already.
    pub(crate) fn keep(&mut self, from: FixedVertexHandle, to: FixedVertexHandle) {
        self.triangulation.try_add_constraint(from, to);
    }

    /// The triangles on the left of these rings, with each vertex lifted to a point.
    pub(crate) fn inside(mut self, rings: &[Vec<Point2>], lift: &dyn Fn(Point2) -> Point) -> Result<Mesh> {
        let rings: Vec<Vec<_>> = rings
            .iter()
            .map(|ring| ring.iter().map(|&place| self.insert(place)).collect())
            .collect::<Result<_>>()?;
        let mut rim = Vec::new();
        for ring in &rings {
            for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)).filter(|(from, to)| from != to) {
                for edge in self.triangulation.add_constraint_and_split(from, to, |place| place) {
                    rim.push(self.triangulation.directed_edge(edge).vertices().map(|vertex| vertex.fix()));
                }
            }
        }

        let plan = &self.triangulation;
        let mut pending: Vec<_> =
            rim.iter().filter_map(|&[from, to]| plan.get_edge_from_neighbors(from, to)).collect();
        let walls: FxHashSet<_> = pending.iter().map(|edge| edge.as_undirected().fix()).collect();
        let mut reached = vec![false; plan.num_all_faces()];
        while let Some(edge) = pending.pop() {
            let Some(face) = edge.face().as_inner() else { continue };
            if !std::mem::replace(&mut reached[face.index()], true) {
                let open = face
                    .adjacent_edges()
                    .into_iter()
                    .filter(|edge| !walls.contains(&edge.as_undirected().fix()));
                pending.extend(open.map(|edge| edge.rev()));
            }
        }

        let (mut numbers, mut vertices) = (vec![None; plan.num_vertices()], Vec::new());
        let triangles = plan.inner_faces().filter(|face| reached[face.index()]).map(|face| {
            face.vertices().map(|vertex| {
                *numbers[vertex.index()].get_or_insert_with(|| {
                    vertices.push(lift(self.origin + Vector2::new(vertex.position().x, vertex.position().y)));
                    vertices.len() as u32 - 1
                })
            })
        });
        let triangles = triangles.collect();
        Mesh::new(vertices, triangles)
    }
}

/// A flat mesh of the region on the left of these rings, with edges about `size` long and a vertex
/// at each of the `marks`, which lie inside.
pub(crate) fn even_mesh(
    rings: &[Vec<Point2>],
    marks: &[Point2],
    size: f64,
    context: &Context,
) -> Result<Mesh> {
    const REMEDY: &str = "raise the mesh size";
    let sides = || rings.iter().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    let rim = Segments::new(sides().map(|(&a, &b)| [flat(a), flat(b)]).collect());
    let marked = Segments::new(marks.iter().map(|&mark| [flat(mark); 2]).collect());
    let bounds = Bounds::of(rings.iter().flatten().map(|&place| flat(place)));
    let pitch = Vector2::new(size, size * 0.75_f64.sqrt());
    let half = bounds.size().xy().component_div(&pitch).map(|count| (count / 2.0).ceil());
    NODES.check((2.0 * half.x + 1.0) * (2.0 * half.y + 1.0), REMEDY)?;
    NODES.check(sides().map(|(a, b)| pieces(*a, *b, size)).sum::<f64>() + marks.len() as f64, REMEDY)?;

    let centre = bounds.centre().xy();
    let mut plan = Plan::new(centre);
    for row in -half.y as i32..=half.y as i32 {
        context.check()?;
        for column in -half.x as i32..=half.x as i32 {
            let steps = Vector2::new(f64::from(column) + f64::from(row & 1) / 2.0, f64::from(row));
            let place = centre + steps.component_mul(&pitch);
            if rim.depth(place).min(marked.distance(flat(place))) > CLEARING * size {
                plan.insert(place)?;
            }
        }
    }
    for &mark in marks {
        plan.insert(mark)?;
    }
    let rings: Vec<_> =
        rings.iter().map(|ring| divided(ring.iter().chain(ring.first()).copied(), size)).collect();
    plan.inside(&rings, &flat)
}

/// The places of a walk but for its last, with more between them so that none are over `size` apart.
pub(crate) fn divided(walk: impl Iterator<Item = Point2> + Clone, size: f64) -> Vec<Point2> {
    let divide = |(a, b): (Point2, Point2)| {
        let count = pieces(a, b, size);
        (0..count as usize).map(move |piece| a + (b - a) * piece as f64 / count)
    };
    walk.clone().zip(walk.skip(1)).flat_map(divide).collect()
}

fn pieces(a: Point2, b: Point2, size: f64) -> f64 {
    ((b - a).norm() / size).ceil().max(1.0)
}

impl HeightField {
    /// The height at a place, or off the surface that of the surface nearby.
    pub(crate) fn nearest_height(&self, place: Point2) -> f64 {
        self.height(place).unwrap_or_else(|| {
            let in_plan =
                |bounds: &Bounds| bounds.distance_squared(Point::new(place.x, place.y, bounds.min.z));
            let closest = |triangle| {
                let corners = self.mesh().corners(triangle);
                let plan = corners.map(|corner| flat(corner.xy()));
                let point = triangle::closest(&plan, flat(place));
                let weights = triangle::weights(&plan, point);
                ((point - flat(place)).norm_squared(), (0..3).map(|k| weights[k] * corners[k].z).sum())
            };
            let nearest = self.mesh().index().least(f64::INFINITY, in_plan, |triangle| closest(triangle).0);
            nearest.map_or(0.0, |(triangle, _)| closest(triangle).1)
        })
    }

    /// The point of the surface over a place.
    pub(crate) fn nearest_point(&self, place: Point2) -> Point {
        Point::new(place.x, place.y, self.nearest_height(place))
    }
}
