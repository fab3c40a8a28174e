//! Closing seams. Only vertices on naked or collapsed edges are joined, so parts that touch stay apart.

use rustc_hash::FxHashMap;

use super::Patient;
use crate::Finding;
use crate::geometry::Bounds;

/// The side of a search cell, in seam widths.
const CELL_WIDTHS: f64 = 8.0;

impl Patient {
    pub(super) fn weld_seams(&mut self, bounds: Bounds) {
        let reach = self.seam_width;
        let mut targets: Vec<u32> = (0..self.vertices.len() as u32).collect();
        let mut kept = FxHashMap::<[i32; 3], Vec<u32>>::default();
        let mut places = Vec::new();
        for vertex in self.loose_vertices() {
            let place = self.vertices[vertex as usize];
            let cell = |shift: f64| {
                [0, 1, 2].map(|k| ((place[k] - bounds.min[k] + shift) / (CELL_WIDTHS * reach)) as i32)
            };
            let (low, high) = (cell(-reach), cell(reach));
            let twin = (low[0]..=high[0])
                .flat_map(|x| {
                    (low[1]..=high[1]).flat_map(move |y| (low[2]..=high[2]).map(move |z| [x, y, z]))
                })
                .flat_map(|cell| kept.get(&cell).into_iter().flatten().copied())
                .find(|&other| (self.vertices[other as usize] - place).norm() <= reach);
            match twin {
                Some(twin) => {
                    targets[vertex as usize] = twin;
                    places.push(place);
                }
                None => kept.entry(cell(0.0)).or_default().push(vertex),
            }
        }
        if !places.is_empty() {
            self.change(|triangles| {
                triangles
                    .as_flattened_mut()
                    .iter_mut()
                    .for_each(|corner| *corner = targets[*corner as usize]);
            });
        }
        self.tell(Finding::note("mesh-welded", "vertices in one place were joined"), places);
    }

    /// The ends of the edges that do not join exactly two triangles, or that have no length.
    fn loose_vertices(&self) -> Vec<u32> {
        let mut is_loose = vec![false; self.vertices.len()];
        for sides in self.edges.iter() {
            let [from, to] = sides[0].ends(&self.triangles).map(|end| end as usize);
            if sides.len() != 2 || self.vertices[from] == self.vertices[to] {
                (is_loose[from], is_loose[to]) = (true, true);
            }
        }
        (0..).zip(is_loose).filter(|&(_, is_loose)| is_loose).map(|(vertex, _)| vertex).collect()
    }
}
