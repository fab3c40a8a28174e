//! A curve in plan, divided by its curvature, with the nozzle's heading along it.

use super::PathSettings;
use crate::Result;
use crate::error::error;
use crate::geometry::{Point, Point2, Polyline, Route};

/// The share of the tolerance that dropping points may use up in plan.
const PLAN_SHARE: f64 = 0.8;
/// At a corner sharper than this, in degrees, the nozzle turns near the corner and not along the legs.
const CORNER: f64 = 15.0;

/// A curve in plan. Place and heading change evenly between its points.
#[derive(Debug)]
pub(super) struct Track {
    route: Route,
    /// Degrees at each point, continuous.
    headings: Vec<f64>,
}

impl Track {
    /// `reach` is how far from a corner the nozzle starts to turn.
    pub(super) fn new(curve: &Polyline, reach: f64, settings: &PathSettings) -> Result<Self> {
        let plan = curve
            .moved(|point| Point::new(point.x, point.y, 0.0))
            .map_err(|_| error!(Geometry, "it has no length seen from above: draw it across the surface"))?;
        let plan = plan.simplified(PLAN_SHARE * settings.tolerance);
        let mut route = Route::new(plan.walk().map(|point| point.xy()).collect());
        if route.is_closed() {
            route = route.started_at(settings.seam * route.length(), settings.tolerance);
        }
        let route = with_points_near_corners(&route, reach);
        Ok(Self { headings: headings(&route), route })
    }

    pub(super) fn route(&self) -> &Route {
        &self.route
    }

    pub(super) fn places(&self) -> &[Point2] {
        self.route.points()
    }

    pub(super) fn is_closed(&self) -> bool {
        self.route.is_closed()
    }

    pub(super) fn length(&self) -> f64 {
        self.route.length()
    }

    pub(super) fn place(&self, along: f64) -> Point2 {
        self.route.at(along)
    }

    pub(super) fn heading(&self, along: f64) -> f64 {
        let (segment, share) = self.route.locate(along);
        self.headings[segment] + (self.headings[segment + 1] - self.headings[segment]) * share
    }
}

/// The degrees by which the route turns left at each point.
fn turns(route: &Route) -> Vec<f64> {
    (0..route.points().len())
        .map(|point| {
            route
                .legs(point)
                .map_or(0.0, |[before, after]| before.perp(&after).atan2(before.dot(&after)).to_degrees())
        })
        .collect()
}

fn with_points_near_corners(route: &Route, reach: f64) -> Route {
    let sharp: Vec<_> = turns(route).iter().map(|turn| turn.abs() > CORNER).collect();
    let mut points = vec![route.points()[0]];
    for (ends, sharp) in route.points().windows(2).zip(sharp.windows(2)) {
        let span = ends[1] - ends[0];
        let share = reach / span.norm();
        if share < 1.0 / 3.0 {
            points.extend(sharp[0].then(|| ends[0] + span * share));
            points.extend(sharp[1].then(|| ends[1] - span * share));
        }
        points.push(ends[1]);
    }
    Route::new(points)
}

/// At each point, the heading between its legs' that leans towards the longer leg.
fn headings(route: &Route) -> Vec<f64> {
    let (turns, first) = (turns(route), route.points()[1] - route.points()[0]);
    let mut arriving = first.y.atan2(first.x).to_degrees() - turns[0];
    let heading = |(point, turn): (usize, &f64)| {
        let lean =
            route.legs(point).map_or(0.0, |[before, after]| after.norm() / (before.norm() + after.norm()));
        let heading = arriving + turn * lean;
        arriving += turn;
        heading
    };
    turns.iter().enumerate().map(heading).collect()
}
