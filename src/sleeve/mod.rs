//! Sleeves in cylindrical layers.
