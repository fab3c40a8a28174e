//! The exact shortest line on a mesh, by Chen and Han's windows with Xin and Wang's filter.
//!
//! Windows are taken in the order of the least length that a line through them could have, counting
//! the rest of the way as straight through space. So a short line looks at little but the triangles
//! that it crosses, and the first window to reach the goal is the answer.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::f64::consts::PI;

use super::facets::{Facets, NONE, next, previous};
use super::trail::{Station, Step, TO_VERTEX, Trail};
use super::window::{Edge, Place, Window};
use crate::error::{ensure, error};
use crate::geometry::{MeshPoint, Point, triangle};
use crate::limits::Limit;
use crate::{Context, Result};

const MOST_WINDOWS: Limit = Limit::new(60_000_000, "unfolded triangles").costing(100);
/// A start this near a side or corner, as a share of its triangle, is on it.
const ON_SIDE: f64 = 1e-9;
/// One way is shorter than another if it is by this share, which is well above rounding.
const SHORTER: f64 = 1e-10;
/// Radians by which the shadow behind a vertex is widened, so that no line slips past it.
const SHADOW_SLACK: f64 = 1e-7;
const STEPS_PER_CHECK: usize = 4096;

/// A step that is yet to be followed.
#[derive(Clone, Copy)]
struct Lead {
    step: Step,
    /// The length of the line up to the window's source, or up to the vertex.
    behind: f64,
    /// For a vertex, only the source counts: where the line comes from, measured from the side.
    window: Window,
}

/// The least length of a line that follows a lead, and the lead's place among them.
#[derive(PartialEq)]
struct Rank(f64, u32);

impl Eq for Rank {}

impl PartialOrd for Rank {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Rank {
    /// Lengths are not negative, so their bits rise with them.
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        other.0.to_bits().cmp(&self.0.to_bits())
    }
}

/// The scratch space of a search, which can be used again.
pub(super) struct Search<'a> {
    facets: &'a Facets,
    goal: Point,
    goal_corners: [u32; 3],
    /// By vertex, the shortest way to it so far. `reached` lists those that have one.
    distances: Vec<f64>,
    reached: Vec<u32>,
    queue: BinaryHeap<Rank>,
    leads: Vec<Lead>,
    free_leads: Vec<u32>,
    trail: Trail,
    fan: Vec<(u32, f64, f64)>,
}

impl<'a> Search<'a> {
    pub(super) fn new(facets: &'a Facets) -> Self {
        Self {
            facets,
            goal: Point::origin(),
            goal_corners: [NONE; 3],
            distances: vec![f64::INFINITY; facets.mesh.vertices().len()],
            reached: Vec::new(),
            queue: BinaryHeap::new(),
            leads: Vec::new(),
            free_leads: Vec::new(),
            trail: Trail::default(),
            fan: Vec::new(),
        }
    }

    pub(super) fn between(&mut self, [from, to]: [MeshPoint; 2], context: &Context) -> Result<&[Station]> {
        ensure!(
            self.facets.are_connected([from.triangle, to.triangle]),
            Geometry,
            "its ends lie on parts of the surface that do not touch: join the parts, or move an end"
        );
        self.reset(to);
        let starts = self.triangles_at(from);
        if starts.iter().any(|&(first, _)| first as usize / 3 == to.triangle) {
            return Ok(self.trail.stations(self.facets, [from, to], NONE));
        }
        starts.into_iter().for_each(|(first, weights)| self.start_in(first, weights, from.point));
        for count in 0.. {
            let Some(Rank(_, slot)) = self.queue.pop() else { break };
            if count % STEPS_PER_CHECK == 0 {
                context.check()?;
                MOST_WINDOWS.check(
                    self.trail.steps.len() as f64,
                    "reduce the mesh, or join points that are nearer",
                )?;
            }
            let lead = self.leads[slot as usize];
            self.free_leads.push(slot);
            let (side, here) = (lead.step.side & !TO_VERTEX, self.trail.steps.len() as u32);
            self.trail.steps.push(lead.step);
            if lead.step.side == side {
                if side as usize / 3 == to.triangle {
                    return Ok(self.trail.stations(self.facets, [from, to], here));
                }
                self.cross(&lead, here);
            } else if lead.behind <= self.distance(side) {
                if self.goal_corners.contains(&self.facets.vertex(side)) {
                    return Ok(self.trail.stations(self.facets, [from, to], here));
                }
                self.bend(side, &lead, here);
            }
        }
        Err(error!(Geometry, "no way over the mesh joins its ends: repair the mesh"))
    }

