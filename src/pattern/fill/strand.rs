//! A line of a fill, as nodes that are a fifth of a bead apart, each with the bead's width there.

use super::terrain::Terrain;
use super::{Bead, Line, Widths};
use crate::Result;
use crate::geometry::{Point2, Polyline, Vector2, flat};

// Lengths in bead widths.
/// The distance between nodes.
pub(super) const STEP: f64 = 0.2;
/// The same in a fill that is too large to relax.
const LARGE_STEP: f64 = 1.0;
/// A node that is less deep inside the perimeter's middle than this is a part of the perimeter.
const ON_RIM: f64 = 0.28;
/// A point at which a line turns by more radians than this is always a node.
const CORNER: f64 = 0.5;
/// The most by which the perimeter's width may change along a bead width.
const STEEPEST_TAPER: f64 = 0.5;
/// Widths change in steps of this share, and one that is nearer than a step to the whole is whole.
const WIDTH_STEP: f64 = 0.02;

/// The distance between the nodes of a fill of this panel.
pub(super) fn step_on(terrain: &Terrain) -> f64 {
    if terrain.is_small() { STEP } else { LARGE_STEP }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Node {
    pub at: Point2,
    /// The bead's width over the nominal one.
    pub share: f64,
    pub hold: Hold,
    /// How fast it last moved across the line and along it, and widened.
    pub pace: [f64; 3],
}

/// How a node may move.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Hold {
    Free,
    /// The bead's outer edge stays on the rim: from `base`, it moves by `inwards` as it doubles,
    /// up to the `widest` share.
    Rim {
        base: Point2,
        inwards: Vector2,
        widest: f64,
    },
    /// A part of the perimeter that stays where it is.
    Fixed,
}

#[derive(Debug, Clone)]
pub(super) struct Strand {
    pub nodes: Vec<Node>,
    pub closed: bool,
}

impl Node {
    pub(super) fn free(at: Point2) -> Self {
        Self { at, share: 1.0, hold: Hold::Free, pace: [0.0; 3] }
    }

    /// Changes the bead's width, and keeps the perimeter's outer edge on the rim.
    pub(super) fn set_share(&mut self, share: f64) {
        self.share = share;
        if let Hold::Rim { base, inwards, .. } = self.hold {
            self.at = base + inwards * (share - 1.0);
        }
    }

    /// The free nodes that divide the way from this one to another.
    pub(super) fn towards(self, to: Point2, terrain: &Terrain) -> impl Iterator<Item = Self> + use<> {
        let count = (terrain.apart(self.at, to) / step_on(terrain)).round();
        (1..count as usize).map(move |k| Self::free(self.at.lerp(&to, k as f64 / count)))
    }
}

impl Strand {
    /// Through those of the points that are about a step apart or at a corner, with further nodes on
    /// the long sides.
    fn through(points: &[Point2], closed: bool, terrain: &Terrain) -> Self {
        let (mut kept, last) = (vec![points[0]], points.len() - 1);
        for index in 1..=last {
            let (behind, here, next) =
                (kept[kept.len() - 1], points[index], points[(index + 1) % points.len()]);
            let [back, ahead] = [behind, next].map(|other| terrain.apart(here, other));
            let is_corner = (here - points[index - 1]).angle(&(next - here)) > CORNER;
            let is_apart = back + ahead > 1.3 * STEP && (back > 0.3 * STEP || ahead > STEP);
            let is_before_start = closed && terrain.apart(here, points[0]) < 0.3 * STEP;
            if (index == last && !closed) || ((is_corner || is_apart) && back > 1e-6 && !is_before_start) {
                kept.push(here);
            }
        }
        let kept = if kept.len() < 3 { points } else { &kept };
        let mut nodes = Vec::new();
        for (index, &point) in kept.iter().enumerate() {
            let next = kept.get(index + 1).or(kept.first().filter(|_| closed));
            nodes.push(Node::free(point));
            nodes.extend(next.into_iter().flat_map(|&next| Node::free(point).towards(next, terrain)));
        }
        Self { nodes, closed }
    }

    /// A ring of a fill.
    pub(super) fn round(ring: &[Point2], terrain: &Terrain) -> Self {
        let mut strand = Self::through(ring, true, terrain);
        strand.space_evenly(terrain);
        strand
    }

