//! Gives a pump's or valve's switch the time that it needs along the way. Its waits are among the cues.

use std::ops::Range;

use super::Route;
use crate::program::setup::Setup;
use crate::toolpath::Event;

/// The share by which a pulse is made longer than it must be, for the last digits of the feeds.
const MARGIN: f64 = 1.005;
/// The least seconds for which the flow is on, however long it then runs on.
const LEAST_OPEN: f64 = 0.01;

/// The runs of moves along which the flow is on, or off.
fn runs(route: &Route) -> Vec<Range<usize>> {
    let mut end = 0;
    let runs = route.targets.chunk_by(|a, b| a.prints() == b.prints()).map(|run| {
        end += run.len();
        end - run.len()..end
    });
    runs.collect()
}

fn seconds(route: &Route, run: Range<usize>) -> f64 {
    route.targets[run].iter().map(|target| f64::from(target.seconds)).sum()
}

/// Slows each bead, and each gap between two, that would be over before the switch can change again.
pub(super) fn space_pulses(setup: &Setup, route: &mut Route) {
    let shortest = setup.flow().map_or(0.0, |flow| MARGIN * setup.machine.profile().shortest_pulse(flow));
    if shortest == 0.0 {
        return;
    }
    let runs = runs(route);
    for run in runs.get(1..runs.len() - 1).unwrap_or_default() {
        let factor = shortest / seconds(route, run.clone());
        if factor > 1.0 && factor.is_finite() {
            run.clone().for_each(|index| route.slow(index, factor));
        }
    }
}

/// Marks the end of each bead that is laid by what comes out after the flow is switched off.
pub(super) fn coast(setup: &Setup, route: &mut Route) {
    let Some(flow) = setup.flow().filter(|flow| flow.lag > 0.0) else { return };
    let least_open = MARGIN * setup.machine.profile().shortest_pulse(flow).max(LEAST_OPEN);
    let halts: Vec<_> = setup
        .toolpath
        .event_list()
        .iter()
        .filter(|(_, event)| !matches!(event, Event::Cooling(_)))
        .map(|(row, _)| row as f64)
        .collect();
    let mut new = Vec::new();
    for run in runs(route).into_iter().filter(|run| route.targets[run.start].prints()).collect::<Vec<_>>() {
        // It cannot coast through a standstill.
        let end = route.targets[run.end - 1].place;
        let halt = halts[..halts.partition_point(|&row| row < end)].last().copied().unwrap_or(-1.0);
        let run =
            run.start + route.targets[run.clone()].partition_point(|target| target.place <= halt)..run.end;
        let mut left = flow.lag.min(seconds(route, run.clone()) - least_open);
        for index in run.rev() {
            let whole = f64::from(route.targets[index].seconds);
            if left < whole {
                let piece =
                    (left > 0.0).then(|| route.take_share(setup, index, 1.0 - left / whole)).flatten();
                route.marks[index].coasts = piece.is_some();
                new.extend(piece);
                break;
            }
            (route.marks[index].coasts, left) = (true, left - whole);
        }
    }
    route.insert(setup, &new);
    new.iter().enumerate().for_each(|(earlier, own)| route.marks[own.0 + earlier].coasts = false);
}
