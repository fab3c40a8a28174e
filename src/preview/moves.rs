//! The moves of a program as it was read back, or else of a toolpath, in one form.

use crate::geometry::{Cylindrical, Point, Vector};
use crate::machine::Kinematics;
use crate::program::{Motion, ReadBack};
use crate::toolpath::{Move, Role, Sweep, Toolpath};

#[derive(Clone, Copy)]
pub(super) enum Moves<'a> {
    Program(&'a ReadBack),
    Toolpath(&'a Toolpath),
}

/// One move, and the place where it ends.
#[derive(Clone, Copy)]
pub(super) struct Leg {
    pub tip: Point,
    pub axis: Vector,
    pub speed: f64,
    pub bead: f64,
    pub layer: u32,
    pub role: Role,
    /// When it ends, and how long the machine then stands.
    pub time: f64,
    pub wait: f64,
    pub row: Option<usize>,
    pub file: usize,
    /// 0 if it is not from a program.
    pub line: usize,
}

impl Moves<'_> {
    pub fn count(self) -> usize {
        match self {
            Self::Program(moves) => moves.len(),
            Self::Toolpath(toolpath) => toolpath.moves().len(),
        }
    }

    pub fn is_rotary(self) -> bool {
        match self {
            Self::Program(moves) => moves.machine().kinematics() == Kinematics::Rotary,
            Self::Toolpath(toolpath) => toolpath.sweep() == Sweep::AroundY,
        }
    }

    /// The move with this index. A toolpath keeps no times, so it is told when the move starts.
    pub fn leg(self, index: usize, start: f64) -> Leg {
        match self {
            Self::Program(moves) => {
                let Motion { tip, axis, speed, bead, layer, role, time, wait, row, file, line, .. } =
                    moves.motion(index);
                Leg { tip, axis, speed, bead, layer, role, time, wait, row, file, line }
            }
            Self::Toolpath(toolpath) => {
                let Move { tip, axis, speed, bead, layer, role } = toolpath.moves()[index];
                let time = start + toolpath.sweep().length(ends(toolpath, index)[0], tip) / speed;
                Leg {
                    tip,
                    axis,
                    speed,
                    bead,
                    layer,
                    role,
                    time,
                    wait: 0.0,
                    row: Some(index),
                    file: 0,
                    line: 0,
                }
            }
        }
    }

    /// The degrees by which a move goes round the mandrel.
    pub fn turn(self, index: usize) -> f64 {
        match self {
            Self::Program(moves) => moves.sweep_angle(index),
            Self::Toolpath(toolpath) if self.is_rotary() => {
                let [from, to] = ends(toolpath, index);
                let start = Cylindrical::of(from, 0.0).angle;
                (Cylindrical::of(to, start).angle - start).abs()
            }
            Self::Toolpath(_) => 0.0,
        }
    }

    /// The tip at this share of a move.
    pub fn between(self, index: usize, share: f64) -> Point {
        match self {
            Self::Program(moves) => moves.tip_between(index, share),
            Self::Toolpath(toolpath) => {
                let [from, to] = ends(toolpath, index);
                toolpath.sweep().between(from, to, share)
            }
        }
    }
}

fn ends(toolpath: &Toolpath, row: usize) -> [Point; 2] {
    [row.saturating_sub(1), row].map(|row| toolpath.moves()[row].tip)
}
