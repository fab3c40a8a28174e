//! Joining lines into the fewest strokes.
