//! What a toolpath is meant to make, and where it falls short of that. Each workflow states its own
//! design, and [`crate::laid`] holds the beads against it.

use std::fmt::Debug;

use super::Toolpath;
use crate::geometry::{Point, Vector};
use crate::settings::choices;
use crate::{Context, Result};

choices! {
    /// How the part differs from its design at one place.
    pub enum FlawKind {
        /// Nothing is laid here.
        Missing = "missing",
        /// Too little is laid.
        Thin = "thin",
        /// Too much is laid.
        Thick = "thick",
        /// The bead has nothing under it.
        Unsupported = "unsupported",
    }
}

/// One place at which the part differs from its design.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Flaw {
    /// How it differs.
    pub kind: FlawKind,
    /// Where, in the part frame.
    pub place: Point,
    /// About how wide the spot is, in mm.
    pub size: f64,
}

/// What should be laid, and how a bead gets from the nozzle to its place.
pub(crate) trait Design: Debug + Send + Sync {
    fn terms(&self) -> Terms;

    /// Where the bead comes to lie that is laid at this share of the move that ends at `row`.
    fn landing(&self, toolpath: &Toolpath, row: usize, share: f64) -> Landing;

    /// At most about `most` places, spread evenly over all that should be laid.
    fn sites(&self, most: usize, context: &Context) -> Result<Vec<Site>>;

    /// The site of the same layer that is about a step away, if the design reaches there.
    fn beside(&self, _site: &Site, _step: Vector) -> Option<Site> {
        None
    }
}

/// How a design is judged.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Terms {
    /// The width of the bead, over which a heap is averaged.
    pub width: f64,
    /// A move is laid in straight pieces no longer than this.
    pub longest_piece: f64,
    /// The widest void and the highest heap that are allowed, unless the user says.
    pub widest_void: f64,
    pub highest_heap: f64,
    /// How far a bead may run with nothing under it; none if the workflow proves that by itself.
    pub longest_span: Option<f64>,
    pub crossings: Crossings,
    pub remedies: Remedies,
}

impl Terms {
    /// The terms of a design whose moves are laid whole, and whose beads should never overlap.
    pub(crate) fn new(width: f64, remedies: Remedies) -> Self {
        Self {
            width,
            longest_piece: f64::INFINITY,
            widest_void: width / 2.0,
            highest_heap: 1.3,
            longest_span: Some(2.0 * width),
            crossings: Crossings::Heap,
            remedies,
        }
    }
}

/// What it means where a design's own lines run over each other.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Crossings {
    /// A heap like any other.
    Heap,
    /// A heap that the pattern cannot avoid, and so only a note.
    Noted,
    /// A node, which is meant to be that thick.
    Meant,
}

/// How each kind of fault is mended in one workflow.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Remedies {
    pub gap: &'static str,
    pub heap: &'static str,
    pub span: &'static str,
}

/// One place of a bead.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Landing {
    /// The middle of its section, in the part frame.
    pub centre: Point,
    /// The unit normal of what it lies on.
    pub up: Vector,
    /// How far its top is over the substrate, counted as the layers are stacked.
    pub top: f64,
    /// Its height; 0 for a round strand that lies on nothing.
    pub height: f64,
}

/// A place where something should be laid.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Site {
    /// The middle of the layer there.
    pub at: Landing,
    /// How far the design reaches round it, in mm.
    pub room: f64,
    /// How far the nearest bead may be, in a sparse fill.
    pub slack: f64,
    /// How many beads thick the design's own lines lie there.
    pub drawn: f64,
    /// The distance to the next sites.
    pub pitch: f64,
}

impl Site {
    /// A site of a solid layer.
    pub(crate) fn new(at: Landing, room: f64, pitch: f64) -> Self {
        Self { at, room, slack: 0.0, drawn: 1.0, pitch }
    }
}
