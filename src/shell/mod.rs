//! From form finding to a set of panels.
