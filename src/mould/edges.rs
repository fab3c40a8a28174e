//! How far each layer's edge moves, so that a panel's sides are square to its shell.
//!
//! Layers are stacked upright on the bed. Where the mould slopes, two panels' upright sides would meet
//! at the top, or gape. So each layer is drawn in or out at the rim, and less and less further in.

use crate::decimal::Decimal;
use crate::geometry::{HeightField, Outline, Point2, Polyline, Segments, Vector2, flat};
use crate::pattern::fill::{Bead, Line};
use crate::toolpath::PathSettings;
use crate::{Context, Finding, Result};

// Lengths in bead widths.
/// The depths from the rim between which the move fades out.
const FADE: [f64; 2] = [0.5, 3.5];
/// How far an edge may move in, and out before the nozzle would leave the mould.
const RANGE: [f64; 2] = [-2.0, 0.45];
/// A line is bent in pieces of this length.
const PIECE: f64 = 0.5;
/// A fill's bead follows the stretch of its layer in steps of this share.
const SHARE_STEP: f64 = 0.02;
/// The millimetres by which a joint may miss its gap.
const GAP_SLACK: f64 = 2.0;

/// One place of a panel's rim, in the bed's frame.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Mark {
    pub place: Point2,
    /// The unit vector that points away from the panel, in plan.
    pub outwards: Vector2,
    /// How far the side should lie outside the rim at the mould, and how much more for each mm above it.
    pub at_mould: f64,
    pub lean: f64,
    /// The lean of a side that is square to this panel's own surface.
    pub own_lean: f64,
    /// At a joint, by how much a move of 1 mm narrows it.
    pub narrows: Option<f64>,
}

/// The sides of one panel of a shell.
#[derive(Debug)]
pub(crate) struct Edges {
    marks: Vec<Mark>,
    /// The greatest distance between two marks.
    pitch: f64,
    rim: Segments,
    gap: f64,
}

impl Mark {
    /// How far the middle of a layer's edge should move out, and how far it can.
    fn shifts(&self, layer: u32, settings: &PathSettings) -> [f64; 2] {
        let lean = self.lean - if settings.leans() { self.own_lean } else { 0.0 };
        let (first, rise) =
            (self.at_mould + lean * settings.layer_height / 2.0, f64::from(layer) * settings.layer_height);
        let (most, [inwards, outwards]) =
            (settings.max_overhang.to_radians().tan(), RANGE.map(|end| end * settings.bead_width));
        [first + lean * rise, (first + lean.clamp(-most, most) * rise).clamp(inwards, outwards)]
    }
}

impl Edges {
    pub(crate) fn new(marks: Vec<Mark>, pitch: f64, plan: &Outline, gap: f64) -> Self {
        Self { marks, pitch, rim: Segments::of_outline(plan), gap }
    }

    /// How a place of a layer moves.
    pub(super) fn step(&self, place: Point2, layer: u32, settings: &PathSettings) -> Vector2 {
        self.step_and_strain(place, layer, settings).0
    }

    /// The same, with the direction in which the layer is stretched there, and by what share.
    fn step_and_strain(&self, place: Point2, layer: u32, settings: &PathSettings) -> (Vector2, Vector2, f64) {
        let [near, far] = FADE.map(|depth| depth * settings.bead_width);
        let depth = self.rim.distance(flat(place));
        if depth >= far {
            return Default::default();
        }
        let (mut step, mut outwards, mut weights) = (Vector2::zeros(), Vector2::zeros(), 0.0);
        for mark in &self.marks {
            let weight = (mark.place - place).norm_squared().max(1e-6).powi(-2);
            if weight * (4.0 * depth.max(near) + self.pitch).powi(4) > 1.0 {
                step += mark.outwards * (weight * mark.shifts(layer, settings)[1]);
                (outwards, weights) = (outwards + mark.outwards * weight, weights + weight);
            }
        }
        let [step, outwards] = [step, outwards].map(|sum| sum / f64::max(weights, f64::MIN_POSITIVE));
        // A line that is nearer to the rim than a wall's middle has less room to move out.
        let room = if step.dot(&outwards) > 0.0 { depth / near } else { 1.0 };
        (
            step * ((far - depth) / (far - near)).min(room).min(1.0),
            outwards,
            step.dot(&outwards) / (far - near),
        )
    }

