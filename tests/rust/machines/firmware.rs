//! What a firmware is built with, the least feed and whole steps, and every letter that an axis may have.

use std::f64::consts::PI;

use dauber::Level;
use dauber::geometry::Point;
use dauber::machine::Machine;
use dauber::program::Program;
use dauber::toolpath::{Event, Move, Role, Sweep, Toolpath};
use serde_json::{Value, json};

use crate::jobs::*;

/// From the text alone: the degrees a second of each move of A, by a firmware's rule for the seconds that
/// its straight steps take at a feed. Without any, F is the turn's.
fn turning_speeds(program: &Program, seconds: impl Fn([[f64; 2]; 2], f64) -> Option<f64>) -> Vec<f64> {
    let (mut at, mut feed, mut speeds) = ([0.0; 3], 0.0, Vec::new());
    for line in
        text(program).lines().filter(|line| ["G0 ", "G1 ", "G92 "].iter().any(|g| line.starts_with(g)))
    {
        let to: [f64; 3] = std::array::from_fn(|k| word(line, ['A', 'Y', 'Z'][k]).unwrap_or(at[k]));
        feed = word(line, 'F').map_or(feed, |feed| feed / 60.0);
        if line.starts_with("G1") && to[0] != at[0] {
            speeds.push(
                seconds([[at[1], to[1]], [at[2], to[2]]], feed)
                    .map_or(feed, |seconds| (to[0] - at[0]) / seconds),
            );
        }
        at = to;
    }
    speeds
}

#[test]
fn reprapfirmware_is_given_no_feed_that_it_would_raise() {
    for pitch in [0.4, 0.14, 0.03] {
        let program = emit(&helix(|_| 50.0, pitch, 3.0, filament()), &machine("rotary-reprapfirmware"));
        assert_eq!(codes(&program), [""; 0]);
        let floor = word(text(&program).lines().find(|line| line.starts_with("M203")).unwrap(), 'I')
            .unwrap()
            .max(0.6)
            / 60.0;
        let speeds =
            turning_speeds(&program, |[y, _], feed| (y[0] != y[1]).then(|| (y[1] - y[0]) / feed.max(floor)));
        assert!(speeds.len() >= 3 && text(&program).contains("M203 I30\n"));
        speeds.into_iter().for_each(|speed| assert_near(speed.to_radians() * 50.0, 20.0, 0.1));
    }
    let slow = "M564 S0\nG1 A0 Y0 Z50\nG1 A360 Y0.4 F1.5\nM400\n";
    let [usual, lowered] =
        ["", "M203 I0.6\n"].map(|first| check(&format!("{first}{slow}"), &machine("rotary-reprapfirmware")));
    assert_eq!((codes(&usual), codes(&lowered)), (vec!["feed-raised"], vec![]));
    assert_near(
        lowered.read_back().unwrap().motion(1).speed * 20.0,
        usual.read_back().unwrap().motion(1).speed,
        0.01,
    );
}

#[test]
fn marlin_keeps_its_speed_when_it_counts_whole_steps() {
    let usual = edited(
        "rotary-marlin",
        &[("/rotary/turn/letter", json!("A")), ("/rotary/turn/units_per_turn", json!(360))],
    );
    let oval = helix(|turns| 50.0 + 0.01 * (turns * 4.0 * PI).sin(), 0.1, 2.0, filament());
    for (machine, per_mm, findings) in
        [(&usual, [80.0, 400.0], &["steps-assumed"][..]), (&marlin_with_a_real_axis(), [1000.0; 2], &[])]
    {
        let program = emit(&oval, machine);
        assert_eq!(codes(&program), findings);
        let speeds = turning_speeds(&program, |ends, feed| {
            let [y, z] = [0, 1]
                .map(|k| ((ends[k][1] * per_mm[k]).round() - (ends[k][0] * per_mm[k]).round()) / per_mm[k]);
            (y != 0.0 || z != 0.0).then(|| y.hypot(z) / feed)
        });
        assert!(speeds.len() > 30);
        speeds.into_iter().for_each(|speed| assert_near(speed.to_radians() * 50.0, 20.0, 0.05));
    }
    // Z makes no step, so the turn crawls at 0.8672° a minute.
    let crawl = check("M211 S0\nG1 A0 Y0 Z50.244\nG1 A10.497 Z50.245 F0.8672\nM400\n", &usual);
    assert_near(figure(&crawl, "time"), 60.0 * 10.497 / 0.8672, 0.01);
}

