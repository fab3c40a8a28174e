//! Wavefront OBJ: faces, polylines and points.

use super::draft::{CORNERS, Draft};
use super::text;
use crate::error::{ensure, error};
use crate::{Context, Result};

#[derive(Default)]
struct Reader {
    draft: Draft,
    corners: Vec<u32>,
}

pub(super) fn read(source: &str, context: &Context) -> Result<Draft> {
    let mut reader = Reader::default();
    let mut continued = String::new();
    text::each_line(source, context, |_, line| {
        let line = text::uncommented(line);
        if let Some(start) = line.strip_suffix('\\') {
            continued.extend([start, " "]);
        } else if continued.is_empty() {
            reader.statement(line)?;
        } else if !line.is_empty() {
            reader.statement(&(std::mem::take(&mut continued) + line))?;
        }
        Ok(())
    })?;
    ensure!(continued.is_empty(), Format, "the last line ends with a backslash, so the file is cut off");
    Ok(reader.draft)
}

impl Reader {
    fn statement(&mut self, line: &str) -> Result<()> {
        let mut words = line.split_whitespace();
        match words.next().unwrap_or_default() {
            "v" | "V" => self.draft.add_point(text::coordinates(&mut words)?),
            "f" | "F" | "fo" => {
                self.corners.clear();
                for word in words.take(CORNERS.most() + 1) {
                    self.corners.push(self.index(word)?);
                }
                self.draft.add_face(&self.corners)
            }
            "l" | "L" => {
                let points = words.map(|word| Ok(self.draft.points[self.index(word)? as usize]));
                self.draft.add_curve(points.collect::<Result<_>>()?)
            }
            _ => Ok(()),
        }
    }

    /// The vertex that `7`, `7/2/3` or `-1` names, counted from 0.
    fn index(&self, word: &str) -> Result<u32> {
        let digits = word.split_once('/').map_or(word, |(vertex, _)| vertex);
        let given: i64 =
            digits.parse().map_err(|_| error!(Format, "{} is not a vertex number", text::quoted(word)))?;
        let count = self.draft.points.len() as i64;
        let index = if given < 0 { count + given } else { given - 1 };
        ensure!(
            (0..count).contains(&index),
            Index,
            "vertex {given} is used, but {count} come before this line, counted from 1"
        );
        Ok(index as u32)
    }
}
