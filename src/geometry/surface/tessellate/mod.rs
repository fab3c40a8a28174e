//! Triangles within a tolerance of a patch, by Delaunay refinement.
//!
//! The rims and creases are divided first and become fixed edges. Then, round after round, every new
//! triangle is measured against the surface, and those that stray get a vertex where they stray most.

mod chart;
mod check;
mod rim;
pub(super) mod sew;
mod weld;

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use spade::handles::{FaceHandle, FixedFaceHandle, FixedVertexHandle, InnerTag};
use spade::{CdtEdge, ConstrainedDelaunayTriangulation, HasPosition, Triangulation};

use super::Smooth;
use super::nurbs::{Patch, place};
use super::trim::Trim;
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::{Mesh, Point, Point2, Vector2};
use crate::limits::Limit;
use crate::{Context, Error, Result};
use chart::Chart;
use check::{Facet, SAMPLED_SHARE};

const MOST_TRIANGLES: Limit = Limit::new(8_000_000, "triangles").costing(300);
const REMEDY: &str = "raise the tolerance, or check the units";
/// A tolerance must be this many times what the patch takes for the same point.
const FINEST_TOLERANCE: f64 = 4.0;
/// Refinement ends with about this many times the triangles of a perfect lattice.
const REFINEMENT_WASTE: f64 = 1.8;
/// The first vertices are at most this many spans apart.
const SEED_SPANS: f64 = 8.0;
/// Each round about doubles the triangles where it works, so no sound surface needs this many.
const MOST_ROUNDS: usize = 200;
const FACETS_PER_TASK: usize = 256;

/// A mesh of a patch that remembers where on the patch its triangles lie.
#[derive(Debug)]
pub(crate) struct Tessellation {
    pub mesh: Mesh,
    pub tolerance: f64,
    parameters: Vec<Point2>,
    /// For each triangle of the mesh, its corners in `parameters`. Seams are not welded here.
    faces: Vec<[u32; 3]>,
}

impl Tessellation {
    /// The parameters of a triangle's corners.
    pub(crate) fn parameters(&self, triangle: usize) -> [Point2; 3] {
        self.faces[triangle].map(|node| self.parameters[node as usize])
    }
}

#[derive(Clone, Copy)]
struct Node {
    position: spade::Point2<f64>,
    uv: Point2,
    point: Point,
}

impl HasPosition for Node {
    type Scalar = f64;

    fn position(&self) -> spade::Point2<f64> {
        self.position
    }
}

type Face<'a> = FaceHandle<'a, InnerTag, Node, (), CdtEdge<()>, ()>;

struct Refinement<'a> {
    chart: Chart<'a>,
    plane: ConstrainedDelaunayTriangulation<Node>,
    /// By face. No vertex is added outside the rims, so the faces there keep their numbers.
    outside: Vec<bool>,
    tolerance: f64,
}

/// Triangles in a patch's parameters, open along its seams.
struct Unwelded {
    nodes: Vec<Node>,
    faces: Vec<[u32; 3]>,
    /// The nodes along each stretch of the rims.
    rims: Vec<Vec<u32>>,
}

pub(super) fn tessellate(
    patch: &Patch,
    trim: &Trim,
    tolerance: f64,
    context: &Context,
) -> Result<Tessellation> {
    let rims = trim.rings().iter().map(|ring| [&ring[..], &ring[..1]].concat()).collect();
    let Unwelded { nodes, faces, .. } = triangulate(patch, trim, rims, tolerance, context)?;
    weld::weld(patch, &nodes, &faces, tolerance)
}

/// `rims` are the trim's rings, as chains that may be cut anywhere.
fn triangulate(
    patch: &Patch,
    trim: &Trim,
    rims: Vec<Vec<Point2>>,
    tolerance: f64,
    context: &Context,
) -> Result<Unwelded> {
    let finest = finest_tolerance(patch);
    ensure!(
        tolerance >= finest,
        TooLarge,
        "a surface as large as this one is known only to {} mm, and the tolerance asks for more: raise it, or check \
         the input's units",
        Decimal(finest, 6)
    );
    let chart = Chart::new(patch, &|uv| trim.contains(uv), tolerance);
    let [u, v] = patch.domain();
    let area = chart.extent().product() * trim.area() / (u.length() * v.length());
    let lattice_triangle = lattice_spacing(chart.mean_bend, tolerance).powi(2) * 3f64.sqrt() / 4.0;
    let expected = MOST_TRIANGLES.check(REFINEMENT_WASTE * area / lattice_triangle, REMEDY)?;
    context.run(|| {
        let count = rims.len();
        let lines = rim::lines(&chart, rims, tolerance, context)?;
        let mut refinement = Refinement { chart, plane: Default::default(), outside: Vec::new(), tolerance };
        refinement.seed(trim, &lines)?;
        let rims = refinement.fix(&lines, count)?;
        refinement.mark_outside(trim);
        refinement.refine(expected, context)?;
        let nodes = refinement.plane.vertices().map(|vertex| *vertex.data()).collect();
        Ok(Unwelded { nodes, faces: refinement.inside().map(corners).collect(), rims })
    })
}

