//! The geometry of DXF's entities.

use std::f64::consts::TAU;

use nalgebra::Matrix3;

use super::pairs::{Record, Value};
use crate::Result;
use crate::error::{ensure, error};
use crate::files::draft::Draft;
use crate::files::scene::Shape;
use crate::files::spline::Spline;
use crate::files::text;
use crate::geometry::{Point, Vector};

/// A bulge below this is a straight line.
const LEAST_BULGE: f64 = 1e-7;
/// Ends of an arc that are this close, in radians, make a whole turn.
const SAME_ANGLE: f64 = 1e-9;
const CLOSED: i64 = 1;
// The further flags of a POLYLINE.
const IN_SPACE: i64 = 8;
const GRID: i64 = 16;
const GRID_CLOSED_ACROSS: i64 = 32;
const FACES: i64 = 64;
// Those of a VERTEX.
const CONTROL_POINT: i64 = 16;
const OF_MESH: i64 = 64;

/// The shape of an entity, or `None` if it has no length. A POLYLINE comes with its vertices.
pub(super) fn shape(entity: &Record, vertices: &[Record]) -> Result<Option<Shape>> {
    let curve = match entity.kind.as_str() {
        "POINT" => return Ok(Some(Shape::Points(vec![entity.point(10)?]))),
        "3DFACE" | "MESH" => return mesh(entity, vertices).map(Some),
        "POLYLINE" if entity.has_flag(GRID | FACES)? => return mesh(entity, vertices).map(Some),
        "LINE" => Some(Spline::polyline(&[entity.point(10)?, entity.point(11)?])?),
        "ARC" | "CIRCLE" => {
            let (axes, radius) = (axes(entity)?, entity.number(40, 0.0)?);
            let angles = [entity.number(50, 0.0)?, entity.number(51, 360.0)?].map(f64::to_radians);
            let radii = [0, 1].map(|k| axes.column(k) * radius);
            let arc = || Spline::arc(axes * entity.point(10)?, radii, rising(angles));
            (angles[0] != angles[1]).then(arc).transpose()?
        }
        "ELLIPSE" => {
            let major = entity.point(11)?.coords;
            let minor = axes(entity)?.column(2).cross(&major) * entity.number(40, 1.0)?;
            let angles = [entity.number(41, 0.0)?, entity.number(42, TAU)?];
            Some(Spline::arc(entity.point(10)?, [major, minor], rising(angles))?)
        }
        "LWPOLYLINE" => light_polyline(entity)?,
        "POLYLINE" => polyline(entity, vertices)?,
        _ => Some(spline(entity)?),
    };
    Ok(curve.map(Shape::Curve))
}

/// The axes of the plane that an entity is drawn in, by DXF's arbitrary axis algorithm.
pub(super) fn axes(entity: &Record) -> Result<Matrix3<f64>> {
    let normal = Vector::new(entity.number(210, 0.0)?, entity.number(220, 0.0)?, entity.number(230, 1.0)?);
    let z = normal.try_normalize(0.0).unwrap_or(Vector::z());
    let x = if z.xy().amax() < 1.0 / 64.0 { Vector::y() } else { Vector::z() }.cross(&z).normalize();
    Ok(Matrix3::from_columns(&[x, z.cross(&x), z]))
}

fn rising([from, to]: [f64; 2]) -> [f64; 2] {
    // A whole turn is often written with a few digits too many or too few.
    let is_whole = ((to - from).abs() - TAU).abs() < 1e-5;
    let turn = (to - from).rem_euclid(TAU);
    [from, from + if is_whole || turn < SAME_ANGLE { TAU } else { turn }]
}

fn light_polyline(entity: &Record) -> Result<Option<Spline>> {
    let (mut corners, height) = (Vec::<(Point, f64)>::new(), entity.number(38, 0.0)?);
    for (code, value) in &entity.pairs {
        match (code, corners.last_mut()) {
            (10, _) => corners.push((Point::new(value.number()?, 0.0, height), 0.0)),
            (20, Some(corner)) => corner.0.y = value.number()?,
            (42, Some(corner)) => corner.1 = value.number()?,
            _ => {}
        }
    }
    let (promised, count) = (entity.number(90, corners.len() as f64)?, corners.len());
    ensure!(promised == count as f64, Format, "it has {count} of {promised} vertices: export it again");
    bulging(corners, entity.has_flag(CLOSED)?, axes(entity)?)
}

