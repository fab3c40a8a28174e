//! Joins the tours of all levels and densities into one line.
//!
//! A cell of density n is passed n times. Each pass lays the same struts one slot higher, and the
//! last reaches the top of the level, so a pass is named by the slot of its high corners. Cells that
//! share a pass share a tour. Before a tour touches a cell that still has a lower pass to come, that
//! pass's tour is spliced in at the post where they meet.
//!
//! So the line only ever climbs at any one post, and the nozzle never has to reach under a strand.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::cells::{CellKind, Cells};
use super::layout::{Layout, Post, is_high};
use super::tour::{Corner, Tours};
use crate::error::error;
use crate::toolpath::Role;
use crate::{Context, Result};

/// One node of the line, and the role of the strut that ends there.
#[derive(Debug, Clone, Copy)]
pub(super) struct Stop {
    pub corner: Corner,
    /// Counted from the bed.
    pub slot: u32,
    pub level: u32,
    pub role: Role,
}

/// Gives every stop of the line, in order.
pub(super) fn weave(cells: &Cells, context: &Context, visit: &mut dyn FnMut(Stop)) -> Result<()> {
    let layout = &cells.layout;
    let first = cells.densities.iter().position(|&density| density > 0).unwrap_or(0);
    let start = layout.middle_post(first).map(|index| index - 1);
    let mut pen = Pen { layout, tops: vec![[0; 4]; layout.posts()], last: None, visit };
    let mut post = start;
    for level in 0..layout.counts[2] as u32 {
        context.step("Tracing the line", f64::from(level) / layout.counts[2] as f64)?;
        let mut level = Level::new(cells, level);
        post = level.walk_on(post, &mut pen)?;
        level.lay(post, &mut pen, context)?;
    }
    Ok(())
}

/// A tour that is under way.
struct Lap {
    pass: u32,
    corners: std::iter::Peekable<std::vec::IntoIter<Corner>>,
}

struct Level<'a> {
    cells: &'a Cells,
    index: u32,
    densities: &'a [u32],
    /// For each column, its lowest pass that no tour has claimed; past the top if there is none.
    unclaimed: Vec<u32>,
    /// For each column, where the marks of its passes end in `claimed`.
    ends: Vec<usize>,
    claimed: Vec<bool>,
}

impl<'a> Level<'a> {
    fn new(cells: &'a Cells, index: u32) -> Self {
        let columns = cells.layout.columns();
        let densities = &cells.densities[index as usize * columns..][..columns];
        let unclaimed = densities.iter().map(|density| cells.layout.slots + 1 - density).collect();
        let mut total = 0;
        let end = |&density: &u32| {
            total += density as usize;
            total
        };
        let ends = densities.iter().map(end).collect();
        Self { cells, index, densities, unclaimed, ends, claimed: vec![false; total] }
    }

    /// Lays the whole level, from the corner of a cell back to it.
    fn lay(&mut self, post: Post, pen: &mut Pen, context: &Context) -> Result<()> {
        let (mut tours, mut laps) = (Tours::new(self.cells, self.index), Vec::<Lap>::new());
        loop {
            context.check()?;
            let (pass, corner) = match laps.last_mut().map(|lap| (lap.pass, lap.corners.peek().copied())) {
                Some((_, None)) => {
                    laps.pop();
                    continue;
                }
                Some((pass, corner)) => (pass, corner),
                None => (self.cells.layout.slots, None),
            };
            let here = corner.map_or(Some(post), |corner| corner.is_outer().then_some(corner.post));
            if let Some((lower, start)) = here.and_then(|post| self.waiting_at(post, pass)) {
                if let Some(corner) =
                    corner.filter(|corner| pen.last.is_none_or(|last| last.corner.post != corner.post))
                {
                    pen.go(self.stop(corner, lower));
                }
                let corners = tours.from(start, |column| self.claim(column, lower));
                laps.push(Lap { pass: lower, corners: corners.into_iter().peekable() });
            } else if let Some(corner) = laps.last_mut().and_then(|lap| lap.corners.next()) {
                pen.go(self.stop(corner, pass));
            } else {
                return Ok(());
            }
        }
    }

    /// The lowest pass, up to `pass`, that a cell at this post is waiting for, and that cell's quadrant.
    fn waiting_at(&self, post: Post, pass: u32) -> Option<(u32, Post)> {
        let layout = &self.cells.layout;
        let lowest = layout
            .quadrants_at(post)
            .map(|quadrant| (self.unclaimed[layout.column_of(quadrant)], quadrant))
            .min();
        lowest.filter(|&(lowest, _)| lowest <= pass)
    }

    /// Marks a column's pass as taken; false if it has no such pass left.
    fn claim(&mut self, column: usize, pass: u32) -> bool {
        let top = self.cells.layout.slots;
        let mark = |pass: u32| self.ends[column] - 1 - (top - pass) as usize;
        if pass < self.unclaimed[column] || std::mem::replace(&mut self.claimed[mark(pass)], true) {
            return false;
        }
        while self.unclaimed[column] <= top && self.claimed[mark(self.unclaimed[column])] {
            self.unclaimed[column] += 1;
        }
        true
    }

