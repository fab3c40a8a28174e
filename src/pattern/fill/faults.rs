//! What is wrong with a fill, as a cost, and the forces on its nodes that lower that cost.
//!
//! Lengths are in bead widths. A gap is a site that no bead covers. A heap is a place round which
//! too much is laid, if each segment lays its material evenly over its own rectangle; so the inner
//! edge of a tight turn heaps up.

use super::sites::{Band, Cells, Site, survey};
use super::strand::{Hold, STEP, Strand};
use super::terrain::Terrain;
use crate::geometry::{Point, Vector, larger, smaller};

/// The distance between the sites that look for gaps, and between those that look for heaps.
const GAP_PITCH: f64 = 0.17;
const HEAP_PITCH: f64 = 0.25;
/// A site feels the nodes this near to it.
const REACH: f64 = 1.25;
/// A site that is this deep under a bead stays covered for a round.
const SAFELY_COVERED: f64 = 0.2;
/// Half the side of the square that a heap is averaged over. Its area is that of a disc a bead wide.
const WINDOW: f64 = 0.443;
/// The cost of a bare site for its distance from a bead, and for the square of what is over a limit.
const GAP_COST: f64 = 2.0;
const VOID: [f64; 2] = [0.07, 60.0];
/// The cost of the square of the thickness over a first limit, and over a second.
const HEAPS: [[f64; 2]; 2] = [[1.03, 1.0], [1.11, 40.0]];
/// A site that is bare in the layer below counts this many times.
const OVER_A_GAP: f64 = 8.0;
/// The cost of bending, of changing the width, and of a width that is not the nominal one.
const BENDING: f64 = 0.003;
const TAPERING: f64 = 0.02;
const VARYING: f64 = 0.15;

/// A node in space, with the segment that leaves it.
#[derive(Debug, Clone, Copy)]
pub(super) struct Joint {
    pub point: Point,
    pub up: Vector,
    pub share: f64,
    pub is_on_rim: bool,
    /// The nodes before and after it; itself at an end.
    pub beside: [usize; 2],
    /// The segment's unit direction, the unit vector to its left, and its length; 0 at the last node.
    pub along: Vector,
    pub left: Vector,
    pub length: f64,
}

/// How fast the cost rises as a node moves, and as its bead widens.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Strain {
    pub place: Vector,
    pub share: f64,
}

/// All strands, one after another.
pub(super) struct Shape(pub Vec<Joint>);

/// Where a bead passes a site.
struct Pass {
    /// From the site to the bead's edge; negative under the bead.
    gap: f64,
    /// The unit direction in which the bead would have to move to reach the site.
    towards: Vector,
    /// The ends of the segment, each with its share of the answer.
    ends: [(usize, f64); 2],
    /// Whether a wider bead would come nearer.
    widens: bool,
}

/// The sites of one round that are, or may soon be, at fault.
pub(super) struct Watch {
    /// Each with the nearest node of every bead that passes.
    gaps: Vec<Band>,
    /// Each with the segments that may lay something round it.
    heaps: Vec<Band>,
}

impl Shape {
    pub(super) fn of(strands: &[Strand], terrain: &Terrain) -> Self {
        let mut joints = Vec::with_capacity(strands.iter().map(|strand| strand.nodes.len()).sum());
        for strand in strands {
            let first = joints.len();
            joints.extend(strand.nodes.iter().enumerate().map(|(index, node)| {
                let ((point, up), [before, _, after]) = (terrain.lift(node.at), strand.around(index));
                let (beside, none) = ([first + before, first + after], Vector::zeros());
                Joint {
                    point,
                    up,
                    share: node.share,
                    is_on_rim: node.hold != Hold::Free,
                    beside,
                    along: none,
                    left: none,
                    length: 0.0,
                }
            }));
        }
        for node in 0..joints.len() {
            let (next, joint) = (joints[joints[node].beside[1]], &mut joints[node]);
            joint.length = (next.point - joint.point).norm();
            if joint.length > 0.0 {
                joint.along = (next.point - joint.point) / joint.length;
                joint.left = (joint.up + next.up).cross(&joint.along).normalize();
            }
        }
        Self(joints)
    }

    pub(super) fn cells(&self) -> Cells {
        Cells::new(&self.0.iter().map(|joint| joint.point).collect::<Vec<_>>(), REACH)
    }

    #[inline]
    fn distance_squared(&self, node: usize, point: Point) -> f64 {
        (self.0[node].point - point).norm_squared()
    }

