//! The profile's outputs as a program sets them, and when material really starts and stops.

use super::recorder::Recorder;
use crate::Level;
use crate::decimal::Decimal;
use crate::machine::profile::{Port, Profile, Switch};

/// Millimetres by which a bead may start or end late, unless the program's header says.
const USUAL_TOLERANCE: f64 = 0.1;
/// Seconds that the last digit of a wait or a feed may lose.
const TIME_SLACK: f64 = 0.0011;

/// A change of one of the profile's outputs.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Signal {
    Flow(bool),
    /// The analogue output, as a share of its full signal.
    Rate(f64),
    Cooling(bool),
}

#[derive(Default)]
pub(super) struct Outputs {
    pub cooling: bool,
    /// Whether one of them changes as the next move starts.
    pub changes_with_move: bool,
    /// Whether a line that was not checked has run since the flow was turned on.
    pub may_be_off: bool,
    pub tolerance: f64,
    switched_on: bool,
    level: f64,
    /// The seconds left in which the firmware may yet switch, until material comes, and until it stops.
    settling: f64,
    opening: f64,
    closing: f64,
    /// The seconds until the switch can change again, and by which its last change was held up for that.
    resting: f64,
    held_up: f64,
}

impl Outputs {
    pub fn new(profile: &Profile) -> Self {
        let switched = profile.flow.as_ref().is_some_and(|flow| flow.switch.is_some());
        let level = if switched { 1.0 } else { 0.0 };
        Self { switched_on: !switched, level, tolerance: USUAL_TOLERANCE, ..Self::default() }
    }
}

/// Takes as much off both as the smaller has, and gives that.
fn spend(seconds: &mut f64, timer: &mut f64) -> f64 {
    let spent = seconds.min(*timer);
    (*seconds, *timer) = (*seconds - spent, *timer - spent);
    spent
}

impl Recorder<'_> {
    /// What setting a digital output means on this machine, if anything.
    pub fn digital(&self, port: &str, on: bool) -> Option<Signal> {
        self.switched(|switch| {
            switch.output.as_ref().is_some_and(|Port(own)| own.eq_ignore_ascii_case(port)).then_some(on)
        })
    }

    /// The signal of the first switch that something turns on or off. Where an extruder axis lays
    /// the material, the flow's switch is not looked at: the same output may be a fan.
    pub fn switched(&self, turns: impl Fn(&Switch) -> Option<bool>) -> Option<Signal> {
        let flow = self.profile.flow.as_ref().filter(|_| !self.facts.modes.by_extruder);
        let flow = flow.and_then(|flow| flow.switch.as_ref()).and_then(&turns).map(Signal::Flow);
        flow.or_else(|| self.profile.cooling.as_ref().and_then(&turns).map(Signal::Cooling))
    }

    pub fn analogue(&self, port: &str, signal: f64) -> Option<Signal> {
        let analogue = self.profile.flow.as_ref()?.analogue.as_ref()?;
        analogue
            .output
            .0
            .eq_ignore_ascii_case(port)
            .then(|| Signal::Rate((signal / analogue.full).clamp(0.0, 1.0)))
    }

    pub fn set(&mut self, signal: Signal) {
        let outputs = &mut self.outputs;
        match (signal, &self.profile.flow) {
            (Signal::Flow(on), Some(flow)) if on != outputs.switched_on => {
                (outputs.switched_on, outputs.settling) = (on, self.profile.switch_delay(flow));
                (outputs.opening, outputs.closing) = if on { (flow.lead, 0.0) } else { (0.0, flow.lag) };
                (outputs.held_up, outputs.resting) = (outputs.resting, self.profile.shortest_pulse(flow));
                outputs.may_be_off = false;
            }
            (Signal::Flow(_), _) => {}
            (Signal::Rate(level), _) => (outputs.level, outputs.may_be_off) = (level, false),
            (Signal::Cooling(on), _) => outputs.cooling = on,
        }
    }

    pub(super) fn is_flowing(&self) -> bool {
        self.outputs.switched_on && self.outputs.level > 0.0
    }

    /// The mm³/s that come out while the flow is on; 0 if nothing says how much that is.
    #[inline]
    fn rate(&self) -> f64 {
        let full = self.profile.flow.as_ref().and_then(|flow| flow.rate).or(self.facts.flow_rate);
        self.outputs.level * full.unwrap_or(0.0)
    }

    /// The mm³/s that the signals let flow along a move; none if the flow is off.
    #[inline]
    pub(super) fn flow_along(&mut self, length: f64, seconds: f64) -> Option<f64> {
        let outputs = &mut self.outputs;
        outputs.resting = (outputs.resting - seconds).max(0.0);
        let mut late = outputs.settling + outputs.opening + outputs.held_up;
        let runs_on = outputs.closing > seconds / 2.0;
        if late + outputs.closing > 0.0 {
            (outputs.settling, outputs.opening, outputs.held_up) = (0.0, 0.0, 0.0);
            late += if runs_on { (seconds - outputs.closing).max(0.0) } else { outputs.closing };
            outputs.closing = if runs_on { (outputs.closing - seconds).max(0.0) } else { 0.0 };
            self.report_late(late, length / seconds);
        }
        (runs_on || self.is_flowing()).then(|| self.rate())
    }

    #[cold]
    fn report_late(&mut self, seconds: f64, speed: f64) {
        let (distance, tolerance) = (seconds * speed, self.outputs.tolerance);
        if seconds > TIME_SLACK && distance > tolerance {
            let message = format!(
                "the flow starts or stops up to {} s out of step, which is {} mm: wait that long there, or move slower",
                Decimal(seconds, 3),
                Decimal(distance, 2)
            );
            self.add(self.finding(Level::Warning, "signal-late", message).measured(distance, tolerance));
        }
    }

    /// A wait goes first to the valve. One that may switch at any time within it is open for half of it.
    pub fn wait(&mut self, mut seconds: f64) {
        if !(0.0..=1e9).contains(&seconds) {
            return self.bad_line("a wait must be from 0 to 1000000000 seconds");
        }
        let (flowing, rate, outputs) = (self.is_flowing(), self.rate(), &mut self.outputs);
        outputs.resting = (outputs.resting - seconds).max(0.0);
        outputs.held_up = (outputs.held_up - seconds).max(0.0);
        let [settling, opening, closing] =
            [&mut outputs.settling, &mut outputs.opening, &mut outputs.closing]
                .map(|timer| spend(&mut seconds, timer));
        let (spilling, halt) = (settling / 2.0 + closing, self.halt());
        halt.switching += settling + opening + closing;
        (halt.spilling, halt.spilt) = (halt.spilling + spilling, halt.spilt + rate * spilling);
        if flowing {
            (halt.wet, halt.volume) = (halt.wet + seconds, halt.volume + rate * seconds);
        } else {
            halt.dry += seconds;
        }
    }

    /// Waits for an input, which counts only if it is the profile's and the flow is off.
    pub fn wait_for_input(&mut self, port: &str) {
        let own = self.profile.ready.as_ref().and_then(|ready| ready.input.as_ref());
        self.wait_until(own.is_some_and(|Port(own)| own.eq_ignore_ascii_case(port)));
    }

    pub fn wait_until(&mut self, ready: bool) {
        let dry = !self.is_flowing();
        self.halt().waits_for_ready |= ready && dry;
    }
}
