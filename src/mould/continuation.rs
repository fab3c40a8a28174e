//! The sheet beyond the panel's edge: the thin-plate spline through points of the panel, which is
//! the continuation that bends least.

use nalgebra::{DMatrix, DVector};

use crate::geometry::{HeightField, Point2, Route, Vector2};

/// The panel is sampled at about this many places along its rims, as many just inside them, and
/// as many over its plan.
const SAMPLES: f64 = 64.0;
/// Keeps the system solvable where samples crowd, and is too small to move the sheet.
const SMOOTHING: f64 = 1e-10;

/// A smooth height for every place of the bed.
pub(super) struct Continuation {
    origin: Point2,
    scale: f64,
    /// Measured from the origin, in units of the scale.
    sites: Vec<Vector2>,
    /// One for each site, then the three of a plane.
    weights: DVector<f64>,
}

impl Continuation {
    /// `None` if the panel is too slight to hold a plane.
    pub(super) fn of(field: &HeightField) -> Option<Self> {
        let bounds = field.mesh().bounds();
        let (origin, scale) = (bounds.centre().xy(), bounds.size().xy().norm());
        let on_panel = places(field)
            .into_iter()
            .filter_map(|place| Some(((place - origin) / scale, field.height(place)?)));
        let (sites, heights): (Vec<_>, Vec<_>) = on_panel.unzip();
        let count = sites.len();
        let system =
            DMatrix::from_fn(count + 3, count + 3, |row, column| match (row.min(column), row.max(column)) {
                (a, b) if a == b && b < count => SMOOTHING,
                (a, b) if b < count => kernel((sites[a] - sites[b]).norm_squared()),
                (a, b) if a < count => [1.0, sites[a].x, sites[a].y][b - count],
                _ => 0.0,
            });
        let weights = system.lu().solve(&DVector::from_vec(heights).resize_vertically(count + 3, 0.0))?;
        weights.iter().all(|weight| weight.is_finite()).then_some(Self { origin, scale, sites, weights })
    }

    /// The height and its gradient.
    pub(super) fn at(&self, place: Point2) -> (f64, Vector2) {
        let (place, plane) =
            ((place - self.origin) / self.scale, &self.weights.as_slice()[self.sites.len()..]);
        let mut gradient = Vector2::new(plane[1], plane[2]);
        let mut height = plane[0] + gradient.dot(&place);
        for (site, weight) in self.sites.iter().zip(&self.weights) {
            let squared = (place - site).norm_squared();
            if squared > 0.0 {
                height += weight * kernel(squared);
                gradient += (place - site) * (2.0 * weight * (squared.ln() + 1.0));
            }
        }
        (height, gradient / self.scale)
    }
}

/// r² ln r², from r².
fn kernel(squared: f64) -> f64 {
    if squared > 0.0 { squared * squared.ln() } else { 0.0 }
}

/// Places on and near the rims, which fix the edge's height and slope, and a grid over the rest.
fn places(field: &HeightField) -> Vec<Point2> {
    let rims: Vec<_> = field.outline().rings().into_iter().map(Route::round).collect();
    let step = rims.iter().map(Route::length).sum::<f64>() / SAMPLES;
    let mut places = Vec::new();
    for rim in &rims {
        let count = (rim.length() / step).round();
        for along in (0..count as usize).map(|k| (k as f64 + 0.5) * rim.length() / count) {
            let forward = (rim.at(along + step / 8.0) - rim.at(along - step / 8.0)).normalize();
            places.extend(
                [0.002, 0.25].map(|depth| rim.at(along) + Vector2::new(-forward.y, forward.x) * depth * step),
            );
        }
    }
    let (bounds, side) = (field.mesh().bounds(), SAMPLES.sqrt() as usize);
    let share = |k: usize| (k as f64 + 0.5) / side as f64;
    let grid = (0..side * side).map(|k| {
        bounds.min.xy() + bounds.size().xy().component_mul(&Vector2::new(share(k % side), share(k / side)))
    });
    let inner: Vec<_> =
        grid.filter(|place| places.iter().all(|near| (near - place).norm() > step / 4.0)).collect();
    places.retain(|place| place.iter().all(|c| c.is_finite()));
    [places, inner].concat()
}
