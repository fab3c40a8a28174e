//! Moves and widens a fill's bead until it leaves neither gaps nor heaps: a descent with momentum
//! on the cost in [`super::faults`]. Small forces move nothing, so regular beads stay as they are drawn.

use super::Widths;
use super::faults::Strain;
use super::shape::{Joint, Shape};
use super::strand::{Hold, Node, STEP, Strand};
use super::terrain::Terrain;
use super::unrest::Unrest;
use crate::geometry::{Point, Point2, Vector2};
use crate::{Context, Result};

// Lengths in bead widths.
/// Steps between two surveys of the panel.
const STEPS_PER_ROUND: usize = 5;
/// How far a force moves a node, and how much it widens its bead.
const YIELDING: f64 = 0.05;
const WIDENING: f64 = 0.15;
const WIDENING_THE_RIM: f64 = 0.08;
/// The share of its pace that a node keeps from step to step.
const MOMENTUM: f64 = 0.6;
/// A node that moves and widens by less than this in a round is at rest.
const AT_REST: f64 = 0.015;
/// The most that a node moves or widens in a step.
const STRIDE: f64 = 0.035;
/// The force that it takes to move a node, and to make a bead other than nominal.
const FRICTION: f64 = 0.008;
const KEEPING: f64 = 0.004;
/// The same for the perimeter, which gives way last.
const KEEPING_THE_RIM: f64 = 0.03;
/// The share of the way to the middle between its neighbours that a moving node slides in a step.
const SLIDING: f64 = 0.2;

/// How far every second layer is shifted, and the depth from which it is shifted straight.
const STAGGER: f64 = 0.35;
const STAGGER_DEPTH: f64 = 3.0;
/// Within this of the rim and of a line's ends, a layer keeps ever closer to the one below.
const TIED: f64 = 1.0;
/// Rounds for a line as it is drawn, for its widths alone, and for a layer over it.
const ROUNDS: [usize; 3] = [14, 9, 9];
/// Rounds that only narrow, at the end. Each looks at other sites.
const LEVELLINGS: usize = 3;

/// What may change.
#[derive(Clone, Copy)]
pub(super) enum Freedom<'a> {
    /// Places and widths.
    All,
    /// Widths alone.
    Widths,
    /// Places and widths, to cover the gaps of this layer below. The lines' ends stay over its own.
    Over(&'a [Strand]),
}

pub(super) fn relax(
    strands: &mut [Strand],
    terrain: &Terrain,
    widths: Widths,
    freedom: Freedom,
    context: &Context,
) -> Result<()> {
    if !terrain.is_small() {
        return Ok(());
    }
    let (rounds, below) = match freedom {
        Freedom::All => (ROUNDS[0], None),
        Freedom::Widths => (ROUNDS[1], None),
        Freedom::Over(below) => (ROUNDS[2], Some(Shape::of(below, terrain))),
    };
    if below.is_some() {
        strands.iter_mut().for_each(|strand| {
            strand.loosen_the_rim(terrain);
            stagger(strand, terrain);
        });
    }
    let below = below.map(|shape| (shape.cells(), shape));
    let moves = !matches!(freedom, Freedom::Widths);
    let mut unrest = Unrest::everywhere(terrain);
    for round in 0..rounds {
        context.step("Closing the fill", round as f64 / rounds as f64)?;
        strands.iter_mut().filter(|_| moves).for_each(|strand| strand.space_evenly(terrain));
        let mut shape = Shape::of(strands, terrain);
        let watch = shape.watch(&seams(strands, terrain), terrain, &unrest, round, below.as_ref(), context);
        let before: Vec<_> =
            strands.iter().flat_map(|strand| &strand.nodes).map(|node| (node.at, node.share)).collect();
        // The last rounds are gentler, so that the line comes to rest.
        let vigour = ((rounds - round) as f64 / 4.0).min(1.0);
        for taken in 0..STEPS_PER_ROUND {
            context.check()?;
            if taken > 0 {
                shape = Shape::of(strands, terrain);
            }
            let strains = shape.strains(&watch);
            let mut first = 0;
            for strand in &mut *strands {
                let ends = strand.ends();
                for (index, node) in
                    (first..).zip(&mut strand.nodes).filter(|&(index, _)| unrest.moves(before[index].0))
                {
                    let vigour =
                        if below.is_some() { vigour * freedom_from(ends, node, terrain) } else { vigour };
                    let step = Step { shape: &shape, index, strain: strains[index], terrain, widths, vigour };
                    step.widen(node);
                    if moves && node.hold == Hold::Free {
                        step.shift(node);
                    }
                }
                first += strand.nodes.len();
            }
        }
        let has_moved = |(node, (at, share)): &(&Node, (Point2, f64))| {
            (node.at - at).norm() / terrain.width + (node.share - share).abs() > AT_REST * vigour
        };
        unrest.settle(
            strands
                .iter()
                .flat_map(|strand| &strand.nodes)
                .zip(before)
                .filter(has_moved)
                .map(|(node, _)| node.at),
        );
    }
    match freedom {
        Freedom::All => Ok(()),
        _ => level(strands, terrain, widths, context),
    }
}

