//! Programs from elsewhere, read by each controller's own rules.

use std::f64::consts::{FRAC_PI_4, PI};

use dauber::geometry::Point;
use dauber::program::{CheckSettings, ProgramFile, check_program};
use dauber::{Context, ErrorKind, Level, files};

use crate::jobs::*;

const AREA: f64 = FRAC_PI_4 * 1.75 * 1.75;

#[test]
fn a_slicers_retractions_and_resets_lay_no_material() {
    let sliced = "M109 S200\nG28\nG90\nM82\nG92 E0\nG1 Z0.2 F600\nG1 X10 Y10 F6000\nG1 X110 E4 F1800\nG1 X105 E3\nG92 E0\n\
                  G1 X10 Y20\nG1 E1\nM106 S255\nN7 G1 X110 E5*42\nM117 all done, (really)\nM104 S0\n";
    let program = check(sliced, &machine("gantry-marlin"));
    assert_eq!(codes(&program), [""; 0]);
    assert_near(figure(&program, "volume"), 8.0 * AREA, 1e-5);
    assert_near(figure(&program, "length"), 200.0, 1e-4);
    let thicker = CheckSettings::default().filament_diameter(Some(3.5)).density(Some(1000.0));
    let weighed =
        check_program(&[ProgramFile::new("a", sliced)], &machine("gantry-marlin"), &thicker, &Context::new())
            .unwrap();
    assert_near(figure(&weighed, "mass"), 32.0 * AREA * 1e-6, 1e-9);
}

#[test]
fn arcs_by_centre_or_radius_have_their_true_length_and_side() {
    let run = |arc: &str| {
        check(&format!("G0 X100 Y0 Z0\nM62 P0\n{arc} F600\nM65 P0\nM2\n"), &machine("gantry-linuxcnc"))
    };
    for (arc, length, top) in [
        ("G3 X0 Y100 I-100", 50.0 * PI, 100.0),
        ("G2 X0 Y100 I-100 J0", 150.0 * PI, 100.0),
        ("G2 X0 Y100 R100", 50.0 * PI, 100.0),
        ("G3 X0 Y100 R-100", 150.0 * PI, 200.0),
        ("G3 I-100 P2", 400.0 * PI, 100.0),
        ("G18 G2 X-100 I-100", 100.0 * PI, 0.0),
    ] {
        let program = run(arc);
        assert_near(figure(&program, "length") / length, 1.0, 2e-4);
        assert_near(figure(&program, "axis_y_max"), top, 0.05);
    }
    assert_near(figure(&run("G18 G2 X-100 I-100"), "axis_z_max"), 100.0, 0.05);
    assert!(codes(&run("G3 X0 Y101 I-100")).contains(&"bad-line"));
}

#[test]
fn the_first_bad_line_is_named_by_each_controllers_rules() {
    let long = |length: usize| format!("G1 X1.{} F100", "0".repeat(length - 11));
    for (dialect, line, code) in [
        ("marlin", "g1 x5", "bad-line"),
        ("marlin", "X5", "bad-line"),
        ("marlin", "G1 X5 (note)", "bad-line"),
        ("marlin", "G1 X5 E201", "bad-line"),
        ("marlin", "G1 X5 A3", "bad-line"),
        ("marlin", &long(96), "line-too-long"),
        ("klipper", "G93", "bad-line"),
        ("klipper", "G1 E51", "bad-line"),
        ("reprapfirmware", &long(256), "line-too-long"),
        ("grbl", "G64 P1", "bad-line"),
        ("grbl", &long(82), "line-too-long"),
        ("linuxcnc", "G1 X1,5 F100", "bad-line"),
        ("linuxcnc", "G1 X1E-5 F100", "bad-line"),
        ("linuxcnc", "G1 X5", "bad-line"),
        ("linuxcnc", "(a (b))", "bad-line"),
        ("linuxcnc", "M106 S255", "bad-line"),
        ("linuxcnc", &long(253), "line-too-long"),
        ("linuxcnc", "o<program_1> call", "missing-part"),
        ("linuxcnc", "G0 Z9000", "axis-limit"),
        ("sinumerik", "G4 P2", "bad-line"),
    ] {
        let program = check(
            &format!("G90\nG0 X0 Y0 Z5\n{line}\n{line}\nM30\n"),
            &machine(&format!("gantry-{dialect}")),
        );
        let finding = program
            .report()
            .finding(code)
            .unwrap_or_else(|| panic!("{dialect} took {line}: {:?}", codes(&program)));
        assert_eq!((finding.level, finding.line), (Level::Error, Some(3)), "{dialect}: {line}");
    }
    assert_eq!(
        codes(&check(
            &format!("G0 X0 Y0 Z5\n{} ; {}\nM84\n", long(95), "a".repeat(200)),
            &machine("gantry-marlin")
        )),
        [""; 0]
    );
}

