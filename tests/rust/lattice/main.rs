//! The lattice workflow, its volumes and its frame solver.

mod brute_force;
mod cells;
mod curves;
#[path = "../data.rs"]
mod data;
mod density;
mod frame;
mod line;
mod solids;
mod volume;