    /// The nodes that are nearer to a point than both of their neighbours.
    #[inline]
    fn nearest<'a>(&'a self, cells: &'a Cells, point: Point) -> impl Iterator<Item = usize> + 'a {
        cells.near(point).filter(move |&node| {
            let (here, [before, after]) = (self.distance_squared(node, point), self.0[node].beside);
            here < REACH * REACH
                && here <= self.distance_squared(before, point)
                && (after == node || here < self.distance_squared(after, point))
        })
    }

    /// The bead that passes a point at about this node. Its ends are square.
    #[inline]
    fn pass(&self, node: usize, point: Point) -> Pass {
        let [before, after] = self.0[node].beside;
        let is_ahead = (point - self.0[node].point).dot(&self.0[node].along) > 0.0;
        let from = if before == node || (is_ahead && after != node) { node } else { before };
        let (joint, to) = (&self.0[from], self.0[from].beside[1]);
        let (offset, length) = (point - joint.point, larger(joint.length, 1e-9));
        let along = offset.dot(&joint.along);
        let share = (along / length).clamp(0.0, 1.0);
        let (ends, half) = (
            [(from, 1.0 - share), (to, share)],
            (joint.share + (self.0[to].share - joint.share) * share) / 2.0,
        );
        let beyond = match (before == node, after == node) {
            (true, _) => -along,
            (_, true) => along - length,
            _ => f64::NEG_INFINITY,
        };
        let aside = offset - joint.along * if beyond > 0.0 { along } else { share * length };
        let distance = larger(aside.norm(), 1e-9);
        if beyond > distance - half {
            let towards = joint.along * if before == node { -1.0 } else { 1.0 };
            return Pass { gap: beyond, towards, ends, widens: false };
        }
        Pass { gap: distance - half, towards: aside / distance, ends, widens: true }
    }

    /// The least gap between a point and any bead.
    fn gap(&self, cells: &Cells, point: Point) -> f64 {
        self.nearest(cells, point).map(|node| self.pass(node, point).gap).fold(REACH, smaller)
    }

    /// How much of the window round a point a segment fills: along it, and across it. Each comes
    /// with the places of the segment's two edges.
    #[inline]
    fn overlaps(&self, from: usize, point: Point) -> [(f64, [f64; 2]); 2] {
        let joint = &self.0[from];
        let (offset, half) = (joint.point - point, (joint.share + self.0[joint.beside[1]].share) / 4.0);
        let (start, aside) = (offset.dot(&joint.along), offset.dot(&joint.left));
        [[start, start + joint.length], [aside - half, aside + half]]
            .map(|edges| (larger(smaller(edges[1], WINDOW) - larger(edges[0], -WINDOW), 0.0), edges))
    }

    #[inline]
    fn thickness(&self, segments: &[u32], point: Point) -> f64 {
        let areas = segments
            .iter()
            .map(|&from| self.overlaps(from as usize, point))
            .map(|[along, across]| along.0 * across.0);
        areas.sum::<f64>() / (4.0 * WINDOW * WINDOW)
    }

    /// The sites to watch in a round. `below` is the layer under this one, whose gaps count more.
    pub(super) fn watch(&self, terrain: &Terrain, round: usize, below: Option<&(Self, Cells)>) -> Watch {
        let cells = self.cells();
        let gaps = survey(terrain, GAP_PITCH, round, &|site, list| {
            let mut least = REACH;
            for node in self.nearest(&cells, site.point) {
                let gap = self.pass(node, site.point).gap;
                if gap < -SAFELY_COVERED {
                    return false;
                }
                if gap < least + 2.0 * SAFELY_COVERED {
                    list.push(node as u32);
                }
                least = smaller(least, gap);
            }
            if below.is_some_and(|(shape, cells)| shape.gap(cells, site.point) > 0.01) {
                site.weight *= OVER_A_GAP;
            }
            least < REACH
        });
        let heaps = survey(terrain, HEAP_PITCH, round, &|site, list| {
            let (first, margin) = (list.len(), WINDOW + SAFELY_COVERED / 2.0);
            let is_near = |&from: &usize| {
                self.distance_squared(from, site.point) < REACH * REACH
                    && self
                        .overlaps(from, site.point)
                        .iter()
                        .all(|(_, [low, high])| *low < margin && *high > -margin)
            };
            list.extend(cells.near(site.point).filter(is_near).map(|from| from as u32));
            self.thickness(&list[first..], site.point) > HEAPS[0][0] - 0.03
        });
        Watch { gaps, heaps }
    }

