//! Any path round an axis as continuous angle, axial position and radius.
