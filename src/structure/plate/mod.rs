//! Finite elements for thin plates and shells.
