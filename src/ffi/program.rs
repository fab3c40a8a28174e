//! Programs: written, read back and checked.

use std::path::Path;

use super::machine::Machine;
use super::toolpath::Toolpath;
use super::{check_copy, item};
use crate::error::{ensure, error};
use crate::geometry::{Point, Vector};
use crate::program::{self, CheckSettings, Motion, ProgramSettings, ReadBack};
use crate::toolpath::Role;
use crate::{Context, Report, Result, files};

/// A machine's program, what its check found, and its motion as it was read back.
pub type Program = program::Program;

/// The moves of a program as they were read back, each with the place where it ends.
pub struct ProgramMotions {
    /// The nozzle's tip, in the part frame.
    pub tips: Vec<Point>,
    /// The nozzle's unit axis, pointing away from the part.
    pub axes: Vec<Vector>,
    /// The speed over the part, in mm/s.
    pub speeds: Vec<f64>,
    /// The cross-section that is laid, in mm²; 0 with the flow off.
    pub beads: Vec<f64>,
    /// The seconds from the start to the arrival, acceleration included.
    pub times: Vec<f64>,
    /// The seconds that the machine then stands.
    pub waits: Vec<f64>,
    /// The layer of the toolpath; 0 in a program from elsewhere.
    pub layers: Vec<u32>,
    /// What the move is for.
    pub roles: Vec<Role>,
    /// The index of the file that holds the move.
    pub files: Vec<usize>,
    /// Its line in that file, counted from 1.
    pub lines: Vec<usize>,
}

/// Where a machine is at one moment of its program.
pub struct MachinePose {
    /// The index of the move that it is making, or has just made.
    pub motion: usize,
    /// The nozzle's tip, in the part frame.
    pub tip: Point,
    /// What each axis or joint reads, in millimetres and degrees.
    pub readings: Vec<f64>,
    /// An arm as a line in the part frame, from its base to the tip; none for other machines.
    pub links: Vec<Point>,
}

/// A toolpath's rows as a robot's targets. Each plane's Z, X × Y, points away from the part.
pub struct ToolpathPlanes {
    /// The nozzle's tip, in the part frame.
    pub origins: Vec<Point>,
    /// The unit vector that the nozzle faces along.
    pub x_axes: Vec<Vector>,
    /// The unit vector to its left.
    pub y_axes: Vec<Vector>,
    /// The speed of the move that ends at the plane, in mm/s.
    pub speeds: Vec<f64>,
    /// The flow during that move, in mm³/s; 0 where it is off.
    pub flows: Vec<f64>,
    /// The seconds to wait at the plane with the flow off.
    pub waits: Vec<f64>,
}

/// Writes the program that prints a toolpath on a machine, reads it back and checks it. What the
/// machine cannot do, and any mismatch, is an error in the program's report and leaves it no files.
pub fn emit_code(
    toolpath: &Toolpath,
    machine: &Machine,
    settings: &ProgramSettings,
    context: &Context,
) -> Result<Program> {
    program::emit_code(toolpath, machine, settings, context)
}

/// Checks the text of a program from anywhere: limits, time, material, the first bad line, and
/// whether it is cut off or leaves the flow on. The result has a report and motions, but no files.
pub fn program_check(
    bytes: &[u8],
    machine: &Machine,
    settings: &CheckSettings,
    context: &Context,
) -> Result<Program> {
    program::check_program(&[files::parse_program("the program", bytes.to_vec())], machine, settings, context)
}

/// Checks a program's file in the same way, with the parts that lie beside it.
pub fn program_check_file(
    path: &Path,
    machine: &Machine,
    settings: &CheckSettings,
    context: &Context,
) -> Result<Program> {
    program::check_program(&files::read_program(path)?, machine, settings, context)
}

/// The toolpath's findings and figures, and the program's own.
pub fn program_report(program: &Program) -> &Report {
    program.report()
}

/// The names of the main program and then of its parts; none if it is refused.
pub fn program_file_names(program: &Program) -> Vec<String> {
    program.stored().iter().map(|file| file.name.clone()).collect()
}

