//! The toolpath, where every workflow ends and every machine starts.

mod path;
mod saved;
pub mod unwrap;

pub use path::{Channel, Event, Move, Process, Role, Sweep, Toolpath};
