//! A Brep: surfaces, the loops of trims that bound them, and the edges along which they meet.

use super::chunk::{ANONYMOUS, Chunk, Class, Id, damaged, expect};
use super::{mesh, nurbs};
use crate::Result;
use crate::error::ensure;
use crate::files::scene::{Face, Shape, Trim};
use crate::files::spline::Spline;
use crate::geometry::surface::Joint;
use crate::limits::Limit;

pub(super) const BREP: [Id; 4] = [
    0x60b5dbc5_e660_11d3_bfe4_0010830122f0,
    0x0705fdef_3e2a_11d4_800e_0010830122f0,
    0x2d4cfedb_3e2a_11d4_800e_0010830122f0,
    0xf06fc243_a32a_4608_9dd8_a7d2c4ce2a36,
];
/// Faces may share a surface and trims a curve, and each takes a copy.
const CONTROLS: Limit = Limit::new(20_000_000, "control points on the faces of one object").costing(100);
/// Loops of higher types are slits, or curves and points that lie on a face.
const INNER_LOOP: i32 = 2;

struct StoredTrim {
    curve: i32,
    range: [f64; 2],
    joint: Joint,
}

pub(super) fn read(Class { mut data, .. }: Class) -> Result<Shape> {
    let (major, minor) = data.version()?;
    ensure!(major == 3, Unsupported, "this form of Brep is not read: save the file as Rhino 4 to 8");
    let curves = array(&mut data, |data| present(data)?.map(nurbs::curve).transpose())?;
    // The edges' own curves, the vertices and the edges add nothing to what the trims say.
    data.chunk(ANONYMOUS)?;
    let surfaces = array(&mut data, |data| present(data)?.map(nurbs::surface).transpose())?;
    (0..2).try_for_each(|_| data.chunk(ANONYMOUS).map(drop))?;
    let trims = array(&mut data, trim)?;
    let loops = array(&mut data, |data| {
        let (trims, kind) = (data.skip(4)?.list(Chunk::whole)?, data.integer()?);
        data.skip(4)?;
        Ok((kind <= INNER_LOOP).then_some(trims))
    })?;
    let mut controls = 0;
    let mut count = |more: usize| {
        controls = CONTROLS.check((controls + more) as f64, "split it, or mesh it in Rhino")?;
        Ok(())
    };
    let faces = array(&mut data, |data| {
        let (own, surface, is_reversed) =
            (data.skip(4)?.list(Chunk::whole)?, data.whole()?, data.whole()? != 0);
        data.skip(4)?;
        let net = surfaces.get(surface).and_then(Option::as_ref).ok_or_else(damaged)?;
        count(net.points.len())?;
        let mut face = Face { net: net.clone(), loops: Vec::new(), is_reversed };
        for number in own {
            let Some(numbers) = loops.get(number).ok_or_else(damaged)? else { continue };
            let trim = |&number: &usize| {
                let &StoredTrim { curve, range, joint } = trims.get(number).ok_or_else(damaged)?;
                let curve: &Spline =
                    curves.get(curve as usize).and_then(Option::as_ref).ok_or_else(damaged)?;
                count(curve.controls.len()).map(|()| Trim { curve: curve.clone(), range, joint })
            };
            expect(!numbers.is_empty())?;
            face.loops.push(numbers.iter().map(trim).collect::<Result<_>>()?);
        }
        expect(!face.loops.is_empty()).map(|()| face)
    })?;
    expect(!faces.is_empty())?;
    let stored = match minor {
        0 => None,
        _ => render_mesh(data.skip(nurbs::BOX)?.chunk(ANONYMOUS)?, faces.len()),
    };
    Ok(Shape::Faces(faces, stored.map(Box::new)))
}

fn array<'a, T>(data: &mut Chunk<'a>, item: impl FnMut(&mut Chunk<'a>) -> Result<T>) -> Result<Vec<T>> {
    let mut array = data.chunk(ANONYMOUS)?;
    let items = array.skip(1)?.list(item)?;
    array.verify().map(|()| items)
}

fn present<'a>(data: &mut Chunk<'a>) -> Result<Option<Class<'a>>> {
    (data.integer()? == 1).then(|| data.class()).transpose()
}

fn trim(data: &mut Chunk) -> Result<StoredTrim> {
    let (curve, mut range, edge) = (data.skip(4)?.integer()?, data.numbers()?, data.integer()?);
    let (corners, is_reversed) = ([data.integer()?, data.integer()?], data.integer()? != 0);
    if data.skip(3 * 4 + 4 * 8)?.byte()? == 1 {
        range.reverse();
    }
    data.skip(7 + 24 + 2 * 8)?;
    let joint = Joint { edge: edge.try_into().ok(), is_reversed, corners: corners.map(|k| k as usize) };
    Ok(StoredTrim { curve, range, joint })
}

/// The meshes that Rhino shows for the faces, as one, if every face has a sound one.
fn render_mesh(mut meshes: Chunk, faces: usize) -> Option<Shape> {
    let (mut points, mut triangles) = (Vec::new(), Vec::new());
    for _ in 0..faces {
        meshes.flag().ok().filter(|&is_there| is_there)?;
        let ((own_points, own), first) = (meshes.class().and_then(mesh::read).ok()?, points.len() as u32);
        triangles.extend(own.iter().map(|corners| corners.map(|corner| first + corner)));
        points.extend(own_points);
    }
    Some(Shape::Mesh(points, triangles))
}
