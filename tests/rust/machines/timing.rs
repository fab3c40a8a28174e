//! Each controller's own way of moving, and the material that follows from it.

use dauber::Level;
use dauber::geometry::Point;
use dauber::program::NozzleTurn;
use dauber::toolpath::{Move, Process, Role, Sweep, Toolpath};
use serde_json::json;

use crate::jobs::*;

/// Two sides of a square, each 1,600 mm long.
fn corner(speed: f64) -> Toolpath {
    let rows = [[0.0, 0.0], [1600.0, 0.0], [1600.0, 1600.0]];
    let moves = rows.map(|[x, y]| Move::print(Point::new(x, y, 20.0), speed, BEAD, Role::Print));
    Toolpath::new(moves.to_vec(), Sweep::Straight, Process::default().round_nozzle(true)).unwrap()
}

#[test]
fn a_square_corner_is_taken_at_each_firmwares_own_speed() {
    // At 1,500 mm/s² on each axis, the corner's own acceleration is √2 times that.
    let on_arc = |deviation: f64| (1500.0 * 2_f64.sqrt() * deviation / (2_f64.sqrt() - 1.0)).sqrt();
    for (name, edits, speed) in [
        ("gantry-marlin", vec![], on_arc(0.013)),
        ("gantry-marlin", vec![("/firmware/junction_deviation", json!(0.2))], on_arc(0.2)),
        ("gantry-grbl", vec![], on_arc(0.01)),
        ("gantry-klipper", vec![], 5.0),
        ("gantry-reprapfirmware", vec![], 15.0),
        ("gantry-reprapfirmware", vec![("/firmware", json!({"corner_speed": 40}))], 40.0),
    ] {
        let program = check("G0 X0 Y0 Z5\nG1 X400 F6000\nG1 Y400\nG4 P0\n", &edited(name, &edits));
        let ramps = 100.0 / 1500.0 + (100.0 - speed).powi(2) / (1500.0 * 100.0);
        assert_near(figure(&program, "time"), 8.0 + ramps, 1e-4);
    }
}

#[test]
fn linuxcnc_cannot_hold_its_feed_along_short_moves_that_turn_the_nozzle() {
    let seconds = |turn: f64| {
        let moves: String =
            (1..=200).map(|row| format!("G1 X{} C{}\n", 2 * row, turn * f64::from(row))).collect();
        figure(
            &check(&format!("G64 P0.05 Q0\nG0 X0 Y0 Z5 C0\nF6000\n{moves}M2\n"), &machine("gantry-linuxcnc")),
            "time",
        )
    };
    assert_near(seconds(0.0), 4.0 + 100.0 / 1000.0, 0.01);
    // Each move gets to the speed from which it can stop in half its length at half the acceleration.
    assert_near(seconds(0.01) / (400.0 / (500.0_f64 * 2.0).sqrt()), 1.0, 0.01);
}

#[test]
fn a_pump_of_one_rate_heaps_at_a_corner_and_the_advised_speed_cures_that() {
    let grbl = machine("gantry-grbl");
    let fast = emit(&corner(200.0), &grbl);
    let finding = fast.report().finding("flow-error").unwrap();
    // Slowing to 7.16 mm/s and speeding up again costs (200 − 7.16)² / (1500 × 200) s, of a window's 1 s.
    assert_near(figure(&fast, "flow_error"), 192.84_f64.powi(2) / 3000.0, 0.01);
    assert_eq!((finding.level, finding.value), (Level::Warning, Some(figure(&fast, "flow_error"))));
    assert!(finding.locations.contains(&Point::new(1600.0, 0.0, 20.0)));
    assert_near(figure(&fast, "ramp_volume"), (figure(&fast, "flow_time") - 16.0) * 200.0 * BEAD, 1.0);

    let factor: f64 = finding.message.rsplit("speed by ").next().unwrap().parse().unwrap();
    assert_eq!(codes(&emit(&corner(200.0 * factor), &grbl)), [""; 0]);
}

#[test]
fn a_pump_that_can_follow_is_slowed_only_near_the_corner() {
    for name in ["gantry-linuxcnc", "gantry-sinumerik", "gantry-klipper", "gantry-reprapfirmware"] {
        let program = emit(&corner(200.0), &machine(name));
        assert_eq!(codes(&program), ["speed-eased"], "{name}");
        assert!(
            figure(&program, "flow_error") < 5.0 && figure(&program, "ramp_volume") < 0.03 * 3200.0 * BEAD
        );
        assert_near(figure(&program, "volume") / (3200.0 * BEAD), 1.0, 0.001);
        assert!(
            program.read_back().unwrap().motions().any(|motion| motion.bead > 0.0 && motion.speed > 199.9)
        );
    }
}

#[test]
fn a_tangential_nozzle_is_held_to_its_limits_and_comes_down_facing_the_bead() {
    let (tangential, follow) =
        (machine("gantry-sinumerik-tangential"), settings().nozzle_turn(NozzleTurn::Follow));
    // A circle of 5 mm at 50 mm/s asks for 573° a second.
    let program = emit_with(&laps(5.0, 2.0), &tangential, &follow);
    let back = program.read_back().unwrap();
    for index in 3..back.len() - 1 {
        let seconds = back.motion(index).time - back.motion(index - 1).time;
        assert!((back.axes(index)[3] - back.axes(index - 1)[3]).abs() <= 360.1 * seconds);
    }
    assert_near(back.axes(0)[3], 92.0, 0.1);
    let hidden = check("G0 X0 Y0 Z5 C0\nTANG(C,X,Y,1)\nTANGON(C,0)\nG1 X1 F6000\nG1 Y1\nM30\n", &tangential);
    assert_eq!(hidden.report().finding("axis-speed").unwrap().subject, "C");

    let square = emit_with(&corner(50.0), &tangential, &follow);
    assert!(
        work(&square)
            .join("|")
            .contains("TANGOF(C)|DO $A_OUT[1]=0|G1 C=IC(90) F21600|TANGON(C,0)|DO $A_OUT[1]=1")
    );
}
