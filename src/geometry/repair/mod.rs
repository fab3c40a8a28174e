//! Mending the faults that real meshes have.
//!
//! A clean mesh comes back as it is. Real openings, cavities and separate parts are kept, and every
//! change is a finding with its places.

mod doubles;
mod holes;
pub(crate) mod polygon;
mod stitch;
mod weld;
mod winding;

pub(crate) use stitch::fan;

use super::edges::Edges;

use super::{Mesh, Point, Vector, triangle};
use crate::error::ensure;
use crate::{Context, Finding, Report, Result};

/// Places this share of the mesh's diagonal apart are one: a few steps of a 32-bit float.
const SEAM_WIDTH: f64 = 2e-6;
/// A triangle is a sliver if its height is less than this share of its longest side.
const SLIVER_HEIGHT: f64 = 1e-6;

/// Welds seams, drops collapsed and doubled triangles, stitches cracks, winds the rest one way,
/// fills small holes and turns solids outward.
pub fn repair(mesh: &Mesh, context: &Context) -> Result<(Mesh, Report)> {
    context.step("Repairing the mesh", 0.0)?;
    let mut patient = Patient::of(mesh);
    context.check()?;
    patient.weld_seams(mesh.bounds());
    patient.drop_collapsed();
    ensure!(
        !patient.triangles.is_empty(),
        Geometry,
        "every triangle of the mesh is collapsed: export it again"
    );
    context.check()?;
    patient.drop_doubled();
    context.check()?;
    patient.stitch_cracks();
    context.check()?;
    let mut parts = patient.wind_consistently();
    context.check()?;
    patient.fill_small_holes(&mut parts);
    patient.turn_outward(&parts)?;
    context.check()?;
    patient.note_what_is_tolerated();
    if patient.triangles == mesh.triangles() {
        return Ok((mesh.clone(), patient.report));
    }
    patient.vertices = used_vertices(&patient.vertices, &mut patient.triangles);
    Ok((Mesh::new(patient.vertices, patient.triangles)?, patient.report))
}

/// A mesh under repair.
struct Patient {
    vertices: Vec<Point>,
    triangles: Vec<[u32; 3]>,
    /// Always those of `triangles`: change these through [`Patient::change`].
    edges: Edges,
    seam_width: f64,
    report: Report,
}

impl Patient {
    fn of(mesh: &Mesh) -> Self {
        let (vertices, triangles) = (mesh.vertices().to_vec(), mesh.triangles().to_vec());
        let seam_width = SEAM_WIDTH * mesh.bounds().size().norm();
        Self { seam_width, vertices, edges: Edges::of(&triangles), triangles, report: Report::new() }
    }

    fn change(&mut self, edit: impl FnOnce(&mut Vec<[u32; 3]>)) {
        edit(&mut self.triangles);
        self.edges = Edges::of(&self.triangles);
    }

    fn corners(&self, triangle: usize) -> [Point; 3] {
        self.triangles[triangle].map(|corner| self.vertices[corner as usize])
    }

    fn area_normal(&self, triangle: usize) -> Vector {
        triangle::area_normal(&self.corners(triangle))
    }

    fn centre(&self, triangle: usize) -> Point {
        triangle::middle(&self.corners(triangle))
    }

    fn middle(&self, [from, to]: [u32; 2]) -> Point {
        nalgebra::center(&self.vertices[from as usize], &self.vertices[to as usize])
    }

    /// Adds the finding if it has any places.
    fn tell(&mut self, finding: Finding, places: Vec<Point>) {
        if !places.is_empty() {
            self.report.add(finding.at(places));
        }
    }

    /// Drops these triangles, which are in order, and says so.
    fn drop(&mut self, dropped: &[usize], finding: Finding) {
        if dropped.is_empty() {
            return;
        }
        self.tell(finding, dropped.iter().map(|&triangle| self.centre(triangle)).collect());
        let mut places = 0..;
        self.change(|triangles| {
            triangles.retain(|_| places.next().is_some_and(|place| dropped.binary_search(&place).is_err()));
        });
    }

    fn drop_collapsed(&mut self) {
        let is_collapsed = |&triangle: &usize| {
            let [a, b, c] = self.triangles[triangle];
            a == b || b == c || c == a
        };
        let collapsed: Vec<_> = (0..self.triangles.len()).filter(is_collapsed).collect();
        self.drop(
            &collapsed,
            Finding::note("mesh-collapsed", "triangles with two corners in one place were dropped"),
        );
    }

    /// Slivers stay, since dropping one would open a crack.
    fn note_what_is_tolerated(&mut self) {
        let is_sliver = |&triangle: &usize| {
            let [a, b, c] = self.corners(triangle);
            let longest = [b - a, c - b, a - c].iter().map(Vector::norm_squared).fold(0.0, f64::max);
            self.area_normal(triangle).norm() < SLIVER_HEIGHT * longest
        };
        let slivers = (0..self.triangles.len()).filter(is_sliver).map(|sliver| self.centre(sliver)).collect();
        self.tell(Finding::note("mesh-slivers", "triangles with next to no area were kept"), slivers);

        let branches = self.edges.iter().filter(|sides| sides.len() > 2);
        let places = branches.map(|sides| self.middle(sides[0].ends(&self.triangles))).collect();
        let message = "more than two triangles meet at an edge, as where parts touch: they were kept";
        self.tell(Finding::note("mesh-branching", message), places);
    }
}

/// The vertices that the triangles use, in order. The triangles are renumbered to match.
pub(crate) fn used_vertices(vertices: &[Point], triangles: &mut [[u32; 3]]) -> Vec<Point> {
    let mut renumbered = vec![None; vertices.len()];
    triangles.as_flattened().iter().for_each(|&corner| renumbered[corner as usize] = Some(0));
    let mut used = Vec::new();
    for (index, &vertex) in renumbered.iter_mut().zip(vertices).filter(|(index, _)| index.is_some()) {
        *index = Some(used.len() as u32);
        used.push(vertex);
    }
    for corner in triangles.as_flattened_mut() {
        *corner = renumbered[*corner as usize].unwrap_or_default();
    }
    used
}
