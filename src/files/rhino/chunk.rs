//! The nested chunks of a 3DM file. Each has a code and a length, and many end in a checksum of the
//! bytes that are their own, without those of the chunks within them.

use std::io::Read;

use crate::error::{ensure, error};
use crate::files::scene::Transform;
use crate::geometry::{Point, Vector};
use crate::{Error, Result};

/// In a code: the chunk is only its length field, which holds a value.
const IS_SHORT: u32 = 0x8000_0000;
/// In a code: the chunk ends in a checksum.
const HAS_CHECKSUM: u32 = 0x8000;
pub(super) const ANONYMOUS: u32 = 0x4000_8000;
pub(super) const CLASS: u32 = 0x0002_7ffa;
const CLASS_ID: u32 = 0x0002_fffb;
const CLASS_DATA: u32 = 0x0002_fffc;
const USER_DATA: u32 = 0x0002_7ffd;
/// Real coordinates shrink a few times over, and runs of one byte a thousandfold.
const MOST_INFLATION: usize = 200;

/// A UUID, as the number that its text spells.
pub(super) type Id = u128;

/// What is left to read of one chunk.
#[derive(Clone)]
pub(super) struct Chunk<'a> {
    pub code: u32,
    /// The length, or a short chunk's value.
    pub value: u64,
    rest: &'a [u8],
    /// Lengths have eight bytes from Rhino 5 on.
    is_wide: bool,
    /// The chunk's own bytes from the last chunk within it on, and the checksum of those before.
    unsummed: (&'a [u8], u32),
    stated_sum: Option<u32>,
}

/// An object of some class, as it is stored.
pub(super) struct Class<'a> {
    pub id: Id,
    pub data: Chunk<'a>,
    after: Chunk<'a>,
}

pub(super) fn damaged() -> Error {
    error!(Format, "it is cut off or damaged: copy the file again, or open it in Rhino and save it anew")
}

/// Fails as a damaged file does.
pub(super) fn expect(holds: bool) -> Result<()> {
    if holds { Ok(()) } else { Err(damaged()) }
}

fn summed(sum: u32, bytes: &[u8]) -> u32 {
    let mut hasher = crc32fast::Hasher::new_with_initial(sum);
    hasher.update(bytes);
    hasher.finalize()
}

impl<'a> Chunk<'a> {
    pub fn of(bytes: &'a [u8], is_wide: bool) -> Self {
        Self { code: 0, value: 0, rest: bytes, is_wide, unsummed: (bytes, 0), stated_sum: None }
    }

