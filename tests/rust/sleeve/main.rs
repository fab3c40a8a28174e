//! Tests of sleeve.
