//! The line in space, as the strand comes to rest: traced through cells, or the user's own.

use std::sync::Arc;

use super::cells::{CellSettings, Cells, lay_out};
use super::extruder::{Extruder, ExtruderSettings};
use super::layout::{Layout, is_high};
use super::nodes::Bulking;
use super::volume::{Grid, Volume};
use super::weave::weave;
use crate::error::ensure;
use crate::geometry::{Point, Polyline};
use crate::settings::Settings;
use crate::toolpath::Role;
use crate::{Context, Report, Result, limits};

/// How far a curve of the user's may span through the air unless they say, in strand diameters.
const USUAL_SPAN: f64 = 50.0;
/// A quadrant that overhangs closes on itself after four struts, and may start on a fifth.
const STRUTS_IN_THE_AIR: f64 = 5.0;

/// A point of the line, and the strut that ends there. A travel starts a new stroke.
#[derive(Debug, Clone, Copy)]
pub(super) struct Node {
    pub point: Point,
    pub level: u32,
    pub role: Role,
}

/// The middle of the strand, in the order in which it is laid.
#[derive(Debug, Clone)]
pub struct Lattice {
    pub(super) nodes: Arc<Vec<Node>>,
    pub(super) extruder: Extruder,
    /// How far it may run through the air unless the user says.
    pub(super) span: f64,
    pub(super) report: Report,
}

/// Traces one continuous line through every cell.
pub fn trace_line(cells: &Cells, context: &Context) -> Result<Lattice> {
    let layout = &cells.layout;
    context.budgeted(|| check_size(cells))?;
    let mut line = Bulking::new(layout.extruder);
    weave(cells, context, &mut |stop| {
        let point = layout.node(stop.corner.quadrant, stop.corner.post, stop.slot);
        let is_top = stop.slot == (stop.level + 1) * layout.slots && is_high(stop.corner.post, stop.level);
        let hub = is_top.then(|| layout.plan(stop.corner.post));
        line.add(Node { point, level: stop.level, role: stop.role }, hub);
    })?;
    let span = STRUTS_IN_THE_AIR * (layout.size / 2.0).hypot(layout.height) + line.circles_length();
    Ok(Lattice::new(line.finish(), layout.extruder, span, cells.report.clone()))
}

/// Fails before anything is allocated if the line would have too many moves.
pub(super) fn check_size(cells: &Cells) -> Result<()> {
    let densities = cells.densities.iter().filter(|&&density| density > 0);
    let (count, passes) =
        (densities.clone().count() as f64, densities.map(|&density| f64::from(density)).sum());
    check_moves(&cells.layout, count, passes, 1.0)
}

/// The same before there are cells, from the share of the volume's box that it fills.
pub(crate) fn check_size_ahead(
    volume: &Volume,
    settings: &CellSettings,
    extruder: &ExtruderSettings,
    context: &Context,
) -> Result<()> {
    /// Probes along each side of the box.
    const PROBES: usize = 24;
    /// Support and the cells on the boundary may make this many times as many.
    const MARGIN: f64 = 3.0;
    settings.validate()?;
    let layout = lay_out(volume.bounds(), settings, Extruder::new(extruder)?)?;
    let step = volume.bounds().size() / PROBES as f64;
    let inside =
        volume.inside_on(&Grid::new(volume.bounds().min + step / 2.0, step, [PROBES; 3])?, context)?;
    let share = inside.iter().filter(|&&inside| inside).count() as f64 / inside.len() as f64;
    let count = share * layout.counts.iter().product::<usize>() as f64;
    check_moves(&layout, count, count, MARGIN)
}

/// Fails if so many cells, with so many passes in all, take too many moves. The remedy allows for
/// `margin` times as many.
fn check_moves(layout: &Layout, cells: f64, passes: f64, margin: f64) -> Result<()> {
    /// Four quadrants, each of a hop, four struts and a chord.
    const MOVES_PER_PASS: f64 = 24.0;
    let per_cell = Bulking::new(layout.extruder).moves_per_node() as f64 * 4.0;
    let remedy = |share: f64| {
        let share = share / margin;
        let (size, scale) = ((layout.size / share.sqrt() * 1.1).ceil(), (100.0 * share.cbrt()).floor());
        format!("use a cell_size of about {size} mm or a lower density, or scale the solid to {scale}%")
    };
    limits::PLANNED_MOVES.check_with(passes * MOVES_PER_PASS + cells * per_cell, &remedy).map(drop)
}

impl Lattice {
    /// The user's own curves, in the part frame, to be laid in this order and direction.
    pub fn from_curves(curves: &[Polyline], extruder: &ExtruderSettings) -> Result<Self> {
        let extruder = Extruder::new(extruder)?;
        ensure!(!curves.is_empty(), Geometry, "there are no curves: give at least one");
        let mut line = Bulking::new(extruder);
        let points: usize = curves.iter().map(|curve| curve.points().len() + 1).sum();
        limits::PLANNED_MOVES
            .check(points as f64 * (1 + line.moves_per_node()) as f64, "thin the curves out")?;
        for (level, curve) in (0..).zip(curves) {
            let points: Vec<_> = curve.walk().collect();
            for (k, &point) in points.iter().enumerate() {
                let has_risen = k > 0 && point.z - points[k - 1].z > extruder.strand;
                let is_peak = has_risen && points.get(k + 1).is_none_or(|next| next.z <= point.z);
                let role = if k == 0 { Role::Travel } else { Role::Strut };
                line.add(Node { point, level, role }, is_peak.then(|| point.xy()));
            }
        }
        let span = USUAL_SPAN * extruder.strand + line.circles_length();
        Ok(Self::new(line.finish(), extruder, span, Report::new()))
    }

    fn new(mut nodes: Vec<Node>, extruder: Extruder, span: f64, mut report: Report) -> Self {
        nodes[0].role = Role::Travel;
        nodes.shrink_to_fit();
        let struts = || nodes.windows(2).filter(|pair| pair[1].role != Role::Travel);
        let length = |pair: &[Node]| (pair[1].point - pair[0].point).norm();
        report.set("struts", struts().count() as f64, "");
        report.set("line_length", struts().map(length).sum(), "mm");
        let support = struts().filter(|pair| pair[1].role == Role::Support);
        report.set("support_length", support.map(length).fold(0.0, |sum, length| sum + length), "mm");
        Self { nodes: Arc::new(nodes), extruder, span, report }
    }

    /// Every point, with the role of the strut that ends there. A travel starts a stroke.
    pub fn points(&self) -> impl ExactSizeIterator<Item = (Point, Role)> {
        self.nodes.iter().map(|node| (node.point, node.role))
    }

    /// The unbroken strokes: one for a line that was traced through cells.
    pub fn strokes(&self) -> Result<Vec<Polyline>> {
        let strokes = self.nodes.chunk_by(|_, next| next.role != Role::Travel);
        strokes.map(|stroke| Polyline::new(stroke.iter().map(|node| node.point).collect())).collect()
    }

    /// The findings and figures so far.
    pub fn report(&self) -> &Report {
        &self.report
    }
}
