//! The proof again, by sampling every pair of struts, with no index and no closed form.

use dauber::geometry::{Bounds, Point};
use dauber::lattice::ExtruderSettings;

pub type Strut = [Point; 2];

const SAMPLES: usize = 10;

fn samples([from, to]: Strut) -> impl Iterator<Item = Point> + Clone {
    (0..=SAMPLES).map(move |k| from + (to - from) * (k as f64 / SAMPLES as f64))
}

fn gap(point: Point, [from, to]: Strut) -> f64 {
    let share = ((point - from).dot(&(to - from)) / (to - from).norm_squared()).clamp(0.0, 1.0);
    (from + (to - from) * share - point).norm()
}

/// How deep the nozzle is in the strand round `middle`, past what it may press in to weld.
fn depth(nozzle: &ExtruderSettings, laying: Point, middle: Point) -> f64 {
    let (radius, taper) = (nozzle.strand_diameter / 2.0, nozzle.taper.to_radians());
    let (aside, above_face) = ((middle - laying).xy().norm(), middle.z - laying.z - radius);
    let tip = nozzle.tip_diameter.unwrap_or(nozzle.strand_diameter * 4.0 / 3.0) / 2.0;
    let weld = nozzle.weld_depth.unwrap_or(3.0 * radius).min(nozzle.plunge_depth - radius);
    let in_cone = |height: f64| radius - ((aside - tip) * taper.cos() - height * taper.sin());
    let in_body =
        (above_face + radius - nozzle.plunge_depth).min(nozzle.body_diameter / 2.0 + radius - aside);
    let allowance =
        (in_cone(-radius) + aside * taper.cos()) * ((weld - above_face) / (weld + radius)).max(0.0);
    (in_cone(above_face) - allowance).min(above_face + radius).max(in_body)
}

/// The deepest that the nozzle, taken along `paths`, gets into any earlier strut. The last is
/// still sagging from its path into place.
pub fn deepest(nozzle: &ExtruderSettings, paths: &[Strut], struts: &[Strut]) -> f64 {
    let boxes: Vec<_> = struts.iter().map(|&strut| Bounds::of(strut)).collect();
    let mut deepest = f64::NEG_INFINITY;
    for (k, &path) in paths.iter().enumerate() {
        let (own, [from, to]) = (Bounds::of(path), struts[k]);
        deepest = samples([from, to]).map(|middle| depth(nozzle, to, middle)).fold(deepest, f64::max);
        for (other, bounds) in boxes[..k].iter().enumerate().filter(|(_, bounds)| bounds.max.z > own.min.z) {
            let apart = |axis: usize| {
                (bounds.min[axis] - own.max[axis]).max(own.min[axis] - bounds.max[axis]).max(0.0)
            };
            if depth(nozzle, Point::new(0.0, 0.0, own.min.z), Point::new(apart(0), apart(1), bounds.max.z))
                > 0.0
            {
                let into = |strut: Strut| {
                    let pairs =
                        samples(path).flat_map(|laying| samples(strut).map(move |middle| (laying, middle)));
                    pairs
                        .map(|(laying, middle)| depth(nozzle, laying, middle))
                        .fold(f64::NEG_INFINITY, f64::max)
                };
                let as_aimed = if other + 1 == k { into([struts[other][0], path[0]]) } else { f64::INFINITY };
                deepest = deepest.max(into(struts[other]).min(as_aimed));
            }
        }
    }
    deepest
}

/// The most long struts in a row that end on neither the bed nor an earlier long strut.
pub fn most_in_the_air(strand: f64, struts: &[Strut]) -> usize {
    let is_long = |[from, to]: &Strut| (to - from).norm() > 1.9 * strand;
    let (mut row, mut most, mut set) = (0, 0, 0);
    for (k, strut) in struts.iter().enumerate() {
        if is_long(strut) {
            (row, set) = (row + 1, k);
        }
        let touches = |&earlier: &Strut| gap(strut[1], earlier) < 1.011 * strand;
        if strut[1].z < 0.511 * strand || struts[..set].iter().rev().any(touches) {
            row = 0;
        }
        most = most.max(row);
    }
    most
}

/// Whether any strut longer than a node lies wholly on an earlier one.
pub fn repeats(strand: f64, struts: &[Strut]) -> bool {
    let lies_on = |strut: &Strut, earlier: Strut| strut.iter().all(|&end| gap(end, earlier) < strand / 4.0);
    let mut long = struts.iter().enumerate().filter(|(_, [from, to])| (to - from).norm() > 2.0 * strand);
    long.any(|(k, strut)| struts[..k].iter().any(|&earlier| lies_on(strut, earlier)))
}
