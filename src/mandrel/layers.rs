//! From strokes on a body to the nozzle's path: layers, stand-off and travel.
//!
//! Each layer lies on an offset of the body, with every point of a stroke carried along the
//! normal, so that nodes stack. The nozzle rests on that offset surface with whatever part of it
//! touches first. It therefore keeps its distance from the body, and clears every bead laid so far.

use std::sync::Arc;

use rayon::prelude::*;

use super::Wrap;
use super::design::{Footing, MandrelDesign};
use super::drape::drape;
use super::nozzle::Envelope;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{Cylindrical, Mesh, Point, Polyline, Vector};
use crate::laid::checked;
use crate::settings::{Settings, settings};
use crate::toolpath::unwrap::radial;
use crate::toolpath::{Channel, Move, Process, Role, Sweep, Toolpath};
use crate::{Context, Finding, Report, Result, limits};

/// Strokes are divided into this share of the longest move, since outer layers stretch them.
const SEGMENT_SHARE: f64 = 0.9;
/// A move this short, in mm, is not divided again.
const SHORTEST_MOVE: f64 = 0.02;
/// A move is checked against the body at the ends of at least so many parts.
const FEWEST_PARTS: f64 = 4.0;
/// No move turns by more degrees than this.
const WIDEST_TURN: f64 = 30.0;
/// Travel may dip by this share of its lift.
const TRAVEL_DIP: f64 = 0.1;
/// The approach and the retreat stay this many mm outside all travel.
const HEADROOM: f64 = 5.0;
/// A pattern that is drawn already is printed, with a warning, if its beads lie no deeper than this.
const DEEPEST: f64 = 3.0;
const STOPS_PER_TASK: usize = 256;
const REMEDY: &str = "print fewer layers or a coarser pattern, or raise segment_length";

settings! {
    /// The layers, the ink and the speeds.
    pub struct InkSettings {
        /// Number of layers.
        layers: u32 = 6, "", 1..=1000;
        /// How much further from the body each layer is than the one before.
        layer_height: f64 = 0.25, "mm", 0.001..=100.0;
        /// Width of the bead.
        bead_width: f64 = 0.8, "mm", 0.001..=1000.0;
        /// Speed of the nozzle over the surface.
        speed: f64 = 13.333333333333334, "mm/s", 0.001..=10000.0;
        /// Inner diameter of the nozzle.
        nozzle_bore: f64 = 0.51, "mm", 0.02..=200.0;
        /// Longest printing move; auto is twice the bore.
        segment_length: Option<f64> = None, "mm", 0.04..=1000.0;
        /// How far the nozzle may stray from its stand-off and from the pattern.
        tolerance: f64 = 0.02, "mm", 0.001..=10.0;
        /// Speed of the nozzle over the surface between strokes.
        travel_speed: f64 = 20.0, "mm/s", 0.001..=10000.0;
        /// How far travel stays above the layer that is being printed.
        travel_lift: f64 = 1.0, "mm", 0.05..=1000.0;
        /// How long the mixed ink flows evenly.
        pot_life: f64 = 5400.0, "s", 1.0..=1000000000.0;
        /// Density of the ink.
        density: f64 = 1200.0, "kg/m³", 1.0..=30000.0;
    }
}

impl InkSettings {
    fn longest_move(&self) -> f64 {
        self.segment_length.unwrap_or(2.0 * self.nozzle_bore)
    }

    /// Fails if so many strokes, of this length together, take too many moves to print.
    pub(super) fn check_moves(&self, length: f64, strokes: usize) -> Result<()> {
        let per_layer = length / (SEGMENT_SHARE * self.longest_move()) + 2.0 * strokes as f64;
        self.check_layers_of(per_layer).map(drop)
    }

    fn check_layers_of(&self, rows: f64) -> Result<usize> {
        let layers = f64::from(self.layers);
        limits::PLANNED_MOVES.check_with(rows * layers, &|share| match (share * layers).floor() {
            0.0 => REMEDY.into(),
            most => format!("{REMEDY}: at most {most} layers fit"),
        })
    }
}

/// Where the nozzle is when it prints on a footing.
#[derive(Clone, Copy)]
struct Stop {
    tip: Cylindrical,
    footing: Footing,
    layer: u32,
}

