//! Rhino's 3DM files, in the layout that openNURBS documents.
//!
//! A file is a row of tables. Those of the settings, the layers, the blocks and the objects are read,
//! and the rest passed over by their lengths. Whatever is read is held to its checksum.

mod brep;
mod chunk;
mod extrusion;
mod mesh;
mod nurbs;
mod tables;

use chunk::{Chunk, Class, Id, damaged, expect};
use extrusion::{EXTRUSION, Extrusion};
use rustc_hash::FxHashMap;
use tables::{Attributes, Layer};

use super::draft::{POINTS, REDUCE};
use super::scene::{Body, Face, Found, Kind, Object, Scene, Shape};
use super::text;
use crate::error::{ensure, error};
use crate::geometry::check_points;
use crate::{Context, Result};

pub(super) const SIGNATURE: &[u8] = b"3D Geometry File Format ";
const LAYER_TABLE: u32 = 0x1000_0011;
const OBJECT_TABLE: u32 = 0x1000_0013;
const SETTINGS_TABLE: u32 = 0x1000_0015;
const BLOCK_TABLE: u32 = 0x1000_0021;
const OBJECT: u32 = 0x2000_8070;
const OBJECT_TYPE: u32 = 0x8200_0071;
const ATTRIBUTES: u32 = 0x0200_8072;
const END_OF_TABLE: u32 = 0xffff_ffff;

const POINT: Id = 0xc3101a1d_f157_11d3_bfe7_0010830122f0;
const POINT_CLOUD: Id = 0x2488f347_f8fa_11d3_bfec_0010830122f0;
const BLOCK_COPY: Id = 0xf9cfb638_b9d4_4340_87e3_c56e7865d96a;
const SUBD: Id = 0xf09ba4d9_455b_42c3_ba3b_e6ccacef853b;
const CLIPPING_PLANE: Id = 0xdbc5a584_ce3f_4170_98a8_497069ca5c36;

struct Reader {
    scene: Scene,
    layers: FxHashMap<i32, Layer>,
    /// Each block's number in the scene and its name, by its id.
    blocks: FxHashMap<Id, (usize, String)>,
    /// The number of the block that an object belongs to, by the object's id.
    owners: FxHashMap<Id, usize>,
    vertices: usize,
}

pub(super) fn read(bytes: &[u8], select: &str, context: &Context) -> Result<Found> {
    let mut file = open(bytes)?;
    let (layers, blocks, owners) = Default::default();
    let mut reader = Reader { scene: Scene::new(select), layers, blocks, owners, vertices: 0 };
    let mut unit = None;
    let objects = loop {
        let table = file.next()?.ok_or_else(damaged)?;
        match table.code {
            SETTINGS_TABLE => unit = tables::unit(table)?,
            LAYER_TABLE => reader.layers = tables::layers(table, &mut reader.scene.names)?,
            BLOCK_TABLE => reader.add_blocks(table)?,
            OBJECT_TABLE => break table,
            _ => {}
        }
    };
    reader.add_objects(objects, context)?;
    reader.scene.finish(unit, context)
}

fn open(bytes: &[u8]) -> Result<Chunk<'_>> {
    let rest = bytes.strip_prefix(SIGNATURE);
    let rest =
        rest.ok_or_else(|| error!(Format, "this is no 3DM file, whatever its name: save it from Rhino"))?;
    let (version, rest) = rest.split_at_checked(8).ok_or_else(damaged)?;
    // From Rhino 5 on it is ten times the version.
    let version: u32 = String::from_utf8_lossy(version).trim().parse().map_err(|_| damaged())?;
    ensure!(version >= 3, Unsupported, "the file is of Rhino {version}: save it as Rhino 4 to 8");
    Ok(Chunk::of(rest, version >= 50))
}

impl Reader {
    fn add_blocks(&mut self, table: Chunk) -> Result<()> {
        for block in tables::blocks(table)? {
            let number = self.scene.add_block()?;
            self.owners.extend(block.members.iter().map(|&member| (member, number)));
            self.blocks.insert(block.id, (number, block.name));
        }
        Ok(())
    }

