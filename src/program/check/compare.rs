//! Holds each move that was read back against its stretch of the toolpath: place, speed, material
//! and the nozzle's direction.

use rayon::prelude::*;

use super::tally::{Fault, Tally, report_material};
use crate::decimal::Decimal;
use crate::geometry::{Cylindrical, Point, Pose, Vector};
use crate::machine::arm::frame;
use crate::machine::{Kinematics, NOZZLE};
use crate::program::read::Reading;
use crate::program::read_back::Step;
use crate::program::route::Mark;
use crate::program::route::heading::SHARP_CORNER;
use crate::program::setup::{Dosing, Setup};
use crate::program::{ProgramFile, ReadBack};
use crate::toolpath::{Channel, Move, Role, Sweep};
use crate::{Finding, Level, Report};

/// Millimetres that a program may stray beyond the toolpath's own tolerance.
const POSITION_SLACK: f64 = 0.01;
const SPEED_SHARE: f64 = 0.01;
/// The share by which one move's material may differ.
const MOVE_MATERIAL_SHARE: f64 = 0.01;
/// The share by which a flow that is only on or off may miss a move's bead without a warning.
const UNEVEN_SHARE: f64 = 0.02;
/// Degrees by which the nozzle's axis or heading may differ.
const NOZZLE_SLACK: f64 = 0.5;
/// Millimetres by which rounding its ends can change a move's length.
const LENGTH_SLACK: f64 = 0.004;
/// Millimetres below which that is more than the material's share, and a move has no sure direction.
const SHORT_MOVE: f64 = 0.1;
/// Units of an extruder axis that rounding both ends of a move can lose.
const EXTRUDER_SLACK: f64 = 1.5e-5;
const CHUNK: usize = 4096;

/// The steps of the work, each with the place on the toolpath where it is said to end.
#[derive(Clone, Copy)]
pub(super) struct Matched<'a> {
    pub back: &'a ReadBack,
    pub places: &'a [f64],
    pub marks: &'a [Mark],
    /// The step that has the first place.
    pub first: usize,
    pub setup: &'a Setup<'a>,
    /// The millimetres in the coarsest step of a motor.
    motor_step: f64,
}

/// The part of one toolpath move that a step covers.
struct Stretch<'a> {
    to: &'a Move,
    /// Its ends as places on the toolpath.
    span: (f64, f64),
    length: f64,
}

/// Gives the mm³ that the toolpath has for each step of the work.
pub(super) fn compare(
    reading: &mut Reading,
    places: &[f64],
    marks: &[Mark],
    setup: &Setup,
    files: &[ProgramFile],
    report: &mut Report,
) -> Vec<f32> {
    let back = &reading.read_back;
    let Some(work) = back.work.clone().filter(|work| !work.is_empty()) else {
        report.add(Finding::error(
            "mismatch-position",
            "the program has lost its comment \"dauber work\": write it again",
        ));
        return Vec::new();
    };
    let motor_steps = setup.scales.iter().filter_map(|scale| scale.steps).map(|steps| setup.unit / steps);
    let matched = Matched {
        back,
        places,
        marks,
        first: work.start,
        setup,
        motor_step: motor_steps.fold(0.0, f64::max),
    };
    let count = work.len().min(places.len());
    let (mut all, mut meant) = (Tally::default(), vec![0.0; count]);
    let chunks = meant.par_chunks_mut(CHUNK).enumerate();
    for tally in chunks.map(|(chunk, meant)| matched.tally(chunk * CHUNK, meant)).collect::<Vec<_>>() {
        all.faults.extend(tally.faults);
        all.deviation = all.deviation.max(tally.deviation);
        (all.laid, all.wanted, all.slack) =
            (all.laid + tally.laid, all.wanted + tally.wanted, all.slack + tally.slack);
    }
    if work.len() == places.len() {
        report.set("deviation", all.deviation, "mm");
        matched.report_faults(&all, files, report);
        matched.report_events(files, report);
        report_material(&all, report);
    } else {
        // After a lost or added move every later one is out of step, so only the first is told.
        let astray =
            all.faults.iter().find(|fault| fault.0 == Fault::Position).map_or(count - 1, |fault| fault.1);
        let message = format!(
            "the program has {} moves where {} were planned: write it again",
            work.len(),
            places.len()
        );
        report.add(matched.finding(Level::Error, "mismatch-position", &message, &[astray], files));
    }
    for stray in reading.strays.iter().filter(|stray| stray.distance > matched.allowed()) {
        let by = if stray.distance.is_finite() {
            format!("by {} mm", Decimal(stray.distance, 3))
        } else {
            "without limit".into()
        };
        let message =
            format!("line {}: {} leaves the path {by}, which is past the tolerance", stray.line, stray.cause);
        report.add(Finding::error("mismatch-position", message).about(stray.cause).on_line(stray.line));
    }
    label(&mut reading.read_back, &places[..count], work.start, setup);
    meant
}

