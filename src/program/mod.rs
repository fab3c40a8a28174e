//! Programs: written, read back and checked.
