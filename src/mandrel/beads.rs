//! Bead quality from profilometer traces, as the mandrel paper judges it: each bead's height and
//! width at half height, and whether either depends on the direction in which it was printed.

use nalgebra::{Matrix3, Rotation2, Vector3};

use super::anova::{Anova, Spread};
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::{Point, Point2, check_points};
use crate::settings::{Settings, settings};
use crate::{Context, Finding, Report, Result};

/// Enough for two points of substrate on each side, and the bead between them.
const FEWEST_POINTS: usize = 7;
/// A bead stands this many times higher than the substrate's roughness.
const LEAST_RELIEF: f64 = 4.0;
/// A bead is at least this many mm high.
const LEAST_HEIGHT: f64 = 1e-6;

settings! {
    /// How beads are measured and compared.
    pub struct BeadQualitySettings {
        /// Share of each end of a trace that is bare substrate.
        bare_ends: f64 = 20.0, "%", 1.0..=45.0;
        /// Take the substrate under a bead to be a parabola instead of a straight line.
        curved_substrate: bool = true;
        /// A difference between angles counts when its p-value is below this.
        significance: f64 = 0.05, "", 0.0..=1.0;
    }
}

/// One profile across a bead.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Trace {
    /// What messages call it.
    pub name: String,
    /// The direction of the bead in degrees. Traces with the same angle form a group.
    pub angle: f64,
    /// The position across the bead and the height, in mm.
    pub points: Vec<Point2>,
}

impl Trace {
    /// A trace of these points, in their order along it.
    pub fn new(name: impl Into<String>, angle: f64, points: Vec<Point2>) -> Self {
        Self { name: name.into(), angle, points }
    }
}

/// The size of the bead in one trace.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct BeadSize {
    /// The trace's angle.
    pub angle: f64,
    /// The peak's height above the substrate, in mm.
    pub height: f64,
    /// The width at half that height, in mm.
    pub width: f64,
}

/// The sizes of the beads in some traces, and their statistics.
#[derive(Debug, Clone, PartialEq)]
pub struct BeadQuality {
    sizes: Vec<BeadSize>,
    report: Report,
}

impl BeadQuality {
    /// One size for each trace.
    pub fn sizes(&self) -> &[BeadSize] {
        &self.sizes
    }

    /// For `height` and for `width`, the figures `…_mean` and `…_deviation`, over all traces and
    /// with `_at_ANGLE` over each group, and the analysis of variance by angle: `…_f` and `…_p`.
    pub fn report(&self) -> &Report {
        &self.report
    }
}

/// Measures the bead in each trace, and tests whether its size depends on its angle.
pub fn measure_beads(
    traces: &[Trace],
    settings: &BeadQualitySettings,
    context: &Context,
) -> Result<BeadQuality> {
    const MOST_ANGLES: usize = 3600;
    settings.validate()?;
    ensure!(!traces.is_empty(), Geometry, "there are no traces: give at least one profile across a bead");
    let measured = traces.iter().map(|trace| {
        context.check()?;
        measure(trace, settings).map_err(|error| error.within(format_args!("trace {}", trace.name)))
    });
    let sizes = measured.collect::<Result<Vec<_>>>()?;
    let mut by_angle = sizes.clone();
    by_angle.sort_by(|a, b| a.angle.total_cmp(&b.angle));
    let groups: Vec<_> = by_angle.chunk_by(|a, b| a.angle == b.angle).collect();
    ensure!(groups.len() <= MOST_ANGLES, TooLarge, "the traces have over {MOST_ANGLES} angles: round them");
    let mut report = Report::new();
    report.set("traces", sizes.len() as f64, "");
    summarise("height", |size| size.height, &groups, settings.significance, &mut report);
    summarise("width", |size| size.width, &groups, settings.significance, &mut report);
    Ok(BeadQuality { sizes, report })
}

