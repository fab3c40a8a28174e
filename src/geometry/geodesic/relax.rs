//! Geodesics on a smooth surface, by pulling a chain of points taut.
//!
//! The sum of the squared links is least when the chain is a geodesic with equal links. Newton's
//! method finds that in a few steps, each a block-tridiagonal solve.

use nalgebra::{Matrix2, Matrix3x2};

use crate::geometry::surface::{Interval, Jet, Smooth};
use crate::geometry::{Point2, Vector2};
use crate::limits::Limit;
use crate::{Context, Result};

const MOST_LINKS: Limit = Limit::new(500_000, "segments in one line");
/// The fewest links in all, and for each turn round a periodic direction.
const FEWEST_LINKS: f64 = 2.0;
const LINKS_PER_TURN: f64 = 24.0;
/// A link sags at most this share of its length, or chords would cut corners that the surface cannot.
const DEEPEST_SAG: f64 = 0.03;
/// The chain is taut once no point moves more than this share of the tolerance.
const TAUT: f64 = 0.003;
const MOST_STEPS: usize = 200;
const MOST_HALVINGS: usize = 30;
const MOST_DIVISIONS: usize = 12;
/// A chain that rests on a ridge is pushed aside by this share of its length.
const NUDGE: f64 = 0.02;
/// A step of this share of a turn is not straight in space. Its end is then sought on so many meridians.
const CURLED: f64 = 0.03;
const MERIDIANS: f64 = 8.0;

/// How finely a line is divided, in mm.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Division {
    /// The greatest distance between a segment and the surface.
    pub tolerance: f64,
    /// The longest segment; infinite for any.
    pub longest: f64,
}

struct Chain<'a> {
    surface: &'a dyn Smooth,
    domain: [Interval; 2],
    places: Vec<Point2>,
    jets: Vec<Jet>,
}

/// The parameters of evenly spaced points on the shortest line between two, both included.
///
/// The line is the shortest of those that the straight line in parameters can be pulled into. So a
/// periodic parameter says which way round, and how often: from 350° to 370° is not from 350° to 10°.
/// It keeps within the domain.
pub(crate) fn on_smooth(
    surface: &dyn Smooth,
    from: Point2,
    to: Point2,
    division: Division,
) -> Result<Vec<Point2>> {
    pull_taut(surface, straight(surface, from, to)?, division, &Context::new())
}

/// The straight line in parameters, with points enough that no chord cuts across a turn.
pub(super) fn straight(surface: &dyn Smooth, from: Point2, to: Point2) -> Result<Vec<Point2>> {
    let turns = |(k, interval): (usize, &Interval)| {
        if interval.periodic { (to[k] - from[k]).abs() / interval.length() } else { 0.0 }
    };
    let turns: f64 = surface.domain().iter().enumerate().map(turns).sum();
    let links = MOST_LINKS.check((turns * LINKS_PER_TURN).max(FEWEST_LINKS), "make fewer turns")?;
    let inner = (0..links).map(|k| from + (to - from) * (k as f64 / links as f64));
    Ok(inner.chain([to]).collect())
}

/// As [`on_smooth`], from a first guess of at least two points.
pub(super) fn pull_taut(
    surface: &dyn Smooth,
    guess: Vec<Point2>,
    division: Division,
    context: &Context,
) -> Result<Vec<Point2>> {
    let mut chain = Chain::new(surface, guess);
    for round in 0..MOST_DIVISIONS {
        let (links, wanted) = (chain.places.len() - 1, chain.wanted_links(division));
        if round > 0 && wanted <= links as f64 {
            break;
        }
        let wanted =
            MOST_LINKS.check((wanted * 1.05).max(links as f64).max(FEWEST_LINKS), "raise the tolerance")?;
        chain = Chain::new(surface, chain.spread(wanted));
        chain.tighten(division.tolerance * TAUT, context);
        context.check()?;
    }
    Ok(chain.places)
}

impl<'a> Chain<'a> {
    fn new(surface: &'a dyn Smooth, places: Vec<Point2>) -> Self {
        Self {
            surface,
            domain: surface.domain(),
            jets: places.iter().map(|&uv| surface.jet(uv)).collect(),
            places,
        }
    }

