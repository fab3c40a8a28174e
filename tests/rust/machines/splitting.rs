//! Programs that are too large for their controller.

use dauber::machine::Machine;
use dauber::program::{CheckSettings, Program, check_program};
use dauber::toolpath::{Move, Role};
use dauber::{Context, files};

use crate::jobs::*;

const CALLERS: [&str; 6] =
    ["gantry-linuxcnc", "gantry-sinumerik", "gantry-reprapfirmware", "abb-irb4600", "kuka-kr6", "ur10e"];

fn in_parts(moves: Vec<Move>, machine: &Machine, budget: u32) -> Program {
    emit_with(&straight(moves), machine, &settings().part_moves(Some(budget)))
}

fn three_thousand_targets() -> Vec<Move> {
    laps(150.0, 34.0).moves()[..3000]
        .iter()
        .map(|step| Move::print(step.tip.xy().coords.push(20.0).into(), SPEED, BEAD, Role::Print))
        .collect()
}

#[test]
fn the_parts_of_a_line_join_to_the_whole() {
    for machine in CALLERS.map(machine) {
        let (whole, split) = (
            in_parts(three_thousand_targets(), &machine, 5000),
            in_parts(three_thousand_targets(), &machine, 2000),
        );
        assert_eq!((whole.files().len(), split.files().len()), (1, 3));
        assert!(codes(&split).contains(&"split-in-bead") && split.files()[2].name.starts_with("program_2."));
        let (whole_back, back) = (whole.read_back().unwrap(), split.read_back().unwrap());
        assert!(whole_back.motions().zip(back.motions()).all(|(a, b)| (a.tip, a.bead) == (b.tip, b.bead)));
        assert_eq!(
            [1, 2].map(|file| back.motions().skip(1).filter(|motion| motion.file == file).count()),
            [2000, 1001]
        );
    }
}

#[test]
fn a_cut_is_made_where_the_flow_is_off() {
    let mut moves = three_thousand_targets();
    moves[1700] = Move::travel(moves[1700].tip, SPEED);
    let split = in_parts(moves, &machine("abb-irb4600"), 2000);
    assert!(!codes(&split).contains(&"split-in-bead"));
    assert_eq!(split.read_back().unwrap().motions().find(|motion| motion.file == 2).unwrap().row, Some(1701));
}

#[test]
fn an_extruder_and_a_turn_carry_their_counts_across_the_parts() {
    let path = helix(|turns| 40.0 + turns.sin(), 0.4, 50.0, filament());
    for name in ["rotary-linuxcnc", "rotary-sinumerik", "rotary-reprapfirmware"] {
        let split = emit_with(&path, &machine(name), &settings().part_moves(Some(100)));
        assert!(split.files().len() > 10);
        assert_near(figure(&split, "volume") / path.volume(), 1.0, 1e-6);
    }
}

#[test]
fn a_controller_that_cannot_call_a_part_is_refused_by_name() {
    for name in ["gantry-marlin", "gantry-klipper", "gantry-grbl"] {
        let split =
            |budget| try_emit(&laps(150.0, 1.0), &machine(name), &settings().part_moves(Some(budget)));
        assert_eq!((codes(&split(50)), codes(&split(500))), (vec!["cannot-split"], vec![]));
    }
}

#[test]
fn saved_parts_are_found_again_and_missed_when_they_are_gone() {
    for machine in CALLERS.map(machine) {
        let (folder, split) =
            (tempfile::tempdir().unwrap(), in_parts(laps(150.0, 1.0).moves().to_vec(), &machine, 40));
        let saved = split.save(folder.path()).unwrap();
        let checked = || {
            check_program(
                &files::read_program(&saved[0]).unwrap(),
                &machine,
                &CheckSettings::default(),
                &Context::new(),
            )
            .unwrap()
        };
        assert_eq!((codes(&checked()), figure(&checked(), "volume")), (vec![], figure(&split, "volume")));
        std::fs::remove_file(&saved[2]).unwrap();
        assert!(codes(&checked()).contains(&"missing-part"));
        try_emit(&laps(90_000.0, 1.0), &machine, &settings()).save(folder.path()).unwrap();
        assert!(!saved[0].exists(), "a refused program leaves the earlier one in its place");
    }
}
