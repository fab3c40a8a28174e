//! LinuxCNC's planner, at its default settings.
//!
//! Between moves of X, Y and Z alone it looks ahead, and puts an arc into each corner. If either move
//! has another axis in it, each is planned to a stop at half the acceleration, and the second only starts
//! while the first is still slowing down. Short moves then never reach their feed.

use rayon::prelude::*;

use super::{CHUNK, Clock, Gauge, Leg, Stretch};
use crate::geometry::Vector;

/// Seconds from one step of the planner to the next. No stretch can be run in less.
const CYCLE: f64 = 0.001;
/// The share of the acceleration that a corner may take with no arc.
const KINK_RATIO: f64 = 0.1;
/// What is left of a line is joined to the next arc if it takes fewer cycles than this.
const GAP_CYCLES: f64 = 4.0;
/// The shares of the acceleration that an arc has along it and across it.
const ALONG_ARC: f64 = 0.5;
const ACROSS_ARC: f64 = 0.866;
/// The cycles that a stop costs, and that overlapping saves where a move reaches its feed. Both are measured.
const STOP_CYCLES: f64 = 1.0;
const OVERLAP_CYCLES: f64 = 0.5;

/// How one move gives way to the next.
#[derive(Clone, Copy)]
enum Corner {
    Stop,
    /// At no more than this speed, with this share of the acceleration set aside.
    Kink {
        speed: f64,
        reserve: f64,
    },
    /// On an arc that takes `trim` off each move.
    Arc {
        speed: f64,
        trim: f64,
        acceleration: f64,
    },
    Overlap,
}

/// A move, and the corners at its start and its end.
struct Line {
    leg: Leg,
    corners: [Corner; 2],
    acceleration: f64,
    /// Whether an output changes as it starts.
    signals: bool,
}

struct Planner<'a> {
    gauge: &'a Gauge<'a>,
    tolerance: f64,
    /// For each axis, its place among X, Y and Z.
    places: [Option<usize>; 6],
    accelerations: Vector,
}

/// Three stretches for each step: its share of the corner before, its line, and its share of the corner after.
pub(super) fn plan(gauge: &Gauge) -> Clock {
    let (course, axes) = (gauge.course, gauge.course.machine.axes());
    let places = std::array::from_fn(|k| {
        b"XYZ".iter().position(|&own| axes.get(k).is_some_and(|axis| axis.word_letter() == own))
    });
    let mut accelerations = Vector::repeat(f64::INFINITY);
    (0..6).for_each(|k| places[k].into_iter().for_each(|place| accelerations[place] = gauge.acceleration[k]));
    let planner =
        Planner { gauge, tolerance: course.modes.blending.unwrap_or(f64::INFINITY), places, accelerations };

    let mut stretches = vec![Stretch::default(); 3 * course.steps.len()];
    let fill = |(chunk, stretches): (usize, &mut [Stretch])| {
        let (first, mut squeezed) = (chunk * CHUNK, Vec::new());
        let earlier = planner.line(first.saturating_sub(2), Corner::Stop);
        let mut before = planner.line(first.saturating_sub(1), earlier.corners[1]);
        let mut own = planner.line(first, before.corners[1]);
        for (step, stretches) in (first..).zip(stretches.chunks_exact_mut(3)) {
            let after = planner.line(step + 1, own.corners[1]);
            squeezed.extend(planner.stretches([&before, &own, &after], stretches).then_some(step));
            (before, own) = (own, after);
        }
        squeezed
    };
    let squeezed = stretches.par_chunks_mut(3 * CHUNK).enumerate().flat_map_iter(fill).collect();
    Clock { stretches, per_step: 3, first: 0, squeezed }
}

impl Line {
    /// Where the machine waits after a move, the planner has not been told that none follows.
    fn new(leg: Leg, corners: [Corner; 2], waits: bool) -> Self {
        let halved = waits || corners.iter().any(|corner| matches!(corner, Corner::Overlap));
        let reserve =
            corners.map(|corner| if let Corner::Kink { reserve, .. } = corner { reserve } else { 0.0 });
        let share = (1.0 - reserve[0].max(reserve[1])) * if halved { 0.5 } else { 1.0 };
        Self {
            leg: Leg { speed: leg.speed.min(leg.length / CYCLE), ..leg },
            corners,
            signals: false,
            acceleration: leg.acceleration * share,
        }
    }

