//! The Polygon File Format, as text and in both byte orders.

mod header;

use header::{Element, Header, Meaning, Scalar, Storage};

use super::draft::{CORNERS, Draft};
use super::text;
use crate::error::{ensure, error};
use crate::{Context, Result};

const END: &str = "end_header";
const LONGEST_HEADER: usize = 1 << 20;
const ROWS_PER_STEP: usize = 1 << 16;

#[derive(Default)]
struct Reader {
    draft: Draft,
    corners: Vec<u32>,
}

pub(super) fn read(bytes: &[u8], context: &Context) -> Result<Draft> {
    let mut reader = Reader::default();
    if let Some((header, body)) = split(bytes) {
        let header = Header::parse(&text::decode(header), context)?;
        if header.storage != Storage::Text {
            reader.binary(&header, body, context)?;
            return Ok(reader.draft);
        }
    }
    let source = text::decode(bytes);
    let (header, _) = split(source.as_bytes())
        .ok_or_else(|| error!(Format, "there is no {END} line: the file is cut off, or is not PLY"))?;
    let header = &source[..header.len()];
    reader.text(&Header::parse(header, context)?, &source, header.matches('\n').count() + 1, context)?;
    Ok(reader.draft)
}

/// What comes before the header's last line, and what comes after it.
fn split(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let starts_line =
        |at: usize| matches!(bytes[..at].iter().rfind(|byte| !b" \t".contains(byte)), Some(b'\n' | b'\r'));
    let mut words = bytes.windows(END.len()).take(LONGEST_HEADER).enumerate();
    let (at, _) = words.find(|&(at, word)| word.eq_ignore_ascii_case(END.as_bytes()) && starts_line(at))?;
    let rest = &bytes[at + END.len()..];
    match &rest[rest.iter().take_while(|byte| b" \t".contains(byte)).count()..] {
        [b'\r', b'\n', body @ ..] | [b'\r' | b'\n', body @ ..] | body => Some((&bytes[..at], body)),
    }
}

impl Reader {
    fn binary(&mut self, header: &Header, mut body: &[u8], context: &Context) -> Result<()> {
        let size = body.len() as f64;
        for element in &header.elements {
            for row in 0..element.count {
                if row % ROWS_PER_STEP == 0 {
                    context.step("Reading", 1.0 - body.len() as f64 / size.max(1.0))?;
                }
                let mut next = |scalar: Scalar, _| {
                    scalar
                        .take(&mut body, header.storage)
                        .ok_or_else(|| error!(Format, "the file is cut off"))
                };
                let place = format_args!("{} {} of {}", element.name, row + 1, element.count);
                self.row(element, &mut next).map_err(|error| error.within(place))?;
            }
        }
        ensure!(
            body.iter().all(|byte| byte.is_ascii_whitespace() || *byte == 0),
            Format,
            "{} bytes follow what the header lists: the file is damaged, so export it again",
            body.len()
        );
        Ok(())
    }

    fn text(&mut self, header: &Header, source: &str, header_lines: usize, context: &Context) -> Result<()> {
        let mut rows =
            header.elements.iter().flat_map(|element| (0..element.count).map(move |row| (element, row)));
        text::each_line(source, context, |number, line| {
            let line = text::uncommented(line);
            if number <= header_lines || line.is_empty() {
                return Ok(());
            }
            let (element, _) = rows
                .next()
                .ok_or_else(|| error!(Format, "the header lists fewer rows: correct its counts"))?;
            let mut words = line.split_whitespace();
            self.row(element, &mut |_, wanted| match words.next() {
                Some(_) if !wanted => Ok(0.0),
                word => text::number(word),
            })?;
            ensure!(words.next().is_none(), Format, "the header lists fewer numbers for a {}", element.name);
            Ok(())
        })?;
        rows.next().map_or(Ok(()), |(Element { name, count, .. }, row)| {
            Err(error!(Format, "the file ends before {name} {} of {count}: it is cut off", row + 1))
        })
    }

    /// Reads one row. `next` gives its next number, and is told whether that is wanted.
    fn row(&mut self, element: &Element, next: &mut impl FnMut(Scalar, bool) -> Result<f64>) -> Result<()> {
        let mut point = [0.0; 3];
        self.corners.clear();
        for property in &element.properties {
            let count = property.count.map_or(Ok(1), |scalar| text::whole(next(scalar, true)?))?;
            if property.meaning == Meaning::Corners {
                CORNERS.check(count as f64, "triangulate the mesh")?;
            }
            for _ in 0..count {
                let number = next(property.scalar, property.meaning != Meaning::Nothing)?;
                match property.meaning {
                    Meaning::Coordinate(axis) => point[axis] = number,
                    Meaning::Corners => self.corners.push(self.draft.index(text::whole(number)?)?),
                    Meaning::Nothing => {}
                }
            }
        }
        match element.name.as_str() {
            "vertex" => self.draft.add_point(point),
            "face" => self.draft.add_face(&self.corners),
            "edge" if !self.corners.is_empty() => self
                .draft
                .add_curve(self.corners.iter().map(|&end| self.draft.points[end as usize]).collect()),
            _ => Ok(()),
        }
    }
}
