//! Sizes that a machine surely has no travel for, found from the settings before any work.
//!
//! The check of the program still finds all the rest, with its places.

use super::{Job, Plan};
use crate::decimal::Decimal;
use crate::geometry::Vector;
use crate::machine::profile::Axis;
use crate::machine::{CLEARANCE, Kinematics};
use crate::mould::{BedSettings, Mould};
use crate::sleeve::{SleeveSettings, WallSettings};
use crate::{Finding, Report, Result};

/// The place among a rotary machine's axes of the one along the part.
const AXIAL: usize = 1;
/// A design that is this many times too large cannot give a part that fits, whatever its path leaves out.
const SURELY: f64 = 2.0;

/// The plan of a job that has these errors, if it has any.
pub(super) fn refusal(findings: impl IntoIterator<Item = Finding>) -> Option<Plan> {
    let mut report = Report::new();
    report.extend(findings);
    report.is_refused().then(|| Plan { report, ..Plan::default() })
}

/// The plan of a panel that is so much larger than its bed that no path is worth drawing.
pub(super) fn far_off_the_bed(mould: &Mould) -> Option<Plan> {
    let is_far = |finding: &Finding| {
        finding.code == "bed-size"
            && finding.value.zip(finding.limit).is_some_and(|(size, bed)| size > SURELY * bed)
    };
    (mould.report().is_refused() && mould.report().findings().iter().any(is_far)).then(|| Plan {
        report: mould.report().clone(),
        substrate: Some(mould.field().mesh().clone()),
        pins: mould.pins().tips().to_vec(),
        ..Plan::default()
    })
}

impl Job {
    /// The errors of a pin bed whose middle, where the panel lies, is beyond a gantry's travel.
    pub(super) fn bed_beyond_travel(&self) -> Result<Vec<Finding>> {
        let BedSettings { bed_length, bed_width, .. } = self.settings()?;
        let beyond = |(index, (name, side)): (usize, (&str, f64))| {
            let axis = self.axis(Kinematics::Gantry, index)?;
            let end = axis.travel()[1];
            let remedy = format!("lower {name} to {} mm", Decimal(end.floor(), 0));
            past(axis, "the middle of the bed", side / 2.0, end, &remedy).filter(|_| end > 0.0)
        };
        Ok([("bed_length", bed_length), ("bed_width", bed_width)]
            .into_iter()
            .enumerate()
            .filter_map(beyond)
            .collect())
    }

    /// The error of layers that rise by more than the machine can.
    pub(super) fn layers_beyond_travel(
        &self,
        kinematics: Kinematics,
        layers: u32,
        height: f64,
    ) -> Option<Finding> {
        let rise = f64::from(layers - 1) * height;
        let Some(axis) = self.axis(kinematics, CLEARANCE) else {
            return self.beyond_reach("the stack of layers", rise, "layers");
        };
        let [start, end] = axis.travel();
        let remedy =
            format!("print well under {} layers", Decimal(((end - start) / height).floor() + 1.0, 0));
        past(axis, "the stack of layers", rise, end - start, &remedy)
    }

    /// The errors of a sleeve that is too wide or too long for the machine. Of a solid, only the bore is known.
    pub(super) fn sleeve_beyond_travel(&self) -> Result<Vec<Finding>> {
        let (WallSettings { length, thickness, .. }, SleeveSettings { diameter, bead_width, .. }) =
            (self.settings()?, self.settings()?);
        let wall = if self.input.is_none() { thickness } else { 0.0 };
        let wide = self.radius_beyond_travel(diameter / 2.0 + wall, "lower diameter or thickness");
        let long = self.axis(Kinematics::Rotary, AXIAL).filter(|_| self.input.is_none()).and_then(|axis| {
            let end = axis.travel()[1];
            let remedy = format!("lower length to {} mm", Decimal(end, 3));
            past(axis, "the sleeve's last bead", length - bead_width, end, &remedy)
        });
        let far = self.beyond_reach("the sleeve", length, "length").filter(|_| self.input.is_none());
        Ok(wide.into_iter().chain(long).chain(far).collect())
    }

    /// The error of a round part that the nozzle cannot get outside of.
    pub(super) fn radius_beyond_travel(&self, radius: f64, remedy: &str) -> Option<Finding> {
        let axis = self.axis(Kinematics::Rotary, CLEARANCE)?;
        past(axis, "the part's radius", radius, axis.travel()[1], remedy)
    }

    /// The errors of a solid that is much larger than a gantry's travel or a robot's reach, wherever it stands.
    pub(super) fn solid_beyond_travel(&self, size: Vector) -> impl Iterator<Item = Finding> {
        let far = self.beyond_reach("the solid", size.max(), "fit");
        far.into_iter().chain((0..3).filter_map(move |index| {
            let axis = self.axis(Kinematics::Gantry, index)?;
            let [start, end] = axis.travel();
            past(axis, "the solid", size[index], end - start, "scale it down with fit")
                .filter(|_| size[index] > SURELY * (end - start))
        }))
    }

    /// The error of a design that is longer than a robot's whole workspace. The setting `key` made it that long.
    pub(super) fn beyond_reach(&self, what: &str, size: f64, key: &str) -> Option<Finding> {
        let machine = self.machine.as_ref()?;
        let span = machine.profile().arm.as_ref()?.span();
        (size > span).then(|| {
            let message = format!(
                "{what} measures {} mm, and no two places that {} reaches are over {} mm apart: lower {key} until it \
                 is about a tenth of that, or use a larger robot",
                Decimal(size, 0),
                machine.name(),
                Decimal(span, 0)
            );
            Finding::error("out-of-reach", message).measured(size, span)
        })
    }

    fn axis(&self, kinematics: Kinematics, index: usize) -> Option<&Axis> {
        self.machine.as_ref().filter(|machine| machine.kinematics() == kinematics)?.axes().get(index)
    }
}

fn past(axis: &Axis, what: &str, needed: f64, most: f64, remedy: &str) -> Option<Finding> {
    (needed > most).then(|| {
        let (letter, shown, limit) = (&axis.letter, Decimal(needed, 3), Decimal(most, 3));
        let message = format!(
            "{what} needs {shown} mm of {letter}, which has {limit} mm: {remedy}, or use a larger machine"
        );
        Finding::error("axis-limit", message).about(letter).measured(needed, most)
    })
}
