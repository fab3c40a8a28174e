//! Turns coordinates into the rounded words of the program, and times each move from those words,
//! so that the speed over the part is right whatever the rounding did.

use std::array::from_fn;
use std::f64::consts::FRAC_PI_4;

use rayon::prelude::*;

use super::Target;
use crate::decimal::Decimal;
use crate::geometry::{Cylindrical, larger};
use crate::machine::firmware::{Build, Need};
use crate::machine::{Dialect, Kinematics, NOZZLE, profile};
use crate::program::counting::rounded;
use crate::program::setup::{Dosing, Setup};
use crate::{Finding, Report};

/// Millimetres below which a move is lost in the last digit.
pub(in crate::program) const LEAST_LENGTH: f64 = 0.002;
/// Degrees a second at which an arm turns or tilts the nozzle.
const ARM_TURNING_SPEED: f64 = 90.0;
/// Turns between resets, unless the profile says otherwise.
const RESET_EVERY: u32 = 10;
/// How far from a whole step, in steps, the motor may be told to stand at a reset. Nearer to half
/// a step, the controller could round one way before the reset and the other way after it.
const OFF_STEP: f64 = 0.25;
const CHUNK: usize = 1 << 13;

/// After the target with this index, the turning axis counts this instead.
pub(super) type Reset = (usize, f64);

/// The length over the part of a move between two sets of coordinates.
#[inline]
pub(super) fn length(setup: &Setup, from: &[f64; 4], to: &[f64; 4]) -> f64 {
    if setup.kinematics == Kinematics::Rotary {
        let round = |&[angle, axial, radius, _]: &[f64; 4]| Cylindrical { angle, axial, radius };
        round(from).distance(round(to))
    } else {
        (0..3).map(|k| (to[k] - from[k]).powi(2)).sum::<f64>().sqrt()
    }
}

/// Rounds every target, and drops those that then stand where the one before does.
pub(super) fn round(setup: &Setup, targets: &mut Vec<Target>) {
    let (axes, scales) = (setup.worded_axes(), setup.scales);
    targets.par_chunks_mut(CHUNK).for_each(|chunk| {
        for target in chunk {
            target.at = from_fn(|k| {
                let reading = axes.get(k).map_or(target.at[k], |axis| axis.reading(target.at[k]));
                scales[k].snap(reading * scales[k].per_reading)
            });
        }
    });
    let tilts = |a: &Target, b: &Target| {
        setup.kinematics == Kinematics::Arm
            && (setup.nozzle_axis(a.place) - setup.nozzle_axis(b.place)).norm() > 1e-4
    };
    let standing = targets.par_windows(2).position_first(|pair| pair[0].at[..NOZZLE] == pair[1].at[..NOZZLE]);
    let first = standing.map_or(targets.len(), |pair| pair + 1);
    let (mut kept, mut carried) = (first, 0.0);
    for index in first..targets.len() {
        let (before, mut target) = (targets[kept - 1], targets[index]);
        let stands = before.at[..NOZZLE] == target.at[..NOZZLE];
        if stands {
            carried += std::mem::take(&mut target.volume);
        } else if target.prints() {
            target.volume += std::mem::take(&mut carried);
        } else {
            carried = 0.0;
        }
        if !stands || before.at[NOZZLE] != target.at[NOZZLE] || tilts(&before, &target) {
            targets[kept] = target;
            kept += 1;
        } else if kept == 1 {
            // The safe height is the start's own, so the work starts where the approach ends.
            targets[0].place = target.place.min(0.0);
        }
    }
    targets.truncate(kept);
    avoid_minus_zero(setup, targets);
    super::heading::follow_words(setup, targets);
}

/// A wrapped axis takes its direction from the word's sign, so it cannot go backwards to exactly 0.
fn avoid_minus_zero(setup: &Setup, targets: &mut [Target]) {
    let Some((k, _)) = setup.turning_axis().filter(|(_, axis)| axis.wrapped) else { return };
    let decimals = setup.scales[k].decimals;
    let (mut before, mut nudged) = (targets[0].at[k], targets[0].at[k]);
    for target in &mut targets[1..] {
        let angle = target.at[k];
        if angle != before {
            let lands_on_zero = angle < nudged && angle.rem_euclid(360.0) == 0.0;
            nudged =
                if lands_on_zero { rounded(angle - 0.1_f64.powi(decimals as i32), decimals) } else { angle };
        }
        (before, target.at[k]) = (angle, nudged);
    }
}

/// The command that takes whole turns off: the profile's, or G92.9 if Marlin would else lose steps and is not
/// known to lack it. A Marlin that does lack it ignores it, and is no worse off.
pub(super) fn reset_command(
    setup: &Setup,
    targets: &[Target],
    report: &mut Report,
) -> Option<profile::Reset> {
    let ((k, axis), profile) = (setup.turning_axis()?, setup.machine.profile());
    let need = Need::Option(Build::NativeReset);
    if axis.reset.is_some()
        || profile.dialect != Dialect::Marlin
        || !axis.is_endless()
        || profile.has(need) == Some(false)
    {
        return axis.reset;
    }
    let most = targets.iter().map(|target| target.at[k].abs() as f32).fold(0.0, f32::max);
    let steps = f64::from(most.next_up() - most) * axis.steps_per_turn? / setup.units_per_turn;
    if steps > 1.0 && profile.has(need).is_none() {
        let (what, entry) = need.described();
        let message = format!(
            "the job turns so far that G92.9 must take turns off the count, and that needs {what}; a usual build ignores \
             it and is then only good to {} steps: build it in and put {entry} in the profile, or divide the job",
            Decimal(steps, 1)
        );
        report.add(Finding::warning("firmware-option", message).about(what));
    }
    (steps > 1.0).then_some(profile::Reset::G92Native)
}

