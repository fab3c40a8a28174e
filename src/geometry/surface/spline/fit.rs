//! Chooses a spline's spans and smoothing, and the samples to leave out.

use std::f64::consts::TAU;

use rayon::prelude::*;

use super::Spline;
use super::equations::{Equations, Solution};
use super::outliers::Neighbourhoods;
use crate::error::error;
use crate::geometry::Point;
use crate::geometry::surface::Interval;
use crate::geometry::surface::cells::{Cells, Lattice, run_length};
use crate::{Context, Result};

/// Spans in all, at the start and at most, where their number is chosen here.
const FIRST_SPANS: usize = 64;
const MOST_SPANS: usize = 16_384;
/// The least and the greatest smoothing length, in spans. The least only bridges gaps in the samples.
const LEAST_SMOOTHING: f64 = 0.03;
const MOST_SMOOTHING: f64 = 30.0;
/// The factor from one smoothing length that is tried to the next.
const SMOOTHING_STEP: f64 = 1.4;
/// Smoothing of this many spans hides whatever finer spans could add.
const AMPLE_SMOOTHING: f64 = 0.4;
/// A residual of this share of the domain's diagonal is as good as none.
const EXACT: f64 = 1e-6;
/// Spans along the length of a smoothing wave that was asked for.
const SPANS_PER_WAVE: f64 = 8.0;
/// Rounds of fitting and judging outliers: on the first spans, and on each finer set.
const MOST_PASSES: usize = 6;
const LATER_PASSES: usize = 2;
/// The outliers have settled once no more than this share of the samples changes sides.
const SETTLED: f64 = 2e-4;

/// How to fit. The default chooses everything from the samples.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Fitting {
    /// The numbers of spans along u and v.
    pub spans: Option<[usize; 2]>,
    /// The length of the wave that is smoothed to half its height, in the units of u and v.
    pub smoothing: Option<f64>,
    pub keep_outliers: bool,
}

/// A fitted spline and how the samples lie about it.
#[derive(Debug, Clone)]
pub(crate) struct Fit {
    pub spline: Spline,
    /// Each sample's value less the spline's.
    pub residuals: Vec<f64>,
    /// Whether each sample was left out.
    pub outliers: Vec<bool>,
    /// The root mean square of the residuals that were not left out.
    pub rms: f64,
    /// As in [`Fitting::smoothing`].
    pub smoothing: f64,
}

impl Fit {
    /// The residuals of the samples that were not left out.
    pub(crate) fn kept_residuals(&self) -> impl Iterator<Item = f64> {
        self.residuals
            .iter()
            .zip(&self.outliers)
            .filter(|(_, outlier)| !**outlier)
            .map(|(residual, _)| *residual)
    }

    pub(crate) fn largest_residual(&self) -> f64 {
        self.kept_residuals()
            .fold(0.0, |largest, residual| if residual.abs() > largest { residual.abs() } else { largest })
    }
}

struct Problem<'a> {
    samples: &'a [Point],
    fitting: Fitting,
    neighbourhoods: Neighbourhoods<'a>,
    level: f64,
    context: &'a Context,
}

impl Spline {
    /// Fits finite samples, each `(u, v, value)`. All three are lengths in one unit: for a radius,
    /// give the angle as the arc at the mean radius. The domain must not be empty.
    pub(crate) fn fit(
        domain: [Interval; 2],
        samples: &[Point],
        fitting: Fitting,
        context: &Context,
    ) -> Result<Fit> {
        context.run(|| {
            let neighbourhoods = Neighbourhoods::new(domain, samples);
            let (level, outliers) = if fitting.keep_outliers {
                (0.0, vec![false; samples.len()])
            } else {
                neighbourhoods.screen()
            };
            let problem = Problem { samples, fitting, neighbourhoods, level, context };
            let lattice = match (fitting.spans, fitting.smoothing) {
                (Some(spans), _) => Lattice::new(domain, spans),
                (None, Some(wave)) if wave > 0.0 => {
                    let spans = domain[0].length() * domain[1].length() * (SPANS_PER_WAVE / wave).powi(2);
                    lattice_of(domain, (spans as usize).min(4 * samples.len()).clamp(FIRST_SPANS, MOST_SPANS))
                }
                (None, _) => return problem.refine(domain, outliers),
            };
            problem.fit_on(lattice, outliers, None, MOST_PASSES)
        })
    }
}

