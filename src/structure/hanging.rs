//! Form finding by hanging.
