//! Machines and their programs.

mod arms;
mod damage;
mod foreign;
mod gantries;
mod jobs;
mod long;
mod profiles;
mod rotaries;
mod splitting;