#[test]
fn marlins_endstops_come_back_on_only_when_the_turn_is_surely_back() {
    let (path, footer) = (helix(|_| 40.0, 0.4, 14.0, filament()), settings().footer("G0 Y0".into()));
    let reset = [("/rotary/turn/reset", json!("G92.9"))];
    for (machine, are_on) in [
        (machine("rotary-marlin"), false),
        (edited("rotary-marlin", &reset), false),
        (built("rotary-marlin", &["POWER_LOSS_RECOVERY"], &reset), true),
    ] {
        let program = emit_with(&path, &machine, &footer);
        assert_eq!((text(&program).contains("M211 S1"), codes(&program)), (are_on, vec![]));
    }
    let usual = emit(&path, &machine("rotary-marlin"));
    let hasty =
        check(&text(&usual).replace("; dauber end", "M211 S1\n; dauber end"), &machine("rotary-marlin"));
    assert!(
        !text(&usual).contains("G92.9")
            && hasty.report().finding("soft-limits").unwrap().message.contains("14 turns")
    );
    let lacking = edited_json("rotary-marlin", &[reset[0].clone(), ("/firmware/options", json!([]))]);
    assert!(Machine::from_json(&lacking).unwrap_err().message().contains("POWER_LOSS_RECOVERY"));
}

#[test]
fn inches_are_written_only_for_a_marlin_that_has_them() {
    let inches = [("/units", json!("in"))];
    for (name, path) in
        [("gantry-marlin", two_beads()), ("rotary-marlin", helix(|_| 40.0, 1.0, 1.0, filament()))]
    {
        let [usual, listed] = [edited(name, &inches), built(name, &["INCH_MODE_SUPPORT"], &inches)]
            .map(|machine| emit(&path, &machine));
        assert!(!text(&usual).contains("G20") && codes(&usual).contains(&"firmware-option"));
        assert!(text(&listed).contains("G20") && text(&listed).contains("; Needs: INCH_MODE_SUPPORT"));
        assert!(!codes(&listed).contains(&"firmware-option"));
        if let Some(units) = listed.report().figure("units_per_turn") {
            assert_near(figure(&usual, "units_per_turn"), 25.4 * units, 1e-5);
        }
    }
}

#[test]
fn a_command_that_a_usual_marlin_lacks_is_named_and_the_profile_can_list_it() {
    let path = two_beads().with_events(vec![(1, Event::WaitReady)]).unwrap();
    let none = ("/ready", json!({"command": "M400"}));
    for (edits, need) in [
        (vec![none.clone(), ("/flow/switch/output", json!(11))], "DIRECT_PIN_CONTROL"),
        (vec![("/ready", json!({"input": 5}))], "DIRECT_PIN_CONTROL"),
        (vec![], "EMERGENCY_PARSER"),
        (vec![none.clone(), ("/flow/switch/output", json!("fan1"))], "2 fans"),
    ] {
        let with = |firmware: Value| {
            try_emit(
                &path,
                &edited("gantry-marlin", &[&edits[..], &[("/firmware", firmware)]].concat()),
                &settings(),
            )
        };
        let (unsaid, lacking) = (with(Value::Null), with(json!({"options": [], "fans": 1})));
        let finding = unsaid.report().finding("firmware-option").unwrap();
        assert!(finding.level == Level::Warning && text(&unsaid).contains(&format!("; Needs: {need}")));
        assert_eq!(lacking.report().refusal().unwrap().code, "firmware-option");
        let entry =
            finding.message.split_once("\"firmware\": ").unwrap().1.strip_suffix(" in the profile").unwrap();
        assert!(!codes(&with(serde_json::from_str(entry).unwrap())).contains(&"firmware-option"));
    }
}

#[test]
fn marlin_keeps_its_motors_on_through_a_long_wait() {
    let program =
        emit(&two_beads().with_events(vec![(1, Event::Wait(300.0))]).unwrap(), &machine("gantry-marlin"));
    assert!(!codes(&program).contains(&"motors-released") && text(&program).contains("M84 S120\n"));
    assert!(
        codes(&check(&text(&program).replace("M84 S0\n", ""), &machine("gantry-marlin")))
            .contains(&"motors-released")
    );
}

