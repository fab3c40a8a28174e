use std::f64::consts::TAU;

use dauber::geometry::{Point, Vector};
use dauber::mandrel::*;
use dauber::pattern::tiling::{Tiling, TilingSettings};
use dauber::toolpath::{Move, Sweep, Toolpath};
use dauber::{Context, ErrorKind};

use crate::bodies::*;
use crate::patterns::{pattern, wrap};

fn print(wrap: &Wrap, ink: &InkSettings) -> Toolpath {
    print_on_mandrel(wrap, ink, &Context::new()).unwrap()
}

/// Places along every move, each with its move in the layer where that starts.
fn along(path: &Toolpath) -> impl Iterator<Item = (Point, Move)> {
    let shares = [0.0, 0.13, 0.37, 0.5, 0.61, 0.88];
    path.moves().windows(2).flat_map(move |pair| {
        shares.map(|share| {
            (Sweep::AroundY.between(pair[0].tip, pair[1].tip, share), pair[1].in_layer(pair[0].layer))
        })
    })
}

/// The least of a distance over the rim and the middle of a nozzle's face.
fn face_distance(tip: Point, diameter: f64, distance: impl Fn(Point) -> f64) -> f64 {
    let across = Vector::new(tip.z, 0.0, -tip.x).normalize();
    let ring = |share: f64| {
        (0..48)
            .map(move |k| TAU * f64::from(k) / 48.0)
            .map(move |a| tip + (across * a.cos() + Vector::y() * a.sin()) * diameter / 2.0 * share)
    };
    [0.0, 0.2, 0.4, 0.6, 0.8, 1.0].into_iter().flat_map(ring).map(distance).fold(f64::MAX, f64::min)
}

fn offset(step: &Move) -> f64 {
    0.2 + 0.25 * f64::from(step.layer)
}

#[test]
fn a_wide_nozzle_holds_its_stand_off_along_every_move_on_an_off_centre_cone() {
    // Round the line X = 6, with a half-angle of 20°.
    let (sin, cos) = 20.0_f64.to_radians().sin_cos();
    let cone = tube(30.0, [360, 1], |_, y| 15.0 + y * sin / cos).moved(|p| p + Vector::x() * 6.0).unwrap();
    let distance = |p: Point| ((p.x - 6.0).hypot(p.z) - 15.0) * cos - p.y * sin;
    let reach = ReachSettings::default().nozzle_diameter(3.0);
    let wrap = wrap_pattern(&on_y(&cone), &[], &pattern(Tiling::ReEntrant), &reach, &Context::new()).unwrap();
    let path = print(&wrap, &InkSettings::default().layers(2));
    for (tip, step) in along(&path) {
        let excess = face_distance(tip, 3.0, distance) - offset(&step);
        assert!(excess > -0.015 && (excess < 0.015 || !step.prints()), "{excess} at {tip}");
    }
    assert!(along(&path).any(|(tip, step)| step.prints() && distance(tip) > offset(&step) + 0.6));
}

#[test]
fn the_stand_off_follows_the_corners_and_flats_of_a_coarse_mesh() {
    let prism = tube(20.0, [6, 1], |_, _| 12.0);
    let corners: Vec<_> = (0..7).map(|k| at(TAU * f64::from(k) / 6.0, 0.0, 12.0)).collect();
    let distance = |p: Point| {
        let to_side = |side: &[Point]| {
            let (span, from) = (side[1] - side[0], Point::new(p.x, 0.0, p.z) - side[0]);
            (from - span * (from.dot(&span) / span.norm_squared()).clamp(0.0, 1.0)).norm()
        };
        corners.windows(2).map(to_side).fold(f64::MAX, f64::min)
    };
    let path = print(&wrap(&on_y(&prism), &TilingSettings::default()), &InkSettings::default().layers(3));
    for (tip, step) in along(&path).filter(|(_, step)| step.prints()) {
        assert!((face_distance(tip, 0.82, distance) - offset(&step)).abs() < 0.02, "at {tip}");
    }
}

#[test]
fn nodes_stack_along_the_normal() {
    let wrap = wrap(
        &lofted(60.0, |_, y| (1600.0 - (y - 30.0).powi(2)).sqrt()),
        &pattern(Tiling::Honeycomb).cell_size(25.0),
    );
    let path = print(&wrap, &InkSettings::default());
    for (node, _) in wrap.frames() {
        let normal = (node - Point::new(0.0, 30.0, 0.0)).normalize();
        for layer in [0, 5] {
            let miss = |step: &Move| {
                let aim = node + normal * offset(step);
                (at(angle_of(step.tip), step.tip.y, radius_of(aim)) - aim).norm()
            };
            let nearest =
                path.moves().iter().filter(|step| step.layer == layer).map(miss).fold(f64::MAX, f64::min);
            assert!(nearest < 0.01, "{nearest} at {node} in layer {layer}");
        }
    }
}