fn polyline(entity: &Record, vertices: &[Record]) -> Result<Option<Spline>> {
    let (is_flat, height, mut corners) = (!entity.has_flag(IN_SPACE)?, entity.number(30, 0.0)?, Vec::new());
    for vertex in vertices {
        let mut point = vertex.point(10)?;
        if is_flat && height != 0.0 {
            point.z = height;
        }
        if !vertex.has_flag(CONTROL_POINT)? {
            corners.push((point, vertex.number(42, 0.0)?));
        }
    }
    bulging(corners, entity.has_flag(CLOSED)?, if is_flat { axes(entity)? } else { Matrix3::identity() })
}

/// Lines and arcs. A corner's bulge is the tangent of a quarter of the angle by which the next turns left.
fn bulging(mut corners: Vec<(Point, f64)>, is_closed: bool, axes: Matrix3<f64>) -> Result<Option<Spline>> {
    corners.extend(corners.first().copied().filter(|_| is_closed));
    if corners.iter().all(|corner| corner.1.abs() < LEAST_BULGE) {
        let points: Vec<_> = corners.iter().map(|corner| axes * corner.0).collect();
        return (points.len() >= 2).then(|| Spline::polyline(&points)).transpose();
    }
    let piece = |(pair, k): (&[(Point, f64)], u32)| {
        let (from, to, bulge) = (axes * pair[0].0, axes * pair[1].0, pair[0].1);
        let piece = if bulge.abs() < LEAST_BULGE {
            Spline::polyline(&[from, to])
        } else {
            let left = axes.column(2).cross(&(to - from));
            let centre = from + (to - from) / 2.0 + left * (1.0 / bulge - bulge) / 4.0;
            let ahead = axes.column(2).cross(&(from - centre)) * bulge.signum();
            Spline::arc(centre, [from - centre, ahead], [0.0, 4.0 * bulge.abs().atan()])
        };
        piece?.over([k.into(), (k + 1).into()])
    };
    let pieces = corners.windows(2).zip(0..).map(piece).collect::<Result<Vec<_>>>()?;
    (!pieces.is_empty()).then(|| Spline::joined(pieces)).transpose()
}

fn spline(entity: &Record) -> Result<Spline> {
    let (points, numbers) = (entity.points(10)?, |code| entity.all(code).map(Value::number).collect());
    if points.is_empty() {
        let tangents = [entity.points(12)?, entity.points(13)?];
        let tangents = tangents.map(|given| given.first().and_then(|to| to.coords.try_normalize(0.0)));
        return through(entity.points(11)?, tangents, entity.has_flag(CLOSED)?);
    }
    let (knots, weights): (Result<_>, Result<Vec<_>>) = (numbers(40), numbers(41));
    let controls = points.into_iter().zip(weights?.into_iter().chain(std::iter::repeat(1.0))).collect();
    Spline::new(text::whole(entity.number(71, 3.0)?)?, knots?, controls)
}

