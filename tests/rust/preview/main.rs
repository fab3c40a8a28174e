//! What goes into `preview.html`. `tests/browser` tests what a browser makes of it.

use dauber::geometry::{Cylindrical, Mesh, Point};
use dauber::machine::Machine;
use dauber::preview::Scene;
use dauber::program::{self, Program, ProgramSettings};
use dauber::toolpath::{Channel, Move, Process, Role, Sweep, Toolpath};
use dauber::{Context, Finding, Report};
use serde_json::Value;

fn scene_of(scene: Scene) -> Value {
    let page = String::from_utf8(scene.html()).unwrap();
    let json = page.split_once("id=\"scene\">").unwrap().1.split_once("</script>").unwrap().0;
    serde_json::from_str(json).unwrap()
}

fn unpack(column: &Value) -> Vec<f64> {
    let alphabet: Vec<char> = ('A'..='Z').chain('a'..='z').chain('0'..='9').chain(['+', '/']).collect();
    let sextets =
        column["packed"].as_str().unwrap().chars().map(|c| alphabet.iter().position(|&a| a == c).unwrap());
    let bits: Vec<_> =
        sextets.flat_map(|sextet| (0..6).rev().map(move |k| (sextet >> k & 1) as i64)).collect();
    let bytes: Vec<_> =
        bits.chunks_exact(8).map(|bits| bits.iter().fold(0, |byte, bit| 2 * byte + bit)).collect();
    let mut codes = bytes
        .split_inclusive(|&byte| byte < 128)
        .map(|code| code.iter().rfold(0, |n, byte| 128 * n + byte % 128));
    let (mut numbers, mut count) = (Vec::new(), 0);
    while let Some(code) = codes.next() {
        for _ in 0..if code % 2 == 1 { codes.next().unwrap() } else { 1 } {
            count += code / 4 * if code & 2 == 0 { 1 } else { -1 };
            numbers.push(count as f64 / column["stepsPerUnit"].as_f64().unwrap());
        }
    }
    assert_eq!(column["length"], numbers.len());
    numbers
}

fn points(columns: &Value) -> Vec<Point> {
    let [x, y, z] = [0, 1, 2].map(|axis| unpack(&columns[axis]));
    (0..x.len()).map(|k| Point::new(x[k], y[k], z[k])).collect()
}

fn path(tips: impl Iterator<Item = Point>, sweep: Sweep) -> Toolpath {
    let process = Process::default().bead_width(0.5).bead_height(0.2).standoff(0.2);
    Toolpath::new(tips.map(|tip| Move::print(tip, 20.0, 0.09, Role::Print)).collect(), sweep, process)
        .unwrap()
}

fn zigzag(rows: u32) -> Toolpath {
    let tip = |k: u32| {
        Point::new(100.0 + f64::from(k % 2 * 50), 100.0 + 200.0 * f64::from(k) / f64::from(rows), 30.0)
    };
    path((0..rows).map(tip), Sweep::Straight)
}

fn emit(toolpath: &Toolpath, machine: &str) -> Program {
    let machine = Machine::named(machine).unwrap();
    let program =
        program::emit_code(toolpath, &machine, &ProgramSettings::default(), &Context::new()).unwrap();
    assert_eq!(program.report().refusal(), None);
    program
}

#[test]
fn the_moves_are_those_of_the_program_and_not_of_the_toolpath() {
    let program = emit(&zigzag(9), "gantry-linuxcnc");
    let other = zigzag(4);
    let scene = scene_of(Scene::new("", program.report()).toolpath(&other).program(&program));
    let (track, moves) = (&scene["track"], program.read_back().unwrap());
    let (tips, times, lines) = (points(&track["tips"]), unpack(&track["time"]), unpack(&track["line"]));
    assert_eq!((tips.len(), &scene["machine"]), (moves.len(), &"gantry-linuxcnc".into()));
    for (k, motion) in moves.motions().enumerate() {
        assert!((tips[k] - motion.tip).norm() < 0.001 && (times[k] - motion.time).abs() < 0.001);
        assert_eq!(lines[k], motion.line as f64);
    }
}

