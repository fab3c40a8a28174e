//! 3MF: the core specification's objects, components and build, and the production extension's
//! further model parts. What the build comes to is counted before any of it is made.

mod package;

use std::collections::BTreeMap;

use nalgebra::Matrix3x4;
use package::{Package, attributes, part_name};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;
use quick_xml::events::BytesStart;

use super::draft::{Draft, REDUCE};
use super::import::millimetres_in;
use super::text;
use crate::error::{ensure, error};
use crate::limits::{self, Limit};
use crate::{Context, Result};

const PLACEMENTS: Limit = Limit::new(1_000_000, "placed objects in a 3MF file");

type Transform = Matrix3x4<f64>;

/// An object's own mesh, which may be empty; `None` while it has been named but not yet defined.
type Object = Option<Box<Draft>>;

struct Reader {
    /// An edge leads from the build or an object to an object that it places.
    objects: DiGraph<Object, Transform>,
    /// By part and id.
    named: BTreeMap<(usize, usize), NodeIndex>,
    /// The root, then the parts that it names.
    parts: Vec<String>,
    part_numbers: BTreeMap<String, usize>,
    build: NodeIndex,
    current: Option<NodeIndex>,
    unit: f64,
}

pub(super) fn read(bytes: &[u8], context: &Context) -> Result<Draft> {
    let mut package = Package::open(bytes)?;
    let mut reader = Reader::new(package.root(context)?);
    let mut part = 0;
    while let Some(name) = reader.parts.get(part).cloned() {
        reader.current = None;
        package.each_tag(&name, context, &mut |tag| reader.tag(part, tag))?;
        part += 1;
    }
    reader.check_size()?;
    reader.place_all(context)
}

impl Reader {
    fn new(root: String) -> Self {
        let mut objects = DiGraph::new();
        let build = objects.add_node(Some(Box::default()));
        let (parts, part_numbers) = (vec![root.clone()], BTreeMap::from([(root, 0)]));
        Self { objects, named: BTreeMap::new(), parts, part_numbers, build, current: None, unit: 1.0 }
    }

    fn tag(&mut self, part: usize, tag: &BytesStart) -> Result<()> {
        let mesh = self.current.and_then(|object| self.objects[object].as_mut());
        match (tag.local_name().as_ref(), mesh) {
            ("vertex", Some(mesh)) => mesh.add_point(numbers(tag, ["x", "y", "z"])?)?,
            ("triangle", Some(mesh)) => {
                let [a, b, c] =
                    numbers(tag, ["v1", "v2", "v3"])?.map(|corner| mesh.index(text::whole(corner)?));
                mesh.add_face(&[a?, b?, c?])?;
            }
            ("object", _) => {
                let [id] = numbers(tag, ["id"])?;
                let object = self.object(part, id)?;
                ensure!(self.objects[object].is_none(), Format, "there are two objects with the id {id}");
                self.objects[object] = Some(Box::default());
                self.current = Some(object);
            }
            ("component", _) if let Some(object) = self.current => self.place(object, part, tag)?,
            ("item", _) if part == 0 => self.place(self.build, part, tag)?,
            ("model", _) if let ([Some(unit)], 0) = (attributes(tag, ["unit"])?, part) => {
                let unknown = || error!(Format, "{} is not a unit of 3MF", text::quoted(&unit));
                self.unit = millimetres_in(&unit.to_lowercase()).ok_or_else(unknown)?;
            }
            (name @ ("beamlattice" | "booleanshape" | "displacementmesh" | "levelset"), _) => {
                return Err(error!(Unsupported, "a {name} is not read: export the model as a plain mesh"));
            }
            _ => {}
        }
        Ok(())
    }

    fn object(&mut self, part: usize, id: f64) -> Result<NodeIndex> {
        PLACEMENTS.check(self.objects.node_count().max(self.objects.edge_count()) as f64, REDUCE)?;
        let key = (part, text::whole(id)?);
        Ok(*self.named.entry(key).or_insert_with(|| self.objects.add_node(None)))
    }

