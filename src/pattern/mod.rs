//! Curves on a surface.

mod fillet;
pub mod growth;
mod raster;
mod spiral;
pub mod stress;
pub mod strokes;
pub mod tiling;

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
    /// How the first layer covers a panel.
    pub enum Pattern {
        /// One bead round every rim, as a wall for cast concrete.
        Perimeter = "perimeter",
        /// Rings from the rim inwards, joined into one line.
        Spiral = "spiral",
        /// Parallel lines, joined by half turns.
        Raster = "raster",
        /// One closed line, folded by differential growth until it fills the panel.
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
        /// Radius of the bead's middle at the panel's corners and in grown folds; 0 for none.
        fillet_radius: f64 = 150.0, "mm", 0.0..=100000.0;
        /// Direction of a raster's lines, from the bed's X.
        raster_angle: f64 = 0.0, "°", -360.0..=360.0;
        /// How far the path and the clearance may stray.
        tolerance: f64 = 0.1, "mm", 0.001..=10.0;
    }
}

/// Draws a pattern on a surface, with the outer edge of the bead along the surface's rims.
///
/// Growth and stress lines get their default settings; [`growth::grow`] and [`stress::ribs`] take others.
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
    // A grown line rounds its own turns.
    let corners = settings.clone().fillet_radius(if pattern == Pattern::Growth { 0.0 } else { radius });
    settings.validate()?;
    let outline = inner_outline(surface, &corners, &mut report, context)?;
    if pattern != Pattern::Perimeter {
        limits::MOVES
            .check(outline.area() / (width * width), "use a wider bead, or check the surface's units")?;
    }
    let tolerance = ARC_SHARE * settings.tolerance;
    let lifted = |lines| Ok((on_surface(surface, lines)?, Report::new()));
    let (curves, found) = context.run(|| match pattern {
        Pattern::Perimeter => lifted(outline.rings().into_iter().map(from_longest_side).collect()),
        Pattern::Spiral => lifted(spiral::lines(&outline, width, radius, tolerance, context)?),
        Pattern::Raster => lifted(raster::lines(&outline, width, settings.raster_angle, tolerance, context)?),
        Pattern::Growth => growth::grow(surface, &outline, width, radius, growth, context),
        Pattern::Stress => stress::ribs(surface, &outline, width, radius, stress, context),
    })?;
    report.merge(&found);
    Ok((curves, report))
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
