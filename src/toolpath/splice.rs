//! A toolpath that is put together from the rows of others, with their events, channels and normals.

use std::borrow::Cow;

use super::heading::directions;
use super::{Channel, Event, Move, Process, Sweep, Toolpath};
use crate::Result;
use crate::geometry::{Vector, nearest_lap};
use crate::settings::Choice;

pub(crate) struct Splice {
    moves: Vec<Move>,
    events: Vec<(usize, Event)>,
    channels: Vec<(Channel, Vec<f64>)>,
    normals: Option<Vec<Vector>>,
}

/// A toolpath whose rows are being taken, with its values for each of the splice's channels.
pub(crate) struct Source<'a> {
    toolpath: &'a Toolpath,
    channels: Vec<Cow<'a, [f64]>>,
    /// The whole turns that bring its first heading next to the last one so far.
    laps: f64,
}

impl Splice {
    /// An empty one, with the channels that these toolpaths all have or imply.
    pub fn of(parts: &[&Toolpath]) -> Self {
        let has = |channel| move |part: &&Toolpath| part.channel(channel).is_some();
        let height = parts[0].process().bead_height;
        let is_kept = |&channel: &Channel| match channel {
            Channel::Heading => parts.iter().any(has(channel)),
            Channel::Gap => {
                parts.iter().any(|part| has(channel)(part) || part.process().bead_height != height)
            }
            _ => parts.iter().all(has(channel)),
        };
        Self {
            moves: Vec::new(),
            events: Vec::new(),
            channels: Channel::ALL.iter().copied().filter(is_kept).map(|kept| (kept, Vec::new())).collect(),
            normals: parts.iter().all(|part| part.normals().is_some()).then(Vec::new),
        }
    }

    /// Prepares to take the rows of the next toolpath.
    pub fn source<'a>(&self, toolpath: &'a Toolpath) -> Source<'a> {
        let values = |channel| match (toolpath.channel(channel), channel) {
            (Some(values), _) => Cow::Borrowed(values),
            (None, Channel::Heading) => Cow::Owned(directions(toolpath.moves())),
            (None, _) => Cow::Owned(vec![toolpath.process().bead_height; toolpath.moves().len()]),
        };
        let channels: Vec<_> = self.channels.iter().map(|&(channel, _)| values(channel)).collect();
        let headings = self.channels.iter().zip(&channels).find(|(own, _)| own.0 == Channel::Heading);
        let laps = headings.and_then(|((_, own), new)| Some(nearest_lap(new[0], *own.last()?) - new[0]));
        Source { toolpath, channels, laps: laps.unwrap_or(0.0) }
    }

    /// How many rows there are so far.
    pub fn len(&self) -> usize {
        self.moves.len()
    }

    /// Adds a move that has the channels and the normal of one of a source's rows.
    pub fn push(&mut self, source: &Source, row: usize, step: Move) {
        self.moves.push(step);
        for ((channel, own), values) in self.channels.iter_mut().zip(&source.channels) {
            own.push(values[row] + if *channel == Channel::Heading { source.laps } else { 0.0 });
        }
        if let (Some(own), Some(normals)) = (&mut self.normals, source.toolpath.normals()) {
            own.push(normals[row]);
        }
    }

    /// Adds a source's events, and its rows after the first, whose place the last row so far is at.
    pub fn append(&mut self, source: &Source, first_layer: u32) {
        let first = self.len() - 1;
        self.events.extend(source.toolpath.events().iter().map(|&(row, event)| (first + row, event)));
        for (row, step) in source.toolpath.moves().iter().enumerate().skip(1) {
            self.push(source, row, step.in_layer(step.layer.saturating_add(first_layer)));
        }
    }

    pub fn finish(self, sweep: Sweep, process: Process) -> Result<Toolpath> {
        let mut toolpath = Toolpath::new(self.moves, sweep, process)?.with_events(self.events)?;
        for (channel, values) in self.channels {
            toolpath = toolpath.with_channel(channel, values)?;
        }
        match self.normals {
            Some(normals) => toolpath.with_normals(normals),
            None => Ok(toolpath),
        }
    }
}
