//! Parallel lines a bead apart along the surface.
//!
//! Every second strip between them is a tooth. Pieces of the others, along the rim, tie the teeth
//! into a comb, and the way round that comb is a zigzag that comes back to its start.

use std::collections::BTreeMap;

use nalgebra::Rotation2;
use petgraph::unionfind::UnionFind;

use super::rings;
use super::terrain::Terrain;
use crate::geometry::{Bounds, Outline, Point2, Segments, Vector2, flat};
use crate::{Context, Result};

// Lengths in bead widths.
/// A row has a point at least this often, and gets to the next in this many steps.
const COLUMN: f64 = 0.5;
const STEPS_PER_ROW: usize = 4;
/// The share by which a step evens a row out, where it is kinked by a bead width or more.
const EVENING: f64 = 0.4;
/// The outer rows leave at most this much open, both together. They may be crowded by two less this.
const MOST_SHORTFALL: f64 = 0.5;
/// The width of the comb's back.
const BACK: f64 = 0.9;
/// A piece of the back runs on for at most this long beside the shorter of its teeth.
const LONGEST_TIE: f64 = 1.3;
/// What is further than this from the comb is a pocket.
const POCKET: f64 = 0.6;
/// A piece of the back holds a tooth that it comes this near to.
const TOUCHING: f64 = 0.03;

/// Rows as heights over columns, in the frame whose X runs along them.
struct Rows {
    turn: Rotation2<f64>,
    columns: Vec<f64>,
    /// A bead apart, in rising order.
    rows: Vec<Vec<f64>>,
}

/// The rings of the combs that fill the inside of a perimeter.
pub(super) fn teeth(
    terrain: &Terrain,
    perimeter: &Outline,
    angle: f64,
    context: &Context,
) -> Result<Vec<Vec<Point2>>> {
    let room = rings::first(terrain, perimeter);
    if room.is_empty() {
        return Ok(Vec::new());
    }
    let rows = Rows::over(terrain, &room, angle, context)?;
    let numbers = || room.edges().map(|(corner, _)| rows.number(corner));
    let (low, high) = (numbers().fold(f64::INFINITY, f64::min), numbers().fold(f64::NEG_INFINITY, f64::max));
    let pairs = ((high - low + 1.0 - MOST_SHORTFALL) / 2.0).ceil().max(1.0);
    let first = low.midpoint(high) - pairs + 0.5;
    let strips: Vec<_> = (0..pairs as usize).map(|pair| rows.strip(first + 2.0 * pair as f64)).collect();
    let teeth = Outline::from_raw_offset(&strips, terrain.chord()).intersection(&room);

    let chord = terrain.chord();
    let band = room.difference(&terrain.inset(&room, BACK));
    let ties = ties(terrain, &teeth, &band.difference(&teeth.offset(chord, chord)), &rows, context)?;
    let comb = rings::stout(terrain, &teeth.union(&ties.offset(3.0 * chord, chord)));
    // A pocket of the rim that lies in a slot gets a ring of its own.
    let pockets = room.difference(&comb.offset(POCKET * terrain.width, 4.0 * chord));
    Ok(comb.union(&rings::stout(terrain, &pockets)).rings())
}

/// Those of the pieces that join teeth without closing a ring, the first along the rows by choice.
fn ties(
    terrain: &Terrain,
    teeth: &Outline,
    pieces: &Outline,
    rows: &Rows,
    context: &Context,
) -> Result<Outline> {
    let teeth = teeth.parts();
    let of_tooth = |(tooth, part): (usize, &Outline)| {
        part.edges().map(|(a, b)| (tooth, [flat(a), flat(b)])).collect::<Vec<_>>()
    };
    let (owners, edges): (Vec<_>, Vec<_>) = teeth.iter().enumerate().flat_map(of_tooth).unzip();
    let (edges, width) = (Segments::new(edges), terrain.width);
    let along = |place: Point2| (rows.turn.inverse() * place).x;
    // The two teeth that a piece holds, and how far along the rows it first holds both.
    let hold = |piece: &Outline| {
        let mut firsts = BTreeMap::new();
        for (a, b) in piece.edges() {
            if let Some((edge, _)) =
                edges.nearest(flat(a.lerp(&b, 0.5))).filter(|near| near.1 < TOUCHING * width)
            {
                let first = firsts.entry(owners[edge]).or_insert(f64::INFINITY);
                *first = along(a).min(along(b)).min(*first);
            }
        }
        let [(a, first), (b, second)] = firsts.into_iter().collect::<Vec<_>>()[..] else { return None };
        Some(([a, b], first.max(second)))
    };
    let mut pieces: Vec<_> =
        pieces.parts().into_iter().filter_map(|piece| Some((hold(&piece)?, piece))).collect();
    pieces.sort_by(|a, b| a.0.1.total_cmp(&b.0.1));

    let (mut joined, mut kept) = (UnionFind::new(teeth.len()), Vec::new());
    for (([a, b], first), piece) in pieces {
        context.check()?;
        if joined.union(a, b) {
            // Where the rim runs along the rows, so does the piece, and it would swallow the slot.
            let Bounds { min, max } =
                Bounds::of(piece.edges().map(|edge| flat(rows.turn.inverse() * edge.0))).grown(width);
            let end = first + LONGEST_TIE * width;
            let window = [[min.x, min.y], [end, min.y], [end, max.y], [min.x, max.y]]
                .map(|corner| rows.turn * Point2::from(corner));
            kept.extend(piece.intersection(&Outline::from_rings(&[window.to_vec()])).rings());
        }
    }
    Ok(Outline::from_wound_rings(&kept))
}

