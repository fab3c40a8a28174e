//! Turning a panel about the vertical until it fits the bed, and moving it to the middle.

use std::f64::consts::{FRAC_PI_2, TAU};

use nalgebra::UnitQuaternion;

use super::{BedSettings, FIT_SLACK, Orient};
use crate::geometry::{Bounds, Mesh, Point, Point2, Pose, Vector, Vector2};

/// Turns whose boxes differ by less than this share are equally good.
const TIE: f64 = 1e-5;
const HALVINGS: usize = 50;

/// The pose that tilts the mesh, turns it, and puts its middle over the bed's and its foot at Z = 0.
pub(super) fn onto_bed(
    mesh: &Mesh,
    rims: &[Vec<u32>],
    tilt: UnitQuaternion<f64>,
    settings: &BedSettings,
) -> Pose {
    let centre = mesh.bounds().centre();
    let bed = Vector2::new(settings.bed_length, settings.bed_width);
    let rim = rims
        .iter()
        .flatten()
        .map(|&vertex| Point2::from((tilt * (mesh.vertices()[vertex as usize] - centre)).xy()));
    let turn = if settings.orient == Orient::None { 0.0 } else { best_turn(rim.collect(), bed) };
    let rotation = UnitQuaternion::from_axis_angle(&Vector::z_axis(), -turn) * tilt;
    let matrix = rotation.to_rotation_matrix();
    let corners = mesh.triangles().as_flattened().iter().map(|&vertex| mesh.vertices()[vertex as usize]);
    let lying = Bounds::of(corners.map(|corner| Point::from(matrix * (corner - centre))));
    let shift = (bed / 2.0 - lying.centre().xy().coords).push(-lying.min.z);
    Pose::from_parts((shift - rotation * centre.coords).into(), rotation)
}

/// The direction, in radians, that is to lie along the bed's X.
///
/// That is the one with the smallest box, long side along the bed's, among those that fit with a
/// side of the hull along the bed's; failing that, the one that sticks out least.
fn best_turn(rim: Vec<Point2>, bed: Vector2) -> f64 {
    let first = rim[0];
    let hull = Hull::of(rim);
    // Ties go by the angle from the rim's first point, which does not depend on the starting pose.
    let middle = hull.centroid();
    let from_first =
        |turn: &f64| (turn - (first.y - middle.y).atan2(first.x - middle.x) + 0.1).rem_euclid(TAU);
    let mut turns: Vec<_> = hull
        .headings
        .iter()
        .flat_map(|side| [0.0, 1.0, 2.0, 3.0].map(|quarters| side + quarters * FRAC_PI_2))
        .collect();
    turns.iter_mut().for_each(|turn| *turn = turn.rem_euclid(TAU));
    turns.sort_by(f64::total_cmp);

    let excess = |turn: f64| (hull.size(turn) - bed).max();
    let mut fitting: Vec<_> = turns.iter().copied().filter(|&turn| excess(turn) <= FIT_SLACK).collect();
    if fitting.is_empty() {
        // Between two such turns both sides of the box are concave, so the best is where they balance.
        let ends = turns.iter().zip(turns[1..].iter().copied().chain([turns[0] + TAU]));
        fitting =
            ends.filter_map(|(&from, to)| hull.balance(from, to, bed)).chain(turns.iter().copied()).collect();
        keep_least(&mut fitting, |turn| excess(turn) + bed.max());
    }
    keep_least(&mut fitting, |turn| hull.size(turn).product());
    keep_least(&mut fitting, |turn| if bed.x >= bed.y { hull.size(turn).y } else { hull.size(turn).x });
    fitting.into_iter().min_by(|a, b| from_first(a).total_cmp(&from_first(b))).unwrap_or(0.0)
}

fn keep_least(turns: &mut Vec<f64>, cost: impl Fn(f64) -> f64) {
    let least = turns.iter().map(|&turn| cost(turn)).fold(f64::INFINITY, f64::min);
    turns.retain(|&turn| cost(turn) <= least + TIE * least.abs());
}

/// A convex hull, anticlockwise from the corner whose leaving side has the least heading.
struct Hull {
    corners: Vec<Point2>,
    /// The heading of the side that leaves each corner, in radians from 0, ascending.
    headings: Vec<f64>,
}

impl Hull {
    /// By Andrew's monotone chain.
    fn of(mut points: Vec<Point2>) -> Self {
        points.sort_by(|a, b| a.y.total_cmp(&b.y).then(a.x.total_cmp(&b.x)));
        let mut corners: Vec<Point2> = Vec::new();
        for _ in 0..2 {
            let start = corners.len();
            for &point in &points {
                while let [.., a, b] = corners[start..]
                    && (b - a).perp(&(point - a)) <= 0.0
                {
                    corners.pop();
                }
                corners.push(point);
            }
            corners.truncate((corners.len() - 1).max(1));
            points.reverse();
        }
        let sides = corners.iter().zip(corners.iter().cycle().skip(1)).map(|(a, b)| b - a);
        Self { headings: sides.map(|side| side.y.atan2(side.x).rem_euclid(TAU)).collect(), corners }
    }

    fn centroid(&self) -> Point2 {
        let origin = self.corners[0];
        let fans = self.corners.windows(2).map(|side| (side[0] - origin, side[1] - origin));
        let (moment, area) = fans.fold((Vector2::zeros(), 0.0), |(moment, area), (a, b)| {
            (moment + (a + b) * a.perp(&b), area + a.perp(&b))
        });
        if area > 0.0 { origin + moment / (3.0 * area) } else { origin }
    }

    /// How far the hull reaches in a direction.
    fn reach(&self, direction: f64) -> f64 {
        let tangent = (direction + FRAC_PI_2).rem_euclid(TAU);
        let corner =
            self.corners[self.headings.partition_point(|&heading| heading < tangent) % self.corners.len()];
        corner.x * direction.cos() + corner.y * direction.sin()
    }

    /// The sides of the box whose first lies in this direction.
    fn size(&self, turn: f64) -> Vector2 {
        let [a, b, c, d] = [0.0, 1.0, 2.0, 3.0].map(|quarters| self.reach(turn + quarters * FRAC_PI_2));
        Vector2::new(a + c, b + d)
    }

    /// The turn between two at which the box sticks out of the bed equally both ways, if any.
    fn balance(&self, mut from: f64, mut to: f64, bed: Vector2) -> Option<f64> {
        let longways = |turn: f64| (self.size(turn) - bed).imax() == 0;
        let at_first = longways(from);
        (at_first != longways(to)).then(|| {
            for _ in 0..HALVINGS {
                let middle = from.midpoint(to);
                *(if longways(middle) == at_first { &mut from } else { &mut to }) = middle;
            }
            from
        })
    }
}
