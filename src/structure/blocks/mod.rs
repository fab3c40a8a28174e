//! Rigid blocks that press on each other and never pull, after Heyman's and Livesley's limit analysis.
//!
//! The blocks stand if some set of contact forces, each within its cone of friction, balances every
//! block. That takes friction to act wherever it helps, so the answer is on the hopeful side.

mod programme;

use petgraph::unionfind::UnionFind;

use self::programme::{Aim, Solution, solve};
use super::plate::PointLoad;
use crate::error::ensure;
use crate::geometry::{Point, Vector, check_points};
use crate::limits::Limit;
use crate::{Context, Result};

/// The greatest friction that is tried. Blocks that fall even then do so by opening.
pub const MOST_FRICTION: f64 = 2.0;
/// The least friction is found to one part in this many.
const FRICTION_STEPS: f64 = 100.0;
/// A contact gives way if it moves by this share of the most that any does.
const GIVING: f64 = 0.25;
/// A contact slides if it parts by no more than this many times what riding up its friction takes.
const RIDING: f64 = 1.1;
const CONTACTS: Limit = Limit::new(500_000, "points of contact").costing(8000);

/// A rigid body and what acts on it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Block {
    centre: Point,
    force: Vector,
    /// Round the centre.
    moment: Vector,
}

impl Block {
    /// A block whose weight, in N, acts at its centre.
    pub fn new(centre: Point, weight: Vector) -> Self {
        Self { centre, force: weight, moment: Vector::zeros() }
    }

    /// The same block, with one more load.
    #[must_use]
    pub fn loaded(self, load: &PointLoad) -> Self {
        let moment = self.moment + (load.place - self.centre).cross(&load.force);
        Self { force: self.force + load.force, moment, ..self }
    }
}

/// A point at which a block is pressed on. A flat face is the contacts at its corners.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Contact {
    /// The block.
    pub block: usize,
    /// The block that presses on it, or `None` for the ground.
    pub other: Option<usize>,
    /// Where they touch.
    pub place: Point,
    /// The way in which the block is pressed.
    pub normal: Vector,
    /// The most friction that counts here, whatever the other contacts have.
    pub most_friction: f64,
    /// How much face it stands for, in any unit. Where there is a choice, a larger one takes more force.
    pub size: f64,
}

impl Contact {
    /// Where `other`, or else the ground, presses on `block` along `normal`.
    pub fn new(block: usize, other: Option<usize>, place: Point, normal: Vector) -> Self {
        Self { block, other, place, normal: normal.normalize(), most_friction: f64::INFINITY, size: 1.0 }
    }

    /// The same contact, with no more friction than this; 0 is smooth.
    #[must_use]
    pub fn with_most_friction(self, most_friction: f64) -> Self {
        Self { most_friction, ..self }
    }

    /// The same contact, standing for so much face.
    #[must_use]
    pub fn with_size(self, size: f64) -> Self {
        Self { size, ..self }
    }
}

/// Whether blocks stand, and on what forces.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Balance {
    /// Whether they stand with the friction that was given.
    pub stands: bool,
    /// The least friction with which they stand, rounded up to a hundredth. `None` if they fall even
    /// with [`MOST_FRICTION`].
    pub friction_needed: Option<f64>,
    /// The force on each contact's block, in N: of all that balance, those of the least elastic energy.
    /// If the blocks fall, it is the force with every contact bonded, and there are none if even that fails.
    pub forces: Vec<Vector>,
    /// If the blocks fall, the contacts that slide or, where no friction is enough, that open.
    pub giving: Vec<usize>,
    /// The blocks that no chain of contacts joins to the ground. They are left out of `forces`.
    pub loose: Vec<usize>,
}

/// Finds whether blocks stand with this coefficient of friction, and the least with which they do.
pub fn balance(blocks: &[Block], contacts: &[Contact], friction: f64, context: &Context) -> Result<Balance> {
    context.budgeted(|| {
        check(blocks, contacts, friction)?;
        let tried = |friction| solve(blocks, contacts, friction, Aim::LeastHelp, context);
        let given = tried(friction)?;
        let stands = given.is_balanced();
        let roughest = if stands { None } else { Some(tried(MOST_FRICTION)?) };
        let (friction_needed, giving) = match roughest {
            None => (Some(least_friction(0.0, friction, &tried, context)?), Vec::new()),
            Some(roughest) if roughest.is_balanced() => (
                Some(least_friction(friction, MOST_FRICTION, &tried, context)?),
                giving_way(contacts, &given.slips, Some(friction)),
            ),
            Some(roughest) => (None, giving_way(contacts, &roughest.slips, None)),
        };

        let loose = loose_blocks(blocks.len(), contacts);
        let mut held = blocks.to_vec();
        loose.iter().for_each(|&block| held[block] = Block::new(held[block].centre, Vector::zeros()));
        let aim = if stands { Aim::LeastForces } else { Aim::Bonded };
        let least = solve(&held, contacts, friction, aim, context)?;
        // On the very point of falling there is no choice of forces, and the solver may find none.
        let forces = [least, given].into_iter().find(Solution::is_balanced).map(|found| found.forces);
        Ok(Balance { stands, friction_needed, forces: forces.unwrap_or_default(), giving, loose })
    })
}