#[test]
fn the_defaults_are_the_papers_and_the_valve_opens_once_a_stroke() {
    let wrap = wrap(&lofted(120.0, balloon), &pattern(Tiling::ReEntrant).cell_size(15.0));
    let path = print(&wrap, &InkSettings::default());
    for (step, length) in path.lengths().filter(|(step, _)| step.prints()) {
        assert!(length <= 1.02 && (step.speed * 60.0 - 800.0).abs() < 1e-9);
        assert!((step.axis - Vector::new(step.tip.x, 0.0, step.tip.z).normalize()).norm() < 1e-9);
    }
    let openings = path.moves().windows(2).filter(|pair| !pair[0].prints() && pair[1].prints()).count();
    assert_eq!(openings, 6 * wrap.strokes().len());
    assert_eq!(path.report().figure("valve_openings"), Some(openings as f64));
    let travel: f64 = path.lengths().filter(|(step, _)| !step.prints()).map(|(_, length)| length).sum();
    assert!(travel / (openings as f64) < 12.0, "{}", travel / openings as f64);
}

#[test]
fn travel_lifts_over_the_beads_and_over_a_collar_between_bands() {
    let collar = |y: f64| 15.0 + (8.0 - 4.0 * (y - 30.0).abs()).max(0.0);
    let path = print(
        &wrap(&on_y(&tube(60.0, [180, 60], |_, y| collar(y))), &pattern(Tiling::Grid)),
        &InkSettings::default().layers(2),
    );
    let mut crossings = 0;
    for pair in path.moves().windows(2).filter(|pair| {
        !pair[1].prints() && pair[0].axis.angle(&pair[1].axis) + (pair[0].tip.y - pair[1].tip.y).abs() > 1e-6
    }) {
        for tip in (0..=50).map(|k| Sweep::AroundY.between(pair[0].tip, pair[1].tip, f64::from(k) / 50.0)) {
            assert!(radius_of(tip) > collar(tip.y) + offset(&pair[1]) + 0.85, "at {tip}");
        }
        crossings += usize::from((pair[0].tip.y < 30.0) != (pair[1].tip.y < 30.0));
    }
    assert_eq!(crossings, 2);
}

#[test]
fn a_print_that_outlasts_the_pot_life_says_where() {
    let wrap = wrap(&cylinder(), &TilingSettings::default());
    assert!(print(&wrap, &InkSettings::default()).report().finding("pot-life").is_none());
    // A layer is 11.76 turns of radius 20.2, which take 112 s.
    let late = print(&wrap, &InkSettings::default().pot_life(56.0));
    assert!((late.report().finding("pot-life").unwrap().locations[0].y - 30.0).abs() < 0.2);
}

#[test]
fn the_path_does_not_depend_on_the_threads() {
    let mesh = tube(120.0, [40, 30], balloon);
    let path = |threads| {
        let context = Context::new().with_threads(threads);
        let body = Mandrel::from_mesh(&mesh, &BodySettings::default(), &context).unwrap();
        let wrap = wrap_pattern(&body, &[], &pattern(Tiling::Honeycomb), &ReachSettings::default(), &context)
            .unwrap();
        print_on_mandrel(&wrap, &InkSettings::default().layers(2), &context).unwrap()
    };
    assert!(path(1) == path(3));
}

#[test]
fn too_much_work_and_a_cancelled_call_are_errors() {
    let (wrap, context) = (wrap(&cylinder(), &TilingSettings::default()), Context::new());
    let kind = |ink: InkSettings| print_on_mandrel(&wrap, &ink, &context).unwrap_err().kind();
    assert_eq!(kind(InkSettings::default().layers(1000).segment_length(Some(0.04))), ErrorKind::TooLarge);
    assert_eq!(kind(InkSettings::default().nozzle_bore(2.0)), ErrorKind::Setting);
    context.cancel();
    assert_eq!(kind(InkSettings::default()), ErrorKind::Cancelled);
}

#[test]
fn beads_that_are_wider_than_their_pitch_are_warned_of() {
    let wrap = wrap(&cylinder(), &TilingSettings::default());
    let overlap = |width| {
        print(&wrap, &InkSettings::default().layers(1).bead_width(width))
            .report()
            .finding("beads-overlap")
            .cloned()
    };
    assert!(overlap(5.0).is_none() && (overlap(10.0).unwrap().value.unwrap() - 200.0).abs() < 1.0);
}
