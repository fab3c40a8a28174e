//! The exact section of a closed mesh by a cylinder round the Y axis.
//!
//! An edge can pierce the cylinder twice, and a flat triangle meets it in arcs of an ellipse, so a
//! coarse mesh is cut as truly as a fine one. Which crossings an edge has is decided once, from its
//! ends in index order, so the triangles on both sides agree even for a cut through a vertex.

use std::f64::consts::TAU;

use super::contour::{Contours, Crossing, pairs};
use super::sheet::{Ring, Sheet};
use super::stroke::foot;
use crate::Result;
use crate::error::error;
use crate::geometry::{Mesh, Point, Point2, Vector, triangle};

/// An arc is halved until it spans at most this many turns, however straight it looks.
const LONGEST_ARC: f64 = 1.0 / 24.0;
/// An arc is halved at most this many times over.
const DEEPEST: u32 = 16;

/// A point or a step seen along the axis.
fn across(vector: Vector) -> Vector {
    Vector::new(vector.x, 0.0, vector.z)
}

/// How far a point is from the axis.
pub(super) fn radius_of(point: Point) -> f64 {
    across(point.coords).norm()
}

/// The least and the greatest distance of a triangle from the axis.
pub(super) fn radial_range(corners: [Point; 3]) -> [f64; 2] {
    let flat = corners.map(|corner| Point::from(across(corner.coords)));
    let nearest = triangle::closest(&flat, Point::origin());
    [radius_of(nearest), corners.map(radius_of).into_iter().fold(0.0, f64::max)]
}

/// The rings in which these triangles meet the sheet's cylinder, with the solid on their left.
pub(super) fn section(mesh: &Mesh, triangles: &[u32], sheet: Sheet, tolerance: f64) -> Result<Vec<Ring>> {
    let mut contours = Contours::default();
    let mut round_triangle = Vec::new();
    for &triangle in triangles {
        let [a, b, c] = mesh.triangles()[triangle as usize];
        round_triangle.clear();
        for edge in [[a, b], [b, c], [c, a]] {
            round_triangle.extend(crossings(mesh, edge, sheet.radius).into_iter().flatten());
        }
        for ((from, start), (to, end)) in pairs(&round_triangle) {
            contours.add(from, to, arc(start, end, mesh.normal(triangle as usize), sheet, tolerance));
        }
    }
    contours.rings().map_err(|at| {
        let place = sheet.point(Point2::new(at.x * sheet.circumference(), at.y));
        error!(
            Geometry,
            "the solid's surface is torn or inside out near ({:.2}, {:.2}, {:.2}): repair the mesh there",
            place.x,
            place.y,
            place.z
        )
    })
}

/// Where an edge pierces the cylinder, in its own direction, each marked true if it leaves there.
fn crossings(mesh: &Mesh, [from, to]: [u32; 2], radius: f64) -> [Option<(bool, (Crossing, Point))>; 2] {
    let (low, high) = (from.min(to), from.max(to));
    let (a, b) = (mesh.vertices()[low as usize], mesh.vertices()[high as usize]);
    let (a_outside, b_outside) = (radius_of(a) >= radius, radius_of(b) >= radius);
    let shares = piercings(a, b - a, radius);
    let dips = a_outside && b_outside && shares.is_some_and(|[x, y]| (0.0..=1.0).contains(&x.midpoint(y)));
    let [enter, leave] = shares.unwrap_or([0.5; 2]);
    let crossing = |exists: bool, share: f64, leaves: bool| {
        exists.then(|| (leaves == (from == low), ((low, high, leaves), a.lerp(&b, share.clamp(0.0, 1.0)))))
    };
    let entering = crossing(dips || a_outside && !b_outside, enter, false);
    let leaving = crossing(dips || b_outside && !a_outside, leave, true);
    if from == low { [entering, leaving] } else { [leaving, entering] }
}

/// The multiples of `step` from `origin` at which a line enters and leaves the cylinder.
fn piercings(origin: Point, step: Vector, radius: f64) -> Option<[f64; 2]> {
    let (origin, step) = (across(origin.coords), across(step));
    let nearest = -origin.dot(&step) / step.norm_squared();
    let half_squared = (radius * radius - (origin + step * nearest).norm_squared()) / step.norm_squared();
    (half_squared >= 0.0).then(|| [nearest - half_squared.sqrt(), nearest + half_squared.sqrt()])
}

/// The points of the arc between two crossings of a triangle, short of the last.
fn arc(start: Point, end: Point, normal: Vector, sheet: Sheet, tolerance: f64) -> Vec<Point2> {
    let in_turns = |point: Point| Point2::new(point.x.atan2(point.z) / TAU, point.y);
    let (mut points, mut here, mut ends) = (Vec::new(), start, vec![(end, 0)]);
    while let Some((end, depth)) = ends.pop() {
        let from = in_turns(here);
        let on_sheet = |point: Point| {
            let step = in_turns(point) - from;
            Point2::new((step.x - step.x.round()) * sheet.circumference(), step.y)
        };
        // The arc bulges to the right of its chord, seen from outside the solid.
        let (middle, outward) = (here.lerp(&end, 0.5), (end - here).cross(&normal));
        let reach = piercings(middle, outward, sheet.radius).map(|[_, leave]| leave);
        let crown = reach.filter(|reach| (0.0..1e3).contains(reach)).map(|reach| middle + outward * reach);
        let strays = |crown: &Point| {
            let to = on_sheet(end);
            to.x.abs() > LONGEST_ARC * sheet.circumference()
                || foot(Point2::origin(), to, on_sheet(*crown)).1 > tolerance
        };
        // Where the plane is parallel to the axis, the arc is a straight line with no crown.
        let curved = depth < DEEPEST && on_sheet(end).x.abs() > tolerance;
        match crown.filter(|crown| curved && strays(crown)) {
            Some(crown) => ends.extend([(end, depth + 1), (crown, depth + 1)]),
            None => {
                points.push(from);
                here = end;
            }
        }
    }
    points
}
