//! Mending the faults that real meshes have.
