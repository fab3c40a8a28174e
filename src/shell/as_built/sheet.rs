//! The sheet as a Kirchhoff plate on a grid of pins, and the pin moves that best cancel an error.

use nalgebra::{DMatrix, DVector};

use super::unsolvable;
use crate::error::ensure;
use crate::geometry::sparse::{Factors, Symmetric};
use crate::geometry::{HeightField, Mesh, Point, triangle};
use crate::limits::Limit;
use crate::mould::{BedSettings, Mould};
use crate::structure::plate::Section;
use crate::structure::plate::element::Element;
use crate::{Context, Result};

const NODES: Limit = Limit::new(100_000, "nodes in the sheet");
const SOLVED_PINS: Limit = Limit::new(1_000, "pins to solve for");
/// Elements between two pins: as many as give this many across the bed, within these limits.
const ELEMENTS_ACROSS: usize = 72;
const ELEMENTS_PER_PITCH: [usize; 2] = [3, 12];
const POISSON: f64 = 0.3;
/// The price of moving a pin, against the error that a pin under the panel cancels by that move.
/// It keeps the pins that hardly matter where they are.
const RELUCTANCE: f64 = 0.002;

pub(super) struct PinnedSheet {
    /// Flat, at Z = 0.
    mesh: Mesh,
    /// The node over each pin.
    pinned: Vec<usize>,
    factors: Factors,
    /// For each pin, the forces on the free freedoms when it alone rises by 1.
    lifts: Vec<Vec<(usize, f64)>>,
    /// The area that each node carries.
    areas: Vec<f64>,
    bed: BedSettings,
}

impl PinnedSheet {
    pub(super) fn new(mould: &Mould, context: &Context) -> Result<Self> {
        let (tips, columns) = (mould.pins().tips(), mould.pins().columns());
        ensure!(
            columns >= 2 && tips.len() >= 2 * columns,
            Geometry,
            "a sheet needs at least two rows of two pins: lay the surface on a bed, or lower pin_pitch"
        );
        let (first, last, rows) = (tips[0], tips[tips.len() - 1], tips.len() / columns);
        let per_pitch =
            (ELEMENTS_ACROSS / (columns.max(rows) - 1)).clamp(ELEMENTS_PER_PITCH[0], ELEMENTS_PER_PITCH[1]);
        let step = (tips[1].x - first.x) / per_pitch as f64;
        // The sheet reaches as far past the last pin as the bed does before the first, or to the panel's edge.
        let panel = mould.field().mesh().bounds();
        let margins = (first - panel.min).xy().sup(&(panel.max - last).xy()).sup(&first.xy().coords);
        let extra = margins.map(|margin| (margin / step - 1e-6).ceil().max(0.0));
        let counts = (last - first).xy().map(|span| (span / step).round() + 1.0) + 2.0 * extra;
        NODES.check(counts.product(), "use a larger pin_pitch, or a panel that fits the bed")?;
        let outer_steps = margins.zip_map(&extra, |margin, count| (margin / count.max(1.0)).max(step / 10.0));
        let along = |axis: usize, node: usize| {
            let even = first[axis] + (node as f64 - extra[axis]) * step;
            let over_pins = even.clamp(first[axis], last[axis]);
            over_pins + (even - over_pins) * outer_steps[axis] / step
        };
        let mesh = Mesh::grid(counts.x as usize, counts.y as usize, |i, j| {
            Point::new(along(0, i), along(1, j), 0.0)
        })?;
        let node_of = |pin: usize| {
            (extra.y as usize + pin / columns * per_pitch) * counts.x as usize
                + extra.x as usize
                + pin % columns * per_pitch
        };
        Self::on(mesh, (0..tips.len()).map(node_of).collect(), mould.bed(), context)
    }

    fn on(mesh: Mesh, pinned: Vec<usize>, bed: &BedSettings, context: &Context) -> Result<Self> {
        let nodes = mesh.vertices().len();
        let mut pin_at = vec![None; 3 * nodes];
        let mut stiffness = Symmetric::new(3 * nodes);
        for (pin, node) in pinned.iter().enumerate() {
            pin_at[3 * node] = Some(pin);
            stiffness.add(3 * node, 3 * node, 1.0);
        }
        let unit_rigidity = Section::new(1.0, 12.0 * (1.0 - POISSON * POISSON), POISSON)?;
        let (mut lifts, mut areas) = (vec![Vec::new(); pinned.len()], vec![0.0; nodes]);
        for (corners, points) in mesh.triangles().iter().zip(mesh.faces()) {
            context.check()?;
            let element = Element::new(&points).ok_or_else(unsolvable)?;
            corners.iter().for_each(|&corner| areas[corner as usize] += element.area() / 3.0);
            let entries = element.level_bending_stiffness(&unit_rigidity);
            let freedom = |local: usize| 3 * corners[local / 3] as usize + local % 3;
            for (row, column) in (0..81).map(|entry| (entry % 9, entry / 9)) {
                match (pin_at[freedom(row)], pin_at[freedom(column)]) {
                    (None, None) => stiffness.add(freedom(row), freedom(column), entries[(row, column)]),
                    (None, Some(pin)) => lifts[pin].push((freedom(row), -entries[(row, column)])),
                    _ => {}
                }
            }
        }
        let factors = stiffness.factorise().ok_or_else(unsolvable)?;
        Ok(Self { mesh, pinned, factors, lifts, areas, bed: bed.clone() })
    }

