//! The direction from which a sheet is thinnest, or least steep.
//!
//! Both are exact, and both look at the whole mesh only a few dozen times: each keeps a small
//! problem, solves it, and adds what the mesh holds against that answer until nothing does.

use rayon::prelude::*;

use super::{Mesh, Point, Vector, triangle};
use crate::{Context, Result};

/// The height found is within this many mm of the least.
const HEIGHT_GAP: f64 = 1e-5;
/// The sine of the angle by which every triangle must lean short of upright.
const LEAST_LEAN: f64 = 1e-6;
/// A triangle thinner than this share of the mesh's size has no normal worth heeding.
const SLIVER: f64 = 1e-6;
/// Both searches end by themselves; this bounds them against rounding.
const MOST_ROUNDS: usize = 4000;
const ITEMS_PER_TASK: usize = 8192;

/// A mesh's vertices about its middle, and its triangles' normals. Use it inside a thread pool.
pub(crate) struct Sheet {
    offsets: Vec<Vector>,
    normals: Vec<Vector>,
}

impl Sheet {
    pub(crate) fn new(mesh: &Mesh) -> Self {
        let (centre, thinnest) = (mesh.bounds().centre(), SLIVER * mesh.bounds().size().norm());
        let normal = |triangle| {
            let corners @ [a, b, c]: [Point; 3] = mesh.corners(triangle);
            let longest = (b - a).norm_squared().max((c - b).norm_squared()).max((a - c).norm_squared());
            triangle::area_normal(&corners).try_normalize(thinnest * longest.sqrt())
        };
        let mut used = vec![false; mesh.vertices().len()];
        mesh.triangles().as_flattened().iter().for_each(|&vertex| used[vertex as usize] = true);
        let vertices = mesh.vertices().iter().zip(used).filter(|(_, used)| *used);
        Self {
            offsets: vertices.map(|(vertex, _)| vertex - centre).collect(),
            normals: (0..mesh.triangles().len()).into_par_iter().filter_map(normal).collect(),
        }
    }

    /// The extent along a unit direction.
    pub(crate) fn height(&self, up: Vector) -> f64 {
        let [lowest, highest] = extremes(&self.offsets, up);
        (highest - lowest).dot(&up)
    }

    /// The cosine of the greatest slope, seen from a unit direction; negative if any part overhangs.
    pub(crate) fn least_lean(&self, up: Vector) -> f64 {
        if self.normals.is_empty() { 1.0 } else { extremes(&self.normals, up)[0].dot(&up) }
    }

    /// The direction of the least greatest slope: the middle of the smallest cap that holds every
    /// normal. `None` if some triangle is upright or overhangs from every direction.
    pub(crate) fn least_slope(&self, context: &Context) -> Result<Option<Vector>> {
        let Some(&first) = self.normals.first() else { return Ok(None) };
        let (mut rim, mut up) = (vec![first], first);
        for _ in 0..MOST_ROUNDS {
            context.check()?;
            let [worst, _] = extremes(&self.normals, up);
            if (worst - up).norm() <= (rim[0] - up).norm() + 1e-9 {
                break;
            }
            let Some(wider) = smallest_cap(&rim, worst) else { return Ok(None) };
            (rim, up) = wider;
        }
        Ok((self.least_lean(up) > 2.0 * LEAST_LEAN).then_some(up))
    }

    /// The direction of the least height among those from which no triangle overhangs. `start` is one.
    ///
    /// The vectors `d` with `(p − q)·d ≤ 1` for all vertices `p`, `q` form a convex body, and the
    /// least height is one over the length of its longest. A box round that body is cut down by
    /// whichever pair of vertices, or whichever normal, rules out its farthest corner.
    pub(crate) fn least_height(&self, start: Vector, context: &Context) -> Result<Vector> {
        let mut best = (self.height(start), start);
        let mut body = Polytope::cube(2.0 / HEIGHT_GAP);
        body.cut(-start, 0.0);
        for _ in 0..MOST_ROUNDS {
            context.check()?;
            let Some(corner) = body.farthest() else { break };
            if best.0 <= corner.norm().recip() + HEIGHT_GAP {
                break;
            }
            let up = corner.normalize();
            let [steepest, _] = extremes(&self.normals, up);
            let [lowest, highest] = extremes(&self.offsets, up);
            let height = (highest - lowest).dot(&up);
            if steepest.dot(&up) <= 0.5 * LEAST_LEAN * start.dot(&up) {
                body.cut(start * LEAST_LEAN - steepest, 0.0);
            } else if height < best.0 {
                best = (height, up);
            }
            body.cut(highest - lowest, 1.0);
        }
        Ok(best.1)
    }
}

