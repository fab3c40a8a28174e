//! The toolpath, where every workflow ends and every machine starts.

mod beads;
mod correct;
mod heaps;
mod path;
mod saved;
pub mod unwrap;

pub use correct::{Lift, Nozzle, PathSettings, correct_path, rest_nozzle};
pub(crate) use correct::{correct_path_after, off_surface};
pub use path::{Channel, Event, Move, Process, Role, Sweep, Toolpath};
