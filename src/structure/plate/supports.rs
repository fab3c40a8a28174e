//! Where a shell is held.

use std::collections::BTreeMap;

use nalgebra::{Matrix6, Vector6};
use petgraph::unionfind::UnionFind;

use crate::Result;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{Bounds, Mesh, Point, Vector, Vector2, check_points};
use crate::settings::choices;

/// Supports that resist some rigid motion less than this, on the scale of the shell, leave it free.
const LEAST_RESTRAINT: f64 = 1e-10;
/// The rim has a corner where it turns in plan by more than this many degrees.
const CORNER: f64 = 50.0;
/// The rim is on the ground within this share of the shell's height.
const GROUND: f64 = 0.02;

choices! {
    /// Where a shell is held.
    pub enum Supports {
        /// At the supports that are given; else at the corners if there are three or more; else along the edge.
        Auto = "auto",
        /// At the corners, or at four far points of a round edge.
        Corners = "corners",
        /// Along the whole outer edge.
        Edge = "edge",
        /// Along the lowest part of the edge.
        Lowest = "lowest",
        /// Only at the supports that are given.
        Given = "given",
    }
}

impl Supports {
    /// The vertices that this rule holds, beside any that are `given`.
    pub(crate) fn pick(self, mesh: &Mesh, given: bool) -> Vec<usize> {
        let at = |vertex: &u32| mesh.vertices()[*vertex as usize];
        let rims = mesh.boundary_loops();
        let size = |rim: &Vec<u32>| Bounds::of(rim.iter().map(at)).size().norm();
        let Some(outer) = rims.iter().max_by(|a, b| size(a).total_cmp(&size(b))) else { return Vec::new() };
        let is_corner = |&index: &usize| {
            let [a, b, c] =
                [outer.len() - 1, 0, 1].map(|ahead| at(&outer[(index + ahead) % outer.len()]).xy());
            (b - a).perp(&(c - b)).atan2((b - a).dot(&(c - b))) > CORNER.to_radians()
        };
        let corners: Vec<_> = (0..outer.len()).filter(is_corner).map(|index| outer[index]).collect();
        let farthest = |[x, y]: [f64; 2]| {
            let reach = |vertex| at(vertex).xy().coords.dot(&Vector2::new(x, y));
            outer.iter().max_by(|a, b| reach(a).total_cmp(&reach(b))).copied()
        };
        let picked = match self {
            Self::Given => Vec::new(),
            Self::Auto if given => Vec::new(),
            Self::Auto | Self::Corners if corners.len() >= 3 => corners,
            Self::Corners => [[1.0, 1.0], [-1.0, 1.0], [-1.0, -1.0], [1.0, -1.0]]
                .into_iter()
                .filter_map(farthest)
                .collect(),
            Self::Auto | Self::Edge => outer.clone(),
            Self::Lowest => {
                let lowest = Bounds::of(rims.iter().flatten().map(at)).min.z;
                let ground = lowest + GROUND * mesh.bounds().size().z;
                rims.iter().flatten().filter(|vertex| at(vertex).z <= ground).copied().collect()
            }
        };
        picked.into_iter().map(|vertex| vertex as usize).collect()
    }
}

/// The points of a setting that lists x, y and z for each.
pub(crate) fn listed_points(numbers: &[f64], setting: &str) -> Result<Vec<Point>> {
    let (points, rest) = numbers.as_chunks::<3>();
    ensure!(
        rest.is_empty(),
        Setting,
        "{setting} has {} numbers: give x, y and z for each point",
        numbers.len()
    );
    let points: Vec<_> = points.iter().map(|&point| Point::from(point)).collect();
    check_points(&points, "point").map_err(|error| error.within(setting))?;
    Ok(points)
}

/// A point as it is named in a message.
pub(crate) fn place(point: Point) -> String {
    format!("({}, {}, {})", Decimal(point.x, 1), Decimal(point.y, 1), Decimal(point.z, 1))
}

/// A vertex that is held.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Support {
    /// The vertex.
    pub vertex: usize,
    /// Whether it is held along X, Y and Z, and against turning round X, Y and Z.
    pub held: [bool; 6],
}

impl Support {
    /// Held along X, Y and Z and against turning round them, where `held` says so.
    pub fn new(vertex: usize, held: [bool; 6]) -> Self {
        Self { vertex, held }
    }

    /// Held in place, and free to turn.
    pub fn pinned(vertex: usize) -> Self {
        Self::new(vertex, [true, true, true, false, false, false])
    }
}

/// Fails unless the supports hold every connected part against all six rigid motions.
pub(super) fn check(
    mesh: &Mesh,
    triangles: impl Iterator<Item = [usize; 3]> + Clone,
    supports: &[Support],
) -> Result<()> {
    let vertices = mesh.vertices();
    ensure!(!supports.is_empty(), Geometry, "the shell has no supports: hold it at three places or more");
    let mut parts = UnionFind::new(vertices.len());
    for [a, b, c] in triangles.clone() {
        parts.union(a, b);
        parts.union(a, c);
    }
    let mut restraints = BTreeMap::new();
    for [vertex, ..] in triangles {
        restraints.entry(parts.find_mut(vertex)).or_insert_with(Matrix6::<f64>::zeros);
    }
    for &Support { vertex, held } in supports {
        ensure!(
            vertex < vertices.len(),
            Index,
            "a support is at vertex {vertex}, but there are only {}",
            vertices.len()
        );
        let part = parts.find_mut(vertex);
        let Some(restraint) = restraints.get_mut(&part) else { continue };
        let arm = (vertices[vertex] - vertices[part]) / mesh.bounds().size().norm();
        for way in (0..6).filter(|&way| held[way]) {
            let mut resisted = Vector6::ith(way, 1.0);
            if way < 3 {
                resisted.fixed_rows_mut::<3>(3).copy_from(&arm.cross(&Vector::ith(way, 1.0)));
            }
            *restraint += resisted * resisted.transpose();
        }
    }
    for (part, restraint) in restraints {
        ensure!(
            (restraint - Matrix6::identity() * LEAST_RESTRAINT).cholesky().is_some(),
            Geometry,
            "the part of the shell at {} can slide or tip: hold it at three places that are not in line",
            place(vertices[part])
        );
    }
    Ok(())
}
