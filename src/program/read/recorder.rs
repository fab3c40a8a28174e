//! What every reader reports to: moves, waits, signals, and faults on the line being read.

use std::fmt::Display;

use super::Reading;
use super::outputs::Outputs;
use super::source::{BYTE_ORDER_MARK, Cursor, Source};
use super::unchecked::Unchecked;
use crate::decimal::Decimal;
use crate::geometry::Pose;
use crate::machine::Machine;
use crate::machine::firmware::Need;
use crate::machine::profile::Profile;
use crate::program::clock::Modes;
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

/// Slicers ask for travel at up to this many times a slow axis's top speed.
const USUAL_EXCESS: f64 = 2.0;

/// What a program takes for granted: from the settings, its header's comments, or the profile.
#[derive(Debug, Clone, Copy, Default)]
pub(in crate::program) struct Facts {
    pub density: Option<f64>,
    pub filament_diameter: Option<f64>,
    pub units_per_turn: Option<f64>,
    pub flow_rate: Option<f64>,
    pub bead_width: Option<f64>,
    pub modes: Modes,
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
    pub outputs: Outputs,
    pub unchecked: Unchecked,
    report: Report,
    strays: Vec<Stray>,
    has_recursed: bool,
}

impl<'a> Recorder<'a> {
    pub fn new(
        files: &'a [ProgramFile],
        machine: &'a Machine,
        settings: &CheckSettings,
        context: &'a Context,
    ) -> Self {
        let profile = machine.profile();
        let CheckSettings { density, filament_diameter, units_per_turn } = *settings;
        let back = ReadBack {
            machine: machine.clone(),
            steps: Vec::new(),
            readings: Vec::new(),
            halts: Default::default(),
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
            outputs: Outputs::new(profile),
            unchecked: Unchecked::default(),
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
            "bead_width" => facts.bead_width = within(0.001, 1000.0),
            "tolerance" => self.outputs.tolerance = within(0.0001, 100.0).unwrap_or(self.outputs.tolerance),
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

    pub fn cut_off(&mut self, sign: &str) {
        self.error("cut-off", format_args!("the file is cut off, since {sign}: copy or write it again"));
    }

    /// Goes on in a part, and says whether it could. A part of Dauber's own must be there; any other
    /// routine may be on the controller.
    pub fn call(&mut self, name: &str, place: Option<Cursor>) -> bool {
        // A routine that calls itself twice would else be read twice as often at every depth.
        if self.has_recursed {
            return true;
        }
        match place.map(|place| self.source.call(place)) {
            Some(true) => {}
            Some(false) => {
                self.has_recursed = true;
                self.bad_line(format_args!(
                    "the call of {name} is nested too deeply, so no further call is followed"
                ));
            }
            None if name.contains("program_") => self.error(
                "missing-part",
                format_args!("{name} is called but is not there: put it beside the program"),
            ),
            None => self.not_checked(format_args!("the call of {name}")),
        }
        place.is_some()
    }

    /// Tells of a command that a usual build lacks, unless the profile lists it. It is an error only if
    /// the part depends on it and the profile says that it is not there.
    pub fn needs(&mut self, command: &str, need: Need, matters: bool) {
        let (what, entry) = need.described();
        let (level, fact) = match self.profile.has(need) {
            Some(true) => return,
            Some(false) if matters => (Level::Error, "the firmware lacks"),
            Some(false) => (Level::Warning, "the firmware lacks"),
            None => (Level::Warning, "a usual build lacks"),
        };
        let message = format!(
            "{command} needs {what}, which {fact}, so it is ignored: if that is built in, put {entry} in the profile"
        );
        self.add(self.finding(level, "firmware-option", message).about(what));
    }

    pub fn stray(&mut self, cause: &'static str, distance: f64) {
        let stray = Stray { cause, distance, line: self.source.at.line };
        match self.strays.iter_mut().find(|known| known.cause == cause) {
            Some(known) if known.distance < distance => *known = stray,
            Some(_) => {}
            None => self.strays.push(stray),
        }
    }

    /// Brings the machine to a stand, and gives the record of what happens there.
    pub fn halt(&mut self) -> &mut Halt {
        let (step, halts) = (self.back.steps.len().saturating_sub(1), &mut self.back.halts);
        if halts.last_row() != Some(step) {
            halts.push(step, Halt::default());
        }
        &mut halts.open(step)[0]
    }

    pub fn is_standing(&self) -> bool {
        self.back.steps.len() <= 1 || self.back.halts.last_row() == Some(self.back.steps.len() - 1)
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
                if (to - from).abs() > least.0 * axis.speed {
                    least = ((to - from).abs() / axis.speed, &axis.letter);
                }
            }
        }
        let too_fast = stride.seconds > 0.0 && least.0 > stride.seconds * (1.0 + SPEED_SLACK);
        let seconds = if too_fast || stride.seconds == 0.0 { least.0 } else { stride.seconds };
        let rate = self.flow_along(stride.length, seconds);
        let (volume, lays) =
            (stride.extruded + rate.unwrap_or(0.0) * seconds, stride.extruded > 0.0 || rate.is_some());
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
            cooling: self.outputs.cooling,
            signals: std::mem::take(&mut self.outputs.changes_with_move),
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
            None => ("axis-speed", if lays || times > USUAL_EXCESS { Level::Warning } else { Level::Note }),
        };
        let percent = Decimal(100.0 * times, 1);
        let message =
            format_args!("{what} would have to run at {percent}% of its top speed: lower the speed");
        self.add(self.finding(level, code, message).about(what).measured(100.0 * times, 100.0));
    }

    pub fn finish(mut self) -> Reading {
        let is_whole = self.unchecked.is_empty();
        if self.is_flowing() && !self.outputs.may_be_off {
            self.error("flow-left-on", "the program ends with the flow on: turn it off before the end");
        }
        if self.stage > Stage::Unmarked && self.stage < Stage::End && self.report.finding("cut-off").is_none()
        {
            self.cut_off("its closing comment \"dauber end\" is missing");
        }
        if self.back.is_empty() {
            self.back.halts = Default::default();
        }
        if self.back.is_empty() && is_whole {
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
        self.unchecked.sum_up(self.source.files, &mut self.report);
        let steps = self.back.len();
        self.back.work.iter_mut().for_each(|work| work.end = work.end.min(steps));
        Reading { read_back: self.back, report: self.report, facts: self.facts, strays: self.strays }
    }
}
