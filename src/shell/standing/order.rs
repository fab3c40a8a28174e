//! The order of assembly: from the feet upwards, each panel along a straight way that is clear.

use std::collections::BTreeSet;
use std::f64::consts::FRAC_PI_4;

use rayon::prelude::*;

use super::bearings::Joint;
use super::{Case, GRAVITY, named};
use crate::geometry::{Point, Vector};
use crate::shell::PanelSet;
use crate::structure::blocks::{self, Block, Contact};
use crate::{Context, Finding, Report, Result};

/// The stages at which props are worked out, times the shell's contacts, are about this many. A large shell so has
/// fewer stages than steps, and keeps some props for longer than it must.
const CONTACTS_IN_STAGES: usize = 40_000;
/// A way is tried from about this many points of the panel.
const RAYS: usize = 200;
/// A panel may brush its neighbour by this many mm, which lets closed joints be made.
const BRUSH: f64 = 0.5;

/// One panel being set in its place.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct AssemblyStep {
    /// The panel, counted from 0.
    pub panel: usize,
    /// Its mass, in kg.
    pub mass: f64,
    /// Its centre of mass, over which it is lifted and under which it is propped.
    pub centre: Point,
    /// The unit direction in which it moves into place; zero if no way is clear.
    pub way: Vector,
    /// The panels already there that it has a joint with.
    pub meets: Vec<usize>,
    /// The step, counted from 0, after which its prop is struck. That is this step if it needs none, and
    /// `None` if the shell never carries it.
    pub struck_after: Option<usize>,
}

pub(super) fn steps(
    set: &PanelSet,
    case: &Case,
    contacts: &[Contact],
    report: &mut Report,
    context: &Context,
) -> Result<Vec<AssemblyStep>> {
    let mut steps = sequence(set, case, context)?;
    strike_props(&mut steps, contacts, case.friction, context)?;
    let blocked = || steps.iter().filter(|step| step.way == Vector::zeros());
    if blocked().next().is_some() {
        let message = format!(
            "no straight way into place was found for {}: widen gap, or move the joints",
            named(blocked().map(|step| step.panel))
        );
        report.add(Finding::warning("no-way-in", message).at(blocked().map(|step| step.centre)));
    }
    let propped = |now| AssemblyStep::propped(&steps, now).count();
    report.set("props", (0..steps.len()).map(propped).max().unwrap_or(0) as f64, "");
    Ok(steps)
}

impl AssemblyStep {
    /// The panels that are on props once step `now` of `steps` is done.
    pub fn propped(steps: &[Self], now: usize) -> impl Iterator<Item = usize> {
        let set = steps.iter().take(now.saturating_add(1));
        set.filter(move |step| step.struck_after.is_none_or(|last| last > now)).map(|step| step.panel)
    }
}

/// Takes the lowest panel that has something to bear on and a clear way, again and again.
fn sequence(set: &PanelSet, case: &Case, context: &Context) -> Result<Vec<AssemblyStep>> {
    let count = case.bodies.len();
    let mut joints = vec![Vec::new(); count];
    for joint in &case.bearings.joints {
        let [first, second] = joint.panels;
        joints[first].push((second, joint));
        joints[second].push((first, joint));
    }
    let (mut is_set, mut is_borne) = (vec![false; count], vec![false; count]);
    case.bearings.feet.iter().for_each(|foot| is_borne[foot.panel] = true);
    // Panels that are level to within a bead go in the order of their numbers.
    let lowest = case.bodies.iter().map(|body| body.centre.z).fold(f64::INFINITY, f64::min);
    let level = |panel: usize| ((case.bodies[panel].centre.z - lowest) / case.bodies[0].bead_width) as i64;
    let (mut left, mut steps): (Vec<_>, _) = ((0..count).collect(), Vec::new());
    while !left.is_empty() {
        context.step("Ordering the panels", steps.len() as f64 / count as f64)?;
        left.sort_by_key(|&panel| (!is_borne[panel], level(panel), panel));
        let clear =
            |(at, &panel): (usize, &usize)| Some((at, way_in(set, case, panel, &joints[panel], &is_set)?));
        let (at, way) = left.iter().enumerate().find_map(clear).unwrap_or((0, Vector::zeros()));
        let panel = left.remove(at);
        let neighbours: BTreeSet<_> = joints[panel].iter().map(|joint| joint.0).collect();
        neighbours.iter().for_each(|&other| is_borne[other] = true);
        is_set[panel] = true;
        let (body, meets) =
            (&case.bodies[panel], neighbours.into_iter().filter(|&other| is_set[other]).collect());
        steps.push(AssemblyStep {
            panel,
            mass: body.mass,
            centre: body.centre,
            way,
            meets,
            struck_after: None,
        });
    }
    Ok(steps)
}

