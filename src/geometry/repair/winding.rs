//! Which way triangles face: as most of their part does, and out of the material.

use super::Patient;
use crate::geometry::{Bounds, Mesh, Point, Vector, triangle};
use crate::{Finding, Result};

/// A part lies inside another if this many points, spread over it, do.
const NESTING_PROBES: usize = 32;
/// Along no axis or diagonal, so that rays miss the edges of regular meshes.
const RAY: Vector = Vector::new(0.318_309_1, 0.577_213_3, 0.751_988_7);
/// An open mesh has an inside if its openings, seen from any side, cover less than this share of its area.
const TUBE_OPENING: f64 = 0.2;
/// And if it holds this share of the volume of a cube with its area.
const TUBE_VOLUME: f64 = 0.2;

/// The pieces of a mesh that hang together by edges with exactly two triangles.
pub(super) struct Parts {
    pub of_triangle: Vec<u32>,
    pub areas: Vec<f64>,
}

impl Patient {
    pub(super) fn wind_consistently(&mut self) -> Parts {
        let neighbours = self.neighbours();
        let mut parts = Parts { of_triangle: vec![u32::MAX; neighbours.len()], areas: Vec::new() };
        let (mut flips, mut twists) = (vec![false; neighbours.len()], Vec::new());
        for seed in 0..neighbours.len() {
            if parts.of_triangle[seed] != u32::MAX {
                continue;
            }
            let part = parts.areas.len() as u32;
            parts.of_triangle[seed] = part;
            let (mut members, mut done, mut areas) = (vec![seed], 0, [0.0; 2]);
            while let Some(&here) = members.get(done) {
                done += 1;
                areas[usize::from(flips[here])] += self.area_normal(here).norm() / 2.0;
                for &(next, disagrees) in neighbours[here].iter().flatten() {
                    let (next, flip) = (next as usize, flips[here] ^ disagrees);
                    if parts.of_triangle[next] != part {
                        (parts.of_triangle[next], flips[next]) = (part, flip);
                        members.push(next);
                    } else if flips[next] != flip && here < next {
                        twists.push(self.centre(here));
                    }
                }
            }
            if areas[1] > areas[0] {
                members.iter().for_each(|&member| flips[member] ^= true);
            }
            parts.areas.push(areas[0] + areas[1]);
        }
        let flipped = (0..flips.len()).filter(|&k| flips[k]).map(|k| self.centre(k)).collect();
        self.tell(
            Finding::note("mesh-flipped", "triangles that faced against their neighbours were turned"),
            flipped,
        );
        let message = "the surface is twisted so that it has only one side: cut it, or mend it where it is joined wrongly";
        self.tell(Finding::warning("mesh-one-sided", message), twists);
        self.flip(&flips);
        parts
    }

    /// The triangle across each side, and whether the two are wound against each other.
    fn neighbours(&self) -> Vec<[Option<(u32, bool)>; 3]> {
        let mut neighbours = vec![[None; 3]; self.triangles.len()];
        for sides in self.edges.iter() {
            if let [a, b] = *sides {
                let disagrees = a.ends(&self.triangles) == b.ends(&self.triangles);
                neighbours[a.triangle()][a.corner()] = Some((b.triangle() as u32, disagrees));
                neighbours[b.triangle()][b.corner()] = Some((a.triangle() as u32, disagrees));
            }
        }
        neighbours
    }

    fn flip(&mut self, flips: &[bool]) {
        if flips.contains(&true) {
            self.change(|triangles| {
                triangles
                    .iter_mut()
                    .zip(flips)
                    .filter(|(_, flip)| **flip)
                    .for_each(|(corners, _)| corners.swap(1, 2));
            });
        }
    }

