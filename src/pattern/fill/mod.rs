//! Fills that cover a whole panel with one bead.
//!
//! 1. Closed lines are drawn a bead apart along the surface: the perimeter, and inside it rings,
//!    the teeth of a raster, or grown folds. Being closed, they always leave an even number of
//!    beads across an arm, so the nozzle can go in and come out again.
//! 2. They are joined into one line, by a spiral's steps and by bridges.
//! 3. The line is relaxed: it moves, widens and narrows where it would leave a gap or a heap.
//!
//! [`fit`] finds the widths again from the line alone, so a fill crosses every front as plain curves.

mod bridge;
mod faults;
mod raster;
mod relax;
mod rings;
mod shape;
mod sites;
mod strand;
mod terrain;
mod unrest;

use self::relax::{Freedom, relax};
use self::strand::{Strand, step_on};
use self::terrain::Terrain;
use super::growth::{self, GrowthSettings};
use super::{ARC_SHARE, Pattern, PatternSettings, TightTurns, from_longest_side};
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::{HeightField, Outline, Point2, Polyline, flat};
use crate::{Context, ErrorKind, Finding, Report, Result, limits};

/// The width of the bead, and the shares of it between which it may vary.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Widths {
    pub nominal: f64,
    pub least: f64,
    pub most: f64,
}

impl Widths {
    /// From the limits in per cent.
    pub(crate) fn new(nominal: f64, narrowest: f64, widest: f64, turns: TightTurns) -> Self {
        let least = if turns == TightTurns::Keep { 1.0 } else { narrowest / 100.0 };
        Self { nominal, least, most: widest / 100.0 }
    }
}

/// A curve in plan, with the bead along it.
#[derive(Debug, Clone)]
pub(crate) struct Line {
    pub curve: Polyline,
    /// One for each segment; none if the whole bead is laid all along.
    pub beads: Vec<Bead>,
}

impl Line {
    /// The curves, each with the whole bead all along.
    pub(crate) fn all(curves: &[Polyline]) -> Vec<Self> {
        curves.iter().map(|curve| Self { curve: curve.clone(), beads: Vec::new() }).collect()
    }
}

/// The bead along one segment.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Bead {
    /// Its width over the nominal one.
    pub share: f64,
    pub is_on_rim: bool,
}

/// One line for each connected part of `outline`, which is the middle of the perimeter bead.
pub(super) fn whole(
    field: &HeightField,
    outline: &Outline,
    settings: &PatternSettings,
    widths: Widths,
    growth: &GrowthSettings,
    report: &mut Report,
    context: &Context,
) -> Result<Vec<Vec<Point2>>> {
    let terrain = Terrain::new(field, outline, widths.nominal, context)?;
    let mut strands = Vec::new();
    for part in outline.parts() {
        context.step("Drawing the fill", 0.0)?;
        let rims = part.rings().into_iter().map(from_longest_side);
        let rims: Vec<_> = rims.map(|rim| Strand::along_rim(&rim, &terrain)).collect();
        let loops = |rings: Vec<Vec<Point2>>| rings.into_iter().map(|ring| Strand::round(&ring, &terrain));
        let pieces = match settings.pattern {
            Pattern::Raster => {
                let teeth = raster::teeth(&terrain, &part, settings.raster_angle, context)?;
                rims.into_iter().chain(loops(teeth)).collect()
            }
            Pattern::Growth => {
                let room = terrain.inset(&part, 1.0);
                let (folds, rest) = growth::folds(field, &room, widths.nominal, growth, report, context)?;
                let around = rings::inside(&terrain, rest, context)?.concat();
                rims.into_iter().chain(loops(folds)).chain(loops(around)).collect()
            }
            _ => {
                let levels = rings::inside(&terrain, rings::first(&terrain, &part), context)?;
                let levels = levels.into_iter().map(|level| loops(level).collect());
                rings::spiral([rims].into_iter().chain(levels).collect(), &terrain)
            }
        };
        strands.extend(bridge::join(pieces, &terrain, context)?);
    }
    relax(&mut strands, &terrain, widths, Freedom::All, context)?;
    if settings.pattern == Pattern::Growth {
        let laid: f64 = strands.iter().map(|strand| strand.area(&terrain)).sum();
        report.set("coverage", (100.0 * laid / terrain.area()).min(100.0), "%");
    }
    let walk = |line: Line| line.curve.walk().map(|point| point.xy()).collect();
    strands.iter().map(|strand| strand.line(&terrain, widths).map(walk)).collect()
}