#[test]
fn marlin_reads_an_exponent_as_the_extruder() {
    let program = check("M302 P1\nG1 X0 Y0 Z1\nG1 X1E5 F60\nM84\n", &machine("gantry-marlin"));
    assert_eq!(program.read_back().unwrap().motion(1).tip, Point::new(1.0, 0.0, 1.0));
    assert_near(figure(&program, "filament"), 5.0, 1e-5);
}

#[test]
fn a_dwell_is_in_each_controllers_own_unit() {
    for (dialect, dwell, seconds) in [
        ("marlin", "P500", 0.5),
        ("marlin", "P500 S2", 2.0),
        ("klipper", "P500 S2", 0.5),
        ("grbl", "P500", 500.0),
        ("sinumerik", "F3", 3.0),
    ] {
        assert_eq!(
            figure(
                &check(&format!("G0 X0 Y0 Z5\nG4 {dwell}\nM30\n"), &machine(&format!("gantry-{dialect}"))),
                "time"
            ),
            seconds
        );
    }
}

#[test]
fn a_flow_that_is_left_on_is_refused() {
    let ending = |lines: &str| {
        check(&format!("G0 X0 Y0 Z5\nM62 P0\nG1 X100 F600\n{lines}M2\n"), &machine("gantry-linuxcnc"))
    };
    assert!(codes(&ending("")).contains(&"flow-left-on"));
    assert!(codes(&ending("M63 P0\n")).contains(&"flow-left-on"), "M63 needs a move after it");
    assert_eq!(codes(&ending("M63 P0\nG0 Z50\n")), ["material-unknown"]);
}

#[test]
fn a_printers_file_is_cut_off_if_it_ends_while_hot() {
    let start = "M109 S200\nG1 X0 Y0 Z1\nG1 X10 E1 F600\n";
    for (end, cut) in [
        ("", true),
        ("G1 X2", true),
        ("G1 X", true),
        ("G92 E0\n", true),
        ("G1 F900\n", true),
        ("M106 S255\n;LAYER_CHANGE\n", true),
        ("M20", true),
        ("M84\n", false),
        ("M104 S0\nG1 Z20\n", false),
        ("M104 S0\nG1 Z20", false),
    ] {
        assert_eq!(
            codes(&check(&format!("{start}{end}"), &machine("gantry-marlin"))).contains(&"cut-off"),
            cut,
            "{end}"
        );
    }
    assert_eq!(check("", &machine("gantry-marlin")).report().finding("no-moves").unwrap().line, Some(1));
    assert!(
        codes(&check("G1 X0 Y0 Z1\nG1 X10 E1\nM84\n", &machine("gantry-marlin"))).contains(&"cold-extrusion")
    );
}

