//! What is wrong with a fill, as a cost, and the forces on its nodes that lower that cost.
//!
//! Lengths are in bead widths. A gap is a site that no bead covers. A heap is a place round which
//! too much is laid, if each segment lays its material evenly over its own rectangle; so the inner
//! edge of a tight turn heaps up.

use super::shape::{Joint, REACH, Shape};
use super::sites::{Band, Cells, Site, survey};
use super::strand::STEP;
use super::terrain::Terrain;
use super::unrest::Unrest;
use crate::Context;
use crate::geometry::{Point, Vector, larger, smaller};

/// The distance between the sites that look for gaps, and between those that look for heaps.
const GAP_PITCH: f64 = 0.17;
const HEAP_PITCH: f64 = 0.25;
/// A site that is this deep under a bead stays covered for a round.
const SAFELY_COVERED: f64 = 0.2;
/// Half the side of the square that a heap is averaged over. Its area is that of a disc a bead wide.
const WINDOW: f64 = 0.443;
/// The cost of a bare site for its distance from a bead, and for the square of what is over a limit.
const GAP_COST: f64 = 7.0;
const VOID: [f64; 2] = [0.07, 60.0];
/// The cost of the square of the thickness over each of these limits.
const HEAPS: [[f64; 2]; 3] = [[1.03, 1.0], [1.12, 55.0], [1.19, 150.0]];
/// The thickness that is left at the end, whatever gap that opens.
const THICKEST: f64 = 1.21;
/// The least distance between two lines, lest they cross, and the cost of the square of what they lack.
const PARTING: [f64; 2] = [0.42, 4.0];
/// The thickness that the step to the next layer adds round each end of a line.
const SEAM: f64 = 0.06;
/// A site that is bare in the layer below counts this many times.
const OVER_A_GAP: f64 = 10.0;
/// The cost of bending, of changing the width, and of a width that is not the nominal one.
const BENDING: f64 = 0.003;
const TAPERING: f64 = 0.02;
const TAPERING_THE_RIM: f64 = 0.1;
const VARYING: f64 = 0.04;

/// How fast the cost rises as a node moves, and as its bead widens.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Strain {
    pub place: Vector,
    pub share: f64,
}

/// The sites of one round that are, or may soon be, at fault.
pub(super) struct Watch {
    /// Each with the nearest node of every bead that passes.
    gaps: Vec<Band>,
    /// Each with the segments that may lay something round it.
    heaps: Vec<Band>,
    /// Nodes of two lines, or of two far parts of one, that may come too near each other.
    contacts: Vec<[usize; 2]>,
}

impl Shape {
    /// How much of the window round a point a segment fills: along it, and across it. Each comes
    /// with the places of the segment's two edges.
    #[inline(always)]
    fn overlaps(&self, from: usize, point: Point) -> [(f64, [f64; 2]); 2] {
        let joint = &self.0[from];
        let (offset, half) = (joint.point - point, (joint.share + self.0[joint.beside[1]].share) / 4.0);
        let (start, aside) = (offset.dot(&joint.along), offset.dot(&joint.left));
        [in_window(start, start + joint.length), in_window(aside - half, aside + half)]
    }

    #[inline(always)]
    fn thickness(&self, segments: &[u32], point: Point) -> f64 {
        let mut area = 0.0;
        for &from in segments {
            let [along, across] = self.overlaps(from as usize, point);
            area += along.0 * across.0;
        }
        area / (4.0 * WINDOW * WINDOW)
    }

    /// What to watch in a round. The lines end at the `seams`. `below` is the layer under this one, whose gaps count more.
    pub(super) fn watch(
        &self,
        seams: &[Point],
        terrain: &Terrain,
        unrest: &Unrest,
        round: usize,
        below: Option<&(Cells, Self)>,
        context: &Context,
    ) -> Watch {
        let cells = self.cells();
        let gaps = survey(terrain, unrest, GAP_PITCH, round, context, &|site, list| {
            let mut least = REACH;
            let is_exposed = self.visit_nearest(&cells, site.point, |node| {
                let gap = self.pass(node, site.point).gap;
                if gap < larger(least, 0.0) + SAFELY_COVERED {
                    list.push(node as u32);
                }
                least = smaller(least, gap);
                gap > -SAFELY_COVERED
            });
            if is_exposed && below.is_some_and(|(cells, shape)| !shape.reaches(cells, site.point, 0.01)) {
                site.weight *= OVER_A_GAP;
            }
            is_exposed && least < REACH
        });
        let heaps = self.heaps(&cells, seams, terrain, unrest, round, context);
        let is_free =
            |(_, joint): &(usize, &Joint)| !joint.is_on_rim && unrest.moves(joint.point.xy() * terrain.width);
        let mut contacts = Vec::new();
        for (node, joint) in self.0.iter().enumerate().filter(is_free) {
            self.visit_nearest(&cells, joint.point, |other| {
                let is_near =
                    self.distance_squared(other, joint.point) < (PARTING[0] + SAFELY_COVERED).powi(2);
                contacts.extend((is_near && other != node).then_some([node, other]));
                true
            });
        }
        Watch { gaps, heaps, contacts }
    }

