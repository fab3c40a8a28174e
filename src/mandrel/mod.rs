//! Ink on a scanned, turning body.
