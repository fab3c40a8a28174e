//! Rotary machines: feeds, wrapped and mapped axes, and angles that pile up.

use std::f64::consts::{FRAC_PI_4, PI};

use dauber::geometry::Point;
use dauber::machine::Kinematics::Rotary;
use dauber::machine::Machine;
use dauber::program::NozzleAxis;
use dauber::toolpath::{Event, Move, Role, Sweep, Toolpath};
use serde_json::json;

use crate::jobs::*;

fn marlin_that_resets() -> Machine {
    built("rotary-marlin", &["POWER_LOSS_RECOVERY"], &[("/rotary/turn/reset", json!("G92.9"))])
}

#[test]
fn one_turn_takes_the_same_time_in_every_dialect() {
    for machine in machines(Rotary).into_iter().chain([marlin_with_a_real_axis()]) {
        for process in [ink(), filament()] {
            let program = emit(&helix(|_| 50.0, 0.4, 1.0, process), &machine);
            let turn = program.read_back().unwrap().motion(2);
            assert_near(100.0 * PI / turn.speed, 15.71, 0.01);
            assert_near(figure(&program, "length"), 100.0 * PI, 0.01);
            assert_near(figure(&program, "volume") / (0.08 * 100.0 * PI), 1.0, 0.001);
        }
    }
}

#[test]
fn the_feed_follows_each_firmwares_own_rule() {
    let turn = |pitch, machine: &Machine| {
        let program = emit(&helix(|_| 50.0, pitch, 1.0, ink()), machine);
        work(&program).into_iter().find(|line| word(line, 'A').is_some()).unwrap().to_owned()
    };
    for machine in [marlin_with_a_real_axis(), machine("rotary-reprapfirmware")] {
        assert_eq!(turn(0.4, &machine), "G1 A360 Y0.4 F1.528");
        assert_eq!(turn(0.0, &machine), "G1 A360 F1375");
    }
    assert_eq!(turn(0.4, &machine("rotary-linuxcnc")), "G1 A360 Y0.4 F3.82");
    assert_eq!(turn(0.4, &machine("rotary-sinumerik")), "G1 A360 Y0.4 F1375");
}

#[test]
fn a_spin_that_is_too_fast_for_its_axis_is_slowed_with_a_finding() {
    let hidden = check("M211 S0\nG1 A0 Y0 Z50\nM106\nG1 A360 Y1 F1200\nM107\n", &marlin_with_a_real_axis());
    assert_near(hidden.report().finding("axis-speed").unwrap().value.unwrap(), 100.0 * 7200.0 / 720.0, 1e-6);
    let rows = (0..=24).map(|row| around(15.0 * f64::from(row), f64::from(row) / 24.0, 0.159, 28.28, 0.08));
    let program = emit(&round_y(rows, filament()), &marlin_with_a_real_axis());
    assert_eq!(codes(&program), ["slowed"]);
    assert!(work(&program).iter().any(|line| line.starts_with("G1 A360 Y1 ") && line.ends_with(" F120")));
}

#[test]
fn a_radius_that_wobbles_below_the_last_digit_keeps_its_speed() {
    let path = helix(|turns| 50.0005 + 0.0004 * (turns * 50.0).sin(), 0.0, 2.0, ink());
    let program = emit(&path, &marlin_with_a_real_axis());
    let (mut angle, mut radius, mut feed, mut kinds) = (0.0, 0.0, 0.0, [0, 0]);
    for line in work(&program).into_iter().filter(|line| line.starts_with("G1")) {
        let (to_angle, to_radius) = (word(line, 'A').unwrap_or(angle), word(line, 'Z').unwrap_or(radius));
        feed = word(line, 'F').unwrap_or(feed);
        if to_angle != angle {
            let distance = if to_radius == radius { to_angle - angle } else { (to_radius - radius).abs() };
            assert_near((to_angle - angle).to_radians() * 50.0 / (60.0 * distance / feed), 20.0, 0.02);
            kinds[usize::from(to_radius == radius)] += 1;
        }
        (angle, radius) = (to_angle, to_radius);
    }
    assert!(kinds[0] > 0 && kinds[1] > 0, "{kinds:?}");
}