#[test]
fn robot_programs_with_named_data_are_followed() {
    let rapid = "MODULE Mine\n CONST robtarget home:=[[1500,0,800],[0,0,1,0],[0,0,0,0],\n [9E9,9E9,9E9,9E9,9E9,9E9]];\n \
                 PROC Side()\n MoveL Offs(home,0,300,0),v100\\V:=50,fine,tool0;\n ENDPROC\n \
                 PROC main()\n MoveJ home,v500,fine,tool0;\n Set doFlow;\n Side;\n Reset doFlow;\n ENDPROC\nENDMODULE\n";
    let krl = "&ACCESS RVP\nDEF mine()\nDECL E6POS home={X 500,Y 0,Z 300,A 0,B 0,C 180,S 2,T 35}\nPTP home\n$VEL.CP=0.05\n\
               $OUT[1]=TRUE\nLIN {Y 300}\n$OUT[1]=FALSE\nEND\n";
    let script = "def mine():\n  home = p[0.6, 0, 0.3, 3.14159265, 0, 0]\n  movel(home)\n  set_standard_digital_out(0, True)\n  \
                  movep(p[0.6, 0.3, 0.3, 3.14159265, 0, 0], 1.2, 0.05)\n  set_standard_digital_out(0, False)\nend\n";
    for (name, text) in [("abb-irb4600", rapid), ("kuka-kr6", krl), ("ur10e", script)] {
        let program = check(text, &machine(name));
        assert_eq!(codes(&program), ["material-unknown"], "{name}: {:?}", program.report());
        assert_near(figure(&program, "length"), 300.0, 1e-3);
        assert_near(300.0 / program.read_back().unwrap().motion(1).speed, 6.0, 1e-4);
        assert!((6.0..6.1).contains(&figure(&program, "flow_time")));
    }
    assert!(
        codes(&check(&rapid.replace("0,300,0", "3000,0,0"), &machine("abb-irb4600")))
            .contains(&"out-of-reach")
    );
    assert!(
        codes(&check(&rapid.replace("0,300,0", "0,far(),0"), &machine("abb-irb4600"))) == ["not-understood"]
    );
    assert!(
        codes(&check(&rapid.replace("Set doFlow;", "main;"), &machine("abb-irb4600"))).contains(&"bad-line")
    );
}

#[test]
fn a_routine_that_calls_itself_many_times_is_read_only_to_the_first_fault() {
    for (name, text) in [
        ("abb-irb4600", format!("MODULE m\nPROC main()\n{}ENDPROC\nENDMODULE\n", "main;\n".repeat(9))),
        ("kuka-kr6", format!("DEF m()\n{}END\n", "m()\n".repeat(9))),
        ("gantry-reprapfirmware", "M98 P\"foreign\"\n".repeat(9)),
    ] {
        let program = check(&text, &machine(name));
        let fault = program.report().finding("bad-line").unwrap();
        assert!(fault.message.contains("nested too deeply") && fault.count == 1, "{name}: {fault:?}");
    }
}

#[test]
fn a_program_reads_the_same_however_it_was_saved() {
    let (machine, plain) = (machine("gantry-linuxcnc"), "; Düse\nG0 X0 Y0 Z5\nG1 X100 F600\nM2\n");
    let utf16: Vec<u8> =
        "\u{feff}".encode_utf16().chain(plain.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let latin: Vec<u8> = plain.chars().map(|c| c as u8).collect();
    for (bytes, marked) in [
        (plain.replace('\n', "\r\n").into(), false),
        (plain.replace('\n', "\r").into(), false),
        (latin, false),
        (utf16, true),
    ] {
        let program = check_program(
            &[files::parse_program("saved", bytes)],
            &machine,
            &CheckSettings::default(),
            &Context::new(),
        )
        .unwrap();
        assert_eq!((figure(&program, "travel"), program.read_back().unwrap().motion(1).line), (100.0, 3));
        assert_eq!(codes(&program), if marked { &["byte-order-mark"][..] } else { &[] });
    }
    assert_eq!(
        check_program(&[], &machine, &CheckSettings::default(), &Context::new()).unwrap_err().kind(),
        ErrorKind::Setting
    );
}
