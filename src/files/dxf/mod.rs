//! DXF drawings: the model space, with its layers, its blocks and its unit.

mod entity;
mod pairs;

use std::collections::BTreeMap;

use nalgebra::Rotation3;
pub(super) use pairs::BINARY_SIGNATURE;
use pairs::{Record, Records, cut_off};
use rustc_hash::FxHashSet;

use super::draft::REDUCE;
use super::scene::{Body, Found, Kind, OBJECTS, Object, Scene, Transform, join};
use super::text;
use crate::error::{ensure, error};
use crate::geometry::{Point, Vector};
use crate::{Context, Result};

/// Millimetres in each of the units that `$INSUNITS` numbers, as far as they are of this world.
const MILLIMETRES: [f64; 25] = [
    0.0,
    25.4,
    304.8,
    1_609_344.0,
    1.0,
    10.0,
    1e3,
    1e6,
    25.4e-6,
    25.4e-3,
    914.4,
    1e-7,
    1e-6,
    1e-3,
    100.0,
    1e4,
    1e5,
    1e12,
    0.0,
    0.0,
    0.0,
    SURVEY_FOOT,
    SURVEY_FOOT / 12.0,
    SURVEY_FOOT * 3.0,
    SURVEY_FOOT * 5280.0,
];
const SURVEY_FOOT: f64 = 1_200_000.0 / 3937.0;
/// In a layer's flags.
const FROZEN: i64 = 1;

struct Reader {
    scene: Scene,
    unit: Option<f64>,
    /// In lower case, as are the blocks' names.
    hidden_layers: FxHashSet<String>,
    /// Each block's number in the scene, by its name. A block may be used before it is defined.
    blocks: BTreeMap<String, usize>,
    /// Each of these holds one copy of its content, moved so that the base point is the origin.
    defined: FxHashSet<usize>,
    /// Where entities go, if they are read.
    current: Option<usize>,
}

/// Whether text starts with a DXF section, after any comments.
pub(super) fn is_opening(opening: &str) -> bool {
    let mut lines = opening.trim_start().lines().map(str::trim);
    let mut pairs = std::iter::from_fn(|| lines.next().zip(lines.next()));
    pairs.find(|pair| pair.0 != "999") == Some(("0", "SECTION"))
}

pub(super) fn read(bytes: &[u8], select: &str, context: &Context) -> Result<Found> {
    ensure!(
        !bytes.starts_with(b"AC10"),
        Unsupported,
        "this is a DWG file, whatever its name: save it as DXF"
    );
    let source;
    let mut records = match bytes.strip_prefix(BINARY_SIGNATURE) {
        Some(rest) => Records::of_bytes(rest),
        None => {
            source = text::decode(bytes);
            Records::of_text(&source)
        }
    };
    let (hidden_layers, blocks, defined) = Default::default();
    let scene = Scene::new(select);
    let mut reader = Reader { scene, unit: None, hidden_layers, blocks, defined, current: None };
    let mut is_whole = false;
    while let Some(record) = records.next()? {
        context.check()?;
        is_whole = ["ENDSEC", "EOF"].contains(&record.kind.as_str());
        let mut vertices = Vec::new();
        while records.peek() == "VERTEX" {
            OBJECTS.check(vertices.len() as f64, REDUCE)?;
            vertices.extend(records.next()?);
        }
        // What is read of a record that is cut off would only mislead.
        if records.peek().is_empty() {
            break;
        }
        reader.add(&record, &vertices).map_err(|error| error.within(place(&record)))?;
    }
    if is_whole { reader.finish(context) } else { Err(cut_off()) }
}

fn place(record: &Record) -> String {
    format!(
        "{}, {}",
        record.place,
        record.kind.chars().filter(char::is_ascii_graphic).take(20).collect::<String>()
    )
}

impl Reader {
    fn add(&mut self, record: &Record, vertices: &[Record]) -> Result<()> {
        match (record.kind.as_str(), self.current) {
            ("SECTION", _) => {
                self.current = record.name(2).eq_ignore_ascii_case("ENTITIES").then_some(Scene::MODEL);
                let mut from_unit = record.pairs.iter().skip_while(|pair| pair.1.text() != "$INSUNITS");
                if let Some((_, number)) = from_unit.nth(1) {
                    self.unit =
                        MILLIMETRES.get(number.number()? as usize).copied().filter(|&unit| unit > 0.0);
                }
            }
            ("ENDSEC" | "ENDBLK", _) => self.current = None,
            ("LAYER", None) if record.has_flag(FROZEN)? || record.number(62, 0.0)? < 0.0 => {
                self.hidden_layers.insert(record.name(2).to_lowercase());
            }
            ("BLOCK", _) => {
                let (block, content) = (self.block(&record.name(2))?, self.scene.add_block()?);
                let base = record.points(10)?.first().copied().unwrap_or(Point::origin());
                let body = Body::Copy(content, Box::new(Transform::new_translation(&-base.coords)));
                // One that refers to another drawing stays undefined.
                if record.name(1).is_empty() && self.defined.insert(block) {
                    self.scene.add(block, Object { names: Vec::new(), is_hidden: false, body })?;
                }
                self.current = Some(content);
            }
            ("SEQEND" | "ATTDEF" | "ATTRIB" | "VIEWPORT", _) | (_, None) => {}
            (_, Some(block)) => self.add_entity(block, record, vertices)?,
        }
        Ok(())
    }

