//! The sheet as a Kirchhoff plate on a grid of pins, and the pin moves that best cancel an error.
//!
//! The plate is a bicubic B-spline with a knot at every pin, found by Ritz's method. Its bending
//! energy is a sum of products of integrals along X and along Y, so there are no elements to assemble.

use std::array::from_fn;
use std::f64::consts::PI;

use nalgebra::{DMatrix, DVector};

use super::{BedSettings, Mould};
use crate::error::{ensure, error};
use crate::geometry::sparse::{Factors, Symmetric};
use crate::geometry::surface::Knots;
use crate::geometry::{HeightField, Mesh, Point, Point2, Vector2};
use crate::limits::Limit;
use crate::{Context, Result};

const NODES: Limit = Limit::new(100_000, "nodes in the sheet").costing(9000);
const SOLVED_PINS: Limit = Limit::new(1_000, "pins to solve for");
/// Spans between two pins: as many as give this many across the bed, within these limits.
const SPANS_ACROSS: usize = 40;
const SPANS_PER_PITCH: [usize; 2] = [3, 5];
/// The sheet's mesh has this many squares along each span.
const SQUARES_PER_SPAN: usize = 4;
const POISSON: f64 = 0.3;
/// A pin is a spring that is this many times as stiff as a span of the sheet.
const PIN_STIFFNESS: f64 = 1e8;
/// The price of moving a pin, against the error that a pin under the panel cancels by that move.
/// It keeps the pins that hardly matter where they are.
const RELUCTANCE: f64 = 0.002;
/// Gauss's four points on a span from -1 to 1, each with its weight: exact for products of cubics.
const GAUSS: [[f64; 2]; 4] = [
    [-0.861_136_311_594_052_6, 0.347_854_845_137_453_8],
    [-0.339_981_043_584_856_3, 0.652_145_154_862_546_1],
    [0.339_981_043_584_856_3, 0.652_145_154_862_546_1],
    [0.861_136_311_594_052_6, 0.347_854_845_137_453_8],
];

pub(super) struct PinnedSheet {
    knots: [Knots; 2],
    pins: Vec<Point2>,
    /// The force with which a pin holds the sheet for each mm that it is away.
    spring: f64,
    factors: Factors,
    /// The area that each control point carries.
    areas: Vec<f64>,
    bed: BedSettings,
}

/// The heights of a sheet's control points, row by row.
pub(super) struct Shape(Vec<f64>);

/// For each two basis functions of one direction, the integrals of the products of their values
/// and first two derivatives: `[function][3 + other − function][derivative][other's derivative]`.
type Integrals = Vec<[[[f64; 3]; 3]; 7]>;

impl PinnedSheet {
    /// A sheet that `sags` gets twice the spans, since it then bends sharply over every pin.
    pub(super) fn new(mould: &Mould, sags: bool, context: &Context) -> Result<Self> {
        let (tips, columns) = (mould.pins().tips(), mould.pins().columns());
        ensure!(
            columns >= 2 && tips.len() >= 2 * columns,
            Geometry,
            "a sheet needs at least two rows of two pins: lay the surface on a bed, or lower pin_pitch"
        );
        let (first, last, rows) = (tips[0], tips[tips.len() - 1], tips.len() / columns);
        let per_pitch = (SPANS_ACROSS / (columns.max(rows) - 1))
            .clamp(SPANS_PER_PITCH[0], SPANS_PER_PITCH[1])
            * (1 + usize::from(sags));
        let step = (tips[1].x - first.x) / per_pitch as f64;
        // The sheet reaches as far past the last pin as the bed does before the first, or to the panel's edge.
        let panel = mould.field().mesh().bounds();
        let margins = (first - panel.min).xy().sup(&(panel.max - last).xy()).sup(&first.xy().coords);
        let nodes = ((last - first).xy() + 2.0 * margins).map(|side| side / step + 5.0).product();
        NODES.check(nodes, "use a larger pin_pitch, or a panel that fits the bed")?;
        let knots: [_; 2] =
            from_fn(|axis| knots([first[axis], last[axis]], margins[axis], step, per_pitch as f64));

        context.check()?;
        let integrals = knots.each_ref().map(integrals);
        let spring = PIN_STIFFNESS / (step * step);
        let pins: Vec<_> = tips.iter().map(|tip| tip.xy()).collect();
        let mut stiffness = bending(&integrals);
        for weights in pins.iter().map(|&pin| weights(&knots, pin)) {
            for ((row, a), (column, b)) in weights.iter().flat_map(|&a| weights.map(|b| (a, b))) {
                stiffness.add(row, column, spring * a * b);
            }
        }
        let lengths = integrals.map(|of_axis| {
            of_axis.iter().map(|others| others.iter().map(|with| with[0][0]).sum()).collect::<Vec<f64>>()
        });
        let areas = lengths[1].iter().flat_map(|y| lengths[0].iter().map(move |x| x * y)).collect();
        let factors = stiffness.factorise().ok_or_else(unsolvable)?;
        Ok(Self { knots, pins, spring, factors, areas, bed: mould.bed().clone() })
    }