/// The content of the file with this index. The main program's is 0.
pub fn program_file(program: &Program, index: usize) -> Result<Vec<u8>> {
    if let Some(refusal) = program.report().refusal() {
        return Err(error!(Refused, "there is no program, because a check refused it: {}", refusal.message));
    }
    Ok(item(program.stored(), index, "file")?.read(0..usize::MAX)?.into_owned())
}

/// Writes every file into a folder, whole or not at all. A refused program has no files, and saving it
/// succeeds: ask its report first. An earlier program that this one does not replace is renamed
/// `earlier-….old` even then, and a file of the user's that is in the way `kept-N-…`.
pub fn program_save(program: &Program, folder: &Path) -> Result<()> {
    program.save(folder).map(drop)
}

/// Saves in the same way, and gives a `file-kept` warning for each file of the user's that was renamed.
pub fn program_save_with_report(program: &Program, folder: &Path) -> Result<Report> {
    Ok(program.save_with_report(folder)?.report)
}

/// How many moves were read back; 0 if the job was refused before it was written.
pub fn program_motion_count(program: &Program) -> usize {
    program.read_back().map_or(0, ReadBack::len)
}

/// Every move, as columns.
pub fn program_motions(program: &Program) -> Result<ProgramMotions> {
    check_copy(program_motion_count(program), 320)?;
    let motions: Vec<Motion> = program.read_back().into_iter().flat_map(ReadBack::motions).collect();
    let each = || motions.iter();
    Ok(ProgramMotions {
        tips: each().map(|motion| motion.tip).collect(),
        axes: each().map(|motion| motion.axis).collect(),
        speeds: each().map(|motion| motion.speed).collect(),
        beads: each().map(|motion| motion.bead).collect(),
        times: each().map(|motion| motion.time).collect(),
        waits: each().map(|motion| motion.wait).collect(),
        layers: each().map(|motion| motion.layer).collect(),
        roles: each().map(|motion| motion.role).collect(),
        files: each().map(|motion| motion.file).collect(),
        lines: each().map(|motion| motion.line).collect(),
    })
}

/// What the axes or joints read after each move, in millimetres and degrees: for each move in turn,
/// one number for each of the machine's axis names.
pub fn program_readings(program: &Program) -> Result<Vec<f64>> {
    check_copy(program_motion_count(program), 150)?;
    let of = |back: &ReadBack| (0..back.len()).flat_map(|index| back.axes(index)).copied().collect();
    Ok(program.read_back().map_or_else(Vec::new, of))
}

/// Where the machine is this many seconds after the start. Past the end, it is at the end.
pub fn program_pose_at(program: &Program, seconds: f64) -> Result<MachinePose> {
    ensure!(seconds.is_finite(), NotFinite, "seconds is {seconds}, but must be a number");
    let back = program.read_back().filter(|back| !back.is_empty());
    let back = back.ok_or_else(|| error!(Refused, "the program has no moves: see its report for why"))?;
    let (motion, share) = back.at_time(seconds);
    let readings = back.axes_between(motion, share);
    Ok(MachinePose {
        motion,
        tip: back.tip_between(motion, share),
        links: back.links_at(&readings),
        readings,
    })
}

/// A plane, a speed and a flow for each row, for a robot that another program drives. Of the
/// settings, only `nozzle_axis` and `nozzle_turn` matter.
pub fn toolpath_planes(toolpath: &Toolpath, settings: &ProgramSettings) -> Result<ToolpathPlanes> {
    check_copy(toolpath.moves().len(), 300)?;
    let planes = program::planes(toolpath, settings)?;
    Ok(ToolpathPlanes {
        origins: planes.iter().map(|plane| plane.origin).collect(),
        x_axes: planes.iter().map(|plane| plane.x).collect(),
        y_axes: planes.iter().map(|plane| plane.y).collect(),
        speeds: planes.iter().map(|plane| plane.speed).collect(),
        flows: planes.iter().map(|plane| plane.flow).collect(),
        waits: planes.iter().map(|plane| plane.wait).collect(),
    })
}
