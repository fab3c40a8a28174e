//! Concrete on a pin-bed mould, after Borg Costanzi et al., "3D Printing Concrete on temporary
//! surfaces" (2018): orient the panel, set the pins, and print on the sheet that they carry.

mod as_built;
mod cast;
mod continuation;
mod curves;
mod design;
pub(crate) mod edges;
mod follow;
mod orient;
mod pins;
mod print;
mod registration;
mod ribs;
mod sheet;
mod solid;
mod stamp;
pub(crate) mod svg;
pub(crate) mod trim;
mod turn;

pub use as_built::{
    Alignment, AsBuilt, ScanAlignment, SheetSettings, align_scan, compare_scan, predict_sheet,
};
pub use cast::{CastSettings, cast_fill};
pub(crate) use follow::{Follow, Workshop};
pub use orient::flattest_direction;
pub use pins::Pins;
pub use print::correct_path;
pub(crate) use registration::reference_table;
pub use registration::{Registration, dry_run, reference_points, register};
pub use ribs::panel_ribs;
pub use solid::milled_mould;

use std::sync::Arc;

use self::edges::Edges;
use self::stamp::Stamp;
use crate::decimal::Decimal;
use crate::geometry::surface::Surface;
use crate::geometry::{Bounds, HeightField, Mesh, Point, Polyline, Pose, Vector};
use crate::pattern::growth::GrowthSettings;
use crate::pattern::stress::StressSettings;
use crate::pattern::{self, Pattern, PatternSettings};
use crate::settings::{Settings, choices, settings};
use crate::structure::plate::ShellAnalysis;
use crate::toolpath::{PathSettings, Toolpath};
use crate::{Context, ErrorKind, Finding, Report, Result};

/// The share of the tolerance by which a smooth surface's triangles may stray from it.
const TESSELLATION_SHARE: f64 = 0.2;
/// A panel that is this little too large, in mm, fits.
const FIT_SLACK: f64 = 1e-6;

choices! {
    /// What a panel is tilted for.
    pub enum Orient {
        /// The least height, which needs the least pin travel.
        Height = "height",
        /// The least greatest slope, which is easiest to print on.
        Slope = "slope",
        /// Neither tilted nor turned: only moved to the middle of the bed.
        None = "none",
    }
}

choices! {
    /// How the pins' heights are chosen.
    pub enum PinHeights {
        /// Those that bring the whole sheet closest to the design.
        Best = "best",
        /// Each pin touches the design, whatever the sheet does between them.
        Touching = "touching",
    }
}

settings! {
    /// The pin bed, and how a panel is laid on it.
    pub struct BedSettings {
        /// What the panel is tilted for.
        orient: Orient = Orient::Height;
        /// Print on the other side of the surface than the one its normals point to.
        flip: bool = false;
        /// Size of the bed along X.
        bed_length: f64 = 1000.0, "mm", 1.0..=100000.0;
        /// Size of the bed along Y.
        bed_width: f64 = 1000.0, "mm", 1.0..=100000.0;
        /// Distance between neighbouring pins.
        pin_pitch: f64 = 220.0, "mm", 0.5..=100000.0;
        /// How far a pin can rise.
        pin_travel: f64 = 400.0, "mm", 0.0..=100000.0;
        /// Radius of a pin's rounded tip.
        pin_radius: f64 = 0.0, "mm", 0.0..=500.0;
        /// Thickness of all that lies between the pins and the concrete.
        sheet_thickness: f64 = 0.0, "mm", 0.0..=500.0;
        /// How far the path and the clearance may stray.
        tolerance: f64 = 0.1, "mm", 0.001..=10.0;
        /// How the pins' heights are chosen.
        pin_heights: PinHeights = PinHeights::Best;
    }
}

/// A surface in the place where it is printed on, with the pins that carry it.
#[derive(Debug, Clone)]
pub struct Mould {
    design: Mesh,
    pose: Pose,
    field: HeightField,
    pins: Pins,
    bed: BedSettings,
    report: Report,
    stamp: Stamp,
    /// How its sides lean, if it is a panel of a shell.
    edges: Option<Arc<Edges>>,
}

/// Lays a surface on the pin bed, the side of its normals up, finds the pins' heights, and predicts
/// the sheet between them. A closed solid is printed on its faces seen from above.
///
/// A panel that overhangs, or does not fit, still comes back, with an error in its report.
pub fn orient_on_pin_bed(surface: &Surface, settings: &BedSettings, context: &Context) -> Result<Mould> {
    settings.validate()?;
    let design = orient::face_of(surface, settings, context)?;
    let rims = HeightField::rims_of(&design.mesh)?;
    context.run(|| {
        context.step("Orienting the panel", 0.0)?;
        let mut report = Report::new();
        let tilt = orient::tilt(&design.mesh, settings, &mut report, context)?;
        let over_bed = turn::onto_bed(&design.mesh, &rims, tilt, settings);
        let field = HeightField::with_rims(design.mesh.moved(|point| over_bed * point)?, &rims)?;

        context.step("Setting the pins", 0.0)?;
        let (pins, rise) = Pins::under(&field, settings, &mut report, context)?;
        let pose = Pose::translation(0.0, 0.0, rise) * over_bed;
        let field = field.raised(rise);
        check_size(field.mesh().bounds(), settings, &mut report);
        as_built::set_pins(Mould::new(surface, design, pose, field, pins, settings, &report), context)
    })
}

impl Mould {
    /// A surface that stays where it is, with no bed and no pins: a milled mould, or a scanned one.
    pub fn in_place(surface: &Surface, tolerance: f64, context: &Context) -> Result<Self> {
        let bed = BedSettings::default().tolerance(tolerance);
        bed.validate()?;
        let design = orient::face_of(surface, &bed, context)?;
        let field = HeightField::new(design.mesh.clone())?;
        Ok(Self::new(surface, design, Pose::identity(), field, Pins::default(), &bed, &Report::new()))
    }

