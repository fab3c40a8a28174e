//! The height at which the nozzle's face rests, all along a track, with a proven error.
//!
//! Heights are exact at the stations. A stretch between two is halved until two things hold:
//!
//! - the face, swept along the chord, is nowhere under the surface by more than the error allowed;
//! - at every moment, some point under the face is that close to it. Such witnesses are sought on
//!   lines through the two stations' contacts, which stay under a convex face as it moves.

use rayon::prelude::*;

use super::face::{Contact, Face, direction};
use super::track::Track;
use super::{PathSettings, above, off_surface};
use crate::geometry::{HeightField, Point2, Polyline, Vector2};
use crate::{Context, Result};

/// The share of the tolerance by which the heights between stations may be wrong.
const PROOF_SHARE: f64 = 0.2;
/// The share of the tolerance that dropping stations may use up. With the share above, it leaves
/// a third for a smooth surface's triangles and the program's last digit.
const THINNING_SHARE: f64 = 0.45;
/// The most that a rectangle turns between stations, in degrees.
const LONGEST_TURN: f64 = 1.0;
const STRETCHES_PER_ROUND: usize = 2048;

/// Heights at distances along a track, joined by straight lines.
#[derive(Debug, Clone, Default)]
pub(super) struct Profile {
    stations: Vec<(f64, f64)>,
    jumps: Vec<Jump>,
}

/// A very short stretch over which the height is not continuous.
#[derive(Debug, Clone, Copy)]
struct Jump {
    from: f64,
    to: f64,
    highest: f64,
}

impl Profile {
    /// Traces every track, on all the threads of the pool that it is called in.
    pub(super) fn trace_all(
        surface: &HeightField,
        tracks: &[Track],
        face: Face,
        settings: &PathSettings,
        context: &Context,
    ) -> Result<Vec<Self>> {
        let longest = 2.0 * Face::of(settings).reach();
        let stretches = tracks.iter().enumerate().flat_map(|(number, track)| {
            first_stretches(track, face, longest).map(move |ends| (number, ends))
        });
        let stretches: Vec<_> = stretches.collect();
        let mut profiles = vec![Self::default(); tracks.len()];
        for (round, batch) in stretches.chunks(STRETCHES_PER_ROUND).enumerate() {
            context
                .step("Correcting the path", (round * STRETCHES_PER_ROUND) as f64 / stretches.len() as f64)?;
            let traced = batch.par_iter().map(|&(number, ends)| {
                Tracer { surface, track: &tracks[number], face, error: PROOF_SHARE * settings.tolerance }
                    .trace(ends, context)
            });
            for (&(number, _), part) in batch.iter().zip(traced.collect::<Vec<_>>()) {
                let (part, profile) = (part?, &mut profiles[number]);
                profile.stations.pop();
                profile.stations.extend(part.stations);
                profile.jumps.extend(part.jumps);
            }
        }
        Ok(profiles)
    }

    pub(super) fn through(stations: Vec<(f64, f64)>) -> Self {
        Self { stations, jumps: Vec::new() }
    }

    pub(super) fn height(&self, along: f64) -> f64 {
        let next =
            self.stations.partition_point(|station| station.0 <= along).clamp(1, self.stations.len() - 1);
        on_chord(self.stations[next - 1], self.stations[next], along)
    }

    /// The distance and the greater height of each jump.
    pub(super) fn jumps(&self) -> impl Iterator<Item = (f64, f64)> {
        self.jumps.chunk_by(|a, b| a.to == b.from).map(|run| (run[0].from, run[0].highest))
    }

    /// The most by which this profile is above another.
    pub(super) fn most_above(&self, other: &Self) -> f64 {
        let stations = self.stations.iter().chain(&other.stations);
        let gaps = stations.map(|&(along, _)| self.height(along) - other.height(along));
        let at_jumps =
            self.jumps.iter().map(|jump| jump.highest - other.height(jump.from).min(other.height(jump.to)));
        gaps.chain(at_jumps).fold(f64::NEG_INFINITY, f64::max)
    }

    pub(super) fn raised(mut self, lift: f64) -> Self {
        self.stations.iter_mut().for_each(|station| station.1 += lift);
        self
    }

