//! How many strands each cell stacks: from the boundary, from the user's field and from loads.
//!
//! Each source asks for a density, and a cell takes the greatest. The loads then spend what is left
//! of the mean density by the optimality criterion for stiffness: strands in proportion to force.

use super::analysis::{Analysis, Response};
use super::cells::{CellKind, Cells};
use super::line::check_size;
use crate::error::ensure;
use crate::settings::{Settings, settings};
use crate::{Context, Report, Result};

/// The figures that grading sets, and that a second grading must not inherit.
const FIGURES: [&str; 3] = ["mean_density", "deflection", "strain_energy"];

settings! {
    /// How dense the cells are. A density counts stacked strands; any that a cell cannot hold is solid.
    pub struct DensitySettings {
        /// The density that every filled cell has at least.
        min_density: u32 = 1, "strands", 1..=10000;
        /// The density that no cell passes, and that a field of 1 gives; auto is solid.
        max_density: Option<u32> = None, "strands", 1..=10000;
        /// The density at the solid's boundary.
        boundary_density: u32 = 1, "strands", 1..=10000;
        /// The depth at which the boundary's density has faded; auto is one cell.
        boundary_depth: Option<f64> = None, "mm", 0.1..=100000.0;
        /// Seven numbers for each load: x, y, z and radius of a ball in mm, then the force along X, Y and Z in N.
        loads: Vec<f64> = vec![];
        /// Four numbers for each support: x, y, z and radius of a ball that is held fast; none means the bed.
        supports: Vec<f64> = vec![];
        /// The mean density that loads may raise the filled cells to; auto is twice that without them.
        mean_density: Option<f64> = None, "strands", 1.0..=10000.0;
        /// How often the density is dealt out afresh from the last analysis.
        iterations: u32 = 4, "", 1..=50;
        /// Young's modulus of the plastic.
        modulus: f64 = 3500.0, "MPa", 0.1..=1000000.0;
    }
}

/// Gives every filled cell its density. `field` is empty, or has a value from 0 (the least density)
/// to 1 (the greatest) for each filled cell, in the order of [`Cells::iter`]. Loads and supports are
/// in the part frame.
pub fn grade_density(
    cells: &Cells,
    field: &[f64],
    settings: &DensitySettings,
    context: &Context,
) -> Result<Cells> {
    settings.validate()?;
    let filled: Vec<_> =
        (0..cells.kinds.len()).filter(|&cell| cells.kinds[cell] == CellKind::Filled).collect();
    let (least, most) = (settings.min_density, settings.max_density.unwrap_or(u32::MAX));
    ensure!(
        least <= most,
        Setting,
        "min_density is {least}, but must be at most max_density, which is {most}"
    );
    let grading = Grading { cells, filled, most: most.min(cells.solid_density()) };
    let floor = grading.asked_for(field, settings, context)?;
    let Some(analysis) = Analysis::new(settings, grading.filled.len())? else {
        return Ok(grading.graded(&floor, None));
    };

    let budget = settings.mean_density.map_or(2.0 * total(&floor), |mean| mean * floor.len() as f64);
    let analyse = |densities: &[u32]| {
        let graded = grading.graded(densities, None);
        check_size(&graded).and_then(|()| analysis.run(&graded, context))
    };
    let mut last = (floor.clone(), analyse(&floor)?);
    let mut best = last.clone();
    for iteration in 0..settings.iterations {
        context.step("Grading the density", f64::from(iteration) / f64::from(settings.iterations))?;
        let densities = grading.dealt_out(&floor, budget, &last.0, &last.1);
        if densities == last.0 {
            break;
        }
        let response = analyse(&densities)?;
        last = (densities, response);
        if last.1.energy < best.1.energy {
            best = last.clone();
        }
    }
    Ok(grading.graded(&best.0, Some(&best.1)))
}

/// Densities here are those of the filled cells alone.
struct Grading<'a> {
    cells: &'a Cells,
    filled: Vec<usize>,
    most: u32,
}

