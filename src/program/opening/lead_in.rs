//! A priming bead beside the part, so that the work starts with the nozzle full.
//!
//! It lies on the bed or the mandrel where the first layer shows that to be level. Elsewhere nothing is
//! known of what is beside the part, and it is let fall from the safe height.

use std::f64::consts::TAU;

use super::{at_height, height};
use crate::geometry::{Cylindrical, Point, Vector};
use crate::machine::Kinematics;
use crate::machine::profile::Axis;
use crate::program::setup::Setup;
use crate::toolpath::{Move, Role, Sweep};
use crate::{Result, limits};

/// Bead widths from the middle of the part's outermost bead, and from one turn round a mandrel to the next.
const GAP: f64 = 3.0;
const PITCH: f64 = 1.5;
/// Degrees round a mandrel in one row.
const WIDEST_ARC: f64 = 30.0;

/// The priming bead, and the way from it to above the start, which lies on the move after `row`.
pub(super) fn rows(whole: &Setup, start: Move, row: usize) -> Result<Vec<Move>> {
    let (toolpath, length) = (whole.toolpath, whole.settings.lead_in);
    let moves = &toolpath.moves()[row..];
    let Some(first) = moves.windows(2).find(|pair| pair[1].prints()).filter(|_| length > 0.0) else {
        return Ok(Vec::new());
    };
    let given = whole.settings.lead_in_start;
    let places = match toolpath.sweep() {
        Sweep::Straight => straight(whole, start.tip, first[1].tip - first[0].tip, row),
        Sweep::AroundY => round(whole, start.tip)?,
    };
    let safe = given.map_or(whole.safe_height, |given| height(toolpath, given).max(whole.safe_height));
    let aimed = |step: Move| match toolpath.sweep() {
        Sweep::Straight => step.along(start.axis),
        Sweep::AroundY => step.along(Cylindrical::of(step.tip, 0.0).outward()),
    };
    let bead = places.iter().map(|&tip| Move::print(tip, first[1].speed, first[1].bead, Role::Support));
    let away = [places[places.len() - 1], start.tip]
        .map(|tip| Move::travel(at_height(toolpath, tip, safe), start.speed));
    Ok(bead.chain(away).map(|step| aimed(step).in_layer(start.layer)).collect())
}

/// The height, or the radius, of the nozzle along it.
fn level(whole: &Setup) -> f64 {
    let (toolpath, moves) = (whole.toolpath, whole.toolpath.moves());
    let layer = moves.iter().find(|step| step.prints()).map(|step| step.layer);
    let first = moves.windows(2).filter(|pair| pair[1].prints() && Some(pair[1].layer) == layer).flatten();
    let heights = first.map(|step| height(toolpath, step.tip));
    let (low, high) =
        heights.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), own| (low.min(own), high.max(own)));
    // Struts rise from a flat bed.
    let is_level = high - low <= 1.5 * toolpath.process().bead_height
        || moves.iter().any(|step| step.role == Role::Strut);
    if is_level { low } else { whole.safe_height }
}

/// A line the way that the nozzle faces at the start, on the nearer side of the part that the machine reaches.
fn straight(whole: &Setup, start: Point, run: Vector, row: usize) -> Vec<Point> {
    let (toolpath, length) = (whole.toolpath, whole.settings.lead_in);
    let heading = toolpath.heading_at(row + 1, 0.0).map_or(run.y.atan2(run.x), f64::to_radians);
    let (along, across) =
        (Vector::new(heading.cos(), heading.sin(), 0.0), Vector::new(-heading.sin(), heading.cos(), 0.0));
    let level = level(whole);
    let abreast = sides(whole, |tip| across.dot(&(tip - start)))
        .map(|aside| Point::new(start.x, start.y, level) + across * aside);
    let choices =
        abreast.into_iter().flat_map(|place| [1.0, 0.5, 0.0].map(|before| place - along * length * before));
    let is_in_reach = |tip: Point| {
        let within =
            |k: usize, axis: &Axis| (axis.range().0..=axis.range().1).contains(&axis.reading(tip[k]));
        whole.kinematics != Kinematics::Gantry || (0..2).all(|k| within(k, &whole.machine.axes()[k]))
    };
    let found = choices.into_iter().find(|&from| is_in_reach(from) && is_in_reach(from + along * length));
    let from = whole.settings.lead_in_start.or(found).unwrap_or(abreast[0]);
    vec![from, from + along * length]
}

/// A helix past the nearer end of the part, that ends at the start's angle.
fn round(whole: &Setup, start: Point) -> Result<Vec<Point>> {
    let given = whole.settings.lead_in_start.map(|given| Cylindrical::of(given, 0.0));
    let radius =
        given.map_or_else(|| level(whole), |given| given.radius).max(whole.toolpath.process().bead_width);
    let (turns, aside) = (whole.settings.lead_in / (TAU * radius), sides(whole, |tip| tip.y - start.y)[0]);
    let rise = -aside.signum() * PITCH * whole.toolpath.process().bead_width * turns;
    let found = Cylindrical {
        angle: Cylindrical::of(start, 0.0).angle - 360.0 * turns,
        axial: start.y + aside - rise,
        radius,
    };
    let (from, count) = (given.unwrap_or(found), (360.0 * turns / WIDEST_ARC).ceil());
    limits::MOVES.check(count, "shorten lead_in")?;
    let place = |share: f64| Cylindrical {
        angle: from.angle + 360.0 * turns * share,
        axial: from.axial + rise * share,
        radius,
    };
    Ok((0..=count as usize).map(|row| place(row as f64 / count).point()).collect())
}

/// The measures that are just clear of the part on either side, the nearer to 0 first.
fn sides(whole: &Setup, measure: impl Fn(Point) -> f64) -> [f64; 2] {
    let measures = whole.toolpath.moves().iter().map(|step| measure(step.tip));
    let (low, high) = measures.fold((0.0_f64, 0.0_f64), |(low, high), own| (low.min(own), high.max(own)));
    let gap = GAP * whole.toolpath.process().bead_width;
    if high < -low { [high + gap, low - gap] } else { [low - gap, high + gap] }
}
