//! A cylinder unrolled into a plane, and beads rolled back on to it.
//!
//! A sheet is one turn wide, with a margin on either side in which the turn repeats. Offsets and
//! booleans on it know nothing of the cylinder, since what its edges spoil stays in the margins.
//! Beads are then cropped to one turn and sewn together where they leave it, so no seam is left.

use std::f64::consts::TAU;

use super::stroke::{Knot, Stroke, foot};
use crate::geometry::{Cylindrical, Outline, Point, Point2, Polyline};

/// Where beads are cropped, in mm past 0°. No design has an edge there, as many have at 0° itself.
const SEAM: f64 = 0.012_345_7;
/// The longest edge, in turns, of a ring on the cylinder. Its direction is never in doubt.
const LONGEST_EDGE: f64 = 0.25;

/// Points of a ring: x in turns round the mandrel, y in mm along it.
pub(super) type Ring = Vec<Point2>;

/// The plane of one layer: x is the arc from 0° and y the place along the axis, both in mm.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sheet {
    pub radius: f64,
    /// The width of each margin, in turns.
    pub margin: f64,
}

impl Sheet {
    pub fn circumference(self) -> f64 {
        TAU * self.radius
    }

    /// The left and right edge of the one turn that counts.
    pub fn window(self) -> [f64; 2] {
        [SEAM, SEAM + self.circumference()]
    }

    /// The part of a region that lies in the window.
    pub fn one_turn(self, region: &Outline) -> Outline {
        let Some([low, high]) = axial_range(region) else { return Outline::default() };
        region.intersection(&Outline::from_wound_rings(&[rectangle(self.window(), [low - 1.0, high + 1.0])]))
    }

    /// The same place on the cylinder, within the window.
    pub fn in_window(self, point: Point2) -> Point2 {
        Point2::new(SEAM + (point.x - SEAM).rem_euclid(self.circumference()), point.y)
    }

    /// The place in the part frame.
    pub fn point(self, at: Point2) -> Point {
        Cylindrical { angle: (at.x / self.radius).to_degrees(), axial: at.y, radius: self.radius }.point()
    }

    /// The region that flat shapes cover when they are wrapped round the cylinder.
    pub fn wrap(self, shapes: &[Ring], tolerance: f64) -> Outline {
        let divide = |(a, b): (Point2, Point2)| {
            let steps = ((b.x - a.x).abs() / LONGEST_EDGE).ceil().max(1.0);
            (0..steps as usize).map(move |step| a.lerp(&b, step as f64 / steps))
        };
        let rings: Vec<Ring> = shapes.iter().map(|shape| edges(shape).flat_map(divide).collect()).collect();
        self.unroll(&rings, tolerance)
    }

    /// The region on the left of rings on the cylinder, whose edges run the short way round.
    pub fn unroll(self, rings: &[Ring], tolerance: f64) -> Outline {
        let (mut whole, mut pieces) = (Vec::new(), Vec::new());
        for ring in rings {
            let cut = cut_at_zero(ring);
            let into = if cut.len() == 1 { &mut whole } else { &mut pieces };
            into.extend(rejoined(cut).iter().map(|path| self.simplified(path, tolerance)));
        }
        whole.extend(close_along_zero(&pieces));
        let laps = self.margin.ceil() as i32;
        let mut tiles = Vec::new();
        for (lap, ring) in (-laps..=laps).flat_map(|lap| whole.iter().map(move |ring| (lap, ring))) {
            let tile: Ring = ring.iter().map(|p| Point2::new(p.x + f64::from(lap), p.y)).collect();
            let tile = keep_side(&keep_side(&tile, -self.margin, 1.0), 1.0 + self.margin, -1.0);
            if tile.len() >= 3 {
                tiles.push(tile.into_iter().map(|p| self.in_millimetres(p)).collect());
            }
        }
        Outline::from_wound_rings(&tiles)
    }

    fn in_millimetres(self, point: Point2) -> Point2 {
        Point2::new(point.x * self.circumference(), point.y)
    }

    fn simplified(self, path: &[Point2], tolerance: f64) -> Ring {
        let at = |index: usize| self.in_millimetres(path[index]);
        let excess = |from, to, between| foot(at(from), at(to), at(between)).1 - tolerance;
        Polyline::needed_points(path.len(), excess).into_iter().map(|index| path[index]).collect()
    }

    /// The beads on the cylinder that strokes on the sheet stand for, each once and unbroken.
    /// Ends that meet at the seam within `slack` mm are sewn together.
    pub fn roll(self, strokes: Vec<Stroke>, slack: f64) -> Vec<Stroke> {
        let pieces: Vec<_> = strokes.into_iter().flat_map(|stroke| crop(stroke, self.window())).collect();
        let partners = partners(&pieces, self.window(), slack);
        let mut pieces: Vec<_> = pieces.into_iter().map(Some).collect();
        // Ends are numbered 2 × piece for a first knot, and one more for a last knot.
        let loose = (0..partners.len()).filter(|&end| partners[end].is_none());
        let mut sewn = Vec::new();
        for start in loose.chain(0..partners.len()) {
            let mut take = |end: usize| {
                let mut piece = pieces[end / 2].take()?;
                if end % 2 == 1 {
                    piece.reverse();
                }
                Some((piece, partners[end ^ 1]))
            };
            let Some((mut stroke, mut next)) = take(start) else { continue };
            while let Some((piece, after)) = next.and_then(&mut take) {
                stroke.append(&piece.knots);
                next = after;
            }
            stroke.closed |= next == Some(start);
            sewn.push(stroke);
        }
        sewn
    }
}

/// The corners of a rectangle, anticlockwise.
pub(super) fn rectangle([left, right]: [f64; 2], [low, high]: [f64; 2]) -> Ring {
    [[left, low], [right, low], [right, high], [left, high]].map(Point2::from).to_vec()
}

