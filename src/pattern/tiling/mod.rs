//! Helices, rings and tiles on a grid of frames.