#[test]
fn without_a_program_the_toolpath_and_the_findings_are_shown_even_far_from_the_origin() {
    let tips = [0.0, 30.0, 90.0].map(|x| Point::new(665_187_522.077 + x, -5_648_349_895.035, 0.0));
    let toolpath =
        path(tips.into_iter(), Sweep::Straight).with_channel(Channel::Slope, vec![0.0, 12.5, 61.0]).unwrap();
    let mut report = Report::new();
    report.add(Finding::error("slope", "too steep").at([tips[2]]));
    let scene = scene_of(Scene::new("", &report).toolpath(&toolpath));
    assert!(scene["refused"] == true && scene["machine"].is_null());
    assert!(points(&scene["track"]["tips"]).iter().zip(tips).all(|(a, b)| (a - b).norm() < 0.001));
    assert_eq!(unpack(&scene["track"]["time"]), [0.0, 1.5, 4.5]);
    assert_eq!(unpack(&scene["track"]["slope"]), [0.0, 12.5, 61.0]);
    assert!((points(&scene["findings"][0]["places"])[0] - tips[2]).norm() < 0.001);
}

#[test]
fn a_move_of_a_whole_turn_is_drawn_round() {
    let turn = |k| {
        Cylindrical { angle: 90.0 * f64::from(k), axial: 20.0 + 0.1 * f64::from(k), radius: 40.0 }.point()
    };
    let toolpath = path((0..=8).map(turn), Sweep::AroundY);
    let (program, report) = (emit(&toolpath, "rotary-marlin"), Report::new());
    for program in [Some(&program), None] {
        let track = &scene_of(Scene::new("", &report).toolpath(&toolpath).program(program))["track"];
        let (tips, beads) = (points(&track["tips"]), unpack(&track["beadSide"]));
        let printed: f64 =
            (1..tips.len()).filter(|&k| beads[k] > 0.0).map(|k| (tips[k] - tips[k - 1]).norm()).sum();
        assert!((printed / (160.0 * std::f64::consts::PI) - 1.0).abs() < 0.001, "{printed}");
    }
}

#[test]
fn an_arm_ends_at_the_tip_in_every_pose() {
    let program = emit(&zigzag(5), "abb-irb4600");
    let track = &scene_of(Scene::new("", program.report()).program(&program))["track"];
    let joints = track["arm"]["joints"].as_array().unwrap();
    let (tips, ends) = (points(&track["tips"]), points(joints.last().unwrap()));
    assert!(tips.iter().all(|tip| ends.iter().any(|end| (tip - end).norm() < 0.002)));
    assert!(points(&joints[0]).windows(2).all(|bases| bases[0] == bases[1]));
}

#[test]
fn names_and_messages_cannot_become_markup() {
    let name = "</title></script><!-- scripts --><script>alert(1)</script>&amp;";
    let mut report = Report::new();
    report.add(Finding::warning("name", name));
    report.set(name, 1.0, name);
    let [page, plain] = [Scene::new(name, &report), Scene::new("", &Report::new())].map(|scene| scene.html());
    let tags = |page: &[u8]| page.iter().filter(|&&byte| byte == b'<').count();
    assert_eq!(tags(&page), tags(&plain));
    let scene = scene_of(Scene::new(name, &report));
    assert!(scene["title"] == name && scene["findings"][0]["message"] == name);
}

#[test]
fn the_page_of_a_huge_job_stays_small() {
    let (toolpath, report) = (zigzag(2_100_000), Report::new());
    let sheet = Mesh::grid(600, 600, |column, row| Point::new(column as f64, row as f64, 0.0)).unwrap();
    let scene = Scene::new("", &report).toolpath(&toolpath).substrate(&sheet);
    assert!(scene.html().len() < 20_000_000);
    let scene = scene_of(scene);
    assert_eq!(
        (&scene["track"]["stride"], &scene["track"]["time"]["length"]),
        (&2.into(), &1_050_001.into())
    );
    assert!((200_000..=400_000).contains(&scene["substrate"]["triangles"][0]["length"].as_u64().unwrap()));
}