    fn links(&self) -> impl Iterator<Item = f64> {
        self.jets.windows(2).map(|pair| (pair[1].point - pair[0].point).norm())
    }

    fn energy(&self) -> f64 {
        self.jets.windows(2).map(|pair| (pair[1].point - pair[0].point).norm_squared()).sum()
    }

    /// How many equal links would keep to the division.
    fn wanted_links(&self, Division { tolerance, longest }: Division) -> f64 {
        let (length, mut density) = (self.links().sum::<f64>(), longest.recip());
        let even = length / (self.places.len() - 1) as f64;
        // A link that has all but vanished, as at a pole, tells nothing of the surface.
        for (k, link) in self.links().enumerate().filter(|&(_, link)| link > 0.1 * even) {
            let (step, [a, b]) = (self.places[k + 1] - self.places[k], [&self.jets[k], &self.jets[k + 1]]);
            let at_end = |jet: &Jet| {
                let bend =
                    jet.duu * step.x.powi(2) + jet.duv * (2.0 * step.x * step.y) + jet.dvv * step.y.powi(2);
                let speed = (jet.du * step.x + jet.dv * step.y).norm_squared();
                let by_chord = 2.0 * jet.normal().dot(&(b.point - a.point)).abs() / (link * link);
                if speed > 0.01 * link * link {
                    by_chord.max(bend.dot(&jet.normal()).abs() / speed)
                } else {
                    by_chord
                }
            };
            let curvature = at_end(a).max(at_end(b));
            let by_turn = (curvature / (8.0 * DEEPEST_SAG)).min(tolerance.recip());
            density = density.max((curvature / (8.0 * tolerance)).sqrt().min(tolerance.recip())).max(by_turn);
        }
        length * density
    }

    /// Places at even distances along the chain.
    fn spread(&self, links: usize) -> Vec<Point2> {
        let spacing = self.links().sum::<f64>() / links as f64;
        let (mut places, mut start) = (vec![self.places[0]], 0.0);
        for (pair, link) in self.places.windows(2).zip(self.links()) {
            while places.len() < links && (places.len() as f64) * spacing < start + link {
                places.push(pair[0] + (pair[1] - pair[0]) * ((places.len() as f64 * spacing - start) / link));
            }
            start += link;
        }
        places.push(self.places[self.places.len() - 1]);
        places
    }

    fn tighten(&mut self, taut: f64, context: &Context) {
        let mut nudged = false;
        for _ in (0..MOST_STEPS).take_while(|_| !context.is_cancelled()) {
            let newton = self.newton_step(true);
            let is_convex = newton.is_some();
            let Some(step) = newton.or_else(|| self.newton_step(false)) else { return };
            let moves = self.jets.iter().zip(&step).map(|(jet, step)| (tangents(jet) * step).norm());
            let farthest = moves.fold(0.0, f64::max);
            if farthest <= taut && is_convex {
                self.places = self.moved(&step, 1.0);
                return;
            }
            if farthest > taut && self.descend(&step) {
                continue;
            }
            if is_convex || nudged || !self.descend(&self.sideways()) {
                return;
            }
            nudged = true;
        }
    }

    fn moved(&self, step: &[Vector2], share: f64) -> Vec<Point2> {
        (0..step.len()).map(|k| self.moved_place(k, step[k] * share)).collect()
    }

    /// A place after a step. Near a pole the parameters curl, so there the step is taken in space.
    fn moved_place(&self, k: usize, step: Vector2) -> Point2 {
        let confined = |uv: Point2| Point2::new(self.domain[0].confine(uv.x), self.domain[1].confine(uv.y));
        let plain = confined(self.places[k] + step);
        let Some(round) = self.domain.iter().position(|interval| interval.periodic) else { return plain };
        let (period, other) = (self.domain[round].length(), 1 - round);
        if step[round].abs() < CURLED * period && plain == self.places[k] + step {
            return plain;
        }
        let target = self.jets[k].point + tangents(&self.jets[k]) * step;
        let closer = |uv: Point2, axis: usize| {
            let (jet, mut uv) = (self.surface.jet(uv), uv);
            let tangent = [jet.du, jet.dv][axis];
            let change = tangent.dot(&(target - jet.point)) / (tangent.norm_squared() + f64::MIN_POSITIVE);
            uv[axis] +=
                if axis == round { change.clamp(-period / MERIDIANS, period / MERIDIANS) } else { change };
            confined(uv)
        };
        let meridians = (0..MERIDIANS as usize).map(|meridian| {
            let mut uv = self.places[k];
            uv[round] += period * ((meridian as f64 + 0.5) / MERIDIANS - 0.5);
            [other, round, other, round, other].into_iter().fold(uv, closer)
        });
        let misses =
            std::iter::once(plain).chain(meridians).map(|uv| ((self.surface.point(uv) - target).norm(), uv));
        misses.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(plain, |best| best.1)
    }

