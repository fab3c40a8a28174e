//! What a toolpath lays: its beads as solids, in the order of laying, behind a spatial index.
//!
//! The model answers what lies under a place ([`support`]), whether the nozzle touches anything laid
//! so far ([`contact`], [`overhead`]), where a bead crosses another ([`crossings`]), and how the whole compares
//! with a design ([`check_part`]).
//!
//! A bead is as high as its layer and as wide as its section then makes it. Beads on a substrate are
//! told apart by their level over it, not by their Z, since a wet bead drapes.

#![allow(rustdoc::private_intra_doc_links)]

mod check;
mod compare;
pub(crate) mod contact;
mod crossings;
mod levels;
pub(crate) mod lines;
mod overhead;
mod space;
mod support;
mod timeline;

use std::ops::Range;

use bytemuck::{Pod, Zeroable};
use rayon::prelude::*;

pub use check::{PartSettings, check_part};
pub(crate) use check::{checked, checked_as_laid};
pub(crate) use space::{R2_STEP, spread};
pub(crate) use timeline::Timeline;

use self::levels::Levels;
use self::space::Space;
use crate::geometry::{Bounds, Point, Vector, larger, smaller};
use crate::shelf::Shelf;
use crate::toolpath::{Design, Landing, Move, Toolpath};
use crate::{Context, Result, limits};

/// The bytes of beads that stay in memory.
const BEAD_BYTES: usize = 8 << 20;
const TASKS_PER_BATCH: usize = 64;
const ROWS_PER_TASK: usize = 64;

/// One straight piece of a bead. Its places and directions are those of the model's [`Space`].
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Bead {
    /// The middles of its two ends.
    ends: [Point; 2],
    up: nalgebra::Vector3<f32>,
    width: f32,
    /// 0 for a round strand.
    height: f32,
    /// The level of its top.
    top: f32,
    /// The mm³ in it.
    volume: f32,
    /// The row of the move that lays it, and the shares of that move.
    row: u32,
    shares: [f64; 2],
    /// 1 at each end where the flow starts or stops. There it is square, and elsewhere it turns a round corner.
    cuts: [u32; 2],
}

/// The beads of a toolpath.
pub(crate) struct Laid {
    space: Space,
    beads: Shelf<Bead>,
    index: Timeline,
    levels: Levels,
}

/// A bead as it is seen from a place nearby.
#[derive(Debug, Clone, Copy)]
struct Seen<'a> {
    number: usize,
    bead: &'a Bead,
    /// From the place to its ends.
    ends: [Vector; 2],
}

impl Laid {
    /// What a toolpath lays, where its design says that the beads land.
    pub(crate) fn new(toolpath: &Toolpath, design: &dyn Design, context: &Context) -> Result<Self> {
        let (moves, sweep, longest) = (toolpath.moves(), toolpath.sweep(), design.terms().longest_piece);
        let space = Space::of(sweep);
        limits::MOVES.check(toolpath.printed_length() / longest, "use a wider bead or fewer layers")?;
        let of_rows = |first: usize| {
            context.check()?;
            let (mut beads, mut last) = (Vec::new(), None);
            for row in (first..moves.len().min(first + ROWS_PER_TASK)).filter(|&row| moves[row].prints()) {
                let (step, length) = (&moves[row], sweep.length(moves[row - 1].tip, moves[row].tip));
                let count = (length / longest).ceil().max(1.0);
                let goes_on =
                    |&(before, _): &(usize, Landing)| before + 1 == row && moves[before].layer == step.layer;
                let mut from =
                    last.filter(goes_on).map_or_else(|| design.landing(toolpath, row, 0.0), |last| last.1);
                for piece in 0..count as usize {
                    let shares = [piece, piece + 1].map(|end| end as f64 / count);
                    let to = design.landing(toolpath, row, shares[1]);
                    let bead = Bead::new(space, [&from, &to], step.bead, length / count);
                    let is_cut = [
                        shares[0] == 0.0 && !moves[row - 1].prints(),
                        shares[1] == 1.0 && !moves.get(row + 1).is_some_and(Move::prints),
                    ];
                    beads.push(Bead { cuts: is_cut.map(u32::from), row: row as u32, shares, ..bead });
                    from = to;
                }
                last = Some((row, from));
            }
            Ok(beads)
        };
        let firsts: Vec<_> = (1..moves.len()).step_by(ROWS_PER_TASK).collect();
        let mut beads = Shelf::new(BEAD_BYTES);
        // In batches, so that the pieces are never held twice.
        for batch in firsts.chunks(TASKS_PER_BATCH) {
            batch
                .par_iter()
                .map(|&first| of_rows(first))
                .collect::<Result<Vec<_>>>()?
                .iter()
                .flatten()
                .for_each(|&bead| beads.push(bead));
        }
        Ok(Self::of(space, beads))
    }

