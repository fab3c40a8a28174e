//! Reads RAPID: data declarations, routines and their calls, moves, triggers, signals and waits.

use nalgebra::{Quaternion, UnitQuaternion};
use rustc_hash::FxHashMap;

use super::arm::{Manner, Robot};
use super::outputs::Signal;
use super::recorder::{Recorder, Stage};
use super::source::{Cursor, Source};
use super::syntax::{Variables, arguments, keyword, next_code, number, skip_block};
use crate::Result;
use crate::geometry::{Pose, Vector};
use crate::machine::arm::Arm;

const LONGEST_NAME: usize = 32;
const LONGEST_STATEMENT: usize = 1 << 16;
/// How far a quaternion's length may be from 1.
const UNIT_SLACK: f64 = 1e-4;
/// Degrees by which a joint may lie outside the quadrant that the program gives for it.
const QUADRANT_SLACK: f64 = 0.1;
/// An external axis that is not there is given as 9E9.
const UNUSED_AXIS: f64 = 1e9;
const DECLARATIONS: [&str; 5] = ["var", "pers", "const", "task", "local"];

struct Rapid<'r, 'a> {
    robot: Robot<'r, 'a>,
    data: Variables,
    /// Each routine by its name, and by `module:name`.
    routines: FxHashMap<String, Cursor>,
    triggers: FxHashMap<String, Option<Signal>>,
    monitors_configuration: bool,
}

pub(super) fn run<'a>(recorder: &mut Recorder<'a>, arm: &'a Arm) -> Result<()> {
    let (data, routines, triggers) = Default::default();
    let mut rapid =
        Rapid { robot: Robot::new(recorder, arm), data, routines, triggers, monitors_configuration: true };
    rapid.data.assign("tool0", "[true,[0,0,0],[1,0,0,0],[0.001,[0,0,0.001],[1,0,0,0],0,0,0]]");
    rapid.data.assign("wobj0", "[false,true,[0,0,0],[1,0,0,0],[0,0,0],[1,0,0,0]]");
    let mut first = None;
    for file in 0..rapid.robot.recorder.source.files.len() {
        first = first.or(rapid.load(file)?);
    }
    let Some(main) = rapid.routines.get("main").copied().or(first) else { return Ok(()) };
    rapid.robot.recorder.source.at = main;
    while let Some(statement) = rapid.next_statement(true)? {
        if matches!(keyword(&statement).0, "endproc" | "return") {
            if !rapid.robot.recorder.source.leave() {
                break;
            }
        } else {
            rapid.statement(&statement)?;
        }
    }
    Ok(())
}

fn depth_change(code: &str) -> i64 {
    match keyword(code).0 {
        "if" => i64::from(code.ends_with("then")),
        "for" | "while" | "test" => 1,
        "endif" | "endfor" | "endwhile" | "endtest" => -1,
        _ => 0,
    }
}

/// The pose of `[x,y,z],[q1,q2,q3,q4]`, if its quaternion has unit length.
fn pose(numbers: &[f64]) -> Option<Pose> {
    let &[x, y, z, w, i, j, k, ..] = numbers else { return None };
    let q = Quaternion::new(w, i, j, k);
    ((q.norm() - 1.0).abs() <= UNIT_SLACK)
        .then(|| Pose::from_parts(Vector::new(x, y, z).into(), UnitQuaternion::new_normalize(q)))
}

/// The value of an optional argument such as `\wobj:=table`.
fn option<'t>(argument: &'t str, name: &str) -> Option<&'t str> {
    argument
        .split('\\')
        .skip(1)
        .find_map(|it| it.split_once(":=").filter(|(own, _)| own.trim() == name))
        .map(|it| it.1.trim())
}

/// An argument without its optional ones.
fn bare(argument: &str) -> &str {
    argument.split('\\').next().unwrap_or_default().trim()
}

impl Rapid<'_, '_> {
    /// A statement without its semicolon, however many lines it takes.
    fn next_statement(&mut self, heed: bool) -> Result<Option<String>> {
        let Some(mut text) = next_code(self.robot.recorder, b'!', heed)? else { return Ok(None) };
        while text.ends_with([',', '[', '=', '(']) && text.len() < LONGEST_STATEMENT {
            let Some(more) = next_code(self.robot.recorder, b'!', heed)? else { break };
            text += &more;
        }
        Ok(Some(text))
    }

