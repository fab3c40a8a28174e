//! What lies under a bead, and how far it runs with nothing there.

use rayon::prelude::*;

use super::{Bead, Laid};
use crate::geometry::Point;
use crate::{Context, Result};

/// A bead is felt for what carries it at steps of this many bead widths.
const STEP: f64 = 0.5;
/// A bead is carried while its middle is at most this share of its width past the edge of one below.
const MOST_OVERHANG: f64 = 0.25;
/// And while the two are at most this share of its height apart.
const MOST_DROP: f64 = 0.6;
/// And while the one below ends at least this share of it lower, which its own climbing tail does not.
const LEAST_STEP: f64 = 0.25;
/// A span is followed for at most this many steps to either side.
const MOST_STEPS: usize = 4000;
const STATIONS_PER_TASK: usize = 1024;

/// A stretch of bead with nothing under it.
#[derive(Debug, Clone)]
pub(super) struct Span {
    pub length: f64,
    /// Places along it, in the part frame.
    pub places: Vec<Point>,
}

/// A place along the beads: one of them, and the mm from its start.
type Station = (usize, f64);

impl Laid {
    /// The spans that any of about `most` places, spread evenly along the beads, lies in.
    pub(super) fn spans(&self, width: f64, most: usize, context: &Context) -> Result<Vec<Span>> {
        let step = STEP * width;
        let lifted = || {
            let beads = self.beads.iter().enumerate().filter(|(_, bead)| !is_on_substrate(bead));
            beads.map(|(number, bead)| (number, self.length_of(&bead)))
        };
        let pitch = (lifted().map(|(_, length)| length).sum::<f64>() / most as f64).max(step);
        let (mut stations, mut next) = (Vec::new(), pitch / 2.0);
        for (bead, length) in lifted() {
            while next < length {
                stations.push((bead, next));
                next += pitch;
            }
            next -= length;
        }
        let of_task = |stations: &[Station]| {
            let (mut spans, mut reached) = (Vec::new(), None);
            for &station in stations {
                context.check()?;
                if Some(station) > reached && !self.is_carried(station) {
                    let [back, forth] = [-step, step].map(|step| self.hanging(station, step));
                    reached = forth.last().copied();
                    let all = back.iter().rev().chain([&station]).chain(&forth);
                    let places: Vec<_> = all.map(|&station| self.space.point(self.place(station))).collect();
                    spans.push(Span { length: places.len() as f64 * step, places });
                }
            }
            Ok(spans)
        };
        Ok(stations.par_chunks(STATIONS_PER_TASK).map(of_task).collect::<Result<Vec<_>>>()?.concat())
    }

    fn length(&self, bead: usize) -> f64 {
        self.length_of(&self.beads.get(bead))
    }

    fn length_of(&self, bead: &Bead) -> f64 {
        let [from, to] = self.space.steps(bead.ends[0], bead.ends);
        (to - from).norm()
    }

    fn place(&self, (bead, along): Station) -> Point {
        let [from, to] = self.beads.get(bead).ends;
        from.lerp(&to, along / self.length(bead).max(1e-9))
    }

    /// Whether the substrate or an earlier bead lies under a place of a bead.
    fn is_carried(&self, station: Station) -> bool {
        let bead = &self.beads.get(station.0);
        let ([floor, _], height) = (bead.levels(), f64::from(bead.height));
        let (reach, mut carried) = (MOST_OVERHANG * f64::from(bead.width), is_on_substrate(bead));
        let lean = f64::from(bead.up.xy().norm());
        self.near_while(
            self.place(station),
            [reach + 3.0 * height, 3.0 * height + reach * lean],
            self.levels.between([floor - self.levels.tallest, floor + height], station.0),
            |under| {
                let [low, top] = under.bead.levels();
                let is_below = top < floor + (1.0 - LEAST_STEP) * height
                    && top >= floor - MOST_DROP * height.max(top - low);
                carried = carried || (is_below && under.gap() <= reach);
                !carried
            },
        );
        carried
    }

    /// The stations after this one, a step apart, for as long as the bead goes on with nothing under it.
    fn hanging(&self, from: Station, step: f64) -> Vec<Station> {
        let next = |&(mut bead, along): &Station| {
            let mut along = along + step;
            while !(0.0..=self.length(bead)).contains(&along) {
                let other = if step > 0.0 { bead + 1 } else { bead.checked_sub(1)? };
                let row = |number: usize| self.beads.get(number).row;
                if other == self.beads.len() || row(bead.max(other)) > row(bead.min(other)) + 1 {
                    return None;
                }
                along += if step > 0.0 { -self.length(bead) } else { self.length(other) };
                along = if step > 0.0 { along.max(0.0) } else { along.min(self.length(other)) };
                bead = other;
            }
            Some((bead, along)).filter(|&station| !self.is_carried(station))
        };
        std::iter::successors(next(&from), next).take(MOST_STEPS).collect()
    }
}

fn is_on_substrate(bead: &Bead) -> bool {
    bead.levels()[0] <= MOST_DROP * f64::from(bead.height)
}
