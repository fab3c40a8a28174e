//! Whether a shell's panels stand as they are made, and in what order they go up.
//!
//! Each panel is a rigid block of [`crate::structure::blocks`]. A joint is grouted, and its face lies along
//! the shell's normal. A foot stands on a level floor, against an upright kerb. The check compares
//! designs and certifies none.

mod bearings;
mod body;
mod order;

pub(crate) use body::Body;
pub use order::AssemblyStep;

use self::bearings::{Bearings, REACH};
use super::PanelSet;
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::{Point, Vector};
use crate::pattern::stress::StressSettings;
use crate::settings::{Settings, settings};
use crate::structure::blocks::{self, Balance, Block, Contact};
use crate::structure::plate::supports::{listed_points, place};
use crate::structure::plate::{PointLoad, Supports};
use crate::toolpath::Toolpath;
use crate::{Context, Finding, Report, Result};

/// The weight of a kilogram, in N.
const GRAVITY: f64 = 9.81;
/// A shell that opens is tried with so many times its layers.
const THICKER: [f64; 5] = [1.5, 2.0, 3.0, 4.0, 6.0];
/// A message names at most this many panels.
const NAMED: usize = 6;

settings! {
    /// How a shell's panels hold each other.
    pub struct StandingSettings {
        /// Coefficient of friction in the joints and under the feet.
        friction: f64 = 0.6, "", 0.0..=2.0;
    }
}

/// Where a panel bears on a support.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Foot {
    /// The panel, counted from 0.
    pub panel: usize,
    /// The middle of its bearing edge, on the mould's side.
    pub place: Point,
    /// The support's force on the shell, in N.
    pub force: Vector,
}

/// A shell as it is erected.
#[derive(Debug, Clone)]
pub struct Standing {
    set: PanelSet,
    bodies: Vec<Body>,
    stands: bool,
    feet: Vec<Foot>,
    steps: Vec<AssemblyStep>,
    report: Report,
}

impl Standing {
    /// Whether the panels stand under their weight and the loads, with the friction that was given.
    pub fn stands(&self) -> bool {
        self.stands
    }

    /// The feet and their forces. If the shell cannot stand, those are the forces with every joint bonded.
    pub fn feet(&self) -> &[Foot] {
        &self.feet
    }

    /// The order of assembly.
    pub fn steps(&self) -> &[AssemblyStep] {
        &self.steps
    }

    /// The mass, the friction that is needed and the thrust, and why the shell cannot stand.
    pub fn report(&self) -> &Report {
        &self.report
    }

    pub(crate) fn set(&self) -> &PanelSet {
        &self.set
    }

    pub(crate) fn bodies(&self) -> &[Body] {
        &self.bodies
    }
}

/// Checks that panels stand as their `toolpaths` make them, one for each panel and in the same order,
/// and finds an order of assembly. The loads and gravity are those of `loading`, and so are the supports
/// if it names any; otherwise they are the division's.
pub fn stand(
    set: &PanelSet,
    toolpaths: &[&Toolpath],
    loading: &StressSettings,
    settings: &StandingSettings,
    context: &Context,
) -> Result<Standing> {
    ensure!(
        toolpaths.len() == set.panels().len(),
        Setting,
        "there are {} panels but {} toolpaths: give one for each panel, in the same order",
        set.panels().len(),
        toolpaths.len()
    );
    for (index, (panel, toolpath)) in set.panels().iter().zip(toolpaths).enumerate() {
        let [ours, theirs] =
            [panel.mould().report(), toolpath.report()].map(|made| made.figure("panel_area"));
        ensure!(
            ours.zip(theirs).is_some_and(|(ours, theirs)| (theirs / ours - 1.0).abs() < 1e-3),
            Setting,
            "toolpath {0} was not made on the mould of panel {0}: give them in the panels' order",
            index + 1
        );
    }
    let bodies = set.panels().iter().zip(toolpaths).map(|(panel, toolpath)| Body::made(panel, toolpath));
    erect(set, bodies.collect(), loading, settings, context)
}

