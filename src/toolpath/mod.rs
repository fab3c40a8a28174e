//! The toolpath, where every workflow ends and every machine starts.

mod beads;
pub(crate) mod correct;
mod design;
mod event;
pub(crate) mod heading;
mod path;
mod saved;
pub(crate) mod splice;
mod sweep;
mod transform;
pub mod unwrap;

pub(crate) use beads::section_of;
pub(crate) use correct::off_surface;
pub use correct::{Lift, Nozzle, NozzleAxis, PathSettings, rest_nozzle};
pub(crate) use design::{Crossings, Design, Landing, Remedies, Site, Terms};
pub use design::{Flaw, FlawKind};
pub use event::Event;
pub use path::{Channel, Move, Process, Role, Toolpath};
pub use sweep::Sweep;

// Released under this path too.
#[doc(no_inline)]
pub use crate::mould::correct_path;
