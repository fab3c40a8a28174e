//! Surfaces.

use crate::error::ensure;
use crate::geometry::surface::{FitSettings, Nurbs, SurfacePoint};
use crate::geometry::{Mesh, Point, Point2, Polyline, Vector};
use crate::{Context, Report, Result};

/// A sheet in space, smooth or of triangles.
pub type Surface = crate::geometry::surface::Surface;

/// Points of a surface.
pub struct SurfaceSamples {
    /// For each point, the query that it answers, counted from 0. Only a projection can skip one.
    pub sources: Vec<usize>,
    /// Where they are.
    pub points: Vec<Point>,
    /// The unit normals.
    pub normals: Vec<Vector>,
    /// The parameters u and v of each; none on a surface made from a mesh.
    pub parameters: Vec<Point2>,
    /// The least and the greatest curvature of each, in 1/mm, positive towards the normal.
    pub curvatures: Vec<[f64; 2]>,
    /// The unit directions of least curvature.
    pub directions: Vec<Vector>,
    /// The angles from the horizontal, from 0 to 90 degrees.
    pub slopes: Vec<f64>,
}

/// Makes the surface through points that form a grid, or smoothly between scattered, noisy ones, in
/// any order and pose. Its report gives the residual and the outliers.
pub fn surface_from_points(points: &[Point], settings: &FitSettings, context: &Context) -> Result<Surface> {
    Surface::from_points(points, settings, context)
}

/// Makes the bicubic B-spline through rows of `columns` points each.
pub fn surface_from_grid(points: &[Point], columns: usize) -> Result<Surface> {
    Surface::from_grid(points, columns)
}

/// Makes a surface of a mesh, which is repaired first. Its report says what was mended.
pub fn surface_from_mesh(mesh: &Mesh, context: &Context) -> Result<Surface> {
    Surface::from_mesh(mesh, context)
}

/// Makes a NURBS surface. `shape` is four numbers: the degrees in u and v, then the counts of control
/// points in u and v. Control point `u * count_v + v` is not multiplied by its weight; `weights` may
/// be empty. Each direction has `count + degree + 1` knots, or Rhino's two fewer.
pub fn surface_from_nurbs(
    shape: &[u32],
    knots_u: &[f64],
    knots_v: &[f64],
    points: &[Point],
    weights: &[f64],
) -> Result<Surface> {
    let given = shape.len();
    ensure!(
        given == 4,
        Setting,
        "shape has {given} numbers: give two degrees, then two counts of control points"
    );
    let [degrees, counts] = [0, 2].map(|first| [shape[first] as usize, shape[first + 1] as usize]);
    Surface::from_nurbs(&Nurbs { degrees, counts, knots: [knots_u, knots_v], points, weights })
}

/// The part of a smooth surface inside an odd number of closed curves, whose x and y are its u and v.
pub fn surface_trimmed(surface: &Surface, rings: &[Polyline]) -> Result<Surface> {
    surface.trimmed(&rings.iter().map(Polyline::plan).collect::<Vec<_>>())
}

/// Whether the surface was made from a mesh, and so has no parameters.
pub fn surface_is_mesh(surface: &Surface) -> bool {
    surface.is_mesh()
}

/// What was found while making the surface.
pub fn surface_report(surface: &Surface) -> &Report {
    surface.report()
}

/// The least u and v of a smooth surface, then the greatest.
pub fn surface_domain(surface: &Surface) -> Result<[f64; 4]> {
    surface.domain().map(|[least, greatest]| [least.x, least.y, greatest.x, greatest.y])
}

/// A welded mesh within `tolerance` mm of the surface. The surface keeps it for the next call.
pub fn surface_tessellate(surface: &Surface, tolerance: f64, context: &Context) -> Result<Mesh> {
    surface.tessellate(tolerance, context)
}

/// The points of a smooth surface at pairs of parameters u and v.
pub fn surface_at(surface: &Surface, parameters: &[Point2]) -> Result<SurfaceSamples> {
    let at =
        |(pair, &uv)| surface.at(uv).map(Some).map_err(|error| error.within(format_args!("pair {pair}")));
    Ok(samples(&parameters.iter().enumerate().map(at).collect::<Result<Vec<_>>>()?))
}

/// The closest point of the surface to each point.
pub fn surface_closest(surface: &Surface, points: &[Point], context: &Context) -> Result<SurfaceSamples> {
    Ok(samples(&surface.closest(points, context)?.into_iter().map(Some).collect::<Vec<_>>()))
}

/// Where the line through each point along `direction` meets the surface, nearest the point and on
/// either side of it. A line that misses gives no point.
pub fn surface_project(
    surface: &Surface,
    points: &[Point],
    direction: Vector,
    context: &Context,
) -> Result<SurfaceSamples> {
    Ok(samples(&surface.project(points, direction, context)?))
}

fn samples(answers: &[Option<SurfacePoint>]) -> SurfaceSamples {
    let found = || answers.iter().flatten();
    SurfaceSamples {
        sources: (0..answers.len()).filter(|&query| answers[query].is_some()).collect(),
        points: found().map(|sample| sample.point).collect(),
        normals: found().map(|sample| sample.normal).collect(),
        parameters: found().filter_map(|sample| sample.parameters).collect(),
        curvatures: found().map(|sample| sample.curvatures).collect(),
        directions: found().map(|sample| sample.direction).collect(),
        slopes: found().map(SurfacePoint::slope).collect(),
    }
}
