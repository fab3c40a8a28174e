//! What each strut stands on, and whether it is already there.

use super::contact::shared_length;
use super::struts::{Strut, bounds_of};
use super::{Proof, REPEATED, SLACK};
use crate::decimal::Decimal;
use crate::geometry::Point;
use crate::geometry::triangle::closest_on_segment;
use crate::toolpath::Role;
use crate::{Context, Finding, Report, Result};

// Lengths in strand diameters.
/// The last stretch of the line is still soft, and holds nothing up.
const SOFT_LENGTH: f64 = 3.0;
/// A strand is laid again where it runs this near the middle of an earlier one.
const REPEAT_REACH: f64 = 0.25;
/// And for longer than struts do that part from one node.
const REPEAT_LENGTH: f64 = 2.0;

/// What holds up one strut.
#[derive(Debug, Clone, Copy, Default)]
pub(in crate::lattice) struct Footing {
    /// Whether its end touches the bed or a strand that has set.
    pub is_held: bool,
    /// Whether its middle lies on the bed or on a strand.
    pub rests: bool,
    /// The length of it that is already there.
    pub(super) repeated: f32,
}

impl Proof<'_> {
    /// For each node, the footing of the strut that ends there.
    pub(in crate::lattice) fn footings(&self, context: &Context) -> Result<Vec<Footing>> {
        self.for_each_group("Finding what holds the struts", context, |first, group| {
            self.find_footings(first, group)
        })
    }

    fn find_footings(&self, first: usize, footings: &mut [Footing]) {
        let (nodes, strand) = (&self.line.nodes, self.line.extruder.strand);
        // A stroke's start is a strut of no length, and a strut's box takes in all that touches it.
        let reaching = |index: usize| {
            let strut = Strut::new(index, self.struts.ends(index).unwrap_or([nodes[index].point; 2]));
            Strut { bounds: strut.bounds.grown((1.0 + SLACK) * strand), ..strut }
        };
        let struts: Vec<_> = (first..first + footings.len()).map(reaching).collect();
        let first_soft: Vec<_> = struts.iter().map(|strut| self.first_soft(strut.index)).collect();
        for (footing, Strut { ends: [from, to], .. }) in footings.iter_mut().zip(&struts) {
            (footing.is_held, footing.rests) =
                [to.z, from.z.midpoint(to.z)].map(|z| z <= (0.5 + SLACK) * strand).into();
        }
        let near = bounds_of(&struts);
        let meet = |other: &Strut| {
            for ((footing, strut), &first_soft) in footings.iter_mut().zip(&struts).zip(&first_soft) {
                if other.index < strut.index && other.bounds.meets(&strut.bounds) {
                    self.add_contact(footing, strut, other, other.index < first_soft);
                }
            }
            // Once all of a group is laid twice, nothing more can change the verdict.
            let is_open = |(footing, strut): (&Footing, &Strut)| {
                !footing.is_held
                    || f64::from(footing.repeated).powi(2) < (strut.ends[1] - strut.ends[0]).norm_squared()
            };
            footings.iter().zip(&struts).any(is_open)
        };
        self.struts.visit_before(first + struts.len(), |bounds| bounds.meets(&near), meet);
    }

    #[inline]
    fn add_contact(&self, footing: &mut Footing, strut: &Strut, other: &Strut, has_set: bool) {
        let (strand, [from, to], [a, b]) = (self.line.extruder.strand, strut.ends, other.ends);
        // Struts are meant to run into the bulk of a node.
        if self.line.nodes[other.index].role != Role::Node {
            footing.repeated += shared_length(strut.ends, other.ends, REPEAT_REACH * strand) as f32;
        }
        if has_set {
            let reach = (1.0 + SLACK) * strand;
            let gap = |point: Point| {
                Some(point - closest_on_segment(a, b, point))
                    .filter(|gap| gap.norm_squared() <= reach * reach)
            };
            footing.is_held = footing.is_held || gap(to).is_some();
            footing.rests = footing.rests
                || gap(nalgebra::center(&from, &to)).is_some_and(|gap| 2.0 * gap.z > gap.norm());
        }
    }

    /// The first strut that ends within the soft length before this one's end.
    fn first_soft(&self, strut: usize) -> usize {
        /// Bounds the walk back along a curve that is sampled absurdly finely.
        const MOST_STEPS: usize = 10_000;
        let (mut first, mut left) = (strut, SOFT_LENGTH * self.line.extruder.strand);
        while let Some([from, to]) = self.struts.ends(first).filter(|_| strut - first < MOST_STEPS) {
            left -= (to - from).norm();
            if left < 0.0 {
                break;
            }
            first -= 1;
        }
        first
    }

    /// Every stroke starts on the bed or on material, and none runs further than `span` through the air.
    pub(in crate::lattice) fn check_support(&self, footings: &[Footing], span: f64, report: &mut Report) {
        let (mut run, mut longest) = (0.0, 0.0_f64);
        for (strut, (node, footing)) in self.line.nodes.iter().zip(footings).enumerate() {
            if node.point.z < -SLACK * self.line.extruder.strand {
                let message = "the line goes below the bed: raise it until it stands on Z = 0";
                report.add(
                    Finding::error("strut-below-bed", message).at([node.point]).measured(node.point.z, 0.0),
                );
            }
            let Some([from, to]) = self.struts.ends(strut) else {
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
    pub(in crate::lattice) fn check_repeats(&self, footings: &[Footing], report: &mut Report) {
        let (mut run, most) = (0.0, REPEAT_LENGTH * self.line.extruder.strand);
        for (strut, footing) in footings.iter().enumerate() {
            let Some([from, to]) = self.struts.ends(strut) else { continue };
            let (length, repeated) = ((to - from).norm(), f64::from(footing.repeated));
            run = repeated.min(length) + if repeated > length / 2.0 { run } else { 0.0 };
            if run > most {
                let message =
                    "a strut is laid where one already lies: remove it, or move it aside by a strand";
                report.add(
                    Finding::error(REPEATED, message).at([nalgebra::center(&from, &to)]).measured(run, most),
                );
            }
        }
    }
}