    fn reset(&mut self, goal: MeshPoint) {
        self.reached.drain(..).for_each(|vertex| self.distances[vertex as usize] = f64::INFINITY);
        self.queue.clear();
        self.leads.clear();
        self.free_leads.clear();
        self.trail.steps.clear();
        self.goal = goal.point;
        self.goal_corners = self.facets.mesh.triangles()[goal.triangle];
    }

    /// Every triangle that holds a point: one of its sides, and from that side's corner on, which
    /// corners have any weight.
    fn triangles_at(&self, place: MeshPoint) -> Vec<(u32, [bool; 3])> {
        let first = 3 * place.triangle as u32;
        let sides = [first, first + 1, first + 2];
        let weights = triangle::weights(&self.facets.mesh.corners(place.triangle), place.point);
        let weighty = weights.map(|weight| weight > ON_SIDE);
        let side_where = |wanted: bool| sides[weighty.iter().position(|&has| has == wanted).unwrap_or(0)];
        match weighty.iter().filter(|&&has| has).count() {
            1 => {
                let around = self.facets.leaving(self.facets.vertex(side_where(true)));
                around.iter().map(|&side| (side, [true, false, false])).collect()
            }
            2 => {
                let side = next(side_where(false));
                let both = [side, self.facets.twin(side)].into_iter().filter(|&side| side != NONE);
                both.map(|side| (side, [true, true, false])).collect()
            }
            _ => vec![(sides[0], weighty)],
        }
    }

    /// Sends windows out of a triangle that holds the start, through the sides that it is not on.
    fn start_in(&mut self, first: u32, weighty: [bool; 3], start: Point) {
        for (side, weighty) in [first, next(first), previous(first)].into_iter().zip(weighty) {
            let corner = self.facets.point(side);
            let ahead = self.facets.point(next(side));
            self.reach(side, (corner - start).norm(), NONE, || Edge::new(corner, ahead).place(start));
            if weighty {
                self.shine(next(side), start, [0.0, 1.0], 0.0, NONE);
            }
        }
    }

    #[inline]
    fn distance(&self, side: u32) -> f64 {
        self.distances[self.facets.vertex(side) as usize]
    }

    #[inline]
    fn push(&mut self, least: f64, lead: Lead) {
        let slot = self.free_leads.pop().unwrap_or(self.leads.len() as u32);
        match self.leads.get_mut(slot as usize) {
            Some(free) => *free = lead,
            None => self.leads.push(lead),
        }
        self.queue.push(Rank(least, slot));
    }

    /// Notes a way to the vertex that a side leaves, if it is the shortest yet.
    #[inline]
    fn reach(&mut self, side: u32, distance: f64, before: u32, source: impl FnOnce() -> Place) {
        let vertex = self.facets.vertex(side);
        let known = &mut self.distances[vertex as usize];
        if distance * (1.0 + SHORTER) < *known {
            if std::mem::replace(known, distance).is_infinite() {
                self.reached.push(vertex);
            }
            let (step, window) =
                (Step { side: side | TO_VERTEX, before }, Window { source: source(), from: 0.0, to: 0.0 });
            self.push(
                distance + (self.goal - self.facets.point(side)).norm(),
                Lead { step, behind: distance, window },
            );
        }
    }

    /// Whether a way by one of the edge's ends is shorter to every point of a window.
    #[inline(always)]
    fn is_outrun(&self, side: u32, length: f64, window: &Window, behind: f64) -> bool {
        let slower =
            |along: f64, other: f64| window.source.is_beyond(along, other * (1.0 + SHORTER) - behind);
        slower(window.to, self.distance(side) + window.to)
            || slower(window.from, self.distance(next(side)) + length - window.from)
    }

    /// Queues a window on a side, which it enters by.
    #[inline(always)]
    fn open(&mut self, step: Step, edge: &Edge, window: Window, behind: f64) {
        if !self.is_outrun(step.side, edge.length, &window, behind) {
            self.push(behind + window.way_to(edge.place(self.goal)), Lead { step, behind, window });
        }
    }

    /// Opens a window on a side, between two shares of it, from a source in the side's own triangle.
    fn shine(&mut self, side: u32, source: Point, [from, to]: [f64; 2], behind: f64, before: u32) {
        let beyond = self.facets.twin(side);
        if beyond != NONE {
            let edge = Edge::new(self.facets.point(beyond), self.facets.point(side));
            let window = Window {
                source: edge.place(source),
                from: (1.0 - to) * edge.length,
                to: (1.0 - from) * edge.length,
            };
            self.open(Step { side: beyond, before }, &edge, window, behind);
        }
    }

