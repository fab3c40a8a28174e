//! The times of a program that was read back, worked out batch by batch.

use rayon::prelude::*;

use crate::program::clock::{Batch, Clock, Course};
use crate::program::read::Reading;

/// The clock of the batch that was last asked for.
#[derive(Default)]
pub(super) struct Timing(Option<(Batch, Clock)>);

impl Timing {
    /// Sets each step's time of arrival.
    pub fn run(reading: &mut Reading) -> Self {
        let mut timing = Self::default();
        for Batch { own, .. } in Batch::all(reading.read_back.len()) {
            let clock = timing.clock(reading, own.start);
            let steps = reading.read_back.steps[own.clone()].par_iter_mut();
            steps.zip(own).for_each(|(step, index)| step.time = clock.seconds(index));
        }
        let back = &mut reading.read_back;
        let (mut now, mut halts) = (0.0, back.halts.cursor(0));
        for (index, step) in back.steps.iter_mut().enumerate() {
            step.time += now;
            now = step.time + halts.next_at(index).first().map_or(0.0, |halt| halt.seconds());
        }
        timing
    }

    /// A clock that has this step.
    #[inline]
    pub fn clock(&mut self, reading: &Reading, step: usize) -> &Clock {
        self.0.take_if(|(batch, _)| !batch.own.contains(&step));
        &self.0.get_or_insert_with(|| timed(reading, step)).1
    }
}

#[cold]
fn timed(Reading { read_back: back, facts, .. }: &Reading, step: usize) -> (Batch, Clock) {
    let batch = Batch::of(step, back.len());
    let (seen, axes) = (batch.seen.clone(), back.machine.axes().len());
    let halts = back.halts.cursor(seen.start).take_while(|(step, _)| *step < seen.end);
    let mut clock = Clock::new(&Course {
        machine: &back.machine,
        steps: &back.steps[seen.clone()],
        readings: &back.readings[seen.start * axes..seen.end * axes],
        stops: halts.map(|(step, halt)| (step - seen.start, halt[0].seconds() > 0.0)).collect(),
        modes: facts.modes,
    });
    clock.first = seen.start;
    (batch, clock)
}
