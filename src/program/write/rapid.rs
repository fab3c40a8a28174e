//! RAPID for ABB's IRC5.

use std::ops::Range;

use super::Writer;
use super::robot::{Action, Line, Pace, Robot};
use super::text::{Text, identifier, put, significant};
use crate::decimal::Decimal;
use crate::geometry::Pose;
use crate::machine::arm::frame;
use crate::program::route::Cue;

const TOOL_AND_WORK: &str = "tNozzle\\WObj:=wPart;";
/// Degrees a second, fast enough never to hold the tip back.
const FREE_TURNING: f64 = 5000.0;
/// Degrees by which a joint may fall short of a quadrant and still count as in it.
const QUADRANT_SLACK: f64 = 0.001;

pub(super) struct Rapid<'a>(pub Robot<'a>);

/// `[x,y,z],[q1,q2,q3,q4]`
fn pose<'t>(pose: &Pose, decimals: usize, out: &'t mut Text) -> &'t mut Text {
    let q = pose.rotation;
    out.push("[")
        .list(pose.translation.vector.as_slice(), decimals)
        .push("],[")
        .list(&[q.w, q.i, q.j, q.k], decimals + 3)
        .push("]")
}

impl Rapid<'_> {
    fn declare(&self, out: &mut Text) {
        let (arm, tool) = (self.0.arm, frame(self.0.arm.tool));
        // The controller refuses a load whose centre lies on the flange.
        let centre = [arm.tool[0] / 2.0, arm.tool[1] / 2.0, (arm.tool[2] / 2.0).max(1.0)];
        pose(&tool, 4, out.push("PERS tooldata tNozzle:=[TRUE,[")).push("],[").number(arm.tool_mass, 3);
        out.push(",[").list(&centre, 1).push("],[1,0,0,0],0,0,0]];").end();
        pose(&self.0.plan.placement, 4, out.push("PERS wobjdata wPart:=[FALSE,TRUE,\"\",["));
        put!(out, "],[[0,0,0],[1,0,0,0]]];");
        put!(out, "CONST extjoint eNone:=[9E9,9E9,9E9,9E9,9E9,9E9];");
        put!(out, "VAR speeddata vPath;\nVAR zonedata zPath;\nVAR robtarget pHere;");
        (1..=3).for_each(|trigger| put!(out, "VAR triggdata tSignal{trigger};"));
    }

    fn act(action: &Action, out: &mut Text) {
        match action {
            Action::Digital(name, on) => put!(out, "SetDO {name},{};", u8::from(*on)),
            Action::Analogue(name, signal) => put!(out, "SetAO {name},{signal};"),
            Action::Wait(seconds) => put!(out, "WaitTime {seconds};"),
            Action::WaitFor(name) => put!(out, "WaitDI {name},1;"),
        }
    }

    /// Sets up the signals that change as a fly-by point is passed, and counts them.
    fn triggers(&self, line: &Line, out: &mut Text) -> usize {
        let same = |a: &Cue, b: &Cue| std::mem::discriminant(a) == std::mem::discriminant(b);
        let is_last =
            |index: &usize| line.cues[index + 1..].iter().all(|later| !same(later, &line.cues[*index]));
        let last_of_each: Vec<_> =
            (0..line.cues.len()).filter(is_last).map(|index| line.cues[index]).collect();
        let mut count = 0;
        for action in self.0.actions(&last_of_each) {
            count += 1;
            match action {
                Action::Digital(name, on) => {
                    put!(out, "TriggIO tSignal{count},0\\DOp:={name},{};", u8::from(on))
                }
                Action::Analogue(name, signal) => {
                    put!(out, "TriggIO tSignal{count},0\\AOp:={name},{signal};")
                }
                Action::Wait(_) | Action::WaitFor(_) => {}
            }
        }
        count
    }

    /// The quadrants of joints 1, 4 and 6, and the posture.
    fn configuration(&self, line: &Line) -> [f64; 4] {
        let [first, fourth, sixth] = [0, 3, 5].map(|k| ((line.joints[k] + QUADRANT_SLACK) / 90.0).floor());
        let posture = self.0.arm.posture(&line.joints);
        let bits = [(posture.shoulder, 4.0), (posture.elbow, 2.0), (line.joints[4], 1.0)];
        [first, fourth, sixth, bits.iter().filter(|(sign, _)| *sign < 0.0).map(|(_, bit)| bit).sum()]
    }
}

