//! The zip archive round a 3MF model, and the XML of its parts.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::error::{ensure, error};
use crate::files::{FILE_BYTES, text};
use crate::limits::Limit;
use crate::{Context, Error, Result};

const XML_DEPTH: Limit = Limit::new(100, "levels of XML");
/// Real models shrink about tenfold, and runs of one byte a thousandfold.
const INFLATION: Limit = Limit::new(100, "inflated bytes for each byte of a 3MF file");
/// Below this, any inflation is harmless.
const SMALL_BYTES: f64 = 32e6;
const BYTES_PER_CHECK: u64 = 1 << 22;
const TAGS_PER_STEP: usize = 1 << 16;
const USUAL_ROOT: &str = "/3D/3dmodel.model";

pub(super) struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// The index of each entry, by [`part_name`].
    entries: BTreeMap<String, usize>,
    stored: f64,
    inflated: f64,
}

/// The one spelling of a part's path.
pub(super) fn part_name(path: &str) -> String {
    path.replace('\\', "/").replace("%20", " ").trim_start_matches('/').to_lowercase()
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let archive = ZipArchive::new(Cursor::new(bytes)).map_err(|cause| {
            error!(Format, "the 3MF archive is cut off or damaged ({cause}): export it again")
        })?;
        let names = archive.file_names_raw().map(|name| part_name(&String::from_utf8_lossy(name)));
        let entries = names.zip(0..).collect();
        Ok(Self { archive, entries, stored: bytes.len() as f64, inflated: 0.0 })
    }

    /// The name of the part that holds the build.
    pub fn root(&mut self, context: &Context) -> Result<String> {
        let mut root = part_name(USUAL_ROOT);
        if self.entries.contains_key("_rels/.rels") {
            self.each_tag("_rels/.rels", context, &mut |tag| {
                if let [Some(kind), Some(target)] = attributes(tag, ["Type", "Target"])?
                    && kind.ends_with("/3dmodel")
                {
                    root = part_name(&target);
                }
                Ok(())
            })?;
        }
        ensure!(
            self.entries.contains_key(&root),
            Format,
            "this zip archive holds no 3MF model: unpack it, or save a spreadsheet as CSV"
        );
        Ok(root)
    }

    /// Visits the opening tags of a part. An error is led by the part and the line.
    pub fn each_tag(
        &mut self,
        part: &str,
        context: &Context,
        visit: &mut dyn FnMut(&BytesStart) -> Result<()>,
    ) -> Result<()> {
        let bytes = self.inflate(part, context).map_err(|error| error.within(text::quoted(part)))?;
        let source = text::decode(&bytes);
        let mut reader = quick_xml::Reader::from_str(&source);
        walk(&mut reader, source.len(), context, visit).map_err(|error| {
            let before = source.bytes().take(reader.buffer_position() as usize);
            let line = before.filter(|&byte| byte == b'\n').count() + 1;
            error.within(format_args!("{}, line {line}", text::quoted(part)))
        })
    }

    /// Inflates no more than the archive declares, and only if that is within the limits.
    fn inflate(&mut self, part: &str, context: &Context) -> Result<Vec<u8>> {
        let damaged = |cause: &dyn Display| error!(Format, "it is damaged ({cause}): export it again");
        let index = *self.entries.get(part).ok_or_else(|| error!(Format, "the archive has no such part"))?;
        let mut entry = self.archive.by_index(index).map_err(|cause| damaged(&cause))?;
        let declared = entry.size();
        self.inflated += declared as f64;
        FILE_BYTES.check(self.inflated, "reduce the model")?;
        if self.inflated > SMALL_BYTES {
            INFLATION
                .check(self.inflated / self.stored, "no real model shrinks so far, so export it again")?;
        }
        let mut bytes = Vec::new();
        while entry.by_ref().take(BYTES_PER_CHECK).read_to_end(&mut bytes).map_err(|cause| damaged(&cause))?
            > 0
        {
            ensure!(
                bytes.len() as u64 <= declared,
                TooLarge,
                "it inflates past the {declared} bytes that it declares"
            );
            context.check()?;
        }
        Ok(bytes)
    }
}

fn walk(
    reader: &mut quick_xml::Reader<&[u8]>,
    size: usize,
    context: &Context,
    visit: &mut dyn FnMut(&BytesStart) -> Result<()>,
) -> Result<()> {
    let mut depth = 0_usize;
    for count in 1_usize.. {
        if count % TAGS_PER_STEP == 0 {
            context.step("Reading", reader.buffer_position() as f64 / size as f64)?;
        }
        match reader.read_event().map_err(|cause| not_xml(&cause))? {
            Event::Start(tag) => {
                depth = XML_DEPTH.check(depth as f64 + 1.0, "export it again")?;
                visit(&tag)?;
            }
            Event::Empty(tag) => visit(&tag)?,
            Event::End(_) => depth = depth.saturating_sub(1),
            Event::Eof => break,
            _ => {}
        }
    }
    ensure!(depth == 0, Format, "the XML is cut off");
    Ok(())
}

/// The values of the attributes with these names, whatever their prefixes.
pub(super) fn attributes<'a, const N: usize>(
    tag: &'a BytesStart,
    names: [&str; N],
) -> Result<[Option<Cow<'a, str>>; N]> {
    let mut values = [const { None }; N];
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(|cause| not_xml(&cause))?;
        let name = attribute.key.local_name();
        if let Some(place) = names.iter().position(|&wanted| wanted == name.as_ref()) {
            values[place] = Some(attribute.value);
        }
    }
    Ok(values)
}

fn not_xml(cause: &dyn Display) -> Error {
    error!(Format, "the XML is damaged: {}", text::quoted(&cause.to_string()))
}
