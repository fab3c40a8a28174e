//! Stops the flow where a bead crosses one of its own layer, so that no heap is left.

use super::{Bead, Laid, Seen};
use crate::geometry::Vector;
use crate::settings::Choice;
use crate::shelf::Shelf;
use crate::toolpath::{Channel, Move, Role, Toolpath};
use crate::{Context, Result};

/// A bead meets only what was laid more than this many bead widths earlier along the path.
pub(super) const OWN_TAIL: f64 = 1.5;
/// Pieces overlap by this many mm, so that no way slips between two.
const HAIR: f64 = 1e-9;
/// Stretches shorter than this, in bead widths, are not worth a change of the flow.
const SHORTEST_STRETCH: f64 = 0.2;

/// Distances along a toolpath.
pub(super) struct Reached {
    rows: Vec<f64>,
    /// Where each stroke that closes on itself starts and ends, in order.
    laps: Vec<[f64; 2]>,
}

impl Reached {
    pub(super) fn of(toolpath: &Toolpath) -> Self {
        let sums = toolpath.lengths().scan(0.0, |sum, (_, length)| {
            *sum += length;
            Some(*sum)
        });
        let (rows, moves): (Vec<_>, _) = ([0.0].into_iter().chain(sums).collect(), toolpath.moves());
        let (mut laps, mut last) = (Vec::new(), 0);
        for stroke in moves[1..].chunk_by(|a, b| a.layer == b.layer && a.prints() == b.prints()) {
            let first = last;
            last += stroke.len();
            if (moves[last].tip - moves[first].tip).xy().norm() <= toolpath.process().bead_width / 2.0 {
                laps.push([rows[first], rows[last]]);
            }
        }
        Self { rows, laps }
    }

    /// How far along the toolpath a bead starts and ends.
    pub(super) fn ends(&self, bead: &Bead) -> [f64; 2] {
        let (from, to) = (self.rows[bead.row as usize - 1], self.rows[bead.row as usize]);
        bead.shares.map(|share| from + (to - from) * share)
    }

    /// The length of path between a bead and an earlier one. In a ring it may lead over the seam.
    pub(super) fn between(&self, bead: &Bead, earlier: &Bead) -> f64 {
        let ([start, end], [first, last]) = (self.ends(bead), self.ends(earlier));
        let lap = self.laps.get(self.laps.partition_point(|lap| lap[1] <= first));
        match lap.filter(|lap| lap[0] < last && start < lap[1]) {
            Some(lap) => (start - last).min(lap[1] - end + first - lap[0]),
            None => start - last,
        }
    }
}

impl Laid {
    /// The toolpath that laid these beads, with the flow off wherever the nozzle's middle is over an
    /// earlier bead of the same layer. The figure `crossings` counts those places.
    pub(crate) fn sparing_crossings(&self, toolpath: &Toolpath, context: &Context) -> Result<Toolpath> {
        let reached = Reached::of(toolpath);
        let dry = self.covered_stretches(toolpath.process().bead_width, &reached, context)?;
        let (reached, mut report) = (reached.rows, toolpath.report().clone());

        // Each new row, as an old row and a share of the move that ends there.
        let (mut rows, mut moves) = (vec![(0, 1.0)], vec![toolpath.moves()[0]]);
        let switches = dry.as_flattened();
        let mut passed = 0;
        for (row, step) in toolpath.moves().iter().enumerate().skip(1) {
            let mut add = |share: f64, is_dry: bool| {
                let tip =
                    if share < 1.0 { toolpath.moves()[row - 1].tip.lerp(&step.tip, share) } else { step.tip };
                rows.push((row, share));
                moves.push(if is_dry {
                    Move { tip, bead: 0.0, role: Role::Travel, ..*step }
                } else {
                    Move { tip, ..*step }
                });
            };
            while let Some(&switch) = switches.get(passed).filter(|&&switch| switch < reached[row]) {
                if switch > reached[row - 1] {
                    add((switch - reached[row - 1]) / (reached[row] - reached[row - 1]), passed % 2 == 1);
                }
                passed += 1;
            }
            add(1.0, passed % 2 == 1);
        }

        report.set("crossings", dry.len() as f64, "");
        let new_row = |old: usize| rows.partition_point(|&(row, _)| row <= old) - 1;
        let events = toolpath.event_list().iter().map(|(row, event)| (new_row(row), event)).collect();
        let mut path = Toolpath::new(moves, toolpath.sweep(), toolpath.process().clone())?
            .with_event_list(events)
            .with_report(report);
        for &channel in Channel::ALL {
            if let Some(mut values) = toolpath.column(channel).map(Shelf::reader) {
                let between = |&(row, share): &(usize, f64)| {
                    // A gap belongs to its whole move.
                    let share = if channel == Channel::Gap { 1.0 } else { share };
                    let before = *values.get(row.saturating_sub(1));
                    values.get(row) * share + before * (1.0 - share)
                };
                path = path.with_channel(channel, rows.iter().map(between).collect())?;
            }
        }
        match toolpath.normal_column().map(Shelf::reader) {
            Some(mut normals) => path.with_normals(rows.iter().map(|&(row, _)| *normals.get(row)).collect()),
            None => Ok(path),
        }
    }

