//! A closed mesh as a body: which layers it needs, and its section in each.

use super::body::{Body, Recipe};
use super::cut::{self, radial_range, radius_of};
use super::stack::{self, Layer};
use crate::decimal::Decimal;
use crate::error::error;
use crate::geometry::{Cylindrical, Mesh, triangle};
use crate::{Context, Finding, Report, Result, limits};

/// Even layers are kept if they hold the solid's volume to within this share.
const CLOSE_ENOUGH: f64 = 0.015;
/// A cylindrical face gets a layer boundary if missing it would cost this share of the volume.
const WORTH_A_LEVEL: f64 = 0.0025;
/// The least cosine between a face's normal and the radius for the face to count as cylindrical.
const CYLINDRICAL: f64 = 0.98;

/// Fails unless the mesh has no rim.
pub(super) fn check_closed(solid: &Mesh) -> Result<()> {
    let rim = solid.boundary_edges();
    let Some(&[corner, _]) = rim.first() else { return Ok(()) };
    let at = solid.vertices()[corner as usize];
    Err(error!(
        Geometry,
        "the solid is not closed: {} edges are open, one at ({:.2}, {:.2}, {:.2}). Cap its holes, or give a surface a thickness",
        rim.len(),
        at.x,
        at.y,
        at.z
    ))
}

/// The sections of a closed mesh round the Y axis. The layers are even, unless that would miss
/// the solid's cylindrical faces by enough to show in its volume.
pub(super) fn slice(
    solid: &Mesh,
    recipe: &Recipe<'_>,
    report: &mut Report,
    context: &Context,
) -> Result<Body> {
    let (mandrel, height) = (recipe.settings.diameter / 2.0, recipe.settings.layer_height);
    let ranges: Vec<_> = solid.faces().map(radial_range).collect();
    let outermost = ranges.iter().map(|range| range[1]).fold(mandrel, f64::max);
    let through = |levels: &[f64]| {
        let (mut layers, mut from) = (Vec::new(), mandrel);
        for &level in levels {
            layers.extend(stack::between(from, level, height)?);
            from = level;
        }
        let more = ((outermost - from) / height).round();
        if more >= 1.0 || layers.is_empty() {
            layers.extend(stack::between(from, from + more.max(1.0) * height, height)?);
        }
        sections(solid, &ranges, layers, recipe, context)
    };
    let (even, volume) = (through(&[])?, solid.volume());
    let misfit = |body: &Body| (body.volume() - volume).abs();
    let even_misfit = misfit(&even);
    if even_misfit <= CLOSE_ENOUGH * volume {
        return Ok(even);
    }
    let levels = levels(solid, mandrel, height);
    let fitted = (!levels.is_empty()).then(|| through(&levels)).transpose()?;
    let Some(fitted) = fitted.filter(|fitted| misfit(fitted) < even_misfit) else { return Ok(even) };
    let diameters: Vec<_> = levels.iter().map(|level| Decimal(2.0 * level, 2).to_string()).collect();
    let message =
        format!("some layers are thinner, so that they end on the diameters {} mm", diameters.join(", "));
    report.add(Finding::note("layers-fitted", message));
    Ok(fitted)
}

fn sections(
    solid: &Mesh,
    ranges: &[[f64; 2]],
    layers: Vec<Layer>,
    recipe: &Recipe<'_>,
    context: &Context,
) -> Result<Body> {
    /// A triangle this near to a layer, in mm, is asked too, whatever rounding made of its range.
    const SLACK: f64 = 1e-6;
    let reach = |&[near, far]: &[f64; 2]| {
        let first_past = |radius: f64| layers.partition_point(|layer| layer.middle() < radius);
        first_past(near - SLACK)..first_past(far + SLACK)
    };
    let cuts = ranges.iter().map(|range| reach(range).len() as f64).sum();
    limits::POINTS.check(cuts, "reduce the mesh or raise layer_height")?;
    let mut triangles = vec![Vec::new(); layers.len()];
    for (triangle, range) in ranges.iter().enumerate() {
        triangles[reach(range)].iter_mut().for_each(|in_layer| in_layer.push(triangle as u32));
    }
    Body::new(layers, recipe, context, &|layer, sheet| {
        let rings = cut::section(solid, &triangles[layer], sheet, recipe.fine_tolerance())?;
        Ok(sheet.unroll(&rings, recipe.outline_tolerance()))
    })
}

/// The radii of the large cylindrical faces that layers of this height would miss, from the inside out.
fn levels(solid: &Mesh, mandrel: f64, height: f64) -> Vec<f64> {
    let radius_and_area = |corners: [_; 3]| {
        let normal = triangle::area_normal(&corners);
        let middles = [0, 1, 2].map(|k| nalgebra::center(&corners[k], &corners[(k + 1) % 3]));
        let facing = Cylindrical::of(middles[0], 0.0).outward().dot(&normal).abs();
        let radius = middles.map(radius_of).iter().sum::<f64>() / 3.0;
        (facing > CYLINDRICAL * normal.norm()).then_some((radius, normal.norm() / 2.0))
    };
    let mut faces: Vec<_> = solid.faces().filter_map(radius_and_area).collect();
    faces.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (mut levels, mut rest, worth) = (Vec::new(), &faces[..], WORTH_A_LEVEL * solid.volume());
    while let Some(&(nearest, _)) = rest.first() {
        let (group, beyond) = rest.split_at(rest.partition_point(|face| face.0 <= nearest + height / 2.0));
        let area: f64 = group.iter().map(|face| face.1).sum();
        let radius = group.iter().map(|face| face.0 * face.1).sum::<f64>() / area;
        let layers = (radius - levels.last().unwrap_or(&mandrel)) / height;
        if layers >= 0.5 && (layers - layers.round()).abs() * height * area > worth {
            levels.push(radius);
        }
        rest = beyond;
    }
    levels
}
