//! Geometry in and out of files.
