//! The proof that a line prints: it is held up, it lays nothing twice, and the nozzle clears it.
//!
//! It sees only points in order, so a traced line and the user's own get the same scrutiny.

mod contact;
mod timeline;

use contact::{may_touch, shared_length, touching_zone};
use timeline::Timeline;

use super::line::Lattice;
use super::volume::in_parts;
use crate::decimal::Decimal;
use crate::geometry::triangle::closest_on_segment;
use crate::geometry::{Bounds, Point, Vector};
use crate::toolpath::Role;
use crate::{Context, Finding, Report, Result};

// Lengths in strand diameters.
/// Points may be out by this much, as after rounding, without changing a verdict.
const SLACK: f64 = 0.01;
/// The last stretch of the line is still soft, and holds nothing up.
const SOFT_LENGTH: f64 = 3.0;
/// A strand is laid again where it runs this near the middle of an earlier one.
const REPEAT_REACH: f64 = 0.25;
/// And for longer than struts do that part from one node.
const REPEAT_LENGTH: f64 = 2.0;

/// Struts are checked in batches of this many, and share a query in groups of this many.
const BATCH: usize = 1024;
const GROUP: usize = 8;

/// What holds up one strut.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Footing {
    /// Whether its end touches the bed or a strand that has set.
    pub is_held: bool,
    /// Whether its middle lies on the bed or on a strand.
    pub rests: bool,
    /// The length of it that is already there.
    repeated: f32,
}

pub(super) struct Proof<'a> {
    line: &'a Lattice,
    timeline: Timeline<'a>,
    /// One for each node, of the strut that ends there.
    pub footings: Vec<Footing>,
}

impl<'a> Proof<'a> {
    /// Finds what each strut stands on.
    pub(super) fn new(line: &'a Lattice, context: &Context) -> Result<Self> {
        let mut proof = Self { line, timeline: Timeline::new(&line.nodes), footings: Vec::new() };
        let mut footings = vec![Footing::default(); line.nodes.len()];
        in_parts(&mut footings, BATCH, context, &|batch, footings| {
            context
                .step("finding what holds the struts", (batch * BATCH) as f64 / line.nodes.len() as f64)?;
            for (first, footings) in (batch * BATCH..).step_by(GROUP).zip(footings.chunks_mut(GROUP)) {
                let reach = (1.0 + SLACK) * line.extruder.strand;
                let near = group_bounds(first, footings.len(), |node| line.nodes[node].point).grown(reach);
                let earlier = proof.timeline.before(first + footings.len(), |bounds| bounds.meets(&near));
                (first..)
                    .zip(footings)
                    .for_each(|(strut, footing)| *footing = proof.footing(strut, &earlier));
            }
            Ok(())
        })?;
        proof.footings = footings;
        Ok(proof)
    }

    fn footing(&self, strut: usize, earlier: &[(usize, Bounds)]) -> Footing {
        let (strand, end) = (self.line.extruder.strand, self.line.nodes[strut].point);
        let ends = self.timeline.ends(strut).unwrap_or([end; 2]);
        let (middle, reach) = (nalgebra::center(&ends[0], &end), (1.0 + SLACK) * strand);
        let (near, set) = (Bounds::of(ends).grown(reach), self.first_soft(strut));
        let on_bed = |point: Point| point.z <= (0.5 + SLACK) * strand;
        let mut footing = Footing { is_held: on_bed(end), rests: on_bed(middle), repeated: 0.0 };
        for &(other, bounds) in earlier.iter().take_while(|(other, _)| *other < strut) {
            let Some([a, b]) = self.timeline.ends(other).filter(|_| bounds.meets(&near)) else { continue };
            // Struts are meant to run into the bulk of a node.
            if self.line.nodes[other].role != Role::Node {
                footing.repeated += shared_length(ends, [a, b], REPEAT_REACH * strand) as f32;
            }
            if other < set {
                let gap = |point: Point| {
                    Some(point - closest_on_segment(a, b, point))
                        .filter(|gap| gap.norm_squared() <= reach * reach)
                };
                footing.is_held = footing.is_held || gap(end).is_some();
                footing.rests = footing.rests || gap(middle).is_some_and(|gap| 2.0 * gap.z > gap.norm());
            }
        }
        footing
    }

    /// The first strut that ends within the soft length before this one's end.
    fn first_soft(&self, strut: usize) -> usize {
        /// Bounds the walk back along a curve that is sampled absurdly finely.
        const MOST_STEPS: usize = 10_000;
        let (mut first, mut left) = (strut, SOFT_LENGTH * self.line.extruder.strand);
        while let Some([from, to]) = self.timeline.ends(first).filter(|_| strut - first < MOST_STEPS) {
            left -= (to - from).norm();
            if left < 0.0 {
                break;
            }
            first -= 1;
        }
        first
    }

    /// Every stroke starts on the bed or on material, and none runs further than `span` through the air.
    pub(super) fn check_support(&self, span: f64, report: &mut Report) {
        let (mut run, mut longest) = (0.0, 0.0_f64);
        for (strut, (node, footing)) in self.line.nodes.iter().zip(&self.footings).enumerate() {
            if node.point.z < -SLACK * self.line.extruder.strand {
                let message = "the line goes below the bed: raise it until it stands on Z = 0";
                report.add(
                    Finding::error("strut-below-bed", message).at([node.point]).measured(node.point.z, 0.0),
                );
            }
            let Some([from, to]) = self.timeline.ends(strut) else {
                if !footing.is_held {
                    let message = "a curve starts in the air: start it on the bed or on an earlier strut";
                    report.add(Finding::error("strut-in-air", message).at([node.point]));
                }
                run = 0.0;
                continue;
            };
            run += if footing.rests && footing.is_held { 0.0 } else { (to - from).norm() };
            longest = longest.max(run);
            if run > span {
                let message = format!(
                    "the line runs {} mm through the air, and longest_span is {} mm: let it land sooner, or use smaller cells",
                    Decimal(run, 1),
                    Decimal(span, 1)
                );
                report.add(Finding::error("strut-span", message).at([to]).measured(run, span));
            }
            if footing.is_held {
                run = 0.0;
            }
        }
        report.set("longest_span", longest, "mm");
    }

