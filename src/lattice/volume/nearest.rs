//! The exact distance to a mesh, for runs of neighbouring points.
//!
//! Patches of the surface are bounded by flat discs, which hug it far better than boxes do, so a
//! point opens few of them even from far away. Eight discs are tested at once in single precision,
//! with a margin; only triangles decide the answer. The previous point's triangle sets the first bound.

use rayon::prelude::*;

use crate::geometry::{Bounds, Mesh, Point, Vector, triangle};

const WIDTH: usize = 8;
/// Covers the rounding of single precision, in shares of the mesh's size plus the point's offset.
const MARGIN: f64 = 4e-6;
/// Fewer triangles than this are not worth a task of their own.
const TASK_TRIANGLES: usize = 2048;
/// Seven waiting discs on each of at most nine levels, and the eighth.
const MOST_WAITING: usize = 64;

type Lanes = [f32; WIDTH];

/// Eight discs, in the tree's own unit frame.
#[derive(Debug, Clone, Copy)]
#[repr(align(64))]
struct Discs {
    centre: [Lanes; 3],
    normal: [Lanes; 3],
    radius: Lanes,
    half_thickness: Lanes,
}

impl Discs {
    /// The squared distance from a point to each disc.
    #[inline]
    fn gaps(&self, [x, y, z]: [f32; 3]) -> Lanes {
        let (mut gaps, positive) = ([0.0; WIDTH], |value: f32| if value > 0.0 { value } else { 0.0 });
        for (k, gap) in gaps.iter_mut().enumerate() {
            let (dx, dy, dz) = (x - self.centre[0][k], y - self.centre[1][k], z - self.centre[2][k]);
            let (nx, ny, nz) = (self.normal[0][k], self.normal[1][k], self.normal[2][k]);
            let height = dx * nx + dy * ny + dz * nz;
            let (sx, sy, sz) = (dx - height * nx, dy - height * ny, dz - height * nz);
            let aside = positive((sx * sx + sy * sy + sz * sz).sqrt() - self.radius[k]);
            let above = positive(height.abs() - self.half_thickness[k]);
            *gap = aside * aside + above * above;
        }
        gaps
    }
}

/// A complete tree: a disc of level `l` bounds 8ˡ triangles in a row.
#[derive(Debug)]
pub(super) struct DiscTree {
    triangles: Vec<[Point; 3]>,
    levels: Vec<Vec<Discs>>,
    middle: Point,
    scale: f64,
}

impl DiscTree {
    /// Call it inside `Context::run`.
    pub(super) fn new(mesh: &Mesh) -> Self {
        let (middle, scale) = (mesh.bounds().centre(), mesh.bounds().size().norm().recip());
        let centroid = |[a, b, c]: [Point; 3]| ((a - middle) + (b - middle) + (c - middle)) * scale;
        let mut order: Vec<_> =
            mesh.faces().map(|face| centroid(face).cast::<f32>().into()).zip(0..).collect();
        sort_into_patches(&mut order);
        let triangles = order.iter().map(|&(_, triangle)| mesh.corners(triangle as usize)).collect();
        let mut tree = Self { triangles, levels: Vec::new(), middle, scale };
        let mut patch = 1;
        while tree.levels.last().is_none_or(|level| level.len() > 1) {
            let level =
                tree.triangles.par_chunks(patch * WIDTH).map(|group| tree.discs(group, patch)).collect();
            tree.levels.push(level);
            patch *= WIDTH;
        }
        tree
    }

