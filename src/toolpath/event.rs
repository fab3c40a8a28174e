//! What happens at a row of a toolpath, between two moves.

use std::sync::OnceLock;

use crate::sparse_list::{Item, SparseList};

/// Something that happens at a row, after the move that ends there. The machine stands still for
/// all but [`Event::Cooling`]. Afterwards the flow is as the next move's bead asks.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// Reach the row exactly, with no blending.
    Stop,
    /// Wait this many seconds with the flow off.
    Wait(f64),
    /// Wait with the flow off until the extruder signals that it is ready.
    WaitReady,
    /// Turn the flow off and draw back this many mm³, which are returned when it starts again.
    SuckBack(f64),
    /// Run the flow for this many seconds, at the rate of the next move, before that move starts.
    PreFlow(f64),
    /// Turn the cooling on or off.
    Cooling(bool),
}

impl Item for Event {
    fn digest(&self) -> u64 {
        match *self {
            Self::Stop => 0,
            Self::WaitReady => 1,
            Self::Cooling(on) => 2 + u64::from(on),
            Self::Wait(amount) | Self::SuckBack(amount) | Self::PreFlow(amount) => amount.to_bits(),
        }
    }
}

/// The events, and their plain list once a caller has asked for it.
#[derive(Debug, Default)]
pub(super) struct Events {
    pub kept: SparseList<Event>,
    plain: OnceLock<Vec<(usize, Event)>>,
}

impl Events {
    pub fn new(kept: SparseList<Event>) -> Self {
        Self { kept, plain: OnceLock::new() }
    }

    pub fn plain(&self) -> &[(usize, Event)] {
        self.plain.get_or_init(|| self.kept.iter().collect())
    }
}

impl PartialEq for Events {
    fn eq(&self, other: &Self) -> bool {
        self.kept == other.kept
    }
}
