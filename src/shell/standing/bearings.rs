//! Where panels bear on each other and on the supports, found from their outlines alone.

use rayon::prelude::*;

use super::body::Body;
use crate::geometry::{Bounds, Mesh, Point, Polyline, Segments, Vector, triangle};
use crate::limits::Limit;
use crate::shell::{Panel, PanelSet};
use crate::structure::blocks::Contact;
use crate::{Context, Result};

/// A panel bears on a support that is this near, in mm.
pub(super) const REACH: f64 = 10.0;
/// An outline is followed to this many mm, and looked at every so many bead widths.
const FOLLOWED_TO: f64 = 0.1;
const PITCH: f64 = 0.2;
/// A joint is up to this many times as wide as the narrowest, and this many mm more. One that was drawn
/// in plan is wider on a slope.
const WIDEST: (f64, f64) = (2.0, 2.0);
/// Two edges run together while the sine between them is under this.
const TOGETHER: f64 = 0.2;
/// Straight lines between a face's contacts stray from it by this share of the thickness at most.
const CONTACTS_TO: f64 = 0.1;
/// A joint whose mean normal is shorter than this goes round its panel.
const ENCLOSING: f64 = 0.5;
/// A foot's edge is straight in plan to this many mm, and reaches so many bead widths from its support.
const STRAIGHT_TO: f64 = 1.0;
const HALF_FOOT: f64 = 5.0;
/// A longer bearing than so many bead widths is listed as several feet.
const LONGEST_FOOT: f64 = 20.0;
const STATIONS: Limit = Limit::new(20_000_000, "places along the panels' edges").costing(200);

/// A place on a panel's edge, on the mould's side.
#[derive(Debug, Clone, Copy)]
pub(super) struct Station {
    pub place: Point,
    /// Towards the printed side.
    pub normal: Vector,
    /// Across the edge, into the panel.
    pub inward: Vector,
}

/// A stretch along which two panels face each other.
#[derive(Debug, Clone)]
pub(super) struct Joint {
    pub panels: [usize; 2],
    /// Along the middle of the gap; `inward` is into the first panel.
    pub stations: Vec<Station>,
    /// The mean of `inward` along it.
    across: Vector,
}

/// A stretch of a panel's edge in an abutment, or a single place on a post.
#[derive(Debug, Clone)]
pub(super) struct Bearing {
    pub panel: usize,
    pub middle: Point,
    /// None for a post.
    pub stations: Vec<Station>,
}

/// All that holds a set of panels.
#[derive(Debug, Clone)]
pub(super) struct Bearings {
    /// The least distance between two panels.
    pub gap: f64,
    pub joints: Vec<Joint>,
    pub feet: Vec<Bearing>,
    /// The supports with no foot near them.
    pub missed: Vec<Point>,
}

/// One panel's edges: as stations in rings, and as segments.
struct Edge {
    rings: Vec<Vec<Station>>,
    ends: Vec<[Point; 2]>,
    index: Segments,
    bounds: Bounds,
}

/// The undivided shell's edges, along which the kerbs are built.
struct Rim {
    ways: Vec<Vector>,
    index: Segments,
}

impl Rim {
    fn of(shell: &Mesh) -> Self {
        let at = |vertex: u32| shell.vertices()[vertex as usize];
        let ends: Vec<_> = shell.boundary_edges().into_iter().map(|ends| ends.map(at)).collect();
        Self { ways: ends.iter().map(|[from, to]| to - from).collect(), index: Segments::new(ends) }
    }

    /// The part of a foot that runs along the rim, turned square to it, so that a fillet's start is not
    /// taken for a kerb that holds the foot from the side. A foot that is elsewhere stays as it is.
    fn squared(&self, foot: Vec<Station>) -> Vec<Station> {
        let square = |station: &Station| {
            let (edge, _) = self.index.nearest(station.place).filter(|nearest| nearest.1 <= REACH)?;
            let across = station.normal.cross(&self.ways[edge]).try_normalize(0.0)?;
            let inward = across * across.dot(&station.inward).signum();
            (inward.cross(&station.inward).norm() < TOGETHER).then_some(Station { inward, ..*station })
        };
        let along: Vec<_> = foot.iter().filter_map(square).collect();
        if along.is_empty() { foot } else { along }
    }
}

