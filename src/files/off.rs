//! The Object File Format: a line of counts, the vertices, then the faces.

use super::draft::{CORNERS, Draft, REDUCE};
use super::text;
use crate::error::ensure;
use crate::{Context, ErrorKind, Finding, Result, limits};

/// Whether a word, in lower case, is `off` with the prefixes that only add columns to each vertex.
pub(super) fn is_signature(word: &str) -> bool {
    matches!(word.trim_start_matches("st"), "off" | "coff" | "noff" | "cnoff")
}

pub(super) fn read(source: &str, context: &Context) -> Result<Draft> {
    read_from(0, source, context).or_else(|error| {
        // Counting from 1 shows where the last number is used and 0 is not.
        let retry = (error.kind() == ErrorKind::Index).then(|| read_from(1, source, context).ok());
        let mut draft = retry.flatten().ok_or(error)?;
        let message = "the faces count vertices from 1, and not from 0 as OFF has it: they were read so";
        draft.report.add(Finding::note("file-counted-from-1", message));
        Ok(draft)
    })
}

/// Reads a file whose first vertex has this number.
fn read_from(first: usize, source: &str, context: &Context) -> Result<Draft> {
    let (mut draft, mut corners) = (Draft::default(), Vec::new());
    let (mut promised, mut faces_read) = (None, 0);
    text::each_line(source, context, |_, line| {
        let line = text::uncommented(line);
        let mut words = line.split_whitespace();
        match promised {
            _ if line.is_empty() => {}
            None => promised = counts(line)?,
            Some((vertices, _)) if draft.points.len() < vertices => {
                draft.add_point(text::coordinates(&mut words)?)?
            }
            Some((_, faces)) => {
                ensure!(
                    faces_read < faces,
                    Format,
                    "the header promises only {faces} faces: correct its counts"
                );
                let mut next = || text::whole(text::number(words.next())?);
                corners.clear();
                for _ in 0..CORNERS.check(next()? as f64, "triangulate the mesh")? {
                    corners.push(draft.index(next()?.wrapping_sub(first))?);
                }
                draft.add_face(&corners)?;
                faces_read += 1;
            }
        }
        Ok(())
    })?;
    let (vertices, faces) = promised.unwrap_or_default();
    ensure!(
        (draft.points.len(), faces_read) == (vertices, faces),
        Format,
        "the header promises {vertices} vertices and {faces} faces, but the file holds {} and {faces_read}: it is cut off",
        draft.points.len()
    );
    Ok(draft)
}

/// The numbers of vertices and faces, which may share the signature's line, even with no space between.
fn counts(line: &str) -> Result<Option<(usize, usize)>> {
    let (signature, numbers) = line.split_at(line.find(|c: char| c.is_ascii_digit()).unwrap_or(line.len()));
    ensure!(
        signature.is_empty() || is_signature(&signature.trim().to_lowercase()),
        Format,
        "{} is not the start of an OFF file in text with three coordinates",
        text::quoted(line)
    );
    if numbers.is_empty() {
        return Ok(None);
    }
    let mut words = numbers.split_whitespace();
    let mut count =
        |limit: limits::Limit| limit.check(text::whole(text::number(words.next())?)? as f64, REDUCE);
    Ok(Some((count(limits::POINTS)?, count(limits::TRIANGLES)?)))
}
