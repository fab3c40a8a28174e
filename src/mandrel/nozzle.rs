//! How near the axis a nozzle can come while all of it keeps a given distance from a mesh.
//!
//! The nozzle points at the axis. It is a flat, round face under an endless cone. Grown by the
//! distance to keep, that is a convex cutter, and this is the drop-cutter method of milling: the
//! height at which it rests on a triangle is a concave function there, with its greatest value at
//! a point known in closed form or else on an edge.

use crate::geometry::{Bounds, Cylindrical, Mesh, Point, Vector, triangle};

/// The rest on an edge is overstated by at most this many mm.
const EDGE_ACCURACY: f64 = 1e-6;
/// Each round cuts that error to about a quarter.
const EDGE_ROUNDS: usize = 60;

/// The nozzle, grown on every side by the distance that it keeps.
#[derive(Debug, Clone, Copy)]
pub(super) struct Envelope {
    face_radius: f64,
    gap: f64,
    /// Of the cone's half-angle.
    sin: f64,
    cos: f64,
    cosecant: f64,
}

/// Coordinates in which the nozzle is the Z axis, and the axis of rotation has Z = 0.
struct View {
    sin: f64,
    cos: f64,
    axial: f64,
}

impl View {
    fn new(place: Cylindrical) -> Self {
        let up = place.outward();
        Self { sin: up.x, cos: up.z, axial: place.axial }
    }

    #[inline(always)]
    fn of(&self, p: Point) -> Point {
        Point::new(self.cos * p.x - self.sin * p.z, p.y - self.axial, self.sin * p.x + self.cos * p.z)
    }

    #[inline(always)]
    fn of_box(&self, bounds: &Bounds) -> Bounds {
        let (centre, half) = (self.of(bounds.centre()), bounds.size() / 2.0);
        let (sin, cos) = (self.sin.abs(), self.cos.abs());
        let half = Vector::new(cos * half.x + sin * half.z, half.y, sin * half.x + cos * half.z);
        Bounds { min: centre - half, max: centre + half }
    }
}

/// A place along an edge, the tip's height when it rests there, and that height's rate of change.
#[derive(Clone, Copy)]
struct Probe {
    share: f64,
    height: f64,
    rate: f64,
}

impl Envelope {
    pub(super) fn new(face_diameter: f64, half_angle: f64, gap: f64) -> Self {
        let (sin, cos) = half_angle.to_radians().sin_cos();
        Self { face_radius: face_diameter / 2.0, gap, sin, cos, cosecant: sin.recip() }
    }

    /// The half-width of a feature that the nozzle passes over rather than follows.
    pub(super) fn footprint(&self) -> f64 {
        self.face_radius + self.gap
    }

    /// How far the face's rim lifts the tip above the offset surface on an even slope, in degrees.
    pub(super) fn lift_on(&self, slope: f64) -> f64 {
        self.face_radius * slope.to_radians().tan().abs().min(self.cos / self.sin)
    }

    /// The tip's radius at the angle and axial position of `place`; 0 if nothing holds it up.
    pub(super) fn rest(&self, mesh: &Mesh, place: Cylindrical) -> f64 {
        self.rest_above(mesh, Cylindrical { radius: 0.0, ..place })
    }

    /// The same, but no less than the radius of `place`. The higher that is, the quicker the answer.
    pub(super) fn rest_above(&self, mesh: &Mesh, place: Cylindrical) -> f64 {
        let view = View::new(place);
        let mut best = place.radius;
        mesh.index().least(
            -best,
            |bounds| -self.highest_over(view.of_box(bounds)),
            |triangle| {
                best = self.rest_on_triangle(&mesh.corners(triangle).map(|corner| view.of(corner)), best);
                -best
            },
        );
        best
    }

    /// The tip is no higher than this on anything in a box, with the nozzle along Z.
    #[inline(always)]
    fn highest_over(&self, Bounds { min, max }: Bounds) -> f64 {
        let (x, y) = (min.x.max(-max.x).max(0.0), min.y.max(-max.y).max(0.0));
        // The cone continued to its apex, which spares the root of the rounding.
        let on_cone = (self.gap - ((x * x + y * y).sqrt() - self.face_radius) * self.cos) * self.cosecant;
        max.z + self.gap.min(on_cone)
    }

    /// How far the tip is above the envelope at this distance from its axis, and the rate of that.
    #[inline]
    fn profile(&self, distance: f64) -> (f64, f64) {
        let beyond = distance - self.face_radius;
        if beyond <= 0.0 {
            (self.gap, 0.0)
        } else if beyond < self.gap * self.cos {
            let depth = (self.gap * self.gap - beyond * beyond).sqrt();
            (depth, -beyond / depth)
        } else {
            ((self.gap - beyond * self.cos) * self.cosecant, -self.cos * self.cosecant)
        }
    }

    /// The greater of `best` and the tip's height on a triangle, with the nozzle along Z.
    fn rest_on_triangle(&self, corners: &[Point; 3], best: f64) -> f64 {
        if self.highest_over(Bounds::of(*corners)) <= best {
            return best;
        }
        let area_normal = triangle::area_normal(corners);
        let winding = area_normal.z.signum();
        let normal = (area_normal * winding).try_normalize(0.0).unwrap_or_default();
        let mut edges = [0, 1, 2].map(|k| Some((corners[k], corners[(k + 1) % 3])));
        if normal.z > self.sin {
            let uphill = (-normal.xy()).try_normalize(1e-12).unwrap_or_default();
            let contact = uphill * self.face_radius - normal.xy() * self.gap;
            let from_corner = contact - corners[0].xy().coords;
            let on_plane = corners[0].z - normal.xy().dot(&from_corner) / normal.z + self.gap * normal.z;
            let faces_contact =
                |(a, b): &(Point, Point)| (b - a).xy().perp(&(contact - a.xy().coords)) * winding < 0.0;
            edges = edges.map(|edge| edge.filter(faces_contact));
            if on_plane <= best || edges.iter().all(Option::is_none) {
                return best.max(on_plane);
            }
        }
        edges.into_iter().flatten().fold(best, |best, (a, b)| self.rest_on_edge(a, b, best))
    }

    /// Closes in on the top from both ends. Two tangents of a concave function meet above it.
    fn rest_on_edge(&self, from: Point, to: Point, best: f64) -> f64 {
        if self.highest_over(Bounds::of([from, to])) <= best {
            return best;
        }
        let span = to - from;
        let probe = |share: f64| {
            let point = from + span * share;
            let distance = point.xy().coords.norm();
            let (above, rate) = self.profile(distance);
            let outwards = if rate < 0.0 { point.xy().coords.dot(&span.xy()) / distance } else { 0.0 };
            Probe { share, height: point.z + above, rate: span.z + rate * outwards }
        };
        let (mut rising, mut falling) = (probe(0.0), probe(1.0));
        let mut ceiling = rising.height.max(falling.height);
        if rising.rate <= 0.0 || falling.rate >= 0.0 {
            return best.max(ceiling);
        }
        for _ in 0..EDGE_ROUNDS {
            let width = falling.share - rising.share;
            let run = (falling.height - rising.height - falling.rate * width) / (rising.rate - falling.rate);
            ceiling = rising.height + rising.rate * run;
            if ceiling <= best || ceiling - rising.height.max(falling.height) <= EDGE_ACCURACY {
                break;
            }
            let between = probe(rising.share + run);
            *(if between.rate > 0.0 { &mut rising } else { &mut falling }) = between;
        }
        best.max(ceiling)
    }
}
