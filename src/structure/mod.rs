//! Form finding and finite elements.

pub mod frame;
pub mod hanging;
pub mod plate;
