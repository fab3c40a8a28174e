//! Shortest lines on surfaces: exact on meshes, and to a tolerance on smooth surfaces.

mod batch;
mod facets;
mod relax;
mod search;
mod sheet;
mod trail;
mod window;

use rayon::prelude::*;

use super::surface::{Shape, Surface};
use super::{Mesh, MeshPoint, Point, Polyline, check_points};
use crate::error::error;
use crate::settings::{Settings, settings};
use crate::{Context, Result};
use batch::each_pair;
pub(crate) use facets::Facets;
pub(crate) use relax::{Division, on_smooth};

settings! {
    /// How shortest lines are drawn on a smooth surface. On a mesh they are exact.
    pub struct GeodesicSettings {
        /// Greatest distance between a line's segments and the surface.
        tolerance: f64 = 0.01, "mm", 0.0001..=10.0;
        /// About how many turns a line makes round a closed smooth surface, negative against its parameter. Auto takes the shortest way.
        turns: Option<f64> = None, "", -1000.0..=1000.0;
    }
}

/// The shortest line on the surface between each pair of points, which are first pulled onto it.
///
/// A line goes round holes and bays, and never leaves the surface.
pub fn shortest_lines(
    surface: &Surface,
    ends: &[[Point; 2]],
    settings: &GeodesicSettings,
    context: &Context,
) -> Result<Vec<Polyline>> {
    settings.validate()?;
    check_points(ends.as_flattened(), "end")?;
    context.run(|| {
        let lines = match (surface.shape(), settings.turns) {
            (Shape::Smooth(sheet), Some(turns)) => {
                sheet::wound(sheet, ends, turns, settings.tolerance, context)
            }
            (Shape::Smooth(sheet), None) if sheet.patch.has_kink() => {
                between_points(&Facets::of(&sheet.mesh(settings.tolerance, context)?), ends, context)
            }
            (Shape::Smooth(sheet), None) => {
                sheet::shortest(surface, sheet, ends, settings.tolerance, context)
            }
            (Shape::Mesh(mesh), None) => {
                // The index is built here and not under the searches, where the other threads would only wait.
                between_points(rayon::join(|| surface.facets(mesh), || mesh.index()).0, ends, context)
            }
            (Shape::Mesh(_), Some(_)) => {
                Err(error!(Setting, "a mesh has no direction to count turns in: set turns to auto"))
            }
        }?;
        let curve = |(pair, points)| {
            Polyline::new(points).map_err(|_| {
                error!(
                    Geometry,
                    "both ends of line {pair} (counted from 0) fall on one point of the surface: move one"
                )
            })
        };
        lines.into_par_iter().enumerate().map(curve).collect::<Vec<_>>().into_iter().collect()
    })
}

/// The curves with each of their segments replaced by the shortest line on the surface.
pub(crate) fn along(surface: &Surface, curves: &[Polyline], context: &Context) -> Result<Vec<Polyline>> {
    let ends: Vec<_> = curves.iter().flat_map(Polyline::segments).map(Into::into).collect();
    let mut lines = shortest_lines(surface, &ends, &GeodesicSettings::default(), context)?.into_iter();
    let joined = |curve: &Polyline| {
        let legs: Vec<_> = lines.by_ref().take(curve.segments().count()).collect();
        let end = legs.last().filter(|_| !curve.is_closed()).and_then(|leg| leg.points().last());
        let points =
            legs.iter().flat_map(|leg| &leg.points()[..leg.points().len() - 1]).chain(end).copied().collect();
        if curve.is_closed() { Polyline::closed(points) } else { Polyline::new(points) }
    };
    curves.iter().map(joined).collect()
}

/// The exact shortest line between each pair of points of a welded and consistently wound mesh: its
/// ends, and a point on every edge that it crosses.
pub(crate) fn on_mesh(mesh: &Mesh, ends: &[[MeshPoint; 2]], context: &Context) -> Result<Vec<Vec<Point>>> {
    context.run(|| {
        each_pair(&Facets::of(mesh), ends.iter().map(|[from, _]| from.point), &|search, pair| {
            Ok(points_of(search.between(ends[pair], context)?))
        })
    })
}

fn between_points(facets: &Facets, ends: &[[Point; 2]], context: &Context) -> Result<Vec<Vec<Point>>> {
    each_pair(facets, ends.iter().map(|&[from, _]| from), &|search, pair| {
        Ok(points_of(search.between(pulled(&facets.mesh, ends[pair])?, context)?))
    })
}

fn pulled(mesh: &Mesh, [from, to]: [Point; 2]) -> Result<[MeshPoint; 2]> {
    let pair = mesh.closest(from).zip(mesh.closest(to));
    pair.map(Into::into).ok_or_else(|| error!(NotFinite, "an end is not finite"))
}

fn points_of(stations: &[trail::Station]) -> Vec<Point> {
    stations.iter().map(|station| station.point).collect()
}
