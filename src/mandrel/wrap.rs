//! A pattern on the body: frames on each printable band, joined by geodesics, in the fewest strokes.

use rayon::prelude::*;

use super::bands::Band;
use super::drape::drape;
use super::layers::InkSettings;
use super::layout::{COARSER, LINE_TOLERANCE, Layout};
use super::reach::{Reach, Spot, Survey};
use super::{Mandrel, ReachSettings};
use crate::error::{ensure, error};
use crate::geometry::{Cylindrical, Point, Polyline, Vector};
use crate::pattern::strokes::join_lines;
use crate::pattern::tiling::{Pattern, Room, TilingSettings};
use crate::settings::Settings;
use crate::{Context, Report, Result, limits};

/// Geodesics that end this close, in mm, meet.
const SAME_FRAME: f64 = 1e-5;
/// The user's curves meet when they are this close, in mm.
const SAME_POINT: f64 = 0.01;
/// How often a pattern is laid again, on narrower bands, because its lines met a fault.
const MOST_RETRIES: usize = 6;

/// Strokes on a body, in the order of printing.
#[derive(Debug, Clone)]
pub struct Wrap {
    body: Mandrel,
    reach: ReachSettings,
    frames: Vec<(Point, Vector)>,
    strokes: Vec<Polyline>,
    room: Vec<Room>,
    report: Report,
}

impl Wrap {
    /// The body.
    pub fn body(&self) -> &Mandrel {
        &self.body
    }

    /// The pattern's nodes, each with the body's normal there. The user's own curves have none.
    pub fn frames(&self) -> &[(Point, Vector)] {
        &self.frames
    }

    /// The lines that are printed without closing the valve, on the body's surface.
    pub fn strokes(&self) -> &[Polyline] {
        &self.strokes
    }

    /// The findings and figures, with the body's.
    pub fn report(&self) -> &Report {
        &self.report
    }

    pub(super) fn reach(&self) -> &ReachSettings {
        &self.reach
    }

    /// The room for a bead on each band of a pattern.
    pub(super) fn room(&self) -> &[Room] {
        &self.room
    }

    /// `spots` are those along the strokes.
    fn new(body: &Mandrel, reach: &ReachSettings, strokes: Vec<Polyline>, spots: &[Spot]) -> Self {
        let mut report = body.report().clone();
        report.extend(Reach::new(body, reach).refusals(spots));
        report.set("strokes", strokes.len() as f64, "");
        report.set("steepest_slope", spots.iter().map(|spot| spot.slope).fold(0.0, f64::max), "°");
        Self {
            body: body.clone(),
            reach: reach.clone(),
            frames: Vec::new(),
            strokes,
            room: Vec::new(),
            report,
        }
    }
}

/// Lays a pattern on a body. Curves in `tile` are one cell of it, drawn in the XY plane with X
/// running round the body; if there are none, `tiling` names the pattern.
pub fn wrap_pattern(
    body: &Mandrel,
    tile: &[Polyline],
    tiling: &TilingSettings,
    settings: &ReachSettings,
    context: &Context,
) -> Result<Wrap> {
    wrap_pattern_for(None, body, tile, tiling, settings, context)
}

/// As [`wrap_pattern`]. If the ink is known, too many moves are refused before any line is drawn.
pub(crate) fn wrap_pattern_for(
    ink: Option<&InkSettings>,
    body: &Mandrel,
    tile: &[Polyline],
    tiling: &TilingSettings,
    settings: &ReachSettings,
    context: &Context,
) -> Result<Wrap> {
    settings.validate()?;
    let pattern = Pattern::new(tiling, tile)?;
    let reach = Reach::new(body, settings);
    context.run(|| {
        context.step("Surveying the body", 0.0)?;
        let survey = reach.survey(context)?;
        let Trimmed { layout, spots, faults } = lay_trimmed(body, &pattern, ink, settings, survey, context)?;
        let strokes = join_lines(&layout.lines, SAME_FRAME, context)?;
        let mut wrap = Wrap::new(body, settings, strokes, &spots);
        wrap.report.extend(reach.trimmed(&faults, &Band::in_words(&layout.bands)));
        wrap.report.extend(layout.finding());
        wrap.report.set("printed_span", layout.bands.iter().map(Band::length).sum(), "mm");
        wrap.report.set("printed_area", layout.area, "mm²");
        let frame = |&at: &Cylindrical| (at.point(), body.normal(at, reach.spacing() / 2.0));
        wrap.frames = layout.frames.par_iter().map(frame).collect();
        wrap.room = layout.room;
        Ok(wrap)
    })
}

