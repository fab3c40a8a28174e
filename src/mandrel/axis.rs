//! Finds the axis round which a body is most nearly a surface of revolution.
//!
//! Seen from a trial axis, the body's outside is binned into slabs and sectors. A slab's first
//! harmonic is how far its centre is off the axis, and a line fitted through those moves the axis.
//! The best of several starts wins.

use std::f64::consts::TAU;

use nalgebra::{Matrix3, SymmetricEigen};
use rayon::prelude::*;

use crate::geometry::{Bounds, Mesh, Point, Vector, Vector2, triangle};
use crate::toolpath::unwrap::axis_frame;
use crate::{Context, Result};

const SAMPLES: usize = 24_000;
const MOST_SLABS: usize = 24;
const SECTORS: usize = 16;
/// A sparse cloud gets fewer slabs, so that each bin holds about this many points.
const POINTS_PER_BIN: usize = 6;
const TRIAL_ROUNDS: usize = 3;
const FINAL_ROUNDS: usize = 8;
/// A slab that does not surround the axis counts as out of round by this share of its radius.
const OPEN_SLAB: f64 = 0.3;
/// A later start must be rounder by this share of the radius, so that a ball keeps the Y axis.
const CLEARLY_ROUNDER: f64 = 0.002;
/// An axis within this many degrees of X, Y or Z is taken to be along it.
const SNAP_ANGLE: f64 = 0.5;

/// A line in space.
#[derive(Debug, Clone, Copy)]
pub(super) struct Axis {
    pub point: Point,
    pub direction: Vector,
}

/// A slice of the body across a trial axis.
struct Slab {
    axial: f64,
    radius: f64,
    /// Where its centre is, in the X and Z of the axis's frame.
    centre: Vector2,
    /// The mean distance of its outline from a circle round the axis, over its radius.
    unroundness: f64,
}

/// Points spread evenly over a mesh.
pub(super) fn samples_of_mesh(mesh: &Mesh) -> Vec<Point> {
    let mut random = fastrand::Rng::with_seed(1);
    let per_area = SAMPLES as f64 / mesh.area().max(f64::MIN_POSITIVE);
    let (mut samples, mut owed) = (vec![mesh.corners(0)[0]], 0.0);
    for corners @ [a, b, c] in mesh.faces() {
        owed += (triangle::area_normal(&corners).norm() / 2.0 * per_area).min(SAMPLES as f64);
        while owed >= 1.0 {
            let (far, across) = (random.f64().sqrt(), random.f64());
            samples.push(a + (b - a + (c - b) * across) * far);
            owed -= 1.0;
        }
    }
    samples
}

/// Points taken evenly from a cloud.
pub(super) fn samples_of_cloud(points: &[Point]) -> Vec<Point> {
    let mut random = fastrand::Rng::with_seed(1);
    let share = SAMPLES as f64 / points.len() as f64;
    points.iter().copied().filter(|_| random.f64() < share).collect()
}

/// The axis of the body that the samples lie on.
pub(super) fn find(samples: &[Point], context: &Context) -> Result<Axis> {
    let point = centroid(samples);
    let spread: Matrix3<f64> = samples.iter().map(|p| (p - point) * (p - point).transpose()).sum();
    let principal = SymmetricEigen::new(spread).eigenvectors;
    let diagonals = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]].map(|[x, z]| Vector::new(x, 1.0, z));
    let mut starts = vec![Vector::y(), Vector::z(), Vector::x()];
    starts.extend(principal.column_iter().map(|column| column.into_owned()).chain(diagonals));
    let trial = |&direction: &Vector| {
        context.check()?;
        let axis = Axis { point, direction }.settled(samples, TRIAL_ROUNDS, true)?;
        Ok((axis, axis.unroundness(samples)?))
    };
    let trials: Vec<(Axis, f64)> = starts.par_iter().map(trial).collect::<Result<_>>()?;
    let rounder =
        |best: (Axis, f64), &next: &(Axis, f64)| if next.1 < best.1 - CLEARLY_ROUNDER { next } else { best };
    let mut axis = trials.iter().fold(trials[0], rounder).0.settled(samples, FINAL_ROUNDS, true)?;
    let main = axis.direction.iamax();
    axis.direction *= axis.direction[main].signum();
    if axis.direction.angle(&Vector::ith(main, 1.0)).to_degrees() <= SNAP_ANGLE {
        axis.direction = Vector::ith(main, 1.0);
    }
    axis.settled(samples, TRIAL_ROUNDS, false)
}