/// Prints the strokes layer on layer. Every other layer runs backwards, so that it starts where
/// the last one ended.
pub fn print_on_mandrel(wrap: &Wrap, ink: &InkSettings, context: &Context) -> Result<Toolpath> {
    ink.validate()?;
    wrap.room().iter().try_for_each(|room| room.check(ink.bead_width, DEEPEST))?;
    let (reach, mesh) = (wrap.reach(), wrap.body().mesh());
    let ([bore, face], longest) = ([ink.nozzle_bore, reach.nozzle_diameter], ink.longest_move());
    ensure!(
        bore <= face,
        Setting,
        "nozzle_bore is {bore} mm, wider than the nozzle_diameter of {face} mm: set both"
    );
    let offset = |layer: u32| reach.standoff + f64::from(layer) * ink.layer_height;
    let top = offset(ink.layers - 1);
    let (moves, normals, footings) = context.run(|| {
        let mut footings = footings(wrap, ink, longest * SEGMENT_SHARE, top, context)?;
        let (mut moves, mut normals, mut last) = (Vec::new(), Vec::new(), None);
        for layer in 0..ink.layers {
            context.step("Stacking layers", f64::from(layer) / f64::from(ink.layers))?;
            let printing = Rider {
                mesh,
                nozzle: reach.envelope(offset(layer)),
                longest,
                above: ink.tolerance / 2.0,
                below: ink.tolerance / 2.0,
            };
            let travelling = Rider {
                nozzle: reach.envelope(offset(layer) + ink.travel_lift),
                longest: f64::INFINITY,
                above: f64::INFINITY,
                below: TRAVEL_DIP * ink.travel_lift,
                ..printing
            };
            let stops = stops(&footings, &printing, offset(layer), layer, context)?;
            let rows = Layer { printing, travelling, ink }.rows(last, &stops, context)?;
            let so_far = moves.len() + rows.iter().map(Vec::len).sum::<usize>();
            ink.check_layers_of(so_far as f64 / f64::from(layer + 1))?;
            for (step, normal) in rows.into_iter().flatten() {
                moves.push(step);
                normals.push(normal);
            }
            last = stops.last().copied();
            footings.reverse();
        }
        Ok((moves, normals, footings))
    })?;
    let slopes =
        moves.iter().zip(&normals).map(|(step, normal)| step.axis.angle(normal).to_degrees()).collect();
    let process = Process::default()
        .bead_width(ink.bead_width)
        .bead_height(ink.layer_height)
        .standoff(reach.standoff)
        .tolerance(ink.tolerance / 2.0)
        .density(ink.density)
        .safe_height(Some(wrap.body().greatest_radius() + top + ink.travel_lift + HEADROOM));
    let toolpath = Toolpath::new(moves, Sweep::AroundY, process)?.with_channel(Channel::Slope, slopes)?;
    let report = report(wrap, ink, &toolpath);
    let design = MandrelDesign {
        body: mesh.clone(),
        footings,
        nozzles: (0..ink.layers).map(|layer| reach.envelope(offset(layer))).collect(),
        standoff: reach.standoff,
        width: ink.bead_width,
        height: ink.layer_height,
    };
    checked(toolpath.with_normals(normals)?.with_report(report), Arc::new(design), context)
}

/// The points of every stroke in turn, at most `step` mm apart.
fn footings(wrap: &Wrap, ink: &InkSettings, step: f64, top: f64, context: &Context) -> Result<Vec<Footing>> {
    ink.check_moves(wrap.strokes().iter().map(Polyline::length).sum(), wrap.strokes().len())?;
    let body = wrap.body();
    // Normals that turn over half the stack's height cannot cross within it at a mesh's crease.
    let smoothing = wrap.reach().envelope(wrap.reach().standoff).footprint().max(top / 2.0);
    let of_stroke = |(stroke, curve)| {
        let footing = |place: Cylindrical| Footing {
            point: place.point(),
            normal: body.normal(place, smoothing),
            stroke,
        };
        Ok(drape(body, curve, step, ink.tolerance / 4.0, context)?.into_par_iter().map(footing).collect())
    };
    Ok(wrap.strokes().par_iter().enumerate().map(of_stroke).collect::<Result<Vec<Vec<_>>>>()?.concat())
}

fn stops(
    footings: &[Footing],
    rider: &Rider,
    offset: f64,
    layer: u32,
    context: &Context,
) -> Result<Vec<Stop>> {
    let stop = |&footing: &Footing| {
        context.check()?;
        Ok(Stop {
            tip: rider.resting(Cylindrical::of(footing.point + footing.normal * offset, 0.0)),
            footing,
            layer,
        })
    };
    footings.par_iter().map(stop).collect()
}

fn report(wrap: &Wrap, ink: &InkSettings, toolpath: &Toolpath) -> Report {
    let mut report = wrap.report().clone();
    report.set("layers", ink.layers.into(), "");
    report.set("valve_openings", wrap.strokes().len() as f64 * f64::from(ink.layers), "");
    report.extend(overlap(wrap, ink));
    let mut seconds = 0.0;
    let spoilt = toolpath.lengths().find(|(step, length)| {
        seconds += length / step.speed;
        seconds > ink.pot_life
    });
    if let Some((step, _)) = spoilt {
        let message = format!(
            "the print takes at least {} minutes, but the ink's pot life of {} ends in layer {}: print \
             fewer layers or a coarser pattern, or raise speed",
            Decimal(toolpath.duration() / 60.0, 1),
            Decimal(ink.pot_life / 60.0, 1),
            step.layer + 1
        );
        report.add(
            Finding::warning("pot-life", message).measured(toolpath.duration(), ink.pot_life).at([step.tip]),
        );
    }
    report
}

