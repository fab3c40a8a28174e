//! Differential growth: one closed line that folds until it fills a panel.
//!
//! The line is an elastic ring under a pressure that makes it longer, so it buckles into the room
//! that is left. Position-based dynamics hold it to its spacing, its turning radius and its outline.
//! The pressure rises while the line keeps those rules and falls when it breaks one, and the longest
//! line that kept them all is the result. Spacing is measured on the surface, turning in plan.

mod ground;
mod line;
mod rules;

use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::{HeightField, Outline, Point, Point2, Polyline};
use crate::settings::{Settings, settings};
use crate::{Context, Finding, Report, Result};
use ground::Ground;
use line::Line;
use rules::Rules;

/// Rounds between two looks at the line: so many for each spacing in its tightest turn, up to a limit.
const ROUNDS_PER_LOOK: f64 = 50.0;
const MOST_ROUNDS_PER_LOOK: f64 = 250.0;
/// Growth has ended after this many looks in which the line gained less than this share.
const PATIENCE: usize = 20;
const LEAST_GAIN: f64 = 0.003;
/// A line that breaks a rule but is this much longer than the best is waited for while it eases.
const WORTH_EASING: f64 = 0.02;
/// The first and the least pressure, as shares of the greatest, and its change at each look.
const FIRST_PRESSURE: f64 = 0.5;
const LEAST_PRESSURE: f64 = -0.5;
const PRESSURE_STEP: f64 = 0.04;
/// Growth is cut short once so many nodes have been moved, which takes a minute or two.
const MOST_NODE_MOVES: usize = 100_000_000;
/// On a panel under this many beads across, much hangs on where the first fold falls. So the best of
/// several attempts is taken, unless one covers amply.
const FEW_FOLDS: f64 = 32.0;
const ATTEMPTS_WITH_A_LIMIT: usize = 3;
const ATTEMPTS_WITHOUT: usize = 8;
const AMPLE_COVERAGE: f64 = 0.915;
/// A panel that is covered less than this is told of.
const FULL_COVERAGE: f64 = 0.9;
/// A line folds only where its outline is this many spacings from the middle.
const ROOM_FOR_FOLDS: f64 = 0.9;

settings! {
    /// How the growth pattern is seeded.
    pub struct GrowthSettings {
        /// Seed of the growth pattern: each number gives other folds.
        seed: u32 = 1;
    }
}

/// Grows one closed line on the field, with its middle inside `outline`.
///
/// The line keeps `spacing` mm from itself and turns no tighter than `turning_radius` mm, where 0
/// sets no limit. The report's `coverage` is the share of the panel that a bead as wide as the
/// spacing covers.
pub fn grow(
    field: &HeightField,
    outline: &Outline,
    spacing: f64,
    turning_radius: f64,
    settings: &GrowthSettings,
    context: &Context,
) -> Result<(Vec<Polyline>, Report)> {
    settings.validate()?;
    let rules = Rules::new(spacing, turning_radius)?;
    let ground = Ground::new(field, outline, &rules, context)?;
    let mut report = Report::new();
    let mut random = fastrand::Rng::with_seed(settings.seed.into());
    let mut attempt =
        || Polyline::closed(fill(first_ring(&ground, rules, random.fork())?, &ground, &mut report, context)?);
    let mut curve = attempt()?;
    let coverage_of = |curve: &Polyline| curve.length() * spacing / ground.panel_area();
    let attempts = if rules.tightest > spacing { ATTEMPTS_WITH_A_LIMIT } else { ATTEMPTS_WITHOUT };
    for _ in 1..attempts {
        if coverage_of(&curve) >= AMPLE_COVERAGE || ground.panel_area() > (FEW_FOLDS * spacing).powi(2) {
            break;
        }
        curve = std::cmp::max_by(curve, attempt()?, |a, b| a.length().total_cmp(&b.length()));
    }

    let coverage = coverage_of(&curve);
    report.set("coverage", 100.0 * coverage, "%");
    if coverage < FULL_COVERAGE {
        let message = format!(
            "the grown line covers {}% of the panel: lower fillet_radius or bead_width to cover more",
            Decimal(100.0 * coverage, 0)
        );
        report
            .add(Finding::note("growth-coverage", message).measured(100.0 * coverage, 100.0 * FULL_COVERAGE));
    }
    Ok((vec![curve], report))
}

