//! The beads against one site of a design: how far the nearest is, and how thick they lie round it.

use std::f64::consts::{FRAC_PI_4, PI};

use super::{Laid, Seen};
use crate::geometry::{Point, Vector};
use crate::toolpath::{Design, Landing, Site};

/// A bare site looks for the nearest bead this many bead widths away, and then ever further.
const FIRST_LOOK: f64 = 0.5;
/// A bead counts as being at a site's level if it comes within this share of a layer.
const LEVEL_SLACK: f64 = 0.05;
/// A heap is measured up to this thickness, which bounds the work on a curve that is laid over and over.
const HIGHEST_HEAP: f64 = 50.0;
/// The search for the worst place ends at steps of this many bead widths, or after this many.
const FINEST_STEP: f64 = 0.01;
const MOST_STEPS: usize = 200;

/// What is laid at a site.
#[derive(Debug, Clone, Copy)]
pub(super) struct Reading {
    /// The radius of the bare circle round it that lies within the design; 0 if it is covered.
    pub bare: f64,
    /// The thickness round it over that of its layer.
    pub thickness: f64,
}

impl Laid {
    /// `width` is the diameter of the disc over which the thickness is averaged.
    pub(super) fn read(&self, site: &Site, width: f64) -> Reading {
        let (mut reach, mut thickness) = (FIRST_LOOK * width, None);
        loop {
            let (gap, round_it) = self.look(&site.at, reach, thickness.is_none().then_some(width));
            let thickness = *thickness.get_or_insert(round_it);
            let bare = (gap - site.slack).clamp(0.0, site.room);
            if gap <= reach || bare == 0.0 || reach >= site.room + site.slack {
                return Reading { bare, thickness };
            }
            reach *= 3.0;
        }
    }

    /// The thickness round a landing, over that of its layer.
    pub(super) fn thickness(&self, at: &Landing, width: f64) -> f64 {
        self.look(at, FIRST_LOOK * width, Some(width)).1
    }

    /// The gap to the nearest bead of a landing's level, if it is within reach, and the thickness
    /// in a disc of this width.
    fn look(&self, at: &Landing, reach: f64, disc: Option<f64>) -> (f64, f64) {
        let (middle, slack) = (at.top - at.height / 2.0, LEVEL_SLACK * at.height);
        let (mut gap, mut volume) = (f64::INFINITY, 0.0);
        let lean = self.space.direction(at.centre, at.up).xy().norm();
        // Strands are averaged in a ball that is twice as wide as they are.
        let (reach, radius) = (if at.height > 0.0 { reach } else { 2.0 * reach }, disc.unwrap_or(0.0) / 2.0);
        let within = [reach + at.height * lean, 0.75 * at.height + reach * lean];
        let room = if at.height > 0.0 { PI * radius * radius * at.height } else { 4.0 * PI * radius.powi(3) };
        let (count, levels) = (self.beads.len(), [at.top - at.height, at.top]);
        let among = if at.height > 0.0 { self.levels.between(levels, count) } else { 0..count };
        self.near_while(self.space.place(at.centre, None), within, among, |seen| {
            if at.height == 0.0 {
                gap = gap.min(seen.gap());
                volume += f64::from(seen.bead.volume) * seen.share_in_ball(2.0 * radius);
            } else if let inside @ 1e-9.. = seen.bead.height_within(levels) {
                let ([floor, top], to_edge) = (seen.bead.levels(), seen.gap());
                gap = if floor - slack <= middle && middle <= top + slack { gap.min(to_edge) } else { gap };
                if to_edge < radius {
                    volume +=
                        f64::from(seen.bead.volume) * seen.share_in_disc(radius) * inside / (top - floor);
                }
            }
            gap > 0.0 || volume < HIGHEST_HEAP * room
        });
        (gap, if volume > 0.0 { volume / room } else { 0.0 })
    }

    /// The site near this one at which `measure` is greatest, and its value there.
    pub(super) fn worst_near(
        &self,
        site: Site,
        design: &dyn Design,
        measure: fn(Reading) -> f64,
    ) -> (Site, f64) {
        let width = design.terms().width;
        let (mut worst, mut step) = ((site, measure(self.read(&site, width))), site.pitch / 2.0);
        for _ in 0..MOST_STEPS {
            let Site { at: Landing { up, .. }, .. } = worst.0;
            let first = up
                .cross(&Vector::x())
                .try_normalize(0.1)
                .unwrap_or_else(|| up.cross(&Vector::y()).normalize());
            let way = |eighth: u8| (FRAC_PI_4 * f64::from(eighth)).sin_cos();
            let steps = (0..8).map(way).map(|(sin, cos)| (first * cos + up.cross(&first) * sin) * step);
            let around = steps.filter_map(|step| design.beside(&worst.0, step));
            match around
                .map(|site| (site, measure(self.read(&site, width))))
                .max_by(|a, b| a.1.total_cmp(&b.1))
            {
                Some(worse) if worse.1 > worst.1 * (1.0 + 1e-4) => worst = worse,
                _ if step > FINEST_STEP * width => step /= 2.0,
                _ => break,
            }
        }
        worst
    }
}

impl Seen<'_> {
    /// The share of its rectangle that lies within a disc round the place.
    fn share_in_disc(&self, radius: f64) -> f64 {
        let ([from, to], half) = (self.flat_ends(), self.half_width());
        let ([start, end], aside) = match self.axes() {
            Some([along, left]) => ([from, to].map(|end| end.dot(&along)), from.dot(&left)),
            // A move straight up leaves a blob.
            None => ([-half, half], from.norm()),
        };
        let strip = |x: f64| quadrant(x, aside + half, radius) - quadrant(x, aside - half, radius);
        (strip(end) - strip(start)) / ((end - start) * 2.0 * half)
    }

    /// The share of its length that lies within a ball round the place.
    fn share_in_ball(&self, radius: f64) -> f64 {
        let [from, to] = self.ends.map(Point::from);
        let (span, length) = (to - from, (to - from).norm().max(1e-9));
        let nearest = -from.coords.dot(&span) / length;
        let half = (radius * radius - from.coords.norm_squared() + nearest * nearest).max(0.0).sqrt();
        ((nearest + half).min(length) - (nearest - half).max(0.0)).max(0.0) / length
    }
}

/// The area of a disc at the origin within the rectangle from there to a corner, with the sign of x·y.
fn quadrant(x: f64, y: f64, radius: f64) -> f64 {
    let (sign, x, y) = ((x * y).signum(), x.abs().min(radius), y.abs().min(radius));
    let under_arc =
        |x: f64| (x * (radius * radius - x * x).sqrt() + radius * radius * (x / radius).asin()) / 2.0;
    let is_inside = x * x + y * y <= radius * radius;
    sign * if is_inside { x * y } else { under_arc(x) + under_arc(y) - FRAC_PI_4 * radius * radius }
}