#[test]
fn wrapped_and_endless_axes_go_the_short_way_and_keep_every_turn() {
    for name in ["rotary-linuxcnc", "rotary-sinumerik"] {
        for wrapped in [false, true] {
            let machine = edited(name, &[("/rotary/turn/wrapped", json!(wrapped))]);
            let turned = |path: &Toolpath| {
                let program = emit(path, &machine);
                let back = program.read_back().unwrap();
                back.axes(back.len() - 1)[0] - back.axes(0)[0]
            };
            assert_near(
                turned(&round_y([350.0, 10.0].map(|angle| around(angle, 0.0, 50.0, 20.0, 0.08)), ink())),
                20.0,
                1e-9,
            );
            assert_near(turned(&helix(|_| 50.0, 1.0, 2.0, ink())), 720.0, 1e-9);
            assert_near(turned(&helix(|_| 50.0, 1.0, -2.0, ink())), -720.0, 0.0011);
        }
    }
}

#[test]
fn the_same_job_as_a_in_degrees_and_as_y_in_millimetres_is_the_same_motion() {
    let mapped =
        edited("rotary-marlin", &[("/rotary/turn/letter", json!("Y")), ("/rotary/axial/letter", json!("X"))]);
    let path = helix(|turns| 30.0 + 5.0 * turns.sin(), 2.0, 5.0, ink());
    let programs = [emit(&path, &marlin_with_a_real_axis()), emit(&path, &mapped)];
    let [a, y] = programs.each_ref().map(|program| program.read_back().unwrap());
    assert_eq!(a.len(), y.len());
    for (a, y) in a.motions().zip(y.motions()) {
        assert!((a.tip - y.tip).norm() < 0.002 && (a.speed - y.speed).abs() < 0.03, "{a:?} {y:?}");
    }
}

#[test]
fn the_sleeve_papers_ring_is_one_line() {
    let bead = 7.4 * FRAC_PI_4 * 1.75 * 1.75 / (79.4 * PI);
    let ring =
        (0..=36).map(|row| around(10.0 * f64::from(row), 50.0, 39.7, 800.0 / 60.0 * 79.4 / 79.0, bead));
    let program = emit_with(
        &round_y(ring, filament()),
        &machine("rotary-marlin"),
        &settings().units_per_turn("circumference".into()),
    );
    assert!(work(&program).contains(&"G1 X248.186 E7.4 F800"), "{}", text(&program));
    assert_near(figure(&program, "step_resolution"), 0.00776, 0.000005);
    assert!(text(&program).contains("; Z is the distance from the axis of rotation."));
}

#[test]
fn the_mandrel_papers_turn_is_48_004_and_the_program_says_so() {
    let machine = machine("rotary-marlin");
    let program =
        emit_with(&helix(|_| 30.0, 1.0, 1.0, ink()), &machine, &settings().units_per_turn("48.004".into()));
    assert!(work(&program).join("|").contains("M106 S255|G4 P110|G1 X48.004 Y1 F"));
    assert_near(figure(&check(text(&program), &machine), "length"), 60.0 * PI, 0.01);
}

#[test]
fn marlins_float_position_keeps_every_step_through_60000_turns() {
    let rows = (0..=60_000 * 3)
        .map(|row| around(f64::from(row) * 120.0 + 0.0056, f64::from(row) / 300.0, 40.0, 60.0, 0.08));
    let program = emit(&round_y(rows, filament()), &marlin_that_resets());
    assert_eq!(codes(&program), [""; 0]);
    // The firmware's own arithmetic: a target is a float, and the motor goes to the nearest step.
    let steps = |word: f64| f64::from((word as f32 * (32_000.0 / 248.186) as f32).round());
    let (mut counted, mut made, mut turns) = (0.0, 0.0, 0.0);
    for line in text(&program).lines().filter(|line| line.starts_with('G')) {
        let Some(x) = word(line, 'X') else { continue };
        if !line.starts_with("G92") {
            made += steps(x) - counted;
            assert_near(made, (turns + 0.0056 / 360.0) * 32_000.0, 1.0);
            turns += 1.0;
        }
        counted = steps(x);
    }
    assert_eq!(turns, 60_001.0);
}

