//! Joins lines into the fewest strokes that draw each line once.
//!
//! By Euler's theorem a connected part needs half as many strokes as it has odd nodes, and at least
//! one. The odd nodes are paired by short hops, Hierholzer's method walks lines and hops together,
//! keeping as straight as it can, and the walk is cut at the hops, which become the travel.

use std::collections::VecDeque;

use petgraph::unionfind::UnionFind;
use rstar::RTree;
use rstar::primitives::GeomWithData;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::error::ensure;
use crate::geometry::{Point, Polyline};
use crate::{Context, Result, limits};

/// How many near nodes are tried as a better partner for an odd node.
const NEIGHBOURS: usize = 8;
/// The search for shorter hops ends after this many tries for each odd node.
const TRIES_PER_NODE: usize = 64;
/// At a node with more lines than this, only so many are compared for straightness.
const TURNS_COMPARED: usize = 16;
/// A part is tried at so many earlier places in the order.
const EARLIER_TURNS: usize = 128;
/// A change must shorten the travel that it touches by this share.
const LEAST_GAIN: f64 = 1e-9;

/// A node in a spatial index.
type Site = GeomWithData<[f64; 3], usize>;

/// One line of a stroke.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Step {
    pub line: usize,
    /// Whether it is drawn from its second node to its first.
    pub reversed: bool,
}

/// Joins curves into the fewest strokes, ordered for short travel from the first curve's start.
///
/// Curves meet where they have points within `tolerance` mm of each other, at their ends or along
/// the way. A segment that is given twice is drawn once.
pub fn join_lines(lines: &[Polyline], tolerance: f64, context: &Context) -> Result<Vec<Polyline>> {
    ensure!(
        (1e-9..=1e6).contains(&tolerance),
        Setting,
        "tolerance is {tolerance}, but must be from 0.000000001 to 1000000 mm"
    );
    let points = lines.iter().map(|line| line.points().len() as f64).sum();
    limits::POINTS.check(points, "simplify the curves")?;
    let mut graph = Graph::new(tolerance);
    for line in lines {
        context.check()?;
        graph.draw(line.walk());
    }
    let strokes = fewest_strokes(&graph.nodes, &graph.lines, context)?;
    strokes.iter().map(|stroke| Polyline::new(graph.points_of(stroke))).collect()
}

/// Straight lines, each once, between nodes into which near points are welded.
#[derive(Debug)]
pub(crate) struct Graph {
    pub nodes: Vec<Point>,
    pub lines: Vec<[usize; 2]>,
    tolerance: f64,
    cells: FxHashMap<[i64; 3], Vec<usize>>,
    drawn: FxHashSet<[usize; 2]>,
}

impl Graph {
    /// The side of a cell of the welding grid, in tolerances. Most points need look in one cell only.
    const CELL: f64 = 16.0;

    pub(crate) fn new(tolerance: f64) -> Self {
        let (nodes, lines, cells, drawn) = Default::default();
        Self { nodes, lines, tolerance, cells, drawn }
    }

    /// Adds a line from each point to the next.
    pub(crate) fn draw(&mut self, points: impl IntoIterator<Item = Point>) {
        let mut last = None;
        for point in points {
            let to = self.node_at(point);
            if let Some(from) = last.replace(to)
                && from != to
                && self.drawn.insert([to.min(from), to.max(from)])
            {
                self.lines.push([from, to]);
            }
        }
    }

    fn node_at(&mut self, point: Point) -> usize {
        let (tolerance, side) = (self.tolerance, self.tolerance * Self::CELL);
        let cell = |shift: f64| [0, 1, 2].map(|k| ((point[k] + shift) / side).round() as i64);
        let (low, high) = (cell(-tolerance), cell(tolerance));
        let known = (low[0]..=high[0])
            .flat_map(|x| (low[1]..=high[1]).flat_map(move |y| (low[2]..=high[2]).map(move |z| [x, y, z])))
            .filter_map(|cell| self.cells.get(&cell))
            .flatten()
            .find(|&&node| (self.nodes[node] - point).norm() <= tolerance);
        known.copied().unwrap_or_else(|| {
            self.cells.entry(cell(0.0)).or_default().push(self.nodes.len());
            self.nodes.push(point);
            self.nodes.len() - 1
        })
    }

    fn points_of(&self, stroke: &[Step]) -> Vec<Point> {
        let end =
            |step: &Step, last: bool| self.nodes[self.lines[step.line][usize::from(last != step.reversed)]];
        [end(&stroke[0], false)].into_iter().chain(stroke.iter().map(|step| end(step, true))).collect()
    }
}

