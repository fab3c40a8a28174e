//! Solids as signed distances: positive inside, negative outside, in millimetres.

mod grid;
mod nearest;
mod shapes;
mod skin;
mod solid;
mod steps;

use std::fmt;
use std::sync::Arc;

use rayon::prelude::*;

use grid::Samples;
pub use grid::{GRID_POINTS, Grid};
pub use shapes::VOLUME_PARTS;
use solid::Solid;

use crate::error::{ensure, error};
use crate::geometry::{Bounds, Mesh, Point, check_points};
use crate::{Context, Report, Result};

/// Points are measured in runs of this many, each on one thread.
const RUN: usize = 1024;

type Function = dyn Fn(&[Point], &mut [f64]) -> Result<()> + Send + Sync;

/// A solid, from a mesh, a formula, samples or other volumes. Immutable and cheap to clone.
#[derive(Clone)]
pub struct Volume(Arc<Shared>);

struct Shared {
    shape: Shape,
    bounds: Bounds,
    /// How many shapes and operations it is made of, which bounds the depth of any walk through them.
    parts: usize,
    report: Report,
}

enum Shape {
    Mesh(Solid),
    Function(Box<Function>),
    Offset(Volume, f64),
    Combined(Volume, Volume, fn(f64, f64) -> f64),
}

impl Volume {
    fn new(shape: Shape, bounds: Bounds, parts: usize, report: Report) -> Result<Self> {
        check_points(&[bounds.min, bounds.max], "corner")?;
        let thinnest = bounds.size().min();
        let fault = if thinnest < 0.0 { "empty" } else { "flat" };
        ensure!(thinnest > 0.0, Geometry, "the solid is {fault}: give it a size along X, Y and Z");
        Ok(Self(Arc::new(Shared { shape, bounds, parts, report })))
    }

    /// The inside of a mesh, which may have holes, doubled faces, cavities and overlapping parts.
    pub fn from_mesh(mesh: &Mesh, context: &Context) -> Result<Self> {
        let (solid, report) = Solid::new(mesh, context)?;
        let bounds = solid.mesh.bounds();
        Self::new(Shape::Mesh(solid), bounds, 1, report)
    }

    /// A volume from its signed distance at every point of a grid. It ends where the grid does.
    pub fn from_samples(grid: Grid, distances: Vec<f64>) -> Result<Self> {
        let (bounds, samples) = (grid.bounds(), Samples::new(grid, distances)?);
        Self::formula(bounds, &[], move |point| shapes::cut_off(&bounds, point, samples.value(point)))
    }

    /// A volume that ends at `bounds`, from a function that writes a signed distance for each point.
    pub fn from_function(
        bounds: Bounds,
        function: impl Fn(&[Point], &mut [f64]) -> Result<()> + Send + Sync + 'static,
    ) -> Result<Self> {
        let checked = move |points: &[Point], distances: &mut [f64]| {
            function(points, distances)?;
            for (&point, distance) in points.iter().zip(distances) {
                if !distance.is_finite() {
                    return Err(error!(
                        NotFinite,
                        "the volume's function gave {distance} at {point}: give a number"
                    ));
                }
                *distance = shapes::cut_off(&bounds, point, *distance);
            }
            Ok(())
        };
        Self::new(Shape::Function(Box::new(checked)), bounds, 1, Report::new())
    }

    /// A box that holds it.
    pub fn bounds(&self) -> Bounds {
        self.0.bounds
    }

    /// What was mended in its meshes.
    pub fn report(&self) -> &Report {
        &self.0.report
    }

    pub(super) fn is_mesh(&self) -> bool {
        self.solid().is_some()
    }

    fn solid(&self) -> Option<&Solid> {
        if let Shape::Mesh(solid) = &self.0.shape { Some(solid) } else { None }
    }

    /// The signed distance at each point. It is fastest if neighbours follow each other.
    pub fn distances(&self, points: &[Point], context: &Context) -> Result<Vec<f64>> {
        check_points(points, "point")?;
        let mut distances = vec![0.0; points.len()];
        in_parts(&mut distances, RUN, context, &|run, distances| {
            self.measure(&points[run * RUN..][..distances.len()], distances, context)
        })?;
        Ok(distances)
    }

