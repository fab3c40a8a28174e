//! The balance of blocks as a second-order cone programme, solved by `clarabel`.
//!
//! A contact's unknowns are its pressure and, unless it is smooth, two shears that are divided by its
//! friction, so that every cone is the same one. Forces are in units of the mean load on a block, and
//! moments are divided by the block's reach.

use clarabel::algebra::CscMatrix;
use clarabel::solver::{DefaultInfo, DefaultSettings, DefaultSolver, IPSolver, SupportedConeT};
use nalgebra::Vector6;

use super::{Block, Contact};
use crate::error::error;
use crate::geometry::Vector;
use crate::{Context, Result};

/// A block is in balance if what is left of its load is under this share of the mean load.
const BALANCED: f64 = 1e-4;
/// What a unit of pressure costs beside a unit of help. Without it, blocks that can jam have no bounded answer.
const PRESSURE_COST: f64 = 1e-6;
/// The solver's own tolerance, well inside [`BALANCED`].
const SOLVED_TO: f64 = 1e-7;

/// What is made least.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Aim {
    /// The force and moment that each block lacks. The dual is the way in which they fall.
    LeastHelp,
    /// The share of each block's load that a prop takes.
    LeastProps,
    /// The squares of the contact forces, each over its contact's size.
    LeastForces,
    /// The same, with contacts that may pull and never slide.
    Bonded,
}

pub(super) struct Solution {
    /// On each contact's block, in N.
    pub forces: Vec<Vector>,
    /// Whether those forces leave each block out of balance.
    pub helped: Vec<bool>,
    /// With [`Aim::LeastHelp`], how each contact's block starts to move against the other.
    pub slips: Vec<Vector>,
}

impl Solution {
    pub(super) fn is_balanced(&self) -> bool {
        !self.helped.contains(&true)
    }
}

/// The constraints `limits - matrix × unknowns ∈ cones`, and the cost. The blocks' rows come first.
#[derive(Default)]
struct Programme {
    starts: Vec<usize>,
    rows: Vec<usize>,
    entries: Vec<f64>,
    limits: Vec<f64>,
    cones: Vec<SupportedConeT<f64>>,
    costs: Vec<f64>,
    squared_costs: Vec<f64>,
}

impl Programme {
    /// Adds rows in one cone, and gives the first.
    fn cone(&mut self, cone: SupportedConeT<f64>, limits: &[f64]) -> usize {
        self.cones.push(cone);
        self.limits.extend(limits);
        self.limits.len() - limits.len()
    }

    /// Adds an unknown, and what one unit of it adds to each of its rows.
    fn unknown(&mut self, cost: f64, squared_cost: f64, mut column: Vec<(usize, f64)>) {
        column.sort_by_key(|entry| entry.0);
        self.starts.push(self.rows.len());
        self.rows.extend(column.iter().map(|entry| entry.0));
        self.entries.extend(column.iter().map(|entry| -entry.1));
        self.costs.push(cost);
        self.squared_costs.push(squared_cost);
    }

    /// The unknowns and the rows' multipliers, as far as the solver came.
    fn solve(mut self, context: &Context) -> Result<(Vec<f64>, Vec<f64>)> {
        let count = self.costs.len();
        if count == 0 {
            return Ok((Vec::new(), vec![0.0; self.limits.len()]));
        }
        self.starts.push(self.rows.len());
        let matrix = CscMatrix::new(self.limits.len(), count, self.starts, self.rows, self.entries);
        let mut squares = CscMatrix::identity(count);
        squares.nzval = self.squared_costs;
        squares.dropzeros();
        let settings = DefaultSettings {
            verbose: false,
            tol_gap_abs: SOLVED_TO,
            tol_gap_rel: SOLVED_TO,
            tol_feas: SOLVED_TO,
            ..DefaultSettings::default()
        };
        let mut solver =
            DefaultSolver::new(&squares, &self.costs, &matrix, &self.limits, &self.cones, settings).map_err(
                |cause| {
                    error!(Internal, "the blocks' balance was not set up ({cause}): please report this fault")
                },
            )?;
        let watched = context.clone();
        solver.set_termination_callback(move |_: &DefaultInfo<f64>| watched.check().is_err());
        solver.solve();
        context.check()?;
        Ok((solver.solution.x, solver.solution.z))
    }
}

