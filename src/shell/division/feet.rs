//! Where a shell stands, and the flare that lets the bead reach a corner and turn there.
//!
//! A fillet would cut a corner off. So both sides are drawn out along a straight bearing edge through the
//! support, until two fillets and that edge have room side by side.

use nalgebra::{Matrix6, Vector6};
use rustc_hash::FxHashMap;

use super::Brief;
use crate::geometry::{Mesh, Point, Segments, Vector, triangle};
use crate::structure::plate::Supports;
use crate::structure::plate::supports::listed_points;
use crate::{Result, limits};

/// A flare runs this many edge radii up the rim, and the bearing's width more, unless the rim ends first.
const FLARE_LENGTH: f64 = 4.0;
const PIECES_PER_FLARE: f64 = 20.0;
/// A rim that rises by less than this for each mm is level.
const LEVEL: f64 = 0.02;
/// A rim is as good as straight if it leaves the bearing edge at an angle with a sine under this.
const STRAIGHT: f64 = 0.17;
/// The share by which the room for a fillet is wider than it, and by which a slope may lengthen it.
const RESERVE: f64 = 1.005;
const MOST_STRETCH: f64 = 1.5;
/// A flare curves as the shell does within this many edge radii of the support.
const TREND_REACH: f64 = 1.4;
/// A fillet must have room within this share of the flare's length.
const FILLET_SHARE: f64 = 0.7;

/// A shell with its feet.
pub(super) struct Footing {
    pub shell: Mesh,
    /// Points along every stretch of the rim that is held, and those that were given elsewhere.
    pub supports: Vec<Point>,
    /// The middle of each stretch that is too short to bear without a flare.
    pub feet: Vec<Point>,
    pub is_flared: bool,
}

/// One rim, and which of its vertices are held.
struct Rim<'a> {
    mesh: &'a Mesh,
    vertices: Vec<u32>,
    held: Vec<bool>,
}

/// The vertices of a rim from one of them on, each with its distance along the rim.
type Way = Vec<(u32, f64)>;

pub(super) fn footing(shell: &Mesh, brief: Brief) -> Result<Footing> {
    let (settings, width) = (brief.settings, brief.foot_width());
    let length = FLARE_LENGTH * brief.edge_radius() + width;
    let fine = with_fine_rims(shell, length / PIECES_PER_FLARE)?;
    let given = listed_points(&settings.support_points, "support_points")?;
    let mut held = vec![false; fine.vertices().len()];
    settings.supports.pick(&fine, !given.is_empty()).into_iter().for_each(|vertex| held[vertex] = true);

    let mut footing =
        Footing { shell: shell.clone(), supports: given.clone(), feet: Vec::new(), is_flared: false };
    let (mut vertices, mut triangles) = (fine.vertices().to_vec(), fine.triangles().to_vec());
    let normals = fine.vertex_normals();
    for rim in fine.boundary_loops() {
        let mut rim = Rim {
            mesh: &fine,
            held: rim.iter().map(|&vertex| held[vertex as usize]).collect(),
            vertices: rim,
        };
        if given.is_empty() && settings.supports == Supports::Auto {
            rim.hold_level_sides(settings.bead_width);
        }
        footing.supports.extend(rim.held_points());
        rim.hold_near(&given, settings.bead_width, width + 2.0 * brief.edge_radius());
        for [first, last] in rim.held_stretches().into_iter().filter(|_| width > 0.0) {
            let ends = [first, last].map(|end| rim.at(end));
            if rim.length_between(first, last) >= width + 2.0 * brief.edge_radius() {
                continue;
            }
            footing.feet.push(ends[0].lerp(&ends[1], 0.5));
            let ways = [rim.free_way(first, -1, length), rim.free_way(last, 1, length)];
            if let Some(foot) = Foot::between(&fine, &ways, &normals, brief) {
                foot.flare(&ways, foot.trend(&fine), &mut vertices, &mut triangles);
            }
        }
    }
    if vertices.len() > fine.vertices().len() {
        (footing.shell, footing.is_flared) = (Mesh::new(vertices, triangles)?, true);
    }
    Ok(footing)
}

/// The same surface, with no edge of its rims longer than this.
fn with_fine_rims(mesh: &Mesh, longest: f64) -> Result<Mesh> {
    let (mut vertices, mut between) = (mesh.vertices().to_vec(), FxHashMap::default());
    for [from, to] in mesh.boundary_edges() {
        let [start, end] = [from, to].map(|end| vertices[end as usize]);
        let count = ((end - start).norm() / longest).ceil();
        limits::POINTS
            .check(vertices.len() as f64 + count, "check the shell's units and the bead's width")?;
        let first = vertices.len() as u32;
        vertices.extend((1..count as usize).map(|piece| start.lerp(&end, piece as f64 / count)));
        between.insert([from, to], first..vertices.len() as u32);
    }
    let (mut pending, mut triangles) =
        (mesh.triangles().iter().rev().copied().collect::<Vec<_>>(), Vec::new());
    while let Some([a, b, c]) = pending.pop() {
        let divided = |[from, to, apex]: [u32; 3]| Some((from, between.remove(&[from, to])?, to, apex));
        match [[a, b, c], [b, c, a], [c, a, b]].into_iter().find_map(divided) {
            Some((from, new, to, apex)) => {
                let chain: Vec<_> = [from].into_iter().chain(new).chain([to]).collect();
                pending.extend(chain.windows(2).map(|ends| [ends[0], ends[1], apex]));
            }
            None => triangles.push([a, b, c]),
        }
    }
    Mesh::new(vertices, triangles)
}

