//! Form finding, finite elements and rigid blocks.

pub mod blocks;
pub mod frame;
pub mod hanging;
pub mod plate;
