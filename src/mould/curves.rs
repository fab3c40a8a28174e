//! Users' curves, from the frame in which they drew the surface onto the bed.

use super::Mould;
use crate::geometry::{Mesh, Point, Polyline, Vector};
use crate::toolpath::off_surface;
use crate::{Context, Result, limits};

/// A curve whose points are all within this many tolerances of the surface lies on it.
const ON_SURFACE: f64 = 10.0;
/// A drawing is projected at points this many tolerances apart.
const PROJECTION_STEP: f64 = 20.0;

pub(super) fn carry(mould: &Mould, curve: &Polyline, context: &Context) -> Result<Polyline> {
    let (design, slack) = (&mould.design, ON_SURFACE * mould.bed.tolerance);
    let level = (mould.pose * Vector::z()).xy().norm() < 1e-12;
    let near = |point: &Point| design.closest(*point).is_some_and(|closest| closest.distance <= slack);
    if level || curve.points().iter().all(near) {
        return curve.moved(|point| mould.pose * point);
    }
    let step = PROJECTION_STEP * mould.bed.tolerance;
    if let Some(stray) = curve.points().iter().find(|&&point| project(design, point, slack).is_none()) {
        return Err(off_surface(stray.xy()));
    }
    limits::POINTS.check(curve.length() / step, "loosen the tolerance")?;
    let mut points = Vec::new();
    for (from, to) in curve.segments() {
        context.check()?;
        let count = ((to - from).xy().norm() / step).ceil().max(1.0);
        for k in usize::from(!points.is_empty())..=count as usize {
            let point = if k as f64 == count { to } else { from + (to - from) * (k as f64 / count) };
            points.push(mould.pose * project(design, point, slack).ok_or_else(|| off_surface(point.xy()))?);
        }
    }
    Polyline::new(points)
}

/// The surface above or below a point, or its edge if that is within `slack` of being so.
fn project(mesh: &Mesh, point: Point, slack: f64) -> Option<Point> {
    let sky = mesh.bounds().max.z + 1.0;
    let nudges = [Vector::zeros(), Vector::x(), -Vector::x(), Vector::y(), -Vector::y()];
    let corners = [1.0, -1.0].into_iter().flat_map(|y| [Vector::new(1.0, y, 0.0), Vector::new(-1.0, y, 0.0)]);
    let mut starts = nudges
        .into_iter()
        .chain(corners)
        .map(|nudge| Point::new(point.x, point.y, sky) + nudge * slack / 2.0);
    let hit = starts.find_map(|start| mesh.first_hit(start, -Vector::z()))?;
    Some(Point::new(point.x, point.y, hit.point.z))
}