impl Rows {
    /// From a straight row through the middle, outwards until the region is passed on both sides.
    fn over(terrain: &Terrain, region: &Outline, angle: f64, context: &Context) -> Result<Self> {
        let (turn, width) = (Rotation2::new(angle.to_radians()), terrain.width);
        let Bounds { min, max } =
            Bounds::of(region.edges().map(|edge| flat(turn.inverse() * edge.0))).grown(2.0 * width);
        let count = ((max.x - min.x) / (COLUMN * width)).ceil() as usize;
        let columns = (0..=count).map(|k| min.x + (max.x - min.x) * k as f64 / count as f64).collect();
        let mut rows = Self { turn, columns, rows: vec![vec![min.y.midpoint(max.y); count + 1]] };
        for (way, end) in [(-1.0, min.y), (1.0, max.y)] {
            rows.rows.reverse();
            while let Some(last) = rows.rows.last().filter(|row| row.iter().any(|y| (end - y) * way > 0.0)) {
                context.check()?;
                let step =
                    |row: Vec<f64>, _| rows.advanced(terrain, &row, way * width / STEPS_PER_ROW as f64);
                let next = (0..STEPS_PER_ROW).fold(last.clone(), step);
                rows.rows.push(next);
            }
        }
        Ok(rows)
    }

    /// The row that lies this many mm along the surface from another.
    fn advanced(&self, terrain: &Terrain, row: &[f64], distance: f64) -> Vec<f64> {
        let moved = |k: usize| {
            let (before, after) = (k.saturating_sub(1), (k + 1).min(row.len() - 1));
            let rise =
                ((row[after] - row[before]) / (self.columns[after] - self.columns[before])).clamp(-1.5, 1.5);
            let normal = self.turn * Vector2::new(-rise, 1.0);
            let pace =
                |y: f64| terrain.away(self.turn * Point2::new(self.columns[k], y), normal).dot(&normal);
            let kink = if after - before == 2 { row[before] - 2.0 * row[k] + row[after] } else { 0.0 };
            let evening = EVENING * kink * (0.1 + 8.0 * kink.abs() / terrain.width).min(1.0);
            let step = distance * pace(row[k] + distance * pace(row[k]) / 2.0);
            row[k] + step + evening.clamp(-step.abs() / 2.0, step.abs() / 2.0)
        };
        (0..row.len()).map(moved).collect()
    }

    /// The number of the row through a place, with a fraction.
    fn number(&self, place: Point2) -> f64 {
        let place = self.turn.inverse() * place;
        let at = (place.x - self.columns[0]) / (self.columns[1] - self.columns[0]);
        let column = (at as usize).min(self.columns.len() - 2);
        let y = |row: &Vec<f64>| row[column] + (row[column + 1] - row[column]) * (at - column as f64);
        let below = self.rows.partition_point(|row| y(row) <= place.y).clamp(1, self.rows.len() - 1) - 1;
        below as f64 + (place.y - y(&self.rows[below])) / (y(&self.rows[below + 1]) - y(&self.rows[below]))
    }

    /// The ring round the strip from the row of this number to the next.
    fn strip(&self, number: f64) -> Vec<Point2> {
        let row = |number: f64| {
            let below = (number as usize).min(self.rows.len() - 2);
            let (ys, share) = (self.rows[below].iter().zip(&self.rows[below + 1]), number - below as f64);
            self.columns
                .iter()
                .zip(ys)
                .map(move |(&x, (a, b))| self.turn * Point2::new(x, a + (b - a) * share))
        };
        row(number).chain(row(number + 1.0).rev()).collect()
    }
}
