//! Reads URScript: functions and their calls, moves to literal poses, signals and waits.

use rustc_hash::FxHashMap;

use super::arm::{Manner, Robot};
use super::recorder::Recorder;
use super::source::{Cursor, Source};
use super::syntax::{Variables, arguments, keyword, next_code, skip_block};
use crate::Result;
use crate::geometry::{Pose, Vector};
use crate::machine::arm::Arm;

const MM_PER_METRE: f64 = 1000.0;

struct UrScript<'r, 'a> {
    robot: Robot<'r, 'a>,
    data: Variables,
    functions: FxHashMap<String, Cursor>,
}

pub(super) fn run<'a>(recorder: &mut Recorder<'a>, arm: &'a Arm) -> Result<()> {
    let mut script = UrScript {
        robot: Robot::new(recorder, arm),
        data: Variables::default(),
        functions: FxHashMap::default(),
    };
    let mut main = None;
    for file in 0..script.robot.recorder.source.files.len() {
        let first = script.load(file)?;
        main = main.or(first).or(Some(Source::start_of(0)));
    }
    script.robot.recorder.source.at = main.unwrap_or_default();
    while let Some(statement) = next_code(script.robot.recorder, b'#', true)? {
        if !matches!(keyword(&statement).0, "end" | "return") {
            script.statement(&statement)?;
        } else if !script.robot.recorder.source.leave() {
            break;
        }
    }
    Ok(())
}

fn depth_change(code: &str) -> i64 {
    match keyword(code) {
        ("def" | "if" | "while" | "thread" | "sec", _) => 1,
        ("end", "") => -1,
        _ => 0,
    }
}

fn pose(numbers: &[f64]) -> Pose {
    Pose::new(
        Vector::from_column_slice(&numbers[..3]) * MM_PER_METRE,
        Vector::from_column_slice(&numbers[3..6]),
    )
}

impl UrScript<'_, '_> {
    /// Finds a file's functions, and returns the first.
    fn load(&mut self, file: usize) -> Result<Option<Cursor>> {
        self.robot.recorder.source.at = Source::start_of(file);
        let (mut first, mut depth) = (None, 0);
        while let Some(code) = next_code(self.robot.recorder, b'#', false)? {
            depth += depth_change(&code);
            if let ("def", rest) = keyword(&code) {
                let ((name, after), start) = (keyword(rest), self.robot.recorder.source.at);
                if !name.starts_with(|c: char| c.is_ascii_alphabetic()) || !after.starts_with('(') {
                    self.robot
                        .recorder
                        .bad_line("a function's name is a letter, then letters, digits or underscores");
                }
                self.functions.insert(name.to_owned(), start);
                first = first.or(Some(start));
            }
        }
        if depth > 0 {
            self.robot.recorder.cut_off("a function has no end");
        }
        Ok(first)
    }

    fn statement(&mut self, statement: &str) -> Result<()> {
        if depth_change(statement) > 0 {
            let start = self.robot.recorder.source.at;
            let moves = skip_block(self.robot.recorder, b'#', "move", depth_change)?;
            let input = statement
                .strip_prefix("while not get_standard_digital_in(")
                .and_then(|it| it.strip_suffix("):"));
            match input {
                Some(port) if !moves => self.robot.recorder.wait_for_input(port),
                _ if statement.starts_with("def ") => {}
                _ => self.robot.skipped_block(statement, start, moves),
            }
            return Ok(());
        }
        let (word, rest) = keyword(statement.strip_prefix("global ").unwrap_or(statement));
        let given = arguments(rest.strip_prefix('(').and_then(|it| it.strip_suffix(')')).unwrap_or_default());
        let (recorder, value) =
            (&mut *self.robot.recorder, given.last().and_then(|last| self.data.one(last)));
        match (word, &given[..], value) {
            _ if rest.starts_with('=') => self.data.assign(word, &rest[1..]),
            ("movel" | "movep" | "movej" | "movec" | "servoj" | "speedl" | "speedj", ..) => {
                if self.travel(word, &given)?.is_none() {
                    self.robot.unreadable_move(word);
                }
            }
            ("set_tcp", [tool], _) => match self.data.exactly::<6>(tool) {
                Some(tool) => self.robot.tool = pose(&tool),
                None => recorder.bad_line("the tool is not a pose that can be read"),
            },
            ("set_standard_digital_out" | "set_digital_out", [port, _], Some(level)) => {
                self.robot.set_now(self.robot.recorder.digital(port, level != 0.0));
            }
            ("set_standard_analog_out" | "set_analog_out", [port, _], Some(level)) => {
                self.robot.set_now(self.robot.recorder.analogue(port, level));
            }
            ("sleep", _, Some(seconds)) => recorder.wait(seconds),
            ("set_payload" | "set_target_payload" | "textmsg" | "popup" | "sync", ..) => {}
            _ if rest == "()" && (self.functions.contains_key(word) || word.starts_with("program_")) => {
                self.robot.call(word, self.functions.get(word).copied());
            }
            _ => self.robot.not_checked(statement),
        }
        Ok(())
    }

    /// The argument with this name, or in this place, or else its default.
    fn argument(&self, given: &[&str], name: &str, place: usize, default: f64) -> Option<f64> {
        let named = given
            .iter()
            .find_map(|it| it.split_once('=').filter(|(own, _)| own.trim() == name))
            .map(|it| it.1);
        named
            .or(given.get(place).copied().filter(|it| !it.contains('=')))
            .map_or(Some(default), |text| self.data.one(text))
    }

    /// Makes a move; none if its arguments cannot be read.
    fn travel(&mut self, word: &str, given: &[&str]) -> Result<Option<()>> {
        let (timed, by_joints) = (word != "movep", word == "movej");
        let speed = self.argument(given, "v", 2, if by_joints { 1.05 } else { 0.25 });
        let seconds = if timed { self.argument(given, "t", 3, 0.0) } else { Some(0.0) };
        let blend = self.argument(given, "r", if timed { 4 } else { 3 }, 0.0);
        let (Some(speed), Some(seconds), Some(blend), "movel" | "movep" | "movej") =
            (speed, seconds, blend, word)
        else {
            return Ok(None);
        };
        let manner = Manner {
            speed: MM_PER_METRE * speed,
            turning: f64::INFINITY,
            seconds,
            blend: MM_PER_METRE * blend,
        };
        let (share, text) = (speed.to_degrees() / self.robot.arm.joints[0].speed, given[0]);
        let in_frame = text.strip_prefix("pose_trans(").and_then(|it| it.strip_suffix(')'));
        let target =
            match (in_frame.and_then(|inner| self.data.exactly::<12>(inner)), self.data.exactly::<6>(text)) {
                (Some(both), _) => {
                    self.robot.work = pose(&both);
                    pose(&both[6..])
                }
                (_, Some(joints)) if by_joints && !text.starts_with("p[") => {
                    // The frame is not known yet from a move, but the part frame of the read-back needs it.
                    self.robot.work =
                        self.data.exactly::<6>("part").map_or(self.robot.work, |frame| pose(&frame));
                    return self
                        .robot
                        .move_joints(joints.map(f64::to_degrees), share, manner.blend)
                        .map(Some);
                }
                (_, Some(in_base)) => self.robot.work.inverse() * pose(&in_base),
                _ => return Ok(None),
            };
        if by_joints {
            self.robot.move_freely(&target, share, manner.blend)
        } else {
            self.robot.move_straight(&target, manner)
        }
        .map(Some)
    }
}
