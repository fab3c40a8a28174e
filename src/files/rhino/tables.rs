//! What a 3DM file says round its geometry: the unit, the layers, the blocks and each object's attributes.

use rustc_hash::FxHashMap;

use super::chunk::{ANONYMOUS, Chunk, Id, expect};
use crate::Result;
use crate::files::scene::{DEPTH, Names, WITHIN};

const UNITS: u32 = 0x2000_8031;
const LAYER: u32 = 0x2000_8050;
const BLOCK: u32 = 0x2000_8076;
const COMPONENT: u32 = 0x4000_8002;
/// The mode of a hidden layer or object.
const HIDDEN: u8 = 1;
/// The mode of an object that belongs to a block.
const IN_BLOCK: u8 = 3;
const CUSTOM_UNIT: usize = 11;
/// Millimetres in each of Rhino's units by its number, as far as they are of this world.
const MILLIMETRES: [f64; 23] = [
    0.0,
    1e-3,
    1.0,
    10.0,
    1e3,
    1e6,
    25.4e-6,
    25.4e-3,
    25.4,
    304.8,
    1_609_344.0,
    0.0,
    1e-7,
    1e-6,
    100.0,
    1e4,
    1e5,
    1e9,
    1e12,
    914.4,
    25.4 / 72.0,
    25.4 / 6.0,
    1_852_000.0,
];

#[derive(Default)]
pub(super) struct Layer {
    /// Its own number in [`Names`], and those of the layers round it.
    pub names: Vec<usize>,
    pub is_hidden: bool,
}

pub(super) struct Block {
    pub id: Id,
    pub name: String,
    pub members: Vec<Id>,
}

#[derive(Default)]
pub(super) struct Attributes {
    pub id: Id,
    pub layer: i32,
    pub name: String,
    pub is_hidden: bool,
    pub is_in_block: bool,
    /// Whether it is on a layout's page, and not in the model.
    pub is_on_page: bool,
}

/// The millimetres in the model's unit, if it has one.
pub(super) fn unit(mut settings: Chunk) -> Result<Option<f64>> {
    let Some(mut units) = settings.find(UNITS)? else { return Ok(None) };
    let millimetres = match (units.integer()?, units.whole()?) {
        (102.., CUSTOM_UNIT) => 1000.0 * units.skip(3 * 8 + 2 * 4)?.number()?,
        (_, number) => MILLIMETRES.get(number).copied().unwrap_or_default(),
    };
    units.verify()?;
    Ok((millimetres > 0.0 && millimetres.is_normal()).then_some(millimetres))
}

/// The layers by their indices. One is hidden if a layer round it is.
pub(super) fn layers(mut table: Chunk, names: &mut Names) -> Result<FxHashMap<i32, Layer>> {
    let (mut stored, mut places) = (Vec::new(), FxHashMap::<Id, usize>::default());
    while let Some(mut record) = table.find(LAYER)? {
        let mut data = record.class()?.data;
        let (minor, mode, index) = (data.version()?.1, data.integer()?, data.integer()?);
        let name = data.skip(4 * 4 + 2 * 2 + 2 * 8)?.text()?;
        let is_hidden = (minor >= 1 && !data.flag()?) || mode == i32::from(HIDDEN);
        let [id, parent] = if minor >= 6 { [data.skip(4 + 4 + 8 + 1)?.id()?, data.id()?] } else { [0, 0] };
        data.verify()?;
        places.extend((id != 0).then_some((id, stored.len())));
        stored.push((index, name, is_hidden, parent));
    }
    let mut layers = FxHashMap::default();
    for own in &stored {
        let outward = std::iter::successors(Some(own), |inner| places.get(&inner.3).map(|&k| &stored[k]));
        let (mut layer, mut path) = (Layer::default(), Vec::new());
        for (_, name, is_hidden, _) in outward.take(DEPTH).collect::<Vec<_>>().into_iter().rev() {
            path.push(name.as_str());
            layer.names.extend(names.number("layer", &path.join(WITHIN))?);
            layer.is_hidden |= is_hidden;
        }
        layers.insert(own.0, layer);
    }
    Ok(layers)
}

