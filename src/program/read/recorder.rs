//! What every reader reports to: moves, waits, signals, and faults on the line being read.

use std::fmt::Display;

use super::Reading;
use super::source::{BYTE_ORDER_MARK, Cursor, Source};
use crate::decimal::Decimal;
use crate::geometry::Pose;
use crate::machine::Machine;
use crate::machine::profile::{Port, Profile, Switch};
use crate::program::read_back::{Halt, NO_ROW, Step};
use crate::program::{CheckSettings, ProgramFile, ReadBack};
use crate::toolpath::Role;
use crate::{Context, Finding, Level, Report, Result, limits};

/// The share by which the rounding of a feed may carry an axis past its top speed.
const SPEED_SLACK: f64 = 0.002;
/// The share of its top speed from which an axis counts as the reason for a slow move.
const FLAT_OUT: f64 = 0.98;
/// A robot faults at a joint's top speed, so it is planned to stay below it.
const FLAT_OUT_FOR_ARMS: f64 = 0.9;

/// What a program takes for granted: from the settings, its header's comments, or the profile.
#[derive(Debug, Clone, Copy, Default)]
pub(in crate::program) struct Facts {
    pub density: Option<f64>,
    pub filament_diameter: Option<f64>,
    pub units_per_turn: Option<f64>,
    pub flow_rate: Option<f64>,
    /// Whether the material comes from an extruder axis, not from a signal.
    pub by_extruder: bool,
}

/// Millimetres by which the controller leaves the programmed path, and why.
#[derive(Debug, Clone, Copy)]
pub(in crate::program) struct Stray {
    pub cause: &'static str,
    pub distance: f64,
    pub line: usize,
}

/// How far a Dauber program has got, by the marks in its comments.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Stage {
    Unmarked,
    Approach,
    Work,
    Leave,
    End,
}

/// A change of one of the profile's outputs.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Signal {
    Flow(bool),
    /// The analogue output, as a share of its full signal.
    Rate(f64),
    Cooling(bool),
}

/// One move, as its controller times it.
pub(super) struct Stride<'a> {
    pub readings: &'a [f64],
    /// The tip's way over the part.
    pub length: f64,
    /// What the program asks for; 0 means as fast as the axes go.
    pub seconds: f64,
    /// The mm³ that an extruder axis lays on the way.
    pub extruded: f64,
    /// The least seconds that something other than the axes' ends allows, and its name.
    pub least: (f64, &'a str),
}

pub(super) struct Recorder<'a> {
    pub source: Source<'a>,
    pub profile: &'a Profile,
    pub machine: &'a Machine,
    pub back: ReadBack,
    pub facts: Facts,
    pub stage: Stage,
    report: Report,
    strays: Vec<Stray>,
    has_recursed: bool,
    switched_on: bool,
    level: f64,
    cooling: bool,
}

impl<'a> Recorder<'a> {
    pub fn new(
        files: &'a [ProgramFile],
        machine: &'a Machine,
        settings: &CheckSettings,
        context: &'a Context,
    ) -> Self {
        let profile = machine.profile();
        let switched = profile.flow.as_ref().is_some_and(|flow| flow.switch.is_some());
        let CheckSettings { density, filament_diameter, units_per_turn } = *settings;
        let back = ReadBack {
            machine: machine.clone(),
            steps: Vec::new(),
            readings: Vec::new(),
            halts: Vec::new(),
            files: Vec::new(),
            layers: Vec::new(),
            work: None,
            base: Pose::identity(),
            tool: Pose::identity(),
        };
        Self {
            source: Source::new(files, context),
            profile,
            machine,
            back,
            facts: Facts { density, filament_diameter, units_per_turn, ..Facts::default() },
            stage: Stage::Unmarked,
            report: Report::new(),
            strays: Vec::new(),
            has_recursed: false,
            switched_on: !switched,
            level: if switched { 1.0 } else { 0.0 },
            cooling: false,
        }
    }

    /// Takes in a comment, which may be one of Dauber's marks or facts.
    pub fn comment(&mut self, text: &[u8]) {
        let Some(text) = text.trim_ascii().strip_prefix(b"dauber ").and_then(|it| str::from_utf8(it).ok())
        else {
            return;
        };
        let mut words = text.split_whitespace();
        let (name, value) = (words.next(), words.nth(1).and_then(|number| number.parse::<f64>().ok()));
        let within = |least: f64, most: f64| value.filter(|value| (least..=most).contains(value));
        let (facts, steps) = (&mut self.facts, self.back.steps.len());
        match name.unwrap_or_default() {
            "density" => facts.density = facts.density.or(within(1.0, 30_000.0)),
            "filament_diameter" => facts.filament_diameter = facts.filament_diameter.or(within(0.1, 1000.0)),
            "units_per_turn" => facts.units_per_turn = facts.units_per_turn.or(within(0.001, 1e6)),
            "flow_rate" => facts.flow_rate = within(0.0, 1e12),
            "approach" => self.stage = Stage::Approach,
            "work" if steps > 0 => (self.stage, self.back.work) = (Stage::Work, Some(steps - 1..usize::MAX)),
            "leave" => {
                self.stage = Stage::Leave;
                self.back.work.iter_mut().for_each(|work| work.end = steps);
            }
            "end" => self.stage = Stage::End,
            _ => {}
        }
    }

