//! The geometry of one object, and its copies as chords and triangles.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::faces::{self, Face};
use super::{Found, Kind, Transform};
use crate::files::draft::{POINTS, REDUCE, TRIANGLES};
use crate::files::spline::{STRAY, Spline};
use crate::geometry::{Bounds, Point};
use crate::{Context, Finding, Result};

/// Triangles stray from faces by at most this share of the size of all that is read.
const FACE_STRAY: f64 = 5e-5;
/// However small an object is among the rest, it is true to this share of its own size.
const COARSEST: f64 = 1e-3;

pub(in crate::files) enum Shape {
    Curve(Spline),
    Points(Vec<Point>),
    Mesh(Vec<Point>, Vec<[u32; 3]>),
    /// Faces that are joined, with the mesh that the file stores of them, if it has one.
    Faces(Vec<Face>, Option<Box<Shape>>),
}

/// A shape with nothing curved left in it.
enum Flat<'a> {
    Curve(Vec<Point>),
    Mesh(Vec<Point>, Vec<[u32; 3]>, Option<Box<Finding>>),
    Stored(&'a [Point], &'a [[u32; 3]], Option<Box<Finding>>),
}

impl Shape {
    pub(super) fn kind(&self) -> Kind {
        match self {
            Self::Curve(_) => Kind::Curve,
            Self::Points(_) => Kind::Points,
            Self::Mesh(..) | Self::Faces(..) => Kind::Surface,
        }
    }

    fn bounds(&self) -> Bounds {
        match self {
            Self::Curve(curve) => curve.bounds(),
            Self::Points(points) | Self::Mesh(points, _) => Bounds::of(points.iter().copied()),
            Self::Faces(faces, _) => Bounds::of(faces.iter().flat_map(Face::hull)),
        }
    }

    /// `smallness` is the size of all that is read over this shape's own.
    fn flat(&self, bounds: Bounds, smallness: f64, context: &Context) -> Result<Flat<'_>> {
        let share = |finest: f64| (finest * smallness).min(COARSEST).max(finest);
        let (faces, stored) = match self {
            Self::Curve(curve) => {
                return curve.points(curve.axis.domain(), share(STRAY), context).map(Flat::Curve);
            }
            Self::Points(points) => return Ok(Flat::Stored(points, &[], None)),
            Self::Mesh(points, triangles) => return Ok(Flat::Stored(points, triangles, None)),
            Self::Faces(faces, stored) => (faces, stored.as_deref()),
        };
        let tolerance = share(FACE_STRAY) * bounds.size().norm();
        let cause = match faces::mesh(faces, tolerance, context) {
            Ok((points, triangles)) => return Ok(Flat::Mesh(points, triangles, None)),
            Err(cause) => cause,
        };
        context.check()?;
        let warning = |instead: &str| {
            let message = format!("an object could not be meshed as a whole ({cause}), so {instead}");
            Some(Box::new(Finding::warning("file-faces", message)))
        };
        if let Some(Self::Mesh(points, triangles)) = stored {
            return Ok(Flat::Stored(points, triangles, warning("its render mesh is used")));
        }
        let (points, triangles) = faces::mesh_apart(faces, tolerance, context)?;
        Ok(Flat::Mesh(points, triangles, warning("its faces may have cracks between them")))
    }
}

impl Flat<'_> {
    fn parts(&self) -> (&[Point], &[[u32; 3]], Option<&Finding>) {
        match self {
            Self::Curve(points) => (points, &[], None),
            Self::Mesh(points, triangles, finding) => (points, triangles, finding.as_deref()),
            Self::Stored(points, triangles, finding) => (points, triangles, finding.as_deref()),
        }
    }
}

/// The copies of these shapes, each in its place.
pub(super) fn place(shapes: &[&Shape], copies: &[(usize, Transform)], context: &Context) -> Result<Found> {
    let flats = flatten(shapes, copies, context)?;
    let mut found = Found::default();
    let draft = &mut found.draft;
    for (number, transform) in copies {
        context.check()?;
        let (points, triangles, finding) = flats[*number].parts();
        let placed = points.iter().map(|point| transform.transform_point(point));
        if let Flat::Curve(_) = flats[*number] {
            draft.curves.push(placed.collect());
            continue;
        }
        let (first, is_mirrored) = (draft.points.len() as u32, is_mirrored(transform));
        draft.points.extend(placed);
        let wound = |&[a, b, c]: &[u32; 3]| if is_mirrored { [a, c, b] } else { [a, b, c] };
        draft.triangles.extend(triangles.iter().map(|corners| wound(corners).map(|corner| first + corner)));
        draft.report.extend(finding.cloned());
    }
    let mut surfaces = copies.iter().filter(|(number, _)| shapes[*number].kind() == Kind::Surface);
    if let (Some((number, transform)), None) = (surfaces.next(), surfaces.next())
        && let (Shape::Faces(faces, _), Flat::Mesh(..)) = (shapes[*number], &flats[*number])
        && let [face] = &faces[..]
    {
        let mut sheet = face.sheet(faces::TRIM_STRAY * Bounds::of(face.hull()).size().norm(), context)?;
        sheet.net.points.iter_mut().for_each(|point| *point = transform.transform_point(point));
        found.sheet = Some(if is_mirrored(transform) { sheet.turned_over() } else { sheet });
    }
    Ok(found)
}

/// Each shape as finely as its largest copy needs. What all copies come to is held to the limits.
fn flatten<'a>(
    shapes: &[&'a Shape],
    copies: &[(usize, Transform)],
    context: &Context,
) -> Result<Vec<Flat<'a>>> {
    let bounds: Vec<_> = shapes.iter().map(|shape| shape.bounds()).collect();
    let (mut sizes, mut counts) = (vec![0.0_f64; shapes.len()], vec![0_usize; shapes.len()]);
    // Surfaces and curves are sized apart, so that a far-off guide line makes no surface coarse.
    let mut wholes = [Bounds::of([]); 3];
    for &(number, transform) in copies {
        let Bounds { min, max } = bounds[number];
        let corner = |k: usize| Point::from([0, 1, 2].map(|axis| [min, max][k >> axis & 1][axis]));
        let placed = Bounds::of((0..8).map(|k| transform.transform_point(&corner(k))));
        let whole = &mut wholes[shapes[number].kind() as usize];
        (*whole, sizes[number]) = (whole.union(&placed), sizes[number].max(placed.size().norm()));
        counts[number] += 1;
    }
    let totals = [AtomicUsize::new(0), AtomicUsize::new(0)];
    let flat = |number: usize| {
        let shape = shapes[number];
        let smallness = wholes[shape.kind() as usize].size().norm() / sizes[number];
        let flat = shape.flat(bounds[number], smallness, context)?;
        let (points, triangles, _) = flat.parts();
        for (total, (limit, count)) in
            totals.iter().zip([(POINTS, points.len()), (TRIANGLES, triangles.len())])
        {
            let more = count * counts[number];
            limit.check((total.fetch_add(more, Ordering::Relaxed) + more) as f64, REDUCE)?;
        }
        Ok(flat)
    };
    let has_faces = shapes.iter().any(|shape| matches!(shape, Shape::Faces(..)));
    match has_faces {
        true => context.run(|| (0..shapes.len()).into_par_iter().map(flat).collect()),
        false => (0..shapes.len()).map(flat).collect(),
    }
}

fn is_mirrored(transform: &Transform) -> bool {
    transform.fixed_view::<3, 3>(0, 0).determinant() < 0.0
}
