//! Surfaces from points, meshes and NURBS, behind one handle.
