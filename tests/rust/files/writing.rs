//! What is written reads back the same.

use dauber::files;
use dauber::geometry::{Mesh, Point, Vector};
use dauber::toolpath::{Move, Process, Role, Sweep, Toolpath};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::samples::*;

#[test]
fn the_toolpath_table_has_its_header_and_fixed_notation() {
    let tilted = Move::print(Point::new(123_456.789, -1e-7, 0.000_03), 20.0, 0.000_078_54, Role::Strut);
    let moves =
        vec![Move::travel(Point::origin(), 100.0), tilted.along(Vector::new(0.0, 0.6, 0.8)).in_layer(12)];
    let table = files::toolpath_csv(&Toolpath::new(moves, Sweep::Straight, Process::default()).unwrap());
    assert_eq!(
        String::from_utf8(table.clone()).unwrap(),
        "x,y,z,i,j,k,speed,bead,layer,role\n0,0,0,0,0,1,100,0,0,travel\n123456.789,0,0.00003,0,0.6,0.8,20,0.00007854,12,strut\n"
    );
    assert_eq!(parse("toolpath.csv", table).points()[1], Point::new(123_456.789, 0.0, 0.000_03));
}

#[test]
fn a_long_table_is_the_same_when_it_is_written_in_pieces() {
    let moves = (0..10_000).map(|k| Move::travel(Point::new(k.into(), 0.5, 0.0), 100.0));
    let toolpath = Toolpath::new(moves.collect(), Sweep::Straight, Process::default()).unwrap();
    let mut written = Vec::new();
    files::write_toolpath_csv(&toolpath, &mut written).unwrap();
    assert!(written == files::toolpath_csv(&toolpath));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(9), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_mesh_reads_back_exactly_from_every_format(
        vertices in prop::collection::vec(prop::array::uniform3(-1e7_f32..1e7), 8),
        triangles in prop::collection::vec(prop::array::uniform3(0_u32..8), 1..20),
    ) {
        let mesh = Mesh::new(vertices.iter().map(|v| Point::from(v.map(f64::from))).collect(), triangles).unwrap();
        let files = [
            ("a.stl", files::stl_bytes(&mesh)),
            ("a.stl", text_stl(&mesh).into()),
            ("a.obj", obj(&mesh).into()),
            ("a.off", off(&mesh).into()),
            ("a.ply", text_ply(&mesh).into()),
            ("a.ply", binary_ply(&mesh, false)),
            ("a.ply", binary_ply(&mesh, true)),
            ("a.3mf", three_mf(&mesh_object(1, &mesh), r#"<item objectid="1"/>"#)),
        ];
        for (name, bytes) in files {
            prop_assert_eq!(faces(&parse(name, bytes)), mesh.faces().collect::<Vec<_>>(), "{}", name);
        }
    }

    #[test]
    fn a_table_in_any_spelling_reads_back_exactly_or_is_refused_as_ambiguous(
        points in prop::collection::vec(prop::array::uniform3(-9_999_999_i32..9_999_999), 1..6),
        decimals in 0_i32..6,
        (separator, mark) in prop::sample::select(vec![(",", "."), (" ", "."), (" ", ","), ("\t", ","), (";", ","), (";", ".")]),
        header in prop::sample::select(vec!["", "x y z\n"]),
    ) {
        let points: Vec<_> = points.iter().map(|p| p.map(|c| f64::from(c) / 10_f64.powi(decimals))).collect();
        let rows: String = points.iter().map(|[x, y, z]| format!("{x} {y} {z}\n")).collect();
        let file = (header.to_owned() + &rows).replace('.', mark).replace(' ', separator);
        match parse_with("a.csv", &file, &Default::default()) {
            Ok(model) => prop_assert_eq!(model.points().to_vec(), points.into_iter().map(Point::from).collect::<Vec<_>>()),
            Err(error) => prop_assert!(decimals == 3 && mark == "," && error.message().contains("thousands"), "{}", error),
        }
    }
}
