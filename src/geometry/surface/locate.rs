//! Finds parameters on a trimmed patch: a coarse mesh of it says where to look, and Newton's method
//! goes on from every triangle that could hold the answer.

use nalgebra::Matrix2;

use super::tessellate::Tessellation;
use super::{Sheet, Smooth};
use crate::geometry::{Bounds, Point, Point2, Vector, Vector2, triangle};
use crate::{Context, Result};

const MOST_STEPS: usize = 30;
const MOST_HALVINGS: usize = 16;
/// Newton's method has arrived once it moves less than this share of the patch's size.
const ARRIVED: f64 = 1e-11;
/// A point that is about as far from more triangles than this, as a sphere's centre is, takes any.
const MOST_TRIES: usize = 48;
/// Parameters this near the trim, as a share of the domain, are inside it.
const RIM_SLACK: f64 = 1e-8;

pub(crate) struct Locator<'a> {
    sheet: &'a Sheet,
    pub guide: &'a Tessellation,
}

impl<'a> Locator<'a> {
    pub(crate) fn new(sheet: &'a Sheet, context: &Context) -> Result<Self> {
        Ok(Self { sheet, guide: sheet.guide(context)? })
    }

    /// The parameters of a point of the guide's triangle.
    pub(crate) fn parameters(&self, triangle: usize, point: Point) -> Point2 {
        let [_, second, third] = triangle::weights(&self.guide.mesh.corners(triangle), point);
        let [a, b, c] = self.guide.parameters(triangle);
        a + (b - a) * second + (c - a) * third
    }

    /// The parameters of the closest point; `None` only if `point` is not finite.
    pub(crate) fn closest(&self, point: Point) -> Option<Point2> {
        let (mesh, slack) = (&self.guide.mesh, self.guide.tolerance);
        let target = Point::from(point - self.sheet.patch.origin);
        let start = mesh.closest(point)?;
        let mut best = self.closest_from(start.triangle, start.point, target);
        let (reach, mut tries) = ((best.0 + slack).powi(2), 0);
        mesh.index().visit(
            |bounds| bounds.distance_squared(point) <= reach,
            |triangle| {
                let nearest = triangle::closest(&mesh.corners(triangle), point);
                if triangle != start.triangle
                    && tries < MOST_TRIES
                    && (nearest - point).norm() < best.0 + slack
                {
                    let found = self.closest_from(triangle, nearest, target);
                    best = if found.0 < best.0 * (1.0 - 1e-14) { found } else { best };
                    tries += 1;
                }
            },
        );
        Some(best.1)
    }

    /// A distance and its parameters: of the foot found from a point of a triangle, or else the least
    /// along the triangle's sides, which is where rims and creases lie.
    fn closest_from(&self, triangle: usize, start: Point, target: Point) -> (f64, Point2) {
        let measured = |uv: Point2| ((self.sheet.patch.point(uv) - target).norm(), uv);
        let start = measured(self.parameters(triangle, start));
        let [a, b, c] = self.guide.parameters(triangle);
        let mut feet = [start.1, a + ((b - a) + (c - a)) / 3.0]
            .into_iter()
            .filter_map(|uv| self.foot(uv, target))
            .map(measured);
        feet.find(|foot| foot.0 <= start.0 + ARRIVED * self.sheet.patch.size).unwrap_or_else(|| {
            let sides = [[a, b], [b, c], [c, a]].map(|side| measured(self.foot_on_side(side, target)));
            sides.into_iter().fold(start, |best, next| if next.0 < best.0 { next } else { best })
        })
    }

    fn foot(&self, start: Point2, target: Point) -> Option<Point2> {
        self.newton(start, |uv| {
            let jet = self.sheet.patch.jet(uv);
            let gap = jet.point - target;
            let metric = Matrix2::new(
                jet.du.dot(&jet.du),
                jet.du.dot(&jet.dv),
                jet.du.dot(&jet.dv),
                jet.dv.dot(&jet.dv),
            );
            let full = metric
                + Matrix2::new(gap.dot(&jet.duu), gap.dot(&jet.duv), gap.dot(&jet.duv), gap.dot(&jet.dvv));
            let hessian = if full.m11 > 0.0 && full.determinant() > 0.0 { full } else { metric };
            let step = -hessian.try_inverse()? * Vector2::new(gap.dot(&jet.du), gap.dot(&jet.dv));
            // Where the parameters run unevenly, a whole step can overshoot.
            let reach = gap.norm() + ARRIVED * self.sheet.patch.size;
            let mut steps = std::iter::successors(Some(step), |step| Some(step / 2.0)).take(MOST_HALVINGS);
            let nearer = steps.find(|step| (self.sheet.patch.point(uv + step) - target).norm() <= reach)?;
            Some((nearer, jet.du * step.x + jet.dv * step.y))
        })
    }

