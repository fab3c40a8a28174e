//! Small toolpaths whose lengths and volumes are known, and ways to look at their programs.

use dauber::Context;
use dauber::geometry::{Cylindrical, Point};
use dauber::machine::{Kinematics, Machine};
use dauber::program::{CheckSettings, Program, ProgramFile, ProgramSettings, check_program, emit_code};
use dauber::toolpath::{Move, Process, Role, Sweep, Toolpath};
use serde_json::Value;

pub const BEAD: f64 = 500.0;
pub const SPEED: f64 = 50.0;

pub fn machine(name: &str) -> Machine {
    Machine::named(name).unwrap()
}

/// Those of a kind that have room for these jobs.
pub fn machines(kind: Kinematics) -> Vec<Machine> {
    let large = Machine::names().into_iter().filter(|&name| name != "clay-marlin");
    large.map(machine).filter(|machine| machine.kinematics() == kind).collect()
}

/// A Marlin that is built with these options.
pub fn built(name: &str, options: &[&str], edits: &[(&str, Value)]) -> Machine {
    edited(name, &[&[("/firmware/options", Value::from(options))], edits].concat())
}

/// A Marlin whose A axis turns the part, and whose straight axes make 1,000 steps for a millimetre.
pub fn marlin_with_a_real_axis() -> Machine {
    let turn = [("/rotary/turn/letter", "A".into()), ("/rotary/turn/units_per_turn", 360.into())];
    let steps = [("/rotary/axial/steps_per_mm", 1000.into()), ("/rotary/radial/steps_per_mm", 1000.into())];
    built("rotary-marlin", &["LASER_SYNCHRONOUS_M106_M107"], &[turn, steps].concat())
}

pub fn ink() -> Process {
    filament().filament_diameter(None)
}

pub fn round_y(rows: impl IntoIterator<Item = Move>, process: Process) -> Toolpath {
    Toolpath::new(rows.into_iter().collect(), Sweep::AroundY, process).unwrap()
}

/// A built-in profile with values set at JSON pointers.
pub fn edited_json(name: &str, edits: &[(&str, Value)]) -> String {
    let mut profile: Value = serde_json::from_str(machine(name).to_json()).unwrap();
    for (pointer, value) in edits {
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        profile.pointer_mut(parent).unwrap()[key] = value.clone();
    }
    serde_json::to_string_pretty(&profile).unwrap()
}

pub fn edited(name: &str, edits: &[(&str, Value)]) -> Machine {
    Machine::from_json(&edited_json(name, edits)).unwrap()
}

pub fn settings() -> ProgramSettings {
    ProgramSettings::default()
}

pub fn try_emit(toolpath: &Toolpath, machine: &Machine, settings: &ProgramSettings) -> Program {
    emit_code(toolpath, machine, settings, &Context::new()).unwrap()
}

#[track_caller]
pub fn emit_with(toolpath: &Toolpath, machine: &Machine, settings: &ProgramSettings) -> Program {
    let program = try_emit(toolpath, machine, settings);
    if let Some(refusal) = program.report().refusal() {
        panic!("{} is refused, {}: {}", machine.name(), refusal.code, refusal.message);
    }
    program
}

#[track_caller]
pub fn emit(toolpath: &Toolpath, machine: &Machine) -> Program {
    emit_with(toolpath, machine, &settings())
}

pub fn check(text: &str, machine: &Machine) -> Program {
    let files = [ProgramFile::new("foreign", text)];
    check_program(&files, machine, &CheckSettings::default(), &Context::new()).unwrap()
}

pub fn text(program: &Program) -> &str {
    str::from_utf8(&program.files()[0].bytes).unwrap()
}

/// The lines between the marks of the work.
pub fn work(program: &Program) -> Vec<&str> {
    let lines = text(program).lines().skip_while(|line| !line.ends_with("dauber work")).skip(1);
    lines.take_while(|line| !line.ends_with("dauber leave")).collect()
}

pub fn word(line: &str, letter: char) -> Option<f64> {
    line.split(' ').skip(1).find_map(|word| word.strip_prefix(letter)?.parse().ok())
}

pub fn codes(program: &Program) -> Vec<&str> {
    program.report().findings().iter().map(|finding| &*finding.code).collect()
}

#[track_caller]
pub fn figure(program: &Program, name: &str) -> f64 {
    program.report().figure(name).unwrap()
}

#[track_caller]
pub fn assert_near(found: f64, wanted: f64, within: f64) {
    assert!((found - wanted).abs() <= within, "{found} is not within {within} of {wanted}");
}

pub fn filament() -> Process {
    Process::default()
        .bead_width(0.4)
        .bead_height(0.2)
        .standoff(0.2)
        .tolerance(0.02)
        .filament_diameter(Some(1.75))
}

pub fn bead_through(points: impl IntoIterator<Item = [f64; 3]>) -> Vec<Move> {
    points.into_iter().map(|point| Move::print(Point::from(point), SPEED, BEAD, Role::Print)).collect()
}

pub fn straight(moves: Vec<Move>) -> Toolpath {
    Toolpath::new(moves, Sweep::Straight, Process::default()).unwrap()
}

/// Laps of a circle about (200, 200) that climb 10 mm each, with a row every 4°.
pub fn laps(radius: f64, laps: f64) -> Toolpath {
    straight(bead_through((0..=(90.0 * laps.abs()) as u32).map(|row| {
        let turns = f64::from(row) / 90.0;
        let (sin, cos) = (turns * laps.signum() * std::f64::consts::TAU).sin_cos();
        [200.0 + radius * cos, 200.0 + radius * sin, 20.0 + 10.0 * turns]
    })))
}

/// Two beads of 100 mm with travel between them.
pub fn two_beads() -> Toolpath {
    let mut moves = bead_through([[0.0, 0.0, 20.0], [50.0, 0.0, 20.0], [100.0, 0.0, 20.0]]);
    moves.push(Move::travel(Point::new(0.0, 80.0, 20.0), 100.0));
    moves.extend(bead_through([[100.0, 80.0, 20.0]]));
    straight(moves)
}

/// A row round the Y axis.
pub fn around(angle: f64, axial: f64, radius: f64, speed: f64, bead: f64) -> Move {
    let place = Cylindrical { angle, axial, radius };
    Move::print(place.point(), speed, bead, if bead > 0.0 { Role::Print } else { Role::Travel })
        .along(place.outward())
}

/// A helix at 20 mm/s with a row every 15°.
pub fn helix(radius: impl Fn(f64) -> f64, pitch: f64, turns: f64, process: Process) -> Toolpath {
    let rows = (0..=(24.0 * turns.abs()) as u32).map(|row| {
        let done = f64::from(row) / 24.0;
        around(360.0 * done * turns.signum(), pitch * done, radius(done), 20.0, 0.08)
    });
    Toolpath::new(rows.collect(), Sweep::AroundY, process).unwrap()
}
