//! The HTML preview.