    /// Takes in a module's data and finds its routines. Returns the first of them.
    fn load(&mut self, file: usize) -> Result<Option<Cursor>> {
        self.robot.recorder.source.at = Source::start_of(file);
        let (mut module, mut first, mut in_routine) = (String::new(), None, false);
        while let Some(statement) = self.next_statement(!in_routine)? {
            match keyword(statement.strip_prefix("local ").unwrap_or(&statement).trim()) {
                ("module", rest) => {
                    module = keyword(rest).0.to_owned();
                    let legal =
                        module.starts_with(|c: char| c.is_ascii_alphabetic()) && module.len() <= LONGEST_NAME;
                    if !legal || !matches!(rest[module.len()..].trim().as_bytes(), [] | [b'(', ..]) {
                        self.robot.recorder.bad_line(
                            "a module's name is a letter and up to 31 letters, digits or underscores",
                        );
                    }
                }
                ("proc", rest) => {
                    let (name, start) = (keyword(rest).0, self.robot.recorder.source.at);
                    self.routines.insert(format!("{module}:{name}"), start);
                    self.routines.entry(name.to_owned()).or_insert(start);
                    (first, in_routine) = (first.or(Some(start)), true);
                }
                ("endproc", _) => in_routine = false,
                ("endmodule", _) => return Ok(first),
                _ if !in_routine => self.assign(&statement),
                _ => {}
            }
        }
        self.robot.recorder.cut_off("it has no ENDMODULE");
        Ok(first)
    }

    fn assign(&mut self, statement: &str) {
        if let Some((left, value)) = statement.trim_end_matches(';').split_once(":=") {
            match left.split_whitespace().last().unwrap_or_default().split_once('.') {
                Some((record, _)) => self.data.assign(record, "changed in part"),
                None => self.data.assign(left.split_whitespace().last().unwrap_or_default(), value),
            }
        }
    }

    fn statement(&mut self, statement: &str) -> Result<()> {
        if depth_change(statement) > 0 {
            let start = self.robot.recorder.source.at;
            let moves = skip_block(self.robot.recorder, b'!', "movel", depth_change)?;
            self.robot.skipped_block(statement, start, moves);
            return Ok(());
        }
        let Some(body) = statement.strip_suffix(';') else {
            self.robot.recorder.bad_line("the statement has no semicolon");
            return Ok(());
        };
        let (word, rest) = keyword(body);
        let mut given = arguments(rest);
        // A switch such as \InPos may stand before the first argument.
        given.retain(|argument| !argument.starts_with('\\'));
        let (recorder, value) =
            (&mut *self.robot.recorder, given.last().and_then(|last| self.data.one(bare(last))));
        match (word, &given[..], value) {
            _ if DECLARATIONS.contains(&word) || rest.starts_with([':', '.']) => self.assign(body),
            ("movel" | "movej" | "moveabsj" | "triggl", ..) => {
                if self.travel(word, &given)?.is_none() {
                    self.robot.unreadable_move(word);
                }
            }
            ("triggio", [name, output, _], Some(level)) => {
                let digital = option(output, "dop").and_then(|port| recorder.digital(port, level != 0.0));
                let signal = digital.or_else(|| recorder.analogue(option(output, "aop")?, level));
                if signal.is_some() {
                    recorder.stray("a trigger", number(bare(output)).unwrap_or(f64::INFINITY));
                }
                self.triggers.insert((*name).to_owned(), signal);
            }
            ("setdo", [port, _], Some(level)) => self.set(port, level != 0.0),
            ("set" | "reset", [port], _) => self.set(port, word == "set"),
            ("setao", [port, _], Some(level)) => {
                self.robot.set_now(self.robot.recorder.analogue(port, level))
            }
            ("waittime", [_], Some(seconds)) => recorder.wait(seconds),
            ("waitdi", [port, _], Some(1.0)) => recorder.wait_for_input(port),
            ("confl", ..) => self.monitors_configuration = !rest.contains("off"),
            ("confj" | "singarea" | "accset" | "tpwrite" | "load" | "unload" | "waitrob" | "stop", ..) => {}
            ("", ..) if body.starts_with("%\"") => self.call(body.trim_matches(['%', '"'])),
            _ if rest.is_empty() && self.routines.contains_key(word) => self.call(word),
            _ => self.robot.not_checked(statement),
        }
        Ok(())
    }

    fn set(&mut self, port: &str, on: bool) {
        self.robot.set_now(self.robot.recorder.digital(port, on));
    }

    fn call(&mut self, name: &str) {
        self.robot.call(name, self.routines.get(name).copied());
    }

