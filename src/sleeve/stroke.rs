//! Beads on an unrolled layer. A stroke counts the area that it has filled, so cutting, joining
//! and simplifying it never gains or loses material.

use crate::geometry::{Point2, Polyline, Vector2};
use crate::toolpath::Role;

/// A place on a stroke: x runs round the mandrel and y along it, both in mm.
#[derive(Debug, Clone, Copy)]
pub(super) struct Knot {
    pub at: Point2,
    /// The area filled on the way here, in mm², counted from any start.
    pub filled: f64,
}

impl Knot {
    pub fn towards(self, other: Self, share: f64) -> Self {
        Self {
            at: self.at.lerp(&other.at, share),
            filled: self.filled + (other.filled - self.filled) * share,
        }
    }

    /// The width of the strip that is filled on the way to the next knot.
    pub fn width_to(self, next: Self) -> f64 {
        (next.filled - self.filled) / (next.at - self.at).norm()
    }
}

/// One unbroken bead, of at least two knots.
#[derive(Debug, Clone)]
pub(super) struct Stroke {
    pub knots: Vec<Knot>,
    pub role: Role,
    /// Whether the last knot is the first again, on the plane or whole turns further.
    pub closed: bool,
}

impl Stroke {
    /// A bead of even width through the points.
    pub fn line(points: &[Point2], width: f64, role: Role) -> Self {
        let start = Knot { at: points[0], filled: 0.0 };
        let knots = points.iter().scan(start, |knot, &at| {
            *knot = Knot { at, filled: knot.filled + width * (at - knot.at).norm() };
            Some(*knot)
        });
        Self { knots: knots.collect(), role, closed: false }
    }

    /// A bead of even width through the points and back to the first.
    pub fn ring(mut points: Vec<Point2>, width: f64, role: Role) -> Self {
        points.push(points[0]);
        Self { closed: true, ..Self::line(&points, width, role) }
    }

    pub fn first(&self) -> Knot {
        self.knots[0]
    }

    pub fn last(&self) -> Knot {
        self.knots[self.knots.len() - 1]
    }

    pub fn length(&self) -> f64 {
        self.knots.windows(2).map(|pair| (pair[1].at - pair[0].at).norm()).sum()
    }

    /// A point on the bead, away from its ends.
    pub fn middle(&self) -> Point2 {
        let half = self.knots.len() / 2;
        self.knots[half - 1].at.lerp(&self.knots[half].at, 0.5)
    }

    /// How far it strays from the straight line between its ends.
    pub fn bow(&self) -> f64 {
        let (from, to) = (self.first().at, self.last().at);
        self.knots.iter().map(|knot| foot(from, to, knot.at).1).fold(0.0, f64::max)
    }

    pub fn reverse(&mut self) {
        self.knots.reverse();
        self.knots.iter_mut().for_each(|knot| knot.filled = -knot.filled);
    }

    /// Goes on with knots whose first is this stroke's last, perhaps whole turns away.
    pub fn append(&mut self, knots: &[Knot]) {
        let (end, start) = (self.last(), knots[0]);
        let (step, filled) = (Vector2::new(end.at.x - start.at.x, 0.0), end.filled - start.filled);
        self.knots
            .extend(knots[1..].iter().map(|knot| Knot { at: knot.at + step, filled: knot.filled + filled }));
    }

    /// Starts a closed stroke at this share of the way along one of its segments.
    pub fn start_at(&mut self, segment: usize, share: f64) {
        let start = self.knots[segment].towards(self.knots[segment + 1], share);
        let mut head: Vec<_> = self.knots.splice(..=segment, [start]).collect();
        head.push(start);
        self.append(&head);
    }

    /// Drops the knots that it can lose while it strays `tolerance` mm and shifts `area` mm² at most.
    pub fn simplify(&mut self, tolerance: f64, area: f64) {
        let knots = &self.knots;
        let needed = Polyline::needed_points(knots.len(), |from, to, between| {
            let (share, distance) = foot(knots[from].at, knots[to].at, knots[between].at);
            let shifted = knots[from].towards(knots[to], share).filled - knots[between].filled;
            (distance / tolerance).max(shifted.abs() / area) - 1.0
        });
        self.knots = needed.into_iter().map(|index| knots[index]).collect();
    }
}

/// The share of the way along a segment at which it is nearest to `point`, and how near that is.
pub(super) fn foot(from: Point2, to: Point2, point: Point2) -> (f64, f64) {
    let step = to - from;
    let share = ((point - from).dot(&step) / step.norm_squared().max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
    (share, (from + step * share - point).norm())
}
