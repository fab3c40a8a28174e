//! Linear statics of beams that are rigidly joined in space, by the direct stiffness method.
//!
//! Each node moves and turns along three axes. Forces are in N, moments in N·mm and moduli in MPa.

mod beam;

use nalgebra::Matrix6;

pub(crate) use beam::Beam;
pub use beam::{Material, Section};

use crate::error::{ensure, error};
use crate::geometry::sparse::Symmetric;
use crate::geometry::{Point, Vector, check_points};
use crate::{Context, Result};

/// A solution balances its loads to this share of them, or the frame is a mechanism.
const BALANCE: f64 = 1e-4;
const FREEDOMS: usize = 6;

/// Nodes, the beams between them, and what holds and loads them.
#[derive(Debug, Clone)]
pub struct Frame {
    nodes: Vec<Point>,
    material: Material,
    beams: Vec<Beam>,
    fixed: Vec<bool>,
    loads: Vec<[Vector; 2]>,
}

/// How a frame gives under its loads.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Deflection {
    /// How far each node moves, in mm.
    pub moves: Vec<Vector>,
    /// How far each node turns about each axis, in degrees.
    pub turns: Vec<Vector>,
    /// The strain energy of each beam, in N·mm.
    pub energies: Vec<f64>,
}

impl Frame {
    /// A frame of these nodes, with no beams yet.
    pub fn new(nodes: Vec<Point>, material: Material) -> Result<Self> {
        check_points(&nodes, "node")?;
        let (fixed, loads) = (vec![false; nodes.len()], vec![[Vector::zeros(); 2]; nodes.len()]);
        Ok(Self { nodes, material, beams: Vec::new(), fixed, loads })
    }

    /// Joins two nodes. The section's depth is upright; in a vertical beam it lies along X.
    pub fn join(&mut self, from: usize, to: usize, section: Section) -> Result<()> {
        self.check_node(from.max(to))?;
        self.add(Beam { nodes: [from, to], ends: [self.nodes[from], self.nodes[to]], section })
    }

    pub(crate) fn add(&mut self, beam: Beam) -> Result<()> {
        let [from, to] = beam.nodes;
        ensure!(beam.ends[0] != beam.ends[1], Geometry, "the beam from node {from} to {to} has no length");
        self.beams.push(beam);
        Ok(())
    }

    /// Clamps a node, so that it neither moves nor turns.
    pub fn fix(&mut self, node: usize) -> Result<()> {
        self.check_node(node)?;
        self.fixed[node] = true;
        Ok(())
    }

    /// Adds a force and a moment at a node.
    pub fn load(&mut self, node: usize, force: Vector, moment: Vector) -> Result<()> {
        self.check_node(node)?;
        ensure!((force + moment).iter().all(|c| c.is_finite()), NotFinite, "a load must be finite");
        self.loads[node][0] += force;
        self.loads[node][1] += moment;
        Ok(())
    }

    fn check_node(&self, node: usize) -> Result<()> {
        let count = self.nodes.len();
        ensure!(node < count, Index, "there is no node {node}: there are {count}, counted from 0");
        Ok(())
    }

    /// Finds the deflection. Fails unless every node is joined to one that is fixed.
    pub fn solve(&self, context: &Context) -> Result<Deflection> {
        let free: Vec<_> = (0..self.nodes.len()).filter(|&node| !self.fixed[node]).collect();
        let loads: Vec<f64> =
            free.iter().flat_map(|&node| self.loads[node]).flat_map(<[f64; 3]>::from).collect();
        let mut solution = loads.clone();
        let loose =
            || error!(Geometry, "part of the frame is not held: join every node to one that is fixed");
        if !free.is_empty() {
            let stiffness = self.stiffness(&free, context)?;
            context.run(|| {
                stiffness.factorise().ok_or_else(loose).map(|factors| factors.solve(&mut solution))
            })?;
        }
        context.check()?;

        let mut motions = vec![[Vector::zeros(); 2]; self.nodes.len()];
        for (&node, values) in free.iter().zip(solution.chunks(FREEDOMS)) {
            motions[node] = [&values[..3], &values[3..]].map(Vector::from_column_slice);
        }
        let energy =
            |beam: &Beam| beam.energy(&self.nodes, self.material, beam.nodes.map(|node| motions[node]));
        let energies: Vec<_> = self.beams.iter().map(energy).collect();
        // Rounding can let a mechanism through the factorisation, but its work then goes nowhere.
        let work = loads.iter().zip(&solution).map(|(load, motion)| load * motion).sum::<f64>() / 2.0;
        if (energies.iter().sum::<f64>() - work).abs() <= BALANCE * work {
            let moves = motions.iter().map(|motion| motion[0]).collect();
            let turns = motions.iter().map(|motion| motion[1].map(f64::to_degrees)).collect();
            return Ok(Deflection { moves, turns, energies });
        }
        Err(loose())
    }

    /// The stiffness matrix of the free nodes, in their order.
    fn stiffness(&self, free: &[usize], context: &Context) -> Result<Symmetric> {
        let mut places = vec![None; self.nodes.len()];
        free.iter().enumerate().for_each(|(place, &node)| places[node] = Some(place));
        let mut matrix = Symmetric::new(free.len() * FREEDOMS);
        let mut add_block = |row: usize, column: usize, block: &Matrix6<f64>| {
            for (k, &value) in block.iter().enumerate() {
                matrix.add(row * FREEDOMS + k % FREEDOMS, column * FREEDOMS + k / FREEDOMS, value);
            }
        };
        let mut diagonal = vec![Matrix6::zeros(); free.len()];
        for beam in &self.beams {
            context.check()?;
            let (stiffness, strains) = beam.stiffness(&self.nodes, self.material);
            let block = |a: usize, b: usize| strains[a].transpose() * stiffness * strains[b];
            let ends = beam.nodes.map(|node| places[node]);
            for (end, place) in ends.into_iter().enumerate() {
                if let Some(place) = place {
                    diagonal[place] += block(end, end);
                }
            }
            if let [Some(from), Some(to)] = ends {
                add_block(from.max(to), from.min(to), &if from > to { block(0, 1) } else { block(1, 0) });
            }
        }
        diagonal.iter().enumerate().for_each(|(place, block)| add_block(place, place, block));
        Ok(matrix)
    }
}
