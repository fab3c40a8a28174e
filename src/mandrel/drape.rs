//! Lays a curve on the body as evenly spaced places, moving it only towards or away from the axis.

use super::Mandrel;
use crate::geometry::{Cylindrical, Point, Polyline, triangle};
use crate::{Context, Result};

/// Neighbouring places are at most this many degrees apart.
const WIDEST_TURN: f64 = 15.0;

/// Places at most `step` mm apart, within `tolerance` mm to either side of the curve, and with
/// its corners among them. Where there is no body, a place keeps the curve's radius.
pub(super) fn drape(
    body: &Mandrel,
    curve: &Polyline,
    step: f64,
    tolerance: f64,
    context: &Context,
) -> Result<Vec<Cylindrical>> {
    let dense = divided(curve, step);
    let aside = |from: usize, to: usize, between: usize| {
        let origin = dense[between];
        let flat = |k: usize| {
            Point::new(
                (dense[k].angle - origin.angle).to_radians() * origin.radius,
                dense[k].axial - origin.axial,
                0.0,
            )
        };
        triangle::closest_on_segment(flat(from), flat(to), Point::origin()).coords.norm() - tolerance
    };
    let on_body = |place: Cylindrical| body.under(place.angle, place.axial).unwrap_or(place);
    let mut places = vec![on_body(dense[0])];
    for corners in Polyline::needed_points(dense.len(), aside).windows(2) {
        context.check()?;
        let (from, to) = (dense[corners[0]], dense[corners[1]]);
        let length: f64 =
            dense[corners[0]..=corners[1]].windows(2).map(|pair| pair[0].distance(pair[1])).sum();
        let steps = (length / step).max((to.angle - from.angle).abs() / WIDEST_TURN).ceil().max(1.0);
        places.extend((1..=steps as usize).map(|k| on_body(from.towards(to, k as f64 / steps))));
    }
    Ok(places)
}

/// Places along the straight segments of a curve, with continuous angles.
fn divided(curve: &Polyline, step: f64) -> Vec<Cylindrical> {
    let mut here = Cylindrical::of(curve.points()[0], 0.0);
    let mut places = vec![here];
    for (from, to) in curve.segments() {
        let steps = ((to - from).norm() / step).ceil();
        for k in 1..=steps as usize {
            here = Cylindrical::of(from + (to - from) * (k as f64 / steps), here.angle);
            places.push(here);
        }
    }
    places
}