#[test]
fn a_controller_that_cannot_reset_its_turn_says_what_it_loses() {
    let sleeve = |turns: u32| {
        round_y((0..=turns * 3).map(|row| around(f64::from(row) * 120.0, 0.0, 40.0, 60.0, 0.08)), filament())
    };
    let stock = built("rotary-marlin", &[], &[]);
    let unsaid = emit(&sleeve(6000), &machine("rotary-marlin"));
    assert!(codes(&unsaid) == ["firmware-option"] && text(&unsaid).contains("; Needs: POWER_LOSS_RECOVERY"));
    assert_eq!(codes(&emit(&sleeve(6000), &built("rotary-marlin", &["POWER_LOSS_RECOVERY"], &[]))), [""; 0]);
    assert_eq!(codes(&emit(&sleeve(100), &stock)), [""; 0]);
    assert_eq!(codes(&emit(&sleeve(1000), &stock)), ["position-precision"]);
    assert_eq!(
        codes(&try_emit(&sleeve(6000), &stock, &settings())),
        ["position-precision", "mismatch-position"]
    );
    let others = ["rotary-reprapfirmware", "rotary-klipper", "rotary-linuxcnc"].map(machine);
    for machine in others.into_iter().chain([marlin_that_resets()]) {
        assert_eq!(codes(&emit(&sleeve(6000), &machine)), [""; 0], "{}", machine.name());
    }
}

#[test]
fn filament_is_heated_primed_and_retracted_only_for_long_travel() {
    let rows = [
        (0.0, 0.0, 0.0),
        (90.0, 0.0, 0.08),
        (90.0, 0.4, 0.0),
        (0.0, 0.4, 0.08),
        (0.0, 9.0, 0.0),
        (90.0, 9.0, 0.08),
    ];
    let program = emit(
        &round_y(rows.map(|(angle, y, bead)| around(angle, y, 40.0, 20.0, bead)), filament()),
        &machine("rotary-marlin"),
    );
    assert!(["M109 S210", "G1 E3 F240", "M104 S0"].iter().all(|line| text(&program).contains(line)));
    let alone: Vec<_> = work(&program).into_iter().filter(|line| line.starts_with("G1 E")).collect();
    assert_eq!(alone, ["G1 E-1 F2400", "G1 E1 F2400", "G1 E-1 F2400"]);
    assert_near(figure(&program, "filament"), 0.08 * 60.0 * PI / (FRAC_PI_4 * 1.75 * 1.75), 1e-4);
}

#[test]
fn a_scan_of_travel_and_waits_is_written_at_its_speed() {
    let rows = (0..=8).map(|row| around(45.0 * f64::from(row), 0.0, 40.0, 10.0, 0.0));
    let path =
        round_y(rows, ink()).with_events((0..=8).map(|row| (row, Event::Wait(0.1))).collect()).unwrap();
    for machine in machines(Rotary) {
        let program = emit(&path, &machine);
        assert_eq!((figure(&program, "volume"), figure(&program, "length")), (0.0, 0.0));
        assert_eq!(
            program
                .read_back()
                .unwrap()
                .motions()
                .filter(|it| it.wait == 0.1 && (it.speed - 10.0).abs() < 0.01)
                .count(),
            9
        );
    }
}

#[test]
fn a_straight_move_stays_straight_on_a_rotary_machine() {
    let chord = [-60.0, 60.0].map(|x| Move::print(Point::new(x, x, 40.0), 20.0, 0.08, Role::Print));
    let path = Toolpath::new(chord.to_vec(), Sweep::Straight, ink()).unwrap();
    assert_eq!(codes(&try_emit(&path, &machine("rotary-marlin"), &settings())), ["cannot-tilt"]);
    let program = emit_with(&path, &machine("rotary-marlin"), &settings().nozzle_axis(NozzleAxis::Upright));
    let back = program.read_back().unwrap();
    (2..back.len() - 1).for_each(|index| assert_near(back.tip_between(index, 0.5).z, 40.0, 0.02));
}