    fn discs(&self, group: &[[Point; 3]], patch: usize) -> Discs {
        // A lane with no patch is infinitely far from everything.
        let zero = [0.0; WIDTH];
        let radius = [f32::NEG_INFINITY; WIDTH];
        let mut discs = Discs { centre: [zero; 3], normal: [zero; 3], radius, half_thickness: zero };
        for (lane, triangles) in group.chunks(patch).enumerate() {
            let corners =
                || triangles.as_flattened().iter().map(|corner| (corner - self.middle) * self.scale);
            let normal: Vector = triangles.iter().map(triangle::area_normal).sum();
            let normal = normal.try_normalize(f64::MIN_POSITIVE.sqrt()).unwrap_or_else(Vector::z);
            let middle = Bounds::of(corners().map(Point::from)).centre().coords;
            let (mut low, mut high, mut radius) = (f64::INFINITY, f64::NEG_INFINITY, 0.0_f64);
            for offset in corners().map(|corner| corner - middle) {
                let height = offset.dot(&normal);
                (low, high) = (low.min(height), high.max(height));
                radius = radius.max((offset - normal * height).norm_squared());
            }
            for axis in 0..3 {
                discs.centre[axis][lane] = (middle[axis] + normal[axis] * (low + high) / 2.0) as f32;
                discs.normal[axis][lane] = normal[axis] as f32;
            }
            (discs.radius[lane], discs.half_thickness[lane]) =
                (radius.sqrt() as f32, (high - low) as f32 / 2.0);
        }
        discs
    }

    /// The distance to the mesh. `hint` names a triangle that is likely near, and then the nearest.
    pub(super) fn distance(&self, point: Point, hint: &mut usize) -> f64 {
        let squared = |k: usize| (triangle::closest(&self.triangles[k], point) - point).norm_squared();
        let local = (point - self.middle) * self.scale;
        let (place, margin) = (local.cast::<f32>().into(), MARGIN * (1.0 + local.norm()));
        let reach_of = |squared: f64| ((squared.sqrt() * self.scale + margin).powi(2) as f32).min(f32::MAX);
        let (first, mut best) = (*hint, squared(*hint));
        let mut reach = reach_of(best);

        // Each entry is a disc's squared distance, and the level and index of the group inside it.
        let mut waiting = [(0.0_f32, self.levels.len() as u32 - 1, 0_u32); MOST_WAITING + 1];
        let mut count = 1;
        while count > 0 {
            count -= 1;
            let (gap, level, group) = waiting[count];
            if gap > reach {
                continue;
            }
            let gaps = self.levels[level as usize][group as usize].gaps(place);
            let mut open = (0..WIDTH).fold(0_u32, |open, lane| open | u32::from(gaps[lane] <= reach) << lane);
            let floor = count;
            while open != 0 {
                let lane = open.trailing_zeros();
                open &= open - 1;
                let (gap, child) = (gaps[lane as usize % WIDTH], group * WIDTH as u32 + lane);
                if level > 0 {
                    waiting[count] = (gap, level - 1, child);
                    if count > floor && gap > waiting[count - 1].0 {
                        waiting.swap(count - 1, count);
                    }
                    count += 1;
                } else if gap <= reach && child as usize != first {
                    let distance = squared(child as usize);
                    if distance < best {
                        (best, reach, *hint) = (distance, reach_of(distance), child as usize);
                    }
                }
            }
        }
        best.sqrt()
    }
}

/// Orders centroids so that every aligned run of 2ⁿ is compact. It recurses once per bit of the count.
fn sort_into_patches(items: &mut [([f32; 3], u32)]) {
    if items.len() <= WIDTH {
        return;
    }
    let extent = |axis: usize| {
        let span =
            |(low, high): (f32, f32), item: &([f32; 3], u32)| (low.min(item.0[axis]), high.max(item.0[axis]));
        let (low, high) = items.iter().fold((f32::INFINITY, f32::NEG_INFINITY), span);
        f64::from(high - low)
    };
    let axis = Vector::new(extent(0), extent(1), extent(2)).imax();
    let half = items.len().next_power_of_two() / 2;
    items.select_nth_unstable_by(half, |a, b| a.0[axis].total_cmp(&b.0[axis]));
    let (near, far) = items.split_at_mut(half);
    if half >= TASK_TRIANGLES {
        rayon::join(|| sort_into_patches(near), || sort_into_patches(far));
    } else {
        sort_into_patches(near);
        sort_into_patches(far);
    }
}