/// Narrows the bead wherever the pull of a gap has left a heap. The perimeter gives up only what it
/// has widened by, so that the rim stays whole.
fn level(strands: &mut [Strand], terrain: &Terrain, widths: Widths, context: &Context) -> Result<()> {
    for round in 0..LEVELLINGS {
        context.check()?;
        let allowances =
            Shape::of(strands, terrain).allowances(&seams(strands, terrain), terrain, round, context);
        for (node, allowance) in strands.iter_mut().flat_map(|strand| &mut strand.nodes).zip(allowances) {
            if allowance < 1.0 {
                let least = if node.hold == Hold::Free { widths.least } else { node.share.min(1.0) };
                node.set_share((node.share * allowance).max(least));
            }
        }
    }
    Ok(())
}

fn seams(strands: &[Strand], terrain: &Terrain) -> Vec<Point> {
    strands.iter().flat_map(Strand::ends).map(|end| terrain.lift(end).0).collect()
}

/// Shifts a line, as bricks are shifted from course to course, so that the places where three beads
/// meet are not those of the layer below. Beside the perimeter it slides along it, and its ends stay.
fn stagger(strand: &mut Strand, terrain: &Terrain) {
    let ends = strand.ends();
    for node in strand.nodes.iter_mut().filter(|node| node.hold == Hold::Free) {
        let (depth, inwards) = terrain.depth(node.at);
        let way = Vector2::new(0.5, 0.866);
        let step = way - inwards * way.dot(&inwards) * (1.0 - eased(depth / STAGGER_DEPTH));
        let share = freedom_from(ends, node, terrain) * eased(2.0 * depth / TIED) * terrain.lift(node.at).1.z;
        node.at += step * (STAGGER * terrain.width * share);
    }
}

/// From 0 at the ends of a line, which stay over those of the layer below, to 1 away from them.
fn freedom_from(ends: [Point2; 2], node: &Node, terrain: &Terrain) -> f64 {
    eased((node.at - ends[0]).norm().min((node.at - ends[1]).norm()) / (TIED * terrain.width))
}

/// A smooth step from 0 to 1.
fn eased(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

/// One step of one node.
struct Step<'a> {
    shape: &'a Shape,
    index: usize,
    strain: Strain,
    terrain: &'a Terrain,
    widths: Widths,
    vigour: f64,
}

impl Step<'_> {
    fn joint(&self) -> &Joint {
        &self.shape.0[self.index]
    }

    fn pace(&self, last: f64, push: f64) -> f64 {
        (MOMENTUM * last + self.vigour * push).clamp(-STRIDE, STRIDE)
    }

    fn widen(&self, node: &mut Node) {
        let joint = self.joint();
        let (mut strain, keeping) =
            (self.strain.share, if joint.is_on_rim { KEEPING_THE_RIM } else { KEEPING });
        let (mut most, mut usual) = (self.widths.most, 1.0);
        if let Hold::Rim { inwards, widest, .. } = node.hold {
            let rise = -inwards.dot(&joint.up.xy()) / joint.up.z;
            strain += self.strain.place.dot(&inwards.push(rise)) / self.terrain.width;
            most = most.min(widest);
        } else if self.terrain.depth(node.at).0 < most / 2.0 {
            most = most.min(self.terrain.widest_share(node.at));
            usual = if joint.is_on_rim { most } else { 1.0 };
        }
        // The perimeter moves as it widens, so it answers more stiffly.
        let widening = if matches!(node.hold, Hold::Rim { .. }) { WIDENING_THE_RIM } else { WIDENING };
        node.pace[2] = self.pace(node.pace[2], -widening * strain);
        let excess =
            less(node.share - usual + node.pace[2], self.vigour * widening * keeping / (1.0 - MOMENTUM));
        node.set_share((usual + excess).min(most).max(self.widths.least));
    }

    fn shift(&self, node: &mut Node) {
        let (joint, [before, after]) = (self.joint(), self.joint().beside.map(|node| &self.shape.0[node]));
        let Some(along) = (after.point - before.point).try_normalize(1e-9) else { return };
        let left = joint.up.cross(&along);
        node.pace[0] = self.pace(node.pace[0], -YIELDING * less(self.strain.place.dot(&left), FRICTION));
        node.pace[1] = match (joint.beside.contains(&self.index), node.pace[0] == 0.0) {
            (true, _) => self.pace(node.pace[1], -YIELDING * less(self.strain.place.dot(&along), FRICTION)),
            (false, true) => 0.0,
            (false, false) => {
                self.vigour * SLIDING * (before.point.lerp(&after.point, 0.5) - joint.point).dot(&along)
            }
        };
        node.at += (left * node.pace[0] + along * node.pace[1]).xy() * self.terrain.width;
        if self.terrain.depth(node.at).0 < STEP {
            let outside = self.terrain.exact_depth(node.at).min(0.0);
            let inwards = self.terrain.depth(node.at).1.try_normalize(0.0).unwrap_or_default();
            node.at -= inwards * (outside * self.terrain.width);
        }
    }
}

/// A value brought nearer to 0 by an amount.
fn less(value: f64, amount: f64) -> f64 {
    value - value.clamp(-amount, amount)
}
