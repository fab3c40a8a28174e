//! The stretches of a body that a pattern covers, and distances along them.

use std::f64::consts::TAU;

use super::reach::{Ring, Spot};
use crate::decimal::Decimal;

/// A stretch of the axis.
#[derive(Debug, Clone, Copy)]
pub(super) struct Band {
    from: f64,
    to: f64,
}

impl Band {
    /// The runs of two or more wanted rings.
    pub(super) fn runs(rings: &[Ring], wanted: impl Fn(&Ring) -> bool) -> Vec<Self> {
        let runs = rings.split(|ring| !wanted(ring)).filter(|run| run.len() > 1);
        runs.map(|run| Self { from: run[0].axial, to: run[run.len() - 1].axial }).collect()
    }

    /// The bands, kept `margin` mm from these spots. A line that bulges out of a band reaches less
    /// far once the band has drawn back by as much.
    pub(super) fn avoiding(bands: &[Self], spots: &[Spot], margin: f64) -> Vec<Self> {
        let cut = |spot: &Spot| {
            let axial = spot.place.axial;
            let nearest = bands.iter().map(|band| axial.clamp(band.from, band.to));
            let at = nearest.min_by(|a, b| (a - axial).abs().total_cmp(&(b - axial).abs())).unwrap_or(axial);
            Self { from: at - (at - axial).abs() - margin, to: at + (at - axial).abs() + margin }
        };
        let mut cuts: Vec<_> = spots.iter().map(cut).collect();
        cuts.sort_by(|a, b| a.from.total_cmp(&b.from));
        let mut left = Vec::new();
        for &Self { mut from, to } in bands {
            for cut in &cuts {
                left.extend((from < cut.from.min(to)).then_some(Self { from, to: cut.from.min(to) }));
                from = from.max(cut.to);
            }
            left.extend((from < to).then_some(Self { from, to }));
        }
        left
    }

    pub(super) fn length(&self) -> f64 {
        self.to - self.from
    }

    pub(super) fn in_words(bands: &[Self]) -> String {
        let words = bands.iter().map(|band| format!("{} to {}", Decimal(band.from, 1), Decimal(band.to, 1)));
        format!("Y {}", words.collect::<Vec<_>>().join(", "))
    }
}

/// A band's mean profile.
pub(super) struct Meridian {
    /// The distance from the band's start, and the axial position there.
    marks: Vec<[f64; 2]>,
    pub girth: f64,
}

impl Meridian {
    /// Distances are along the axis if `axial`, and otherwise over the surface.
    pub(super) fn new(band: Band, rings: &[Ring], axial: bool) -> Self {
        let (mut marks, mut area) = (vec![[0.0, band.from]], 0.0);
        for pair in rings.windows(2).filter(|pair| pair[1].axial > band.from && pair[0].axial < band.to) {
            let ([distance, from], to) = (marks[marks.len() - 1], pair[1].axial.min(band.to));
            let flare = (pair[1].mean_radius - pair[0].mean_radius) / (pair[1].axial - pair[0].axial);
            marks.push([distance + (to - from) * if axial { 1.0 } else { flare.hypot(1.0) }, to]);
            area += (to - from) * TAU * pair[0].mean_radius.midpoint(pair[1].mean_radius);
        }
        Self { marks, girth: area / band.length() }
    }

    pub(super) fn length(&self) -> f64 {
        self.marks[self.marks.len() - 1][0]
    }

    /// The axial position at a share of the length.
    pub(super) fn at(&self, share: f64) -> f64 {
        let distance = share * self.length();
        let after = self.marks.partition_point(|mark| mark[0] < distance).clamp(1, self.marks.len() - 1);
        let ([near, from], [far, to]) = (self.marks[after - 1], self.marks[after]);
        from + (to - from) * (distance - near) / (far - near)
    }
}
