//! OBJ's free-form curves, from `cstype` to `end`, as Rhino writes them.

use nalgebra::Vector4;

use crate::error::{ensure, error};
use crate::files::text;
use crate::geometry::surface::{Knots, MOST_DEGREE};
use crate::geometry::{Bounds, Point, triangle};
use crate::limits::Limit;
use crate::{Context, Result};

const CONTROLS: Limit = Limit::new(200_000, "control points on one curve");
/// A chord strays from the curve by at most this share of the size of the control points' box.
const STRAY: f64 = 2e-6;
/// A span is halved at most this often.
const MOST_HALVINGS: u32 = 12;
/// Where along a chord the curve is tried. The middle alone would miss an S.
const TRIALS: [f64; 3] = [0.25, 0.5, 0.75];

/// The statements that hold for every curve after them.
#[derive(Default, Clone, Copy)]
pub(super) struct Style {
    basis: Option<Basis>,
    is_rational: bool,
    degree: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Basis {
    BSpline,
    Bezier,
}

impl Style {
    /// Takes the words after `cstype`.
    pub fn set_type<'a>(&mut self, words: impl Iterator<Item = &'a str>) {
        (self.basis, self.is_rational) = (None, false);
        for word in words {
            match word {
                "rat" => self.is_rational = true,
                "bspline" => self.basis = Some(Basis::BSpline),
                "bezier" => self.basis = Some(Basis::Bezier),
                _ => {}
            }
        }
    }

    /// Takes the word after `deg`.
    pub fn set_degree(&mut self, word: Option<&str>) -> Result<()> {
        self.degree = text::whole(text::number(word)?)?;
        Ok(())
    }
}

/// A curve between its `curv` and its `end`.
pub(super) struct Curve {
    style: Style,
    range: [f64; 2],
    /// Each with its weight.
    controls: Vec<(Point, f64)>,
    pub parameters: Vec<f64>,
}

impl Curve {
    pub fn new(style: Style, range: [f64; 2], controls: Vec<(Point, f64)>) -> Result<Self> {
        let (degree, count) =
            (style.degree, CONTROLS.check(controls.len() as f64, "export it as a polyline")?);
        ensure!(
            style.basis.is_some(),
            Unsupported,
            "only curves of cstype bspline or bezier are read: export this one as a polyline"
        );
        ensure!(
            (1..=MOST_DEGREE).contains(&degree),
            Format,
            "deg is {degree}, but must be from 1 to {MOST_DEGREE}"
        );
        ensure!(count > degree, Format, "a curve of degree {degree} needs more than {count} control points");
        ensure!(
            !style.is_rational || controls.iter().all(|&(_, weight)| weight > 0.0),
            Format,
            "the weights of a rational curve must be positive"
        );
        Ok(Self { style, range, controls, parameters: Vec::new() })
    }

    /// Points along the curve, which include every knot and so every kink.
    pub fn points(&self, context: &Context) -> Result<Vec<Point>> {
        let knots = self.knots()?;
        let (first, last) = (knots.breaks()[0], knots.breaks()[knots.breaks().len() - 1]);
        let [from, to] = self.range.map(|end| end.clamp(first, last));
        let (start, end) = (from.min(to), from.max(to));
        let bounds = Bounds::of(self.controls.iter().map(|control| control.0));
        let at = |parameter| self.point(&knots, bounds.min, parameter);
        let stray = STRAY * bounds.size().norm();

        let inner = knots.breaks().iter().rev().copied().filter(|&knot| start < knot && knot < end);
        let mut ahead: Vec<_> = [end].into_iter().chain(inner).map(|knot| (knot, 0)).collect();
        let (mut here, mut points) = (start, vec![at(start)]);
        while let Some((next, halvings)) = ahead.pop() {
            context.check()?;
            let (a, b) = (points[points.len() - 1], at(next));
            let mut between = TRIALS.iter().map(|share| at(here + share * (next - here)));
            if halvings < MOST_HALVINGS
                && between.any(|p| (triangle::closest_on_segment(a, b, p) - p).norm() > stray)
            {
                ahead.extend([(next, halvings + 1), (here.midpoint(next), halvings + 1)]);
            } else {
                crate::limits::POINTS.check(points.len() as f64, "export the curve as a polyline")?;
                points.push(b);
                here = next;
            }
        }
        // A closed curve must close exactly, whatever rounding did to its knots.
        let last = points.len() - 1;
        if (points[last] - points[0]).norm() <= stray {
            points[last] = points[0];
        }
        if from > to {
            points.reverse();
        }
        Ok(points.into_iter().map(|point| point + bounds.min.coords).collect())
    }

    fn knots(&self) -> Result<Knots> {
        let (degree, count, given) = (self.style.degree, self.controls.len(), &self.parameters[..]);
        let with_ends = |inner: &[f64]| [&inner[..1], inner, &inner[inner.len() - 1..]].concat();
        let knots = match self.style.basis {
            Some(Basis::BSpline) if given.len() == count + degree + 1 => given.to_vec(),
            Some(Basis::BSpline) if given.len() == count + degree - 1 => with_ends(given),
            Some(Basis::Bezier) if given.len().saturating_sub(1) * degree == count - 1 => with_ends(
                &given.iter().flat_map(|&joint| std::iter::repeat_n(joint, degree)).collect::<Vec<_>>(),
            ),
            _ => {
                let given = given.len();
                return Err(error!(
                    Format,
                    "{given} values of parm u do not suit {count} points of degree {degree}"
                ));
            }
        };
        ensure!(knots.is_sorted() && knots[degree] < knots[count], Format, "the values of parm u must rise");
        Ok(Knots::new(degree, &knots))
    }

    /// The point at a parameter, measured from `origin`.
    fn point(&self, knots: &Knots, origin: Point, parameter: f64) -> Point {
        let basis = knots.any_basis::<1>(parameter);
        let terms = self.controls[basis.first..][..knots.order()].iter().zip(basis.values[0]);
        let weighted = terms.map(|(&(control, weight), share)| {
            (control - origin).push(1.0) * share * if self.style.is_rational { weight } else { 1.0 }
        });
        let sum: Vector4<f64> = weighted.sum();
        Point::from(sum.xyz() / sum.w)
    }
}
