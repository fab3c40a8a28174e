//! Concrete on a pin-bed mould.
