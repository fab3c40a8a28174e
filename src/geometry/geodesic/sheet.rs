//! Shortest lines on a trimmed patch. The exact line on a coarse mesh of it finds the way, past hills
//! and round holes, and each leg between the rim's corners is then pulled taut on the patch itself.

use rayon::prelude::*;

use super::batch::{Tally, each_pair};
use super::pulled;
use super::relax::{Division, pull_taut, straight};
use crate::error::{ensure, error};
use crate::geometry::surface::{Locator, Patch, Sheet, Smooth, Surface};
use crate::geometry::{Point, Point2, triangle};
use crate::{Context, Result};

/// A leg that follows the rim is halved at most this often.
const MOST_HALVINGS: usize = 24;

pub(super) fn shortest(
    surface: &Surface,
    sheet: &Sheet,
    ends: &[[Point; 2]],
    tolerance: f64,
    context: &Context,
) -> Result<Vec<Vec<Point>>> {
    let (patch, locator) = (&sheet.patch, Locator::new(sheet, context)?);
    let (mesh, [u, v]) = (&locator.guide.mesh, patch.domain());
    let facets = surface.facets(mesh);
    each_pair(facets, ends.iter().map(|&[from, _]| from), &|search, pair| {
        let [from, to] = feet(&locator, ends[pair])?;

        let stations = search.between(pulled(mesh, [from, to].map(|uv| lifted(patch, uv)))?, context)?;
        let (mut line, mut leg) = (vec![from], vec![from]);
        for (k, station) in stations.iter().enumerate().skip(1) {
            let is_last = k + 1 == stations.len();
            let uv = if is_last { to } else { locator.parameters(station.triangle, station.point) };
            let before = leg[leg.len() - 1];
            let uv = Point2::new(u.near(uv.x, before.x), v.near(uv.y, before.y));
            leg.push(uv);
            if is_last || station.is_on_rim(facets) {
                line.extend(
                    &tightened(patch, &locator, std::mem::replace(&mut leg, vec![uv]), tolerance, context)?
                        [1..],
                );
            }
        }
        Ok(line.into_iter().map(|uv| lifted(patch, uv)).collect())
    })
}

/// The lines that make about this many turns round the first closed direction.
pub(super) fn wound(
    sheet: &Sheet,
    ends: &[[Point; 2]],
    turns: f64,
    tolerance: f64,
    context: &Context,
) -> Result<Vec<Vec<Point>>> {
    let (patch, locator, domain) = (&sheet.patch, Locator::new(sheet, context)?, sheet.patch.domain());
    let round = domain.iter().position(|interval| interval.periodic);
    let round = round.ok_or_else(|| {
        error!(Setting, "the surface does not close on itself, so nothing turns round it: set turns to auto")
    })?;
    ensure!(
        !patch.has_kink(),
        Setting,
        "turns are counted only on a surface without kinks: set turns to auto"
    );
    let line = |ends: [Point; 2]| {
        context.check()?;
        let [from, mut to] = feet(&locator, ends)?;
        to[round] = domain[round].near(to[round], from[round] + turns * domain[round].length());
        to[1 - round] = domain[1 - round].near(to[1 - round], from[1 - round]);
        let line = pull_taut(
            patch,
            straight(patch, from, to)?,
            Division { tolerance, longest: f64::INFINITY },
            context,
        )?;
        ensure!(
            locator.holds(&line),
            Geometry,
            "with {turns} turns it leaves the trimmed surface: change turns, or set it to auto"
        );
        Ok(line.into_iter().map(|uv| lifted(patch, uv)).collect())
    };
    let tally = Tally::default();
    let lines: Vec<_> =
        ends.par_iter().enumerate().map(|(pair, &ends)| tally.draw(pair, || line(ends))).collect();
    lines.into_iter().collect()
}

fn feet(locator: &Locator, [from, to]: [Point; 2]) -> Result<[Point2; 2]> {
    let pair = locator.closest(from).zip(locator.closest(to));
    pair.map(Into::into).ok_or_else(|| error!(NotFinite, "an end is not finite"))
}

fn lifted(patch: &Patch, uv: Point2) -> Point {
    patch.origin + patch.point(uv).coords
}

/// The leg pulled taut, or as the mesh gave it where that would pull it off the surface.
fn tightened(
    patch: &Patch,
    locator: &Locator,
    leg: Vec<Point2>,
    tolerance: f64,
    context: &Context,
) -> Result<Vec<Point2>> {
    let taut = pull_taut(patch, leg.clone(), Division { tolerance, longest: f64::INFINITY }, context)?;
    Ok(if locator.holds(&taut) { taut } else { divided(patch, &leg, tolerance) })
}

/// The chain with its links halved until they keep to the surface.
fn divided(patch: &Patch, chain: &[Point2], tolerance: f64) -> Vec<Point2> {
    let mut done = vec![chain[0]];
    let mut ahead: Vec<_> = chain[1..].iter().rev().map(|&uv| (uv, 0)).collect();
    while let (Some(&from), Some((to, depth))) = (done.last(), ahead.pop()) {
        let [a, b] = [from, to].map(|uv| patch.point(uv));
        let strays = |share: f64| {
            let point = patch.point(from + (to - from) * share);
            (triangle::closest_on_segment(a, b, point) - point).norm() > 0.9 * tolerance
        };
        if depth < MOST_HALVINGS && [0.25, 0.5, 0.75].into_iter().any(strays) {
            ahead.extend([(to, depth + 1), (from + (to - from) / 2.0, depth + 1)]);
        } else {
            done.push(to);
        }
    }
    done
}
