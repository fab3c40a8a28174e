//! The mould as it really is: the sheet between the pins, predicted or scanned.

mod align;
mod scan;

use std::fmt::Write;

use rayon::prelude::*;

pub use align::{Alignment, ScanAlignment, align_scan};
pub use scan::compare_scan;

use super::sheet::{PinnedSheet, Shape};
use super::svg::Page;
use super::trim::{lattice, trim};
use crate::decimal::Decimal;
use crate::geometry::{Bounds, HeightField, Point, Vector2};
use crate::mould::{Mould, PinHeights};
use crate::settings::{Settings, settings};
use crate::{Context, ErrorKind, Finding, Report, Result};

/// A deviation map has about this many places.
const PLACES: f64 = 2000.0;
/// The pins are solved for again this often, since the sheet's slope moves where it touches them.
const PIN_ROUNDS: usize = 3;
/// On a bed of more pins than this, solving for them takes seconds, so it is done only on request.
const PINS_SOLVED_UNASKED: usize = 400;
/// The code of the finding for a surface that misses its design.
pub(super) const DEVIATION: &str = "deviation";

settings! {
    /// The sheet that the pins carry.
    pub struct SheetSettings {
        /// Solve for the best pin heights under this load, and let the path follow their sheet.
        optimise_pins: bool = false;
        /// Weight on the sheet, which makes it sag between the pins; 30 mm of concrete are 680 Pa.
        sheet_load: f64 = 0.0, "Pa", 0.0..=1000000.0;
        /// Bending stiffness of the sheet for each mm of width; it matters only under a load.
        sheet_rigidity: f64 = 100000.0, "N·mm", 1.0..=1000000000000.0;
        /// How far the sheet may be from the design; a warning above it.
        max_deviation: f64 = 2.0, "mm", 0.0..=10000.0;
    }
}

/// A mould's real surface, and how it differs from the design.
#[derive(Debug, Clone)]
pub struct AsBuilt {
    mould: Mould,
    places: Vec<Point>,
    pitch: f64,
    deviations: Vec<f64>,
    /// Each pin as the design has it, and how far it should rise.
    pins: Vec<Point>,
    pin_moves: Vec<f64>,
}

impl AsBuilt {
    /// The mould with the real surface in place of the design, for a path to follow.
    pub fn mould(&self) -> &Mould {
        &self.mould
    }

    /// The points of the design, in the bed's frame, at which the deviation is known.
    pub fn places(&self) -> &[Point] {
        &self.places
    }

    /// How far the real surface is above the design at each place, along the design's normal.
    pub fn deviations(&self) -> &[f64] {
        &self.deviations
    }

    /// How far to raise each pin from its height in the design; negative lowers it.
    pub fn pin_moves(&self) -> &[f64] {
        &self.pin_moves
    }

    /// The design mould's report, with the deviation's figures and findings.
    pub fn report(&self) -> &Report {
        self.mould.report()
    }

    /// `x,y,z,deviation` rows.
    pub(crate) fn deviation_csv(&self) -> String {
        table("x,y,z,deviation\n", &self.places, &self.deviations)
    }

    /// `x,y,height,move` rows.
    pub(crate) fn pin_moves_csv(&self) -> String {
        table("x,y,height,move\n", &self.pins, &self.pin_moves)
    }

    /// The deviations as SVG: red above the design and blue below, with each pin's move written on it.
    pub fn deviation_map(&self) -> String {
        let largest = largest(&self.deviations);
        let caption = format!(
            "Full red is {0} mm above the design, full blue {0} mm below. Numbers: mm to raise each pin.",
            Decimal(largest, 2)
        );
        let bounds = Bounds::of(self.pins.iter().copied()).union(&self.mould.field().mesh().bounds());
        let mut page = Page::new(bounds, &caption);
        for (place, deviation) in self.places.iter().zip(&self.deviations) {
            let pale = (255.0 * (1.0 - deviation.abs() / largest.max(1e-3))) as u8;
            let colour = if *deviation > 0.0 {
                format!("#ff{pale:02x}{pale:02x}")
            } else {
                format!("#{pale:02x}{pale:02x}ff")
            };
            let corners = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]];
            page.region(
                &[corners.map(|corner| place.xy() + Vector2::from(corner) * self.pitch).to_vec()],
                &colour,
                &colour,
            );
        }
        page.region(&self.mould.field().outline().rings(), "none", "#333");
        let height = bounds.size().x / (self.pins.len() as f64).sqrt().max(10.0) / 4.0;
        for (pin, &rise) in self.pins.iter().zip(&self.pin_moves) {
            page.label(pin.xy(), height, Decimal(rise, 1));
        }
        page.finish()
    }
}

