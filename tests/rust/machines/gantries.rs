//! Gantries: the approach, the flow, events, and a nozzle that turns.

use dauber::geometry::{Point, Vector};
use dauber::machine::Kinematics::Gantry;
use dauber::program::{NozzleAxis, NozzleTurn};
use dauber::toolpath::{Channel, Event, Move, Process, Role, Sweep, Toolpath};
use dauber::{Finding, Report};
use serde_json::json;

use crate::jobs::*;

#[test]
fn every_gantry_prints_laps_with_the_toolpaths_length_and_material() {
    let path = laps(150.0, 3.0);
    for machine in machines(Gantry) {
        let program = emit(&path, &machine);
        assert_eq!(codes(&program), [""; 0], "{}", machine.name());
        assert_eq!(program.files()[0].name, format!("program.{}", machine.dialect().extension()));
        assert_near(figure(&program, "length"), path.printed_length(), 0.01);
        assert_near(figure(&program, "volume") / path.volume(), 1.0, 1e-4);
        assert_near(figure(&program, "mass") / (path.volume() * 2300e-9), 1.0, 1e-4);
        assert!(figure(&program, "deviation") < 0.001);
        assert!((path.duration()..path.duration() + 2.0).contains(&figure(&program, "time")));
    }
}

#[test]
fn the_read_back_gives_each_move_its_row_line_and_time() {
    let path = two_beads();
    let program = emit(&path, &machine("gantry-grbl"));
    let motions: Vec<_> = program.read_back().unwrap().motions().collect();
    assert_eq!(
        motions.iter().map(|it| it.row).collect::<Vec<_>>(),
        [None, Some(0), Some(1), Some(2), Some(3), Some(4), None]
    );
    for (motion, row) in motions[1..].iter().zip(path.moves()) {
        assert_eq!((motion.tip, motion.role), (row.tip, row.role));
        assert_near(motion.bead, row.bead, 0.01);
        assert_near(motion.speed, row.speed, 0.01);
    }
    assert_eq!(text(&program).lines().nth(motions[5].line - 1), Some("G1 X100 F3000"));
    // 100 mm at 50 mm/s, and two ramps at 1,500 mm/s² that each lose v / 2a.
    assert_near(motions[5].time - motions[4].time, 2.0 + 50.0 / 1500.0, 1e-5);
}

#[test]
fn the_approach_lifts_first_and_then_sets_every_axis() {
    let path = Toolpath::new(
        two_beads().moves().to_vec(),
        Sweep::Straight,
        Process::default().safe_height(Some(300.0)),
    )
    .unwrap();
    for machine in machines(Gantry) {
        let program = emit(&path, &machine);
        let rapids: Vec<_> = text(&program).lines().filter(|line| line.starts_with("G0 ")).collect();
        assert_eq!(
            ['X', 'Y', 'Z', 'C'].map(|letter| word(rapids[0], letter)),
            [None, None, Some(300.0), None]
        );
        for name in machine.axis_names() {
            assert!(rapids.iter().any(|line| word(line, name.chars().next().unwrap()).is_some()), "{name}");
        }
        assert_eq!(
            program.read_back().unwrap().motions().last().unwrap().tip,
            Point::new(100.0, 80.0, 300.0)
        );
    }
}

#[test]
fn offsets_directions_letters_and_inches_leave_the_motion_as_it_is() {
    let edits = [
        ("/units", json!("in")),
        ("/gantry/x/letter", json!("Y")),
        ("/gantry/y/letter", json!("X")),
        ("/gantry/x/offset", json!(1000)),
        ("/gantry/x/reversed", json!(true)),
    ];
    let path = laps(150.0, 1.0);
    for name in ["gantry-linuxcnc", "gantry-sinumerik", "gantry-marlin", "gantry-grbl"] {
        let program = emit(
            &path,
            &if name == "gantry-marlin" {
                built(name, &["INCH_MODE_SUPPORT"], &edits)
            } else {
                edited(name, &edits)
            },
        );
        let start = text(&program).lines().filter(|line| line.starts_with("G0 ")).nth(1).unwrap();
        assert_near(word(start, 'Y').unwrap(), (1000.0 - 350.0) / 25.4, 1e-5);
        assert!(figure(&program, "deviation") < 0.001);
    }
}

