//! The plane in which a patch is triangulated: its parameters, scaled so that it bends about as much
//! along both. Triangles that are round there are long where the surface is straight.

use crate::geometry::surface::nurbs::Patch;
use crate::geometry::surface::{Interval, Smooth};
use crate::geometry::{Point2, Vector2};

/// Curvature is surveyed at this many parameters each way.
const SURVEY: usize = 48;
/// Triangles are drawn out at most this much.
const LONGEST_STRETCH: f64 = 24.0;
/// Samples across the narrowest span that a triangle or an edge touches.
const SAMPLES_PER_SPAN: f64 = 3.0;
const FEWEST_STEPS: usize = 4;
const MOST_STEPS: usize = 96;

pub(super) struct Chart<'a> {
    pub patch: &'a Patch,
    start: Point2,
    scale: Vector2,
    /// The mean of [`Chart::bend`] over the surface.
    pub mean_bend: f64,
    pub greatest_bend: f64,
}

impl<'a> Chart<'a> {
    /// `inside` tells the parameters that are not trimmed away.
    pub(super) fn new(patch: &'a Patch, inside: &dyn Fn(Point2) -> bool, tolerance: f64) -> Self {
        let [u, v] = patch.domain();
        // The golden section staggers the samples, so that they do not fall in step with the knots.
        let share =
            |k: usize, other: usize| (k as f64 + (0.5 + other as f64 * 0.618_034).fract()) / SURVEY as f64;
        let places = (0..SURVEY * SURVEY).map(|k| (k % SURVEY, k / SURVEY));
        let mut places: Vec<_> =
            places.map(|(i, j)| Point2::new(u.at(share(i, j)), v.at(share(j, i)))).collect();
        if places.iter().any(|&uv| inside(uv)) {
            places.retain(|&uv| inside(uv));
        }
        let (mut speed, mut bend, mut twist) = (Vector2::zeros(), Vector2::zeros(), 0.0);
        let weight = (places.len() as f64).recip();
        for jet in places.iter().map(|&uv| patch.jet(uv)) {
            let normal = jet.normal();
            speed += Vector2::new(jet.du.norm(), jet.dv.norm()) * weight;
            bend += Vector2::new(jet.duu.dot(&normal), jet.dvv.dot(&normal)).abs() * weight;
            twist += jet.duv.dot(&normal).abs() * weight;
        }
        let speed =
            speed.sup(&(Vector2::new(u.length(), v.length()).map(|length| patch.same_point() / length)));
        let curvature = bend.component_div(&speed.component_mul(&speed)).add_scalar(twist / speed.product());
        let least = (curvature.max() / LONGEST_STRETCH.powi(2)).max(tolerance / patch.size.powi(2));
        let scale = speed.component_mul(&curvature.map(|curvature| curvature.max(least).sqrt()));
        let mut chart =
            Self { patch, start: Point2::new(u.start, v.start), scale, mean_bend: 0.0, greatest_bend: 0.0 };
        for uv in places {
            let bend = chart.bend(uv);
            chart.mean_bend += bend * weight;
            chart.greatest_bend = chart.greatest_bend.max(bend);
        }
        chart
    }

    #[inline]
    pub(super) fn to_plane(&self, uv: Point2) -> Point2 {
        (uv - self.start).component_mul(&self.scale).into()
    }

    pub(super) fn to_parameters(&self, place: Point2) -> Point2 {
        self.start + place.coords.component_div(&self.scale)
    }

    /// The corner of the domain that is opposite the plane's origin.
    pub(super) fn extent(&self) -> Vector2 {
        let [u, v] = self.patch.domain();
        self.to_plane(Point2::new(u.end, v.end)).coords
    }

    /// The greatest second derivative along the normal, in any direction of the plane. A chord of
    /// length `l` in the plane strays at most `bend * l² / 8` from the surface.
    pub(super) fn bend(&self, uv: Point2) -> f64 {
        let (jet, [su, sv]) = (self.patch.jet(uv), self.scale.into());
        let normal = jet.normal();
        let [uu, uv, vv] =
            [jet.duu / (su * su), jet.duv / (su * sv), jet.dvv / (sv * sv)].map(|d| d.dot(&normal));
        (uu + vv).abs() / 2.0 + ((uu - vv) / 2.0).hypot(uv)
    }

    /// Into how many steps to cut the sides of a shape so that samples miss nothing that the knots allow.
    pub(super) fn steps(&self, corners: &[Point2]) -> usize {
        let spans = |direction: usize| {
            let values = || corners.iter().map(|corner| corner[direction]);
            let range = Interval::open(values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
            let knots = &self.patch.knots[direction];
            let touched = &knots.breaks()[knots.span(range.start)..=knots.span(range.end) + 1];
            let narrowest = touched.windows(2).map(|span| span[1] - span[0]).fold(f64::MAX, f64::min);
            range.length() / narrowest * knots.order() as f64 / 4.0
        };
        let steps = (spans(0).max(spans(1)) * SAMPLES_PER_SPAN).min(MOST_STEPS as f64) + 0.5;
        (FEWEST_STEPS - 1 + steps.max(1.0) as usize).next_multiple_of(2)
    }
}
