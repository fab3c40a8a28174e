//! Scanning a round body and printing on it.

#[path = "../data.rs"]
mod data;

mod beads;
mod bodies;
mod body;
mod patterns;
mod printing;
mod scanning;
mod strokes;
mod unwrap;
