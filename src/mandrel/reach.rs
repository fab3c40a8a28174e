//! Where on a body the nozzle can print: not too steep, and not held off by a hollow's sides.

use rayon::prelude::*;

use super::Mandrel;
use super::nozzle::Envelope;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{Cylindrical, Point};
use crate::settings::settings;
use crate::{Context, Finding, Level, Result};

/// The survey has a ring for each half millimetre, within these counts, and so many spots on each.
const RING_SPACING: f64 = 0.5;
const RINGS: [f64; 2] = [16.0, 320.0];
const SPOTS_PER_RING: usize = 120;
/// A finding names at most so many places, evenly chosen.
const MOST_PLACES: usize = 2000;
/// A slope must pass its limit by this many degrees, so that a cone drawn to the limit prints.
const SLOPE_SLACK: f64 = 0.05;

settings! {
    /// The nozzle, and the part of the body that it prints on.
    pub struct ReachSettings {
        /// Least distance between the nozzle and the body in the first layer.
        standoff: f64 = 0.2, "mm", 0.01..=100.0;
        /// Outer diameter of the nozzle's face.
        nozzle_diameter: f64 = 0.82, "mm", 0.02..=200.0;
        /// Half-angle of the cone that holds the nozzle and its mount.
        nozzle_angle: f64 = 15.0, "°", 1.0..=80.0;
        /// Greatest angle between the surface's normal and the nozzle.
        max_slope: f64 = 45.0, "°", 1.0..=90.0;
        /// How much further off than on an even slope a hollow may hold the nozzle.
        max_gap: f64 = 0.25, "mm", 0.01..=1000.0;
        /// Leave out the bands that are too steep or out of reach, instead of refusing the job.
        trim: bool = true;
        /// Y at which the pattern starts; auto is the start of the body.
        print_from: Option<f64> = None, "mm";
        /// Y at which the pattern ends; auto is the end of the body.
        print_to: Option<f64> = None, "mm";
    }
}

/// The nozzle over one body.
pub(super) struct Reach<'a> {
    body: &'a Mandrel,
    settings: &'a ReachSettings,
    nozzle: Envelope,
}

/// What the nozzle meets at one place.
#[derive(Debug, Clone, Copy)]
pub(super) struct Spot {
    pub place: Cylindrical,
    pub on_body: bool,
    pub slope: f64,
    /// How far the nozzle is held off, beyond what the slope explains, if that is too far.
    gap: Option<f64>,
}

/// Rings of spots at even steps along the axis.
pub(super) struct Survey {
    pub spots: Vec<Spot>,
    pub rings: Vec<Ring>,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Ring {
    pub axial: f64,
    pub mean_radius: f64,
    /// Whether the body is there all the way round.
    pub closed: bool,
    pub printable: bool,
}

impl ReachSettings {
    /// The nozzle, grown by the distance that it keeps from the body.
    pub(super) fn envelope(&self, distance: f64) -> Envelope {
        Envelope::new(self.nozzle_diameter, self.nozzle_angle, distance)
    }
}

impl<'a> Reach<'a> {
    pub(super) fn new(body: &'a Mandrel, settings: &'a ReachSettings) -> Self {
        Self { body, settings, nozzle: settings.envelope(settings.standoff) }
    }

    /// Spots this far apart leave no place between them that the nozzle has not felt.
    pub(super) fn spacing(&self) -> f64 {
        2.0 * self.nozzle.footprint()
    }

    pub(super) fn inspect(&self, place: Cylindrical) -> Spot {
        let Some(place) = self.body.under(place.angle, place.axial) else {
            return Spot { place, on_body: false, slope: 0.0, gap: None };
        };
        let normal = self.body.normal(place, self.nozzle.footprint());
        let slope = normal.angle(&place.outward()).to_degrees();
        let aim = Cylindrical::of(place.point() + normal * self.settings.standoff, place.angle);
        let explained = aim.radius + self.nozzle.lift_on(slope.min(self.settings.max_slope));
        let allowed = Cylindrical { radius: explained + self.settings.max_gap, ..aim };
        let rest = self.nozzle.rest_above(self.body.mesh(), allowed);
        let spot = Spot { place, on_body: true, slope, gap: None };
        // A steep bulge holds the nozzle off too, but its slope says all of that.
        let is_held_off = rest > allowed.radius && (!self.is_steep(&spot) || self.is_hollow(place));
        Spot { gap: is_held_off.then_some(rest - explained), ..spot }
    }

    /// Whether the body lies below the straight line between its neighbours, along or round it.
    fn is_hollow(&self, place: Cylindrical) -> bool {
        let reach = self.spacing();
        let is_below = |turn: f64, shift: f64| {
            let side = |sign: f64| self.body.under(place.angle + sign * turn, place.axial + sign * shift);
            let middle = side(1.0).zip(side(-1.0)).map(|(a, b)| nalgebra::center(&a.point(), &b.point()));
            middle.is_some_and(|middle| {
                middle.coords.dot(&place.outward()) > place.radius + self.settings.max_gap
            })
        };
        is_below(0.0, reach) || is_below((reach / place.radius).to_degrees(), 0.0)
    }

