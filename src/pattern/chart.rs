//! A number for every place of a plan, kept on a square grid and read between its nodes.

use rayon::prelude::*;

use crate::geometry::{Bounds, Point2, Vector2};
use crate::{Context, Result};

pub(super) struct Chart {
    origin: Point2,
    pitch: f64,
    columns: usize,
    rows: usize,
    values: Vec<f64>,
}

impl Chart {
    /// How many nodes a chart of these bounds has along X and along Y.
    pub(super) fn counts(bounds: &Bounds, pitch: f64) -> Vector2 {
        (bounds.size().xy() / pitch).map(|count| count.ceil().max(1.0) + 1.0)
    }

    /// The caller has held [`Chart::counts`] against a limit.
    pub(super) fn new(
        bounds: &Bounds,
        pitch: f64,
        context: &Context,
        value: &(dyn Fn(Point2) -> f64 + Sync),
    ) -> Result<Self> {
        let (origin, counts) = (bounds.min.xy(), Self::counts(bounds, pitch));
        let (columns, rows) = (counts.x as usize, counts.y as usize);
        let mut values = vec![0.0; columns * rows];
        context.run(|| {
            values.par_chunks_mut(columns).enumerate().try_for_each(|(row, values)| {
                for (column, slot) in values.iter_mut().enumerate() {
                    *slot = value(origin + Vector2::new(column as f64, row as f64) * pitch);
                }
                context.check()
            })
        })?;
        Ok(Self { origin, pitch, columns, rows, values })
    }

    pub(super) fn pitch(&self) -> f64 {
        self.pitch
    }

    /// Every node with its value.
    pub(super) fn nodes(&self) -> impl Iterator<Item = (Point2, f64)> {
        let place = |node: usize| Vector2::new((node % self.columns) as f64, (node / self.columns) as f64);
        self.values
            .iter()
            .enumerate()
            .map(move |(node, &value)| (self.origin + place(node) * self.pitch, value))
    }

    /// The value at a place, and its gradient.
    #[inline(always)]
    pub(super) fn read(&self, place: Point2) -> (f64, Vector2) {
        let at = (place - self.origin) / self.pitch;
        let (column, row) = ((at.x as usize).min(self.columns - 2), (at.y as usize).min(self.rows - 2));
        let (u, v) = (at.x - column as f64, at.y - row as f64);
        let first = row * self.columns + column;
        let (low, high) = (&self.values[first..first + 2], &self.values[first + self.columns..][..2]);
        let (a, b, c, d) = (low[0], low[1], high[0], high[1]);
        let (near, far) = (a + (b - a) * u, c + (d - c) * u);
        (near + (far - near) * v, Vector2::new((b - a) * (1.0 - v) + (d - c) * v, far - near) / self.pitch)
    }
}
