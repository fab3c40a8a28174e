//! Notices points that form a full grid: row after row in any shape, or in any order over a lattice.

use rayon::prelude::*;
use rstar::RTree;
use rstar::primitives::GeomWithData;

use crate::decimal::Decimal;
use crate::geometry::{Point, Point2, Vector, Vector2};
use crate::{Finding, Report};

/// A point of a lattice is within this share of a step from where its neighbours put it.
const LATTICE_SLACK: f64 = 0.15;
/// The next point of a line is within the angle of this cosine from straight ahead...
const STRAIGHT_AHEAD: f64 = 0.97;
/// ...and among this many nearest.
const NEIGHBOURS: usize = 512;
/// In a grid given row after row, the opposite sides of a cell differ by at most this share of both.
const CELL_SLACK: f64 = 0.3;
/// Fewer rows or columns than this could be in order by chance.
const FEWEST_LINES: usize = 4;
/// Third differences that follow each other correlate by -3/4 in noise, and by nearly 1 in a smooth shape.
const NOISY: f64 = -0.4;
/// Third differences under this share of a step are not worth a word.
const FAINT_NOISE: f64 = 0.04;
/// Rises that follow each other correlate by -1/2 in noise, and by nearly -1 between two sheets.
const ZIGZAG: f64 = -0.7;
const FEWEST_TO_JUDGE: usize = 100;
/// Smoothing over this many steps takes out the ripples of single points.
const SUGGESTED_STEPS: f64 = 4.0;

/// Rows of points.
pub(super) struct Grid {
    pub points: Vec<Point>,
    pub columns: usize,
}

/// The points seen along one direction.
struct Plan {
    places: Vec<Point2>,
    tree: RTree<GeomWithData<[f64; 2], usize>>,
}

impl Grid {
    /// The grid that all the points form, facing `up` or, if it is seen along one, the world's axis.
    pub(super) fn find(points: &[Point], up: Vector) -> Option<Self> {
        let views = [Vector::z(), Vector::y(), Vector::x(), up];
        let lattice = views.into_par_iter().find_map_first(|view| Self::over_lattice(points, view));
        let mut widths = (FEWEST_LINES..=points.len() / FEWEST_LINES)
            .filter(|&columns| points.len().is_multiple_of(columns));
        lattice.or_else(|| Some(widths.find_map(|columns| Self::in_order(points, columns))?.facing(up)))
    }

    fn in_order(points: &[Point], columns: usize) -> Option<Self> {
        let turns_back = |p: &[Point]| (p[1] - p[0]).dot(&(p[2] - p[1])) <= 0.0;

        let rows = || points.chunks_exact(columns);
        let is_cell = |near: &[Point], far: &[Point]| {
            let (along, across) =
                (near[1] - near[0] + (far[1] - far[0]), far[0] - near[0] + (far[1] - near[1]));
            let twist = (far[1] - far[0]) - (near[1] - near[0]);
            twist.norm() * along.norm().max(across.norm()) < CELL_SLACK * along.cross(&across).norm()
        };
        let is_grid = rows().all(|row| !row.windows(3).any(turns_back))
            && (2 * columns..points.len())
                .all(|k| !turns_back(&[k - 2 * columns, k - columns, k].map(|k| points[k])))
            && rows()
                .zip(rows().skip(1))
                .all(|(near, far)| near.windows(2).zip(far.windows(2)).all(|(a, b)| is_cell(a, b)));
        is_grid.then(|| Self { points: points.to_vec(), columns })
    }

    fn over_lattice(points: &[Point], view: Vector) -> Option<Self> {
        let reference = if view.x.abs() < 0.8 { Vector::x() } else { Vector::y() };
        let u = (reference - view * view.dot(&reference)).normalize();
        let (v, origin) = (view.cross(&u), points[0]);
        let place = |point: &Point| Point2::new((point - origin).dot(&u), (point - origin).dot(&v));
        let [along, across] = first_cell(&|| points.iter().map(place))?;
        let mut distinct = points.to_vec();
        distinct.sort_unstable_by(|a, b| a.iter().partial_cmp(b.iter()).unwrap_or(std::cmp::Ordering::Equal));
        distinct.dedup();
        let plan = Plan::new(distinct.iter().map(place).collect());
        let start = plan.nearest(Point2::origin())?;
        let corner = *plan.line(*plan.line(start, -along).last()?, -across).last()?;
        let (mut order, first_column) = (plan.line(corner, along), plan.line(corner, across));
        let columns = order.len();
        if columns * first_column.len() != distinct.len() || columns.min(first_column.len()) < 2 {
            return None;
        }
        for &first in &first_column[1..] {
            order.push(first);
            for _ in 1..columns {
                let [left, below, diagonal] =
                    [1, columns, columns + 1].map(|back| plan.places[order[order.len() - back]]);
                let expected = left + (below - diagonal);
                let slack = LATTICE_SLACK * (left - diagonal).norm().min((below - diagonal).norm());
                order.push(
                    plan.nearest(expected)
                        .filter(|&found| (plan.places[found] - expected).norm() <= slack)?,
                );
            }
        }
        let mut unused = vec![true; order.len()];
        let each_once = order.iter().all(|&index| std::mem::take(&mut unused[index]));
        let grid = Self { points: order.iter().map(|&index| distinct[index]).collect(), columns };
        (each_once && !grid.zigzags(view)).then_some(grid)
    }

