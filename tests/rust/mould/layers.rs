use std::f64::consts::TAU;

use dauber::geometry::{Polyline, Vector};
use dauber::toolpath::{Channel, Move, Nozzle, NozzleAxis, PathSettings, Role};

use crate::shapes::*;

#[test]
fn a_closed_curve_is_one_line_through_every_layer() {
    let toolpath = print(&incline(0.0), &[circle(300.0)], &PathSettings::default());
    let moves = &toolpath.moves()[1..];
    assert!(moves.iter().all(|step| step.bead == 500.0 && step.tip.z == 20.0 + 10.0 * f64::from(step.layer)));
    assert_eq!(moves.iter().filter(|step| step.role == Role::Link).count(), 2);
    assert_near(toolpath.printed_length(), 3.0 * TAU * 300.0 + 20.0, 1.0);
}

#[test]
fn the_heading_follows_the_tangent_and_counts_laps() {
    let toolpath = print(&incline(10.0), &[circle(300.0)], &PathSettings::default());
    let headings = toolpath.channel(Channel::Heading).unwrap();
    assert_near(headings[headings.len() - 1] - headings[0], 1080.0, 1e-9);
    for (step, heading) in toolpath.moves().iter().zip(headings) {
        let tangent = step.tip.y.atan2(step.tip.x).to_degrees() + 90.0;
        assert_near((heading - tangent + 180.0).rem_euclid(360.0), 180.0, 0.6);
    }
    assert!(headings.windows(2).all(|pair| (0.0..3.0).contains(&(pair[1] - pair[0] + 1e-9))));
}

#[test]
fn the_nozzle_turns_near_a_sharp_corner_and_not_along_its_legs() {
    let toolpath = print(
        &incline(0.0),
        &[line(&[[-300.0, 0.0], [0.0, 0.0], [0.0, 300.0]])],
        &PathSettings::default().layers(1),
    );
    assert_eq!(toolpath.channel(Channel::Heading).unwrap(), [0.0, 0.0, 45.0, 90.0, 90.0]);
}

#[test]
fn points_are_spaced_by_curvature() {
    // A chord of an arc that strays by t spans √(8 t / r) radians.
    for radius in [50.0, 400.0] {
        let toolpath = print(&incline(0.0), &[circle(radius)], &PathSettings::default().layers(1));
        let fewest = TAU / (0.8 / radius).sqrt();
        assert!((fewest..2.4 * fewest).contains(&(toolpath.moves().len() as f64)));
        for pair in toolpath.moves().windows(2) {
            assert_near((pair[0].tip + pair[1].tip.coords).xy().coords.norm() / 2.0, radius, 0.1);
        }
    }
}

#[test]
fn the_seam_is_where_it_is_asked_for() {
    let toolpath = print(&incline(0.0), &[circle(300.0)], &PathSettings::default().seam(0.25));
    for link in toolpath.moves().iter().filter(|step| step.role != Role::Print) {
        assert_near(link.tip.x, 0.0, 0.2);
        assert_near(link.tip.y, 300.0, 0.1);
    }
}

#[test]
fn a_ramp_climbs_before_the_seam_and_never_dips() {
    let toolpath = print(&incline(0.0), &[circle(300.0)], &PathSettings::default().ramp(200.0));
    let links: f64 =
        toolpath.lengths().filter(|(step, _)| step.role == Role::Link).map(|(_, length)| length).sum();
    assert_near(links, 2.0 * 200_f64.hypot(10.0), 1e-6);
    assert!(toolpath.moves().windows(2).all(|pair| pair[1].tip.z >= pair[0].tip.z - 1e-9));
    assert_near(toolpath.bounds().max.z, 40.0, 1e-9);
}

#[test]
fn an_open_curve_goes_back_and_forth_without_turning_the_nozzle() {
    let toolpath = print(&incline(0.0), &[line(&[[0.0, 0.0], [300.0, 0.0]])], &PathSettings::default());
    let places: Vec<_> = toolpath.moves().iter().map(|step| [step.tip.x, step.tip.z]).collect();
    assert_eq!(places, [[0.0, 20.0], [300.0, 20.0], [300.0, 30.0], [0.0, 30.0], [0.0, 40.0], [300.0, 40.0]]);
    assert_eq!(toolpath.channel(Channel::Heading).unwrap(), [0.0; 6]);
}