    /// The lines of every layer, which take these drawings in turn.
    pub(super) fn layers(
        &self,
        drawings: &[Vec<Line>],
        settings: &PathSettings,
        context: &Context,
    ) -> Result<Vec<Vec<Line>>> {
        let length: f64 = drawings[0].iter().map(|line| line.curve.length()).sum();
        // Each layer has its own lines and heights, which weigh as much as a move does.
        settings.check_moves(2.0 * length / (PIECE * settings.bead_width), 1.0)?;
        let of_layer = |(layer, lines): (u32, &Vec<Line>)| {
            context.check()?;
            lines.iter().map(|line| self.moved(line, layer, settings)).collect()
        };
        (0..settings.layers).zip(drawings.iter().cycle()).map(of_layer).collect()
    }

    fn moved(&self, line: &Line, layer: u32, settings: &PathSettings) -> Result<Line> {
        let start = line.curve.points()[0].xy();
        let (mut points, mut beads) = (vec![flat(start + self.step(start, layer, settings))], Vec::new());
        for (segment, (from, to)) in line.curve.segments().enumerate() {
            let (from, to) = (from.xy(), to.xy());
            let count = ((to - from).norm() / (PIECE * settings.bead_width)).ceil();
            for left in (0..count as usize).rev() {
                let place = to + (from - to) * (left as f64 / count);
                let (step, outwards, strain) = self.step_and_strain(place, layer, settings);
                points.push(flat(place + step));
                beads.extend(line.beads.get(segment).map(|&bead| {
                    // A bead that runs along the rim widens with its layer. One across it only gets longer.
                    let wider = if bead.is_on_rim {
                        0.0
                    } else {
                        strain * (to - from).normalize().perp(&outwards).powi(2)
                    };
                    Bead { share: bead.share * (1.0 + (wider / SHARE_STEP).round() * SHARE_STEP), ..bead }
                }));
            }
        }
        Ok(Line { curve: if points.len() > 1 { Polyline::new(points)? } else { line.curve.clone() }, beads })
    }

    /// Where the last layer's edge cannot move far enough for a joint to keep its gap.
    pub(super) fn faults(
        &self,
        field: &HeightField,
        settings: &PathSettings,
    ) -> impl Iterator<Item = Finding> {
        let fault = move |mark: &Mark| {
            let [wanted, made] = mark.shifts(settings.layers - 1, settings);
            // The neighbour is taken to fall as far short.
            let gap = self.gap + 2.0 * (wanted - made) * mark.narrows?;
            let lean =
                (mark.lean - if settings.leans() { mark.own_lean } else { 0.0 }).abs().atan().to_degrees();
            let remedy = match lean > settings.max_overhang {
                true => {
                    format!("raise max_overhang to {}° if the mix bears it, print fewer layers", lean.ceil())
                }
                false => "print fewer layers".into(),
            };
            let finding = if gap < 0.0 && self.gap - gap > GAP_SLACK {
                let message = format!(
                    "the last layer reaches {} mm past the middle of a joint, so the panels collide: {remedy}, or widen the gap",
                    Decimal(-gap / 2.0, 1)
                );
                Finding::error("joint-collision", message)
            } else {
                let [gap, meant] = [gap, self.gap].map(|gap| Decimal(gap, 1));
                let message = format!(
                    "a joint of {meant} mm is {gap} mm in the last layer: {remedy}, or use flatter panels"
                );
                Finding::warning("joint-gap", message)
            };
            ((gap - self.gap).abs() > GAP_SLACK)
                .then(|| finding.at([field.nearest_point(mark.place)]).measured(gap, self.gap))
        };
        self.marks.iter().filter_map(fault)
    }
}
