//! Which way a turning nozzle faces, and how it is unwound before it reaches a limit.

use super::Target;
use super::trace::{turn_on_the_spot, widest_turn};
use crate::decimal::Decimal;
use crate::geometry::{Point, nearest_lap};
use crate::machine::{Dialect, Kinematics, NOZZLE, TURN};
use crate::program::setup::Setup;
use crate::toolpath::Channel;
use crate::toolpath::heading::directions;
use crate::{Finding, Report, Result, limits};

/// Degrees of a corner past which the nozzle stops to turn instead of turning on the way.
pub(in crate::program) const SHARP_CORNER: f64 = 20.0;
/// Degrees either way that an arm turns the nozzle before it unwinds.
const ARM_RANGE: f64 = 200.0;

/// Degrees by which a nozzle may lag, where turning it would cost the controller its look-ahead.
const HELD_WITHIN: f64 = 0.1;

/// The headings at the ends of each move, handed out in order.
pub(super) enum Headings<'a> {
    Fixed,
    Given(&'a [f64]),
    /// `lean` is the share of the turn into the next move that a move makes before its end.
    Derived {
        directions: Vec<f64>,
        last: f64,
        lean: f64,
    },
}

impl<'a> Headings<'a> {
    pub fn new(setup: &Setup<'a>) -> Self {
        let by_controller = setup.turning_axis().is_some_and(|(_, axis)| axis.tangential);
        match setup.toolpath.column(Channel::Heading).filter(|_| !by_controller) {
            _ if !setup.steers => Self::Fixed,
            Some(headings) => Self::Given(headings.whole()),
            None => {
                let directions = directions(setup.toolpath.moves());
                Self::Derived { last: directions[0], directions, lean: if by_controller { 0.0 } else { 0.5 } }
            }
        }
    }

    pub fn start(&self) -> f64 {
        match self {
            Self::Fixed => 0.0,
            Self::Given(headings) => headings[0],
            Self::Derived { last, .. } => *last,
        }
    }

    /// The headings with which the move to this row starts and ends.
    #[inline]
    pub fn next(&mut self, row: usize) -> (f64, f64) {
        match self {
            Self::Fixed => (0.0, 0.0),
            Self::Given(headings) => (headings[row - 1], headings[row]),
            Self::Derived { directions, last, lean } => {
                let (own, next) = (directions[row], directions[(row + 1).min(directions.len() - 1)]);
                let from = if (own - directions[row - 1]).abs() > SHARP_CORNER { own } else { *last };
                *last = if (next - own).abs() > SHARP_CORNER { own } else { own + (next - own) * *lean };
                (from, *last)
            }
        }
    }
}

/// LinuxCNC looks ahead only along moves that do not turn the nozzle at all.
pub(super) fn hold_on_straights(setup: &Setup, targets: &mut [Target]) {
    if !setup.steers || setup.machine.dialect() != Dialect::LinuxCnc {
        return;
    }
    let mut held = targets[0].at[NOZZLE];
    for target in targets {
        if (target.at[NOZZLE] - held).abs() > HELD_WITHIN {
            held = target.at[NOZZLE];
        }
        target.at[NOZZLE] = held;
    }
}

/// A controller that turns the nozzle by itself takes each bead's direction from the words as rounded.
pub(super) fn follow_words(setup: &Setup, targets: &mut [Target]) {
    let Some((_, axis)) = setup.turning_axis().filter(|(_, axis)| axis.tangential && setup.steers) else {
        return;
    };
    for index in 1..targets.len() {
        let (before, prints) = (targets[index - 1].at, targets[index].prints());
        let (at, run) = (targets[index].at[NOZZLE], [0, 1].map(|k| targets[index].at[k] - before[k]));
        if prints {
            let word = if run == [0.0; 2] {
                before[NOZZLE]
            } else {
                axis.reading(run[1].atan2(run[0]).to_degrees())
            };
            targets[index].at[NOZZLE] = nearest_lap(word, at);
        }
    }
}