    pub fn take(&mut self, count: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..count).ok_or_else(damaged)
    }

    pub fn skip(&mut self, count: usize) -> Result<&mut Self> {
        self.take(count)?;
        Ok(self)
    }

    fn bytes<const N: usize>(&mut self) -> Result<[u8; N]> {
        self.take(N)?.try_into().map_err(|_| damaged())
    }

    pub fn byte(&mut self) -> Result<u8> {
        Ok(self.take(1)?[0])
    }

    pub fn flag(&mut self) -> Result<bool> {
        Ok(self.byte()? != 0)
    }

    pub fn integer(&mut self) -> Result<i32> {
        self.bytes().map(i32::from_le_bytes)
    }

    /// A count or an index.
    pub fn whole(&mut self) -> Result<usize> {
        self.integer()?.try_into().map_err(|_| damaged())
    }

    pub fn numbers<const N: usize>(&mut self) -> Result<[f64; N]> {
        let numbers = self.take(8 * N)?.as_chunks().0;
        Ok(std::array::from_fn(|k| f64::from_le_bytes(numbers[k])))
    }

    pub fn number(&mut self) -> Result<f64> {
        self.bytes().map(f64::from_le_bytes)
    }

    pub fn point(&mut self) -> Result<Point> {
        self.numbers().map(Point::from)
    }

    pub fn vector(&mut self) -> Result<Vector> {
        self.numbers().map(Vector::from)
    }

    /// A plane's origin, and its X and Y axes.
    pub fn plane(&mut self) -> Result<(Point, [Vector; 2])> {
        let plane = (self.point()?, [self.vector()?, self.vector()?]);
        self.skip(7 * 8)?;
        Ok(plane)
    }

    pub fn transform(&mut self) -> Result<Transform> {
        self.numbers::<16>().map(|rows| Transform::from_row_slice(&rows))
    }

    pub fn id(&mut self) -> Result<Id> {
        let mut bytes = self.bytes::<16>()?;
        [0..4, 4..6, 6..8].into_iter().for_each(|field| bytes[field].reverse());
        Ok(Id::from_be_bytes(bytes))
    }

    pub fn text(&mut self) -> Result<String> {
        let units = self.whole().and_then(|count| self.take(2 * count))?.as_chunks().0;
        let units: Vec<_> = units.iter().map(|&unit| u16::from_le_bytes(unit)).collect();
        Ok(String::from_utf16_lossy(&units).trim_end_matches('\0').into())
    }

    /// A count, and then as many items.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        (0..self.whole()?).map(|_| item(self)).collect()
    }

    /// A major and a minor version in one byte.
    pub fn version(&mut self) -> Result<(u8, u8)> {
        self.byte().map(|both| (both >> 4, both & 15))
    }

    /// The next chunk within this one, if any of it is left.
    pub fn next(&mut self) -> Result<Option<Self>> {
        if self.rest.is_empty() {
            return Ok(None);
        }
        let own = &self.unsummed.0[..self.unsummed.0.len() - self.rest.len()];
        let code = u32::from_le_bytes(self.bytes()?);
        let value = match self.is_wide {
            true => u64::from_le_bytes(self.bytes()?),
            false => u32::from_le_bytes(self.bytes()?).into(),
        };
        let length = if code & IS_SHORT == 0 { value.try_into().map_err(|_| damaged())? } else { 0 };
        let (mut content, mut stated_sum) = (self.take(length)?, None);
        if let Some((before, sum)) = content.split_last_chunk().filter(|_| code & HAS_CHECKSUM != 0) {
            (content, stated_sum) = (before, Some(u32::from_le_bytes(*sum)));
        }
        self.unsummed = (self.rest, summed(self.unsummed.1, own));
        Ok(Some(Self { code, value, stated_sum, ..Self::of(content, self.is_wide) }))
    }

    /// The next chunk, which must have this code.
    pub fn chunk(&mut self, code: u32) -> Result<Self> {
        self.next()?.filter(|chunk| chunk.code == code).ok_or_else(damaged)
    }

    /// The next chunk with this code, past any others.
    pub fn find(&mut self, code: u32) -> Result<Option<Self>> {
        while let Some(chunk) = self.next()? {
            if chunk.code == code {
                return Ok(Some(chunk));
            }
        }
        Ok(None)
    }

    /// The next chunk, which starts with a major version of 1, and its minor version.
    pub fn versioned(&mut self, code: u32) -> Result<(Self, i32)> {
        let mut chunk = self.chunk(code)?;
        expect(chunk.integer()? == 1)?;
        chunk.integer().map(|minor| (chunk, minor))
    }

    pub fn class(&mut self) -> Result<Class<'a>> {
        let mut after = self.chunk(CLASS)?;
        let mut head = after.chunk(CLASS_ID)?;
        let id = head.id()?;
        head.verify()?;
        let data = if id == 0 { Self::of(&[], self.is_wide) } else { after.chunk(CLASS_DATA)? };
        Ok(Class { id, data, after })
    }

    /// Fails unless the checksum is right. Chunks in the part that was not read are told by their codes.
    pub fn verify(mut self) -> Result<()> {
        let is_right = |chunk: &Self| {
            chunk.stated_sum.is_none_or(|sum| sum == summed(chunk.unsummed.1, chunk.unsummed.0))
        };
        // No mutation would get past a checksum.
        if cfg!(fuzzing) || is_right(&self) {
            return Ok(());
        }
        while let Some(&code) = self.rest.first_chunk() {
            let (code, mut past) = (u32::from_le_bytes(code), self.clone());
            if (code & !15 == ANONYMOUS || code == CLASS) && past.next().is_ok() {
                self = past;
            } else {
                self.skip(1)?;
            }
        }
        expect(is_right(&self))
    }

    /// The size of a buffer that may be deflated, and what stands for it.
    fn packed(&mut self) -> Result<(usize, u32, bool, &'a [u8])> {
        let size = u32::from_le_bytes(self.bytes()?) as usize;
        if size == 0 {
            return Ok((0, 0, false, &[]));
        }
        let (sum, is_deflated) = (u32::from_le_bytes(self.bytes()?), self.flag()?);
        Ok((size, sum, is_deflated, if is_deflated { self.chunk(ANONYMOUS)?.rest } else { self.take(size)? }))
    }

    pub fn skip_buffer(&mut self) -> Result<()> {
        self.packed().map(drop)
    }

    /// A buffer that may be deflated, and must have this size.
    pub fn buffer(&mut self, expected: usize) -> Result<Vec<u8>> {
        let (size, sum, is_deflated, stored) = self.packed()?;
        expect(size == expected)?;
        ensure!(
            size <= MOST_INFLATION * stored.len().max(1 << 10),
            TooLarge,
            "{} bytes would inflate to {size}, as no real mesh does: save the file anew in Rhino",
            stored.len()
        );
        let mut bytes = Vec::new();
        if is_deflated {
            let inflated =
                flate2::bufread::ZlibDecoder::new(stored).take(size as u64).read_to_end(&mut bytes);
            inflated.map_err(|_| damaged())?;
        } else {
            bytes.extend(stored);
        }
        expect(bytes.len() == size && (cfg!(fuzzing) || summed(0, &bytes) == sum)).map(|()| bytes)
    }
}

impl<'a> Class<'a> {
    /// What is attached to the object under this class, if that can be read.
    pub fn attached(&self, id: Id) -> Option<Chunk<'a>> {
        let mut after = self.after.clone();
        loop {
            let mut attached = after.find(USER_DATA).ok()??;
            if attached.version().ok()?.0 == 2 && attached.next().ok()??.id().ok()? == id {
                return attached.chunk(ANONYMOUS).ok();
            }
        }
    }
}
