//! The check can fail: programs are damaged, and each kind of damage is caught.

use dauber::Context;
use dauber::machine::Kinematics::{Arm, Gantry, Rotary};
use dauber::machine::Machine;
use dauber::program::{Program, ProgramFile, ProgramSettings, compare_program};
use dauber::toolpath::{Event, Toolpath};

use crate::jobs::*;

struct Case {
    toolpath: Toolpath,
    machine: Machine,
    settings: ProgramSettings,
    program: Program,
}

impl Case {
    fn new(toolpath: Toolpath, machine: Machine) -> Self {
        Self { program: emit(&toolpath, &machine), toolpath, machine, settings: settings() }
    }

    fn compared(&self, text: &str) -> Program {
        let files = [ProgramFile::new("damaged", text)];
        compare_program(&files, &self.toolpath, &self.machine, &self.settings, &Context::new()).unwrap()
    }

    /// The number of the line that holds a move, and the program with that line changed.
    fn with_move(&self, index: usize, change: impl Fn(&str) -> String) -> (usize, Program) {
        let number = self.program.read_back().unwrap().motion(index).line;
        let lines = (1..).zip(text(&self.program).split_inclusive('\n'));
        let changed: String =
            lines.map(|(own, line)| if own == number { change(line) } else { line.into() }).collect();
        assert_ne!(changed, text(&self.program));
        (number, self.compared(&changed))
    }

    #[track_caller]
    fn assert_caught(&self, from: &str, to: &str, code: &str) {
        assert!(text(&self.program).contains(from), "no {from} in\n{}", text(&self.program));
        self.assert_refused(&self.compared(&text(&self.program).replace(from, to)), code);
    }

    #[track_caller]
    fn assert_refused(&self, damaged: &Program, code: &str) {
        let caught =
            damaged.report().finding(code).is_some_and(|finding| finding.level == dauber::Level::Error);
        assert!(caught, "{}: no {code} in {:?}", self.machine.name(), codes(damaged));
    }
}

fn every_machine() -> Vec<Case> {
    let flat =
        [Gantry, Arm].into_iter().flat_map(machines).map(|machine| Case::new(laps(150.0, 1.0), machine));
    let vase = || helix(|turns| 30.0 + 5.0 * turns.sin(), 2.0, 2.0, filament());
    flat.chain(machines(Rotary).into_iter().map(|machine| Case::new(vase(), machine))).collect()
}

#[test]
fn a_whole_program_passes_and_a_dropped_or_doubled_line_is_caught_where_it_was() {
    for case in every_machine() {
        assert!(!case.compared(text(&case.program)).report().is_refused());
        let (line, dropped) = case.with_move(20, |_| String::new());
        case.assert_refused(&dropped, "mismatch-position");
        assert_near(
            dropped.report().finding("mismatch-position").unwrap().line.unwrap() as f64,
            line as f64,
            2.0,
        );
        let (_, doubled) = case.with_move(20, |line| {
            [
                line,
                text(&case.program)
                    .split_inclusive('\n')
                    .nth(case.program.read_back().unwrap().motion(5).line - 1)
                    .unwrap(),
            ]
            .concat()
        });
        case.assert_refused(&doubled, "mismatch-position");
    }
}

#[test]
fn a_wrong_sign_is_caught_on_its_line() {
    for case in every_machine() {
        let flip = |line: &str| {
            let before =
                [" Y", "[[", "p["].into_iter().find(|before| line.contains(before)).map_or("{X ", |it| it);
            line.replacen(before, &format!("{before}-"), 1)
        };
        let (line, damaged) = case.with_move(20, flip);
        assert!(damaged.report().is_refused(), "{}", case.machine.name());
        assert!(
            damaged.report().findings().iter().any(|finding| finding.line == Some(line)),
            "{:?}",
            damaged.report()
        );
    }
}

#[test]
fn a_feed_that_is_two_percent_off_is_caught() {
    for (name, from, to) in [
        ("gantry-linuxcnc", "F3000", "F3060"),
        ("gantry-marlin", "F3000", "F2940"),
        ("abb-irb4600", "vPath:=[50,", "vPath:=[51,"),
        ("kuka-kr6", "$VEL.CP=0.05", "$VEL.CP=0.049"),
        ("ur10e", "v=0.05", "v=0.051"),
    ] {
        Case::new(laps(150.0, 1.0), machine(name)).assert_caught(from, to, "mismatch-speed");
    }
    let ring = |name| Case::new(helix(|_| 50.0, 0.4, 1.0, filament()), machine(name));
    ring("rotary-linuxcnc").assert_caught("G93", "G94", "mismatch-speed");
    ring("rotary-sinumerik").assert_caught("FGROUP(A,Y,Z)", "FGROUP(Y,Z)", "axis-speed");
}