    /// Where the path is over an earlier bead, as distances along it, in order.
    fn covered_stretches(&self, width: f64, reached: &Reached, context: &Context) -> Result<Vec<[f64; 2]>> {
        let mut stretches = Vec::new();
        for (number, bead) in self.beads.iter().enumerate() {
            context.check()?;
            let [start, end] = reached.ends(&bead);
            self.beside(number, width / 2.0, |way, earlier| {
                let laid_until = reached.ends(earlier.bead)[1];
                // A way that passes close by a bead's end lays its own edge on it; one that joins it end on does not.
                let shares = shares_over(way, &earlier, earlier.half_width(), width / 2.0);
                let stretch = shares.map(|shares| shares.map(|share| start + (end - start) * share));
                stretches.extend(
                    stretch.filter(|[from, to]| {
                        *from > laid_until + width && *to > laid_until + OWN_TAIL * width
                    }),
                );
            });
        }
        stretches.sort_by(|a, b| a[0].total_cmp(&b[0]));
        stretches.dedup_by(|next, kept| {
            let joins = next[0] - kept[1] < SHORTEST_STRETCH * width;
            if joins {
                kept[1] = kept[1].max(next[1]);
            }
            joins
        });
        stretches.retain(|[start, end]| end - start >= SHORTEST_STRETCH * width);
        Ok(stretches)
    }

    /// Visits the earlier beads of a bead's own layer that come within `reach` of it. Each is seen
    /// from its start, and comes with the way from there to its end.
    pub(super) fn beside(&self, number: usize, reach: f64, mut visit: impl FnMut(Vector, Seen)) {
        let bead = self.beads.get(number);
        let way = self.space.steps(bead.ends[0], bead.ends)[1];
        self.near(
            bead.ends[0],
            [way.norm() + reach; 2],
            self.levels.between(bead.levels(), number),
            |earlier| {
                if earlier.bead.height_within(bead.levels())
                    > f64::from(bead.height.max(earlier.bead.height)) / 2.0
                {
                    visit(way, earlier);
                }
            },
        );
    }
}

/// The shares of a way between which it is within `aside` of a bead's middle line. A way that runs
/// across the bead counts for `overhang` beyond its ends too.
pub(super) fn shares_over(way: Vector, bead: &Seen, aside: f64, overhang: f64) -> Option<[f64; 2]> {
    let ([along, left], [start, end]) = (bead.axes()?, bead.ends);
    let overhang = overhang * left.dot(&way).abs() / left.dot(&way).hypot(along.dot(&way)).max(1e-9) + HAIR;
    let slabs = [
        (along, [start.dot(&along) - overhang, end.dot(&along) + overhang]),
        (left, [start.dot(&left) - aside, start.dot(&left) + aside]),
    ];
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for (axis, limits) in slabs {
        // A way along the slab divides by 0, which gives the infinities that are wanted.
        let [a, b] = limits.map(|limit| limit / way.dot(&axis));
        (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
    }
    (enter < leave).then_some([enter, leave])
}
