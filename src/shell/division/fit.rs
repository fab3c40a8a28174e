//! What keeps a shell's panels from bearing on their supports and on each other.

use super::{Brief, Panel};
use crate::Finding;
use crate::decimal::Decimal;
use crate::geometry::Point;
use crate::structure::plate::supports::place;

/// The millimetres within which the concrete must come to a support.
const NEAR_SUPPORT: f64 = 10.0;
/// A panel must rest on this many pins, and bear on its neighbours along this many bead widths.
const LEAST_PINS: usize = 3;
const LEAST_JOINT: f64 = 2.0;

pub(super) fn feet_in_the_air(panels: &[Panel], feet: &[Point]) -> Vec<Finding> {
    let in_the_air = |&foot: &Point| {
        let distances = panels.iter().filter_map(|panel| Some(panel.mesh().closest(foot)?.distance));
        let short = distances.fold(f64::INFINITY, f64::min);
        (short > NEAR_SUPPORT).then(|| {
            let message = format!(
                "the concrete ends {} mm from the support at {}: keep joints away from it, or lower fillet_radius",
                Decimal(short, 0),
                place(foot)
            );
            Finding::warning("foot-short", message).at([foot]).measured(short, NEAR_SUPPORT)
        })
    };
    feet.iter().filter_map(in_the_air).collect()
}

/// The panels that are too small for the pin bed to shape, or too round to bear on their neighbours.
pub(super) fn pebbles(panels: &[Panel], joint_lengths: &[f64], brief: Brief) -> Vec<Finding> {
    let mut findings = Vec::new();
    for ((panel, &joints), number) in panels.iter().zip(joint_lengths).zip(1..) {
        let (mould, least) = (panel.mould(), LEAST_JOINT * brief.settings.bead_width);
        let pins = mould.pins().tips().iter().filter(|tip| mould.field().height(tip.xy()).is_some()).count();
        if pins < LEAST_PINS {
            let message = format!(
                "panel {number} rests on {pins} pins, which do not give it its shape: lower pin_pitch, or mill its mould"
            );
            findings.push(
                Finding::warning("few-pins", message)
                    .at([panel.middle()])
                    .measured(pins as f64, LEAST_PINS as f64),
            );
        }
        if joints < least && panels.len() > 1 {
            let message = format!(
                "panel {number} bears on its neighbours along only {} mm: lower fillet_radius, or allow larger panels",
                Decimal(joints, 0)
            );
            findings.push(Finding::warning("pebble", message).at([panel.middle()]).measured(joints, least));
        }
    }
    findings
}
