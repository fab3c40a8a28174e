//! The cells into which a drawing of joints divides a shell's plan.

use super::Brief;
use super::panel::filleted;
use crate::Result;
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::{Bounds, HeightField, Mesh, Outline, Point, Point2, Polyline, Segments, flat};
use crate::limits::Limit;
use crate::structure::plate::meshing::divided;
use crate::structure::plate::supports::place;

const JOINTS: Limit = Limit::new(10_000, "curves in a drawing of joints");
const CELLS: Limit = Limit::new(2_000, "cells in a drawing of joints");
/// Filleted panels may come this much closer than the gap, as a share of it, before one gives way.
const GAP_SLACK: f64 = 0.002;
/// A joint is carried through a flare for at most this many bead widths.
const MOST_STEPS: u32 = 100;
const MOST_JOINT_POINTS: f64 = 1000.0;

pub(super) fn seen_from_above(shell: &Mesh) -> Result<HeightField> {
    let field = HeightField::new(shell.clone())?;
    match field.hidden_places().first() {
        None => Ok(field),
        Some(&hidden) => Err(error!(
            Geometry,
            "the shell overhangs itself at {}, so joints cannot be projected onto it: divide it by max_panel, or \
             check which way is up",
            place(hidden)
        )),
    }
}

/// The joints, with each end that was drawn to the `design`'s rim carried on through a foot's flare.
pub(super) fn through_feet(
    joints: &[Polyline],
    plan: &Outline,
    design: &Outline,
    brief: Brief,
) -> Result<Vec<Polyline>> {
    let (rim, drawn_to) = (Segments::of_outline(plan), Segments::of_outline(design));
    let beyond = |end: Point, before: Point| {
        let is_in_a_flare = drawn_to.depth(end.xy()) <= brief.half_gap()
            && rim.depth(end.xy()) > drawn_to.depth(end.xy()).max(0.0) + brief.chord();
        let way = (end - before).xy().try_normalize(0.0).filter(|_| is_in_a_flare)?.push(0.0);
        let mut steps = (1..=MOST_STEPS).map(|step| end + way * f64::from(step) * brief.settings.bead_width);
        steps.find(|place| !rim.enclose(place.xy()))
    };
    let longer = |joint: &Polyline| {
        let (points, last) = (joint.points(), joint.points().len() - 1);
        let [start, end] = [[0, 1], [last, last - 1]]
            .map(|[end, next]| beyond(points[end], points[next]).filter(|_| !joint.is_closed()));
        Polyline::new(start.into_iter().chain(joint.walk()).chain(end).collect())
    };
    joints.iter().map(longer).collect()
}

/// A joint of a drawing at the shell's height, with points enough to follow it.
pub(super) fn on_shell(joint: &Polyline, shell: &HeightField, brief: Brief) -> Result<Polyline> {
    let step = brief.settings.bead_width.max(joint.length() / MOST_JOINT_POINTS);
    let places = divided(joint.walk().map(|point| point.xy()), step)
        .into_iter()
        .chain(joint.walk().last().map(|end| end.xy()));
    Polyline::new(places.map(|place| Point::new(place.x, place.y, shell.nearest_point(place).z)).collect())
}

/// The outline of each panel, with the radius of its outer corners.
pub(super) fn cells(plan: &Outline, joints: &[Polyline], brief: Brief) -> Result<Vec<(Outline, f64)>> {
    ensure!(!joints.is_empty(), Geometry, "the drawing has no curves: draw the joints between the panels");
    JOINTS.check(joints.len() as f64, "join them")?;
    let lines: Vec<Vec<_>> =
        joints.iter().map(|joint| joint.walk().map(|point| point.xy()).collect()).collect();
    ensure!(
        !plan.clip(&lines).is_empty(),
        Geometry,
        "the drawing, which starts at {}, misses the shell: draw it above or below the shell, in the same units",
        place(joints[0].points()[0])
    );
    check_ends(plan, joints, brief)?;
    let cells = plan.difference(&Outline::around(&lines, brief.half_gap(), brief.chord())).parts();
    CELLS.check(cells.len() as f64, "draw fewer joints")?;

    // An inner corner is rounded by the gap more than the outer corner that nests in it.
    let (gap, chord) = (2.0 * brief.half_gap(), brief.chord());
    let inner = brief.edge_radius() + gap;
    let mut taken: Vec<(Bounds, Outline)> = Vec::new();
    let mut panels = Vec::new();
    for cell in &cells {
        let core = filleted(cell, brief)?.0.offset(gap * (1.0 - GAP_SLACK), chord);
        taken.push((core.bounds(), core));
    }
    for (index, cell) in cells.iter().enumerate() {
        let mut room = cell.offset(inner, chord).eroded(inner, chord).intersection(plan);
        let reach = room.bounds();
        for (other, (bounds, outline)) in taken.iter().enumerate() {
            if other != index && bounds.meets(&reach) {
                room = room.difference(outline);
            }
        }
        let Some(room) = room.parts().into_iter().max_by(|a, b| a.area().total_cmp(&b.area())) else {
            continue;
        };
        let (panel, radius) = filleted(&room, brief)?;
        let with_joint = panel.offset(gap * (1.0 - GAP_SLACK), chord);
        taken[index] = (with_joint.bounds(), with_joint);
        panels.push((panel, radius));
    }
    // What is no wider than a chord's error is the rim beside a joint that was drawn along it.
    panels.retain(|(panel, _)| !panel.offset(-chord - 0.01, chord).is_empty());
    Ok(panels)
}

/// Fails if a joint ends inside the plan and on no other joint.
fn check_ends(plan: &Outline, joints: &[Polyline], brief: Brief) -> Result<()> {
    let rim = Segments::of_outline(plan);
    let flattened =
        |joint: &Polyline| joint.segments().map(|(a, b)| [flat(a.xy()), flat(b.xy())]).collect::<Vec<_>>();
    let indexed: Vec<_> = joints.iter().map(|joint| Segments::new(flattened(joint))).collect();
    for (number, joint) in joints.iter().enumerate().filter(|(_, joint)| !joint.is_closed()) {
        brief.context.check()?;
        for from_end in [flattened(joint), flattened(&joint.clone().reversed())] {
            let end: Point2 = from_end[0][0].xy();
            // A joint may end on itself, but not on the stretch that leads up to its end.
            let far = from_end
                .into_iter()
                .skip_while(|[start, _]| (start.xy() - end).norm() <= 4.0 * brief.half_gap());
            let others = indexed.iter().enumerate().filter(|(other, _)| *other != number);
            let to_joint = others
                .map(|(_, other)| other.distance(flat(end)))
                .fold(Segments::new(far.collect()).distance(flat(end)), f64::min);
            let short = to_joint.min(rim.depth(end));
            ensure!(
                short <= brief.half_gap(),
                Geometry,
                "the drawing's cells do not close: curve {} ends at {}, {} mm from the nearest joint or edge: extend it",
                number + 1,
                place(flat(end)),
                Decimal(short, 1)
            );
        }
    }
    Ok(())
}
