//! A bounding volume hierarchy over any items that have boxes, split at the median.

use super::{Bounds, Point, Vector};

const LEAF_ITEMS: usize = 4;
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
        let centres = (0..count).map(|item| (bounds_of(item).centre(), item as u32)).collect();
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

    fn split(mut centres: Vec<(Point, u32)>) -> Self {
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
                let axis = Bounds::of(part.iter().map(|item| item.0)).size().imax();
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

    fn leaf_items(&self, node: &Node) -> impl Iterator<Item = usize> {
        self.items[node.first as usize..(node.first + node.count) as usize].iter().map(|&item| item as usize)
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
                self.leaf_items(node).for_each(&mut visit);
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
        let mut stack = [(0_u32, 0.0); DEPTH];
        stack[0].1 = floor(&self.nodes.first()?.bounds);
        let (mut height, mut best) = (1, None);
        while height > 0 {
            height -= 1;
            let (index, bound) = stack[height];
            if bound >= ceiling {
                continue;
            }
            let node = &self.nodes[index as usize];
            if node.count == 0 {
                let a = (node.first, floor(&self.nodes[node.first as usize].bounds));
                let b = (node.first + 1, floor(&self.nodes[node.first as usize + 1].bounds));
                (stack[height], stack[height + 1]) = if a.1 <= b.1 { (b, a) } else { (a, b) };
                height += 2;
                continue;
            }
            for item in self.leaf_items(node) {
                let cost = cost(item);
                if cost < ceiling {
                    (ceiling, best) = (cost, Some(item));
                }
            }
        }
        best.map(|item| (item, ceiling))
    }
}
