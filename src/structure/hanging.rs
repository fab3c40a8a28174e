//! Form finding: a plan hung under its own weight, and turned upside down.
//!
//! The sheet keeps its plan and has the same horizontal pull in every direction, so its height z
//! obeys ∇²z = −√(1 + |∇z|²) / a, whose strip is the catenary of parameter a. A free edge has a
//! hem, which hangs as a chain and carries the sheet to the supports. The parameter is set anew in
//! each round so that the form, in balance at its final size, has the slope or the rise wanted.

use petgraph::unionfind::UnionFind;

use super::plate::Supports;
use super::plate::meshing::{divided, even_mesh};
use super::plate::supports::{listed_points, place};
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::sparse::{Factors, Symmetric};
use crate::geometry::{Mesh, Outline, Point, Point2, Polyline, Segments, Vector2, flat, triangle};
use crate::limits::Limit;
use crate::settings::{Settings, settings};
use crate::{Context, Report, Result};

const SUPPORTS: Limit = Limit::new(20_000, "supported nodes");
/// The mesh has about this many triangles along a side, unless its size is set.
const TRIANGLES_ACROSS: f64 = 60.0;
/// The hem weighs and pulls as a strip of the sheet that is this share of the plan's side wide.
const HEM: f64 = 0.5;
/// A support this near to the outline or to another, in mesh sizes, is on it.
const SNAP: f64 = 0.25;
/// The form has settled when no height changes by more than this share of the plan's side.
const SETTLED: f64 = 1e-10;
const MOST_ROUNDS: usize = 500;

settings! {
    /// How a plan is hung.
    pub struct HangSettings {
        /// Greatest slope of the hung shell, unless its rise is set.
        shell_slope: f64 = 30.0, "°", 0.1..=80.0;
        /// Height of the hung shell over its lowest support; auto follows from the slope.
        rise: Option<f64> = None, "mm", 0.001..=1000000.0;
        /// Where the shell is held.
        supports: Supports = Supports::Auto;
        /// Given supports: x, y and z of each.
        support_points: Vec<f64> = vec![], "mm";
        /// Length of the hung mesh's edges; auto is a sixtieth of the plan's side.
        mesh_size: Option<f64> = None, "mm", 0.001..=1000000.0;
    }
}

/// A shell that stands in the form in which it would hang.
#[derive(Debug, Clone)]
pub struct HungShell {
    mesh: Mesh,
    supports: Vec<Point>,
    report: Report,
}

impl HungShell {
    /// The shell, facing up.
    pub fn mesh(&self) -> &Mesh {
        &self.mesh
    }

    /// The vertices at which it stands.
    pub fn supports(&self) -> &[Point] {
        &self.supports
    }

    /// Its rise, greatest slope, area and catenary parameter.
    pub fn report(&self) -> &Report {
        &self.report
    }
}

