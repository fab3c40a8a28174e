//! Curves as files hold them. Lines, arcs and chains of them all become one rational B-spline,
//! which is evaluated by de Boor's algorithm and then turned into chords.

use std::f64::consts::{FRAC_PI_2, TAU};

use nalgebra::Vector4;

use super::draft::{POINTS, REDUCE};
use crate::error::ensure;
use crate::geometry::surface::MOST_DEGREE;
use crate::geometry::{Bounds, Point, Vector, check_points, triangle};
use crate::{Context, Result};

/// A chord strays from a curve by at most this share of the size of its control points' box.
pub(super) const STRAY: f64 = 2e-6;
/// A span is halved at most this often.
const MOST_HALVINGS: u32 = 12;
/// Where along a chord the curve is tried. The middle alone would miss an S.
const TRIALS: [f64; 3] = [0.25, 0.5, 0.75];
/// Rounding in an angle, in radians.
const SAME_ANGLE: f64 = 1e-6;

/// The parameter of a curve, or of one direction of a surface.
#[derive(Debug, Clone)]
pub(super) struct Axis {
    pub degree: usize,
    /// One for each control point, and `degree + 1` more.
    pub knots: Vec<f64>,
    /// The spans that are arcs, in order, each with its angle.
    arcs: Vec<([f64; 2], f64)>,
}

#[derive(Debug, Clone)]
pub(super) struct Spline {
    pub axis: Axis,
    /// Each with its weight.
    pub controls: Vec<(Point, f64)>,
}

impl Axis {
    /// From `count + degree + 1` knots, or from Rhino's two fewer.
    pub fn new(degree: usize, count: usize, mut knots: Vec<f64>) -> Result<Self> {
        ensure!(
            (1..=MOST_DEGREE).contains(&degree),
            Format,
            "the degree is {degree}, but must be from 1 to {MOST_DEGREE}"
        );
        ensure!(count > degree, Format, "a curve of degree {degree} needs more than {count} control points");
        if knots.len() == count + degree - 1 {
            knots = [&knots[..1], &knots, &knots[knots.len() - 1..]].concat();
        }
        let given = knots.len();
        ensure!(
            given == count + degree + 1,
            Format,
            "{given} knots do not suit {count} points of degree {degree}"
        );
        ensure!(
            knots.is_sorted() && knots[degree] < knots[count] && (knots[given - 1] - knots[0]).is_finite(),
            Format,
            "the knots must rise"
        );
        Ok(Self { degree, knots, arcs: Vec::new() })
    }

    pub fn count(&self) -> usize {
        self.knots.len() - self.degree - 1
    }

    pub fn domain(&self) -> [f64; 2] {
        [self.knots[self.degree], self.knots[self.count()]]
    }

    /// The spline's parameter for the file's own, which runs evenly round an arc.
    pub fn parameter(&self, own: f64) -> f64 {
        match self.arcs.get(self.arcs.partition_point(|([_, end], _)| *end <= own)) {
            Some(&([start, end], angle)) if start < own => {
                let from_middle = ((own - start) / (end - start) - 0.5) * angle;
                start + (end - start) * (0.5 + 0.5 * (from_middle / 2.0).tan() / (angle / 4.0).tan())
            }
            _ => own,
        }
    }

    fn stretch_over(&mut self, [from, to]: [f64; 2]) -> Result<()> {
        ensure!(from < to && (to - from).is_finite(), Format, "the parameters of a curve must rise");
        let [start, end] = self.domain();
        let moved = |t: f64| if t == end { to } else { from + (t - start) / (end - start) * (to - from) };
        self.knots.iter_mut().for_each(|knot| *knot = moved(*knot));
        self.arcs.iter_mut().for_each(|(span, _)| *span = span.map(moved));
        Self::new(self.degree, self.count(), self.knots.clone()).map(drop)
    }
}

