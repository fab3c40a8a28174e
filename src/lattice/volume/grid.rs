//! Regular grids of points, and distances sampled on them.

use crate::Result;
use crate::error::ensure;
use crate::geometry::{Bounds, Point, Vector, check_points};
use crate::limits::Limit;

/// Points in one grid.
pub const GRID_POINTS: Limit = Limit::new(250_000_000, "grid points").costing(8);

/// Evenly spaced points. Their order runs along X first, then Y, then Z.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Grid {
    pub(super) origin: Point,
    pub(super) step: Vector,
    pub(super) counts: [usize; 3],
}

impl Grid {
    /// A grid from its least point, the steps between points, and how many lie along each axis.
    pub fn new(origin: Point, step: Vector, counts: [usize; 3]) -> Result<Self> {
        check_points(&[origin, origin + step], "grid point")?;
        ensure!(step.min() > 0.0, Setting, "a grid's step is {}, but must be positive", step.min());
        ensure!(!counts.contains(&0), Geometry, "a grid needs at least one point along each axis");
        GRID_POINTS.check(counts.iter().map(|&count| count as f64).product(), "use a coarser grid")?;
        let grid = Self { origin, step, counts };
        check_points(&[grid.bounds().max], "grid point")?;
        Ok(grid)
    }

    /// The point with these indices.
    #[inline]
    pub fn point(&self, [i, j, k]: [usize; 3]) -> Point {
        Point::new(self.coordinate(0, i), self.coordinate(1, j), self.coordinate(2, k))
    }

    #[inline]
    pub(super) fn coordinate(&self, axis: usize, index: usize) -> f64 {
        self.origin[axis] + self.step[axis] * index as f64
    }

    /// How many points lie before this coordinate along an axis.
    #[inline]
    pub(super) fn count_before(&self, axis: usize, coordinate: f64) -> usize {
        let steps = (coordinate - self.origin[axis]) / self.step[axis];
        let whole = steps as usize;
        whole.saturating_add(usize::from(steps > whole as f64)).min(self.counts[axis])
    }

    pub(super) fn size(&self) -> usize {
        self.counts.iter().product()
    }

    pub(super) fn bounds(&self) -> Bounds {
        Bounds { min: self.origin, max: self.point(self.counts.map(|count| count - 1)) }
    }
}

/// A signed distance that is known on a grid and trilinear between its points.
#[derive(Debug)]
pub(super) struct Samples {
    grid: Grid,
    values: Vec<f64>,
}

impl Samples {
    pub(super) fn new(grid: Grid, values: Vec<f64>) -> Result<Self> {
        let (given, needed) = (values.len(), grid.size());
        ensure!(
            given == needed,
            Index,
            "the grid has {needed} points: give one distance for each, not {given}"
        );
        ensure!(
            !grid.counts.contains(&1),
            Geometry,
            "a sampled volume needs two points or more along each axis"
        );
        let bad = values.iter().position(|value| !value.is_finite());
        ensure!(bad.is_none(), NotFinite, "distance {} (counted from 0) is not finite", bad.unwrap_or(0));
        Ok(Self { grid, values })
    }

    /// The distance at the nearest point within the grid.
    pub(super) fn value(&self, point: Point) -> f64 {
        let Grid { origin, step, counts } = self.grid;
        let place = [0, 1, 2].map(|axis| {
            let steps = ((point[axis] - origin[axis]) / step[axis]).clamp(0.0, (counts[axis] - 1) as f64);
            let index = (steps as usize).min(counts[axis] - 2);
            (index, steps - index as f64)
        });
        let weighted = |corner: usize| {
            let [(i, x), (j, y), (k, z)] = [0, 1, 2].map(|axis| match (place[axis], corner >> axis & 1) {
                ((index, share), 0) => (index, 1.0 - share),
                ((index, share), _) => (index + 1, share),
            });
            self.values[i + counts[0] * (j + counts[1] * k)] * x * y * z
        };
        (0..8).map(weighted).sum()
    }
}
