//! Toolpaths one after another, with travel that clears all that is laid so far.

use super::design::AsDrawn;
use crate::decimal::Decimal;
use crate::error::ensure;
use crate::geometry::Point;
use crate::laid::Laid;
use crate::settings::{Settings, settings};
use crate::toolpath::splice::Splice;
use crate::toolpath::{Move, Process, Role, Toolpath};
use crate::{Context, Figure, Finding, Report, Result, limits};

/// The flow stays on to a start that is this many bead widths aside, and this many heights up, at most.
const LINK_ASIDE: f64 = 0.5;
const LINK_RISE: f64 = 1.5;
/// The share of a bead that such a link lays, since a seam has no room for a whole one more.
const LINK_BEAD: f64 = 0.5;

settings! {
    /// How the nozzle gets from one curve or toolpath to the next.
    pub struct TravelSettings {
        /// Speed with the flow off; auto is that of the fastest move.
        travel_speed: Option<f64> = None, "mm/s", 0.01..=5000.0;
        /// How far travel stays above all that is printed so far; auto is two layers, and at least 5 mm.
        travel_height: Option<f64> = None, "mm", 0.01..=5000.0;
        /// Outer diameter of the nozzle, which must clear the earlier beads; auto is the bead's width.
        nozzle_diameter: Option<f64> = None, "mm", 0.01..=1000.0;
    }
}

/// Prints toolpaths one after another, with their layers counted on.
///
/// The report has all their findings, the figures on which they agree, and an error where the nozzle
/// would strike what an earlier one laid.
pub fn join_toolpaths(parts: &[&Toolpath], settings: &TravelSettings, context: &Context) -> Result<Toolpath> {
    ensure!(!parts.is_empty(), Geometry, "there is nothing to join: give at least one toolpath");
    context.run(|| {
        let (joined, starts) = in_turn(parts, settings, true, context)?;
        let laid = Laid::new(&joined, &AsDrawn::of(&joined), context)?;
        let own_start = |row: usize| starts[starts.partition_point(|&start| start <= row) - 1];
        let remedy = "join the lower toolpath first, move them apart, or give a smaller nozzle_diameter";
        let mut report = joined.report().clone();
        report.extend(strikes(&joined, &laid, settings, own_start, remedy, context)?);
        Ok(joined.with_report(report))
    })
}

/// The joined toolpath, and the row at which each part starts.
pub(super) fn in_turn(
    parts: &[&Toolpath],
    settings: &TravelSettings,
    counts_layers_on: bool,
    context: &Context,
) -> Result<(Toolpath, Vec<usize>)> {
    settings.validate()?;
    let rows: usize = parts.iter().map(|part| part.moves().len() + 4).sum();
    limits::MOVES.check(rows as f64, "join fewer toolpaths")?;
    let (sweep, mut process) = (parts[0].sweep(), shared_process(parts)?);
    let fastest = || parts.iter().flat_map(|part| part.moves()).map(|step| step.speed).fold(0.0, f64::max);
    let speed = settings.travel_speed.unwrap_or_else(fastest);
    let clearance = settings.travel_height.unwrap_or(process.clearance());
    // Every mould stands there from the start, and a safe height clears it.
    let mut clear = process.safe_height.unwrap_or(f64::NEG_INFINITY);
    let (mut splice, mut starts, mut first_layer) = (Splice::of(parts), Vec::new(), 0_u32);
    let mut before = None;
    for part in parts {
        context.check()?;
        let (source, start) = (splice.source(part), part.moves()[0]);
        let start = start.in_layer(start.layer.saturating_add(first_layer));
        let travel = |like: &Move, tip| Move::travel(tip, speed).along(like.axis).in_layer(start.layer);
        match &before {
            None => splice.push(&source, 0, start),
            Some((_, _, end)) if flows_on(part, end) => {
                if sweep.length(end.tip, start.tip) > 0.0 {
                    let first =
                        Move { tip: start.tip, axis: start.axis, layer: start.layer, ..part.moves()[1] };
                    let share = if process.paced_by_pump { LINK_BEAD } else { 1.0 };
                    splice.push(&source, 0, Move { role: Role::Link, bead: first.bead * share, ..first });
                }
            }
            Some((earlier, row, end)) => {
                // A leaning nozzle leaves and comes along its own axis.
                let [off, on] = [end, &start].map(|step| step.tip + step.axis * clearance);
                let level = clear.max(sweep.level(off)).max(sweep.level(on));
                let way = |tip: Point, near: Point| {
                    let over = sweep.at_level(near, level);
                    let is_straight = (sweep.at_level(tip, level) - over).norm() <= process.tolerance;
                    (!is_straight && sweep.level(near) < level).then_some(near).into_iter().chain([over])
                };
                way(end.tip, off).for_each(|tip| splice.push(earlier, *row, travel(end, tip)));
                let down = way(start.tip, on).rev().chain([start.tip]);
                down.for_each(|tip| splice.push(&source, 0, travel(&start, tip)));
            }
        }
        starts.push(splice.len() - 1);
        splice.append(&source, first_layer);
        clear = clear.max(part.top_level() + clearance);
        if counts_layers_on {
            let last_layer = part.moves().iter().map(|step| step.layer).max().unwrap_or(0);
            first_layer = first_layer.saturating_add(last_layer).saturating_add(1);
        }
        let last = part.moves().len() - 1;
        before = Some((source, last, part.moves()[last]));
    }
    process.safe_height = Some(clear);
    let flaws = parts.iter().flat_map(|part| part.flaws()).copied().collect();
    Ok((splice.finish(sweep, process)?.with_report(shared_report(parts)).with_flaws(flaws), starts))
}