    pub(super) fn is_printable(&self, spot: &Spot) -> bool {
        spot.on_body && !self.is_steep(spot) && spot.gap.is_none()
    }

    fn is_steep(&self, spot: &Spot) -> bool {
        spot.slope > self.settings.max_slope + SLOPE_SLACK
    }

    /// Inspects the part of the body that the settings ask for, clear of its ends.
    pub(super) fn survey(&self, context: &Context) -> Result<Survey> {
        let ([start, end], margin) = (self.body.span(), self.nozzle.footprint());
        let first = self.settings.print_from.unwrap_or(start).max(start + margin);
        let last = self.settings.print_to.unwrap_or(end).min(end - margin);
        ensure!(
            last - first > margin,
            Geometry,
            "no room is left to print on a body that runs from Y {} to {}: check print_from, print_to and the units",
            Decimal(start, 3),
            Decimal(end, 3)
        );
        let steps = ((last - first) / RING_SPACING).ceil().clamp(RINGS[0], RINGS[1]);
        let inspect_ring = |ring: usize| {
            context.check()?;
            let axial = first + (last - first) * ring as f64 / steps;
            // Each ring is turned by the golden share of a step, so together they miss no lengthwise rib.
            let angle = |k: usize| 360.0 * (k as f64 + (0.618 * ring as f64).fract()) / SPOTS_PER_RING as f64;
            let radius = self.body.greatest_radius();
            Ok((0..SPOTS_PER_RING)
                .map(|k| self.inspect(Cylindrical { angle: angle(k), axial, radius }))
                .collect())
        };
        let spots: Vec<Vec<Spot>> =
            (0..=steps as usize).into_par_iter().map(inspect_ring).collect::<Result<_>>()?;
        let ring = |spots: &Vec<Spot>| Ring {
            axial: spots[0].place.axial,
            mean_radius: spots.iter().map(|spot| spot.place.radius).sum::<f64>() / spots.len() as f64,
            closed: spots.iter().all(|spot| spot.on_body),
            printable: spots.iter().all(|spot| self.is_printable(spot)),
        };
        Ok(Survey { rings: spots.iter().map(ring).collect(), spots: spots.concat() })
    }

    /// Warnings of the faults that made a pattern leave bands out.
    pub(super) fn trimmed(&self, spots: &[Spot], printed: &str) -> Vec<Finding> {
        let outcome = format!(", so the pattern keeps to {printed}");
        self.findings(
            spots,
            Level::Warning,
            ["slope-trimmed", "unreachable-trimmed", "off-body-trimmed"],
            &outcome,
        )
    }

    /// Errors for the faults along a path.
    pub(super) fn refusals(&self, spots: &[Spot]) -> Vec<Finding> {
        self.findings(spots, Level::Error, ["slope", "unreachable", "off-body"], ", on the path")
    }

    fn findings(
        &self,
        spots: &[Spot],
        level: Level,
        codes: [&'static str; 3],
        outcome: &str,
    ) -> Vec<Finding> {
        let ReachSettings { max_slope, max_gap, .. } = *self.settings;
        let gather = |faulty: &dyn Fn(&Spot) -> bool, value: fn(&Spot) -> f64| {
            let found: Vec<_> = spots.iter().filter(|spot| faulty(spot)).collect();
            let worst = *found.iter().max_by(|a, b| value(a).total_cmp(&value(b)))?;
            let some = found.iter().step_by(found.len().div_ceil(MOST_PLACES));
            let places: Vec<Point> = some.map(|spot| spot.place.point()).collect();
            let at = format!(
                "at Y {} and {}°",
                Decimal(worst.place.axial, 1),
                Decimal(worst.place.angle.rem_euclid(360.0), 0)
            );
            Some((value(worst), at, places, found.len()))
        };
        let steep = gather(&|spot| self.is_steep(spot), |spot| spot.slope).map(|(slope, at, places, count)| {
            let message = format!(
                "the body slopes by up to {}° ({at}), past the limit of {max_slope}°{outcome}: raise max_slope if the ink holds there",
                Decimal(slope, 1)
            );
            Finding::new(level, codes[0], message).measured(slope, max_slope).at(places).times(count)
        });
        let hollow = gather(&|spot| spot.gap.is_some(), |spot| spot.gap.unwrap_or(0.0)).map(|(gap, at, places, count)| {
            let message = format!(
                "a hollow holds the nozzle up to {} mm too far off ({at}){outcome}: use a slimmer nozzle, or raise max_gap",
                Decimal(gap, 2)
            );
            Finding::new(level, codes[1], message).measured(gap, max_gap).at(places).times(count)
        });
        let open = gather(&|spot| !spot.on_body, |_| 0.0).map(|(_, at, places, count)| {
            let message = format!(
                "there is no body under the nozzle ({at}){outcome}: check the axis, or close the body there"
            );
            Finding::new(level, codes[2], message).at(places).times(count)
        });
        [steep, hollow, open].into_iter().flatten().collect()
    }
}
