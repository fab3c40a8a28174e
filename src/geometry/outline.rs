//! Regions of a plane, with holes: offsets, booleans and fillets, computed by `i_overlay`.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::clip::FloatClip;
use i_overlay::float::simplify::SimplifyShape;
use i_overlay::float::single::SingleFloatOverlay;
use i_overlay::mesh::float::outline::offset::OutlineOffset;
use i_overlay::mesh::float::stroke::offset::StrokeOffset;
use i_overlay::mesh::float::style::{LineCap, LineJoin, OutlineStyle, StrokeStyle};
use i_overlay::string::clip::ClipRule;

use super::{Bounds, Point2, Polyline, flat};

type Path = Vec<[f64; 2]>;

/// What an offset leaves that is thinner than this share of its tolerance is rounding, not shape.
const SLIVER_SHARE: f64 = 0.05;
/// The same for a mitred offset, as a share of its distance.
const MITRED_SLIVER: f64 = 1e-3;

/// A region of a plane. Its rings never cross and have the region on their left: rims run
/// anticlockwise and holes clockwise. Points are snapped to about a billionth of its size.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Outline {
    /// Connected parts, each its rim and then its holes.
    parts: Vec<Vec<Path>>,
}

impl Outline {
    /// The region inside an odd number of these rings, whichever way they run.
    pub(crate) fn from_rings(rings: &[Vec<Point2>]) -> Self {
        Self { parts: snapped(rings).simplify_shape_as::<i64>(FillRule::EvenOdd) }
    }

    /// The region that these rings wind round: overlaps join, and a ring run backwards cuts a hole.
    pub(crate) fn from_wound_rings(rings: &[Vec<Point2>]) -> Self {
        Self { parts: snapped(rings).simplify_shape_as::<i64>(FillRule::NonZero) }
    }

    /// The region that these rings wind round anticlockwise. Loops that run backwards are left out.
    pub(crate) fn from_raw_offset(rings: &[Vec<Point2>], tolerance: f64) -> Self {
        let parts = snapped(rings).simplify_shape_as::<i64>(FillRule::Positive);
        Self { parts: without_slivers(parts, tolerance) }.simplified(tolerance)
    }

    /// The region within `reach` of these open lines, with arcs true to `tolerance`.
    pub(crate) fn around(lines: &[Vec<Point2>], reach: f64, tolerance: f64) -> Self {
        let step = arc_step(reach, tolerance);
        let style = StrokeStyle::new(2.0 * reach).line_join(LineJoin::Round(step));
        let style = style.start_cap(LineCap::Round(step)).end_cap(LineCap::Round(step));
        Self { parts: snapped(lines).stroke_as::<i64>(style, false) }
    }

    /// Every ring, without a repeat of its first point; each rim is followed by its holes.
    pub fn rings(&self) -> Vec<Vec<Point2>> {
        self.parts.iter().flatten().map(|ring| to_points(ring)).collect()
    }

    /// The connected parts.
    pub fn parts(&self) -> Vec<Self> {
        self.parts.iter().map(|part| Self { parts: vec![part.clone()] }).collect()
    }

    /// Only the parts of at least this area.
    pub(crate) fn without_specks(&self, least: f64) -> Self {
        let kept = self.parts().into_iter().filter(|part| part.area() >= least);
        Self { parts: kept.flat_map(|part| part.parts).collect() }
    }

    /// The box round it, at z = 0.
    pub(crate) fn bounds(&self) -> Bounds {
        Bounds::of(self.edges().map(|edge| flat(edge.0)))
    }

    /// Whether nothing is left of it.
    pub fn is_empty(&self) -> bool {
        self.parts.is_empty()
    }

    /// The area in mm².
    pub fn area(&self) -> f64 {
        let Some(&[x, y]) = self.parts.iter().flatten().flatten().next() else { return 0.0 };
        let origin = Point2::new(x, y);
        self.edges().map(|(a, b)| (a - origin).perp(&(b - origin))).sum::<f64>() / 2.0
    }

    /// Whether the point is inside. This looks at every edge.
    pub fn contains(&self, point: Point2) -> bool {
        let crosses = |(a, b): &(Point2, Point2)| {
            (a.y > point.y) != (b.y > point.y) && ((b - a).perp(&(point - a)) > 0.0) == (b.y > a.y)
        };
        self.edges().filter(crosses).count() % 2 == 1
    }

