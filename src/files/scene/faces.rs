//! Trimmed faces as a file holds them, and the way from them to a surface or a mesh.

use rayon::prelude::*;

use crate::files::spline::{Axis, Spline};
use crate::geometry::surface::{self, Nurbs, Patch, Smooth, Surface};
use crate::geometry::{Bounds, Point, Point2, Vector, Vector2};
use crate::limits::{self, Limit};
use crate::{Context, ErrorKind, Result};

const CONTROLS: Limit = Limit::new(4_000_000, "control points on a swept surface");
/// The trims of an exact surface are followed to this share of its size.
pub(super) const TRIM_STRAY: f64 = 2e-6;
/// In a mesh they may use this share of the tolerance, or if they then cross, the next.
const TRIM_SHARES: [f64; 2] = [0.4, 0.02];
/// A small hole keeps its shape: its trim strays by at most this share of its own size.
const COARSEST_TRIM: f64 = 0.01;
/// A trim's point this near a knot, as a share of the domain, lies on it.
const ON_KNOT: f64 = 1e-7;

type Triangles = (Vec<Point>, Vec<[u32; 3]>);

/// A NURBS surface, whose control point `u * axes[1].count() + v` has the weight of that number.
#[derive(Clone)]
pub(in crate::files) struct Net {
    pub axes: [Axis; 2],
    pub points: Vec<Point>,
    pub weights: Vec<f64>,
}

/// A stretch of a face's rim.
pub(in crate::files) struct Trim {
    /// In the parameters of the face's surface.
    pub curve: Spline,
    /// The part of the curve that is used, from the trim's start to its end.
    pub range: [f64; 2],
    pub joint: surface::Joint,
}

pub(in crate::files) struct Face {
    pub net: Net,
    /// None, if it is the whole of its surface and the only face.
    pub loops: Vec<Vec<Trim>>,
    pub is_reversed: bool,
}

/// One face, with its trims as rings of parameters.
pub(in crate::files) struct Sheet {
    pub net: Net,
    rings: Vec<Vec<Point2>>,
}

impl Net {
    /// The surface whose control points are made from each pair of those of two curves.
    pub fn product(u: &Spline, v: &Spline, point: impl Fn(Point, Point) -> Point) -> Result<Self> {
        let count = u.controls.len() as f64 * v.controls.len() as f64;
        CONTROLS.check(count, "rebuild the surface")?;
        let pairs = u.controls.iter().flat_map(|a| v.controls.iter().map(move |b| (a, b)));
        let (points, weights) = pairs.map(|(a, b)| (point(a.0, b.0), a.1 * b.1)).unzip();
        Ok(Self { axes: [u.axis.clone(), v.axis.clone()], points, weights })
    }

    /// The same surface with u and v changing places, which turns it over.
    pub fn transposed(self) -> Self {
        let [u, v] = self.axes;
        let (rows, columns) = (u.count(), v.count());
        let old = (0..rows * columns).map(|new| new % rows * columns + new / rows);
        let (points, weights) = old.map(|old| (self.points[old], self.weights[old])).unzip();
        Self { axes: [v, u], points, weights }
    }

    fn nurbs(&self) -> Nurbs<'_> {
        let axes = self.axes.each_ref();
        Nurbs {
            degrees: axes.map(|axis| axis.degree),
            counts: axes.map(Axis::count),
            knots: axes.map(|axis| &axis.knots[..]),
            points: &self.points,
            weights: &self.weights,
        }
    }

    /// The surface's parameters for a point of a trim.
    fn parameters(&self, point: Point) -> Point2 {
        Point2::from([0, 1].map(|k| {
            let [start, end] = self.axes[k].domain();
            self.axes[k].parameter(point[k]).clamp(start, end)
        }))
    }

    fn onto_knots(&self, uv: Point2) -> Point2 {
        Point2::from([0, 1].map(|k| {
            let (knots, [start, end]) = (&self.axes[k].knots, self.axes[k].domain());
            let reach = ON_KNOT * (end - start);
            let near = knots.get(knots.partition_point(|&knot| knot < uv[k] - reach));
            near.copied().filter(|&knot| knot <= uv[k] + reach).unwrap_or(uv[k])
        }))
    }
}