    /// No stretch of the line is laid where one already lies.
    pub(super) fn check_repeats(&self, report: &mut Report) {
        let (mut run, most) = (0.0, REPEAT_LENGTH * self.line.extruder.strand);
        for (strut, footing) in self.footings.iter().enumerate() {
            let Some([from, to]) = self.timeline.ends(strut) else { continue };
            let (length, repeated) = ((to - from).norm(), f64::from(footing.repeated));
            run = repeated.min(length) + if repeated > length / 2.0 { run } else { 0.0 };
            if run > most {
                let message =
                    "a strut is laid where one already lies: remove it, or move it aside by a strand";
                report.add(
                    Finding::error("strut-repeated", message)
                        .at([nalgebra::center(&from, &to)])
                        .measured(run, most),
                );
            }
        }
    }

    /// The nozzle touches no earlier strand, nor the one that it lays, as it passes through `aims`.
    pub(super) fn check_clearance(
        &self,
        aims: &[Point],
        report: &mut Report,
        context: &Context,
    ) -> Result<()> {
        let (nodes, extruder) = (&self.line.nodes, &self.line.extruder);
        let mut clashes = vec![None; nodes.len()];
        in_parts(&mut clashes, BATCH, context, &|batch, clashes| {
            context.step("proving that the nozzle clears", (batch * BATCH) as f64 / nodes.len() as f64)?;
            for (first, clashes) in (batch * BATCH..).step_by(GROUP).zip(clashes.chunks_mut(GROUP)) {
                let all = group_bounds(first, clashes.len(), |node| self.raised(aims[node]));
                let earlier =
                    self.timeline.before(first + clashes.len(), |bounds| may_touch(extruder, &all, bounds));
                (first..).zip(clashes).for_each(|(strut, clash)| *clash = self.clash(strut, aims, &earlier));
            }
            Ok(())
        })?;
        for (strut, clash) in clashes.into_iter().enumerate() {
            report.extend(clash.map(|clash| self.finding(clash, strut)));
        }
        Ok(())
    }

    fn clash(&self, strut: usize, aims: &[Point], earlier: &[(usize, Bounds)]) -> Option<Clash> {
        let (extruder, [from, to]) = (&self.line.extruder, self.timeline.ends(strut)?);
        if touching_zone(extruder, [self.raised(to); 2], [from, to]).is_some() {
            return Some(Clash::OwnStrut);
        }
        let path = [aims[strut - 1], aims[strut]].map(|aim| self.raised(aim));
        let tips = Bounds::of(path);
        let touching = |other: usize| {
            let [start, end] = self.timeline.ends(other)?;
            let zone = touching_zone(extruder, path, [start, end])?;
            // The last strut is still sagging from its aim into place, and the nozzle leads its end.
            if other + 1 == strut { touching_zone(extruder, path, [start, aims[other]]) } else { Some(zone) }
        };
        let near =
            earlier.iter().filter(|(other, bounds)| *other < strut && may_touch(extruder, &tips, bounds));
        near.map(|&(other, _)| other).find_map(touching).map(Clash::of_zone)
    }

    fn raised(&self, point: Point) -> Point {
        point + Vector::z() * (SLACK * self.line.extruder.strand)
    }

    fn finding(&self, clash: Clash, strut: usize) -> Finding {
        let (from, to) = (self.line.nodes[strut - 1].point, self.line.nodes[strut].point);
        let finding = match clash {
            Clash::OwnStrut => {
                let (fall, run) = (from.z - to.z, (to - from).xy().norm());
                let hot_tip = self.line.extruder.zones[0];
                let (slope, most) = (fall.atan2(run).to_degrees(), 1.0_f64.atan2(hot_tip.flare).to_degrees());
                let message = format!(
                    "the nozzle hits the strut that it lays, which falls {} mm at {}°: fall at most {} mm and {}°, or lay it upward",
                    Decimal(fall, 1),
                    Decimal(slope, 1),
                    Decimal(self.line.extruder.plunge, 1),
                    Decimal(most, 1)
                );
                Finding::error("strut-too-steep", message).measured(slope, most)
            }
            Clash::Cone => Finding::error(
                "nozzle-collision",
                "the nozzle's cone hits an earlier strut: lay the lower one first, or leave more room",
            ),
            Clash::Body => Finding::error(
                "body-collision",
                "the extruder's body hits an earlier strut: finish each level before the next, or use a longer plunge_depth",
            ),
        };
        finding.at([to])
    }
}

#[derive(Debug, Clone, Copy)]
enum Clash {
    OwnStrut,
    Cone,
    Body,
}

impl Clash {
    fn of_zone(zone: usize) -> Self {
        if zone < 2 { Self::Cone } else { Self::Body }
    }
}

/// The box round so many struts from `first` on.
fn group_bounds(first: usize, count: usize, point: impl Fn(usize) -> Point) -> Bounds {
    Bounds::of((first.saturating_sub(1)..first + count).map(point))
}
