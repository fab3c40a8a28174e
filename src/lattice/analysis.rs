//! The lattice as a frame under the user's loads, with its support taken away.
//!
//! The frame is read off the line itself. The strands that are stacked between two posts make one
//! deep beam, and all that meets at a post, at the top of one level and the bottom of the next, makes
//! one rigid joint.

use std::f64::consts::PI;

use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use super::cells::Cells;
use super::density::DensitySettings;
use super::layout::{Layout, Post, is_high};
use super::weave::{Stop, weave};
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::{Point, Vector};
use crate::limits::Limit;
use crate::structure::frame::{Beam, Frame, Material, Section};
use crate::toolpath::Role;
use crate::{Context, Result};

/// Filled cells in one frame analysis.
pub const ANALYSED_CELLS: Limit = Limit::new(15_000, "cells under load").costing(120_000);
/// Loads and supports in one analysis.
const PLACES: Limit = Limit::new(10_000, "loads and supports");
/// Poisson's ratio of the usual plastics.
const POISSON: f64 = 0.35;
/// The greatest force, in N.
const GREATEST_FORCE: f64 = 1e12;

/// The loads and supports, checked.
pub(super) struct Analysis<'a> {
    loads: &'a [[f64; 7]],
    supports: &'a [[f64; 4]],
    material: Material,
}

#[derive(Debug, Clone)]
pub(super) struct Response {
    /// The greatest movement of any joint, in mm.
    pub deflection: f64,
    /// The strain energy of the whole, and of each cell.
    pub energy: f64,
    pub energies: Vec<f64>,
}

impl<'a> Analysis<'a> {
    /// `None` if there are no loads.
    pub(super) fn new(settings: &'a DensitySettings, filled: usize) -> Result<Option<Self>> {
        let ((loads, odd_loads), (supports, odd_supports)) =
            (settings.loads.as_chunks(), settings.supports.as_chunks());
        let counts = (settings.loads.len(), settings.supports.len());
        ensure!(
            odd_loads.is_empty(),
            Setting,
            "loads has {} numbers, but needs seven for each: x, y, z, radius, fx, fy, fz",
            counts.0
        );
        ensure!(
            odd_supports.is_empty(),
            Setting,
            "supports has {} numbers, but needs four for each: x, y, z, radius",
            counts.1
        );
        if loads.is_empty() {
            ensure!(
                settings.mean_density.is_none(),
                Setting,
                "mean_density is dealt out by loads: give some, or use min_density"
            );
            return Ok(None);
        }
        let is_usable = |load: &[f64; 7]| load[4..].iter().all(|force| force.abs() <= GREATEST_FORCE);
        ensure!(loads.iter().all(is_usable), Setting, "a force must be at most {GREATEST_FORCE:e} N");
        PLACES.check((loads.len() + supports.len()) as f64, "gather them into fewer, with larger radii")?;
        ANALYSED_CELLS.check(filled as f64, "use larger cells")?;
        Ok(Some(Self { loads, supports, material: Material::new(settings.modulus, POISSON)? }))
    }

    pub(super) fn run(&self, cells: &Cells, context: &Context) -> Result<Response> {
        let Skeleton { joints, members, .. } = Skeleton::of(cells, context)?;
        let reach = cells.size().norm();
        let mut fixed: Vec<_> =
            joints.iter().map(|joint| self.supports.is_empty() && joint.z == 0.0).collect();
        for (k, support) in self.supports.iter().enumerate() {
            joints_in(&joints, support, reach, ("support", k))?
                .into_iter()
                .for_each(|joint| fixed[joint] = true);
        }
        let is_held = held_joints(&fixed, &members);

        let mut frame = Frame::new(joints.clone(), self.material)?;
        for (k, load) in self.loads.iter().enumerate() {
            let loaded = joints_in(&joints, load, reach, ("load", k))?;
            ensure!(
                loaded.iter().all(|&joint| is_held[joint]),
                Geometry,
                "load {k} (counted from 0) is on a piece that nothing holds: give that piece a support"
            );
            let share = Vector::from_column_slice(&load[4..]) / loaded.len() as f64;
            loaded.into_iter().try_for_each(|joint| frame.load(joint, share, Vector::zeros()))?;
        }
        // A loose piece carries nothing, and would leave the frame with no solution.
        (0..joints.len())
            .filter(|&joint| fixed[joint] || !is_held[joint])
            .try_for_each(|joint| frame.fix(joint))?;
        members.iter().try_for_each(|member| frame.add(member.beam(&cells.layout)?))?;

        let solved = frame.solve(context)?;
        let mut energies = vec![0.0; cells.kinds.len()];
        members.iter().zip(&solved.energies).for_each(|(member, energy)| energies[member.cell] += energy);
        let deflection = solved.moves.iter().map(Vector::norm).fold(0.0, f64::max);
        Ok(Response { deflection, energy: solved.energies.iter().sum(), energies })
    }
}