/// Shifts a limited turning axis by whole turns so that the job fits, and where a nozzle still
/// winds up, unwinds it on the spot with the flow off.
pub(super) fn keep_within_limits(
    setup: &Setup,
    targets: &mut Vec<Target>,
    report: &mut Report,
) -> Result<()> {
    let (index, [least, most]) = match setup.turning_axis() {
        Some((index, axis)) => (index, axis.travel()),
        None if setup.kinematics == Kinematics::Arm && setup.steers => (NOZZLE, [-ARM_RANGE, ARM_RANGE]),
        None => return Ok(()),
    };
    if least.is_infinite() && most.is_infinite() {
        return Ok(());
    }
    let angles = || targets.iter().map(|target| target.at[index]);
    let (low, high) = (angles().fold(f64::INFINITY, f64::min), angles().fold(f64::NEG_INFINITY, f64::max));
    let turns_that_fit = |low: f64, high: f64| {
        let (fewest, most) = (((least - low) / 360.0).ceil(), ((most - high) / 360.0).floor());
        (fewest <= most).then(|| 360.0 * 0.0_f64.clamp(fewest, most))
    };
    let start = targets[0].at[index];
    if let Some(shift) = turns_that_fit(low, high) {
        targets.iter_mut().for_each(|target| target.at[index] += shift);
    } else if index == NOZZLE && most - least >= 360.0 {
        limits::MOVES.check(
            angles().zip(angles().skip(1)).map(|(a, b)| 1.0 + (b - a).abs() / 30.0).sum(),
            "turn the nozzle less",
        )?;
        let shift = turns_that_fit(start, start).unwrap_or(0.0);
        *targets = unwind(setup, targets, shift, (least, most), report);
    } else {
        let (what, span) = (if index == TURN { "part" } else { "nozzle" }, Decimal(high - low, 1));
        let message = format!(
            "the {what} must turn through {span}°, which does not fit between its axis's limits, and it cannot be \
             unwound: use an axis with more travel"
        );
        let beyond = targets.iter().filter(|target| !(least..=most).contains(&target.at[index]));
        let places = beyond.map(|target| setup.toolpath.moves()[setup.row(target.place)].tip);
        report.add(Finding::error("winds-up", message).measured(high - low, most - least).at(places));
    }
    Ok(())
}

fn unwind(
    setup: &Setup,
    targets: &[Target],
    mut shift: f64,
    (least, most): (f64, f64),
    report: &mut Report,
) -> Vec<Target> {
    let (mut unwound, mut places) = (Vec::<Target>::with_capacity(targets.len()), Vec::new());
    for &target in targets {
        let mut target = target;
        target.at[NOZZLE] += shift;
        while let Some(&from) = unwound.last().filter(|_| !(least..=most).contains(&target.at[NOZZLE])) {
            let (limit, back) = if target.at[NOZZLE] > most { (most, -360.0) } else { (least, 360.0) };
            let room = |heading: f64| if back < 0.0 { heading - least } else { most - heading };
            if room(from.at[NOZZLE]) < 360.0 {
                // There is no room to unwind yet: go on to the limit first.
                let share = (limit - from.at[NOZZLE]) / (target.at[NOZZLE] - from.at[NOZZLE]);
                let mut first = split(&from, &mut target, share);
                first.at[NOZZLE] = limit;
                unwound.push(first);
            }
            let stand = unwound[unwound.len() - 1].at;
            let turns = back * (room(stand[NOZZLE]) / 360.0).floor().max(1.0);
            turn_on_the_spot(&mut unwound, stand[NOZZLE] + turns, widest_turn(setup));
            places.push(Point::new(stand[0], stand[1], stand[2]));
            (shift, target.at[NOZZLE]) = (shift + turns, target.at[NOZZLE] + turns);
        }
        unwound.push(target);
    }
    let message = "the nozzle would wind past its limit, so it stops and unwinds with the flow off, which may mark \
                   the bead: an endless axis or a round nozzle avoids it";
    report.add(Finding::warning("nozzle-unwound", message).at(places));
    unwound
}

/// Takes the first share off a move and returns it.
fn split(from: &Target, target: &mut Target, share: f64) -> Target {
    let first = Target {
        at: std::array::from_fn(|k| from.at[k] + (target.at[k] - from.at[k]) * share),
        place: from.place + (target.place - from.place) * share,
        volume: target.volume * share as f32,
        seconds: target.seconds * share as f32,
    };
    (target.volume, target.seconds) = (target.volume - first.volume, target.seconds - first.seconds);
    first
}