/// Takes whole turns off an endless axis every so often, so that a controller that counts in
/// 32-bit floats keeps every step.
pub(super) fn reset_turns(setup: &Setup, targets: &mut [Target]) -> Vec<Reset> {
    let Some((k, axis)) = setup.turning_axis() else { return Vec::new() };
    let (turn, decimals) = (setup.units_per_turn, setup.scales[k].decimals);
    let (window, digit) =
        (turn * f64::from(axis.reset_every.unwrap_or(RESET_EVERY)), 0.1_f64.powi(decimals as i32));
    let step = axis.steps_per_turn.map_or(0.0, |steps| turn / steps);
    let (mut resets, mut taken, mut before) = (Vec::new(), 0.0, targets[0].at[k]);
    for index in 0..targets.len() {
        let (count, next) = (targets[index].at[k], targets.get(index + 1).map(|next| next.at[k]));
        let mut word = rounded(count - taken * turn, decimals);
        let roomy =
            [Some(before), next].into_iter().flatten().all(|other| (other - count).abs() > step + digit);
        let due = if next.is_some() { word.abs() >= window && roomy } else { !(0.0..turn).contains(&word) };
        if due {
            if step > 0.0 && next.is_some() {
                let off = word / step - (word / step).round();
                word = rounded(word - (off - off.clamp(-OFF_STEP, OFF_STEP)) * step, decimals);
            }
            let turns = (word / turn).floor();
            resets.push((index, rounded(word - turns * turn, decimals)));
            taken += turns;
        }
        (before, targets[index].at[k]) = (count, word);
    }
    resets
}

/// Gives each move the seconds that keep its speed over the part, or more where an axis, the
/// extruder or the arm cannot go that fast.
pub(super) fn pace(setup: &Setup, targets: &mut [Target], resets: &[Reset]) {
    let (turning, pacer) = (setup.turning_axis().map_or(0, |(k, _)| k), Pacer::new(setup));
    let befores: Vec<_> =
        (0..targets.len()).step_by(CHUNK).map(|first| targets[first.saturating_sub(1)]).collect();
    targets.par_chunks_mut(CHUNK).zip(befores).enumerate().for_each(|(chunk, (targets, mut before))| {
        let first = chunk * CHUNK;
        let mut resets = resets[resets.partition_point(|&(after, _)| after + 1 < first)..].iter().peekable();
        for (index, target) in (first..).zip(targets) {
            if let Some(&(_, word)) = resets.next_if(|&&(after, _)| after + 1 == index) {
                before.at[turning] = word;
            }
            target.seconds = pacer.seconds(&before, target) as f32;
            before = *target;
        }
    });
}

/// What [`pace`] needs of the machine, in the form that is quickest to use.
pub(super) struct Pacer<'a> {
    setup: &'a Setup<'a>,
    /// A coordinate is its word times the first, plus the second.
    words: [(f64, f64); 4],
    /// The least seconds for a unit of each coordinate, and for a mm³.
    slowness: [f64; 4],
    per_volume: f64,
}

impl<'a> Pacer<'a> {
    pub fn new(setup: &'a Setup) -> Self {
        let axes = setup.worded_axes();
        let word = |k: usize| {
            axes.get(k).map_or((1.0, 0.0), |axis| {
                (if axis.reversed { -1.0 } else { 1.0 } / setup.scales[k].per_reading, axis.coordinate(0.0))
            })
        };
        let per_volume = match setup.dosing {
            Dosing::Extruder { extruder, diameter, .. } => {
                1.0 / (FRAC_PI_4 * diameter * diameter * extruder.speed)
            }
            _ => 0.0,
        };
        let slowness = from_fn(|k| axes.get(k).map_or(0.0, |axis| 1.0 / axis.speed));
        Self { setup, words: from_fn(word), slowness, per_volume }
    }

    #[inline]
    fn coordinates(&self, words: &[f64; 4]) -> [f64; 4] {
        from_fn(|k| words[k] * self.words[k].0 + self.words[k].1)
    }

    /// The least seconds in which the axes get from one set of words to another.
    #[inline]
    pub fn least_seconds(&self, from: &[f64; 4], to: &[f64; 4]) -> f64 {
        (0..4).map(|k| ((to[k] - from[k]) * self.words[k].0).abs() * self.slowness[k]).fold(0.0, larger)
    }

    /// The length over the part of a move between two sets of words.
    pub fn length(&self, from: &[f64; 4], to: &[f64; 4]) -> f64 {
        length(self.setup, &self.coordinates(from), &self.coordinates(to))
    }

    #[inline]
    fn seconds(&self, from: &Target, to: &Target) -> f64 {
        let (setup, moves) = (self.setup, self.setup.toolpath.moves());
        let length = self.length(&from.at, &to.at);
        // The retreat is as fast as the approach.
        let row = if to.place < moves.len() as f64 { setup.row(to.place) } else { 0 };
        let least = larger(self.least_seconds(&from.at, &to.at), f64::from(to.volume) * self.per_volume);
        let seconds = larger(length / moves[row].speed, least);
        match &setup.machine.profile().arm {
            None => seconds,
            Some(arm) if length > 0.0 => seconds.max(length / arm.speed),
            Some(_) => {
                let tilt = setup.nozzle_axis(from.place).angle(&setup.nozzle_axis(to.place)).to_degrees();
                tilt.max((to.at[NOZZLE] - from.at[NOZZLE]).abs()) / ARM_TURNING_SPEED
            }
        }
    }
}
