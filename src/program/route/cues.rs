//! What happens between moves: the flow, retraction, waits, cooling, and the cuts between files.

use rayon::prelude::*;

use super::trace::LONGEST_EXTRUSION;
use super::{Route, Target};
use crate::machine::Dialect;
use crate::machine::profile::Flow;
use crate::program::counting::rounded;
use crate::program::setup::{Dosing, Setup};
use crate::toolpath::Event;
use crate::{Result, limits};

/// Decimals of an extruder axis. What rounding leaves over goes into the next move.
pub(in crate::program) const EXTRUDER_DECIMALS: usize = 5;
/// Millimetres of travel below which the filament is not retracted.
const SHORTEST_RETRACTED: f64 = 1.5;
/// The count at which an extruder starts again from 0 on a controller with 32-bit floats.
const EXTRUDER_RESET: f64 = 100.0;
/// Seconds below which a wait cannot be written.
const SHORTEST_WAIT: f64 = 0.001;
/// The share by which the rate must change before an analogue output follows.
const RATE_STEP: f64 = 0.0003;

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

/// Cues in order, each with the index of the target that it follows.
pub(super) type Cues = Vec<(usize, Cue)>;

/// The index of each file's last target: where the flow is off, if it ever is in the second half
/// of the budget.
pub(super) fn part_ends(targets: &[Target], budget: usize) -> Vec<usize> {
    let (last, mut start, mut ends) = (targets.len() - 1, 0, Vec::new());
    while last - start > budget {
        let is_dry = |&index: &usize| !targets[index].prints() || !targets[index + 1].prints();
        start = (start + budget / 2..=start + budget).rev().find(is_dry).unwrap_or(start + budget);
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
    let mut sheet = Sheet { setup, state: State::default(), cues: Vec::new(), target: 0 };
    let (mut events, mut resets, mut ends) =
        (setup.toolpath.events(), resets.iter().peekable(), part_ends.iter().peekable());
    let blends_outputs = setup.machine.dialect() == Dialect::LinuxCnc && setup.flow().is_some();
    let mut extruded =
        Vec::with_capacity(if matches!(setup.dosing, Dosing::Extruder { .. }) { targets.len() } else { 0 });
    for (index, target) in targets.iter().enumerate() {
        sheet.target = index;
        if let Some(count) = sheet.extrude_along(target) {
            extruded.push(count);
        }
        sheet.state.running_on -= if marks[index].coasts { f64::from(target.seconds) } else { 0.0 };
        let next = targets.get(index + 1);
        let due =
            events.iter().take_while(|(row, _)| next.is_none_or(|next| (*row as f64) < next.place)).count();
        let (here, later) = events.split_at(due);
        events = later;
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

#[derive(Default)]
struct State {
    flowing: bool,
    /// The seconds for which material still comes out after the flow was switched off.
    running_on: f64,
    cooling: bool,
    /// The mm³/s that the analogue output is set to.
    rate: f64,
    /// What the extruder would count if it were not retracted, before rounding.
    fed: f64,
    retracted: f64,
}

struct Sheet<'a> {
    setup: &'a Setup<'a>,
    state: State,
    cues: Cues,
    target: usize,
}

impl Sheet<'_> {
    fn push(&mut self, cue: Cue) {
        self.cues.push((self.target, cue));
    }

    fn event(&mut self, row: usize, event: Event) -> Result<()> {
        match event {
            Event::Stop => {}
            Event::Cooling(on) => self.cool(on),
            Event::Wait(seconds) => self.wait_dry(Cue::Wait(seconds)),
            Event::WaitReady => self.wait_dry(Cue::WaitReady),
            Event::SuckBack(volume) => {
                self.close();
                self.retract(volume);
            }
            Event::PreFlow(seconds) => {
                let next = self.setup.toolpath.moves().get(row + 1);
                self.pre_flow(seconds, next.map_or(0.0, |next| next.bead * next.speed))?;
            }
        }
        Ok(())
    }

    fn wait_dry(&mut self, wait: Cue) {
        self.close();
        if wait != Cue::Wait(0.0) {
            self.push(wait);
        }
    }

    fn pre_flow(&mut self, seconds: f64, rate: f64) -> Result<()> {
        if rate == 0.0 || seconds == 0.0 {
            self.wait_dry(Cue::Wait(seconds));
            return Ok(());
        }
        self.open(|| rate);
        let Dosing::Extruder { volume_per_unit, .. } = self.setup.dosing else {
            self.push(Cue::Wait(seconds));
            return Ok(());
        };
        let (units, speed) = (rate * seconds / volume_per_unit, rate / volume_per_unit);
        let pieces = (units * self.setup.unit / LONGEST_EXTRUSION).ceil();
        limits::MOVES.check(self.cues.len() as f64 + pieces, "shorten the pre-flow")?;
        for _ in 0..pieces as usize {
            self.state.fed += units / pieces;
            self.move_extruder(speed);
        }
        Ok(())
    }

    fn cool(&mut self, on: bool) {
        if std::mem::replace(&mut self.state.cooling, on) != on {
            self.push(Cue::Cooling(on));
        }
    }

    /// Gets ready to lay material at this many mm³/s.
    #[inline]
    fn open(&mut self, rate: impl FnOnce() -> f64) {
        match self.setup.dosing {
            Dosing::Signal { flow, .. } => {
                self.set_rate(rate);
                self.switch(flow, true);
            }
            Dosing::Extruder { .. } => {
                if self.state.retracted != 0.0 {
                    self.retract_to(0.0);
                }
                if self.state.fed >= EXTRUDER_RESET && self.setup.machine.dialect().is_single_precision() {
                    self.state.fed -= self.count();
                    self.push(Cue::ResetExtruder);
                }
            }
            Dosing::None => {}
        }
    }

    #[inline]
    fn set_rate(&mut self, rate: impl FnOnce() -> f64) {
        if let Dosing::Signal { flow: Flow { analogue: Some(analogue), .. }, rate: full_rate } =
            self.setup.dosing
            && let rate = rate()
            && (rate - self.state.rate).abs() > RATE_STEP * rate
        {
            self.state.rate = rate;
            self.push(Cue::Rate(analogue.full * (rate / full_rate).min(1.0)));
        }
    }

    /// Switches the flow, and stands for as long as the firmware or the valve needs to act.
    #[inline]
    fn switch(&mut self, flow: &Flow, on: bool) {
        if std::mem::replace(&mut self.state.flowing, on) == on || flow.switch.is_none() {
            return;
        }
        self.push(Cue::Flow(on));
        self.state.running_on = if on { 0.0 } else { flow.lag };
        self.stand_for(self.setup.machine.profile().switch_delay(flow) + if on { flow.lead } else { 0.0 });
    }

    fn stand_for(&mut self, seconds: f64) {
        if seconds >= SHORTEST_WAIT {
            self.arrive(Cue::Stop);
            self.push(Cue::Wait(seconds));
        }
    }

    /// Says how the machine gets to this target, unless it comes to a stand there already.
    fn arrive(&mut self, manner: Cue) {
        let first = self.cues.partition_point(|&(target, _)| target < self.target);
        match self.cues.get_mut(first) {
            Some((_, Cue::Stop)) => {}
            Some((_, cue @ Cue::Exact)) => *cue = manner,
            _ => self.cues.insert(first, (self.target, manner)),
        }
    }

    /// Lays the next move, at this many mm³/s, with what comes out after the flow is switched off.
    fn coast(&mut self, rate: f64) {
        self.set_rate(|| rate);
        self.setup.flow().inspect(|flow| self.switch(flow, false));
    }

    /// Turns a flow that runs by a signal off, and waits for the last of it.
    fn close(&mut self) {
        let Some(flow) = self.setup.flow() else { return };
        if flow.switch.is_none() {
            self.zero_rate();
        }
        self.switch(flow, false);
        let seconds = std::mem::take(&mut self.state.running_on);
        self.stand_for(seconds);
    }

    /// Turns every flow signal off, so that the next file starts from a known state.
    fn shut_off(&mut self) {
        self.close();
        self.zero_rate();
    }

    fn zero_rate(&mut self) {
        if std::mem::take(&mut self.state.rate) > 0.0 {
            self.push(Cue::Rate(0.0));
        }
    }

    /// Draws back this many mm³, or the profile's retraction if none are given.
    fn retract(&mut self, volume: f64) {
        if let Dosing::Extruder { extruder, diameter, volume_per_unit } = self.setup.dosing {
            let own = extruder.retraction * std::f64::consts::FRAC_PI_4 * diameter * diameter;
            self.retract_to(
                self.state.retracted.max(if volume > 0.0 { volume } else { own } / volume_per_unit),
            );
        }
    }

    fn retract_to(&mut self, retracted: f64) {
        let retracted = rounded(retracted, EXTRUDER_DECIMALS);
        if std::mem::replace(&mut self.state.retracted, retracted) != retracted {
            self.move_extruder(f64::INFINITY);
        }
    }

    fn move_extruder(&mut self, speed: f64) {
        if let Dosing::Extruder { extruder, diameter, volume_per_unit } = self.setup.dosing {
            let most = extruder.speed * std::f64::consts::FRAC_PI_4 * diameter * diameter / volume_per_unit;
            self.push(Cue::Extrude { to: self.count(), speed: speed.min(most) as f32 });
        }
    }

    /// Feeds a move's material, and returns the extruder's count at its end, before rounding.
    #[inline]
    fn extrude_along(&mut self, target: &Target) -> Option<f64> {
        let Dosing::Extruder { volume_per_unit, .. } = self.setup.dosing else { return None };
        self.state.fed += f64::from(target.volume) / volume_per_unit;
        Some(self.state.fed - self.state.retracted)
    }

    #[inline]
    fn count(&self) -> f64 {
        rounded(self.state.fed - self.state.retracted, EXTRUDER_DECIMALS)
    }
}
