//! Surfaces and geodesics, held against closed forms.

#[path = "../data.rs"]
mod data;
mod fitting;
mod geodesics;
mod grids;
mod nurbs;
mod queries;
mod shapes;
mod tessellation;
