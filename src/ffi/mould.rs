//! Panels on the pin bed.
