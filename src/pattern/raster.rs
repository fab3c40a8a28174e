//! Parallel lines a bead apart, joined by half turns into as few zigzags as the region allows.

use std::f64::consts::PI;

use nalgebra::Rotation2;

use crate::geometry::{Outline, Point2};
use crate::{Context, Result};

/// A line gives up at most this many bead widths at one end to make room for a half turn.
const MOST_CUT_BACK: f64 = 4.0;
/// A half turn that does not fit is drawn back in steps of this many bead widths.
const CUT_BACK_STEP: f64 = 0.05;

/// The two ends, in X, of the part of a row that is inside the region.
type Span = [f64; 2];

pub(super) fn lines(
    region: &Outline,
    width: f64,
    angle: f64,
    tolerance: f64,
    context: &Context,
) -> Result<Vec<Vec<Point2>>> {
    let turn = Rotation2::new(angle.to_radians());
    let rings: Vec<Vec<_>> =
        region.rings().iter().map(|ring| ring.iter().map(|p| turn.inverse() * p).collect()).collect();
    let heights = || rings.iter().flatten().map(|p| p.y);
    let (low, high) = (heights().fold(f64::INFINITY, f64::min), heights().fold(f64::NEG_INFINITY, f64::max));
    let gaps = ((high - low + 2.0 * tolerance) / width).floor();
    let raster = Raster {
        region: Outline::from_rings(&rings).offset(2.0 * tolerance, tolerance),
        first: (low + high - gaps * width) / 2.0,
        width,
        tolerance,
    };
    let mut rows = (0..=gaps as usize)
        .map(|row| context.check().map(|()| raster.spans(raster.y(row))))
        .collect::<Result<Vec<_>>>()?;

    let mut lines = Vec::new();
    for row in 0..rows.len() {
        while let Some(span) = rows[row].pop() {
            lines.push(raster.zigzag(row, span, &mut rows, context)?.into_iter().map(|p| turn * p).collect());
        }
    }
    Ok(lines)
}

/// The region, turned so that the rows run along X.
struct Raster {
    region: Outline,
    /// The Y of the first row.
    first: f64,
    width: f64,
    tolerance: f64,
}

impl Raster {
    fn y(&self, row: usize) -> f64 {
        self.first + row as f64 * self.width
    }

    fn spans(&self, y: f64) -> Vec<Span> {
        let crossing = self.region.edges().filter(|(a, b)| (a.y > y) != (b.y > y));
        let mut ends: Vec<_> = crossing.map(|(a, b)| a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y)).collect();
        ends.sort_by(f64::total_cmp);
        ends.chunks_exact(2)
            .map(|ends| [ends[0], ends[1]])
            .filter(|[from, to]| to - from > self.tolerance)
            .rev()
            .collect()
    }

    /// The line that starts with a span and takes from `rows` every span that it can turn into.
    fn zigzag(
        &self,
        mut row: usize,
        span: Span,
        rows: &mut [Vec<Span>],
        context: &Context,
    ) -> Result<Vec<Point2>> {
        let (mut line, mut end, mut side) = (vec![Point2::new(span[0], self.y(row))], span[1], 1);
        while let Some(next) = rows.get_mut(row + 1) {
            context.check()?;
            let start = line[line.len() - 1].x;
            let turning = |(index, span): (usize, &Span)| {
                Some((index, self.half_turn(row, [start, end], *span, side)?))
            };
            let Some((index, turn)) = next.iter().enumerate().find_map(turning) else { break };
            line.extend(turn);
            (row, side) = (row + 1, 1 - side);
            end = next.remove(index)[side];
        }
        line.push(Point2::new(end, self.y(row)));
        Ok(line)
    }

    /// The half turn from a line that runs `start` to `end` into the next row's span, at the
    /// span's `side`: as far out as the region lets it go.
    fn half_turn(&self, row: usize, [start, end]: Span, next: Span, side: usize) -> Option<Vec<Point2>> {
        let (outward, radius) = (if side == 1 { 1.0 } else { -1.0 }, self.width / 2.0);
        let [start, end, near, far] = [start, end, next[1 - side], next[side]].map(|x| x * outward);
        let innermost = start.max(near + radius).max(end.max(far) - MOST_CUT_BACK * self.width);
        let chords = (PI / (8.0 * self.tolerance / radius).sqrt()).ceil().max(4.0);
        let tries = (0..)
            .map(|k| end.min(far) - f64::from(k) * CUT_BACK_STEP * self.width)
            .take_while(|&x| x > innermost);
        let point = |x: f64, share: f64| {
            let (sin, cos) = (PI * share).sin_cos();
            Point2::new((x + radius * sin) * outward, self.y(row) + radius * (1.0 - cos))
        };
        let arc = |x: f64| (0..=chords as usize).map(move |k| point(x, k as f64 / chords));
        let mut fitting = tries.filter(|&x| self.region.contains(point(x, 0.5)));
        fitting.find(|&x| arc(x).all(|p| self.region.contains(p))).map(|x| arc(x).collect())
    }
}
