//! Geodesics.

use crate::error::ensure;
use crate::geometry::geodesic::{GeodesicSettings, shortest_lines};
use crate::geometry::surface::Surface;
use crate::geometry::{Point, Polyline};
use crate::{Context, Result};

/// The shortest line on the surface from each start to the end of the same number. The points are
/// first pulled onto the surface.
pub fn surface_geodesics(
    surface: &Surface,
    starts: &[Point],
    ends: &[Point],
    settings: &GeodesicSettings,
    context: &Context,
) -> Result<Vec<Polyline>> {
    let counts = (starts.len(), ends.len());
    ensure!(
        counts.0 == counts.1,
        Setting,
        "there are {} starts and {} ends: give as many of each",
        counts.0,
        counts.1
    );
    let pairs: Vec<_> = starts.iter().zip(ends).map(|(&start, &end)| [start, end]).collect();
    shortest_lines(surface, &pairs, settings, context)
}
