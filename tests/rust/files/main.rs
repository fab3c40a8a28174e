//! Reading geometry as people save it, refusing what is too large, and repairing meshes.

#[path = "../data.rs"]
mod data;

mod curves;
mod drawings;
mod limits;
mod manifest;
mod meshes;
mod pictures;
mod placing;
mod repair;
mod samples;
mod surveys;
mod tables;
mod three_mf;
mod writing;
