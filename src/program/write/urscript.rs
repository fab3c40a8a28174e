//! URScript for Universal Robots' e-Series. Its lengths are metres and its angles radians.
//!
//! A script cannot load another. So each part is a whole program that can be sent by itself, in
//! order, and the main program calls the parts once they are added before it as script files.

use std::ops::Range;

use super::robot::{Action, Pace, Robot};
use super::text::{Text, identifier, put, significant};
use super::{STEM, Writer};
use crate::decimal::Decimal;
use crate::geometry::Pose;
use crate::machine::arm::frame;
use crate::program::route::Cue;

pub(super) struct UrScript<'a>(pub Robot<'a>);

/// `p[x,y,z,rx,ry,rz]`
fn pose<'t>(pose: &Pose, decimals: usize, out: &'t mut Text) -> &'t mut Text {
    let (at, turn) = (pose.translation.vector / 1000.0, pose.rotation.scaled_axis());
    out.push("p[").list(at.as_slice(), decimals).push(",").list(turn.as_slice(), decimals).push("]")
}

impl UrScript<'_> {
    fn is_split(&self) -> bool {
        self.0.job.route.part_ends.len() > 1
    }

    fn set_frames(&self, out: &mut Text) {
        pose(&frame(self.0.arm.tool), 8, out.push("  set_tcp(")).push(")").end();
        put!(out, "  set_payload({})", Decimal(self.0.arm.tool_mass, 3));
        pose(&self.0.plan.placement, 10, out.push("  part=")).end();
    }

    fn approach(&self, out: &mut Text) {
        let safe = Decimal(self.0.safe_height() / 1000.0, 6);
        self.0.all_off().for_each(|action| act(&action, out));
        out.mark("approach");
        put!(out, "  here=pose_trans(pose_inv(part),get_actual_tcp_pose())");
        put!(out, "  if here[2]<{safe}:\n    here[2]={safe}\n    movel(pose_trans(part,here),v=0.1)\n  end");
        out.push("  movej([").list(&self.0.joints(0).map(f64::to_radians), 7).push("],a=1,v=0.5)").end();
        out.mark("work");
    }
}

fn act(action: &Action, out: &mut Text) {
    match action {
        Action::Digital(port, on) => {
            put!(out, "  set_standard_digital_out({port},{})", if *on { "True" } else { "False" })
        }
        Action::Analogue(port, signal) => put!(out, "  set_standard_analog_out({port},{signal})"),
        Action::Wait(seconds) => put!(out, "  sleep({seconds})"),
        Action::WaitFor(port) => put!(out, "  while not get_standard_digital_in({port}):\n    sync()\n  end"),
    }
}

impl Writer for UrScript<'_> {
    fn open(&self, out: &mut Text) {
        put!(out, "def {}():", identifier(&self.0.job.setup.settings.name));
        out.introduce(self.0.job.setup);
        out.lines(&self.0.job.templates.header);
        if !self.is_split() {
            self.set_frames(out);
            self.approach(out);
        }
    }

    fn close(&self, out: &mut Text) {
        out.mark("leave");
        out.lines(&self.0.job.templates.footer);
        out.mark("end");
        put!(out, "end");
        if self.is_split() {
            put!(out, "{}()", identifier(&self.0.job.setup.settings.name));
        }
    }

    fn call(&self, part: &str, out: &mut Text) {
        put!(out, "  {part}()");
    }

    fn open_part(&self, part: &str, out: &mut Text) {
        put!(out, "def {part}():");
        self.set_frames(out);
        if part.strip_prefix(STEM) == Some("_1") {
            self.approach(out);
        }
    }

    fn close_part(&self, _: &str, out: &mut Text) {
        put!(out, "end");
    }

    fn resume(&self, _: usize, cues: &[Cue], out: &mut Text) {
        self.0.actions(cues).for_each(|action| act(&action, out));
    }

    fn moves(&self, targets: Range<usize>, out: &mut Text) {
        for line in self.0.lines(targets) {
            pose(&line.pose, 6, out.push("  movel(pose_trans(part,"));
            match line.pace {
                Pace::Tip(speed) => out.push("),v=").number(speed / 1000.0, 12),
                Pace::Turning { seconds, .. } => out.push("),t=").number(seconds, significant(seconds, 4).1),
            };
            if line.blend > 0.0 {
                out.push(",r=").number(line.blend / 1000.0, 6);
            }
            out.push(")").end();
            self.resume(0, line.cues, out);
        }
    }
}
