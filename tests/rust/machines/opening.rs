//! A priming bead before the work, and the rest of a job that was broken off.

use dauber::Context;
use dauber::geometry::Point;
use dauber::machine::Kinematics::{Arm, Gantry, Rotary};
use dauber::machine::Machine;
use dauber::program::{Motion, Program, ProgramSettings, compare_program, emit_code};
use dauber::toolpath::{Event, Move, Role, Sweep, Toolpath};

use crate::jobs::*;

/// Three laps or turns, each a layer.
fn every_job() -> Vec<(Toolpath, Machine)> {
    let layered = |path: Toolpath, per_layer: usize| {
        let moves = path
            .moves()
            .iter()
            .enumerate()
            .map(|(row, step)| step.in_layer((row.saturating_sub(1) / per_layer) as u32));
        Toolpath::new(moves.collect(), path.sweep(), path.process().clone()).unwrap()
    };
    let flat =
        [Gantry, Arm].into_iter().flat_map(machines).map(|machine| (layered(laps(100.0, 3.0), 90), machine));
    let round = machines(Rotary)
        .into_iter()
        .map(|machine| (layered(helix(|turns| 30.0 + turns * turns, 2.0, 3.0, filament()), 24), machine));
    flat.chain(round).collect()
}

fn motions(program: &Program) -> Vec<Motion> {
    program.read_back().unwrap().motions().collect()
}

fn beads(program: &Program) -> Vec<Motion> {
    motions(program).into_iter().filter(|motion| motion.bead > 0.0).collect()
}

/// The rest lays what the whole job lays from this bead on, and comes down onto it from above all else.
#[track_caller]
fn assert_is_the_rest(rest: &Program, whole: &Program, from: usize) {
    let (own, all) = (beads(rest), beads(whole));
    assert_eq!(own.len(), all.len() - from, "{}", text(rest));
    for (own, usual) in own.iter().zip(&all[from..]) {
        assert!((own.tip - usual.tip).norm() < 0.002 && (own.row, own.layer) == (usual.row, usual.layer));
        assert_near(own.bead / usual.bead, 1.0, 0.002);
    }
    let (moves, rotary) = (motions(rest), rest.read_back().unwrap().machine().kinematics() == Rotary);
    let height = |tip: Point| if rotary { tip.x.hypot(tip.z) } else { tip.z };
    assert!(all.iter().all(|bead| height(bead.tip) + 4.99 < height(moves[0].tip)));
    assert!((moves[1].tip - all[from - 1].tip).norm() < 0.002);
    assert_near((moves[0].tip - moves[1].tip).norm(), height(moves[0].tip) - height(moves[1].tip), 0.002);
    for name in ["placement_x", "placement_y", "placement_z", "units_per_turn"] {
        assert_eq!(rest.report().figure(name), whole.report().figure(name));
    }
}

#[test]
fn every_dialect_resumes_at_a_layer_or_at_a_line() {
    for (path, machine) in every_job() {
        let whole = emit(&path, &machine);
        let third = beads(&whole).iter().position(|bead| bead.layer == 2).unwrap();
        let by_layer = settings().resume_layer(Some(3));
        let rest = emit_with(&path, &machine, &by_layer);
        assert_is_the_rest(&rest, &whole, third);
        assert!(
            text(&rest).contains("The rest of the job, from layer 3") && codes(&rest).contains(&"resumed")
        );
        assert!(
            !compare_program(rest.files(), &path, &machine, &by_layer, &Context::new())
                .unwrap()
                .report()
                .is_refused()
        );

        let line = beads(&whole)[40].line as u32;
        assert_is_the_rest(&emit_with(&path, &machine, &settings().resume_line(Some(line))), &whole, 40);
    }
}

#[test]
fn a_line_is_found_in_its_part_and_the_cooling_is_as_it_was() {
    let path = laps(100.0, 3.0).with_events(vec![(5, Event::Cooling(true)), (6, Event::Wait(9.0))]).unwrap();
    let (machine, split) = (machine("gantry-linuxcnc"), settings().part_moves(Some(100)));
    let whole = emit_with(&path, &machine, &split);
    let Motion { file, line, .. } = beads(&whole)[150];
    let rest =
        emit_with(&path, &machine, &split.resume_line(Some(line as u32)).resume_part(Some(file as u32)));
    assert_is_the_rest(&rest, &whole, 150);
    let first = str::from_utf8(&rest.files()[1].bytes).unwrap();
    assert!(first.contains("M62 P1") && !first.contains("G4 P9"));
}