/// The joints in the ball of x, y, z and radius, or else the nearest if that is within `reach` of it.
fn joints_in(joints: &[Point], ball: &[f64], reach: f64, (what, index): (&str, usize)) -> Result<Vec<usize>> {
    let distance = |joint: usize| (joints[joint] - Point::from_slice(&ball[..3])).norm();
    let inside: Vec<_> = (0..joints.len()).filter(|&joint| distance(joint) <= ball[3]).collect();
    if !inside.is_empty() {
        return Ok(inside);
    }
    let nearest = (0..joints.len()).min_by(|&a, &b| distance(a).total_cmp(&distance(b))).unwrap_or(0);
    let [x, y, z] = [0, 1, 2].map(|axis| Decimal(joints[nearest][axis], 1));
    let missed = || {
        error!(
            Geometry,
            "{what} {index} (counted from 0) misses the lattice, whose nearest joint is at ({x}, {y}, {z}): give it in mm, with Z up from the bed"
        )
    };
    (distance(nearest) <= ball[3].max(0.0) + reach).then(|| vec![nearest]).ok_or_else(missed)
}

/// Whether each joint is joined to one that is fixed.
fn held_joints(fixed: &[bool], members: &[Member]) -> Vec<bool> {
    let ground = fixed.len();
    let mut pieces = UnionFind::new(ground + 1);
    let footings = (0..ground).filter(|&joint| fixed[joint]).map(|joint| [joint, ground]);
    for [a, b] in members.iter().map(|member| member.joints).chain(footings) {
        pieces.union(a, b);
    }
    (0..ground).map(|joint| pieces.equiv(joint, ground)).collect()
}

/// The strands of one quadrant that run between the same two posts.
struct Member {
    cell: usize,
    joints: [usize; 2],
    /// The means of the strands' ends.
    ends: [Point; 2],
    strands: u32,
}

impl Member {
    fn beam(&self, layout: &Layout) -> Result<Beam> {
        let (strand, strands, step) =
            (layout.extruder.strand, f64::from(self.strands), self.ends[1] - self.ends[0]);
        let depth = strand + (strands - 1.0) * layout.slot_height() * step.xy().norm() / step.norm();
        let section = match self.strands {
            1 => Section::round(strand)?,
            _ => Section::rectangle(strands * PI * strand.powi(2) / 4.0 / depth, depth)?,
        };
        Ok(Beam { nodes: self.joints, ends: self.ends, section })
    }
}

#[derive(Default)]
struct Skeleton {
    joints: Vec<Point>,
    members: Vec<Member>,
    /// By post and plane between levels.
    joint_at: FxHashMap<(Post, u32), usize>,
    /// By quadrant, level and joints.
    member_at: FxHashMap<(Post, u32, [usize; 2]), usize>,
}

impl Skeleton {
    fn of(cells: &Cells, context: &Context) -> Result<Self> {
        let (mut skeleton, mut last) = (Self::default(), None::<Stop>);
        weave(cells, context, &mut |to| {
            let is_kept = |stop: &Stop| matches!(stop.role, Role::Strut | Role::Node);
            if let Some(from) =
                last.replace(to).filter(|from| is_kept(from) && is_kept(&to) && site(from) != site(&to))
            {
                skeleton.add_strand(&cells.layout, [from, to]);
            }
        })?;
        Ok(skeleton)
    }

    fn add_strand(&mut self, layout: &Layout, mut stops: [Stop; 2]) {
        stops.sort_by_key(site);
        let (quadrant, level) = (stops[0].corner.quadrant, stops[0].level);
        let joints = stops.map(|stop| self.joint(layout, site(&stop)));
        let ends = stops.map(|stop| layout.node(stop.corner.quadrant, stop.corner.post, stop.slot));
        let index = *self.member_at.entry((quadrant, level, joints)).or_insert_with(|| {
            let cell = level as usize * layout.columns() + layout.column_of(quadrant);
            self.members.push(Member { cell, joints, ends, strands: 0 });
            self.members.len() - 1
        });
        let member = &mut self.members[index];
        member.strands += 1;
        member.ends =
            [0, 1].map(|end| member.ends[end] + (ends[end] - member.ends[end]) / f64::from(member.strands));
    }

    fn joint(&mut self, layout: &Layout, (post, plane): (Post, u32)) -> usize {
        *self.joint_at.entry((post, plane)).or_insert_with(|| {
            self.joints.push(layout.plan(post).coords.push(f64::from(plane) * layout.height).into());
            self.joints.len() - 1
        })
    }
}

/// The post, and the plane between levels, of the joint that a stop belongs to.
fn site(stop: &Stop) -> (Post, u32) {
    (stop.corner.post, stop.level + u32::from(is_high(stop.corner.post, stop.level)))
}
