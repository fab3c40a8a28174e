//! Long programs, which are written in chunks and read a window ahead.

use dauber::Context;
use dauber::geometry::Point;
use dauber::program::{CheckSettings, Motion, Program, ProgramFile, check_program, emit_code};
use dauber::toolpath::{Move, Role, Sweep, Toolpath};

use crate::jobs::*;

const ROWS: usize = 30_000;

/// Places whose coordinates have every count of digits, and both signs.
fn scribble() -> Vec<Move> {
    let mut random = fastrand::Rng::with_seed(7);
    let mut coordinate = || {
        let micrometres = random.i32(-150_000..=1_200_000) / 10_i32.pow(random.u32(0..6));
        f64::from(micrometres * 10_i32.pow(random.u32(0..3)) % 190_000) / 1000.0
    };
    let row = |row: usize| {
        let tip = Point::new(coordinate(), coordinate(), 5.0 + (row % 2) as f64);
        Move::print(tip, 20.0, 0.08, Role::Print)
    };
    (0..ROWS).map(row).collect()
}

fn toolpath(moves: Vec<Move>) -> Toolpath {
    Toolpath::new(moves, Sweep::Straight, filament()).unwrap()
}

fn motions(program: &Program) -> Vec<Motion> {
    program.read_back().unwrap().motions().collect()
}

#[test]
fn numbers_are_spelt_as_the_standard_library_spells_them() {
    let moves = scribble();
    let program = emit(&toolpath(moves.clone()), &machine("gantry-marlin"));
    let lines = work(&program);
    let written = lines.iter().flat_map(|line| line.split(' ').find_map(|word| word.strip_prefix('X')));
    let changes = moves.windows(2).filter(|pair| pair[0].tip.x != pair[1].tip.x);
    assert!(written.eq(changes.map(|pair| pair[1].tip.x.to_string())));
}

#[test]
fn a_move_too_long_for_the_extruder_is_divided_wherever_it_is() {
    for row in [1, ROWS / 2, ROWS - 1] {
        let mut moves = scribble();
        (moves[row].tip.y, moves[row].bead, moves[row].speed) = (1000.0, 0.5, 10.0);
        let program = emit(&toolpath(moves), &machine("gantry-marlin"));
        assert!(work(&program).iter().filter_map(|line| word(line, 'E')).all(|fed| fed <= 45.0));
        assert!(motions(&program).iter().filter(|motion| motion.row == Some(row)).count() >= 4);
    }
}

#[test]
fn the_threads_change_nothing() {
    let (toolpath, machine) = (toolpath(scribble()), machine("gantry-marlin"));
    let [one, three] = [1, 3].map(|count| {
        emit_code(&toolpath, &machine, &settings(), &Context::new().with_threads(count)).unwrap()
    });
    assert!(
        one.files() == three.files() && one.report() == three.report() && motions(&one) == motions(&three)
    );
}

/// A line with a comment is never read ahead.
#[test]
fn reading_ahead_changes_nothing() {
    for (name, part_moves) in [("gantry-marlin", None), ("gantry-reprapfirmware", Some(12_000))] {
        let machine = machine(name);
        let program = emit_with(&toolpath(scribble()), &machine, &settings().part_moves(part_moves));
        let read = |ending: &str| {
            let respelt = |file: &ProgramFile| {
                let text = str::from_utf8(&file.bytes).unwrap();
                let lines =
                    text.lines().flat_map(|line| [line, if line.starts_with('G') { ending } else { "\n" }]);
                ProgramFile::new(&file.name, lines.collect::<String>())
            };
            let files: Vec<_> = program.files().iter().map(respelt).collect();
            let checked =
                check_program(&files, &machine, &CheckSettings::default(), &Context::new()).unwrap();
            (motions(&checked), checked.report().clone())
        };
        let line_by_line = read(";\n");
        assert!(line_by_line.0.len() > ROWS);
        assert!(read("\n") == line_by_line && read("\r\n") == line_by_line, "{name}");
    }
}

#[test]
fn a_bad_line_among_plain_moves_is_found_with_its_number() {
    for bad in ["G1 X1 X2", "G1 X", "G1 X1,5", "G1 X9999999999999", "G1 X1 x2", "G1 X1 B2"] {
        let text = format!("{}{bad}\nM84\n", "G1 X10 Y10 Z1\nG1 X20 Y10 Z1\n".repeat(20_000));
        let program = check(&text, &machine("gantry-marlin"));
        assert_eq!(program.report().finding("bad-line").unwrap().line, Some(40_001), "{bad}");
    }
}
