//! What happens between moves: the flow, retraction, waits, cooling, and the cuts between files.

use rayon::prelude::*;

use super::sheet::Sheet;
use super::{Route, Target};
use crate::Result;
use crate::machine::Dialect;
use crate::program::counting::rounded;
use crate::program::setup::{Dosing, Setup};
use crate::sparse_list::{Item, SparseList};
use crate::toolpath::Event;

/// Decimals of an extruder axis. What rounding leaves over goes into the next move.
pub(in crate::program) const EXTRUDER_DECIMALS: usize = 5;
/// Millimetres of travel below which the filament is not retracted.
const SHORTEST_RETRACTED: f64 = 1.5;
/// The share by which the rate must change before an analogue output follows.
pub(super) const RATE_STEP: f64 = 0.0003;

/// One thing to do at a target. Where the machine stands still, [`Cue::Stop`] comes first.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(in crate::program) enum Cue {
    Stop,
    /// The move ends exactly here, but the next follows at once. It comes first too.
    Exact,
    Wait(f64),
    WaitReady,
    Flow(bool),
    /// The analogue output's new signal.
    Rate(f64),
    Cooling(bool),
    /// Move only the extruder to this count, at this many units a second.
    Extrude {
        to: f64,
        speed: f32,
    },
    /// The extruder counts from 0 again.
    ResetExtruder,
    /// The turning axis counts from this.
    ResetTurn(f64),
    /// The file ends, and the next part takes over.
    Cut,
}

impl Item for Cue {
    fn digest(&self) -> u64 {
        match *self {
            Self::Flow(on) => u64::from(on),
            Self::Cooling(on) => 2 + u64::from(on),
            Self::Wait(amount) | Self::Rate(amount) | Self::ResetTurn(amount) => amount.to_bits(),
            Self::Extrude { to, .. } => to.to_bits(),
            Self::Exact => 4,
            Self::Stop | Self::WaitReady | Self::ResetExtruder | Self::Cut => 5,
        }
    }
}

/// Cues in order, by the index of the target that they follow.
pub(in crate::program) type Cues = SparseList<Cue>;

/// The index of each file's last target: where the flow is off, if it ever is in the second half
/// of the budget, and never while a bead coasts.
pub(super) fn part_ends(Route { targets, marks, .. }: &Route, budget: usize) -> Vec<usize> {
    let (last, mut start, mut ends) = (targets.len() - 1, 0, Vec::new());
    while last - start > budget {
        let is_dry = |&index: &usize| !targets[index].prints() || !targets[index + 1].prints();
        let before_coasting = || (start + 1..=start + budget).rev().find(|&index| !marks[index + 1].coasts);
        start = (start + budget / 2..=start + budget)
            .rev()
            .find(is_dry)
            .or_else(before_coasting)
            .unwrap_or(start + budget);
        ends.push(start);
    }
    ends.push(last);
    ends
}

/// The cues of a route, and what the extruder counts at each target.
pub(super) fn cue(
    setup: &Setup,
    Route { targets, marks, resets, part_ends, .. }: &Route,
) -> Result<(Cues, Vec<f64>)> {
    let mut sheet = Sheet::new(setup);
    let (mut events, mut resets, mut ends) =
        (setup.toolpath.event_list().cursor(0), resets.iter().peekable(), part_ends.iter().peekable());
    let mut here = Vec::new();
    let blends_outputs = setup.machine.dialect() == Dialect::LinuxCnc && setup.flow().is_some();
    let mut extruded =
        Vec::with_capacity(if matches!(setup.dosing, Dosing::Extruder { .. }) { targets.len() } else { 0 });
    for (index, target) in targets.iter().enumerate() {
        sheet.target = index;
        if let Some(count) = sheet.extrude_along(target) {
            extruded.push(count);
        }
        sheet.pass(target.seconds.into(), marks[index].coasts);
        let next = targets.get(index + 1);
        events.take_before(next.map_or(f64::INFINITY, |next| next.place), &mut here);
        let ends_file = ends.next_if_eq(&&index).is_some() || next.is_none();
        if ends_file || here.iter().any(|(_, event)| !matches!(event, Event::Cooling(_))) {
            sheet.push(Cue::Stop);
        }
        if ends_file {
            sheet.shut_off();
        }
        if target.prints() && (ends_file || travels_far(setup, &targets[index + 1..])) {
            sheet.retract(0.0);
        }
        if ends_file && next.is_some() {
            sheet.push(Cue::Cut);
        }
        here.iter().try_for_each(|&(row, event)| sheet.event(row, event))?;
        if let Some(&(_, word)) = resets.next_if(|(after, _)| *after == index) {
            sheet.push(Cue::ResetTurn(word));
        }
        match next {
            Some(next) if marks[index + 1].coasts => sheet.coast(rate_of(setup, next)),
            Some(next) if next.prints() => sheet.open(|| rate_of(setup, next)),
            Some(_) => sheet.close(),
            None => {
                sheet.shut_off();
                sheet.cool(false);
            }
        }
        // LinuxCNC changes an output somewhere in the blend of two moves, which can be millimetres late.
        if blends_outputs && next.is_some_and(|next| next.prints() != target.prints()) && index > 0 {
            sheet.arrive(Cue::Exact);
        }
    }
    extruded.par_iter_mut().for_each(|count| *count = rounded(*count, EXTRUDER_DECIMALS));
    Ok((sheet.cues, extruded))
}

/// Whether these moves start with enough travel to retract for, or with travel to the end.
fn travels_far(setup: &Setup, ahead: &[Target]) -> bool {
    let mut length = 0.0;
    for target in ahead {
        if target.prints() || length >= SHORTEST_RETRACTED {
            return length >= SHORTEST_RETRACTED;
        }
        length += f64::from(target.seconds) * setup.toolpath.moves()[setup.row(target.place)].speed;
    }
    true
}

/// The mm³/s that a move needs: its row's, unless it was slowed.
#[inline]
fn rate_of(setup: &Setup, target: &Target) -> f64 {
    let row = &setup.toolpath.moves()[setup.row(target.place)];
    let (asked, paced) = (row.bead * row.speed, f64::from(target.volume / target.seconds));
    // Rounding the words changes a move's length, and so its seconds, by this much at most.
    let noise = super::words::LEAST_LENGTH / row.speed / f64::from(target.seconds);
    if paced < asked * (1.0 - noise - RATE_STEP) { paced } else { asked }
}
