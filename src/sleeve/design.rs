//! What a sleeve's path is meant to lay: the whole section of every layer. In the sparse core a rib
//! need only be near, and a hollow core is no part of it.

use once_cell::sync::OnceCell;
use rayon::prelude::*;

use super::body::Body;
use super::sheet::axial_range;
use crate::geometry::{Cylindrical, Outline, Point2, Segments, Vector, Vector2};
use crate::laid::lines::FINEST_PITCH;
use crate::laid::spread;
use crate::toolpath::{Design, Landing, Remedies, Site, Terms, Toolpath};
use crate::{Context, Result};

/// Plastic is squeezed flat under the nozzle, so a line's end may lie on its neighbour.
const HIGHEST_HEAP: f64 = 2.0;

/// The sparse core of every layer, and the distance between its ribs; none if it is hollow.
#[derive(Debug)]
pub(super) struct Cores {
    pub regions: Vec<Outline>,
    pub rib_spacing: Option<f64>,
}

#[derive(Debug)]
pub(super) struct SleeveDesign {
    body: Body,
    cores: Cores,
    /// The edges of each layer's section and core.
    edges: Vec<OnceCell<[Segments; 2]>>,
    width: f64,
    max_bridge: f64,
}

impl SleeveDesign {
    /// `width` is the strip that a bead fills.
    pub fn new(body: Body, cores: Cores, width: f64, max_bridge: f64) -> Self {
        Self { edges: body.layers.iter().map(|_| OnceCell::new()).collect(), body, cores, width, max_bridge }
    }

    fn level(&self, radius: f64) -> f64 {
        radius - self.body.layers[0].bottom
    }

    /// The site at a place of a layer's sheet.
    fn site(&self, index: usize, place: Point2, pitch: f64) -> Option<Site> {
        let (layer, sheet) = (self.body.layers[index], self.body.sheets[index]);
        let regions = [&self.body.sections[index], &self.cores.regions[index]];
        let ([section, core], place) =
            (self.edges[index].get_or_init(|| regions.map(Segments::of_outline)), sheet.in_window(place));
        let (room, in_core) = (section.depth(place), core.depth(place));
        // Ribs further out are further apart.
        let slack = if in_core > 0.0 {
            self.cores.rib_spacing? * layer.top / self.body.layers[0].bottom
        } else {
            0.0
        };
        let centre = sheet.point(place);
        let at = Landing {
            centre,
            up: Cylindrical::of(centre, 0.0).outward(),
            top: self.level(layer.top),
            height: layer.thickness(),
        };
        let room = if in_core > 0.0 { room } else { room.min(-in_core) };
        (room > 0.0).then(|| Site { slack, ..Site::new(at, room, pitch) })
    }
}

impl Design for SleeveDesign {
    fn terms(&self) -> Terms {
        let remedies = Remedies {
            gap: "raise overlap if the beads lie apart; or lower bead_width, or thicken what is thinner than a bead",
            heap: "lower bead_width or overlap",
            span: "narrow the duct or cavity, raise infill, or model a support",
        };
        let usual = Terms::new(self.width, remedies);
        // A span is felt at steps, so it is known only to a bead's width.
        let longest_span = Some(self.max_bridge + self.width);
        Terms { widest_void: self.width, highest_heap: HIGHEST_HEAP, longest_span, ..usual }
    }

    fn landing(&self, toolpath: &Toolpath, row: usize, share: f64) -> Landing {
        let (from, to) = (&toolpath.moves()[row - 1], &toolpath.moves()[row]);
        let tip = if share < 0.5 { from.tip } else { to.tip };
        let radius = tip.xz().coords.norm();
        let up = Vector::new(tip.x, 0.0, tip.z) / radius.max(1e-9);
        let height = self.body.layers[(to.layer as usize).min(self.body.layers.len() - 1)].thickness();
        Landing { centre: tip - up * (height / 2.0), up, top: self.level(radius), height }
    }

    fn sites(&self, most: usize, context: &Context) -> Result<Vec<Site>> {
        let frame = |layer: usize| {
            let [low, high] = axial_range(&self.body.sections[layer])?;
            Some((layer, low, Vector2::new(self.body.sheets[layer].circumference(), high - low)))
        };
        let frames: Vec<_> = (0..self.body.layers.len()).filter_map(frame).collect();
        let area: f64 = frames.iter().map(|frame| frame.2.product()).sum();
        let pitch = (area / most as f64).sqrt().max(FINEST_PITCH * self.width);
        let of_layer = |&(layer, low, size): &(usize, f64, Vector2)| {
            context.check()?;
            let count = (size.product() / (pitch * pitch)).ceil() as usize;
            let places = (layer * count..(layer + 1) * count)
                .map(|k| Point2::new(0.0, low) + spread(k).component_mul(&size));
            Ok(places.filter_map(|place| self.site(layer, place, pitch)).collect())
        };
        Ok(frames.par_iter().map(of_layer).collect::<Result<Vec<Vec<_>>>>()?.concat())
    }

    fn beside(&self, site: &Site, step: Vector) -> Option<Site> {
        let layer = self.body.layers.partition_point(|layer| self.level(layer.middle()) < site.at.top) - 1;
        let place = Cylindrical::of(site.at.centre + step, 0.0);
        self.site(
            layer,
            Point2::new(place.angle.to_radians() * self.body.sheets[layer].radius, place.axial),
            site.pitch,
        )
    }
}
