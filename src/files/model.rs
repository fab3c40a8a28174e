//! What a file holds, in millimetres with Z up.

use std::borrow::Cow;
use std::path::Path;

use super::draft::{Draft, Welder};
use super::import::{ImportSettings, Placement, Units, Up};
use super::scene::{Found, Name};
use super::{format, hints, points, read_bytes};
use crate::error::{ensure, error};
use crate::geometry::surface::{FitSettings, Surface};
use crate::geometry::{Bounds, Mesh, Point, Polyline, check_points};
use crate::{Context, Error, Finding, Report, Result};

/// The geometry of a file. Faces come before curves, and curves before points.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Content {
    /// Triangles, with identical vertices welded.
    Mesh(Mesh),
    /// Points, in the file's order.
    Points(Vec<Point>),
    /// Curves, in the file's order.
    Curves(Vec<Polyline>),
}

/// What a file holds, in millimetres with Z up.
#[derive(Debug, Clone)]
pub struct Model {
    content: Content,
    curves_beside_mesh: Vec<Polyline>,
    /// What the mesh stands for, if that is one face of a CAD file.
    exact: Option<Surface>,
    names: Vec<Name>,
    grid: Option<(usize, usize)>,
    curve_starts: Option<Result<Vec<usize>>>,
    placement: Placement,
    report: Report,
}

impl Model {
    pub(super) fn new(mut found: Found, settings: &ImportSettings, context: &Context) -> Result<Self> {
        let (bounds, stated) = (settle(&mut found.draft, context)?, found.draft.unit);
        let mut model = Self::placed(found, Placement::new(settings, stated, bounds)?)?;
        model.report.extend(hints::about(&model, settings, stated));
        Ok(model)
    }

    /// A place as the file's own numbers would give it.
    pub(crate) fn as_in_file(&self, place: Point) -> Point {
        self.placement.undo(place)
    }

    /// Reads a second file that was drawn in the same frame, and scales and turns it as this one was.
    pub fn read_beside(&self, path: impl AsRef<Path>, context: &Context) -> Result<Self> {
        self.read_selected_beside(path, "", context)
    }

    /// As [`Model::read_beside`], for the layers or objects with these names. The file may be this one's own.
    pub fn read_selected_beside(
        &self,
        path: impl AsRef<Path>,
        select: &str,
        context: &Context,
    ) -> Result<Self> {
        let path = path.as_ref();
        self.parse_selected_beside(&read_bytes(path)?, &path.to_string_lossy(), select, context)
    }

    /// As [`Model::read_beside`], from the content of a file.
    pub fn parse_beside(&self, bytes: &[u8], name: &str, context: &Context) -> Result<Self> {
        self.parse_selected_beside(bytes, name, "", context)
    }

    /// As [`Model::read_selected_beside`], from the content of a file.
    pub fn parse_selected_beside(
        &self,
        bytes: &[u8],
        name: &str,
        select: &str,
        context: &Context,
    ) -> Result<Self> {
        let place = |mut found: Found| {
            settle(&mut found.draft, context)?;
            let placement = self.placement.beside(found.draft.unit);
            found.draft.report.extend(hints::overridden(placement.given, found.draft.unit));
            Self::placed(found, placement)
        };
        context
            .budgeted(|| format::read(bytes, name, select, context).and_then(place))
            .map_err(|error| error.within(name))
    }

    fn placed(found: Found, mut placement: Placement) -> Result<Self> {
        let Found { mut draft, names, sheet, is_plan } = found;
        if is_plan {
            placement.up = Up::Z;
        }
        if placement.given != Units::Auto {
            draft.report.withdraw(&["file-pixels"]);
        }
        let exact = sheet.map(|mut sheet| {
            placement.apply(&mut sheet.net.points);
            sheet.surface()
        });
        placement.apply(&mut draft.points);
        draft.curves.iter_mut().for_each(|curve| placement.apply(curve));
        let mut report = draft.report;
        let mut curves = polylines(draft.curves, &mut report)?;
        let mut grid = None;
        let content = if !draft.triangles.is_empty() {
            Content::Mesh(Mesh::new(draft.points, draft.triangles)?)
        } else if !curves.is_empty() {
            Content::Curves(std::mem::take(&mut curves))
        } else {
            ensure!(!draft.points.is_empty(), Geometry, "no curve in the file has any length");
            check_points(&draft.points, "point")?;
            grid = draft.grid.or_else(|| points::grid_order(&draft.points));
            Content::Points(draft.points)
        };
        Ok(Self {
            content,
            curves_beside_mesh: curves,
            exact: exact.transpose()?,
            names,
            grid,
            curve_starts: draft.curve_starts,
            placement,
            report,
        })
    }

    /// The mesh, points or curves.
    pub fn content(&self) -> &Content {
        &self.content
    }