/// The fewest strokes over lines between nodes, in an order with short travel from the first line.
pub(crate) fn fewest_strokes(
    nodes: &[Point],
    lines: &[[usize; 2]],
    context: &Context,
) -> Result<Vec<Vec<Step>>> {
    let Some(&[mut here, _]) = lines.first() else { return Ok(Vec::new()) };
    let (mut edges, mut entries) = (lines.to_vec(), Vec::new());
    let mut part_of = vec![0; nodes.len()];
    for (index, Part { members, odd }) in connected_parts(nodes.len(), lines).into_iter().enumerate() {
        members.iter().for_each(|&node| part_of[node] = index);
        let mut hops = short_hops(nodes, &odd, context)?;
        // The longest hop is never travelled: the walk runs from one of its ends to the other.
        entries.push(hops.pop().map_or(members, Vec::from));
        edges.extend(hops);
    }
    let site = |&node: &usize| Site::new(nodes[node].into(), node);
    let mut waiting = RTree::bulk_load(entries.iter().flatten().map(site).collect());
    let mut walker = Walker::new(nodes, &edges);
    let mut walks = Vec::new();
    while let Some(start) = waiting.nearest_neighbor(&nodes[here].into()).map(|site| site.data) {
        context.check()?;
        for node in &entries[part_of[start]] {
            waiting.remove(&site(node));
        }
        let walk = walker.walk_from(start);
        here = walk.last().map_or(here, |&step| walker.ends(step)[1]);
        walks.push(Walk { steps: walk, ends: [nodes[start], nodes[here]], reversed: false });
    }
    fetch_stragglers(&mut walks, context)?;
    Ok(walks.into_iter().flat_map(|walk| walk.strokes(lines.len())).collect())
}

/// The lines and hops of one connected part.
struct Walk {
    steps: Vec<Step>,
    /// Where it starts and ends, once it is reversed if it is to be.
    ends: [Point; 2],
    reversed: bool,
}

impl Walk {
    /// Cuts it at the hops, which are numbered after the lines.
    fn strokes(mut self, lines: usize) -> Vec<Vec<Step>> {
        if self.reversed {
            self.steps.reverse();
            self.steps.iter_mut().for_each(|step| step.reversed = !step.reversed);
        }
        self.steps.split(|step| step.line >= lines).map(Vec::from).collect()
    }
}

/// Going to the nearest part each time leaves some behind, to be fetched from afar. This moves each
/// walk to the earlier turn, and the direction, in which it costs least travel. The first stays first.
fn fetch_stragglers(walks: &mut [Walk], context: &Context) -> Result<()> {
    for late in 2..walks.len() {
        context.check()?;
        let [start, end] = walks[late].ends;
        let detour = |before: &Walk, [a, b]: [Point; 2], after: Option<&Walk>| {
            let from = before.ends[1];
            (a - from).norm()
                + after.map_or(0.0, |after| (after.ends[0] - b).norm() - (after.ends[0] - from).norm())
        };
        let now = detour(&walks[late - 1], [start, end], walks.get(late + 1));
        let turns = late.saturating_sub(EARLIER_TURNS).max(1)..late;
        let choices = turns.flat_map(|turn| [(turn, [start, end]), (turn, [end, start])]);
        let costs =
            choices.map(|(turn, ends)| (detour(&walks[turn - 1], ends, Some(&walks[turn])), turn, ends));
        if let Some((cost, turn, ends)) = costs.min_by(|a, b| a.0.total_cmp(&b.0))
            && cost < now * (1.0 - LEAST_GAIN)
        {
            (walks[late].ends, walks[late].reversed) = (ends, ends[0] != start);
            walks[turn..=late].rotate_right(1);
        }
    }
    Ok(())
}

/// The nodes that lines connect with each other.
#[derive(Default)]
struct Part {
    members: Vec<usize>,
    odd: Vec<usize>,
}

fn connected_parts(nodes: usize, lines: &[[usize; 2]]) -> Vec<Part> {
    let (mut joined, mut degree) = (UnionFind::<usize>::new(nodes), vec![0_usize; nodes]);
    for &[a, b] in lines {
        joined.union(a, b);
        degree[a] += 1;
        degree[b] += 1;
    }
    let (mut parts, mut index_of_root) = (Vec::<Part>::new(), FxHashMap::default());
    for node in (0..nodes).filter(|&node| degree[node] > 0) {
        let index = *index_of_root.entry(joined.find_mut(node)).or_insert(parts.len());
        parts.resize_with(parts.len().max(index + 1), Part::default);
        parts[index].members.push(node);
        parts[index].odd.extend((degree[node] % 2 == 1).then_some(node));
    }
    parts
}

