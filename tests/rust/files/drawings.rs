//! Drawings and Rhino's files as people bring them. `tests/cli` holds these readers against their peers.

use dauber::files::{self, ImportSettings};
use dauber::geometry::Point;
use dauber::{Context, ErrorKind};

use crate::samples::{assert_refused, parse, parse_with};

/// A drawing with nothing but entities, from words that are its lines.
fn dxf(entities: &str) -> String {
    format!("0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF")
        .split_whitespace()
        .collect::<Vec<_>>()
        .join("\n")
}

fn line([x1, y1, x2, y2]: [f64; 4]) -> String {
    format!("0 LINE 8 Plan 10 {x1} 20 {y1} 11 {x2} 21 {y2} ")
}

#[test]
fn loose_lines_are_joined_in_any_order_but_not_through_a_branch() {
    let sides =
        [[0.0, 0.0, 90.0, 0.0], [0.0, 60.0, 90.0, 60.0], [90.0, 60.0, 90.0, 1e-4], [0.0, 0.0, 0.0, 60.0]];
    let ring = parse("a.dxf", dxf(&sides.map(line).concat())).curves().unwrap();
    assert_eq!((ring.len(), ring[0].is_closed()), (1, true));
    assert_eq!(ring[0].points()[..2], [Point::origin(), Point::new(90.0, 0.0, 0.0)]);

    let star = [[0.0, 0.0, 50.0, 0.0], [50.0, 0.0, 90.0, 40.0], [50.0, 0.0, 90.0, -40.0]];
    assert_eq!(parse("a.dxf", dxf(&star.map(line).concat())).curves().unwrap().len(), 3);
}

#[test]
fn a_drawing_is_known_by_its_content() {
    let svg = r#"<svg xmlns="http://www.w3.org/2000/svg" width="90mm" height="60mm" viewBox="0 0 9 6">
        <path d="M1 1H8V5"/></svg>"#;
    let commented = format!("999\nby a script\n{}", dxf(&line([10.0, 10.0, 80.0, 50.0])));
    for (name, content) in [("a.svg", svg), ("a.txt", svg), ("a.csv", svg), ("a", &commented)] {
        let bounds = parse(name, content).bounds();
        assert!((bounds.min - Point::new(10.0, 10.0, 0.0)).norm() < 1e-4, "{name}");
        assert!((bounds.max - Point::new(80.0, 50.0, 0.0)).norm() < 1e-4, "{name}");
    }
}

#[test]
fn what_cannot_be_read_is_named_with_its_remedy() {
    use ErrorKind::{Format, Geometry, Unsupported};
    assert_refused("a.dxf", dxf("0 LINE 10 0 20 zero 11 1"), Format, &["line 6", "LINE", "\"zero\""]);
    assert_refused("a.dxf", dxf("0 LINE x 0"), Format, &["line 7", "group code"]);
    assert_refused("a.dxf", dxf("0 3DSOLID"), Unsupported, &["3DSOLID", "export a mesh"]);
    assert_refused("a.dxf", dxf("0 INSERT 2 Site 10 0"), Unsupported, &["\"site\"", "bind"]);
    assert_refused("a.dxf", dxf("0 TEXT 1 north"), Geometry, &["only text"]);
    assert_refused("a.dxf", "AC1032\0\0", Unsupported, &["DWG"]);
    assert_refused("a.svg", "<svg><g></svg>", Format, &["damaged", "1:9"]);
    assert_refused("a.txt", "<!DOCTYPE html><html></html>", Format, &["web page"]);
    assert_refused("a.e57", "ASTM-E57", Format, &["cut off"]);
    assert_refused("a.3dm", "3D Geometry File Format        2", Unsupported, &["Rhino 2", "4 to 8"]);
    let selected = ImportSettings::default().select("Roof".into());
    assert_eq!(parse_with("a.obj", "v 0 0 0", &selected).unwrap_err().kind(), ErrorKind::Setting);
}

#[test]
fn one_rhino_file_gives_an_exact_surface_and_curves_in_the_same_frame() {
    let (path, context) = (concat!(env!("CARGO_MANIFEST_DIR"), "/examples/roof.3dm"), Context::new());
    let settings = ImportSettings::default().select("Roof".into()).fit(Some(1000.0));
    let roof = files::read(path, &settings, &context).unwrap();
    let names: Vec<_> = roof.names().iter().map(|name| name.text.as_str()).collect();
    assert_eq!(names, ["Roof", "Joints", "Path", "Vault", "West ring", "East ring"]);
    assert!(roof.is_exact() && !roof.surface(&Default::default(), &context).unwrap().is_mesh());
    let joint = roof.read_selected_beside(path, "Joints", &context).unwrap().curves().unwrap();
    assert!((joint[0].points()[0] - Point::new(450.0, -50.0, 0.0)).norm() < 1e-9);
}
