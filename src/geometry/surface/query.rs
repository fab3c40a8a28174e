//! Points of a surface with their normal, curvature and slope: at parameters, closest, or projected.

use nalgebra::{Matrix6, Vector6};
use rayon::prelude::*;

use super::locate::Locator;
use super::{Interval, Jet, Patch, Shape, Smooth, Surface};
use crate::error::{ensure, error};
use crate::geometry::{Bounds, Mesh, MeshPoint, Point, Point2, Vector, check_points};
use crate::{Context, Result};

const QUERIES_PER_TASK: usize = 64;
/// A parameter this far outside the domain, as a share of it, is rounding.
const DOMAIN_SLACK: f64 = 1e-9;
/// At a pole the normal and curvature are those found this share of the domain away.
const BESIDE_POLE: f64 = 1e-5;
/// A mesh's curvature is fitted to triangles this many of the nearest one's longest side away...
const MESH_REACH: f64 = 0.75;
/// ...whose normals are within the angle of this cosine of its own.
const SAME_SIDE: f64 = 0.5;

/// A point of a surface.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct SurfacePoint {
    /// Where it is.
    pub point: Point,
    /// The unit normal. On a mesh, that of the triangle.
    pub normal: Vector,
    /// Its parameters u and v; `None` on a mesh.
    pub parameters: Option<Point2>,
    /// The least and the greatest curvature in 1/mm, positive where the surface bends towards its normal.
    pub curvatures: [f64; 2],
    /// The unit direction of the least curvature. That of the greatest is square to it.
    pub direction: Vector,
}

impl SurfacePoint {
    /// The angle of the surface from the horizontal, from 0 to 90 degrees.
    pub fn slope(&self) -> f64 {
        self.normal.xy().norm().atan2(self.normal.z.abs()).to_degrees()
    }

    fn of(jet: &Jet, point: Point, parameters: Option<Point2>) -> Self {
        let normal = jet.normal();
        let Some(x) = jet.du.try_normalize(0.0).filter(|_| normal != Vector::zeros()) else {
            return Self { point, normal, parameters, curvatures: [0.0; 2], direction: Vector::zeros() };
        };
        // The second fundamental form, in the square axes x and y of the tangent plane.
        let y = normal.cross(&x);
        let (length, shear, height) = (jet.du.norm(), jet.dv.dot(&x) / jet.du.norm(), jet.dv.dot(&y));
        let [l, m, n] = [jet.duu, jet.duv, jet.dvv].map(|second| second.dot(&normal));
        let (xx, xy) = (l / (length * length), (m - shear * l) / (length * height));
        let yy = (n - shear * (2.0 * m - shear * l)) / (height * height);
        let (mean, spread) = (xx.midpoint(yy), ((xx - yy) / 2.0).hypot(xy));
        let (sin, cos) = ((-2.0 * xy).atan2(yy - xx) / 2.0).sin_cos();
        Self {
            point,
            normal,
            parameters,
            curvatures: [mean - spread, mean + spread],
            direction: x * cos + y * sin,
        }
    }

    fn on_patch(patch: &Patch, uv: Point2) -> Self {
        let (mut jet, [u, v]) = (patch.jet(uv), patch.domain());
        let point = patch.origin + jet.point.coords;
        let (along, across) = (jet.du * u.length(), jet.dv * v.length());
        if along.cross(&across).norm() < BESIDE_POLE * (along.norm_squared() + across.norm_squared()) {
            let inwards = |value: f64, side: Interval| {
                value + (BESIDE_POLE * side.length()).copysign(side.at(0.5) - value)
            };
            jet = patch.jet(Point2::new(inwards(uv.x, u), inwards(uv.y, v)));
        }
        Self::of(&jet, point, Some(uv))
    }

