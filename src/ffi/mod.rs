//! The C API. Its conventions are in `docs/c-api.md`.
//!
//! Each file beside this one states a subject's exports as safe Rust. `tools/generate` reads them
//! and writes [`generated`], which checks the caller's pointers through [`boundary`], and from the
//! same reading the C and C++ headers and the C# methods.

// Every field of a settings struct is eight bytes wide, pointers included.
#![cfg(target_pointer_width = "64")]

mod boundary;
#[rustfmt::skip]
mod generated;

mod curves;
mod files;
mod freeform;
mod geodesic;
mod job;
mod laid;
mod lattice;
mod machine;
mod mandrel;
mod mesh;
mod mould;
mod preview;
mod program;
mod report;
mod shell;
mod sleeve;
mod standing;
mod surface;
mod toolpath;
mod unwrap;
mod workshop;

use crate::Result;
use crate::error::error;

/// The item at an index that the caller gave. `what` names one: `finding`.
fn item<'a, T>(items: &'a [T], index: usize, what: &str) -> Result<&'a T> {
    let count = items.len();
    items
        .get(index)
        .ok_or_else(|| error!(Index, "there is no {what} {index}: there are {count}, counted from 0"))
}

/// Fails if there is no memory to hand out so many moves, at so many bytes each.
fn check_copy(moves: usize, bytes: usize) -> crate::Result<()> {
    crate::limits::MOVES
        .costing(bytes)
        .check(moves as f64, "save them to files instead, or divide the job")
        .map(drop)
}
