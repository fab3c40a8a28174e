//! Rational B-spline surfaces: the one form in which every smooth [`super::Surface`] is held.

use super::knots::{Knots, MOST_DEGREE, add_scaled};
use super::{Interval, Jet, Smooth};
use crate::Result;
use crate::error::{ensure, error};
use crate::geometry::{Bounds, Point, Point2, Vector, check_points};

/// Opposite edges this close, as a share of the surface's size, are one seam.
const SEAM_GAP: f64 = 1e-8;
/// The weights may differ by this factor. Beyond it the shape hides between any samples.
const WEIGHT_SPREAD: f64 = 1e6;
/// A span is at least this share of the largest knot, or it has no parameters to speak of.
const SHORTEST_SPAN: f64 = 1e-13;
const LARGEST_KNOT: f64 = 1e15;
const SHORTEST_DOMAIN: f64 = 1e-15;
/// Normals this share of the domain to each side of a knot that differ by this many radians are a kink.
const BESIDE_KNOT: f64 = 1e-9;
const KINK: f64 = 1e-3;
const NAMES: [&str; 2] = ["u", "v"];

/// A NURBS surface as Rhino hands it over. Pairs are for the directions u and v.
///
/// A periodic direction repeats its first control points at its end, as in Rhino.
#[derive(Debug, Clone, Copy)]
pub struct Nurbs<'a> {
    /// The degrees, from 1 to 15.
    pub degrees: [usize; 2],
    /// The numbers of control points.
    pub counts: [usize; 2],
    /// `count + degree + 1` knots, or Rhino's `count + degree - 1`.
    pub knots: [&'a [f64]; 2],
    /// The control points, not multiplied by their weights: number `u * counts[1] + v`.
    pub points: &'a [Point],
    /// A positive weight for each control point, or none at all.
    pub weights: &'a [f64],
}

/// A checked NURBS surface. As a [`Smooth`] it gives points relative to its `origin`.
#[derive(Debug, Clone)]
pub(crate) struct Patch {
    pub origin: Point,
    /// The diagonal of the box round the control points.
    pub size: f64,
    pub knots: [Knots; 2],
    domain: [Interval; 2],
    /// Homogeneous, with v counting fastest.
    controls: Vec<[f64; 4]>,
    count_v: usize,
}