/// A pattern on the printable bands.
struct Trimmed {
    layout: Layout,
    /// The spots along its lines.
    spots: Vec<Spot>,
    /// The spots that it keeps away from.
    faults: Vec<Spot>,
}

/// Lays the pattern, and again on narrower bands while its lines bulge past the ends or meet a
/// fault that the survey missed.
fn lay_trimmed(
    body: &Mandrel,
    pattern: &Pattern,
    ink: Option<&InkSettings>,
    settings: &ReachSettings,
    survey: Survey,
    context: &Context,
) -> Result<Trimmed> {
    let (reach, Survey { rings, spots: mut faults }) = (Reach::new(body, settings), survey);
    // With no printable band, the pattern goes everywhere, and is refused with the places.
    let trims = settings.trim && rings.windows(2).any(|pair| pair[0].printable && pair[1].printable);
    let mut bands = Band::runs(&rings, |ring| if trims { ring.printable } else { ring.closed });
    let margin = reach.spacing() / 2.0;
    let within = rings[0].axial - margin / 2.0..=rings[rings.len() - 1].axial + margin / 2.0;
    let is_astray = |spot: &&Spot| !within.contains(&spot.place.axial) || trims && !reach.is_printable(spot);
    let mut retries = 0;
    loop {
        context.step("Laying the pattern", retries as f64 / MOST_RETRIES as f64)?;
        let layout = Layout::new(body, pattern, ink, &bands, &rings, context)?;
        let spots = inspect(body, &reach, &layout.lines, context)?;
        let astray: Vec<Spot> = spots.iter().filter(is_astray).copied().collect();
        retries += 1;
        bands = Band::avoiding(&layout.bands, &astray, margin * retries as f64);
        if astray.is_empty() || bands.is_empty() || retries > MOST_RETRIES {
            faults.retain(|spot| trims || !spot.on_body);
            return Ok(Trimmed { layout, spots, faults });
        }
        faults.extend(astray);
    }
}

/// Lays the user's curves on a body, moving each point towards or away from the axis. The curves
/// are in the frame of the body's input. None is trimmed: a place that cannot be printed is an error.
pub fn wrap_curves(
    body: &Mandrel,
    curves: &[Polyline],
    settings: &ReachSettings,
    context: &Context,
) -> Result<Wrap> {
    settings.validate()?;
    let reach = Reach::new(body, settings);
    context.run(|| {
        let placed = curves
            .iter()
            .map(|curve| curve.moved(|point| body.pose() * point))
            .collect::<Result<Vec<_>>>()?;
        let joined = join_lines(&placed, SAME_POINT, context)?;
        ensure!(
            !joined.is_empty(),
            Geometry,
            "there is nothing to print: give a curve over {SAME_POINT} mm long"
        );
        let spots = inspect(body, &reach, &joined, context)?;
        let on_body = |(index, stroke)| {
            let places = drape(body, stroke, reach.spacing() / 2.0, LINE_TOLERANCE, context)?;
            Polyline::new(places.into_iter().map(Cylindrical::point).collect()).map_err(|_| {
                error!(Geometry, "stroke {index} points straight at the axis: draw it along the body")
            })
        };
        let strokes = joined.par_iter().enumerate().map(on_body).collect::<Result<_>>()?;
        Ok(Wrap::new(body, settings, strokes, &spots))
    })
}

/// The spots along some lines.
fn inspect(body: &Mandrel, reach: &Reach, lines: &[Polyline], context: &Context) -> Result<Vec<Spot>> {
    let length: f64 = lines.iter().map(Polyline::length).sum();
    limits::MOVES.check(length / reach.spacing(), COARSER)?;
    let places =
        lines.par_iter().map(|line| drape(body, line, reach.spacing(), reach.spacing() / 50.0, context));
    let places = places.collect::<Result<Vec<_>>>()?.concat();
    places.par_iter().map(|&place| context.check().map(|()| reach.inspect(place))).collect()
}