impl Rim<'_> {
    fn at(&self, index: usize) -> Point {
        self.mesh.vertices()[self.vertices[index] as usize]
    }

    /// Every index from one on, forwards or backwards, each with its distance along the rim.
    fn walk(&self, start: usize, step: isize) -> impl Iterator<Item = (usize, f64)> {
        let count = self.vertices.len();
        let next = move |&(index, along): &(usize, f64)| {
            let next = (index + count).wrapping_add_signed(step) % count;
            Some((next, along + (self.at(next) - self.at(index)).norm()))
        };
        std::iter::successors(Some((start, 0.0)), next).take(count)
    }

    fn length_between(&self, first: usize, last: usize) -> f64 {
        self.walk(first, 1).find(|&(index, _)| index == last).map_or(0.0, |(_, along)| along)
    }

    fn held_points(&self) -> impl Iterator<Item = Point> {
        (0..self.held.len()).filter(|&index| self.held[index]).map(|index| self.at(index))
    }

    /// A side that is level from one held corner to the next stands on the ground, or on a wall.
    fn hold_level_sides(&mut self, shortest: f64) {
        let corners: Vec<_> = (0..self.held.len()).filter(|&index| self.held[index]).collect();
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            let side: Vec<_> = self.walk(from, 1).take_while(|&(index, _)| index != to).collect();
            let is_level = |&(index, along): &(usize, f64)| {
                (self.at(index).z - self.at(from).z).abs() <= LEVEL * along.max(shortest)
            };
            if side.iter().all(is_level) {
                side.into_iter().for_each(|(index, _)| self.held[index] = true);
            }
        }
    }

    /// Holds the vertices nearest to these points, and the rim between two that are too close for a foot each.
    fn hold_near(&mut self, points: &[Point], reach: f64, closest: f64) {
        let own = Segments::new((0..self.held.len()).map(|index| [self.at(index); 2]).collect());
        let near =
            points.iter().filter_map(|&point| own.nearest(point)).filter(|&(_, distance)| distance <= reach);
        let near: Vec<_> = near.map(|(index, _)| index).collect();
        near.iter().for_each(|&index| self.held[index] = true);
        for index in near {
            let ahead: Vec<_> =
                self.walk(index, 1).skip(1).take_while(|&(_, along)| along < closest).collect();
            let count = ahead.iter().position(|&(next, _)| self.held[next]).unwrap_or(0);
            ahead[..count].iter().for_each(|&(next, _)| self.held[next] = true);
        }
    }

    /// The first and the last index of each stretch that is held; none if the whole rim is.
    fn held_stretches(&self) -> Vec<[usize; 2]> {
        let count = self.held.len();
        let firsts = (0..count).filter(|&index| self.held[index] && !self.held[(index + count - 1) % count]);
        let last = |first| self.walk(first, 1).take_while(|&(index, _)| self.held[index]).last();
        firsts.map(|first| [first, last(first).map_or(first, |(index, _)| index)]).collect()
    }

    /// The rim from a foot on: this long, or half the way to the next support, or up to a corner.
    fn free_way(&self, start: usize, step: isize, length: f64) -> Way {
        let ahead: Vec<_> = self.walk(start, step).take_while(|&(_, along)| along <= 2.0 * length).collect();
        let support = ahead[1..].iter().find(|&&(index, _)| self.held[index]).map(|&(_, along)| along / 2.0);
        let is_corner = |three: &&[(usize, f64)]| {
            let [a, b, c] = [0, 1, 2].map(|k| self.at(three[k].0));
            (b - a).angle(&(c - b)) > std::f64::consts::FRAC_PI_4
        };
        let corner = ahead.windows(3).find(is_corner).map(|three| three[1].1);
        let most = support.into_iter().chain(corner).fold(length, f64::min);
        ahead
            .iter()
            .take_while(|&&(_, along)| along <= most)
            .map(|&(index, along)| (self.vertices[index], along))
            .collect()
    }
}

/// A bearing edge's own frame.
struct Foot {
    middle: Point,
    /// The unit vectors along it, the way that the rim runs, and from it into the shell.
    along: Vector,
    inwards: Vector,
    half_width: f64,
    radius: f64,
}