impl Bearings {
    pub(super) fn find(
        set: &PanelSet,
        bodies: &[Body],
        supports: &[Point],
        context: &Context,
    ) -> Result<Self> {
        let panels = set.panels();
        let outlines: Vec<_> = panels.par_iter().map(Panel::outline).collect();
        let count = |(rims, body): (&Vec<Polyline>, &Body)| {
            rims.iter().map(Polyline::length).sum::<f64>() / (PITCH * body.bead_width)
        };
        STATIONS
            .check(outlines.iter().zip(bodies).map(count).sum(), "use a wider bead or a smaller shell")?;
        let edge = |panel: usize| {
            context.check().map(|()| Edge::new(&panels[panel], &outlines[panel], &bodies[panel]))
        };
        let edges = (0..panels.len()).into_par_iter().map(edge).collect::<Result<Vec<_>>>()?;

        let gap = least_gap(&edges, context)?;
        let widest = WIDEST.0 * gap + WIDEST.1;
        let joints_of = |first: usize| {
            context.check()?;
            let near = edges[first].bounds.grown(widest);
            let others = (first + 1..edges.len()).filter(|&second| near.meets(&edges[second].bounds));
            Ok(others.flat_map(|second| joints([first, second], &edges, panels, bodies, widest)).collect())
        };
        let joints =
            (0..edges.len()).into_par_iter().map(joints_of).collect::<Result<Vec<Vec<_>>>>()?.concat();

        let (rim, mut feet) = (Rim::of(set.shell()), Vec::new());
        for (index, (edge, panel)) in edges.iter().zip(panels).enumerate() {
            context.check()?;
            feet.extend(feet_of(index, edge, panel, &bodies[index], supports, &rim));
        }
        let is_missed = |support: &&Point| {
            let near = |foot: &Bearing| {
                (foot.middle - **support).norm() <= LONGEST_FOOT * bodies[foot.panel].bead_width
            };
            !feet.iter().any(near)
        };
        let missed = supports.iter().filter(is_missed).copied().collect();
        Ok(Self { gap, joints, feet, missed })
    }

    /// The contacts of panels that are this thick, each with its foot if it is one's.
    pub(super) fn contacts(&self, bodies: &[Body]) -> (Vec<Contact>, Vec<Option<usize>>) {
        let mut all = Vec::new();
        for Joint { panels: [first, second], stations, across } in &self.joints {
            for (Station { place, normal, inward }, length) in with_lengths(stations) {
                let thickness = bodies[*first].thickness(normal).min(bodies[*second].thickness(normal));
                // Friction on a notch's flank may not pull across the joint: rigid blocks could
                // otherwise be wedged into each other as hard as they liked.
                let most = match across.norm() > ENCLOSING {
                    true => (inward.dot(across) / inward.cross(across).norm()).max(0.0),
                    false => f64::INFINITY,
                };
                let contact = |depth| Contact::new(*first, Some(*second), place + normal * depth, inward);
                all.extend(
                    [0.0, thickness]
                        .map(|depth| (contact(depth).with_most_friction(most).with_size(length), None)),
                );
            }
        }
        for (index, Bearing { panel, middle, stations }) in self.feet.iter().enumerate() {
            let mut add = |place, way, most, length| {
                all.push((
                    Contact::new(*panel, None, place, way).with_most_friction(most).with_size(length),
                    Some(index),
                ));
            };
            if stations.is_empty() {
                add(*middle, Vector::z(), f64::INFINITY, bodies[*panel].bead_width);
            }
            for (Station { place, normal, inward }, length) in with_lengths(stations) {
                // Level, square to the edge, and from the outside in, however steep the panel is.
                let kerb = Vector::z().cross(&inward.cross(&normal));
                for depth in [0.0, bodies[*panel].thickness(normal)] {
                    add(place + normal * depth, Vector::z(), f64::INFINITY, length);
                    if kerb.norm() > 1e-6 {
                        add(place + normal * depth, kerb, 0.0, length);
                    }
                }
            }
        }
        all.into_iter().unzip()
    }
}

