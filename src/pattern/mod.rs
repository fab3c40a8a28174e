//! Curves on a surface.

mod chart;
pub(crate) mod fill;
mod fillet;
pub mod growth;
pub mod stress;
pub mod strokes;
pub mod tiling;

use self::fill::Widths;
use self::growth::GrowthSettings;
use self::stress::StressSettings;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{HeightField, Outline, Point, Point2, Polyline, Route};
use crate::settings::{Settings, choices, settings};
use crate::{Context, Report, Result, limits};

/// The share of the tolerance by which an offset's chords may stray from its arcs.
const ARC_SHARE: f64 = 0.125;

choices! {
    /// What is done where a path must turn tighter than the least radius.
    pub enum TightTurns {
        /// Ease them in Dauber's own fills, and otherwise keep them.
        Auto = "auto",
        /// Lay less through the turn, so that its inner edge does not heap up.
        Ease = "ease",
        /// Fill only as far as fillet_radius can be kept, and leave the rest to be cast.
        Cast = "cast",
        /// Lay the whole bead through the turn, and warn of it.
        Keep = "keep",
    }
}

choices! {
    /// How the first layer covers a panel.
    pub enum Pattern {
        /// One bead round every rim, as a wall for cast concrete.
        Perimeter = "perimeter",
        /// The perimeter and rings inside it, joined into one line.
        Spiral = "spiral",
        /// The perimeter and parallel lines inside it, joined into one line.
        Raster = "raster",
        /// The perimeter and a line that is folded by differential growth until it fills the panel.
        Growth = "growth",
        /// The perimeter, and ribs along the lines of principal stress.
        Stress = "stress",
    }
}

settings! {
    /// The pattern of a panel's first layer.
    pub struct PatternSettings {
        /// How the first layer covers the panel.
        pattern: Pattern = Pattern::Perimeter;
        /// Width of the bead.
        bead_width: f64 = 50.0, "mm", 0.1..=1000.0;
        /// Radius of the bead's middle at the panel's corners, and of all turns if tight_turns is cast; 0 for none.
        fillet_radius: f64 = 150.0, "mm", 0.0..=100000.0;
        /// Direction of a raster's lines, from the bed's X.
        raster_angle: f64 = 0.0, "°", -360.0..=360.0;
        /// How far the path and the clearance may stray.
        tolerance: f64 = 0.1, "mm", 0.001..=10.0;
        /// What is done where the path must turn tighter than the least radius.
        tight_turns: TightTurns = TightTurns::Auto;
        /// The narrowest that the bead is made, in turns and where a fill is crowded.
        narrowest_bead: f64 = 50.0, "%", 10.0..=100.0;
        /// The widest that the bead is made, to close the gaps of a fill.
        widest_bead: f64 = 150.0, "%", 100.0..=300.0;
    }
}

impl PatternSettings {
    /// The settings with which these curves were all drawn, if Dauber drew them.
    pub(crate) fn of(curves: &[Polyline]) -> Option<Self> {
        let values: serde_json::Map<_, _> = serde_json::from_str(Polyline::label_of(curves)).ok()?;
        values.contains_key("pattern").then(|| Self::from_values(&values).ok())?
    }

    /// The curves, each labelled with these settings.
    pub(crate) fn sign(&self, curves: Vec<Polyline>) -> Vec<Polyline> {
        let label = serde_json::Value::Object(self.to_values()).to_string();
        curves.into_iter().map(|curve| curve.labelled(&label)).collect()
    }

    /// Whether the beads are meant to cover the whole panel. If not, concrete is cast between them.
    pub(crate) fn fills(&self) -> bool {
        !matches!(self.pattern, Pattern::Perimeter | Pattern::Stress) && self.tight_turns != TightTurns::Cast
    }
}

/// Draws a pattern on a surface, with the outer edge of the bead along the surface's rims.
///
/// The curves carry their settings as a label, from which the path knows what they are meant to
/// cover. Growth and stress lines get their default settings; [`growth::grow`] and [`stress::ribs`] take others.
pub fn draw(
    surface: &HeightField,
    settings: &PatternSettings,
    context: &Context,
) -> Result<(Vec<Polyline>, Report)> {
    draw_with(surface, settings, &GrowthSettings::default(), &StressSettings::default(), context)
}

pub(crate) fn draw_with(
    surface: &HeightField,
    settings: &PatternSettings,
    growth: &GrowthSettings,
    stress: &StressSettings,
    context: &Context,
) -> Result<(Vec<Polyline>, Report)> {
    let PatternSettings { pattern, bead_width: width, fillet_radius: radius, .. } = *settings;
    let mut report = Report::new();
    let outline = inner_outline(surface, settings, &mut report, context)?;
    if pattern != Pattern::Perimeter {
        limits::MOVES
            .check(outline.area() / (width * width), "use a wider bead, or check the surface's units")?;
    }
    let curves = context.run(|| {
        let lines = match pattern {
            Pattern::Perimeter => outline.rings().into_iter().map(from_longest_side).collect(),
            Pattern::Stress => {
                let (curves, found) = stress::ribs(surface, &outline, width, radius, stress, context)?;
                report.merge(&found);
                return Ok(curves);
            }
            _ if settings.fills() => {
                let widths =
                    Widths::new(width, settings.narrowest_bead, settings.widest_bead, settings.tight_turns);
                fill::whole(surface, &outline, settings, widths, growth, &mut report, context)?
            }
            _ => fill::round_a_core(surface, &outline, settings, growth, &mut report, context)?,
        };
        on_surface(surface, lines)
    })?;
    Ok((settings.sign(curves), report))
}

fn on_surface(surface: &HeightField, lines: Vec<Vec<Point2>>) -> Result<Vec<Polyline>> {
    let floor = surface.mesh().bounds().min.z;
    let lifted = |place: Point2| Point::new(place.x, place.y, surface.height(place).unwrap_or(floor));
    lines.into_iter().map(|line| Polyline::new(line.into_iter().map(lifted).collect())).collect()
}

/// The region that the middle of the bead must stay in, with its corners filleted.
pub(crate) fn inner_outline(
    surface: &HeightField,
    settings: &PatternSettings,
    report: &mut Report,
    context: &Context,
) -> Result<Outline> {
    settings.validate()?;
    let tolerance = ARC_SHARE * settings.tolerance;
    let inner = surface.outline().eroded(settings.bead_width / 2.0, tolerance);
    let size = surface.mesh().bounds().size();
    ensure!(
        !inner.is_empty(),
        Geometry,
        "a bead_width of {} mm has no room on a panel of {} × {} mm: use a narrower bead, or check the surface's units",
        Decimal(settings.bead_width, 3),
        Decimal(size.x, 3),
        Decimal(size.y, 3)
    );
    fillet::corners(&inner, settings.fillet_radius, tolerance, report, context)
}

/// A ring as a closed line that starts in the middle of its longest side, where a seam does least harm.
fn from_longest_side(ring: Vec<Point2>) -> Vec<Point2> {
    let route = Route::round(ring);
    let longest = route.distances().windows(2).max_by_key(|ends| ((ends[1] - ends[0]) * 10.0).round() as u64);
    route.stretch(longest.map_or(0.0, |ends| ends[0].midpoint(ends[1])), route.length())
}