/// Whether a part starts at or straight above the end of a bead.
fn flows_on(part: &Toolpath, end: &Move) -> bool {
    let (process, step) = (part.process(), part.moves()[0].tip - end.tip);
    let rise = step.dot(&end.axis);
    end.prints()
        && part.moves()[1].prints()
        && (-process.tolerance..=LINK_RISE * part.bead_height(1)).contains(&rise)
        && (step - end.axis * rise).norm() <= LINK_ASIDE * process.bead_width
}

/// The first part's process, with what any other asks beyond it.
fn shared_process(parts: &[&Toolpath]) -> Result<Process> {
    let mut shared = parts[0].process().clone();
    for (number, part) in parts.iter().enumerate().skip(1) {
        let (own, sweeps) = (part.process(), [part.sweep(), parts[0].sweep()]);
        ensure!(
            sweeps[0] == sweeps[1],
            Geometry,
            "toolpath {number} has the sweep {}, and the first {}: write a program for each",
            sweeps[0].name(),
            sweeps[1].name()
        );
        let filaments = own.filament_diameter.zip(shared.filament_diameter);
        ensure!(
            own.density == shared.density && filaments.is_none_or(|(a, b)| a == b),
            Setting,
            "toolpath {number} is for another material than the first: give all the same density and filament_diameter"
        );
        shared.filament_diameter = shared.filament_diameter.or(own.filament_diameter);
        shared.tolerance = shared.tolerance.min(own.tolerance);
        shared.safe_height = shared.safe_height.into_iter().chain(own.safe_height).reduce(f64::max);
        shared.turning_nozzle |= own.turning_nozzle;
        shared.registered |= own.registered;
        shared.paced_by_pump |= own.paced_by_pump;
        shared.round_nozzle &= own.round_nozzle;
    }
    Ok(shared)
}

fn shared_report(parts: &[&Toolpath]) -> Report {
    let mut report = Report::new();
    report.extend(parts.iter().flat_map(|part| part.report().findings()).cloned());
    // An amount that two parts have alike is still not that of both together.
    let is_amount =
        |figure: &Figure| parts.len() > 1 && ["", "kg", "s", "mm²", "mm³"].contains(&&*figure.unit);
    let is_agreed = |figure: &&Figure| {
        !is_amount(figure)
            && parts.iter().all(|part| part.report().figure(&figure.name) == Some(figure.value))
    };
    for figure in parts[0].report().figures().iter().filter(is_agreed) {
        report.set(figure.name.clone(), figure.value, figure.unit.clone());
    }
    report
}

/// The error of a nozzle that strikes the beads before the row that `laid_before` gives for its own.
pub(super) fn strikes(
    toolpath: &Toolpath,
    laid: &Laid,
    settings: &TravelSettings,
    laid_before: impl Fn(usize) -> usize + Sync,
    remedy: &str,
    context: &Context,
) -> Result<Option<Finding>> {
    let radius = settings.nozzle_diameter.unwrap_or(toolpath.process().bead_width) / 2.0;
    let struck = laid.struck(toolpath, radius, laid_before, context)?;
    Ok(struck.iter().map(|strike| strike.1).reduce(f64::max).map(|depth| {
        let message = format!(
            "the nozzle goes {} mm below the top of a bead that is in its way: {remedy}",
            Decimal(depth, 2)
        );
        Finding::error("bead-collision", message)
            .at(struck.iter().map(|strike| strike.0))
            .measured(depth, 0.0)
    }))
}
