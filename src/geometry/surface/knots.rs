//! B-spline basis functions. Cox and de Boor's recurrence is run once for each span, on
//! polynomials, so that evaluating is Horner's rule with no division.

use super::Interval;

/// The highest degree accepted. Rhino draws up to 11.
pub(crate) const MOST_DEGREE: usize = 15;
const MOST_ORDER: usize = MOST_DEGREE + 1;

/// The basis functions of one direction.
#[derive(Debug, Clone)]
pub(crate) struct Knots {
    /// The degree plus one: how many functions are alive in a span.
    order: usize,
    /// The ends of the spans: the distinct knots within the domain.
    breaks: Vec<f64>,
    spans: Vec<Span>,
    /// By span, then by falling power of a parameter that runs from -1 to 1, then by function.
    polynomials: Vec<f64>,
    count: usize,
    /// The slope and offset of the line from parameter to span that holds if the inner knots are even.
    guess: [f64; 2],
}

#[derive(Debug, Clone, Copy)]
struct Span {
    /// The first function that is alive here.
    first: usize,
    middle: f64,
    /// Two over the length.
    scale: f64,
}

/// The functions that are alive at a parameter, from `first` on: values, then `N - 1` derivatives.
pub(crate) struct Basis<const N: usize, const ORDER: usize = MOST_ORDER> {
    pub first: usize,
    pub values: [[f64; ORDER]; N],
}

impl Knots {
    /// From a rising vector of `count + degree + 1` knots whose domain is not empty.
    pub(crate) fn new(degree: usize, knots: &[f64]) -> Self {
        let order = degree + 1;
        let (mut breaks, mut spans, mut polynomials) = (vec![knots[degree]], Vec::new(), Vec::new());
        for last in (degree..knots.len() - order).filter(|&k| knots[k] < knots[k + 1]) {
            let (start, end) = (knots[last], knots[last + 1]);
            let span = Span { first: last - degree, middle: start.midpoint(end), scale: 2.0 / (end - start) };
            let local: Vec<_> = knots[span.first..=last + order]
                .iter()
                .map(|knot| (knot - span.middle) * span.scale)
                .collect();
            let functions = span_polynomials(degree, &local);
            for power in (0..order).rev() {
                polynomials.extend(functions[..order].iter().map(|function| function[power]));
            }
            breaks.push(end);
            spans.push(span);
        }
        let inner = &breaks[1..spans.len()];
        let slope =
            if let [first, .., last] = inner { (inner.len() - 1) as f64 / (last - first) } else { 0.0 };
        let guess = [slope, inner.first().map_or(0.0, |first| 1.0 - first * slope)];
        Self { order, breaks, spans, polynomials, count: knots.len() - order, guess }
    }

    /// Cubic, with equal spans and knots that run on past the ends. See also [`even_cubic`].
    pub(crate) fn even(interval: Interval, spans: usize) -> Self {
        let knots: Vec<_> = (0..spans + 7).map(|k| interval.at((k as f64 - 3.0) / spans as f64)).collect();
        Self::new(3, &knots)
    }

    #[inline]
    pub(crate) fn order(&self) -> usize {
        self.order
    }

    /// The number of functions, and so of control points.
    pub(crate) fn count(&self) -> usize {
        self.count
    }

    pub(crate) fn breaks(&self) -> &[f64] {
        &self.breaks
    }

    pub(crate) fn domain(&self) -> Interval {
        Interval::open(self.breaks[0], self.breaks[self.spans.len()])
    }

    /// The inner knots that are repeated so often that the tangent may jump there.
    pub(crate) fn creases(&self) -> impl Iterator<Item = f64> {
        let repeats = self.spans.windows(2).map(|pair| pair[1].first - pair[0].first);
        repeats.zip(&self.breaks[1..]).filter(|(repeats, _)| repeats + 1 >= self.order).map(|(_, &knot)| knot)
    }