pub(super) fn finest_tolerance(patch: &Patch) -> f64 {
    FINEST_TOLERANCE * patch.same_point()
}

/// The side of the largest equilateral triangle that passes its check where the surface has this bend.
fn lattice_spacing(bend: f64, tolerance: f64) -> f64 {
    0.98 * (6.0 * SAMPLED_SHARE * tolerance / bend).sqrt()
}

fn corners(face: Face) -> [u32; 3] {
    face.vertices().map(|vertex| vertex.fix().index() as u32)
}

fn unusable(cause: spade::InsertionError) -> Error {
    error!(Geometry, "the surface cannot be triangulated ({cause}): rebuild it, or give it as a mesh")
}

impl Refinement<'_> {
    fn node(&self, uv: Point2) -> Node {
        let place = self.chart.to_plane(uv);
        let position = spade::mitigate_underflow(spade::Point2::new(place.x, place.y));
        Node { position, uv, point: self.chart.patch.point(uv) }
    }

    fn insert(&mut self, uv: Point2) -> Result<FixedVertexHandle> {
        self.plane.insert(self.node(uv)).map_err(unusable)
    }

    /// Starts from a lattice: the final one if the surface bends evenly, else a coarse one.
    fn seed(&mut self, trim: &Trim, lines: &[Vec<Point2>]) -> Result<()> {
        let (chart, extent) = (&self.chart, self.chart.extent());
        let spans = Vector2::from([0, 1].map(|k| (chart.patch.knots[k].breaks().len() - 1) as f64));
        let mut step = extent.component_div(&spans) * SEED_SPANS;
        if chart.greatest_bend < REFINEMENT_WASTE * chart.mean_bend {
            let spacing = lattice_spacing(chart.greatest_bend, self.tolerance);
            step = step.inf(&Vector2::new(spacing, spacing * 3f64.sqrt() / 2.0));
        }
        let counts = extent.component_div(&step).map(f64::ceil);
        MOST_TRIANGLES.check(counts.product(), REMEDY)?;
        let step = extent.component_div(&counts);
        let nearest = |place: Point2| {
            let row = (place.y / step.y).round();
            [(place.x / step.x - row % 2.0 / 2.0).round() as i64, row as i64]
        };
        // A seed close to a fixed line would make slivers.
        let mut crowded = FxHashSet::default();
        for pair in lines.iter().flat_map(|line| line.windows(2)) {
            let (from, to) = (chart.to_plane(pair[0]), chart.to_plane(pair[1]));
            let pieces = (2.0 * (to - from).component_div(&step).amax()).ceil().max(1.0);
            crowded.extend((0..=pieces as usize).map(|k| nearest(from + (to - from) * (k as f64 / pieces))));
        }
        let seeds =
            (1..counts.y as i64).flat_map(|row| (0..counts.x as i64).map(move |column| [column, row]));
        let seeds = seeds.filter(|seed| !crowded.contains(seed)).map(|[column, row]| {
            let place = Vector2::new(column as f64 + (row % 2) as f64 / 2.0, row as f64);
            chart.to_parameters(place.component_mul(&step).into())
        });
        // A frame round everything keeps the rims off the convex hull, where rounding makes slivers.
        let frame = [[-1.0, -1.0], [2.0, -1.0], [2.0, 2.0], [-1.0, 2.0]]
            .map(|corner| chart.to_parameters(Vector2::from(corner).component_mul(&extent).into()));
        let nodes = seeds.filter(|&uv| trim.contains(uv)).chain(frame).map(|uv| self.node(uv)).collect();
        self.plane = ConstrainedDelaunayTriangulation::bulk_load(nodes).map_err(unusable)?;
        Ok(())
    }

    /// Makes the lines fixed edges. The first `rims` get their points on a seam on both its sides,
    /// and the nodes along those come back.
    fn fix(&mut self, lines: &[Vec<Point2>], rims: usize) -> Result<Vec<Vec<u32>>> {
        let mut chains = Vec::new();
        for line in lines {
            chains.push(line.iter().map(|&uv| self.insert(uv)).collect::<Result<Vec<_>>>()?);
        }
        for (k, interval) in self.chart.patch.domain().into_iter().enumerate().filter(|(_, i)| i.periodic) {
            for (side, opposite) in [(interval.start, interval.end), (interval.end, interval.start)] {
                for uv in lines[..rims].iter().flatten().filter(|uv| uv[k] == side) {
                    self.insert(place(k, opposite, uv[1 - k]))?;
                }
            }
        }
        let mut paths = Vec::new();
        for chain in chains {
            let mut path = vec![chain[0].index() as u32];
            for pair in chain.windows(2).filter(|pair| pair[0] != pair[1]) {
                let edges = self.plane.try_add_constraint(pair[0], pair[1]);
                ensure!(
                    !edges.is_empty(),
                    Geometry,
                    "the surface's edges touch each other: move its trims apart, or give it as a mesh"
                );
                path.extend(edges.iter().map(|&edge| self.plane.directed_edge(edge).to().index() as u32));
            }
            paths.push(path);
        }
        paths.truncate(rims);
        Ok(paths)
    }

    /// Floods each part that fixed edges enclose, and asks the trim about its largest face.
    fn mark_outside(&mut self, trim: &Trim) {
        self.outside = vec![false; self.plane.num_all_faces()];
        let mut seen = self.outside.clone();
        for start in self.plane.inner_faces() {
            if std::mem::replace(&mut seen[start.index()], true) {
                continue;
            }
            let (mut part, mut next, mut largest) = (vec![start], 0, start);
            while let Some(&face) = part.get(next) {
                next += 1;
                largest = if face.area() > largest.area() { face } else { largest };
                let open = face.adjacent_edges().into_iter().filter(|edge| !edge.is_constraint_edge());
                let neighbours = open.filter_map(|edge| edge.rev().face().as_inner());
                part.extend(neighbours.filter(|face| !std::mem::replace(&mut seen[face.index()], true)));
            }
            let centre = largest.center();
            let outside = !trim.contains(self.chart.to_parameters(Point2::new(centre.x, centre.y)));
            part.iter().for_each(|face| self.outside[face.index()] = outside);
        }
    }

    fn inside(&self) -> impl Iterator<Item = Face<'_>> {
        self.plane.inner_faces().filter(|face| self.outside.get(face.index()) != Some(&true))
    }

    fn refine(&mut self, expected: usize, context: &Context) -> Result<()> {
        let mut new: Vec<_> = self.inside().map(|face| face.fix()).collect();
        let mut is_new = vec![false; self.plane.num_all_faces()];
        for _ in 0..MOST_ROUNDS {
            let count = MOST_TRIANGLES.check(self.plane.num_all_faces() as f64, REMEDY)?;
            context.step("tessellating", count as f64 / expected.max(count) as f64)?;
            let wanted: Vec<_> =
                new.par_chunks(FACETS_PER_TASK).map(|faces| self.wanted(faces, context)).collect();
            new.drain(..).for_each(|face| is_new[face.index()] = false);
            for (face, node) in wanted.into_iter().flatten() {
                context.check()?;
                // A face that an earlier vertex has changed waits for the next round.
                if is_new[face.index()] {
                    continue;
                }
                let hint = self.plane.face(face).adjacent_edge().from().fix();
                let vertex = self.plane.insert_with_hint(node, hint).map_err(unusable)?;
                is_new.resize(self.plane.num_all_faces(), false);
                let around =
                    self.plane.vertex(vertex).out_edges().filter_map(|edge| edge.face().fix().as_inner());
                new.extend(
                    around.chain([face]).filter(|face| !std::mem::replace(&mut is_new[face.index()], true)),
                );
            }
            if new.is_empty() {
                return context.check();
            }
        }
        Err(error!(
            Geometry,
            "the surface has a spike or a fold that no triangles follow within {} mm: rebuild it",
            self.tolerance
        ))
    }

    fn wanted(
        &self,
        faces: &[FixedFaceHandle<InnerTag>],
        context: &Context,
    ) -> Vec<(FixedFaceHandle<InnerTag>, Node)> {
        let wanted = |&fixed: &FixedFaceHandle<InnerTag>| {
            let [ab, bc, ca] = self.plane.face(fixed).adjacent_edges();
            let [a, b, c] = [ab, bc, ca].map(|edge| *edge.from().data());
            let facet =
                Facet::new(&self.chart, [&a, &b, &c], [bc, ca, ab].map(|edge| edge.is_constraint_edge()));
            facet.wanted_vertex(self.tolerance).map(|uv| (fixed, self.node(uv)))
        };
        faces.iter().take_while(|_| !context.is_cancelled()).filter_map(wanted).collect()
    }
}
