//! Winds the beads of the unrolled layers on to the mandrel, as the moves of a toolpath.
//!
//! A move's material is the area that it fills in the middle of its layer, times the layer's
//! thickness. So from layer to layer only the turning part of a line grows, as in the paper's
//! equations 5 and 7, and the nozzle's speed over the part stays the same, as in its equation 6.

use super::body::{Body, Recipe};
use super::stroke::Stroke;
use crate::geometry::{Cylindrical, Point2};
use crate::limits::Limit;
use crate::toolpath::{Move, Role};
use crate::{Context, Result, limits};

/// A move, and its bead while the part is checked.
pub(super) const MOVES: Limit = limits::MOVES;
/// Rows in a whole turn, at least: a chord between two is then within 0.13% of its arc.
pub(super) const ROWS_PER_TURN: f64 = 36.0;
/// A move shorter than this, in mm, is not made.
const NO_MOVE: f64 = 1e-4;

/// The moves that print these beads, layer by layer.
pub(super) fn wind(
    body: &Body,
    layers: &[Vec<Stroke>],
    recipe: &Recipe<'_>,
    context: &Context,
) -> Result<Vec<Move>> {
    let mut rows = 0;
    legs(body, layers, recipe, &mut |leg| {
        rows += leg.rows();
        context.check()
    })?;
    let mut moves = Vec::with_capacity(MOVES.check_with(rows as f64, &|share| body.smaller(share))?);
    legs(body, layers, recipe, &mut |leg| {
        // The step out to the next layer is slow, as a printer's Z axis is.
        let hurries = leg.role == Role::Travel && leg.from.radius == leg.to.radius;
        let speed = if hurries { recipe.settings.travel_speed } else { recipe.settings.speed };
        let rows = leg.rows();
        moves.extend((1..=rows).map(|row| leg.from.towards(leg.to, row as f64 / rows as f64)).map(|at| {
            Move::print(at.point(), speed, leg.bead, leg.role).along(at.outward()).in_layer(leg.layer)
        }));
        context.check()
    })?;
    Ok(moves)
}

/// A move along which angle, Y and radius change evenly, however far round it leads.
#[derive(Debug, Clone, Copy)]
struct Leg {
    from: Cylindrical,
    to: Cylindrical,
    bead: f64,
    role: Role,
    layer: u32,
}

impl Leg {
    fn rows(&self) -> usize {
        ((self.to.angle - self.from.angle).abs() / 360.0 * ROWS_PER_TURN - 1e-6).ceil().max(1.0) as usize
    }
}

/// Visits every leg in order. The first one has no length, and gives the start.
fn legs(
    body: &Body,
    layers: &[Vec<Stroke>],
    recipe: &Recipe<'_>,
    visit: &mut dyn FnMut(Leg) -> Result<()>,
) -> Result<()> {
    let mut nozzle: Option<Cylindrical> = None;
    for (index, (layer, strokes)) in body.layers.iter().zip(layers).enumerate() {
        let mut go = |from, to, bead, role| visit(Leg { from, to, bead, role, layer: index as u32 });
        let place = |at: Point2, turns: f64| Cylindrical {
            angle: (at.x / layer.middle()).to_degrees() + 360.0 * turns,
            axial: at.y,
            radius: layer.top,
        };
        for stroke in strokes {
            let first = place(stroke.first().at, 0.0);
            let turns = nozzle.map_or(0.0, |nozzle| ((nozzle.angle - first.angle) / 360.0).round());
            let (mut here, mut filled) = (place(stroke.first().at, turns), stroke.first().filled);
            for (from, to, role) in approach(nozzle, here, recipe) {
                go(from, to, if role == Role::Link { recipe.bead.section } else { 0.0 }, role)?;
            }
            for knot in &stroke.knots[1..] {
                let to = place(knot.at, turns);
                let (length, volume) = (here.distance(to), (knot.filled - filled) * layer.thickness());
                if length >= NO_MOVE && volume > 0.0 {
                    go(here, to, volume * recipe.bead.flow / length, stroke.role)?;
                    (here, filled) = (to, knot.filled);
                }
            }
            nozzle = Some(here);
        }
    }
    Ok(())
}

/// The way to the start of a bead: out to its layer first, and then the short way round. A helix
/// that starts over the end of the last one is reached with the flow on.
fn approach(
    nozzle: Option<Cylindrical>,
    start: Cylindrical,
    recipe: &Recipe<'_>,
) -> Vec<(Cylindrical, Cylindrical, Role)> {
    let Some(nozzle) = nozzle else { return vec![(start, start, Role::Travel)] };
    let risen = Cylindrical { radius: start.radius, ..nozzle };
    let carries_on = recipe.settings.helix && risen.distance(start) < NO_MOVE;
    let mut way = vec![
        (nozzle, risen, if carries_on { Role::Link } else { Role::Travel }),
        (risen, start, Role::Travel),
    ];
    way.retain(|(from, to, _)| from.distance(*to) >= NO_MOVE);
    way
}
