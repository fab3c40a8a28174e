//! Linear finite-element analysis of thin shells and plates: membrane action and bending, under
//! self-weight and point loads.

mod element;
pub(crate) mod meshing;
pub(crate) mod supports;

use nalgebra::{Matrix3, SVector};

use crate::error::{ensure, error};
use crate::geometry::sparse::Symmetric;
use crate::geometry::{Mesh, Point, Vector, check_points, triangle};
use crate::limits::Limit;
use crate::{Context, Report, Result};
use element::Element;
pub use element::Section;
pub use supports::{Support, Supports};

const ELEMENTS: Limit = Limit::new(200_000, "shell elements").costing(10000);

/// A force at the closest point of the shell.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct PointLoad {
    /// Where it acts.
    pub place: Point,
    /// The force, in N.
    pub force: Vector,
}

impl PointLoad {
    /// A force of so many newtons at a place.
    pub fn new(place: Point, force: Vector) -> Self {
        Self { place, force }
    }
}

/// How a shell moves and what it bears.
#[derive(Debug, Clone)]
pub struct ShellAnalysis {
    mesh: Mesh,
    displacements: Vec<Vector>,
    /// At each vertex, on the face that the normals leave and on the other.
    stresses: Vec<[Matrix3<f64>; 2]>,
    report: Report,
}

impl ShellAnalysis {
    /// The mesh that was analysed.
    pub fn mesh(&self) -> &Mesh {
        &self.mesh
    }

    /// How far each vertex moves, in mm.
    pub fn displacements(&self) -> &[Vector] {
        &self.displacements
    }

    /// The stress tensors, in MPa, on the upper and the lower face at the point closest to `place`.
    /// The upper face is the one from which the triangles are seen anticlockwise.
    pub fn stresses(&self, place: Point) -> [Matrix3<f64>; 2] {
        let shares = shares(&self.mesh, place);
        [0, 1].map(|face| shares.iter().map(|&(vertex, share)| self.stresses[vertex][face] * share).sum())
    }

    pub(crate) fn vertex_stresses(&self) -> &[[Matrix3<f64>; 2]] {
        &self.stresses
    }

    /// The greatest deflection, tension and compression.
    pub fn report(&self) -> &Report {
        &self.report
    }
}

/// Analyses a mesh as a thin shell on these supports, under its own `weight` in N/mm³ and these loads.
pub fn analyse_shell(
    mesh: &Mesh,
    section: &Section,
    supports: &[Support],
    weight: Vector,
    loads: &[PointLoad],
    context: &Context,
) -> Result<ShellAnalysis> {
    ELEMENTS.check(mesh.triangles().len() as f64, "reduce the mesh")?;
    let elements: Vec<_> = (mesh.triangles().iter().zip(mesh.faces()))
        .filter_map(|(corners, points)| Some((corners.map(|corner| corner as usize), Element::new(&points)?)))
        .collect();
    ensure!(
        !elements.is_empty(),
        Geometry,
        "the shell has no area: give it triangles that are not collapsed"
    );
    supports::check(mesh, elements.iter().map(|(corners, _)| *corners), supports)?;

    let mut free = vec![false; 6 * mesh.vertices().len()];
    elements.iter().flat_map(|(corners, _)| freedoms(corners)).for_each(|freedom| free[freedom] = true);
    for support in supports {
        (0..6).for_each(|way| free[6 * support.vertex + way] &= !support.held[way]);
    }
    let mut motion = forces(mesh, &elements, weight * section.thickness, loads)?;
    let mut stiffness = Symmetric::new(free.len());
    for freedom in (0..free.len()).filter(|&freedom| !free[freedom]) {
        stiffness.add(freedom, freedom, 1.0);
        motion[freedom] = 0.0;
    }
    for (corners, element) in &elements {
        context.check()?;
        let (freedoms, entries) = (freedoms(corners), element.stiffness(section));
        for (row, column) in (0..18 * 18).map(|entry| (entry % 18, entry / 18)) {
            if free[freedoms[row]] && free[freedoms[column]] {
                stiffness.add(freedoms[row], freedoms[column], entries[(row, column)]);
            }
        }
    }
    context.step("analysing the shell", 0.3)?;
    let unsound =
        || error!(Geometry, "the shell has a hinge or slivers that leave it loose: mesh it more evenly");
    stiffness.factorise().ok_or_else(unsound)?.solve(&mut motion);
    ensure!(motion.iter().all(|value| value.abs() < 1e100), NotFinite, "the loads are too great: lower them");
    context.step("analysing the shell", 1.0)?;
    Ok(read_off(mesh, &elements, section, &motion))
}