/// A warning if one layer's beads are more than the printed bands have room for.
fn overlap(wrap: &Wrap, ink: &InkSettings) -> Option<Finding> {
    const FULLEST: f64 = 110.0;
    let length: f64 = wrap.strokes().iter().map(Polyline::length).sum();
    let cover = 100.0 * length * ink.bead_width / wrap.report().figure("printed_area")?;
    let message = format!(
        "each layer's beads would cover the body {} times, so ink will pile up round the nozzle: raise \
         pitch or cell_size, or lower bead_width",
        Decimal(cover / 100.0, 1)
    );
    (cover > FULLEST).then(|| Finding::warning("beads-overlap", message).measured(cover, FULLEST))
}

/// How the nozzle moves in one layer.
struct Layer<'a> {
    printing: Rider<'a>,
    travelling: Rider<'a>,
    ink: &'a InkSettings,
}

impl Layer<'_> {
    /// The rows through all stops, each with the body's normal, in runs.
    fn rows(
        &self,
        start: Option<Stop>,
        stops: &[Stop],
        context: &Context,
    ) -> Result<Vec<Vec<(Move, Vector)>>> {
        let run = |(task, some): (usize, &[Stop])| {
            let mut before = (task * STOPS_PER_TASK).checked_sub(1).map(|k| stops[k]).or(start);
            let mut rows = Vec::new();
            for &stop in some {
                context.check()?;
                self.go(before.replace(stop), stop, &mut rows);
            }
            Ok(rows)
        };
        stops.par_chunks(STOPS_PER_TASK).enumerate().map(run).collect()
    }

    fn go(&self, from: Option<Stop>, to: Stop, rows: &mut Vec<(Move, Vector)>) {
        let InkSettings { speed, travel_speed, bead_width, layer_height, .. } = *self.ink;
        let row =
            |place, step: &dyn Fn(Point) -> Move| (radial(place, step).in_layer(to.layer), to.footing.normal);
        let travel = |place| row(place, &|tip| Move::travel(tip, travel_speed));
        let Some(from) = from else { return rows.push(travel(to.tip)) };
        let end = Cylindrical::of(to.tip.point(), from.tip.angle);
        if (from.layer, from.footing.stroke) == (to.layer, to.footing.stroke) {
            let bead = |tip| Move::print(tip, speed, bead_width * layer_height, Role::Print);
            self.printing.follow(from.tip, end, |place| rows.push(row(place, &bead)));
        } else {
            let [up, over] = [from.tip, end].map(|place| self.travelling.resting(place));
            rows.push(travel(up));
            self.travelling.follow(up, over, |place| rows.push(travel(place)));
            rows.push(travel(end));
        }
    }
}

/// A nozzle that rides over the body at a fixed distance.
#[derive(Clone, Copy)]
struct Rider<'a> {
    mesh: &'a Mesh,
    nozzle: Envelope,
    longest: f64,
    /// How far a move may pass above and below where the nozzle would rest.
    above: f64,
    below: f64,
}

impl Rider<'_> {
    fn resting(&self, place: Cylindrical) -> Cylindrical {
        Cylindrical { radius: self.nozzle.rest(self.mesh, place), ..place }
    }

    /// Visits the places after `from`, up to `to`, between which the machine's sweep holds the distance.
    fn follow(&self, mut from: Cylindrical, to: Cylindrical, mut visit: impl FnMut(Cylindrical)) {
        const NO_MOVE: f64 = 1e-6;
        let mut ahead = vec![to];
        while let Some(next) = ahead.pop() {
            if let Some(between) = self.detour(from, next) {
                ahead.extend([next, between]);
            } else if from.distance(next) > NO_MOVE {
                visit(next);
                from = next;
            }
        }
    }

    /// The place at which a move must be divided, if it is too long or strays.
    fn detour(&self, from: Cylindrical, to: Cylindrical) -> Option<Cylindrical> {
        let length = from.distance(to);
        if length <= SHORTEST_MOVE {
            return None;
        }
        if length > self.longest || (to.angle - from.angle).abs() > WIDEST_TURN {
            let middle = from.towards(to, 0.5);
            let rest = self.resting(middle);
            return Some(if self.above.is_finite() || rest.radius > middle.radius { rest } else { middle });
        }
        // Probes no further apart than the nozzle is wide leave nothing unseen between them.
        let parts = (length / self.nozzle.footprint()).ceil().max(FEWEST_PARTS);
        let probe = |part: usize| {
            let swept = from.towards(to, part as f64 / parts);
            let rest = self.resting(swept);
            ((rest.radius - swept.radius - self.below).max(swept.radius - rest.radius - self.above), rest)
        };
        let (excess, worst) = (1..parts as usize).map(probe).max_by(|a, b| a.0.total_cmp(&b.0))?;
        (excess > 0.0).then_some(worst)
    }
}