    fn new(
        surface: &Surface,
        design: orient::Face,
        pose: Pose,
        field: HeightField,
        pins: Pins,
        bed: &BedSettings,
        found: &Report,
    ) -> Self {
        let mut report = surface.report().clone().moved(|place| pose * place);
        let size = field.mesh().bounds().size();
        report.set("panel_length", size.x, "mm");
        report.set("panel_width", size.y, "mm");
        report.set("panel_height", size.z, "mm");
        report.set("panel_area", field.mesh().area(), "mm²");
        report.merge(found);
        if design.is_from_solid {
            let message = "the input is a closed solid, so the faces that are seen from above are printed on";
            report.add(Finding::note("solid-faces", message));
        }
        let hidden = field.hidden_places();
        if !hidden.is_empty() {
            let message = "the surface overhangs itself, so the nozzle cannot reach all of it from above: \
                           divide it into panels, or trim these parts away";
            report.add(Finding::error("overhang", message).at(hidden));
        }
        let stamp = Stamp::of(&field);
        Self { design: design.mesh, pose, field, pins, bed: bed.clone(), report, stamp, edges: None }
    }

    /// The bed that it was laid on.
    pub(crate) fn bed(&self) -> &BedSettings {
        &self.bed
    }

    /// The same mould with more findings and figures.
    pub(crate) fn with_report(mut self, more: &Report) -> Self {
        self.report.merge(more);
        self
    }

    /// Makes it a panel of a shell, whose layers' edges are moved.
    pub(crate) fn set_edges(&mut self, edges: Edges) {
        self.edges = Some(Arc::new(edges));
    }

    /// The same mould with another verdict on how far its surface is from the design.
    pub(crate) fn with_deviation(mut self, verdict: &Report) -> Self {
        self.report.withdraw(&[as_built::DEVIATION]);
        self.with_report(verdict)
    }

    /// The same mould with the surface that it really has, on these pins.
    pub(crate) fn as_built(&self, field: HeightField, pins: Pins) -> Self {
        Self { field, pins, ..self.clone() }
    }

    /// What carries the surface's own frame into the bed's.
    pub fn pose(&self) -> &Pose {
        &self.pose
    }

    /// The surface, in the bed's frame.
    pub fn field(&self) -> &HeightField {
        &self.field
    }

    /// The pins.
    pub fn pins(&self) -> &Pins {
        &self.pins
    }

    /// The surface's findings and figures, and those of laying it on the bed.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// Carries curves from the surface's own frame onto the bed. A curve that does not lie on the
    /// surface is first projected onto it, along the Z of that frame.
    pub fn carry(&self, curves: &[Polyline], context: &Context) -> Result<Vec<Polyline>> {
        let carry = |(number, curve)| {
            curves::carry(self, curve, context).map_err(|error| error.within(format_args!("curve {number}")))
        };
        Ok(self.stamp.put_on(curves.iter().enumerate().map(carry).collect::<Result<_>>()?))
    }

    /// Draws a first layer, with the outer edge of the bead along the rims. Ribs follow the analysis
    /// of the `whole` shell if there is one; see [`panel_ribs`].
    pub fn draw(
        &self,
        pattern: &PatternSettings,
        growth: &GrowthSettings,
        stress: &StressSettings,
        whole: Option<&ShellAnalysis>,
        context: &Context,
    ) -> Result<(Vec<Polyline>, Report)> {
        match pattern.pattern {
            Pattern::Stress => panel_ribs(self, whole, pattern, stress, context),
            _ => pattern::draw_with(&self.field, pattern, growth, stress, context)
                .map(|(curves, report)| (self.stamp.put_on(curves), report)),
        }
    }

    /// The height of the sheet's top over each pin.
    pub(crate) fn heights_over_pins(&self) -> impl Iterator<Item = f64> {
        self.pins().tips().iter().map(|tip| tip.z + self.bed().sheet_thickness)
    }

    /// Prints along curves in the bed's frame; see [`correct_path`]. The toolpath
    /// takes over the mould's report, so a mould that is refused gives no program. Curves that
    /// were drawn or carried on another mould get the warning `other-mould`.
    pub fn correct_path(
        &self,
        curves: &[Polyline],
        settings: &PathSettings,
        context: &Context,
    ) -> Result<Toolpath> {
        let top = self.heights_over_pins().fold(self.field.mesh().bounds().max.z, f64::max);
        let (mut report, strangers) = (self.report.clone(), self.stamp.strangers(curves));
        report.extend(strangers.clone());
        print::print(report, &self.field, self.edges.as_ref(), top, curves, settings, context).map_err(
            |error| match strangers {
                Some(warning) if error.kind() == ErrorKind::Geometry => error.within(warning.message),
                _ => error,
            },
        )
    }
}

fn check_size(panel: Bounds, settings: &BedSettings, report: &mut Report) {
    let sides =
        [("bed_length", settings.bed_length, Vector::x()), ("bed_width", settings.bed_width, Vector::y())];
    for (name, available, axis) in sides {
        let needed = panel.size().dot(&axis);
        if needed > available + FIT_SLACK {
            let message = format!(
                "the panel needs {} mm where {name} is {} mm, so {} mm are missing: scale or divide the panel, \
                 or give a larger bed",
                Decimal(needed, 2),
                Decimal(available, 2),
                Decimal(needed - available, 2)
            );
            let ends: [Point; 2] = [-0.5, 0.5].map(|side| panel.centre() + axis * needed * side);
            report.add(
                Finding::error("bed-size", message).about(name).at(ends).times(1).measured(needed, available),
            );
        }
    }
}