/// A shape that, wrapped, covers the cylinder all round between two places on the axis.
pub(super) fn band(range: [f64; 2]) -> Ring {
    rectangle([-0.25, 1.25], range)
}

/// The least and the greatest y of a region.
pub(super) fn axial_range(region: &Outline) -> Option<[f64; 2]> {
    region.edges().map(|(a, _)| [a.y, a.y]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
}

/// The two ends of every edge of a ring.
pub(super) fn edges(ring: &[Point2]) -> impl Iterator<Item = (Point2, Point2)> {
    ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))
}

/// A ring's way from its first point back to it, broken wherever it passes 0°, with x from 0 to 1.
fn cut_at_zero(ring: &[Point2]) -> Vec<Ring> {
    let home = |point: Point2| Point2::new(point.x.rem_euclid(1.0), point.y);
    let mut paths = Vec::new();
    let mut path: Ring = ring.first().copied().map(home).into_iter().collect();
    for (a, b) in edges(ring).map(|(a, b)| (home(a), home(b))) {
        if (b.x - a.x).abs() > 0.5 {
            let (leave, enter) = if b.x < a.x { (1.0, 0.0) } else { (0.0, 1.0) };
            let (before, after) = ((leave - a.x).abs(), (b.x - enter).abs());
            let y = a.y + (b.y - a.y) * before / (before + after).max(f64::MIN_POSITIVE);
            path.push(Point2::new(leave, y));
            paths.push(std::mem::replace(&mut path, vec![Point2::new(enter, y)]));
        }
        path.push(b);
    }
    paths.push(path);
    paths
}

/// The same paths with the last and the first as one, so that each runs from 0° to 0°.
fn rejoined(mut paths: Vec<Ring>) -> Vec<Ring> {
    if paths.len() > 1 {
        let first = paths.swap_remove(0);
        paths[0].extend(&first[1..]);
    }
    paths
}

/// Rings of paths that start and end at x = 0 or x = 1. On each of those lines, the n-th path to
/// leave leads on to the n-th that enters, which keeps how often every point is wound round.
fn close_along_zero(paths: &[Ring]) -> Vec<Ring> {
    let sorted = |end: fn(&Ring) -> Point2| {
        let mut order: Vec<_> = (0..paths.len()).collect();
        order.sort_by(|&a, &b| {
            let (a, b) = (end(&paths[a]), end(&paths[b]));
            a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y))
        });
        order
    };
    let mut next = vec![None; paths.len()];
    for (leaving, entering) in sorted(|path| path[path.len() - 1]).into_iter().zip(sorted(|path| path[0])) {
        next[leaving] = Some(entering);
    }
    let mut rings = Vec::new();
    for mut path in 0..paths.len() {
        let mut ring = Ring::new();
        while let Some(following) = next[path].take() {
            ring.extend(&paths[path]);
            path = following;
        }
        rings.push(ring);
    }
    rings
}

/// The part of a ring on one `side` (1 or -1) of the line at `x`, by Sutherland and Hodgman's method.
fn keep_side(ring: &[Point2], x: f64, side: f64) -> Ring {
    let keeps = |point: Point2| (point.x - x) * side >= 0.0;
    let mut kept = Ring::new();
    for (a, b) in edges(ring) {
        if keeps(a) {
            kept.push(a);
        }
        if keeps(a) != keeps(b) {
            kept.push(Point2::new(x, a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x)));
        }
    }
    kept
}

/// The pieces of a stroke between two values of x. Where one is cut, its x is exactly that value.
fn crop(mut stroke: Stroke, [left, right]: [f64; 2]) -> Vec<Stroke> {
    let inside = |knot: &Knot| (left..=right).contains(&knot.at.x);
    let Some(outside) = stroke.knots.iter().position(|knot| !inside(knot)) else { return vec![stroke] };
    if stroke.closed {
        stroke.start_at(outside, 0.0);
    }
    let mut pieces: Vec<Stroke> = Vec::new();
    for (index, pair) in stroke.knots.windows(2).enumerate() {
        let (a, b) = (pair[0], pair[1]);
        if a.at.x.max(b.at.x) < left || a.at.x.min(b.at.x) > right {
            continue;
        }
        let cut = |end: Knot| {
            let x = end.at.x.clamp(left, right);
            let knot = if inside(&end) { end } else { a.towards(b, (x - a.at.x) / (b.at.x - a.at.x)) };
            Knot { at: Point2::new(x, knot.at.y), ..knot }
        };
        match pieces.last_mut() {
            Some(piece) if index > 0 && inside(&a) => piece.knots.push(cut(b)),
            _ => pieces.push(Stroke { knots: vec![cut(a), cut(b)], role: stroke.role, closed: false }),
        }
    }
    pieces
}

/// For both ends of every piece, the end across the seam that it meets.
fn partners(pieces: &[Stroke], window: [f64; 2], slack: f64) -> Vec<Option<usize>> {
    let ends = || pieces.iter().flat_map(|piece| [piece.first().at, piece.last().at]).enumerate();
    let [left, right] = window.map(|x| {
        let mut on_edge: Vec<_> = ends().filter(|(_, at)| at.x == x).map(|(end, at)| (at.y, end)).collect();
        on_edge.sort_by(|a, b| a.0.total_cmp(&b.0));
        on_edge
    });
    let mut partners = vec![None; 2 * pieces.len()];
    let mut right = right.into_iter().peekable();
    for (y, end) in left {
        while right.next_if(|other| other.0 < y - slack).is_some() {}
        if let Some((_, other)) = right.next_if(|other| other.0 <= y + slack) {
            (partners[end], partners[other]) = (Some(other), Some(end));
        }
    }
    partners
}
