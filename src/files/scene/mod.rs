//! What CAD files and drawings have in common: objects with names, on layers, in blocks, some hidden.
//!
//! A reader lists its objects in a [`Scene`]. That walks the blocks, takes what is chosen and shown,
//! and only then turns curves into chords and faces into triangles.

mod faces;
mod join;
mod names;
mod shape;

use std::collections::BTreeMap;

pub(super) use faces::{Face, Net, Sheet, Trim};
pub(super) use join::join;
use nalgebra::Matrix4;
pub use names::Name;
pub(super) use names::{Names, WITHIN};
use rustc_hash::FxHashMap;
pub(super) use shape::Shape;

use super::draft::{Draft, REDUCE};
use crate::error::{ensure, error};
use crate::limits::Limit;
use crate::{Context, Error, Finding, Result};

pub(super) const OBJECTS: Limit = Limit::new(2_000_000, "objects, with every copy in a block,").costing(600);
/// Layers in layers, groups in groups and blocks in blocks.
pub(super) const DEPTH: usize = 32;

pub(super) type Transform = Matrix4<f64>;

/// All that was read from a file.
#[derive(Default)]
pub(super) struct Found {
    pub draft: Draft,
    pub names: Vec<Name>,
    /// The exact surface, if the draft's triangles are those of one face.
    pub sheet: Option<Sheet>,
    /// Whether the format has only X and Y, so that no other axis can be up.
    pub is_plan: bool,
}

impl From<Draft> for Found {
    fn from(draft: Draft) -> Self {
        Self { draft, ..Self::default() }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Surface,
    Curve,
    Points,
}

pub(super) enum Body {
    Shape(Shape),
    /// A copy of the block with this number.
    Copy(usize, Box<Transform>),
    /// Geometry that was not read, with the error for one who chooses it.
    Unread(Kind, Error),
    /// What is no geometry to print, such as `text`.
    Other(&'static str),
}

impl Body {
    /// Geometry that a reader passed over, since it is hidden or not chosen.
    pub fn passed_over(kind: Kind) -> Self {
        Self::Unread(kind, Error::new(crate::ErrorKind::Internal, String::new()))
    }

    fn kind(&self) -> Option<Kind> {
        match self {
            Self::Shape(shape) => Some(shape.kind()),
            Self::Unread(kind, _) => Some(*kind),
            Self::Copy(..) | Self::Other(_) => None,
        }
    }
}

pub(super) struct Object {
    /// Its own name, its layer and the layers round that, by their numbers in [`Names`].
    pub names: Vec<usize>,
    pub is_hidden: bool,
    pub body: Body,
}

pub(super) struct Scene {
    pub names: Names,
    /// The objects of the model itself, and then those of each block.
    blocks: Vec<Vec<Object>>,
    objects: usize,
}

/// The shapes that are chosen and shown, and what was left out.
#[derive(Default)]
struct Choice<'a> {
    shapes: Vec<&'a Shape>,
    /// Each with its number in `shapes`.
    copies: Vec<(usize, Transform)>,
    hidden: usize,
    others: BTreeMap<&'static str, usize>,
    refusal: Option<&'a Error>,
}

impl Scene {
    /// The block that is the model itself.
    pub const MODEL: usize = 0;

    pub fn new(select: &str) -> Self {
        Self { names: Names::new(select), blocks: vec![Vec::new()], objects: 0 }
    }

    /// The number of a new, empty block.
    pub fn add_block(&mut self) -> Result<usize> {
        self.blocks.push(Vec::new());
        OBJECTS.check(self.blocks.len() as f64 - 1.0, REDUCE)
    }

    pub fn add(&mut self, block: usize, object: Object) -> Result<()> {
        self.objects = OBJECTS.check(self.objects as f64 + 1.0, REDUCE)?;
        self.blocks[block].push(object);
        Ok(())
    }