/// Holds an arm's tool and work frame, as the program sets them, against those that were planned.
pub(super) fn frames(back: &ReadBack, placement: Option<Pose>, report: &mut Report) {
    let Some((arm, placement)) = back.machine.profile().arm.as_ref().zip(placement) else { return };
    for (name, found, wanted) in
        [("tool", back.tool, frame(arm.tool)), ("work frame", back.base.inverse(), placement)]
    {
        let between = found.inverse() * wanted;
        if between.translation.vector.norm() > POSITION_SLACK || between.rotation.angle() > 1e-5 {
            report.add(
                Finding::error("mismatch-position", format!("the program's {name} is not the planned one"))
                    .about(name),
            );
        }
    }
}

/// Gives each step of the work the row, layer and role of its place on the toolpath.
fn label(back: &mut ReadBack, places: &[f64], first: usize, setup: &Setup) {
    let moves = setup.toolpath.moves();
    let label_chunk = |(chunk, (steps, places)): (usize, (&mut [Step], &[f64]))| {
        let mut layers: Vec<(usize, u32)> = Vec::new();
        for (index, (step, &place)) in (first + chunk * CHUNK..).zip(steps.iter_mut().zip(places)) {
            if !(0.0..moves.len() as f64).contains(&place) {
                continue;
            }
            let row = setup.row(place);
            step.row = row as u32;
            if step.role != Role::Travel && moves[row].prints() {
                step.role = moves[row].role;
            }
            if layers.last().is_none_or(|&(_, layer)| layer != moves[row].layer) {
                layers.push((index, moves[row].layer));
            }
        }
        layers
    };
    let chunks = back.steps[first..].par_chunks_mut(CHUNK).zip(places.par_chunks(CHUNK));
    back.layers = chunks.enumerate().map(label_chunk).collect::<Vec<_>>().concat();
    back.layers.dedup_by_key(|&mut (_, layer)| layer);
}

