use std::f64::consts::PI;

use dauber::geometry::Vector;
use dauber::structure::frame::{Deflection, Frame, Material, Section};
use dauber::{Context, ErrorKind};

use crate::solids::at;

const E: f64 = 200_000.0;
const G: f64 = E / 2.6;
const NONE: Vector = Vector::new(0.0, 0.0, 0.0);

fn frame(nodes: &[[f64; 3]], section: Section) -> Frame {
    let nodes: Vec<_> = nodes.iter().map(|&[x, y, z]| at(x, y, z)).collect();
    let mut frame = Frame::new(nodes.clone(), Material::new(E, 0.3).unwrap()).unwrap();
    (1..nodes.len()).for_each(|node| frame.join(node - 1, node, section).unwrap());
    frame.fix(0).unwrap();
    frame
}

fn solved(mut frame: Frame, node: usize, force: Vector, moment: Vector) -> Deflection {
    frame.load(node, force, moment).unwrap();
    frame.solve(&Context::new()).unwrap()
}

#[track_caller]
fn assert_within_a_thousandth(found: f64, textbook: f64) {
    assert!((found / textbook - 1.0).abs() < 1e-3, "{found} is not {textbook}");
}

#[test]
fn a_cantilever_bends_by_pl3_over_3ei_in_any_direction() {
    let inertia = PI * 20.0_f64.powi(4) / 64.0;
    for along in [Vector::x(), Vector::z(), Vector::new(2.0, -3.0, 6.0) / 7.0] {
        let across = along.cross(&Vector::new(1.0, 1.0, 0.3)).normalize();
        let nodes = [0.0, 300.0, 1000.0].map(|length| (along * length).into());
        let bent = solved(frame(&nodes, Section::round(20.0).unwrap()), 2, across * 100.0, NONE);
        assert_within_a_thousandth(bent.moves[2].dot(&across), 100.0 * 1e9 / (3.0 * E * inertia));
        assert_within_a_thousandth(bent.turns[2].norm(), (100.0 * 1e6 / (2.0 * E * inertia)).to_degrees());
        assert_within_a_thousandth(bent.energies.iter().sum(), 50.0 * bent.moves[2].dot(&across));
    }
}

#[test]
fn a_deep_cantilever_also_shears() {
    let section = Section::rectangle(10.0, 60.0).unwrap();
    let bent =
        solved(frame(&[[0.0; 3], [100.0, 0.0, 0.0]], section), 1, Vector::new(500.0, 20.0, 1000.0), NONE);
    let tip = |load: f64, inertia: f64| load * 1e6 / (3.0 * E * inertia) + 1.2 * load * 100.0 / (G * 600.0);
    assert_within_a_thousandth(bent.moves[1].x, 500.0 * 100.0 / (E * 600.0));
    assert_within_a_thousandth(bent.moves[1].y, tip(20.0, 60.0 * 1e3 / 12.0));
    assert_within_a_thousandth(bent.moves[1].z, tip(1000.0, 10.0 * 216e3 / 12.0));
}

#[test]
fn a_clamped_portal_sways_as_slope_deflection_says() {
    let (height, span, inertia) = (3000.0_f64, 4000.0, PI * 30.0_f64.powi(4) / 64.0);
    let nodes = [[0.0; 3], [0.0, 0.0, height], [span, 0.0, height], [span, 0.0, 0.0]];
    let mut portal = frame(&nodes, Section::round(30.0).unwrap().slender());
    portal.fix(3).unwrap();
    let (swayed, ratio) = (solved(portal, 1, Vector::x() * 50.0, NONE), height / span);
    let sway = 50.0 * height.powi(3) / (12.0 * E * inertia) * (3.0 * ratio + 2.0) / (6.0 * ratio + 1.0);
    assert_within_a_thousandth(swayed.moves[1].x, sway);
}

#[test]
fn shafts_twist_by_tl_over_gj() {
    // The square's 0.1406 a⁴ and the flat bar's 0.2287 a b³ are Saint-Venant's.
    let sections = [
        (Section::round(20.0), PI * 20.0_f64.powi(4) / 32.0),
        (Section::rectangle(20.0, 20.0), 0.1406 * 20.0_f64.powi(4)),
        (Section::rectangle(10.0, 20.0), 0.2287 * 20.0 * 1e3),
    ];
    for (section, constant) in sections {
        let twisted =
            solved(frame(&[[0.0; 3], [0.0, 800.0, 0.0]], section.unwrap()), 1, NONE, Vector::y() * 5e4);
        assert_within_a_thousandth(twisted.turns[1].y, (5e4 * 800.0 / (G * constant)).to_degrees());
    }
}

#[test]
fn a_crank_bends_and_twists() {
    let inertia = PI * 20.0_f64.powi(4) / 64.0;
    let crank = frame(&[[0.0; 3], [900.0, 0.0, 0.0], [900.0, 600.0, 0.0]], Section::round(20.0).unwrap());
    let bending = (900.0_f64.powi(3) + 600.0_f64.powi(3)) / (3.0 * E * inertia);
    let twisting = 600.0 * 600.0 * 900.0 / (G * 2.0 * inertia);
    assert_within_a_thousandth(
        solved(crank, 2, Vector::z() * 10.0, NONE).moves[2].z,
        10.0 * (bending + twisting),
    );
}

#[test]
fn a_frame_that_nothing_holds_is_an_error() {
    let mut loose =
        Frame::new(vec![at(0.0, 0.0, 0.0), at(31.0, 47.0, 59.0)], Material::new(E, 0.3).unwrap()).unwrap();
    loose.join(0, 1, Section::round(5.0).unwrap()).unwrap();
    loose.load(1, Vector::z(), NONE).unwrap();
    assert_eq!(loose.solve(&Context::new()).unwrap_err().kind(), ErrorKind::Geometry);
    assert_eq!(loose.fix(2).unwrap_err().kind(), ErrorKind::Index);
}