pub(super) fn centroid(samples: &[Point]) -> Point {
    samples[0] + samples.iter().map(|point| point - samples[0]).sum::<Vector>() / samples.len() as f64
}

impl Axis {
    /// The axis moved, and if it `may_tilt` turned, onto the centres of the slabs.
    fn settled(mut self, samples: &[Point], rounds: usize, may_tilt: bool) -> Result<Self> {
        for _ in 0..rounds {
            let slabs: Vec<_> = self.slabs(samples)?.into_iter().flatten().collect();
            if slabs.len() < 2 {
                break;
            }
            // A tilt shifts a slab's centre by the axial position at which its normals meet the axis.
            let lever = |k: usize| {
                let (before, after) = (&slabs[k.saturating_sub(1)], &slabs[(k + 1).min(slabs.len() - 1)]);
                let flare = (after.radius - before.radius) / (after.axial - before.axial);
                slabs[k].axial + slabs[k].radius * flare.clamp(-1.0, 1.0)
            };
            let count = slabs.len() as f64;
            let middle = (0..slabs.len()).map(lever).sum::<f64>() / count;
            let shift = slabs.iter().map(|slab| slab.centre).sum::<Vector2>() / count;
            let moment: Vector2 = (0..slabs.len()).map(|k| slabs[k].centre * (lever(k) - middle)).sum();
            // The second term damps the tilt of a ball, whose levers are all the same.
            let inertia: f64 =
                (0..slabs.len()).map(|k| (lever(k) - middle).powi(2) + (0.1 * slabs[k].radius).powi(2)).sum();
            let tilt = if may_tilt { moment / inertia } else { Vector2::zeros() };
            let back = axis_frame(self.point, self.direction)?.inverse();
            self.point = back * Point::new(shift.x, middle, shift.y);
            self.direction = back * Vector::new(tilt.x, 1.0, tilt.y).normalize();
        }
        Ok(self)
    }

    fn unroundness(&self, samples: &[Point]) -> Result<f64> {
        let slabs = self.slabs(samples)?;
        let of = |slab: &Option<Slab>| slab.as_ref().map_or(OPEN_SLAB, |slab| slab.unroundness);
        Ok(slabs.iter().map(of).sum::<f64>() / slabs.len() as f64)
    }

    /// `None` stands for a slab that does not surround the axis.
    fn slabs(&self, samples: &[Point]) -> Result<Vec<Option<Slab>>> {
        let frame = axis_frame(self.point, self.direction)?;
        let points: Vec<_> = samples.iter().map(|point| frame * point).collect();
        let bounds = Bounds::of(points.iter().copied());
        let count = (samples.len() / (SECTORS * POINTS_PER_BIN)).clamp(2, MOST_SLABS);
        let thickness = bounds.size().y / count as f64;
        let mut outlines = vec![[0.0_f64; SECTORS]; count];
        for point in points {
            let slab = (((point.y - bounds.min.y) / thickness) as usize).min(count - 1);
            let sector = ((point.x.atan2(point.z) / TAU + 1.0) * SECTORS as f64 + 0.5) as usize % SECTORS;
            outlines[slab][sector] = outlines[slab][sector].max(point.xz().coords.norm());
        }
        let slab = |(k, outline)| Slab::new(bounds.min.y + (k as f64 + 0.5) * thickness, outline);
        Ok(outlines.iter().enumerate().map(slab).collect())
    }
}

impl Slab {
    fn new(axial: f64, outline: &[f64; SECTORS]) -> Option<Self> {
        let count = SECTORS as f64;
        let radius = outline.iter().sum::<f64>() / count;
        let towards = |sector: usize| {
            let (sin, cos) = (TAU * sector as f64 / count).sin_cos();
            Vector2::new(sin, cos)
        };
        outline.iter().all(|&reach| reach > 0.0).then(|| Self {
            axial,
            radius,
            centre: (0..SECTORS).map(|sector| towards(sector) * outline[sector]).sum::<Vector2>() * 2.0
                / count,
            unroundness: outline.iter().map(|reach| (reach - radius).abs()).sum::<f64>() / count / radius,
        })
    }
}
