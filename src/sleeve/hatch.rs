//! Parallel lines that meet themselves round the cylinder, and the helix.
//!
//! Slanted lines close only if a whole number of them crosses the circumference, so their angle or
//! their spacing gives a little. Each solid line stands for a strip, and narrows where an outline
//! runs along that strip, so it neither leaves a slit beside a perimeter nor lies on top of one.

use std::f64::consts::TAU;

use super::sheet::Sheet;
use super::stroke::{Knot, Stroke};
use crate::geometry::{Outline, Point2, Vector2};
use crate::toolpath::Role;

/// Lines flatter than this sine keep their spacing exactly, and steeper ones their angle.
const STEEP: f64 = 0.866;
/// A strip is sampled by this many strands. What slips between them, the beads' overlap covers.
const STRANDS: i64 = 5;
/// A change of width that lasts less than this share of the strip's own width is not followed.
const SHORTEST_RUN: f64 = 0.4;
/// Steps in which the helix widens over its first turn, and narrows over its last.
const TAPER_STEPS: usize = 12;

/// The lines on which `gradient · point - phase` is a whole number and a half.
#[derive(Debug, Clone, Copy)]
pub(super) struct Hatch {
    gradient: Vector2,
    phase: f64,
}

/// A stretch of a strip over which the same strands are inside the region.
#[derive(Debug, Clone, Copy)]
struct Run {
    from: f64,
    to: f64,
    /// The area that it fills.
    area: f64,
    /// The place of its middle across the lines, in mm.
    across: f64,
}

impl Run {
    fn length(&self) -> f64 {
        self.to - self.from
    }
}

impl Hatch {
    /// Lines at about this angle and spacing. If they are rings, the first strip starts at `low`.
    pub fn new(sheet: Sheet, angle: f64, spacing: f64, low: f64) -> Self {
        let (sin, cos) = angle.rem_euclid(180.0).to_radians().sin_cos();
        let circumference = sheet.circumference();
        let count = (circumference * sin / spacing).round();
        let count = if sin < STEEP { count } else { count.max(1.0) };
        let round = count / circumference;
        let keeps_spacing = sin < STEEP && round * spacing < 1.0;
        let along = if keeps_spacing {
            (spacing.powi(-2) - round * round).sqrt().copysign(cos)
        } else {
            round * cos / sin
        };
        Self { gradient: Vector2::new(-round, along), phase: low * along }
    }

    /// One line that advances by `spacing` in each turn.
    pub fn helix(sheet: Sheet, spacing: f64) -> Self {
        Self { gradient: Vector2::new(-1.0 / sheet.circumference(), 1.0 / spacing), phase: 0.0 }
    }

    /// The lines that lie straight over these on a cylinder `factor` times as wide.
    pub fn stretched(self, factor: f64) -> Self {
        Self { gradient: Vector2::new(self.gradient.x / factor, self.gradient.y), ..self }
    }

    /// The same lines, moved sideways by `distance` mm.
    pub fn shifted(self, distance: f64) -> Self {
        Self { phase: self.phase + distance / self.spacing(), ..self }
    }

    pub fn spacing(self) -> f64 {
        1.0 / self.gradient.norm()
    }

    /// The sine of the angle at which these lines cross those others.
    pub fn crossing(self, other: Self) -> f64 {
        self.gradient.normalize().perp(&other.gradient.normalize()).abs()
    }

    /// Beads of this `width` on the lines, as far as those are in the region.
    pub fn lines(self, region: &Outline, width: f64, role: Role) -> Vec<Stroke> {
        let line = |runs: &Vec<Run>| {
            let (first, last) = (runs[0], runs[runs.len() - 1]);
            Stroke::line(&[first.from, last.to].map(|along| self.point(along, first.across)), width, role)
        };
        self.runs(region, 1).iter().map(line).collect()
    }

    /// Beads that fill the region.
    pub fn fill(self, region: &Outline) -> Vec<Stroke> {
        let shortest = SHORTEST_RUN * self.spacing();
        let bead = |runs: &Vec<Run>| self.bead(&without_short_runs(runs, shortest));
        self.runs(region, STRANDS).iter().map(bead).collect()
    }

    fn point(self, along: f64, across: f64) -> Point2 {
        let normal = self.gradient.normalize();
        Point2::from(Vector2::new(normal.y, -normal.x) * along + normal * across)
    }

    /// Where strands cross the outline: the strand, the place along it, and 1 to enter or -1 to leave.
    fn crossings(self, region: &Outline, strands: i64) -> Vec<(i64, f64, i64)> {
        let level = |point: Point2| (self.gradient.dot(&point.coords) - self.phase) * strands as f64 - 0.5;
        let direction = self.point(1.0, 0.0).coords;
        let mut crossings = Vec::new();
        for (a, b) in region.edges() {
            let (from, to) = (level(a), level(b));
            for strand in from.min(to).ceil() as i64..from.max(to).ceil() as i64 {
                let at = a.lerp(&b, (strand as f64 - from) / (to - from));
                crossings.push((strand, direction.dot(&at.coords), if to < from { 1 } else { -1 }));
            }
        }
        crossings
    }

