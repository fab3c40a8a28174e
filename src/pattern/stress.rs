//! Ribs along the lines of principal stress.