    fn add_entity(&mut self, block: usize, entity: &Record, vertices: &[Record]) -> Result<()> {
        let is_on_paper = block == Scene::MODEL && entity.number(67, 0.0)? == 1.0;
        if is_on_paper {
            return Ok(());
        }
        // In a block, what is on layer 0 takes the layer of each copy.
        let layer =
            Some(entity.name(8)).filter(|layer| layer != "0" || block == Scene::MODEL).unwrap_or_default();
        let is_hidden = entity.number(60, 0.0)? == 1.0 || self.hidden_layers.contains(&layer.to_lowercase());
        let mut names = Vec::from_iter(self.scene.names.number("layer", &layer)?);
        let body = match entity.kind.as_str() {
            "INSERT" => {
                let name = entity.name(2);
                names.extend(
                    self.scene.names.number("block", if name.starts_with('*') { "" } else { &name })?,
                );
                let copied = self.block(&name)?;
                return copies(entity)?.into_iter().try_for_each(|transform| {
                    let body = Body::Copy(copied, Box::new(transform));
                    self.scene.add(block, Object { names: names.clone(), is_hidden, body })
                });
            }
            "POINT" | "LINE" | "ARC" | "CIRCLE" | "ELLIPSE" | "LWPOLYLINE" | "POLYLINE" | "SPLINE"
            | "3DFACE" | "MESH" => match entity::shape(entity, vertices) {
                Ok(None) => return Ok(()),
                Ok(Some(shape)) => Body::Shape(shape),
                Err(error) => Body::Unread(Kind::Curve, error.within(place(entity))),
            },
            kind if ["3DSOLID", "REGION", "BODY", "HELIX"].contains(&kind) || kind.ends_with("SURFACE") => {
                let error = error!(Unsupported, "it is not read: explode it into curves, or export a mesh");
                Body::Unread(Kind::Surface, error.within(place(entity)))
            }
            "TEXT" | "MTEXT" | "DIMENSION" | "LEADER" | "MULTILEADER" => Body::Other("text and dimensions"),
            "HATCH" | "SOLID" | "TRACE" => Body::Other("hatches"),
            _ => Body::Other("other objects"),
        };
        self.scene.add(block, Object { names, is_hidden, body })
    }

    fn block(&mut self, name: &str) -> Result<usize> {
        let name = name.to_lowercase();
        let number = self.blocks.get(&name).copied().map_or_else(|| self.scene.add_block(), Ok)?;
        Ok(*self.blocks.entry(name).or_insert(number))
    }

    fn finish(mut self, context: &Context) -> Result<Found> {
        for (name, &block) in self.blocks.iter().filter(|(_, block)| !self.defined.contains(block)) {
            let name = text::quoted(name);
            let error = error!(Unsupported, "the block {name} is missing or in another file: bind it");
            let body = Body::Unread(Kind::Curve, error);
            self.scene.add(block, Object { names: Vec::new(), is_hidden: false, body })?;
        }
        let mut found = self.scene.finish(self.unit, context)?;
        found.draft.curves = join(std::mem::take(&mut found.draft.curves));
        Ok(found)
    }
}

/// Where an INSERT puts its block: once, or in rows and columns.
fn copies(insert: &Record) -> Result<Vec<Transform>> {
    let scale = Vector::new(insert.number(41, 1.0)?, insert.number(42, 1.0)?, insert.number(43, 1.0)?);
    let turn = Rotation3::from_axis_angle(&Vector::z_axis(), insert.number(50, 0.0)?.to_radians());
    let frame = entity::axes(insert)?.to_homogeneous()
        * turn.to_homogeneous().append_translation(&insert.point(10)?.coords);
    let (counts, steps) = (
        [insert.number(70, 1.0)?, insert.number(71, 1.0)?],
        [insert.number(44, 0.0)?, insert.number(45, 0.0)?],
    );
    let [columns, rows] = [0, 1].map(|k| if steps[k] == 0.0 { 1.0 } else { counts[k].max(1.0).floor() });
    let count = OBJECTS.check(columns * rows, REDUCE)?;
    let copy = |k: usize| {
        let shift = Vector::new(k as f64 % columns * steps[0], (k as f64 / columns).floor() * steps[1], 0.0);
        frame * Transform::new_nonuniform_scaling(&scale).append_translation(&shift)
    };
    Ok((0..count).map(copy).collect())
}
