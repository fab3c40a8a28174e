//! The connected pieces of a section on the cylinder, where the two edges of the sheet are one.

use petgraph::unionfind::UnionFind;

use super::sheet::Sheet;
use crate::geometry::bvh::Bvh;
use crate::geometry::{Bounds, Outline, Point2, Vector2, flat};

/// An edge this near to the seam, in mm, lies on it.
const ON_SEAM: f64 = 1e-4;
/// How far inside its outline a part is probed, in mm.
const PROBE_DEPTH: f64 = 1e-3;

/// The parts of one turn of a section, and the island that each belongs to.
pub(super) struct Islands {
    sheet: Sheet,
    parts: Vec<Outline>,
    bounds: Vec<Bounds>,
    index: Bvh,
    /// For each part, the part that stands for its island.
    labels: Vec<usize>,
}

impl Islands {
    pub fn of(section: &Outline, sheet: Sheet) -> Self {
        let parts = sheet.one_turn(section).parts();
        let bounds: Vec<_> = parts.iter().map(Outline::bounds).collect();
        let [left, right] = sheet.window().map(|x| stretches_on(&parts, x));
        let mut joined = UnionFind::new(parts.len());
        for &(low, high, part) in &left {
            let beside = &right[right.partition_point(|other| other.1 <= low)..];
            for other in beside.iter().take_while(|other| other.0 < high) {
                joined.union(part, other.2);
            }
        }
        let index = Bvh::new(parts.len(), |part| bounds[part]);
        Self { sheet, parts, bounds, index, labels: joined.into_labeling() }
    }

    /// The island that holds a point of the section.
    pub fn at(&self, point: Point2) -> usize {
        let point = self.sheet.in_window(point);
        let mut near = self.parts_near(point);
        // The largest part is the dearest to ask, and needs no asking if the others say no.
        let size = |part: &usize| self.bounds[*part].size().xy().product();
        near.sort_by(|a, b| size(a).total_cmp(&size(b)));
        let largest = near.pop();
        let part = near.into_iter().find(|&part| self.parts[part].contains(point)).or(largest);
        part.map_or(0, |part| self.labels[part])
    }

    /// Whether any island holds the point.
    pub fn hold(&self, point: Point2) -> bool {
        let point = self.sheet.in_window(point);
        self.parts_near(point).into_iter().any(|part| self.parts[part].contains(point))
    }

    fn parts_near(&self, point: Point2) -> Vec<usize> {
        let holds = |bounds: &Bounds| bounds.distance_squared(flat(point)) <= ON_SEAM * ON_SEAM;
        let mut near = Vec::new();
        self.index.visit(holds, |part| near.extend(holds(&self.bounds[part]).then_some(part)));
        near
    }

    /// A point in each island of at least `least_area` that shares nothing with the region `below`.
    pub fn clear_of(&self, section: &Outline, below: &Outline, least_area: f64) -> Vec<Point2> {
        let mut areas = vec![0.0; self.parts.len()];
        for (part, &label) in self.parts.iter().zip(&self.labels) {
            areas[label] += part.area();
        }
        let resting = self.sheet.one_turn(&section.intersection(below)).offset_mitred(-PROBE_DEPTH);
        for point in resting.parts().iter().filter_map(point_inside) {
            areas[self.at(point)] = 0.0;
        }
        let floating = self.parts.iter().zip(areas).filter(|(_, area)| *area >= least_area);
        floating.filter_map(|(part, _)| point_inside(part)).collect()
    }
}

/// The stretches in which parts touch the line at `x`, in order: least y, greatest y and part.
fn stretches_on(parts: &[Outline], x: f64) -> Vec<(f64, f64, usize)> {
    let mut stretches = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        let on_line = part.edges().filter(|(a, b)| (a.x - x).abs() < ON_SEAM && (b.x - x).abs() < ON_SEAM);
        stretches.extend(on_line.map(|(a, b)| (a.y.min(b.y), a.y.max(b.y), index)));
    }
    stretches.sort_by(|a, b| a.0.total_cmp(&b.0));
    stretches
}

/// A point just inside the middle of the longest edge.
fn point_inside(part: &Outline) -> Option<Point2> {
    let (a, b) =
        part.edges().max_by(|p, q| (p.1 - p.0).norm_squared().total_cmp(&(q.1 - q.0).norm_squared()))?;
    let along = (b - a).try_normalize(0.0)?;
    Some(a.lerp(&b, 0.5) + Vector2::new(-along.y, along.x) * PROBE_DEPTH / 2.0)
}