    pub fn is_empty(&self, block: usize) -> bool {
        self.blocks[block].is_empty()
    }

    /// The geometry that is chosen and shown, in a file with this many millimetres in its unit.
    pub fn finish(mut self, unit: Option<f64>, context: &Context) -> Result<Found> {
        let choice = walk(&self.blocks, &mut self.names, context)?;
        self.names.check_choice()?;
        if let Some(refusal) = choice.refusal {
            let others = format!("{refusal}; or select what to read from {}", self.names.list());
            let has_others = !choice.copies.is_empty() && self.names.used().nth(1).is_some();
            return Err(if has_others { Error::new(refusal.kind(), others) } else { refusal.clone() });
        }
        let others: Vec<_> = choice.others.iter().map(|(what, count)| format!("{what} ({count})")).collect();
        let (others, hidden) = (others.join(", "), choice.hidden);
        if choice.copies.is_empty() {
            let whole = if self.names.has_choice() { "what is selected" } else { "the file" };
            ensure!(hidden == 0, Geometry, "all the geometry in {whole} is hidden: show it, and save again");
            ensure!(others.is_empty(), Geometry, "{whole} holds only {others}: turn them into curves");
            return Err(error!(Geometry, "{whole} holds no faces, curves or points"));
        }
        let mut found = shape::place(&choice.shapes, &choice.copies, context)?;
        (found.draft.unit, found.names) = (unit, self.names.used().cloned().collect());
        if hidden > 0 {
            let note = Finding::note("file-hidden", "hidden objects were left out: show them to use them");
            found.draft.report.add(note.times(hidden));
        }
        if !others.is_empty() {
            let message = format!("what is no surface, curve or point was left out: {others}");
            found.draft.report.add(Finding::note("file-left-out", message));
        }
        Ok(found)
    }
}

/// Visits every copy of every object in the file's order, and counts it under its names.
fn walk<'a>(blocks: &'a [Vec<Object>], names: &mut Names, context: &Context) -> Result<Choice<'a>> {
    let (mut choice, mut numbers) = (Choice::default(), FxHashMap::default());
    let mut open = vec![(blocks[Scene::MODEL].iter(), Transform::identity(), Vec::new(), false)];
    let mut visits = 0;
    while let Some((objects, transform, outer_names, outer_is_hidden)) = open.last_mut() {
        let Some(object) = objects.next() else {
            open.pop();
            continue;
        };
        context.check()?;
        visits = OBJECTS.check(visits as f64 + 1.0, REDUCE)?;
        let mut own = [&outer_names[..], &object.names].concat();
        own.sort_unstable();
        own.dedup();
        let (is_hidden, transform) = (*outer_is_hidden || object.is_hidden, *transform);
        if let Some(kind) = object.body.kind() {
            for &number in &own {
                let name = &mut names.all[number];
                *match kind {
                    _ if is_hidden => &mut name.hidden,
                    Kind::Surface => &mut name.surfaces,
                    Kind::Curve => &mut name.curves,
                    Kind::Points => &mut name.points,
                } += 1;
            }
        }
        match &object.body {
            Body::Copy(block, placing) => {
                ensure!(
                    open.len() <= DEPTH,
                    Format,
                    "a block holds itself, or blocks are nested too deeply: explode them"
                );
                open.push((blocks[*block].iter(), transform * **placing, own, is_hidden));
            }
            _ if !names.choose(&own) => {}
            body if is_hidden => choice.hidden += usize::from(body.kind().is_some()),
            Body::Other(what) => *choice.others.entry(what).or_default() += 1,
            Body::Unread(_, error) => choice.refusal = choice.refusal.or(Some(error)),
            Body::Shape(shape) => {
                let number = *numbers.entry(std::ptr::from_ref(shape)).or_insert_with(|| {
                    choice.shapes.push(shape);
                    choice.shapes.len() - 1
                });
                choice.copies.push((number, transform));
            }
        }
    }
    Ok(choice)
}
