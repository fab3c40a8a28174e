//! An extrusion: plane profiles carried along a line, whose ends may be capped and mitred.

use super::chunk::{ANONYMOUS, Class, Id, damaged, expect};
use super::nurbs;
use crate::Result;
use crate::files::scene::{Face, Net, Trim};
use crate::files::spline::Spline;
use crate::geometry::surface::Joint;
use crate::geometry::{Point, Vector};

pub(super) const EXTRUSION: Id = 0x36f53175_72b8_4d47_bf1f_b4e6fc24f4b9;
/// A profile is closed if its ends are this share of its size apart.
const GAP: f64 = 1e-8;

pub(super) struct Extrusion {
    /// In the XY plane; the outer one first.
    profiles: Vec<Spline>,
    /// At each end, the profiles' origin and their X and Y axes.
    ends: [(Point, [Vector; 2]); 2],
    domain: [f64; 2],
    is_transposed: bool,
    has_caps: [bool; 2],
}

impl Extrusion {
    pub fn read(mut class: Class) -> Result<Self> {
        let (mut data, minor) = class.data.versioned(ANONYMOUS)?;
        let (profile, from, to) = (data.class()?, data.point()?, data.point()?);
        let (shares, up, is_mitred) = (data.numbers::<2>()?, data.vector()?, [data.flag()?, data.flag()?]);
        let (mitres, domain, is_transposed) =
            ([data.vector()?, data.vector()?], data.numbers()?, data.flag()?);
        let count = if minor >= 1 { data.whole()? } else { 1 };
        let caps = if minor >= 2 { [data.flag()?, data.flag()?] } else { [true; 2] };
        data.verify()?;
        let profiles = if count > 1 { nurbs::segments(profile)? } else { vec![nurbs::curve(profile)?] };
        expect(profiles.len() == count)?;

        let unit = |direction: Vector| direction.try_normalize(0.0).ok_or_else(damaged);
        let (along, up) = (unit(to - from)?, unit(up)?);
        let ends = [0, 1].map(|end| {
            let normal = if is_mitred[end] && mitres[end].z > 0.0 { mitres[end] } else { Vector::z() };
            let axes = [0, 1].map(|k| [up.cross(&along), up][k] - along * (normal[k] / normal.z));
            (from + (to - from) * shares[end], axes)
        });
        let [start, end] = profiles[0].axis.domain().map(|end| profiles[0].point(end));
        let is_closed = count > 1 || (end - start).norm() <= GAP * profiles[0].bounds().size().norm();
        Ok(Self { profiles, ends, domain, is_transposed, has_caps: caps.map(|cap| cap && is_closed) })
    }

    /// The wall of the first profile, with the parameters that Rhino gives it.
    pub fn surface(&self) -> Result<Net> {
        self.wall(&self.profiles[0]).map(|net| if self.is_transposed { net.transposed() } else { net })
    }

    /// A wall for each profile, and the caps. Profile `k` has the edges and corners from `3k` on: at
    /// the start, at the end, and the seam between them.
    pub fn faces(&self) -> Result<Vec<Face>> {
        let face =
            |net, loops, is_reversed| Face { net, loops, is_reversed: is_reversed != self.is_transposed };
        if self.profiles.len() == 1 && self.has_caps == [false; 2] {
            return Ok(vec![face(self.wall(&self.profiles[0])?, Vec::new(), false)]);
        }
        let trim = |curve: Spline, edge, is_reversed, corners| {
            let joint = Joint { edge: Some(edge), is_reversed, corners };
            Trim { range: curve.axis.domain(), curve, joint }
        };
        let mut faces = Vec::new();
        for (profile, first) in self.profiles.iter().zip((0..).step_by(3)) {
            let ([u0, u1], [v0, v1]) = (profile.axis.domain(), self.domain);
            let places =
                [[u0, v0], [u1, v0], [u1, v1], [u0, v1], [u0, v0]].map(|[u, v]| Point::new(u, v, 0.0));
            let side = |k: usize| {
                let corners = [k, k + 1].map(|place| first + [0, 0, 1, 1, 0][place]);
                Ok(trim(Spline::polyline(&places[k..k + 2])?, first + [0, 2, 1, 2][k], k >= 2, corners))
            };
            faces.push(face(self.wall(profile)?, vec![(0..4).map(side).collect::<Result<_>>()?], false));
        }
        let reach = self.profiles[0].bounds();
        let reach = reach.grown(reach.size().norm() / 100.0);
        let side = |k: usize| {
            let ends = [reach.min[k], reach.max[k]];
            Spline::polyline(&ends.map(|end| Point::from(Vector::ith(k, end))))?.over(ends)
        };
        for end in (0..2).filter(|&end| self.has_caps[end]) {
            let net = Net::product(&side(0)?, &side(1)?, |x, y| self.placed(x + y.coords, end))?;
            let rim = |(profile, edge): (&Spline, _)| vec![trim(profile.clone(), edge, false, [edge; 2])];
            faces.push(face(net, self.profiles.iter().zip((end..).step_by(3)).map(rim).collect(), end == 0));
        }
        Ok(faces)
    }

    fn wall(&self, profile: &Spline) -> Result<Net> {
        let path = Spline::polyline(&[Point::origin(), Vector::z().into()])?.over(self.domain)?;
        Net::product(profile, &path, |point, end| self.placed(point, usize::from(end.z > 0.0)))
    }

    fn placed(&self, point: Point, end: usize) -> Point {
        let (origin, [x, y]) = self.ends[end];
        origin + x * point.x + y * point.y
    }
}
