//! Rings a bead apart, from every rim inwards, each left by a smooth step onto the next.
//!
//! The steps of one spiral lie side by side, so the spacing holds everywhere. Where the region
//! falls into parts, a new line starts.

use crate::geometry::{Outline, Point2, Route};
use crate::{Context, Result};

/// Inner rings turn no tighter than this many bead widths, so their two sides never run together.
const LEAST_RADIUS: f64 = 0.4;
/// A ring is the next one inwards if it comes within this many bead widths.
const NEIGHBOUR: f64 = 1.5;
/// A step is at least this many bead widths long, if the ring is long enough.
const SHORTEST_STEP: f64 = 3.0;
/// A line's last ring ends this many bead widths from the step that led to it.
const LAST_GAP: f64 = 0.8;

/// `radius` is the least that a step should turn with.
pub(super) fn lines(
    region: &Outline,
    width: f64,
    radius: f64,
    tolerance: f64,
    context: &Context,
) -> Result<Vec<Vec<Point2>>> {
    let mut levels = rings(region, width, tolerance, context)?;
    // A smooth step of `width` over this length turns with `radius` at its tightest.
    let step = (6.0 * width * radius).sqrt().max(SHORTEST_STEP * width);
    let mut lines = Vec::new();
    for depth in 0..levels.len() {
        while let Some(mut ring) = levels[depth].pop() {
            let mut start = facing_the_middle(&ring, &levels[depth + 1..]);
            let (mut line, mut gap) = (Vec::new(), 0.0);
            for inner in &mut levels[depth + 1..] {
                context.check()?;
                let found = inner
                    .iter()
                    .enumerate()
                    .find_map(|(k, next)| Some((k, Step::between(&ring, start, next, step, width)?)));
                let Some((index, step)) = found else { break };
                let next = inner.remove(index);
                line.extend(ring.stretch(start, ring.length() - step.outer_length));
                let points = step.points(&ring, start, &next, width, tolerance);
                gap = step.crowded_length(&points, &next, width);
                line.extend(points);
                (ring, start) = (next, step.arrival);
            }
            line.extend(ring.stretch(start, (ring.length() - gap).max(0.0)));
            lines.push(line);
        }
    }
    Ok(lines)
}

/// The rings at each depth, from the region's own rims until nothing is left.
fn rings(region: &Outline, width: f64, tolerance: f64, context: &Context) -> Result<Vec<Vec<Route>>> {
    let radius = LEAST_RADIUS * width;
    let level = |region: &Outline| region.rings().into_iter().rev().map(Route::round).collect();
    let (mut levels, mut core) = (vec![level(region)], region.eroded(width + radius, tolerance));
    while !core.is_empty() {
        context.check()?;
        levels.push(level(&core.offset(radius, tolerance)));
        core = core.eroded(width, tolerance);
    }
    Ok(levels)
}

/// The distance along a ring from which the way to the innermost ring is shortest.
fn facing_the_middle(ring: &Route, inner: &[Vec<Route>]) -> f64 {
    let Some(core) = inner.iter().rev().find_map(|rings| rings.last()) else { return 0.0 };
    let sides = core.points().windows(2);
    let longest = sides.max_by(|a, b| (a[1] - a[0]).norm().total_cmp(&(b[1] - b[0]).norm()));
    longest.map_or(0.0, |ends| ring.closest(ends[1]).0)
}

/// The way from the end of one ring onto the next.
struct Step {
    outer_length: f64,
    inner_length: f64,
    /// The distance along the inner ring at which it ends.
    arrival: f64,
}

impl Step {
    /// The step that ends beside `start`, if the inner ring runs alongside there the same way.
    fn between(outer: &Route, start: f64, inner: &Route, length: f64, width: f64) -> Option<Self> {
        let (arrival, apart) = inner.closest(outer.at(start));
        let outer_length = length.min(outer.length() / 4.0);
        let (departure, first_apart) = inner.closest(outer.at(start - outer_length));
        let inner_length = (arrival - departure).rem_euclid(inner.length());
        let alongside = apart.max(first_apart) <= NEIGHBOUR * width
            && inner_length <= (2.0 * outer_length).min(inner.length() / 2.0);
        alongside.then_some(Self { outer_length, inner_length, arrival })
    }

    /// How much of the inner ring, back from the arrival, is too close to the step to be printed.
    fn crowded_length(&self, points: &[Point2], inner: &Route, width: f64) -> f64 {
        let tries = (0..).map(|k| width * (1.0 + f64::from(k) / 16.0));
        let is_crowded = |back: f64| {
            let place = inner.at(self.arrival - back);
            points.iter().any(|point| (point - place).norm() < LAST_GAP * width)
        };
        let crowded =
            tries.take_while(|&back| back < self.inner_length + 2.0 * width).filter(|&back| is_crowded(back));
        crowded.last().unwrap_or(width)
    }

    /// The points between the two rings, without either end.
    fn points(&self, outer: &Route, start: f64, inner: &Route, width: f64, tolerance: f64) -> Vec<Point2> {
        let count = (self.outer_length / (8.0 * tolerance * LEAST_RADIUS * width).sqrt()).ceil().max(8.0);
        let point = |k: usize| {
            let share = k as f64 / count;
            let from = outer.at(start - self.outer_length * (1.0 - share));
            let to = inner.at(self.arrival - self.inner_length * (1.0 - share));
            from + (to - from) * (share * share * (3.0 - 2.0 * share))
        };
        (1..count as usize).map(point).collect()
    }
}
