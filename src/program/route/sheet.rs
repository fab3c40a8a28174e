//! The state of the flow, the extruder and the cooling along a route, and the cues that change it.

use super::Target;
use super::cues::{Cue, Cues, EXTRUDER_DECIMALS, RATE_STEP};
use super::trace::LONGEST_EXTRUSION;
use crate::machine::profile::Flow;
use crate::program::counting::rounded;
use crate::program::setup::{Dosing, Setup};
use crate::toolpath::Event;
use crate::{Result, limits};

/// The count at which an extruder starts again from 0 on a controller with 32-bit floats.
const EXTRUDER_RESET: f64 = 100.0;
/// Seconds below which a wait cannot be written.
const SHORTEST_WAIT: f64 = 0.001;

#[derive(Default)]
struct State {
    flowing: bool,
    /// The seconds for which material still comes out after the flow was switched off.
    running_on: f64,
    /// The seconds until the switch can change again.
    resting: f64,
    cooling: bool,
    /// The mm³/s that the analogue output is set to.
    rate: f64,
    /// What the extruder would count if it were not retracted, before rounding.
    fed: f64,
    retracted: f64,
}

pub(super) struct Sheet<'a> {
    setup: &'a Setup<'a>,
    state: State,
    pub cues: Cues,
    /// The target whose cues are being added.
    pub target: usize,
}

impl<'a> Sheet<'a> {
    pub fn new(setup: &'a Setup<'a>) -> Self {
        Self { setup, state: State::default(), cues: Cues::default(), target: 0 }
    }

    /// Takes note of a move, which may be laid by what comes out after the flow is switched off.
    #[inline]
    pub fn pass(&mut self, seconds: f64, coasts: bool) {
        self.state.resting -= seconds;
        self.state.running_on -= if coasts { seconds } else { 0.0 };
    }

    pub fn push(&mut self, cue: Cue) {
        if let Cue::Wait(seconds) = cue {
            self.state.resting -= seconds;
        }
        self.cues.push(self.target, cue);
    }

    pub fn event(&mut self, row: usize, event: Event) -> Result<()> {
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
        limits::MOVES.check(self.cues.held() as f64 + pieces, "shorten the pre-flow")?;
        for _ in 0..pieces as usize {
            self.state.fed += units / pieces;
            self.move_extruder(speed);
        }
        Ok(())
    }

    pub fn cool(&mut self, on: bool) {
        if std::mem::replace(&mut self.state.cooling, on) != on {
            self.push(Cue::Cooling(on));
        }
    }

    /// Gets ready to lay material at this many mm³/s.
    #[inline]
    pub fn open(&mut self, rate: impl FnOnce() -> f64) {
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
        self.stand_for(self.state.resting);
        self.push(Cue::Flow(on));
        self.state.resting = self.setup.machine.profile().shortest_pulse(flow);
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
    pub fn arrive(&mut self, manner: Cue) {
        match self.cues.open(self.target).first_mut() {
            Some(Cue::Stop) => {}
            Some(cue @ Cue::Exact) => *cue = manner,
            _ => {
                self.cues.push(self.target, manner);
                self.cues.open(self.target).rotate_right(1);
            }
        }
    }

    /// Lays the next move, at this many mm³/s, with what comes out after the flow is switched off.
    pub fn coast(&mut self, rate: f64) {
        self.set_rate(|| rate);
        self.setup.flow().inspect(|flow| self.switch(flow, false));
    }

    /// Turns a flow that runs by a signal off, and waits for the last of it.
    pub fn close(&mut self) {
        let Some(flow) = self.setup.flow() else { return };
        if flow.switch.is_none() {
            self.zero_rate();
        }
        self.switch(flow, false);
        let seconds = std::mem::take(&mut self.state.running_on);
        self.stand_for(seconds);
    }

    /// Turns every flow signal off, so that the next file starts from a known state.
    pub fn shut_off(&mut self) {
        self.close();
        self.zero_rate();
    }

    fn zero_rate(&mut self) {
        if std::mem::take(&mut self.state.rate) > 0.0 {
            self.push(Cue::Rate(0.0));
        }
    }

    /// Draws back this many mm³, or the profile's retraction if none are given.
    pub fn retract(&mut self, volume: f64) {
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
    pub fn extrude_along(&mut self, target: &Target) -> Option<f64> {
        let Dosing::Extruder { volume_per_unit, .. } = self.setup.dosing else { return None };
        self.state.fed += f64::from(target.volume) / volume_per_unit;
        Some(self.state.fed - self.state.retracted)
    }

    #[inline]
    fn count(&self) -> f64 {
        rounded(self.state.fed - self.state.retracted, EXTRUDER_DECIMALS)
    }
}