    fn facing(mut self, up: Vector) -> Self {
        let (points, columns) = (&self.points, self.columns);
        let cells = (columns..points.len()).filter(|k| k % columns > 0);
        let area = |k: usize| (points[k] - points[k - 1]).cross(&(points[k] - points[k - columns])).dot(&up);
        if cells.map(area).sum::<f64>() < 0.0 {
            self.points.chunks_exact_mut(columns).for_each(<[Point]>::reverse);
        }
        self
    }

    pub(super) fn report(&self) -> Report {
        let (columns, rows) = (self.columns, self.points.len() / self.columns);
        let mut report = Report::new();
        report.set("fit_points", self.points.len() as f64, "");
        report.set("fit_outliers", 0.0, "");
        report.set("fit_residual", 0.0, "mm");
        let message =
            format!("the points form a grid of {columns} by {rows}, and the surface passes through each");
        report.add(Finding::note("fit-grid", message));
        if self.is_noisy() {
            let step =
                (self.points[1] - self.points[0]).norm().max((self.points[columns] - self.points[0]).norm());
            let message = format!(
                "the grid's points look noisy or rounded, and the surface ripples with them: set smoothing, say to {} mm",
                Decimal(SUGGESTED_STEPS * step, if step < 2.0 { 3 } else { 0 })
            );
            report.add(Finding::warning("fit-grid-noisy", message));
        }
        report
    }

    /// How alike a measure is from each four points of a row or column to the next, from -1 to 1; and
    /// its root mean square, as a share of that of `scale`.
    fn likeness(
        &self,
        measure: &dyn Fn([Vector; 3]) -> Vector,
        scale: &dyn Fn(Vector) -> f64,
    ) -> [(f64, f64); 2] {
        [1, self.columns].map(|stride| {
            let fits = |&k: &usize| {
                k + 4 * stride < self.points.len() && (stride > 1 || k % self.columns + 4 < self.columns)
            };
            let (mut alike, mut squares, mut scales) = (0.0, f64::MIN_POSITIVE, f64::MIN_POSITIVE);
            for first in (0..self.points.len()).filter(fits) {
                let [a, b, c, d] = [0, 1, 2, 3]
                    .map(|k| self.points[first + (k + 1) * stride] - self.points[first + k * stride]);
                let (here, next) = (measure([a, b, c]), measure([b, c, d]));
                alike += here.dot(&next);
                squares += here.norm_squared().midpoint(next.norm_squared());
                scales += scale(b).powi(2);
            }
            (alike / squares, (squares / scales).sqrt())
        })
    }

    /// Whether the lines jump to and fro between two sheets that lie over each other.
    fn zigzags(&self, view: Vector) -> bool {
        let rises = self.likeness(&|[step, ..]| view * view.dot(&step), &|step| step.cross(&view).norm());
        self.points.len() >= FEWEST_TO_JUDGE
            && rises.iter().any(|&(likeness, slope)| likeness < ZIGZAG && slope > 1.0)
    }

    fn is_noisy(&self) -> bool {
        let wobbles = self.likeness(&|[a, b, c]| a - 2.0 * b + c, &|step| step.norm());
        self.points.len() >= FEWEST_TO_JUDGE
            && wobbles.iter().all(|&(likeness, size)| likeness < NOISY && size > FAINT_NOISE)
    }
}

/// The directions of a lattice's lines, anticlockwise and the first most nearly along +u, if the
/// origin and its nearest neighbours make a cell. This turns scattered points away cheaply.
fn first_cell<I: Iterator<Item = Point2>>(places: &impl Fn() -> I) -> Option<[Vector2; 2]> {
    let shortest = |wanted: &dyn Fn(Vector2) -> bool| {
        let shorter = |best: (f64, Option<Vector2>), place: Point2| {
            let length = place.coords.norm_squared();
            if length < best.0 && wanted(place.coords) { (length, Some(place.coords)) } else { best }
        };
        places().fold((f64::INFINITY, None), shorter).1
    };
    let a = shortest(&|step| step != Vector2::zeros())?;
    let b = shortest(&|step| step.perp(&a).abs() > step.dot(&a).abs() * 1.5)?;
    let slack = LATTICE_SLACK.powi(2) * a.norm_squared();
    places().find(|place| (place.coords - a - b).norm_squared() <= slack)?;
    let (a, b) = (a.normalize(), b.normalize());
    let (along, across) = if a.x.abs() >= b.x.abs() { (a, b) } else { (b, a) };
    let along = along * along.x.signum();
    Some([along, across * along.perp(&across).signum()])
}

impl Plan {
    fn new(places: Vec<Point2>) -> Self {
        let entries = places.iter().enumerate().map(|(index, &place)| GeomWithData::new(place.into(), index));
        Self { tree: RTree::bulk_load(entries.collect()), places }
    }

    fn nearest(&self, place: Point2) -> Option<usize> {
        self.tree.nearest_neighbor(&place.into()).map(|entry| entry.data)
    }

    /// The points met on going straight on from one, which is the first.
    fn line(&self, start: usize, direction: Vector2) -> Vec<usize> {
        let next = |&index: &usize| {
            let here = self.places[index];
            let neighbours = self.tree.nearest_neighbor_iter(&here.into()).take(NEIGHBOURS);
            neighbours.map(|entry| entry.data).find(|&other| {
                let step = self.places[other] - here;
                step.dot(&direction) > STRAIGHT_AHEAD * step.norm()
            })
        };
        std::iter::successors(Some(start), next).take(self.places.len()).collect()
    }
}
