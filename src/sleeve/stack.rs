//! The radii of the layers, and work that is done on every layer at once.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use crate::limits::Limit;
use crate::{Context, Result};

/// Cylindrical layers in one job.
const LAYERS: Limit = Limit::new(20_000, "layers");
/// A remainder below this share of a layer is added to the last whole one.
const NEGLIGIBLE: f64 = 0.05;

/// One cylindrical layer.
#[derive(Debug, Clone, Copy)]
pub(super) struct Layer {
    /// The radius that it is laid on.
    pub bottom: f64,
    /// The radius of its outside, where the nozzle runs.
    pub top: f64,
}

impl Layer {
    /// The radius at which the layer is cut and its material is measured.
    pub fn middle(self) -> f64 {
        self.bottom.midpoint(self.top)
    }

    pub fn thickness(self) -> f64 {
        self.top - self.bottom
    }
}

/// Layers of this `height` that end exactly on the radius `to`. Where the distance is no whole
/// number of them, the last one or two are thinner, but none by more than half.
pub(super) fn between(from: f64, to: f64, height: f64) -> Result<Vec<Layer>> {
    let share = (to - from) / height;
    let count = LAYERS.check((share - NEGLIGIBLE).max(1.0), "raise layer_height, or check the units")?;
    let mut radii: Vec<_> = (0..count).map(|layer| from + layer as f64 * height).chain([to]).collect();
    if count >= 2 && to - radii[count - 1] < height / 2.0 {
        radii[count - 1] = radii[count - 2].midpoint(to);
    }
    Ok(radii.windows(2).map(|pair| Layer { bottom: pair[0], top: pair[1] }).collect())
}

/// The results of `work` on layers `0..count`, in order. Call it inside [`Context::run`].
pub(super) fn each_layer<T: Send>(
    stage: &str,
    count: usize,
    context: &Context,
    work: &(dyn Fn(usize) -> Result<T> + Sync),
) -> Result<Vec<T>> {
    let started = AtomicUsize::new(0);
    let one = |layer| {
        context.step(stage, started.fetch_add(1, Ordering::Relaxed) as f64 / count as f64)?;
        work(layer)
    };
    // Every layer is heard, so that the error does not depend on which thread came first.
    let results: Vec<_> = (0..count).into_par_iter().with_max_len(1).map(one).collect();
    results.into_iter().collect()
}