/// Hangs the region inside the closed curves of `plan` and inverts it.
///
/// It is held along `support_curves` and where the settings say. Given supports keep their own
/// heights, and those that a rule picks take the height of the plan's curves.
pub fn hang(
    plan: &[Polyline],
    support_curves: &[Polyline],
    settings: &HangSettings,
    context: &Context,
) -> Result<HungShell> {
    settings.validate()?;
    let outline = outline_of(plan)?;
    let side = outline.area().sqrt();
    let size = settings.mesh_size.unwrap_or(side / TRIANGLES_ACROSS);
    let points = listed_points(&settings.support_points, "support_points")?;
    let given = points.iter().map(|&point| [point; 2]).chain(segments(support_curves)).collect();
    let given = Heights::new(given);

    let sheet = mesh_through(&outline, &given, size, context)?;
    let mut held: Vec<_> =
        sheet.vertices().iter().map(|vertex| given.within(vertex.xy(), SNAP * size * 1.001)).collect();
    let edge = Heights::new(segments(plan).collect());
    for vertex in settings.supports.pick(&sheet, !given.segments.is_empty()) {
        held[vertex] = held[vertex].or(edge.within(sheet.vertices()[vertex].xy(), f64::INFINITY));
    }
    check_held(&sheet, &held)?;

    let net = Net::new(&sheet, &held, HEM * side)?;
    let (heights, scale) = net.hang(settings, side, context)?;
    let vertices: Vec<_> =
        sheet.vertices().iter().zip(heights).map(|(p, z)| Point::new(p.x, p.y, z)).collect();
    let supports =
        vertices.iter().zip(&held).filter(|(_, held)| held.is_some()).map(|(&vertex, _)| vertex).collect();
    let mesh = Mesh::new(vertices, sheet.triangles().to_vec())?;

    let flattest = (0..mesh.triangles().len()).map(|triangle| mesh.normal(triangle).z).fold(1.0, f64::min);
    let mut report = Report::new();
    report.set("rise", mesh.bounds().size().z, "mm");
    report.set("shell_slope", flattest.acos().to_degrees(), "°");
    report.set("shell_area", mesh.area(), "mm²");
    report.set("catenary_parameter", 1.0 / scale, "mm");
    Ok(HungShell { mesh, supports, report })
}

fn segments(curves: &[Polyline]) -> impl Iterator<Item = [Point; 2]> {
    curves.iter().flat_map(Polyline::segments).map(|(a, b)| [a, b])
}

fn outline_of(plan: &[Polyline]) -> Result<Outline> {
    if let Some((index, open)) = plan.iter().enumerate().find(|(_, curve)| !curve.is_closed()) {
        let ends = [0, open.points().len() - 1].map(|end| place(open.points()[end]));
        return Err(error!(
            Geometry,
            "curve {} of the plan is open from {} to {}: close it",
            index + 1,
            ends[1],
            ends[0]
        ));
    }
    let outline = Outline::from_rings(&plan.iter().map(Polyline::plan).collect::<Vec<_>>());
    ensure!(
        !outline.is_empty(),
        Geometry,
        "the plan encloses no area seen from above: draw a closed curve in X and Y"
    );
    Ok(outline)
}

/// Segments in space, looked up from above.
struct Heights {
    segments: Vec<[Point; 2]>,
    plan: Segments,
}

impl Heights {
    fn new(segments: Vec<[Point; 2]>) -> Self {
        Self {
            plan: Segments::new(segments.iter().map(|ends| ends.map(|end| flat(end.xy()))).collect()),
            segments,
        }
    }

    /// The height of the nearest segment, if that is within `reach` in plan.
    fn within(&self, place: Point2, reach: f64) -> Option<f64> {
        let (nearest, _) = self.plan.nearest(flat(place)).filter(|&(_, distance)| distance <= reach)?;
        let [a, b] = self.segments[nearest];
        Some(a.z + (b.z - a.z) * triangle::share_along(flat(a.xy()), flat(b.xy()), flat(place)))
    }
}

/// A flat mesh of the outline with a vertex at, or next to, every given support.
fn mesh_through(outline: &Outline, given: &Heights, size: f64, context: &Context) -> Result<Mesh> {
    let nodes = given.segments.iter().map(|[a, b]| (b - a).xy().norm() / size + 2.0).sum();
    SUPPORTS.check(nodes, "raise mesh_size or give fewer supports")?;
    let (rim, mut rings, mut marks) = (Segments::of_outline(outline), outline.rings(), Vec::<Point2>::new());
    for [a, b] in &given.segments {
        context.check()?;
        for support in divided([a.xy(), b.xy()].into_iter(), size).into_iter().chain([b.xy()]) {
            let depth = rim.depth(support);
            ensure!(
                depth >= -SNAP * size,
                Geometry,
                "the support at {} is {} mm outside the plan: move it onto the plan",
                place(flat(support)),
                Decimal(-depth, 1)
            );
            if rings.iter().flatten().chain(&marks).any(|known| (known - support).norm() <= SNAP * size) {
                continue;
            }
            if depth > SNAP * size { marks.push(support) } else { add_to_rim(&mut rings, support) }
        }
    }
    even_mesh(&rings, &marks, size, context)
}