/// Predicts the sheet as a thin plate that is tied to the pins and free at its edges.
pub fn predict_sheet(mould: &Mould, settings: &SheetSettings, context: &Context) -> Result<AsBuilt> {
    settings.validate()?;
    let sheet = PinnedSheet::new(mould, settings.sheet_load > 0.0, context)?;
    let Prediction { shape, heights, places, pitch, deviations, report } =
        context.run(|| Prediction::new(&sheet, mould, settings, context))?;
    let field = HeightField::new(trim(&sheet.surface(&shape)?, mould.field().outline(), &[], context)?)?;
    let pins = mould.pins().tips().to_vec();
    let pin_moves = heights.iter().zip(&pins).map(|(height, pin)| height - pin.z).collect();
    Ok(AsBuilt {
        mould: mould.as_built(field, mould.pins().with_heights(&heights)).with_deviation(&report),
        places,
        pitch,
        deviations,
        pins,
        pin_moves,
    })
}

/// The mould with the pins that its bed asks for, and the verdict on the sheet that they carry.
pub(super) fn set_pins(mould: Mould, context: &Context) -> Result<Mould> {
    if mould.report().is_refused() {
        return Ok(mould);
    }
    let sheet = match PinnedSheet::new(&mould, false, context) {
        Err(cause) if cause.kind() != ErrorKind::Cancelled => {
            let mut report = Report::new();
            report.add(Finding::note("sheet-unknown", format!("the sheet is not predicted: {cause}")));
            return Ok(mould.with_report(&report));
        }
        sheet => sheet?,
    };
    let solves =
        mould.bed().pin_heights == PinHeights::Best && mould.pins().tips().len() <= PINS_SOLVED_UNASKED;
    let found = Prediction::new(&sheet, &mould, &SheetSettings::default().optimise_pins(solves), context)?;
    let pins = mould.pins().with_heights(&found.heights);
    Ok(Mould { pins, ..mould }.with_deviation(&found.report))
}

/// The sheet on a mould's pins, or on better ones, against the design.
struct Prediction {
    shape: Shape,
    heights: Vec<f64>,
    places: Vec<Point>,
    pitch: f64,
    deviations: Vec<f64>,
    report: Report,
}

impl Prediction {
    fn new(sheet: &PinnedSheet, mould: &Mould, settings: &SheetSettings, context: &Context) -> Result<Self> {
        let sag = settings.sheet_load / 1e6 / settings.sheet_rigidity;
        let (places, pitch) = design_places(mould.field());
        let leans = leans(mould.field(), &places);
        let errors = |shape: &Shape| -> Vec<f64> {
            places.iter().map(|place| sheet.height(shape, place.xy()) - place.z).collect()
        };
        let mut heights: Vec<_> = mould.pins().tips().iter().map(|pin| pin.z).collect();
        let (mut shape, mut report) = (sheet.shape(&heights, sag), Report::new());
        if settings.optimise_pins {
            report.set("deviation_rms_before", rms(&along_normals(&leans, &errors(&shape))), "mm");
            let influence = sheet.influence(&places, context)?;
            for _ in 0..PIN_ROUNDS {
                let moves = influence.cancel(&errors(&shape), &heights)?;
                heights.iter_mut().zip(moves).for_each(|(height, rise)| *height += rise);
                shape = sheet.shape(&heights, sag);
            }
        }
        let deviations = along_normals(&leans, &errors(&shape));
        judge(&places, &deviations, settings.max_deviation, &mut report);
        Ok(Self { shape, heights, places, pitch, deviations, report })
    }
}

fn design_places(design: &HeightField) -> (Vec<Point>, f64) {
    let (places, pitch) = lattice(design.outline(), PLACES);
    (places.into_par_iter().map(|place| design.nearest_point(place)).collect(), pitch)
}

/// The cosine of the design's slope at each place.
fn leans(design: &HeightField, places: &[Point]) -> Vec<f64> {
    places.par_iter().map(|place| design.normal(place.xy()).map_or(1.0, |normal| normal.z)).collect()
}

/// Heights over the design as distances from it.
fn along_normals(leans: &[f64], heights: &[f64]) -> Vec<f64> {
    leans.iter().zip(heights).map(|(lean, height)| lean * height).collect()
}

fn judge(places: &[Point], deviations: &[f64], limit: f64, report: &mut Report) {
    let largest = largest(deviations);
    report.set("deviation_rms", rms(deviations), "mm");
    report.set("deviation_max", largest, "mm");
    if largest > limit {
        let message = format!(
            "the sheet is up to {} mm from the design, where max_deviation is {limit} mm: lower pin_pitch, mill \
             the mould (mould_solid), or raise max_deviation and set follow to sheet",
            Decimal(largest, 2)
        );
        let far = places
            .iter()
            .zip(deviations)
            .filter(|(_, deviation)| deviation.abs() > limit)
            .map(|(place, _)| *place);
        report.add(Finding::warning(DEVIATION, message).at(far).measured(largest, limit));
    }
}

fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |largest, value| value.abs().max(largest))
}

fn rms(values: &[f64]) -> f64 {
    (values.iter().map(|value| value * value).sum::<f64>() / values.len().max(1) as f64).sqrt()
}

fn table(header: &str, points: &[Point], values: &[f64]) -> String {
    points.iter().zip(values).fold(header.into(), |mut text, (point, &value)| {
        let [x, y, z, value] = [point.x, point.y, point.z, value].map(|number| Decimal(number, 3));
        let _ = writeln!(text, "{x},{y},{z},{value}");
        text
    })
}
