//! Joins rings into one line. A bridge cuts a short piece out of two lines that run side by side,
//! and links the four ends across. The cheapest bridges that join them all are built.

use petgraph::unionfind::UnionFind;

use super::sites::Cells;
use super::strand::{Hold, Node, Strand};
use super::terrain::Terrain;
use crate::geometry::{Point, Point2, Segments, flat};
use crate::{Context, Result};

// Lengths in bead widths.
/// The longest bridge.
const REACH: f64 = 2.2;
/// Half of the piece that is cut out of a line, and of one that is cut out of the perimeter.
const CUT: f64 = 0.45;
const RIM_CUT: f64 = 0.25;
/// A bridge keeps this far from another and from an end, unless there is no other place for it.
const CLEARINGS: [f64; 4] = [2.5, 1.0, 0.1, 0.0];
/// What it costs to cut the perimeter, against a bridge that is a bead too long or too short.
const RIM_COST: f64 = 2.0;
/// A ring that is shorter than this is not worth a stop of the flow.
const SMALL_RING: f64 = 3.0;
/// The sine of the sharpest corner of a bridge, unless there is no other place for it.
const LEAST_SINE: f64 = 0.6;

/// All nodes, each with its two neighbours in no set order. An end is its own neighbour.
struct Net {
    nodes: Vec<Node>,
    points: Vec<Point>,
    links: Vec<[usize; 2]>,
    /// Nodes that a bridge has cut out or ends at.
    used: Vec<bool>,
    /// The lines as they were drawn, and the ends of the links so far.
    lines: Segments,
    built: Vec<[usize; 2]>,
}

/// As few lines as the pieces can be joined into. Only the first piece may be open, and the first
/// line starts where that does.
pub(super) fn join(pieces: Vec<Strand>, terrain: &Terrain, context: &Context) -> Result<Vec<Strand>> {
    let (mut owners, mut starts, mut links) = (Vec::new(), Vec::new(), Vec::new());
    for (piece, strand) in pieces.iter().enumerate() {
        let first = links.len();
        starts.push(first);
        owners.extend(strand.nodes.iter().map(|_| piece));
        links.extend(
            (0..strand.nodes.len()).map(|node| strand.around(node)).map(|[a, _, b]| [first + a, first + b]),
        );
    }
    let nodes: Vec<_> = pieces.into_iter().flat_map(|strand| strand.nodes).collect();
    let points = nodes.iter().map(|node| terrain.lift(node.at).0).collect();
    let mut used: Vec<_> = links.iter().enumerate().map(|(node, links)| links.contains(&node)).collect();
    used[0] = true;
    let segment = |(node, links): (&Node, &[usize; 2])| [flat(node.at), flat(nodes[links[1]].at)];
    let lines = Segments::new(nodes.iter().zip(&links).map(segment).collect());
    let mut net = Net { nodes, points, links, used, lines, built: Vec::new() };

    let bridges = net.bridges(&owners, terrain, context)?;
    let mut joined = UnionFind::new(starts.len());
    for clearing in CLEARINGS {
        for &[a, b] in &bridges {
            context.check()?;
            if !joined.equiv(owners[a], owners[b]) && net.build([a, b], clearing, terrain) {
                joined.union(owners[a], owners[b]);
            }
        }
    }
    let mut traced = vec![false; starts.len()];
    let firsts = (0..starts.len()).filter(|&piece| !std::mem::replace(&mut traced[joined.find(piece)], true));
    let alive = |piece: usize| (starts[piece]..owners.len()).find(|&node| net.links[node] != [node; 2]);
    let strands = firsts.filter_map(alive).map(|start| net.trace(start));
    // The neighbours of a small ring that no bridge reaches close over its place.
    let is_wanted = |strand: &Strand| {
        strand.area(terrain) > SMALL_RING || strand.nodes.iter().any(|node| node.hold != Hold::Free)
    };
    Ok(strands.filter(is_wanted).collect())
}

impl Net {
    /// Each node with the nearest one of another line, the cheapest first.
    fn bridges(&self, owners: &[usize], terrain: &Terrain, context: &Context) -> Result<Vec<[usize; 2]>> {
        let (cells, mut bridges) = (Cells::new(&self.points, REACH), Vec::new());
        for (node, &point) in self.points.iter().enumerate() {
            context.check()?;
            let others = cells
                .near(point)
                .into_iter()
                .flatten()
                .map(|&other| other as usize)
                .filter(|&other| owners[other] != owners[node]);
            let distances = others.map(|other| (other, (self.points[other] - point).norm()));
            let Some((other, apart)) = distances.min_by(|a, b| a.1.total_cmp(&b.1)) else { continue };
            let ends = [node, other].map(|end| self.nodes[end]);
            let on_rim = ends.iter().filter(|end| end.hold != Hold::Free).count();
            // Two rims may be near each other across a hole.
            if apart <= REACH && (on_rim < 2 || terrain.exact_depth(ends[0].at.lerp(&ends[1].at, 0.5)) > 0.0)
            {
                let cost =
                    (apart - 1.0).abs() + RIM_COST * on_rim as f64 + self.bend(node) + self.bend(other);
                bridges.push((cost, [node, other]));
            }
        }
        bridges.sort_by(|a, b| a.0.total_cmp(&b.0));
        Ok(bridges.into_iter().map(|bridge| bridge.1).collect())
    }

    /// How much shorter than the line itself its chord is, over a bead's width on either side.
    fn bend(&self, node: usize) -> f64 {
        let [(a, first), (b, second)] =
            [0, 1].map(|side| self.stretch(node, side, 1.0).last().unwrap_or((node, 0.0)));
        first + second - (self.points[a] - self.points[b]).norm()
    }

