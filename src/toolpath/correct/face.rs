//! The nozzle's level face against a surface: where it rests, and how far a move cuts in.

use super::{Nozzle, PathSettings, disc, rectangle};
use crate::geometry::bvh::LEAF_ITEMS;
use crate::geometry::{Bounds, HeightField, Point, Point2, Vector, Vector2, flat, larger};

/// The shape of the face. A rectangle's X runs along its heading.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Face {
    Round { radius: f64 },
    Rectangle { half: Vector2 },
}

/// The highest point of the surface under the face.
#[derive(Debug, Clone, Copy)]
pub(super) struct Contact {
    pub height: f64,
    /// From the middle of the face to the point, in plan.
    pub offset: Vector2,
    pub triangle: usize,
}

/// A triangle's corners, measured from the middle of the face.
pub(super) type Corners = [Vector; 3];

impl Face {
    pub(crate) fn of(settings: &PathSettings) -> Self {
        match settings.nozzle {
            Nozzle::Round => Self::Round { radius: settings.nozzle_diameter / 2.0 },
            Nozzle::Rectangle => {
                Self::Rectangle { half: Vector2::new(settings.nozzle_length, settings.nozzle_width) / 2.0 }
            }
        }
    }

    /// The distance from the middle to the farthest point of the rim.
    pub(crate) fn reach(self) -> f64 {
        match self {
            Self::Round { radius } => radius,
            Self::Rectangle { half } => half.norm(),
        }
    }

    /// The distance from the middle to the nearest point of the rim.
    pub(super) fn least_reach(self) -> f64 {
        match self {
            Self::Round { radius } => radius,
            Self::Rectangle { half } => half.min(),
        }
    }

    /// The part of a turn, in degrees, that changes what the face covers.
    pub(super) fn felt_turn(self, turn: f64) -> f64 {
        if matches!(self, Self::Round { .. }) { 0.0 } else { turn }
    }

    pub(super) fn grown(self, margin: f64) -> Self {
        match self {
            Self::Round { radius } => Self::Round { radius: radius + margin },
            Self::Rectangle { half } => Self::Rectangle { half: half.add_scalar(margin) },
        }
    }

    /// Whether a place, measured from the middle, is strictly under the face.
    pub(crate) fn covers(self, offset: Vector2, forward: Vector2) -> bool {
        match self {
            Self::Round { radius } => offset.norm_squared() < radius * radius,
            Self::Rectangle { half } => {
                offset.dot(&forward).abs() < half.x && forward.perp(&offset).abs() < half.y
            }
        }
    }

    /// Where the face comes to rest when lowered. A contact nearby speeds the search.
    pub(super) fn rest(
        self,
        surface: &HeightField,
        place: Point2,
        heading: f64,
        near: Option<Contact>,
    ) -> Option<Contact> {
        match self {
            Self::Round { radius } => highest(
                surface,
                place,
                near,
                |Bounds { min, max }| {
                    let x = larger(larger(min.x - place.x, place.x - max.x), 0.0);
                    let y = larger(larger(min.y - place.y, place.y - max.y), 0.0);
                    x * x + y * y <= radius * radius
                },
                |triangles, beaten| disc::may_pass(triangles, radius, beaten),
                |corners, beaten| disc::top(corners, radius, beaten),
            ),
            Self::Rectangle { half: size } => {
                let forward = direction(heading);
                highest(
                    surface,
                    place,
                    near,
                    |bounds| {
                        let (centre, half) =
                            turn_box(bounds.centre().xy() - place, bounds.size().xy() / 2.0, forward);
                        centre.x.abs() - half.x <= size.x && centre.y.abs() - half.y <= size.y
                    },
                    |triangles, beaten| {
                        triangles.map(|corners| corners.iter().any(|corner| corner.z > beaten))
                    },
                    |corners, _| {
                        let top = rectangle::top(&corners.map(|corner| into_frame(corner, forward)), size)?;
                        Some(into_frame(top, Vector2::new(forward.x, -forward.y)))
                    },
                )
            }
        }
    }

    /// How far over a point of the surface, along `axis`, the face rests when it is square to that.
    pub(crate) fn rest_over(self, surface: &HeightField, foot: Point, axis: Vector, heading: f64) -> f64 {
        if axis == Vector::z() {
            return self
                .rest(surface, foot.xy(), heading, None)
                .map_or(0.0, |contact| contact.height - foot.z);
        }
        let [forward, left] = frame(axis, heading);
        let (near, mut highest) = ((2.0 * self.reach()).powi(2), 0.0_f64);
        surface.mesh().index().visit(
            |bounds| bounds.distance_squared(foot) <= near,
            |triangle| {
                let corners = surface.mesh().corners(triangle).map(|corner| corner - foot);
                let corners =
                    corners.map(|step| Vector::new(step.dot(&forward), step.dot(&left), step.dot(&axis)));
                let top = match self {
                    Self::Round { radius } => disc::top(&corners, radius, highest),
                    Self::Rectangle { half } => rectangle::top(&corners, half),
                };
                highest = top.map_or(highest, |top| highest.max(top.z));
            },
        );
        highest
    }

