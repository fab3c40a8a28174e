//! The paper's two layouts, as drawings of joints over a shell's plan. Notches lock each panel to
//! its neighbours.

use std::f64::consts::FRAC_PI_3;

use super::Brief;
use crate::Result;
use crate::geometry::{Bounds, Point2, Polyline, Vector2, flat};

/// The keystone's side, as a share of the shell's.
const KEYSTONE: f64 = 0.36;
/// A notch's arcs are this much wider than a panel's corners, so that filleting leaves them alone.
const NOTCH_RESERVE: f64 = 1.05;
/// On a long joint the arcs' radius is this share of its length.
const NOTCH_SHARE: f64 = 0.125;
const SEGMENTS_PER_ARC: u32 = 24;

/// Four corner panels that turn like a pinwheel round a keystone.
pub(super) fn keystone(shell: Bounds, brief: Brief) -> Result<Vec<Polyline>> {
    let half = KEYSTONE / 2.0;
    let corners =
        [[half, half], [-half, half], [-half, -half], [half, -half]].map(|shares| at(shell, shares));
    let spokes = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]]
        .map(|[x, y]| notched(at(shell, [x * half, y * half]), at(shell, [x / 2.0, y / 2.0]), brief));
    [Polyline::ring(&corners)].into_iter().chain(spokes).collect()
}

/// Three rows of three, each with notches that point in and out by turns.
pub(super) fn nine(shell: Bounds, brief: Brief) -> Result<Vec<Polyline>> {
    let third = |count: i32| f64::from(count) / 3.0 - 0.5;
    let mut joints = Vec::new();
    for (line, cell) in (1..3).flat_map(|line| (0..3).map(move |cell| (line, cell))) {
        let [from, to] = if (line + cell) % 2 == 0 { [cell, cell + 1] } else { [cell + 1, cell] }.map(third);
        joints.push(notched(at(shell, [third(line), from]), at(shell, [third(line), to]), brief)?);
        joints.push(notched(at(shell, [from, third(line)]), at(shell, [to, third(line)]), brief)?);
    }
    Ok(joints)
}

/// The place at these shares of the plan's length and width from its middle.
fn at(shell: Bounds, shares: [f64; 2]) -> Point2 {
    shell.centre().xy() + shell.size().xy().component_mul(&Vector2::from(shares))
}

/// A joint with a notch to its left, of four arcs, between the fillets at its ends.
fn notched(from: Point2, to: Point2, brief: Brief) -> Result<Polyline> {
    let (length, corner) = ((to - from).norm(), brief.edge_radius() + brief.half_gap());
    let radius = (NOTCH_RESERVE * corner).max(NOTCH_SHARE * length);
    let angle = ((length - 2.0 * corner) / (4.0 * radius)).clamp(0.0, FRAC_PI_3.sin()).asin();
    let along = (to - from) / length;
    let arc = |turn: f64| Vector2::new(turn.sin(), 1.0 - turn.cos()) * radius;
    let turns = || (0..=SEGMENTS_PER_ARC).map(|step| angle * f64::from(step) / f64::from(SEGMENTS_PER_ARC));
    // One flank, from its foot to the notch's tip, measured from the joint's middle.
    let tip = Vector2::new(0.0, 2.0 * arc(angle).y);
    let foot = Vector2::new(-2.0 * arc(angle).x, 0.0);
    let flank: Vec<_> =
        turns().map(|turn| foot + arc(turn)).chain(turns().rev().map(|turn| tip - arc(turn))).collect();
    let mirrored = flank.iter().rev().map(|step| Vector2::new(-step.x, step.y));
    let notch = flank.iter().copied().chain(mirrored);
    let places =
        notch.map(|step| from.lerp(&to, 0.5) + along * step.x + Vector2::new(-along.y, along.x) * step.y);
    Polyline::new([from].into_iter().chain(places).chain([to]).map(flat).collect())
}