    /// The plate through these heights over the pins, under a load over its rigidity.
    fn solve(&self, heights: &[f64], sag: f64) -> Shape {
        let mut values: Vec<_> = self.areas.iter().map(|area| -sag * area).collect();
        for (&pin, height) in self.pins.iter().zip(heights).filter(|(_, height)| **height != 0.0) {
            weights(&self.knots, pin)
                .iter()
                .for_each(|&(node, weight)| values[node] += self.spring * weight * height);
        }
        self.factors.solve(&mut values);
        Shape(values)
    }

    /// The top of the sheet on pins of these heights.
    pub(super) fn shape(&self, heights: &[f64], sag: f64) -> Shape {
        // The top is a tip's radius and the sheet's thickness from the tip's middle, along its normal.
        let (radius, depth) = (self.bed.pin_radius, self.bed.pin_radius + self.bed.sheet_thickness);
        let mut shape = self.solve(heights, sag);
        for _ in 0..if depth > 0.0 { 2 } else { 0 } {
            let top = |(&pin, height)| height - radius + depth * self.gradient(&shape, pin).norm().hypot(1.0);
            let tops: Vec<f64> = self.pins.iter().zip(heights.iter().copied()).map(top).collect();
            shape = self.solve(&tops, sag);
        }
        shape
    }

    pub(super) fn height(&self, shape: &Shape, place: Point2) -> f64 {
        weights(&self.knots, place).iter().map(|&(node, weight)| weight * shape.0[node]).sum()
    }

    fn gradient(&self, shape: &Shape, place: Point2) -> Vector2 {
        let hair = self.bed.pin_pitch * 1e-4;
        let rise = |step: Vector2| self.height(shape, place + step) - self.height(shape, place - step);
        Vector2::new(rise(Vector2::x() * hair), rise(Vector2::y() * hair)) / (2.0 * hair)
    }

    /// The whole sheet as triangles, with a vertex over every pin.
    pub(super) fn surface(&self, shape: &Shape) -> Result<HeightField> {
        let [xs, ys] = self.knots.each_ref().map(|knots| {
            let divide = |ends: &[f64]| {
                from_fn::<_, SQUARES_PER_SPAN, _>(|k| {
                    ends[0] + (ends[1] - ends[0]) * k as f64 / SQUARES_PER_SPAN as f64
                })
            };
            knots.breaks().windows(2).flat_map(divide).chain([knots.domain().end]).collect::<Vec<_>>()
        });
        let vertex =
            |i: usize, j: usize| Point::new(xs[i], ys[j], self.height(shape, Point2::new(xs[i], ys[j])));
        HeightField::new(Mesh::grid(xs.len(), ys.len(), vertex)?)
    }

    /// How the sheet at these places answers to each pin.
    pub(super) fn influence(&self, places: &[Point], context: &Context) -> Result<Influence> {
        let pins = SOLVED_PINS.check(self.pins.len() as f64, "use a larger pin_pitch")?;
        let weights: Vec<_> = places.iter().map(|place| weights(&self.knots, place.xy())).collect();
        let mut rises = DMatrix::zeros(places.len(), pins);
        for pin in 0..pins {
            context.check()?;
            let alone: Vec<_> = (0..pins).map(|other| f64::from(u8::from(other == pin))).collect();
            let Shape(values) = self.solve(&alone, 0.0);
            for (rise, weights) in rises.column_mut(pin).iter_mut().zip(&weights) {
                *rise = weights.iter().map(|&(node, weight)| weight * values[node]).sum();
            }
        }
        let normal = rises.tr_mul(&rises);
        Ok(Influence {
            reluctance: RELUCTANCE * normal.diagonal().max(),
            rises,
            normal,
            travel: self.bed.pin_travel,
        })
    }
}