    fn add_objects(&mut self, mut table: Chunk, context: &Context) -> Result<()> {
        let mut done = 0;
        for number in 1.. {
            let record = table.next()?.ok_or_else(damaged)?;
            if record.code == END_OF_TABLE {
                break;
            }
            done += record.value;
            context.step("Reading", done as f64 / table.value as f64)?;
            self.add_object(record, number).map_err(|error| error.within(format_args!("object {number}")))?;
        }
        // A linked block keeps its objects in another file.
        for (block, name) in self.blocks.values() {
            if self.scene.is_empty(*block) {
                let name = text::quoted(name);
                let error = error!(Unsupported, "the block {name} is empty or in another file: embed it");
                let body = Body::Unread(Kind::Surface, error);
                self.scene.add(*block, Object { names: Vec::new(), is_hidden: false, body })?;
            }
        }
        Ok(())
    }

    fn add_object(&mut self, mut record: Chunk, number: usize) -> Result<()> {
        expect(record.code == OBJECT)?;
        let (code, class) = (record.chunk(OBJECT_TYPE)?.value, record.class()?);
        let own: Attributes =
            record.find(ATTRIBUTES)?.map(tables::attributes).transpose()?.unwrap_or_default();
        let block = self.owners.get(&own.id).copied().unwrap_or(Scene::MODEL);
        if own.is_on_page || (own.is_in_block && block == Scene::MODEL) {
            return Ok(());
        }
        let layer = self.layers.get(&own.layer);
        let is_hidden = own.is_hidden || layer.is_some_and(|layer| layer.is_hidden);
        let mut names = layer.map(|layer| layer.names.clone()).unwrap_or_default();
        let place = self.scene.names.place(number, &own.name, names.last());
        names.extend(self.scene.names.number("object", &own.name)?);
        let body = match kind_of(code, class.id) {
            _ if class.id == BLOCK_COPY => self.copy(class.data, &mut names)?,
            Err(what) => Body::Other(what),
            Ok(kind) if is_hidden || (block == Scene::MODEL && !self.scene.names.choose(&names)) => {
                Body::passed_over(kind)
            }
            Ok(kind) => match self.shape(kind, class) {
                Ok(shape) => Body::Shape(shape),
                Err(error) => Body::Unread(kind, error.within(place)),
            },
        };
        self.scene.add(block, Object { names, is_hidden, body })
    }

    fn copy(&mut self, mut data: Chunk, names: &mut Vec<usize>) -> Result<Body> {
        let (id, transform) = (data.skip(1)?.id()?, data.transform()?);
        data.verify()?;
        let Some((block, name)) = self.blocks.get(&id) else {
            let error = error!(Format, "a block is used that the file does not define: delete its copies");
            return Ok(Body::Unread(Kind::Surface, error));
        };
        names.extend(self.scene.names.number("block", name)?);
        Ok(Body::Copy(*block, Box::new(transform)))
    }

    fn shape(&mut self, kind: Kind, mut class: Class) -> Result<Shape> {
        POINTS.check(self.vertices as f64, REDUCE)?;
        Ok(match class.id {
            SUBD => {
                return Err(error!(
                    Unsupported,
                    "a SubD is not read: convert it with Rhino's ToNURBS or Mesh"
                ));
            }
            POINT | POINT_CLOUD => {
                let data = class.data.skip(1)?;
                let points = if class.id == POINT { vec![data.point()?] } else { data.list(Chunk::point)? };
                class.data.verify()?;
                check_points(&points, "point")?;
                Shape::Points(points)
            }
            mesh::MESH => {
                let (points, triangles) = mesh::read(class)?;
                self.vertices += points.len();
                Shape::Mesh(points, triangles)
            }
            EXTRUSION => Shape::Faces(Extrusion::read(class)?.faces()?, None),
            id if brep::BREP.contains(&id) => brep::read(class)?,
            _ if kind == Kind::Curve => Shape::Curve(nurbs::curve(class)?),
            _ => {
                let face = Face { net: nurbs::surface(class)?, loops: Vec::new(), is_reversed: false };
                Shape::Faces(vec![face], None)
            }
        })
    }
}

/// What an object with this code of its type is, or else what to call it.
fn kind_of(code: u64, class: Id) -> Result<Kind, &'static str> {
    match (code, class) {
        (_, CLIPPING_PLANE) => Err("clipping planes"),
        (_, POINT | POINT_CLOUD) => Ok(Kind::Points),
        (4, _) => Ok(Kind::Curve),
        (8 | 0x10 | 0x20 | 0x4000_0000, _) | (_, SUBD | EXTRUSION | mesh::MESH) => Ok(Kind::Surface),
        _ if brep::BREP.contains(&class) => Ok(Kind::Surface),
        (0x200 | 0x2000, _) => Err("text and dimensions"),
        (0x1_0000, _) => Err("hatches"),
        _ => Err("other objects"),
    }
}
