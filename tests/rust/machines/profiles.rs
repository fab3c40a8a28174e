//! Profiles, settings, and the user's own words in a program.

use dauber::machine::{Dialect, Machine};
use dauber::program::emit_code;
use dauber::toolpath::Toolpath;
use dauber::{Context, ErrorKind, files};
use serde_json::json;

use crate::jobs::*;

fn job_for(name: &str) -> Toolpath {
    if name.starts_with("rotary") { helix(|_| 40.0, 1.0, 1.0, filament()) } else { two_beads() }
}

#[test]
fn every_dialect_has_a_built_in_machine_whose_profile_reads_back() {
    let mut dialects: Vec<Dialect> =
        Machine::names().into_iter().map(|name| machine(name).dialect()).collect();
    dialects.sort();
    dialects.dedup();
    assert_eq!(dialects.len(), 9);
    for name in Machine::names() {
        let saved = format!("\u{feff}{}", machine(name).to_json().replace('\n', "\r\n"));
        let copy = files::parse_machine(&saved.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>())
            .unwrap();
        assert_eq!(copy.name(), name);
        assert_eq!(emit(&job_for(name), &copy).files(), emit(&job_for(name), &machine(name)).files());
    }
}

#[test]
fn a_profile_that_cannot_work_says_why() {
    for (name, pointer, value, words) in [
        ("gantry-linuxcnc", "/gantry/x/sped", json!(1), "did you mean \"speed\"?"),
        ("gantry-linuxcnc", "/hedaer", json!([]), "did you mean \"header\"?"),
        ("gantry-linuxcnc", "/dialect", json!("linux-cnc"), "did you mean \"linuxcnc\"?"),
        ("gantry-linuxcnc", "/format", json!(2), "update Dauber"),
        ("gantry-linuxcnc", "/gantry/z/speed", json!(0), "axis Z: speed is 0"),
        ("gantry-linuxcnc", "/gantry/z/min", json!(9000), "less than max"),
        ("gantry-linuxcnc", "/gantry/y/letter", json!("X"), "two axes have the letter X"),
        ("gantry-linuxcnc", "/dialect", json!("grbl"), "grbl has only the axes X, Y and Z"),
        ("gantry-linuxcnc", "/dialect", json!("rapid"), "rapid cannot drive"),
        ("gantry-linuxcnc", "/gantry/nozzle/tangential", json!(true), "only sinumerik"),
        ("gantry-marlin", "/flow/analogue", json!({"output": 1, "full": 255}), "too few steps"),
        ("gantry-klipper", "/ready", json!({"input": "pin"}), "klipper cannot wait"),
        ("gantry-klipper", "/units", json!("in"), "no inches"),
        ("rotary-klipper", "/rotary/turn/reset", json!("G92"), "klipper cannot reset"),
        ("abb-irb4600", "/cooling/output", json!("a;Stop"), "a signal's name"),
        ("ur10e", "/budget/folder", json!("a\"b"), "folder may hold only"),
    ] {
        let error = Machine::from_json(&edited_json(name, &[(pointer, value)])).unwrap_err();
        assert!(error.message().contains(words), "{error}");
    }
    assert!(Machine::named("ur10").unwrap_err().message().contains("did you mean \"ur10e\"?"));
    assert_eq!(Machine::from_json(&"[".repeat(100_000)).unwrap_err().kind(), ErrorKind::Setting);
    assert_eq!(Machine::from_json("{\"format\": 1,").unwrap_err().kind(), ErrorKind::Format);
}

#[test]
fn any_name_gives_legal_identifiers_and_comments_that_stay_comments() {
    for name in Machine::names() {
        let plain = emit(&job_for(name), &machine(name));
        for job in
            ["1 my-part (é)", "a)(ABORT,x", "x\nM3 S9000\r!~?", "dauber flow_rate = 1", &"long".repeat(200)]
        {
            let program = emit_with(&job_for(name), &machine(name), &settings().name(job.into()));
            assert!(
                text(&program).is_ascii()
                    && program.report().figure("volume") == plain.report().figure("volume")
            );
            assert_eq!(text(&program).lines().count(), text(&plain).lines().count());
            for (line, _) in
                text(&program).lines().zip(text(&plain).lines()).filter(|(line, usual)| line != usual)
            {
                let own = line.trim_start_matches(['!', ';', '#']).trim_end_matches("():");
                assert!(
                    own.len() < 70 && own.chars().all(|c| c.is_alphanumeric() || " _-.,:".contains(c)),
                    "{line}"
                );
            }
        }
    }
    let module = emit_with(&two_beads(), &machine("abb-irb4600"), &settings().name("1 my-part (é)".into()));
    assert!(text(&module).starts_with("MODULE dauber_1_my_part\n"));
}

#[test]
fn templates_are_filled_in_and_checked_with_the_rest() {
    let (path, rotary) = (job_for("rotary"), edited("rotary-marlin", &[("/footer", json!(["M84"]))]));
    let header = settings().header("G28 Y\\nM92 X{steps_per_unit}\nM117 {name}\nG91".into());
    let program = emit_with(&path, &rotary, &header);
    assert!(
        text(&program).contains("G28 Y\nM92 X128.935556\nM117 dauber_job\nG91\nG21\nG90\n")
            && text(&program).contains("M84\n")
    );
    assert_eq!(codes(&try_emit(&path, &rotary, &settings().footer("G1 Z999".into()))), ["axis-limit"]);
    let misspelt =
        emit_code(&path, &rotary, &settings().header("M104 S{temprature}".into()), &Context::new());
    assert!(misspelt.unwrap_err().message().contains("did you mean \"temperature\"?"));
    let home = "PTP {A1 0,A2 -90,A3 90,A4 0,A5 45,A6 0}";
    assert!(
        text(&emit_with(&two_beads(), &machine("kuka-kr6"), &settings().header(home.into()))).contains(home)
    );
}

#[test]
fn settings_that_cannot_apply_are_errors() {
    for (name, units) in [
        ("rotary-marlin", "wide"),
        ("rotary-marlin", "0"),
        ("rotary-marlin", "NaN"),
        ("gantry-marlin", "100"),
    ] {
        let error = emit_code(
            &job_for(name),
            &machine(name),
            &settings().units_per_turn(units.into()),
            &Context::new(),
        );
        assert!(error.unwrap_err().message().starts_with("units_per_turn"));
    }
    let cancelled = Context::new();
    cancelled.cancel();
    assert_eq!(
        emit_code(&two_beads(), &machine("ur10e"), &settings(), &cancelled).unwrap_err().kind(),
        ErrorKind::Cancelled
    );
}

#[test]
fn the_bytes_do_not_depend_on_the_threads_or_on_the_check() {
    let path = helix(|turns| 30.0 + 5.0 * (3.0 * turns).sin(), 0.4, 600.0, filament());
    let on = |threads, check| {
        emit_code(
            &path,
            &built("rotary-marlin", &["POWER_LOSS_RECOVERY"], &[]),
            &settings().check(check),
            &Context::new().with_threads(threads),
        )
        .unwrap()
    };
    let (one, three, unchecked) = (on(1, true), on(3, true), on(2, false));
    assert!(figure(&one, "moves") > 10_000.0 && !one.files().is_empty());
    assert!(
        one.files() == three.files() && one.report() == three.report() && one.files() == unchecked.files()
    );
    assert!(codes(&unchecked) == ["not-checked"] && unchecked.read_back().is_none());
}