    /// `mesh`, `points` or `curves`.
    pub fn kind(&self) -> &'static str {
        match self.content {
            Content::Mesh(_) => "mesh",
            Content::Points(_) => "points",
            Content::Curves(_) => "curves",
        }
    }

    /// The mesh, or an error that says what the file holds instead.
    pub fn mesh(&self) -> Result<&Mesh> {
        match &self.content {
            Content::Mesh(mesh) => Ok(mesh),
            _ => Err(error!(Geometry, "the file holds {}, but no faces: export it as a mesh", self.kind())),
        }
    }

    /// The surface to print on: a CAD file's one face exactly, or the mesh repaired, or a fit to the points.
    pub fn surface(&self, settings: &FitSettings, context: &Context) -> Result<Surface> {
        match (&self.exact, &self.content) {
            (Some(exact), _) => Ok(exact.clone()),
            (_, Content::Mesh(mesh)) => Surface::from_mesh(mesh, context),
            (_, Content::Points(points)) => Surface::from_points(points, settings, context),
            (_, Content::Curves(_)) => Err(error!(
                Geometry,
                "the input holds only curves: give a mesh or points, and the curves as path"
            )),
        }
    }

    /// Whether [`Model::surface`] is one face of a CAD file, of which the mesh is only a likeness.
    pub fn is_exact(&self) -> bool {
        self.exact.is_some()
    }

    /// The layers, objects and blocks of the whole file that `select` can choose.
    pub fn names(&self) -> &[Name] {
        &self.names
    }

    /// The curves, even where the file holds a mesh too. A table of points is one curve, unless it marks several.
    pub fn curves(&self) -> Result<Vec<Polyline>> {
        match &self.content {
            Content::Curves(curves) => Ok(curves.clone()),
            Content::Points(points) => {
                points::curves(points, &self.curve_starts.clone().transpose()?.unwrap_or_default())
            }
            Content::Mesh(_) if !self.curves_beside_mesh.is_empty() => Ok(self.curves_beside_mesh.clone()),
            Content::Mesh(_) if !self.names.is_empty() => {
                Err(error!(Geometry, "what is shown and selected holds faces, but no curves: select curves"))
            }
            Content::Mesh(_) => Err(error!(
                Geometry,
                "the file holds a mesh, but no curves: export them as OBJ, or as a table of points"
            )),
        }
    }

    /// The mesh's vertices, the points, or the distinct points of the curves.
    pub fn points(&self) -> Cow<'_, [Point]> {
        match &self.content {
            Content::Mesh(mesh) => mesh.vertices().into(),
            Content::Points(points) => points.into(),
            Content::Curves(curves) => {
                let mut distinct = Welder::default();
                for &point in curves.iter().flat_map(Polyline::points) {
                    distinct.index(point);
                }
                distinct.points.into()
            }
        }
    }

    /// Columns and rows, where the points form a grid: point `row * columns + column`.
    pub fn grid(&self) -> Option<(usize, usize)> {
        self.grid
    }

    /// The box round the content.
    pub fn bounds(&self) -> Bounds {
        match &self.content {
            Content::Mesh(mesh) => mesh.bounds(),
            Content::Points(points) => Bounds::of(points.iter().copied()),
            Content::Curves(curves) => Bounds::of(curves.iter().flat_map(Polyline::walk)),
        }
    }

    /// How the file was understood, and hints about its unit and its up axis.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// An error of a later step, followed by the hints that may explain it.
    pub fn with_hints(&self, error: Error) -> Error {
        let hints = hints::CODES.iter().filter_map(|code| self.report.finding(code));
        hints.fold(error, |error, hint| Error::new(error.kind(), format!("{error}\nhint: {}", hint.message)))
    }
}

/// Welds a draft's mesh, and gives the bounds of what will be the content.
fn settle(draft: &mut Draft, context: &Context) -> Result<Bounds> {
    let is_empty = draft.points.is_empty() && draft.curves.is_empty();
    ensure!(!is_empty, Geometry, "the file holds no faces, curves or points");
    if !draft.triangles.is_empty() {
        check_points(&draft.points, "vertex")?;
        draft.weld(context)?;
    } else if !draft.curves.is_empty() {
        draft.points.clear();
        return Ok(Bounds::of(draft.curves.iter().flatten().copied()));
    } else {
        check_points(&draft.points, "point")?;
    }
    Ok(Bounds::of(draft.points.iter().copied()))
}

fn polylines(curves: Vec<Vec<Point>>, report: &mut Report) -> Result<Vec<Polyline>> {
    let mut polylines = Vec::new();
    for points in curves {
        check_points(&points, "curve point")?;
        let start = points.first().copied();
        match Polyline::new(points) {
            Ok(curve) => polylines.push(curve),
            Err(_) => {
                report.add(Finding::note("curve-collapsed", "a curve with no length was left out").at(start))
            }
        }
    }
    Ok(polylines)
}