#[test]
fn each_firmware_is_told_its_steps_in_its_own_way() {
    let (path, header) =
        (helix(|_| 40.0, 1.0, 1.0, filament()), settings().header("M92 X{steps_per_unit}".into()));
    for (name, way, verdict) in [
        ("rotary-marlin", "M92 X128.93556", None),
        ("rotary-klipper", "rotation_distance", Some(Level::Warning)),
        ("rotary-grbl", "$100", Some(Level::Error)),
    ] {
        let plain = emit(&path, &machine(name));
        assert!(text(&plain).contains(way) && text(&plain).contains("M92") == verdict.is_none(), "{name}");
        let program = try_emit(&path, &machine(name), &header);
        let finding = program.report().findings().iter().find(|finding| finding.message.contains("M92"));
        assert_eq!(finding.map(|finding| finding.level), verdict);
        assert!(finding.is_none_or(|finding| finding.message.contains(way)));
    }
}

#[test]
fn sinumerik_counts_a_degree_as_a_millimetre_in_inches_too() {
    let feeds = ["mm", "in"].map(|units| {
        let program = emit(
            &helix(|_| 50.0, 0.4, 1.0, filament()),
            &edited("rotary-sinumerik", &[("/units", json!(units))]),
        );
        work(&program)
            .into_iter()
            .find(|line| word(line, 'A').is_some())
            .and_then(|line| word(line, 'F'))
            .unwrap()
    });
    assert_near(feeds[0] / feeds[1], 25.4, 0.02);
}

#[test]
fn any_axis_may_have_any_letter_of_its_controller() {
    let path = helix(|turns| 30.0 + turns.sin(), 2.0, 2.0, filament());
    for dialect in ["marlin", "reprapfirmware", "klipper", "linuxcnc", "sinumerik"] {
        for (axis, letter, units) in ["turn", "axial", "radial"]
            .into_iter()
            .flat_map(|axis| ["C", "U", "V", "W"].map(|letter| [(axis, letter, "mm"), (axis, letter, "in")]))
            .flatten()
        {
            let units = if dialect == "klipper" { "mm" } else { units };
            let edits = [(&*format!("/rotary/{axis}/letter"), json!(letter)), ("/units", json!(units))];
            let program = emit(&path, &edited(&format!("rotary-{dialect}"), &edits));
            assert_near(figure(&program, "length") / path.printed_length(), 1.0, 0.001);
        }
    }
    // RepRapFirmware counts U in the feed, as it does X.
    let duet = [("/rotary/turn/letter", json!("U")), ("/rotary/turn/units_per_turn", json!(100))];
    let program = emit(&helix(|_| 50.0, 75.0, 1.0, ink()), &edited("rotary-reprapfirmware", &duet));
    let line = work(&program).into_iter().find(|line| line.starts_with("G1 U100 Y75")).unwrap();
    assert_near(60.0 * 125.0 / word(line, 'F').unwrap(), (100.0 * PI).hypot(75.0) / 20.0, 0.01);
    let error = Machine::from_json(&edited_json("rotary-marlin", &[("/rotary/turn/letter", json!("D"))]))
        .unwrap_err();
    assert!(error.message().contains("one of XYZUVWABC"));
}

#[test]
fn the_clay_printer_extrudes_cold_and_never_retracts() {
    let process = ink().bead_width(3.0).bead_height(1.0).standoff(1.0);
    let rows = [([20.0, 20.0], 0.0), ([130.0, 20.0], 3.0), ([20.0, 130.0], 0.0), ([130.0, 130.0], 3.0)];
    let moves = rows.map(|([x, y], bead)| {
        Move::print(Point::new(x, y, 1.0), 25.0, bead, if bead > 0.0 { Role::Print } else { Role::Travel })
    });
    let program =
        emit(&Toolpath::new(moves.to_vec(), Sweep::Straight, process).unwrap(), &machine("clay-marlin"));
    assert!(codes(&program).iter().all(|&code| code == "travel-slowed"));
    assert!(
        text(&program).contains("M302 P1")
            && !text(&program).contains("M109")
            && !text(&program).contains("E-")
    );
    assert_near(figure(&program, "volume"), 660.0, 0.01);
}