    /// The perimeter along a line that ends where it starts.
    pub(super) fn along_rim(line: &[Point2], terrain: &Terrain) -> Self {
        let mut strand = Self::through(&line[..line.len() - 1], true, terrain);
        strand.nodes.iter_mut().for_each(|node| node.hold = Hold::Fixed);
        strand.loosen_the_rim(terrain);
        strand
    }

    /// A fill's curve as it was drawn. A closed one starts at this share of its nodes.
    pub(super) fn of(curve: &Polyline, seam: f64, terrain: &Terrain) -> Self {
        let mut strand = Self::through(&curve.plan(), curve.is_closed(), terrain);
        if strand.closed {
            let count = strand.nodes.len();
            strand.nodes.rotate_left((seam * count as f64) as usize % count);
        }
        for node in strand.nodes.iter_mut().filter(|node| terrain.depth(node.at).0 < 2.0 * ON_RIM) {
            if terrain.exact_depth(node.at) < ON_RIM * terrain.lift(node.at).1.z {
                (node.hold, node.share) = (Hold::Fixed, terrain.widest_share(node.at));
            }
        }
        strand
    }

    /// Lets the perimeter widen and narrow, with its outer edge where it is.
    pub(super) fn loosen_the_rim(&mut self, terrain: &Terrain) {
        let count = self.nodes.len();
        let mut ways = vec![None; count];
        let mut widest = vec![1.0; count];
        for node in (0..count).filter(|&node| self.nodes[node].hold == Hold::Fixed) {
            let [before, Node { at, share, .. }, after] = self.around(node).map(|node| self.nodes[node]);
            let along = after.at - before.at;
            let Some(left) = Vector2::new(-along.y, along.x).try_normalize(0.0) else { continue };
            let (aside, depth) = (left * (STEP * terrain.width / 2.0), |place| terrain.exact_depth(place));
            let inwards = terrain.away(at, left * (depth(at + aside) - depth(at - aside)).signum())
                * (terrain.width / 2.0);
            let base = at - inwards * (share - 1.0);
            // Near a corner it goes in at most half way to where it would meet the other side.
            let gain = 0.85 * inwards.dot(&left).abs() / terrain.width;
            let is_clear = |&way: &f64| depth(base + inwards * way) - depth(base) > gain * way;
            widest[node] = share
                .max(1.0 + [4.0, 1.4, 1.0, 0.7, 0.5, 0.3].into_iter().find(is_clear).unwrap_or(0.0) / 2.0);
            ways[node] = Some((base, inwards));
        }
        for node in (0..count).chain(0..count).chain((0..count).rev()).chain((0..count).rev()) {
            let [before, _, after] = self.around(node);
            widest[node] = widest[node].min(widest[before].min(widest[after]) + STEEPEST_TAPER * STEP);
        }
        for ((node, way), widest) in self.nodes.iter_mut().zip(ways).zip(widest) {
            if let Some((base, inwards)) = way {
                node.hold = Hold::Rim { base, inwards, widest: widest.max(node.share) };
            }
        }
    }

    /// A node between its two neighbours. At the end of an open line, it is its own.
    pub(super) fn around(&self, node: usize) -> [usize; 3] {
        let last = self.nodes.len() - 1;
        let before = if node > 0 { node - 1 } else { last * usize::from(self.closed) };
        [before, node, if node < last { node + 1 } else { last * usize::from(!self.closed) }]
    }

    /// Its first and last place, which are one if it is closed.
    pub(super) fn ends(&self) -> [Point2; 2] {
        [0, if self.closed { 0 } else { self.nodes.len() - 1 }].map(|end| self.nodes[end].at)
    }

    fn segments(&self) -> impl Iterator<Item = (&Node, &Node)> {
        self.nodes.iter().zip(self.nodes[1..].iter().chain(self.nodes.first().filter(|_| self.closed)))
    }