/// Whether blocks stand, and no more.
pub(crate) fn stands(
    blocks: &[Block],
    contacts: &[Contact],
    friction: f64,
    context: &Context,
) -> Result<bool> {
    check(blocks, contacts, friction)?;
    Ok(solve(blocks, contacts, friction, Aim::LeastHelp, context)?.is_balanced())
}

/// Which blocks need a prop, if props carry as little as they can and none more than its own block.
pub(crate) fn propped(
    blocks: &[Block],
    contacts: &[Contact],
    friction: f64,
    context: &Context,
) -> Result<Vec<bool>> {
    check(blocks, contacts, friction)?;
    Ok(solve(blocks, contacts, friction, Aim::LeastProps, context)?.helped)
}

fn check(blocks: &[Block], contacts: &[Contact], friction: f64) -> Result<()> {
    ensure!(
        (0.0..=MOST_FRICTION).contains(&friction),
        Setting,
        "friction is {friction}, but must be from 0 to {MOST_FRICTION}"
    );
    ensure!(!blocks.is_empty(), Geometry, "there is nothing to balance: give at least one block");
    CONTACTS.check((contacts.len() + blocks.len()) as f64, "use fewer blocks or panels")?;
    check_points(&blocks.iter().map(|block| block.centre).collect::<Vec<_>>(), "block")?;
    check_points(&contacts.iter().map(|contact| contact.place).collect::<Vec<_>>(), "contact")?;
    for (index, Block { force, moment, .. }) in blocks.iter().enumerate() {
        ensure!(
            (force.norm() + moment.norm()).is_finite(),
            Setting,
            "the load on block {index} is not finite: check its weight and its loads"
        );
    }
    for (index, &Contact { block, other, normal, most_friction, size, .. }) in contacts.iter().enumerate() {
        ensure!(
            block.max(other.unwrap_or(0)) < blocks.len() && other != Some(block),
            Index,
            "contact {index} must be between two of the {} blocks, or one of them and the ground",
            blocks.len()
        );
        ensure!(
            (normal.norm() - 1.0).abs() < 1e-6 && most_friction >= 0.0 && size > 0.0 && size.is_finite(),
            Geometry,
            "contact {index} needs a normal of length 1, a size above 0 and a friction that is not negative"
        );
    }
    Ok(())
}

/// Halves the range from a friction that is too little, or zero, to one that is `enough`.
fn least_friction(
    little: f64,
    enough: f64,
    tried: &dyn Fn(f64) -> Result<Solution>,
    context: &Context,
) -> Result<f64> {
    let (mut low, mut high) = ((little * FRICTION_STEPS).floor() - 1.0, (enough * FRICTION_STEPS).ceil());
    let range = high - low;
    while high - low > 1.0 {
        context.step("Finding the least friction", 1.0 - (high - low).ln() / range.ln())?;
        let middle = ((low + high) / 2.0).floor();
        *if tried(middle / FRICTION_STEPS)?.is_balanced() { &mut high } else { &mut low } = middle;
    }
    Ok(enough.min(high / FRICTION_STEPS))
}

/// The contacts that move most: of those that slide with this friction, if any do, or else of all.
fn giving_way(contacts: &[Contact], slips: &[Vector], friction: Option<f64>) -> Vec<usize> {
    let fastest = |among: &[usize]| among.iter().map(|&index| slips[index].norm()).fold(0.0, f64::max);
    let all: Vec<_> = (0..slips.len()).collect();
    let still = 1e-3 * fastest(&all);
    let slides = |&index: &usize| {
        let (contact, slip) = (&contacts[index], slips[index]);
        let riding = |friction: f64| friction.min(contact.most_friction) * slip.cross(&contact.normal).norm();
        slip.norm() > still
            && friction.is_some_and(|friction| slip.dot(&contact.normal) <= RIDING * riding(friction) + still)
    };
    let sliding: Vec<_> = all.iter().copied().filter(slides).collect();
    let mut moving = if sliding.is_empty() { all } else { sliding };
    let least = GIVING * fastest(&moving);
    moving.retain(|&index| slips[index].norm() > least.max(1e-3));
    moving
}

fn loose_blocks(count: usize, contacts: &[Contact]) -> Vec<usize> {
    let mut joined = UnionFind::new(count + 1);
    for contact in contacts {
        joined.union(contact.block, contact.other.unwrap_or(count));
    }
    (0..count).filter(|&block| !joined.equiv(block, count)).collect()
}
