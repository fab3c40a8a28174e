//! The lines that a tessellation must follow, its rims and its creases, divided once and for all.

use super::chart::Chart;
use super::{MOST_TRIANGLES, REMEDY};
use crate::geometry::surface::Smooth;
use crate::geometry::surface::nurbs::place;
use crate::geometry::{Point2, triangle};
use crate::{Context, Result};

/// The share of the tolerance that these lines may use, which leaves the triangles on them room.
const RIM_SHARE: f64 = 0.6;
/// A side that is collapsed to a pole is cut into this many pieces.
const POLE_PIECES: f64 = 24.0;
/// No piece is cut that is this short, as a share of the domain.
const SHORTEST_PIECE: f64 = 1e-9;
/// A piece is at most this many samples long, so that the triangles on it are cheap to check.
const LONGEST_PIECE: usize = 32;

/// These chains along the rims and then the creases, with points close enough to be joined by edges.
pub(super) fn lines(
    chart: &Chart,
    mut chains: Vec<Vec<Point2>>,
    tolerance: f64,
    context: &Context,
) -> Result<Vec<Vec<Point2>>> {
    let domain = chart.patch.domain();
    let creases = [0, 1].map(|direction| chart.patch.knots[direction].creases().collect::<Vec<_>>());
    MOST_TRIANGLES
        .check(2.0 * creases[0].len() as f64 * creases[1].len() as f64, "rebuild the surface smooth")?;
    for direction in 0..2 {
        let across = domain[1 - direction];
        let ends =
            |&knot: &f64| vec![place(direction, knot, across.start), place(direction, knot, across.end)];
        chains.extend(creases[direction].iter().map(ends));
    }
    let mut count = 0;
    for chain in &mut chains {
        for (direction, creases) in creases.iter().enumerate() {
            *chain = cut_at(chain, direction, creases);
        }
        *chain = divide(chart, chain, tolerance * RIM_SHARE, context)?;
        count += chain.len();
        MOST_TRIANGLES.check(count as f64, REMEDY)?;
    }
    Ok(chains)
}

/// The chain with a point wherever it crosses one of these rising values of a parameter.
fn cut_at(chain: &[Point2], direction: usize, values: &[f64]) -> Vec<Point2> {
    let mut cut = vec![chain[0]];
    for pair in chain.windows(2) {
        let (from, to, other) = (pair[0][direction], pair[1][direction], 1 - direction);
        let crossed = values[values.partition_point(|&value| value <= from.min(to))..].iter();
        let start = cut.len();
        cut.extend(crossed.take_while(|&&value| value < from.max(to)).map(|&value| {
            let share = (value - from) / (to - from);
            place(direction, value, pair[0][other] + (pair[1][other] - pair[0][other]) * share)
        }));
        if to < from {
            cut[start..].reverse();
        }
        cut.push(pair[1]);
    }
    cut
}

fn divide(chart: &Chart, chain: &[Point2], tolerance: f64, context: &Context) -> Result<Vec<Point2>> {
    let mut done = vec![chain[0]];
    let mut ahead: Vec<_> = chain[1..].iter().rev().copied().collect();
    while let (Some(&from), Some(&to)) = (done.last(), ahead.last()) {
        if needs_cutting(chart, from, to, tolerance) {
            context.check()?;
            MOST_TRIANGLES.check(done.len() as f64, REMEDY)?;
            ahead.push(Point2::new(from.x.midpoint(to.x), from.y.midpoint(to.y)));
        } else {
            done.extend(ahead.pop());
        }
    }
    Ok(done)
}

/// Whether the chord strays, or is longer than the triangles beside it will be.
fn needs_cutting(chart: &Chart, from: Point2, to: Point2, tolerance: f64) -> bool {
    let patch = chart.patch;
    let span = chart.to_plane(to) - chart.to_plane(from);
    let share = span.component_div(&chart.extent()).amax();
    let middle = Point2::new(from.x.midpoint(to.x), from.y.midpoint(to.y));
    if share < SHORTEST_PIECE || middle == from || middle == to {
        return false;
    }
    let (a, b, steps) = (patch.point(from), patch.point(to), chart.steps(&[from, to]));
    let samples = || (1..steps).map(|step| from + (to - from) * (step as f64 / steps as f64));
    if samples().all(|uv| (patch.point(uv) - a).norm() <= patch.same_point()) {
        return share * POLE_PIECES > 1.0;
    }
    let long = (b - a).norm() > tolerance;
    (long && steps > LONGEST_PIECE)
        || samples().any(|uv| {
            let point = patch.point(uv);
            (triangle::closest_on_segment(a, b, point) - point).norm() > tolerance
                || (long && chart.bend(uv) * span.norm_squared() / 8.0 > tolerance)
        })
}