fn freedoms(corners: &[usize; 3]) -> [usize; 18] {
    std::array::from_fn(|freedom| 6 * corners[freedom / 6] + freedom % 6)
}

/// The corners of the triangle that is closest to a place, each with its share of that point.
fn shares(mesh: &Mesh, place: Point) -> [(usize, f64); 3] {
    let Some(closest) = mesh.closest(place) else { return [(0, f64::NAN); 3] };
    let weights = triangle::weights(&mesh.corners(closest.triangle), closest.point);
    [0, 1, 2].map(|k| (mesh.triangles()[closest.triangle][k] as usize, weights[k]))
}

fn forces(
    mesh: &Mesh,
    elements: &[([usize; 3], Element)],
    weight: Vector,
    loads: &[PointLoad],
) -> Result<Vec<f64>> {
    check_points(&loads.iter().map(|load| load.place).collect::<Vec<_>>(), "load")?;
    let mut forces = vec![0.0; 6 * mesh.vertices().len()];
    let mut apply =
        |vertex: usize, force: Vector| (0..3).for_each(|axis| forces[6 * vertex + axis] += force[axis]);
    ensure!(weight.iter().all(|part| part.is_finite()), NotFinite, "the weight must be finite");
    for (corners, element) in elements {
        corners.iter().for_each(|&corner| apply(corner, weight * element.area() / 3.0));
    }
    for (index, load) in loads.iter().enumerate() {
        ensure!(
            load.force.iter().all(|part| part.is_finite()),
            NotFinite,
            "the force of load {index} must be finite"
        );
        shares(mesh, load.place).into_iter().for_each(|(vertex, share)| apply(vertex, load.force * share));
    }
    Ok(forces)
}

/// Displacements and stresses at the vertices; a stress is the mean of the elements round it, by area.
fn read_off(
    mesh: &Mesh,
    elements: &[([usize; 3], Element)],
    section: &Section,
    motion: &[f64],
) -> ShellAnalysis {
    let mut sums = vec![([Matrix3::zeros(); 2], f64::MIN_POSITIVE); mesh.vertices().len()];
    for (corners, element) in elements {
        let [membrane, bending] =
            element.stresses(section, &SVector::from(freedoms(corners).map(|k| motion[k])));
        for &corner in corners {
            let ([upper, lower], area) = &mut sums[corner];
            *upper += (membrane + bending) * element.area();
            *lower += (membrane - bending) * element.area();
            *area += element.area();
        }
    }
    let stresses: Vec<_> = sums.into_iter().map(|(faces, area)| faces.map(|sum| sum / area)).collect();
    let displacements: Vec<_> = motion.chunks(6).map(|vertex| Vector::from_row_slice(&vertex[..3])).collect();

    let principal = stresses.iter().flatten().map(|stress| stress.symmetric_eigenvalues());
    let (least, greatest) = principal
        .fold((0.0_f64, 0.0_f64), |(least, most), values| (least.min(values.min()), most.max(values.max())));
    let mut report = Report::new();
    report.set("deflection", displacements.iter().map(Vector::norm).fold(0.0, f64::max), "mm");
    report.set("tension", greatest, "MPa");
    report.set("compression", -least, "MPa");
    ShellAnalysis { mesh: mesh.clone(), displacements, stresses, report }
}