impl Spline {
    pub fn new(degree: usize, knots: Vec<f64>, controls: Vec<(Point, f64)>) -> Result<Self> {
        let axis = Axis::new(degree, controls.len(), knots)?;
        ensure!(
            controls.iter().all(|&(_, weight)| weight > 0.0 && weight.is_normal()),
            Format,
            "the weights of a rational curve must be positive"
        );
        check_points(&controls.iter().map(|control| control.0).collect::<Vec<_>>(), "control point")?;
        Ok(Self { axis, controls })
    }

    /// Straight from point to point. The parameter counts them.
    pub fn polyline(points: &[Point]) -> Result<Self> {
        let knots = (0..points.len()).map(|k| k as f64).collect();
        Self::new(1, knots, points.iter().map(|&point| (point, 1.0)).collect())
    }

    /// Bézier curves of one degree, each starting at the last control point of the one before.
    pub fn beziers(degree: usize, joints: &[f64], controls: Vec<(Point, f64)>) -> Result<Self> {
        let knots = joints.iter().flat_map(|&joint| std::iter::repeat_n(joint, degree));
        Self::new(degree, knots.collect(), controls)
    }

    /// The points `centre + x cos t + y sin t`, as `t` rises from one angle in radians to another.
    pub fn arc(centre: Point, [x, y]: [Vector; 2], [from, to]: [f64; 2]) -> Result<Self> {
        ensure!(from < to && to - from <= TAU + SAME_ANGLE, Format, "an arc must turn by up to 360°");
        let spans = ((to - from - SAME_ANGLE) / FRAC_PI_2).ceil().max(1.0) as usize;
        let angle = (to - from) / spans as f64;
        let controls = (0..=2 * spans).map(|k| {
            let (sin, cos) = (from + angle * k as f64 / 2.0).sin_cos();
            let weight = if k % 2 == 0 { 1.0 } else { (angle / 2.0).cos() };
            (centre + (x * cos + y * sin) / weight, weight)
        });
        let joints: Vec<_> = (0..=spans).map(|k| k as f64).collect();
        let mut arc = Self::beziers(2, &joints, controls.collect())?;
        arc.axis.arcs = joints.windows(2).map(|span| ([span[0], span[1]], angle)).collect();
        Ok(arc)
    }

    /// The same curve, with its parameter running from one value to another.
    pub fn over(mut self, domain: [f64; 2]) -> Result<Self> {
        self.axis.stretch_over(domain)?;
        Ok(self)
    }

    /// One curve from several that follow each other, both in space and in their parameters.
    pub fn joined(mut pieces: Vec<Self>) -> Result<Self> {
        if pieces.len() == 1 {
            return Ok(pieces.remove(0));
        }
        let degree = pieces.iter().map(|piece| piece.axis.degree).max().unwrap_or(1);
        let (mut joints, mut controls, mut arcs) = (Vec::new(), Vec::<(Point, f64)>::new(), Vec::new());
        for piece in &pieces {
            let (Axis { degree: own, knots, .. }, origin) = (&piece.axis, piece.controls[0].0);
            for span in (*own..piece.controls.len()).filter(|&span| knots[span] < knots[span + 1]) {
                let control = |k| piece.blossom(span, |level| knots[span + usize::from(level <= k)]);
                let mut bezier: Vec<_> = (0..=*own).map(control).collect();
                while bezier.len() <= degree {
                    bezier = raised(&bezier);
                }
                // Scaling all of a span's weights leaves it as it is, and lets it share its first point.
                let scale = controls.last().map_or(1.0, |last| last.1 / bezier[0].w);
                let new = bezier.iter().skip(usize::from(!controls.is_empty()));
                controls.extend(new.map(|sum| (origin + sum.xyz() / sum.w, sum.w * scale)));
                joints.extend(joints.is_empty().then_some(knots[span]).into_iter().chain([knots[span + 1]]));
                POINTS.check(controls.len() as f64, REDUCE)?;
            }
            arcs.extend(&piece.axis.arcs);
        }
        let mut joined = Self::beziers(degree, &joints, controls)?;
        joined.axis.arcs = arcs;
        Ok(joined)
    }