    /// The signed distance at each point of a grid.
    pub fn distances_on(&self, grid: &Grid, context: &Context) -> Result<Vec<f64>> {
        let mut distances = vec![0.0; grid.size()];
        in_parts(&mut distances, grid.counts[0] * grid.counts[1], context, &|plane, distances| {
            self.measure_plane(grid, plane, distances, context)
        })?;
        Ok(distances)
    }

    /// Whether each point of a grid is inside.
    pub fn inside_on(&self, grid: &Grid, context: &Context) -> Result<Vec<bool>> {
        Ok(self.marks_on(grid, context)?.into_iter().map(|mark| mark != 0).collect())
    }

    /// 1 for each point of a grid that is inside, and 0 for the rest.
    pub(crate) fn marks_on(&self, grid: &Grid, context: &Context) -> Result<Vec<u8>> {
        // With room for the NUL that follows bytes in C, so that they are not copied on the way out.
        let mut inside = vec![0; grid.size() + 1];
        inside.pop();
        in_parts(&mut inside, grid.counts[0] * grid.counts[1], context, &|plane, inside| {
            if let Some(solid) = self.solid() {
                solid.mark_plane(grid, plane, inside);
            } else {
                let mut distances = vec![0.0; inside.len()];
                self.measure_plane(grid, plane, &mut distances, context)?;
                inside
                    .iter_mut()
                    .zip(distances)
                    .for_each(|(inside, distance)| *inside = u8::from(distance > 0.0));
            }
            Ok(())
        })?;
        Ok(inside)
    }

    /// Whether a mesh's surface passes through a box; false for any other volume.
    pub(super) fn crosses(&self, space: &Bounds) -> bool {
        self.solid().is_some_and(|solid| solid.crosses(space))
    }

    fn measure_plane(
        &self,
        grid: &Grid,
        plane: usize,
        distances: &mut [f64],
        context: &Context,
    ) -> Result<()> {
        let columns = grid.counts[0];
        let points =
            |run: usize| (run * RUN..(run + 1) * RUN).map(|k| grid.point([k % columns, k / columns, plane]));
        let Some(solid) = self.solid() else {
            return in_parts(distances, RUN, context, &|run, distances| {
                self.measure(&points(run).take(distances.len()).collect::<Vec<_>>(), distances, context)
            });
        };
        let mut inside = vec![0; distances.len()];
        solid.mark_plane(grid, plane, &mut inside);
        in_parts(distances, RUN, context, &|run, distances| {
            solid.gaps(points(run), distances);
            distances
                .iter_mut()
                .zip(&inside[run * RUN..])
                .for_each(|(gap, &inside)| *gap = signed(*gap, inside != 0));
            Ok(())
        })
    }

    fn measure(&self, points: &[Point], distances: &mut [f64], context: &Context) -> Result<()> {
        context.check()?;
        match &self.0.shape {
            Shape::Mesh(solid) => {
                solid.gaps(points.iter().copied(), distances);
                distances
                    .iter_mut()
                    .zip(points)
                    .for_each(|(gap, &point)| *gap = signed(*gap, solid.holds(point)));
            }
            Shape::Function(function) => function(points, distances)?,
            Shape::Offset(volume, offset) => {
                volume.measure(points, distances, context)?;
                distances.iter_mut().for_each(|distance| *distance += offset);
            }
            Shape::Combined(first, second, rule) => {
                first.measure(points, distances, context)?;
                let mut others = vec![0.0; points.len()];
                second.measure(points, &mut others, context)?;
                distances
                    .iter_mut()
                    .zip(others)
                    .for_each(|(distance, other)| *distance = rule(*distance, other));
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Volume {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Volume").field("bounds", &self.0.bounds).finish_non_exhaustive()
    }
}

fn signed(gap: f64, inside: bool) -> f64 {
    if inside { gap } else { 0.0 - gap }
}

/// Fills one part of `values`, given its index.
type Fill<'a, T> = dyn Fn(usize, &mut [T]) -> Result<()> + Sync + 'a;

/// Fills `values` in parallel, `length` at a time.
pub(super) fn in_parts<T: Send>(
    values: &mut [T],
    length: usize,
    context: &Context,
    fill: &Fill<T>,
) -> Result<()> {
    context.run(|| {
        let parts = values.par_chunks_mut(length).with_max_len(1).enumerate();
        parts.try_for_each(|(index, part)| context.check().and_then(|()| fill(index, part)))
    })
}
