//! Machines and their programs.

mod arms;
mod damage;
mod firmware;
mod foreign;
mod gantries;
mod jobs;
mod long;
mod opening;
mod profiles;
mod rotaries;
mod splitting;
mod timing;
mod unchecked;
mod valves;