    /// The nodes on one side of a node, each with its distance along the line, until one is at `length`.
    fn stretch(&self, node: usize, side: usize, length: f64) -> impl Iterator<Item = (usize, f64)> {
        let (mut behind, mut here, mut along) = (self.links[node][1 - side], node, 0.0);
        std::iter::from_fn(move || {
            let next = if here == node { self.links[node][side] } else { self.onward(behind, here) };
            (next != here && next != node && along < length).then(|| {
                along += (self.points[next] - self.points[here]).norm();
                (behind, here) = (here, next);
                (next, along)
            })
        })
    }

    fn onward(&self, behind: usize, here: usize) -> usize {
        self.links[here][usize::from(self.links[here][0] == behind)]
    }

    /// Builds a bridge between two nodes, unless something is within the `clearing` of it.
    fn build(&mut self, middles: [usize; 2], clearing: f64, terrain: &Terrain) -> bool {
        let on_rim = middles.iter().any(|&node| self.nodes[node].hold != Hold::Free);
        let mut cuts = Vec::new();
        for node in middles {
            // The cut takes at most half of a small ring.
            let lap = self.stretch(node, 0, 4.0 * CUT).last().map_or(0.0, |last| last.1);
            let half = if on_rim { RIM_CUT } else { CUT }.min(lap / 4.0);
            for side in [0, 1] {
                let cut: Vec<_> = self.stretch(node, side, half - 0.1).map(|step| step.0).collect();
                let cut = if cut.is_empty() { vec![self.links[node][side]] } else { cut };
                let near = self.stretch(node, side, clearing).map(|step| step.0);
                if near.chain(cut.iter().copied()).chain([node]).any(|near| self.used[near]) {
                    return false;
                }
                cuts.push([vec![node], cut].concat());
            }
        }
        // Each end, and the node on the side of the cut that it lets go of.
        let ends: Vec<_> = cuts.iter().map(|cut| [cut[cut.len() - 1], cut[cut.len() - 2]]).collect();
        if ends[0][0] == ends[1][0] || ends[2][0] == ends[3][0] {
            return false;
        }
        let span = |a: usize, b: usize| (self.points[ends[a][0]] - self.points[ends[b][0]]).norm();
        let pairs = if span(0, 2) + span(1, 3) <= span(0, 3) + span(1, 2) {
            [[0, 2], [1, 3]]
        } else {
            [[0, 3], [1, 2]]
        };
        let links = pairs.map(|pair| pair.map(|end| ends[end][0]));
        if (clearing > 0.0 && !self.is_square(links)) || !self.is_clear(links) {
            return false;
        }
        self.built.extend(links);
        for cut in &cuts {
            cut.iter().for_each(|&node| self.used[node] = true);
            cut[..cut.len() - 1].iter().for_each(|&node| self.links[node] = [node; 2]);
        }
        for [a, b] in pairs {
            self.link(ends[a], ends[b], terrain);
        }
        true
    }

    /// Whether two links, each from the first line to the second, are the sides of a convex frame
    /// that is neither thin nor much askew.
    fn is_square(&self, [[a, b], [d, c]]: [[usize; 2]; 2]) -> bool {
        let sides =
            [[a, b], [b, c], [c, d], [d, a]].map(|[from, to]| self.nodes[to].at - self.nodes[from].at);
        let sines: [_; 4] =
            std::array::from_fn(|k| sides[k].normalize().perp(&sides[(k + 1) % 4].normalize()));
        let is_wide =
            [[a, d], [b, c]].iter().all(|&[a, b]| (self.points[a] - self.points[b]).norm() > RIM_CUT);
        is_wide && sines.iter().all(|sine| sine * sines[0].signum() > LEAST_SINE)
    }

    /// Whether two links cross neither each other, nor a line, nor an earlier link.
    fn is_clear(&self, links: [[usize; 2]; 2]) -> bool {
        let places = |ends: [usize; 2]| ends.map(|end| self.nodes[end].at);
        let is_free = |[from, to]: [Point2; 2], other: [usize; 2]| {
            let (from, to) = (from.lerp(&to, 0.02), to.lerp(&from, 0.02));
            let crosses = |&ends: &[usize; 2]| Segments::cross([from, to], places(ends));
            !(self.lines.crosses(from, to) || crosses(&other) || self.built.iter().any(crosses))
        };
        is_free(places(links[0]), links[1]) && is_free(places(links[1]), links[0])
    }

    /// Links two ends through new nodes.
    fn link(&mut self, [from, from_cut]: [usize; 2], [to, to_cut]: [usize; 2], terrain: &Terrain) {
        let (mut last, mut slot) = (from, usize::from(self.links[from][1] == from_cut));
        for node in self.nodes[from].towards(self.nodes[to].at, terrain) {
            self.links[last][slot] = self.nodes.len();
            self.links.push([last; 2]);
            (last, slot) = (self.nodes.len(), 1);
            self.points.push(terrain.lift(node.at).0);
            self.nodes.push(node);
            self.used.push(true);
        }
        self.links[last][slot] = to;
        let slot = usize::from(self.links[to][1] == to_cut);
        self.links[to][slot] = last;
        (self.nodes[from].hold, self.nodes[to].hold) = (Hold::Free, Hold::Free);
    }

    /// The line from a node, which is an end unless the line is closed.
    fn trace(&self, start: usize) -> Strand {
        let rest = self.stretch(start, 1, f64::INFINITY).map(|step| self.nodes[step.0]);
        Strand {
            nodes: [self.nodes[start]].into_iter().chain(rest).collect(),
            closed: self.links[start][0] != start,
        }
    }
}