impl Writer for Rapid<'_> {
    fn open(&self, out: &mut Text) {
        let (job, safe) = (self.0.job, Decimal(self.0.safe_height(), 3));
        put!(out, "MODULE {}", identifier(&job.setup.settings.name));
        out.introduce(job.setup);
        self.declare(out);
        put!(out, "PROC main()");
        out.lines(&job.templates.header);
        put!(out, "ConfL\\Off;");
        self.0.all_off().for_each(|action| Self::act(&action, out));
        out.mark("approach");
        put!(out, "pHere:=CRobT(\\Tool:=tNozzle\\WObj:=wPart);");
        put!(
            out,
            "IF pHere.trans.z<{safe} THEN\n  pHere.trans.z:={safe};\n  MoveL pHere,v100,fine,{TOOL_AND_WORK}\nENDIF"
        );
        out.push("MoveAbsJ [[")
            .list(&self.0.joints(0), 5)
            .push("],eNone],v200,fine,")
            .push(TOOL_AND_WORK)
            .end();
        out.mark("work");
    }

    fn close(&self, out: &mut Text) {
        out.mark("leave");
        out.lines(&self.0.job.templates.footer);
        out.mark("end");
        put!(out, "ENDPROC\nENDMODULE");
    }

    fn call(&self, part: &str, out: &mut Text) {
        let folder = self.0.job.setup.machine.profile().budget.folder.trim_end_matches('/');
        let path = format!("{}/{part}.mod", if folder.is_empty() { "HOME:" } else { folder });
        put!(out, "Load\\Dynamic,\"{path}\";\n%\"{part}:Part\"%;\nUnLoad \"{path}\";");
    }

    fn open_part(&self, part: &str, out: &mut Text) {
        put!(out, "MODULE {part}\nLOCAL PROC Part()");
    }

    fn close_part(&self, _: &str, out: &mut Text) {
        put!(out, "ENDPROC\nENDMODULE");
    }

    fn resume(&self, _: usize, cues: &[Cue], out: &mut Text) {
        self.0.actions(cues).for_each(|action| Self::act(&action, out));
    }

    fn moves(&self, targets: Range<usize>, out: &mut Text) {
        let (mut pace, mut blend) = (None, 0.0);
        for line in self.0.lines(targets) {
            if pace.replace(line.pace) != Some(line.pace) {
                let (tip, turning) = match line.pace {
                    Pace::Tip(speed) => (speed, FREE_TURNING),
                    Pace::Turning { degrees, seconds } => (100.0, degrees / seconds),
                };
                put!(out, "vPath:=[{},{},5000,1000];", Decimal(tip, 9), significant(turning, 4));
            }
            if line.blend > 0.0 && std::mem::replace(&mut blend, line.blend) != line.blend {
                out.push("zPath:=[FALSE,")
                    .list(&[1.0, 1.5, 1.5, 0.15, 1.5, 0.15].map(|share| share * blend), 4)
                    .push("];")
                    .end();
            }
            let triggers = if line.blend > 0.0 { self.triggers(&line, out) } else { 0 };
            pose(&line.pose, 3, out.push(if triggers > 0 { "TriggL [" } else { "MoveL [" }));
            out.push(",[").list(&self.configuration(&line), 0).push("],eNone],vPath,");
            out.push(
                ["", "tSignal1,", "tSignal1\\T2:=tSignal2,", "tSignal1\\T2:=tSignal2\\T3:=tSignal3,"]
                    [triggers],
            );
            out.push(if line.blend > 0.0 { "zPath," } else { "fine," }).push(TOOL_AND_WORK).end();
            if line.blend == 0.0 {
                self.resume(0, line.cues, out);
            }
        }
    }
}
