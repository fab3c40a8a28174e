//! The sides of the panels: square to the shell, and at a joint half its gap from the plane between the two.

use rayon::prelude::*;

use super::{Brief, Panel};
use crate::geometry::{Point, Point2, Route, Segments, Vector};
use crate::mould::edges::{Edges, Mark};
use crate::{Result, limits};

// Lengths in bead widths.
const PITCH: f64 = 0.5;
/// Over what distance along the rim the facets' normals are evened out, and what a joint asks beyond them.
const EVEN_NORMALS: f64 = 0.7;
const EVEN_JOINTS: f64 = 1.0;
/// Two rims form a joint where they are at most this many gaps apart, and this near to parallel, as a sine.
const WIDEST_JOINT: f64 = 2.2;
const PARALLEL: f64 = 0.08;
/// What is left of a joint's demands where no joint is near.
const NO_JOINT: f64 = 0.01;

/// A place of a rim in the bed's frame, with the unit vectors along the rim and square to the surface.
#[derive(Clone, Copy)]
struct Station {
    point: Point,
    along: Vector,
    normal: Vector,
}

/// One panel's rims: their stations, and in the shell's frame their true course and their stations' places.
struct Rims {
    rings: Vec<Vec<Station>>,
    course: Segments,
    places: Segments,
    normals: Vec<Vector>,
}

/// Tells each panel's mould how its sides should lean, and gives the length of its joints.
pub(super) fn square_up(panels: &mut [Panel], brief: Brief) -> Result<Vec<f64>> {
    let pitch = PITCH * brief.settings.bead_width;
    let length: f64 = panels.iter().flat_map(Panel::outline).map(|rim| rim.length()).sum();
    limits::POINTS.costing(400).check(length / pitch, "use a wider bead, or check the shell's units")?;
    let rims: Vec<_> = panels.par_iter().map(|panel| Rims::of(panel, pitch)).collect();
    let reach = WIDEST_JOINT * 2.0 * brief.half_gap() + 1.0;
    let marks = |(own, panel): (usize, &Panel)| {
        let is_near = |&(other, (near, _)): &(usize, (&Panel, &Rims))| {
            other != own && near.mesh().bounds().meets(&panel.mesh().bounds().grown(reach))
        };
        let near: Vec<_> =
            panels.iter().zip(&rims).enumerate().filter(is_near).map(|(_, (_, rims))| rims).collect();
        let marks = rims[own].rings.iter().flat_map(|ring| marks(ring, panel, &near, reach, brief));
        brief.context.check().map(|()| marks.collect::<Vec<_>>())
    };
    let marks = panels.par_iter().enumerate().map(marks).collect::<Result<Vec<_>>>()?;
    let square = |(panel, marks): (&mut Panel, Vec<Mark>)| {
        let joints = marks.iter().filter(|mark| mark.narrows.is_some()).count() as f64 * pitch;
        panel.set_edges(Edges::new(marks, pitch, panel.mould().field().outline(), brief.settings.gap));
        joints
    };
    Ok(panels.iter_mut().zip(marks).map(square).collect())
}

