//! Machines and their programs.

mod gantries;
mod jobs;
mod rotaries;
