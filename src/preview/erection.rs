//! A shell's panels for the page, in their order of assembly. The page gives them their thickness.

use serde_json::{Value, json};

use super::substrate;
use crate::shell::Standing;

pub(super) fn to_json(standing: &Standing) -> Value {
    let steps = standing.steps().iter().map(|step| {
        let body = &standing.bodies()[step.panel];
        let mut packed = json!({
            "panel": step.panel + 1,
            "mass": step.mass,
            "centre": <[f64; 3]>::from(step.centre),
            "way": step.way_in_words(),
            "struckAfter": step.struck_after,
            "up": <[f64; 3]>::from(body.up),
            "isUpright": body.is_upright,
            "height": body.height,
            "depth": body.depth,
        });
        packed["mesh"] =
            substrate::coarsened(standing.set().panels()[step.panel].mesh(), standing.steps().len());
        packed
    });
    steps.collect()
}
