//! Tests of mould.
