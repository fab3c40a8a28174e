//! Regions too narrow for two beads, filled by one that follows their middle and their width.
//!
//! The middle is the chordal axis: the line through the midpoints of the inner edges of a
//! constrained Delaunay triangulation. Each triangle gives its area to its piece of that line.

use spade::{ConstrainedDelaunayTriangulation, Triangulation};

use super::sheet::edges;
use super::stroke::{Knot, Stroke};
use crate::geometry::{Outline, Point2, Vector2};
use crate::toolpath::Role;

/// A gap narrower than this share of a bead's pitch is left to the beads beside it.
const NARROWEST: f64 = 0.1;
/// The widest bead, in pitches. What is wider than two is not narrow.
const WIDEST: f64 = 2.25;
/// A corner that lies within this many chord lengths of its chord gets no branch of its own.
const BLUNT: f64 = 0.75;

type Triangles = ConstrainedDelaunayTriangulation<spade::Point2<f64>>;

/// An edge between two triangles of the region.
#[derive(Debug, Clone, Copy)]
struct Chord {
    neighbour: usize,
    middle: Point2,
    length: f64,
}

/// A triangle, with the blunt corners that it has taken over.
#[derive(Debug, Clone, Default)]
struct Cell {
    area: f64,
    /// The centroid times the area.
    moment: Vector2,
    corners: Vec<Point2>,
    chords: Vec<Chord>,
}

/// The beads that fill a narrow region.
pub(super) fn fill(region: &Outline, pitch: f64) -> Vec<Stroke> {
    let mut strokes = Vec::new();
    for part in region.parts().iter().filter(|part| part.area() > NARROWEST * pitch * pitch) {
        let mut cells = triangulate(part, pitch).map_or_else(Vec::new, |triangles| cells(&triangles));
        absorb_corners(&mut cells, pitch);
        strokes.extend(trace(&mut cells).iter().flat_map(|axis| beads_along(axis, pitch)));
    }
    strokes
}

/// The triangulation of the outline with points at most `step` apart; none if rounding crossed its edges.
fn triangulate(part: &Outline, step: f64) -> Option<Triangles> {
    let (mut points, mut sides) = (Vec::new(), Vec::new());
    for ring in part.rings() {
        let first = points.len();
        for (a, b) in edges(&ring) {
            let steps = ((b - a).norm() / step).ceil();
            let along = (0..steps as usize).map(|k| a.lerp(&b, k as f64 / steps));
            points.extend(along.map(|p| spade::mitigate_underflow(spade::Point2::new(p.x, p.y))));
        }
        sides.extend((first..points.len()).map(|k| [k, if k + 1 < points.len() { k + 1 } else { first }]));
    }
    let mut crossed = false;
    let triangles = Triangles::try_bulk_load_cdt(points, sides, |_| crossed = true).ok();
    triangles.filter(|_| !crossed)
}

/// One cell for each face; those outside the region are empty.
fn cells(triangles: &Triangles) -> Vec<Cell> {
    let mut inside = vec![None; triangles.num_all_faces()];
    inside[triangles.outer_face().fix().index()] = Some(false);
    let mut pending: Vec<_> = triangles.convex_hull().map(|edge| (edge, false)).collect();
    while let Some((edge, was_inside)) = pending.pop() {
        let across = edge.rev();
        let state = &mut inside[across.face().fix().index()];
        if state.is_none() {
            let is_inside = was_inside != edge.is_constraint_edge();
            *state = Some(is_inside);
            pending.extend([(across.next(), is_inside), (across.prev(), is_inside)]);
        }
    }
    let point = |p: spade::Point2<f64>| Point2::new(p.x, p.y);
    let mut cells = vec![Cell::default(); inside.len()];
    for face in triangles.inner_faces().filter(|face| inside[face.fix().index()] == Some(true)) {
        let chords =
            face.adjacent_edges().into_iter().filter(|edge| !edge.is_constraint_edge()).map(|edge| Chord {
                neighbour: edge.rev().face().fix().index(),
                middle: point(edge.center()),
                length: edge.length_2().sqrt(),
            });
        cells[face.fix().index()] = Cell {
            area: face.area(),
            moment: point(face.center()).coords * face.area(),
            corners: face.positions().map(point).to_vec(),
            chords: chords.collect(),
        };
    }
    cells
}