    /// Makes a move; none if its arguments cannot be read.
    fn travel(&mut self, word: &str, given: &[&str]) -> Result<Option<()>> {
        let (target, speed, triggers, zone, tool) = match (word, given) {
            ("triggl", &[target, speed, triggers, zone, tool]) => (target, speed, triggers, zone, tool),
            ("movel" | "movej" | "moveabsj", &[target, speed, zone, tool]) => (target, speed, "", zone, tool),
            _ => return Ok(None),
        };
        let (Some(target), Some(manner), Some(frames)) =
            (self.target(bare(target)), self.manner(speed, zone), self.frames(tool))
        else {
            return Ok(None);
        };
        (self.robot.tool, self.robot.work) = frames;
        let share = manner.speed / self.robot.arm.speed;
        if target.iter().rev().take(6).any(|&external| external.abs() < UNUSED_AXIS && external != 0.0) {
            self.robot.recorder.not_checked("an external axis");
        }
        if word == "movej" && target.len() == 17 && target[7..11].iter().any(|&quadrant| quadrant != 0.0) {
            self.robot.recorder.not_checked("the configuration of MOVEJ");
        }
        match (word, &target[..], pose(&target)) {
            ("moveabsj", &[a, b, c, d, e, f, _, _, _, _, _, _], _) => {
                self.robot.move_joints([a, b, c, d, e, f], share, manner.blend)?
            }
            ("movej", _, Some(pose)) if target.len() == 17 => {
                self.robot.move_freely(&pose, share, manner.blend)?
            }
            ("movel" | "triggl", _, Some(pose)) if target.len() == 17 => {
                let steps = self.robot.recorder.back.len();
                self.robot.move_straight(&pose, manner)?;
                if steps > 0 && self.robot.recorder.back.len() > steps {
                    self.check_configuration(&target[7..11]);
                }
            }
            _ => return Ok(None),
        }
        for name in
            triggers.split('\\').filter_map(|it| it.rsplit(":=").next()).filter(|name| !name.is_empty())
        {
            match self.triggers.get(name.trim()) {
                Some(signal) => signal.iter().for_each(|&signal| self.robot.recorder.set(signal)),
                None => self.robot.recorder.bad_line(format_args!("the trigger {name} has not been set up")),
            }
        }
        Ok(Some(()))
    }

    fn target(&self, text: &str) -> Option<Vec<f64>> {
        let Some(inner) = text.strip_prefix("offs(").and_then(|it| it.strip_suffix(')')) else {
            return self.data.numbers(text);
        };
        let mut numbers = self.data.exactly::<20>(inner)?;
        (0..3).for_each(|k| numbers[k] += numbers[17 + k]);
        Some(numbers[..17].to_vec())
    }

    fn manner(&self, speed: &str, zone: &str) -> Option<Manner> {
        let predefined = |text: &str, letter: char| number(bare(text).strip_prefix(letter)?);
        let [tip, turning, ..] =
            self.data.exactly(bare(speed)).or_else(|| Some([predefined(speed, 'v')?, 500.0, 0.0, 0.0]))?;
        let blend = match self.data.exactly::<7>(bare(zone)) {
            _ if bare(zone) == "fine" => 0.0,
            Some([stops, radius, ..]) => {
                if stops == 0.0 {
                    radius
                } else {
                    0.0
                }
            }
            None => predefined(zone, 'z')?.max(0.3),
        };
        let given = |argument, name| option(argument, name).and_then(|value| self.data.one(value));
        let (seconds, blend) = (given(speed, "t").unwrap_or(0.0), given(zone, "z").unwrap_or(blend));
        Some(Manner { speed: given(speed, "v").unwrap_or(tip), turning, seconds, blend })
    }

    /// The tool, and the work object's user frame times its object frame.
    fn frames(&self, argument: &str) -> Option<(Pose, Pose)> {
        let tool = self.data.exactly::<19>(bare(argument))?;
        let work = self.data.exactly::<16>(option(argument, "wobj").unwrap_or("wobj0"))?;
        Some((pose(&tool[1..])?, pose(&work[2..])? * pose(&work[9..])?))
    }

    fn check_configuration(&mut self, given: &[f64]) {
        let watched = self.monitors_configuration || self.robot.recorder.stage == Stage::Work;
        let Some(joints) = self.robot.joints().filter(|_| watched) else { return };
        let slack = if self.robot.recorder.stage == Stage::Work { QUADRANT_SLACK } else { 45.0 };
        let in_quadrant =
            |(k, quadrant): (usize, &f64)| (-slack..=90.0 + slack).contains(&(joints[k] - 90.0 * quadrant));
        let posture = self.robot.arm.posture(&joints);
        let behind = |sign: f64| f64::from(sign < 0.0);
        let true_posture =
            given[3] == 4.0 * behind(posture.shoulder) + 2.0 * behind(posture.elbow) + behind(joints[4]);
        if !([0, 3, 5].into_iter().zip(given).all(in_quadrant) && true_posture) {
            let message = "the target's configuration is not the one that the straight move ends in";
            if slack == QUADRANT_SLACK {
                self.robot.recorder.error("configuration", message);
            } else {
                self.robot.recorder.warn("configuration", message);
            }
        }
    }
}
