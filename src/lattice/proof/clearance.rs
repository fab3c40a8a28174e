//! Whether the nozzle's cone or the extruder's body touches a strand.

use super::contact::{may_touch, touching_zone};
use super::struts::{Strut, bounds_of};
use super::{Footing, Proof, REPEATED, SLACK};
use crate::decimal::Decimal;
use crate::geometry::{Point, Vector};
use crate::{Context, Finding, Report, Result};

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

impl Proof<'_> {
    /// The nozzle touches no earlier strand, nor the one that it lays, as it passes through `aims`.
    pub(in crate::lattice) fn check_clearance(
        &self,
        footings: &[Footing],
        aims: &[Point],
        report: &mut Report,
        context: &Context,
    ) -> Result<()> {
        // What is refused as a repeat needs no second verdict, and would be held against every copy.
        let has_repeats = report.finding(REPEATED).is_some();
        let is_judged = |strut: usize| has_repeats && footings[strut].repeated > 0.0;
        let find =
            |first: usize, group: &mut [Option<Clash>]| self.find_clashes(aims, first, group, is_judged);
        let clashes = self.for_each_group("Proving that the nozzle clears", context, find)?;
        for (strut, clash) in clashes.into_iter().enumerate() {
            report.extend(clash.map(|clash| self.finding(clash, strut)));
        }
        Ok(())
    }

    fn find_clashes(
        &self,
        aims: &[Point],
        first: usize,
        clashes: &mut [Option<Clash>],
        is_judged: impl Fn(usize) -> bool,
    ) {
        let (extruder, end) = (&self.line.extruder, first + clashes.len());
        let raised = |point: Point| point + Vector::z() * (SLACK * extruder.strand);
        // The nozzle's ways along the struts that have no clash so far.
        let mut ways = Vec::with_capacity(clashes.len());
        let open = (first..end).filter(|&index| !is_judged(index));
        for (index, ends) in open.filter_map(|index| Some((index, self.struts.ends(index)?))) {
            match touching_zone(extruder, [raised(ends[1]); 2], ends) {
                Some(_) => clashes[index - first] = Some(Clash::OwnStrut),
                None => ways.push(Strut::new(index, [aims[index - 1], aims[index]].map(raised))),
            }
        }
        let touching = |way: &Strut, other: &Strut| {
            let is_near = other.index < way.index && may_touch(extruder, &way.bounds, &other.bounds);
            let zone = is_near.then(|| touching_zone(extruder, way.ends, other.ends))??;
            // The last strut is still sagging from its aim into place, and the nozzle leads its end.
            let is_last = other.index + 1 == way.index;
            if is_last {
                touching_zone(extruder, way.ends, [other.ends[0], aims[other.index]])
            } else {
                Some(zone)
            }
        };
        let tips = bounds_of(&ways);
        let meet = |other: &Strut| {
            ways.retain(|way| {
                clashes[way.index - first] = touching(way, other).map(Clash::of_zone);
                clashes[way.index - first].is_none()
            });
            !ways.is_empty()
        };
        self.struts.visit_before(end, |bounds| may_touch(extruder, &tips, bounds), meet);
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
