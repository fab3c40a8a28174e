//! STL, as text and in binary.

use super::draft::{Draft, REDUCE, Welder};
use super::text;
use crate::error::ensure;
use crate::geometry::{Mesh, Point};
use crate::{Context, Finding, Result, limits};

const TITLE_BYTES: usize = 80;
const HEADER_BYTES: usize = TITLE_BYTES + 4;
/// A normal, three corners and two spare bytes.
const FACET_BYTES: usize = 50;
const FACETS_PER_STEP: usize = 1 << 16;
/// Enough of a file to reach past a binary header into its numbers.
const SNIFFED_BYTES: usize = 1024;

/// A mesh as a binary STL file, in millimetres.
pub fn stl_bytes(mesh: &Mesh) -> Vec<u8> {
    let count = mesh.triangles().len();
    let mut bytes = Vec::with_capacity(HEADER_BYTES + FACET_BYTES * count);
    bytes.extend(format!("{:TITLE_BYTES$}", "Dauber, millimetres").bytes());
    bytes.extend((count as u32).to_le_bytes());
    for (triangle, [a, b, c]) in mesh.faces().enumerate() {
        for vector in [mesh.normal(triangle), a.coords, b.coords, c.coords] {
            vector.iter().for_each(|&number| bytes.extend((number as f32).to_le_bytes()));
        }
        bytes.extend([0, 0]);
    }
    bytes
}

/// Whether the file is exactly as long as a binary header would say. Its first word proves
/// nothing, since binary files start with `solid` too.
pub(super) fn has_binary_length(bytes: &[u8]) -> bool {
    claimed_facets(bytes).is_some_and(|count| {
        count > 0 && u64::from(count) * FACET_BYTES as u64 == (bytes.len() - HEADER_BYTES) as u64
    })
}

fn claimed_facets(bytes: &[u8]) -> Option<u32> {
    bytes.get(TITLE_BYTES..)?.first_chunk().map(|&count| u32::from_le_bytes(count))
}

pub(super) fn read(bytes: &[u8], context: &Context) -> Result<Draft> {
    let opening = text::decode(&bytes[..bytes.len().min(SNIFFED_BYTES)]).to_lowercase();
    let is_text = (opening.contains("facet") || opening.contains("endsolid")) && !opening.contains('\0');
    match claimed_facets(bytes) {
        Some(count) if has_binary_length(bytes) || !is_text => {
            read_binary(&bytes[HEADER_BYTES..], count, context)
        }
        _ => read_text(&text::decode(bytes), context),
    }
}

fn read_binary(body: &[u8], claimed: u32, context: &Context) -> Result<Draft> {
    let claimed = limits::TRIANGLES.check(claimed.into(), REDUCE)?;
    let (facets, _) = body.as_chunks::<FACET_BYTES>();
    let padded = facets.get(claimed..).is_some_and(|rest| rest.as_flattened().iter().all(|&byte| byte == 0));
    ensure!(
        padded,
        Format,
        "the header promises {claimed} triangles, but the file holds {}: it is cut off or damaged, so export it again",
        facets.len()
    );
    let (mut draft, mut welder) = (Draft::default(), Welder::default());
    draft.triangles.reserve_exact(claimed);
    for (index, facet) in facets[..claimed].iter().enumerate() {
        if index % FACETS_PER_STEP == 0 {
            context.step("Reading", index as f64 / claimed as f64)?;
            limits::POINTS.check(welder.points.len() as f64, REDUCE)?;
        }
        let numbers = facet.as_chunks::<4>().0;
        let corners =
            [3, 6, 9].map(|x| Point::from([x, x + 1, x + 2].map(|k| f32::from_le_bytes(numbers[k]).into())));
        ensure!(
            corners.iter().all(|corner| corner.iter().all(|c| c.is_finite())),
            NotFinite,
            "triangle {} has a corner that is not finite: export the file again",
            index + 1
        );
        draft.triangles.push(corners.map(|corner| welder.index(corner)));
    }
    draft.points = welder.points;
    Ok(draft)
}

fn read_text(source: &str, context: &Context) -> Result<Draft> {
    let (mut draft, mut corners, mut ended) = (Draft::default(), Vec::new(), false);
    text::each_line(source, context, |_, line| {
        let mut words = line.split_whitespace();
        while let Some(word) = words.next() {
            let is = |keyword: &str| word.eq_ignore_ascii_case(keyword);
            if is("vertex") {
                corners.push(draft.points.len() as u32);
                draft.add_point(text::coordinates(&mut words)?)?;
            } else if is("endloop") {
                draft.add_face(&corners)?;
                corners.clear();
            } else if is("facet") || is("solid") || is("endsolid") {
                ensure!(corners.is_empty(), Format, "the facet before this has no endloop");
                ended = is("endsolid");
                if !is("facet") {
                    // The rest of the line is a name.
                    break;
                }
            }
        }
        Ok(())
    })?;
    let last = || source.lines().count();
    ensure!(corners.is_empty(), Format, "line {}: the file ends inside a facet, so it is cut off", last());
    if !ended {
        let message = "the file ends without endsolid, so it may be cut off: check that the model is whole";
        draft.report.add(Finding::warning("file-cut-off", message).on_line(last()));
    }
    Ok(draft)
}
