//! One mesh from faces that share edges, as a solid's do.
//!
//! Each face is triangulated on its own. Then the vertices that any face has along an edge are put
//! in order and given to all the faces there, so that no crack is left.

use std::collections::BTreeMap;

use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use super::{finest_tolerance, triangulate};
use crate::geometry::repair::{fan, used_vertices};
use crate::geometry::surface::nurbs::Patch;
use crate::geometry::surface::trim::Trim;
use crate::geometry::{Point, Point2};
use crate::{Context, Result, limits};

/// Vertices of two faces that are this many tolerances apart along their edge become one.
const MERGED: f64 = 4.0;
/// A side that is shorter than this share of the tolerance is only rounding.
const SPECK: f64 = 1e-2;

/// How a stretch of a face's rim meets the other faces. Edges and corners may have any numbers.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Joint {
    /// `None` where the surface is drawn together to a pole.
    pub edge: Option<usize>,
    /// Whether it runs against its edge.
    pub is_reversed: bool,
    /// The corners at its start and its end.
    pub corners: [usize; 2],
}

/// A stretch of a rim, as a chain of parameters. It ends where the next one starts.
pub(crate) struct Side {
    pub line: Vec<Point2>,
    pub joint: Joint,
}

/// The triangles of one face, with the vertices along each of its sides.
pub(crate) struct Piece {
    points: Vec<Point>,
    triangles: Vec<[u32; 3]>,
    sides: Vec<(Vec<u32>, Joint)>,
}

/// The ring that these sides make.
pub(crate) fn ring_of(rim: &[Side]) -> Vec<Point2> {
    rim.iter().flat_map(|side| &side.line[..side.line.len() - 1]).copied().collect()
}

impl Piece {
    /// The part of a patch within closed rims, which must not cross.
    pub(crate) fn new(
        patch: &Patch,
        rims: Vec<Vec<Side>>,
        is_reversed: bool,
        tolerance: f64,
        context: &Context,
    ) -> Result<Self> {
        let trim = Trim::new(rims.iter().map(|rim| ring_of(rim)).collect());
        let (mut lines, mut joints) = (Vec::new(), Vec::new());
        for rim in &rims {
            for (side, next) in rim.iter().zip(rim.iter().cycle().skip(1)) {
                lines.push([&side.line[..side.line.len() - 1], &next.line[..1]].concat());
                joints.push(side.joint);
            }
        }
        let made = triangulate(patch, &trim, lines, tolerance.max(finest_tolerance(patch)), context)?;
        let wound = |&[a, b, c]: &[u32; 3]| if is_reversed { [a, c, b] } else { [a, b, c] };
        Ok(Self {
            points: made.nodes.iter().map(|node| patch.origin + node.point.coords).collect(),
            triangles: made.faces.iter().map(wound).collect(),
            sides: made.rims.into_iter().zip(joints).collect(),
        })
    }
}

