//! Follows a toolpath in a machine's coordinates, dividing the moves that it cannot make in one.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::heading::Headings;
use super::{ABOVE_START, Target};
use crate::geometry::{Cylindrical, Point};
use crate::machine::{CLEARANCE, Kinematics, NOZZLE, TURN};
use crate::program::setup::{Dosing, Setup, radius};
use crate::toolpath::{Move, Sweep};
use crate::{Context, Result, limits};

/// The share of the tolerance that straightening or bending a move may use.
const SHARE_OF_TOLERANCE: f64 = 0.25;
/// Degrees of arc in one chord, which is then 0.02% shorter than the arc.
const WIDEST_CHORD: f64 = 4.0;
/// Degrees in one move of a wrapped axis, so that its direction is never in doubt.
pub(super) const WIDEST_WRAPPED: f64 = 170.0;
/// Degrees that an arm tilts the nozzle in one move.
const WIDEST_TILT: f64 = 5.0;
/// Degrees that an arm spins the nozzle in one move.
pub(super) const WIDEST_SPIN: f64 = 45.0;
/// Millimetres of filament in one move. Klipper refuses more than 50 where nothing else moves.
pub(super) const LONGEST_EXTRUSION: f64 = 45.0;
const DEEPEST_HALVING: u32 = 20;
const ROWS_BETWEEN_CHECKS: usize = 1 << 14;

/// The targets from above the start to above the end, with coordinates of the part frame.
pub(super) fn trace(setup: &Setup, context: &Context) -> Result<Vec<Target>> {
    let moves = setup.toolpath.moves();
    let mut headings = Headings::new(setup);
    let mut tracer = Tracer { setup, targets: Vec::with_capacity(moves.len() + 2) };
    let is_plain = matches!(headings, Headings::Fixed)
        && (setup.kinematics, setup.toolpath.sweep()) == (Kinematics::Gantry, Sweep::Straight);
    let start = tracer.coordinates(moves[0].tip, 0.0, headings.start());
    tracer.push_above(start, ABOVE_START);
    tracer.targets.push(Target { at: start, place: 0.0, volume: 0.0, seconds: 0.0 });
    let done = if is_plain { tracer.follow_whole_moves() } else { 0 };
    for row in done + 1..moves.len() {
        if row % ROWS_BETWEEN_CHECKS == 0 {
            context.check()?;
        }
        let (from, to) = headings.next(row);
        if from != tracer.last().at[NOZZLE] {
            tracer.turn_on_the_spot(from);
        }
        tracer.follow(row, [from, to])?;
    }
    tracer.push_above(tracer.last().at, moves.len() as f64);
    Ok(tracer.targets)
}

/// The most degrees that the nozzle may turn in one move.
pub(super) fn widest_turn(setup: &Setup) -> f64 {
    match setup.turning_axis() {
        Some((_, axis)) if axis.wrapped => WIDEST_WRAPPED,
        None if setup.kinematics == Kinematics::Arm => WIDEST_SPIN,
        _ => f64::INFINITY,
    }
}

/// Adds the targets that turn the nozzle to a heading where the last target stands.
pub(super) fn turn_on_the_spot(targets: &mut Vec<Target>, heading: f64, widest: f64) {
    let Some(&from) = targets.last() else { return };
    let pieces = ((heading - from.at[NOZZLE]).abs() / widest).ceil().max(1.0);
    for left in (0..pieces as usize).rev() {
        let mut at = from.at;
        at[NOZZLE] = heading - (heading - from.at[NOZZLE]) * left as f64 / pieces;
        targets.push(Target { at, place: from.place, volume: 0.0, seconds: 0.0 });
    }
}

struct Tracer<'a> {
    setup: &'a Setup<'a>,
    targets: Vec<Target>,
}

/// One move of the toolpath.
struct Leg<'a> {
    row: usize,
    from: Point,
    to: &'a Move,
    headings: [f64; 2],
}

