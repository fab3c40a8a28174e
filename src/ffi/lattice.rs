//! Spatial lattices.
