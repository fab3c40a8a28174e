//! Aligning a point cloud to a surface: Chen and Medioni's point-to-plane iteration with Tukey's
//! weights. Points beyond the surface's rim are left out, so the two need overlap only in part.

use std::f64::consts::{PI, TAU};

use nalgebra::{Matrix3, Matrix6, UnitQuaternion, Vector6};
use rayon::prelude::*;

use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{Bounds, Mesh, Point, Pose, Segments, Vector, check_points, triangle};
use crate::settings::choices;
use crate::{Context, Finding, Report, Result};

const FEWEST_POINTS: usize = 30;
/// The points and the rounds for trying a start, for choosing among the best few, and for the answer.
const TRYING: (usize, usize) = (200, 12);
const CHOOSING: (usize, usize) = (2_000, 30);
const FINISHING: (usize, usize) = (100_000, 60);
const SHORTLIST: usize = 6;
const TURNS: u32 = 12;
/// A start other than the scan's own place must fit this much better to be taken.
const CLEARLY_BETTER: f64 = 0.8;
/// The least share of the points that is taken to lie on the surface.
const LEAST_OVERLAP: f64 = 0.3;
/// Tukey's constant, in standard deviations, and a normal deviation over its median size.
const TUKEY: f64 = 4.685;
const DEVIATIONS_PER_MEDIAN: f64 = 1.4826;
/// No scan is more exact than this, in mm.
const LEAST_NOISE: f64 = 1e-4;
/// A motion that moves the scan this much less off the surface than along it is not solved for.
const SLIDING: f64 = 2e-3;
/// The iteration has settled when a step moves the scan less than this share of the noise.
const SETTLED: f64 = 2e-3;
/// An alignment that is less certain than this, in mm, is told of.
const LOOSE: f64 = 1.0;
const ON_RIM: f64 = 1e-6;

/// A scan smaller than this share of its design is in other units.
const LEAST_SHARE_OF_SIZE: f64 = 0.05;

choices! {
    /// How a scan is brought to the design.
    pub enum Alignment {
        /// From wherever it is; it stays near its own place unless another fits clearly better.
        Search = "search",
        /// From its own place, which is nearly right.
        Refine = "refine",
        /// Not at all: it is in place already, which for a mould is in the bed's frame.
        None = "none",
    }
}

/// A scan brought to a design.
#[derive(Debug, Clone)]
pub struct ScanAlignment {
    pose: Pose,
    points: Vec<Point>,
    deviations: Vec<Option<f64>>,
    report: Report,
}

impl ScanAlignment {
    /// What carries the scan's frame into the design's.
    pub fn pose(&self) -> &Pose {
        &self.pose
    }

    /// The scan's points in the design's frame.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// How far each point is from the design, on the side of its normals; `None` beyond its rim.
    pub fn deviations(&self) -> &[Option<f64>] {
        &self.deviations
    }

    /// The overlap, the scatter, and how certain the alignment is.
    pub fn report(&self) -> &Report {
        &self.report
    }
}

struct Target<'a> {
    mesh: &'a Mesh,
    rim: Segments,
    centre: Point,
    /// The arm at which a turn is measured as a length.
    reach: f64,
    context: &'a Context,
}

#[derive(Clone, Copy)]
struct Match {
    point: Point,
    normal: Vector,
    /// Positive on the side of the normal.
    distance: f64,
    is_over: bool,
}