/// The solver's word is not taken: `helped` comes from adding up the forces that it gives.
pub(super) fn solve(
    blocks: &[Block],
    contacts: &[Contact],
    friction: f64,
    aim: Aim,
    context: &Context,
) -> Result<Solution> {
    let sides = |contact: &Contact| {
        [(contact.block, 1.0)].into_iter().chain(contact.other.map(|other| (other, -1.0)))
    };
    let mut reaches = vec![f64::EPSILON; blocks.len()];
    for contact in contacts {
        for (block, _) in sides(contact) {
            reaches[block] = reaches[block].max((contact.place - blocks[block].centre).norm());
        }
    }
    reaches.iter_mut().filter(|reach| **reach <= f64::EPSILON).for_each(|reach| *reach = 1.0);
    let wrench = |block: usize, force: Vector, moment: Vector| {
        Vector6::from_iterator(force.iter().chain(&(moment / reaches[block])).copied())
    };
    let push = |block: usize, contact: &Contact, force: Vector| {
        wrench(block, force, (contact.place - blocks[block].centre).cross(&force))
    };
    let mut loads: Vec<_> =
        blocks.iter().enumerate().map(|(index, block)| wrench(index, block.force, block.moment)).collect();
    let unit = (loads.iter().map(Vector6::norm).sum::<f64>() / blocks.len() as f64).max(f64::MIN_POSITIVE);
    loads.iter_mut().for_each(|load| *load /= unit);

    let mut programme = Programme::default();
    let rows_of = |load: &Vector6<f64>| match aim {
        Aim::LeastHelp => {
            programme.cone(SupportedConeT::SecondOrderConeT(7), &[&[0.0], load.as_slice()].concat()) + 1
        }
        _ => programme.cone(SupportedConeT::ZeroConeT(6), load.as_slice()),
    };
    let firsts: Vec<_> = loads.iter().map(rows_of).collect();
    let column = |block: usize, wrench: Vector6<f64>| (firsts[block]..).zip(<[f64; 6]>::from(wrench));

    let size = contacts.iter().map(|contact| contact.size).sum::<f64>() / contacts.len() as f64;
    let ways = |contact: &Contact| {
        let grip = contact.most_friction.min(if aim == Aim::Bonded { 1.0 } else { friction });
        let normal = contact.normal;
        let across = normal.cross(&Vector::ith(normal.iamin(), 1.0)).normalize() * grip;
        [normal, across, normal.cross(&across)].into_iter().take(if grip > 0.0 { 3 } else { 1 })
    };
    for contact in contacts {
        let cone = match ways(contact).len() {
            _ if aim == Aim::Bonded => None,
            1 => Some(programme.cone(SupportedConeT::NonnegativeConeT(1), &[0.0])),
            _ => Some(programme.cone(SupportedConeT::SecondOrderConeT(3), &[0.0; 3])),
        };
        for (index, way) in ways(contact).enumerate() {
            let pushes =
                sides(contact).flat_map(|(block, sign)| column(block, push(block, contact, way * sign)));
            let entries = pushes.chain(cone.map(|first| (first + index, 1.0))).collect();
            match aim {
                Aim::LeastForces | Aim::Bonded => {
                    programme.unknown(0.0, way.norm_squared() * size / contact.size, entries)
                }
                _ => programme.unknown(if index == 0 { PRESSURE_COST } else { 0.0 }, 0.0, entries),
            }
        }
    }
    for (block, load) in loads.iter().enumerate() {
        match aim {
            Aim::LeastHelp => programme.unknown(1.0, 0.0, vec![(firsts[block] - 1, 1.0)]),
            Aim::LeastProps => {
                let share = programme.cone(SupportedConeT::NonnegativeConeT(2), &[0.0, 1.0]);
                let entries = column(block, -load).chain([(share, 1.0), (share + 1, -1.0)]);
                programme.unknown(load.norm(), 0.0, entries.collect());
            }
            Aim::LeastForces | Aim::Bonded => {}
        }
    }

    let (unknowns, multipliers) = programme.solve(context)?;
    let mut unknowns = unknowns.into_iter();
    let (mut forces, mut slips) = (Vec::new(), Vec::new());
    for contact in contacts {
        let mut amounts = Vector::zeros();
        amounts
            .iter_mut()
            .zip(ways(contact))
            .for_each(|(amount, _)| *amount = unknowns.next().unwrap_or(0.0));
        if aim != Aim::Bonded {
            amounts.x = amounts.x.max(amounts.yz().norm());
        }
        let force: Vector = ways(contact).zip(&amounts).map(|(way, amount)| way * *amount).sum();
        let mut slip = Vector::zeros();
        for (block, sign) in sides(contact) {
            loads[block] += push(block, contact, force * sign);
            let [speed, spin] =
                [0, 3].map(|at| Vector::from_column_slice(&multipliers[firsts[block] + at..][..3]));
            slip -= (speed + spin.cross(&(contact.place - blocks[block].centre)) / reaches[block]) * sign;
        }
        forces.push(force * unit);
        slips.push(slip);
    }
    let helped = loads.iter().map(|left| left.norm().is_nan() || left.norm() > BALANCED).collect();
    Ok(Solution { forces, helped, slips })
}
