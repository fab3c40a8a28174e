//! A smooth, periodic surface round Y: its radius is a spline of the angle and the axial position.

use std::f64::consts::TAU;

use super::coverage::{WIDEST_GAP, widest_gap};
use super::stations::{Stations, median};
use crate::decimal::Decimal;
use crate::geometry::surface::spline::{Fit, Fitting, Spline};
use crate::geometry::surface::{Interval, Jet, Smooth};
use crate::geometry::{Cylindrical, Mesh, Point, Point2, Vector};
use crate::{Context, Finding, Report, Result};

/// The mesh of a loft is within this many mm of it.
const MESH_TOLERANCE: f64 = 0.01;
/// The fewest and the most divisions of that mesh, each way.
const MESH_DIVISIONS: [f64; 2] = [32.0, 1024.0];
/// The most spans of a scan's spline, round the body and along it.
const MOST_SPANS: [usize; 2] = [96, 160];
/// A fit that leaves more than this many mm unexplained may cost the stand-off its margin.
const POOR_FIT: f64 = 0.1;
const POINTS_PER_SLAB: usize = 48;
const MOST_SLABS: usize = 200;
/// A wall goes on across so many slabs that have a gap, as thin slabs of evenly spaced points do.
const MOST_MISSES: usize = 3;

/// The parameters are u, the arc at the mean radius, and v, which is Y.
#[derive(Debug)]
pub(super) struct Loft {
    spline: Spline,
    mean_radius: f64,
    span: [f64; 2],
}

impl Loft {
    /// The surface through a scan, with a knot at each ring and line.
    pub(super) fn through(stations: &Stations, report: &mut Report, context: &Context) -> Result<Self> {
        let spans = [stations.angles.min(MOST_SPANS[0]), (stations.positions - 1).min(MOST_SPANS[1])];
        let fitting = Fitting { spans: Some(spans), keep_outliers: stations.screened, ..Fitting::default() };
        Self::fit(&stations.readings, fitting, report, context)
    }

    /// The surface over the longest stretch of a cloud that surrounds the axis, if there is one.
    pub(super) fn over(
        cloud: &[Cylindrical],
        report: &mut Report,
        context: &Context,
    ) -> Result<Option<Self>> {
        let wall = wall_of(cloud);
        if wall.len() < cloud.len() {
            let count = cloud.len() - wall.len();
            let message =
                format!("{count} points close the body's ends or do not surround its axis, and are left out");
            report.add(Finding::note("cloud-trimmed", message).times(count));
        }
        let is_a_tube = wall
            .first()
            .zip(wall.last())
            .is_some_and(|(first, last)| last.axial - first.axial > MESH_TOLERANCE);
        is_a_tube.then(|| Self::fit(&wall, Fitting::default(), report, context)).transpose()
    }

    fn fit(places: &[Cylindrical], fitting: Fitting, report: &mut Report, context: &Context) -> Result<Self> {
        let mean_radius = places.iter().map(|place| place.radius).sum::<f64>() / places.len() as f64;
        let span = places
            .iter()
            .fold([f64::MAX, f64::MIN], |[a, b], place| [a.min(place.axial), b.max(place.axial)]);
        let sample = |place: &Cylindrical| {
            Point::new(place.angle.rem_euclid(360.0).to_radians() * mean_radius, place.axial, place.radius)
        };
        let samples: Vec<_> = places.iter().map(sample).collect();
        let fit = Spline::fit(domain(mean_radius, span), &samples, fitting, context)?;
        describe(&fit, places, report);
        Ok(Self { spline: fit.spline, mean_radius, span })
    }

    pub(super) fn radius(&self, angle: f64, axial: f64) -> Option<f64> {
        let within = angle.is_finite() && (self.span[0]..=self.span[1]).contains(&axial);
        within.then(|| self.spline.value(self.parameters(angle, axial)))
    }

    pub(super) fn parameters(&self, angle: f64, axial: f64) -> Point2 {
        Point2::new(angle.to_radians() * self.mean_radius, axial)
    }

    /// A tube of triangles, with its rings closer together where the surface bends more.
    pub(super) fn mesh(&self, context: &Context) -> Result<Mesh> {
        let ([first, last], girth) = (self.span, TAU * self.mean_radius);
        let [fewest, most] = MESH_DIVISIONS;
        let (mut rings, mut columns, mut since) = (vec![first], fewest, 0.0);
        let fine = (last - first) / most;
        for k in 1..most as usize {
            context.check()?;
            let axial = first + fine * k as f64;
            let [round, along] = self.mesh_density(axial);
            columns = columns.max((round * girth).ceil().min(most));
            let share = (along * fine).max(fewest / most);
            since += share;
            if since + share > 1.0 {
                rings.push(axial);
                since = 0.0;
            }
        }
        rings.push(last);
        let columns = columns as usize;
        let ring = |&axial: &f64| {
            (0..columns).map(move |k| self.point(Point2::new(girth * k as f64 / columns as f64, axial)))
        };
        let quad = |k: usize| {
            let next = k - k % columns + (k + 1) % columns;
            let [a, b, c, d] = [k, next, next + columns, k + columns].map(|corner| corner as u32);
            [[a, b, c], [a, c, d]]
        };
        Mesh::new(
            rings.iter().flat_map(ring).collect(),
            (0..columns * (rings.len() - 1)).flat_map(quad).collect(),
        )
    }

