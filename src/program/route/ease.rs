//! Slows a pumped bead to the speeds that the controller can hold, so that the pump can follow.
//!
//! Lowering only the pump's rate would give the right bead on a machine that is exactly as its profile
//! says, and a thin one on any that is better. With the feed lowered too, the bead is right on both.

use std::array::from_fn;
use std::ops::Range;

use super::words::Pacer;
use super::{Cue, Route, Target, cues};
use crate::machine::Kinematics;
use crate::program::clock::windows::{Load, Slider, WIDTHS, Window};
use crate::program::clock::{Batch, Clock, Course, Modes};
use crate::program::read_back::Step;
use crate::program::setup::Setup;
use crate::{Context, Result};

/// The share of excess material in a window that is let pass, and the least share that a move is slowed for.
const ALLOWED: f64 = 0.03;
const LEAST_LOSS: f64 = 0.015;
/// Bead widths either way over which a move's loss is spread, and the most in a move that is slowed whole.
const REACH: f64 = 0.5;
const LONGEST_SLOWED: f64 = 2.0;
/// Speeds go down in steps of this factor, so that the pump keeps one rate for long.
const NOTCH: f64 = 1.06;
const MOST_ROUNDS: usize = 24;
/// A move of fewer seconds is not worth halving: its halves would be too short for the planner too.
const SHORTEST_HALVED: f32 = 0.012;

pub(super) fn ease(setup: &Setup, route: &mut Route, context: &Context) -> Result<()> {
    if setup.kinematics == Kinematics::Arm || setup.flow().is_none_or(|flow| flow.analogue.is_none()) {
        return Ok(());
    }
    for _ in 0..MOST_ROUNDS {
        context.check()?;
        route.part_ends = cues::part_ends(route, setup.budget());
        let (cues, mut halved, mut slowed) = (cues::cue(setup, route)?.0, Vec::new(), Vec::new());
        for Batch { own, seen } in Batch::all(route.targets.len()) {
            context.check()?;
            let (first, targets) = (seen.start, &route.targets[seen.clone()]);
            let (steps, clock) = time(setup, route, &cues, seen);
            let heaped = heaped(setup, targets, &steps, &clock);
            let to_halve = better_halved(setup, &steps, &clock, &heaped).map(|index| first + index);
            halved.extend(to_halve.filter(|index| own.contains(index)));
            let to_slow = better_slowed(setup, targets, &steps, &clock, &heaped);
            slowed.extend(to_slow.map(|it| (first + it.0, it.1)).filter(|it| own.contains(&it.0)));
        }
        drop(cues);
        let halves: Vec<_> =
            halved.into_iter().filter_map(|index| route.take_share(setup, index, 0.5)).collect();
        match (halves.is_empty(), slowed.is_empty()) {
            (false, _) => route.insert(setup, &halves),
            (true, false) => slowed.into_iter().for_each(|(index, factor)| route.slow(index, factor)),
            (true, true) => break,
        }
    }
    Ok(())
}

/// These targets as the controller's planner would run them, counted from the first.
fn time(setup: &Setup, route: &Route, cues: &cues::Cues, seen: Range<usize>) -> (Vec<Step>, Clock) {
    let (pacer, count) = (Pacer::new(setup), setup.machine.axes().len());
    let (mut steps, mut readings, mut at) = (vec![Step::BLANK], vec![0.0; count], [0.0; 4]);
    for (index, target) in seen.clone().zip(&route.targets[seen.clone()]).skip(1) {
        let start = route.start_of(setup, index);
        at = from_fn(|k| at[k] + (target.at[k] - start[k]) / setup.scales[k].per_reading);
        readings.extend(&at[..count]);
        let speed = pacer.length(&start, &target.at) as f32 / target.seconds;
        steps.push(Step { seconds: target.seconds, speed, ..Step::BLANK });
    }
    let mut stops = Vec::new();
    for (target, cues) in cues.cursor(seen.start).take_while(|(target, _)| *target < seen.end) {
        let (step, has) = (target - seen.start, |wanted: fn(&Cue) -> bool| cues.iter().any(wanted));
        if has(|cue| matches!(cue, Cue::Stop | Cue::Exact | Cue::ResetTurn(_))) {
            stops.push((step, has(|cue| matches!(cue, Cue::Wait(_)))));
        }
        if let Some(next) = steps.get_mut(step + 1) {
            next.signals = !has(|cue| *cue == Cue::Stop);
        }
    }
    let per_degree = setup.turning_axis().map(|(k, _)| setup.scales[k].per_reading);
    let modes = Modes { blending: Some(setup.blending()), per_degree, by_extruder: false };
    let clock =
        Clock::new(&Course { machine: setup.machine, steps: &steps, readings: &readings, stops, modes });
    (steps, clock)
}

