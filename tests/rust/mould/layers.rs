use std::f64::consts::TAU;

use dauber::toolpath::{Channel, PathSettings, Role};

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
