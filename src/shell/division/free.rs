//! Free division of any shell, by cutting it in two again and again.
//!
//! Each cut is chosen from a few by playing the division out to its end with a plain rule, and
//! counting the panels, with a price on narrow, sharp and unprintable ones. A piece that seems to fit
//! is then really laid on the bed, and is cut again if it does not.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use rayon::prelude::*;

use super::cut::{ON_RIM, connected, seam};
use super::panel::{filleted, middle_of};
use super::piece::Piece;
use super::{Brief, Division, Made, Panel};
use crate::Result;
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::{HeightField, Mesh, Outline, Point, Polyline, Segments, Vector2};
use crate::limits::Limit;
use crate::mould::trim::trim;
use crate::structure::plate::supports::place;

const PANELS: Limit = Limit::new(2_000, "panels");
const PIECES: Limit = Limit::new(8_000, "pieces of the shell");
/// A panel is at least this many beads wide.
const NARROWEST: f64 = 3.0;
/// The share of the pins' travel that a piece's own height may take; the pins round it need the rest.
const TRAVEL_SHARE: f64 = 0.8;
/// Prices, in panels: of one that cannot be printed, of one with no width, and of each squared
/// radius that a fillet cuts off a corner beyond what a right angle loses.
const UNPRINTABLE: f64 = 5.0;
const NARROW: f64 = 4.0;
const SHARP: f64 = 0.6;
/// A small price on the square of a panel's size, which evens out panels whose number is the same.
const UNEVEN: f64 = 0.1;
/// A piece with more triangles than this is cut by the plain rule, with no look ahead.
const MOST_TRIANGLES_TO_PLAY: usize = 12_000;
const HALVINGS: usize = 24;

struct Divider<'a> {
    brief: Brief<'a>,
    /// The length and width that a panel may have.
    room: Vector2,
    /// A piece that is shorter than twice this is not cut.
    smallest: f64,
    /// The girth that gives a piece room for its fillets.
    wanted_girth: f64,
    rim: Segments,
}

/// What becomes of one piece.
enum Step {
    Settled(Vec<Made>),
    /// The pieces on either side of a cut.
    Cut([Vec<Mesh>; 2]),
}

/// As few panels as fit the bed, its travel and the slope limit.
pub(super) fn into_fitting_panels(shell: &Mesh, brief: Brief) -> Result<Division> {
    let divider = Divider::new(shell, brief);
    let narrowest = NARROWEST * brief.settings.bead_width;
    ensure!(
        divider.room.y >= narrowest,
        Setting,
        "no division fits: the bed and max_panel leave {} mm, and a panel of these beads needs {} mm: allow larger panels",
        Decimal(divider.room.y, 1),
        Decimal(narrowest, 1)
    );
    PANELS.check(shell.area() / divider.room.product(), "allow larger panels, or check the shell's units")?;

    let (mut pending, mut made) = (connected(shell.vertices(), shell.triangles())?, Vec::new());
    let (mut settled_area, mut joints) = (0.0, Vec::new());
    while !pending.is_empty() {
        PIECES
            .check((pending.len() + made.len()) as f64, "allow steeper or higher panels, or mend the mesh")?;
        let steps: Vec<_> =
            pending.par_iter().map(|mesh| divider.settle_or_cut(&Piece::new(mesh.clone()))).collect();
        for (mesh, step) in std::mem::take(&mut pending).iter().zip(steps) {
            match step? {
                Step::Settled(panels) => {
                    settled_area += mesh.area();
                    made.extend(panels);
                }
                Step::Cut(sides) => {
                    joints.extend(seam(mesh, &sides[0]));
                    pending.extend(sides.concat());
                }
            }
        }
        brief.context.step("Dividing the shell", settled_area / shell.area())?;
    }
    check_any_fits(&made)?;
    Ok(Division { made, joints })
}

/// So many panels of equal area.
pub(super) fn into_equal_panels(shell: &Mesh, count: usize, brief: Brief) -> Result<Division> {
    let divider = Divider::new(shell, brief);
    let mut pending = share_out(connected(shell.vertices(), shell.triangles())?, count);
    let (mut pieces, mut joints) = (Vec::new(), Vec::<Polyline>::new());
    while let Some((mesh, count)) = pending.pop() {
        brief.context.check()?;
        PIECES.check((pending.len() + pieces.len()) as f64, "mend the mesh")?;
        let piece = Piece::new(mesh);
        if count <= 1 {
            pieces.push(piece);
            continue;
        }
        let wanted = piece.mesh.area() * (count / 2) as f64 / count as f64;
        let (mut low, mut high) = (0.0_f64, 1.0);
        for _ in 0..HALVINGS {
            let behind: f64 = piece.cut(0.0, low.midpoint(high))?[0].iter().map(Mesh::area).sum();
            *(if behind < wanted { &mut low } else { &mut high }) = low.midpoint(high);
        }
        let [behind, ahead] = piece.cut(0.0, low)?;
        joints.extend(seam(&piece.mesh, &behind));
        pending.extend([share_out(behind, count / 2), share_out(ahead, count - count / 2)].concat());
    }
    let made: Vec<_> = pieces.par_iter().map(|piece| divider.finish(piece)).collect();
    Ok(Division {
        made: made.into_iter().collect::<Result<Vec<_>>>()?.into_iter().flatten().collect(),
        joints,
    })
}

