//! Bulky nodes: concentric level circles on top of the struts, for the next ones to land on.
//!
//! The circles are the widest section of a ball. The sections below it would lie under the struts
//! that meet there, out of the nozzle's reach. For the same reason a strut that falls from a bulky
//! node, or rises to one, has a level shoulder as far as its rim.

use std::f64::consts::TAU;

use rustc_hash::FxHashSet;

use super::extruder::Extruder;
use super::line::Node;
use crate::geometry::{Point2, Vector, Vector2};
use crate::toolpath::Role;

const SIDES: usize = 12;

/// A line that gains its bulky nodes as it grows.
pub(super) struct Bulking {
    extruder: Extruder,
    nodes: Vec<Node>,
    /// The middle of the bulky node that the line is on.
    hub: Option<Point2>,
    /// The middles that have their circles, in half strands.
    circled: FxHashSet<[i64; 3]>,
}

impl Bulking {
    pub(super) fn new(extruder: Extruder) -> Self {
        Self { extruder, nodes: Vec::new(), hub: None, circled: FxHashSet::default() }
    }

    /// From the inside out.
    fn radii(&self) -> impl Iterator<Item = f64> + use<> {
        let Extruder { node_radius, pitch, .. } = self.extruder;
        let count = (node_radius / pitch).round() as u32;
        (0..count).rev().map(move |circle| node_radius - f64::from(circle) * pitch)
    }

    /// The most moves that one bulky node adds.
    pub(super) fn moves_per_node(&self) -> usize {
        self.radii().count() * (SIDES + 5)
    }

    pub(super) fn circles_length(&self) -> f64 {
        self.radii().map(|radius| (TAU + 2.0) * radius).sum()
    }

    /// Adds a node, which lies on the bulky node round `hub` if there is one.
    pub(super) fn add(&mut self, node: Node, hub: Option<Point2>) {
        let hub = hub.filter(|_| self.extruder.node_radius > 0.0);
        if let Some(&last) = self.nodes.last().filter(|_| node.role != Role::Travel) {
            let (top, foot, middle) =
                if last.point.z > node.point.z { (last, node, self.hub) } else { (node, last, hub) };
            let away = (foot.point - top.point).xy();
            if let Some(middle) =
                middle.filter(|_| top.point.z > foot.point.z && away.norm() > self.extruder.node_radius)
            {
                let direction = away.normalize();
                let shoulder =
                    direction * (self.extruder.node_radius - (top.point.xy() - middle).dot(&direction));
                self.push(Node { point: top.point + shoulder.push(0.0), ..node });
            }
        }
        self.push(node);
        self.hub = hub;
        let half_strands = |middle: Point2| {
            [middle.x, middle.y, node.point.z].map(|c| (2.0 * c / self.extruder.strand).round() as i64)
        };
        if let Some(middle) =
            hub.filter(|&middle| node.role == Role::Strut && self.circled.insert(half_strands(middle)))
        {
            self.circle(node, middle);
        }
    }

    /// Each circle stops one side short and steps out to the next; the last returns to the node.
    fn circle(&mut self, node: Node, middle: Point2) {
        let offset = node.point.xy() - middle;
        let first = offset.y.atan2(offset.x) + TAU / (2 * SIDES) as f64;
        for (circle, radius) in self.radii().enumerate() {
            for side in 0..SIDES {
                let (sin, cos) = (first + TAU * (side as f64 - circle as f64) / SIDES as f64).sin_cos();
                let step: Vector = (Vector2::new(cos, sin) * radius - offset).push(0.0);
                self.push(Node { point: node.point + step, role: Role::Node, ..node });
            }
        }
        self.push(Node { role: Role::Node, ..node });
    }

    fn push(&mut self, node: Node) {
        /// Points this close, in mm, are one.
        const SAME_POINT: f64 = 1e-9;
        if node.role == Role::Travel
            || self.nodes.last().is_none_or(|last| (last.point - node.point).norm() > SAME_POINT)
        {
            self.nodes.push(node);
        }
    }

    pub(super) fn finish(self) -> Vec<Node> {
        self.nodes
    }
}