    /// A finding on the line being read, at the place where the machine stands.
    pub fn finding(&self, level: Level, code: &'static str, message: impl Display) -> Finding {
        let Cursor { file, line, .. } = self.source.at;
        // An empty file has had no line read.
        let line = line.max(1);
        let message = format!("{}, line {line}: {message}", self.source.files[file].name);
        let place = self.back.steps.len().checked_sub(1).map(|last| self.back.tip(last));
        Finding::new(level, code, message).on_line(line).at(place)
    }

    pub fn add(&mut self, finding: Finding) {
        self.report.add(finding);
    }

    pub fn error(&mut self, code: &'static str, message: impl Display) {
        self.add(self.finding(Level::Error, code, message));
    }

    pub fn warn(&mut self, code: &'static str, message: impl Display) {
        self.add(self.finding(Level::Warning, code, message));
    }

    /// A line that the controller would not run, or not as it was meant.
    pub fn bad_line(&mut self, message: impl Display) {
        self.error("bad-line", message);
    }

    /// A line that may well be right, but that the reader cannot follow.
    pub fn not_understood(&mut self, line: &[u8]) {
        let shown = String::from_utf8_lossy(&line[..line.len().min(60)]).replace(char::is_control, "?");
        self.warn(
            "not-understood",
            format_args!("\"{}\" is skipped, so what it does is not checked", shown.trim()),
        );
    }

    pub fn cut_off(&mut self, sign: &str) {
        self.error("cut-off", format_args!("the file is cut off, since {sign}: copy or write it again"));
    }

    /// Goes on in a part, or reports that it is not there.
    pub fn call(&mut self, name: &str, place: Option<Cursor>) {
        // A routine that calls itself twice would else be read twice as often at every depth.
        if self.has_recursed {
            return;
        }
        match place.map(|place| self.source.call(place)) {
            Some(true) => {}
            Some(false) => {
                self.has_recursed = true;
                self.bad_line(format_args!(
                    "the call of {name} is nested too deeply, so no further call is followed"
                ));
            }
            None => self.error(
                "missing-part",
                format_args!("{name} is called but is not there: put it beside the program"),
            ),
        }
    }

    pub fn stray(&mut self, cause: &'static str, distance: f64) {
        let stray = Stray { cause, distance, line: self.source.at.line };
        match self.strays.iter_mut().find(|known| known.cause == cause) {
            Some(known) if known.distance < distance => *known = stray,
            Some(_) => {}
            None => self.strays.push(stray),
        }
    }

    /// What setting a digital output means on this machine, if anything.
    pub fn digital(&self, port: &str, on: bool) -> Option<Signal> {
        self.switched(|switch| {
            switch.output.as_ref().is_some_and(|Port(own)| own.eq_ignore_ascii_case(port)).then_some(on)
        })
    }

    /// The signal of the first switch that something turns on or off. Where an extruder axis lays
    /// the material, the flow's switch is not looked at: the same output may be a fan.
    pub fn switched(&self, turns: impl Fn(&Switch) -> Option<bool>) -> Option<Signal> {
        let flow = self.profile.flow.as_ref().filter(|_| !self.facts.by_extruder);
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
        match signal {
            Signal::Flow(on) => self.switched_on = on,
            Signal::Rate(level) => self.level = level,
            Signal::Cooling(on) => self.cooling = on,
        }
    }

    fn is_flowing(&self) -> bool {
        self.switched_on && self.level > 0.0
    }

    /// The mm³/s that the signals let flow; 0 if nothing says how much that is.
    #[inline]
    fn rate(&self) -> f64 {
        let full = || self.profile.flow.as_ref().and_then(|flow| flow.rate).or(self.facts.flow_rate);
        if self.is_flowing() { self.level * full().unwrap_or(0.0) } else { 0.0 }
    }

    /// Brings the machine to a stand, and gives the record of what happens there.
    pub fn halt(&mut self) -> &mut Halt {
        let (step, halts) = (self.back.steps.len().saturating_sub(1), &mut self.back.halts);
        if halts.last().is_none_or(|halt| halt.step != step) {
            halts.push(Halt { step, ..Halt::default() });
        }
        let last = halts.len() - 1;
        &mut halts[last]
    }

