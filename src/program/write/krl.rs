//! KRL for KUKA's KR C4. A routine bears its file's name, so the job's is only in a comment.

use std::ops::Range;

use super::robot::{Action, Pace, Robot};
use super::text::{Text, put, significant};
use super::{STEM, Writer};
use crate::decimal::Decimal;
use crate::geometry::Pose;
use crate::machine::arm::frame;
use crate::program::counting::rounded;
use crate::program::route::Cue;

/// Degrees a second: the controller's usual most for turning the tool.
const FREE_TURNING: f64 = 400.0;

pub(super) struct Krl<'a>(pub Robot<'a>);

/// `{X 1,Y 2,Z 3,A 4,B 5,C 6}`
fn pose<'t>(pose: &Pose, decimals: usize, out: &'t mut Text) -> &'t mut Text {
    let (at, m) = (pose.translation.vector, pose.rotation.to_rotation_matrix().into_inner());
    // C is taken from what A leaves, so the pose is right even where B is 90° and A is arbitrary.
    let a = m.m21.atan2(m.m11);
    let (sin, cos) = a.sin_cos();
    let (b, c) = (
        (-m.m31).atan2(m.m11 * cos + m.m21 * sin),
        (m.m13 * sin - m.m23 * cos).atan2(m.m22 * cos - m.m12 * sin),
    );
    let [a, b, c] = [a, b, c].map(|angle| rounded(angle.to_degrees(), decimals + 1));
    let [a, c] = [a, c].map(|angle| if angle == -180.0 { 180.0 } else { angle });
    for (name, value) in
        ["{X ", ",Y ", ",Z ", ",A ", ",B ", ",C "].into_iter().zip([at.x, at.y, at.z, a, b, c])
    {
        out.push(name).number(value, decimals + 1);
    }
    out.push("}")
}

fn act(action: &Action, out: &mut Text) {
    match action {
        Action::Digital(port, on) => put!(out, "$OUT[{port}]={}", if *on { "TRUE" } else { "FALSE" }),
        Action::Analogue(port, signal) => put!(out, "$ANOUT[{port}]={signal}"),
        Action::Wait(seconds) => put!(out, "WAIT SEC {seconds}"),
        Action::WaitFor(port) => put!(out, "WAIT FOR $IN[{port}]"),
    }
}

impl Writer for Krl<'_> {
    fn open(&self, out: &mut Text) {
        let (job, safe) = (self.0.job, Decimal(self.0.safe_height(), 3));
        put!(out, "DEF {STEM}()");
        out.introduce(job.setup);
        put!(out, "BAS(#INITMOV,0)");
        out.lines(&job.templates.header);
        pose(&frame(self.0.arm.tool), 5, out.push("$TOOL=")).end();
        pose(&self.0.plan.placement, 5, out.push("$BASE=")).end();
        put!(out, "$LOAD.M={}", Decimal(self.0.arm.tool_mass, 3));
        out.lines(&["$ADVANCE=5", "BAS(#VEL_PTP,20)", "$VEL.CP=0.1"].map(String::from));
        self.0.all_off().for_each(|action| act(&action, out));
        out.mark("approach");
        put!(out, "PTP $AXIS_ACT");
        out.lines(&[format!("IF $POS_ACT.Z<{safe} THEN"), format!("  LIN {{Z {safe}}}"), "ENDIF".into()]);
        for (name, joint) in
            ["PTP {A1 ", ",A2 ", ",A3 ", ",A4 ", ",A5 ", ",A6 "].into_iter().zip(self.0.joints(0))
        {
            out.push(name).number(joint, 5);
        }
        out.push("}").end();
        out.mark("work");
    }

    fn close(&self, out: &mut Text) {
        out.mark("leave");
        out.lines(&self.0.job.templates.footer);
        out.mark("end");
        put!(out, "END");
    }

    fn call(&self, part: &str, out: &mut Text) {
        put!(out, "{part}()");
    }

    fn open_part(&self, part: &str, out: &mut Text) {
        put!(out, "DEF {part}()");
    }

    fn close_part(&self, _: &str, out: &mut Text) {
        put!(out, "END");
    }

    fn resume(&self, _: usize, cues: &[Cue], out: &mut Text) {
        self.0.actions(cues).for_each(|action| act(&action, out));
    }

    fn moves(&self, targets: Range<usize>, out: &mut Text) {
        let (mut speed, mut turning, mut blend) = (0.0_f64, 0.0, 0.0);
        for line in self.0.lines(targets) {
            let (tip, turn) = match line.pace {
                Pace::Tip(tip) => (tip, FREE_TURNING),
                Pace::Turning { degrees, seconds } => (speed.max(1.0), degrees / seconds),
            };
            if std::mem::replace(&mut speed, tip) != tip {
                put!(out, "$VEL.CP={}", Decimal(speed / 1000.0, 12));
            }
            if std::mem::replace(&mut turning, turn) != turn {
                (1..=2).for_each(|which| put!(out, "$VEL.ORI{which}={}", significant(turning, 4)));
            }
            if line.blend == 0.0 {
                pose(&line.pose, 3, out.push("LIN ")).end();
                self.resume(0, line.cues, out);
                continue;
            }
            if std::mem::replace(&mut blend, line.blend) != line.blend {
                put!(out, "$APO.CDIS={}", Decimal(blend, 3));
            }
            // Setting an output directly would halt the advance run, and the robot with it.
            self.0
                .actions(line.cues)
                .for_each(|action| act(&action, out.push("TRIGGER WHEN DISTANCE=1 DELAY=0 DO ")));
            pose(&line.pose, 3, out.push("LIN ")).push(" C_DIS").end();
        }
    }
}
