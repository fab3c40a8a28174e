//! A picture or closed curves, wrapped round the outside of a sleeve as raised layers.

use std::f64::consts::TAU;

use super::contour::{Contours, pairs};
use super::sheet::Ring;
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::{Bounds, Outline, Point2, Polyline, Vector2};
use crate::limits::Limit;
use crate::settings::{Settings, settings};
use crate::{Finding, Report, Result};

/// Pixels in one picture.
const PIXELS: Limit = Limit::new(100_000_000, "pixels").costing(16);
/// A picture is averaged down until its pixels are at least this share of a bead's pitch.
const FINEST_PIXEL: f64 = 0.5;
/// How far past an end of the sleeve a relief may reach, in mm. Further would cost its outlines precision.
const FARTHEST: f64 = 10_000.0;
/// Sizes that differ by less than this, in mm, are the same.
const SAME_SIZE: f64 = 0.01;

settings! {
    /// How a picture or closed curves are raised on the outside of a sleeve.
    pub struct ReliefSettings {
        /// How far black, or the inside of a curve, stands out. Grey stands out less.
        relief_height: f64 = 0.8, "mm", 0.01..=100.0;
        /// Size round the sleeve; auto keeps the proportions, a picture as large as fits and curves as drawn.
        relief_width: Option<f64> = None, "mm", 0.1..=100000.0;
        /// Size along the sleeve; auto keeps the proportions.
        relief_length: Option<f64> = None, "mm", 0.1..=10000.0;
        /// Mirror it round the sleeve, so that what the sleeve prints reads right.
        relief_mirror: bool = true;
        /// Raise white, or the outside of the curves, instead.
        relief_invert: bool = false;
    }
}

/// A printing form for the outside of a sleeve. Its X runs round the sleeve from 0°, and its Y along it.
#[derive(Debug, Clone)]
pub struct Relief {
    form: Form,
    settings: ReliefSettings,
}

#[derive(Debug, Clone)]
enum Form {
    Picture(Heights),
    Curves(Outline, Bounds),
}

/// Shares of the full height, in rows from the bottom up.
#[derive(Debug, Clone)]
struct Heights {
    columns: usize,
    rows: usize,
    shares: Vec<f32>,
}

impl Relief {
    /// A relief of grey levels, from 0 for black to 1 for white, in rows of `columns` from the top down.
    /// It sits in the middle of the sleeve's length.
    pub fn from_picture(levels: &[f32], columns: usize, settings: &ReliefSettings) -> Result<Self> {
        settings.validate()?;
        let count = PIXELS.check(levels.len() as f64, "scale the picture down")?;
        ensure!(
            count > 0 && count.is_multiple_of(columns),
            Index,
            "the picture's {count} grey levels do not fill rows of {columns}: give a whole number of rows"
        );
        if let Some(pixel) = levels.iter().position(|level| !(0.0..=1.0).contains(level)) {
            let level = levels[pixel];
            ensure!(level.is_finite(), NotFinite, "grey level {pixel} is {level}, but must be from 0 to 1");
            return Err(error!(Setting, "grey level {pixel} is {level}, but must be from 0 to 1"));
        }
        let share = |&level: &f32| if settings.relief_invert { level } else { 1.0 - level };
        let shares = levels.chunks(columns).rev().flatten().map(share).collect();
        let heights = Heights { columns, rows: count / columns, shares };
        Ok(Self { form: Form::Picture(heights), settings: settings.clone() })
    }

    /// A relief of what lies inside closed curves, seen from above; a curve within another is a hole.
    /// They keep their place, unless a size is set: then they sit as a picture does.
    pub fn from_curves(curves: &[Polyline], settings: &ReliefSettings) -> Result<Self> {
        settings.validate()?;
        if let Some(open) = curves.iter().position(|curve| !curve.is_closed()) {
            return Err(error!(
                Geometry,
                "relief curve {open} (counted from 0) is open: close it or leave it out"
            ));
        }
        let region = Outline::from_rings(&curves.iter().map(Polyline::plan).collect::<Vec<_>>());
        ensure!(
            !region.is_empty(),
            Geometry,
            "the relief's curves enclose nothing: draw them in the XY plane"
        );
        let bounds = Bounds::of(curves.iter().flat_map(Polyline::walk));
        Ok(Self { form: Form::Curves(region, bounds), settings: settings.clone() })
    }

    /// The relief on a sleeve of this outer radius and length, for beads of this pitch.
    pub(super) fn fit(
        &self,
        radius: f64,
        length: f64,
        pitch: f64,
        report: &mut Report,
    ) -> Result<Wrapped<'_>> {
        let (turn, settings) = (TAU * radius, &self.settings);
        let (own, drawn_at) = match &self.form {
            Form::Picture(heights) => (Vector2::new(heights.columns as f64, heights.rows as f64), None),
            Form::Curves(_, bounds) => (bounds.size().xy(), Some(bounds.min.xy())),
        };
        let (size, corner) = match (settings.relief_width, settings.relief_length, drawn_at) {
            (Some(width), Some(length), _) => (Vector2::new(width, length), None),
            (Some(width), None, _) => (own * width / own.x, None),
            (None, Some(length), _) => (own * length / own.y, None),
            (None, None, Some(_)) => (own, drawn_at),
            (None, None, None) => (own * (turn / own.x).min(length / own.y), None),
        };
        ensure!(
            size.x <= turn + SAME_SIZE,
            Setting,
            "relief_width is {}, but must be from 0.1 to {} mm, which is once round the sleeve",
            Decimal(size.x, 2),
            Decimal(turn, 2)
        );
        let corner = corner.unwrap_or(Point2::new(0.0, (length - size.y) / 2.0));
        let (low, high) = (Decimal(corner.y, 2), Decimal(corner.y + size.y, 2));
        ensure!(
            corner.y >= -FARTHEST && corner.y + size.y <= length + FARTHEST,
            Setting,
            "the relief reaches from Y = {low} to {high} mm, far beyond the sleeve: move it, or set relief_length from 0.1 to {length} mm"
        );
        if corner.y < -SAME_SIZE || corner.y + size.y > length + SAME_SIZE {
            let message = format!(
                "the relief reaches from Y = {low} to {high} mm, and is cut off at the sleeve's ends, 0 and {length}: move it, or set relief_length"
            );
            report.add(Finding::warning("relief-cropped", message));
        }
        let heights = match &self.form {
            Form::Picture(heights) => Some(heights.averaged(size / (FINEST_PIXEL * pitch))),
            Form::Curves(..) => None,
        };
        let (corner, endless) =
            (Point2::new((corner.x / turn).rem_euclid(1.0), corner.y), size.x >= turn - SAME_SIZE);
        let size = Vector2::new(if endless { 1.0 } else { size.x / turn }, size.y);
        Ok(Wrapped { relief: self, heights, corner, size, endless })
    }

    pub(super) fn height(&self) -> f64 {
        self.settings.relief_height
    }
}