/// Gives each dead end that is only a corner, or shorter than a bead is wide, to its neighbour.
fn absorb_corners(cells: &mut [Cell], pitch: f64) {
    let mut ends: std::collections::VecDeque<_> = (0..cells.len()).collect();
    while let Some(end) = ends.pop_front() {
        let [chord] = cells[end].chords[..] else { continue };
        let reach = |corner: &Point2| (corner - chord.middle).norm();
        let Some(&tip) = cells[end].corners.iter().max_by(|a, b| reach(a).total_cmp(&reach(b))) else {
            continue;
        };
        if cells[chord.neighbour].chords.len() > 1 && reach(&tip) < pitch.max(BLUNT * chord.length) {
            let corner = std::mem::take(&mut cells[end]);
            let heir = &mut cells[chord.neighbour];
            heir.area += corner.area;
            heir.moment += corner.moment;
            heir.corners.push(tip);
            heir.chords.retain(|chord| chord.neighbour != end);
            ends.push_back(chord.neighbour);
        }
    }
}

/// The axis, from end or fork to end or fork, and then its closed loops. It uses up the chords.
fn trace(cells: &mut [Cell]) -> Vec<Stroke> {
    let ways: Vec<_> = cells.iter().map(|cell| cell.chords.len()).collect();
    // Where the axis stops in a cell that it enters at `middle`.
    let stop = |cell: &Cell, ways: usize, middle: Point2| {
        let centroid = if cell.area > 0.0 { Point2::from(cell.moment / cell.area) } else { middle };
        middle.lerp(&centroid, if ways == 1 { 2.0 } else { 1.0 })
    };
    let mut axes = Vec::new();
    for start in (0..cells.len()).filter(|&cell| ways[cell] != 2).chain(0..cells.len()) {
        while let Some(mut chord) = cells[start].chords.pop() {
            let closed = ways[start] == 2;
            let mut knots = vec![Knot { at: chord.middle, filled: 0.0 }];
            if !closed {
                let filled = -cells[start].area / ways[start] as f64;
                knots.insert(0, Knot { at: stop(&cells[start], ways[start], chord.middle), filled });
            }
            let (mut from, mut filled) = (start, 0.0);
            loop {
                let here = chord.neighbour;
                let cell = &mut cells[here];
                cell.chords.retain(|back| back.neighbour != from);
                filled += if ways[here] == 2 { cell.area } else { cell.area / ways[here].max(1) as f64 };
                let Some(onward) = (ways[here] == 2).then(|| cell.chords.pop()).flatten() else {
                    let at = if closed { knots[0].at } else { stop(cell, ways[here], chord.middle) };
                    knots.push(Knot { at, filled });
                    break;
                };
                knots.push(Knot { at: onward.middle, filled });
                (from, chord) = (here, onward);
            }
            axes.push(Stroke { knots, role: Role::Perimeter, closed });
        }
    }
    axes
}

/// The stretches of an axis that are wide enough to lay, in steps of at least half a pitch.
fn beads_along(axis: &Stroke, pitch: f64) -> Vec<Stroke> {
    let apart = |a: &Knot, b: &Knot| (a.at - b.at).norm() >= pitch / 2.0;
    let mut knots = axis.knots.clone();
    knots.dedup_by(|next, kept| !apart(next, kept));
    knots.truncate((knots.len() - 1).max(1));
    knots.push(axis.last());
    // A corner's area can fall on a short step. No nozzle lays that wide, so the rest is left out.
    let mut left_out = 0.0;
    for step in 1..knots.len() {
        let most = knots[step - 1].filled + WIDEST * pitch * (knots[step].at - knots[step - 1].at).norm();
        let wanted = knots[step].filled - left_out;
        knots[step].filled = wanted.min(most);
        left_out += wanted - knots[step].filled;
    }
    let wide = |a: &Knot, b: &Knot| a.at != b.at && a.width_to(*b) >= NARROWEST * pitch;
    let stretches = knots.chunk_by(wide).filter(|stretch| stretch.len() >= 2);
    let bead = |stretch: &[Knot]| Stroke {
        knots: stretch.to_vec(),
        role: axis.role,
        closed: axis.closed && stretch.len() == knots.len(),
    };
    stretches.map(bead).collect()
}
