//! Joins moves that a machine can make as one.
//!
//! From the start of a run, each target that is passed narrows the rates at which each axis may
//! move and still be near that target on time. A run ends before the first target that needs a
//! rate outside them, so the work is one pass and the speed holds along the joined move.

use std::array::from_fn;

use rayon::prelude::*;

use super::Target;
use super::trace::{extrusions, widest_turn};
use super::words::length;
use crate::decimal::Decimal;
use crate::machine::{Kinematics, NOZZLE, TURN};
use crate::program::setup::{Dosing, Setup};
use crate::{Finding, Report};

/// Millimetres within which moves count as one straight line in a rotary machine's axes.
const IN_LINE: f64 = 0.0003;
/// The share of the tolerance that each of three axes may use to join moves that are too short.
const SHARE_OF_TOLERANCE: f64 = 0.14;
/// Degrees by which a joined move may turn or tilt the nozzle differently.
const NOZZLE_SLACK: f64 = 0.2;
/// The share of its length that a run may lose where the flow cannot make up for it.
const MOST_SHORTENING: f64 = 0.0003;
/// This many short moves in a row empty a controller's look-ahead.
const LOOK_AHEAD: usize = 16;

struct Rule {
    /// Millimetres that a joined move may stray along each axis.
    slack: f64,
    /// The share by which the speeds and beads of a run may differ.
    likeness: f64,
    /// A run that takes this many seconds is long enough.
    enough: f64,
}

pub(super) fn merge(setup: &Setup, targets: &mut Vec<Target>, report: &mut Report) {
    if setup.kinematics == Kinematics::Rotary {
        join(setup, targets, &Rule { slack: IN_LINE, likeness: 1e-6, enough: f64::INFINITY });
    }
    if let Some(rate) = setup.machine.profile().moves_per_second {
        let slack = SHARE_OF_TOLERANCE * setup.toolpath.process().tolerance;
        join(setup, targets, &Rule { slack, likeness: 0.002, enough: 1.0 / rate });
        report_crowding(setup, targets, rate, report);
    }
}

fn join(setup: &Setup, targets: &mut Vec<Target>, rule: &Rule) {
    let mut slack = [rule.slack, rule.slack, rule.slack, NOZZLE_SLACK];
    if setup.kinematics == Kinematics::Rotary {
        slack[TURN] = (rule.slack / setup.top.max(rule.slack)).to_degrees();
    }
    let mut event_rows = setup.toolpath.event_list().cursor(0).map(|(row, _)| row as f64).peekable();
    // The approach and the retreat stay as they are.
    let end = targets.len() - 1;
    let is_short = |target: &Target| f64::from(target.seconds) < rule.enough;
    let Some(first) = targets[2..end].par_iter().position_first(is_short) else { return };
    let (mut kept, mut next) = (2 + first, 2 + first);
    while next < end {
        let (start, mut run) = (targets[kept - 1], targets[next]);
        next += 1;
        if is_short(&run) {
            while event_rows.next_if(|&row| row < run.place).is_some() {}
            let next_event = event_rows.peek().copied().unwrap_or(f64::INFINITY);
            let rest = targets[next..end].iter().take_while(|target| target.place <= next_event);
            next += extend(setup, &start, &mut run, rest, rule, &slack);
        }
        targets[kept] = run;
        kept += 1;
    }
    targets.drain(kept..end);
}

/// Stretches a run over as many of the following targets as the rule allows, and counts them.
fn extend<'a>(
    setup: &Setup,
    start: &Target,
    run: &mut Target,
    rest: impl Iterator<Item = &'a Target>,
    rule: &Rule,
    slack: &[f64; 4],
) -> usize {
    let (moves, first) = (setup.toolpath.moves(), setup.row(run.place));
    let (mut least, mut most) = ([f64::NEG_INFINITY; 4], [f64::INFINITY; 4]);
    let (mut seconds, mut volume, mut count) = (f64::from(run.seconds), f64::from(run.volume), 0);
    for target in rest {
        if seconds >= rule.enough || seconds <= 0.0 || target.seconds <= 0.0 {
            break;
        }
        let pace = 1.0 / seconds;
        least = from_fn(|k| least[k].max((run.at[k] - start.at[k] - slack[k]) * pace));
        most = from_fn(|k| most[k].min((run.at[k] - start.at[k] + slack[k]) * pace));
        let (longer, fuller) = (seconds + f64::from(target.seconds), volume + f64::from(target.volume));
        let on_course =
            (0..4).all(|k| (least[k] * longer..=most[k] * longer).contains(&(target.at[k] - start.at[k])));
        let (a, b) = (&moves[first], &moves[setup.row(target.place)]);
        let near = |x: f64, y: f64| (x - y).abs() <= rule.likeness * x;
        let alike = (a.layer, a.role) == (b.layer, b.role) && near(a.speed, b.speed) && near(a.bead, b.bead);
        if !(on_course && alike && fits_one_move(setup, start, target, longer * a.speed, fuller)) {
            break;
        }
        (seconds, volume, count) = (longer, fuller, count + 1);
        *run = Target { seconds: seconds as f32, volume: volume as f32, ..*target };
    }
    count
}

fn fits_one_move(setup: &Setup, start: &Target, end: &Target, path_length: f64, volume: f64) -> bool {
    let turning = if setup.kinematics == Kinematics::Rotary { TURN } else { NOZZLE };
    let dosed = match setup.dosing {
        Dosing::Extruder { .. } => extrusions(setup, volume) <= 1.0,
        _ if volume > 0.0 => length(setup, &start.at, &end.at) >= path_length * (1.0 - MOST_SHORTENING),
        _ => true,
    };
    let tilt = || setup.nozzle_axis(start.place).angle(&setup.nozzle_axis(end.place)).to_degrees();
    dosed
        && (end.at[turning] - start.at[turning]).abs() <= widest_turn(setup).min(360.0 + 1e-6)
        && (setup.kinematics != Kinematics::Arm || tilt() <= NOZZLE_SLACK * 10.0)
}

fn report_crowding(setup: &Setup, targets: &[Target], rate: f64, report: &mut Report) {
    let crowded = |run: &[Target]| {
        let seconds: f64 = run.iter().map(|target| f64::from(target.seconds)).sum();
        (seconds * rate < 0.99 * LOOK_AHEAD as f64 && run.iter().all(|target| target.seconds > 0.0))
            .then(|| (setup.toolpath.moves()[setup.row(run[0].place)].tip, LOOK_AHEAD as f64 / seconds))
    };
    let (places, rates): (Vec<_>, Vec<_>) = targets.par_chunks_exact(LOOK_AHEAD).filter_map(crowded).unzip();
    let worst = rates.into_iter().fold(0.0, f64::max);
    if !places.is_empty() {
        let message = format!(
            "up to {} moves a second cannot be joined within the tolerance, and the controller slows down past {}: \
             loosen the tolerance or lower the speed",
            Decimal(worst, 0),
            Decimal(rate, 0)
        );
        report.add(Finding::warning("moves-too-short", message).measured(worst, rate).at(places));
    }
}
