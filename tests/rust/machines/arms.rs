//! Robots: placement, joints, blends and signals. The joints are held against independent chains
//! in `tests/cli/test_machines.py`.

use dauber::geometry::{Point, Vector};
use dauber::machine::Kinematics::Arm;
use dauber::program::{NozzleAxis, NozzleTurn, Program, planes};
use dauber::toolpath::{Event, Move, Process, Role, Sweep, Toolpath};
use serde_json::json;

use crate::jobs::*;

fn widest_joint_step(program: &Program) -> f64 {
    let back = program.read_back().unwrap();
    let steps =
        (1..back.len()).flat_map(|i| (0..6).map(move |k| (back.axes(i)[k] - back.axes(i - 1)[k]).abs()));
    steps.fold(0.0, f64::max)
}

/// A line across a dome, with the dome's normals.
fn over_a_dome() -> Toolpath {
    let normals: Vec<_> = (-30..=30)
        .map(|degrees| f64::from(degrees).to_radians().sin_cos())
        .map(|(sin, cos)| Vector::new(0.0, sin, cos))
        .collect();
    straight(bead_through(normals.iter().map(|normal| (normal * 200.0 - Vector::z() * 150.0).into())))
        .with_normals(normals)
        .unwrap()
}

#[test]
fn every_arm_finds_a_placement_and_prints_laps() {
    let path = laps(150.0, 3.0);
    for machine in machines(Arm) {
        let program = emit(&path, &machine);
        assert_eq!(codes(&program), ["placement-found"], "{}", machine.name());
        assert!((0.0..200.0).contains(&figure(&program, "placement_z")));
        assert_near(figure(&program, "volume") / path.volume(), 1.0, 1e-4);
        assert!(figure(&program, "deviation") < 0.002 && widest_joint_step(&program) < 5.0);
        let back = program.read_back().unwrap();
        let (links, motion) = (back.links(9), back.motion(9));
        assert!((links[7] - motion.tip).norm() < 1e-9 && (motion.axis - Vector::z()).norm() < 1e-5);
        assert_near(links[0].x, -figure(&program, "placement_x"), 1e-4);
        assert!(links[2].z > links[1].z + 100.0, "the elbow of {} is down", machine.name());
    }
}

#[test]
fn the_nozzle_is_upright_or_along_the_normal() {
    let path = over_a_dome();
    for machine in machines(Arm) {
        for (choice, wanted) in
            [(NozzleAxis::Upright, Vector::z()), (NozzleAxis::Normal, path.normals().unwrap()[60])]
        {
            let program = emit_with(&path, &machine, &settings().nozzle_axis(choice));
            let last = program.read_back().unwrap().motions().find(|motion| motion.row == Some(60)).unwrap();
            assert!((last.axis - wanted).norm() < 1e-5 && widest_joint_step(&program) < 10.0);
        }
    }
}

#[test]
fn the_free_spin_keeps_the_last_joint_off_its_limit_with_true_configurations() {
    let arc = (-150..=150)
        .map(|degrees| f64::from(degrees).to_radians().sin_cos())
        .map(|(sin, cos)| [1500.0 * cos, 1500.0 * sin, 500.0]);
    let (path, round_the_base) = (straight(bead_through(arc)), settings().placement(Some(Point::origin())));
    let free = emit_with(&path, &machine("abb-irb4600"), &round_the_base);
    assert!(figure(&free, "axis_j6_max") > 149.0 && widest_joint_step(&free) < 1.5);
    let back = free.read_back().unwrap();
    for index in 1..back.len() {
        let line = text(&free).lines().nth(back.motion(index).line - 1).unwrap();
        let given: Vec<f64> = line
            .split("],[")
            .nth(2)
            .unwrap()
            .split([',', ']'])
            .take(3)
            .map(|it| it.parse().unwrap())
            .collect();
        assert_eq!(given, [0, 3, 5].map(|k| ((back.axes(index)[k] + 0.002) / 90.0).floor()), "{line}");
    }
    let mut profile: serde_json::Value = serde_json::from_str(machine("abb-irb4600").to_json()).unwrap();
    (profile["arm"]["joints"][5]["min"], profile["arm"]["joints"][5]["max"]) = (json!(-170), json!(60));
    let cramped = emit_with(
        &path,
        &dauber::machine::Machine::from_json(&profile.to_string()).unwrap(),
        &round_the_base,
    );
    assert!(figure(&cramped, "axis_j6_max") < 30.0 && widest_joint_step(&cramped) < 45.0);
}

#[test]
fn a_nozzle_that_follows_the_path_is_unwound() {
    for machine in machines(Arm) {
        let program = emit_with(&laps(150.0, 3.0), &machine, &settings().nozzle_turn(NozzleTurn::Follow));
        assert!(
            codes(&program).contains(&"nozzle-unwound")
                && figure(&program, "axis_j6_max") - figure(&program, "axis_j6_min") > 300.0
        );
    }
}

#[test]
fn reach_limits_and_singularities_are_refused_with_their_places() {
    let abb = machine("abb-irb4600");
    let refusal = |path: Toolpath, code: &str| {
        let program = try_emit(&path, &abb, &settings().placement(Some(Point::origin())));
        assert!(program.files().is_empty());
        program
            .report()
            .finding(code)
            .unwrap_or_else(|| panic!("no {code} in {:?}", codes(&program)))
            .locations[0]
    };
    assert_eq!(
        refusal(straight(bead_through([[1500.0, 0.0, 0.0], [3000.0, 0.0, 0.0]])), "out-of-reach").x,
        3000.0
    );
    assert!(
        refusal(straight(bead_through([[1000.0, 0.0, 0.0], [500.0, 0.0, 0.0]])), "joint-limit").x < 1000.0
    );
    // With every joint at 0 the forearm and the nozzle lie along X, 1,765 mm up.
    let level = bead_through((-10..=10).map(|k| [1880.0, 20.0 * f64::from(k), 1765.0]));
    assert!(
        refusal(straight(level.into_iter().map(|step| step.along(-Vector::x())).collect()), "singularity")
            .y
            .abs()
            <= 60.0
    );
    assert!(
        codes(&try_emit(&laps(2000.0, 1.0), &machine("kuka-kr6"), &settings())).contains(&"out-of-reach")
    );
}

