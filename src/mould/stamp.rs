//! Which mould a curve was drawn for. The stamp travels in the curve's label.
//!
//! It measures the surface as it lies on the bed, so a mould that is made again, a little finer or as
//! it was built, takes the same curves.

use serde_json::{Map, Value};

use crate::Finding;
use crate::geometry::{HeightField, Point, Polyline, Vector};
use crate::laid::spread;

const KEY: &str = "drawn_on";
const HEIGHTS: usize = 12;
/// Two moulds are the same if no measure differs by more than this share of their size.
const SAME: f64 = 0.002;

/// Lengths in mm: the surface's box, the root of its area, and its heights at places spread over it.
#[derive(Debug, Clone)]
pub(super) struct Stamp(Vec<f64>);

impl Stamp {
    pub fn of(surface: &HeightField) -> Self {
        let bounds = surface.mesh().bounds();
        let (corner, size) = (bounds.min, bounds.size());
        let height = |number: usize| {
            let place = corner.xy() + spread(number).component_mul(&size.xy());
            surface.nearest_point(place).z - corner.z
        };
        let lengths = [size.x, size.y, size.z, corner.x, corner.y, surface.mesh().area().sqrt()];
        let lengths = lengths.into_iter().chain((0..HEIGHTS).map(height));
        Self(lengths.map(|length| (length * 1e3).round() / 1e3).collect())
    }

    /// The same curves, with this stamp beside what their labels say of their pattern.
    pub fn put_on(&self, curves: Vec<Polyline>) -> Vec<Polyline> {
        let stamped = |curve: Polyline| {
            let mut label: Map<_, _> = serde_json::from_str(curve.label()).unwrap_or_default();
            label.insert(KEY.into(), self.0.clone().into());
            curve.labelled(&Value::Object(label).to_string())
        };
        curves.into_iter().map(stamped).collect()
    }

    /// The warning about the curves that have another mould's stamp.
    pub fn strangers(&self, curves: &[Polyline]) -> Option<Finding> {
        let slack = SAME * Vector::from_row_slice(&self.0[..3]).norm();
        let is_other = |label: &str| {
            let label: Value = serde_json::from_str(label).unwrap_or_default();
            let differs =
                |(theirs, ours): (&Value, &f64)| theirs.as_f64().is_some_and(|it| (it - ours).abs() > slack);
            label[KEY].as_array().is_some_and(|theirs| theirs.iter().zip(&self.0).any(differs))
        };
        let alike = curves.chunk_by(|a, b| a.label() == b.label());
        let starts: Vec<Point> =
            alike.filter(|run| is_other(run[0].label())).flatten().map(|curve| curve.points()[0]).collect();
        let message = "these curves were drawn for another mould: draw or carry them on this one, or give each \
                       mould its own curves";
        (!starts.is_empty()).then(|| Finding::warning("other-mould", message).at(starts))
    }
}