impl Problem<'_> {
    /// Halves the spans while that helps.
    fn refine(&self, domain: [Interval; 2], outliers: Vec<bool>) -> Result<Fit> {
        let exact = EXACT * domain[0].length().hypot(domain[1].length());
        let mut spans = FIRST_SPANS;
        let mut lattice = lattice_of(domain, spans);
        let mut fit = self.fit_on(lattice, outliers, None, MOST_PASSES)?;
        while spans < MOST_SPANS.min(self.samples.len()) && fit.rms > exact {
            let is_noise = !self.neighbourhoods.hide_shape(&fit.residuals, &fit.outliers);
            if is_noise && fit.smoothing > TAU * AMPLE_SMOOTHING * span_length(&lattice) {
                break;
            }
            self.context.step("fitting", (spans as f64).log(MOST_SPANS as f64))?;
            spans *= 4;
            lattice = lattice_of(domain, spans);
            let start = (fit.smoothing / TAU).min(span_length(&lattice) / 2.0);
            fit = self.fit_on(lattice, fit.outliers, Some(start), LATER_PASSES)?;
            if is_noise && self.fitting.smoothing.is_none() {
                break;
            }
        }
        Ok(fit)
    }

    /// Fits and judges the outliers in turn, until they settle.
    fn fit_on(
        &self,
        lattice: Lattice,
        mut outliers: Vec<bool>,
        mut start: Option<f64>,
        passes: usize,
    ) -> Result<Fit> {
        let cells = Cells::new(lattice, self.samples);
        let run = run_length(self.samples.len());
        let mut pass = 0;
        loop {
            self.context.check()?;
            let equations = Equations::new(&cells, self.samples, &outliers, self.level);
            let Solution { spline, smoothing, .. } = self.solve(&equations, span_length(&lattice), start)?;
            let residual = |sample: &Point| sample.z - spline.value(sample.xy());
            let residuals: Vec<_> = self.samples.par_iter().with_min_len(run).map(residual).collect();
            let judged = if self.fitting.keep_outliers {
                outliers.clone()
            } else {
                self.neighbourhoods.outliers(&residuals)
            };
            let changes = judged.iter().zip(&outliers).filter(|(now, before)| now != before).count();
            (outliers, start, pass) = (judged, Some(smoothing), pass + 1);
            if pass == passes || changes as f64 <= SETTLED * self.samples.len() as f64 {
                let kept = || residuals.iter().zip(&outliers).filter(|(_, outlier)| !**outlier);
                let rms = (kept().map(|(r, _)| r * r).sum::<f64>() / kept().count().max(1) as f64).sqrt();
                return Ok(Fit { spline, residuals, outliers, rms, smoothing: smoothing * TAU });
            }
        }
    }

    /// The solution for the smoothing that was asked for, or the best found downhill from `start`.
    fn solve(&self, equations: &Equations, span: f64, start: Option<f64>) -> Result<Solution> {
        let (least, most) = (LEAST_SMOOTHING * span, MOST_SMOOTHING * span);
        let unsettled =
            || error!(Geometry, "the points do not spread over an area: give points off their line");
        if let Some(wave) = self.fitting.smoothing {
            return equations.solve((wave / TAU).clamp(least, most)).ok_or_else(unsettled);
        }
        let attempt = |lengths: Vec<f64>| -> Vec<Solution> {
            lengths.into_par_iter().filter_map(|length| equations.solve(length.clamp(least, most))).collect()
        };
        let mut tried = attempt(match start {
            Some(start) => vec![start / SMOOTHING_STEP, start],
            None => (0..8).map(|k| least * SMOOTHING_STEP.powi(2 * k)).collect(),
        });
        loop {
            self.context.check()?;
            // Of equal scores the first wins, so too few samples to judge by are passed through.
            let best = (0..tried.len())
                .min_by(|&a, &b| tried[a].score.total_cmp(&tried[b].score))
                .ok_or_else(unsettled)?;
            let (length, score) = (tried[best].smoothing, tried[best].score);
            let is_new = |next: &f64| {
                (least..=most).contains(next)
                    && tried.iter().all(|known| (known.smoothing / next - 1.0).abs() > 0.01)
            };
            let next = attempt(
                [length / SMOOTHING_STEP, length * SMOOTHING_STEP].into_iter().filter(is_new).collect(),
            );
            let gain = next.iter().map(|next| 1.0 - next.score / score).fold(0.0, f64::max);
            if gain < 1e-4 {
                return Ok(tried.swap_remove(best));
            }
            tried.extend(next);
        }
    }
}

fn lattice_of(domain: [Interval; 2], spans: usize) -> Lattice {
    let counts = Lattice::of_about(domain, spans).counts;
    Lattice::new(domain, [0, 1].map(|k| counts[k].max(if domain[k].periodic { 4 } else { 1 })))
}

/// The shorter side of a span.
fn span_length(lattice: &Lattice) -> f64 {
    lattice.density[0].max(lattice.density[1]).recip()
}
