//! A bounding volume hierarchy over any items that have boxes, split at the median.

use nalgebra::Vector3;

use super::{Bounds, Point, Vector};

pub(crate) const LEAF_ITEMS: usize = 4;
/// Median splits of at most 2³² items go no deeper than this.
const DEPTH: usize = 34;

#[derive(Debug, Clone, Copy)]
struct Node {
    bounds: Bounds,
    /// A leaf's first place in `items`, or a branch's first child; the second follows it.
    first: u32,
    /// How many items a leaf holds; 0 for a branch.
    count: u32,
}

/// A spatial index of items `0..count`.
#[derive(Debug, Clone)]
pub(crate) struct Bvh {
    nodes: Vec<Node>,
    items: Vec<u32>,
}

impl Bvh {
    pub(crate) fn new(count: usize, bounds_of: impl Fn(usize) -> Bounds) -> Self {
        // Centres only steer the splits, so single precision from the first of them is enough.
        let origin = if count > 0 { bounds_of(0).centre() } else { Point::origin() };
        let centres =
            (0..count).map(|item| ((bounds_of(item).centre() - origin).cast(), item as u32)).collect();
        let mut bvh = Self::split(centres);
        // Children come after their parent, so one backward pass fills every box.
        for index in (0..bvh.nodes.len()).rev() {
            let Node { first, count, .. } = bvh.nodes[index];
            let first = first as usize;
            bvh.nodes[index].bounds = match count as usize {
                0 => bvh.nodes[first].bounds.union(&bvh.nodes[first + 1].bounds),
                count => bvh.items[first..first + count]
                    .iter()
                    .fold(Bounds::EMPTY, |bounds, &item| bounds.union(&bounds_of(item as usize))),
            };
        }
        bvh
    }

    fn split(mut centres: Vec<(Vector3<f32>, u32)>) -> Self {
        let leaf = |first, count| Node { bounds: Bounds::EMPTY, first, count };
        let mut nodes = Vec::new();
        let mut pending = Vec::new();
        if !centres.is_empty() {
            nodes.push(leaf(0, centres.len() as u32));
            pending.push(0);
        }
        while let Some(index) = pending.pop() {
            let Node { first, count, .. } = nodes[index];
            let part = &mut centres[first as usize..(first + count) as usize];
            if part.len() > LEAF_ITEMS {
                let axis = longest_axis(part);
                let half = (part.len() / 2).next_multiple_of(LEAF_ITEMS);
                part.select_nth_unstable_by(half, |a, b| a.0[axis].total_cmp(&b.0[axis]));
                nodes[index] = leaf(nodes.len() as u32, 0);
                pending.extend([nodes.len() + 1, nodes.len()]);
                nodes.extend([leaf(first, half as u32), leaf(first + half as u32, count - half as u32)]);
            }
        }
        nodes.shrink_to_fit();
        Self { nodes, items: centres.iter().map(|item| item.1).collect() }
    }

    /// Follows items that have all moved by one step.
    pub(crate) fn shift(&mut self, step: Vector) {
        self.nodes.iter_mut().for_each(|node| node.bounds = node.bounds.shifted(step));
    }

    #[inline]
    fn leaf_items(&self, node: &Node) -> &[u32] {
        &self.items[node.first as usize..][..node.count as usize]
    }

    /// Visits the items of every leaf whose box, and whose ancestors' boxes, are `wanted`.
    #[inline]
    pub(crate) fn visit(&self, wanted: impl Fn(&Bounds) -> bool, mut visit: impl FnMut(usize)) {
        let mut stack = [0_u32; DEPTH];
        let mut height = usize::from(!self.nodes.is_empty());
        while height > 0 {
            height -= 1;
            let node = &self.nodes[stack[height] as usize];
            if !wanted(&node.bounds) {
                continue;
            }
            if node.count == 0 {
                (stack[height], stack[height + 1]) = (node.first + 1, node.first);
                height += 2;
            } else {
                self.leaf_items(node).iter().for_each(|&item| visit(item as usize));
            }
        }
    }

    /// The item of least `cost` below `ceiling`, and that cost, by branch and bound.
    ///
    /// `floor` must be no more than the cost of any item in the box.
    #[inline]
    pub(crate) fn least(
        &self,
        mut ceiling: f64,
        floor: impl Fn(&Bounds) -> f64,
        mut cost: impl FnMut(usize) -> f64,
    ) -> Option<(usize, f64)> {
        let mut best = None;
        self.descend(ceiling, floor, |items| {
            for &item in items {
                let cost = cost(item as usize);
                if cost < ceiling {
                    (ceiling, best) = (cost, Some(item as usize));
                }
            }
            ceiling
        });
        best.map(|item| (item, ceiling))
    }

    /// As [`Bvh::least`], for a caller that weighs a leaf's items together and returns the new ceiling.
    #[inline]
    pub(crate) fn descend(
        &self,
        mut ceiling: f64,
        floor: impl Fn(&Bounds) -> f64,
        mut weigh: impl FnMut(&[u32]) -> f64,
    ) {
        let Some(root) = self.nodes.first() else { return };
        let (mut stack, mut height) = ([(root, floor(&root.bounds)); DEPTH], 1);
        'pending: while height > 0 {
            height -= 1;
            let (mut node, bound) = stack[height];
            if bound >= ceiling {
                continue;
            }
            while node.count == 0 {
                let (a, b) = (&self.nodes[node.first as usize], &self.nodes[node.first as usize + 1]);
                let (a, b) = ((a, floor(&a.bounds)), (b, floor(&b.bounds)));
                node = match (a.1 < ceiling, b.1 < ceiling) {
                    (false, false) => continue 'pending,
                    (true, false) => a.0,
                    (false, true) => b.0,
                    (true, true) => {
                        let (first, second) = if a.1 <= b.1 { (a, b) } else { (b, a) };
                        stack[height] = second;
                        height += 1;
                        first.0
                    }
                };
            }
            ceiling = weigh(self.leaf_items(node));
        }
    }
}

/// The axis along which these centres spread most. A sample tells it well enough.
fn longest_axis(centres: &[(Vector3<f32>, u32)]) -> usize {
    const SAMPLES: usize = 61;
    let sample = centres.iter().step_by(centres.len().div_ceil(SAMPLES));
    Bounds::of(sample.map(|item| item.0.cast().into())).size().imax()
}