/// Pieces with their shares, by area, of a number of panels.
fn share_out(pieces: Vec<Mesh>, count: usize) -> Vec<(Mesh, usize)> {
    let whole: f64 = pieces.iter().map(Mesh::area).sum();
    let share = |mesh: &Mesh| (count as f64 * mesh.area() / whole).round() as usize;
    pieces.into_iter().map(|mesh| (mesh.clone(), share(&mesh))).collect()
}

fn check_any_fits(made: &[Made]) -> Result<()> {
    let panels =
        || made.iter().filter_map(|made| if let Made::Panel(panel) = made { Some(panel) } else { None });
    let reasons: Option<Vec<_>> =
        panels().map(|panel| Some((panel.middle(), panel.mould().report().refusal()?))).collect();
    match reasons.as_deref() {
        Some([(middle, reason), ..]) => Err(error!(
            Geometry,
            "no division fits this bed: even with the smallest panels, at {}, {}",
            place(*middle),
            reason.message
        )),
        _ => Ok(()),
    }
}

impl<'a> Divider<'a> {
    fn new(shell: &Mesh, brief: Brief<'a>) -> Self {
        let bed = Vector2::new(brief.bed.bed_length, brief.bed.bed_width);
        let room =
            Vector2::new(bed.max(), bed.min()).map(|side| side.min(brief.settings.max_panel.unwrap_or(side)));
        let smallest = (NARROWEST * brief.settings.bead_width + 2.0 * brief.half_gap())
            .clamp(room.y / 6.0, room.y / 2.0);
        let wanted_girth =
            (1.2 * (brief.edge_radius() + brief.half_gap())).clamp(smallest / 2.0, room.y / 4.0);
        let ends =
            shell.boundary_edges().into_iter().map(|ends| ends.map(|end| shell.vertices()[end as usize]));
        Self { brief, room, smallest, wanted_girth, rim: Segments::new(ends.collect()) }
    }

    /// How many panels long and wide a piece is.
    fn spans(&self, piece: &Piece) -> Vector2 {
        piece.bounds.size().xy().component_div(&self.room).map(|span| (span - 1e-9).ceil().max(1.0))
    }

    fn seems_to_fit(&self, piece: &Piece) -> bool {
        self.spans(piece).max() == 1.0
            && piece.slope <= self.brief.settings.max_slope
            && piece.bounds.size().z <= TRAVEL_SHARE * self.brief.bed.pin_travel
    }

    fn can_be_cut(&self, piece: &Piece) -> bool {
        // A piece that is rolled up is longer than its box.
        piece.bounds.size().x.max(piece.bounds.size().z).max(piece.mesh.area() / piece.bounds.size().x)
            >= 2.0 * self.smallest
    }

    fn settle_or_cut(&self, piece: &Piece) -> Result<Step> {
        if self.spans(piece).max() == 1.0 {
            let made = self.finish(piece)?;
            let is_good =
                |made: &Made| matches!(made, Made::Panel(panel) if !panel.mould().report().is_refused());
            // A piece that is too curved to lie on the bed is no scrap, unless it is too narrow as well.
            let is_a_sliver =
                piece.girth < self.brief.settings.bead_width && matches!(made[..], [Made::Offcut(..)]);
            if made.iter().all(is_good) || is_a_sliver || !self.can_be_cut(piece) {
                return Ok(Step::Settled(made));
            }
        }
        let mut cuts = self.cuts(piece);
        if piece.mesh.triangles().len() > MOST_TRIANGLES_TO_PLAY {
            cuts.truncate(1);
        }
        let play = |&(heading, share): &(f64, f64)| {
            let sides = piece.cut(heading, share)?;
            Ok((if cuts.len() > 1 { self.price(sides.concat())? } else { 0.0 }, sides))
        };
        let played = cuts.par_iter().map(play).collect::<Result<Vec<_>>>()?;
        let cheapest = played.into_iter().min_by(|a, b| a.0.total_cmp(&b.0));
        Ok(Step::Cut(cheapest.map(|(_, sides)| sides).unwrap_or_default()))
    }

