//! A surface from points in any order and pose.
//!
//! Points that form a grid are interpolated. Others are seen from the side on which they are one
//! sheet, and their heights there are fitted by a [`Spline`] that ends at their outline.

mod border;
mod grid;
mod verdict;
mod view;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::cells::{Lattice, run_length};
use super::knots::Knots;
use super::spline::{Fit, Fitting, Spline};
use super::trim::Trim;
use super::{Interval, Patch, Smooth, Surface, interpolate};
use crate::error::ensure;
use crate::geometry::{Point, Point2, check_points};
use crate::limits::Limit;
use crate::settings::{Settings, settings};
use crate::{Context, Result};
use border::{Gap, Thinned, plan_of};
use grid::Grid;
use verdict::judge;
use view::View;

const MOST_SPANS: Limit = Limit::new(100_000, "spans").costing(8000);
/// Noise cannot be told from shape in fewer points than this, so they are passed through.
const FEWEST_WITH_NOISE: usize = 25;
/// An outline is drawn again, so many times at most, unless this share of its corners lies on the fit.
const SOUND_OUTLINE: f64 = 0.7;
const MOST_RETRIES: usize = 2;
const REPEAT_PROBES: usize = 64;

settings! {
    /// How a surface is made from points.
    pub struct FitSettings {
        /// Length of the ripples that are smoothed to half their height. Auto passes through a grid and measures the noise of other points.
        smoothing: Option<f64> = None, "mm", 0.0..=1e9;
        /// Greatest distance between the knots of a fitted surface. Auto refines until only noise is left.
        knot_spacing: Option<f64> = None, "mm", 1e-6..=1e9;
        /// Widest gap between points that the surface spans; wider ones are bays and holes. Auto follows their spacing.
        widest_gap: Option<f64> = None, "mm", 1e-6..=1e9;
        /// Direction from which the points are seen as one sheet. Auto finds it.
        height_axis: Option<Point> = None;
        /// Fit every point, even one that stands far out from its neighbours.
        keep_outliers: bool = false;
    }
}

impl Surface {
    /// The surface through points that form a grid, or smoothly between scattered, noisy ones.
    ///
    /// The points may come in any order and pose. A fit leaves out outliers, ends at the points'
    /// outline and reports its residual. The surface faces upwards.
    pub fn from_points(points: &[Point], settings: &FitSettings, context: &Context) -> Result<Self> {
        settings.validate()?;
        let count = points.len();
        ensure!(
            count >= 3,
            Geometry,
            "a surface needs at least 3 points that are not on one line, but there are {count}"
        );
        context.run(|| {
            let (checked, view) =
                rayon::join(|| check_points(points, "point"), || View::of(points, settings.height_axis));
            checked?;
            let view = view?;
            let interpolates =
                settings.knot_spacing.is_none() && settings.smoothing.is_none_or(|wave| wave == 0.0);
            match interpolates.then(|| Grid::find(points, view.up())).flatten() {
                Some(grid) => {
                    Ok(Self::whole(interpolate::through(&grid.points, grid.columns)?, grid.report()))
                }
                None => fit_scattered(points, &view, settings, context),
            }
        })
    }
}

fn fit_scattered(
    points: &[Point],
    view: &View,
    settings: &FitSettings,
    context: &Context,
) -> Result<Surface> {
    let local = points.par_iter().with_min_len(run_length(points.len())).map(|&point| view.to_local(point));
    let mut cloud = Cloud { samples: without_repeats(local.collect()), strays: Vec::new() };
    cloud.strays.extend(cloud.samples.extract_if(.., |sample| view.is_remote(sample)));
    let (mut fit, mut rings) = cloud.fit(settings, Gap::Local, context)?;
    // A haze of outliers passes for a sparse part of the sheet until the fit has missed it.
    for _ in 0..MOST_RETRIES {
        let (all, sound) =
            (rings.iter().flatten().count(), without_outliers(&rings, &fit).iter().flatten().count());
        if sound as f64 >= SOUND_OUTLINE * all as f64 {
            break;
        }
        cloud.set_aside(&fit.outliers);
        (fit, rings) = cloud.fit(settings, Gap::Even, context)?;
    }
    let patch = patch_of(&fit.spline, view)?;
    let mut sound = without_outliers(&rings, &fit);
    if sound.iter().all(|ring| ring.len() < 3) {
        sound = rings.iter().map(|ring| ring.iter().map(Point::xy).collect()).collect();
    }
    let trim = Trim::whole(patch.domain()).within(&sound, patch.domain())?;
    let report = judge(&fit, &cloud.samples, &cloud.strays, &trim)?.moved(|place| view.to_world(place));
    Ok(Surface::smooth(patch, trim, report))
}