    /// The most speed that it gets to between two stops.
    fn peak(&self) -> f64 {
        self.leg.speed.min((self.acceleration * self.leg.length).sqrt())
    }
}

impl Planner<'_> {
    /// A move with no X, Y or Z counts as one along X.
    fn heading(&self, leg: &Leg) -> Vector {
        let mut heading = if leg.rank == 0 { Vector::zeros() } else { Vector::x() };
        for (place, share) in self.places.iter().zip(leg.direction).filter(|_| leg.rank == 0) {
            place.inspect(|&place| heading[place] = share);
        }
        heading
    }

    fn has_other_axes(&self, step: usize, leg: &Leg) -> bool {
        let course = self.gauge.course;
        (course.modes.by_extruder && course.steps[step].bead > 0.0)
            || self.places.iter().zip(leg.direction).any(|(place, share)| place.is_none() && share != 0.0)
    }

    /// The move of a step, which starts with this corner.
    fn line(&self, step: usize, start: Corner) -> Line {
        let (course, leg) = (self.gauge.course, self.gauge.leg(step));
        let stop =
            course.stops.binary_search_by_key(&step, |stop| stop.0).ok().map(|found| course.stops[found]);
        let end =
            if stop.is_some() { Corner::Stop } else { self.corner(step, [leg, self.gauge.leg(step + 1)]) };
        let signals = course.steps.get(step).is_some_and(|step| step.signals);
        Line { signals, ..Line::new(leg, [start, end], stop.is_some_and(|stop| stop.1)) }
    }

    /// The corner at the end of a step, between its move and the next.
    fn corner(&self, step: usize, legs: [Leg; 2]) -> Corner {
        if legs.iter().any(|leg| leg.length == 0.0) {
            return Corner::Stop;
        }
        if self.has_other_axes(step, &legs[0]) || self.has_other_axes(step + 1, &legs[1]) {
            return Corner::Overlap;
        }
        let [from, to] = legs.each_ref().map(|leg| self.heading(leg));
        let (turn, lines) = (from.angle(&to), legs.map(|leg| Line::new(leg, [Corner::Overlap; 2], false)));
        if turn > 178_f64.to_radians() {
            return Corner::Stop;
        }
        let slower = lines[0].leg.speed.min(lines[1].leg.speed);
        let strain =
            ((to - from) * (slower / CYCLE + legs[1].acceleration)).component_div(&self.accelerations).amax();
        if strain < KINK_RATIO {
            return Corner::Kink { speed: slower, reserve: strain };
        }
        let (normal, shorter) = (from.cross(&to).normalize(), legs[0].length.min(legs[1].length));
        let in_plane = |k: usize| self.accelerations[k] / (1.0 - normal[k] * normal[k]).max(1e-12).sqrt();
        let acceleration = (0..3).map(in_plane).fold(f64::INFINITY, f64::min);
        let (sin, cos) = (turn / 2.0).sin_cos();
        let widest = (self.tolerance.min(shorter / 4.0) * sin / (1.0 - cos)).min(shorter / 2.0) * cos / sin;
        let speed =
            (ACROSS_ARC * acceleration * widest).sqrt().min(lines[0].leg.speed.max(lines[1].leg.speed));
        let like_an_overlap =
            speed.min((acceleration * widest * sin / cos).sqrt()) * speed / (acceleration / 2.0 * turn);
        let radius = like_an_overlap.min(widest).max(speed * speed / (ACROSS_ARC * acceleration));
        let (on_arc, on_kink) = (speed.min(radius * turn / CYCLE), slower * KINK_RATIO / strain);
        let [leaving, joining] = self.overlap(&lines[0], &lines[1]);
        match cos * (leaving + joining) / 4.0 {
            overlapped if overlapped >= on_arc.max(on_kink) => Corner::Overlap,
            _ if on_kink >= on_arc => Corner::Kink { speed: on_kink, reserve: KINK_RATIO },
            _ => Corner::Arc {
                speed: on_arc,
                trim: radius * sin / cos,
                acceleration: ALONG_ARC * acceleration,
            },
        }
    }

    /// The speed of one move when the next starts, and the speed that the next is expected to have at its end.
    fn overlap(&self, before: &Line, after: &Line) -> [f64; 2] {
        let lines = [before, after];
        let longest =
            lines.map(|line| line.leg.length / line.peak()).into_iter().fold(f64::INFINITY, f64::min);
        let seconds =
            lines.map(|line| line.peak() / line.acceleration).into_iter().fold(0.0, f64::max).min(longest);
        let sin = (self.heading(&after.leg) - self.heading(&before.leg)).norm() / 2.0;
        let within_tolerance = if sin > 1e-3 {
            2.0 * (before.acceleration * self.tolerance / sin).sqrt()
        } else {
            f64::INFINITY
        };
        lines.map(|line| line.peak().min(seconds * line.acceleration).min(within_tolerance))
    }

    /// The share that one of its two moves has in a corner, and the square of the speed at which that starts.
    fn share(&self, before: &Line, after: &Line, side: usize) -> (Stretch, f64) {
        match before.corners[1] {
            Corner::Stop => (Stretch::default(), 0.0),
            Corner::Kink { speed, .. } => (Stretch::new(0.0, speed, 0.0, speed * speed), speed * speed),
            Corner::Arc { speed, trim, acceleration } => {
                (Stretch::new(trim, speed, acceleration, speed * speed), speed * speed)
            }
            Corner::Overlap => {
                // The second speeds up as hard as it can, whatever was expected of it.
                let leaving = self.overlap(before, after)[0];
                let seconds = leaving / before.acceleration;
                let joining = after.peak().min(seconds * after.acceleration);
                let length =
                    [leaving * seconds / 2.0, joining * (seconds - joining / after.acceleration / 2.0)][side];
                let saved = if after.peak() < after.leg.speed { 0.0 } else { OVERLAP_CYCLES * CYCLE };
                // An output changes when the second has become the faster.
                let crossing = (leaving / (before.acceleration + after.acceleration))
                    .max((leaving - joining) / before.acceleration);
                let first = if after.signals { (crossing / seconds).clamp(0.01, 0.99) } else { 0.5 };
                let spent = (seconds - saved).max(seconds / 2.0) * [first, 1.0 - first][side];
                (Stretch::new(length, length / spent, f64::INFINITY, joining * joining), leaving * leaving)
            }
        }
    }

    /// Fills in the stretches of the middle line, and says whether it is squeezed.
    fn stretches(&self, [before, line, after]: [&Line; 3], stretches: &mut [Stretch]) -> bool {
        if line.leg.length == 0.0 {
            return false;
        }
        let ((mut head, _), (mut tail, exit)) = (self.share(before, line, 1), self.share(line, after, 0));
        let length = (line.leg.length - f64::from(head.length + tail.length)).max(0.0);
        let (mut top, mut acceleration, mut squeezed) = (line.leg.speed, line.acceleration, false);
        match line.corners {
            // A line that changes an output must be kept, however little is left of it.
            [start, Corner::Arc { speed, acceleration: on_arc, .. }]
                if length < GAP_CYCLES * CYCLE * speed
                    && !line.signals
                    && !matches!(start, Corner::Overlap) =>
            {
                (top, acceleration) = (speed, on_arc)
            }
            [Corner::Overlap, _] | [_, Corner::Overlap] => {}
            _ => (squeezed, top) = (length < CYCLE * top, top.min(length / CYCLE).max(1e-6 * top)),
        }
        if matches!(line.corners[1], Corner::Stop) {
            let rest = 1e-6 * line.leg.length;
            tail = Stretch::new(rest, rest / (STOP_CYCLES * CYCLE), f64::INFINITY, 0.0);
        }
        head.exit = head.exit.min((top * top) as f32);
        stretches.copy_from_slice(&[
            head,
            Stretch::new(length, top, acceleration, exit.min(top * top)),
            tail,
        ]);
        squeezed
    }
}