/// As [`stand`]. A panel with no toolpath is taken to be solid, and as thick as another; `None` if none has one.
pub(crate) fn stand_as_planned(
    set: &PanelSet,
    toolpaths: &[Option<&Toolpath>],
    loading: &StressSettings,
    settings: &StandingSettings,
    context: &Context,
) -> Result<Option<Standing>> {
    let Some(like) = toolpaths.iter().flatten().next() else { return Ok(None) };
    let body = |(panel, toolpath): (_, &Option<_>)| {
        toolpath.map_or_else(|| Body::solid(panel, like), |toolpath| Body::made(panel, toolpath))
    };
    erect(set, set.panels().iter().zip(toolpaths).map(body).collect(), loading, settings, context).map(Some)
}

fn erect(
    set: &PanelSet,
    bodies: Vec<Body>,
    loading: &StressSettings,
    settings: &StandingSettings,
    context: &Context,
) -> Result<Standing> {
    settings.validate()?;
    loading.validate()?;
    let (supports, loads) = (supports_of(set, loading)?, loads_on(set, loading)?);
    context.run(|| {
        context.step("Standing the shell up", 0.0)?;
        let bearings = Bearings::find(set, &bodies, &supports, context)?;
        let case =
            Case { bearings, bodies, loads, gravity: loading.gravity.coords, friction: settings.friction };
        let (contacts, of_feet) = case.bearings.contacts(&case.bodies);
        let balance = blocks::balance(&case.blocks(&case.bodies), &contacts, case.friction, context)?;

        let foot =
            |foot: &bearings::Bearing| Foot { panel: foot.panel, place: foot.middle, force: Vector::zeros() };
        let mut feet: Vec<_> = case.bearings.feet.iter().map(foot).collect();
        for (foot, force) in of_feet.iter().zip(&balance.forces) {
            foot.iter().for_each(|&foot| feet[foot].force += force);
        }
        let mut report = Report::new();
        report.set("total_mass", case.bodies.iter().map(|body| body.mass).sum(), "kg");
        report.set("feet", feet.len() as f64, "");
        if balance.forces.is_empty() {
            // No forces balance the shell, so none are listed.
            feet.clear();
        } else {
            report.set(
                "greatest_thrust",
                feet.iter().map(|foot| foot.force.xy().norm()).fold(0.0, f64::max),
                "N",
            );
        }
        balance.friction_needed.iter().for_each(|&needed| report.set("friction_needed", needed, ""));
        report.extend(case.missed_supports());
        if !balance.stands {
            report.add(case.why_it_falls(set, &balance, &contacts, context)?);
        }
        let steps = order::steps(set, &case, &contacts, &mut report, context)?;
        Ok(Standing { set: set.clone(), bodies: case.bodies, stands: balance.stands, feet, steps, report })
    })
}

/// The places that hold the shell: those that it was divided for, unless others are asked for.
fn supports_of(set: &PanelSet, loading: &StressSettings) -> Result<Vec<Point>> {
    let mut supports = listed_points(&loading.support_points, "support_points")?;
    if supports.is_empty() && loading.supports == Supports::Auto {
        return Ok(set.supports().to_vec());
    }
    let picked = loading.supports.pick(set.shell(), !supports.is_empty());
    supports.extend(picked.into_iter().map(|vertex| set.shell().vertices()[vertex]));
    Ok(supports)
}

/// Each load, moved to the nearest place on a panel, with that panel.
fn loads_on(set: &PanelSet, loading: &StressSettings) -> Result<Vec<(usize, PointLoad)>> {
    let on_panel = |load: PointLoad| {
        let panels = set.panels().iter().enumerate();
        let nearest = panels.filter_map(|(index, panel)| Some((index, panel.mesh().closest(load.place)?)));
        let (index, closest) = nearest
            .min_by(|a, b| a.1.distance.total_cmp(&b.1.distance))
            .ok_or_else(|| error!(Setting, "the load at {} is near no panel: move it", place(load.place)))?;
        Ok((index, PointLoad::new(closest.point, load.force)))
    };
    loading.point_loads()?.into_iter().map(on_panel).collect()
}

