//! Divides a volume into cells that the nozzle can plunge into: filled, support or void.

use std::sync::Arc;

use super::extruder::{Extruder, ExtruderSettings};
use super::layout::Layout;
use super::support::add_support;
use super::volume::{Grid, Volume, in_parts};
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::{Bounds, Mesh, Point, Point2, Vector};
use crate::limits::Limit;
use crate::settings::{Settings, choices, settings};
use crate::{Context, Finding, Report, Result};

/// Cells in the box round a volume, void ones included.
pub const CELLS: Limit = Limit::new(4_000_000, "cells").costing(60);
/// A volume must reach this share of a cell into it to fill it, so a face on a cell's wall does not.
const GRAZE: f64 = 1e-4;
/// A volume that is no mesh is looked for at this many points along each side of a cell.
const PROBES: usize = 4;

settings! {
    /// How a volume is divided into cells.
    pub struct CellSettings {
        /// Side of a cell's square, which holds four quadrants of struts; auto is the least that the taper allows.
        cell_size: Option<f64> = None, "mm", 0.1..=10000.0;
        /// Height of a cell; auto is the most that the plunge depth and the taper allow.
        cell_height: Option<f64> = None, "mm", 0.1..=1000.0;
        /// How far from upright the solid may lean with no support under it.
        overhang: f64 = 0.0, "°", 0.0..=90.0;
    }
}

choices! {
    /// What a cell holds.
    pub enum CellKind {
        /// Nothing.
        Void = "void",
        /// A light pattern that is removed after printing.
        Support = "support",
        /// Part of the finished object.
        Filled = "filled",
    }
}

/// One cell that is not void.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Cell {
    /// Its middle, in the part frame.
    pub centre: Point,
    /// Whether it is filled or support.
    pub kind: CellKind,
    /// How many strands each of its struts stacks.
    pub density: u32,
}

/// A volume in cells, stood on the bed: the part frame is the volume's, moved along Z only.
#[derive(Debug, Clone)]
pub struct Cells {
    pub(super) volume: Volume,
    pub(super) layout: Layout,
    /// By column, then level.
    pub(super) kinds: Arc<[CellKind]>,
    /// 0 where a cell is void.
    pub(super) densities: Arc<[u32]>,
    pub(super) report: Report,
}

/// Divides a volume into cells, and adds the support and the bridges that make each level one piece.
pub fn divide_into_cells(
    volume: &Volume,
    settings: &CellSettings,
    extruder: &ExtruderSettings,
    context: &Context,
) -> Result<Cells> {
    settings.validate()?;
    let mut layout = lay_out(volume.bounds(), settings, Extruder::new(extruder)?)?;
    let mut kinds = context.run(|| fill(volume, &layout, context))?;
    stand_on_bed(&mut kinds, &mut layout)?;
    add_support(&mut kinds, &layout, settings.overhang, context)?;

    let mut report = volume.report().clone().moved(|place| place - Vector::z() * layout.bed);
    let count = |kind: CellKind| kinds.iter().filter(|&&other| other == kind).count() as f64;
    report.set("cell_size", layout.size, "mm");
    report.set("cell_height", layout.height, "mm");
    report.set("levels", layout.counts[2] as f64, "");
    report.set("filled_cells", count(CellKind::Filled), "");
    report.set("support_cells", count(CellKind::Support), "");
    if layout.counts.iter().all(|&count| count == 1) {
        let message = "the whole solid fits in one cell, so its shape is lost: use smaller cells";
        report.add(Finding::warning("cells-coarse", message).at([layout.centre(0)]));
    }
    let densities = kinds.iter().map(|&kind| u32::from(kind != CellKind::Void)).collect();
    Ok(Cells { volume: volume.clone(), layout, kinds: kinds.into(), densities, report })
}

