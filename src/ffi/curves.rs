//! Sets of curves.

use crate::Result;
use crate::error::ensure;
use crate::geometry::{Point, Polyline};

/// Any number of polylines, in order.
pub type Curves = Vec<Polyline>;

/// Polylines as flat arrays.
pub struct CurvePoints {
    /// The points of every curve, one curve after another. A closed one ends with its first again.
    pub points: Vec<Point>,
    /// How many points each curve has.
    pub lengths: Vec<usize>,
}

/// Makes curves, each from as many of the `points` as its entry in `lengths` says. One that ends
/// where it starts is closed.
pub fn curves_new(points: &[Point], lengths: &[u32]) -> Result<Curves> {
    let (given, needed) = (points.len(), lengths.iter().map(|&length| length as usize).sum::<usize>());
    ensure!(given == needed, Index, "the lengths add up to {needed} points, but {given} are given");
    let mut rest = points.iter().copied();
    let curve = |(index, &length): (usize, &u32)| {
        Polyline::new(rest.by_ref().take(length as usize).collect())
            .map_err(|error| error.within(format_args!("curve {index} (counted from 0)")))
    };
    lengths.iter().enumerate().map(curve).collect()
}

/// How many curves there are.
pub fn curves_count(curves: &[Polyline]) -> usize {
    curves.len()
}

/// The points of every curve.
pub fn curves_points(curves: &[Polyline]) -> CurvePoints {
    CurvePoints {
        points: curves.iter().flat_map(Polyline::walk).collect(),
        lengths: curves.iter().map(|curve| curve.walk().count()).collect(),
    }
}

/// The text that travels with all the curves; empty if they differ in it. A pattern says there how
/// it was drawn, so a host that keeps its own copy of the points keeps this beside them.
pub fn curves_label(curves: &[Polyline]) -> String {
    Polyline::label_of(curves).into()
}

/// The label of each curve, for curves that come from several places.
pub fn curves_labels(curves: &[Polyline]) -> Vec<String> {
    curves.iter().map(|curve| curve.label().replace(['\n', '\r'], " ")).collect()
}

/// The same curves, each with its line of these `labels`. Those that are left over get none.
pub fn curves_with_labels(curves: &[Polyline], labels: &str) -> Result<Curves> {
    let (count, given) = (curves.len(), labels.lines().count());
    ensure!(given <= count, Index, "there are {given} labels for {count} curves: give one line for each");
    let labels = labels.lines().chain(std::iter::repeat(""));
    Ok(curves.iter().zip(labels).map(|(curve, label)| curve.clone().labelled(label)).collect())
}

/// The same curves with this label.
pub fn curves_with_label(curves: &[Polyline], label: &str) -> Curves {
    curves.iter().map(|curve| curve.clone().labelled(label)).collect()
}
