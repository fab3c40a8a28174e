//! Whether one triangle stays near enough to the surface, and if not, where to add a vertex.

use super::Node;
use super::chart::Chart;
use crate::geometry::surface::Smooth;
use crate::geometry::{Point, Point2, Vector, triangle};

/// The share of the tolerance that a sample may use. The rest covers what lies between samples.
pub(super) const SAMPLED_SHARE: f64 = 0.92;
/// A new vertex keeps this share of a triangle's height from its sides, or lies on one.
const SIDE_MARGIN: f64 = 0.12;
/// A facet that leans from the surface by an angle of this cosine is folded or on edge.
const LEAST_AGREEMENT: f64 = 0.7;
/// A facet is small if a side is under this many tolerances, and thin if it is this much lower than one.
const SMALL_FACET: f64 = 8.0;
const CENTROID: [f64; 3] = [1.0 / 3.0; 3];

/// A triangle of the tessellation. Side `k` lies opposite corner `k`.
pub(super) struct Facet<'a> {
    chart: &'a Chart<'a>,
    parameters: [Point2; 3],
    corners: [Point; 3],
    /// The sides that belong to a rim or a crease, which are never cut.
    fixed: [bool; 3],
}

impl<'a> Facet<'a> {
    pub(super) fn new(chart: &'a Chart<'a>, nodes: [&Node; 3], fixed: [bool; 3]) -> Self {
        Self { chart, parameters: nodes.map(|node| node.uv), corners: nodes.map(|node| node.point), fixed }
    }

    /// The parameters of the vertex that the triangle needs, if any.
    pub(super) fn wanted_vertex(&self, tolerance: f64) -> Option<Point2> {
        let allowed = tolerance * SAMPLED_SHARE;
        let peak = self.likely_peak();
        let weights = if self.gap(peak) > allowed { Some(peak) } else { self.worst_sample(allowed) };
        let weights = weights.or_else(|| self.unfolding(tolerance))?;
        Some(self.at(self.well_placed(weights)))
    }

    #[inline]
    fn at(&self, [_, second, third]: [f64; 3]) -> Point2 {
        let [a, b, c] = self.parameters;
        a + (b - a) * second + (c - a) * third
    }

    /// How far the surface at these weights is from the triangle, or from the side that they lie on.
    fn gap(&self, weights: [f64; 3]) -> f64 {
        let point = self.chart.patch.point(self.at(weights));
        let closest = match weights.iter().position(|&weight| weight == 0.0) {
            Some(k) => {
                triangle::closest_on_segment(self.corners[(k + 1) % 3], self.corners[(k + 2) % 3], point)
            }
            None => triangle::closest(&self.corners, point),
        };
        (point - closest).norm()
    }

    /// Where the quadratic through the corners and the middles of the sides is farthest off.
    fn likely_peak(&self) -> [f64; 3] {
        let normal = triangle::area_normal(&self.corners);
        let [a, b, c] =
            [0, 1, 2].map(|k| (self.chart.patch.point(self.at(middle(k))) - self.corners[0]).dot(&normal));
        // The sags play the part of the squared sides in the weights of a circumcentre.
        let weights = [a * (b + c - a), b * (c + a - b), c * (a + b - c)];
        if weights.iter().all(|&weight| weight > 0.0) {
            let sum: f64 = weights.iter().sum();
            weights.map(|weight| weight / sum)
        } else {
            middle(Vector::new(a, b, c).iamax())
        }
    }

    fn worst_sample(&self, allowed: f64) -> Option<[f64; 3]> {
        let steps = self.chart.steps(&self.parameters);
        let (step, mut worst) = ((steps as f64).recip(), (allowed, None));
        for i in 0..steps {
            for j in usize::from(i == 0)..=(steps - i).min(steps - 1) {
                let weights = [i as f64 * step, j as f64 * step, (steps - i - j) as f64 * step];
                let gap = self.gap(weights);
                if gap > worst.0 {
                    worst = (gap, Some(weights));
                }
            }
        }
        worst.1
    }

    /// The middle of the longest side, if the facet is folded and that side may be cut.
    fn unfolding(&self, tolerance: f64) -> Option<[f64; 3]> {
        let sides = |[a, b, c]: [Point; 3]| Vector::new((b - c).norm(), (c - a).norm(), (a - b).norm());
        let (lengths, facet) = (sides(self.corners), triangle::area_normal(&self.corners));
        // Small and thin facets are let be: at a cusp or a fold of the surface itself, none would agree.
        if lengths.min() < SMALL_FACET * tolerance || facet.norm() * SMALL_FACET < lengths.max() * tolerance {
            return None;
        }
        let surface = self.chart.patch.jet(self.at(CENTROID)).normal();
        if facet.dot(&surface) >= LEAST_AGREEMENT * facet.norm() * surface.norm() {
            return None;
        }
        let longest = sides(self.parameters.map(|uv| self.chart.to_plane(uv).coords.push(0.0).into())).imax();
        (!self.fixed[longest]).then(|| middle(longest))
    }

    /// The weights moved onto a side that they are near, or away from it if it is fixed.
    fn well_placed(&self, weights: [f64; 3]) -> [f64; 3] {
        let side = Vector::from(weights).imin();
        match (weights[side] < SIDE_MARGIN, self.fixed[side]) {
            (false, _) => weights,
            (true, false) => middle(side),
            (true, true) => CENTROID,
        }
    }
}

fn middle(side: usize) -> [f64; 3] {
    std::array::from_fn(|corner| if corner == side { 0.0 } else { 0.5 })
}
