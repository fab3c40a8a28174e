//! The outline of points in plan, with its bays and holes: an alpha shape that follows their spacing.
//!
//! Triangles of the Delaunay triangulation are eaten away, from outside and from any that is large
//! enough to be a hole, through every edge that is long for the points at its ends.

use std::collections::BTreeMap;

use rayon::prelude::*;
use spade::handles::{DirectedEdgeHandle, FaceHandle, InnerTag};
use spade::{DelaunayTriangulation, HasPosition, Triangulation};

use crate::Result;
use crate::error::{ensure, error};
use crate::geometry::surface::Interval;
use crate::geometry::surface::cells::{Cells, Lattice, run_length};
use crate::geometry::surface::spline::quantile;
use crate::geometry::{Bounds, Point};

/// A larger cloud is thinned to one point in each of this many cells, and more along its rim.
const CELLS: usize = 2500;
const THINNED_FROM: usize = 6000;
/// A cell is lonely if this many of the eight round it are empty.
const LONELY: usize = 7;
/// A gap is this many times the typical triangle's circumradius...
const GAP_RADII: f64 = 6.0;
/// ...and this many times the distance from a point at its edge to that point's third neighbour.
const GAP_SPACINGS: f64 = 4.0;
/// A hole is this many gaps wide, where the gap was not given. Random points leave none so wide.
const HOLE_GAPS: f64 = 1.6;
/// An island with less than this share of the largest part's triangles is clutter.
const SMALLEST_PART: f64 = 0.05;

/// From what length an edge is a gap.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Gap {
    Given(f64),
    /// By the spacing of most points, or where they are sparser, by the spacing there.
    Local,
    /// By the spacing of most points alone.
    Even,
}

pub(super) struct Border {
    /// Indices of samples.
    pub rings: Vec<Vec<usize>>,
    /// For each sample, whether it lies apart from the rest.
    pub strays: Vec<bool>,
}

struct Site {
    position: spade::Point2<f64>,
    sample: usize,
}

impl HasPosition for Site {
    type Scalar = f64;

    fn position(&self) -> spade::Point2<f64> {
        self.position
    }
}

type Plane = DelaunayTriangulation<Site>;
type Face<'a> = FaceHandle<'a, InnerTag, Site, (), (), ()>;
type Edge<'a> = DirectedEdgeHandle<'a, Site, (), (), ()>;

/// The samples that the outline is drawn from.
pub(super) struct Thinned<'a> {
    samples: &'a [Point],
    gap: Gap,
    cells: Option<Cells>,
    chosen: Vec<usize>,
    /// Whether the cloud is large and has no lonely cells, and so is unlikely to have strays.
    pub is_compact: bool,
}

impl<'a> Thinned<'a> {
    pub(super) fn of(samples: &'a [Point], gap: Gap) -> Self {
        let cells = (samples.len() >= THINNED_FROM).then(|| cells_for(samples, gap)).flatten();
        let (chosen, is_compact) = cells
            .as_ref()
            .map_or_else(|| ((0..samples.len()).collect(), false), |cells| thin(samples, cells));
        Self { samples, gap, cells, chosen, is_compact }
    }

    pub(super) fn border(&self) -> Result<Border> {
        let Self { samples, gap, ref cells, ref chosen, .. } = *self;
        let site = |&sample: &usize| Site {
            position: spade::mitigate_underflow(spade::Point2::new(samples[sample].x, samples[sample].y)),
            sample,
        };
        let plane = Plane::bulk_load(chosen.iter().map(site).collect()).map_err(|cause| {
            error!(Geometry, "the points cannot be triangulated ({cause}): check their units")
        })?;
        ensure!(
            plane.num_inner_faces() > 0,
            Geometry,
            "seen along the height axis the points lie on one line: give another height_axis, or auto"
        );
        let mut solid = eat_gaps(&plane, gap);
        drop_islands(&plane, &mut solid);
        ensure!(
            solid.contains(&true),
            Geometry,
            "no three points are within widest_gap of each other: raise it"
        );
        let mut strays = vec![false; samples.len()];
        let is_solid = |edge: Edge| solid[edge.face().index()];
        let (joined, apart): (Vec<_>, Vec<_>) =
            plane.vertices().partition(|vertex| vertex.out_edges().any(is_solid));
        apart.iter().for_each(|vertex| strays[vertex.data().sample] = true);
        if let Some(cells) = cells.as_ref().filter(|_| !apart.is_empty()) {
            let mut held = vec![false; cells.lattice.cells()];
            joined.iter().for_each(|vertex| held[cells.lattice.cell(&samples[vertex.data().sample])] = true);
            (0..held.len())
                .filter(|&cell| !held[cell])
                .flat_map(|cell| cells.members(cell))
                .for_each(|k| strays[k] = true);
        }
        Ok(Border { rings: rings(&plane, &solid), strays })
    }
}

/// The rectangle that holds the samples in plan.
pub(super) fn plan_of(samples: &[Point]) -> [Interval; 2] {
    let runs = samples.par_chunks(run_length(samples.len())).map(|run| Bounds::of(run.iter().copied()));
    let Bounds { min, max } = runs.reduce(|| Bounds::EMPTY, |a, b| a.union(&b));
    [Interval::open(min.x, max.x), Interval::open(min.y, max.y)]
}

fn cells_for(samples: &[Point], gap: Gap) -> Option<Cells> {
    let domain = plan_of(samples);
    let area = domain[0].length() * domain[1].length();
    // Thinning must open no gap of its own.
    let count = if let Gap::Given(gap) = gap { area / (gap / 4.0).powi(2) } else { 0.0 }.max(CELLS as f64);
    (area > 0.0 && count < samples.len() as f64)
        .then(|| Cells::new(Lattice::of_about(domain, count as usize), samples))
}

