//! A course for a nozzle that stands square to the surface: the paper's future work with six axes.
//!
//! The face rests on the surface along the normal, and the stand-off and the layers are added along it.

use super::PathSettings;
use super::face::{Face, frame};
use super::layers::{Course, Row};
use super::track::Track;
use crate::geometry::{HeightField, Point, Polyline, Vector, triangle};
use crate::{Context, Result, limits};

/// The share of the tolerance by which a move may stray before it is halved, and again as rows are dropped.
const STRAY_SHARE: f64 = 0.3;
/// The normal is found again this often, each time from the surface round the last one's face.
const NORMAL_ROUNDS: usize = 2;

pub(super) fn course(
    surface: &HeightField,
    track: &Track,
    face: Face,
    settings: &PathSettings,
    context: &Context,
) -> Result<Course> {
    let stack = f64::from(settings.layers - 1) * settings.layer_height;
    // A normal that turns over half the stack's height cannot make the top layer run backwards at a fold.
    let reach = face.reach().max((settings.standoff + stack) / 2.0);
    let row = |along: f64| {
        let (foot, heading) = (surface.nearest_point(track.place(along)), track.heading(along));
        let axis = normal(surface, foot, reach);
        let tip = foot + axis * (face.rest_over(surface, foot, axis, heading) + settings.standoff);
        Row {
            along,
            tip,
            foot,
            heading,
            clearance: settings.standoff,
            normal: axis,
            axis,
            bead: track.bead(along),
        }
    };
    // How far a row is from the move between two others, in the first layer or the last.
    let stray = |from: &Row, to: &Row, between: &Row| {
        let off = |rise: f64| {
            let [a, b, tip] = [from, to, between].map(|row| row.tip + row.axis * rise);
            (triangle::closest_on_segment(a, b, tip) - tip).norm()
        };
        off(0.0)
            .max(off(stack))
            .max((from.axis - between.axis).cross(&(to.axis - between.axis)).norm() * face.reach())
    };

    let (allowed, mut rows) = (STRAY_SHARE * settings.tolerance, vec![row(0.0)]);
    for &end in &Course::fixed_distances(track, settings)[1..] {
        let (mut part, mut pending) = (vec![rows[rows.len() - 1]], vec![row(end)]);
        while let Some(&next) = pending.last() {
            context.check()?;
            let last = part[part.len() - 1];
            let middle = row(last.along.midpoint(next.along));
            let is_long = (next.foot - last.foot).norm() > face.reach();
            if (is_long || stray(&last, &next, &middle) > allowed) && next.along - last.along > allowed {
                pending.push(middle);
            } else {
                part.extend(pending.pop());
                limits::MOVES.check((rows.len() + part.len()) as f64, "loosen the tolerance")?;
            }
        }
        let needed = Polyline::needed_points(part.len(), |a, b, between| {
            stray(&part[a], &part[b], &part[between]) - allowed
        });
        rows.extend(needed[1..].iter().map(|&index| part[index]));
    }
    let gap = |ends: &[Row]| {
        let middle = row(ends[0].along.midpoint(ends[1].along));
        let passed = triangle::closest_on_segment(ends[0].tip, ends[1].tip, middle.tip);
        settings.standoff + (passed - middle.tip).dot(&middle.axis)
    };
    let range = |[least, most]: [f64; 2], gap: f64| [least.min(gap), most.max(gap)];
    let clearances = rows.windows(2).map(gap).fold([settings.standoff; 2], range);
    Ok(Course::of(rows, clearances, track, settings))
}

/// The normal of the surface within `reach` of a point of it. It changes smoothly over a mesh's edges.
fn normal(surface: &HeightField, foot: Point, reach: f64) -> Vector {
    let mesh = surface.mesh();
    let mut normal = mesh.closest(foot).map_or_else(Vector::z, |on| surface.upward_normal(on.triangle));
    for _ in 0..NORMAL_ROUNDS {
        let on = |step: Vector| mesh.closest(foot + step * reach).map_or(foot, |on| on.point);
        let [ahead, aside] = frame(normal, 0.0).map(|step| on(step) - on(-step));
        normal = ahead.cross(&aside).try_normalize(0.0).filter(|found| found.z > 0.0).unwrap_or(normal);
    }
    normal
}
