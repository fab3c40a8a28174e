//! The surface that is printed on, from points, a grid, a NURBS surface or a mesh.
//!
//! Every smooth surface is held as one trimmed NURBS patch, whatever it was made from.

mod cells;
mod cloud;
mod interpolate;
mod knots;
mod locate;
mod nurbs;
mod query;
mod smooth;
pub(crate) mod spline;
mod tessellate;
mod trim;

use std::sync::{Arc, Mutex, PoisonError};

use once_cell::race::OnceBox;
use once_cell::sync::OnceCell;

use super::geodesic::Facets;
use super::repair::repair;
use super::{Mesh, Point, Point2, check_points};
use crate::error::{ensure, error};
use crate::{Context, Report, Result};
pub use cloud::FitSettings;
pub(crate) use knots::{Knots, MOST_DEGREE};
pub(crate) use locate::Locator;
pub use nurbs::Nurbs;
pub(crate) use nurbs::Patch;
pub use query::SurfacePoint;
pub(crate) use smooth::{Interval, Jet, Smooth};
use tessellate::Tessellation;
pub(crate) use tessellate::sew::{Joint, Piece, Side, ring_of, sew};
use trim::Trim;

/// A surface keeps its meshes for this many tolerances.
const KEPT_MESHES: usize = 3;
/// The tolerance of the mesh that guides searches, as a share of the surface's size.
const GUIDE_TOLERANCE: f64 = 2e-4;

/// A sheet in space, smooth or of triangles. It never changes, and clones share it.
#[derive(Debug, Clone)]
pub struct Surface(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    shape: Shape,
    report: Report,
    /// Of the mesh, or of a smooth surface's guide.
    facets: OnceCell<Facets>,
}

#[derive(Debug)]
pub(crate) enum Shape {
    Mesh(Mesh),
    Smooth(Box<Sheet>),
}

/// A trimmed patch, with the meshes that have been made of it.
#[derive(Debug)]
pub(crate) struct Sheet {
    pub patch: Patch,
    pub trim: Trim,
    /// By tolerance, the last used last.
    meshes: Mutex<Vec<(f64, Mesh)>>,
    /// Never locked, since a thread of the pool that meshes it may come here for other work.
    guide: OnceBox<Tessellation>,
}

impl Surface {
    /// The mesh itself, repaired. The report says what was mended.
    pub fn from_mesh(mesh: &Mesh, context: &Context) -> Result<Self> {
        let (mesh, report) = repair(mesh, context)?;
        Ok(Self::of(Shape::Mesh(mesh), report))
    }

    /// The bicubic B-spline through rows of `columns` points each. Along a row runs u.
    ///
    /// Where the last column repeats the first, or the last row the first, it closes smoothly.
    pub fn from_grid(points: &[Point], columns: usize) -> Result<Self> {
        let count = points.len();
        ensure!(
            columns >= 2 && count.is_multiple_of(columns) && count / columns >= 2,
            Geometry,
            "{count} points do not make a grid of {columns} columns: give at least 2 full rows of at least 2"
        );
        check_points(points, "point")?;
        Ok(Self::whole(interpolate::through(points, columns)?, Report::new()))
    }

    /// A NURBS surface, exactly. See [`Surface::trimmed`] for one with trims.
    pub fn from_nurbs(nurbs: &Nurbs) -> Result<Self> {
        Ok(Self::whole(nurbs.to_patch()?, Report::new()))
    }

    /// The part of a smooth surface that lies inside an odd number of these rings of parameters.
    pub fn trimmed(&self, rings: &[Vec<Point2>]) -> Result<Self> {
        let sheet = self.sheet()?;
        let finite = rings.iter().flatten().all(|uv| uv.x.is_finite() && uv.y.is_finite());
        ensure!(finite, NotFinite, "a point of a trim is not finite: remove it");
        let trim = sheet.trim.within(rings, sheet.patch.domain())?;
        Ok(Self::smooth(sheet.patch.clone(), trim, self.0.report.clone()))
    }

    fn whole(patch: Patch, report: Report) -> Self {
        let trim = Trim::whole(patch.domain());
        Self::smooth(patch, trim, report)
    }

    fn smooth(patch: Patch, trim: Trim, report: Report) -> Self {
        let sheet = Sheet { patch, trim, meshes: Mutex::default(), guide: OnceBox::new() };
        Self::of(Shape::Smooth(Box::new(sheet)), report)
    }

    fn of(shape: Shape, report: Report) -> Self {
        Self(Arc::new(Shared { shape, report, facets: OnceCell::new() }))
    }

    /// Whether it was made from a mesh, and so has facets and no parameters.
    pub fn is_mesh(&self) -> bool {
        matches!(self.0.shape, Shape::Mesh(_))
    }

    /// What was found while making it: repairs, outliers, and the residual of a fit.
    pub fn report(&self) -> &Report {
        &self.0.report
    }

    /// A welded mesh that is nowhere farther than `tolerance` mm from the surface, wound as it is.
    ///
    /// A surface made from a mesh gives that mesh. Asking again for a tolerance gives the same mesh
    /// at once, with its spatial index.
    pub fn tessellate(&self, tolerance: f64, context: &Context) -> Result<Mesh> {
        check_tolerance(tolerance)?;
        match &self.0.shape {
            Shape::Mesh(mesh) => Ok(mesh.clone()),
            Shape::Smooth(sheet) => sheet.mesh(tolerance, context),
        }
    }

    pub(crate) fn shape(&self) -> &Shape {
        &self.0.shape
    }

    /// How the triangles of `own` join, which is the surface's mesh or else its guide.
    pub(crate) fn facets(&self, own: &Mesh) -> &Facets {
        self.0.facets.get_or_init(|| Facets::of(own))
    }

    fn sheet(&self) -> Result<&Sheet> {
        match &self.0.shape {
            Shape::Smooth(sheet) => Ok(sheet),
            Shape::Mesh(_) => Err(error!(
                Unsupported,
                "a surface made from a mesh has no parameters: ask for its closest point, or project onto it"
            )),
        }
    }
}

impl Sheet {
    fn guide(&self, context: &Context) -> Result<&Tessellation> {
        self.guide.get_or_try_init(|| {
            let tolerance =
                (GUIDE_TOLERANCE * self.patch.size).max(tessellate::finest_tolerance(&self.patch));
            tessellate::tessellate(&self.patch, &self.trim, tolerance, context).map(Box::new)
        })
    }

    pub(crate) fn mesh(&self, tolerance: f64, context: &Context) -> Result<Mesh> {
        // The lock is not held while meshing: a thread of the pool may come here for other work.
        let meshes = || self.meshes.lock().unwrap_or_else(PoisonError::into_inner);
        let known = meshes().iter().find(|known| known.0 == tolerance).map(|known| known.1.clone());
        let mesh = match known {
            Some(mesh) => mesh,
            None => tessellate::tessellate(&self.patch, &self.trim, tolerance, context)?.mesh,
        };
        let mut meshes = meshes();
        meshes.retain(|known| known.0 != tolerance);
        meshes.push((tolerance, mesh.clone()));
        if meshes.len() > KEPT_MESHES {
            meshes.remove(0);
        }
        Ok(mesh)
    }
}

fn check_tolerance(tolerance: f64) -> Result<()> {
    ensure!(
        tolerance.is_finite(),
        NotFinite,
        "the tolerance is {tolerance}: give a length in mm, such as 0.1"
    );
    ensure!(tolerance > 0.0, Setting, "the tolerance is {tolerance}: give a length above 0, such as 0.1 mm");
    Ok(())
}
