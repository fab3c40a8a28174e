//! STL, OBJ, PLY and OFF.

use dauber::files::{self, ImportSettings};
use dauber::geometry::{Mesh, Point};
use dauber::{Context, ErrorKind};

use crate::samples::*;

fn sample() -> Mesh {
    cube([-1.5, 20.25, 0.125], 40.5)
}

fn text_files() -> [(&'static str, String); 4] {
    let mesh = sample();
    [
        ("a.stl", text_stl(&mesh).replace("study", "étude")),
        ("a.obj", format!("# Façade\n{}", obj(&mesh))),
        ("a.off", off(&mesh) + "# Façade\n"),
        ("a.ply", text_ply(&mesh).replace("before", "Façade")),
    ]
}

#[test]
fn text_formats_read_the_same_however_they_were_saved() {
    let expected: Vec<_> = sample().faces().collect();
    for (name, text) in text_files() {
        let mut files = savings(&text);
        files.push(("tabs", text.replace(' ', "\t").into()));
        files.push(("upper case", text.to_uppercase().into()));
        files.push(("decimal commas", text.replace('.', ",").into()));
        for (how, bytes) in files {
            let model = parse(name, bytes);
            assert_eq!(faces(&model), expected, "{name} with {how}");
            assert_eq!(model.report().findings(), [], "{name} with {how}");
        }
    }
}

#[test]
fn the_format_is_found_with_any_extension_or_none() {
    let mut files = text_files().map(|(_, text)| text.into_bytes()).to_vec();
    files.extend([files::stl_bytes(&sample()), binary_ply(&sample(), true)]);
    for bytes in files {
        for name in ["model", "model.TXT", "v1.2"] {
            assert_eq!(faces(&parse(name, &bytes)), sample().faces().collect::<Vec<_>>());
        }
    }
}

#[test]
fn a_path_may_have_spaces_accents_and_an_upper_case_extension() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("Façade n° 2 (é).OBJ");
    std::fs::write(&path, obj(&sample())).unwrap();
    let read = |path| files::read(path, &ImportSettings::default(), &Context::new());
    assert_eq!(read(path.as_path()).unwrap().points().len(), 8);
    assert!(read(folder.path()).unwrap_err().message().contains("folder"));
    let missing = folder.path().join("missing.stl");
    let error = read(&missing).unwrap_err();
    assert!(
        error.kind() == ErrorKind::File && error.message().contains("missing.stl: there is no such file")
    );
}

#[test]
fn binary_stl_may_start_with_solid_and_end_with_padding() {
    let mut bytes = files::stl_bytes(&sample());
    bytes[..16].copy_from_slice(b"solid with facet");
    assert_eq!(faces(&parse("a.stl", &bytes)).len(), 12);
    bytes.extend([0; 340]);
    assert_eq!(faces(&parse("a.stl", &bytes)).len(), 12);
}

#[test]
fn every_solid_of_a_text_stl_is_read() {
    let model = parse("a.stl", text_stl(&cube([0.0; 3], 20.0)) + &text_stl(&cube([50.0; 3], 30.0)));
    assert!((model.mesh().unwrap().volume() - 35_000.0).abs() < 1e-9);
}

