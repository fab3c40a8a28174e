//! A bead that varies, on a pump that cannot: the speed makes the changes instead.

use std::borrow::Cow;

use crate::Result;
use crate::machine::Machine;
use crate::machine::profile::Flow;
use crate::toolpath::{Move, Role, Toolpath};

/// A bead of less than this share of the whole would need too great a speed, so the pump stops.
const LEAST_SHARE: f64 = 0.1;

/// The pump that lays a toolpath's beads, unless an extruder does.
pub(crate) fn of<'a>(machine: &'a Machine, toolpath: &Toolpath) -> Option<&'a Flow> {
    let profile = machine.profile();
    let is_filament =
        toolpath.process().filament_diameter.is_some() && toolpath.moves().iter().any(Move::prints);
    profile.flow.as_ref().filter(|_| !(is_filament && profile.extruder.is_some()))
}

/// The toolpath at the speeds at which a machine's pump gives its beads, if its process asks for that.
///
/// A pump of one rate gives that of the whole bead all along. One that can be turned down is slowed
/// for only where a wide bead asks for more than it has.
pub(crate) fn paced<'a>(toolpath: &'a Toolpath, machine: &Machine) -> Result<Cow<'a, Toolpath>> {
    let process = toolpath.process();
    let pump = of(machine, toolpath)
        .filter(|pump| process.paced_by_pump && (pump.analogue.is_none() || pump.rate.is_some()));
    let Some(pump) = pump else { return Ok(Cow::Borrowed(toolpath)) };
    let whole = process.bead_width * process.bead_height;
    let pace = |_, step: &Move| match (&pump.analogue, pump.rate) {
        _ if !step.prints() => *step,
        (Some(_), Some(most)) => {
            Move { speed: step.speed.min(most.max(whole * step.speed) / step.bead), ..*step }
        }
        _ if step.bead < LEAST_SHARE * whole => Move { bead: 0.0, role: Role::Travel, ..*step },
        _ => Move { speed: step.speed * whole / step.bead, ..*step },
    };
    toolpath.changed(process.clone().paced_by_pump(false), pace).map(Cow::Owned)
}
