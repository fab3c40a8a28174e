//! Whether a scan covers its body: no ring or line is missing, and none has too few points.

use super::stations::{Station, median};
use crate::Result;
use crate::decimal::Decimal;
use crate::error::{ensure, error};

/// Places this close, in mm or degrees, are on one ring or line.
const SAME_TRACK: f64 = 0.05;
const FEWEST_ANGLES: usize = 6;
const FEWEST_POSITIONS: usize = 3;
/// A ring or line needs this share of the usual number of points.
const LEAST_SHARE: f64 = 0.75;
/// Round the body, no more than this many degrees may go unseen.
pub(super) const WIDEST_GAP: f64 = 100.0;
/// Among even steps, one that is this many times as long means that something is missing.
const MISSING_STEP: f64 = 1.75;
/// So many long steps in a row are no accident, but the user's choice of a wider spacing.
const CHOSEN_STEPS: usize = 3;

/// A ring or a line.
struct Track {
    line: usize,
    /// A ring's axial position or a line's angle.
    at: f64,
    /// The angles of its usable points.
    angles: Vec<f64>,
}

/// The rings of a scan by axial position, or its lines by angle.
struct Tracks {
    are_rings: bool,
    all: Vec<Track>,
}

/// The numbers of places round and along the body, or an error that names a line of the log.
pub(super) fn check(stations: &[Station]) -> Result<[usize; 2]> {
    let tracks = Tracks::of(stations);
    tracks.check_points()?;
    let (count, fewest) = (tracks.all.len(), if tracks.are_rings { FEWEST_POSITIONS } else { FEWEST_ANGLES });
    ensure!(
        count >= fewest,
        Format,
        "line {}: the log ends with {} {count}, but a body needs at least {fewest}: scan more of it",
        stations[stations.len() - 1].line,
        tracks.noun()
    );
    tracks.check_steps()?;
    let each = tracks.all.iter().map(|track| track.angles.len()).max().unwrap_or(0);
    Ok(if tracks.are_rings { [each, count] } else { [count, each] })
}

/// The most degrees between neighbours among some angles.
pub(super) fn widest_gap(angles: impl Iterator<Item = f64>) -> f64 {
    let mut angles: Vec<_> = angles.map(|angle| angle.rem_euclid(360.0)).collect();
    angles.sort_by(f64::total_cmp);
    angles.extend(angles.first().map(|first| first + 360.0));
    angles.windows(2).map(|pair| pair[1] - pair[0]).reduce(f64::max).unwrap_or(360.0)
}

impl Tracks {
    fn of(stations: &[Station]) -> Self {
        let turns =
            |pair: &&[Station]| (pair[1].angle - pair[0].angle).abs() > (pair[1].axial - pair[0].axial).abs();
        let are_rings = 2 * stations.windows(2).filter(turns).count() >= stations.len() - 1;
        let at = |station: &Station| match are_rings {
            true => station.axial,
            false => (station.angle + SAME_TRACK).rem_euclid(360.0) - SAME_TRACK,
        };
        let mut sorted: Vec<_> = stations.iter().collect();
        sorted.sort_by(|a, b| at(a).total_cmp(&at(b)));
        let mut all = Vec::<Track>::new();
        for station in sorted {
            if all.last().is_none_or(|track| at(station) - track.at > SAME_TRACK) {
                all.push(Track { line: station.line, at: at(station), angles: Vec::new() });
            }
            let newest = all.len() - 1;
            all[newest].line = all[newest].line.min(station.line);
            all[newest].angles.extend((!station.radii.is_empty()).then_some(station.angle));
        }
        Self { are_rings, all }
    }

    fn noun(&self) -> &'static str {
        if self.are_rings { "ring" } else { "scan line" }
    }

    fn place(&self, track: &Track) -> String {
        if self.are_rings {
            format!("Y {}", Decimal(track.at, 2))
        } else {
            format!("{}°", Decimal(track.at, 2))
        }
    }

    fn check_points(&self) -> Result<()> {
        let usual = median(self.all.iter().map(|track| track.angles.len() as f64).collect()).unwrap_or(0.0);
        let fewest = if self.are_rings { FEWEST_ANGLES } else { FEWEST_POSITIONS };
        let needed = fewest.max((usual * LEAST_SHARE).ceil() as usize);
        for track in &self.all {
            let (points, gap) = (track.angles.len(), widest_gap(track.angles.iter().copied()));
            let fault = if points < needed {
                format!("has {points} usable points, but needs {needed}")
            } else if self.are_rings && gap > WIDEST_GAP {
                format!("has no points for {}°, so it does not surround the axis", Decimal(gap, 1))
            } else {
                continue;
            };
            let (line, noun, place) = (track.line, self.noun(), self.place(track));
            return Err(error!(
                Format,
                "line {line}: the {noun} at {place} {fault}: scan it again, with talc if it is shiny"
            ));
        }
        Ok(())
    }

    fn check_steps(&self) -> Result<()> {
        let count = self.all.len();
        let mut steps: Vec<_> = self.all.windows(2).map(|pair| pair[1].at - pair[0].at).collect();
        steps.extend((!self.are_rings).then(|| self.all[0].at + 360.0 - self.all[count - 1].at));
        let usual = median(steps.clone()).unwrap_or(0.0);
        let long: Vec<_> = (0..steps.len()).filter(|&k| steps[k] > MISSING_STEP * usual).collect();
        let Some(run) = long.chunk_by(|a, b| a + 1 == *b).find(|run| run.len() < CHOSEN_STEPS) else {
            return Ok(());
        };
        let (before, after) = (&self.all[run[0]], &self.all[(run[0] + 1) % count]);
        Err(error!(
            Format,
            "line {}: a {} is missing between {} and {}: scan it and add its readings",
            after.line,
            self.noun(),
            self.place(before),
            self.place(after)
        ))
    }
}
