//! Writes the files that follow from the settings and the C exports.

fn main() {}