/// The vectors that are least and greatest along a direction; the first of each on a tie.
fn extremes(vectors: &[Vector], direction: Vector) -> [Vector; 2] {
    let scan = |vectors: &[Vector]| {
        let (mut least, mut most) = ((f64::INFINITY, 0), (f64::NEG_INFINITY, 0));
        for (index, vector) in vectors.iter().enumerate() {
            let along = vector.x * direction.x + vector.y * direction.y + vector.z * direction.z;
            if along < least.0 {
                least = (along, index);
            }
            if along > most.0 {
                most = (along, index);
            }
        }
        [vectors[least.1], vectors[most.1]]
    };
    let of_tasks: Vec<_> = vectors.par_chunks(ITEMS_PER_TASK).map(scan).collect();
    scan(of_tasks.as_flattened())
}

/// The smallest cap, less than a hemisphere, that holds `rim` and has `new` on its edge: the
/// normals on its edge, and its middle.
fn smallest_cap(rim: &[Vector], new: Vector) -> Option<(Vec<Vector>, Vector)> {
    let mut caps = Vec::new();
    for (index, &a) in rim.iter().enumerate() {
        caps.push((vec![new, a], new + a));
        for &b in &rim[..index] {
            let axis = (a - new).cross(&(b - new));
            caps.push((vec![new, a, b], axis * axis.dot(&new).signum()));
        }
    }
    let caps = caps.into_iter().filter_map(|(edge, axis)| Some((edge, axis.try_normalize(0.0)?)));
    let spread =
        |up: &Vector| rim.iter().fold((new - up).norm(), |most, normal| most.max((normal - up).norm()));
    caps.min_by(|a, b| spread(&a.1).total_cmp(&spread(&b.1)))
        .filter(|(_, up)| spread(up) < std::f64::consts::SQRT_2)
}

/// A convex body, as its faces.
struct Polytope(Vec<Vec<Vector>>);

impl Polytope {
    fn cube(half: f64) -> Self {
        let face = |axis: usize, side: f64| {
            let corner = |[u, v]: [f64; 2]| Vector::from_fn(|k, _| [side, u, v][(k + axis) % 3] * half);
            [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(corner).to_vec()
        };
        Self((0..3).flat_map(|axis| [face(axis, -1.0), face(axis, 1.0)]).collect())
    }

    fn farthest(&self) -> Option<Vector> {
        self.0.iter().flatten().copied().max_by(|a, b| a.norm_squared().total_cmp(&b.norm_squared()))
    }

    /// Keeps the part where `normal·d ≤ level`.
    fn cut(&mut self, normal: Vector, level: f64) {
        let mut lid = Vec::new();
        for face in &mut self.0 {
            if face.iter().all(|corner| normal.dot(corner) <= level) {
                continue;
            }
            let mut kept = Vec::new();
            for (&a, &b) in face.iter().zip(face.iter().cycle().skip(1)) {
                let (over_a, over_b) = (normal.dot(&a) - level, normal.dot(&b) - level);
                if over_a <= 0.0 {
                    kept.push(a);
                }
                if (over_a <= 0.0) != (over_b <= 0.0) {
                    // From the kept end, so that both faces of an edge get the very same point.
                    let (kept_end, span, share) = if over_a <= 0.0 {
                        (a, b - a, over_a / (over_a - over_b))
                    } else {
                        (b, a - b, over_b / (over_b - over_a))
                    };
                    kept.push(kept_end + span * share);
                    lid.extend(kept.last());
                }
            }
            *face = kept;
        }
        self.0.push(in_turn(lid, normal));
        self.0.retain(|face| face.len() >= 3);
    }
}

/// The corners of a flat convex face, each once, in order round it.
fn in_turn(mut corners: Vec<Vector>, normal: Vector) -> Vec<Vector> {
    let middle = corners.iter().sum::<Vector>() / corners.len() as f64;
    let across = corners
        .iter()
        .map(|corner| corner - middle)
        .max_by(|a, b| a.norm().total_cmp(&b.norm()))
        .unwrap_or_default();
    let other = normal.normalize().cross(&across);
    let angle = |corner: &Vector| (corner - middle).dot(&other).atan2((corner - middle).dot(&across));
    corners.sort_by(|a, b| angle(a).total_cmp(&angle(b)));
    corners.dedup();
    corners
}