#[test]
fn travel_between_curves_passes_over_the_surface_and_every_bead() {
    let field = field(20, |x, y| 150.0 - (x * x + y * y) / 3000.0);
    let curves = [-350.0, 350.0].map(|x| line(&[[x, -100.0], [x, 100.0]]));
    let toolpath = print(&field, &curves, &PathSettings::default());
    let across =
        toolpath.moves().windows(2).filter(|pair| !pair[1].prints() && pair[0].tip.xy() != pair[1].tip.xy());
    let heights: Vec<_> = across.map(|pair| pair[0].tip.z.min(pair[1].tip.z)).collect();
    assert_eq!(heights, [230.0, 240.0, 250.0]);
}

#[test]
fn on_a_ramp_the_bead_is_as_high_as_the_gap_under_the_nozzle() {
    // With two rings, the one that ends a layer is the one that starts the next.
    for rings in [vec![circle(300.0)], vec![circle(300.0), circle(150.0)]] {
        let toolpath = print(&incline(0.0), &rings, &PathSettings::default().layers(4).ramp(500.0));
        let middle = |pair: &[Move]| pair[0].tip + (pair[1].tip - pair[0].tip) / 2.0;
        let moves: Vec<_> = toolpath.moves().windows(2).filter(|pair| pair[1].prints()).collect();
        for pair in &moves {
            let (tip, layer) = (middle(pair), pair[1].layer);
            let is_under =
                |other: &&&[Move]| other[1].layer + 1 == layer && (middle(other) - tip).xy().norm() < 1e-6;
            let floor = moves.iter().find(is_under).map_or(10.0, |under| middle(under).z);
            assert_near(pair[1].bead, 50.0 * (tip.z - floor), 1e-6);
        }
        let length: f64 = rings.iter().map(Polyline::length).sum();
        assert_near(toolpath.volume() / (length * 50.0 * 40.0), 1.0, 1e-3);
        assert_eq!(warnings(&toolpath), [""; 0]);
    }
}

#[test]
fn along_the_normal_the_stand_off_and_the_layers_are_true_on_a_steep_plane() {
    let (sin, cos) = 60_f64.to_radians().sin_cos();
    let settings =
        PathSettings::default().nozzle_axis(NozzleAxis::Normal).max_slope(90.0).max_shear_stress(1e6);
    for nozzle in [Nozzle::Round, Nozzle::Rectangle] {
        let toolpath = print(&incline(60.0), &[circle(300.0)], &settings.clone().nozzle(nozzle));
        let normal = Vector::new(-sin, 0.0, cos);
        for step in toolpath.moves() {
            assert_near(step.tip.coords.dot(&normal), 20.0 + 10.0 * f64::from(step.layer), 1e-6);
            assert_near(step.axis.dot(&normal), 1.0, 1e-9);
        }
        assert_eq!(warnings(&toolpath), [""; 0]);
    }
}

#[test]
fn along_the_normal_the_rim_of_the_face_keeps_the_stand_off_in_a_bowl() {
    let bowl = field(180, |x, y| -(700_f64.powi(2) - x * x - y * y).sqrt());
    let settings = PathSettings::default().nozzle_axis(NozzleAxis::Normal).layers(1).nozzle_diameter(100.0);
    let toolpath = print(&bowl, &[line(&[[-300.0, 10.0], [300.0, 10.0]])], &settings);
    // A disc rests in a sphere at the distance from its centre that Pythagoras gives.
    for pair in toolpath.moves().windows(2) {
        let middle = (pair[0].tip.coords + pair[1].tip.coords) / 2.0;
        assert_near(middle.norm(), (700_f64.powi(2) - 50.0 * 50.0).sqrt() - 20.0, 0.1);
    }
}
