//! Small files that claim great sizes. `tests/cli/test_files.py` tries such files under a memory cap.

use dauber::{ErrorKind, files};

use crate::samples::*;

const ITEM: &str = r#"<item objectid="1"/>"#;

fn holder(id: u32, held: u32, copies: usize) -> String {
    let components = format!(r#"<component objectid="{held}"/>"#).repeat(copies);
    format!(r#"<object id="{id}"><components>{components}</components></object>"#)
}

#[test]
fn a_header_that_claims_four_billion_triangles_is_refused() {
    let mesh = cube([0.0; 3], 20.0);
    let mut stl = files::stl_bytes(&mesh);
    stl[80..84].copy_from_slice(&4_000_000_000_u32.to_le_bytes());
    let claims = [
        ("a.stl", stl),
        ("a.ply", text_ply(&mesh).replace("face 12", "face 4000000000").into()),
        ("a.off", off(&mesh).replace("8 12", "8 4000000000").into()),
    ];
    for (name, bytes) in claims {
        assert_refused(name, bytes, ErrorKind::TooLarge, &["4000000000 triangles", "limit of 50000000"]);
    }
}

#[test]
fn a_face_with_endless_corners_is_refused() {
    assert_refused("a.off", "OFF 1 1\n0 0 0\n999999999 0 0", ErrorKind::TooLarge, &["corners"]);
    assert_refused("a.obj", format!("v 0 0 0\nf{}", " 1".repeat(30_000)), ErrorKind::TooLarge, &["corners"]);
}

#[test]
fn a_3mf_that_refers_to_itself_is_refused() {
    assert_refused("a.3mf", three_mf(&holder(1, 1, 1), ITEM), ErrorKind::Format, &["object 1 holds itself"]);
    assert_refused(
        "a.3mf",
        three_mf(&(holder(1, 2, 1) + &holder(2, 1, 1)), ITEM),
        ErrorKind::Format,
        &["holds itself"],
    );
}

#[test]
fn a_3mf_whose_components_multiply_is_refused() {
    let doubling: String = (1..2000).map(|id| holder(id, id + 1, 2)).collect();
    let objects = doubling + &mesh_object(2000, &cube([0.0; 3], 1.0));
    assert_refused("a.3mf", three_mf(&objects, ITEM), ErrorKind::TooLarge, &["placed objects"]);
    let objects = holder(1, 2, 300) + &holder(2, 3, 300) + &mesh_object(3, &zone(0.0, 80.0));
    assert_refused("a.3mf", three_mf(&objects, ITEM), ErrorKind::TooLarge, &["207360000 triangles"]);
}

#[test]
fn a_long_chain_of_components_needs_no_stack() {
    let objects = (1..30_000).map(|id| holder(id, id + 1, 1)).collect::<String>()
        + &mesh_object(30_000, &cube([0.0; 3], 1.0));
    assert_eq!(faces(&parse("a.3mf", three_mf(&objects, ITEM))).len(), 12);
}

#[test]
fn a_3mf_that_inflates_or_nests_without_end_is_refused() {
    let mut file = three_mf(&" ".repeat(40_000_000), ITEM);
    assert_refused("a.3mf", &file, ErrorKind::TooLarge, &["inflated bytes"]);
    let directory = file.windows(4).rposition(|word| word == b"PK\x01\x02").unwrap();
    file[directory + 24..][..4].copy_from_slice(&1000_u32.to_le_bytes());
    assert!(parse_with("a.3mf", &file, &Default::default()).unwrap_err().message().contains("3dmodel.model"));
    assert_refused("a.3mf", three_mf(&"<a>".repeat(5000), ITEM), ErrorKind::TooLarge, &["levels of XML"]);
}

#[test]
fn a_row_with_endless_cells_is_refused() {
    assert_refused("a.csv", "1,".repeat(30_000), ErrorKind::TooLarge, &["line 1", "columns"]);
    assert_refused(
        "a.csv",
        format!("1,2,3{}4", ",".repeat(30_000)),
        ErrorKind::TooLarge,
        &["line 1", "columns"],
    );
}

#[test]
fn a_file_past_the_size_limit_is_refused_unread() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(3_000_000_000).unwrap();
    assert_eq!(files::read_bytes(file.path()).unwrap_err().kind(), ErrorKind::TooLarge);
}
