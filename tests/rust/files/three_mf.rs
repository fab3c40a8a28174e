//! 3MF units, components and transforms.

use dauber::ErrorKind;
use dauber::geometry::Point;

use crate::samples::*;

fn unit_cube() -> String {
    mesh_object(1, &cube([0.0; 3], 1.0))
}

#[test]
fn the_stated_unit_is_obeyed_and_needs_no_hint() {
    let units = [
        ("micron", 0.001),
        ("millimeter", 1.0),
        ("centimeter", 10.0),
        ("inch", 25.4),
        ("foot", 304.8),
        ("meter", 1e3),
    ];
    for (unit, millimetres) in units {
        let model = parse(
            "a.3mf",
            zipped(&[("3D/3dmodel.model", &model_part(unit, &unit_cube(), r#"<item objectid="1"/>"#))]),
        );
        assert_eq!((model.bounds().size().x, model.report().findings()), (millimetres, &[][..]));
    }
}

#[test]
fn a_component_is_transformed_before_the_item_that_holds_it() {
    let holder = r#"<object id="2"><components><component objectid="1" transform="2 0 0 0 1 0 0 0 1 10 0 0"/></components></object>"#;
    let quarter_turn = r#"<item objectid="2" transform="0 1 0 -1 0 0 0 0 1 0 0 5"/>"#;
    let bounds = parse("a.3mf", three_mf(&(unit_cube() + holder), quarter_turn)).bounds();
    assert_eq!((bounds.min, bounds.max), (Point::new(-1.0, 10.0, 5.0), Point::new(0.0, 12.0, 6.0)));
}

#[test]
fn a_mirrored_copy_still_faces_outward() {
    let items = r#"<item objectid="1"/><item objectid="1" transform="-1 0 0 0 1 0 0 0 1 -3 0 0"/>"#;
    assert!((parse("a.3mf", three_mf(&unit_cube(), items)).mesh().unwrap().volume() - 2.0).abs() < 1e-12);
}

#[test]
fn objects_may_lie_in_other_parts_and_the_root_anywhere() {
    let relations = r#"<Relationships><Relationship Target="/Main.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>"#;
    let holder = r#"<object id="1"><components><component p:path="/3D/Objects/a.model" objectid="1"/></components></object>"#;
    let root = model_part("millimeter", holder, r#"<item objectid="1"/>"#);
    let other = model_part("millimeter", &unit_cube(), r#"<item objectid="1"/>"#);
    let file = zipped(&[("_rels/.rels", relations), ("main.model", &root), ("3D/Objects/a.model", &other)]);
    assert_eq!(faces(&parse("a.3mf", file)).len(), 12);
}

#[test]
fn what_is_missing_or_not_a_mesh_is_named() {
    let item = r#"<item objectid="1"/>"#;
    assert_refused(
        "a.3mf",
        three_mf(&unit_cube(), r#"<item objectid="7"/>"#),
        ErrorKind::Format,
        &["object 7"],
    );
    assert_refused("a.3mf", three_mf(&unit_cube(), ""), ErrorKind::Geometry, &["places no mesh"]);
    let beyond = unit_cube().replace("v3=\"7\"", "v3=\"8\"");
    assert_refused(
        "a.3mf",
        three_mf(&beyond, item),
        ErrorKind::Index,
        &["3dmodel.model", "line 2", "vertex 8"],
    );
    let beams = unit_cube().replace("</mesh>", "<b:beamlattice/></mesh>");
    assert_refused("a.3mf", three_mf(&beams, item), ErrorKind::Unsupported, &["beamlattice"]);
    assert_refused("a.zip", zipped(&[("a.txt", "1 2 3")]), ErrorKind::Format, &["no 3MF model"]);
}