#[test]
fn a_nozzle_on_an_endless_or_wrapped_axis_counts_every_lap() {
    for (name, wrapped) in [
        ("gantry-linuxcnc", false),
        ("gantry-linuxcnc", true),
        ("gantry-sinumerik", true),
        ("gantry-sinumerik-tangential", false),
    ] {
        for turns in [3.0, -3.0] {
            let program =
                emit(&laps(150.0, turns), &edited(name, &[("/gantry/nozzle/wrapped", json!(wrapped))]));
            let back = program.read_back().unwrap();
            assert_near(back.axes(back.len() - 1)[3] - back.axes(2)[3], 360.0 * turns, 7.0);
            assert!(
                !wrapped || work(&program).iter().filter_map(|line| word(line, 'C')).all(|c| c.abs() < 360.0)
            );
        }
    }
}

#[test]
fn a_limited_nozzle_is_unwound_with_the_flow_off_or_refused_by_name() {
    let limited = |limit: f64| {
        edited(
            "gantry-linuxcnc",
            &[("/gantry/nozzle/min", json!(-limit)), ("/gantry/nozzle/max", json!(limit))],
        )
    };
    for (limit, turns) in [(360.0, 3.0), (180.0, 3.0), (200.0, -3.0)] {
        let program = emit(&laps(150.0, turns), &limited(limit));
        assert!(codes(&program).contains(&"nozzle-unwound"));
        let back = program.read_back().unwrap();
        let unwinding: Vec<_> =
            (1..back.len()).filter(|&i| (back.axes(i)[3] - back.axes(i - 1)[3]).abs() > 359.0).collect();
        assert!(unwinding.len() >= 2 && (0..back.len()).all(|i| back.axes(i)[3].abs() <= limit));
        assert!(unwinding.iter().all(|&i| back.motion(i).role == Role::Travel && back.motion(i).tip == back.motion(i - 1).tip));
    }
    let refused = try_emit(&laps(150.0, 3.0), &limited(90.0), &settings());
    assert!(codes(&refused) == ["winds-up"] && refused.files().is_empty());
    emit_with(&laps(150.0, 3.0), &limited(90.0), &settings().nozzle_turn(NozzleTurn::Free));
}

#[test]
fn given_headings_are_kept_and_a_sharp_corner_is_turned_on_the_spot() {
    let corner = straight(bead_through([[0.0, 0.0, 20.0], [100.0, 0.0, 20.0], [100.0, 100.0, 20.0]]));
    let program = emit(&corner, &machine("gantry-linuxcnc"));
    assert!(
        work(&program)
            .join("|")
            .replace("G61.1|", "")
            .replace("G64 P0.05 Q0|", "")
            .contains("G1 X100|M63 P0|G1 C90 F21600|M62 P0|G1 Y100 F3000"),
        "{}",
        text(&program)
    );
    let program = emit(
        &corner.with_channel(Channel::Heading, vec![700.0, 710.0, 725.5]).unwrap(),
        &machine("gantry-linuxcnc"),
    );
    assert!(work(&program).contains(&"G1 Y100 C725.5"));
}

fn eventful(process: Process, bead: f64) -> Toolpath {
    let moves = two_beads()
        .moves()
        .iter()
        .map(|step| Move::print(step.tip, step.speed, step.bead * bead / BEAD, step.role))
        .collect();
    let events = vec![
        (0, Event::WaitReady),
        (0, Event::PreFlow(0.5)),
        (0, Event::Cooling(true)),
        (1, Event::SuckBack(6.0)),
        (1, Event::Wait(2.0)),
        (2, Event::Stop),
        (3, Event::Cooling(false)),
    ];
    Toolpath::new(moves, Sweep::Straight, process).unwrap().with_events(events).unwrap()
}

