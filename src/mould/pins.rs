//! The height of every pin, and the tables that the workshop sets them from.

use std::fmt::Write;

use rayon::prelude::*;

use super::continuation::Continuation;
use super::{BedSettings, FIT_SLACK};
use crate::decimal::Decimal;
use crate::error::error;
use crate::geometry::{Bounds, HeightField, Point, Point2, Segments, Vector2};
use crate::limits::Limit;
use crate::{Context, Finding, Report, Result};

const PINS: Limit = Limit::new(1_000_000, "pins").costing(200);
/// A pin's tip has settled under the sheet when a step moves it less than this, in mm.
const SETTLED: f64 = 1e-9;
const MOST_STEPS: usize = 200;

/// A grid of pins, centred on the bed.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Pins {
    columns: usize,
    tips: Vec<Point>,
}

/// A pin before the panel's level is chosen.
struct Pin {
    tip: Point,
    place: Place,
}

/// Where a pin stands, by how much the panel's shape depends on it.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
enum Place {
    Under,
    /// Within one pitch of the rim.
    Beside,
    Far,
}

impl Pins {
    /// The top of every pin, row by row from the bed's origin. Z is the height to set it to.
    pub fn tips(&self) -> &[Point] {
        &self.tips
    }

    /// How many pins a row has. Rows run along X.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// The pins under a panel whose foot is at Z = 0, and how far the panel must rise to stand on them.
    pub(super) fn under(
        field: &HeightField,
        settings: &BedSettings,
        report: &mut Report,
        context: &Context,
    ) -> Result<(Self, f64)> {
        let bed = Vector2::new(settings.bed_length, settings.bed_width);
        let counts = bed.map(|side| (side / settings.pin_pitch + 1e-9).floor() + 1.0);
        let count = PINS.check(counts.product(), "use a larger pin_pitch")?;
        let (columns, first) =
            (counts.x as usize, Point2::from((bed - counts.add_scalar(-1.0) * settings.pin_pitch) / 2.0));
        let sheet = Continuation::of(field)
            .ok_or_else(|| error!(Geometry, "the panel is too narrow to stand on pins"))?;
        let rim = Segments::of_outline(field.outline());
        let pins = (0..count).into_par_iter().map(|k| {
            context.check()?;
            let place = first + Vector2::new((k % columns) as f64, (k / columns) as f64) * settings.pin_pitch;
            Ok(stand(place, field, &sheet, rim.distance(Point::new(place.x, place.y, 0.0)), settings))
        });
        let pins = pins.collect::<Result<Vec<_>>>()?;
        let rise = choose_level(&pins, field.mesh().bounds().size().z, settings.pin_travel, report);

        let mut tips = Vec::new();
        for Pin { tip, place } in pins {
            let wanted = tip.z + rise;
            let most = if place == Place::Under { f64::INFINITY } else { settings.pin_travel };
            let tip = Point::new(tip.x, tip.y, wanted.clamp(0.0, most));
            report.extend(((tip.z - wanted).abs() > FIT_SLACK).then(|| held(place).at([tip])));
            tips.push(tip);
        }
        Ok((Self { columns, tips }, rise))
    }

    pub(crate) fn with_heights(&self, heights: &[f64]) -> Self {
        let tips = self.tips.iter().zip(heights).map(|(tip, &height)| Point::new(tip.x, tip.y, height));
        Self { columns: self.columns, tips: tips.collect() }
    }

    /// `x,y,height` rows.
    pub fn csv(&self) -> String {
        self.tips.iter().fold("x,y,height\n".into(), |mut text, tip| {
            let _ = writeln!(text, "{},{},{}", Decimal(tip.x, 4), Decimal(tip.y, 4), Decimal(tip.z, 4));
            text
        })
    }

    /// The heights laid out as the bed is seen from above, to a tenth of a millimetre.
    pub fn table(&self) -> String {
        let mut text = String::from(
            "Pin heights in mm, seen from above. The bed's origin is at the lower left.\n\n    y \\ x",
        );
        let rows = self.tips.chunks(self.columns.max(1));
        for tip in rows.clone().next().unwrap_or_default() {
            let _ = write!(text, " {:>8}", Decimal(tip.x, 1));
        }
        for row in rows.rev() {
            let _ = write!(text, "\n{:>9}", Decimal(row[0].y, 1));
            for tip in row {
                let _ = write!(text, " {:>8.1}", tip.z + 0.0);
            }
        }
        text + "\n"
    }
}

/// The pin at a place: its rounded tip touches the underside of the sheet whose top is the surface.
fn stand(
    place: Point2,
    field: &HeightField,
    sheet: &Continuation,
    from_rim: f64,
    settings: &BedSettings,
) -> Pin {
    // So the middle of the tip is this far from the surface.
    let depth = settings.pin_radius + settings.sheet_thickness;
    let on_panel = field.height(place);
    let middle = match on_panel {
        Some(height) if from_rim >= depth => sink(Point::new(place.x, place.y, height), depth, field),
        _ => {
            let (height, gradient) = sheet.at(place);
            on_panel.unwrap_or(height) - depth * (1.0 + gradient.norm_squared()).sqrt()
        }
    };
    let outside = if from_rim < settings.pin_pitch { Place::Beside } else { Place::Far };
    let tip = Point::new(place.x, place.y, middle + settings.pin_radius);
    Pin { tip, place: on_panel.map_or(outside, |_| Place::Under) }
}

/// The height at which a point, sinking from the surface, is first `depth` away from it.
fn sink(mut point: Point, depth: f64, field: &HeightField) -> f64 {
    for _ in 0..MOST_STEPS {
        let missing = field.mesh().closest(point).map_or(0.0, |closest| depth - closest.distance);
        if missing < SETTLED {
            break;
        }
        point.z -= missing;
    }
    point.z
}

/// How far to raise the panel: until every pin is within its travel, or else the nearest are.
fn choose_level(pins: &[Pin], panel_height: f64, travel: f64, report: &mut Report) -> f64 {
    let tips = |farthest: Place| pins.iter().filter(move |pin| pin.place <= farthest).map(|pin| pin.tip);
    let under = Bounds::of(tips(Place::Under));
    let mut foot = under.min.z.min(0.0);
    let needed = (under.max.z - foot).max(panel_height);
    report.set("pin_travel_needed", needed, "mm");
    if needed > travel + FIT_SLACK {
        let message = format!(
            "the panel needs {} mm of pin travel where pin_travel is {} mm, so {} mm are missing: flatten or \
             divide the panel, or use longer pins",
            Decimal(needed, 2),
            Decimal(travel, 2),
            Decimal(needed - travel, 2)
        );
        let lifted = tips(Place::Under).map(|tip| Point::new(tip.x, tip.y, tip.z - foot));
        let short = lifted.filter(|tip| tip.z > travel.min(under.max.z - foot - FIT_SLACK));
        report.add(Finding::error("pin-travel", message).at(short).measured(needed, travel));
    }
    let mut top = foot + needed;
    for ring in [Place::Beside, Place::Far].map(|place| Bounds::of(tips(place))) {
        top = ring.max.z.min(foot + travel).max(top);
        foot = ring.min.z.max(top - travel).min(foot);
    }
    -foot
}

fn held(place: Place) -> Finding {
    match place {
        Place::Far => Finding::note("pins-held", "pins far from the panel stand at the end of their travel"),
        _ => Finding::warning(
            "pins-held",
            "pins beside the panel stand at the end of their travel, so the sheet will stray from the \
             panel's edge: flatten the panel, or use longer pins",
        ),
    }
}