    /// A low corner rests on the stack of the densest cell at its post.
    fn stop(&self, corner: Corner, pass: u32) -> Stop {
        let (layout, level) = (&self.cells.layout, self.index);
        let densest =
            layout.quadrants_at(corner.post).map(|quadrant| self.densities[layout.column_of(quadrant)]).max();
        let drop = if is_high(corner.post, level) { 0 } else { layout.slots - densest.unwrap_or(1) };
        let kind = self.cells.kinds[level as usize * layout.columns() + layout.column_of(corner.quadrant)];
        let role = if kind == CellKind::Filled { Role::Strut } else { Role::Support };
        Stop { corner, slot: level * layout.slots + pass - drop, level, role }
    }

    /// Takes the shortest way over the level below, along the sides of its cells, to the corner of a
    /// cell of this level. Gives that corner's post.
    fn walk_on(&self, from: Post, pen: &mut Pen) -> Result<Post> {
        let layout = &self.cells.layout;
        let below = self.index.saturating_sub(1) as usize * layout.columns();
        // Each post that is reached, with the one before it and the quadrant at the middle of the side between.
        let mut ways = FxHashMap::<Post, (Post, Post)>::default();
        let mut pending = VecDeque::from([from]);
        let goal = loop {
            let post = pending
                .pop_front()
                .ok_or_else(|| error!(Internal, "level {} stands on nothing", self.index))?;
            if self.waiting_at(post, layout.slots).is_some() {
                break post;
            }
            let stands = |&quadrant: &Post| self.cells.densities[below + layout.column_of(quadrant)] > 0;
            for (quadrant, axis) in
                layout.quadrants_at(post).filter(stands).flat_map(|quadrant| [(quadrant, 0), (quadrant, 1)])
            {
                let mut next = post;
                next[axis] = if quadrant[axis] == post[axis] { post[axis] + 2 } else { post[axis] - 2 };
                if next != from && !ways.contains_key(&next) {
                    ways.insert(next, (post, quadrant));
                    pending.push_back(next);
                }
            }
        };
        let way: Vec<_> = std::iter::successors(Some(goal), |post| ways.get(post).map(|way| way.0)).collect();
        for next in way.iter().rev().skip(1) {
            let (post, quadrant) = ways[next];
            for post in [post, [0, 1].map(|axis| post[axis].midpoint(next[axis]))] {
                let slot = self.index * layout.slots + 1;
                pen.go(Stop { corner: Corner { quadrant, post }, slot, level: self.index, role: Role::Link });
            }
        }
        Ok(goal)
    }
}

/// Passes stops on, and knows what lies at every post.
struct Pen<'a> {
    layout: &'a Layout,
    /// For each post, the highest slot that each of its quadrants has filled there; 0 for none.
    tops: Vec<[u32; 4]>,
    last: Option<Stop>,
    visit: &'a mut dyn FnMut(Stop),
}

impl Pen<'_> {
    /// Goes to a stop. A node bonds to its own quadrant's below it and to one right beside it. If it
    /// has neither, and one lies aslant, it goes on round a small triangle, a toe, that rests on that.
    fn go(&mut self, stop: Stop) {
        let post = stop.corner.post;
        let own = seat(stop.corner);
        let tops = self.tops[self.layout.post_index(post)];
        let is_bonded =
            tops[own] + 1 >= stop.slot || tops[own ^ 1] == stop.slot || tops[own ^ 2] == stop.slot;
        let has_landed = !is_high(post, stop.level) && self.last.is_some_and(|last| last.corner.post != post);
        self.mark(stop);
        if has_landed
            && !is_bonded
            && let Some(rest) = (0..4).find(|&other| tops[other] + 1 >= stop.slot)
        {
            let third = if rest == own ^ 1 { own ^ 2 } else { own ^ 1 };
            for seat in [rest, third, own] {
                let quadrant = [0, 1].map(|axis| post[axis].wrapping_sub((seat >> axis & 1) as u32));
                let role = if stop.role == Role::Strut { Role::Node } else { stop.role };
                let corner = Corner { quadrant, post };
                self.mark(Stop { corner, role, ..stop });
            }
        }
    }

    fn mark(&mut self, stop: Stop) {
        if self.last.is_none_or(|last| (last.corner, last.slot) != (stop.corner, stop.slot)) {
            self.tops[self.layout.post_index(stop.corner.post)][seat(stop.corner)] = stop.slot;
            self.last = Some(stop);
            (self.visit)(stop);
        }
    }
}

/// Which of the four quadrants round its post a corner belongs to: a bit for each axis.
fn seat(Corner { quadrant, post }: Corner) -> usize {
    usize::from(quadrant[0] != post[0]) | usize::from(quadrant[1] != post[1]) << 1
}
