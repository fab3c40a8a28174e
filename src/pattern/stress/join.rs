//! Joins ribs into few strokes: ends that are neighbours on the outline are linked along it, and
//! the corners are rounded.

use petgraph::unionfind::UnionFind;

use super::trace::Rib;
use crate::geometry::{Outline, Point2, Segments, Vector2, flat};
use crate::structure::plate::meshing::divided;

/// A link is at least this many beads long, so that the stroke has room to turn.
const SHORTEST_LINK: f64 = 1.5;
/// A link is at most this many bays long.
const LONGEST_LINK: f64 = 3.0;
/// Ribs are left apart rather than linked by a turn of under this share of the turning radius.
const TIGHTEST_SHARE: f64 = 0.4;
const PLACES_PER_BAY: f64 = 48.0;
/// The segments in a rounded corner.
const CORNER_SEGMENTS: usize = 16;

type Line = Vec<Point2>;

/// A way along the outline between two ends. End `2 r` is the start of rib `r`, and `2 r + 1` its end.
struct Link {
    ends: [usize; 2],
    places: Line,
}

pub(super) fn join(
    ribs: &[Rib],
    outline: &Outline,
    spacing: f64,
    bay: f64,
    turning_radius: f64,
) -> Vec<Line> {
    let mut links = possible_links(ribs, outline, bay / PLACES_PER_BAY);
    links.retain(|link| (SHORTEST_LINK * spacing..=LONGEST_LINK * bay).contains(&length(&link.places)));
    links.retain(|link| tightest_turn(link, ribs) >= (TIGHTEST_SHARE * turning_radius).max(0.75 * spacing));
    let misfit = |link: &Link| (length(&link.places) / bay).ln().abs();
    links.sort_by(|a, b| misfit(a).total_cmp(&misfit(b)));

    let mut strokes = UnionFind::new(ribs.len());
    let mut link_at: Vec<Option<&Link>> = vec![None; 2 * ribs.len()];
    for link in &links {
        let [from, to] = link.ends;
        if link_at[from].is_none() && link_at[to].is_none() && strokes.union(from / 2, to / 2) {
            (link_at[from], link_at[to]) = (Some(link), Some(link));
        }
    }

    let mut walked = vec![false; ribs.len()];
    let mut lines = Vec::new();
    for start in (0..link_at.len()).filter(|&end| link_at[end].is_none()) {
        let (mut pieces, mut entered) = (Vec::new(), start);
        while !std::mem::replace(&mut walked[entered / 2], true) {
            pieces.push(directed(&ribs[entered / 2].places, entered % 2 == 0));
            let Some(link) = link_at[entered ^ 1] else { break };
            let forwards = link.ends[0] == entered ^ 1;
            pieces.push(directed(&link.places, forwards));
            entered = link.ends[usize::from(forwards)];
        }
        if !pieces.is_empty() {
            lines.push(rounded(&pieces, turning_radius));
        }
    }
    lines
}

fn possible_links(ribs: &[Rib], outline: &Outline, pitch: f64) -> Vec<Link> {
    let rings: Vec<Line> =
        outline.rings().iter().map(|ring| divided(ring.iter().chain(ring.first()).copied(), pitch)).collect();
    let stations: Vec<_> = rings
        .iter()
        .enumerate()
        .flat_map(|(ring, places)| (0..places.len()).map(move |index| (ring, index)))
        .collect();
    let index = Segments::new(stations.iter().map(|&(ring, index)| [flat(rings[ring][index]); 2]).collect());
    let mut ends: Vec<_> = (0..2 * ribs.len())
        .filter(|end| ribs[end / 2].on_outline[end % 2])
        .filter_map(|end| {
            let places = &ribs[end / 2].places;
            Some((stations[index.nearest(flat(places[end % 2 * (places.len() - 1)]))?.0], end))
        })
        .collect();
    ends.sort_unstable();

    let mut links = Vec::new();
    for on_ring in ends.chunk_by(|a, b| a.0.0 == b.0.0) {
        for (&((ring, first), from), &((_, last), to)) in on_ring.iter().zip(on_ring.iter().cycle().skip(1)) {
            let ring = &rings[ring];
            let steps = (last + ring.len() - first) % ring.len();
            links.push(Link {
                ends: [from, to],
                places: (0..=steps).map(|step| ring[(first + step) % ring.len()]).collect(),
            });
        }
    }
    links
}

/// The least radius with which the link's two corners can be rounded.
fn tightest_turn(link: &Link, ribs: &[Rib]) -> f64 {
    let radius_at = |side: usize| {
        let end = link.ends[side];
        let (rib, away) =
            (directed(&ribs[end / 2].places, end.is_multiple_of(2)), directed(&link.places, side == 0));
        let corner = along(&rib, 0.0).1.angle(&along(&away, 0.0).1);
        length(&rib).min(length(&away)) / 2.0 * (corner / 2.0).tan()
    };
    radius_at(0).min(radius_at(1))
}

fn directed(places: &[Point2], forwards: bool) -> Line {
    if forwards { places.to_vec() } else { places.iter().rev().copied().collect() }
}

fn length(places: &[Point2]) -> f64 {
    places.windows(2).map(|pair| (pair[1] - pair[0]).norm()).sum()
}

/// The place and the way at a distance along a line, and the index of the next point.
fn along(places: &[Point2], mut distance: f64) -> (Point2, Vector2, usize) {
    let mut found = (places[0], Vector2::zeros(), 0);
    for (index, pair) in places.windows(2).enumerate() {
        let Some(way) = (pair[1] - pair[0]).try_normalize(0.0) else { continue };
        let span = (pair[1] - pair[0]).norm();
        found = (pair[0] + way * distance.min(span), way, index + 1);
        distance -= span;
        if distance <= 0.0 {
            break;
        }
    }
    found
}

/// The pieces as one line, each corner rounded to `radius` or as far as half of each piece allows.
fn rounded(pieces: &[Line], radius: f64) -> Line {
    let (mut line, mut resume) = (Vec::new(), 0);
    for pair in pieces.windows(2) {
        let (before, after) = (length(&pair[0]), length(&pair[1]));
        let turn = along(&pair[0], before).1.angle(&along(&pair[1], 0.0).1);
        let setback = (radius * (turn / 2.0).tan().max(0.25)).min(before.min(after) / 2.0);
        let ((from, leaving, stop), (to, arriving, next)) =
            (along(&pair[0], before - setback), along(&pair[1], setback));
        line.extend(pair[0].get(resume..stop).unwrap_or_default());
        // The cubic that is closest to an arc between the two.
        let handle = (to - from).norm() / (3.0 * (leaving.angle(&arriving) / 4.0).cos().powi(2));
        let controls = [from, from + leaving * handle, to - arriving * handle, to];
        line.extend((0..=CORNER_SEGMENTS).map(|segment| {
            let share = segment as f64 / CORNER_SEGMENTS as f64;
            let [a, b, c] = [0, 1, 2].map(|k| controls[k].lerp(&controls[k + 1], share));
            a.lerp(&b, share).lerp(&b.lerp(&c, share), share)
        }));
        resume = next;
    }
    line.extend(&pieces[pieces.len() - 1][resume..]);
    line
}