/// Pairs the odd nodes, shortest pair first: each with the nearest that is free, and then by
/// exchanging partners wherever that shortens the two hops.
fn short_hops(nodes: &[Point], odd: &[usize], context: &Context) -> Result<Vec<[usize; 2]>> {
    let site = |k: usize| Site::new(nodes[odd[k]].into(), k);
    let length = |a: usize, b: usize| (nodes[odd[a]] - nodes[odd[b]]).norm();
    let all = RTree::bulk_load((0..odd.len()).map(site).collect());
    let mut free = all.clone();
    let mut partner = vec![0; odd.len()];
    for a in 0..odd.len() {
        context.check()?;
        if let Some(b) = free.remove(&site(a)).and_then(|own| free.pop_nearest_neighbor(own.geom())) {
            (partner[a], partner[b.data]) = (b.data, a);
        }
    }
    let mut pending: VecDeque<_> = (0..odd.len()).collect();
    for _ in 0..TRIES_PER_NODE * odd.len() {
        context.check()?;
        let Some(a) = pending.pop_front() else { break };
        let b = partner[a];
        let gain = |c: usize| length(a, b) + length(c, partner[c]) - length(a, c) - length(b, partner[c]);
        let near = all.nearest_neighbor_iter(site(a).geom()).take(NEIGHBOURS).map(|site| site.data);
        let best = near.filter(|&c| c != a && c != b).max_by(|&c, &d| gain(c).total_cmp(&gain(d)));
        if let Some(c) = best.filter(|&c| gain(c) > LEAST_GAIN * length(a, b)) {
            let d = partner[c];
            (partner[a], partner[c], partner[b], partner[d]) = (c, a, d, b);
            pending.extend([b, d]);
        }
    }
    let mut firsts: Vec<_> = (0..odd.len()).filter(|&a| a < partner[a]).collect();
    firsts.sort_by(|&a, &b| length(a, partner[a]).total_cmp(&length(b, partner[b])));
    Ok(firsts.into_iter().map(|a| [odd[a], odd[partner[a]]]).collect())
}

/// Hierholzer's method, without recursion.
struct Walker<'a> {
    nodes: &'a [Point],
    edges: &'a [[usize; 2]],
    leaving: Vec<Vec<Step>>,
    used: Vec<bool>,
}

impl<'a> Walker<'a> {
    fn new(nodes: &'a [Point], edges: &'a [[usize; 2]]) -> Self {
        let mut leaving = vec![Vec::new(); nodes.len()];
        for (line, &[a, b]) in edges.iter().enumerate().rev() {
            leaving[b].push(Step { line, reversed: true });
            leaving[a].push(Step { line, reversed: false });
        }
        Self { nodes, edges, leaving, used: vec![false; edges.len()] }
    }

    /// Every edge of the part that holds `start`, in one walk.
    fn walk_from(&mut self, start: usize) -> Vec<Step> {
        let (mut open, mut walk) = (Vec::new(), Vec::new());
        loop {
            let arrival = open.last().copied();
            let here = arrival.map_or(start, |step| self.ends(step)[1]);
            match self.leave(here, arrival) {
                Some(step) => open.push(step),
                None if open.is_empty() => break,
                None => walk.extend(open.pop()),
            }
        }
        walk.reverse();
        walk
    }

    /// Takes the unused edge at a node that bends least from the way in.
    fn leave(&mut self, node: usize, arrival: Option<Step>) -> Option<Step> {
        while self.leaving[node].pop_if(|step| self.used[step.line]).is_some() {}
        let heading = |step| {
            let [from, to] = self.ends(step);
            (self.nodes[to] - self.nodes[from]).try_normalize(0.0).unwrap_or_default()
        };
        let way_in = arrival.map(heading).unwrap_or_default();
        let bend = |step: Step| 1.0 - heading(step).dot(&way_in);
        let latest = self.leaving[node].iter().rev().take(TURNS_COMPARED).copied();
        let step =
            latest.filter(|step| !self.used[step.line]).min_by(|&a, &b| bend(a).total_cmp(&bend(b)))?;
        self.used[step.line] = true;
        Some(step)
    }

    fn ends(&self, step: Step) -> [usize; 2] {
        let [a, b] = self.edges[step.line];
        if step.reversed { [b, a] } else { [a, b] }
    }
}
