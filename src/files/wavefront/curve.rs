//! OBJ's free-form curves, from `cstype` to `end`, as Rhino writes them.

use crate::error::{ensure, error};
use crate::files::spline::{STRAY, Spline};
use crate::files::text;
use crate::geometry::Point;
use crate::geometry::surface::MOST_DEGREE;
use crate::limits::Limit;
use crate::{Context, Result};

const CONTROLS: Limit = Limit::new(200_000, "control points on one curve");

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
        let (degree, count, given) = (self.style.degree, self.controls.len(), &self.parameters);
        let weight = |weight| if self.style.is_rational { weight } else { 1.0 };
        let controls = self.controls.iter().map(|control| (control.0, weight(control.1))).collect();
        let spline = match self.style.basis {
            Some(Basis::BSpline) if given.len().abs_diff(count + degree) == 1 => {
                Spline::new(degree, given.clone(), controls)
            }
            Some(Basis::Bezier) if given.len().saturating_sub(1) * degree == count - 1 => {
                Spline::beziers(degree, given, controls)
            }
            _ => {
                let given = given.len();
                return Err(error!(
                    Format,
                    "{given} values of parm u do not suit {count} points of degree {degree}"
                ));
            }
        };
        ensure!(given.is_sorted() && given.first() < given.last(), Format, "the values of parm u must rise");
        spline?.points(self.range, STRAY, context)
    }
}
