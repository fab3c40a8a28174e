//! A pattern on the body: frames on each printable band, joined by geodesics, in the fewest strokes.

use std::f64::consts::TAU;

use rayon::prelude::*;

use super::drape::drape;
use super::reach::{Reach, Ring, Spot};
use super::{Mandrel, ReachSettings};
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::geodesic::{self, Division};
use crate::geometry::surface::Smooth;
use crate::geometry::{Cylindrical, Point, Polyline, Vector};
use crate::pattern::strokes::join_lines;
use crate::pattern::tiling::{Net, Pattern, TilingSettings};
use crate::settings::Settings;
use crate::{Context, Report, Result, limits};

/// Lines on the body are within this many mm of the curves that they stand for.
const LINE_TOLERANCE: f64 = 0.002;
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

    /// `spots` are those along the strokes.
    fn new(body: &Mandrel, reach: &ReachSettings, strokes: Vec<Polyline>, spots: &[Spot]) -> Self {
        let mut report = body.report().clone();
        report.extend(Reach::new(body, reach).refusals(spots));
        report.set("strokes", strokes.len() as f64, "");
        report.set("steepest_slope", spots.iter().map(|spot| spot.slope).fold(0.0, f64::max), "°");
        Self { body: body.clone(), reach: reach.clone(), frames: Vec::new(), strokes, report }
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
    settings.validate()?;
    let pattern = Pattern::new(tiling, tile)?;
    let reach = Reach::new(body, settings);
    context.run(|| {
        context.step("Surveying the body", 0.0)?;
        let survey = reach.survey(context)?;
        let (rings, mut faults) = (survey.rings, survey.spots);
        // With no printable band, the pattern goes everywhere, and is refused with the places.
        let trims = settings.trim && rings.windows(2).any(|pair| pair[0].printable && pair[1].printable);
        let mut bands = Band::runs(&rings, |ring| if trims { ring.printable } else { ring.closed });
        let mut retries = 0;
        let (layout, spots) = loop {
            context.step("Laying the pattern", retries as f64 / MOST_RETRIES as f64)?;
            let layout = Layout::new(body, &pattern, &bands, &rings, context)?;
            let spots = inspect(body, &reach, &layout.lines, context)?;
            let ends = [
                rings[0].axial - reach.spacing() / 4.0,
                rings[rings.len() - 1].axial + reach.spacing() / 4.0,
            ];
            let is_astray = |spot: &&Spot| {
                !(ends[0]..=ends[1]).contains(&spot.place.axial) || trims && !reach.is_printable(spot)
            };
            let astray: Vec<Spot> = spots.iter().filter(is_astray).copied().collect();
            retries += 1;
            bands = Band::avoiding(&layout.bands, &astray, reach.spacing() / 2.0 * retries as f64);
            if astray.is_empty() || bands.is_empty() || retries > MOST_RETRIES {
                break (layout, spots);
            }
            faults.extend(astray);
        };
        let mut wrap = Wrap::new(body, settings, join_lines(&layout.lines, SAME_FRAME, context)?, &spots);
        faults.retain(|spot| trims || !spot.on_body);
        wrap.report.extend(reach.trimmed(&faults, &Band::in_words(&layout.bands)));
        wrap.report.set("printed_span", layout.bands.iter().map(|band| band.to - band.from).sum(), "mm");
        wrap.frames = layout
            .frames
            .par_iter()
            .map(|&at| (at.point(), body.normal(at, reach.spacing() / 2.0)))
            .collect();
        Ok(wrap)
    })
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
    limits::MOVES.check(length / reach.spacing(), "print a coarser pattern, or check the units")?;
    let places =
        lines.par_iter().map(|line| drape(body, line, reach.spacing(), reach.spacing() / 50.0, context));
    let places = places.collect::<Result<Vec<_>>>()?.concat();
    places.par_iter().map(|&place| context.check().map(|()| reach.inspect(place))).collect()
}

/// A stretch of the axis.
#[derive(Debug, Clone, Copy)]
struct Band {
    from: f64,
    to: f64,
}

impl Band {
    /// The runs of two or more wanted rings.
    fn runs(rings: &[Ring], wanted: impl Fn(&Ring) -> bool) -> Vec<Self> {
        let runs = rings.split(|ring| !wanted(ring)).filter(|run| run.len() > 1);
        runs.map(|run| Self { from: run[0].axial, to: run[run.len() - 1].axial }).collect()
    }

    /// The bands, kept `margin` mm from these spots. A line that bulges out of a band reaches less
    /// far once the band has drawn back by as much.
    fn avoiding(bands: &[Self], spots: &[Spot], margin: f64) -> Vec<Self> {
        let cut = |spot: &Spot| {
            let axial = spot.place.axial;
            let nearest = bands.iter().map(|band| axial.clamp(band.from, band.to));
            let at = nearest.min_by(|a, b| (a - axial).abs().total_cmp(&(b - axial).abs())).unwrap_or(axial);
            Self { from: at - (at - axial).abs() - margin, to: at + (at - axial).abs() + margin }
        };
        let mut cuts: Vec<_> = spots.iter().map(cut).collect();
        cuts.sort_by(|a, b| a.from.total_cmp(&b.from));
        let mut left = Vec::new();
        for &Self { mut from, to } in bands {
            for cut in &cuts {
                left.extend((from < cut.from.min(to)).then_some(Self { from, to: cut.from.min(to) }));
                from = from.max(cut.to);
            }
            left.extend((from < to).then_some(Self { from, to }));
        }
        left
    }

