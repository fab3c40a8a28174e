//! The panel as a fill sees it: heights, the distance from its rim, and offsets along its surface.

use std::f64::consts::PI;

use nalgebra::Rotation2;

use crate::geometry::{Bounds, HeightField, Outline, Point, Point2, Segments, Vector, Vector2, flat};
use crate::pattern::chart::Chart;
use crate::{Context, Result, limits};

// Lengths in bead widths.
/// The pitch of the charts, unless the panel would then need more nodes than the next figure.
const CHART_PITCH: f64 = 0.25;
const MOST_CHART_NODES: f64 = 4e6;
/// How far an offset's chords may stray.
const CHORD: f64 = 0.004;
/// The same for the perimeter.
const RIM_CHORD: f64 = 0.0006;
/// An outline is offset at points this far apart, each in steps of this length.
const OFFSET_SPACING: f64 = 0.6;
const OFFSET_STEP: f64 = 0.34;
/// Round a corner, an offset has a point for every so many radians.
const FAN_STEP: f64 = 0.15;
/// A fill of more squared beads than this is too large to relax.
const MOST_RELAXED: f64 = 100_000.0;
/// A panel counts as no smaller than its box over this.
const MOST_WASTE: f64 = 10.0;

pub(super) struct Terrain {
    /// The width of the bead in mm.
    pub width: f64,
    /// The box round the outer edge of the perimeter bead.
    pub bounds: Bounds,
    heights: Chart,
    /// The distance in plan from the middle of the perimeter bead; negative outside.
    depths: Chart,
    rim: Segments,
    is_small: bool,
}

impl Terrain {
    pub(super) fn new(field: &HeightField, outline: &Outline, width: f64, context: &Context) -> Result<Self> {
        let (bounds, rim) = (outline.bounds().grown(width / 2.0), Segments::of_outline(outline));
        let spread = bounds.size().xy().product() / (width * width);
        limits::MOVES.check(spread / MOST_WASTE, "use a wider bead, or check the surface's units")?;
        let pitch = (CHART_PITCH * width).max((bounds.size().xy().product() / MOST_CHART_NODES).sqrt());
        let heights = Chart::new(&bounds, pitch, context, &|place| field.nearest_height(place))?;
        let depths = Chart::new(&bounds, pitch, context, &|place| rim.depth(place))?;
        let is_small = (outline.area() / (width * width)).max(spread / MOST_WASTE) <= MOST_RELAXED;
        Ok(Self { width, bounds, heights, depths, rim, is_small })
    }

    /// Whether a fill of it can be relaxed in reasonable time.
    pub(super) fn is_small(&self) -> bool {
        self.is_small
    }

    /// How far an outline's chords may stray, in mm.
    pub(super) fn chord(&self) -> f64 {
        CHORD * self.width
    }

    /// The point of the surface over a place, in bead widths, and the unit normal there.
    #[inline]
    pub(super) fn lift(&self, place: Point2) -> (Point, Vector) {
        let (height, gradient) = self.heights.read(place);
        (Point::new(place.x, place.y, height) / self.width, (-gradient).push(1.0).normalize())
    }

    /// The distance through space between the surface's points over two places, in bead widths.
    #[inline]
    pub(super) fn apart(&self, a: Point2, b: Point2) -> f64 {
        (b - a).push(self.heights.read(b).0 - self.heights.read(a).0).norm() / self.width
    }

    /// About how many bead widths a place is inside the perimeter's middle, in plan, and the way inwards.
    #[inline]
    pub(super) fn depth(&self, place: Point2) -> (f64, Vector2) {
        let (depth, inwards) = self.depths.read(place);
        (depth / self.width, inwards)
    }

    /// The same depth, exactly.
    pub(super) fn exact_depth(&self, place: Point2) -> f64 {
        self.rim.depth(place) / self.width
    }

