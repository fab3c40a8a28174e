//! Machine programs.