impl Edge {
    fn new(panel: &Panel, outline: &[Polyline], body: &Body) -> Self {
        let (mut rings, mut ends) = (Vec::new(), Vec::new());
        for rim in outline.iter().map(|rim| rim.simplified(FOLLOWED_TO)) {
            let mut ring = Vec::new();
            for (from, to) in rim.segments() {
                ends.push([from, to]);
                let count = ((to - from).norm() / (PITCH * body.bead_width)).ceil();
                for step in 0..count as usize {
                    let place = from.lerp(&to, (step as f64 + 0.5) / count);
                    // A rim runs anticlockwise round its triangles' normals.
                    let (facet, normal) = normals_at(panel, body, place);
                    let inward = facet.cross(&(to - from)).try_normalize(0.0);
                    ring.extend(inward.map(|inward| Station { place, normal, inward }));
                }
            }
            rings.push(ring);
        }
        Self { rings, index: Segments::new(ends.clone()), ends, bounds: panel.mesh().bounds() }
    }
}

/// The normal of the nearest facet as it is wound, and towards the printed side.
fn normals_at(panel: &Panel, body: &Body, place: Point) -> (Vector, Vector) {
    let facet = panel.mesh().closest(place).map(|closest| panel.mesh().normal(closest.triangle));
    let facet = facet.filter(|facet| facet.norm() > 0.5).unwrap_or(body.up);
    (facet, facet * facet.dot(&body.up).signum())
}

/// Zero for a single panel.
fn least_gap(edges: &[Edge], context: &Context) -> Result<f64> {
    let mut least = f64::INFINITY;
    for (first, edge) in edges.iter().enumerate() {
        context.check()?;
        for other in &edges[first + 1..] {
            if least.is_finite() && !edge.bounds.grown(least).meets(&other.bounds) {
                continue;
            }
            for station in edge.rings.iter().flatten() {
                if other.bounds.distance_squared(station.place) < least * least {
                    least = least.min(other.index.distance(station.place));
                }
            }
        }
    }
    Ok(if least.is_finite() { least } else { 0.0 })
}

/// The unbroken runs of a ring's stations, none of which is parted where the ring starts.
fn runs(mut ring: Vec<Option<Station>>) -> Vec<Vec<Station>> {
    let start = ring.iter().position(Option::is_none).unwrap_or(0);
    ring.rotate_left(start);
    let runs = ring.split(Option::is_none).filter(|run| !run.is_empty());
    runs.map(|run| run.iter().flatten().copied().collect()).collect()
}

/// The fewest of a run's stations that keep its shape.
fn thinned(run: &[Station], body: &Body) -> Vec<Station> {
    if run.len() < 3 {
        return run.to_vec();
    }
    let excess = |a: usize, b: usize, between: usize| {
        let place = run[between].place;
        (triangle::closest_on_segment(run[a].place, run[b].place, place) - place).norm()
            - CONTACTS_TO * body.height
    };
    Polyline::needed_points(run.len(), excess).into_iter().map(|index| run[index]).collect()
}

/// The stations, each square to the straight lines to its neighbours. Its own edge may have begun to turn
/// into a fillet, which would pass for a key.
fn faced(stations: &[Station]) -> Vec<Station> {
    let face = |(index, station): (usize, &Station)| {
        let way =
            |other: usize| (stations[other].place - station.place).try_normalize(0.0).unwrap_or_default();
        let along = way((index + 1).min(stations.len() - 1)) - way(index.saturating_sub(1));
        let across = station.normal.cross(&along).try_normalize(1e-6).unwrap_or(station.inward);
        Station { inward: across * across.dot(&station.inward).signum(), ..*station }
    };
    stations.iter().enumerate().map(face).collect()
}