    /// The sites round which too much, or nearly too much, is laid.
    fn heaps(
        &self,
        cells: &Cells,
        seams: &[Point],
        terrain: &Terrain,
        unrest: &Unrest,
        round: usize,
        context: &Context,
    ) -> Vec<Band> {
        survey(terrain, unrest, HEAP_PITCH, round, context, &|site, list| {
            let (first, margin) = (list.len(), WINDOW + SAFELY_COVERED / 2.0);
            for row in cells.near(site.point) {
                for &from in row {
                    let [(_, [start, end]), (_, [right, left])] = self.overlaps(from as usize, site.point);
                    let is_near = larger(start, right) < margin && smaller(end, left) > -margin;
                    if is_near && self.distance_squared(from as usize, site.point) < REACH * REACH {
                        list.push(from);
                    }
                }
            }
            let near_seams = seams.iter().filter(|seam| (*seam - site.point).norm() < 2.0 * WINDOW);
            site.laid = SEAM * near_seams.count() as f64;
            site.laid + self.thickness(&list[first..], site.point) > HEAPS[0][0] - 0.02
        })
    }

    /// For every node, the share of its width that it may keep if no heap is to be left.
    pub(super) fn allowances(
        &self,
        seams: &[Point],
        terrain: &Terrain,
        round: usize,
        context: &Context,
    ) -> Vec<f64> {
        let mut allowances = vec![1.0; self.0.len()];
        for band in self.heaps(&self.cells(), seams, terrain, &Unrest::everywhere(terrain), round, context) {
            for (site, list) in &band.sites {
                let segments = &band.lists[list.clone()];
                let share = (THICKEST - site.laid) / self.thickness(segments, site.point);
                for from in segments.iter().map(|&from| from as usize).filter(|_| share < 1.0) {
                    for node in [from, self.0[from].beside[1]] {
                        allowances[node] = smaller(allowances[node], share);
                    }
                }
            }
        }
        allowances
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
        for &[node, other] in &watch.contacts {
            let pass = self.pass(other, self.0[node].point);
            let lacking = PARTING[0] - pass.gap - self.0[other].share / 2.0;
            if lacking > 0.0 && pass.widens {
                strains[node].place -= pass.towards * (2.0 * PARTING[1] * lacking);
            }
        }
        (0..self.0.len()).for_each(|node| self.smooth(node, &mut strains));
        strains
    }

    fn close_gap(&self, site: &Site, nodes: &[u32], strains: &mut [Strain]) {
        // A site stands for a small square, which the beads that pass may share between them.
        let (mut bare, mut least) = (1.0, REACH);
        for &node in nodes {
            let gap = self.pass(node as usize, site.point).gap;
            (bare, least) = (bare - (0.5 - gap / GAP_PITCH).clamp(0.0, 1.0), smaller(least, gap));
        }
        if bare <= 0.0 {
            return;
        }
        for &node in nodes {
            let pass = self.pass(node as usize, site.point);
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
        let thickness = site.laid + self.thickness(segments, site.point);
        let rate: f64 = HEAPS.iter().map(|[limit, cost]| 2.0 * cost * larger(thickness - limit, 0.0)).sum();
        if rate == 0.0 {
            return;
        }
        let push = rate * site.weight / (4.0 * WINDOW * WINDOW);
        // How much of an edge's movement counts. It fades in, as the sites are few.
        let counts = |edge: f64| (0.5 + (WINDOW - edge.abs()) / HEAP_PITCH).clamp(0.0, 1.0);
        for from in segments.iter().map(|&from| from as usize) {
            let (joint, [(long, ends), (wide, sides)]) = (&self.0[from], self.overlaps(from, site.point));
            let by_ends = [-push * wide * counts(ends[0]), push * wide * counts(ends[1])];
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
        let tapering = if joint.is_on_rim && self.0[after].is_on_rim { TAPERING_THE_RIM } else { TAPERING };
        let taper = 2.0 * tapering * (self.0[after].share - joint.share) / span(joint);
        strains[after].share += taper;
        strains[node].share += 2.0 * VARYING * STEP * (joint.share - 1.0) - taper;
        if before != node && after != node {
            let half_turn = joint.along.dot(&last.left) / larger(1.0 + joint.along.dot(&last.along), 0.3);
            let moment = 4.0 * BENDING * half_turn / STEP;
            let (back, forth) = (last.left * (moment / span(last)), joint.left * (moment / span(joint)));
            strains[before].place += back;
            strains[after].place += forth;
            strains[node].place -= back + forth;
        }
    }
}

/// How much of the span between two edges lies in the window, and the edges.
#[inline(always)]
fn in_window(low: f64, high: f64) -> (f64, [f64; 2]) {
    (larger(smaller(high, WINDOW) - larger(low, -WINDOW), 0.0), [low, high])
}