    pub fn is_standing(&self) -> bool {
        self.back.steps.len() <= 1
            || self.back.halts.last().is_some_and(|halt| halt.step + 1 == self.back.steps.len())
    }

    pub fn wait(&mut self, seconds: f64) {
        if !(0.0..=1e9).contains(&seconds) {
            return self.bad_line("a wait must be from 0 to 1000000000 seconds");
        }
        let (flowing, rate) = (self.is_flowing(), self.rate());
        let halt = self.halt();
        *if flowing { &mut halt.wet } else { &mut halt.dry } += seconds;
        halt.volume += rate * seconds;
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

    /// Records a move, slowed to what the axes can do.
    #[inline]
    pub fn go(&mut self, stride: &Stride) -> Result<()> {
        let count = self.back.steps.len();
        if count >= limits::MOVES.most() {
            limits::MOVES.check(count as f64 + 1.0, "divide the program")?;
        }
        let mut least = stride.least;
        if count > 0 {
            let moves = self.machine.axes().iter().zip(self.back.axes(count - 1)).zip(stride.readings);
            for ((axis, from), to) in moves {
                if (to - from).abs() > least.0 * axis.speed && !axis.tangential {
                    least = ((to - from).abs() / axis.speed, &axis.letter);
                }
            }
        }
        let too_fast = stride.seconds > 0.0 && least.0 > stride.seconds * (1.0 + SPEED_SLACK);
        let seconds = if too_fast || stride.seconds == 0.0 { least.0 } else { stride.seconds };
        let (volume, lays) =
            (stride.extruded + self.rate() * seconds, stride.extruded > 0.0 || self.is_flowing());
        let moves = stride.length > 0.0 && seconds > 0.0;
        if !moves && volume > 0.0 {
            self.halt().volume += volume;
        }
        if self.back.files.last().map_or(0, |&(_, file)| file as usize) != self.source.at.file {
            self.back.files.push((count, self.source.at.file as u32));
        }
        // One by one, since copying a slice this short is a call that costs more.
        stride.readings.iter().for_each(|&reading| self.back.readings.push(reading));
        self.back.steps.push(Step {
            time: 0.0,
            seconds: seconds as f32,
            speed: if moves { (stride.length / seconds) as f32 } else { 0.0 },
            bead: if moves { (volume / stride.length) as f32 } else { 0.0 },
            line: self.source.at.line as u32,
            row: NO_ROW,
            role: if lays { Role::Print } else { Role::Travel },
            cooling: self.cooling,
            flat_out: least.0
                >= seconds * if self.profile.arm.is_some() { FLAT_OUT_FOR_ARMS } else { FLAT_OUT },
        });
        if too_fast {
            self.too_fast(least.1, least.0 / stride.seconds, lays);
        }
        Ok(())
    }

    /// G-code controllers slow such a move, which slicers count on for travel; a robot stops.
    #[cold]
    fn too_fast(&mut self, what: &str, times: f64, lays: bool) {
        let (code, level) = match self.profile.arm {
            Some(_) => ("joint-speed", Level::Error),
            None if self.stage == Stage::Work => ("axis-speed", Level::Error),
            None => ("axis-speed", if lays { Level::Warning } else { Level::Note }),
        };
        let percent = Decimal(100.0 * times, 1);
        let message =
            format_args!("{what} would have to run at {percent}% of its top speed: lower the speed");
        self.add(self.finding(level, code, message).about(what).measured(100.0 * times, 100.0));
    }

    pub fn finish(mut self) -> Reading {
        if self.is_flowing() {
            self.error("flow-left-on", "the program ends with the flow on: turn it off before the end");
        }
        if self.stage > Stage::Unmarked && self.stage < Stage::End && self.report.finding("cut-off").is_none()
        {
            self.cut_off("its closing comment \"dauber end\" is missing");
        }
        if self.back.is_empty() {
            self.back.halts.clear();
            let name = self.machine.dialect().name();
            self.error("no-moves", format_args!("no move was found: is this a program for {name}?"));
        }
        for file in self.source.files.iter().filter(|file| file.bytes.starts_with(BYTE_ORDER_MARK)) {
            let message = format!(
                "{} starts with a byte-order mark, which controllers reject: save it as ASCII",
                file.name
            );
            self.report.add(Finding::warning("byte-order-mark", message).on_line(1));
        }
        let steps = self.back.len();
        self.back.work.iter_mut().for_each(|work| work.end = work.end.min(steps));
        Reading { read_back: self.back, report: self.report, facts: self.facts, strays: self.strays }
    }
}
