//! A panel as it is made: its mass, its centre and its thickness, from its toolpath.

use crate::geometry::{Point, Vector, triangle};
use crate::shell::Panel;
use crate::toolpath::Toolpath;

/// A fill that covers less than this share of the plan is taken to lie at the plan's centre.
const LEAST_FILL: f64 = 0.02;

/// A panel of hardened concrete, in the shell's frame.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Body {
    /// Printed and cast, in kg.
    pub mass: f64,
    pub centre: Point,
    /// The bed's Z.
    pub up: Vector,
    /// Of all its layers.
    pub height: f64,
    /// Whether the height is along `up`, and not along the normal.
    pub is_upright: bool,
    /// Of the cast fill.
    pub depth: f64,
    pub layers: u32,
    pub bead_width: f64,
}

impl Body {
    /// The panel that this toolpath makes, with the fill that its report gives.
    pub(super) fn made(panel: &Panel, toolpath: &Toolpath) -> Self {
        let (process, mut body) = (toolpath.process(), Self::solid(panel, toolpath));
        let (plan, middle) = plan_of(panel);
        // Moments are round the middle of the plan.
        let (mut moment, mut bare, mut bare_moment) = (Vector::zeros(), plan, Vector::zeros());
        for pair in toolpath.moves().windows(2).filter(|pair| pair[1].prints()) {
            let (step, way) = (&pair[1], pair[1].tip - pair[0].tip);
            let underside = step.tip - way / 2.0 - step.axis * process.standoff - middle;
            moment += (underside + step.axis * process.bead_height / 2.0) * step.bead * way.norm();
            if step.layer == 0 {
                let footprint = way.xy().norm() * step.bead / process.bead_height;
                bare -= footprint;
                bare_moment -= underside * footprint;
            }
        }
        let cast = toolpath.report().figure("cast_volume").unwrap_or(0.0);
        body.depth = (cast / bare.max(LEAST_FILL * plan)).min(body.height);
        let under_fill = if bare > LEAST_FILL * plan { bare_moment / bare } else { Vector::zeros() };
        moment += (under_fill + Vector::z() * body.depth / 2.0) * cast;

        let volume = toolpath.volume() + cast;
        body.mass = volume * process.density / 1e9;
        // A registered path has left the bed's frame, so only its volume counts.
        if volume > 0.0 && !process.registered {
            body.centre = panel.pose() * (middle + moment / volume);
        }
        body
    }

    /// A solid panel with the layers and the material of a toolpath, which may be another panel's.
    pub(super) fn solid(panel: &Panel, like: &Toolpath) -> Self {
        let (process, printed) = (like.process(), || like.moves().iter().filter(|step| step.prints()));
        let layers = printed().map(|step| step.layer).max().unwrap_or(0).saturating_add(1);
        let (height, (plan, middle)) = (f64::from(layers) * process.bead_height, plan_of(panel));
        Self {
            mass: plan * height * process.density / 1e9,
            centre: panel.pose() * (middle + Vector::z() * height / 2.0),
            up: panel.pose() * Vector::z(),
            height,
            is_upright: printed().all(|step| step.axis.z > 1.0 - 1e-9),
            depth: height,
            layers,
            bead_width: process.bead_width,
        }
    }

    /// The same panel with so many times the layers.
    pub(super) fn thickened(self, times: f64) -> Self {
        let centre = self.centre + self.up * (times - 1.0) * self.height / 2.0;
        Self { mass: self.mass * times, centre, height: self.height * times, ..self }
    }

    /// Its thickness where the shell has this normal.
    pub(super) fn thickness(&self, normal: Vector) -> f64 {
        self.height * if self.is_upright { normal.dot(&self.up).abs() } else { 1.0 }
    }
}

/// The area of a panel's plan on the bed, and the mean of its surface over that plan.
fn plan_of(panel: &Panel) -> (f64, Point) {
    let mesh = panel.mould().field().mesh();
    let (origin, mut area, mut moment) = (mesh.bounds().centre(), 0.0, Vector::zeros());
    for corners in mesh.faces() {
        let share = triangle::area_normal(&corners).z.abs() / 2.0;
        area += share;
        moment += (triangle::middle(&corners) - origin) * share;
    }
    (area, origin + moment / area)
}