    fn in_words(bands: &[Self]) -> String {
        let words = bands.iter().map(|band| format!("{} to {}", Decimal(band.from, 1), Decimal(band.to, 1)));
        format!("Y {}", words.collect::<Vec<_>>().join(", "))
    }
}

/// A band's mean profile.
struct Meridian {
    /// The distance from the band's start, and the axial position there.
    marks: Vec<[f64; 2]>,
    girth: f64,
}

impl Meridian {
    /// Distances are along the axis if `axial`, and otherwise over the surface.
    fn new(band: Band, rings: &[Ring], axial: bool) -> Self {
        let (mut marks, mut area) = (vec![[0.0, band.from]], 0.0);
        for pair in rings.windows(2).filter(|pair| pair[1].axial > band.from && pair[0].axial < band.to) {
            let ([distance, from], to) = (marks[marks.len() - 1], pair[1].axial.min(band.to));
            let flare = (pair[1].mean_radius - pair[0].mean_radius) / (pair[1].axial - pair[0].axial);
            marks.push([distance + (to - from) * if axial { 1.0 } else { flare.hypot(1.0) }, to]);
            area += (to - from) * TAU * pair[0].mean_radius.midpoint(pair[1].mean_radius);
        }
        Self { marks, girth: area / (band.to - band.from) }
    }

    fn length(&self) -> f64 {
        self.marks[self.marks.len() - 1][0]
    }

    /// The axial position at a share of the length.
    fn at(&self, share: f64) -> f64 {
        let distance = share * self.length();
        let after = self.marks.partition_point(|mark| mark[0] < distance).clamp(1, self.marks.len() - 1);
        let ([near, from], [far, to]) = (self.marks[after - 1], self.marks[after]);
        from + (to - from) * (distance - near) / (far - near)
    }
}

/// A pattern on the bands that have room for it.
#[derive(Default)]
struct Layout {
    bands: Vec<Band>,
    frames: Vec<Cylindrical>,
    lines: Vec<Polyline>,
}

impl Layout {
    fn new(
        body: &Mandrel,
        pattern: &Pattern,
        bands: &[Band],
        rings: &[Ring],
        context: &Context,
    ) -> Result<Self> {
        let longest = bands.iter().map(|band| band.to - band.from).fold(0.0, f64::max);
        let mut layout = Self::default();
        for &band in bands.iter().filter(|band| band.to - band.from >= pattern.least_length().min(longest)) {
            let meridian = Meridian::new(band, rings, pattern.is_pitched());
            let Net { nodes, lines } = pattern.net(meridian.girth, meridian.length())?;
            let frames: Vec<_> =
                nodes.iter().map(|node| frame(body, node.x * 360.0, meridian.at(node.y))).collect();
            let span: f64 = lines.iter().map(|&[a, b]| (frames[a].point() - frames[b].point()).norm()).sum();
            limits::POINTS.check(span, "print a coarser pattern, or check the units")?;
            layout.lines.extend(geodesics(body, &frames, &lines, context)?);
            layout.bands.extend((!lines.is_empty()).then_some(band));
            layout.frames.extend(frames);
        }
        ensure!(
            !layout.lines.is_empty(),
            Geometry,
            "the longest band that can be printed is {} mm, too short for the pattern: lower cell_size, set rows, or raise max_slope",
            Decimal(longest, 2)
        );
        Ok(layout)
    }
}

/// A frame over a hole that the survey missed stays outside the body, where the next check finds it.
fn frame(body: &Mandrel, angle: f64, axial: f64) -> Cylindrical {
    body.under(angle, axial).unwrap_or(Cylindrical { angle, axial, radius: body.greatest_radius() })
}

/// The geodesic for each pair of frames, the short way round.
fn geodesics(
    body: &Mandrel,
    frames: &[Cylindrical],
    lines: &[[usize; 2]],
    context: &Context,
) -> Result<Vec<Polyline>> {
    let paths: Vec<Vec<Point>> = match body.loft() {
        Some(loft) => {
            let join = |&[a, b]: &[usize; 2]| {
                context.check()?;
                let (from, to) = (frames[a], Cylindrical::of(frames[b].point(), frames[a].angle));
                let [from, to] = [from, to].map(|end| loft.parameters(end.angle, end.axial));
                let path = geodesic::on_smooth(
                    loft,
                    from,
                    to,
                    Division { tolerance: LINE_TOLERANCE, longest: f64::INFINITY },
                )?;
                Ok(path.into_iter().map(|uv| loft.point(uv)).collect())
            };
            lines.par_iter().map(join).collect::<Result<_>>()?
        }
        None => {
            let on_mesh = |at: &Cylindrical| {
                body.on_mesh(at.angle, at.axial).or_else(|| body.mesh().closest(at.point()))
            };
            let feet: Option<Vec<_>> = frames.par_iter().map(on_mesh).collect();
            let feet = feet.ok_or_else(|| {
                error!(Internal, "a frame of the pattern is not finite: please report this fault")
            })?;
            geodesic::on_mesh(
                body.mesh(),
                &lines.iter().map(|line| line.map(|end| feet[end])).collect::<Vec<_>>(),
                context,
            )?
        }
    };
    // Frames that fall on one point have no line between them.
    Ok(paths.into_iter().filter_map(|path| Polyline::new(path).ok()).collect())
}
