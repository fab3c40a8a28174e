//! A tile from the user's drawing.
//!
//! Lines are split wherever they meet a line of their own cell or of a neighbour, so that strokes
//! can turn there and a stretch that two cells share is printed once.

use super::tile::{Line, Tile};
use super::{SAME_NODE, TilingSettings};
use crate::Result;
use crate::error::ensure;
use crate::geometry::{Bounds, Point, Point2, Polyline, Vector2};
use crate::limits::Limit;

/// Segments in one drawing, before and after they are split. Each is tried against all others.
const SEGMENTS: Limit = Limit::new(4000, "segments in a tile");

pub(super) fn tile(drawing: &[Polyline], settings: &TilingSettings) -> Result<Tile> {
    let segments = || drawing.iter().flat_map(Polyline::segments);
    SEGMENTS.check(segments().count() as f64, "simplify the drawing")?;
    let bounds = Bounds::of(drawing.iter().flat_map(Polyline::walk));
    let side =
        |given: Option<f64>, k: usize| given.map_or((bounds.min[k], bounds.size()[k]), |side| (0.0, side));
    let ((left, width), (bottom, length)) = (side(settings.tile_width, 0), side(settings.tile_length, 1));
    ensure!(
        width.min(length) > SAME_NODE * width.max(length),
        Geometry,
        "the tile's cell is {width} by {length} in X and Y: draw it in the XY plane, or set tile_width and tile_length"
    );
    let in_cell = |point: Point| Point2::new((point.x - left) / width, (point.y - bottom) / length);
    let lines: Vec<Line> =
        segments().map(|(a, b)| [a, b].map(in_cell)).filter(|[a, b]| (b - a).norm() > SAME_NODE).collect();
    ensure!(
        !lines.is_empty(),
        Geometry,
        "the tile's curves are too small for their cell: check tile_width and tile_length"
    );
    ensure!(
        lines.as_flattened().iter().all(|end| end.iter().all(|c| (-0.5..=1.5).contains(c))),
        Geometry,
        "the tile reaches more than half a cell out of its cell: draw it from the origin, or enlarge tile_width and tile_length"
    );
    let mut pieces = Vec::new();
    for line in &lines {
        pieces.extend(split(line, &lines));
        SEGMENTS.check(pieces.len() as f64, "draw fewer crossings")?;
    }
    Ok(Tile::new(pieces, length / width))
}

fn split(line: &Line, all: &[Line]) -> Vec<Line> {
    let [start, end] = *line;
    let slack = SAME_NODE / (end - start).norm();
    let mut shares = Vec::new();
    for shift in (0..9).map(|k| Vector2::new(f64::from(k % 3 - 1), f64::from(k / 3 - 1))) {
        let met = all.iter().flat_map(|other| meetings(line, &other.map(|end| end + shift))).flatten();
        shares.extend(met.filter(|&share| slack < share && share < 1.0 - slack));
    }
    shares.extend([0.0, 1.0]);
    shares.sort_by(f64::total_cmp);
    shares.dedup_by(|a, b| *a - *b < slack);
    shares.windows(2).map(|pair| [pair[0], pair[1]].map(|share| start + (end - start) * share)).collect()
}

/// The shares of the way along `line` at which the other line ends on it or crosses it.
fn meetings([start, end]: &Line, other: &Line) -> [Option<f64>; 2] {
    let (span, length) = (end - start, (end - start).norm());
    let [(a, beside_a), (b, beside_b)] = other
        .map(|point| ((point - start).dot(&span) / (length * length), span.perp(&(point - start)) / length));
    let touch = |share, beside: f64| (beside.abs() <= SAME_NODE / 2.0).then_some(share);
    match [touch(a, beside_a), touch(b, beside_b)] {
        [None, None] if beside_a * beside_b < 0.0 => {
            [Some(a + (b - a) * beside_a / (beside_a - beside_b)), None]
        }
        touches => touches,
    }
}