    /// The strain on every node.
    pub(super) fn strains(&self, watch: &Watch) -> Vec<Strain> {
        let blank = || vec![Strain::default(); self.0.len()];
        let over = |bands: &[Band], strain: fn(&Self, &Site, &[u32], &mut [Strain])| {
            let mut strains = blank();
            for band in bands {
                band.sites
                    .iter()
                    .for_each(|(site, list)| strain(self, site, &band.lists[list.clone()], &mut strains));
            }
            strains
        };
        let (mut strains, of_heaps) =
            rayon::join(|| over(&watch.gaps, Self::close_gap), || over(&watch.heaps, Self::level_heap));
        for (strain, more) in strains.iter_mut().zip(of_heaps) {
            (strain.place, strain.share) = (strain.place + more.place, strain.share + more.share);
        }
        (0..self.0.len()).for_each(|node| self.smooth(node, &mut strains));
        strains
    }

    fn close_gap(&self, site: &Site, nodes: &[u32], strains: &mut [Strain]) {
        // A site stands for a small square, which the beads that pass may share between them.
        let passes = || nodes.iter().map(|&node| self.pass(node as usize, site.point));
        let (bare, least) = passes().fold((1.0, REACH), |(bare, least), pass| {
            (bare - (0.5 - pass.gap / GAP_PITCH).clamp(0.0, 1.0), smaller(least, pass.gap))
        });
        if bare <= 0.0 {
            return;
        }
        for pass in passes() {
            let mut pull = if pass.gap.abs() < GAP_PITCH / 2.0 { 2.0 * bare / GAP_PITCH } else { 0.0 };
            if pass.gap == least && least > 0.0 {
                pull += GAP_COST * bare + 2.0 * VOID[1] * larger(least - VOID[0], 0.0);
            }
            for (node, share) in pass.ends {
                let force = pull * share * site.weight;
                strains[node].place -= pass.towards * force;
                strains[node].share -= if pass.widens { force / 2.0 } else { 0.0 };
            }
        }
    }

    fn level_heap(&self, site: &Site, segments: &[u32], strains: &mut [Strain]) {
        let thickness = self.thickness(segments, site.point);
        let rate: f64 = HEAPS.iter().map(|[limit, cost]| 2.0 * cost * larger(thickness - limit, 0.0)).sum();
        if rate == 0.0 {
            return;
        }
        let push = rate * site.weight / (4.0 * WINDOW * WINDOW);
        // How much of an edge's movement counts. It fades in, as the sites are few.
        let counts = |edge: f64| (0.5 + (WINDOW - edge.abs()) / HEAP_PITCH).clamp(0.0, 1.0);
        for from in segments.iter().map(|&from| from as usize) {
            let (joint, [(long, ends), (wide, sides)]) = (&self.0[from], self.overlaps(from, site.point));
            let by_ends = [-counts(ends[0]), counts(ends[1])].map(|rate| push * wide * rate);
            let (by_shift, by_width) =
                (counts(sides[1]) - counts(sides[0]), counts(sides[1]) + counts(sides[0]));
            let by_turn =
                (by_ends[0] + by_ends[1]) * sides[0].midpoint(sides[1]) - push * long * by_shift * ends[0];
            let turning = joint.left * (by_turn / larger(joint.length, STEP / 2.0));
            strains[from].place += joint.along * by_ends[0] + joint.left * (push * long * by_shift) - turning;
            strains[joint.beside[1]].place += joint.along * by_ends[1] + turning;
            for node in [from, joint.beside[1]] {
                strains[node].share += push * long * by_width / 4.0;
            }
        }
    }

    fn smooth(&self, node: usize, strains: &mut [Strain]) {
        let (joint, [before, after]) = (&self.0[node], self.0[node].beside);
        let (last, span) = (&self.0[before], |joint: &Joint| larger(joint.length, 0.75 * STEP));
        let taper = 2.0 * TAPERING * (self.0[after].share - joint.share) / span(joint);
        strains[after].share += taper;
        strains[node].share += 2.0 * VARYING * STEP * (joint.share - 1.0) - taper;
        if before != node && after != node && !joint.is_on_rim {
            let half_turn = joint.along.dot(&last.left) / larger(1.0 + joint.along.dot(&last.along), 0.3);
            let moment = 4.0 * BENDING * half_turn / STEP;
            let (back, forth) = (last.left * (moment / span(last)), joint.left * (moment / span(joint)));
            strains[before].place += back;
            strains[after].place += forth;
            strains[node].place -= back + forth;
        }
    }
}