fn joints(pair: [usize; 2], edges: &[Edge], panels: &[Panel], bodies: &[Body], widest: f64) -> Vec<Joint> {
    let [first, second] = pair;
    let facing = |station: &Station| {
        let other = &edges[second];
        let near = other.bounds.distance_squared(station.place) <= widest * widest;
        let (segment, width) = near.then(|| other.index.nearest(station.place))??;
        let [from, to] = other.ends[segment];
        let across = triangle::closest_on_segment(from, to, station.place) - station.place;
        let (along, theirs) = (station.inward.cross(&station.normal), (to - from).normalize());
        let runs_together = width <= widest
            && along.cross(&theirs).norm() < TOGETHER
            && across.dot(&along).abs() <= TOGETHER * width + FOLLOWED_TO
            && across.dot(&station.inward) <= FOLLOWED_TO;
        let normal =
            runs_together.then(|| normals_at(&panels[second], &bodies[second], station.place + across).1)?;
        // Neighbours that were printed on opposite sides share no face.
        let normal = (normal + station.normal).try_normalize(0.5)?;
        let inward = normal.cross(&(along + theirs * theirs.dot(&along).signum())).try_normalize(0.5)?;
        Some(Station { place: station.place + across / 2.0, normal, inward })
    };
    let found: Vec<_> =
        edges[first].rings.iter().flat_map(|ring| runs(ring.iter().map(facing).collect())).collect();
    let inwards = || found.iter().flatten().map(|station| station.inward);
    let across = inwards().sum::<Vector>() / inwards().count() as f64;
    let joint =
        |run: &Vec<Station>| Joint { panels: pair, stations: faced(&thinned(run, &bodies[first])), across };
    found.iter().filter(|run| run.len() > 1).map(joint).collect()
}

fn length_of(run: &[Station]) -> f64 {
    run.windows(2).map(|pair| (pair[1].place - pair[0].place).norm()).sum()
}

/// Each station, with the length of the run that is nearest to it.
fn with_lengths(run: &[Station]) -> impl Iterator<Item = (Station, f64)> {
    let round = |index: usize| &run[index.saturating_sub(1)..run.len().min(index + 2)];
    (0..run.len()).map(move |index| (run[index], (length_of(round(index)) / 2.0).max(STRAIGHT_TO)))
}

fn halfway(run: &[Station]) -> Point {
    let mut left = length_of(run) / 2.0;
    for pair in run.windows(2) {
        let length = length_of(pair);
        if left < length {
            return pair[0].place.lerp(&pair[1].place, left / length);
        }
        left -= length;
    }
    run[0].place
}

fn feet_of(
    index: usize,
    edge: &Edge,
    panel: &Panel,
    body: &Body,
    supports: &[Point],
    rim: &Rim,
) -> Vec<Bearing> {
    let near = supports.iter().filter(|support| edge.bounds.distance_squared(**support) <= REACH * REACH);
    let (at_edge, inside): (Vec<Point>, Vec<Point>) =
        near.partition(|support| edge.index.distance(**support) <= REACH);
    let posts = inside.into_iter().filter_map(|support| panel.mesh().closest(support));
    let post = |middle| Bearing { panel: index, middle, stations: Vec::new() };
    let mut feet: Vec<_> =
        posts.filter(|closest| closest.distance <= REACH).map(|closest| post(closest.point)).collect();

    let pitch = PITCH * body.bead_width;
    for ring in &edge.rings {
        let mut held = vec![None; ring.len()];
        for &support in &at_edge {
            let reach = edge.index.distance(support) + pitch;
            for start in (0..ring.len()).filter(|&start| (ring[start].place - support).norm() <= reach) {
                let Station { place, normal, inward } = ring[start];
                let aside = inward.cross(&normal).cross(&Vector::z()).try_normalize(1e-6).unwrap_or(inward);
                let bears = |&at: &usize| {
                    let away = ring[at].place - place;
                    away.dot(&aside).abs() <= STRAIGHT_TO
                        && away.z.abs() <= REACH
                        && away.norm() <= HALF_FOOT * body.bead_width
                };
                for step in [1, ring.len() - 1] {
                    let onwards = (0..ring.len()).map(|count| (start + count * step) % ring.len());
                    onwards.take_while(bears).for_each(|at| held[at] = Some(ring[at]));
                }
            }
        }
        for run in runs(held).into_iter().map(|run| rim.squared(run)) {
            let pieces = (length_of(&run) / (LONGEST_FOOT * body.bead_width)).ceil().max(1.0) as usize;
            feet.extend(run.chunks(run.len().div_ceil(pieces)).map(|piece| Bearing {
                panel: index,
                middle: halfway(piece),
                stations: thinned(piece, body),
            }));
        }
    }
    feet
}
