//! Curves on a surface.

pub mod growth;
pub mod stress;
pub mod strokes;
pub mod tiling;