#[test]
fn a_place_is_held_to_the_tolerance_plus_a_hundredth() {
    let case = Case::new(two_beads(), machine("gantry-grbl"));
    assert!(!case.compared(&text(&case.program).replace("X0 Y80", "X0 Y80.105")).report().is_refused());
    case.assert_caught("X0 Y80", "X0 Y80.115", "mismatch-position");
    case.assert_caught("G21", "G20", "mismatch-position");
    Case::new(two_beads(), machine("gantry-linuxcnc")).assert_caught(
        "G64 P0.05 Q0",
        "G64",
        "mismatch-position",
    );
    Case::new(two_beads(), machine("kuka-kr6")).assert_caught(
        "$TOOL={X 0,Y 0,Z 150",
        "$TOOL={X 0,Y 0,Z 151",
        "mismatch-position",
    );
    Case::new(helix(|_| 50.0, 0.4, 1.0, filament()), machine("rotary-linuxcnc")).assert_caught(
        "A360",
        "A720",
        "mismatch-position",
    );
}

#[test]
fn material_is_held_to_a_thousandth() {
    let sleeve = Case::new(helix(|_| 50.0, 0.4, 1.0, filament()), machine("rotary-marlin"));
    sleeve.assert_caught("E10.44", "E10.46", "mismatch-material");
    Case::new(helix(|_| 50.0, 0.4, 2.0, filament()), machine("rotary-marlin")).assert_caught(
        "M83",
        "M82",
        "mismatch-material",
    );
    let panel = Case::new(two_beads(), machine("gantry-linuxcnc"));
    panel.assert_caught("M67 E0 Q10", "M67 E0 Q9.98", "mismatch-material");
    panel.assert_caught("M62 P0\n", "", "mismatch-material");
    panel.assert_caught("M63 P0\n", "", "mismatch-material");
    Case::new(two_beads(), machine("gantry-grbl")).assert_caught("M3 S1000\n", "", "mismatch-material");
}

#[test]
fn a_lost_event_or_a_signal_out_of_step_is_caught() {
    let path = || {
        two_beads()
            .with_events(vec![(1, Event::Wait(2.0)), (1, Event::WaitReady), (2, Event::Cooling(true))])
            .unwrap()
    };
    let gantry = Case::new(path(), machine("gantry-linuxcnc"));
    gantry.assert_caught("G4 P2", "G4 P1", "mismatch-event");
    gantry.assert_caught("M65 P0\nG4 P2", "M63 P0\nG4 P2", "mismatch-event");
    gantry.assert_caught("M66 P0", "M66 P1", "mismatch-event");
    gantry.assert_caught("M62 P1\n", "", "mismatch-event");
    gantry.assert_caught("G0 Z40\n", "G0 X0 Z40\n", "unsafe-approach");
    gantry.assert_caught("G0 X0 Y0 C0", "G0 X0 Y0", "unsafe-approach");
    let abb = Case::new(path(), machine("abb-irb4600"));
    abb.assert_caught("TriggIO tSignal1,0\\DOp:=doFlow,1;", "SetDO doFlow,1;", "signal-early");
    abb.assert_caught(",0],eNone],vPath", ",1],eNone],vPath", "configuration");
    Case::new(laps(150.0, 1.0), machine("gantry-linuxcnc")).assert_caught(
        " C130",
        " C160",
        "mismatch-nozzle",
    );
}

#[test]
fn a_program_that_is_cut_off_anywhere_is_refused_with_or_without_its_toolpath() {
    for case in every_machine() {
        let whole = text(&case.program);
        let (start, end) = (whole.find("dauber approach").unwrap() + 16, whole.find("dauber end").unwrap());
        assert!(!check(whole, &case.machine).report().is_refused());
        for length in (start..end).step_by((end - start) / 23) {
            case.assert_refused(&check(&whole[..length], &case.machine), "cut-off");
            assert!(case.compared(&whole[..length]).report().is_refused());
        }
    }
}

#[test]
fn no_scrambled_program_makes_a_reader_panic() {
    let mut seed = 7_u64;
    let mut below = |bound: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (seed >> 33) as usize % bound
    };
    let pieces = [
        "9999999999",
        "-",
        "0",
        "\n",
        "(",
        "[",
        "]",
        ",",
        "é",
        "G2 ",
        "G92 ",
        "G91\n",
        "=",
        "\"",
        "1e308",
        " ",
        "F0",
        "\\",
    ];
    let mut refused = 0;
    for name in Machine::names() {
        let path = if name.starts_with("rotary") {
            helix(|turns| 30.0 + turns, 2.0, 0.25, filament())
        } else {
            two_beads()
        };
        let case = Case::new(path.with_events(vec![(1, Event::Wait(1.0))]).unwrap(), machine(name));
        for _ in 0..60 {
            let mut bytes = case.program.files()[0].bytes.clone();
            for _ in 0..4 {
                let at = below(bytes.len() - 4);
                bytes.splice(at..at + below(4), pieces[below(pieces.len())].bytes());
            }
            refused += usize::from(case.compared(&String::from_utf8_lossy(&bytes)).report().is_refused());
        }
    }
    assert!(refused > 60 * Machine::names().len() / 2, "{refused}");
}
