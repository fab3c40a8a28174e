//! A curve in plan, divided by its curvature, with the nozzle's heading along it.

use super::PathSettings;
use crate::Result;
use crate::error::error;
use crate::geometry::{Point, Point2, Polyline, Route, flat, triangle};
use crate::pattern::fill::{Bead, Line};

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
    /// Each bead with the distance at which it ends; none if the whole bead is laid all along.
    beads: Vec<(f64, Bead)>,
}

impl Track {
    /// `reach` is how far from a corner the nozzle starts to turn.
    pub(super) fn new(Line { curve, beads }: &Line, reach: f64, settings: &PathSettings) -> Result<Self> {
        if !beads.is_empty() {
            let (route, beads) = with_beads(curve, beads, PLAN_SHARE * settings.tolerance);
            let route = with_points_near_corners(&route, reach);
            return Ok(Self { headings: headings(&route), route, beads });
        }
        let plan = curve
            .moved(|point| Point::new(point.x, point.y, 0.0))
            .map_err(|_| error!(Geometry, "it has no length seen from above: draw it across the surface"))?;
        let plan = plan.simplified(PLAN_SHARE * settings.tolerance);
        let mut route = Route::new(plan.walk().map(|point| point.xy()).collect());
        if route.is_closed() {
            route = route.started_at(settings.seam * route.length(), settings.tolerance);
        }
        let route = with_points_near_corners(&route, reach);
        Ok(Self { headings: headings(&route), route, beads: Vec::new() })
    }

    /// The bead that is laid on the way to a distance.
    pub(super) fn bead(&self, along: f64) -> Bead {
        const ROUNDING: f64 = 1e-7;
        let run = self.beads.partition_point(|&(end, _)| end < along - ROUNDING);
        self.beads.get(run).or(self.beads.last()).map_or(Bead { share: 1.0, is_on_rim: false }, |run| run.1)
    }

    /// Whether its bead was given, or eased.
    pub(super) fn varies(&self) -> bool {
        !self.beads.is_empty()
    }

    /// Gives each segment a share of the bead, unless the beads were given.
    pub(super) fn narrow(&mut self, shares: &[f64]) {
        if !self.varies() && shares.iter().any(|&share| share < 1.0) {
            let bead = |(&end, &share)| (end, Bead { share, is_on_rim: false });
            self.beads = self.route.distances()[1..].iter().zip(shares).map(bead).collect();
        }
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

/// The route without the points that it can lose within a run of one bead, and where each run ends.
fn with_beads(curve: &Polyline, beads: &[Bead], tolerance: f64) -> (Route, Vec<(f64, Bead)>) {
    let walk: Vec<_> = curve.walk().map(|point| flat(point.xy())).collect();
    let (mut points, mut ends, mut first) = (vec![walk[0].xy()], Vec::new(), 0);
    for run in beads[..beads.len().min(walk.len() - 1)].chunk_by(|a, b| a == b) {
        let part = &walk[first..=first + run.len()];
        let needed = Polyline::needed_points(part.len(), |from, to, between| {
            (triangle::closest_on_segment(part[from], part[to], part[between]) - part[between]).norm()
                - tolerance
        });
        points.extend(needed[1..].iter().map(|&index| part[index].xy()));
        ends.push((points.len() - 1, run[0]));
        first += run.len();
    }
    let route = Route::new(points);
    let ends = ends.into_iter().map(|(point, bead)| (route.distances()[point], bead)).collect();
    (route, ends)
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
