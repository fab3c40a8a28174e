//! Finds where the nozzle would hit a bead already laid, by piling the beads up on a grid.
//!
//! A bead that runs over the middle half of an earlier one rides on top of it, so curves that
//! cross heap up twice as fast as the nozzle rises. A lesser overlap squeezes out sideways.

use rustc_hash::FxHashMap;

use super::PathSettings;
use super::face::{Face, direction};
use crate::decimal::Decimal;
use crate::geometry::{HeightField, Point, Point2, Vector2};
use crate::limits::Limit;
use crate::toolpath::heaps::OWN_TAIL;
use crate::toolpath::{Channel, Role, Toolpath};
use crate::{Context, Finding, Report, Result};

const CELL_VISITS: Limit = Limit::new(4_000_000_000, "looks at laid beads");

/// What lies on one cell of the grid.
#[derive(Debug, Clone, Copy)]
struct Pile {
    beads: u32,
    /// The stroke that laid the top bead, and how far along it was.
    stroke: u32,
    along: f64,
}

/// The nozzle at one moment of a stroke, which is one curve in one layer.
#[derive(Debug, Clone, Copy)]
struct Moment {
    tip: Point,
    forward: Vector2,
    layer: u32,
    stroke: u32,
    along: f64,
    /// The stroke's length if it closes on itself, and otherwise infinite.
    lap: f64,
}

struct Heap<'a> {
    surface: &'a HeightField,
    settings: &'a PathSettings,
    /// Grown by the outer quarter of a bead, which the grid leaves out.
    face: Face,
    cell: f64,
    piles: FxHashMap<[i64; 2], Pile>,
    most_beads: u32,
}

pub(super) fn find_hits(
    surface: &HeightField,
    toolpath: &Toolpath,
    face: Face,
    settings: &PathSettings,
    context: &Context,
) -> Result<Vec<Finding>> {
    let cell = settings.bead_width / 4.0;
    let face = face.grown(cell * 0.98);
    let visits = toolpath.printed_length() / cell * (2.0 * face.reach() / cell + 1.0).powi(2);
    CELL_VISITS.check(visits, "use a wider bead, a smaller nozzle or fewer layers")?;
    let mut heap = Heap { surface, settings, face, cell, piles: FxHashMap::default(), most_beads: 0 };
    let (moves, headings) = (toolpath.moves(), toolpath.channel(Channel::Heading).unwrap_or_default());
    let rows: Vec<_> = (1..moves.len()).collect();
    let strokes =
        rows.chunk_by(|&a, &b| moves[a].layer == moves[b].layer && moves[a].prints() == moves[b].prints());
    let mut hits = Report::new();
    for (stroke, rows) in (0..).zip(strokes.filter(|rows| moves[rows[0]].role != Role::Travel)) {
        let span = |row: usize| moves[row].tip - moves[row - 1].tip;
        let closed = moves[rows[0] - 1].tip.xy() == moves[rows[rows.len() - 1]].tip.xy();
        let lap = if closed { rows.iter().map(|&row| span(row).xy().norm()).sum() } else { f64::INFINITY };
        // The surface is at least this far under the face, so lower piles need no look.
        let headroom = f64::from(moves[rows[0]].layer) * settings.layer_height + settings.standoff;
        let mut along = 0.0;
        for &row in rows {
            context.check()?;
            let length = span(row).xy().norm();
            let steps = (length / cell).ceil();
            for step in 0..steps as usize {
                let share = step as f64 / steps;
                let moment = Moment {
                    tip: moves[row - 1].tip + span(row) * share,
                    forward: direction(headings[row - 1] + (headings[row] - headings[row - 1]) * share),
                    layer: moves[row].layer,
                    stroke,
                    along: along + length * share,
                    lap,
                };
                hits.extend(heap.hit(&moment, headroom));
                heap.lay(&moment, span(row).xy() / steps);
            }
            along += length;
        }
    }
    Ok(hits.findings().to_vec())
}

impl Heap<'_> {
    /// The cells within `reach` of a place along both axes, each with the step to its middle.
    fn cells_near(&self, place: Point2, reach: f64) -> impl Iterator<Item = ([i64; 2], Vector2)> + use<> {
        let cell = self.cell;
        let range = move |at: f64| ((at - reach) / cell).ceil() as i64..=((at + reach) / cell).floor() as i64;
        range(place.y).flat_map(move |j| {
            range(place.x).map(move |i| ([i, j], Point2::new(i as f64, j as f64) * cell - place))
        })
    }

    /// Lays the middle half of the bead over one short step.
    fn lay(&mut self, moment: &Moment, step: Vector2) {
        let (length, tail) = (step.norm(), OWN_TAIL * self.settings.bead_width);
        // Where the flow stops over crossings, the beads of one layer only graze each other.
        let most_below = if self.settings.spare_crossings { moment.layer } else { u32::MAX };
        for (key, offset) in self.cells_near(moment.tip.xy() + step / 2.0, self.cell + length / 2.0) {
            if step.dot(&offset).abs() <= length * length / 2.0
                && step.perp(&offset).abs() < self.cell * length * 0.99
            {
                let below =
                    self.piles.get(&key).map_or(0, |pile| pile.beads_before(moment, tail)).min(most_below);
                self.piles.insert(key, Pile { beads: below + 1, stroke: moment.stroke, along: moment.along });
                self.most_beads = self.most_beads.max(below + 1);
            }
        }
    }

    fn hit(&self, moment: &Moment, headroom: f64) -> Option<Finding> {
        let PathSettings { layer_height, min_bead_gap, tolerance, bead_width, .. } = *self.settings;
        let reaches_face =
            |beads: u32| beads > 0 && f64::from(beads) * layer_height + min_bead_gap > headroom;
        if !reaches_face(self.most_beads) {
            return None;
        }
        let tail = OWN_TAIL * bead_width + 2.0 * self.face.reach();
        let under = self.cells_near(moment.tip.xy(), self.face.reach());
        let gaps = under.filter(|&(_, offset)| self.face.covers(offset, moment.forward)).filter_map(
            |(key, offset)| {
                let beads = Some(self.piles.get(&key)?.beads_before(moment, tail))
                    .filter(|&beads| reaches_face(beads))?;
                // The bead's outer quarter is what lies under the face, so feel the ground towards the tip.
                let ground = self
                    .surface
                    .height(moment.tip.xy() + offset * (1.0 - self.cell / self.face.reach()).max(0.0))?;
                Some(moment.tip.z - ground - f64::from(beads) * layer_height)
            },
        );
        let gap = gaps.reduce(f64::min).filter(|&gap| gap < min_bead_gap - tolerance)?;
        let message = format!(
            "the nozzle comes {} mm too close to a bead already laid: keep curves from crossing or running \
             over each other, or raise the standoff",
            Decimal(min_bead_gap - gap, 2)
        );
        Some(Finding::error("bead-hit", message).at([moment.tip]).measured(gap, min_bead_gap))
    }
}

impl Pile {
    /// How many beads lie here, without the one being laid if that passed within `tail` of now.
    fn beads_before(&self, moment: &Moment, tail: f64) -> u32 {
        let behind = moment.along - self.along;
        self.beads - u32::from(self.stroke == moment.stroke && behind.min(moment.lap - behind) <= tail)
    }
}