/// Grown lines that keep `spacing` and turn as tightly as that allows, in every part of `outline`
/// that has room for folds, and what is left of the outline beside them.
pub(super) fn folds(
    field: &HeightField,
    outline: &Outline,
    spacing: f64,
    settings: &GrowthSettings,
    report: &mut Report,
    context: &Context,
) -> Result<(Vec<Vec<Point2>>, Outline)> {
    settings.validate()?;
    let (rules, chord) = (Rules::new(spacing, 0.0)?, spacing / 100.0);
    let mut random = fastrand::Rng::with_seed(settings.seed.into());
    let (mut pending, mut lines, mut rest) = (outline.parts(), Vec::new(), Outline::default());
    while let Some(part) = pending.pop() {
        let ground = Ground::new(field, &part, &rules, context)?;
        if ground.widest_place().1 < ROOM_FOR_FOLDS * spacing {
            rest = rest.union(&part);
            continue;
        }
        let grown = fill(first_ring(&ground, rules, random.fork())?, &ground, report, context)?;
        let line = Polyline::closed(grown)?.simplified(chord);
        let taken = Outline::around(&[line.walk().map(|point| point.xy()).collect()], spacing, chord);
        pending.extend(part.difference(&taken).without_specks(spacing * spacing / 2.0).parts());
        lines.push(line.plan());
    }
    Ok((lines, rest))
}

/// The largest ring that fits.
fn first_ring(ground: &Ground, rules: Rules, random: fastrand::Rng) -> Result<Line> {
    let (centre, room) = ground.widest_place();
    ensure!(
        room >= rules.room_for_a_ring(),
        Geometry,
        "the widest part of the outline is {} mm across, and a closed line needs {} mm: lower the turning \
         radius (fillet_radius) or the bead spacing (bead_width)",
        Decimal(2.0 * room.max(0.0), 0),
        Decimal(2.0 * rules.room_for_a_ring(), 0)
    );
    Ok(Line::ring(ground, centre, room, rules, random))
}

/// The longest line that keeps the rules while the ring grows.
fn fill(mut line: Line, ground: &Ground, report: &mut Report, context: &Context) -> Result<Vec<Point>> {
    let rules = line.rules();
    let rounds = (ROUNDS_PER_LOOK * rules.tightest / rules.spacing).min(MOST_ROUNDS_PER_LOOK) as usize;
    let (mut best, mut best_length) = (line.rounded(ground), line.length());
    let (mut pressure, mut last_gain, mut idle_looks, mut node_moves) = (FIRST_PRESSURE, 0.0, 0, 0);
    while idle_looks < PATIENCE && line.length() > rules.tightest {
        if node_moves > MOST_NODE_MOVES {
            let message =
                "growth was stopped before the line came to rest: widen the bead or divide the panel";
            report.add(Finding::warning("growth-cut-short", message));
            break;
        }
        for _ in 0..rounds {
            context.check()?;
            node_moves += line.advance(ground, pressure);
        }
        let (points, length) = (line.rounded(ground), line.length());
        context.step("growing", length * rules.spacing / ground.panel_area())?;
        if !(rules.hold_for(&points) && ground.holds(&points)) {
            pressure = (pressure - PRESSURE_STEP).max(LEAST_PRESSURE);
            idle_looks +=
                usize::from(pressure == LEAST_PRESSURE || length < best_length * (1.0 + WORTH_EASING));
            continue;
        }
        idle_looks += 1;
        pressure = (pressure + PRESSURE_STEP).min(1.0);
        if length > last_gain * (1.0 + LEAST_GAIN) {
            (last_gain, idle_looks) = (length, 0);
        }
        if length > best_length {
            (best, best_length) = (points, length);
        }
    }
    Ok(best)
}
