//! The part of a patch's parameters that belongs to the surface.

use super::Interval;
use crate::Result;
use crate::error::ensure;
use crate::geometry::bvh::Bvh;
use crate::geometry::{Bounds, Outline, Point, Point2};

/// A trim point this near a side of the domain, as a share of it, lies on that side.
const ON_SIDE: f64 = 1e-7;

/// Rings of parameters that never cross, with the surface on their left.
#[derive(Debug, Clone)]
pub(crate) struct Trim {
    rings: Vec<Vec<Point2>>,
    edges: Vec<[Point2; 2]>,
    index: Bvh,
}

impl Trim {
    pub(super) fn new(rings: Vec<Vec<Point2>>) -> Self {
        let sides = |ring: &[Point2]| {
            (0..ring.len()).map(|k| [ring[k], ring[(k + 1) % ring.len()]]).collect::<Vec<_>>()
        };
        let edges: Vec<_> = rings.iter().flat_map(|ring| sides(ring)).collect();
        let index =
            Bvh::new(edges.len(), |edge| Bounds::of(edges[edge].map(|uv| Point::new(uv.x, uv.y, 0.0))));
        Self { rings, edges, index }
    }

    /// The whole domain.
    pub(super) fn whole([u, v]: [Interval; 2]) -> Self {
        let corners = [[u.start, v.start], [u.end, v.start], [u.end, v.end], [u.start, v.end]];
        Self::new(vec![corners.map(Point2::from).to_vec()])
    }

    /// The part of this that lies inside an odd number of the rings.
    pub(super) fn within(&self, rings: &[Vec<Point2>], domain: [Interval; 2]) -> Result<Self> {
        // In shares of the domain, so that the outline's rounding is as fine along u as along v.
        let to_shares = |rings: &[Vec<Point2>]| {
            let share =
                |uv: &Point2| Point2::from([0, 1].map(|k| (uv[k] - domain[k].start) / domain[k].length()));
            rings.iter().map(|ring| ring.iter().map(share).collect()).collect::<Vec<Vec<_>>>()
        };
        let shares = to_shares(rings);
        ensure!(
            shares.iter().flatten().all(|share| share.iter().all(|c| (-10.0..=11.0).contains(c))),
            Geometry,
            "a trim lies far outside the surface's domain: give it in the surface's parameters u and v"
        );
        let outline =
            Outline::from_rings(&shares).intersection(&Outline::from_rings(&to_shares(&self.rings)));
        let parameter = |share: f64, interval: Interval| match share {
            ..ON_SIDE => interval.start,
            _ if share > 1.0 - ON_SIDE => interval.end,
            _ => interval.at(share),
        };
        let mut rings = outline.rings();
        for ring in &mut rings {
            ring.iter_mut().for_each(|uv| *uv = [0, 1].map(|k| parameter(uv[k], domain[k])).into());
            ring.dedup();
        }
        rings.retain(|ring| ring.len() >= 3);
        let trim = Self::new(rings);
        ensure!(
            trim.area() > 0.0,
            Geometry,
            "the trims leave nothing of the surface: give closed rings inside its domain"
        );
        Ok(trim)
    }

    pub(crate) fn rings(&self) -> &[Vec<Point2>] {
        &self.rings
    }

    pub(crate) fn edges(&self) -> &[[Point2; 2]] {
        &self.edges
    }

    pub(super) fn area(&self) -> f64 {
        let Some(&[origin, _]) = self.edges.first() else { return 0.0 };
        self.edges.iter().map(|[a, b]| (a - origin).perp(&(b - origin))).sum::<f64>() / 2.0
    }

    /// The shares of the way between two places at which it crosses an edge, in order.
    pub(super) fn crossings(&self, from: Point2, to: Point2) -> Vec<f64> {
        let (reach, mut shares) = (Bounds::of([from, to].map(|uv| Point::new(uv.x, uv.y, 0.0))), Vec::new());
        self.index.visit(
            |bounds| bounds.meets(&reach),
            |edge| {
                let [a, b] = self.edges[edge];
                let [share, along] =
                    [b - a, to - from].map(|span| (a - from).perp(&span) / (to - from).perp(&(b - a)));
                if (0.0..=1.0).contains(&share) && (0.0..=1.0).contains(&along) {
                    shares.push(share);
                }
            },
        );
        shares.sort_by(f64::total_cmp);
        shares
    }

    /// Whether the parameters lie inside, or on an edge.
    pub(crate) fn contains(&self, uv: Point2) -> bool {
        let (mut inside, mut on_edge) = (false, false);
        self.index.visit(
            |bounds| bounds.min.y <= uv.y && uv.y <= bounds.max.y && uv.x <= bounds.max.x,
            |edge| {
                let [a, b] = self.edges[edge];
                let side = (b - a).perp(&(uv - a));
                inside ^= (a.y > uv.y) != (b.y > uv.y) && (side > 0.0) == (b.y > a.y);
                on_edge |= side == 0.0 && (uv - a).dot(&(uv - b)) <= 0.0;
            },
        );
        inside || on_edge
    }
}