/// Spans from the first pin to the last, shortest at the pins, where the sheet bends most, and even
/// ones over the margin on either side. `step` is their mean length.
fn knots([first, last]: [f64; 2], margin: f64, step: f64, per_pitch: f64) -> Knots {
    let (extra, spans) = ((margin / step - 1e-6).ceil().max(0.0), ((last - first) / step).round());
    let outer_step = (margin / extra.max(1.0)).max(step / 10.0);
    let knot = |index: usize| {
        let count = index as f64 - 3.0 - extra;
        let over_pins = count.clamp(0.0, spans);
        let graded =
            (over_pins / per_pitch).floor() + (1.0 - (PI * (over_pins / per_pitch).fract()).cos()) / 2.0;
        first + graded * per_pitch * step + (count - over_pins) * outer_step
    };
    Knots::new(3, &(0..(spans + 2.0 * extra) as usize + 7).map(knot).collect::<Vec<_>>())
}

/// The control points that are alive at a place, each with its weight.
fn weights(knots: &[Knots; 2], place: Point2) -> [(usize, f64); 16] {
    let (x, y) = (knots[0].basis::<1, 4>(place.x), knots[1].basis::<1, 4>(place.y));
    from_fn(|k| {
        ((y.first + k / 4) * knots[0].count() + x.first + k % 4, x.values[0][k % 4] * y.values[0][k / 4])
    })
}

fn integrals(knots: &Knots) -> Integrals {
    let mut sums = vec![[[[0.0; 3]; 3]; 7]; knots.count()];
    for (ends, [place, weight]) in knots.breaks().windows(2).flat_map(|ends| GAUSS.map(|point| (ends, point)))
    {
        let half = (ends[1] - ends[0]) / 2.0;
        let basis = knots.basis::<3, 4>(ends[0] + half * (1.0 + place));
        for (own, other) in (0..16).map(|pair| (pair / 4, pair % 4)) {
            for (p, q) in (0..9).map(|pair| (pair / 3, pair % 3)) {
                sums[basis.first + own][3 + other - own][p][q] +=
                    weight * half * basis.values[p][own] * basis.values[q][other];
            }
        }
    }
    sums
}

/// The stiffness of a plate of unit rigidity.
fn bending([along_x, along_y]: &[Integrals; 2]) -> Symmetric {
    let (columns, rows) = (along_x.len(), along_y.len());
    let mut stiffness = Symmetric::new(columns * rows);
    for (i, j) in (0..columns * rows).map(|node| (node % columns, node / columns)) {
        for (k, l) in (j.saturating_sub(3)..=j)
            .flat_map(|l| (i.saturating_sub(3)..columns.min(i + 4)).map(move |k| (k, l)))
        {
            let (x, y) = (&along_x[i][3 + k - i], &along_y[j][3 + l - j]);
            let bends =
                x[2][2] * y[0][0] + x[0][0] * y[2][2] + POISSON * (x[2][0] * y[0][2] + x[0][2] * y[2][0]);
            stiffness.add(
                j * columns + i,
                l * columns + k,
                bends + 2.0 * (1.0 - POISSON) * x[1][1] * y[1][1],
            );
        }
    }
    stiffness
}

fn unsolvable() -> crate::Error {
    error!(Geometry, "the sheet's shape cannot be solved for on this bed: check pin_pitch and the bed's size")
}

pub(super) struct Influence {
    /// A row for each place and a column for each pin.
    rises: DMatrix<f64>,
    normal: DMatrix<f64>,
    reluctance: f64,
    travel: f64,
}

impl Influence {
    /// The moves, from these heights and within the travel, that leave the least squares of the errors.
    ///
    /// By projected coordinate descent from the free solution, which is the answer if it is in range.
    pub(super) fn cancel(&self, errors: &[f64], heights: &[f64]) -> Result<Vec<f64>> {
        const MOST_SWEEPS: usize = 2000;
        /// A sweep that moves no pin by more than this, in mm, is the last.
        const SETTLED: f64 = 1e-6;
        let pins = heights.len();
        let normal = &self.normal + DMatrix::identity(pins, pins) * self.reluctance;
        let wanted = -self.rises.tr_mul(&DVector::from_column_slice(errors));
        let mut moves = normal.clone().cholesky().ok_or_else(unsolvable)?.solve(&wanted);
        for _ in 0..MOST_SWEEPS {
            let mut change = 0.0_f64;
            for (pin, height) in heights.iter().enumerate() {
                let best = moves[pin] + (wanted[pin] - normal.column(pin).dot(&moves)) / normal[(pin, pin)];
                let allowed = best.clamp(-height, (self.travel - height).max(0.0));
                change = change.max((allowed - moves[pin]).abs());
                moves[pin] = allowed;
            }
            if change < SETTLED {
                break;
            }
        }
        Ok(moves.as_slice().to_vec())
    }
}
