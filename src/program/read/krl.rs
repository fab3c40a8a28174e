//! Reads KRL: routines and their calls, moves to literal positions, triggers, signals and waits.

use rustc_hash::FxHashMap;

use super::arm::{Manner, Robot};
use super::outputs::Signal;
use super::recorder::Recorder;
use super::source::{Cursor, Source};
use super::syntax::{keyword, next_code, number, skip_block};
use crate::Result;
use crate::machine::arm::{Arm, frame};

const LONGEST_NAME: usize = 24;
const CARTESIAN: [&str; 6] = ["x", "y", "z", "a", "b", "c"];
const EXTERNAL: [&str; 6] = ["e1", "e2", "e3", "e4", "e5", "e6"];
const JOINTS: [&str; 6] = ["a1", "a2", "a3", "a4", "a5", "a6"];

struct Krl<'r, 'a> {
    robot: Robot<'r, 'a>,
    routines: FxHashMap<String, Cursor>,
    /// The aggregates that names stand for.
    positions: FxHashMap<String, String>,
    /// What fires at the end of the next move.
    triggers: Vec<Signal>,
    manner: Manner,
    /// The share of their speed at which the joints make a PTP move.
    joint_speed: f64,
}

pub(super) fn run<'a>(recorder: &mut Recorder<'a>, arm: &'a Arm) -> Result<()> {
    // What BAS(#INITMOV) sets.
    let manner = Manner { speed: 2000.0, turning: 200.0, seconds: 0.0, blend: 3.0 };
    let (routines, positions, triggers) = Default::default();
    let mut krl =
        Krl { robot: Robot::new(recorder, arm), routines, positions, triggers, manner, joint_speed: 1.0 };
    let mut main = None;
    for file in 0..krl.robot.recorder.source.files.len() {
        main = main.or(krl.load(file)?);
    }
    let Some(main) = main else { return Ok(()) };
    krl.robot.recorder.source.at = main;
    while let Some(statement) = next_code(krl.robot.recorder, b';', true)? {
        if !matches!(&*statement, "end" | "return") {
            krl.statement(&statement)?;
        } else if !krl.robot.recorder.source.leave() {
            break;
        }
    }
    Ok(())
}

fn depth_change(code: &str) -> i64 {
    match keyword(code).0 {
        "if" | "for" | "while" | "loop" | "repeat" | "switch" => 1,
        "endif" | "endfor" | "endwhile" | "endloop" | "until" | "endswitch" => -1,
        _ => 0,
    }
}

/// The six named numbers of an aggregate such as `{x 1,y 2}`; those that it leaves out stay as
/// they were. None if it has none of them.
fn aggregate(text: &str, names: [&str; 6], before: Option<[f64; 6]>) -> Option<[f64; 6]> {
    let inner = text.trim().strip_prefix('{')?.split_once('}')?.0;
    let mut values = [None; 6];
    for member in inner.rsplit(':').next()?.split(',') {
        let (name, value) = keyword(member.trim());
        if let Some(index) = names.iter().position(|known| *known == name) {
            values[index] = Some(number(value)?);
        }
    }
    let filled: Option<Vec<_>> = (0..6).map(|k| values[k].or(before.map(|before| before[k]))).collect();
    filled.filter(|_| values.iter().any(Option::is_some))?.try_into().ok()
}

impl Krl<'_, '_> {
    /// Finds a file's routines and declared positions. Returns its first routine.
    fn load(&mut self, file: usize) -> Result<Option<Cursor>> {
        self.robot.recorder.source.at = Source::start_of(file);
        let (mut first, mut open) = (None, false);
        while let Some(code) = next_code(self.robot.recorder, b';', false)? {
            match keyword(code.strip_prefix("global ").unwrap_or(&code).trim()) {
                ("def", rest) => {
                    let ((name, after), start) = (keyword(rest), self.robot.recorder.source.at);
                    if name.len() > LONGEST_NAME
                        || !after.starts_with('(')
                        || name.starts_with(|c: char| c.is_ascii_digit())
                    {
                        self.robot.recorder.bad_line("a routine's name is up to 24 letters, digits or underscores, and starts with no digit");
                    }
                    self.routines.entry(name.to_owned()).or_insert(start);
                    (first, open) = (first.or(Some(start)), true);
                }
                ("end", "") => open = false,
                ("decl", rest) => self.remember(keyword(rest).1),
                _ => {}
            }
        }
        if open {
            self.robot.recorder.cut_off("it has no END");
        }
        Ok(first)
    }

    fn remember(&mut self, assignment: &str) {
        if let Some((name, value)) =
            assignment.split_once('=').filter(|(_, value)| value.trim().starts_with('{'))
        {
            self.positions.insert(name.trim().to_owned(), value.to_owned());
        }
    }