#[test]
fn a_file_that_is_cut_off_never_passes_for_whole() {
    let mesh = sample();
    let files = [
        ("a.stl", files::stl_bytes(&mesh)),
        ("a.stl", text_stl(&mesh).into()),
        ("a.ply", binary_ply(&mesh, false)),
        ("a.ply", text_ply(&mesh).into()),
        ("a.off", off(&mesh).into()),
        ("a.3mf", three_mf(&mesh_object(1, &mesh), r#"<item objectid="1"/>"#)),
    ];
    for (name, bytes) in files {
        for length in 0..bytes.len() {
            if let Ok(model) = parse_with(name, &bytes[..length], &ImportSettings::default()) {
                let is_whole = faces(&model) == mesh.faces().collect::<Vec<_>>();
                assert!(is_whole || model.report().finding("file-cut-off").is_some(), "{name} at {length}");
            }
        }
    }
}

#[test]
fn obj_faces_may_be_continued_counted_from_the_end_and_textured() {
    let model = parse(
        "a.obj",
        "v 0 0 0\nv 30 0 0 1 0 0\nv 30 \\\n 20 0\n# C:\\\nv 0 20 0\nf -4/1/1 -3//2 \\\n3/7 -1 # quad\n",
    );
    assert_eq!(model.mesh().unwrap().triangles(), [[0, 1, 2], [0, 2, 3]]);
    assert_eq!(model.mesh().unwrap().area(), 600.0);
}

#[test]
fn concave_polygons_are_covered_once_from_whichever_corner_they_start() {
    let dart = (vec![(0, 0), (4, 2), (0, 4), (1, 2)], 6.0);
    let comb =
        (vec![(0, 0), (2, 0), (5, 0), (5, 3), (4, 3), (4, 1), (3, 1), (3, 3), (2, 3), (2, 1), (0, 1)], 9.0);
    let frame = (vec![(0, 0), (4, 0), (4, 4), (0, 4), (0, 0), (1, 1), (1, 3), (3, 3), (3, 1), (1, 1)], 12.0);
    for (mut ring, area) in [dart, comb, frame] {
        for _ in 0..ring.len() {
            ring.rotate_left(1);
            let vertices: String =
                ring.iter().map(|(u, v)| format!("v {} {} {}\n", 3 * u, 5 * v, 4 * u)).collect();
            let corners: String = (1..=ring.len()).map(|k| format!(" {k}")).collect();
            let model = parse("a.obj", format!("{vertices}f{corners}"));
            let mesh = model.mesh().unwrap();
            assert!((mesh.area() - 25.0 * area).abs() < 1e-9, "{ring:?}");
            assert!((0..mesh.triangles().len()).all(|k| (mesh.normal(k).z - 0.6).abs() < 1e-9), "{ring:?}");
        }
    }
}

#[test]
fn ply_properties_may_have_any_order_and_type() {
    let header = "ply\nformat binary_big_endian 1.0\nelement camera 1\nproperty list uchar float view\nelement vertex 1\n\
                  property short z\nproperty uchar red\nproperty float y\nproperty char x\nend_header\r\n";
    let body = [&[1, 0, 0, 0, 0][..], &(-300_i16).to_be_bytes(), &[255], &2.5_f32.to_be_bytes(), &[0xff]];
    let model = parse("a.ply", [header.as_bytes(), &body.concat()].concat());
    assert_eq!(*model.points(), [Point::new(-1.0, 2.5, -300.0)]);
}

#[test]
fn damage_is_named_with_its_line() {
    let triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
    assert_refused("a.obj", format!("{triangle}f 1 2 4"), ErrorKind::Index, &["line 4", "vertex 4"]);
    assert_refused("a.obj", format!("{triangle}f 0 1 2"), ErrorKind::Index, &["line 4", "counted from 1"]);
    assert_refused("a.obj", format!("{triangle}f 1 2"), ErrorKind::Format, &["line 4", "three corners"]);
    assert_refused("a.obj", "v 0 0 0\nv 1 nan 0", ErrorKind::Format, &["line 2", "\"nan\""]);
    assert_refused("a.obj", "v 0 1e13 0", ErrorKind::TooLarge, &["check the units"]);
    assert_refused("a.off", "OFF 3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 3", ErrorKind::Index, &["line 5"]);
    assert_refused("a.ply", text_ply(&sample()) + "3 0 1 2", ErrorKind::Format, &["line 31", "fewer rows"]);
    assert_refused("a.stl", "", ErrorKind::Format, &["empty"]);
    assert_refused("a.step", "ISO-10303-21;", ErrorKind::Unsupported, &[".step", "export it as"]);
    assert_refused("a.stl", "version https://git-lfs.github.com/spec/v1", ErrorKind::Format, &["Git LFS"]);
}

#[test]
fn a_warped_face_keeps_every_corner_wherever_it_starts() {
    let vertices = "v 0 0 0\nv 80 0 0\nv 80 60 0\nv 0 60 0\nv 40 60 45\n";
    for start in 0..5 {
        let corners: Vec<_> = (0..5).map(|k| ((start + k) % 5 + 1).to_string()).collect();
        let model = parse("pentagon.obj", format!("{vertices}f {}", corners.join(" ")));
        assert_eq!((model.points().len(), faces(&model).len()), (5, 3), "from {start}");
    }
}

#[test]
fn an_off_file_that_counts_from_1_is_read_with_a_note() {
    let file = |faces| parse("a.off", format!("OFF 4 2 0\n0 0 0\n90 0 0\n90 60 0\n0 60 9\n{faces}"));
    let (from_0, from_1) = (file("3 0 1 2\n3 0 2 3"), file("3 1 2 3\n3 1 3 4"));
    assert_eq!(faces(&from_1), faces(&from_0));
    let is_noted = |model: &dauber::files::Model| model.report().finding("file-counted-from-1").is_some();
    assert!(is_noted(&from_1) && !is_noted(&from_0));
}

#[test]
fn obj_lines_that_are_not_understood_are_reported() {
    let model = parse("a.obj", obj(&sample()) + "f1 2 3\n");
    assert_eq!(model.report().finding("file-unknown-lines").unwrap().line, Some(21));
}

#[test]
fn a_cancelled_context_stops_the_reading() {
    let context = Context::new();
    let switch = context.clone();
    let context = context.with_progress(move |_, share| {
        if share > 0.0 {
            switch.cancel();
        }
    });
    let outcome =
        files::parse("v 1 2 3\n".repeat(100_000).as_bytes(), "a.obj", &ImportSettings::default(), &context);
    assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Cancelled);
}
