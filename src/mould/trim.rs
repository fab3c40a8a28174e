//! The part of a surface inside an outline in plan, on exactly the same facets.

use rayon::prelude::*;

use crate::error::ensure;
use crate::geometry::{Bounds, HeightField, Mesh, Outline, Point2, Polyline, Segments, Vector2, flat};
use crate::structure::plate::meshing::Plan;
use crate::{Context, Result};

/// The outline is drawn in by this odd amount, in mm, so that it runs along no edge of the mesh.
const HAIR: f64 = 0.00731;

/// The surface inside `outline`, with further vertices at those of `places` that are inside.
pub(crate) fn trim(
    field: &HeightField,
    outline: &Outline,
    places: &[Point2],
    context: &Context,
) -> Result<Mesh> {
    let rings = outline.intersection(field.outline()).offset(-HAIR, HAIR).rings();
    ensure!(!rings.is_empty(), Geometry, "nothing of the surface is inside the outline");
    let rings: Vec<_> = rings
        .iter()
        .filter_map(|ring| Some(Polyline::ring(ring).ok()?.simplified(HAIR / 3.0).plan()))
        .collect();
    let plan_box = Bounds::of(rings.iter().flatten().map(|&place| flat(place)));
    let mut near = Vec::new();
    let under = |bounds: &Bounds| {
        plan_box.meets(&Bounds::of([bounds.min, bounds.max].map(|corner| flat(corner.xy()))))
    };
    field.mesh().index().visit(under, |triangle| near.push(triangle));

    let mut plan = Plan::new(plan_box.centre().xy());
    let mut sides = Vec::new();
    for triangle in near {
        context.check()?;
        let [a, b, c] = field.mesh().corners(triangle).map(|corner| plan.insert(corner.xy()));
        let (a, b, c) = (a?, b?, c?);
        sides.extend([[a, b], [b, c], [c, a]]);
    }
    for [from, to] in sides {
        plan.keep(from, to);
    }
    for &place in places {
        plan.insert(place)?;
    }
    plan.inside(&rings, &|place| field.nearest_point(place))
}

/// About `count` places of a square lattice inside an outline, and its pitch. Call it in a pool.
pub(super) fn lattice(outline: &Outline, count: f64) -> (Vec<Point2>, f64) {
    /// A thin outline gets fewer places, so that its box has at most this many times as many.
    const MOST_WASTE: f64 = 16.0;
    let (bounds, rim) = (outline.bounds(), Segments::of_outline(outline));
    let size = bounds.size().xy();
    let pitch = (outline.area().max(size.norm_squared() / MOST_WASTE) / count).sqrt();
    let [columns, rows] = [size.x, size.y].map(|side| (side / pitch).ceil() as usize);
    let first = bounds.centre().xy() - Vector2::new(columns as f64 - 1.0, rows as f64 - 1.0) * pitch / 2.0;
    let places = (0..columns * rows)
        .into_par_iter()
        .map(|k| first + Vector2::new((k % columns) as f64, (k / columns) as f64) * pitch);
    (places.filter(|&place| rim.depth(place) > pitch / 10.0).collect(), pitch)
}
