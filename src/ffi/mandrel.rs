//! Printing on a scanned mandrel.
