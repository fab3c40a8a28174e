//! Rings a bead apart along the surface, from every rim inwards, and the spiral through them.

use super::strand::Strand;
use super::terrain::Terrain;
use crate::geometry::{Outline, Point2};
use crate::{Context, Result};

// Lengths in bead widths.
/// In an arm too thin for a ring at a whole bead from the last, one is squeezed in at this distance.
const SQUEEZED: f64 = 0.78;
/// A ring's two sides are at least twice this far apart.
const LEAST_RADIUS: f64 = 0.07;
/// A ring round less than this area leaves no gap that its neighbours cannot close.
const LEAST_AREA: f64 = 0.06;
/// A step inwards starts this far before its ring's start, and advances this far along it.
const STEP: [f64; 2] = [1.5, 1.1];
/// The same for the step off the perimeter, which must leave no notch in it.
const FIRST_STEP: [f64; 2] = [0.5, 0.2];
/// The last ring ends this far before its start.
const LAST_GAP: f64 = 1.1;

/// The region whose rings lie next inside those of this one.
pub(super) fn first(terrain: &Terrain, region: &Outline) -> Outline {
    next(terrain, region).1
}

/// The region a bead further in, and the same with what can be squeezed into its thin arms.
fn next(terrain: &Terrain, region: &Outline) -> (Outline, Outline) {
    let (width, chord) = (terrain.width, terrain.chord());
    let (tight, loose) = (terrain.inset(region, 1.0), terrain.inset(region, SQUEEZED));
    let reach = 2.0 * (1.0 - SQUEEZED) * width;
    let solid = tight.without_specks(2.0 * LEAST_AREA * width * width);
    let arms = loose.difference(&solid.offset(reach, 4.0 * chord)).without_specks(LEAST_AREA * width * width);
    if arms.is_empty() {
        return (tight.clone(), tight);
    }
    let squeezed = tight.union(&arms.offset(1.5 * reach, 4.0 * chord).intersection(&loose));
    (tight, squeezed)
}

/// A region less those of its parts and tips that are too thin for a bead to run round.
pub(super) fn stout(terrain: &Terrain, region: &Outline) -> Outline {
    let (radius, chord) = (LEAST_RADIUS * terrain.width, terrain.chord());
    let opened = region.offset(-radius, chord).offset(radius, chord);
    opened.without_specks(LEAST_AREA * terrain.width.powi(2))
}

/// The rings at each depth, from the region's own until nothing is left.
pub(super) fn inside(terrain: &Terrain, region: Outline, context: &Context) -> Result<Vec<Vec<Vec<Point2>>>> {
    let (mut levels, mut regions) = (Vec::new(), (region.clone(), region));
    while !regions.1.is_empty() {
        context.check()?;
        levels.push(stout(terrain, &regions.1).rings());
        regions = next(terrain, &regions.0);
    }
    levels.retain(|level| !level.is_empty());
    Ok(levels)
}

/// The open line that steps from a rim in to the deepest ring, then all the rings that it misses.
pub(super) fn spiral(mut levels: Vec<Vec<Strand>>, terrain: &Terrain) -> Vec<Strand> {
    let mut laps: Vec<Strand> = Vec::new();
    for (depth, level) in levels.iter_mut().enumerate().rev() {
        let Some(inner) = laps.last() else {
            let longest = (0..level.len()).max_by_key(|&ring| level[ring].nodes.len());
            if let Some(ring) = longest.filter(|_| depth > 0).map(|ring| level.remove(ring)) {
                let start = ring.straightest();
                laps.push(ring.opened(start, LAST_GAP, terrain));
            }
            continue;
        };
        let arrival = inner.nodes[0].at;
        let beside = |(ring, strand): (usize, &Strand)| (ring, strand.nearest(arrival, terrain));
        let nearest = level.iter().enumerate().map(beside).min_by(|a, b| a.1.1.total_cmp(&b.1.1));
        let Some((ring, (node, _))) = nearest else { break };
        let ([gap, advance], ring) = (if depth == 0 { FIRST_STEP } else { STEP }, level.remove(ring));
        let start = ring.ahead(node, gap - advance, terrain);
        laps.push(ring.opened(start, gap, terrain));
    }
    let line = laps.into_iter().rev().reduce(|line, lap| line.then(lap, terrain));
    line.into_iter().chain(levels.into_iter().flatten()).collect()
}