    /// The divisions per mm of u and of v that one ring needs. Each way gets half the tolerance.
    fn mesh_density(&self, axial: f64) -> [f64; 2] {
        let probes = 3 * self.spline.spans()[0];
        let mut bend = [0.0_f64; 2];
        for k in 0..probes {
            let jet = self.jet(self.parameters(360.0 * k as f64 / probes as f64, axial));
            let normal = jet.normal();
            let [uu, uv, vv] = [jet.duu, jet.duv, jet.dvv].map(|second| second.dot(&normal).abs());
            bend = [bend[0].max(uu + uv), bend[1].max(vv + uv)];
        }
        bend.map(|bend| (bend / (4.0 * MESH_TOLERANCE)).sqrt())
    }
}

impl Smooth for Loft {
    fn domain(&self) -> [Interval; 2] {
        domain(self.mean_radius, self.span)
    }

    fn jet(&self, uv: Point2) -> Jet {
        let [r, ru, rv, ruu, ruv, rvv] = self.spline.derivatives(uv);
        let rate = self.mean_radius.recip();
        let (sin, cos) = (uv.x * rate).sin_cos();
        let (outward, turning) = (Vector::new(sin, 0.0, cos), Vector::new(cos, 0.0, -sin) * rate);
        Jet {
            point: Point::new(0.0, uv.y, 0.0) + outward * r,
            du: outward * ru + turning * r,
            dv: outward * rv + Vector::y(),
            duu: outward * (ruu - r * rate * rate) + turning * (2.0 * ru),
            duv: outward * ruv + turning * rv,
            dvv: outward * rvv,
        }
    }
}

fn domain(mean_radius: f64, [first, last]: [f64; 2]) -> [Interval; 2] {
    [Interval::periodic(0.0, TAU * mean_radius), Interval::open(first, last)]
}

fn describe(fit: &Fit, places: &[Cylindrical], report: &mut Report) {
    report.set("fit_residual", fit.rms, "mm");
    let strays: Vec<_> = places
        .iter()
        .zip(&fit.outliers)
        .filter(|(_, stray)| **stray)
        .map(|(place, _)| place.point())
        .collect();
    if !strays.is_empty() {
        let message = format!(
            "{} of {} points stand out from their neighbours and are left out",
            strays.len(),
            places.len()
        );
        report.add(Finding::note("scan-strays", message).at(strays));
    }
    if fit.rms > POOR_FIT {
        let message = format!(
            "the points lie {} mm (RMS) from the surface fitted to them, so the stand-off is uncertain: \
             scan with less noise or more points, and of the outside only",
            Decimal(fit.rms, 3)
        );
        report.add(Finding::warning("scan-rough", message).measured(fit.rms, POOR_FIT));
    }
}

/// The points of the longest run of slabs that are part of a wall, in order along the axis.
fn wall_of(cloud: &[Cylindrical]) -> Vec<Cylindrical> {
    let mut sorted = cloud.to_vec();
    sorted.sort_by(|a, b| a.axial.total_cmp(&b.axial));
    let least = POINTS_PER_SLAB.max(cloud.len() / MOST_SLABS).min(cloud.len());
    let (mut longest, mut start, mut from, mut misses) = (0..0, 0, 0, MOST_MISSES + 1);
    let length = |run: &std::ops::Range<usize>| {
        if run.is_empty() { 0.0 } else { sorted[run.end - 1].axial - sorted[run.start].axial }
    };
    while from < sorted.len() {
        // A slab takes the whole of its last ring, and the last slab takes what is left over.
        let wanted = if from + 2 * least > sorted.len() { sorted.len() } else { from + least };
        let end = sorted.partition_point(|place| place.axial <= sorted[wanted - 1].axial + MESH_TOLERANCE);
        start = if misses > MOST_MISSES { from } else { start };
        misses = if is_wall(&sorted[from..end]) { 0 } else { misses + 1 };
        if misses == 0 && length(&(start..end)) > length(&longest) {
            longest = start..end;
        }
        from = end;
    }
    sorted[longest].to_vec()
}

/// Whether a slab surrounds the axis, and is not a cap, whose radii differ between neighbours.
fn is_wall(slab: &[Cylindrical]) -> bool {
    /// In a cap, a quarter of the neighbours differ by more than this share of the radius.
    const CAP_SCATTER: f64 = 0.15;
    let mut ring = slab.to_vec();
    ring.sort_by(|a, b| a.angle.total_cmp(&b.angle));
    let radius = median(ring.iter().map(|place| place.radius).collect()).unwrap_or(0.0);
    let jumps = |pair: &&[Cylindrical]| {
        (pair[1].radius - pair[0].radius).abs()
            > CAP_SCATTER * radius + 2.0 * (pair[1].axial - pair[0].axial).abs()
    };
    radius > MESH_TOLERANCE
        && widest_gap(slab.iter().map(|place| place.angle)) <= WIDEST_GAP
        && 4 * ring.windows(2).filter(jumps).count() < slab.len()
}
