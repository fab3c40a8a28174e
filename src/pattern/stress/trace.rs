//! Evenly spaced lines of principal stress, by Jobard and Lefer's method: each line seeds its
//! neighbours a bay away, and ends where it crowds one that runs the same way.

use std::collections::VecDeque;

use nalgebra::{Matrix3, Rotation2};
use rustc_hash::FxHashMap;

use crate::geometry::{HeightField, Outline, Point, Point2, Segments, Vector, Vector2};
use crate::limits::Limit;
use crate::{Context, Result};

const SEEDS: Limit = Limit::new(2_000_000, "places at which to start a rib");
const STEPS_PER_BAY: usize = 24;
/// A line starts no nearer than this to one that runs the same way, in bays, and ends this near.
const ROOM_TO_START: f64 = 0.9;
const ROOM_TO_GO_ON: f64 = 0.5;
/// Lines run the same way if the cosine of their angle is above this.
const SAME_WAY: f64 = 0.75;
/// A line ends when its turning radius leaves it this many radians off the stress.
const MOST_LAG: f64 = 0.3;
/// A line that comes back within this many bays of its start is a hoop.
const HOOP_GAP: f64 = 0.25;
/// Halvings that bring a line's end onto the outline.
const HALVINGS: usize = 20;

/// A line in plan. A hoop ends with its first place again.
pub(super) struct Rib {
    pub(super) places: Vec<Point2>,
    /// Whether its start and its end are on the outline.
    pub(super) on_outline: [bool; 2],
}

#[derive(PartialEq)]
enum End {
    Outline,
    Hoop,
    Free,
}

struct Tracer<'a> {
    stress: &'a dyn Fn(Point) -> Matrix3<f64>,
    field: &'a HeightField,
    rim: Segments,
    bay: f64,
    step: f64,
    /// The most that a line turns in one step, in radians.
    most_turn: f64,
    /// The points and ways of the lines so far, by square of one bay.
    laid: FxHashMap<[i64; 2], Vec<(Point, Vector2)>>,
}

pub(super) fn trace(
    stress: &dyn Fn(Point) -> Matrix3<f64>,
    field: &HeightField,
    outline: &Outline,
    bay: f64,
    turning_radius: f64,
    context: &Context,
) -> Result<Vec<Rib>> {
    let step = bay / STEPS_PER_BAY as f64;
    let (rim, most_turn) = (Segments::of_outline(outline), step / turning_radius);
    let mut tracer = Tracer { stress, field, rim, bay, step, most_turn, laid: FxHashMap::default() };
    let mut ribs = Vec::new();
    for place in places_from_the_middle(outline, bay / 4.0)? {
        let mut seeds: VecDeque<_> =
            tracer.ways(place).into_iter().flatten().map(|way| (place, way)).collect();
        while let Some((place, way)) = seeds.pop_front() {
            context.check()?;
            let Some(rib) = tracer.rib_through(place, way) else { continue };
            for (index, pair) in rib.places.windows(2).enumerate() {
                let Some(way) = (pair[1] - pair[0]).try_normalize(0.0) else { continue };
                tracer
                    .laid
                    .entry(tracer.square(pair[0]))
                    .or_default()
                    .push((field.nearest_point(pair[0]), way));
                if index % (STEPS_PER_BAY / 4) == 0 {
                    let aside = Vector2::new(-way.y, way.x) * bay;
                    seeds.extend([(pair[0] + aside, way), (pair[0] - aside, way)]);
                }
            }
            ribs.push(rib);
        }
    }
    Ok(ribs)
}

/// A lattice over the outline's box, nearest to the middle first.
fn places_from_the_middle(outline: &Outline, pitch: f64) -> Result<Vec<Point2>> {
    if outline.is_empty() {
        return Ok(Vec::new());
    }
    let bounds = outline.bounds();
    let half = bounds.size().xy() / (2.0 * pitch);
    SEEDS.check((2.0 * half.x + 1.0) * (2.0 * half.y + 1.0), "raise rib_spacing")?;
    let [columns, rows] = [half.x as i64, half.y as i64];
    let mut steps: Vec<_> = (-rows..=rows).flat_map(|y| (-columns..=columns).map(move |x| [x, y])).collect();
    steps.sort_by_key(|[x, y]| x * x + y * y);
    Ok(steps
        .into_iter()
        .map(|[x, y]| bounds.centre().xy() + Vector2::new(x as f64, y as f64) * pitch)
        .collect())
}