pub(super) fn blocks(mut table: Chunk) -> Result<Vec<Block>> {
    let mut blocks = Vec::new();
    while let Some(mut record) = table.find(BLOCK)? {
        let mut data = record.class()?.data;
        // Up to Rhino 5 a version comes first, and from then on a chunk.
        if data.clone().version()?.0 == 1 {
            blocks.push(Block {
                id: data.skip(1)?.id()?,
                members: data.list(Chunk::id)?,
                name: data.text()?,
            });
            continue;
        }
        let (mut data, _) = data.versioned(ANONYMOUS)?;
        let (id, name) = identity(data.versioned(COMPONENT)?.0)?;
        data.skip(4)?.chunk(ANONYMOUS)?;
        (0..3).try_for_each(|_| data.text().map(drop))?;
        let members = if data.skip(6 * 8)?.flag()? { data.list(Chunk::id)? } else { Vec::new() };
        blocks.push(Block { id, name, members });
    }
    Ok(blocks)
}

/// The id and the name among a component's fields, each of which is led by 1 if it is there.
fn identity(mut fields: Chunk) -> Result<(Id, String)> {
    let mut field = |size: usize| if fields.byte()? == 1 { fields.take(size).map(Some) } else { Ok(None) };
    let (_, id, _, _) = (field(12)?, field(16)?, field(4)?, field(4)?);
    let id = id.map_or(Ok(0), |bytes| Chunk::of(bytes, false).id())?;
    Ok((id, if fields.byte()? == 1 { fields.text()? } else { String::new() }))
}

pub(super) fn attributes(mut data: Chunk) -> Result<Attributes> {
    let (major, minor) = data.version()?;
    let mut found = Attributes { id: data.id()?, layer: data.integer()?, ..Attributes::default() };
    let mode = match major {
        1 => fixed_fields(&mut data, minor, &mut found)?,
        _ => numbered_fields(&mut data, &mut found)?,
    };
    expect(major <= 2)?;
    data.verify()?;
    found.is_hidden |= mode & 15 == HIDDEN;
    found.is_in_block = mode & 15 == IN_BLOCK;
    Ok(found)
}

/// As Rhino 4 writes them. Gives the mode.
fn fixed_fields(data: &mut Chunk, minor: u8, found: &mut Attributes) -> Result<u8> {
    let mode = data.skip(2 * 4 + 2 * 2 + 2 * 8 + 4)?.byte()?;
    found.name = data.skip(3)?.text()?;
    if minor >= 2 {
        data.text()?;
        data.list(Chunk::integer)?;
        found.is_hidden = !data.flag()?;
    }
    if minor >= 6 {
        data.list(|materials| materials.take(2 * 16))?;
        found.is_on_page = data.skip(4 + 1 + 4 + 1 + 8 + 4)?.byte()? == 1;
    }
    Ok(mode)
}

/// Later versions write only the fields that differ from the default, in the order of their numbers.
fn numbered_fields(data: &mut Chunk, found: &mut Attributes) -> Result<u8> {
    let mut mode = 0;
    loop {
        match data.byte()? {
            1 => found.name = data.text()?,
            2 => _ = data.text()?,
            3 | 4 | 6 | 7 | 10 => _ = data.integer()?,
            5 => _ = data.next()?,
            8 => _ = data.number()?,
            9 | 13..=17 => _ = data.byte()?,
            11 => found.is_hidden = !data.flag()?,
            12 => mode = data.byte()?,
            18 => _ = data.list(Chunk::integer)?,
            19 => found.is_on_page = data.byte()? == 1,
            _ => return Ok(mode),
        }
    }
}
