//! A whole workflow, from settings to outputs.
