//! Form finding, analysis, panels, their patterns, and the mould as it really is.

mod analysis;
mod as_built;
mod blocks;
mod division;
mod growth;
mod hanging;
mod ribs;
mod shapes;
mod standing;
mod workshop;

#[path = "../data.rs"]
mod data;