    /// Headings and shares at which a piece may be cut, the plain rule's first.
    fn cuts(&self, piece: &Piece) -> Vec<(f64, f64)> {
        let spans = self.spans(piece).map(|span| span.max(2.0));
        let mut ways = [(0.0, spans.x), (FRAC_PI_2, spans.y)];
        if self.spans(piece).y > self.spans(piece).x {
            ways.reverse();
        }
        let mut cuts = Vec::new();
        for (heading, span) in ways {
            let (near, finer) = ((span / 2.0).floor() / span, ((span + 1.0) / 2.0).floor() / (span + 1.0));
            let full = (span / 2.0).floor() / (span - 0.4);
            for share in [near, finer, full] {
                cuts.extend([(heading, share), (heading, 1.0 - share)]);
            }
            cuts.extend([-0.25, 0.25, FRAC_PI_4].map(|skew| (heading + skew, near)));
        }
        let first_of_its_kind = |&(index, cut): &(usize, &(f64, f64))| !cuts[..index].contains(cut);
        self.clear_of_feet(
            piece,
            cuts.iter().enumerate().filter(first_of_its_kind).map(|(_, &cut)| cut).collect(),
        )
    }

    /// The cuts that leave each foot of a piece room: for a whole panel if any do, or at least for its fillets.
    fn clear_of_feet(&self, piece: &Piece, cuts: Vec<(f64, f64)>) -> Vec<(f64, f64)> {
        let (brief, own) = (self.brief, piece.mesh.bounds().grown(self.brief.half_gap()));
        let is_own = |&&foot: &&Point| {
            own.distance_squared(foot) == 0.0
                && piece
                    .mesh
                    .vertices()
                    .iter()
                    .any(|vertex| (vertex - foot).norm() < brief.settings.bead_width)
        };
        let feet: Vec<_> = brief.feet.iter().filter(is_own).collect();
        let clear = |room: f64| {
            let is_clear = |&(heading, share): &(f64, f64)| {
                let (origin, normal) = piece.plane(heading, share);
                feet.iter().all(|&foot| (foot - origin).dot(&normal).abs() >= room + brief.half_gap())
            };
            Some(cuts.iter().copied().filter(is_clear).collect::<Vec<_>>())
                // The plain rule must still cut the way that the piece is too long, or it would never end.
                .filter(|clear| clear.first().is_some_and(|first| first.0 == cuts[0].0))
        };
        let rooms = [3.0, 2.0, 1.0].map(|radii| radii * brief.edge_radius() + brief.foot_width() / 2.0);
        rooms.into_iter().filter(|_| !feet.is_empty()).find_map(clear).unwrap_or(cuts)
    }

    /// What these pieces cost, in panels, if the plain rule divides them.
    fn price(&self, mut pending: Vec<Mesh>) -> Result<f64> {
        let (mut price, mut cuts_left) = (0.0, PIECES.most());
        while let Some(mesh) = pending.pop() {
            self.brief.context.check()?;
            let piece = Piece::new(mesh);
            let fits = self.seems_to_fit(&piece);
            if !fits && self.can_be_cut(&piece) && cuts_left > 0 {
                cuts_left -= 1;
                let (heading, share) = self.cuts(&piece)[0];
                pending.extend(piece.cut(heading, share)?.concat());
                continue;
            }
            let lost = |turn: &f64| ((turn / 2.0).tan() - turn / 2.0 - (1.0 - FRAC_PI_4)).clamp(0.0, 3.0);
            price += if fits { 1.0 } else { UNPRINTABLE }
                + NARROW * (1.0 - piece.girth / self.wanted_girth).max(0.0)
                + UNEVEN * (piece.bounds.size().xy().product() / self.room.product()).powi(2)
                + SHARP * piece.turns.iter().filter(|turn| **turn > 0.0).map(lost).sum::<f64>();
        }
        Ok(price)
    }

    /// Takes half the gap off a piece's joints, fillets it, and lays it on the bed.
    fn finish(&self, piece: &Piece) -> Result<Vec<Made>> {
        let brief = self.brief;
        let offcut = || vec![Made::Offcut(middle_of(&piece.mesh), piece.mesh.area())];
        let Ok(field) = HeightField::new(piece.mesh.moved(|point| piece.pose * point)?) else {
            return Ok(offcut());
        };
        if !field.hidden_places().is_empty() {
            return Ok(vec![Panel::lay(piece.mesh.clone(), brief.edge_radius(), brief)?]);
        }
        let edges = piece
            .mesh
            .boundary_edges()
            .into_iter()
            .map(|ends| ends.map(|end| piece.mesh.vertices()[end as usize]));
        let joints: Vec<_> = edges
            .filter(|[a, b]| self.rim.distance(a.lerp(b, 0.5)) > ON_RIM)
            .map(|ends| ends.map(|end| (piece.pose * end).xy()).to_vec())
            .collect();
        let mut made = Vec::new();
        for region in
            field.outline().difference(&Outline::around(&joints, brief.half_gap(), brief.chord())).parts()
        {
            if !region.eroded(brief.settings.bead_width / 2.0, brief.chord()).is_empty() {
                let (outline, radius) = filleted(&region, brief)?;
                let mesh = trim(&field, &outline, &[], brief.context)?
                    .moved(|point| piece.pose.inverse() * point)?;
                made.push(Panel::lay(mesh, radius, brief)?);
            }
        }
        Ok(if made.is_empty() { offcut() } else { made })
    }
}