fn summarise(
    name: &str,
    of: fn(&BeadSize) -> f64,
    groups: &[&[BeadSize]],
    significance: f64,
    report: &mut Report,
) {
    let values: Vec<Vec<f64>> = groups.iter().map(|group| group.iter().map(of).collect()).collect();
    let mut describe = |values: &[f64], suffix: &str| {
        let spread = Spread::of(values);
        report.set(format!("{name}_mean{suffix}"), spread.mean, "mm");
        spread
            .deviation()
            .inspect(|&deviation| report.set(format!("{name}_deviation{suffix}"), deviation, "mm"));
    };
    describe(&values.concat(), "");
    for (group, values) in groups.iter().zip(&values) {
        describe(values, &format!("_at_{}", Decimal(group[0].angle, 6)));
    }
    let Some(Anova { f, p }) = Anova::of(&values) else {
        let message = format!(
            "bead {name} is not compared by angle: that needs two angles, and traces at one angle that differ"
        );
        return report.add(Finding::note("bead-not-compared", message).about(name));
    };
    report.set(format!("{name}_f"), f, "");
    report.set(format!("{name}_p"), p, "");
    if p < significance {
        let message = format!(
            "bead {name} depends on the angle (F = {}, p = {}): check units_per_turn and the axes' speed limits",
            Decimal(f, 2),
            Decimal(p, 4)
        );
        report.add(Finding::warning("bead-varies-with-angle", message).about(name).measured(p, significance));
    }
}

fn measure(trace: &Trace, settings: &BeadQualitySettings) -> Result<BeadSize> {
    let count = trace.points.len();
    ensure!(trace.angle.is_finite(), NotFinite, "its angle is {}: give a finite one", trace.angle);
    ensure!(count >= FEWEST_POINTS, Geometry, "it has {count} points, but needs at least {FEWEST_POINTS}");
    check_points(&trace.points.iter().map(|p| Point::new(p.x, p.y, 0.0)).collect::<Vec<_>>(), "point")?;
    let mut points = trace.points.clone();
    let bare = ((count as f64 * settings.bare_ends / 100.0).round() as usize).clamp(2, (count - 3) / 2);
    let ends = |points: &[Point2]| [&points[..bare], &points[count - bare..]].concat();

    // Heights count along the substrate's normal, so the trace is turned level first.
    let centre = points[count / 2];
    points.iter_mut().for_each(|point| *point -= centre.coords);
    let level = Rotation2::new(-substrate(&ends(&points), false)?.y.atan());
    points.iter_mut().for_each(|point| *point = level * *point);
    let base = substrate(&ends(&points), settings.curved_substrate)?;
    points.iter_mut().for_each(|point| point.y -= base.dot(&Vector3::new(1.0, point.x, point.x * point.x)));

    let roughness = Spread::of(&ends(&points).iter().map(|point| point.y).collect::<Vec<_>>()).deviation();
    let peak = (0..count).max_by(|&a, &b| points[a].y.total_cmp(&points[b].y)).unwrap_or(0);
    let height = points[peak].y;
    let stands_out = height > (LEAST_RELIEF * roughness.unwrap_or(0.0)).max(LEAST_HEIGHT);
    let crossing = |pair: &[Point2]| {
        let [a, b] = [pair[0], pair[1]];
        (a.y.min(b.y) < height / 2.0).then(|| a.x + (b.x - a.x) * (height / 2.0 - a.y) / (b.y - a.y))
    };
    let sides =
        points[..=peak].windows(2).rev().find_map(crossing).zip(points[peak..].windows(2).find_map(crossing));
    let (left, right) = sides.filter(|_| stands_out).ok_or_else(|| {
        error!(
            Geometry,
            "no bead stands out of it: cut it across one bead, with bare substrate on both sides"
        )
    })?;
    Ok(BeadSize { angle: trace.angle + 0.0, height, width: (right - left).abs() })
}

/// The least-squares line or parabola through the points, as the factors of 1, x and x².
fn substrate(points: &[Point2], curved: bool) -> Result<Vector3<f64>> {
    let terms = |point: &Point2| Vector3::new(1.0, point.x, if curved { point.x * point.x } else { 0.0 });
    let mut normal: Matrix3<f64> = points.iter().map(|point| terms(point) * terms(point).transpose()).sum();
    normal.m33 += if curved { 0.0 } else { 1.0 };
    let factors =
        normal.cholesky().ok_or_else(|| error!(Geometry, "its points have too few different positions"))?;
    Ok(factors.solve(&points.iter().map(|point| terms(point) * point.y).sum::<Vector3<f64>>()))
}