    /// The profile that holds the higher level from `margin` before each jump to `margin` after it.
    pub(super) fn clear_of_jumps(&self, margin: f64, closed: bool) -> Self {
        let mut stations = self.stations.clone();
        let length = stations[stations.len() - 1].0;
        let laps: &[f64] = if closed { &[-length, 0.0, length] } else { &[0.0] };
        let holds = self.jumps.iter().flat_map(|jump| {
            laps.iter().map(move |lap| (jump.from + lap - margin, jump.to + lap + margin, jump.highest))
        });
        let added = holds.clone().flat_map(|(from, to, _)| [from - margin, from, to, to + margin]);
        stations.extend(
            added.filter(|along| (0.0..length).contains(along)).map(|along| (along, self.height(along))),
        );
        stations.sort_by(|a, b| a.0.total_cmp(&b.0));
        stations.dedup_by_key(|station| station.0);
        for (from, to, highest) in holds {
            let first = stations.partition_point(|station| station.0 < from);
            let held = stations[first..].iter_mut().take_while(|station| station.0 <= to);
            held.for_each(|station| station.1 = station.1.max(highest));
        }
        Self::through(stations)
    }

    /// The fewest stations that keep to the tolerance, among them one at each of the `fixed` distances.
    pub(super) fn thinned(&self, fixed: &[f64], tolerance: f64) -> Vec<(f64, f64)> {
        let mut kept = vec![self.stations[0]];
        let mut part = Vec::new();
        for ends in fixed.windows(2) {
            let first = self.stations.partition_point(|station| station.0 <= ends[0]);
            part.clear();
            part.push((ends[0], self.height(ends[0])));
            part.extend(self.stations[first..].iter().take_while(|station| station.0 < ends[1]));
            part.push((ends[1], self.height(ends[1])));
            let needed = Polyline::needed_points(part.len(), |from, to, between| {
                (on_chord(part[from], part[to], part[between].0) - part[between].1).abs()
                    - THINNING_SHARE * tolerance
            });
            kept.extend(needed[1..].iter().map(|&index| part[index]));
        }
        kept
    }
}

fn on_chord(from: (f64, f64), to: (f64, f64), along: f64) -> f64 {
    if to.0 > from.0 {
        from.1 + (to.1 - from.1) * (along - from.0) / (to.0 - from.0)
    } else {
        from.1.max(to.1)
    }
}

/// Each segment of the track in equal stretches no longer than `longest`.
fn first_stretches(track: &Track, face: Face, longest: f64) -> impl Iterator<Item = [f64; 2]> {
    track.route().distances().windows(2).flat_map(move |ends| {
        let turn = face.felt_turn(track.heading(ends[1]) - track.heading(ends[0])).abs();
        let count = ((ends[1] - ends[0]) / longest).max(turn / LONGEST_TURN).ceil().max(1.0) as usize;
        let at = move |k: usize| {
            if k == count { ends[1] } else { ends[0] + (ends[1] - ends[0]) * k as f64 / count as f64 }
        };
        (0..count).map(move |k| [at(k), at(k + 1)])
    })
}

/// The face at rest at one distance along the track.
#[derive(Debug, Clone, Copy)]
struct Station {
    along: f64,
    place: Point2,
    heading: f64,
    contact: Contact,
}

struct Tracer<'a> {
    surface: &'a HeightField,
    track: &'a Track,
    face: Face,
    /// How wrong the height may be between two stations, in mm.
    error: f64,
}

