//! A piece of a shell, with the measures by which a free division judges it.

use std::f64::consts::PI;

use nalgebra::{Rotation2, UnitQuaternion};

use super::cut::cut;
use crate::Result;
use crate::geometry::{Bounds, Mesh, Point, Point2, Polyline, Pose, Vector, Vector2, flat, triangle};

/// The rim's corners are those that stand out by this share of the piece's size.
const CORNER_SHARE: f64 = 0.02;

pub(super) struct Piece {
    pub(super) mesh: Mesh,
    /// What lays the piece on its mean plane, with the long side of its smallest box along X.
    pub(super) pose: Pose,
    /// Its box when it lies so.
    pub(super) bounds: Bounds,
    /// Its greatest slope when it lies so, in degrees.
    pub(super) slope: f64,
    /// Twice its area over the length of its rim: about the radius of a disc that it holds.
    pub(super) girth: f64,
    /// By how many radians the rim turns at each corner, positive to the left.
    pub(super) turns: Vec<f64>,
}

impl Piece {
    pub(super) fn new(mesh: Mesh) -> Self {
        let normals: Vec<_> = mesh.faces().map(|corners| triangle::area_normal(&corners)).collect();
        let up = normals.iter().sum::<Vector>().try_normalize(1e-9).unwrap_or_else(Vector::z);
        let over = || UnitQuaternion::from_axis_angle(&Vector::x_axis(), PI);
        let tilt = UnitQuaternion::rotation_between(&up, &Vector::z()).unwrap_or_else(over);
        let (centre, tolerance) = (mesh.bounds().centre(), CORNER_SHARE * mesh.bounds().size().norm());
        let lying = |vertex: &u32| Point::from(tilt * (mesh.vertices()[*vertex as usize] - centre));
        let rims: Vec<_> =
            mesh.boundary_loops().iter().filter_map(|rim| polygon(rim.iter().map(lying).collect())).collect();
        let corners: Vec<_> = rims.iter().map(|rim| rim.simplified(tolerance).plan()).collect();

        let rotation = UnitQuaternion::from_axis_angle(&Vector::z_axis(), -long_way(&rims, &corners)) * tilt;
        let pose = Pose::from_parts((rotation * -centre.coords).into(), rotation);
        let least_lean =
            normals.iter().filter_map(|normal| normal.try_normalize(1.0)).map(|normal| normal.dot(&up));
        let turn = |ring: &Vec<Point2>, index: usize| {
            let [a, b, c] = [0, 1, 2].map(|ahead| ring[(index + ahead) % ring.len()]);
            (b - a).perp(&(c - b)).atan2((b - a).dot(&(c - b)))
        };
        Self {
            bounds: Bounds::of(mesh.vertices().iter().map(|vertex| pose * vertex)),
            slope: least_lean.fold(1.0, f64::min).max(-1.0).acos().to_degrees(),
            girth: normals.iter().map(Vector::norm).sum::<f64>()
                / rims.iter().map(Polyline::length).sum::<f64>(),
            turns: corners
                .iter()
                .flat_map(|ring| (0..ring.len()).map(move |index| turn(ring, index)))
                .collect(),
            mesh,
            pose,
        }
    }

    /// The pieces on either side of an upright plane, square to a heading in radians from the long
    /// side, at a share of the piece's extent that way.
    pub(super) fn cut(&self, heading: f64, share: f64) -> Result<[Vec<Mesh>; 2]> {
        let (origin, normal) = self.plane(heading, share);
        cut(&self.mesh, origin, normal)
    }

    /// A point of that plane, and its unit normal.
    pub(super) fn plane(&self, heading: f64, share: f64) -> (Point, Vector) {
        let normal = self.pose.inverse() * Vector::new(heading.cos(), heading.sin(), 0.0);
        let origin = self.mesh.vertices()[0];
        let reaches = self.mesh.vertices().iter().map(|vertex| (vertex - origin).dot(&normal));
        let (least, most) =
            reaches.fold((0.0, 0.0), |(least, most), reach| (reach.min(least), reach.max(most)));
        (origin + normal * (least + share * (most - least)), normal)
    }
}

/// A rim in plan, starting at a point that is sure to be a corner.
fn polygon(mut rim: Vec<Point>) -> Option<Polyline> {
    let farthest = (0..rim.len())
        .max_by(|&a, &b| rim[a].coords.norm_squared().total_cmp(&rim[b].coords.norm_squared()))?;
    rim.rotate_left(farthest);
    Polyline::closed(rim.iter().map(|point| flat(point.xy())).collect()).ok()
}

/// The heading of the long side of the smallest box that lies along a side of the rims.
fn long_way(rims: &[Polyline], corners: &[Vec<Point2>]) -> f64 {
    let sides = corners.iter().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    let size = |heading: f64| -> Vector2 {
        let back = Rotation2::new(-heading);
        Bounds::of(rims.iter().flat_map(Polyline::points).map(|point| flat(back * point.xy()))).size().xy()
    };
    let boxes =
        sides.take(64).map(|(a, b)| (b.y - a.y).atan2(b.x - a.x)).map(|heading| (heading, size(heading)));
    let smallest = boxes.min_by(|a, b| a.1.product().total_cmp(&b.1.product()));
    smallest.map_or(0.0, |(heading, size)| if size.x >= size.y { heading } else { heading + PI / 2.0 })
}
