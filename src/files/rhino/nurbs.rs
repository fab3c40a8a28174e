//! Rhino's classes of curves and surfaces, each as the NURBS that has its shape.

use super::chunk::{Chunk, Class, Id, damaged, expect};
use super::extrusion::{EXTRUSION, Extrusion};
use crate::error::{ensure, error};
use crate::files::scene::{DEPTH, Net};
use crate::files::spline::{Axis, Spline};
use crate::geometry::{Point, Vector};
use crate::{Error, Result};

const LINE: Id = 0x4ed7d4db_e947_11d3_bfe5_0010830122f0;
const POLYLINE: Id = 0x4ed7d4e6_e947_11d3_bfe5_0010830122f0;
const ARC: Id = 0xcf33be2a_09b4_11d4_bffb_0010830122f0;
// Rhino itself writes some classes under further ids.
const NURBS_CURVE: [Id; 3] = [
    0x4ed7d4dd_e947_11d3_bfe5_0010830122f0,
    0x5eaf1119_0b51_11d4_bffe_0010830122f0,
    0x76a709d5_1550_11d4_8000_0010830122f0,
];
const POLYCURVE: [Id; 2] = [0x4ed7d4e0_e947_11d3_bfe5_0010830122f0, 0xef638317_154b_11d4_8000_0010830122f0];
const PLANE: Id = 0x4ed7d4df_e947_11d3_bfe5_0010830122f0;
const NURBS_SURFACE: [Id; 3] = [
    0x4ed7d4de_e947_11d3_bfe5_0010830122f0,
    0x4760c817_0be3_11d4_bffe_0010830122f0,
    0xfa4fd4b5_1613_11d4_8000_0010830122f0,
];
const REVOLVED: [Id; 2] = [0xa16220d3_163b_11d4_8000_0010830122f0, 0x0a8401b6_4d34_4b99_8615_1b4e723dc4e5];
const SUM: [Id; 2] = [0xc4cd5359_446d_4690_9ff5_29059732472b, 0x665f6331_2a66_4cce_81d0_b5eebd9b5417];
/// The bytes of a bounding box.
pub(super) const BOX: usize = 6 * 8;

pub(super) fn unknown(what: &str) -> Error {
    error!(Unsupported, "this kind of {what} is not read: turn it into NURBS with Rhino's ToNURBS")
}

pub(super) fn curve(class: Class) -> Result<Spline> {
    curve_within(class, 0)
}

fn curve_within(class: Class, depth: usize) -> Result<Spline> {
    ensure!(depth < DEPTH, TooLarge, "its polycurves are over {DEPTH} deep: explode it and join it again");
    if POLYCURVE.contains(&class.id) {
        return Spline::joined(segments_within(class, depth)?);
    }
    let Class { id, mut data, .. } = class;
    data.version()?;
    let curve = match id {
        LINE => Spline::polyline(&[data.point()?, data.point()?])?.over(data.numbers()?),
        POLYLINE => {
            let controls = data.list(|data| Ok((data.point()?, 1.0)))?;
            Spline::new(1, data.list(Chunk::number)?, controls)
        }
        ARC => {
            let ((centre, axes), radius) = (data.plane()?, data.number()?);
            let (angles, domain) = (data.skip(3 * 3 * 8)?.numbers()?, data.numbers()?);
            Spline::arc(centre, axes.map(|axis| axis * radius), angles).and_then(|arc| arc.over(domain))
        }
        _ if NURBS_CURVE.contains(&id) => {
            let (dimension, is_rational, order) = (data.whole()?, data.whole()? != 0, data.whole()?);
            let knots = data.skip(3 * 4 + BOX)?.list(Chunk::number)?;
            Spline::new(order.saturating_sub(1), knots, controls(&mut data, dimension, is_rational)?)
        }
        _ => return Err(unknown("curve")),
    };
    data.verify().and(curve)
}

/// The curves of a polycurve, each over its part of the domain.
pub(super) fn segments(class: Class) -> Result<Vec<Spline>> {
    expect(POLYCURVE.contains(&class.id))?;
    segments_within(class, 0)
}