/// The vertices and triangles of the pieces as one mesh.
pub(crate) fn sew(pieces: Vec<Piece>, tolerance: f64) -> Result<(Vec<Point>, Vec<[u32; 3]>)> {
    let count: usize = pieces.iter().map(|piece| piece.triangles.len()).sum();
    limits::TRIANGLES.check(count as f64, "simplify the model")?;
    let (mut points, mut triangles, mut same) = (Vec::new(), Vec::new(), Vec::new());
    let (mut corners, mut edges) = (FxHashMap::default(), BTreeMap::<_, Vec<_>>::new());
    for piece in pieces {
        let first = points.len() as u32;
        points.extend(piece.points);
        same.extend(first..points.len() as u32);
        triangles.extend(piece.triangles.iter().map(|corners| corners.map(|corner| first + corner)));
        for (mut chain, joint) in piece.sides {
            chain.iter_mut().for_each(|vertex| *vertex += first);
            for (k, &vertex) in chain.iter().enumerate() {
                if k == 0 || k == chain.len() - 1 || joint.edge.is_none() {
                    same[vertex as usize] = *corners.entry(joint.corners[k.min(1)]).or_insert(vertex);
                }
            }
            if joint.is_reversed {
                chain.reverse();
            }
            joint.edge.into_iter().for_each(|edge| edges.entry(edge).or_default().push(chain.clone()));
        }
    }
    let mut between = FxHashMap::default();
    for chains in edges.values().filter(|chains| chains.len() > 1) {
        share_vertices(chains, &points, MERGED * tolerance, &mut same, &mut between);
    }
    let mut sewn = Vec::new();
    for triangle in triangles {
        let side = |k: usize| between.get(&[triangle[k], triangle[(k + 1) % 3]]).cloned().unwrap_or_default();
        let (corners, sides) = (triangle.map(|corner| same[corner as usize]), [0, 1, 2].map(side));
        match corners {
            [a, b, c] if a == b || b == c || c == a => {
                // What is left of it is an edge, whose two sides may be divided unlike.
                let ring = (0..3).flat_map(|k| [&[corners[k]], &sides[k][..]].concat());
                let mut ring: Vec<_> = ring.collect();
                ring.dedup();
                ring.truncate(ring.len() - usize::from(ring.first() == ring.last()));
                sewn.extend((2..ring.len()).map(|k| [ring[k - 2], ring[k - 1], ring[ring.len() - 1]]));
            }
            _ if sides.iter().all(Vec::is_empty) => sewn.push(corners),
            _ => sewn.extend(fan(&mut points, corners, &sides)),
        }
    }
    collapse_specks(&points, &mut sewn, SPECK * tolerance);
    Ok((used_vertices(&points, &mut sewn), sewn))
}

/// Draws together the ends of each side this short, and drops the triangles that then have no area.
/// A trim that ends a hair from a crease or a seam leaves such sides.
fn collapse_specks(points: &[Point], triangles: &mut Vec<[u32; 3]>, shortest: f64) {
    let mut same = UnionFind::<u32>::new(points.len());
    for [from, to] in triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]) {
        if (points[from as usize] - points[to as usize]).norm() < shortest {
            same.union(from, to);
        }
    }
    triangles.as_flattened_mut().iter_mut().for_each(|corner| *corner = same.find_mut(*corner));
    triangles.retain(|&[a, b, c]| a != b && b != c && c != a);
}

/// Puts the inner vertices of the chains along one edge in a row. Notes which are one, and for each
/// link of a chain, walked either way, the others' vertices that come between its ends.
fn share_vertices(
    chains: &[Vec<u32>],
    points: &[Point],
    reach: f64,
    same: &mut [u32],
    between: &mut FxHashMap<[u32; 2], Vec<u32>>,
) {
    let (mut marks, mut longest) = (Vec::new(), 0.0_f64);
    for (number, chain) in chains.iter().enumerate() {
        let links = chain.windows(2).map(|link| (points[link[1] as usize] - points[link[0] as usize]).norm());
        let (length, mut along) = (links.clone().sum::<f64>().max(f64::MIN_POSITIVE), 0.0);
        for (k, link) in (1..chain.len() - 1).zip(links) {
            along += link;
            marks.push((along / length, number, chain[k]));
        }
        longest = longest.max(length);
    }
    marks.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut row: Vec<(f64, u32)> = Vec::new();
    // For each chain, its last vertex so far and how much of the row it has passed.
    let mut last: Vec<_> = chains.iter().map(|chain| (chain[0], 0)).collect();
    let mut link = |from: u32, to: u32, passed: &[(f64, u32)]| {
        if !passed.is_empty() {
            between.insert([from, to], passed.iter().map(|mark| mark.1).collect());
            between.insert([to, from], passed.iter().rev().map(|mark| mark.1).collect());
        }
    };
    for (share, number, vertex) in marks {
        let (from, passed) = last[number];
        match row[passed..].last() {
            Some(&(before, twin)) if (share - before) * longest <= reach => same[vertex as usize] = twin,
            _ => row.push((share, same[vertex as usize])),
        }
        link(from, vertex, &row[passed..row.len() - 1]);
        last[number] = (vertex, row.len());
    }
    for (chain, (from, passed)) in chains.iter().zip(last) {
        link(from, chain[chain.len() - 1], &row[passed..]);
    }
}