    /// Carries a window over its triangle, to the apex and the two sides beyond.
    #[inline]
    fn cross(&mut self, &Lead { step: Step { side, .. }, behind, window }: &Lead, here: u32) {
        let facets = self.facets;
        let (right, left) = (next(side), previous(side));
        let [a, b, c] = [facets.point(side), facets.point(right), facets.point(left)];
        let edge = Edge::new(a, b);
        if self.is_outrun(side, edge.length, &window, behind) {
            return;
        }
        let (apex, to_apex, from_apex) = (edge.place(c), Edge::new(a, c), Edge::new(c, b));
        let slack = SHADOW_SLACK * edge.length;
        if (window.from - slack..=window.to + slack).contains(&window.source.crossing(apex)) {
            let source = || window.source.turned((apex.along / to_apex.length, apex.away / to_apex.length));
            self.reach(left, behind + window.way_to(apex), here, || source().mirrored(to_apex.length));
        }
        if let Some(cast) = window.cast(apex, to_apex.length) {
            self.pass(
                Step { side: facets.twin(left), before: here },
                &to_apex,
                cast,
                behind,
                (right, cast.from),
            );
        }
        if let Some(cast) = window.mirrored(edge.length).cast(apex.mirrored(edge.length), from_apex.length) {
            let cast = cast.mirrored(from_apex.length);
            self.pass(
                Step { side: facets.twin(right), before: here },
                &from_apex,
                cast,
                behind,
                (side, cast.to),
            );
        }
    }

    /// Opens a window that leaves a triangle, unless the corner opposite, which the side `third`
    /// leaves, has a shorter way to the window's `far` end.
    #[inline(always)]
    fn pass(&mut self, step: Step, edge: &Edge, window: Window, behind: f64, (third, far): (u32, f64)) {
        let by_third = self.distance(third) + (edge.point(far) - self.facets.point(third)).norm();
        if step.side != NONE && !window.source.is_beyond(far, by_third * (1.0 + SHORTER) - behind) {
            self.open(step, edge, window, behind);
        }
    }

    /// Shines into the shadow behind a vertex: whatever is half a turn or more, both ways round,
    /// from where the line comes. Only a saddle or a rim has any.
    fn bend(&mut self, side: u32, lead: &Lead, here: u32) {
        let facets = self.facets;
        let arrival = lead.window.source.away.atan2(lead.window.source.along);
        // The sides round the vertex, each with the angles from the arrival at which its triangle begins and ends.
        let mut fan = std::mem::take(&mut self.fan);
        fan.clear();
        let (mut ahead, mut angle) = (side, -arrival);
        while ahead != NONE && (fan.is_empty() || ahead != side) {
            fan.push((ahead, angle, angle + facets.angle(ahead)));
            (angle, ahead) = (fan[fan.len() - 1].2, facets.twin(previous(ahead)));
        }
        let shadows = if ahead == side {
            [(PI, angle + arrival - PI), (f64::INFINITY, 0.0)]
        } else {
            let (mut back, mut angle) = (facets.twin(side), -arrival);
            while back != NONE {
                fan.push((next(back), angle - facets.angle(next(back)), angle));
                (angle, back) = (fan[fan.len() - 1].1, facets.twin(next(back)));
            }
            [(PI, f64::INFINITY), (f64::NEG_INFINITY, -PI)]
        };
        let around = facets.leaving(facets.vertex(side));
        if fan.len() < around.len() {
            // Sheets that touch only here are all in shadow.
            around.iter().for_each(|&side| self.shine_from_corner(side, [0.0, PI], lead.behind, here));
        }
        for &(side, begins, ends) in &fan {
            for (first, last) in shadows {
                let (from, to) = (begins.max(first - SHADOW_SLACK), ends.min(last + SHADOW_SLACK));
                if from <= to {
                    self.shine_from_corner(side, [from - begins, to - begins], lead.behind, here);
                }
            }
        }
        self.fan = fan;
    }

    /// Shines from the vertex that a side leaves, between two angles from that side.
    fn shine_from_corner(&mut self, side: u32, angles: [f64; 2], behind: f64, here: u32) {
        let [corner, a, b] =
            [self.facets.point(side), self.facets.point(next(side)), self.facets.point(previous(side))];
        let (near, far, whole) = ((a - corner).norm(), (b - corner).norm(), self.facets.angle(side));
        self.reach(next(side), behind + near, here, || Edge::new(a, b).place(corner));
        self.reach(previous(side), behind + far, here, || Place { along: far, away: 0.0 });
        let share = |angle: f64| {
            let (before, after) = (near * angle.sin(), far * (whole - angle).sin());
            if angle >= whole { 1.0 } else { before / (before + after + f64::MIN_POSITIVE) }
        };
        self.shine(next(side), corner, angles.map(share), behind, here);
    }
}
