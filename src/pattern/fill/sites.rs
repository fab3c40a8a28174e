//! Places all over a panel at which a fill is looked at, and the nodes that are near each.

use rayon::prelude::*;

use super::terrain::Terrain;
use super::unrest::Unrest;
use crate::Context;
use crate::geometry::{Bounds, Point, Vector2};
use crate::laid::R2_STEP;

/// A site is inside the perimeter bead if it is at most this many bead widths outside its middle.
const OUTER_HALF: f64 = 0.42;
/// On a cliff, a square of the plan gets no more sites than this.
const MOST_PER_SQUARE: f64 = 8.0;

/// Points sorted into the squares of a grid in plan.
pub(super) struct Cells {
    origin: Point,
    size: f64,
    columns: usize,
    rows: usize,
    /// Where each square's points start in `sorted`.
    starts: Vec<u32>,
    sorted: Vec<u32>,
}

impl Cells {
    pub(super) fn new(points: &[Point], size: f64) -> Self {
        let bounds = Bounds::of(points.iter().copied());
        let [columns, rows] = [0, 1].map(|axis| (bounds.size()[axis] / size) as usize + 3);
        let (starts, sorted) = (vec![0; columns * rows + 1], vec![0; points.len()]);
        let mut cells = Self { origin: bounds.min, size, columns, rows, starts, sorted };
        let keys: Vec<_> = points.iter().map(|&point| cells.key(point)).collect();
        keys.iter().for_each(|&key| cells.starts[key] += 1);
        (1..cells.starts.len()).for_each(|cell| cells.starts[cell] += cells.starts[cell - 1]);
        for (point, &key) in keys.iter().enumerate().rev() {
            cells.starts[key] -= 1;
            cells.sorted[cells.starts[key] as usize] = point as u32;
        }
        cells
    }

    #[inline]
    fn key(&self, point: Point) -> usize {
        let at = (point - self.origin).xy() / self.size;
        ((at.y as usize).min(self.rows - 3) + 1) * self.columns + (at.x as usize).min(self.columns - 3) + 1
    }

    /// All the points within the size of a square from this one, and some others, in three rows.
    #[inline(always)]
    pub(super) fn near(&self, point: Point) -> [&[u32]; 3] {
        let key = self.key(point);
        let three =
            |middle: usize| &self.sorted[self.starts[middle - 1] as usize..self.starts[middle + 2] as usize];
        [three(key), three(key - self.columns), three(key + self.columns)]
    }
}

/// A point of the surface and the area that it stands for, in bead widths.
#[derive(Debug, Clone, Copy)]
pub(super) struct Site {
    pub point: Point,
    pub weight: f64,
    /// The thickness that is laid round it by other means than the lines.
    pub laid: f64,
}

/// Sites, each with a list of numbers.
#[derive(Debug, Default)]
pub(super) struct Band {
    pub sites: Vec<(Site, std::ops::Range<usize>)>,
    pub lists: Vec<u32>,
}

/// Sites about `pitch` bead widths apart wherever there is unrest, in bands. `gather` may weigh a site and add to its list,
/// and says whether it is kept.
pub(super) fn survey(
    terrain: &Terrain,
    unrest: &Unrest,
    pitch: f64,
    round: usize,
    context: &Context,
    gather: &(dyn Fn(&mut Site, &mut Vec<u32>) -> bool + Sync),
) -> Vec<Band> {
    const ROWS_PER_BAND: usize = 8;
    let step = pitch * terrain.width;
    // No two rounds have the same sites.
    let origin = terrain.bounds.min.xy() + (R2_STEP * round as f64).map(f64::fract) * step;
    let [columns, rows] = [0, 1].map(|axis| (terrain.bounds.size()[axis] / step) as usize);
    let band = |band: usize| {
        let mut found = Band::default();
        if context.is_cancelled() {
            return found;
        }
        for square in band * ROWS_PER_BAND * columns..rows.min((band + 1) * ROWS_PER_BAND) * columns {
            let place = origin + Vector2::new((square % columns) as f64, (square / columns) as f64) * step;
            let depth = if unrest.watches(place) { terrain.depth(place).0 } else { f64::NEG_INFINITY };
            if depth < -OUTER_HALF {
                continue;
            }
            let (point, normal) = terrain.lift(place);
            if depth < -OUTER_HALF * normal.z {
                continue;
            }
            let count = (1.0 / normal.z).round().min(MOST_PER_SQUARE);
            for share in (0..count as usize).map(|k| (k as f64 + 0.5) / count - 0.5) {
                let downhill = || terrain.lift(place + normal.xy().normalize() * (share * step)).0;
                let point = if count > 1.0 { downhill() } else { point };
                let (mut site, first) = (
                    Site { point, weight: pitch * pitch / (normal.z * count), laid: 0.0 },
                    found.lists.len(),
                );
                if gather(&mut site, &mut found.lists) {
                    found.sites.push((site, first..found.lists.len()));
                } else {
                    found.lists.truncate(first);
                }
            }
        }
        found
    };
    (0..rows.div_ceil(ROWS_PER_BAND)).into_par_iter().map(band).collect()
}
