//! From curves in plan to a toolpath whose nozzle keeps its stand-off from a surface.
//!
//! This follows steps 4 to 6 of Borg Costanzi et al. (2018). Where they lift sampled points, this
//! finds where the nozzle's whole face would rest, and proves the clearance between the points too.

mod disc;
mod face;
mod layers;
mod leaning;
mod printability;
mod profile;
mod rectangle;
mod track;

use rayon::prelude::*;

pub(crate) use self::face::{Face, frame};
use self::layers::Course;
use self::profile::Profile;
use self::track::Track;
use super::Toolpath;
use crate::decimal::Decimal;
use crate::error::{ensure, error};
use crate::geometry::{HeightField, Point, Point2, check_points};
use crate::pattern::TightTurns;
use crate::pattern::fill::Line;
use crate::settings::{Settings, choices, settings};
use crate::{Context, Finding, Report, Result, limits};

/// For each square of one bead's width a fill has a row at least, and this many at most.
const MOST_FILL_ROWS: f64 = 5.0;

choices! {
    /// The shape of the nozzle's face.
    pub enum Nozzle {
        /// A disc of `nozzle_diameter`.
        Round = "round",
        /// A rectangle of `nozzle_width` and `nozzle_length`, which turns with the path.
        Rectangle = "rectangle",
    }
}

choices! {
    /// Which way the nozzle points.
    pub enum NozzleAxis {
        /// As the toolpath has it. A machine that cannot tilt that way is refused.
        Toolpath = "toolpath",
        /// Straight down, or on a rotary machine at its axis.
        Upright = "upright",
        /// Along the substrate's normal, which takes a robot.
        Normal = "normal",
    }
}

choices! {
    /// How the path is lifted off the surface.
    pub enum Lift {
        /// By what each place needs, so that the clearance is the stand-off everywhere.
        Local = "local",
        /// All by one amount, so that the least clearance is the stand-off.
        Uniform = "uniform",
    }
}

settings! {
    /// The nozzle, the layers and the limits of printing on a surface.
    pub struct PathSettings {
        /// Number of layers.
        layers: u32 = 3, "", 1..=10000;
        /// Height of one layer.
        layer_height: f64 = 10.0, "mm", 0.01..=500.0;
        /// Width of the bead.
        bead_width: f64 = 50.0, "mm", 0.1..=1000.0;
        /// Clearance between the nozzle's face and what lies below it.
        standoff: f64 = 20.0, "mm", 0.0..=1000.0;
        /// Speed while printing.
        speed: f64 = 100.0, "mm/s", 0.01..=5000.0;
        /// Shape of the nozzle's face.
        nozzle: Nozzle = Nozzle::Round;
        /// Outer diameter of a round nozzle.
        nozzle_diameter: f64 = 50.0, "mm", 0.1..=1000.0;
        /// Outer size of a rectangular nozzle across the path.
        nozzle_width: f64 = 50.0, "mm", 0.1..=1000.0;
        /// Outer size of a rectangular nozzle along the path.
        nozzle_length: f64 = 10.0, "mm", 0.1..=1000.0;
        /// How far the path and the clearance may stray.
        tolerance: f64 = 0.1, "mm", 0.001..=10.0;
        /// Whether each place is lifted by what it needs, or all by one amount.
        lift: Lift = Lift::Local;
        /// Where a closed curve starts and changes layer, as a share of its length.
        seam: f64 = 0.0, "", 0.0..=1.0;
        /// Length before the seam over which the nozzle climbs to the next layer; 0 goes straight up.
        ramp: f64 = 0.0, "mm", 0.0..=100000.0;
        /// Speed with the flow off.
        travel_speed: f64 = 200.0, "mm/s", 0.01..=5000.0;
        /// How far travel stays above the highest printing move or the surface.
        travel_height: f64 = 50.0, "mm", 0.1..=5000.0;
        /// Steepest surface that the material stays on; an error above it.
        max_slope: f64 = 30.0, "°", 0.0..=90.0;
        /// Least turning radius on the flat; a warning below it.
        min_radius_flat: f64 = 100.0, "mm", 0.0..=100000.0;
        /// Least turning radius on an incline; a warning below it.
        min_radius_inclined: f64 = 150.0, "mm", 0.0..=100000.0;
        /// Slope up to which a surface or a path counts as flat.
        flat_slope: f64 = 5.0, "°", 0.0..=90.0;
        /// Density of the mix.
        density: f64 = 2300.0, "kg/m³", 1.0..=30000.0;
        /// Shear stress that the wet mix bears; a warning above it.
        max_shear_stress: f64 = 413.0, "Pa", 0.0..=1000000000.0;
        /// Least gap between the nozzle and a bead already laid; negative lets it plough that deep.
        min_bead_gap: f64 = 0.0, "mm", -10000.0..=1000.0;
        /// Stop the flow over an earlier bead of the same layer, so that crossings do not heap up.
        spare_crossings: bool = false;
        /// Which way the nozzle points. With normal, the stand-off and the layers are along the normal too.
        nozzle_axis: NozzleAxis = NozzleAxis::Toolpath;
        /// What is done where the path must turn tighter than the least radius.
        tight_turns: TightTurns = TightTurns::Auto;
        /// The narrowest that the bead is made, in turns and where a fill is crowded.
        narrowest_bead: f64 = 50.0, "%", 10.0..=100.0;
        /// The widest that the bead is made, to close the gaps of a fill.
        widest_bead: f64 = 150.0, "%", 100.0..=300.0;
        /// How far from the upright the wet side of a shell's panel may lean, so that its joints keep their gap.
        max_overhang: f64 = 40.0, "°", 0.0..=80.0;
    }
}