#[test]
fn every_event_reaches_every_controller_that_can_do_it() {
    for (path, rate) in
        [(eventful(Process::default(), BEAD), BEAD * SPEED), (eventful(filament(), 0.08), 0.08 * SPEED)]
    {
        for name in dauber::machine::Machine::names()
            .into_iter()
            .filter(|name| !name.starts_with("rotary") && !name.starts_with("clay"))
        {
            let can_wait = !matches!(name, "gantry-klipper" | "gantry-grbl");
            if !can_wait {
                assert!(codes(&try_emit(&path, &machine(name), &settings())).contains(&"cannot-wait"));
            }
            let program = emit(
                &path,
                &match name {
                    "gantry-marlin" => built(
                        name,
                        &["LASER_SYNCHRONOUS_M106_M107", "EMERGENCY_PARSER"],
                        &[("/flow/switch/output", json!("fan1"))],
                    ),
                    _ if can_wait => machine(name),
                    _ => edited(name, &[("/ready", json!({"command": "M0"}))]),
                },
            );
            assert_near(figure(&program, "volume") / (path.volume() + 0.5 * rate), 1.0, 1e-4);
            let waits = |row| {
                program
                    .read_back()
                    .unwrap()
                    .motions()
                    .filter(|it| it.row == Some(row))
                    .map(|it| it.wait)
                    .sum::<f64>()
            };
            assert_near(waits(0), 0.5, 0.001);
            assert_near(waits(1), 2.0, 0.13);
        }
    }
}

#[test]
fn a_wait_on_linuxcnc_turns_the_flow_off_at_once_not_with_the_next_move() {
    let path = two_beads().with_events(vec![(1, Event::Wait(2.0))]).unwrap();
    let switched = edited("gantry-linuxcnc", &[("/flow/analogue", json!(null))]);
    assert!(work(&emit(&path, &switched)).join("|").contains("G4 P0|M65 P0|G4 P2|M64 P0"));
}

#[test]
fn a_valve_on_a_marlin_pin_waits_for_the_queue() {
    for switch in [json!({"output": 11}), json!({"on": "M42 P11 S255", "off": "M42 P11 S0"})] {
        let program = emit(&two_beads(), &edited("gantry-marlin", &[("/flow/switch", switch)]));
        assert_eq!(work(&program).join("|").matches("M400|M42 P11").count(), 4);
    }
}

#[test]
fn travel_never_rewinds_the_extruder_whether_it_counts_absolutely_or_relatively() {
    let moves: Vec<_> = two_beads()
        .moves()
        .iter()
        .map(|it| Move::print(it.tip, it.speed, it.bead / BEAD * 1.5, it.role))
        .collect();
    let path = Toolpath::new(moves, Sweep::Straight, filament()).unwrap();
    for relative in [true, false] {
        let edits = [("/extruder/relative", json!(relative)), ("/extruder/retraction", json!(0))];
        let (mut count, mut fed) = (0.0, 0.0);
        for line in work(&emit(&path, &edited("gantry-marlin", &edits))) {
            let Some(word) = word(line, 'E') else { continue };
            let step = if line.starts_with("G92") {
                0.0
            } else if relative {
                word
            } else {
                word - count
            };
            assert!(step >= 0.0, "{line}");
            (count, fed) = (word, fed + step);
        }
        assert_near(fed, 300.0 / (std::f64::consts::FRAC_PI_4 * 1.75 * 1.75), 1e-4);
    }
}

#[test]
fn moves_that_each_extrude_less_than_the_last_digit_keep_their_total() {
    let zigzag = (0..=10_000).map(|row| {
        Move::print(Point::new(f64::from(row % 2), f64::from(row) * 0.1, 1.0), 20.0, 7e-6, Role::Print)
    });
    let path = Toolpath::new(zigzag.collect(), Sweep::Straight, filament()).unwrap();
    let program = emit(&path, &edited("gantry-marlin", &[("/extruder/retraction", json!(0))]));
    let fed: f64 = work(&program).iter().filter_map(|line| word(line, 'E')).sum();
    assert_near(fed, path.volume() / (std::f64::consts::FRAC_PI_4 * 1.75 * 1.75), 1e-5);
}

#[test]
fn numbers_are_in_fixed_notation_with_no_minus_zero() {
    let bead = 0.00003 * std::f64::consts::FRAC_PI_4 * 1.75 * 1.75;
    let moves = [[1.0, 1.0, 1.0], [-0.000_000_1, 1.0, 1.0]]
        .map(|tip| Move::print(Point::from(tip), 20.0, bead, Role::Print));
    let path = Toolpath::new(moves.to_vec(), Sweep::Straight, filament()).unwrap();
    assert!(work(&emit(&path, &machine("gantry-marlin"))).contains(&"G1 X0 E0.00003"));
    let path = path.with_channel(Channel::Heading, vec![123_456.0, 123_456.789]).unwrap();
    assert!(
        work(&emit(&path, &machine("gantry-linuxcnc")))
            .iter()
            .any(|line| line.starts_with("G1 X0 C123456.789 "))
    );
}

