//! The height of every pin, and the tables that the workshop sets them from.

use std::fmt::Write;

use rayon::prelude::*;

use super::sheet::Sheet;
use super::{BedSettings, FIT_SLACK};
use crate::decimal::Decimal;
use crate::error::error;
use crate::geometry::bvh::Bvh;
use crate::geometry::{Bounds, HeightField, Point, Point2, Vector2, triangle};
use crate::limits::Limit;
use crate::{Context, Finding, Report, Result};

const PINS: Limit = Limit::new(1_000_000, "pins");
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
    /// Whether it is within a pitch of the panel, so that the panel's shape depends on it.
    bears: bool,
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
        let sheet = Sheet::continuing(field)
            .ok_or_else(|| error!(Geometry, "the panel is too narrow to stand on pins"))?;
        let rim = Rim::of(field);
        let pins = (0..count).into_par_iter().map(|k| {
            context.check()?;
            let place = first + Vector2::new((k % columns) as f64, (k / columns) as f64) * settings.pin_pitch;
            Ok(stand(place, field, &sheet, rim.distance(place), settings))
        });
        let pins = pins.collect::<Result<Vec<_>>>()?;
        let rise = choose_level(&pins, settings.pin_travel, report);

        let mut tips = Vec::new();
        for Pin { tip, bears } in pins {
            let wanted = tip.z + rise;
            let height = if bears { wanted.max(0.0) } else { wanted.clamp(0.0, settings.pin_travel) };
            tips.push(Point::new(tip.x, tip.y, height));
            if (height - wanted).abs() > FIT_SLACK {
                let message =
                    "pins far from the panel stand at the end of their travel, short of the smooth sheet";
                report.add(Finding::note("pins-held", message).at(tips.last().copied()));
            }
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
fn stand(place: Point2, field: &HeightField, sheet: &Sheet, from_rim: f64, settings: &BedSettings) -> Pin {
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
    let bears = on_panel.is_some() || from_rim < settings.pin_pitch;
    Pin { tip: Point::new(place.x, place.y, middle + settings.pin_radius), bears }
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

/// How far to raise the panel: until every pin is within its travel, or else all that bear it.
fn choose_level(pins: &[Pin], travel: f64, report: &mut Report) -> f64 {
    let bearing = || pins.iter().filter(|pin| pin.bears).map(|pin| pin.tip);
    let (near, all) = (Bounds::of(bearing()), Bounds::of(pins.iter().map(|pin| pin.tip)));
    let (foot, top) = (near.min.z.min(0.0), near.max.z.max(0.0));
    let needed = top - foot;
    report.set("pin_travel_needed", needed, "mm");
    if needed > travel + FIT_SLACK {
        let message = format!(
            "the panel needs {} mm of pin travel where pin_travel is {} mm, so {} mm are missing: flatten or \
             divide the panel, or use longer pins",
            Decimal(needed, 2),
            Decimal(travel, 2),
            Decimal(needed - travel, 2)
        );
        let short = bearing().map(|tip| Point::new(tip.x, tip.y, tip.z - foot)).filter(|tip| tip.z > travel);
        report.add(Finding::error("pin-travel", message).at(short).measured(needed, travel));
    }
    -all.min.z.max(top - travel).min(foot)
}

/// The edges of a panel's outline, indexed.
struct Rim {
    edges: Vec<[Point; 2]>,
    index: Bvh,
}

impl Rim {
    fn of(field: &HeightField) -> Self {
        let edges: Vec<_> =
            field.outline().edges().map(|(a, b)| [a, b].map(|end| Point::new(end.x, end.y, 0.0))).collect();
        Self { index: Bvh::new(edges.len(), |edge| Bounds::of(edges[edge])), edges }
    }

    fn distance(&self, place: Point2) -> f64 {
        let place = Point::new(place.x, place.y, 0.0);
        let squared = |edge: usize| {
            (triangle::closest_on_segment(self.edges[edge][0], self.edges[edge][1], place) - place)
                .norm_squared()
        };
        let closest = self.index.least(f64::INFINITY, |bounds| bounds.distance_squared(place), squared);
        closest.map_or(f64::INFINITY, |(_, squared)| squared.sqrt())
    }
}