    /// The runs of every unbroken piece of every strip.
    fn runs(self, region: &Outline, strands: i64) -> Vec<Vec<Run>> {
        let mut crossings = self.crossings(region, strands);
        crossings
            .sort_by(|a, b| a.0.div_euclid(strands).cmp(&b.0.div_euclid(strands)).then(a.1.total_cmp(&b.1)));
        let spacing = self.spacing();
        let strand_width = spacing / strands as f64;
        let (mut pieces, mut runs) = (Vec::new(), Vec::new());
        let (mut inside, mut strand_sum, mut from) = (0, 0, 0.0);
        for (strand, to, change) in crossings {
            if inside > 0 && to > from {
                let across = (strand_sum as f64 / inside as f64 + 0.5) * strand_width + self.phase * spacing;
                runs.push(Run { from, to, area: inside as f64 * strand_width * (to - from), across });
            }
            (inside, strand_sum, from) = (inside + change, strand_sum + change * strand, to);
            if inside == 0 && !runs.is_empty() {
                pieces.push(std::mem::take(&mut runs));
            }
        }
        pieces
    }

    /// One bead through the middles of these runs, which swerves from each to the next.
    fn bead(self, runs: &[Run]) -> Stroke {
        let (mut knots, mut filled) = (Vec::with_capacity(2 * runs.len()), 0.0);
        for (index, run) in runs.iter().enumerate() {
            let swerve = (self.spacing() / run.length()).min(1.0) / 4.0;
            let shares = [
                if index == 0 { 0.0 } else { swerve },
                if index + 1 == runs.len() { 1.0 } else { 1.0 - swerve },
            ];
            knots.extend(shares.map(|share| Knot {
                at: self.point(run.from + run.length() * share, run.across),
                filled: filled + run.area * share,
            }));
            filled += run.area;
        }
        Stroke { knots, role: Role::Skin, closed: false }
    }
}

/// The same area in runs of at least `shortest`, or in one run. At an end, the area of the short
/// ones lengthens their neighbour; so a line that meets an outline at a slant stops on it.
fn without_short_runs(runs: &[Run], shortest: f64) -> Vec<Run> {
    let area = |runs: &[Run]| runs.iter().map(|run| run.area).sum::<f64>();
    let long = |run: &Run| run.length() >= shortest;
    let (Some(first), Some(last)) = (runs.iter().position(long), runs.iter().rposition(long)) else {
        let across = runs.iter().map(|run| run.across * run.area).sum::<f64>() / area(runs);
        return vec![Run { from: runs[0].from, to: runs[runs.len() - 1].to, area: area(runs), across }];
    };
    let mut kept: Vec<Run> = Vec::new();
    for run in &runs[first..=last] {
        match kept.last_mut() {
            Some(before) if !long(run) => (before.to, before.area) = (run.to, before.area + run.area),
            _ => kept.push(*run),
        }
    }
    let (head, tail, end) = (area(&runs[..first]), area(&runs[last + 1..]), kept.len() - 1);
    kept[0].from = runs[0].from.max(kept[0].from - head * kept[0].length() / kept[0].area);
    kept[0].area += head;
    kept[end].to = runs[runs.len() - 1].to.min(kept[end].to + tail * kept[end].length() / kept[end].area);
    kept[end].area += tail;
    kept
}

/// A plain band, at least four beads long, as one bead: a ring at either end and a helix between,
/// which widens as it leaves the one and narrows as it meets the other.
pub(super) fn continuous_helix(sheet: Sheet, [low, high]: [f64; 2], pitch: f64) -> Stroke {
    let turn = TAU * sheet.radius;
    let turns = (high - low) / pitch - 1.0;
    let ring = |y: f64| Stroke::line(&[Point2::new(0.0, y), Point2::new(turn, y)], pitch, Role::Skin);
    // The strip that the helix has reached after so many turns, between the two rings.
    let strip = |lap: f64| [lap.max(1.0), (lap + 1.0).min(turns)].map(|edge| low + edge * pitch);
    let taper = (0..=TAPER_STEPS).map(|step| step as f64 / TAPER_STEPS as f64);
    let laps: Vec<_> = taper.clone().chain(taper.map(|share| turns - 1.0 + share)).collect();
    let mut stroke = ring(low + pitch / 2.0);
    for pair in laps.windows(2) {
        let ([near, far], [from, to]) = (strip(pair[1]), strip(pair[0].midpoint(pair[1])));
        let y = if pair[1] == laps[laps.len() - 1] { high - pitch / 2.0 } else { near.midpoint(far) };
        let filled = stroke.last().filled + (to - from) * (pair[1] - pair[0]) * turn;
        stroke.knots.push(Knot { at: Point2::new((1.0 + pair[1]) * turn, y), filled });
    }
    stroke.append(&ring(high - pitch / 2.0).knots);
    stroke
}