/// For each move, whether it lies in a window that gets too much.
fn heaped(setup: &Setup, targets: &[Target], steps: &[Step], clock: &Clock) -> Vec<bool> {
    let (mut heaped, mut marked) = (vec![false; steps.len()], 0);
    let mut slider = Slider::new(setup.toolpath.process().bead_width, |window: Window| {
        if window.error > ALLOWED {
            let (first, last) = window.steps.into_inner();
            heaped[first.max(marked).min(last)..=last].fill(true);
            marked = last;
        }
    });
    for (index, (step, target)) in steps.iter().zip(targets).enumerate() {
        let load = Load { length: step.length(), meant: target.volume.into(), laid: target.volume.into() };
        match (target.prints(), step.speed > 0.0) {
            (true, _) => slider.pump(clock, index, load, step.seconds.into()),
            (false, true) => slider.cut(),
            // The bead goes on after a turn on the spot.
            (false, false) => {}
        }
    }
    heaped
}

/// The moves that are better run as two.
fn better_halved(
    setup: &Setup,
    steps: &[Step],
    clock: &Clock,
    heaped: &[bool],
) -> impl Iterator<Item = usize> {
    let width = setup.toolpath.process().bead_width;
    let is_better_halved = move |&index: &usize| {
        let step = &steps[index];
        // Half a move keeps a straight piece, whatever the blend at its other end takes.
        let is_squeezed =
            step.signals && step.seconds > SHORTEST_HALVED && clock.squeezed.binary_search(&index).is_ok();
        // Only the end of a long move need be slow.
        let lost = (clock.seconds(index) - f64::from(step.seconds)) * f64::from(step.speed);
        is_squeezed
            || (heaped[index] && step.length() > LONGEST_SLOWED * width && lost > LEAST_LOSS * WIDTHS * width)
    };
    (1..steps.len()).filter(is_better_halved)
}

/// Each heaped move that loses time, and those near it that are as fast, so that the speed stays smooth,
/// with how many times as long it should take.
fn better_slowed(
    setup: &Setup,
    targets: &[Target],
    steps: &[Step],
    clock: &Clock,
    heaped: &[bool],
) -> impl Iterator<Item = (usize, f64)> {
    let reach = REACH * setup.toolpath.process().bead_width;
    // How many times the toolpath's seconds each move is given, and should be.
    let given = move |index: usize| {
        setup.toolpath.moves()[setup.row(targets[index].place)].speed / f64::from(steps[index].speed)
    };
    let (mut wanted, is_heaped) =
        (vec![0.0_f64; steps.len()], |index: &usize| heaped[*index] && steps[*index].speed > 0.0);
    for index in (1..steps.len()).filter(is_heaped) {
        let near = |others: &mut dyn Iterator<Item = usize>| {
            let mut way = steps[index].length() / 2.0;
            let is_near = |&other: &usize| {
                way += steps[other].length();
                way < reach && is_heaped(&other)
            };
            others.take_while(is_near).count()
        };
        let near = index - near(&mut (1..index).rev())..=index + near(&mut (index + 1..steps.len()));
        let lost = clock.seconds(index) - f64::from(steps[index].seconds);
        if lost > LEAST_LOSS * f64::from(steps[index].seconds) {
            let share = lost / near.clone().map(|other| f64::from(steps[other].seconds)).sum::<f64>();
            let own = given(index) * (1.0 + share.min(1.0));
            wanted[near].iter_mut().for_each(|wanted| *wanted = wanted.max(own));
        }
    }
    let notches = move |(index, wanted): (usize, f64)| {
        (wanted > 0.0).then(|| (index, ((wanted / given(index)).log(NOTCH) - 0.01).ceil()))
    };
    let slowed = wanted.into_iter().enumerate().filter_map(notches).filter(|it| it.1 > 0.0);
    slowed.map(|(index, notches)| (index, NOTCH.powf(notches)))
}