    /// The most that the surface rises above the face on the way between two tips, or `allowed` if
    /// that is more. The face keeps its heading, and what it meets at the two ends may be missed.
    pub(super) fn intrusion(
        self,
        surface: &HeightField,
        from: Point,
        to: Point,
        heading: f64,
        allowed: f64,
    ) -> f64 {
        let (step, reach) = (to - from, self.reach());
        let length = step.xy().norm();
        let (along, gradient) = (step.xy() / length, step.z / length);
        // The floor of a box's cost is the face at its lowest while it can reach the box, less the box's top.
        let floor = |bounds: &Bounds| {
            let (centre, half) = turn_box((bounds.centre() - from).xy(), bounds.size().xy() / 2.0, along);
            let aside = (centre.y.abs() - half.y).max(0.0);
            let ahead = half.x + (reach * reach - aside * aside).max(0.0).sqrt();
            let (first, last) = ((centre.x - ahead).max(0.0), (centre.x + ahead).min(length));
            if aside > reach || first > last {
                return f64::INFINITY;
            }
            from.z + (gradient * first).min(gradient * last) - bounds.max.z
        };
        let forward = direction(heading);
        let cost = |triangle| {
            let corners = surface.mesh().corners(triangle).map(|corner| corner - from);
            -match self {
                Self::Round { radius } => {
                    disc::intrusion(&corners.map(|c| into_frame(c, along)), radius, length, gradient)
                }
                Self::Rectangle { half } => rectangle::intrusion(
                    &corners.map(|c| into_frame(c, forward)),
                    half,
                    into_frame(step, forward),
                ),
            }
        };
        surface.mesh().index().least(-allowed, floor, cost).map_or(allowed, |(_, cost)| -cost)
    }
}

/// The unit vector of a heading in degrees.
pub(super) fn direction(heading: f64) -> Vector2 {
    let (sin, cos) = heading.to_radians().sin_cos();
    Vector2::new(cos, sin)
}

/// The unit vectors ahead and to the left in a face that is square to `axis` and has this heading in plan.
pub(crate) fn frame(axis: Vector, heading: f64) -> [Vector; 2] {
    let ahead = direction(heading);
    let forward = (ahead * axis.z).push(-ahead.dot(&axis.xy())).try_normalize(0.0).unwrap_or_else(Vector::z);
    [forward, axis.cross(&forward)]
}

/// The highest `top` of any triangle in the boxes that the face `reaches`, by branch and bound.
#[inline]
fn highest(
    surface: &HeightField,
    place: Point2,
    near: Option<Contact>,
    reaches: impl Fn(&Bounds) -> bool,
    may_pass: impl Fn(&[Corners; LEAF_ITEMS], f64) -> [bool; LEAF_ITEMS],
    top: impl Fn(&Corners, f64) -> Option<Vector>,
) -> Option<Contact> {
    let (mesh, origin) = (surface.mesh(), flat(place));
    let (vertices, triangles) = (mesh.vertices(), mesh.triangles());
    let corners_of = |triangle: usize| {
        let [a, b, c] = triangles[triangle];
        [vertices[a as usize] - origin, vertices[b as usize] - origin, vertices[c as usize] - origin]
    };
    let contact = |triangle: usize, corners: &Corners, beaten: f64| {
        let top = top(corners, beaten).filter(|top| top.z > beaten)?;
        Some(Contact { height: top.z, offset: top.xy(), triangle })
    };
    let height = |best: Option<Contact>| best.map_or(f64::NEG_INFINITY, |contact| contact.height);
    let mut best =
        near.and_then(|near| contact(near.triangle, &corners_of(near.triangle), f64::NEG_INFINITY));
    let floor = |bounds: &Bounds| if reaches(bounds) { -bounds.max.z } else { f64::INFINITY };
    mesh.index().descend(-height(best), floor, |leaf| {
        let mut corners = [Corners::default(); LEAF_ITEMS];
        corners
            .iter_mut()
            .zip(leaf)
            .for_each(|(corners, &triangle)| *corners = corners_of(triangle as usize));
        for ((&triangle, corners), may_pass) in
            leaf.iter().zip(&corners).zip(may_pass(&corners, height(best)))
        {
            let is_new = near.is_none_or(|near| near.triangle != triangle as usize);
            if may_pass
                && is_new
                && let Some(higher) = contact(triangle as usize, corners, height(best))
            {
                best = Some(higher);
            }
        }
        -height(best)
    });
    best
}

/// A vector in the frame whose X is the unit vector `forward`.
#[inline]
fn into_frame(vector: Vector, forward: Vector2) -> Vector {
    Vector::new(forward.dot(&vector.xy()), forward.perp(&vector.xy()), vector.z)
}

/// The middle and half size of the box that holds another, in the frame whose X is `forward`.
#[inline]
fn turn_box(centre: Vector2, half: Vector2, forward: Vector2) -> (Vector2, Vector2) {
    let spread = forward.abs();
    (
        Vector2::new(forward.dot(&centre), forward.perp(&centre)),
        Vector2::new(spread.dot(&half), spread.yx().dot(&half)),
    )
}