impl Matched<'_> {
    fn allowed(&self) -> f64 {
        self.setup.toolpath.process().tolerance + POSITION_SLACK
    }

    fn tally(&self, from: usize, meant: &mut [f32]) -> Tally {
        let (mut tally, mut stretches) = (Tally::default(), Vec::new());
        for (index, meant) in (from..).zip(meant) {
            let (start, end) = (self.places[index.saturating_sub(1)], self.places[index]);
            let step = &self.back.steps[self.first + index];
            stretches.clear();
            let on_path = start >= 0.0 && end < self.setup.toolpath.moves().len() as f64;
            if on_path {
                self.stretches(start, end, &mut stretches);
            }
            let deviation = self.deviation(index, &stretches, on_path);
            tally.deviation = tally.deviation.max(deviation);
            if deviation > self.allowed() || end < start {
                tally.faults.push((Fault::Position, index, deviation, self.allowed()));
            }
            if index > 0 {
                let pace = check_speed(index, step, self.marks[index], &stretches, &mut tally);
                *meant = self.check_material(index, &stretches, pace, &mut tally) as f32;
                self.check_nozzle(index, &stretches, &mut tally);
            }
        }
        tally
    }

    #[inline]
    fn stretches<'a>(&'a self, start: f64, end: f64, stretches: &mut Vec<Stretch<'a>>) {
        let (moves, sweep) = (self.setup.toolpath.moves(), self.setup.toolpath.sweep());
        for row in (start as usize + 1..=self.setup.row(end)).filter(|_| end > start) {
            let span = (start.max((row - 1) as f64), end.min(row as f64));
            let length = if span.1 - span.0 < 1.0 {
                sweep.length(self.on_path(span.0), self.on_path(span.1))
            } else {
                sweep.length(moves[row - 1].tip, moves[row].tip)
            };
            stretches.push(Stretch { to: &moves[row], span, length });
        }
    }

    #[inline]
    fn on_path(&self, place: f64) -> Point {
        let (moves, row) = (self.setup.toolpath.moves(), self.setup.row(place));
        if place >= row as f64 || row == 0 {
            return moves[row].tip;
        }
        self.setup.toolpath.sweep().between(moves[row - 1].tip, moves[row].tip, place - (row - 1) as f64)
    }

    /// The greatest distance between a step and its stretches, each taken at the same share of its way.
    #[inline]
    fn deviation(&self, index: usize, stretches: &[Stretch], on_path: bool) -> f64 {
        let (back, step, place) = (self.back, self.first + index, self.places[index]);
        let (tip, rotary) = (back.tip(step), self.setup.kinematics == Kinematics::Rotary);
        let mut end = self.on_path(place);
        if place < 0.0 || place >= self.setup.toolpath.moves().len() as f64 {
            let (height, near) = (self.setup.safe_height, Cylindrical::of(tip, 0.0).angle);
            end = if rotary {
                Cylindrical { radius: height, ..Cylindrical::of(end, near) }.point()
            } else {
                Point::new(end.x, end.y, height)
            };
        }
        let length: f64 = stretches.iter().map(|stretch| stretch.length).sum();
        // A move that is too long has gone round the wrong way, or round too often.
        let detour =
            if on_path && index > 0 { back.steps[step].length() - length * (1.0 + SPEED_SHARE) } else { 0.0 };
        let (mut deviation, mut done) = ((tip - end).norm().max(detour / 2.0), 0.0);
        let bends = (rotary || self.setup.toolpath.sweep() == Sweep::AroundY) && stretches.len() <= 2;
        for (count, Stretch { span, length: own, .. }) in (1..).zip(stretches).filter(|_| length > 0.0) {
            let mut sample = |place: f64, way: f64| {
                deviation =
                    deviation.max((back.tip_between(step, way / length) - self.on_path(place)).norm());
            };
            if bends {
                sample(span.0.midpoint(span.1), done + own / 2.0);
            }
            done += own;
            if count < stretches.len() {
                sample(span.1, done);
            }
        }
        deviation
    }

    /// `pace` is the share of its speed that a slowed move keeps. Gives the mm³ that it should lay.
    #[inline]
    fn check_material(&self, index: usize, stretches: &[Stretch], pace: f64, tally: &mut Tally) -> f64 {
        let step = &self.back.steps[self.first + index];
        let wanted: f64 = stretches.iter().map(|stretch| stretch.to.bead * stretch.length).sum();
        let bead = stretches.iter().map(|stretch| stretch.to.bead).fold(0.0, f64::max);
        let (mut laid, mut slack) =
            (f64::from(step.bead) * step.length(), bead * (LENGTH_SLACK + self.motor_step));
        let starts_a_bead = self.back.steps[self.first + index - 1].role == Role::Travel;
        tally.slack += if starts_a_bead || step.length() < SHORT_MOVE { slack } else { 0.0 };
        if let Dosing::Extruder { volume_per_unit, .. } = self.setup.dosing {
            slack += EXTRUDER_SLACK * volume_per_unit;
            tally.slack = tally.slack.max(EXTRUDER_SLACK * volume_per_unit);
        }
        if !self.setup.has_fixed_rate() {
            if (laid - wanted).abs() > MOVE_MATERIAL_SHARE * wanted + slack {
                tally.faults.push((Fault::Flow, index, laid, wanted));
            }
        } else {
            // A slowed move lays more at a fixed rate, which its own warning says.
            laid *= pace;
            if (laid > 0.0) != (wanted > 0.0) && (laid - wanted).abs() > slack {
                tally.faults.push((Fault::Flow, index, laid, wanted));
            } else if (laid - wanted).abs() > UNEVEN_SHARE * wanted + slack {
                tally.faults.push((Fault::Uneven, index, 100.0 * laid / wanted, 100.0));
            }
        }
        (tally.laid, tally.wanted) = (tally.laid + laid, tally.wanted + wanted);
        wanted
    }

    #[inline]
    fn check_nozzle(&self, index: usize, stretches: &[Stretch], tally: &mut Tally) {
        let (setup, step, place) = (self.setup, self.first + index, self.places[index]);
        let pose = (setup.kinematics == Kinematics::Arm).then(|| self.back.tool_pose(step));
        let tilt =
            pose.map_or(0.0, |pose| (pose * -Vector::z()).angle(&setup.nozzle_axis(place)).to_degrees());
        if tilt > NOZZLE_SLACK {
            tally.faults.push((Fault::Nozzle, index, tilt, NOZZLE_SLACK));
        }
        let Some(last) = stretches.last().filter(|last| setup.steers && last.to.prints()) else { return };
        let row = setup.row(place);
        let by_controller = setup.turning_axis().is_some_and(|(_, axis)| axis.tangential);
        let heading = match pose {
            Some(pose) => (pose * Vector::x()).y.atan2((pose * Vector::x()).x).to_degrees(),
            None => setup.machine.axes()[NOZZLE].coordinate(self.back.axes(step)[NOZZLE]),
        };
        let (wanted, allowed) = match setup.toolpath.channel(Channel::Heading).filter(|_| !by_controller) {
            Some(headings) => {
                (headings[row] - (headings[row] - headings[row - 1]) * (row as f64 - place), NOZZLE_SLACK)
            }
            None => {
                let run = last.to.tip - setup.toolpath.moves()[row - 1].tip;
                if run.xy().norm_squared() < SHORT_MOVE * SHORT_MOVE
                    || setup.toolpath.sweep() == Sweep::AroundY
                {
                    return;
                }
                (run.y.atan2(run.x).to_degrees(), SHARP_CORNER)
            }
        };
        let off = (heading - wanted - 360.0 * ((heading - wanted) / 360.0).round()).abs();
        // A nozzle that points sideways or up has no heading in plan.
        if off > allowed && pose.is_none_or(|pose| (pose * Vector::z()).z < -0.1) {
            tally.faults.push((Fault::Nozzle, index, off, allowed));
        }
    }
}

/// Returns the share of the toolpath's speed that the step keeps if it was slowed, and else 1.
#[inline]
fn check_speed(index: usize, step: &Step, mark: Mark, stretches: &[Stretch], tally: &mut Tally) -> f64 {
    let speed = f64::from(step.speed);
    let mut counted = stretches.iter().filter(|stretch| stretch.length > LENGTH_SLACK && speed > 0.0);
    let slowed = |wanted: f64| (step.flat_out || mark.is_eased) && speed < wanted;
    if let Some(Stretch { to, .. }) =
        counted.find(|it| (speed - it.to.speed).abs() > SPEED_SHARE * it.to.speed)
    {
        let fault = match (slowed(to.speed), to.prints()) {
            (true, _) if mark.is_eased => Fault::Eased,
            (true, true) => Fault::Slowed,
            (true, false) => Fault::SlowedTravel,
            (false, _) => Fault::Speed,
        };
        tally.faults.push((fault, index, speed, to.speed));
    }
    stretches.last().filter(|last| slowed(last.to.speed)).map_or(1.0, |last| speed / last.to.speed)
}
