//! From a line to a toolpath: the rotation against sag, speeds and waits by kind of strut, and the
//! flow's starts and stops.

use std::f64::consts::PI;
use std::sync::Arc;

use super::design::LatticeDesign;
use super::line::{Lattice, Node};
use super::proof::{Footing, Proof};
use crate::geometry::{Point, Vector};
use crate::laid::checked;
use crate::settings::{Settings, settings};
use crate::sparse_list::SparseList;
use crate::toolpath::{Event, Move, Process, Role, Sweep, Toolpath};
use crate::{Context, Result};

/// A strut is flat if the sine of its slope is less than this.
const FLAT: f64 = 0.1;
/// The line has a corner where the cosine of its turn is less than this: about 20°.
const CORNER: f64 = 0.94;
/// A move no longer than this many strand diameters is part of a node, and neither sags nor waits.
const NODE_MOVE: f64 = 2.0;
/// The moves within one node add up to no more than this many strand diameters, its circles apart.
const NODE_LENGTH: f64 = 6.0;
/// The machine may stray by this share of the strand's diameter.
const TOLERANCE: f64 = 0.03;

settings! {
    /// How struts are extruded.
    pub struct StrutSettings {
        /// Speed of a strut that rises through the air.
        rising_speed: f64 = 12.0, "mm/s", 0.01..=1000.0;
        /// Speed of a strut that falls through the air.
        falling_speed: f64 = 10.0, "mm/s", 0.01..=1000.0;
        /// Speed of a flat strut through the air.
        flat_speed: f64 = 15.0, "mm/s", 0.01..=1000.0;
        /// Speed of a strut that lies on the bed or on another.
        supported_speed: f64 = 40.0, "mm/s", 0.01..=1000.0;
        /// Speed with the flow off.
        travel_speed: f64 = 50.0, "mm/s", 0.01..=2000.0;
        /// Cooling time after a rising strut whose end is held.
        rising_wait: f64 = 1.5, "s", 0.0..=600.0;
        /// Cooling time after a falling strut whose end is held.
        falling_wait: f64 = 0.5, "s", 0.0..=600.0;
        /// Cooling time after a flat strut whose end is held.
        flat_wait: f64 = 1.0, "s", 0.0..=600.0;
        /// Cooling time after any strut that ends in the air.
        free_wait: f64 = 3.0, "s", 0.0..=600.0;
        /// How much faster than its flow a rising strut is drawn, to keep it taut.
        stretch: f64 = 5.0, "%", 0.0..=100.0;
        /// How far a strut that ends in the air is turned up and back, to sag into place.
        sag_angle: f64 = 1.0, "°", 0.0..=10.0;
        /// Material that is drawn back whenever the flow stops.
        suck_back: f64 = 5.0, "mm³", 0.0..=100000.0;
        /// How long the flow runs before the nozzle leaves a stop.
        pre_flow: f64 = 0.1, "s", 0.0..=60.0;
        /// How long the flow runs before a falling strut, so that it hangs clear of the nozzle.
        falling_pre_flow: f64 = 0.3, "s", 0.0..=60.0;
        /// Cool the struts that run through the air.
        cooling: bool = true;
        /// Wait for the extruder's ready signal before every start of the flow.
        ready_signal: bool = false;
        /// Height from which the nozzle comes down to a curve, and to which it retreats.
        approach: f64 = 30.0, "mm", 0.1..=1000.0;
        /// How far the line may run through the air; auto is five struts of a cell, or 50 strands for curves.
        longest_span: Option<f64> = None, "mm", 0.1..=100000.0;
        /// Density of the plastic.
        material_density: f64 = 1240.0, "kg/m³", 1.0..=30000.0;
    }
}

/// Proves that a line prints, and makes its toolpath. The report refuses it if the proof fails.
pub fn extrude_line(line: &Lattice, settings: &StrutSettings, context: &Context) -> Result<Toolpath> {
    settings.validate()?;
    let mut report = line.report.clone();
    let (footings, aims) = context.run(|| {
        let proof = Proof::new(line);
        let footings = proof.footings(context)?;
        let aims = aims(line, &footings, settings.sag_angle.to_radians());
        proof.check_support(&footings, settings.longest_span.unwrap_or(line.span), &mut report);
        proof.check_repeats(&footings, &mut report);
        proof.check_clearance(&footings, &aims, &mut report, context)?;
        Ok((footings, aims))
    })?;

    let strand = line.extruder.strand;
    let mut extrusion = Extrusion::new(settings, strand, line.nodes.len());
    for (k, node) in line.nodes.iter().enumerate() {
        context.check()?;
        let tip = aims[k] + Vector::z() * (strand / 2.0);
        if node.role == Role::Travel {
            extrusion.approach(tip, node.level);
        } else {
            let next = line.nodes.get(k + 1).filter(|next| next.role != Role::Travel);
            extrusion.lay(
                tip,
                node,
                node.point - line.nodes[k - 1].point,
                next.map(|next| next.point - node.point),
                footings[k],
            );
        }
    }
    extrusion.retreat();

    let process = Process::default().bead_width(strand).bead_height(strand).standoff(strand);
    let process = process.tolerance(TOLERANCE * strand).density(settings.material_density);
    let toolpath =
        Toolpath::new(extrusion.moves, Sweep::Straight, process)?.with_event_list(extrusion.events);
    checked(toolpath.with_report(report), Arc::new(LatticeDesign::new(&line.nodes, aims, strand)), context)
}

