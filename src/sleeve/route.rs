//! The order of a layer's beads: island by island, stage by stage, and always the nearest next.

use std::collections::BTreeMap;

use rstar::primitives::GeomWithData;
use rstar::{PointDistance, RTree};

use super::islands::Islands;
use super::sheet::Sheet;
use super::stroke::{Stroke, foot};
use crate::geometry::{Point2, Vector2};
use crate::{Context, Result};

/// A closed bead is looked for by at most this many of its knots.
const DOORS: usize = 8;
/// A closed bead starts at a corner if one is within this many mm of its nearest point.
const CORNER_PULL: f64 = 1.0;

/// A place at which something can be started, with the number of that thing.
type Door = GeomWithData<[f64; 2], usize>;

/// Things that are yet to be visited, each with its doors.
struct Waiting {
    sheet: Sheet,
    doors: Vec<Vec<Door>>,
    index: RTree<Door>,
}

impl Waiting {
    fn new(sheet: Sheet, places: impl Iterator<Item = Vec<Point2>>) -> Self {
        let doors_of = |(thing, places): (usize, Vec<Point2>)| {
            places.into_iter().map(|at| Door::new(sheet.in_window(at).into(), thing)).collect()
        };
        let doors: Vec<Vec<_>> = places.enumerate().map(doors_of).collect();
        Self { sheet, index: RTree::bulk_load(doors.concat()), doors }
    }

    /// Takes the thing with the nearest door, either way round the cylinder.
    fn take_nearest(&mut self, here: Point2) -> Option<usize> {
        let (here, turn) = (self.sheet.in_window(here), self.sheet.circumference());
        let beyond_seam = here.x + if here.x < turn / 2.0 { turn } else { -turn };
        let nearest = |from: [f64; 2]| {
            self.index.nearest_neighbor(&from).map(|door| (door.distance_2(&from), door.data))
        };
        let (near, far) = (nearest(here.into())?, nearest([beyond_seam, here.y])?);
        let thing = if far.0 < near.0 { far.1 } else { near.1 };
        for door in &self.doors[thing] {
            self.index.remove(door);
        }
        Some(thing)
    }
}

/// The beads in the order and direction of printing. On each island the stages keep their order.
/// No closed bead starts over `air`, where its ends would hang.
pub(super) fn route<const STAGES: usize>(
    stages: [Vec<Stroke>; STAGES],
    islands: &Islands,
    air: &Islands,
    sheet: Sheet,
    start: Point2,
    context: &Context,
) -> Result<Vec<Stroke>> {
    let mut by_island = BTreeMap::<usize, [Vec<Stroke>; STAGES]>::new();
    for (stage, strokes) in stages.into_iter().enumerate() {
        for stroke in strokes {
            let island = by_island.entry(islands.at(stroke.middle()));
            island.or_insert_with(|| std::array::from_fn(|_| Vec::new()))[stage].push(stroke);
        }
    }
    let mut islands: Vec<_> = by_island.into_values().collect();
    let ways_in =
        |stages: &[Vec<Stroke>; STAGES]| stages.iter().flatten().take(DOORS).flat_map(doors).collect();
    let mut waiting = Waiting::new(sheet, islands.iter().map(ways_in));
    let mut tour = Tour { sheet, air, here: start, wound: 0.0, strokes: Vec::new() };
    while let Some(island) = waiting.take_nearest(tour.here) {
        for stage in &mut islands[island] {
            tour.visit(std::mem::take(stage), context)?;
        }
    }
    Ok(tour.strokes)
}

fn doors(stroke: &Stroke) -> Vec<Point2> {
    if stroke.closed {
        stroke.knots[1..].iter().step_by(stroke.knots.len().div_ceil(DOORS)).map(|knot| knot.at).collect()
    } else {
        vec![stroke.first().at, stroke.last().at]
    }
}

struct Tour<'a> {
    sheet: Sheet,
    air: &'a Islands,
    here: Point2,
    /// How far round the beads have led so far, in mm.
    wound: f64,
    strokes: Vec<Stroke>,
}

impl Tour<'_> {
    fn visit(&mut self, strokes: Vec<Stroke>, context: &Context) -> Result<()> {
        let mut waiting = Waiting::new(self.sheet, strokes.iter().map(doors));
        let mut strokes: Vec<_> = strokes.into_iter().map(Some).collect();
        while let Some(mut stroke) = waiting.take_nearest(self.here).and_then(|next| strokes[next].take()) {
            context.check()?;
            let advance = stroke.last().at.x - stroke.first().at.x;
            let backwards = if stroke.closed {
                self.open_nearby(&mut stroke);
                // Rings unwind what others wound up, so the mandrel's angle does not pile up.
                advance.abs() > self.sheet.radius && advance * self.wound > 0.0
            } else {
                self.distance(stroke.last().at) < self.distance(stroke.first().at)
            };
            if backwards {
                stroke.reverse();
            }
            self.wound += if backwards { -advance } else { advance };
            self.here = stroke.last().at;
            self.strokes.push(stroke);
        }
        Ok(())
    }

    /// Where the nozzle is, counted in the turn that brings it nearest to `point`.
    fn here_near(&self, point: Point2) -> Point2 {
        let turn = self.sheet.circumference();
        self.here + Vector2::x() * turn * ((point.x - self.here.x) / turn).round()
    }

    fn distance(&self, point: Point2) -> f64 {
        (self.here_near(point) - point).norm()
    }

    /// Starts a closed bead near the nozzle.
    fn open_nearby(&self, stroke: &mut Stroke) {
        let feet = stroke.knots.windows(2).enumerate().map(|(segment, pair)| {
            let (from, to) = (pair[0].at, pair[1].at);
            (segment, (to - from).norm(), foot(from, to, self.here_near(from.lerp(&to, 0.5))))
        });
        let Some((segment, length, (share, _))) = feet.min_by(|a, b| a.2.1.total_cmp(&b.2.1)) else { return };
        let near_corner = (share - share.round()).abs() * length < CORNER_PULL;
        stroke.start_at(segment, if near_corner { share.round() } else { share });
        let on_ground = |&(segment, share): &(usize, f64)| {
            !self.air.hold(stroke.knots[segment].towards(stroke.knots[segment + 1], share).at)
        };
        let mut onward = stroke.knots.windows(2).enumerate().flat_map(|(segment, pair)| {
            let steps = ((pair[1].at - pair[0].at).norm() / CORNER_PULL).ceil();
            (0..steps as usize).map(move |step| (segment, step as f64 / steps))
        });
        if let Some((segment, share)) = onward.find(on_ground).filter(|&place| place != (0, 0.0)) {
            stroke.start_at(segment, share);
        }
    }
}
