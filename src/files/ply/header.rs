//! The header of a PLY file, which lists its elements and their properties.

use crate::error::{ensure, error};
use crate::files::draft::REDUCE;
use crate::files::text;
use crate::{Context, Result, limits};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Storage {
    Text,
    LittleEndian,
    BigEndian,
}

/// The type of a stored number, with its size in bytes.
#[derive(Clone, Copy)]
pub(super) enum Scalar {
    Signed(usize),
    Unsigned(usize),
    Float(usize),
}

/// What Dauber takes a property for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Meaning {
    Coordinate(usize),
    Corners,
    Nothing,
}

pub(super) struct Property {
    pub meaning: Meaning,
    /// The type of the count, if this is a list.
    pub count: Option<Scalar>,
    pub scalar: Scalar,
}

pub(super) struct Element {
    pub name: String,
    pub count: usize,
    pub properties: Vec<Property>,
}

pub(super) struct Header {
    pub storage: Storage,
    pub elements: Vec<Element>,
}

impl Header {
    /// Reads the text before `end_header`.
    pub fn parse(source: &str, context: &Context) -> Result<Self> {
        let (mut storage, mut elements) = (None, Vec::<Element>::new());
        text::each_line(source, context, |_, line| {
            let line = line.to_lowercase();
            match line.split_whitespace().take(5).collect::<Vec<_>>()[..] {
                ["format", "ascii", ..] => storage = Some(Storage::Text),
                ["format", "binary_little_endian", ..] => storage = Some(Storage::LittleEndian),
                ["format", "binary_big_endian", ..] => storage = Some(Storage::BigEndian),
                ["element", name, count, ..] => elements.push(Element::new(name, count)?),
                ["property", ref words @ ..] if let Some(element) = elements.last_mut() => {
                    element.add(words)?
                }
                ["format" | "element" | "property", ..] => {
                    return Err(error!(Format, "{} is not a line of a PLY header", text::quoted(&line)));
                }
                _ => {}
            }
            Ok(())
        })?;
        elements.retain(|element| element.count > 0);
        elements.iter().try_for_each(Element::check)?;
        let storage = storage.ok_or_else(|| error!(Format, "the PLY header has no format line"))?;
        Ok(Self { storage, elements })
    }
}

impl Element {
    fn new(name: &str, count: &str) -> Result<Self> {
        let limit = if name == "face" { limits::TRIANGLES } else { limits::POINTS };
        let count = limit.check(text::whole(text::number(Some(count))?)? as f64, REDUCE)?;
        Ok(Self { name: name.into(), count, properties: Vec::new() })
    }

    fn add(&mut self, words: &[&str]) -> Result<()> {
        let (count, scalar, name) = match *words {
            ["list", count, scalar, name] => (Some(Scalar::named(count)?), scalar, name),
            [scalar, name, ..] => (None, scalar, name),
            _ => return Err(error!(Format, "a property needs a type and a name")),
        };
        let meaning = match (self.name.as_str(), name, count) {
            ("vertex", "x", None) => Meaning::Coordinate(0),
            ("vertex", "y", None) => Meaning::Coordinate(1),
            ("vertex", "z", None) => Meaning::Coordinate(2),
            ("face", "vertex_indices" | "vertex_index", Some(_)) | ("edge", "vertex1" | "vertex2", None) => {
                Meaning::Corners
            }
            _ => Meaning::Nothing,
        };
        self.properties.push(Property { meaning, count, scalar: Scalar::named(scalar)? });
        Ok(())
    }

    fn check(&self) -> Result<()> {
        let has = |meaning| self.properties.iter().any(|property| property.meaning == meaning);
        match self.name.as_str() {
            "vertex" => {
                ensure!((0..3).map(Meaning::Coordinate).all(has), Format, "the vertices lack x, y or z")
            }
            "face" => ensure!(has(Meaning::Corners), Format, "the faces have no list named vertex_indices"),
            "tristrips" => {
                return Err(error!(Unsupported, "the mesh is in triangle strips: export it with faces"));
            }
            name => ensure!(
                !self.properties.is_empty(),
                Format,
                "element {} has no properties",
                text::quoted(name)
            ),
        }
        Ok(())
    }
}

impl Scalar {
    fn named(name: &str) -> Result<Self> {
        Ok(match name {
            "char" | "int8" => Self::Signed(1),
            "uchar" | "uint8" => Self::Unsigned(1),
            "short" | "int16" => Self::Signed(2),
            "ushort" | "uint16" => Self::Unsigned(2),
            "int" | "int32" => Self::Signed(4),
            "uint" | "uint32" => Self::Unsigned(4),
            "int64" => Self::Signed(8),
            "uint64" => Self::Unsigned(8),
            "float" | "float32" => Self::Float(4),
            "double" | "float64" => Self::Float(8),
            _ => return Err(error!(Format, "{} is not a PLY type", text::quoted(name))),
        })
    }

    /// Takes one number from the front of the bytes.
    #[inline]
    pub fn take(self, bytes: &mut &[u8], storage: Storage) -> Option<f64> {
        let (Self::Signed(size) | Self::Unsigned(size) | Self::Float(size)) = self;
        let stored = bytes.split_off(..size)?.iter();
        let append = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits =
            if storage == Storage::BigEndian { stored.fold(0, append) } else { stored.rfold(0, append) };
        let unused = 64 - 8 * size;
        Some(match self {
            Self::Signed(_) => ((bits << unused) as i64 >> unused) as f64,
            Self::Unsigned(_) => bits as f64,
            Self::Float(4) => f32::from_bits(bits as u32).into(),
            Self::Float(_) => f64::from_bits(bits),
        })
    }
}