    fn of(space: Space, beads: Shelf<Bead>) -> Self {
        let mut reader = beads.reader();
        let index = Timeline::new(beads.len(), |bead| space.bounds(reader.get(bead)));
        Self { space, levels: Levels::of(beads.iter()), beads, index }
    }

    /// Visits those of these beads that may come within `reach` of a place of the model's
    /// space, beside it or, on a cylinder, within `depth` over or under it.
    #[inline]
    fn near(&self, place: Point, within: [f64; 2], among: Range<usize>, mut visit: impl FnMut(Seen)) {
        self.near_while(place, within, among, |seen| {
            visit(seen);
            true
        });
    }

    /// The same, until `visit` gives false.
    #[inline]
    fn near_while(
        &self,
        place: Point,
        [reach, depth]: [f64; 2],
        among: Range<usize>,
        mut visit: impl FnMut(Seen) -> bool,
    ) {
        let half = self.space.half_box(place, reach, depth);
        let wanted = |bounds: &Bounds| self.space.meets(bounds, place, half);
        let mut reader = self.beads.reader();
        self.index.visit(among, wanted, |number| {
            let bead = reader.get(number);
            let (ends @ [from, to], far) =
                (self.space.steps(place, bead.ends), reach + f64::from(bead.width) / 2.0);
            let is_aside = |k: usize| smaller(from[k], to[k]) > far || larger(from[k], to[k]) < -far;
            is_aside(0) || is_aside(1) || visit(Seen { number, bead, ends })
        });
    }
}

impl Bead {
    /// The piece between two landings, whose section is laid along this length of the nozzle's way.
    fn new(space: Space, [from, to]: [&Landing; 2], section: f64, length: f64) -> Self {
        let start = space.place(from.centre, None);
        let width =
            if to.height > 0.0 { section / to.height } else { 2.0 * (section / std::f64::consts::PI).sqrt() };
        let up = space.direction(from.centre, from.up) + space.direction(to.centre, to.up);
        Self {
            ends: [start, space.place(to.centre, Some(start))],
            up: up.try_normalize(0.0).unwrap_or_else(Vector::z).cast(),
            width: width as f32,
            height: to.height as f32,
            top: from.top.midpoint(to.top) as f32,
            volume: (section * length) as f32,
            row: 0,
            shares: [0.0, 1.0],
            cuts: [0; 2],
        }
    }

    fn middle(&self) -> Point {
        self.ends[0].lerp(&self.ends[1], 0.5)
    }

    /// The levels of its underside and its top.
    #[inline]
    fn levels(&self) -> [f64; 2] {
        [f64::from(self.top - self.height), f64::from(self.top)]
    }

    /// How much of its height lies between two levels.
    #[inline]
    fn height_within(&self, [low, high]: [f64; 2]) -> f64 {
        let [floor, top] = self.levels();
        (top.min(high) - floor.max(low)).max(0.0)
    }
}

impl Seen<'_> {
    #[inline]
    fn half_width(&self) -> f64 {
        f64::from(self.bead.width) / 2.0
    }

    /// The steps to its ends within the plane that it lies in; for a round strand, through space.
    #[inline]
    fn flat_ends(&self) -> [Vector; 2] {
        let up: Vector = if self.bead.height > 0.0 { self.bead.up.cast() } else { Vector::zeros() };
        self.ends.map(|end| end - up * up.dot(&end))
    }

    /// The distance from the place to its edge; negative under it.
    #[inline]
    fn gap(&self) -> f64 {
        let [from, to] = self.flat_ends();
        let length = (to - from).norm().max(1e-12);
        let along = -from.dot(&(to - from)) / length;
        let beyond = (-along).max(along - length).max(0.0);
        let aside = (from.norm_squared() - along * along).max(0.0).sqrt();
        match beyond > 0.0 && self.bead.cuts[usize::from(along > 0.0)] == 1 {
            true => beyond.hypot((aside - self.half_width()).max(0.0)),
            false => (beyond * beyond + aside * aside).sqrt() - self.half_width(),
        }
    }

    /// The unit vectors along it and to its left; none if it only climbs.
    #[inline]
    fn axes(&self) -> Option<[Vector; 2]> {
        let [from, to] = self.flat_ends();
        let along = (to - from).try_normalize(1e-6 * self.half_width())?;
        Some([along, self.bead.up.cast().cross(&along)])
    }
}
