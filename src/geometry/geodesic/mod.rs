//! Shortest lines on meshes and on smooth surfaces.