/// The cubic spline through points, by chord length. An end with no tangent has no curvature.
fn through(mut points: Vec<Point>, tangents: [Option<Vector>; 2], is_closed: bool) -> Result<Spline> {
    /// Each sweep at least halves the error, since the equations are diagonally dominant.
    const SWEEPS: usize = 60;
    points.extend(points.first().copied().filter(|_| is_closed));
    points.dedup();
    ensure!(points.len() >= 2, Format, "a spline needs control points, or two fit points");
    let chords: Vec<_> = points.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let (last, mut slopes) = (chords.len(), vec![Vector::zeros(); points.len()]);
    for k in (0..SWEEPS).flat_map(|_| 0..=last) {
        let before = (k > 0 || is_closed).then(|| (k + last - 1) % last).map(|chord| (chord, chord));
        let after = (k < last || is_closed).then(|| (k % last, k % last + 1));
        let (mut sum, mut weight) = (Vector::zeros(), 0.0);
        for (chord, far) in before.into_iter().chain(after) {
            let length = chords[chord].norm();
            sum += (chords[chord] * (3.0 / length) - slopes[far]) / length;
            weight += 2.0 / length;
        }
        let given = [0, last].iter().zip(tangents).find_map(|(&end, tangent)| tangent.filter(|_| k == end));
        slopes[k] = given.unwrap_or(sum / weight);
    }
    let mut controls = vec![(points[0], 1.0)];
    for (k, third) in chords.iter().map(|chord| chord.norm() / 3.0).enumerate() {
        let inner = [points[k] + slopes[k] * third, points[k + 1] - slopes[k + 1] * third, points[k + 1]];
        controls.extend(inner.map(|point| (point, 1.0)));
    }
    Spline::beziers(3, &(0..=last).map(|k| k as f64).collect::<Vec<_>>(), controls)
}

fn mesh(entity: &Record, vertices: &[Record]) -> Result<Shape> {
    let mut mesh = Draft::default();
    let add_face = |mesh: &mut Draft, corners: &[usize]| {
        let mut corners = corners.iter().map(|&corner| mesh.index(corner)).collect::<Result<Vec<_>>>()?;
        corners.dedup_by_key(|corner| mesh.points[*corner as usize]);
        if corners.len() >= 3 { mesh.add_face(&corners) } else { Ok(()) }
    };
    if entity.kind == "3DFACE" {
        let count = if entity.all(13).next().is_some() { 4 } else { 3 };
        (10..10 + count).try_for_each(|code| mesh.add_point(entity.point(code)?))?;
        add_face(&mut mesh, &[0, 1, 2, 3][..count.into()])?;
    } else if entity.kind == "MESH" {
        ensure!(entity.number(91, 0.0)? == 0.0, Unsupported, "a smoothed mesh is not read: unsmooth it");
        mesh.points = entity.points(10)?;
        let list =
            entity.pairs.iter().skip_while(|pair| pair.0 != 93).skip(1).take_while(|pair| pair.0 == 90);
        let list = list.map(|pair| text::whole(pair.1.number()?)).collect::<Result<Vec<_>>>()?;
        let mut rest = &list[..list.len().min(text::whole(entity.number(93, 0.0)?)?)];
        while let Some(&count) = rest.split_off_first() {
            let corners = rest.split_off(..count).ok_or_else(|| error!(Format, "its faces are cut off"))?;
            add_face(&mut mesh, corners)?;
        }
    } else if entity.has_flag(FACES)? {
        for vertex in vertices {
            if vertex.has_flag(OF_MESH)? {
                mesh.add_point(vertex.point(10)?)?;
                continue;
            }
            // They count from 1, and a minus hides an edge.
            let corners = (71..=74).map(|code| text::whole(vertex.number(code, 0.0)?.abs()));
            let corners = corners.filter_map(|corner| corner.map(|k| k.checked_sub(1)).transpose());
            add_face(&mut mesh, &corners.collect::<Result<Vec<_>>>()?)?;
        }
    } else {
        vertices.iter().try_for_each(|vertex| mesh.add_point(vertex.point(10)?))?;
        let (rows, columns) = (text::whole(entity.number(71, 0.0)?)?, text::whole(entity.number(72, 0.0)?)?);
        ensure!(
            rows.checked_mul(columns) == Some(vertices.len()) && !vertices.is_empty(),
            Unsupported,
            "its vertices are no grid of {rows} by {columns}: explode it"
        );
        let open = |flag| entity.has_flag(flag).map(|is_closed| usize::from(!is_closed));
        for row in 0..rows - open(CLOSED)? {
            for column in 0..columns - open(GRID_CLOSED_ACROSS)? {
                let corner = |[down, on]: [usize; 2]| (row + down) % rows * columns + (column + on) % columns;
                add_face(&mut mesh, &[[0, 0], [1, 0], [1, 1], [0, 1]].map(corner))?;
            }
        }
    }
    Ok(Shape::Mesh(mesh.points, mesh.triangles))
}