/// One sample of each cell, and of a cell beside an empty one, the farthest towards each that is.
/// With them, whether no cell is lonely.
fn thin(samples: &[Point], cells: &Cells) -> (Vec<usize>, bool) {
    let [columns, rows] = cells.lattice.counts;
    let firsts: Vec<_> = (0..columns * rows).map(|cell| cells.members(cell).next()).collect();
    let open_sides = |cell: usize| {
        let (steps, firsts) =
            ([(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)], &firsts);
        steps.into_iter().filter(move |&(i, j)| {
            let (column, row) =
                ((cell % columns).wrapping_add_signed(i), (cell / columns).wrapping_add_signed(j));
            column >= columns || row >= rows || firsts[row * columns + column].is_none()
        })
    };
    let of_cell = |cell: usize| {
        let farthest = |(i, j): (isize, isize)| {
            let reach = |&k: &usize| samples[k].x * i as f64 + samples[k].y * j as f64;
            cells.members(cell).max_by(|a, b| reach(a).total_cmp(&reach(b)))
        };
        let mut chosen: Vec<_> = open_sides(cell).filter_map(farthest).chain(firsts[cell]).collect();
        chosen.sort_unstable();
        chosen.dedup();
        chosen
    };
    let filled = || (0..columns * rows).into_par_iter().filter(|&cell| firsts[cell].is_some());
    (filled().flat_map_iter(of_cell).collect(), filled().all(|cell| open_sides(cell).count() < LONELY))
}

/// By face, whether it is left. The outer face is not.
fn eat_gaps(plane: &Plane, gap: Gap) -> Vec<bool> {
    let radius = |face: Face| face.circumcircle().1.sqrt();
    let gaps = gaps_by_vertex(plane, gap);
    let hole_gaps = if let Gap::Given(_) = gap { 1.0 } else { HOLE_GAPS };
    let gap_at = |edge: Edge| gaps[edge.from().index()].min(gaps[edge.to().index()]);
    let is_long = |edge: &Edge| edge.length_2() > gap_at(*edge).powi(2);
    let is_hole = |face: &Face| {
        let edges = face.adjacent_edges();
        let gap = hole_gaps * edges.iter().map(|edge| gaps[edge.from().index()]).fold(0.0, f64::max);
        // A sliver at the rim has a wide circle too, but the circle's centre is not in it.
        let [a, b, c] = edges.map(|edge| edge.length_2());
        2.0 * a.max(b).max(c) <= (a + b + c) * (1.0 + 1e-9) && 2.0 * radius(*face) > gap
    };
    let entrances = plane.convex_hull().filter(is_long).filter_map(|edge| edge.rev().face().as_inner());
    let mut pending: Vec<_> = entrances.chain(plane.inner_faces().filter(is_hole)).collect();
    let mut solid = vec![true; plane.num_all_faces()];
    solid[plane.outer_face().index()] = false;
    while let Some(face) = pending.pop() {
        if std::mem::take(&mut solid[face.index()]) {
            pending.extend(
                face.adjacent_edges()
                    .into_iter()
                    .filter(is_long)
                    .filter_map(|edge| edge.rev().face().as_inner()),
            );
        }
    }
    solid
}

fn gaps_by_vertex(plane: &Plane, gap: Gap) -> Vec<f64> {
    let mut values: Vec<_> = plane.inner_faces().map(|face| face.circumcircle().1).collect();
    let least = if let Gap::Given(gap) = gap { gap } else { GAP_RADII * quantile(&mut values, 0.5).sqrt() };
    if gap != Gap::Local {
        return vec![least; plane.num_vertices()];
    }
    let gaps = plane.vertices().map(|vertex| {
        values.clear();
        values.extend(vertex.out_edges().map(|edge| edge.length_2()));
        let third = 2.5 / values.len() as f64;
        least.max(GAP_SPACINGS * quantile(&mut values, third).sqrt())
    });
    gaps.collect()
}

fn drop_islands(plane: &Plane, solid: &mut [bool]) {
    let mut unseen = solid.to_vec();
    let mut parts = Vec::new();
    for start in plane.inner_faces() {
        if std::mem::take(&mut unseen[start.index()]) {
            let (mut part, mut next) = (vec![start], 0);
            while let Some(face) = part.get(next) {
                let neighbours =
                    face.adjacent_edges().into_iter().filter_map(|edge| edge.rev().face().as_inner());
                part.extend(neighbours.filter(|face| std::mem::take(&mut unseen[face.index()])));
                next += 1;
            }
            parts.push(part);
        }
    }
    let largest = parts.iter().map(Vec::len).max().unwrap_or(0);
    for part in parts.iter().filter(|part| (part.len() as f64) < SMALLEST_PART * largest as f64) {
        part.iter().for_each(|face| solid[face.index()] = false);
    }
}

fn rings(plane: &Plane, solid: &[bool]) -> Vec<Vec<usize>> {
    let is_solid = |edge: Edge| solid[edge.face().index()];
    let rim = plane.directed_edges().filter(|&edge| is_solid(edge) && !is_solid(edge.rev()));
    let mut unwalked: BTreeMap<_, _> = rim.map(|edge| (edge.index(), edge)).collect();
    let mut rings = Vec::new();
    while let Some(mut edge) = unwalked.values().next().copied() {
        let mut ring = Vec::new();
        while unwalked.remove(&edge.index()).is_some() {
            ring.push(edge.from().data().sample);
            edge = edge.next();
            while is_solid(edge.rev()) {
                edge = edge.rev().next();
            }
        }
        rings.push(ring);
    }
    rings
}