    /// Takes as much of a step as shortens the chain; `false` if none does.
    fn descend(&mut self, step: &[Vector2]) -> bool {
        let energy = self.energy();
        let mut tries =
            (0..MOST_HALVINGS as i32).map(|k| Self::new(self.surface, self.moved(step, 0.5f64.powi(k))));
        let shorter = tries.find(|chain| chain.energy() < energy);
        shorter.map(|chain| *self = chain).is_some()
    }

    /// A bow to one side, to leave a geodesic that is not the shortest, such as one over a hilltop.
    fn sideways(&self) -> Vec<Vector2> {
        let (last, length) = (self.places.len() - 1, self.links().sum::<f64>());
        let bow = |k: usize| {
            let (jet, tangents) = (&self.jets[k], tangents(&self.jets[k]));
            let side =
                jet.normal().cross(&(self.jets[k + 1].point - self.jets[k - 1].point)).try_normalize(0.0)?;
            let reach = NUDGE * length * (std::f64::consts::PI * k as f64 / last as f64).sin();
            Some(tangents.tr_mul(&tangents).try_inverse()? * tangents.tr_mul(&side) * reach)
        };
        (0..=last).map(|k| (0 < k && k < last).then(|| bow(k)).flatten().unwrap_or_default()).collect()
    }

    /// The step to the least energy; `None` if there is no least. Without `curved` there always is.
    fn newton_step(&self, curved: bool) -> Option<Vec<Vector2>> {
        let last = self.places.len() - 1;
        let speeds = self.jets.iter().map(|jet| Vector2::new(jet.du.norm_squared(), jet.dv.norm_squared()));
        // A trace of stiffness holds the parameter that means nothing at a pole.
        let trace = speeds.sum::<Vector2>() * (1e-14 / last as f64);
        let mut step = vec![Vector2::zeros(); last + 1];
        let mut carries = vec![Matrix2::zeros(); last + 1];
        for k in 1..last {
            let [before, jet, after] = [&self.jets[k - 1], &self.jets[k], &self.jets[k + 1]];
            let (own, pull) = (tangents(jet), (before.point - jet.point) + (after.point - jet.point));
            let (force, tie) = (own.tr_mul(&pull), own.tr_mul(&tangents(before)));
            let mut stiffness =
                own.tr_mul(&own) * 2.0 + Matrix2::from_diagonal(&trace) - tie * carries[k - 1];
            if curved {
                stiffness -= Matrix2::new(
                    pull.dot(&jet.duu),
                    pull.dot(&jet.duv),
                    pull.dot(&jet.duv),
                    pull.dot(&jet.dvv),
                );
            }
            for (axis, interval) in self.domain.iter().enumerate().filter(|(_, interval)| !interval.periodic)
            {
                let value = self.places[k][axis];
                let is_pole = own.column(1 - axis).norm_squared() <= trace[1 - axis];
                let pressed = (value <= interval.start && force[axis] < 0.0)
                    || (value >= interval.end && force[axis] > 0.0);
                if pressed && !is_pole {
                    stiffness[(axis, axis)] += trace[axis] * 1e28;
                }
            }
            let yielding =
                stiffness.try_inverse().filter(|_| stiffness.m11 > 0.0 && stiffness.determinant() > 0.0)?;
            step[k] = yielding * (force + tie * step[k - 1]);
            carries[k] = yielding * own.tr_mul(&tangents(after));
        }
        for k in (1..last).rev() {
            let carried = carries[k] * step[k + 1];
            step[k] += carried;
        }
        Some(step)
    }
}

#[inline]
fn tangents(jet: &Jet) -> Matrix3x2<f64> {
    Matrix3x2::from_columns(&[jet.du, jet.dv])
}
