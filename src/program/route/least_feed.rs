//! Keeps each feed above the least that RepRapFirmware will run.
//!
//! Its F is the speed of the straight axes, which on a helix may be next to nothing, and inverse time does
//! not lift the floor. So they stand while the part turns, and then catch up at a feed that is allowed.

use std::array::from_fn;

use super::{Route, Target};
use crate::machine::Dialect;
use crate::machine::firmware::LOWEST_LEAST_FEED;
use crate::program::setup::Setup;
use crate::{Result, limits};

/// The share of the tolerance by which the straight axes may fall behind.
const SHARE_OF_TOLERANCE: f64 = 0.25;
/// The least and the usual feed of a move that catches up, as multiples of the floor.
const LEAST: f64 = 1.02;
const USUAL: f64 = 1.25;

pub(super) fn keep(setup: &Setup, route: &mut Route) -> Result<()> {
    let dialect = setup.machine.dialect();
    if dialect != Dialect::RepRapFirmware || !setup.has_axis_outside_feed() {
        return Ok(());
    }
    let in_feed: [bool; 4] = from_fn(|k| {
        setup.worded_axes().get(k).is_some_and(|axis| dialect.feed_rank(axis.word_letter()) == 0)
    });
    let straight = |from: &[f64; 4], to: &[f64; 4]| {
        setup.unit * (0..4).filter(|&k| in_feed[k]).map(|k| (to[k] - from[k]).powi(2)).sum::<f64>().sqrt()
    };
    let mut new = Vec::new();
    for index in 1..route.targets.len() {
        let (start, from, whole) =
            (route.start_of(setup, index), route.targets[index - 1].place, route.targets[index]);
        let (length, seconds) = (straight(&start, &whole.at), f64::from(whole.seconds));
        let turns = (0..4).any(|k| !in_feed[k] && start[k] != whole.at[k]);
        if !turns || length == 0.0 || length >= LEAST * LOWEST_LEAST_FEED * seconds {
            continue;
        }
        let pieces = (length / (SHARE_OF_TOLERANCE * setup.toolpath.process().tolerance)).ceil();
        limits::MOVES.check(new.len() as f64 + 2.0 * pieces, "loosen the tolerance")?;
        let words =
            |share: f64| from_fn(|k| setup.scales[k].snap(start[k] + (whole.at[k] - start[k]) * share));
        let (mut last, mut done) = (start, 0.0);
        for piece in 1..=pieces as usize {
            let (share, end) = (piece as f64 / pieces, words(piece as f64 / pieces));
            let catching_up = share - straight(&last, &end) / (USUAL * LOWEST_LEAST_FEED * seconds);
            let waiting = from_fn(|k| if in_feed[k] { last[k] } else { words(catching_up)[k] });
            let waits = catching_up < share && catching_up > done + 0.02 / pieces;
            for (at, share) in waits.then_some((waiting, catching_up)).into_iter().chain([(end, share)]) {
                let (own, place) = ((share - done) as f32, setup.place_between(from, whole.place, share));
                new.push((
                    index,
                    Target { at, place, volume: whole.volume * own, seconds: whole.seconds * own },
                    share,
                ));
                (last, done) = (at, share);
            }
        }
        new.pop().inspect(|&(_, last, _)| {
            route.targets[index] = Target { at: whole.at, place: whole.place, ..last }
        });
    }
    route.insert(setup, &new);
    Ok(())
}
