//! Units, the up axis, fitting, and the hints about them.

use dauber::files::{ImportSettings, Units, Up};
use dauber::geometry::{Mesh, Point, Vector};
use dauber::{Context, Error, ErrorKind};

use crate::samples::*;

fn block() -> Mesh {
    cube([1.0; 3], 1.0).moved(|p| Point::new(p.x, 2.0 * p.y, 4.0 * p.z)).unwrap()
}

fn settings() -> ImportSettings {
    ImportSettings::default()
}

#[test]
fn y_up_is_a_turn_and_not_a_mirror() {
    let model = parse_with("a.obj", obj(&block()), &settings().up(Up::Y)).unwrap();
    assert_eq!(
        (model.bounds().min, model.bounds().max),
        (Point::new(1.0, -8.0, 2.0), Point::new(2.0, -4.0, 4.0))
    );
    assert!((model.mesh().unwrap().volume() - 8.0).abs() < 1e-12);
}

#[test]
fn fit_scales_the_longest_side_whatever_the_unit_and_ignores_stray_vertices() {
    for units in [Units::Auto, Units::Metres, Units::Inches] {
        let model =
            parse_with("a.obj", obj(&block()) + "v 900 0 0", &settings().units(units).fit(Some(600.0)))
                .unwrap();
        assert!((model.bounds().size() - Vector::new(150.0, 300.0, 600.0)).norm() < 1e-9);
    }
    assert!(
        parse_with("a.xyz", "1 2 3", &settings().fit(Some(600.0))).unwrap_err().message().contains("no size")
    );
}

#[test]
fn a_second_file_lands_where_it_was_drawn_on_the_first() {
    let model = parse_with("a.obj", obj(&block()), &settings().up(Up::Y).fit(Some(600.0))).unwrap();
    let path = model.parse_beside(b"1 2 4\n2 2 4", "path.xyz", &Context::new()).unwrap();
    assert_eq!(path.curves().unwrap()[0].points(), &model.points()[..2]);
}

#[test]
fn a_given_unit_overrides_a_stated_one_and_says_so() {
    let file = format!("# File units = meters\n{}", obj(&block()));
    assert_eq!(parse("a.obj", &file).bounds().size().x, 1000.0);
    let model = parse_with("a.obj", file, &settings().units(Units::Feet)).unwrap();
    assert_eq!(model.bounds().size().x, 304.8);
    assert!(model.report().finding("units-overridden").is_some());
}

#[test]
fn a_model_in_metres_gets_a_hint_that_names_the_flag() {
    let model = parse("a.obj", obj(&block()));
    assert!(model.report().finding("units-metres").unwrap().message.contains("--units m"));
    assert!(
        model.with_hints(Error::new(ErrorKind::Geometry, "no bead fits")).message().contains("--units m")
    );
    for told in
        [settings().units(Units::Millimetres), settings().units(Units::Metres), settings().fit(Some(5.0))]
    {
        assert_eq!(parse_with("a.obj", obj(&block()), &told).unwrap().report().findings(), []);
    }
}

#[test]
fn a_dome_on_its_side_gets_a_hint_that_the_flag_removes() {
    let dome = zone(0.0, 85.0);
    let file = obj(&dome.moved(|p| Point::new(p.x, p.z, -p.y)).unwrap());
    assert!(parse("a.obj", &file).report().finding("up-axis").unwrap().message.contains("--up y"));
    let upright = parse_with("a.obj", file, &settings().up(Up::Y)).unwrap();
    assert_eq!((&*upright.points(), upright.report().findings()), (dome.vertices(), &[][..]));
    assert_eq!(parse("a.obj", obj(&dome)).report().findings(), []);
}