#[test]
fn a_joint_that_cannot_keep_up_slows_the_move() {
    let fast = [[500.0, -300.0, 100.0], [500.0, 300.0, 100.0]]
        .map(|tip| Move::print(Point::from(tip), 990.0, 10.0, Role::Print));
    let program = emit_with(
        &straight(fast.to_vec()),
        &machine("ur10e"),
        &settings().placement(Some(Point::new(-50.0, 0.0, 0.0))),
    );
    assert!(codes(&program).contains(&"slowed"), "{:?}", codes(&program));
    let too_fast = check(&text(&program).replace("),v=0.", "),v=2."), &machine("ur10e"));
    assert!(codes(&too_fast).contains(&"joint-speed"));
}

#[test]
fn blends_never_overlap_and_a_reversal_stops() {
    let there_and_back = (0..=20).map(|k: i32| [f64::from(10 - (k - 10).abs()), 0.0, 20.0]);
    let program =
        emit_with(&straight(bead_through(there_and_back)), &machine("ur10e"), &settings().blend(5.0));
    let radii: Vec<f64> = work(&program)
        .iter()
        .filter(|line| line.contains("movel"))
        .map(|line| {
            line.split_once(",r=").map_or(0.0, |(_, radius)| radius.trim_end_matches(')').parse().unwrap())
        })
        .collect();
    assert_eq!((radii[9], radii[10], radii[11]), (0.0002, 0.0, 0.0002));
    assert!(radii.windows(2).all(|pair| pair[0] + pair[1] < 0.001));
    assert!(
        codes(&check(&text(&program).replace("r=0.0002", "r=0.005"), &machine("ur10e")))
            .contains(&"blend-overlap")
    );
}

#[test]
fn each_language_has_its_own_units_and_switches_in_step() {
    let at = settings().placement(Some(Point::new(700.0, 0.0, 300.0)));
    let written = |name| text(&emit_with(&two_beads(), &machine(name), &at)).to_owned();
    let (rapid, krl, script) = (written("abb-irb4600"), written("kuka-kr6"), written("ur10e"));
    assert!(rapid.contains("TriggIO tSignal1,0\\DOp:=doFlow,0;\nTriggL [[100,0,20],"), "{rapid}");
    assert!(
        krl.contains("$VEL.CP=0.05\r\n")
            && krl.contains("DO $OUT[1]=FALSE\r\nLIN {X 100,Y 0,Z 20,A 0,B 0,C 180} C_DIS\r\n"),
        "{krl}"
    );
    assert!(
        script.contains("part=p[0.7,0,0.3,0,0,0]") && script.contains("movel(pose_trans(part,p[0.1,0,0.02,"),
        "{script}"
    );
}

#[test]
fn a_lattice_of_struts_and_waits_reaches_every_arm_and_a_gantry() {
    let tips = (0..6000_u32).map(|k| {
        Point::new(
            10.0 * f64::from((k % 60).abs_diff(30)),
            2.0 * f64::from(k / 60),
            2.0 + 15.0 * f64::from(k % 2),
        )
    });
    let moves = tips
        .zip([8.0, 12.0].into_iter().cycle())
        .map(|(tip, speed)| Move::print(tip, speed, 5.0, Role::Strut));
    let events = (1..6000).step_by(2).flat_map(|row| {
        [Event::SuckBack(3.0), Event::Wait(1.5), Event::WaitReady, Event::PreFlow(0.2)].map(|it| (row, it))
    });
    let path = Toolpath::new(moves.collect(), Sweep::Straight, Process::default())
        .unwrap()
        .with_events(events.collect())
        .unwrap();
    for machine in machines(Arm).into_iter().chain([machine("gantry-linuxcnc")]) {
        let program = emit(&path, &machine);
        assert!(
            (path.duration()..1.1 * path.duration()).contains(&figure(&program, "time")),
            "{}",
            machine.name()
        );
        assert_eq!(figure(&program, "moves"), 6002.0);
    }
}

#[test]
fn planes_carry_the_tip_the_axis_the_speed_and_the_flow() {
    let path = two_beads().with_events(vec![(2, Event::Wait(3.0))]).unwrap();
    let plain = planes(&path, &settings()).unwrap();
    assert_eq!(
        plain.iter().map(|plane| plane.flow).collect::<Vec<_>>(),
        [0.0, 25_000.0, 25_000.0, 0.0, 25_000.0]
    );
    assert_eq!(
        (plain[2].origin, plain[2].x, plain[2].y, plain[2].wait, plain[3].speed),
        (path.moves()[2].tip, Vector::x(), Vector::y(), 3.0, 100.0)
    );
    let dome = over_a_dome();
    let tilted =
        planes(&dome, &settings().nozzle_axis(NozzleAxis::Normal).nozzle_turn(NozzleTurn::Follow)).unwrap();
    for (plane, normal) in tilted.iter().zip(dome.normals().unwrap()) {
        assert!(
            (plane.x.cross(&plane.y) - normal).norm() < 1e-12 && plane.x.x.abs() < 1e-12 && plane.x.y > 0.8
        );
    }
}
