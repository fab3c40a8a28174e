//! Machines and their programs.

mod arms;
mod gantries;
mod jobs;
mod rotaries;
