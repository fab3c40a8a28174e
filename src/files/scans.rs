//! E57 files of laser scans, read by the `e57` crate. Each scan is put in its place, in metres.

use std::io::Cursor;

use e57::{CartesianCoordinate, E57Reader, PointCloud, RecordDataType};

use super::draft::POINTS;
use super::scene::{Body, Found, Kind, Object, Scene, Shape};
use crate::error::{ensure, error};
use crate::geometry::Point;
use crate::limits::Limit;
use crate::{Context, Error, Finding, Result};

pub(super) const SIGNATURE: &[u8] = b"ASTM-E57";
const FIELDS: Limit = Limit::new(64, "fields for each point of a scan");
const POINTS_PER_STEP: u64 = 1 << 16;

pub(super) fn read(bytes: &[u8], select: &str, context: &Context) -> Result<Found> {
    ensure!(bytes.starts_with(SIGNATURE), Format, "this is no E57 file, whatever its name: export it again");
    let mut file = E57Reader::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut scene, mut promised, mut read) = (Scene::new(select), 0.0, 0);
    for (scan, number) in file.pointclouds().iter().zip(1..) {
        let name =
            scan.name.clone().filter(|name| !name.trim().is_empty()).unwrap_or(format!("scan {number}"));
        let names = Vec::from_iter(scene.names.number("object", &name)?);
        let mut body = Body::passed_over(Kind::Points);
        if scene.names.choose(&names) {
            promised += scan.records as f64;
            POINTS.check(promised, "thin the scans out, or select one of them")?;
            let within = |error: Error| error.within(format_args!("scan {number}"));
            let points = points(&mut file, scan, context).map_err(within)?;
            read += points.len();
            body = Body::Shape(Shape::Points(points));
        }
        scene.add(Scene::MODEL, Object { names, is_hidden: false, body })?;
    }
    let mut found = scene.finish(Some(1000.0), context)?;
    let invalid = promised as usize - read;
    let note = Finding::note("file-left-out", "points that the scanner marked as invalid were left out");
    found.draft.report.extend((invalid > 0).then(|| note.times(invalid)));
    Ok(found)
}

fn points(file: &mut E57Reader<Cursor<&[u8]>>, scan: &PointCloud, context: &Context) -> Result<Vec<Point>> {
    FIELDS.check(scan.prototype.len() as f64, "export only the coordinates")?;
    // A field with one possible value takes no bytes, and the crate would unpack a row of such for ever.
    let varies = scan.prototype.iter().any(|field| match field.data_type {
        RecordDataType::Integer { min, max } | RecordDataType::ScaledInteger { min, max, .. } => min < max,
        _ => true,
    });
    ensure!(varies || scan.records == 0, Geometry, "all its points are in one place: export it again");
    let mut points = Vec::new();
    if scan.records == 0 {
        return Ok(points);
    }
    for (record, done) in file.pointcloud_simple(scan).map_err(damaged)?.zip(0..) {
        if done % POINTS_PER_STEP == 0 {
            context.step("Reading", done as f64 / scan.records as f64)?;
        }
        match record.map(|record| record.cartesian) {
            Ok(CartesianCoordinate::Valid { x, y, z }) if (x + y + z).is_finite() => {
                points.push(Point::new(x, y, z))
            }
            // The crate takes a packet that completes no point for a fault of its own, and can go on.
            Ok(_) | Err(e57::Error::Internal { .. }) => {}
            Err(cause) => return Err(damaged(cause)),
        }
    }
    Ok(points)
}

fn damaged(cause: e57::Error) -> Error {
    let cause: String = cause.to_string().chars().filter(|letter| !letter.is_control()).take(200).collect();
    error!(Format, "the E57 file is cut off or damaged ({cause}): copy or export it again")
}
