//! Orienting, pins, patterns, nozzle correction and printability, against closed forms.

mod clearance;
mod layers;
mod orienting;
mod patterns;
mod pins;
mod printability;
mod shapes;