/// The panels, what holds them and what they carry.
struct Case {
    bearings: Bearings,
    bodies: Vec<Body>,
    loads: Vec<(usize, PointLoad)>,
    /// In multiples of g.
    gravity: Vector,
    friction: f64,
}

impl Case {
    fn blocks(&self, bodies: &[Body]) -> Vec<Block> {
        let block = |body: &Body| Block::new(body.centre, self.gravity * GRAVITY * body.mass);
        let mut blocks: Vec<_> = bodies.iter().map(block).collect();
        self.loads.iter().for_each(|(panel, load)| blocks[*panel] = blocks[*panel].loaded(load));
        blocks
    }

    fn missed_supports(&self) -> Option<Finding> {
        let message = format!(
            "no panel comes within {REACH} mm of the support at {}, so it carries nothing: lower fillet_radius, \
             or move support_points onto a panel's edge",
            place(*self.bearings.missed.first()?)
        );
        Some(Finding::warning("support-missed", message).at(self.bearings.missed.iter().copied()))
    }

    fn why_it_falls(
        &self,
        set: &PanelSet,
        balance: &Balance,
        contacts: &[Contact],
        context: &Context,
    ) -> Result<Finding> {
        if !balance.loose.is_empty() {
            let message = format!(
                "the shell cannot stand, since no foot or joint leads from {} to a support: set supports or \
                 support_points so that a panel's edge is within {REACH} mm of each, or move the joints",
                named(balance.loose.iter().copied())
            );
            let places = balance.loose.iter().map(|&panel| set.panels()[panel].middle());
            return Ok(Finding::warning("shell-loose", message).at(places));
        }
        let giving = || balance.giving.iter().map(|&contact| &contacts[contact]);
        let panels = named(giving().flat_map(|contact| [Some(contact.block), contact.other]).flatten());
        let finding = match balance.friction_needed {
            Some(needed) => {
                let message = format!(
                    "the shell cannot stand, since it slides at the edges of {panels} unless the friction is {}, and \
                     friction is {}: roughen or key the joints and raise friction, or draw joints square to the thrust",
                    Decimal(needed, 2),
                    self.friction
                );
                Finding::warning("shell-slides", message).measured(needed, self.friction)
            }
            None => {
                let thicker =
                    self.layers_needed(context)?.map(|layers| format!("raise layers to {layers}, "));
                let message = format!(
                    "the shell cannot stand, since the thrust leaves its thickness and opens it at the edges of \
                     {panels}: {}hold it at more supports, lighten its loads, or give its plan so that a form is hung",
                    thicker.unwrap_or_default()
                );
                Finding::warning("shell-opens", message)
            }
        };
        Ok(finding.at(giving().map(|contact| contact.place)))
    }

    /// A number of layers with which the shell stands, if a few times as many are enough.
    fn layers_needed(&self, context: &Context) -> Result<Option<f64>> {
        let layers = f64::from(self.bodies.iter().map(|body| body.layers).max().unwrap_or(1));
        for more in THICKER.map(|times| (times * layers).ceil()) {
            let bodies: Vec<_> = self.bodies.iter().map(|body| body.thickened(more / layers)).collect();
            if blocks::stands(
                &self.blocks(&bodies),
                &self.bearings.contacts(&bodies).0,
                self.friction,
                context,
            )? {
                return Ok(Some(more));
            }
        }
        Ok(None)
    }
}

/// Panels, which are counted from 0, as a message names them.
fn named(panels: impl Iterator<Item = usize>) -> String {
    let panels: std::collections::BTreeSet<_> = panels.collect();
    let mut words: Vec<_> = panels.iter().take(NAMED).map(|panel| (panel + 1).to_string()).collect();
    if panels.len() > NAMED {
        words.push(format!("{} more", panels.len() - NAMED));
    }
    match &words[..] {
        [] => "its panels".into(),
        [only] => format!("panel {only}"),
        [first @ .., last] => format!("panels {} and {last}", first.join(", ")),
    }
}