impl Grading<'_> {
    /// The greatest of the least density, the boundary's and the field's.
    fn asked_for(&self, field: &[f64], settings: &DensitySettings, context: &Context) -> Result<Vec<u32>> {
        let (layout, count) = (&self.cells.layout, self.filled.len());
        ensure!(
            field.is_empty() || field.len() == count,
            Index,
            "the field has {} values: give one for each of the {count} filled cells",
            field.len()
        );
        let bad = field.iter().position(|value| !value.is_finite());
        ensure!(bad.is_none(), NotFinite, "field value {} (counted from 0) is not finite", bad.unwrap_or(0));

        let least = settings.min_density.min(self.most);
        let towards =
            |most: u32, share: f64| least + (f64::from(most - least) * share.clamp(0.0, 1.0)).round() as u32;
        let mut densities = vec![least; count];
        densities.iter_mut().zip(field).for_each(|(density, &share)| *density = towards(self.most, share));
        if settings.boundary_density > least {
            let centres: Vec<_> =
                self.filled.iter().map(|&cell| layout.in_volume(layout.centre(cell))).collect();
            // A cell that meets the boundary has the full density, wherever its middle is.
            let (skin, fade) =
                (layout.size.min(layout.height) / 2.0, settings.boundary_depth.unwrap_or(layout.size));
            for (density, depth) in densities.iter_mut().zip(self.cells.volume.distances(&centres, context)?)
            {
                let share =
                    if depth <= skin { 1.0 } else { (fade - depth) / (fade - skin).max(f64::MIN_POSITIVE) };
                *density = towards(settings.boundary_density.min(self.most), share).max(*density);
            }
        }
        Ok(densities)
    }

    /// Densities in proportion to the force that each cell carried, as high as the budget allows.
    fn dealt_out(&self, floor: &[u32], budget: f64, densities: &[u32], response: &Response) -> Vec<u32> {
        const HALVINGS: usize = 60;
        /// A cell that carries less than this share of the greatest force carries none.
        const NO_FORCE: f64 = 1e-6;
        let force = |(&cell, &density): (&usize, &u32)| {
            (response.energies[cell].max(0.0) * f64::from(density)).sqrt()
        };
        let forces: Vec<_> = self.filled.iter().zip(densities).map(force).collect();
        let greatest = forces.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let scaled = |scale: f64| -> Vec<u32> {
            let density = |(force, &floor): (&f64, &u32)| {
                ((force / greatest * scale).round() as u32).clamp(floor, self.most)
            };
            forces.iter().zip(floor).map(density).collect()
        };
        let (mut low, mut high) = (0.0_f64, f64::from(self.most) / NO_FORCE);
        for _ in 0..HALVINGS {
            let middle = low.midpoint(high);
            *if total(&scaled(middle)) <= budget { &mut low } else { &mut high } = middle;
        }
        scaled(low)
    }

    fn graded(&self, densities: &[u32], response: Option<&Response>) -> Cells {
        let mut all = self.cells.densities.to_vec();
        self.filled.iter().zip(densities).for_each(|(&cell, &density)| all[cell] = density);
        let mut report = Report::new();
        report.extend(self.cells.report.findings().iter().cloned());
        for figure in self.cells.report.figures().iter().filter(|figure| !FIGURES.contains(&&*figure.name)) {
            report.set(figure.name.clone(), figure.value, figure.unit.clone());
        }
        let [mean_density, deflection, strain_energy] = FIGURES;
        report.set(mean_density, total(densities) / densities.len() as f64, "strands");
        if let Some(response) = response {
            report.set(deflection, response.deflection, "mm");
            report.set(strain_energy, response.energy, "N·mm");
        }
        Cells { densities: all.into(), report, ..self.cells.clone() }
    }
}

fn total(densities: &[u32]) -> f64 {
    densities.iter().map(|&density| f64::from(density)).sum()
}