    /// Turns each closed part outward, or inward if it is a cavity. An open part is turned only if it
    /// is the whole mesh and wraps round an inside, as a vase does.
    pub(super) fn turn_outward(&mut self, parts: &Parts) -> Result<()> {
        let mut members = vec![Vec::new(); parts.areas.len()];
        parts
            .of_triangle
            .iter()
            .enumerate()
            .for_each(|(triangle, &part)| members[part as usize].push(triangle));
        let is_closed = self.closed_parts(parts);
        let has_several = is_closed.iter().filter(|&&is_closed| is_closed).count() > 1;
        let whole =
            has_several.then(|| Mesh::new(self.vertices.clone(), self.triangles.clone())).transpose()?;
        let (mut flips, mut places) = (vec![false; self.triangles.len()], Vec::new());
        for (part, triangles) in members.iter().enumerate() {
            let (volume, opening) = self.volume_and_opening(triangles);
            let area = parts.areas[part];
            let is_inside_out = if is_closed[part] {
                let depth = whole.as_ref().map_or(0, |whole| self.depth(whole, triangles, parts, &is_closed));
                if depth % 2 == 0 { volume < 0.0 } else { volume > 0.0 }
            } else {
                members.len() == 1
                    && opening < TUBE_OPENING * area
                    && -volume > TUBE_VOLUME * (area / 6.0).powf(1.5)
            };
            if is_inside_out {
                triangles.iter().for_each(|&triangle| flips[triangle] = true);
                places.push(self.centre(triangles[0]));
            }
        }
        let message =
            "a part faced into its material and was turned; one that lies wholly inside another is a cavity";
        self.tell(Finding::note("mesh-inside-out", message), places);
        self.flip(&flips);
        Ok(())
    }

    /// A part is closed if it has an even number of triangles on every edge.
    fn closed_parts(&self, parts: &Parts) -> Vec<bool> {
        let (mut is_closed, mut owners) = (vec![true; parts.areas.len()], Vec::new());
        for sides in self.edges.iter().filter(|sides| sides.len() != 2) {
            owners.clear();
            owners.extend(sides.iter().map(|side| parts.of_triangle[side.triangle()]));
            odd_ones(&mut owners).for_each(|part| is_closed[part as usize] = false);
        }
        is_closed
    }

    /// The signed volume round the middle of these triangles, and the net area of their openings.
    fn volume_and_opening(&self, triangles: &[usize]) -> (f64, f64) {
        let middle = Bounds::of(triangles.iter().flat_map(|&triangle| self.corners(triangle))).centre();
        let (mut volume, mut opening) = (0.0, Vector::zeros());
        for &triangle in triangles {
            let normal = self.area_normal(triangle);
            volume += normal.dot(&(self.corners(triangle)[0] - middle)) / 6.0;
            opening += normal / 2.0;
        }
        (volume, opening.norm())
    }

    /// How many other closed parts these triangles lie wholly inside.
    fn depth(&self, whole: &Mesh, triangles: &[usize], parts: &Parts, is_closed: &[bool]) -> usize {
        let own = parts.of_triangle[triangles[0]];
        let around = |point: Point| {
            let mut crossed = Vec::new();
            whole.index().visit(
                |bounds| bounds.entry(point, RAY).is_finite(),
                |other| {
                    let part = parts.of_triangle[other];
                    let is_hit =
                        || triangle::hit(&whole.corners(other), point, RAY).is_some_and(|along| along > 0.0);
                    crossed.extend((part != own && is_closed[part as usize] && is_hit()).then_some(part));
                },
            );
            odd_ones(&mut crossed).collect::<Vec<_>>()
        };
        let corners = || triangles.iter().flat_map(|&triangle| self.corners(triangle));
        let mut containers = around(self.centre(triangles[0]));
        // The part's extremes are the likeliest points to stick out.
        let extremes = (0..6).filter_map(|k| {
            let reach = |point: &Point| if k < 3 { point[k] } else { -point[k - 3] };
            corners().max_by(|a, b| reach(a).total_cmp(&reach(b)))
        });
        let spread = triangles.iter().step_by(triangles.len().div_ceil(NESTING_PROBES));
        let mut probes = extremes.chain(spread.map(|&triangle| self.centre(triangle)));
        while !containers.is_empty()
            && let Some(probe) = probes.next()
        {
            let here = around(probe);
            containers.retain(|part| here.binary_search(part).is_ok());
        }
        containers.len()
    }
}

/// The parts that are listed an odd number of times, in order.
fn odd_ones(parts: &mut [u32]) -> impl Iterator<Item = u32> {
    parts.sort_unstable();
    parts.chunk_by(|a, b| a == b).filter(|same| same.len() % 2 == 1).map(|same| same[0])
}
