//! What a reader has found so far, in the file's own numbers and within the limits.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::error::ensure;
use crate::geometry::repair::polygon;
use crate::geometry::{Bounds, Point};
use crate::limits::{self, Limit};
use crate::{Context, Report, Result};

/// With the arrays that double as they grow, and the table that welds.
pub(super) const POINTS: Limit = limits::POINTS.costing(150);
pub(super) const TRIANGLES: Limit = limits::TRIANGLES.costing(100);
pub(super) const CORNERS: Limit = Limit::new(20_000, "corners on one face");
pub(super) const REDUCE: &str = "reduce the model, or export it again if the file is damaged";
/// Vertices that differ by this share of the model's size, as 0 and 1e-17 do, are the same.
const NOISE: f64 = 1e-11;
const LEAST_GRAIN: f64 = 1e-100;
const VERTICES_PER_CHECK: usize = 1 << 16;

/// The geometry of a file as it is stored.
#[derive(Default)]
pub(super) struct Draft {
    pub points: Vec<Point>,
    pub triangles: Vec<[u32; 3]>,
    pub curves: Vec<Vec<Point>>,
    /// Columns and rows, where the points are a matrix.
    pub grid: Option<(usize, usize)>,
    /// The points of a table at which further curves start, or why that cannot be told.
    pub curve_starts: Option<Result<Vec<usize>>>,
    /// Millimetres in one of the file's units, where it says.
    pub unit: Option<f64>,
    pub report: Report,
    curve_points: usize,
}

impl Draft {
    #[inline]
    pub fn add_point(&mut self, point: impl Into<Point>) -> Result<()> {
        POINTS.check(self.points.len() as f64 + 1.0, REDUCE)?;
        self.points.push(point.into());
        Ok(())
    }

    /// Fails unless the index, counted from 0, is that of a point.
    #[inline]
    pub fn index(&self, index: usize) -> Result<u32> {
        let count = self.points.len();
        ensure!(index < count, Index, "vertex {index} (counted from 0) is used, but there are only {count}");
        Ok(index as u32)
    }

    /// Adds the triangles of a polygon whose indices are in range.
    #[inline]
    pub fn add_face(&mut self, corners: &[u32]) -> Result<()> {
        ensure!(corners.len() >= 3, Format, "a face needs three corners, but has {}", corners.len());
        CORNERS.check(corners.len() as f64, "triangulate the mesh")?;
        TRIANGLES.check((self.triangles.len() + corners.len() - 2) as f64, REDUCE)?;
        polygon::triangulate(&self.points, corners, &mut self.triangles);
        Ok(())
    }

    /// Adds a curve. A single segment that starts where the last curve ends continues that curve.
    pub fn add_curve(&mut self, points: Vec<Point>) -> Result<()> {
        self.curve_points = POINTS.check((self.curve_points + points.len()) as f64, REDUCE)?;
        match (self.curves.last_mut(), &points[..]) {
            (Some(last), [from, to]) if last.last() == Some(from) => last.push(*to),
            _ => self.curves.push(points),
        }
        Ok(())
    }

    /// Keeps the vertices that triangles use, each place once, in the file's order.
    pub fn weld(&mut self, context: &Context) -> Result<()> {
        let mut used = vec![false; self.points.len()];
        self.triangles.as_flattened().iter().for_each(|&corner| used[corner as usize] = true);
        let corners = self.triangles.as_flattened().iter().map(|&corner| self.points[corner as usize]);
        let grain = (NOISE * Bounds::of(corners).size().max()).max(LEAST_GRAIN);
        let mut welded = Welder::default();
        let mut renumbered = vec![0; self.points.len()];
        for (old, &point) in self.points.iter().enumerate().filter(|&(old, _)| used[old]) {
            if old % VERTICES_PER_CHECK == 0 {
                context.check()?;
            }
            renumbered[old] = welded.index_as(point, point.map(|c| (c / grain).round()));
        }
        self.points = welded.points;
        self.triangles
            .as_flattened_mut()
            .iter_mut()
            .for_each(|corner| *corner = renumbered[*corner as usize]);
        Ok(())
    }
}

/// Gives identical points one index.
#[derive(Default)]
pub(super) struct Welder {
    pub points: Vec<Point>,
    known: FxHashMap<[u64; 3], u32>,
}

impl Welder {
    #[inline]
    pub fn index(&mut self, point: Point) -> u32 {
        self.index_as(point, point)
    }

    /// The index of the first point that came with this key.
    #[inline]
    fn index_as(&mut self, point: Point, key: Point) -> u32 {
        // Adding zero turns -0 into 0. Round numbers end in zero bits, which hash badly unless folded.
        let key = [key.x, key.y, key.z].map(|c| (c + 0.0).to_bits()).map(|bits| bits ^ (bits >> 32));
        match self.known.entry(key) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(new) => {
                self.points.push(point);
                *new.insert(self.points.len() as u32 - 1)
            }
        }
    }
}