impl Cells {
    /// The cells that are not void, level by level.
    pub fn iter(&self) -> impl Iterator<Item = Cell> {
        let cell = |cell| Cell {
            centre: self.layout.centre(cell),
            kind: self.kinds[cell],
            density: self.densities[cell],
        };
        (0..self.kinds.len()).filter(|&cell| self.kinds[cell] != CellKind::Void).map(cell)
    }

    /// The sides of one cell.
    pub fn size(&self) -> Vector {
        Vector::new(self.layout.size, self.layout.size, self.layout.height)
    }

    /// The density at which a cell's strands lie flat on each other.
    pub fn solid_density(&self) -> u32 {
        self.layout.slots
    }

    /// The height of the bed in the volume's own frame.
    pub fn bed(&self) -> f64 {
        self.layout.bed
    }

    /// The findings and figures so far.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// The outer faces of the cells of one kind that are at least so dense; `None` if there are none.
    pub fn mesh(&self, kind: CellKind, least_density: u32) -> Result<Option<Mesh>> {
        let ([across, along, levels], half) = (self.layout.counts, self.size() / 2.0);
        let is_shown = |cell: &usize| self.kinds[*cell] == kind && self.densities[*cell] >= least_density;
        let (mut vertices, mut triangles) = (Vec::new(), Vec::new());
        for cell in (0..self.kinds.len()).filter(is_shown) {
            for (axis, stride, count) in [(0, 1, across), (1, across, along), (2, across * along, levels)] {
                let index = cell / stride % count;
                let before = (index > 0).then(|| cell - stride).filter(is_shown);
                let after = (index + 1 < count).then(|| cell + stride).filter(is_shown);
                let [out, u, v] = [axis, (axis + 1) % 3, (axis + 2) % 3].map(|k| Vector::ith(k, half[k]));
                for (side, _) in [(-1.0, before), (1.0, after)].iter().filter(|(_, next)| next.is_none()) {
                    let (middle, u, first) =
                        (self.layout.centre(cell) + out * *side, u * *side, vertices.len() as u32);
                    vertices.extend([middle - u - v, middle + u - v, middle + u + v, middle - u + v]);
                    triangles.extend([[first, first + 1, first + 2], [first, first + 2, first + 3]]);
                }
            }
        }
        (!triangles.is_empty()).then(|| Mesh::new(vertices, triangles)).transpose()
    }
}

/// The size and height of a cell, as given or as the nozzle allows.
fn cell_shape(settings: &CellSettings, extruder: &Extruder) -> Result<(f64, f64)> {
    let Extruder { strand, plunge, .. } = *extruder;
    let tallest = settings.cell_size.map(|size| extruder.greatest_cell_height(size));
    let height = settings.cell_height.unwrap_or(tallest.map_or(plunge, |tallest| tallest.unwrap_or(strand)));
    ensure!(
        height >= strand,
        Setting,
        "cell_height is {height}, but must be at least the strand's {strand} mm"
    );
    ensure!(
        height <= plunge,
        Setting,
        "the nozzle cannot plunge into a cell {height} mm high: use a cell_height of at most {} mm, or a longer plunge_depth",
        tallest.flatten().unwrap_or(plunge)
    );
    let least = extruder.least_cell_size(height);
    let size = settings.cell_size.unwrap_or(least);
    let other = match tallest.flatten() {
        Some(tallest) => format!("a cell_height of at most {tallest} mm"),
        None => "a thinner strand".into(),
    };
    ensure!(
        size >= least,
        Setting,
        "the nozzle cannot plunge into a cell {size} mm wide and {height} mm high: use a cell_size of at least {least} mm, or {other}"
    );
    Ok((size, height))
}

