//! Tests of mandrel.
