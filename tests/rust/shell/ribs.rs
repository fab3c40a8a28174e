use dauber::Context;
use dauber::geometry::{HeightField, Mesh, Point, Polyline};
use dauber::pattern::stress::{StressSettings, ribs};
use dauber::structure::plate::Supports;
use dauber::toolpath::{PathSettings, correct_path};

use crate::shapes::*;

fn disc(radius: f64) -> HeightField {
    let (mut vertices, count) = (vec![Point::origin()], 180);
    vertices.extend(
        (0..count).map(|k| f64::from(2 * k).to_radians()).map(|a| Point::new(a.cos(), a.sin(), 0.0) * radius),
    );
    HeightField::new(
        Mesh::new(vertices, (0..count).map(|k| [0, k + 1, (k + 1) % count + 1]).collect()).unwrap(),
    )
    .unwrap()
}

fn ribbed(
    panel: &HeightField,
    bead: f64,
    radius: f64,
    settings: &StressSettings,
) -> (Vec<Polyline>, dauber::Report) {
    let (curves, report) = ribs(panel, panel.outline(), bead, radius, settings, &Context::new()).unwrap();
    (curves, report)
}

#[test]
fn the_ribs_of_a_round_plate_are_spokes_and_evenly_spaced_hoops() {
    let settings =
        StressSettings::default().rib_spacing(Some(100.0)).loads(vec![0.0, 0.0, 0.0, 0.0, 0.0, -1000.0]);
    let (curves, _) = ribbed(&disc(500.0), 10.0, 0.0, &settings);
    let inner = curves[1..]
        .iter()
        .flat_map(Polyline::segments)
        .filter(|(a, _)| (100.0..450.0).contains(&a.coords.norm()));
    for (a, b) in inner {
        let angle = (b - a).angle(&a.lerp(&b, 0.5).coords).to_degrees();
        assert!(((angle + 45.0) % 90.0 - 45.0).abs() < 5.0, "{angle}° to the radius at {a}");
    }
    let mut hoops: Vec<_> =
        curves[1..].iter().filter(|c| c.is_closed()).map(|c| c.length() / std::f64::consts::TAU).collect();
    hoops.sort_by(f64::total_cmp);
    assert!(
        hoops.len() >= 3 && hoops.windows(2).all(|pair| (pair[1] - pair[0] - 100.0).abs() < 3.0),
        "{hoops:?}"
    );
}

#[test]
fn ribs_are_joined_into_few_strokes_inside_the_perimeter() {
    let panel = field(1000.0, |x, y| -(x * x + y * y) / 3000.0);
    for (supports, bead, radius, bay) in [
        (Supports::Corners, 10.0, 20.0, 100.0),
        (Supports::Edge, 10.0, 20.0, 100.0),
        (Supports::Corners, 50.0, 150.0, 300.0),
    ] {
        let settings = StressSettings::default().supports(supports).rib_spacing(Some(bay));
        let (curves, report) = ribbed(&panel, bead, radius, &settings);
        let inside =
            |curve: &&Polyline| curve.points().iter().all(|p| p.xy().coords.amax() < 500.0 - 2.0 * bead);
        let (apart, ribs) = (curves.iter().filter(inside).count() as f64, report.figure("ribs").unwrap());
        let joined = (curves.len() - 1) as f64 - apart;
        assert!(
            2.0 * joined <= ribs - apart,
            "{joined} strokes for the {} ribs that reach the edge",
            ribs - apart
        );
        assert!(
            curves[1..]
                .iter()
                .flat_map(Polyline::points)
                .all(|p| p.xy().coords.amax() <= 500.0 - 0.99 * bead)
        );
    }
}

#[test]
fn a_panel_with_no_load_has_no_ribs_and_says_so() {
    let weightless = StressSettings::default().gravity(Point::origin());
    let (curves, report) = ribbed(&field(1000.0, |_, _| 0.0), 10.0, 0.0, &weightless);
    assert!(curves.len() == 1 && report.finding("no-ribs").is_some());
}

#[test]
fn the_flow_stops_for_one_bead_width_where_a_layer_crosses_itself() {
    let corners = [[-300.0, 0.0], [300.0, 0.0], [300.0, 300.0], [0.0, 300.0], [0.0, -300.0]];
    let curves = [Polyline::new(corners.map(|[x, y]| Point::new(x, y, 0.0)).to_vec()).unwrap()];
    let [heaped, spared] = [false, true].map(|on| {
        let settings = PathSettings::default().layers(5).spare_crossings(on);
        correct_path(&field(1000.0, |_, _| 0.0), &curves, &settings, &Context::new()).unwrap()
    });
    assert!(heaped.report().finding("bead-hit").is_some() && !spared.report().is_refused());
    assert_eq!(spared.report().figure("crossings"), Some(5.0));
    assert!((heaped.printed_length() - spared.printed_length() - 5.0 * 50.0).abs() < 1e-6);
    assert!((spared.duration() - heaped.duration()).abs() < 1e-9);
    let dry = spared.moves().windows(2).filter(|pair| !pair[1].prints() && pair[0].tip.z == pair[1].tip.z);
    assert!(dry.flatten().all(|step| step.tip.xy().coords.norm() < 25.0 + 1e-6));
}