#[test]
fn a_start_that_is_not_in_the_job_says_what_to_give() {
    let error = |settings: ProgramSettings| {
        emit_code(&laps(100.0, 3.0), &machine("gantry-linuxcnc"), &settings, &Context::new()).unwrap_err()
    };
    for (settings, words) in [
        (settings().resume_layer(Some(2)), "the job has 1"),
        (settings().resume_line(Some(9999)), "give an earlier line"),
        (settings().resume_line(Some(20)).resume_layer(Some(1)), "give one of them"),
        (settings().resume_line(Some(20)).part_moves(Some(100)), "set resume_part"),
        (settings().resume_part(Some(2)), "needs resume_line"),
    ] {
        assert!(error(settings).message().contains(words), "{words}");
    }
    let homing = emit_with(
        &two_beads(),
        &machine("gantry-marlin"),
        &settings().resume_layer(Some(1)).header("G28".into()),
    );
    assert!(codes(&homing).contains(&"resume-homes"));
}

#[test]
fn a_way_down_through_what_is_laid_is_refused_and_another_line_is_not() {
    // A bridge at 30 mm, and then a bead that passes under it.
    let rows = [[0.0, 10.0, 30.0], [20.0, 10.0, 30.0], [20.0, 0.0, 1.0], [10.0, 10.0, 1.0], [0.0, 20.0, 1.0]];
    let moves = rows.map(|tip| Move::print(Point::from(tip), 20.0, 0.08, Role::Print));
    let (path, machine) =
        (Toolpath::new(moves.to_vec(), Sweep::Straight, filament()).unwrap(), machine("gantry-marlin"));
    let lines: Vec<_> = beads(&emit(&path, &machine)).iter().map(|bead| bead.line as u32).collect();
    let refused = try_emit(&path, &machine, &settings().resume_line(Some(lines[3])));
    let finding = refused.report().refusal().unwrap();
    assert!(
        finding.code == "resume-collision"
            && (finding.locations[0] - Point::new(10.0, 10.0, 30.0)).norm() < 0.21
    );
    emit_with(&path, &machine, &settings().resume_line(Some(lines[1])));
}

#[test]
fn a_priming_bead_of_the_asked_length_lies_clear_of_the_part() {
    for (path, machine) in every_job() {
        for resume in [None, Some(2)] {
            let plain = settings().resume_layer(resume);
            let (primed, plain) = (
                emit_with(&path, &machine, &plain.clone().lead_in(120.0)),
                emit_with(&path, &machine, &plain),
            );
            assert_near(figure(&primed, "length") - figure(&plain, "length"), 120.0, 0.1);
            let (lead, work): (Vec<_>, Vec<_>) =
                beads(&primed).into_iter().partition(|bead| bead.row.is_none());
            assert!(work.iter().map(|bead| bead.row).eq(beads(&plain).iter().map(|bead| bead.row)));
            let apart = |a: Point, b: Point| {
                if machine.kinematics() == Rotary { (a.y - b.y).abs() } else { (a - b).xy().norm() }
            };
            let clear = |bead: &Motion| {
                path.moves().iter().all(|step| apart(step.tip, bead.tip) > 2.99 * path.process().bead_width)
            };
            assert!(!lead.is_empty() && lead.iter().all(|bead| clear(bead) && bead.role == Role::Support));
        }
    }
}

#[test]
fn the_priming_bead_lies_on_a_level_bed_falls_beside_a_mould_or_starts_where_it_is_told() {
    let (machine, primed) = (machine("gantry-linuxcnc"), settings().lead_in(200.0));
    let end =
        |path: &Toolpath, settings: &ProgramSettings| beads(&emit_with(path, &machine, settings))[0].tip;
    assert_eq!(end(&two_beads(), &primed), Point::new(0.0, -150.0, 20.0));
    assert_eq!(end(&laps(100.0, 3.0), &primed).z, 70.0);
    let cramped = edited("gantry-linuxcnc", &[("/gantry/x/min", 0.into()), ("/gantry/y/min", 0.into())]);
    assert_eq!(beads(&emit_with(&two_beads(), &cramped, &primed))[0].tip, Point::new(200.0, 230.0, 20.0));
    assert_eq!(
        end(&two_beads(), &primed.lead_in_start(Some(Point::new(300.0, 400.0, 25.0)))),
        Point::new(500.0, 400.0, 25.0)
    );
}