/// Centres the cells on the volume in plan, and starts them at its bottom.
pub(super) fn lay_out(bounds: Bounds, settings: &CellSettings, extruder: Extruder) -> Result<Layout> {
    let ((size, height), extent) = (cell_shape(settings, &extruder)?, bounds.size());
    ensure!(
        extent.min() >= extruder.strand,
        Geometry,
        "the solid measures {} × {} × {} mm, which is too small or flat for a strand of {} mm: scale it, or use a thinner strand",
        Decimal(extent.x, 3),
        Decimal(extent.y, 3),
        Decimal(extent.z, 3),
        extruder.strand
    );
    let counts = |size: f64, height: f64| {
        extent.component_div(&Vector::new(size, size, height)).map(|count| (count - GRAZE).ceil().max(1.0))
    };
    // Both grow, since a taller cell needs a wider one; the height stops at the plunge depth.
    let grown = |scale: f64| {
        let height = (height * scale).ceil().min(extruder.plunge);
        ((size * scale).max(extruder.least_cell_size(height)).ceil(), height)
    };
    let mut larger = (1..4000).map(|step| grown(1.01_f64.powi(step)));
    let remedy = match larger.find(|&(size, height)| counts(size, height).product() <= CELLS.most() as f64) {
        Some((size, height)) => {
            format!("use a cell_size of {size} mm and a cell_height of {height} mm, or scale the solid down")
        }
        None => "scale the solid down".into(),
    };
    let counts = counts(size, height);
    CELLS.check(counts.product(), &remedy)?;
    let origin: Point2 = bounds.centre().xy() - counts.xy() * (size / 2.0);
    let (counts, slots) = (counts.map(|count| count as usize).into(), extruder.slots(height));
    Ok(Layout { extruder, origin, bed: bounds.min.z, size, height, counts, slots })
}

/// A cell is filled if it lies inside the volume or meets its boundary.
fn fill(volume: &Volume, layout: &Layout, context: &Context) -> Result<Vec<CellKind>> {
    let ([across, along, levels], sides) =
        (layout.counts, Vector::new(layout.size, layout.size, layout.height));
    let probes = if volume.is_mesh() { 1 } else { PROBES };
    let (step, reach) = (sides / probes as f64, sides * (0.5 - GRAZE));
    let mut kinds = vec![CellKind::Void; layout.columns() * levels];
    in_parts(&mut kinds, layout.columns(), context, &|level, kinds| {
        context.step("Dividing into cells", level as f64 / levels as f64)?;
        let centre = |column: usize| layout.in_volume(layout.centre(level * layout.columns() + column));
        let (first, counts) = (centre(0) - (sides - step) / 2.0, [across * probes, along * probes, 1]);
        for plane in 0..probes {
            let grid = Grid::new(first + Vector::z() * (plane as f64 * step.z), step, counts)?;
            for (probe, _) in
                volume.inside_on(&grid, context)?.into_iter().enumerate().filter(|(_, inside)| *inside)
            {
                kinds[probe % counts[0] / probes + probe / counts[0] / probes * across] = CellKind::Filled;
            }
        }
        for (column, kind) in kinds.iter_mut().enumerate().filter(|(_, kind)| **kind == CellKind::Void) {
            context.check()?;
            if volume.crosses(&Bounds { min: centre(column) - reach, max: centre(column) + reach }) {
                *kind = CellKind::Filled;
            }
        }
        Ok(())
    })?;
    Ok(kinds)
}

/// Drops the void levels below and above, which a loose box round a formula leaves.
fn stand_on_bed(kinds: &mut Vec<CellKind>, layout: &mut Layout) -> Result<()> {
    let is_filled = |kind: &CellKind| *kind == CellKind::Filled;
    let (first, last) = kinds.iter().position(is_filled).zip(kinds.iter().rposition(is_filled)).ok_or_else(|| {
        error!(Geometry, "the solid is empty, or thinner everywhere than a quarter of a cell: check its sign, or use smaller cells")
    })?;
    let (lowest, highest) = (first / layout.columns(), last / layout.columns());
    kinds.truncate((highest + 1) * layout.columns());
    kinds.drain(..lowest * layout.columns());
    layout.bed += lowest as f64 * layout.height;
    layout.counts[2] = highest + 1 - lowest;
    Ok(())
}
