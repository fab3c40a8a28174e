//! Scanning a round body and printing on it.

mod strokes;
mod unwrap;
