//! The growing line: a ring of evenly spaced nodes on the surface.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::ground::Ground;
use super::rules::{Rules, around, length, next};
use crate::geometry::{Point, Point2, Vector2, triangle};

/// The nodes keep a little more than the spacing, which pays for rounding the corners between them.
const SPACING_RESERVE: f64 = 1.012;
/// The strengths of the forces on a node: the line's stiffness, the greatest pressure, the random
/// shaking from which the folds start, and the push that makes the first dent.
const STIFFNESS: f64 = 0.1;
const PRESSURE: f64 = 0.3;
const SHAKING: f64 = 0.02;
const DENTING: f64 = 0.14;
/// The first dent's width and depth, in tightest turns. One deep fold packs better than many.
const DENT: [f64; 2] = [3.0, 2.5];
/// The share of its speed that a node keeps from round to round.
const INERTIA: f64 = 0.97;
/// The farthest that a node moves in one round, in spacings.
const STRIDE: f64 = 0.1;
/// Parts of the line this near, in spacings, may touch before the round is over.
const NEAR: f64 = 1.1;
/// Passes over the constraints in one round.
const PASSES: usize = 4;
const FEWEST_NODES: usize = 12;

pub(super) struct Line {
    nodes: Vec<Point>,
    /// How far each node moved to its left in the last round.
    speeds: Vec<f64>,
    /// How much deeper the first dent is to be pressed.
    dent: f64,
    rules: Rules,
    random: fastrand::Rng,
}

impl Line {
    /// A ring with `room` from its centre to the outline.
    pub(super) fn ring(
        ground: &Ground,
        centre: Point2,
        room: f64,
        rules: Rules,
        mut random: fastrand::Rng,
    ) -> Self {
        let (radius, start) = (room - rules.rim_margin(), random.f64());
        let count = (2.0 * TAU * radius / rules.step).ceil() as usize;
        let nodes = (0..count).map(|node| {
            let (sine, cosine) = (TAU * (start + node as f64 / count as f64)).sin_cos();
            ground.lift(centre + Vector2::new(cosine, sine) * radius)
        });
        let dent = if radius > 2.0 * rules.tightest { DENT[1] * rules.tightest } else { 0.0 };
        Self { nodes: nodes.collect(), speeds: vec![0.0; count], dent, rules, random }
    }

    pub(super) fn rules(&self) -> Rules {
        self.rules
    }

    pub(super) fn length(&self) -> f64 {
        length(&self.nodes)
    }

    /// One round of growth under this share of the greatest pressure. Gives the number of nodes.
    pub(super) fn advance(&mut self, ground: &Ground, pressure: f64) -> usize {
        self.space_evenly();
        let Rules { step, spacing, tightest, .. } = self.rules;
        let (before, turn) = (self.nodes.clone(), step / tightest);
        let lefts: Vec<_> = (0..before.len()).map(|node| self.left(node)).collect();
        let bend = |node| {
            let [a, b, c] = around(&before, node);
            ((a - b) + (c - b)).xy().dot(&lefts[node])
        };
        let bends: Vec<f64> = (0..before.len()).map(bend).collect();
        let dented = if self.dent > 0.0 { (DENT[0] / turn) as usize } else { 0 };
        for node in 0..before.len() {
            let [a, b, c] = around(&bends, node);
            let straightening = -STIFFNESS * (a - 2.0 * b + c + b * (b / step).powi(2) / 2.0);
            let swelling = -PRESSURE * pressure * turn * turn * b;
            let push = SHAKING * (self.random.f64() - 0.5) + if node < dented { DENTING } else { 0.0 };
            let speed = INERTIA * self.speeds[node] + straightening + swelling + push * step * turn.powi(3);
            self.nodes[node] = ground
                .lift(before[node].xy() + lefts[node] * speed.clamp(-STRIDE * spacing, STRIDE * spacing));
        }
        self.keep_rules(ground);
        self.speeds =
            (0..before.len()).map(|node| (self.nodes[node] - before[node]).xy().dot(&lefts[node])).collect();
        if dented > 0 {
            self.dent -= self.speeds.get(dented / 2).unwrap_or(&f64::INFINITY);
        }
        before.len()
    }

