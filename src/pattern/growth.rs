//! Differential growth on a surface.