impl PathSettings {
    /// Whether the nozzle stands square to the surface.
    pub(crate) fn leans(&self) -> bool {
        self.nozzle_axis == NozzleAxis::Normal
    }

    /// Fails if every layer of a fill of this area, in mm², takes too many moves.
    pub(crate) fn check_fill(&self, area: f64) -> Result<()> {
        self.check_moves(area / (self.bead_width * self.bead_width), MOST_FILL_ROWS)
    }

    /// Fails if layers of so many rows each take too many moves. The remedy allows for `margin` times as many.
    pub(crate) fn check_moves(&self, rows: f64, margin: f64) -> Result<()> {
        let layers = f64::from(self.layers);
        let remedy = |share: f64| match (share / margin * layers).floor() {
            0.0 => format!(
                "use a bead_width of {} mm or more, or check the units",
                Decimal(self.bead_width * (margin / share).sqrt(), 2)
            ),
            most => format!("use at most {most} layers, a wider bead or a looser tolerance"),
        };
        limits::PLANNED_MOVES.check_with(rows * layers, &remedy).map(drop)
    }
}

/// Lifts lines off a surface and stacks them, with what keeps them from printing well in the report.
///
/// The layers take the `drawings` in turn. These have as many lines, which end at the same places.
/// Travel clears `top`, the greatest height of the surface and of what stands round it.
pub(crate) fn lift(
    mut report: Report,
    surface: &HeightField,
    top: f64,
    drawings: &[Vec<Line>],
    settings: &PathSettings,
    context: &Context,
) -> Result<Toolpath> {
    let (face, count) = (Face::of(settings), drawings[0].len());
    let slack = edge_slack(face, settings);
    let tracks = drawings.iter().flat_map(|lines| lines.iter().enumerate()).map(|(number, line)| {
        Track::new(line, face.reach(), settings).map_err(|error| error.within(format_args!("curve {number}")))
    });
    let mut tracks = tracks.collect::<Result<Vec<_>>>()?;
    check_on_surface(surface, &tracks, slack)?;
    let length: f64 = tracks.iter().map(Track::length).sum();
    limits::MOVES.check(length / face.reach(), "use a larger nozzle or shorter curves")?;
    if settings.tight_turns == TightTurns::Ease {
        tracks.iter_mut().for_each(|track| printability::ease(surface, track, settings));
    }

    context.run(|| {
        let needle = Face::Round { radius: 1.05 * slack };
        let upright = |heights: Heights| {
            let course = |(track, (tip, rest))| Course::new(surface, track, &tip, &rest, needle, settings);
            tracks.par_iter().zip(heights).map(course).collect()
        };
        let courses: Vec<_> = match settings.lift {
            _ if settings.leans() => {
                let course = |track| leaning::course(surface, track, face, settings, context);
                tracks.par_iter().map(course).collect::<Result<_>>()?
            }
            Lift::Local => upright(lift_locally(surface, &tracks, face, settings, &mut report, context)?),
            Lift::Uniform => {
                upright(lift_uniformly(surface, &tracks, face, needle, settings, &mut report, context)?)
            }
        };
        printability::check(surface, &tracks[..count], &courses, settings, &mut report);
        let varies = tracks.iter().any(Track::varies);
        Ok(layers::stack(top, &courses, count, varies, settings)?.with_report(report))
    })
}

