//! A pattern's frames on the bands of a body, and the geodesics between them.

use rayon::prelude::*;

use super::Mandrel;
use super::bands::{Band, Meridian};
use super::layers::InkSettings;
use super::loft::Loft;
use super::reach::Ring;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::geodesic::{self, Division};
use crate::geometry::surface::Smooth;
use crate::geometry::{Cylindrical, Point, Polyline};
use crate::pattern::tiling::{LINES, Net, Pattern, Room};
use crate::{Context, ErrorKind, Finding, Result, limits};

/// Lines on the body are within this many mm of the curves that they stand for.
pub(super) const LINE_TOLERANCE: f64 = 0.002;
pub(super) const COARSER: &str = "print a coarser pattern, or check the units";
/// A geodesic that is this many times as long as the direct way has gone round a crack.
const DETOUR: f64 = 1.2;
/// The direct way between two frames is drawn in so many parts.
const DIRECT_PARTS: usize = 32;

/// A pattern on the bands that have room for it.
#[derive(Default)]
pub(super) struct Layout {
    pub bands: Vec<Band>,
    /// The area of those bands, in mm².
    pub area: f64,
    pub frames: Vec<Cylindrical>,
    pub lines: Vec<Polyline>,
    /// The room for a bead on each band.
    pub room: Vec<Room>,
    /// A place on each line that is no geodesic, because the mesh is not in one piece there.
    cracks: Vec<Point>,
}

impl Layout {
    pub(super) fn new(
        body: &Mandrel,
        pattern: &Pattern,
        ink: Option<&InkSettings>,
        bands: &[Band],
        rings: &[Ring],
        context: &Context,
    ) -> Result<Self> {
        let longest = bands.iter().map(Band::length).fold(0.0, f64::max);
        let (mut layout, mut pairs) = (Self::default(), Vec::new());
        for &band in bands.iter().filter(|band| band.length() >= pattern.least_length().min(longest)) {
            let meridian = Meridian::new(band, rings, pattern.is_pitched());
            let room = pattern.room(meridian.girth, meridian.length());
            if let Some(ink) = ink {
                room.check(ink.bead_width, 1.0)?;
                ink.check_moves(pattern.least_length_on(meridian.girth * meridian.length()), 1)?;
            }
            layout.room.push(room);
            let Net { nodes, lines } = pattern.net(meridian.girth, meridian.length())?;
            LINES.check((pairs.len() + lines.len()) as f64, COARSER)?;
            let frames: Vec<_> =
                nodes.par_iter().map(|node| frame(body, node.x * 360.0, meridian.at(node.y))).collect();
            pairs.extend(
                lines.iter().map(|&[a, b]| [frames[a], Cylindrical::of(frames[b].point(), frames[a].angle)]),
            );
            layout.frames.extend(frames);
            if !lines.is_empty() {
                layout.bands.push(band);
                layout.area += meridian.girth * Meridian::new(band, rings, false).length();
            }
        }
        let length = pairs.iter().map(|&[from, to]| from.distance(to)).sum();
        // A line has about a point to the millimetre.
        limits::POINTS.costing(200).check(length, COARSER)?;
        ink.map_or(Ok(()), |ink| ink.check_moves(length, 1))?;
        let paths = match body.loft() {
            Some(loft) => on_loft(loft, &pairs, context)?,
            None => layout.on_mesh(body, &pairs, context)?,
        };
        // Frames that fall on one point have no line between them.
        layout.lines = paths.into_iter().filter_map(|path| Polyline::new(path).ok()).collect();
        ensure!(
            !layout.lines.is_empty(),
            Geometry,
            "the longest band that can be printed is {} mm, too short for the pattern: lower cell_size, \
             set rows, or raise max_slope",
            Decimal(longest, 2)
        );
        Ok(layout)
    }

    pub(super) fn finding(&self) -> Option<Finding> {
        let message = "the mesh is cracked or in several pieces, so some lines run directly between their \
                       frames and not along geodesics: join and weld the mesh to mend that";
        (!self.cracks.is_empty())
            .then(|| Finding::note("mesh-cracked", message).at(self.cracks.iter().copied()))
    }

    /// The geodesic between each pair of frames, or the direct way where a crack is in the way.
    fn on_mesh(
        &mut self,
        body: &Mandrel,
        pairs: &[[Cylindrical; 2]],
        context: &Context,
    ) -> Result<Vec<Vec<Point>>> {
        let foot =
            |at: Cylindrical| body.on_mesh(at.angle, at.axial).or_else(|| body.mesh().closest(at.point()));
        let feet: Option<Vec<_>> =
            pairs.par_iter().map(|&[from, to]| Some([foot(from)?, foot(to)?])).collect();
        let mut paths = match feet.map(|feet| geodesic::on_mesh(body.mesh(), &feet, context)) {
            Some(Ok(paths)) => paths,
            Some(Err(error)) if error.kind() != ErrorKind::Geometry => return Err(error),
            _ => vec![Vec::new(); pairs.len()],
        };
        for (path, &[from, to]) in paths.iter_mut().zip(pairs) {
            context.check()?;
            if !path.is_empty() && length(path) <= DETOUR * from.distance(to) {
                continue;
            }
            let places = (0..=DIRECT_PARTS).map(|part| from.towards(to, part as f64 / DIRECT_PARTS as f64));
            let direct: Vec<_> = places.map(|place| frame(body, place.angle, place.axial).point()).collect();
            if path.is_empty() || length(path) > DETOUR * length(&direct) {
                self.cracks.push(direct[DIRECT_PARTS / 2]);
                *path = direct;
            }
        }
        Ok(paths)
    }
}

/// The geodesic between each pair of frames, the way round that their angles say.
fn on_loft(loft: &Loft, pairs: &[[Cylindrical; 2]], context: &Context) -> Result<Vec<Vec<Point>>> {
    let join = |pair: &[Cylindrical; 2]| {
        context.check()?;
        let [from, to] = pair.map(|end| loft.parameters(end.angle, end.axial));
        let division = Division { tolerance: LINE_TOLERANCE, longest: f64::INFINITY };
        Ok(geodesic::on_smooth(loft, from, to, division)?.into_iter().map(|uv| loft.point(uv)).collect())
    };
    pairs.par_iter().map(join).collect()
}

/// A frame over a hole that the survey missed stays outside the body, where the next check finds it.
fn frame(body: &Mandrel, angle: f64, axial: f64) -> Cylindrical {
    body.under(angle, axial).unwrap_or(Cylindrical { angle, axial, radius: body.greatest_radius() })
}

fn length(path: &[Point]) -> f64 {
    path.windows(2).map(|pair| (pair[1] - pair[0]).norm()).sum()
}
