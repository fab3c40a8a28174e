//! The lines that a reader cannot follow. They may well be right, so they are named and not judged.

use std::fmt::Display;

use rustc_hash::FxHashSet;

use super::recorder::Recorder;
use crate::program::ProgramFile;
use crate::{Level, Report};

/// This many constructs get a finding each. Further ones share one.
const MOST_NAMED: usize = 20;
const LONGEST_NAME: usize = 60;

#[derive(Default)]
pub(super) struct Unchecked {
    /// Each with its file.
    lines: FxHashSet<(usize, usize)>,
    constructs: Vec<String>,
}

impl Unchecked {
    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    /// Says how much of the files they are.
    pub fn sum_up(&self, files: &[ProgramFile], report: &mut Report) {
        if self.is_empty() {
            return;
        }
        let is_code = |line: &[u8]| {
            !matches!(line.trim_ascii(), [] | [b';' | b'!', ..] | [b'(', .., b')'] | [b'#', b' ', ..])
        };
        let lines = files.iter().flat_map(|file| file.count_lines(is_code));
        let (count, all) = (self.lines.len() as f64, lines.sum::<usize>() as f64);
        report.set("unchecked_lines", count, "");
        report.set("unchecked", 100.0 * count / all.max(count), "%");
    }
}

impl Recorder<'_> {
    /// Names a construct on the line being read.
    pub fn not_checked(&mut self, construct: impl Display) {
        let construct = construct.to_string();
        let name: String = construct
            .trim()
            .chars()
            .take(LONGEST_NAME)
            .map(|c| if c.is_control() { '?' } else { c })
            .collect();
        let named = &mut self.unchecked.constructs;
        if named.len() < MOST_NAMED && !named.contains(&name) {
            named.push(name.clone());
        }
        let subject = if named.contains(&name) { name.as_str() } else { "further constructs" };
        let message = format!(
            "{name} is not checked, nor is what depends on it: try that on the controller with the flow off"
        );
        self.add(self.finding(Level::Warning, "not-understood", message).about(subject));
        self.leave_unchecked();
    }

    /// Counts the line being read, which lies within a construct or depends on one.
    pub fn leave_unchecked(&mut self) {
        self.unchecked.lines.insert((self.source.at.file, self.source.at.line));
        self.outputs.may_be_off = true;
    }
}
