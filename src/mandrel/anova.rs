//! Means, deviations and the one-way analysis of variance.

use std::f64::consts::PI;

/// The continued fraction ends when a term changes it by less than this share.
const ACCURACY: f64 = 1e-15;
/// It takes about the square root of the degrees of freedom.
const MOST_TERMS: usize = 20_000;
/// Values that differ by less than this share of their size differ by rounding alone.
const ROUNDING: f64 = 1e-12;

/// The middle and the scatter of some values.
pub(super) struct Spread {
    pub mean: f64,
    /// The sum of squared distances from the mean.
    squares: f64,
    count: usize,
}

impl Spread {
    pub(super) fn of(values: &[f64]) -> Self {
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        Self { mean, squares: values.iter().map(|value| (value - mean).powi(2)).sum(), count: values.len() }
    }

    /// The sample's standard deviation; `None` for a single value.
    pub(super) fn deviation(&self) -> Option<f64> {
        (self.count > 1).then(|| (self.squares / (self.count - 1) as f64).sqrt())
    }
}

/// Whether groups have different means.
pub(super) struct Anova {
    /// The variance between groups over that within them.
    pub f: f64,
    /// The chance of so large an F if the means are the same.
    pub p: f64,
}

impl Anova {
    /// `None` without two groups, or without any scatter within them.
    pub(super) fn of(groups: &[Vec<f64>]) -> Option<Self> {
        let all = Spread::of(&groups.concat());
        let spreads: Vec<_> = groups.iter().map(|group| Spread::of(group)).collect();
        let between: f64 =
            spreads.iter().map(|group| group.count as f64 * (group.mean - all.mean).powi(2)).sum();
        let within: f64 = spreads.iter().map(|group| group.squares).sum();
        let (free_between, free_within) = (groups.len() - 1, all.count - groups.len());
        (free_between > 0 && within.sqrt() > ROUNDING * all.mean.abs()).then(|| Self {
            f: (between / free_between as f64) / (within / free_within as f64),
            p: incomplete_beta(within / (within + between), free_within, free_between),
        })
    }
}

/// The regularised incomplete beta function, for parameters given as numbers of halves.
fn incomplete_beta(x: f64, halves_a: usize, halves_b: usize) -> f64 {
    let (a, b) = (halves_a as f64 / 2.0, halves_b as f64 / 2.0);
    let log_beta = log_gamma(halves_a) + log_gamma(halves_b) - log_gamma(halves_a + halves_b);
    let scale = (a * x.ln() + b * (1.0 - x).ln() - log_beta).exp();
    // The fraction converges quickly only below the distribution's mean.
    if x < (a + 1.0) / (a + b + 2.0) {
        scale / a / beta_fraction(x, a, b)
    } else {
        1.0 - scale / b / beta_fraction(1.0 - x, b, a)
    }
}

/// 1 + d₁ / (1 + d₂ / (1 + …)), by Lentz's method.
fn beta_fraction(x: f64, a: f64, b: f64) -> f64 {
    let away_from_zero = |value: f64| if value == 0.0 { f64::MIN_POSITIVE } else { value };
    let (mut value, mut upper, mut lower) = (1.0, 1.0, 0.0);
    for term in 1..MOST_TERMS {
        let (n, m) = (term as f64, (term / 2) as f64);
        let numerator = if term % 2 == 0 { m * (b - m) } else { -(a + m) * (a + b + m) };
        let d = numerator * x / ((a + n - 1.0) * (a + n));
        upper = away_from_zero(1.0 + d / upper);
        lower = away_from_zero(1.0 + d * lower).recip();
        value *= upper * lower;
        if (upper * lower - 1.0).abs() < ACCURACY {
            break;
        }
    }
    value
}

/// The logarithm of Γ(halves / 2), by its recurrence down to Γ(1) = 1 or Γ(½) = √π.
fn log_gamma(halves: usize) -> f64 {
    let base = if halves % 2 == 1 { PI.ln() / 2.0 } else { 0.0 };
    base + (1..halves.saturating_sub(1)).rev().step_by(2).map(|k| (k as f64 / 2.0).ln()).sum::<f64>()
}
