//! A layer painted bead by bead on a fine grid, to see what is covered and how often.

use std::f64::consts::TAU;

use dauber::geometry::{Cylindrical, Point2};
use dauber::toolpath::{Move, Role, Toolpath};

const PIXEL: f64 = 0.047;

/// A move with its two ends, the second within half a turn of the first.
pub struct Leg {
    pub from: Cylindrical,
    pub to: Cylindrical,
    pub step: Move,
}

pub fn legs(path: &Toolpath) -> impl Iterator<Item = Leg> {
    path.moves().windows(2).map(|pair| {
        let from = Cylindrical::of(pair[0].tip, 0.0);
        Leg { from, to: Cylindrical::of(pair[1].tip, from.angle), step: pair[1] }
    })
}

pub fn beads(path: &Toolpath, layer: u32) -> impl Iterator<Item = Leg> {
    legs(path).filter(move |leg| leg.step.prints() && leg.step.layer == layer)
}

pub struct Cover {
    /// The radius of the layer's middle.
    pub radius: f64,
    columns: usize,
    counts: Vec<u8>,
    /// Whether a bead touches the pixel, with its round ends and its overlap.
    touched: Vec<bool>,
}

impl Cover {
    /// Each move is a rectangle, as wide as its material is when spread over the layer's height.
    pub fn of(path: &Toolpath, layer: u32, length: f64) -> Self {
        let height = path.process().bead_height;
        let radius = beads(path, layer).next().expect("the layer has beads").to.radius - height / 2.0;
        let (columns, rows) = ((TAU * radius / PIXEL).round() as usize, (length / PIXEL) as usize);
        let (mut counts, mut touched) = (vec![0; columns * rows], vec![false; columns * rows]);
        let overlap = path.report().figure("overlap").unwrap();
        let across = TAU * radius / columns as f64;
        for leg in beads(path, layer).filter(|leg| leg.step.role != Role::Link) {
            let [a, b] =
                [leg.from, leg.to].map(|end| Point2::new(end.angle.to_radians() * radius, end.axial));
            let (step, volume) = (b - a, leg.step.bead * leg.from.distance(leg.to));
            let half = volume / height / step.norm() / 2.0;
            let span = |a: f64, b: f64, pixel: f64| {
                ((a.min(b) - half - overlap) / pixel) as i64 - 1
                    ..=((a.max(b) + half + overlap) / pixel) as i64
            };
            for row in span(a.y, b.y, PIXEL).filter(|&row| (0..rows as i64).contains(&row)) {
                for column in span(a.x, b.x, across) {
                    let off = Point2::new((column as f64 + 0.5) * across, (row as f64 + 0.5) * PIXEL) - a;
                    let pixel = row as usize * columns + column.rem_euclid(columns as i64) as usize;
                    let share = off.dot(&step) / step.norm_squared();
                    let distance = (off - step * share.clamp(0.0, 1.0)).norm();
                    counts[pixel] += u8::from((0.0..1.0).contains(&share) && distance < half);
                    touched[pixel] |= distance < half + overlap / 2.0;
                }
            }
        }
        Self { radius, columns, counts, touched }
    }

    /// Every pixel: its turn from -0.5 to 0.5, its y, and how many beads lie on it.
    pub fn pixels(&self) -> impl Iterator<Item = (f64, f64, u8)> {
        self.counts.iter().enumerate().map(|(pixel, &count)| {
            let turn = ((pixel % self.columns) as f64 + 0.5) / self.columns as f64;
            (turn - turn.round(), ((pixel / self.columns) as f64 + 0.5) * PIXEL, count)
        })
    }

    /// The share of the chosen pixels that lie under exactly so many beads.
    pub fn share(&self, beads: u8, chosen: impl Fn(f64, f64) -> bool) -> f64 {
        let counts: Vec<_> =
            self.pixels().filter(|&(turn, y, _)| chosen(turn, y)).map(|pixel| pixel.2).collect();
        assert!(!counts.is_empty(), "no pixel is chosen");
        counts.iter().filter(|&&count| count == beads).count() as f64 / counts.len() as f64
    }

    /// The share of the chosen pixels that a bead touches.
    pub fn touched(&self, chosen: impl Fn(f64, f64) -> bool) -> f64 {
        let pixels = || self.pixels().zip(&self.touched).filter(|((turn, y, _), _)| chosen(*turn, *y));
        pixels().filter(|(_, touched)| **touched).count() as f64 / pixels().count() as f64
    }
}