/// Aligns a scan to a design, and measures each point's distance from it.
pub fn align_scan(
    design: &Mesh,
    scan: &[Point],
    alignment: Alignment,
    context: &Context,
) -> Result<ScanAlignment> {
    check_points(scan, "scan point")?;
    ensure!(
        scan.len() >= FEWEST_POINTS,
        Geometry,
        "the scan has {} points: give at least {FEWEST_POINTS}",
        scan.len()
    );
    let rim = design.boundary_edges().into_iter().map(|ends| ends.map(|end| design.vertices()[end as usize]));
    let (centre, reach) = (design.bounds().centre(), design.bounds().size().norm() / 2.0);
    let size = Bounds::of(scan.iter().copied()).size().norm();
    ensure!(
        size >= LEAST_SHARE_OF_SIZE * 2.0 * reach,
        Geometry,
        "the scan is {} mm across, and the design {} mm: give the scan's unit, as scan_units",
        Decimal(size, 3),
        Decimal(2.0 * reach, 0)
    );
    let target = Target { mesh: design, rim: Segments::new(rim.collect()), centre, reach, context };
    context.run(|| {
        context.step("Aligning the scan", 0.0)?;
        let start = if alignment == Alignment::Search { target.search(scan)? } else { Pose::identity() };
        let mut report = Report::new();
        let pose = if alignment == Alignment::None {
            start
        } else {
            let (pose, uncertainty) = target.refine(&thinned(scan, FINISHING.0), start, FINISHING.1)?;
            tell_uncertainty(uncertainty, &mut report);
            pose
        };
        let matches = target.matches(scan, &pose)?;
        let deviations: Vec<_> = matches.iter().map(|found| found.is_over.then_some(found.distance)).collect();
        let over = deviations.iter().flatten().count();
        ensure!(
            over >= FEWEST_POINTS,
            Geometry,
            "only {over} of the scan's points are over the design: check the scan's units, or set align to search"
        );
        report.set("scan_overlap", 100.0 * over as f64 / scan.len() as f64, "%");
        report.set("scan_scatter", noise(&matches), "mm");
        Ok(ScanAlignment { pose, points: matches.iter().map(|found| found.point).collect(), deviations, report })
    })
}

fn tell_uncertainty(uncertainty: f64, report: &mut Report) {
    if uncertainty.is_finite() {
        report.set("alignment_uncertainty", uncertainty, "mm");
    }
    if uncertainty > LOOSE {
        let by = if uncertainty.is_finite() {
            format!("by about {} mm", Decimal(uncertainty, 1))
        } else {
            "freely".into()
        };
        let message = format!(
            "the scan can slide {by} along so even a surface, so its place is not certain: scan in the bed's frame \
             and set align to none"
        );
        report.add(Finding::warning("alignment-loose", message));
    }
}

