//! What a panel's path is meant to lay: a whole plate, or beads along its curves.

use std::sync::Arc;

use rayon::prelude::*;

use super::edges::Edges;
use crate::geometry::{HeightField, Outline, Point, Point2, Polyline, Segments, Vector, Vector2};
use crate::laid::lines::{FINEST_PITCH, Lines};
use crate::laid::spread;
use crate::structure::plate::meshing::divided;
use crate::toolpath::correct::Face;
use crate::toolpath::{Design, Landing, Lift, PathSettings, Remedies, Site, Sweep, Terms, Toolpath};
use crate::{Context, Result};

/// A bead follows the surface in straight pieces of at most this many bead widths.
const PIECE: f64 = 0.5;
/// A nozzle that is less than this share of a layer from where its layer has it is there.
const SAME_LEVEL: f64 = 0.02;

#[derive(Debug)]
pub(super) struct PanelDesign {
    field: HeightField,
    settings: PathSettings,
    plan: Plan,
    edges: Option<Arc<Edges>>,
}

#[derive(Debug)]
enum Plan {
    Curves(Vec<Polyline>),
    /// All that is inside the outer edge of a perimeter bead, whose middle is given in plan and on the surface.
    Plate {
        outline: Outline,
        in_plan: Segments,
        on_surface: Segments,
        half_width: f64,
    },
}

impl PanelDesign {
    pub(super) fn of_curves(field: &HeightField, curves: &[Polyline], settings: &PathSettings) -> Self {
        Self {
            field: field.clone(),
            settings: settings.clone(),
            plan: Plan::Curves(curves.to_vec()),
            edges: None,
        }
    }

    /// `outline` is the middle of a perimeter bead of this width.
    pub(super) fn of_plate(
        field: &HeightField,
        outline: Outline,
        width: f64,
        settings: &PathSettings,
    ) -> Self {
        let mut rim = Vec::new();
        for ring in outline.rings() {
            let ring = divided(ring.iter().chain(ring.first()).copied(), PIECE * width);
            let points: Vec<_> =
                ring.iter().chain(ring.first()).map(|&place| field.nearest_point(place)).collect();
            rim.extend(points.windows(2).map(|ends| [ends[0], ends[1]]));
        }
        let (in_plan, on_surface) = (Segments::of_outline(&outline), Segments::new(rim));
        let plan = Plan::Plate { outline, in_plan, on_surface, half_width: width / 2.0 };
        Self { field: field.clone(), settings: settings.clone(), plan, edges: None }
    }

    pub(super) fn with_edges(self, edges: Option<Arc<Edges>>) -> Self {
        Self { edges, ..self }
    }

    /// How a place of the drawing moves in the layer with this top.
    fn step(&self, place: Point2, top: f64) -> Vector2 {
        let layer = (top / self.settings.layer_height - 1.0).round() as u32;
        self.edges.as_ref().map_or_else(Vector2::zeros, |edges| edges.step(place, layer, &self.settings))
    }

    /// The bead that was drawn over this ground, in the layer with this top.
    fn drawn(&self, ground @ (foot, _): (Point, Vector), top: f64) -> Landing {
        let step = self.step(foot.xy(), top);
        let ground = if step == Vector2::zeros() { ground } else { self.ground(foot.xy() + step) };
        self.bead(ground, top, self.settings.layer_height)
    }

    /// The surface's point over a place, and its normal.
    fn ground(&self, place: Point2) -> (Point, Vector) {
        match self.field.top(place) {
            Some((height, triangle)) => {
                (Point::new(place.x, place.y, height), self.field.upward_normal(triangle))
            }
            None => (self.field.nearest_point(place), Vector::z()),
        }
    }

    /// The bead of this height whose top is at a level over the ground.
    fn bead(&self, (foot, up): (Point, Vector), top: f64, height: f64) -> Landing {
        let stacked = if self.settings.leans() { up } else { Vector::z() };
        Landing { centre: foot + stacked * (top - height / 2.0), up, top, height }
    }

    fn foot(&self, at: &Landing) -> Point {
        at.centre - if self.settings.leans() { at.up } else { Vector::z() } * (at.top - at.height / 2.0)
    }

    /// The site of a plate over a place, in the layer with this top.
    fn site(&self, place: Point2, top: f64, pitch: f64) -> Option<Site> {
        let Plan::Plate { in_plan, on_surface, half_width, .. } = &self.plan else { return None };
        let (height, triangle) = self.field.top(place)?;
        let ground = (Point::new(place.x, place.y, height), self.field.upward_normal(triangle));
        let room =
            half_width + on_surface.distance(ground.0) * if in_plan.enclose(place) { 1.0 } else { -1.0 };
        (room > 0.0).then(|| Site::new(self.drawn(ground, top), room, pitch))
    }
}