/// The first of these ways that is clear: straight down, square to the panel from either side, and level.
fn way_in(
    set: &PanelSet,
    case: &Case,
    panel: usize,
    joints: &[(usize, &Joint)],
    is_set: &[bool],
) -> Option<Vector> {
    let (body, mesh) = (&case.bodies[panel], set.panels()[panel].mesh());
    // While the panel is drawn out through a joint's depth, it may use up the gap and no more.
    let passes = |out: &Vector| {
        joints.iter().filter(|(other, _)| is_set[*other]).all(|(_, joint)| {
            let side = if joint.panels[0] == panel { 1.0 } else { -1.0 };
            joint.stations.iter().all(|station| {
                let closing = -side * out.dot(&station.inward) * body.thickness(station.normal);
                closing <= (case.bearings.gap + BRUSH) * out.dot(&station.normal).abs()
            })
        })
    };
    let is_open = |out: &Vector| {
        let (middle, radius) = (mesh.bounds().centre(), mesh.bounds().size().norm() / 2.0);
        let there =
            set.panels().iter().zip(is_set).filter(|(_, is_set)| **is_set).map(|(other, _)| other.mesh());
        let others: Vec<_> =
            there.filter(|other| other.bounds().grown(radius).entry(middle, *out).is_finite()).collect();
        let mut starts = mesh.vertices().iter().step_by(mesh.vertices().len().div_ceil(RAYS));
        // Aimed a little inside the edge, where a closed joint's neighbour is not grazed.
        starts.all(|vertex| {
            let start = vertex + (body.centre - vertex).cap_magnitude(BRUSH);
            others.iter().all(|other| other.first_hit(start, *out).is_none())
        })
    };
    let level =
        (0..8).map(|turn| (FRAC_PI_4 * f64::from(turn)).sin_cos()).map(|(y, x)| Vector::new(x, y, 0.0));
    let from_below = case.bearings.feet.iter().all(|foot| foot.panel != panel).then_some(-body.up);
    let mut ways_out = [Vector::z(), body.up].into_iter().chain(from_below).chain(level);
    ways_out.find(|out| passes(out) && is_open(out)).map(|out| -out)
}

/// Keeps each panel's prop until the stage after the last one that needs it. Between two stages the forces
/// of the earlier one still hold, since each new panel is on a prop.
fn strike_props(
    steps: &mut [AssemblyStep],
    contacts: &[Contact],
    friction: f64,
    context: &Context,
) -> Result<()> {
    let count = steps.len();
    let mut step_of = vec![0; count];
    steps.iter().enumerate().for_each(|(index, step)| step_of[step.panel] = index);
    let stages = (CONTACTS_IN_STAGES / contacts.len().max(1)).max(2).min(count);
    let ends: Vec<_> = (1..=stages).map(|stage| stage * count / stages).collect();
    let block = |step: &AssemblyStep| Block::new(step.centre, -Vector::z() * GRAVITY * step.mass);
    let blocks: Vec<_> = steps.iter().map(block).collect();
    let needs = |&end: &usize| {
        let in_order = contacts.iter().map(|&contact| {
            let mut contact = contact;
            (contact.block, contact.other) =
                (step_of[contact.block], contact.other.map(|other| step_of[other]));
            contact
        });
        let made: Vec<_> =
            in_order.filter(|contact| contact.block.max(contact.other.unwrap_or(0)) < end).collect();
        blocks::propped(&blocks[..end], &made, friction, context)
    };
    let needs = ends.par_iter().map(needs).collect::<Result<Vec<_>>>()?;
    for (index, step) in steps.iter_mut().enumerate() {
        let free_from =
            needs.iter().rposition(|needs| needs.get(index) != Some(&false)).map_or(0, |stage| stage + 1);
        step.struck_after = ends.get(free_from).map(|end| end - 1);
    }
    Ok(())
}
