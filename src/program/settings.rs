//! What a job may choose about its program, beyond the machine's profile.

use crate::geometry::Point;
use crate::settings::{choices, settings};
use crate::toolpath::NozzleAxis;

choices! {
    /// Whether the nozzle turns about its own axis to face along the path.
    pub enum NozzleTurn {
        /// A gantry turns it, except on struts or if it is known to be round; a robot only if it is not round.
        Auto = "auto",
        /// It must: a machine that cannot is refused.
        Follow = "follow",
        /// It need not, because the nozzle is round.
        Free = "free",
    }
}

settings! {
    /// How a toolpath is written for a machine.
    pub struct ProgramSettings {
        /// The job's name, for the program's header and its identifiers.
        name: String = String::from("job");
        /// What the program counts for one turn of a rotary axis: a number, circumference, or empty for the profile's.
        units_per_turn: String = String::new();
        /// Lines to run before the work, in place of the profile's; a name in braces is filled in.
        header: String = String::new();
        /// Lines to run after the work, in place of the profile's.
        footer: String = String::new();
        /// Which way the nozzle points.
        nozzle_axis: NozzleAxis = NozzleAxis::Toolpath;
        /// Whether the nozzle turns to face along the path.
        nozzle_turn: NozzleTurn = NozzleTurn::Auto;
        /// Where the part frame's origin lies in a robot's base frame; auto takes the profile's or finds one.
        placement: Option<Point> = None, "mm", -100000.0..=100000.0;
        /// How far a given placement is turned about Z.
        placement_turn: f64 = 0.0, "°", -360.0..=360.0;
        /// The largest radius with which a robot rounds a corner; the tolerance may allow less.
        blend: f64 = 5.0, "mm", 0.0..=1000.0;
        /// The most moves in one file; auto takes the profile's budget.
        part_moves: Option<u32> = None, "", 10..=1000000000;
        /// Read the program back and compare it with the toolpath.
        check: bool = true;
        /// Length of a priming bead that is laid beside the part before the work.
        lead_in: f64 = 0.0, "mm", 0.0..=100000.0;
        /// Where the nozzle starts that bead, in the part frame; auto finds a place beside the part.
        lead_in_start: Option<Point> = None, "mm", -100000.0..=100000.0;
        /// Write only the rest of the job, from this layer, counted from 1.
        resume_layer: Option<u32> = None, "", 1..=1000000000;
        /// Write only the rest of the job, from the move on this line of its whole program.
        resume_line: Option<u32> = None, "", 1..=1000000000;
        /// Which part of a split program holds resume_line: 2 for program_2.
        resume_part: Option<u32> = None, "", 1..=1000000000;
    }
}

settings! {
    /// What a program from elsewhere does not say about itself.
    pub struct CheckSettings {
        /// Density of the material; auto takes it from a Dauber header, or reports no mass.
        density: Option<f64> = None, "kg/m³", 1.0..=30000.0;
        /// Diameter of the filament; auto takes it from a Dauber header, or else from the profile.
        filament_diameter: Option<f64> = None, "mm", 0.1..=1000.0;
        /// What the program counts for one turn; auto takes it from a Dauber header, or else from the profile.
        units_per_turn: Option<f64> = None, "", 0.001..=1000000.0;
    }
}
