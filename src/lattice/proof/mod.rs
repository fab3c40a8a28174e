//! The proof that a line prints: it is held up, it lays nothing twice, and the nozzle clears it.
//!
//! It sees only points in order, so a traced line and the user's own get the same scrutiny.

mod clearance;
mod contact;
mod footing;
mod struts;

pub(super) use footing::Footing;
use struts::Struts;

use super::line::Lattice;
use super::volume::in_parts;
use crate::{Context, Result};

/// Points may be out by this many strand diameters, as after rounding, without changing a verdict.
const SLACK: f64 = 0.01;
/// The code of the finding for a strut that is laid twice.
const REPEATED: &str = "strut-repeated";
/// Struts are checked in batches of this many, and share a query in groups of this many.
const BATCH: usize = 1024;
const GROUP: usize = 8;

pub(super) struct Proof<'a> {
    line: &'a Lattice,
    struts: Struts<'a>,
}

impl<'a> Proof<'a> {
    pub(super) fn new(line: &'a Lattice) -> Self {
        Self { line, struts: Struts::new(&line.nodes) }
    }

    /// A value for each node. `fill` is given the index of a group's first, and writes the group's.
    fn for_each_group<T: Clone + Default + Send>(
        &self,
        stage: &str,
        context: &Context,
        fill: impl Fn(usize, &mut [T]) + Sync,
    ) -> Result<Vec<T>> {
        let count = self.line.nodes.len();
        let mut values = vec![T::default(); count];
        in_parts(&mut values, BATCH, context, &|batch, values| {
            context.step(stage, (batch * BATCH) as f64 / count as f64)?;
            let mut groups = (batch * BATCH..).step_by(GROUP).zip(values.chunks_mut(GROUP));
            groups.try_for_each(|(first, values)| context.check().map(|()| fill(first, values)))
        })?;
        Ok(values)
    }
}
