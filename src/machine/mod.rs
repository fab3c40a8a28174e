//! Machine profiles and kinematics.
