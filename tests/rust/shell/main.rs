//! Form finding, analysis, panels, their patterns, and the mould as it really is.

mod analysis;
mod growth;
mod hanging;
mod ribs;
mod shapes;