impl Foot {
    /// The foot from which these two ways lead off, unless the rim is straight there or too short to flare.
    fn between(mesh: &Mesh, ways: &[Way; 2], normals: &[Vector], brief: Brief) -> Option<Self> {
        let radius = brief.edge_radius();
        let at = |way: &Way, distance: f64| {
            let next = way.iter().position(|&(_, along)| along > distance)?;
            let ([(from, start), (to, end)], points) = ([way[next - 1], way[next]], mesh.vertices());
            Some(points[from as usize].lerp(&points[to as usize], (distance - start) / (end - start)))
        };
        let [first, last, before, after] =
            [(0, 0.0), (1, 0.0), (0, radius), (1, radius)].map(|(side, distance)| at(&ways[side], distance));
        let (first, last, before, after) = (first?, last?, before?, after?);
        ways.iter().try_for_each(|way| at(way, 2.0 * radius).map(drop))?;
        let along = (last - first).try_normalize(radius / 2.0).or((after - before).try_normalize(0.0))?;
        let (middle, rise) = (first.lerp(&last, 0.5), (before - first + (after - last)) / 2.0);
        let inwards = (rise - along * along.dot(&rise)).try_normalize(STRAIGHT * radius)?;
        let is_convex = along.cross(&inwards).dot(&normals[ways[0][0].0 as usize]) > 0.0;
        is_convex.then_some(Self { middle, along, inwards, half_width: brief.foot_width() / 2.0, radius })
    }

    /// How far a point of one side must move outwards for a fillet to have room, whether that is drawn on the
    /// surface or in plan.
    fn lack(&self, point: Point, outwards: Vector) -> f64 {
        let (aside, depth) = ((point - self.middle).dot(&outwards), (point - self.middle).dot(&self.inwards));
        let reach = |stretch: f64| (1.0 - (depth / (stretch * self.radius) - 1.0).powi(2)).max(0.0).sqrt();
        let stretch = self.inwards.xy().norm().recip().min(MOST_STRETCH);
        RESERVE * (self.half_width + self.radius * reach(1.0).max(reach(stretch))) - aside
    }

    /// The height over the foot's plane of the smooth surface that best fits the shell round it.
    fn trend(&self, mesh: &Mesh) -> impl Fn(Point) -> f64 {
        let reach = TREND_REACH * self.radius;
        let terms = move |point: Point| {
            let [x, y] = [self.along, self.inwards].map(|axis| (point - self.middle).dot(&axis) / reach);
            Vector6::new(1.0, x, y, x * x, x * y, y * y)
        };
        let (mut squares, mut heights) = (Matrix6::identity() * 1e-9 * reach * reach, Vector6::zeros());
        for corners in
            mesh.faces().filter(|corners| (triangle::middle(corners) - self.middle).norm() <= reach)
        {
            let weight = triangle::area_normal(&corners).dot(&self.up()).max(0.0);
            for point in [0, 1, 2].map(|k| corners[k].lerp(&corners[(k + 1) % 3], 0.5)) {
                squares += terms(point) * terms(point).transpose() * weight;
                heights += terms(point) * (point - self.middle).dot(&self.up()) * weight;
            }
        }
        let fit = squares.cholesky().map_or_else(Vector6::zeros, |factors| factors.solve(&heights));
        move |point| fit.dot(&terms(point))
    }

    fn up(&self) -> Vector {
        self.along.cross(&self.inwards)
    }

    /// Adds a wing to either side, which is widest at the bearing edge and runs into the rim with no kink.
    fn flare(
        &self,
        ways: &[Way; 2],
        trend: impl Fn(Point) -> f64,
        vertices: &mut Vec<Point>,
        triangles: &mut Vec<[u32; 3]>,
    ) {
        for (way, outwards) in ways.iter().zip([-self.along, self.along]) {
            let length = way[way.len() - 1].1;
            let fade = |along: f64| (1.0 - along / length).powi(2);
            let beside =
                way.iter().take_while(|&&(_, along)| along <= (FILLET_SHARE * length).min(2.0 * self.radius));
            let lacks =
                beside.map(|&(vertex, along)| self.lack(vertices[vertex as usize], outwards) / fade(along));
            let widest = lacks.fold(0.0, f64::max);
            if widest <= 0.0 {
                continue;
            }
            let mut outer = |&(vertex, along): &(u32, f64)| {
                let point = vertices[vertex as usize];
                let aside = point + outwards * widest * fade(along);
                vertices.push(aside + self.up() * (trend(aside) - trend(point)));
                vertices.len() as u32 - 1
            };
            let mut wing: Vec<_> = way[..way.len() - 1].iter().map(|on| [on.0, outer(on)]).collect();
            wing.push([way[way.len() - 1].0; 2]);
            if outwards != self.along {
                wing.reverse();
            }
            let quads = wing.windows(2).flat_map(|ends| {
                let [[a, outer_a], [b, outer_b]] = [ends[0], ends[1]];
                [[b, a, outer_a], [b, outer_a, outer_b]]
            });
            triangles.extend(quads.filter(|[a, b, c]| a != c && b != c));
        }
    }
}