impl Tracer<'_> {
    fn trace(&self, [from, to]: [f64; 2], context: &Context) -> Result<Profile> {
        let mut last = self.station(from, None)?;
        let mut pending = vec![self.station(to, Some(last.contact))?];
        let mut profile = Profile::through(vec![(from, last.contact.height)]);
        while let Some(&next) = pending.last() {
            context.check()?;
            let turn = self.face.felt_turn(next.heading - last.heading);
            let travel = next.along - last.along + self.face.reach() * turn.abs().to_radians();
            let middle = last.along.midpoint(next.along);
            if travel <= self.error || middle <= last.along || middle >= next.along {
                profile.jumps.extend(self.jump(&last, &next, turn));
            } else if !(self.is_witnessed(&last, &next, turn)
                && self.intrusion(&last, &next, turn) <= self.error)
            {
                pending.push(self.station(middle, Some(last.contact))?);
                continue;
            }
            profile.stations.push((next.along, next.contact.height));
            last = next;
            pending.pop();
        }
        Ok(profile)
    }

    fn station(&self, along: f64, near: Option<Contact>) -> Result<Station> {
        let (place, heading) = (self.track.place(along), self.track.heading(along));
        let contact = self.face.rest(self.surface, place, heading, near).ok_or_else(|| off_surface(place))?;
        Ok(Station { along, place, heading, contact })
    }

    /// The jump between two stations that are too close to halve, if there is one.
    fn jump(&self, a: &Station, b: &Station, turn: f64) -> Option<Jump> {
        let (intrusion, heights) = (self.intrusion(a, b, turn), [a.contact.height, b.contact.height]);
        let jumps = intrusion > self.error || (heights[1] - heights[0]).abs() > self.error / PROOF_SHARE;
        // Between stations this close, the face stays within one that is wider by the error.
        let wider = || self.face.grown(self.error).rest(self.surface, a.place, a.heading, Some(a.contact));
        let highest = jumps.then(wider)??.height.max(heights[1]);
        Some(Jump { from: a.along, to: b.along, highest })
    }

    /// The most that the surface rises above the face between two stations; no less than the error.
    fn intrusion(&self, a: &Station, b: &Station, turn: f64) -> f64 {
        // A face that turns stays within a larger one that keeps the middle heading.
        let face = self.face.grown(self.face.reach() * turn.abs().to_radians() / 2.0);
        let heading = a.heading.midpoint(b.heading);
        let ends = [a, b].into_iter().filter(|_| turn != 0.0).filter_map(|end| {
            Some(face.rest(self.surface, end.place, heading, Some(end.contact))?.height - end.contact.height)
        });
        let at_ends = ends.fold(self.error, f64::max);
        if a.place == b.place {
            return at_ends;
        }
        face.intrusion(
            self.surface,
            above(a.place, a.contact.height),
            above(b.place, b.contact.height),
            heading,
            at_ends,
        )
    }

    /// Whether the surface comes within the error of the face at every moment between two stations.
    fn is_witnessed(&self, a: &Station, b: &Station, turn: f64) -> bool {
        let (u, v) = (a.contact.offset, b.contact.offset);
        let turned = |offset: Vector2, turn: f64| {
            let by = direction(turn);
            Vector2::new(by.x * offset.x - by.y * offset.y, by.y * offset.x + by.x * offset.y)
        };
        let mut spans = Vec::new();
        [(u, v), (u, turned(u, turn)), (turned(v, -turn), v)].into_iter().any(|(u, v)| {
            // A line between two points of a turning face leaves the face by this much at most.
            let stray = turn.abs().to_radians() * (v - u).norm() / 2.0;
            if stray <= self.error / 4.0 {
                self.surface.cross(a.place + u, b.place + v, |crossing| {
                    let chord = |share: f64| a.contact.height + (b.contact.height - a.contact.height) * share;
                    let margins = [0, 1]
                        .map(|k| crossing.heights[k] - chord(crossing.shares[k]) + self.error - 2.0 * stray);
                    spans.extend(where_positive(crossing.shares, margins));
                });
            }
            spans.sort_by(|p: &[f64; 2], q| p[0].total_cmp(&q[0]));
            spans.iter().fold(
                0.0,
                |reached: f64, span| if span[0] <= reached { reached.max(span[1]) } else { reached },
            ) >= 1.0
        })
    }
}

/// The part of a span over which a value, linear between its two ends, is not negative.
fn where_positive([from, to]: [f64; 2], [first, last]: [f64; 2]) -> Option<[f64; 2]> {
    let zero = || from + (to - from) * first / (first - last);
    match (first >= 0.0, last >= 0.0) {
        (true, true) => Some([from, to]),
        (true, false) => Some([from, zero()]),
        (false, true) => Some([zero(), to]),
        (false, false) => None,
    }
}