    /// The curvature is that of the quadric that fits the vertices nearby.
    fn on_mesh(mesh: &Mesh, place: MeshPoint) -> Self {
        let ([a, b, c], normal) = (mesh.corners(place.triangle), mesh.normal(place.triangle));
        let size = (b - a).norm().max((c - b).norm()).max((a - c).norm());
        let x = (b - a).try_normalize(0.0).unwrap_or_default();
        let y = normal.cross(&x);
        let (reach, mut near) = (Bounds::of([a, b, c]).grown(MESH_REACH * size), Vec::new());
        mesh.index().visit(
            |bounds| bounds.meets(&reach),
            |triangle| {
                if Bounds::of(mesh.corners(triangle)).meets(&reach)
                    && mesh.normal(triangle).dot(&normal) > SAME_SIDE
                {
                    near.extend(mesh.triangles()[triangle]);
                }
            },
        );
        near.sort_unstable();
        near.dedup();
        // A trace of stiffness keeps the quadric flat where the vertices leave it free.
        let mut matrix = Matrix6::from_diagonal(&Vector6::new(0.0, 0.0, 0.0, 1e-9, 1e-9, 1e-9));
        let mut heights = Vector6::zeros();
        for vertex in near {
            let step = (mesh.vertices()[vertex as usize] - place.point) / size;
            let (s, t, weight) = (step.dot(&x), step.dot(&y), (1.0 + step.norm_squared()).powi(-2));
            let terms = Vector6::new(1.0, s, t, s * s / 2.0, s * t, t * t / 2.0);
            matrix += terms * terms.transpose() * weight;
            heights += terms * (step.dot(&normal) * weight);
        }
        let fit = matrix.cholesky().map_or_else(Vector6::zeros, |factors| factors.solve(&heights));
        let [duu, duv, dvv] = [3, 4, 5].map(|k| normal * (fit[k] / size));
        let jet = Jet { point: place.point, du: x + normal * fit[1], dv: y + normal * fit[2], duu, duv, dvv };
        let curved = Self::of(&jet, place.point, None);
        let direction = normal.cross(&curved.direction).cross(&normal).try_normalize(0.0).unwrap_or_default();
        Self { normal, direction, ..curved }
    }
}

impl Surface {
    /// The least and the greatest parameters, as two corners. A mesh has none, which is an error.
    pub fn domain(&self) -> Result<[Point2; 2]> {
        let [u, v] = self.sheet()?.patch.domain();
        Ok([Point2::new(u.start, v.start), Point2::new(u.end, v.end)])
    }

    /// The point at these parameters, whether or not it is trimmed away. A closed direction wraps.
    pub fn at(&self, parameters: Point2) -> Result<SurfacePoint> {
        let patch = &self.sheet()?.patch;
        for ((name, interval), &value) in ["u", "v"].into_iter().zip(patch.domain()).zip(parameters.iter()) {
            ensure!(value.is_finite(), NotFinite, "{name} is {value}: give a finite parameter");
            ensure!(
                (interval.confine(value) - value).abs() <= DOMAIN_SLACK * interval.length(),
                Setting,
                "{name} is {value:?}, but the surface runs from {:?} to {:?}",
                interval.start,
                interval.end
            );
        }
        let [u, v] = patch.domain();
        Ok(SurfacePoint::on_patch(patch, Point2::new(u.inside(parameters.x), v.inside(parameters.y))))
    }

    /// The closest point of the surface to each point.
    pub fn closest(&self, points: &[Point], context: &Context) -> Result<Vec<SurfacePoint>> {
        let found = match self.shape() {
            Shape::Mesh(mesh) => {
                each(points, context, &|point| Some(SurfacePoint::on_mesh(mesh, mesh.closest(point)?)))
            }
            Shape::Smooth(sheet) => {
                let locator = Locator::new(sheet, context)?;
                each(points, context, &|point| {
                    Some(SurfacePoint::on_patch(&sheet.patch, locator.closest(point)?))
                })
            }
        };
        found?
            .into_iter()
            .collect::<Option<_>>()
            .ok_or_else(|| error!(Internal, "a point has no closest point"))
    }

    /// Where the line through each point meets the surface, nearest the point and on either side of
    /// it; `None` where it misses.
    pub fn project(
        &self,
        points: &[Point],
        direction: Vector,
        context: &Context,
    ) -> Result<Vec<Option<SurfacePoint>>> {
        ensure!(
            direction.iter().all(|c| c.is_finite()),
            NotFinite,
            "the direction is not finite: give one such as (0, 0, -1)"
        );
        ensure!(direction.amax() > 0.0, Setting, "the direction is (0, 0, 0): give one such as (0, 0, -1)");
        let direction = (direction / direction.amax()).normalize();
        match self.shape() {
            Shape::Mesh(mesh) => each(points, context, &|point| {
                let hits = [direction, -direction].into_iter().filter_map(|way| mesh.first_hit(point, way));
                Some(SurfacePoint::on_mesh(mesh, hits.min_by(|a, b| a.distance.total_cmp(&b.distance))?))
            }),
            Shape::Smooth(sheet) => {
                let locator = Locator::new(sheet, context)?;
                each(points, context, &|point| {
                    Some(SurfacePoint::on_patch(&sheet.patch, locator.pierce(point, direction)?))
                })
            }
        }
    }
}

fn each(
    points: &[Point],
    context: &Context,
    query: &(dyn Fn(Point) -> Option<SurfacePoint> + Sync),
) -> Result<Vec<Option<SurfacePoint>>> {
    check_points(points, "point")?;
    context.run(|| {
        let unless_cancelled = |&point: &Point| if context.is_cancelled() { None } else { query(point) };
        let found = points.par_iter().with_min_len(QUERIES_PER_TASK).map(unless_cancelled).collect();
        context.check().map(|()| found)
    })
}