    /// The line in plan, which follows the rim exactly wherever the perimeter has its whole width.
    pub(super) fn line(&self, terrain: &Terrain, widths: Widths) -> Result<Line> {
        let (mut points, mut beads) = (vec![self.nodes[0].at], Vec::new());
        for (from, to) in self.segments().filter(|(from, to)| terrain.apart(from.at, to.at) > 1e-6) {
            let steps = (from.share.midpoint(to.share) - 1.0) / WIDTH_STEP;
            let share = 1.0 + if steps.abs() < 1.0 { 0.0 } else { steps.round() * WIDTH_STEP };
            let is_on_rim = from.hold != Hold::Free && to.hold != Hold::Free;
            points.extend(if is_on_rim { terrain.rim_between(from.at, to.at) } else { Vec::new() });
            points.push(to.at);
            beads.resize(points.len() - 1, Bead { share: share.clamp(widths.least, widths.most), is_on_rim });
        }
        Ok(Line { curve: Polyline::new(points.into_iter().map(flat).collect())?, beads })
    }

    /// What its bead would cover if it never overlapped, in squared bead widths.
    pub(super) fn area(&self, terrain: &Terrain) -> f64 {
        self.segments().map(|(from, to)| terrain.apart(from.at, to.at) * from.share.midpoint(to.share)).sum()
    }

    /// The node that is nearest to a place, and how many bead widths away.
    pub(super) fn nearest(&self, place: Point2, terrain: &Terrain) -> (usize, f64) {
        let distances = self.nodes.iter().map(|node| terrain.apart(node.at, place)).enumerate();
        distances.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
    }

    /// The node of a ring round which it bends least.
    pub(super) fn straightest(&self) -> usize {
        let count = self.nodes.len();
        let reach = (count / 4).min((3.0 / STEP) as usize);
        let chord = |node: usize| {
            (self.nodes[(node + reach) % count].at - self.nodes[(node + count - reach) % count].at).norm()
        };
        (0..count).max_by(|&a, &b| chord(a).total_cmp(&chord(b))).unwrap_or_default()
    }

    /// The node of a ring that lies about so many bead widths after another, or before it if that
    /// is negative; at most a third of the way round.
    pub(super) fn ahead(&self, mut node: usize, beads: f64, terrain: &Terrain) -> usize {
        let (mut left, side) = (beads.abs(), if beads < 0.0 { 0 } else { 2 });
        for _ in 0..self.nodes.len() / 3 {
            let next = self.around(node)[side];
            let step = terrain.apart(self.nodes[node].at, self.nodes[next].at);
            if left < step / 2.0 {
                break;
            }
            (node, left) = (next, left - step);
        }
        node
    }

    /// A ring as an open line that starts at a node and ends `gap` bead widths before it.
    pub(super) fn opened(mut self, start: usize, gap: f64, terrain: &Terrain) -> Self {
        self.nodes.rotate_left(start);
        let end = self.ahead(0, -gap, terrain);
        self.nodes.truncate(if end == 0 { usize::MAX } else { end + 1 });
        Self { closed: false, ..self }
    }

    /// This open line, a straight link, and another.
    pub(super) fn then(mut self, other: Self, terrain: &Terrain) -> Self {
        if let Some(last) = self.nodes.last_mut() {
            last.hold = Hold::Free;
            let link = last.towards(other.nodes[0].at, terrain);
            self.nodes.extend(link);
        }
        self.nodes.extend(other.nodes);
        self
    }

    /// Halves the long segments between free nodes, and drops free nodes that crowd the one before.
    pub(super) fn space_evenly(&mut self, terrain: &Terrain) {
        const FEWEST_NODES: usize = 6;
        if !terrain.is_small() {
            return;
        }
        let (count, mut nodes) = (self.nodes.len(), Vec::<Node>::with_capacity(self.nodes.len() + 16));
        let mut spare = count.saturating_sub(FEWEST_NODES);
        for (index, &node) in self.nodes.iter().enumerate() {
            let next = self.nodes[self.around(index)[2]];
            let (behind, ahead) =
                (nodes.last().map(|last| terrain.apart(last.at, node.at)), terrain.apart(node.at, next.at));
            let crowds =
                behind.is_some_and(|behind| behind + ahead < 1.3 * STEP || behind.min(ahead) < 0.2 * STEP);
            if crowds && node.hold == Hold::Free && spare > 0 && (self.closed || index + 1 < count) {
                spare -= 1;
                continue;
            }
            nodes.push(node);
            if ahead > 1.45 * STEP && (node.hold == Hold::Free || next.hold == Hold::Free) {
                let (at, share) = (node.at.lerp(&next.at, 0.5), node.share.midpoint(next.share));
                nodes.push(Node { at, share, hold: Hold::Free, ..node });
            }
        }
        self.nodes = nodes;
    }
}
