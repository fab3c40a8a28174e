//! Linear analysis of frames in space.