/// Where the nozzle takes each node. A strut that ends in the air, and does not fall, is turned about
/// its foot towards the upright; the small moves of its node stay as high.
fn aims(line: &Lattice, footings: &[Footing], angle: f64) -> Vec<Point> {
    let strand = line.extruder.strand;
    let (mut lift, mut carried) = (Vector::zeros(), 0.0);
    let aim = |(k, node): (usize, &Node)| {
        let step = node.point - line.nodes[k.saturating_sub(1)].point;
        let (length, run) = (step.norm(), step.xy().norm());
        carried += if node.role == Role::Node { 0.0 } else { length };
        let stays_up = node.role != Role::Travel && carried <= NODE_LENGTH * strand;
        lift = Vector::z() * if stays_up { lift.z } else { 0.0 };
        if !matches!(node.role, Role::Travel | Role::Node) && length > NODE_MOVE * strand {
            let sags =
                !footings[k].is_held && !footings[k].rests && step.z >= 0.0 && run > NODE_MOVE * strand / 2.0;
            let (sin, cos) = (step.z.atan2(run) + angle).min(PI / 2.0).sin_cos();
            lift = if sags && angle > 0.0 {
                (step.xy() * (cos / run)).push(sin) * length - step
            } else {
                Vector::zeros()
            };
            carried = 0.0;
        }
        node.point + lift
    };
    line.nodes.iter().enumerate().map(aim).collect()
}

/// A toolpath as it grows, and the state of the extruder.
struct Extrusion<'a> {
    settings: &'a StrutSettings,
    strand: f64,
    moves: Vec<Move>,
    events: SparseList<Event>,
    is_flowing: bool,
    is_cooling: bool,
    /// The length since the last corner.
    leg: f64,
    highest: f64,
}

impl<'a> Extrusion<'a> {
    fn new(settings: &'a StrutSettings, strand: f64, nodes: usize) -> Self {
        let (moves, events) = (Vec::with_capacity(nodes + 2), SparseList::default());
        Self {
            settings,
            strand,
            moves,
            events,
            is_flowing: false,
            is_cooling: false,
            leg: 0.0,
            highest: f64::NEG_INFINITY,
        }
    }

    /// Comes straight down to the start of a stroke, from above everything that is laid.
    fn approach(&mut self, tip: Point, level: u32) {
        self.highest = self.highest.max(tip.z);
        self.retreat();
        for z in [self.highest + self.settings.approach, tip.z] {
            self.moves
                .push(Move::travel(Point::new(tip.x, tip.y, z), self.settings.travel_speed).in_layer(level));
        }
    }

    fn retreat(&mut self) {
        let Some(&Move { tip, layer, .. }) = self.moves.last() else { return };
        self.set_cooling(false);
        let above = Point::new(tip.x, tip.y, self.highest + self.settings.approach);
        self.moves.push(Move::travel(above, self.settings.travel_speed).in_layer(layer));
    }

    /// Lays the strut `step`, which ends at `node` and is followed by `next` unless the stroke ends.
    fn lay(&mut self, tip: Point, node: &Node, step: Vector, next: Option<Vector>, footing: Footing) {
        let (settings, length) = (self.settings, step.norm());
        let (rises, falls) =
            (!footing.rests && step.z > FLAT * length, !footing.rests && step.z < -FLAT * length);
        let (speed, wait) = match (footing.rests, rises, falls) {
            (true, ..) => (settings.supported_speed, 0.0),
            (_, true, _) => (settings.rising_speed, settings.rising_wait),
            (.., true) => (settings.falling_speed, settings.falling_wait),
            _ => (settings.flat_speed, settings.flat_wait),
        };
        let is_node_move = |length: f64| node.role == Role::Node || length <= NODE_MOVE * self.strand;
        let (is_short, ends_a_short_leg) = (is_node_move(length), is_node_move(self.leg + length));
        if !is_short || !footing.rests {
            self.set_cooling(settings.cooling && !footing.rests);
        }
        self.start_flow(falls && self.leg == 0.0 && !is_short);

        let bead = PI * self.strand.powi(2) / 4.0 / if rises { 1.0 + settings.stretch / 100.0 } else { 1.0 };
        self.moves.push(Move::print(tip, speed, bead, node.role).in_layer(node.level));
        (self.highest, self.leg) = (self.highest.max(tip.z), self.leg + length);

        if next.is_none_or(|next| next.dot(&step) < CORNER * next.norm() * length) {
            if next.is_none() || !(footing.rests || ends_a_short_leg) {
                self.stop_flow(if footing.is_held { wait } else { settings.free_wait }, next.is_none());
            }
            self.leg = 0.0;
        }
    }

    fn start_flow(&mut self, falls: bool) {
        let starts = !std::mem::replace(&mut self.is_flowing, true);
        if starts && self.settings.ready_signal {
            self.happen(Event::WaitReady);
        }
        let lead = if falls { self.settings.falling_pre_flow } else { self.settings.pre_flow };
        if (starts || falls) && lead > 0.0 {
            self.happen(Event::PreFlow(lead));
        }
    }

    fn stop_flow(&mut self, wait: f64, ends_stroke: bool) {
        if wait == 0.0 && !ends_stroke {
            return self.happen(Event::Stop);
        }
        self.is_flowing = false;
        if self.settings.suck_back > 0.0 {
            self.happen(Event::SuckBack(self.settings.suck_back));
        }
        if wait > 0.0 {
            self.happen(Event::Wait(wait));
        }
    }

    fn set_cooling(&mut self, is_on: bool) {
        if std::mem::replace(&mut self.is_cooling, is_on) != is_on {
            self.happen(Event::Cooling(is_on));
        }
    }

    fn happen(&mut self, event: Event) {
        self.events.push(self.moves.len() - 1, event);
    }
}
