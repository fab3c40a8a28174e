//! Stops the flow where a bead crosses one of its own layer, so that no heap is left.

use super::{Channel, Move, Role, Toolpath};
use crate::geometry::bvh::Bvh;
use crate::geometry::{Bounds, Point, Vector2};
use crate::{Context, Report, Result};

/// A bead meets only what was laid more than this many bead widths earlier along the path.
pub(super) const OWN_TAIL: f64 = 1.5;
/// Stretches shorter than this, in bead widths, are not worth a change of the flow.
const SHORTEST_STRETCH: f64 = 0.2;

impl Toolpath {
    /// The same path of an upright nozzle, with the flow off wherever the nozzle's middle is over an
    /// earlier bead of the same layer. The figure `crossings` counts those places.
    pub(super) fn without_heaps(&self, report: &mut Report, context: &Context) -> Result<Self> {
        let mut reached = vec![0.0];
        for pair in self.moves().windows(2) {
            reached.push(reached[reached.len() - 1] + (pair[1].tip - pair[0].tip).xy().norm());
        }
        let dry = self.covered_stretches(&reached, context)?;

        // Each new row, as an old row and a share of the move that ends there.
        let (mut rows, mut moves) = (vec![(0, 1.0)], vec![self.moves()[0]]);
        let switches = dry.as_flattened();
        let mut passed = 0;
        for (row, step) in self.moves().iter().enumerate().skip(1) {
            let mut add = |share: f64, is_dry: bool| {
                let tip =
                    if share < 1.0 { self.moves()[row - 1].tip.lerp(&step.tip, share) } else { step.tip };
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
        let events = self.events().iter().map(|&(row, event)| (new_row(row), event)).collect();
        let mut path = Self::new(moves, self.sweep(), self.process().clone())?.with_events(events)?;
        for channel in [Channel::Heading, Channel::Clearance, Channel::Slope] {
            if let Some(values) = self.channel(channel) {
                let between = |&(row, share): &(usize, f64)| {
                    values[row] * share + values[row.saturating_sub(1)] * (1.0 - share)
                };
                path = path.with_channel(channel, rows.iter().map(between).collect())?;
            }
        }
        match self.normals() {
            Some(normals) => path.with_normals(rows.iter().map(|&(row, _)| normals[row]).collect()),
            None => Ok(path),
        }
    }

    /// Where the path is over an earlier bead, as distances along it in plan, in order.
    fn covered_stretches(&self, reached: &[f64], context: &Context) -> Result<Vec<[f64; 2]>> {
        let (moves, width) = (self.moves(), self.process().bead_width);
        // Layers are set far apart in Z, so that the index keeps them apart.
        let end = |row: usize, of: usize| {
            Point::new(moves[row].tip.x, moves[row].tip.y, f64::from(moves[of].layer) * 4.0 * width)
        };
        let bounds = |row: usize| Bounds::of([end(row.saturating_sub(1), row), end(row, row)]);
        let index = Bvh::new(moves.len(), bounds);
        let mut stretches = Vec::new();
        for row in (1..moves.len()).filter(|&row| moves[row].prints()) {
            context.check()?;
            let near = bounds(row).grown(width / 2.0);
            index.visit(
                |bounds| bounds.meets(&near),
                |earlier| {
                    let is_laid = moves[earlier].prints() && moves[earlier].layer == moves[row].layer;
                    if is_laid && earlier < row && reached[earlier] < reached[row] - OWN_TAIL * width {
                        let [way, bead] = [row, earlier].map(|row| [moves[row - 1].tip, moves[row].tip]);
                        let distance =
                            |share: f64| reached[row - 1] + (reached[row] - reached[row - 1]) * share;
                        let stretch = shares_over(way, bead, width).map(|shares| shares.map(distance));
                        stretches.extend(stretch.filter(|[start, _]| *start > reached[earlier] + width));
                    }
                },
            );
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
}

/// The shares of a way between which it is over a straight bead, seen from above.
fn shares_over([from, to]: [Point; 2], [start, end]: [Point; 2], width: f64) -> Option<[f64; 2]> {
    let along = (end - start).xy().try_normalize(0.0)?;
    // A way that passes close by a bead's end lays its own edge on it; one that joins it end on does not.
    let overhang = along.perp(&(to - from).xy().try_normalize(0.0)?).abs() * width / 2.0;
    let slabs = [
        (along, [-overhang, (end - start).xy().norm() + overhang]),
        (Vector2::new(-along.y, along.x), [-width / 2.0, width / 2.0]),
    ];
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for (axis, limits) in slabs {
        // A way along the slab divides by 0, which gives the infinities that are wanted.
        let [a, b] =
            limits.map(|limit| (limit - (from - start).xy().dot(&axis)) / (to - from).xy().dot(&axis));
        (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
    }
    (enter < leave).then_some([enter, leave])
}