impl Target<'_> {
    fn matches(&self, scan: &[Point], pose: &Pose) -> Result<Vec<Match>> {
        let matched = scan.par_iter().with_min_len(1024).map(|point| {
            self.context.check()?;
            let point = pose * point;
            let Some(on) = self.mesh.closest(point) else {
                return Ok(Match { point, normal: Vector::z(), distance: f64::INFINITY, is_over: false });
            };
            let normal = self.mesh.normal(on.triangle);
            let height = (point - on.point).dot(&normal);
            let is_over = on.distance - height.abs() < ON_RIM || self.rim.distance(on.point) > ON_RIM;
            Ok(Match { point, normal, distance: on.distance.copysign(height), is_over })
        });
        matched.collect()
    }

    /// The pose that the iteration reaches, and its standard error in mm the way it is least certain.
    fn refine(&self, scan: &[Point], mut pose: Pose, rounds: usize) -> Result<(Pose, f64)> {
        let mut uncertainty = f64::INFINITY;
        for _ in 0..rounds {
            let matches = self.matches(scan, &pose)?;
            let noise = noise(&matches);
            let (mut normal, mut wanted, mut weights) = (Matrix6::zeros(), Vector6::zeros(), 0.0);
            for found in matches.iter().filter(|found| found.is_over && found.distance.abs() < TUKEY * noise)
            {
                let weight = (1.0 - (found.distance / (TUKEY * noise)).powi(2)).powi(2);
                let turning = (found.point - self.centre).cross(&found.normal) / self.reach;
                let row = Vector6::from_iterator(found.normal.iter().chain(&turning).copied());
                normal += row * row.transpose() * weight;
                wanted -= row * found.distance * weight;
                weights += weight;
            }
            if weights == 0.0 {
                break;
            }
            let modes = normal.symmetric_eigen();
            let is_firm = |stiffness: f64| stiffness > SLIDING * SLIDING * weights;
            let amounts = modes.eigenvectors.tr_mul(&wanted);
            // A way in which the noise alone could move the scan far is solved for only in part.
            let damping = (noise / (0.02 * self.reach)).powi(2);
            let amounts = amounts.zip_map(&modes.eigenvalues, |amount, stiffness| {
                if is_firm(stiffness) { amount / (stiffness + damping) } else { 0.0 }
            });
            let step = modes.eigenvectors * amounts;
            let turn = UnitQuaternion::new(step.fixed_rows::<3>(3) / self.reach);
            pose = Pose::translation(step[0], step[1], step[2])
                * Pose::rotation_wrt_point(turn, self.centre)
                * pose;
            let least = modes.eigenvalues.min();
            uncertainty = if is_firm(least) { noise / least.sqrt() } else { f64::INFINITY };
            if step.norm() < SETTLED * noise {
                break;
            }
        }
        Ok((pose, uncertainty))
    }

    /// The pose that a start leads to, and the root mean square of the nearest points' distances there.
    fn attempt(&self, scan: &[Point], start: Pose, (points, rounds): (usize, usize)) -> Result<(Pose, f64)> {
        let scan = thinned(scan, points);
        let (pose, _) = self.refine(&scan, start, rounds)?;
        let mut squares: Vec<_> =
            self.matches(&scan, &pose)?.iter().map(|found| found.distance.powi(2)).collect();
        squares.sort_by(f64::total_cmp);
        squares.truncate((LEAST_OVERLAP * squares.len() as f64) as usize);
        Ok((pose, (squares.iter().sum::<f64>() / squares.len() as f64).sqrt().max(LEAST_NOISE)))
    }

    /// Lays the scan's mean plane on the design's, both ways up, at many turns and places.
    fn search(&self, scan: &[Point]) -> Result<Pose> {
        let middles: Vec<_> = self.mesh.faces().map(|corners| triangle::middle(&corners)).collect();
        let (from, to) = (mean_plane(&thinned(scan, CHOOSING.0)), mean_plane(&thinned(&middles, CHOOSING.0)));
        let mut starts = Vec::new();
        for [x, y] in [[0.0, 0.0], [1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]] {
            for (turn, over) in (0..TURNS).flat_map(|turn| [(turn, 0.0), (turn, PI)]) {
                let place = Pose::new(
                    Vector::new(x, y, 0.0) * self.reach / 4.0,
                    Vector::z() * TAU * f64::from(turn) / f64::from(TURNS),
                );
                starts.push(to * place * Pose::rotation(Vector::x() * over) * from.inverse());
            }
        }
        let mut tried =
            starts.par_iter().map(|&start| self.attempt(scan, start, TRYING)).collect::<Result<Vec<_>>>()?;
        tried.sort_by(|a, b| a.1.total_cmp(&b.1));
        let mut best = self.attempt(scan, Pose::identity(), CHOOSING)?;
        best.1 *= CLEARLY_BETTER;
        for &(start, _) in &tried[..SHORTLIST] {
            best = std::cmp::min_by(best, self.attempt(scan, start, CHOOSING)?, |a, b| a.1.total_cmp(&b.1));
        }
        Ok(best.0)
    }
}

/// The standard deviation of the points that are over the surface, from their median distance.
fn noise(matches: &[Match]) -> f64 {
    let mut sizes: Vec<_> =
        matches.iter().filter(|found| found.is_over).map(|found| found.distance.abs()).collect();
    let middle = sizes.len() / 2;
    let median = if sizes.is_empty() { 0.0 } else { *sizes.select_nth_unstable_by(middle, f64::total_cmp).1 };
    (DEVIATIONS_PER_MEDIAN * median).max(LEAST_NOISE)
}

/// At most `count` of the points, drawn at random so that no order of scanning shows through.
fn thinned(points: &[Point], count: usize) -> Vec<Point> {
    let mut random = fastrand::Rng::with_seed(1);
    if points.len() <= count {
        points.to_vec()
    } else {
        (0..count).map(|_| points[random.usize(..points.len())]).collect()
    }
}

/// The frame at the points' mean, with X the way they spread most and Z the way they spread least.
fn mean_plane(points: &[Point]) -> Pose {
    let mean = points[0] + points.iter().map(|point| point - points[0]).sum::<Vector>() / points.len() as f64;
    let spread = points
        .iter()
        .map(|point| (point - mean) * (point - mean).transpose())
        .sum::<Matrix3<f64>>()
        .symmetric_eigen();
    let mut order = [0, 1, 2];
    order.sort_by(|&a, &b| spread.eigenvalues[b].total_cmp(&spread.eigenvalues[a]));
    let [x, y] = [order[0], order[1]].map(|axis| spread.eigenvectors.column(axis).into_owned());
    Pose::from_parts(mean.coords.into(), UnitQuaternion::from_basis_unchecked(&[x, y, x.cross(&y)]))
}