/// Adds the point of the rings that is closest to a place.
fn add_to_rim(rings: &mut [Vec<Point2>], place: Point2) {
    let feet = rings.iter().enumerate().flat_map(|(number, ring)| {
        (0..ring.len()).map(move |index| {
            let [a, b] = [index, (index + 1) % ring.len()].map(|end| flat(ring[end]));
            (number, index, triangle::closest_on_segment(a, b, flat(place)).xy())
        })
    });
    if let Some((ring, index, foot)) =
        feet.min_by(|a, b| (a.2 - place).norm().total_cmp(&(b.2 - place).norm()))
    {
        rings[ring].insert(index + 1, foot);
    }
}

fn check_held(sheet: &Mesh, held: &[Option<f64>]) -> Result<()> {
    ensure!(
        held.iter().any(Option::is_some),
        Geometry,
        "the shell has no supports: give support points or curves, or set supports to corners or edge"
    );
    let mut parts = UnionFind::new(held.len() + 1);
    for &[a, b, c] in sheet.triangles() {
        parts.union(a, b);
        parts.union(a, c);
    }
    let ground = held.len() as u32;
    for vertex in (0..ground).filter(|&vertex| held[vertex as usize].is_some()) {
        parts.union(vertex, ground);
    }
    if let Some(loose) = (0..ground).find(|&vertex| !parts.equiv(vertex, ground)) {
        let at = place(sheet.vertices()[loose as usize]);
        return Err(error!(
            Geometry,
            "the part of the plan at {at} has no supports: give it some, or remove it"
        ));
    }
    ensure!(held.contains(&None), Geometry, "every node of the shell is supported: lower mesh_size");
    Ok(())
}

/// The sheet as a net of linear triangles, with chains along its free edges.
struct Net<'a> {
    sheet: &'a Mesh,
    held: &'a [Option<f64>],
    hem: f64,
    chains: Vec<[usize; 2]>,
    factors: Factors,
    /// The heights of the net with no weight on it.
    taut: Vec<f64>,
}

impl<'a> Net<'a> {
    fn new(sheet: &'a Mesh, held: &'a [Option<f64>], hem: f64) -> Result<Self> {
        let chains: Vec<_> = sheet.boundary_edges().iter().map(|ends| ends.map(|end| end as usize)).collect();
        let mut stiffness = Symmetric::new(held.len());
        let mut taut: Vec<_> = held.iter().map(|height| height.unwrap_or(0.0)).collect();
        (0..held.len()).filter(|&node| held[node].is_some()).for_each(|node| stiffness.add(node, node, 1.0));
        let mut tie = |ends: [usize; 2], density: f64| {
            for [node, other] in [ends, [ends[1], ends[0]]].into_iter().filter(|ends| held[ends[0]].is_none())
            {
                stiffness.add(node, node, density);
                match held[other] {
                    Some(height) => taut[node] += density * height,
                    None => stiffness.add(node, other, -density),
                }
            }
        };
        for (nodes, corners) in sheet.triangles().iter().zip(sheet.faces()) {
            for [a, b, apex] in [[0, 1, 2], [1, 2, 0], [2, 0, 1]] {
                let (left, right) = ((corners[a] - corners[apex]).xy(), (corners[b] - corners[apex]).xy());
                tie([nodes[a] as usize, nodes[b] as usize], left.dot(&right) / left.perp(&right) / 2.0);
            }
        }
        for &[a, b] in &chains {
            tie([a, b], hem / (sheet.vertices()[b] - sheet.vertices()[a]).norm());
        }
        let factors = stiffness.factorise();
        let factors =
            factors.ok_or_else(|| error!(Geometry, "the plan has slivers too thin to hang: simplify it"))?;
        factors.solve(&mut taut);
        Ok(Self { sheet, held, hem, chains, factors, taut })
    }

