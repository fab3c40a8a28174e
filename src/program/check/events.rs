//! Holds what a program does between its moves against the toolpath's events.

use super::compare::Matched;
use crate::program::read_back::Halt;
use crate::program::setup::Dosing;
use crate::toolpath::Event;

/// Seconds that the last digit of one wait may lose.
const TIME_SLACK: f64 = 0.0011;
const SHARE: f64 = 0.005;
/// Units of an extruder axis that two last digits may lose.
const EXTRUDER_SLACK: f64 = 2e-5;

/// The steps, counted within the work, at which the program differs, and how.
pub(super) fn differences(matched: &Matched) -> Vec<(usize, &'static str)> {
    let Matched { back, places, first, setup, .. } = *matched;
    let (mut events, mut differences, mut cooling) =
        (setup.toolpath.event_list().cursor(0), Vec::new(), false);
    let (mut halts, mut here) = (back.halts.cursor(first), Vec::new());
    for index in 0..places.len().min(back.len() - first) {
        if back.steps[first + index].cooling != cooling
            && index > 0
            && setup.machine.profile().cooling.is_some()
        {
            differences.push((index, "the cooling is not as the toolpath has it"));
        }
        let next = places.get(index + 1).copied().unwrap_or(f64::INFINITY);
        events.take_before(next, &mut here);
        let halt = halts.next_at(first + index).first();
        if halt.is_none() && here.is_empty() {
            continue;
        }
        for (_, event) in &here {
            if let Event::Cooling(on) = event {
                cooling = *on;
            }
        }
        // At both ends, the waits of the header and the footer fall on the same step.
        let shared = index == 0 || index + 1 == places.len();
        if !(shared && here.is_empty()) {
            differences.extend(difference(matched, &here, halt, shared).map(|how| (index, how)));
        }
    }
    differences
}

fn difference(
    matched: &Matched,
    events: &[(usize, Event)],
    halt: Option<&Halt>,
    shared: bool,
) -> Option<&'static str> {
    let (setup, mut wanted) = (matched.setup, Halt::default());
    for &(row, event) in events {
        match event {
            Event::Wait(seconds) => wanted.dry += seconds,
            Event::WaitReady => wanted.waits_for_ready = true,
            Event::SuckBack(volume) => wanted.drawn_back = wanted.drawn_back.max(volume),
            Event::PreFlow(seconds) => match setup.toolpath.moves().get(row + 1).filter(|next| next.prints())
            {
                Some(next) => {
                    (wanted.wet, wanted.volume) =
                        (wanted.wet + seconds, wanted.volume + seconds * next.bead * next.speed)
                }
                None => wanted.dry += seconds,
            },
            Event::Stop | Event::Cooling(_) => {}
        }
    }
    let Some(halt) = halt else {
        return events
            .iter()
            .any(|(_, event)| !matches!(event, Event::Cooling(_)))
            .then_some("the machine does not stop");
    };
    // The machine may stand longer, until the switch can change again.
    let rest = setup.flow().map_or(0.0, |flow| setup.machine.profile().shortest_pulse(flow));
    let differs = |found: f64, wanted: f64, slack: f64, more: f64| {
        let allowed = SHARE * wanted + slack * events.len().max(1) as f64;
        found < wanted - allowed || (found > wanted + allowed + more && !shared)
    };
    let (pre_flow_differs, draws_too_little) = match setup.dosing {
        Dosing::Extruder { volume_per_unit, .. } => {
            let slack = EXTRUDER_SLACK * volume_per_unit;
            (differs(halt.volume, wanted.volume, slack, 0.0), halt.drawn_back < wanted.drawn_back - slack)
        }
        Dosing::Signal { rate, .. } if !setup.has_fixed_rate() => {
            (differs(halt.volume, wanted.volume, TIME_SLACK * rate, rest * rate), false)
        }
        _ => (differs(halt.wet, wanted.wet, TIME_SLACK, rest), false),
    };
    [
        (differs(halt.dry, wanted.dry, TIME_SLACK, rest), "the wait with the flow off is not the toolpath's"),
        (pre_flow_differs, "the flow at a standstill is not the toolpath's"),
        (wanted.waits_for_ready && !halt.waits_for_ready, "the machine does not wait for the extruder"),
        (draws_too_little, "too little is drawn back"),
    ]
    .into_iter()
    .find_map(|(found, how)| found.then_some(how))
}
