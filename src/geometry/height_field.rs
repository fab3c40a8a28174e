//! A mesh seen from above: one height for each place of its plan.

use super::{Bounds, Mesh, Outline, Point, Point2, Vector, triangle};
use crate::Result;
use crate::error::ensure;

/// A place this far outside a triangle, in mm, is still on it, so none falls between two.
const EDGE_SLACK: f64 = 1e-7;

/// An open mesh with an outline in plan. Where it lies over itself, the highest part counts.
#[derive(Debug, Clone)]
pub struct HeightField {
    mesh: Mesh,
    outline: Outline,
}

/// The stretch of a straight line in plan that lies over one triangle.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Crossing {
    pub triangle: usize,
    /// The shares of the line at which it enters and leaves.
    pub shares: [f64; 2],
    /// The triangle's heights there.
    pub heights: [f64; 2],
}

impl HeightField {
    /// The mesh as it stands. It must have a rim that encloses some area in plan.
    pub fn new(mesh: Mesh) -> Result<Self> {
        let rims = Self::rims_of(&mesh)?;
        Self::with_rims(mesh, &rims)
    }

    /// The boundary loops of a mesh that has some.
    pub(crate) fn rims_of(mesh: &Mesh) -> Result<Vec<Vec<u32>>> {
        let rims = mesh.boundary_loops();
        ensure!(
            !rims.is_empty(),
            Geometry,
            "the mesh is a closed solid, but a panel is an open surface: give only the face to print on"
        );
        Ok(rims)
    }

    /// As [`HeightField::new`], for a caller that already has the boundary loops.
    pub(crate) fn with_rims(mesh: Mesh, rims: &[Vec<u32>]) -> Result<Self> {
        let plan = |rim: &Vec<u32>| rim.iter().map(|&vertex| mesh.vertices()[vertex as usize].xy()).collect();
        let outline = Outline::from_wound_rings(&rims.iter().map(plan).collect::<Vec<_>>());
        ensure!(!outline.is_empty(), Geometry, "the surface covers no area seen from above: lay it flat");
        Ok(Self { mesh, outline })
    }

    /// The same field, higher by `rise`. It keeps its spatial index.
    pub(crate) fn raised(self, rise: f64) -> Self {
        Self { mesh: self.mesh.shifted(Vector::z() * rise), outline: self.outline }
    }

    /// The triangles.
    pub fn mesh(&self) -> &Mesh {
        &self.mesh
    }

    /// The region that it covers in plan.
    pub fn outline(&self) -> &Outline {
        &self.outline
    }

    /// The height at a place; `None` off the surface.
    pub fn height(&self, place: Point2) -> Option<f64> {
        self.top(place).map(|(height, _)| height)
    }

    /// The upward unit normal at a place; `None` off the surface.
    pub fn normal(&self, place: Point2) -> Option<Vector> {
        self.top(place).map(|(_, triangle)| self.upward_normal(triangle))
    }

    /// The height at a place, and the triangle that gives it.
    pub(crate) fn top(&self, place: Point2) -> Option<(f64, usize)> {
        let mut top: Option<(f64, usize)> = None;
        self.cross(place, place, |crossing| {
            if top.is_none_or(|(height, _)| crossing.heights[0] > height) {
                top = Some((crossing.heights[0], crossing.triangle));
            }
        });
        top
    }

    /// The unit normal of a triangle, on its upper side.
    pub(crate) fn upward_normal(&self, triangle: usize) -> Vector {
        let normal = self.mesh.normal(triangle);
        if normal.z < 0.0 { -normal } else { normal }
    }

    /// Visits every triangle under the line between two places, in no set order, bar upright ones.
    pub(crate) fn cross(&self, from: Point2, to: Point2, mut visit: impl FnMut(Crossing)) {
        let (low, high, span) = (from.inf(&to), from.sup(&to), to - from);
        let near = |bounds: &Bounds| {
            let Bounds { min, max } = bounds.grown(EDGE_SLACK);
            let half_width = ((max.x - min.x) * span.y.abs() + (max.y - min.y) * span.x.abs()) / 2.0;
            (min.x <= high.x && low.x <= max.x && min.y <= high.y && low.y <= max.y)
                && span.perp(&(bounds.centre().xy() - from)).abs() <= half_width
        };
        self.mesh.index().visit(near, |triangle| {
            if let Some((shares, heights)) = clip_line(&self.mesh.corners(triangle), from, to) {
                visit(Crossing { triangle, shares, heights });
            }
        });
    }

    /// The middles of the triangles that lie under another part of the mesh.
    pub(crate) fn hidden_places(&self) -> Vec<Point> {
        /// The share of the plan that may be covered twice through rounding alone.
        const ROUNDING: f64 = 1e-5;
        /// A part this little higher, in mm, is the same sheet.
        const SAME_SHEET: f64 = 1e-3;
        let covered: f64 =
            self.mesh.faces().map(|corners| triangle::area_normal(&corners).z.abs() / 2.0).sum();
        if covered <= self.outline.area() * (1.0 + ROUNDING) {
            return Vec::new();
        }
        let leaning =
            (0..self.mesh.triangles().len()).filter(|&triangle| self.upward_normal(triangle).z > ROUNDING);
        let middles = leaning.map(|triangle| triangle::middle(&self.mesh.corners(triangle)));
        middles
            .filter(|middle| self.height(middle.xy()).is_some_and(|top| top > middle.z + SAME_SHEET))
            .collect()
    }
}

/// The shares at which a line in plan enters and leaves a triangle, and the heights there.
fn clip_line(corners: &[Point; 3], from: Point2, to: Point2) -> Option<([f64; 2], [f64; 2])> {
    let normal = triangle::area_normal(corners);
    if normal.z == 0.0 {
        return None;
    }
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for k in 0..3 {
        let (corner, edge) = (corners[k].xy(), (corners[(k + 1) % 3] - corners[k]).xy() * normal.z.signum());
        let slack = EDGE_SLACK * (edge.x.abs() + edge.y.abs());
        let (first, last) = (edge.perp(&(from - corner)) + slack, edge.perp(&(to - corner)) + slack);
        match (first < 0.0, last < 0.0) {
            (true, true) => return None,
            (true, false) => enter = enter.max(first / (first - last)),
            (false, true) => leave = leave.min(first / (first - last)),
            (false, false) => {}
        }
    }
    let [a, b, c] = corners.map(|corner| corner.z);
    let height = |share: f64| {
        let offset = from - corners[0].xy() + (to - from) * share;
        // Clamped, since the slack would carry a nearly upright plane far past its corners.
        (a - offset.dot(&normal.xy()) / normal.z).clamp(a.min(b).min(c), a.max(b).max(c))
    };
    (enter <= leave).then(|| ([enter, leave], [height(enter), height(leave)]))
}
