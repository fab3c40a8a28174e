//! Triangles that are stored more than once.
//!
//! Of copies, one stays. But where two solids share a wall, each has a copy that faces the other,
//! and keeping one would leave neither closed: there both go.

use petgraph::unionfind::UnionFind;

use super::Patient;
use crate::Finding;

#[derive(Clone, Copy, PartialEq)]
enum Stored {
    Once,
    /// The first of copies that face both ways.
    TwoSided,
    Spare,
}

impl Patient {
    pub(super) fn drop_doubled(&mut self) {
        let copies = self.copies();
        if !copies.contains(&Stored::Spare) {
            return;
        }
        let in_wall = self.shared_walls(&copies);
        let dropped: Vec<_> =
            (0..copies.len()).filter(|&k| copies[k] == Stored::Spare || in_wall[k]).collect();
        let message = "triangles that were stored twice, or lay between touching solids, were dropped";
        self.drop(&dropped, Finding::note("mesh-doubled", message));
    }

    fn copies(&self) -> Vec<Stored> {
        let sorted = |mut corners: [u32; 3]| {
            corners.sort_unstable();
            corners
        };
        let mut keys: Vec<_> = self.triangles.iter().map(|&corners| sorted(corners)).zip(0_u32..).collect();
        keys.sort_unstable();
        let sense = |triangle: u32| {
            let [a, b, c] = self.triangles[triangle as usize];
            (a < b) ^ (b < c) ^ (c < a)
        };
        let mut copies = vec![Stored::Once; keys.len()];
        for same in keys.chunk_by(|a, b| a.0 == b.0) {
            let first = same[0].1;
            for &(_, spare) in &same[1..] {
                copies[spare as usize] = Stored::Spare;
                if sense(spare) != sense(first) {
                    copies[first as usize] = Stored::TwoSided;
                }
            }
        }
        copies
    }

    /// A patch of two-sided triangles is a wall if the rest of the mesh closes round all its rim.
    fn shared_walls(&self, copies: &[Stored]) -> Vec<bool> {
        let mut patches = UnionFind::<usize>::new(copies.len());
        let (mut enclosed, mut exposed) = (Vec::new(), Vec::new());
        for sides in self.edges.iter() {
            let those = |copy| sides.iter().map(|side| side.triangle()).filter(move |&k| copies[k] == copy);
            let Some(first) = those(Stored::TwoSided).next() else { continue };
            for other in those(Stored::TwoSided) {
                patches.union(first, other);
            }
            match (those(Stored::Once).count(), those(Stored::TwoSided).count()) {
                (0, 1) => exposed.push(first),
                (0, _) => {}
                (others, _) if others % 2 == 1 => exposed.push(first),
                _ => enclosed.push(first),
            }
        }
        let patch_of = patches.into_labeling();
        let mut is_wall = vec![false; copies.len()];
        enclosed.into_iter().for_each(|triangle| is_wall[patch_of[triangle]] = true);
        exposed.into_iter().for_each(|triangle| is_wall[patch_of[triangle]] = false);
        patch_of.into_iter().map(|patch| is_wall[patch]).collect()
    }
}