    /// The two ends of every edge.
    pub(crate) fn edges(&self) -> impl Iterator<Item = (Point2, Point2)> {
        let rings = self.parts.iter().flatten();
        rings
            .flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)))
            .map(|(&a, &b)| (a.into(), b.into()))
    }

    /// Grown by `distance`, or shrunk if that is negative, with arcs true to `tolerance`.
    pub(crate) fn offset(&self, distance: f64, tolerance: f64) -> Self {
        if distance == 0.0 || self.is_empty() {
            return self.clone();
        }
        let style =
            OutlineStyle::new(distance).line_join(LineJoin::Round(arc_step(distance.abs(), tolerance)));
        Self { parts: without_slivers(self.parts.outline(&style), tolerance * SLIVER_SHARE) }
    }

    /// Grown by `distance`, or shrunk if that is negative, with corners of 60° and more kept sharp.
    pub(crate) fn offset_mitred(&self, distance: f64) -> Self {
        if distance == 0.0 || self.is_empty() {
            return self.clone();
        }
        let style = OutlineStyle::new(distance).line_join(LineJoin::Miter(std::f64::consts::FRAC_PI_3));
        Self { parts: without_slivers(self.parts.outline(&style), distance.abs() * MITRED_SLIVER) }
    }

    /// With every x multiplied by a positive `factor`.
    pub(crate) fn stretched(&self, factor: f64) -> Self {
        let mut parts = self.parts.clone();
        parts.iter_mut().flatten().flatten().for_each(|point| point[0] *= factor);
        Self { parts }
    }

    /// Shrunk by `depth`, in growing steps that each drop the points no longer needed. In one step,
    /// the many short edges of a scanned rim would each be crossed with all the others.
    pub(crate) fn eroded(&self, depth: f64, tolerance: f64) -> Self {
        const FIRST_STEP_IN_EDGES: f64 = 4.0;
        let (mut region, mut done) = (self.simplified(tolerance / 2.0), 0.0);
        while done < depth && !region.is_empty() {
            let (count, length) =
                region.edges().fold((0.0, 0.0), |(n, sum), (a, b)| (n + 1.0, sum + (b - a).norm()));
            let next = (done + (FIRST_STEP_IN_EDGES * length / count).max(2.0 * done)).min(depth);
            (region, done) = (region.offset(done - next, tolerance / 2.0).simplified(tolerance / 4.0), next);
        }
        region
    }

    /// Without the points that it can lose within `tolerance`.
    fn simplified(&self, tolerance: f64) -> Self {
        let fewer = |ring: &Vec<Point2>| Some(Polyline::ring(ring).ok()?.simplified(tolerance).plan());
        Self::from_wound_rings(&self.rings().iter().filter_map(fewer).collect::<Vec<_>>())
    }

    /// What lies in either.
    pub(crate) fn union(&self, other: &Self) -> Self {
        self.overlay(other, OverlayRule::Union)
    }

    /// What lies in both.
    pub(crate) fn intersection(&self, other: &Self) -> Self {
        self.overlay(other, OverlayRule::Intersect)
    }

    /// What lies in this and not in the other.
    pub(crate) fn difference(&self, other: &Self) -> Self {
        self.overlay(other, OverlayRule::Difference)
    }

    fn overlay(&self, other: &Self, rule: OverlayRule) -> Self {
        Self { parts: self.parts.overlay(&other.parts, rule, FillRule::NonZero) }
    }

    /// The pieces of these open lines that lie inside, in no set order.
    pub(crate) fn clip(&self, lines: &[Vec<Point2>]) -> Vec<Vec<Point2>> {
        self.clip_by(lines, ClipRule { invert: false, boundary_included: true })
    }

    /// The pieces of these open lines that lie outside, in no set order.
    pub(crate) fn outside(&self, lines: &[Vec<Point2>]) -> Vec<Vec<Point2>> {
        self.clip_by(lines, ClipRule { invert: true, boundary_included: false })
    }

    fn clip_by(&self, lines: &[Vec<Point2>], rule: ClipRule) -> Vec<Vec<Point2>> {
        let pieces = to_paths(lines).clip_by(&self.parts, FillRule::NonZero, rule);
        pieces.iter().map(|piece| to_points(piece)).collect()
    }
}

/// Drops the spikes and specks, under `width` wide, that are left between the bands of short edges.
fn without_slivers(mut parts: Vec<Vec<Path>>, width: f64) -> Vec<Vec<Path>> {
    let is_sliver = |corners: [[f64; 2]; 3]| {
        let [a, b, c] = corners.map(Point2::from);
        let (first, second) = (b - a, c - b);
        let is_thin = first.perp(&second).abs() <= width * first.norm().max(second.norm());
        is_thin && (first.dot(&second) <= 0.0 || first.norm().min(second.norm()) <= width)
    };
    for ring in parts.iter_mut().flatten() {
        let mut kept = std::collections::VecDeque::with_capacity(ring.len());
        for &point in ring.iter() {
            while kept.len() >= 2 && is_sliver([kept[kept.len() - 2], kept[kept.len() - 1], point]) {
                kept.pop_back();
            }
            kept.push_back(point);
        }
        while let count @ 3.. = kept.len() {
            if is_sliver([kept[count - 2], kept[count - 1], kept[0]]) {
                kept.pop_back();
            } else if is_sliver([kept[count - 1], kept[0], kept[1]]) {
                kept.pop_front();
            } else {
                break;
            }
        }
        *ring = kept.into();
    }
    parts.retain(|part| part.first().is_some_and(|rim| rim.len() >= 3));
    parts.iter_mut().for_each(|part| part.retain(|ring| ring.len() >= 3));
    parts
}

/// The angle, in radians, of a chord that strays `tolerance` from its arc.
fn arc_step(radius: f64, tolerance: f64) -> f64 {
    (8.0 * tolerance / radius).sqrt().min(0.5)
}

fn to_paths(lines: &[Vec<Point2>]) -> Vec<Path> {
    lines.iter().map(|line| line.iter().map(|p| [p.x, p.y]).collect()).collect()
}

/// Lines on a grid of a billionth of their size, to be cut with each other on a far finer one.
///
/// Where many edges lie within a step of the grid on which they are cut, each cut is rounded on to
/// the others and cuts them again, until memory runs out. These either coincide or lie well apart.
fn snapped(lines: &[Vec<Point2>]) -> Vec<Path> {
    let size = Bounds::of(lines.iter().flatten().copied().map(flat)).size().max();
    let step = if size.is_normal() { (size.log2().ceil() - 30.0).exp2().max(f64::MIN_POSITIVE) } else { 1.0 };
    let snap = |point: &Point2| [point.x, point.y].map(|coordinate| (coordinate / step).round() * step);
    lines.iter().map(|line| line.iter().map(snap).collect()).collect()
}

fn to_points(path: &[[f64; 2]]) -> Vec<Point2> {
    path.iter().map(|&p| p.into()).collect()
}