impl Tracer<'_> {
    #[inline]
    fn last(&self) -> Target {
        self.targets[self.targets.len() - 1]
    }

    #[inline]
    fn coordinates(&self, tip: Point, near: f64, heading: f64) -> [f64; 4] {
        if self.setup.kinematics == Kinematics::Rotary {
            let Cylindrical { angle, axial, radius } = Cylindrical::of(tip, near);
            [angle, axial, radius, 0.0]
        } else {
            [tip.x, tip.y, tip.z, heading]
        }
    }

    fn push_above(&mut self, mut at: [f64; 4], place: f64) {
        at[CLEARANCE] = self.setup.safe_height;
        self.targets.push(Target { at, place, volume: 0.0, seconds: 0.0 });
    }

    fn turn_on_the_spot(&mut self, heading: f64) {
        turn_on_the_spot(&mut self.targets, heading, widest_turn(self.setup));
    }

    /// Where the machine's coordinates are the toolpath's own, no move depends on the one before.
    /// Follows them on every thread, up to the first that must be divided, and counts them.
    fn follow_whole_moves(&mut self) -> usize {
        let (moves, before) = (self.setup.toolpath.moves(), self.targets.len());
        let (setup, first_divided) = (self.setup, AtomicUsize::new(moves.len()));
        self.targets.par_extend((1..moves.len()).into_par_iter().map(|row| {
            let (to, length) = (&moves[row], Sweep::Straight.length(moves[row - 1].tip, moves[row].tip));
            if extrusions(setup, to.bead * length) > 1.0 {
                first_divided.fetch_min(row, Ordering::Relaxed);
            }
            target(to, [to.tip.x, to.tip.y, to.tip.z, 0.0], row as f64, length)
        }));
        let done = first_divided.into_inner() - 1;
        self.targets.truncate(before + done);
        done
    }

    #[inline]
    fn follow(&mut self, row: usize, headings: [f64; 2]) -> Result<()> {
        let (moves, sweep) = (self.setup.toolpath.moves(), self.setup.toolpath.sweep());
        let leg = Leg { row, from: moves[row - 1].tip, to: &moves[row], headings };
        let (start, rotary) = (self.last().at, self.setup.kinematics == Kinematics::Rotary);
        let end = self.coordinates(leg.to.tip, start[TURN], headings[1]);
        let alike = rotary == (sweep == Sweep::AroundY);
        let length = if alike {
            super::words::length(self.setup, &start, &end)
        } else {
            sweep.length(leg.from, leg.to.tip)
        };
        let pieces = self.pieces(&leg, &start, &end, length);
        if alike && pieces <= 1.0 {
            self.push(&leg, end, 1.0, length);
            return Ok(());
        }
        let remedy = "loosen the tolerance, or check the bead and the nozzle's headings";
        limits::MOVES.check(self.targets.len() as f64 + pieces, remedy)?;
        let pieces = pieces.ceil().max(1.0);
        for piece in 0..pieces as usize {
            self.divide(&leg, piece as f64 / pieces, (piece + 1) as f64 / pieces, 0);
            limits::MOVES.check(self.targets.len() as f64, remedy)?;
        }
        Ok(())
    }

    /// Into how many even pieces a move must be cut, whatever its shape.
    #[inline]
    fn pieces(&self, leg: &Leg, start: &[f64; 4], end: &[f64; 4], length: f64) -> f64 {
        let setup = self.setup;
        let turning = if setup.kinematics == Kinematics::Rotary { TURN } else { NOZZLE };
        let turns = (end[turning] - start[turning]).abs() / widest_turn(setup);
        let mut pieces = turns.max(extrusions(setup, leg.to.bead * length));
        if setup.kinematics == Kinematics::Arm {
            let tilt = setup.nozzle_axis(leg.row as f64 - 1.0).angle(&setup.nozzle_axis(leg.row as f64));
            pieces = pieces.max(tilt.to_degrees() / WIDEST_TILT);
        }
        pieces
    }

    /// Adds the stretch between two shares of a move, halving it until the machine's own way
    /// between the ends stays close to the toolpath's.
    fn divide(&mut self, leg: &Leg, from: f64, to: f64, depth: u32) {
        let sweep = self.setup.toolpath.sweep();
        let own = if self.setup.kinematics == Kinematics::Rotary { Sweep::AroundY } else { Sweep::Straight };
        let [start, middle, end] =
            [from, from.midpoint(to), to].map(|share| sweep.between(leg.from, leg.to.tip, share));
        let (length, allowed) =
            (sweep.length(start, end), SHARE_OF_TOLERANCE * self.setup.toolpath.process().tolerance);
        let arc = || {
            let angle = Cylindrical::of(start, 0.0).angle;
            (Cylindrical::of(end, angle).angle - angle).abs()
        };
        let strays = own != sweep
            && length > allowed.min(radius(start).max(radius(end)))
            && ((own.between(start, end, 0.5) - middle).norm() > allowed || arc() > WIDEST_CHORD);
        if strays && depth < DEEPEST_HALVING && length > super::words::LEAST_LENGTH {
            self.divide(leg, from, from.midpoint(to), depth + 1);
            self.divide(leg, from.midpoint(to), to, depth + 1);
        } else {
            let heading = leg.headings[1] - (leg.headings[1] - leg.headings[0]) * (1.0 - to);
            self.push(leg, self.coordinates(end, self.last().at[TURN], heading), to, length);
        }
    }

    #[inline]
    fn push(&mut self, leg: &Leg, at: [f64; 4], share: f64, length: f64) {
        self.targets.push(target(leg.to, at, (leg.row - 1) as f64 + share, length));
    }
}

/// The target at the end of this length of a move.
#[inline]
fn target(of: &Move, at: [f64; 4], place: f64, length: f64) -> Target {
    Target { at, place, volume: (of.bead * length) as f32, seconds: (length / of.speed) as f32 }
}

/// How many of an extruder's longest moves it takes to lay these mm³.
#[inline]
pub(super) fn extrusions(setup: &Setup, volume: f64) -> f64 {
    match setup.dosing {
        Dosing::Extruder { volume_per_unit, .. } => {
            volume * setup.unit / (volume_per_unit * LONGEST_EXTRUSION)
        }
        _ => 0.0,
    }
}