fn segments_within(Class { mut data, .. }: Class, depth: usize) -> Result<Vec<Spline>> {
    let count = data.skip(1)?.whole()?;
    let joints = data.skip(2 * 4 + BOX)?.list(Chunk::number)?;
    expect(count > 0 && joints.len() == count + 1)?;
    let segment = |span: &[f64]| curve_within(data.class()?, depth + 1)?.over([span[0], span[1]]);
    let segments = joints.windows(2).map(segment).collect::<Result<_>>()?;
    data.verify().map(|()| segments)
}

/// Points with their weights. The file has them multiplied by those.
fn controls(data: &mut Chunk, dimension: usize, is_rational: bool) -> Result<Vec<(Point, f64)>> {
    expect((2..=3).contains(&dimension))?;
    data.list(|data| {
        let [x, y] = data.numbers()?;
        let z = if dimension == 3 { data.number()? } else { 0.0 };
        let weight = if is_rational { data.number()? } else { 1.0 };
        Ok((Point::new(x, y, z) / weight, weight))
    })
}

pub(super) fn surface(class: Class) -> Result<Net> {
    if class.id == EXTRUSION {
        return Extrusion::read(class)?.surface();
    }
    let Class { id, mut data, .. } = class;
    let version = data.version()?;
    let net = match id {
        PLANE => plane(&mut data, version.1),
        _ if NURBS_SURFACE.contains(&id) => net(&mut data),
        _ if REVOLVED.contains(&id) => revolved(&mut data, version.0),
        _ if SUM.contains(&id) => {
            let base = data.vector()?;
            let (u, v) = (curve(data.skip(BOX)?.class()?)?, curve(data.class()?)?);
            Net::product(&u, &v, |a, b| a + b.coords + base)
        }
        _ => return Err(unknown("surface")),
    }?;
    data.verify().map(|()| net)
}

fn plane(data: &mut Chunk, minor: u8) -> Result<Net> {
    let ((origin, axes), domain) = (data.plane()?, [data.numbers::<2>()?, data.numbers()?]);
    let extents = if minor >= 1 { [data.numbers()?, data.numbers()?] } else { domain };
    let side = |k: usize| Spline::polyline(&extents[k].map(|end| (axes[k] * end).into()))?.over(domain[k]);
    Net::product(&side(0)?, &side(1)?, |a, b| origin + a.coords + b.coords)
}

fn net(data: &mut Chunk) -> Result<Net> {
    let (dimension, is_rational) = (data.whole()?, data.whole()? != 0);
    let (orders, counts) = ([data.whole()?, data.whole()?], [data.whole()?, data.whole()?]);
    data.skip(2 * 4 + BOX)?;
    let mut axis = |k: usize| Axis::new(orders[k].saturating_sub(1), counts[k], data.list(Chunk::number)?);
    let axes = [axis(0)?, axis(1)?];
    let (points, weights): (Vec<_>, _) = controls(data, dimension, is_rational)?.into_iter().unzip();
    expect(points.len() == counts[0] * counts[1])?;
    Ok(Net { axes, points, weights })
}

fn revolved(data: &mut Chunk, major: u8) -> Result<Net> {
    let (from, to, angles) = (data.point()?, data.point()?, data.numbers()?);
    let domain = if major >= 2 { data.numbers()? } else { angles };
    let is_transposed = data.skip(BOX)?.integer()? != 0;
    expect(data.flag()?)?;
    let (profile, axis) = (curve(data.class()?)?, (to - from).try_normalize(0.0).ok_or_else(damaged)?);
    let turn = Spline::arc(Point::origin(), [Vector::x(), Vector::y()], angles)?.over(domain)?;
    let net = Net::product(&turn, &profile, |turn, point| {
        let centre = from + axis * axis.dot(&(point - from));
        centre + (point - centre) * turn.x + axis.cross(&(point - centre)) * turn.y
    })?;
    Ok(if is_transposed { net.transposed() } else { net })
}