/// The points in the view's frame.
struct Cloud {
    samples: Vec<Point>,
    /// Those that are left out before fitting.
    strays: Vec<Point>,
}

impl Cloud {
    /// The fit to the samples that hang together, and the rings of their outline.
    fn fit(&mut self, settings: &FitSettings, gap: Gap, context: &Context) -> Result<(Fit, Vec<Vec<Point>>)> {
        context.step("fitting", 0.0)?;
        let fit_to = |samples: &[Point]| {
            let domain = plan_of(samples);
            Spline::fit(domain, samples, fitting(settings, domain, samples.len())?, context)
        };
        // The outline takes one thread, so the others start on the fit unless strays are likely to spoil it.
        let thinned = Thinned::of(&self.samples, settings.widest_gap.map_or(gap, Gap::Given));
        let (border, early) =
            rayon::join(|| thinned.border(), || thinned.is_compact.then(|| fit_to(&self.samples)));
        let border = border?;
        let rings = border.rings.iter().map(|ring| ring.iter().map(|&k| self.samples[k]).collect()).collect();
        if border.strays.contains(&true) {
            self.set_aside(&border.strays);
        } else if let Some(fit) = early {
            return Ok((fit?, rings));
        }
        Ok((fit_to(&self.samples)?, rings))
    }

    fn set_aside(&mut self, marks: &[bool]) {
        let mut marks = marks.iter();
        self.strays.extend(self.samples.extract_if(.., |_| marks.next() == Some(&true)));
    }
}

/// Each point once, if a few that are looked for turn up again: repeats would pass for a lack of noise.
fn without_repeats(mut points: Vec<Point>) -> Vec<Point> {
    let key = |point: &Point| [point.x.to_bits(), point.y.to_bits(), point.z.to_bits()];
    let sought: Vec<_> = points.iter().step_by(points.len().div_ceil(REPEAT_PROBES)).collect();
    let known: FxHashSet<_> = sought.iter().map(|point| key(point)).collect();
    let count = |run: &[Point]| run.iter().filter(|point| known.contains(&key(point))).count();
    if points.par_chunks(run_length(points.len())).map(count).sum::<usize>() > known.len() {
        let mut seen = FxHashSet::default();
        points.retain(|point| seen.insert(key(point)));
    }
    points
}

fn fitting(settings: &FitSettings, domain: [Interval; 2], samples: usize) -> Result<Fitting> {
    let spans =
        settings.knot_spacing.map(|spacing| domain.map(|side| (side.length() / spacing).ceil().max(1.0)));
    if let Some([u, v]) = spans {
        MOST_SPANS.check(u * v, "raise knot_spacing")?;
    }
    let spans = spans.map(|spans| spans.map(|count| count as usize));
    let smoothing = settings.smoothing.or((samples < FEWEST_WITH_NOISE).then_some(0.0));
    Ok(Fitting { spans, smoothing, keep_outliers: settings.keep_outliers })
}

/// The rings in plan, less the corners that the fit found to be outliers.
fn without_outliers(rings: &[Vec<Point>], fit: &Fit) -> Vec<Vec<Point2>> {
    let largest = fit.largest_residual();
    let is_sound = |corner: &&Point| (corner.z - fit.spline.value(corner.xy())).abs() <= largest;
    rings.iter().map(|ring| ring.iter().filter(is_sound).map(Point::xy).collect()).collect()
}

/// The same surface as a patch, whose parameters are millimetres in the view's plane.
fn patch_of(spline: &Spline, view: &View) -> Result<Patch> {
    let Lattice { domain, counts: spans, .. } = spline.lattice;
    let centre = |k: usize, index: usize| domain[k].at((index as f64 - 1.0) / spans[k] as f64);
    let indices = (0..spans[0] + 3).flat_map(|i| (0..spans[1] + 3).map(move |j| (i, j)));
    let control =
        |(i, j)| view.axes * Point::new(centre(0, i), centre(1, j), spline.coefficient(i, j)).coords;
    let controls: Vec<_> = indices.map(control).collect();
    Patch::new(view.origin, [0, 1].map(|k| Knots::even(domain[k], spans[k])), &controls, &[])
}
