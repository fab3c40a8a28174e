//! Geometry in and out.