    /// The heights in balance, and the weight over the horizontal pull that gives them.
    fn hang(&self, settings: &HangSettings, side: f64, context: &Context) -> Result<(Vec<f64>, f64)> {
        let mut heights = self.taut.clone();
        for _ in 0..MOST_ROUNDS {
            context.check()?;
            let mut sag = self.weights(&heights);
            self.factors.solve(&mut sag);
            let scale = match settings.rise {
                Some(rise) => self.scale_for_rise(&sag, rise)?,
                None => self.scale_for_slope(&sag, settings.shell_slope)?,
            };
            let next: Vec<_> = self.taut.iter().zip(&sag).map(|(taut, sag)| taut + scale * sag).collect();
            let is_settled = next.iter().zip(&heights).all(|(a, b)| (a - b).abs() <= SETTLED * side);
            heights = next;
            if is_settled {
                return Ok((heights, scale));
            }
        }
        Err(error!(Setting, "the hanging form does not settle at so great a rise or slope: lower it"))
    }

    /// The area of sheet and hem that each free node carries.
    fn weights(&self, heights: &[f64]) -> Vec<f64> {
        let at = |node: usize| {
            Point::new(self.sheet.vertices()[node].x, self.sheet.vertices()[node].y, heights[node])
        };
        let mut weights = vec![0.0; heights.len()];
        for nodes in self.sheet.triangles().iter().map(|nodes| nodes.map(|node| node as usize)) {
            let third = triangle::area_normal(&nodes.map(at)).norm() / 6.0;
            nodes.iter().for_each(|&node| weights[node] += third);
        }
        for &[a, b] in &self.chains {
            [a, b].iter().for_each(|&node| weights[node] += self.hem * (at(b) - at(a)).norm() / 2.0);
        }
        weights
            .iter()
            .zip(self.held)
            .map(|(&weight, held)| if held.is_some() { 0.0 } else { weight })
            .collect()
    }

    fn scale_for_rise(&self, sag: &[f64], rise: f64) -> Result<f64> {
        let heights = || self.held.iter().flatten().copied();
        let (lowest, highest) =
            (heights().fold(f64::INFINITY, f64::min), heights().fold(f64::NEG_INFINITY, f64::max));
        ensure!(
            lowest + rise > highest,
            Setting,
            "rise is {rise}, but the supports already differ by {} mm in height: raise it",
            Decimal(highest - lowest, 1)
        );
        let scales = sag
            .iter()
            .zip(&self.taut)
            .filter(|(sag, _)| **sag > 0.0)
            .map(|(sag, taut)| (lowest + rise - taut) / sag);
        Ok(scales.fold(f64::INFINITY, f64::min))
    }

    fn scale_for_slope(&self, sag: &[f64], slope: f64) -> Result<f64> {
        let mut least = f64::INFINITY;
        for (nodes, corners) in self.sheet.triangles().iter().zip(self.sheet.faces()) {
            let gradient = |heights: &[f64]| -> Vector2 {
                let lifted =
                    [0, 1, 2].map(|k| Point::new(corners[k].x, corners[k].y, heights[nodes[k] as usize]));
                let normal = triangle::area_normal(&lifted);
                -normal.xy() / normal.z
            };
            let (base, added) = (gradient(&self.taut), gradient(sag));
            let room = slope.to_radians().tan().powi(2) - base.norm_squared();
            ensure!(
                room > 0.0,
                Setting,
                "the supports' heights alone make the shell steeper than {slope}° at {}: raise shell_slope",
                place(corners[0])
            );
            let along = base.dot(&added);
            least = least.min(room / (along + (along * along + room * added.norm_squared()).sqrt()));
        }
        Ok(least)
    }
}