    /// The span that holds a parameter, or the nearest.
    #[inline]
    pub(crate) fn span(&self, parameter: f64) -> usize {
        // Knots are mostly even, so a guess usually saves the search.
        let guess = ((parameter * self.guess[0] + self.guess[1]) as usize).min(self.spans.len() - 1);
        if self.breaks[guess] <= parameter && parameter < self.breaks[guess + 1] {
            return guess;
        }

        self.breaks[1..self.spans.len()].partition_point(|&knot| knot <= parameter)
    }

    /// The basis at a parameter. `ORDER` is the order itself, which unrolls the loops, or the most.
    #[inline(always)]
    pub(crate) fn basis<const N: usize, const ORDER: usize>(&self, parameter: f64) -> Basis<N, ORDER> {
        let order = self.order_as::<ORDER>();
        let index = self.span(parameter);
        let Span { first, middle, scale } = self.spans[index];
        let t = (parameter - middle) * scale;
        let mut values = [[0.0; ORDER]; N];
        for coefficients in self.polynomials[index * order * order..][..order * order].chunks_exact(order) {
            for (function, coefficient) in coefficients.iter().enumerate() {
                for derivative in (1..N).rev() {
                    let lower = values[derivative - 1][function] * (scale * derivative as f64);
                    values[derivative][function] = values[derivative][function] * t + lower;
                }
                values[0][function] = values[0][function] * t + coefficient;
            }
        }
        Basis { first, values }
    }

    /// The basis at a parameter, whatever the order.
    pub(crate) fn any_basis<const N: usize>(&self, parameter: f64) -> Basis<N> {
        self.basis(parameter)
    }

    /// The order, as a constant where [`Knots::basis`] is told it.
    #[inline(always)]
    pub(crate) fn order_as<const ORDER: usize>(&self) -> usize {
        if ORDER == MOST_ORDER { self.order } else { ORDER }
    }
}

/// The coefficients, by rising power, of the functions alive between `knots[degree]` and the next.
fn span_polynomials(degree: usize, knots: &[f64]) -> [[f64; MOST_ORDER]; MOST_ORDER] {
    let mut functions = [[0.0; MOST_ORDER]; MOST_ORDER];
    functions[degree][0] = 1.0;
    for level in 1..=degree {
        for function in degree + 1 - level..=degree {
            // Each function of the level below is shared between itself and the one before it.
            let (start, length) = (knots[function], knots[function + level] - knots[function]);
            let below = functions[function];
            for power in 0..=level {
                let raised = if power > 0 { below[power - 1] } else { 0.0 };
                let rising = (raised - start * below[power]) / length;
                functions[function][power] = rising;
                functions[function - 1][power] += below[power] - rising;
            }
        }
    }
    functions
}

/// `sum + term * factor`, spelt out so that it is four instructions in any build.
#[inline(always)]
pub(super) fn add_scaled(sum: &mut [f64; 4], term: &[f64; 4], factor: f64) {
    *sum = [
        sum[0] + term[0] * factor,
        sum[1] + term[1] * factor,
        sum[2] + term[2] * factor,
        sum[3] + term[3] * factor,
    ];
}

/// The four cubic functions at a share `t` of one of many equal spans.
#[inline(always)]
pub(crate) fn even_cubic(t: f64) -> [f64; 4] {
    const SIXTH: f64 = 1.0 / 6.0;
    let s = 1.0 - t;
    let inner = |t: f64| 4.0 * SIXTH + t * t * (0.5 * t - 1.0);
    [s * s * s * SIXTH, inner(t), inner(s), t * t * t * SIXTH]
}

/// The first and second derivatives of [`even_cubic`].
#[inline(always)]
pub(crate) fn even_cubic_derivatives(t: f64) -> [[f64; 4]; 2] {
    let s = 1.0 - t;
    [
        [-0.5 * s * s, t * (1.5 * t - 2.0), s * (2.0 - 1.5 * s), 0.5 * t * t],
        [s, 3.0 * t - 2.0, 3.0 * s - 2.0, t],
    ]
}