    fn statement(&mut self, statement: &str) -> Result<()> {
        match keyword(statement) {
            _ if depth_change(statement) > 0 => {
                let start = self.robot.recorder.source.at;
                let moves = skip_block(self.robot.recorder, b';', "lin", depth_change)?;
                self.robot.skipped_block(statement, start, moves);
            }
            ("ptp", "$axis_act" | "$pos_act")
            | ("decl" | "continue" | "halt" | "interrupt" | "global" | "ext", _) => {}
            (word @ ("lin" | "slin" | "ptp" | "sptp"), rest) => self.travel(word.ends_with("lin"), rest)?,
            ("trigger", rest) => self.trigger(&rest.replace(' ', ""), statement),
            ("wait", rest) => match (keyword(rest), rest.replace(' ', "").trim_end_matches("==true")) {
                (("sec", seconds), _) if number(seconds).is_some() => {
                    self.robot.recorder.wait(number(seconds).unwrap_or(0.0))
                }
                (_, input) if input.starts_with("for$in[") => {
                    self.robot.recorder.wait_for_input(input[7..].trim_end_matches(']'))
                }
                _ => self.robot.not_checked(statement),
            },
            ("bas", rest) => match rest.replace(' ', "").trim_matches(['(', ')']).split_once(',') {
                Some(("#initmov", _)) => {}
                Some(("#vel_ptp", percent)) if let Some(percent) = number(percent) => {
                    self.joint_speed = percent / 100.0
                }
                _ => self.robot.recorder.not_checked(statement.to_ascii_uppercase()),
            },
            ("", _) if statement.starts_with('$') => self.system_variable(statement),
            (_, rest) if rest.starts_with('=') => self.remember(statement),
            (name, rest) if rest.replace(' ', "") == "()" => {
                self.robot.call(name, self.routines.get(name).copied())
            }
            _ => self.robot.not_checked(statement),
        }
        Ok(())
    }

    /// What an assignment to `$OUT` or `$ANOUT` does on this machine.
    fn output(&self, assignment: &str) -> Option<Signal> {
        let (left, value) = assignment.split_once('=')?;
        match left.trim().strip_suffix(']')?.split_once('[')? {
            ("$out", port) => self.robot.recorder.digital(port, value.trim() == "true"),
            ("$anout", port) => self.robot.recorder.analogue(port, number(value)?),
            _ => None,
        }
    }

    fn system_variable(&mut self, statement: &str) {
        let (name, value) = statement.split_once('=').unwrap_or((statement, ""));
        let pose =
            if value.trim() == "$nullframe" { Some([0.0; 6]) } else { aggregate(value, CARTESIAN, None) };
        match (name.trim(), number(value), pose) {
            ("$tool", _, Some(tool)) => self.robot.tool = frame(tool),
            ("$base", _, Some(work)) => self.robot.work = frame(work),
            ("$vel.cp", Some(metres), _) => self.manner.speed = 1000.0 * metres,
            ("$vel.ori1", Some(degrees), _) => self.manner.turning = degrees,
            ("$apo.cdis", Some(radius), _) => self.manner.blend = radius,
            (name @ ("$tool" | "$base" | "$vel.cp" | "$apo.cdis"), ..) => {
                self.robot.recorder.not_checked(format_args!("{} in this form", name.to_ascii_uppercase()))
            }
            (name, ..) if name.starts_with("$out[") || name.starts_with("$anout[") => {
                // An assignment to an output halts the advance run.
                self.robot.recorder.halt();
                self.robot.set_now(self.output(statement));
            }
            _ => {}
        }
    }

    fn trigger(&mut self, text: &str, statement: &str) {
        let (when, action) = text
            .split_once("do$")
            .map_or((text, None), |(when, rest)| (when, self.output(&format!("${rest}"))));
        match when {
            "whendistance=0delay=0" => action.into_iter().for_each(|signal| self.robot.recorder.set(signal)),
            "whendistance=1delay=0" => self.triggers.extend(action),
            _ => self.robot.not_checked(statement),
        }
    }

    fn travel(&mut self, straight: bool, rest: &str) -> Result<()> {
        let target = self.positions.get(keyword(rest).0).map_or(rest, String::as_str);
        if aggregate(target, EXTERNAL, Some([0.0; 6])).is_some_and(|axes| axes != [0.0; 6]) {
            self.robot.recorder.not_checked("an external axis");
        }
        let blends = ["c_dis", "c_vel", "c_ori", "c_ptp", "c_spl"].iter().any(|word| rest.ends_with(word));
        let manner = Manner { blend: if blends { self.manner.blend } else { 0.0 }, ..self.manner };
        let whole = aggregate(target, CARTESIAN, None);
        let pose = whole.or_else(|| {
            let now = self.robot.pose()?;
            let (at, (c, b, a)) = (now.translation, now.rotation.euler_angles());
            aggregate(
                target,
                CARTESIAN,
                Some([at.x, at.y, at.z, a.to_degrees(), b.to_degrees(), c.to_degrees()]),
            )
        });
        match pose.map(frame) {
            Some(pose) if straight => self.robot.move_straight(&pose, manner)?,
            Some(pose) => self.robot.move_freely(&pose, self.joint_speed, manner.blend)?,
            None => match aggregate(target, JOINTS, self.robot.joints()).filter(|_| !straight) {
                Some(joints) => self.robot.move_joints(joints, self.joint_speed, manner.blend)?,
                None => self.robot.unreadable_move(if straight { "lin" } else { "ptp" }),
            },
        }
        self.triggers.drain(..).for_each(|signal| self.robot.recorder.set(signal));
        Ok(())
    }
}