    /// The line with its corners cut twice, by Chaikin's rule.
    pub(super) fn rounded(&self, ground: &Ground) -> Vec<Point> {
        let cut = |points: &[Point]| -> Vec<Point> {
            let segments = points.iter().zip(points.iter().cycle().skip(1));
            segments.flat_map(|(a, b)| [a.lerp(b, 0.25), a.lerp(b, 0.75)]).collect()
        };
        cut(&cut(&self.nodes)).iter().map(|point| ground.lift(point.xy())).collect()
    }

    fn left(&self, node: usize) -> Vector2 {
        let [before, _, after] = around(&self.nodes, node);
        Vector2::new(before.y - after.y, after.x - before.x).try_normalize(0.0).unwrap_or_default()
    }

    /// Lays the nodes out afresh, a step apart, on the Catmull-Rom spline through them.
    fn space_evenly(&mut self) {
        let (old, whole) = (&self.nodes, self.length());
        let count = ((whole / self.rules.step).round() as usize).max(FEWEST_NODES);
        let (mut nodes, mut speeds) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut passed = 0.0;
        for segment in 0..old.len() {
            let ([a, b, c], [.., d]) = (around(old, segment), around(old, next(segment, old.len())));
            let span = (c - b).norm();
            let leaving = (c - a) * span / (span + (b - a).norm());
            let arriving = (d - b) * span / (span + (d - c).norm());
            while nodes.len() < count && whole * (nodes.len() as f64) / (count as f64) < passed + span {
                let t = (whole * nodes.len() as f64 / count as f64 - passed) / span;
                let bow = (leaving - (c - b)) * (1.0 - t) - (arriving - (c - b)) * t;
                speeds.push(self.speeds[segment] * (1.0 - t) + self.speeds[next(segment, old.len())] * t);
                nodes.push(b + (c - b) * t + bow * t * (1.0 - t));
            }
            passed += span;
        }
        (self.nodes, self.speeds) = (nodes, speeds);
    }

    fn keep_rules(&mut self, ground: &Ground) {
        let spacing = self.rules.spacing;
        let contacts = self.rules.contacts(&self.nodes, NEAR * spacing, FRAC_PI_2 * spacing);
        for _ in 0..PASSES {
            (0..self.nodes.len()).for_each(|node| self.unbend(node));
            contacts.iter().for_each(|&(node, segment)| self.part(node, segment));
            for node in &mut self.nodes {
                *node = ground.confine(node.xy(), self.rules.rim_margin());
            }
        }
    }

    /// Opens the turn at a node to the tightest radius allowed.
    #[inline]
    fn unbend(&mut self, node: usize) {
        let count = self.nodes.len();
        let [a, b, c] = around(&self.nodes, node).map(|point| point.xy());
        let chord = (c - a).norm();
        let left = Vector2::new(a.y - c.y, c.x - a.x) / chord;
        let bulge = (b - a).dot(&left);
        let allowed = ((b - a).norm_squared() * (c - b).norm_squared()).sqrt() / (2.0 * self.rules.tightest);
        if bulge.abs() > allowed {
            let third = (left * (bulge - allowed.copysign(bulge)) / 3.0).push(0.0);
            let apart = ((c - a) * (bulge.abs() - allowed) / (6.0 * self.rules.tightest)).push(0.0);
            self.nodes[(node + count - 1) % count] += third - apart;
            self.nodes[node] -= 2.0 * third;
            self.nodes[next(node, count)] += third + apart;
        }
    }

    /// Moves a node and a segment apart to the spacing.
    #[inline]
    fn part(&mut self, node: usize, segment: usize) {
        let end = next(segment, self.nodes.len());
        let (a, b, point) = (self.nodes[segment], self.nodes[end], self.nodes[node]);
        let share = triangle::share_along(a, b, point);
        let away = point - a.lerp(&b, share);
        let (squared, wanted) = (away.norm_squared(), SPACING_RESERVE * self.rules.spacing);
        if squared < wanted * wanted && squared > 0.0 {
            let push = away * (wanted / squared.sqrt() - 1.0) / (1.0 + share * share + (1.0 - share).powi(2));
            self.nodes[node] += push;
            self.nodes[segment] -= push * (1.0 - share);
            self.nodes[end] -= push * share;
        }
    }
}