/// The height at which the nozzle's face would rest on the surface at each place; NaN where there
/// is nothing under it. `headings` turns a rectangular nozzle, in degrees, and may be empty.
pub fn rest_nozzle(
    surface: &HeightField,
    places: &[Point],
    headings: &[f64],
    settings: &PathSettings,
    context: &Context,
) -> Result<Vec<f64>> {
    const PLACES_PER_TASK: usize = 512;
    settings.validate()?;
    check_points(places, "place")?;
    let (given, wanted) = (headings.len(), places.len());
    ensure!(
        given == 0 || given == wanted,
        Index,
        "there are {wanted} places but {given} headings: give one for each"
    );
    ensure!(headings.iter().all(|heading| heading.is_finite()), NotFinite, "every heading must be finite");
    let face = Face::of(settings);
    let mut heights = vec![f64::NAN; places.len()];
    context.run(|| {
        heights.par_chunks_mut(PLACES_PER_TASK).enumerate().try_for_each(|(task, heights)| {
            let mut last = None;
            for (index, height) in (task * PLACES_PER_TASK..).zip(heights) {
                last =
                    face.rest(surface, places[index].xy(), headings.get(index).copied().unwrap_or(0.0), last);
                *height = last.map_or(f64::NAN, |contact| contact.height);
            }
            context.check()
        })
    })?;
    Ok(heights)
}

/// For each track, the heights of the tip less the stand-off, and those at which the face rests.
type Heights = Vec<(Profile, Profile)>;

fn lift_locally(
    surface: &HeightField,
    tracks: &[Track],
    face: Face,
    settings: &PathSettings,
    report: &mut Report,
    context: &Context,
) -> Result<Heights> {
    let rests = Profile::trace_all(surface, tracks, face, settings, context)?;
    let mut heights = Vec::new();
    for (track, rest) in tracks.iter().zip(rests) {
        let jumps = rest.jumps().map(|(along, height)| above(track.place(along), height + settings.standoff));
        let jumps: Vec<_> = jumps.collect();
        if !jumps.is_empty() {
            let message = "the surface jumps under the nozzle, which stays above the higher side there: \
                           smooth the step if the bead must not drop";
            report.add(Finding::warning("surface-jump", message).at(jumps));
        }
        heights.push((rest.clear_of_jumps(settings.tolerance, track.is_closed()), rest));
    }
    Ok(heights)
}

fn lift_uniformly(
    surface: &HeightField,
    tracks: &[Track],
    face: Face,
    needle: Face,
    settings: &PathSettings,
    report: &mut Report,
    context: &Context,
) -> Result<Heights> {
    let rests = Profile::trace_all(surface, tracks, face, settings, context)?;
    // A path that strays past the surface's edge has no ground straight under it.
    let trace = |probe| Profile::trace_all(surface, tracks, probe, settings, context);
    let grounds = trace(Face::Round { radius: settings.tolerance / 100.0 }).or_else(|_| trace(needle))?;
    let lift = rests.iter().zip(&grounds).map(|(rest, ground)| rest.most_above(ground)).fold(0.0, f64::max);
    report.set("uniform_lift", lift + settings.standoff, "mm");
    Ok(grounds.into_iter().map(|ground| ground.raised(lift)).zip(rests).collect())
}

/// How far past the surface's edge a curve may stray, as one drawn along that edge does.
fn edge_slack(face: Face, settings: &PathSettings) -> f64 {
    (10.0 * settings.tolerance).min(0.9 * face.least_reach())
}

fn check_on_surface(surface: &HeightField, tracks: &[Track], slack: f64) -> Result<()> {
    let allowed = surface.outline().offset(slack, slack / 100.0);
    let lines: Vec<_> = tracks.iter().map(|track| track.places().to_vec()).collect();
    allowed
        .outside(&lines)
        .first()
        .map_or(Ok(()), |stray| Err(off_surface(stray[0] + (stray[1] - stray[0]) / 2.0)))
}

pub(crate) fn off_surface(place: Point2) -> crate::Error {
    let (x, y) = (Decimal(place.x, 1), Decimal(place.y, 1));
    error!(
        Geometry,
        "the path is off the surface at x = {x}, y = {y}: move or trim the curve so that it lies over the surface"
    )
}

fn above(place: Point2, height: f64) -> Point {
    Point::new(place.x, place.y, height)
}