/// A relief in its place on a sleeve, with x in turns.
#[derive(Debug)]
pub(super) struct Wrapped<'a> {
    relief: &'a Relief,
    heights: Option<Heights>,
    corner: Point2,
    size: Vector2,
    /// Whether it goes all the way round and meets itself.
    endless: bool,
}

impl Wrapped<'_> {
    /// The outlines at this share of the full height.
    pub fn shapes(&self, share: f64) -> Vec<Ring> {
        let mut rings = match (&self.heights, &self.relief.form) {
            (_, Form::Curves(region, bounds)) => {
                let in_unit_square =
                    |at: Point2| (at - bounds.min.xy()).component_div(&bounds.size().xy()).into();
                region
                    .rings()
                    .into_iter()
                    .map(|ring| ring.into_iter().map(in_unit_square).collect())
                    .collect()
            }
            (averaged, Form::Picture(heights)) => {
                averaged.as_ref().unwrap_or(heights).contours(share as f32, self.endless)
            }
        };
        let mirror = self.relief.settings.relief_mirror;
        for ring in &mut rings {
            for at in ring.iter_mut() {
                *at = self.corner
                    + Vector2::new(if mirror { 1.0 - at.x } else { at.x }, at.y).component_mul(&self.size);
            }
            if mirror {
                ring.reverse();
            }
        }
        rings
    }

    pub fn is_picture(&self) -> bool {
        self.heights.is_some()
    }

    /// Whether the shapes are what is left low, and all else is raised.
    pub fn is_engraved(&self) -> bool {
        self.relief.settings.relief_invert && !self.is_picture()
    }
}

impl Heights {
    /// The same picture in at most so many columns and rows, each pixel the mean of those that it covers.
    fn averaged(&self, most: Vector2) -> Self {
        let (columns, rows) =
            (self.columns.min(most.x.ceil() as usize).max(1), self.rows.min(most.y.ceil() as usize).max(1));
        let mut sums = vec![(0.0, 0.0); columns * rows];
        for (pixel, &share) in self.shares.iter().enumerate() {
            let column = (2 * (pixel % self.columns) + 1) * columns / (2 * self.columns);
            let row = (2 * (pixel / self.columns) + 1) * rows / (2 * self.rows);
            let (sum, count) = &mut sums[row * columns + column];
            (*sum, *count) = (*sum + f64::from(share), *count + 1.0);
        }
        Self { columns, rows, shares: sums.into_iter().map(|(sum, count)| (sum / count) as f32).collect() }
    }

    /// The outlines of what is higher than `level`, in the unit square, by marching squares.
    fn contours(&self, level: f32, endless: bool) -> Vec<Ring> {
        /// Samples round the picture: one that repeats its edge, and one that is low.
        const BORDER: usize = 2;
        let (wide, high) = (self.columns + 2 * BORDER, self.rows + 2 * BORDER);
        let height = |x: usize, y: usize| {
            if x == 0 || y == 0 || x == wide - 1 || y == high - 1 {
                return 0.0;
            }
            let beside = (x + 2 * self.columns - BORDER) % self.columns;
            let column = if endless { beside } else { x.saturating_sub(BORDER).min(self.columns - 1) };
            self.shares[y.saturating_sub(BORDER).min(self.rows - 1) * self.columns + column]
        };
        let place = |x: usize, y: usize| {
            let share = |sample: usize, count: usize| (sample as f64 + 0.5 - BORDER as f64) / count as f64;
            let x = share(x, self.columns);
            Point2::new(if endless { x } else { x.clamp(0.0, 1.0) }, share(y, self.rows).clamp(0.0, 1.0))
        };
        let crossing = |((x, y), (to_x, to_y)): ((usize, usize), (usize, usize))| {
            let (from, to) = (height(x, y), height(to_x, to_y));
            ((from > level) != (to > level)).then(|| {
                let at = place(x, y).lerp(&place(to_x, to_y), f64::from((level - from) / (to - from)));
                (from > level, ((x.min(to_x) as u32, y.min(to_y) as u32, x == to_x), at))
            })
        };
        let mut contours = Contours::default();
        for (x, y) in (0..high - 1).flat_map(|y| (0..wide - 1).map(move |x| (x, y))) {
            let [a, b, c, d] = [(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1)];
            let crossings: Vec<_> =
                [(a, b), (b, c), (c, d), (d, a)].into_iter().filter_map(crossing).collect();
            pairs(&crossings).for_each(|((from, at), (to, _))| contours.add(from, to, [at]));
        }
        contours.rings().unwrap_or_default()
    }
}
