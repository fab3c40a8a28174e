//! Valves and pumps switch where the bead starts and ends, on each firmware as it times its outputs.

use dauber::geometry::Point;
use dauber::machine::Machine;
use dauber::program::Program;
use dauber::toolpath::{Event, Move, Role, Sweep, Toolpath};
use serde_json::{Value, json};

use crate::jobs::*;

/// Dashes along X at 20 mm/s, with these lengths of bead and gap in turn.
fn dashes(lengths: &[f64]) -> Toolpath {
    let mut moves = vec![Move::travel(Point::new(0.0, 0.0, 1.0), 20.0)];
    for (index, length) in lengths.iter().enumerate() {
        let tip = Point::new(moves[index].tip.x + length, 0.0, 1.0);
        moves.push(if index % 2 == 0 {
            Move::print(tip, 20.0, 0.08, Role::Print)
        } else {
            Move::travel(tip, 20.0)
        });
    }
    Toolpath::new(moves, Sweep::Straight, ink()).unwrap()
}

/// From a printer's text alone: the X and the programmed seconds at each line.
fn timeline(program: &Program) -> Vec<(&str, f64, f64)> {
    let (mut x, mut feed, mut seconds) = (0.0, 0.0, 0.0);
    let run = |line| {
        feed = word(line, 'F').unwrap_or(feed);
        let to = word(line, 'X').unwrap_or(x);
        seconds +=
            if line.starts_with("G4") { word(line, 'P').unwrap() / 1000.0 } else { 60.0 * (to - x) / feed };
        x = to;
        (line, x, seconds)
    };
    work(program).into_iter().map(run).collect()
}

fn switchings<'a>(lines: &[(&'a str, f64, f64)], commands: &[&str]) -> Vec<(&'a str, f64, f64)> {
    lines.iter().filter(|line| commands.iter().any(|command| line.0.starts_with(command))).copied().collect()
}

#[test]
fn a_usual_marlin_stands_until_its_fan_is_sure_to_have_switched() {
    let path = dashes(&[30.0, 0.4, 0.3, 0.4, 30.0]);
    let program = emit(&path, &machine("gantry-marlin"));
    let lines = timeline(&program);
    let found = switchings(&lines, &["M106", "M107"]);
    assert!(found.iter().map(|line| line.1).eq([0.0, 30.0, 30.4, 30.7, 31.1, 61.1]));
    for (_, x, seconds) in found {
        assert!(lines.iter().any(|later| later.1 == x && later.2 > seconds + 0.1), "it leaves {x} too soon");
    }
    // The valve is open for half of each wait, on average.
    assert_near(figure(&program, "ramp_volume"), 6.0 * 0.055 * 1.6, 0.07);
    assert!(program.report().finding("flow-error").unwrap().message.contains("LASER_SYNCHRONOUS_M106_M107"));

    let prompt = emit(&path, &built("gantry-marlin", &["LASER_SYNCHRONOUS_M106_M107"], &[]));
    assert!(!text(&prompt).contains("G4") && text(&prompt).contains("; Needs: LASER_SYNCHRONOUS_M106_M107"));
    assert!(figure(&prompt, "flow_error") < figure(&program, "flow_error") / 4.0);
    let hasty = check(text(&prompt), &machine("gantry-marlin"));
    assert_near(hasty.report().finding("signal-late").unwrap().value.unwrap(), 0.11 * 20.0, 0.01);
}

#[test]
fn no_pulse_is_shorter_than_the_firmware_or_the_valve_can_make() {
    let path = dashes(&[30.0, 0.4, 0.3, 0.4, 30.0]);
    let digital = || ("/flow/analogue", Value::Null);
    for (machine, command, least) in [
        (edited("gantry-klipper", &[digital()]), "SET_PIN PIN=pump ", 0.1),
        (machine("gantry-klipper"), "SET_PIN PIN=pump ", 0.1),
        (
            edited("gantry-reprapfirmware", &[digital(), ("/flow/shortest_pulse", json!(0.25))]),
            "M42 P0",
            0.25,
        ),
    ] {
        let program = emit(&path, &machine);
        let found = switchings(&timeline(&program), &[command]);
        assert!(found.iter().map(|line| line.1).eq([0.0, 30.0, 30.4, 30.7, 31.1, 61.1]));
        assert!(found.windows(2).all(|pair| pair[1].2 - pair[0].2 >= least));
        assert!(!codes(&program).contains(&"signal-late"));
    }
    let hasty = "G1 X0 Y0 Z1\nSET_PIN PIN=pump VALUE=1\nG1 X1 F1200\nSET_PIN PIN=pump VALUE=0\nG1 X9\n";
    assert_near(
        check(hasty, &machine("gantry-klipper")).report().finding("signal-late").unwrap().value.unwrap(),
        1.0,
        1e-6,
    );
}

fn sluggish(name: &str) -> Machine {
    edited(name, &[("/flow/lead", json!(0.3)), ("/flow/lag", json!(0.2))])
}

#[test]
fn a_sluggish_valve_is_opened_before_the_bead_and_closed_before_its_end() {
    let program = emit(
        &dashes(&[30.0, 5.0, 2.0]),
        &edited(
            "gantry-reprapfirmware",
            &[("/flow", json!({"switch": {"output": 0}, "lead": 0.3, "lag": 0.2}))],
        ),
    );
    let lines = timeline(&program);
    let found = switchings(&lines, &["M42 P0"]);
    let first_at = |x: f64| lines.iter().find(|line| line.1 == x).unwrap().2;
    let last_at = |x: f64| lines.iter().rfind(|line| line.1 == x).unwrap().2;
    for (on, start) in [(found[0], 0.0), (found[2], 35.0)] {
        assert_near(on.2 + 0.3, last_at(start), 0.001);
    }
    assert_near(found[1].2 + 0.2, first_at(30.0), 0.001);
    // The last bead is over before the valve has closed, so the rest comes out where it ends.
    assert_near(found[3].2 + 0.2, last_at(37.0), 0.001);
    assert!(codes(&program).contains(&"flow-error") && !codes(&program).contains(&"signal-late"));
}

#[test]
fn every_dialect_lays_the_same_beads_through_a_sluggish_pump() {
    let waits = two_beads().with_events(vec![(1, Event::Wait(1.0))]).unwrap();
    for name in Machine::names().into_iter().filter(|name| !name.starts_with("clay")) {
        let paths = if name.starts_with("rotary") {
            vec![helix(|_| 40.0, 1.0, 2.5, ink())]
        } else {
            vec![two_beads(), waits.clone(), laps(150.0, 1.0)]
        };
        for path in paths {
            let program = emit(&path, &sluggish(name));
            assert_near(figure(&program, "volume") / path.volume(), 1.0, 0.001);
            assert!(!codes(&program).contains(&"signal-late"), "{name}: {:?}", program.report());
            assert!(
                codes(&check(text(&emit(&path, &machine(name))), &sluggish(name))).contains(&"signal-late"),
                "{name}"
            );
        }
    }
}