    /// Each node's height and slopes, with these heights over the pins and a load over the rigidity.
    fn solve(&self, heights: &[f64], sag: f64) -> Vec<f64> {
        let mut values: Vec<_> = self.areas.iter().flat_map(|area| [-sag * area, 0.0, 0.0]).collect();
        for ((node, lift), &height) in self.pinned.iter().zip(&self.lifts).zip(heights) {
            values[3 * node] = height;
            lift.iter().for_each(|&(freedom, force)| values[freedom] += force * height);
        }
        self.factors.solve(&mut values);
        values
    }

    /// The top of the sheet on pins of these heights.
    pub(super) fn surface(&self, heights: &[f64], sag: f64) -> Result<HeightField> {
        // The top is a tip's radius and the sheet's thickness from the tip's middle, along its normal.
        let (radius, depth) = (self.bed.pin_radius, self.bed.pin_radius + self.bed.sheet_thickness);
        let mut values = self.solve(heights, sag);
        for _ in 0..if depth > 0.0 { 2 } else { 0 } {
            let secant = |node: &usize| values[3 * node + 1].hypot(values[3 * node + 2]).hypot(1.0);
            let tops: Vec<_> = self
                .pinned
                .iter()
                .zip(heights)
                .map(|(node, height)| height - radius + depth * secant(node))
                .collect();
            values = self.solve(&tops, sag);
        }
        let vertices = self
            .mesh
            .vertices()
            .iter()
            .zip(values.chunks(3))
            .map(|(node, value)| Point::new(node.x, node.y, value[0]));
        HeightField::new(Mesh::new(vertices.collect(), self.mesh.triangles().to_vec())?)
    }

    /// How the sheet at these places answers to each pin.
    pub(super) fn influence(&self, places: &[Point], context: &Context) -> Result<Influence> {
        let pins = SOLVED_PINS.check(self.pinned.len() as f64, "use a larger pin_pitch")?;
        let shares: Vec<_> =
            places.iter().filter_map(|place| self.mesh.closest(Point::new(place.x, place.y, 0.0))).collect();
        let mut rises = DMatrix::zeros(places.len(), pins);
        for pin in 0..pins {
            context.check()?;
            let values = self
                .solve(DVector::from_fn(pins, |other, _| f64::from(u8::from(other == pin))).as_slice(), 0.0);
            for (row, on) in shares.iter().enumerate() {
                let weights = triangle::weights(&self.mesh.corners(on.triangle), on.point);
                let corners = self.mesh.triangles()[on.triangle];
                rises[(row, pin)] = (0..3).map(|k| weights[k] * values[3 * corners[k] as usize]).sum();
            }
        }
        let normal = rises.tr_mul(&rises);
        Ok(Influence {
            reluctance: RELUCTANCE * normal.diagonal().max(),
            rises,
            normal,
            travel: self.bed.pin_travel,
        })
    }
}

pub(super) struct Influence {
    /// A row for each place and a column for each pin.
    rises: DMatrix<f64>,
    normal: DMatrix<f64>,
    reluctance: f64,
    travel: f64,
}

impl Influence {
    /// The moves, from these heights and within the travel, that leave the least squares of the errors.
    ///
    /// By projected coordinate descent from the free solution, which is the answer if it is in range.
    pub(super) fn cancel(&self, errors: &[f64], heights: &[f64]) -> Result<Vec<f64>> {
        const MOST_SWEEPS: usize = 2000;
        /// A sweep that moves no pin by more than this, in mm, is the last.
        const SETTLED: f64 = 1e-6;
        let pins = heights.len();
        let normal = &self.normal + DMatrix::identity(pins, pins) * self.reluctance;
        let wanted = -self.rises.tr_mul(&DVector::from_column_slice(errors));
        let mut moves = normal.clone().cholesky().ok_or_else(unsolvable)?.solve(&wanted);
        for _ in 0..MOST_SWEEPS {
            let mut change = 0.0_f64;
            for (pin, height) in heights.iter().enumerate() {
                let best = moves[pin] + (wanted[pin] - normal.column(pin).dot(&moves)) / normal[(pin, pin)];
                let allowed = best.clamp(-height, (self.travel - height).max(0.0));
                change = change.max((allowed - moves[pin]).abs());
                moves[pin] = allowed;
            }
            if change < SETTLED {
                break;
            }
        }
        Ok(moves.as_slice().to_vec())
    }
}
