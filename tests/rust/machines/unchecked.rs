//! What a reader cannot follow is named and counted. It is never passed, and never called wrong.

use dauber::Level;

use crate::jobs::*;

#[test]
fn a_construct_that_is_not_followed_is_named_with_its_line_and_is_no_error() {
    for (dialect, lines, name, count) in [
        ("linuxcnc", "#<depth> = 2", "a parameter", 2),
        ("linuxcnc", "G1 X[1 + 2] F#3", "an expression", 2),
        ("linuxcnc", "G1 X-SIN[30] F9", "an expression", 2),
        ("linuxcnc", "G91 G1 @1 ^5 F9\nX9000\nG90", "a polar coordinate", 3),
        ("linuxcnc", "o1 while [#1 LT 3]\nG0 X9000\no1 endwhile", "the O-word WHILE", 4),
        ("linuxcnc", "o<probe> call", "the call of probe", 2),
        ("linuxcnc", "G53 G0 Z0", "G53", 2),
        ("linuxcnc", "G41 G1 Y4 F9\nG3 X2 Y3 I9\nG40", "G41", 3),
        ("linuxcnc", "G81 X1 Y1 Z-1 R1 F9\nX2", "G81", 3),
        ("linuxcnc", "M101", "M101", 1),
        ("grbl", "G43.1 Z5\nG0 Z9000\nG49", "G43.1", 3),
        ("sinumerik", "G0 SUPA Z0 D0", "SUPA", 2),
        ("sinumerik", "G1 X=R1+2 F9", "an expression", 2),
        ("sinumerik", "TRANS X9000\nG0 X-8500", "TRANS", 3),
        ("marlin", "M221 S90", "M221", 1),
        ("marlin", "M206 Z-1", "M206", 1),
        ("klipper", "SET_GCODE_OFFSET Z=1", "SET_GCODE_OFFSET", 2),
        ("reprapfirmware", "G1 X{move.axes[0].max}", "an expression", 2),
        ("reprapfirmware", "M98 P\"0:/sys/purge.g\"", "the call of 0:/sys/purge.g", 2),
    ] {
        let end = if matches!(dialect, "linuxcnc" | "grbl" | "sinumerik") { "M30" } else { "M400" };
        let program = check(
            &format!("G90\nG0 X0 Y0 Z5\n{lines}\nG0 X1 Y1 Z6\n{end}\n"),
            &machine(&format!("gantry-{dialect}")),
        );
        assert_eq!(codes(&program), ["not-understood"], "{lines}: {:?}", program.report());
        let finding = &program.report().findings()[0];
        assert_eq!((&*finding.subject, finding.level, finding.line), (name, Level::Warning, Some(3)));
        assert!(finding.message.contains(&format!("{name} is not checked")));
        assert_eq!(figure(&program, "unchecked_lines"), f64::from(count), "{lines}");
        assert_near(
            figure(&program, "unchecked"),
            100.0 * f64::from(count) / (4 + lines.lines().count()) as f64,
            1e-9,
        );
    }
}

#[test]
fn the_check_goes_on_once_the_axes_are_known_again() {
    let program = check("G0 X0 Y0 Z5\nG53 G0 Z0\nG0 X1 Y1 Z5\nG0 X9000\nM2\n", &machine("gantry-linuxcnc"));
    assert_eq!(program.report().finding("axis-limit").unwrap().line, Some(4));
    let dwelling = check("G0 X0 Y0 Z5\nG4 P1 G0 X9000\nM2\n", &machine("gantry-linuxcnc"));
    assert_eq!(codes(&dwelling), ["axis-limit"]);
}

#[test]
fn grbl_refuses_what_it_does_not_have() {
    for line in ["M6", "M7", "M62 P0", "G41", "G81 X1 Z0 R1 F9", "G90.1"] {
        let program = check(&format!("G0 X0 Y0 Z5\n{line}\nM2\n"), &machine("gantry-grbl"));
        let refusal = program.report().refusal().unwrap();
        assert!(
            refusal.line == Some(2)
                && refusal.message.contains(&format!("has no {}", line.split(' ').next().unwrap()))
        );
    }
    assert_eq!(codes(&check("G0 X0 Y0 Z5\nM7\nM2\n", &built("gantry-grbl", &["ENABLE_M7"], &[]))), [""; 0]);
}

#[test]
fn travel_far_past_an_axiss_speed_is_a_warning() {
    for (feed, level) in [(45_000, Level::Note), (300_000, Level::Warning)] {
        let program = check(&format!("G0 X0 Y0 Z5\nG1 X900 F{feed}\nM2\n"), &machine("gantry-linuxcnc"));
        assert_eq!(program.report().finding("axis-speed").unwrap().level, level);
    }
}

#[test]
fn a_robots_constructs_are_named_too() {
    let rapid = |line: &str| {
        let home = "CONST robtarget p:=[[1500,0,800],[0,0,1,0],[0,0,0,0],[9E9,9E9,9E9,9E9,9E9,9E9]];";
        (
            "abb-irb4600",
            format!("MODULE m\n{home}\nPROC main()\nMoveJ p,v500,fine,tool0;\n{line}\nENDPROC\nENDMODULE\n"),
        )
    };
    let krl = |line: &str| {
        ("kuka-kr6", format!("DEF m()\n\n\nPTP {{X 500,Y 0,Z 300,A 0,B 0,C 180}}\n{line}\nEND\n"))
    };
    for ((name, text), construct) in [
        (rapid("MoveC p,p,v100,fine,tool0;"), "MOVEC"),
        (rapid("MoveLDO Offs(p,9000,0,0),v100,fine,tool0,doFlow,1;"), "MOVELDO"),
        (
            rapid("MoveL [[1500,0,900],[0,0,1,0],[0,0,0,0],[500,9E9,9E9,9E9,9E9,9E9]],v100,fine,tool0;"),
            "an external axis",
        ),
        (
            rapid("MoveJ [[1500,0,900],[0,0,1,0],[0,1,1,1],[9E9,9E9,9E9,9E9,9E9,9E9]],v100,fine,tool0;"),
            "the configuration of MOVEJ",
        ),
        (krl("BAS(#TOOL,1)"), "BAS(#TOOL,1)"),
        (krl("BAS(#VEL_CP,0.1)"), "BAS(#VEL_CP,0.1)"),
        (krl("PTP {X 500,Y 0,Z 310,A 0,B 0,C 180,E1 700}"), "an external axis"),
        (krl("FOR i=1 TO 3\nLIN_REL {X 10}\nENDFOR"), "FOR"),
    ] {
        let program = check(&text, &machine(name));
        let finding = program.report().finding("not-understood").unwrap();
        assert!(!program.report().is_refused(), "{:?}", program.report());
        assert_eq!((&*finding.subject, finding.line), (construct, Some(5)));
    }
}
