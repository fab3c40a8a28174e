//! Where a job that was broken off is taken up again.

use super::{Opening, at_height, height, tip_at};
use crate::error::{ensure, error};
use crate::geometry::{Point, Pose};
use crate::machine::Kinematics;
use crate::program::route::Route;
use crate::program::setup::Setup;
use crate::program::{CheckSettings, read, write};
use crate::toolpath::Toolpath;
use crate::{Context, Finding, Report, Result};

pub(super) struct Start {
    /// On the toolpath, counted in rows. A bead starts or goes on there.
    pub place: f64,
    /// Counted from 1.
    pub layer: u32,
    /// Where the part stood before an arm.
    pub placement: Option<Pose>,
}

/// The start that the settings ask for; none for the whole job, or if that is refused.
pub(super) fn find(whole: &Setup, report: &mut Report, context: &Context) -> Result<Option<Start>> {
    let (settings, moves) = (whole.settings, whole.toolpath.moves());
    let (layer, line) = (settings.resume_layer, settings.resume_line);
    ensure!(
        layer.is_none() || line.is_none(),
        Setting,
        "both resume_layer and resume_line are set: give one of them"
    );
    ensure!(
        line.is_some() || settings.resume_part.is_none(),
        Setting,
        "resume_part needs resume_line: give that too"
    );
    if layer.or(line).is_none() || report.is_refused() {
        return Ok(None);
    }
    let (mut place, mut placement) = (0.0, None);
    if line.is_some() || whole.kinematics == Kinematics::Arm {
        let opening = Opening::primed(whole)?;
        let (setup, mut own) =
            (opening.as_ref().map_or(*whole, |opening| opening.setup(*whole)), Report::new());
        let Some(route) = Route::plan(&setup, &mut own, context)? else {
            report.merge(&own);
            return Ok(None);
        };
        placement = route.arm.as_ref().map(|plan| plan.placement);
        if let Some(line) = line {
            place = (place_of(line, &setup, &route, context)? - opening.map_or(0.0, |it| it.joint as f64))
                .max(0.0);
        }
    }
    let is_wanted =
        |&row: &usize| moves[row].prints() && layer.is_none_or(|layer| moves[row].layer >= layer - 1);
    let Some(row) = (place as usize + 1..moves.len()).find(is_wanted) else {
        let last = moves
            .iter()
            .filter(|step| step.prints())
            .map(|step| u64::from(step.layer) + 1)
            .max()
            .unwrap_or(0);
        return Err(match layer {
            Some(layer) => {
                error!(Setting, "resume_layer is {layer}, but the job has {last}: give one of them")
            }
            None => error!(Setting, "nothing is laid after resume_line: give an earlier line"),
        });
    };
    let start =
        Start { place: place.max((row - 1) as f64), layer: moves[row].layer.saturating_add(1), placement };
    report_on(whole, &start, report);
    Ok(Some(start))
}

/// Where the first move starts that is on this line of the whole job's program, or after it.
fn place_of(line: u32, setup: &Setup, route: &Route, context: &Context) -> Result<f64> {
    let files = write::program(setup, route, &mut Report::new(), context)?;
    let (parts, part) = (files.len() - 1, setup.settings.resume_part.unwrap_or(0) as usize);
    ensure!(
        part <= parts,
        Setting,
        "resume_part is {part}, but the program has {parts}: give one of them, or none if it is whole"
    );
    ensure!(
        part > 0 || parts == 0,
        Setting,
        "the program is in {parts} parts: set resume_part to the one that holds the line"
    );
    let back = read::program(&files, setup.machine, &CheckSettings::default(), route.targets.len(), context)?
        .read_back;
    let steps = back.work.clone().unwrap_or_default();
    let index = steps.into_iter().position(|step| (back.file(step), back.steps[step].line) >= (part, line));
    Ok(index
        .map_or(setup.toolpath.moves().len() as f64, |index| route.targets[index.saturating_sub(1)].place))
}

fn report_on(whole: &Setup, start: &Start, report: &mut Report) {
    let tip = tip_at(whole.toolpath, start.place);
    let message = format!(
        "the program is the rest of the job from layer {}: the part and its zero must be as they were",
        start.layer
    );
    report.add(Finding::note("resumed", message).at([tip]));
    if let Some(place) = in_the_way(whole.toolpath, start.place, tip) {
        let message = "the nozzle would come down through what is already laid: resume at a line before or after this one";
        report.add(Finding::error("resume-collision", message).at([place]));
    }
    let header = whole.machine.profile().header.iter().chain([&whole.settings.header]);
    let header =
        if whole.settings.header.trim().is_empty() { header.collect() } else { vec![&whole.settings.header] };
    if header.iter().any(|line| ["G28", "G29"].iter().any(|code| line.to_ascii_uppercase().contains(code))) {
        let message = "the header homes or probes, which may drive the nozzle into the part: give a header that does not";
        report.add(Finding::warning("resume-homes", message));
    }
}

/// A place that was laid before, and that lies over the tip.
fn in_the_way(toolpath: &Toolpath, place: f64, tip: Point) -> Option<Point> {
    let (moves, process, sweep) = (toolpath.moves(), toolpath.process(), toolpath.sweep());
    let level = height(toolpath, tip);
    let lowest = level + process.standoff + process.bead_width.max(process.bead_height) - process.bead_height;
    let is_high = |own: Point| height(toolpath, own) > lowest;
    let rows = (1..=place.ceil() as usize)
        .filter(|&row| moves[row].prints() && (is_high(moves[row - 1].tip) || is_high(moves[row].tip)));
    let places = rows.flat_map(|row| {
        let (from, to, laid) = (moves[row - 1].tip, moves[row].tip, (place - (row - 1) as f64).min(1.0));
        let count = (4.0 * sweep.length(from, to) / process.bead_width).ceil().clamp(1.0, 1e4);
        (0..=count as usize).map(move |piece| sweep.between(from, to, laid * piece as f64 / count))
    });
    places.into_iter().find(|&own| {
        is_high(own) && (at_height(toolpath, own, level) - tip).norm() < process.bead_width / 2.0
    })
}