#[test]
fn oversampled_moves_are_joined_within_the_tolerance_or_reported() {
    let path = |wobble: f64| {
        let rows = (0..20_000).map(|row| {
            let (sin, cos) = (f64::from(row) * 0.01 / 40.0).sin_cos();
            Move::print(
                Point::new(40.0 * cos, 40.0 * sin, 1.0 + wobble * f64::from(row % 2)),
                30.0,
                0.08,
                Role::Print,
            )
        });
        Toolpath::new(rows.collect(), Sweep::Straight, filament()).unwrap()
    };
    let smooth = emit(&path(0.0), &machine("gantry-marlin"));
    assert_eq!(codes(&smooth), [""; 0]);
    assert_near(figure(&smooth, "moves"), 200.0 / 0.6, 10.0);
    assert!(figure(&smooth, "deviation") < 0.02);
    assert!(codes(&emit(&path(0.03), &machine("gantry-marlin"))).contains(&"moves-too-short"));
}

#[test]
fn an_analogue_output_follows_the_bead_and_a_switch_says_that_it_cannot() {
    let mut moves = two_beads().moves().to_vec();
    moves[4].bead = BEAD / 2.0;
    let path = straight(moves);
    assert!(work(&emit(&path, &machine("gantry-linuxcnc"))).contains(&"M67 E0 Q5"));
    assert_eq!(codes(&emit(&path, &machine("gantry-grbl"))), ["flow-uneven", "flow-error"]);
    let weak = edited("gantry-linuxcnc", &[("/flow/rate", json!(20_000))]);
    assert_eq!(codes(&try_emit(&path, &weak, &settings())), ["flow-rate"]);
}

#[test]
fn what_a_gantry_cannot_reach_is_refused_with_its_places() {
    let far = try_emit(
        &straight(bead_through([[0.0, 0.0, 20.0], [9000.0, 0.0, 20.0]])),
        &machine("gantry-linuxcnc"),
        &settings(),
    );
    let finding = far.report().finding("axis-limit").unwrap();
    assert_eq!(
        (finding.value, finding.limit, finding.locations[0]),
        (Some(9000.0), Some(8000.0), Point::new(9000.0, 0.0, 20.0))
    );
    assert!(far.files().is_empty() && far.read_back().is_some());

    let tilted =
        straight(two_beads().moves().iter().map(|step| step.along(Vector::new(1.0, 0.0, 1.0))).collect());
    assert_eq!(codes(&try_emit(&tilted, &machine("gantry-linuxcnc"), &settings())), ["cannot-tilt"]);
    emit_with(&tilted, &machine("gantry-linuxcnc"), &settings().nozzle_axis(NozzleAxis::Upright));
    assert_eq!(
        codes(&try_emit(&two_beads(), &machine("gantry-grbl"), &settings().nozzle_turn(NozzleTurn::Follow))),
        ["cannot-turn"]
    );
}

#[test]
fn a_refused_toolpath_has_no_program() {
    let mut report = Report::new();
    report.add(Finding::error("slope-uphill", "too steep"));
    let program = try_emit(&two_beads().with_report(report), &machine("gantry-linuxcnc"), &settings());
    assert!(program.files().is_empty() && codes(&program) == ["slope-uphill"]);
}

#[test]
fn a_sweep_round_y_is_straightened_within_the_tolerance() {
    let arch = (-3..=3).map(|row| around(f64::from(row) * 15.0, f64::from(row), 300.0, SPEED, BEAD));
    let path = Toolpath::new(arch.collect(), Sweep::AroundY, Process::default()).unwrap();
    let program = emit_with(&path, &machine("gantry-linuxcnc"), &settings().nozzle_axis(NozzleAxis::Upright));
    let back = program.read_back().unwrap();
    for index in 2..back.len() - 1 {
        let middle = back.tip_between(index, 0.5);
        assert_near(middle.x.hypot(middle.z), 300.0, 0.03);
    }
}