impl Tracer<'_> {
    /// The two principal directions at a place, seen from above; `None` where nothing is stressed.
    fn ways(&self, place: Point2) -> Option<[Vector2; 2]> {
        let normal = self.field.normal(place)?;
        let first = Vector::y().cross(&normal).try_normalize(0.0)?;
        let second = normal.cross(&first);
        let stress = (self.stress)(self.field.nearest_point(place));
        let (shear, excess) =
            (first.dot(&(stress * second)), first.dot(&(stress * first)) - second.dot(&(stress * second)));
        let (sine, cosine) = ((2.0 * shear).atan2(excess) / 2.0).sin_cos();
        let [major, minor] = [first * cosine + second * sine, second * cosine - first * sine];
        (shear.hypot(excess) > 0.0)
            .then_some([major.xy().try_normalize(0.0)?, minor.xy().try_normalize(0.0)?])
    }

    /// The principal direction at a place that is nearest to `way`.
    fn nearest_way(&self, place: Point2, way: Vector2) -> Option<Vector2> {
        let [major, minor] = self.ways(place)?;
        let nearest = if major.dot(&way).abs() >= minor.dot(&way).abs() { major } else { minor };
        Some(nearest * nearest.dot(&way).signum())
    }

    fn square(&self, place: Point2) -> [i64; 2] {
        [place.x, place.y].map(|along| (along / self.bay).floor() as i64)
    }

    fn is_crowded(&self, place: Point2, way: Vector2, bays: f64) -> bool {
        let ([x, y], point) = (self.square(place), self.field.nearest_point(place));
        let mut near = (0..9).filter_map(|k| self.laid.get(&[x + k % 3 - 1, y + k / 3 - 1])).flatten();
        near.any(|(other, its_way)| {
            its_way.dot(&way).abs() > SAME_WAY && (other - point).norm() < bays * self.bay
        })
    }

    /// The line through a seed, if there is room for one that is longer than a bay.
    fn rib_through(&self, seed: Point2, way: Vector2) -> Option<Rib> {
        let way = self.nearest_way(seed, way)?;
        let aside = Vector2::new(-way.y, way.x) * ROOM_TO_GO_ON * self.bay;
        let hugs_the_outline =
            [seed, seed + aside, seed - aside].iter().any(|&place| self.rim.depth(place) <= 0.0);
        if hugs_the_outline || self.is_crowded(seed, way, ROOM_TO_START) {
            return None;
        }
        let mut places = vec![seed];
        let first = self.extend(&mut places, way);
        if first == End::Hoop {
            let (gap, steps) = (seed - places[places.len() - 1], (places.len() - 1) as f64);
            places.iter_mut().enumerate().for_each(|(index, place)| *place += gap * index as f64 / steps);
            return Some(Rib { places, on_outline: [false; 2] });
        }
        places.reverse();
        let last = self.extend(&mut places, -way);
        (places.len() > STEPS_PER_BAY)
            .then_some(Rib { places, on_outline: [first, last].map(|end| end == End::Outline) })
    }

    /// Follows the stress on from the last place, by the midpoint rule.
    fn extend(&self, places: &mut Vec<Point2>, mut way: Vector2) -> End {
        let (start, first_way, is_fresh) = (places[0], way, places.len() == 1);
        loop {
            let here = places[places.len() - 1];
            let Some(wanted) = self.nearest_way(here + way * self.step / 2.0, way) else { return End::Free };
            let turn = way.perp(&wanted).atan2(way.dot(&wanted));
            way = Rotation2::new(turn.clamp(-self.most_turn, self.most_turn)) * way;
            let next = here + way * self.step;
            if self.rim.depth(next) <= 0.0 {
                places.push(self.last_inside(here, next));
                return End::Outline;
            }
            let behind = &places[..places.len().saturating_sub(STEPS_PER_BAY)];
            let comes_home =
                is_fresh && !behind.is_empty() && (next - start).norm() < ROOM_TO_GO_ON * self.bay * 1.2;
            if comes_home && (next - start).perp(&first_way).abs() < HOOP_GAP * self.bay {
                if (next - start).dot(&first_way) >= 0.0 {
                    return End::Hoop;
                }
            } else if behind.iter().any(|place| (next - place).norm() < ROOM_TO_GO_ON * self.bay) {
                return End::Free;
            }
            if turn.abs() > self.most_turn + MOST_LAG || self.is_crowded(next, way, ROOM_TO_GO_ON) {
                return End::Free;
            }
            places.push(next);
            if places.len() > SEEDS.most() {
                return End::Free;
            }
        }
    }

    fn last_inside(&self, mut inside: Point2, mut outside: Point2) -> Point2 {
        for _ in 0..HALVINGS {
            let middle = inside.lerp(&outside, 0.5);
            *(if self.rim.depth(middle) > 0.0 { &mut inside } else { &mut outside }) = middle;
        }
        inside
    }
}