    /// The box round the control points.
    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.controls.iter().map(|control| control.0))
    }

    pub fn point(&self, parameter: f64) -> Point {
        let (Axis { degree, knots, .. }, count) = (&self.axis, self.controls.len());
        let is_before = |&knot: &f64| knot <= parameter && knot < knots[count];
        let span = degree + knots[degree + 1..count].partition_point(is_before);
        if *degree == 1 && (parameter == knots[span] || parameter == knots[span + 1]) {
            return self.controls[span - usize::from(parameter == knots[span])].0;
        }
        let sum = self.blossom(span, |_| parameter);
        self.controls[0].0 + sum.xyz() / sum.w
    }

    /// De Boor's algorithm with a parameter for each level from 1, measured from the first control point.
    fn blossom(&self, span: usize, parameter: impl Fn(usize) -> f64) -> Vector4<f64> {
        let (degree, origin) = (self.axis.degree, self.controls[0].0);
        let (knots, mut sums) = (&self.axis.knots[span - degree..], [Vector4::zeros(); MOST_DEGREE + 1]);
        for (sum, &(point, weight)) in sums.iter_mut().zip(&self.controls[span - degree..=span]) {
            *sum = (point - origin).push(1.0) * weight;
        }
        for level in 1..=degree {
            for k in (level..=degree).rev() {
                let share = (parameter(level) - knots[k]) / (knots[k + degree + 1 - level] - knots[k]);
                sums[k] = sums[k - 1] * (1.0 - share) + sums[k] * share;
            }
        }
        sums[degree]
    }

    /// Points from one parameter to another, whose chords stray by at most this share of the curve's size.
    pub fn points(&self, range: [f64; 2], share: f64, context: &Context) -> Result<Vec<Point>> {
        let stray = share * self.bounds().size().norm();
        let mut points = self.chords(range, &|point| point, stray, context)?;
        // A closed curve must close exactly, whatever rounding did to its knots.
        let last = points.len() - 1;
        if (points[last] - points[0]).norm() <= stray * STRAY / share {
            points[last] = points[0];
        }
        Ok(points)
    }

    /// Points along the image of the curve under a map. They include every knot, and so every kink.
    pub fn chords(
        &self,
        range: [f64; 2],
        map: &dyn Fn(Point) -> Point,
        stray: f64,
        context: &Context,
    ) -> Result<Vec<Point>> {
        ensure!(range.iter().all(|end| end.is_finite()), Format, "the ends of a curve are not finite");
        let [first, last] = self.axis.domain();
        let [from, to] = range.map(|end| end.clamp(first, last));
        let (start, end, at) = (from.min(to), from.max(to), |parameter| map(self.point(parameter)));
        let inner = self.axis.knots.iter().rev().copied().filter(|&knot| start < knot && knot < end);
        let mut ahead: Vec<_> = [end].into_iter().chain(inner).map(|knot| (knot, 0)).collect();
        ahead.dedup();
        let (mut here, mut points) = (start, vec![at(start)]);
        while let Some((next, halvings)) = ahead.pop() {
            context.check()?;
            let (a, b) = (points[points.len() - 1], at(next));
            // Far from the origin, rounding alone would keep a short chord from ever passing.
            let stray = stray.max(8.0 * f64::EPSILON * b.coords.amax());
            let mut between = TRIALS.iter().map(|share| at(here + share * (next - here)));
            if halvings < MOST_HALVINGS
                && between.any(|p| (triangle::closest_on_segment(a, b, p) - p).norm() > stray)
            {
                ahead.extend([(next, halvings + 1), (here.midpoint(next), halvings + 1)]);
            } else {
                POINTS.check(points.len() as f64, "export the curve as a polyline")?;
                points.push(b);
                here = next;
            }
        }
        if from > to {
            points.reverse();
        }
        Ok(points)
    }
}

/// The same Bézier curve with one more control point.
fn raised(bezier: &[Vector4<f64>]) -> Vec<Vector4<f64>> {
    let count = bezier.len();
    let between = |k: usize| bezier[k].lerp(&bezier[k - 1], k as f64 / count as f64);
    [bezier[0]].into_iter().chain((1..count).map(between)).chain([bezier[count - 1]]).collect()
}
