//! Checked machine programs for 3D printing on things that are not flat.
//!
//! A workflow ([`mould`], [`shell`], [`mandrel`], [`sleeve`], [`lattice`], [`freeform`]) ends in a
//! [`toolpath::Toolpath`] and knows no machine. [`program`] turns any toolpath into a program for
//! a [`machine`], reads it back and checks it. [`job`] runs all of that from one set of settings.
//!
//! Units everywhere: millimetres, degrees, seconds and mm/s.

mod context;
mod decimal;
mod error;
pub mod limits;
mod memory;
mod report;
mod scratch;
pub mod settings;
mod shelf;
mod sparse_list;
mod spool;

pub mod geometry;
pub mod pattern;
pub mod structure;
pub mod toolpath;

pub mod laid;

pub mod freeform;
pub mod lattice;
pub mod mandrel;
pub mod mould;
pub mod shell;
pub mod sleeve;

pub mod machine;
pub mod program;

pub mod files;
pub mod job;
pub mod preview;

#[allow(unsafe_code)]
mod ffi;

pub use context::Context;
pub use error::{Error, ErrorKind, Result};
pub use report::{Figure, Finding, Level, Report};