    /// Records that a build item or a component places an object.
    fn place(&mut self, holder: NodeIndex, part: usize, tag: &BytesStart) -> Result<()> {
        let [path, transform] = attributes(tag, ["path", "transform"])?;
        let part = path.map_or(part, |path| {
            *self.part_numbers.entry(part_name(&path)).or_insert_with_key(|name| {
                self.parts.push(name.clone());
                self.parts.len() - 1
            })
        });
        let object = self.object(part, numbers(tag, ["objectid"])?[0])?;
        let mut matrix = Transform::identity();
        if let Some(transform) = transform {
            let mut words = transform.split_whitespace();
            for entry in matrix.iter_mut() {
                *entry = text::number(words.next())?;
            }
        }
        self.objects.add_edge(holder, object, matrix);
        Ok(())
    }

    /// Fails if objects are missing or hold each other, or if the build is past a limit.
    fn check_size(&self) -> Result<()> {
        let id_of =
            |object| self.named.iter().find(|(_, node)| **node == object).map_or(0, |((_, id), _)| *id);
        let order = petgraph::algo::toposort(&self.objects, None).map_err(|cycle| {
            error!(Format, "object {} holds itself as a component", id_of(cycle.node_id()))
        })?;
        let mut copies = vec![0.0; order.len()];
        copies[self.build.index()] = 1.0;
        let [mut placements, mut points, mut triangles] = [0.0; 3];
        for object in order {
            let times: f64 = copies[object.index()];
            let missing =
                || error!(Format, "object {} is used, but the file does not hold it", id_of(object));
            let mesh = self.objects[object].as_ref().ok_or_else(missing)?;
            placements += times;
            PLACEMENTS.check(placements - 1.0, REDUCE)?;
            points += times * mesh.points.len() as f64;
            triangles += times * mesh.triangles.len() as f64;
            self.objects.neighbors(object).for_each(|held| copies[held.index()] += times);
        }
        ensure!(triangles > 0.0, Geometry, "the build of the 3MF file places no mesh");
        limits::TRIANGLES.check(triangles, REDUCE)?;
        limits::POINTS.check(points, REDUCE).map(drop)
    }

    fn place_all(&self, context: &Context) -> Result<Draft> {
        let mut draft = Draft::default();
        draft.unit = Some(self.unit);
        let mut pending = vec![(self.build, Transform::identity())];
        while let Some((object, transform)) = pending.pop() {
            context.check()?;
            let (turn, shift) = (transform.fixed_columns::<3>(0), transform.column(3));
            if let Some(mesh) = &self.objects[object] {
                let (first, is_mirrored) = (draft.points.len() as u32, turn.determinant() < 0.0);
                draft.points.extend(mesh.points.iter().map(|point| turn * point + shift));
                let wound =
                    mesh.triangles.iter().map(|&[a, b, c]| if is_mirrored { [a, c, b] } else { [a, b, c] });
                draft.triangles.extend(wound.map(|corners| corners.map(|corner| first + corner)));
            }
            // Edges come newest first, so the stack gives them back in the file's order.
            for edge in self.objects.edges(object) {
                let mut combined = turn * edge.weight();
                combined.set_column(3, &(combined.column(3) + shift));
                pending.push((edge.target(), combined));
            }
        }
        Ok(draft)
    }
}

/// The numbers in these attributes, which must all be there.
fn numbers<const N: usize>(tag: &BytesStart, names: [&str; N]) -> Result<[f64; N]> {
    let mut numbers = [0.0; N];
    for (k, value) in attributes(tag, names)?.iter().enumerate() {
        let value = value.as_ref().ok_or_else(|| error!(Format, "the attribute {} is missing", names[k]))?;
        numbers[k] = text::number(Some(value.trim()))?;
    }
    Ok(numbers)
}