/// The perimeter, and as much of a fill as turns no tighter than the fillet radius.
pub(super) fn round_a_core(
    field: &HeightField,
    outline: &Outline,
    settings: &PatternSettings,
    growth: &GrowthSettings,
    report: &mut Report,
    context: &Context,
) -> Result<Vec<Vec<Point2>>> {
    let PatternSettings { bead_width: width, fillet_radius: radius, .. } = *settings;
    let (terrain, chord) = (Terrain::new(field, outline, width, context)?, ARC_SHARE * settings.tolerance);
    let mut rings = outline.rings();
    let (rims, mut room) = (rings.len(), terrain.inset(outline, 1.0));
    match settings.pattern {
        Pattern::Raster => {
            return Err(error!(
                Setting,
                "a raster turns on half a bead, so it cannot keep the radius: set tight_turns to ease, or pattern to spiral"
            ));
        }
        Pattern::Growth => {
            for part in room.parts() {
                match growth::grow(field, &part, width, radius, growth, context) {
                    Err(cause) if cause.kind() == ErrorKind::Geometry => {}
                    grown => rings.extend(grown?.0.iter().map(Polyline::plan)),
                }
            }
            let length: f64 = rings.iter().map(|ring| Strand::round(ring, &terrain).area(&terrain)).sum();
            report.set("coverage", (100.0 * length / terrain.area()).min(100.0), "%");
        }
        _ => loop {
            context.check()?;
            let radius = radius.max(width / 2.0);
            room = room.eroded(radius, chord).offset(radius, chord);
            if room.is_empty() {
                break;
            }
            rings.extend(room.rings());
            room = terrain.inset(&room, 1.0);
        },
    }
    if rings.len() == rims {
        let message = format!(
            "no turn of {} mm fits inside the perimeter, so all of it is cast: lower fillet_radius, or set tight_turns to ease",
            Decimal(radius, 1)
        );
        report.add(Finding::note("all-cast", message));
    }
    Ok(rings.into_iter().map(from_longest_side).collect())
}

/// The curves of a fill with the widths that close it, and, if there is `another` layer, the same
/// curves moved a little, so that they cover what those leave open. `seam` is where a closed curve
/// starts, as a share of its length.
pub(crate) fn fit(
    field: &HeightField,
    outline: &Outline,
    curves: &[Polyline],
    widths: Widths,
    seam: f64,
    another: bool,
    context: &Context,
) -> Result<Vec<Vec<Line>>> {
    let terrain = Terrain::new(field, outline, widths.nominal, context)?;
    let room = terrain.bounds.grown(widths.nominal);
    ensure!(
        curves.iter().flat_map(Polyline::plan).all(|place| room.distance_squared(flat(place)) == 0.0),
        Geometry,
        "the fill is off the surface: print it on the mould that it was drawn for, or draw it again"
    );
    let length: f64 = curves.iter().map(Polyline::length).sum();
    limits::MOVES.check(length / widths.nominal / step_on(&terrain), "draw the fill again")?;
    let mut strands: Vec<_> = curves.iter().map(|curve| Strand::of(curve, seam, &terrain)).collect();
    relax(&mut strands, &terrain, widths, Freedom::Widths, context)?;
    let mut layers = vec![strands.clone()];
    if another {
        relax(&mut strands, &terrain, widths, Freedom::Over(&layers[0]), context)?;
        layers.push(strands);
    }
    layers
        .iter()
        .map(|strands| strands.iter().map(|strand| strand.line(&terrain, widths)).collect())
        .collect()
}