impl Design for PanelDesign {
    fn terms(&self) -> Terms {
        let remedies = match self.plan {
            Plan::Curves(_) => Remedies {
                gap: "print every curve in every layer",
                heap: "set spare_crossings where curves cross, or tight_turns to ease where they turn, and keep them a bead apart",
                span: "lay each layer on the one below",
            },
            Plan::Plate { .. } => Remedies {
                gap: "set tight_turns to ease, lower narrowest_bead or raise widest_bead, or use a narrower bead_width",
                heap: "set tight_turns to ease, lower narrowest_bead, or use a narrower bead_width",
                span: "lay each layer on the one below",
            },
        };
        let width = self.settings.bead_width;
        Terms { longest_piece: PIECE * width, ..Terms::new(width, remedies) }
    }

    fn landing(&self, toolpath: &Toolpath, row: usize, share: f64) -> Landing {
        let PathSettings { layer_height, standoff, lift, .. } = self.settings;
        let (from, to) = (&toolpath.moves()[row - 1], &toolpath.moves()[row]);
        let tip = from.tip.lerp(&to.tip, share);
        let (axis, ground) = if self.settings.leans() {
            let axis = toolpath.axis_at(row, share);
            let foot = self.field.mesh().first_hit(tip, -axis).or_else(|| self.field.mesh().closest(tip));
            (axis, (foot.map_or(tip, |foot| foot.point), axis))
        } else {
            (Vector::z(), self.ground(tip.xy()))
        };
        let heading = toolpath
            .heading_at(row, share)
            .unwrap_or_else(|| (to.tip.y - from.tip.y).atan2(to.tip.x - from.tip.x).to_degrees());
        // The level is read from where the nozzle is, unless one lift for all leaves that no guide.
        let nominal = f64::from(to.layer) * layer_height;
        let rest = || Face::of(&self.settings).rest_over(&self.field, ground.0, axis, heading);
        let is_uniform = lift == Lift::Uniform && !self.settings.leans();
        let level = if is_uniform { nominal } else { (tip - ground.0).dot(&axis) - rest() - standoff };
        let is_nominal = (level - nominal).abs() < (SAME_LEVEL * layer_height).max(self.settings.tolerance);
        self.bead(ground, if is_nominal { nominal } else { level } + layer_height, toolpath.bead_height(row))
    }

    fn sites(&self, most: usize, context: &Context) -> Result<Vec<Site>> {
        let PathSettings { layers, layer_height, bead_width: width, .. } = self.settings;
        let top = |number: usize| (number % layers as usize + 1) as f64 * layer_height;
        match &self.plan {
            Plan::Curves(curves) => {
                let landings = |curve: &Polyline| {
                    let mut places = divided(curve.walk().map(|point| point.xy()), PIECE * width);
                    places.extend(curve.walk().last().map(|point| point.xy()));
                    places
                        .into_iter()
                        .map(|place| self.bead(self.ground(place), layer_height, layer_height))
                        .collect()
                };
                let lines: Vec<Vec<_>> = curves.iter().map(landings).collect();
                let pieces = lines.iter().flat_map(|line| line.windows(2).map(|ends| [ends[0], ends[1]]));
                let lines = Lines { pieces, sweep: Sweep::Straight, width, section: width * layer_height };
                let first = lines.sites(most / layers as usize, context)?;
                let in_layer = |number: usize| {
                    let site = first[number / layers as usize];
                    Site { at: self.drawn((self.foot(&site.at), site.at.up), top(number)), ..site }
                };
                Ok((0..first.len() * layers as usize).map(in_layer).collect())
            }
            Plan::Plate { outline, half_width, .. } => {
                let bounds = outline.bounds().grown(*half_width);
                let (size, share) = (bounds.size().xy(), most as f64 / f64::from(layers));
                let pitch = (size.product() / share).sqrt().max(FINEST_PITCH * width);
                let each = (size.product() / (pitch * pitch)).ceil() as usize;
                let site = |number: usize| {
                    let place = bounds.min.xy() + spread(number).component_mul(&size);
                    context.check().map(|()| self.site(place, top(number / each), pitch)).transpose()
                };
                (0..each * layers as usize).into_par_iter().filter_map(site).collect()
            }
        }
    }

    fn beside(&self, site: &Site, step: Vector) -> Option<Site> {
        let place = (self.foot(&site.at) + step).xy();
        self.site(place - self.step(place, site.at.top), site.at.top, site.pitch)
    }
}