impl Face {
    /// Points whose box is about that of the face, however much of its surface is trimmed away.
    pub(super) fn hull(&self) -> Vec<Point> {
        /// Samples each way across the box round the trims.
        const STEPS: usize = 4;
        let controls = self.loops.iter().flatten().flat_map(|trim| &trim.curve.controls);
        let reach = Bounds::of(controls.map(|control| control.0));
        let (false, Ok(patch)) = (self.loops.is_empty(), self.net.nurbs().to_patch()) else {
            return self.net.points.clone();
        };
        let shares = (0..=STEPS).flat_map(|u| (0..=STEPS).map(move |v| Vector::new(u as f64, v as f64, 0.0)));
        let places = shares.map(|share| reach.min + reach.size().component_mul(&share) / STEPS as f64);
        places.map(|place| patch.origin + patch.point(self.net.parameters(place)).coords).collect()
    }

    /// Its trims are within `stray` of the true ones, on the surface.
    pub(super) fn sheet(&self, stray: f64, context: &Context) -> Result<Sheet> {
        let rims = self.rims(&self.net.nurbs().to_patch()?, stray, context)?;
        let rings = rims.iter().map(|rim| surface::ring_of(rim)).collect();
        let sheet = Sheet { net: self.net.clone(), rings };
        Ok(if self.is_reversed { sheet.turned_over() } else { sheet })
    }

    fn rims(&self, patch: &Patch, stray: f64, context: &Context) -> Result<Vec<Vec<surface::Side>>> {
        let side = |trim: &Trim| {
            // Scaled by the surface's greatest speeds there, parameters measure no less than its lengths.
            let mut speed = Vector2::from(patch.domain().map(|side| ON_KNOT * patch.size / side.length()));
            for &(control, _) in &trim.curve.controls {
                let jet = patch.jet(self.net.parameters(control));
                speed = speed.sup(&Vector2::new(jet.du.norm(), jet.dv.norm()));
            }
            let scaled = |point| self.net.parameters(point).coords.component_mul(&speed).push(0.0).into();
            let size = trim.curve.bounds().size().xy().component_mul(&speed).norm();
            let range = trim.range.map(|end| trim.curve.axis.parameter(end));
            let points = trim.curve.chords(range, &scaled, stray.min(COARSEST_TRIM * size), context)?;
            let unscaled =
                |point: &Point| self.net.onto_knots(point.xy().coords.component_div(&speed).into());
            Ok(surface::Side { line: points.iter().map(unscaled).collect(), joint: trim.joint })
        };
        self.loops.iter().map(|trims| trims.iter().map(side).collect()).collect()
    }
}

impl Sheet {
    pub(super) fn turned_over(mut self) -> Self {
        self.rings.iter_mut().flatten().for_each(|uv| *uv = uv.yx());
        Self { net: self.net.transposed(), rings: self.rings }
    }

    pub fn surface(&self) -> Result<Surface> {
        let whole = Surface::from_nurbs(&self.net.nurbs())?;
        let is_corner = |uv: &Point2| (0..2).all(|k| self.net.axes[k].domain().contains(&uv[k]));
        match &self.rings[..] {
            [] => Ok(whole),
            [ring] if ring.len() == 4 && ring.iter().all(is_corner) => Ok(whole),
            rings => whole.trimmed(rings),
        }
    }
}

/// One mesh of faces that are joined, with no cracks between them.
pub(super) fn mesh(faces: &[Face], tolerance: f64, context: &Context) -> Result<Triangles> {
    if faces.len() == 1 {
        return mesh_apart(faces, tolerance, context);
    }
    let piece = |face: &Face| {
        let patch = face.net.nurbs().to_patch()?;
        let attempt = |share: f64| {
            let rims = face.rims(&patch, share * tolerance, context)?;
            surface::Piece::new(&patch, rims, face.is_reversed, tolerance, context)
        };
        attempt(TRIM_SHARES[0]).or_else(|cause| match cause.kind() {
            ErrorKind::Geometry => attempt(TRIM_SHARES[1]),
            _ => Err(cause),
        })
    };
    let pieces: Vec<_> = faces.par_iter().map(piece).collect();
    surface::sew(pieces.into_iter().collect::<Result<_>>()?, tolerance)
}

/// The faces' own meshes, side by side. Their trims may cross.
pub(super) fn mesh_apart(faces: &[Face], tolerance: f64, context: &Context) -> Result<Triangles> {
    let (mut points, mut triangles) = (Vec::new(), Vec::new());
    for face in faces {
        let surface = face.sheet(TRIM_SHARES[0] * tolerance, context)?.surface()?;
        let (mesh, first) = (surface.tessellate(tolerance, context)?, points.len() as u32);
        limits::TRIANGLES.check((triangles.len() + mesh.triangles().len()) as f64, "simplify it")?;
        triangles.extend(mesh.triangles().iter().map(|corners| corners.map(|corner| first + corner)));
        points.extend(mesh.vertices());
    }
    Ok((points, triangles))
}