impl Nurbs<'_> {
    pub(crate) fn to_patch(self) -> Result<Patch> {
        let knots = [self.checked_knots(0)?, self.checked_knots(1)?];
        let ([count_u, count_v], given) = (self.counts, self.points.len());
        ensure!(
            count_u.checked_mul(count_v) == Some(given),
            Geometry,
            "the surface has {given} control points, but its counts ask for {count_u} by {count_v}"
        );
        check_points(self.points, "control point")?;
        self.check_weights()?;
        let origin = Bounds::of(self.points.iter().copied()).centre();
        let controls: Vec<_> = self.points.iter().map(|point| point - origin).collect();
        Patch::new(origin, knots, &controls, self.weights)
    }

    fn checked_knots(&self, direction: usize) -> Result<Knots> {
        let (name, given) = (NAMES[direction], self.knots[direction]);
        let (degree, count) = (self.degrees[direction], self.counts[direction]);
        ensure!(
            (1..=MOST_DEGREE).contains(&degree),
            Geometry,
            "the degree in {name} is {degree}: rebuild the surface with a degree from 1 to {MOST_DEGREE}"
        );
        ensure!(count > degree, Geometry, "degree {degree} in {name} needs more than {count} control points");
        let short = count.saturating_add(degree - 1);
        ensure!(
            given.len() == short || given.len() == short.saturating_add(2),
            Geometry,
            "there are {} knots in {name}, but {count} control points of degree {degree} need {short} \
             (as in Rhino) or two more",
            given.len()
        );
        if let Some(k) = given.iter().position(|knot| !knot.is_finite()) {
            return Err(error!(NotFinite, "knot {k} in {name} is {}: give it a finite value", given[k]));
        }
        if let Some(k) = given.windows(2).position(|pair| pair[1] < pair[0]) {
            return Err(error!(Geometry, "knot {} in {name} is below the one before: sort them", k + 1));
        }
        // The outermost two of the usual knots have no effect within the domain.
        let inner = if given.len() == short { given } else { &given[1..=short] };
        let knots = [&inner[..1], inner, &inner[short - 1..]].concat();
        let (start, end) = (knots[degree], knots[count]);
        let largest = inner[0].abs().max(inner[short - 1].abs());
        let usable = |pair: &[f64]| pair[0] == pair[1] || pair[1] - pair[0] > SHORTEST_SPAN * largest;
        ensure!(
            end - start >= SHORTEST_DOMAIN && largest <= LARGEST_KNOT && knots.windows(2).all(usable),
            Geometry,
            "the knots in {name}, from {start:?} to {end:?}, are too close or too large: reparameterise the surface"
        );
        if let Some(run) =
            knots.windows(degree + 1).find(|run| run[0] == run[degree] && start < run[0] && run[0] < end)
        {
            return Err(error!(
                Geometry,
                "the knot {} in {name} is repeated more than {degree} times, which tears the surface: split it there",
                run[0]
            ));
        }
        Ok(Knots::new(degree, &knots))
    }

    fn check_weights(&self) -> Result<()> {
        let (weights, points) = (self.weights, self.points.len());
        ensure!(
            weights.is_empty() || weights.len() == points,
            Geometry,
            "there are {} weights for {points} control points: give one each, or none",
            weights.len()
        );
        if let Some(k) = weights.iter().position(|weight| !weight.is_finite()) {
            return Err(error!(NotFinite, "weight {k} is {}: give it a finite value", weights[k]));
        }
        let heaviest = weights.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        match weights.iter().position(|weight| weight * WEIGHT_SPREAD < heaviest) {
            Some(k) => Err(error!(
                Geometry,
                "weight {k} is {:?}: weights must be positive, and at least a millionth of the largest",
                weights[k]
            )),
            None => Ok(()),
        }
    }
}

impl Patch {
    /// From control points relative to `origin`, with v counting fastest. `weights` may be empty.
    pub(super) fn new(
        origin: Point,
        knots: [Knots; 2],
        controls: &[Vector],
        weights: &[f64],
    ) -> Result<Self> {
        let heaviest = weights.iter().copied().fold(0.0, f64::max);
        let weight = |k: usize| weights.get(k).map_or(1.0, |weight| weight / heaviest);
        let mut patch = Self {
            origin,
            size: Bounds::of(controls.iter().map(|&control| control.into())).size().norm(),
            domain: [knots[0].domain(), knots[1].domain()],
            controls: controls
                .iter()
                .enumerate()
                .map(|(k, control)| (control.push(1.0) * weight(k)).into())
                .collect(),
            count_v: knots[1].count(),
            knots,
        };
        ensure!(
            patch.has_area(),
            Geometry,
            "the surface has no area: its points lie on one line or at one place"
        );
        for direction in 0..2 {
            let Interval { start, end, .. } = patch.domain[direction];
            let closed = patch.along(1 - direction).all(|across| {
                let [a, b] = [start, end].map(|along| patch.point(place(direction, along, across)));
                (a - b).norm() <= patch.same_point()
            });
            patch.domain[direction].periodic = closed;
        }
        Ok(patch)
    }

    /// Points this close are one, given the rounding of the coordinates that came in.
    pub(super) fn same_point(&self) -> f64 {
        SEAM_GAP * self.size + 16.0 * f64::EPSILON * self.origin.coords.amax()
    }

    /// Enough values of one parameter to tell two curves along it apart.
    pub(super) fn along(&self, direction: usize) -> impl Iterator<Item = f64> + Clone {
        let knots = &self.knots[direction];
        let steps = knots.order();
        knots.breaks().windows(2).flat_map(move |span| {
            (0..=steps).map(move |step| Interval::open(span[0], span[1]).at(step as f64 / steps as f64))
        })
    }