    fn foot_on_side(&self, [from, to]: [Point2; 2], target: Point) -> Point2 {
        let (span, mut share) = (to - from, 0.5);
        for _ in 0..MOST_STEPS {
            let jet = self.sheet.patch.jet(from + span * share);
            let (gap, tangent) = (jet.point - target, jet.du * span.x + jet.dv * span.y);
            let bend =
                jet.duu * span.x.powi(2) + jet.duv * (2.0 * span.x * span.y) + jet.dvv * span.y.powi(2);
            let rise = (tangent.norm_squared() + gap.dot(&bend))
                .max(0.01 * tangent.norm_squared() + f64::MIN_POSITIVE);
            let next = (share - gap.dot(&tangent) / rise).clamp(0.0, 1.0);
            if (next - std::mem::replace(&mut share, next)).abs() < ARRIVED {
                break;
            }
        }
        from + span * share
    }

    /// The parameters at which a line of unit direction meets the surface nearest its `origin`.
    pub(super) fn pierce(&self, origin: Point, direction: Vector) -> Option<Point2> {
        let (mesh, patch) = (&self.guide.mesh, &self.sheet.patch);
        let entry = |bounds: &Bounds| {
            let bounds = bounds.grown(self.guide.tolerance);
            bounds.entry(origin, direction).min(bounds.entry(origin, -direction))
        };
        let (local, mut best) = (Point::from(origin - patch.origin), None::<(f64, Point2)>);
        mesh.index().least(f64::INFINITY, entry, |triangle| {
            let corners = mesh.corners(triangle);
            if entry(&Bounds::of(corners)) < best.map_or(f64::INFINITY, |best| best.0) {
                let [a, b, c] = self.guide.parameters(triangle);
                let hit = self.hit(a + ((b - a) + (c - a)) / 3.0, local, direction);
                let found = hit.map(|uv| ((patch.point(uv) - local).norm(), uv));
                best = best.into_iter().chain(found).min_by(|a, b| a.0.total_cmp(&b.0));
            }
            best.map_or(f64::INFINITY, |best| best.0)
        });
        best.map(|best| best.1)
    }

    fn hit(&self, start: Point2, origin: Point, direction: Vector) -> Option<Point2> {
        self.newton(start, |uv| {
            let jet = self.sheet.patch.jet(uv);
            let (miss, facing) =
                ((origin - jet.point).cross(&direction), jet.du.cross(&jet.dv).dot(&direction));
            if miss.norm() <= ARRIVED * self.sheet.patch.size {
                return Some((Vector2::zeros(), miss));
            }
            let step = Vector2::new(-miss.dot(&jet.dv), miss.dot(&jet.du)) / facing;
            Some((step, miss))
        })
    }

    /// Takes steps until what is left to go, which comes with each, is nothing. `None` if that does
    /// not happen, or happens off the surface.
    fn newton(
        &self,
        mut uv: Point2,
        step_at: impl Fn(Point2) -> Option<(Vector2, Vector)>,
    ) -> Option<Point2> {
        let [u, v] = self.sheet.patch.domain();
        for _ in 0..MOST_STEPS {
            let (step, left) = step_at(uv).filter(|(step, _)| step.x.is_finite() && step.y.is_finite())?;
            let next = Point2::new(u.inside(uv.x + step.x), v.inside(uv.y + step.y));
            if left.norm() <= ARRIVED * self.sheet.patch.size {
                return self.is_inside(next).then_some(next);
            }
            if next == std::mem::replace(&mut uv, next) {
                return None;
            }
        }
        None
    }

    /// Whether a chain of parameters, which may be whole turns away, keeps to the trimmed surface.
    pub(crate) fn holds(&self, chain: &[Point2]) -> bool {
        let [u, v] = self.sheet.patch.domain();
        // Each link is seen from both its ends, which differ where it crosses a seam.
        chain.windows(2).flat_map(|link| [[link[0], link[1]], [link[1], link[0]]]).all(|[start, end]| {
            let (from, span) = (Point2::new(u.inside(start.x), v.inside(start.y)), end - start);
            let shares = [&[0.0], &self.sheet.trim.crossings(from, from + span)[..], &[1.0]].concat();
            shares.windows(2).all(|piece| self.is_inside(from + span * piece[0].midpoint(piece[1])))
        })
    }

    fn is_inside(&self, uv: Point2) -> bool {
        let [u, v] = self.sheet.patch.domain();
        [(0.0, 0.0), (1.0, 1.0), (-1.0, -1.0), (1.0, -1.0), (-1.0, 1.0)].into_iter().any(|(i, j)| {
            let nudge = Vector2::new(i * u.length(), j * v.length()) * RIM_SLACK;
            self.sheet.trim.contains(Point2::new(u.inside(uv.x), v.inside(uv.y)) + nudge)
        })
    }
}