impl Rims {
    fn of(panel: &Panel, pitch: f64) -> Self {
        let (field, pose) = (panel.mould().field(), panel.pose());
        let ring = |ring: Vec<Point2>| {
            let route = Route::round(ring);
            let count = (route.length() / pitch).ceil().max(4.0);
            let facet = |number: usize| {
                let [before, place, after] =
                    [-0.25, 0.0, 0.25].map(|step| route.at((number as f64 + step) * route.length() / count));
                let ahead = (after - before).try_normalize(0.0).unwrap_or_default();
                let inside = place + nalgebra::Vector2::new(-ahead.y, ahead.x) * pitch / 10.0;
                let normal = field.normal(inside).filter(|normal| normal.z > 0.0).unwrap_or_else(Vector::z);
                Station { point: field.nearest_point(place), along: ahead.push(0.0), normal }
            };
            let facets: Vec<_> = (0..count as usize).map(facet).collect();
            let even = |(number, facet): (usize, &Station)| {
                let sum: Vector = weights(number, facets.len(), EVEN_NORMALS)
                    .map(|(other, weight)| facets[other].normal * weight)
                    .sum();
                let normal = sum.normalize();
                let along =
                    (facet.along - Vector::z() * normal.dot(&facet.along) / normal.z).try_normalize(0.0);
                Station { along: along.unwrap_or_default(), normal, ..*facet }
            };
            facets.iter().enumerate().map(even).collect::<Vec<_>>()
        };
        let rings: Vec<_> = field.outline().rings().into_iter().map(ring).collect();
        let outline = panel.outline();
        Self {
            course: Segments::new(
                outline.iter().flat_map(|rim| rim.segments()).map(<[_; 2]>::from).collect(),
            ),
            places: Segments::new(rings.iter().flatten().map(|station| [pose * station.point; 2]).collect()),
            normals: rings.iter().flatten().map(|station| pose * station.normal).collect(),
            rings,
        }
    }
}

/// The stations of a ring round one of them, each with its weight in a mean over about so many bead widths.
fn weights(number: usize, count: usize, spread: f64) -> impl Iterator<Item = (usize, f64)> {
    let reach = (4.0 * spread / PITCH) as isize;
    (-reach..=reach).map(move |step| {
        let other = (number as isize + step).rem_euclid(count as isize) as usize;
        (other, (-(step as f64 * PITCH / spread).powi(2) / 2.0).exp())
    })
}

fn marks(ring: &[Station], panel: &Panel, neighbours: &[&Rims], reach: f64, brief: Brief) -> Vec<Mark> {
    let pose = panel.pose();
    let mark = |&Station { point, along, normal }: &Station| {
        let outwards = nalgebra::Vector2::new(along.y, -along.x).try_normalize(0.0).unwrap_or_default();
        // A step outwards along the surface, of 1 mm in plan.
        let step = outwards.push(-normal.xy().dot(&outwards) / normal.z);
        let side = |normal: Vector| {
            let across = along.cross(&normal).try_normalize(0.0)?;
            Some((across, step.dot(&across))).filter(|side| side.1 > 0.1)
        };
        let own_lean = side(normal).map_or(0.0, |(across, narrows)| -across.z / narrows);
        let free =
            Mark { place: point.xy(), outwards, at_mould: 0.0, lean: own_lean, own_lean, narrows: None };
        let in_shell = pose * point;
        let facing = neighbours.iter().map(|rims| (rims, rims.course.closest(in_shell) - in_shell));
        let joint = facing.min_by(|a, b| a.1.norm().total_cmp(&b.1.norm())).and_then(|(rims, way)| {
            let theirs = rims.normals[rims.places.nearest(in_shell + way)?.0];
            let [way, theirs] = [way, theirs].map(|vector| pose.inverse_transform_vector(&vector));
            let (across, narrows) = side(normal + theirs)?;
            let is_joint =
                way.norm() <= reach && way.dot(&along).abs() <= PARALLEL * way.norm() + brief.chord();
            let at_mould = (way.dot(&across) / 2.0 - brief.half_gap()) / narrows;
            is_joint.then_some(Mark { at_mould, lean: -across.z / narrows, narrows: Some(narrows), ..free })
        });
        joint.unwrap_or(free)
    };
    let rough: Vec<_> = ring.iter().map(mark).collect();
    let even = |(number, mark): (usize, &Mark)| {
        let (mut at_mould, mut more_lean, mut sum) = (0.0, 0.0, NO_JOINT);
        for (other, weight) in
            weights(number, rough.len(), EVEN_JOINTS).filter(|it| rough[it.0].narrows.is_some())
        {
            at_mould += weight * rough[other].at_mould;
            more_lean += weight * (rough[other].lean - rough[other].own_lean);
            sum += weight;
        }
        Mark { at_mould: at_mould / sum, lean: mark.own_lean + more_lean / sum, ..*mark }
    };
    rough.iter().enumerate().map(even).collect()
}
