//! A mesh of triangles and quads. Its vertices are stored in single precision, and often in double too.

use super::chunk::{ANONYMOUS, Chunk, Class, Id, expect};
use crate::Result;
use crate::error::ensure;
use crate::files::draft::{POINTS, REDUCE, TRIANGLES};
use crate::geometry::repair::polygon;
use crate::geometry::{Point, check_points};

pub(super) const MESH: Id = 0x4ed7d4e4_e947_11d3_bfe5_0010830122f0;
/// Rhino 5 attaches the doubles to the mesh under this class.
const ATTACHED_DOUBLES: Id = 0x17f24e75_21be_4a7b_9f3d_7f85225247e3;
/// Doubles that are farther than this share from the singles are stale, and Rhino drops them too.
const ROUNDING: f64 = 1e-6;

pub(super) fn read(class: Class) -> Result<(Vec<Point>, Vec<[u32; 3]>)> {
    let mut data = class.data.clone();
    let (major, minor) = data.version()?;
    ensure!(
        class.id == MESH && major == 3,
        Unsupported,
        "this form of mesh is not read: save the file as Rhino 4 to 8"
    );
    let count = POINTS.check(data.whole()? as f64, REDUCE)?;
    let faces = TRIANGLES.check(data.whole()? as f64, REDUCE)?;
    data.skip(10 * 8 + 16 * 4 + 4)?;
    // How it was made, and four measures of its curvature.
    for _ in 0..5 {
        if data.flag()? {
            data.chunk(ANONYMOUS)?;
        }
    }
    let width = data.whole()?;
    expect([1, 2, 4].contains(&width))?;
    let indices = data.take(4 * width * faces)?;
    if count == 0 {
        return Ok(Default::default());
    }
    let singles = data.buffer(3 * 4 * count)?;
    let point = |bytes: &[[u8; 4]; 3]| Point::from(bytes.map(|bytes| f64::from(f32::from_le_bytes(bytes))));
    let mut points: Vec<_> = singles.as_chunks().0.as_chunks().0.iter().map(point).collect();
    let doubles = doubles(&mut data, minor, count)?.or_else(|| {
        let (mut attached, _) = class.attached(ATTACHED_DOUBLES)?.versioned(ANONYMOUS).ok()?;
        attached.skip(4 * 4).ok()?.list(Chunk::point).ok()
    });
    data.verify()?;
    let agrees = |(a, b): (&Point, &Point)| (a - b).amax() <= ROUNDING * a.coords.amax() + 1e-30;
    if let Some(doubles) = doubles.filter(|all| all.len() == count && points.iter().zip(all).all(agrees)) {
        points = doubles;
    }
    check_points(&points, "vertex")?;

    let mut triangles = Vec::new();
    for face in indices.chunks_exact(4 * width) {
        let index =
            |k: usize| face[k * width..][..width].iter().rfold(0, |sum, &byte| sum << 8 | u32::from(byte));
        let corners = [0, 1, 2, 3].map(index);
        let last = corners.into_iter().max().unwrap_or_default();
        ensure!(
            (last as usize) < count,
            Index,
            "a face uses vertex {last}, but the mesh has only {count}: make it again, or use Rhino's MeshRepair"
        );
        polygon::triangulate(&points, &corners[..4 - usize::from(corners[2] == corners[3])], &mut triangles);
    }
    Ok((points, triangles))
}

/// Reads on past the normals, colours and texture places to the doubles that Rhino 6 and later write.
fn doubles(data: &mut Chunk, minor: u8, count: usize) -> Result<Option<Vec<Point>>> {
    (0..4).try_for_each(|_| data.skip_buffer())?;
    if minor < 7 {
        return Ok(None);
    }
    data.skip(4 + 16)?.skip_buffer()?;
    data.chunk(ANONYMOUS)?;
    if data.skip(3)?.flag()? {
        data.chunk(ANONYMOUS)?;
    }
    if !data.flag()? {
        return Ok(None);
    }
    let (mut doubles, _) = data.versioned(ANONYMOUS)?;
    if doubles.whole()? != count {
        return Ok(None);
    }
    let bytes = doubles.buffer(3 * 8 * count)?;
    let point = |bytes: &[[u8; 8]; 3]| Point::from(bytes.map(f64::from_le_bytes));
    Ok(Some(bytes.as_chunks().0.as_chunks().0.iter().map(point).collect()))
}