    /// Whether the normal jumps anywhere.
    pub(crate) fn has_kink(&self) -> bool {
        (0..2).any(|direction| {
            let beside = BESIDE_KNOT * self.domain[direction].length();
            let seam = self.domain[direction].periodic.then_some(self.domain[direction].start);
            self.knots[direction].creases().chain(seam).any(|knot| {
                self.along(1 - direction).any(|across| {
                    let [a, b] =
                        [-beside, beside].map(|step| self.jet(place(direction, knot + step, across)));
                    let regular = a.dv.norm().min(a.du.norm()) > BESIDE_KNOT * a.dv.norm().max(a.du.norm());
                    regular && (a.normal() - b.normal()).norm() > KINK
                })
            })
        })
    }

    fn has_area(&self) -> bool {
        let least = self.same_point() * self.size / (self.domain[0].length() * self.domain[1].length());
        self.along(0).any(|u| {
            self.along(1).map(|v| self.jet(Point2::new(u, v))).any(|jet| jet.du.cross(&jet.dv).norm() > least)
        })
    }

    /// The homogeneous derivatives, `[by u][by v]`, of total order below `N`.
    #[inline(always)]
    fn derivatives<const N: usize>(&self, uv: Point2) -> [[[f64; 4]; N]; N] {
        if self.knots[0].order() == 4 && self.knots[1].order() == 4 {
            self.sum::<N, 4>(uv)
        } else {
            self.sum::<N, { MOST_DEGREE + 1 }>(uv)
        }
    }

    #[inline(always)]
    fn sum<const N: usize, const ORDER: usize>(&self, uv: Point2) -> [[[f64; 4]; N]; N] {
        let u = self.knots[0].basis::<N, ORDER>(self.domain[0].inside(uv.x));
        let v = self.knots[1].basis::<N, ORDER>(self.domain[1].inside(uv.y));
        let mut sums = [[[0.0; 4]; N]; N];
        for i in 0..self.knots[0].order_as::<ORDER>() {
            let row = &self.controls[(u.first + i) * self.count_v + v.first..];
            let row = &row[..self.knots[1].order_as::<ORDER>()];
            for by_v in 0..N {
                let mut along = [0.0; 4];
                for (j, control) in row.iter().enumerate() {
                    add_scaled(&mut along, control, v.values[by_v][j]);
                }
                for (by_u, sums) in sums[..N - by_v].iter_mut().enumerate() {
                    add_scaled(&mut sums[by_v], &along, u.values[by_u][i]);
                }
            }
        }
        sums
    }
}

impl Smooth for Patch {
    fn domain(&self) -> [Interval; 2] {
        self.domain
    }

    fn jet(&self, uv: Point2) -> Jet {
        let [[at, by_v, by_vv], [by_u, by_uv, _], [by_uu, ..]] = self.derivatives::<3>(uv);
        let scale = at[3].recip();
        let point = Vector::new(at[0], at[1], at[2]) * scale;
        let less_weight = |[x, y, z, weight]: [f64; 4]| Vector::new(x, y, z) - point * weight;
        let (du, dv) = (less_weight(by_u) * scale, less_weight(by_v) * scale);
        Jet {
            point: point.into(),
            du,
            dv,
            duu: (less_weight(by_uu) - du * (2.0 * by_u[3])) * scale,
            duv: (less_weight(by_uv) - du * by_v[3] - dv * by_u[3]) * scale,
            dvv: (less_weight(by_vv) - dv * (2.0 * by_v[3])) * scale,
        }
    }

    fn point(&self, uv: Point2) -> Point {
        let [[[x, y, z, weight]]] = self.derivatives::<1>(uv);
        Point::new(x, y, z) * weight.recip()
    }
}

/// The parameters whose value in `direction` is `along`, and in the other `across`.
pub(super) fn place(direction: usize, along: f64, across: f64) -> Point2 {
    if direction == 0 { Point2::new(along, across) } else { Point2::new(across, along) }
}
