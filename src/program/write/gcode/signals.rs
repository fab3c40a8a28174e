//! Each G-code controller's way to stop, to wait, and to switch an output in step with the motion.

use crate::decimal::Decimal;
use crate::machine::Dialect;
use crate::machine::profile::{Flow, Port, Profile, Ready, Switch};
use crate::program::setup::Setup;
use crate::program::write::text::{Text, put, significant};

/// LinuxCNC's wait for an input must have a time limit. This is a day.
const LONGEST_WAIT: u32 = 86_400;

pub(super) struct Signals<'a> {
    dialect: Dialect,
    profile: &'a Profile,
    flow: Option<&'a Flow>,
}

impl<'a> Signals<'a> {
    pub fn new(setup: &Setup<'a>) -> Self {
        Self { dialect: setup.machine.dialect(), profile: setup.machine.profile(), flow: setup.flow() }
    }

    /// Whatever an earlier program left on.
    pub fn all_off(&self, out: &mut Text) {
        self.flow(false, true, out);
        self.rate(0.0, true, out);
    }

    pub fn stop(&self, out: &mut Text) {
        let command = match self.dialect {
            Dialect::LinuxCnc | Dialect::Grbl => "G4 P0",
            Dialect::Sinumerik => "STOPRE",
            _ => "M400",
        };
        out.push(command).end();
    }

    pub fn wait(&self, seconds: f64, out: &mut Text) {
        let seconds = seconds.max(0.001);
        match self.dialect {
            Dialect::LinuxCnc | Dialect::Grbl => out.push("G4 P").number(seconds, 3),
            Dialect::Sinumerik => out.push("G4 F").number(seconds, 3),
            _ => out.push("G4 P").number(1000.0 * seconds, 0),
        }
        .end();
    }

    pub fn wait_until_ready(&self, out: &mut Text) {
        match (&self.profile.ready, self.dialect) {
            (Some(Ready { command: Some(command), .. }), _) => out.push(command).end(),
            (Some(Ready { input: Some(Port(input)), .. }), dialect) => match dialect {
                Dialect::LinuxCnc => put!(out, "M66 P{input} L3 Q{LONGEST_WAIT}"),
                Dialect::Sinumerik => put!(out, "WHILE $A_IN[{input}]==0\nG4 F0.01\nENDWHILE"),
                Dialect::Marlin => put!(out, "M226 P{input} S1"),
                _ => put!(out, "M577 P{input} S1"),
            },
            _ => {}
        }
    }

    pub fn flow(&self, on: bool, standing: bool, out: &mut Text) {
        self.flow
            .and_then(|flow| flow.switch.as_ref())
            .inspect(|switch| self.switch(switch, on, standing, out));
    }

    pub fn cooling(&self, on: bool, standing: bool, out: &mut Text) {
        self.profile.cooling.as_ref().inspect(|switch| self.switch(switch, on, standing, out));
    }

    pub fn rate(&self, signal: f64, standing: bool, out: &mut Text) {
        let Some(Port(output)) = self.flow.and_then(|flow| flow.analogue.as_ref()).map(|it| &it.output)
        else {
            return;
        };
        let signal: Decimal = significant(signal, 5);
        match self.dialect {
            Dialect::LinuxCnc => put!(out, "M{} E{output} Q{signal}", if standing { 68 } else { 67 }),
            Dialect::Sinumerik => {
                put!(out, "{}$A_OUTA[{output}]={signal}", if standing { "" } else { "DO " })
            }
            Dialect::Klipper => put!(out, "SET_PIN PIN={output} VALUE={signal}"),
            _ => put!(out, "M42 P{output} S{signal}"),
        }
    }

    /// Where the machine is moving, the output changes as the next move starts.
    fn switch(&self, switch: &Switch, on: bool, standing: bool, out: &mut Text) {
        let Some(port) = &switch.output else {
            let command = if on { &switch.on } else { &switch.off }.as_deref().unwrap_or_default();
            self.hold_back(command.trim_start().starts_with("M42"), standing, out);
            out.push(command).end();
            return;
        };
        let (output, level) = (&port.0, u8::from(on));
        match (self.dialect, port.fan()) {
            (Dialect::LinuxCnc, _) => put!(out, "M{} P{output}", if standing { 65 } else { 63 } - level),
            (Dialect::Sinumerik, _) => {
                put!(out, "{}$A_OUT[{output}]={level}", if standing { "" } else { "DO " })
            }
            (Dialect::Grbl, _) if output == "flood" => put!(out, "M{}", 9 - level),
            (Dialect::Grbl, _) => put!(out, "{}", if on { "M3 S1000" } else { "M5" }),
            (_, Some(0)) => put!(out, "{}", if on { "M106 S255" } else { "M107" }),
            (_, Some(fan)) => put!(out, "M106 P{fan} S{}", 255 * level),
            (Dialect::Klipper, None) => put!(out, "SET_PIN PIN={output} VALUE={level}"),
            (dialect, None) => {
                self.hold_back(true, standing, out);
                put!(out, "M42 P{output} S{}", if dialect == Dialect::Marlin { 255 * level } else { level });
            }
        }
    }

    /// Marlin's M42 acts as soon as it is read, ahead of the moves in its queue.
    fn hold_back(&self, is_m42: bool, standing: bool, out: &mut Text) {
        if is_m42 && !standing && self.dialect == Dialect::Marlin {
            self.stop(out);
        }
    }
}