    /// The points that carry a line along the perimeter's middle from one place of it to another
    /// nearby; none if either is off it.
    pub(super) fn rim_between(&self, from: Point2, to: Point2) -> Vec<Point2> {
        const MOST_POINTS: usize = 16;
        let onto = |place: Point2| {
            Some(self.rim.closest(flat(place)).xy()).filter(|on| (on - place).norm() > RIM_CHORD * self.width)
        };
        let (mut points, mut pending) = (vec![from], vec![to]);
        if onto(from).or(onto(to)).is_some() {
            return Vec::new();
        }
        while let Some(&next) = pending.last() {
            match onto(points[points.len() - 1].lerp(&next, 0.5))
                .filter(|_| points.len() + pending.len() < MOST_POINTS)
            {
                Some(middle) => pending.push(middle),
                None => points.extend(pending.pop()),
            }
        }
        points[1..points.len() - 1].to_vec()
    }

    /// The share of its width at which a bead over a place reaches the rim.
    pub(super) fn widest_share(&self, place: Point2) -> f64 {
        let rise =
            self.depths.read(place).1.try_normalize(0.0).unwrap_or_default().dot(&self.heights.read(place).1);
        1.0 + 2.0 * self.exact_depth(place) * rise.hypot(1.0)
    }

    /// The area of the surface inside the outer edge of the perimeter bead, in squared bead widths.
    pub(super) fn area(&self) -> f64 {
        let (pitch, width) = (self.depths.pitch(), self.width);
        let inside = |(place, depth): (Point2, f64)| {
            let lean = self.lift(place).1.z;
            (0.5 + (depth + lean * width / 2.0) / pitch).clamp(0.0, 1.0) / lean
        };
        self.depths.nodes().map(inside).sum::<f64>() * (pitch / width).powi(2)
    }

    /// The gradient of the surface at a place, or off the panel that of the surface nearby.
    pub(super) fn gradient(&self, place: Point2) -> Vector2 {
        let place = place.sup(&self.bounds.min.xy()).inf(&self.bounds.max.xy());
        let (depth, inwards) = self.depths.read(place);
        self.heights.read(place - inwards.try_normalize(0.0).unwrap_or_default() * depth.min(0.0)).1
    }

    /// The step in plan that carries a line with this normal 1 mm away from itself along the surface.
    pub(super) fn away(&self, place: Point2, normal: Vector2) -> Vector2 {
        let gradient = self.gradient(place);
        let step = normal - gradient * (gradient.dot(&normal) / (1.0 + gradient.norm_squared()));
        step / step.dot(&normal).sqrt()
    }

    /// A region shrunk by so many bead widths along the surface.
    ///
    /// Each edge is carried inwards as it is. Where two of them then cross, the ring goes back
    /// through their corner, so that all that is to be cut off is wound backwards.
    pub(super) fn inset(&self, region: &Outline, beads: f64) -> Outline {
        let steps = (beads / OFFSET_STEP).ceil();
        let length = beads * self.width / steps;
        let carried = |place: Point2, normal: Vector2| {
            let step =
                |at: Point2, _| at + self.away(at + self.away(at, normal) * (length / 2.0), normal) * length;
            (0..steps as usize).fold(place, step)
        };
        let raw = |ring: &Vec<Point2>| {
            let left = |from: usize| {
                let along = ring[(from + 1) % ring.len()] - ring[from];
                Vector2::new(-along.y, along.x).try_normalize(0.0).unwrap_or_else(Vector2::x)
            };
            let mut points = Vec::new();
            for (index, &corner) in ring.iter().enumerate() {
                let (before, after) = (left((index + ring.len() - 1) % ring.len()), left(index));
                let (turn, next) =
                    (before.perp(&after).atan2(before.dot(&after)), ring[(index + 1) % ring.len()]);
                if turn > 0.0 && turn < PI {
                    points.extend([carried(corner, before), corner, carried(corner, after)]);
                } else {
                    let fan = (turn.abs() / FAN_STEP).ceil().max(1.0);
                    let turned = |k: usize| Rotation2::new(-turn.abs() * k as f64 / fan) * before;
                    points.extend((0..=fan as usize).map(|k| carried(corner, turned(k))));
                }
                let count = (self.apart(corner, next) / OFFSET_SPACING).ceil();
                points.extend(
                    (1..count as usize).map(|k| carried(corner.lerp(&next, k as f64 / count), after)),
                );
            }
            points
        };
        Outline::from_raw_offset(&region.rings().iter().map(raw).collect::<Vec<_>>(), self.chord())
    }
}
