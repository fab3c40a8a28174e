//! The check of the part: that it passes what each workflow makes, and fails what is damaged.

mod freeform;

use std::f64::consts::{PI, TAU};

use dauber::geometry::{HeightField, Mesh, Point, Polyline, Vector};
use dauber::laid::{PartSettings, check_part};
use dauber::lattice::{self, Volume};
use dauber::mandrel::{InkSettings, Mandrel, print_on_mandrel, wrap_pattern};
use dauber::mould::correct_path;
use dauber::pattern::{Pattern, PatternSettings, draw};
use dauber::sleeve::{SleeveSettings, WallSettings, print_sleeve};
use dauber::toolpath::{FlawKind, Move, PathSettings, Role, Toolpath};
use dauber::{Context, ErrorKind, Level};

fn plate() -> HeightField {
    let corner = |i: usize, j: usize| Point::new(900.0 * i as f64 - 450.0, 900.0 * j as f64 - 450.0, 0.0);
    HeightField::new(Mesh::grid(2, 2, corner).unwrap()).unwrap()
}

fn printed(curves: &[Polyline], layers: u32) -> Toolpath {
    correct_path(&plate(), curves, &PathSettings::default().layers(layers), &Context::new()).unwrap()
}

fn line(from: [f64; 2], to: [f64; 2]) -> Polyline {
    Polyline::new([from, to].map(|[x, y]| Point::new(x, y, 0.0)).into()).unwrap()
}

fn panel() -> Toolpath {
    let pattern = PatternSettings::default().pattern(Pattern::Spiral).fillet_radius(424.0);
    printed(&draw(&plate(), &pattern, &Context::new()).unwrap().0, 3)
}

fn sleeve() -> Toolpath {
    let wall = WallSettings::default().length(10.0).thickness(0.8);
    let settings = SleeveSettings::default().diameter(10.0).infill(100.0).helix(true);
    print_sleeve(&wall, &Default::default(), None, &settings, &Context::new()).unwrap().into_toolpath()
}

fn mandrel() -> Toolpath {
    let context = Context::new();
    let vertex = |i: usize, j: usize| {
        let (sin, cos) = (TAU * i as f64 / 120.0).sin_cos();
        Point::new(10.0 * sin, 20.0 * j as f64, 10.0 * cos)
    };
    let along_y = dauber::mandrel::BodySettings::default().axis(dauber::mandrel::BodyAxis::Y);
    let body = Mandrel::from_mesh(&Mesh::grid(121, 2, vertex).unwrap(), &along_y, &context).unwrap();
    let wrap = wrap_pattern(&body, &[], &Default::default(), &Default::default(), &context).unwrap();
    print_on_mandrel(&wrap, &InkSettings::default().layers(3), &context).unwrap()
}

fn struts() -> Toolpath {
    let (context, ball) = (Context::new(), Volume::sphere(Point::origin(), 60.0).unwrap());
    let cells =
        lattice::divide_into_cells(&ball, &Default::default(), &Default::default(), &context).unwrap();
    lattice::extrude_line(&lattice::trace_line(&cells, &context).unwrap(), &Default::default(), &context)
        .unwrap()
}

/// The rows of a toolpath after a change, held against its design.
fn checked(designed: &Toolpath, moves: Vec<Move>) -> Toolpath {
    let edited = Toolpath::new(moves, designed.sweep(), designed.process().clone()).unwrap();
    check_part(&edited, designed, &PartSettings::default(), &Context::new()).unwrap()
}

/// The rows in the middle fifth of the second layer.
fn stretch(toolpath: &Toolpath) -> std::ops::Range<usize> {
    let [first, last] = [1, 2].map(|layer| toolpath.moves().partition_point(|step| step.layer < layer));
    first + 2 * (last - first) / 5..first + 3 * (last - first) / 5
}

fn dry(step: &mut Move) {
    (step.bead, step.role) = (0.0, Role::Travel);
}

fn figure(toolpath: &Toolpath, name: &str) -> f64 {
    toolpath.report().figure(name).unwrap()
}

fn warnings(toolpath: &Toolpath) -> Vec<&str> {
    let findings = toolpath.report().findings().iter();
    findings.filter(|finding| finding.level > Level::Note).map(|finding| &*finding.code).collect()
}

fn flaws(toolpath: &Toolpath, kind: FlawKind) -> Vec<Point> {
    toolpath.flaws().iter().filter(|flaw| flaw.kind == kind).map(|flaw| flaw.place).collect()
}

#[test]
fn every_workflow_makes_its_design() {
    for toolpath in [panel(), sleeve(), mandrel(), struts()] {
        assert_eq!(warnings(&toolpath), [""; 0]);
        assert!(figure(&toolpath, "cover") > 98.0 && (0.95..1.5).contains(&figure(&toolpath, "heap")));
        assert!(toolpath.report().figure("longest_span").is_some());
        assert_eq!(warnings(&checked(&toolpath, toolpath.moves().to_vec())), [""; 0]);
    }
}

#[test]
fn a_dropped_stretch_is_a_void_in_every_workflow() {
    for designed in [panel(), sleeve(), mandrel(), struts()] {
        let mut moves = designed.moves().to_vec();
        moves[stretch(&designed)].iter_mut().for_each(dry);
        let damaged = checked(&designed, moves);
        assert!(warnings(&damaged).contains(&"void"), "{:?}", damaged.report());
        let lost = 100.0 * (1.0 - damaged.volume() / designed.volume());
        let fall = figure(&designed, "cover") - figure(&damaged, "cover");
        assert!((0.5 * lost..1.1 * lost).contains(&fall), "{fall} of {lost}");
    }
}

#[test]
fn a_doubled_stretch_is_a_heap_in_every_workflow() {
    for designed in [panel(), sleeve(), mandrel(), struts()] {
        let (rows, mut moves) = (stretch(&designed), designed.moves().to_vec());
        let mut again = moves[rows.clone()].to_vec();
        dry(&mut again[0]);
        moves.splice(rows.end..rows.end, again);
        let damaged = checked(&designed, moves);
        assert_eq!(warnings(&damaged), ["heap"]);
        assert!((1.95..2.5).contains(&figure(&damaged, "heap")), "{}", figure(&damaged, "heap"));
        assert!(!flaws(&damaged, FlawKind::Thick).is_empty());
    }
}

#[test]
fn a_floating_layer_is_unsupported_and_missing_where_it_belongs() {
    for designed in [panel(), sleeve(), mandrel()] {
        let (last, rise) = (designed.moves().last().unwrap().layer, 3.0 * designed.process().bead_height);
        let mut moves = designed.moves().to_vec();
        let first = moves.partition_point(|step| step.layer < last);
        moves[first..].iter_mut().for_each(|step| step.tip += step.axis * rise);
        dry(&mut moves[first]);
        let damaged = checked(&designed, moves);
        assert_eq!(warnings(&damaged), ["cover", "void", "unsupported"]);
        assert!(figure(&damaged, "longest_span") > 50.0 * designed.process().bead_width);
        assert!(!flaws(&damaged, FlawKind::Unsupported).is_empty());
    }
}

#[test]
fn a_dropped_ring_is_a_void_one_bead_wide_at_its_own_radius() {
    let designed = panel();
    let mut moves = designed.moves().to_vec();
    let in_ring = |step: &&mut Move| step.layer == 0 && (step.tip.xy().coords.norm() - 275.0).abs() < 15.0;
    moves.iter_mut().filter(in_ring).for_each(dry);
    let damaged = checked(&designed, moves);
    assert!((49.0..60.0).contains(&figure(&damaged, "void")), "{}", figure(&damaged, "void"));
    let lost = 100.0 * TAU * 275.0 * 50.0 / (3.0 * PI * 450.0 * 450.0);
    assert!((figure(&designed, "cover") - figure(&damaged, "cover") - lost).abs() < 0.4);
    let places = &damaged.report().finding("void").unwrap().locations;
    assert!(places.iter().all(|place| (place.xy().coords.norm() - 275.0).abs() < 26.0 && place.z == 5.0));
}

#[test]
fn the_heap_where_two_beads_meet_is_their_overlap_in_a_disc() {
    // Side by side at half a bead, the overlap is a strip of that width through the disc's middle.
    let pair = printed(&[line([-300.0, 0.0], [300.0, 0.0]), line([-300.0, 25.0], [300.0, 25.0])], 1);
    let segment = |from: f64| (from.acos() - from * (1.0 - from * from).sqrt()) / PI;
    // The sites lie on the lines, so the disc is whole on one bead and half on the other.
    assert!((figure(&pair, "heap") - 1.0 - segment(0.0)).abs() < 1e-3, "{}", figure(&pair, "heap"));
    let apart = printed(&[line([-300.0, 0.0], [300.0, 0.0]), line([-300.0, 40.0], [300.0, 40.0])], 1);
    assert!((figure(&apart, "heap") - 1.0 - segment(0.6)).abs() < 1e-3);
}

#[test]
fn a_bead_over_a_gap_in_the_layer_below_spans_it() {
    let designed = printed(&[line([-300.0, 0.0], [300.0, 0.0])], 2);
    let at = |x: f64, layer: u32| {
        Move::print(Point::new(x, 0.0, 20.0 + 10.0 * f64::from(layer)), 100.0, 500.0, Role::Print)
            .in_layer(layer)
    };
    let mut moves =
        vec![at(-300.0, 0), at(-100.0, 0), at(150.0, 0), at(300.0, 0), at(300.0, 1), at(-300.0, 1)];
    dry(&mut moves[2]);
    let damaged = checked(&designed, moves);
    // A bead is carried while its middle is within a quarter of its width of one below.
    assert!((figure(&damaged, "longest_span") - 225.0).abs() <= 25.0);
    assert!(flaws(&damaged, FlawKind::Unsupported).iter().all(|place| (-100.0..150.0).contains(&place.x)));
}

#[test]
fn a_starved_bead_is_too_thin() {
    let designed = printed(&[line([-300.0, 0.0], [300.0, 0.0])], 1);
    let mut moves = designed.moves().to_vec();
    moves[1].bead /= 2.0;
    assert!(flaws(&checked(&designed, moves), FlawKind::Thin).len() > 40);
}

#[test]
fn the_limits_are_settings_and_a_second_check_replaces_the_first() {
    let (toolpath, context) = (panel(), Context::new());
    let strict = PartSettings::default().min_cover(100.0).max_void(Some(1.0)).max_heap(Some(1.01));
    let warned = check_part(&toolpath, &toolpath, &strict, &context).unwrap();
    assert_eq!(warnings(&warned), ["cover", "void", "heap"]);
    assert_eq!(check_part(&warned, &warned, &PartSettings::default(), &context).unwrap(), toolpath);
}

#[test]
fn the_flaws_are_saved_and_a_toolpath_without_a_design_says_so() {
    let toolpath = printed(&[line([-300.0, 0.0], [300.0, 0.0]), line([0.0, -300.0], [0.0, 300.0])], 1);
    let restored = Toolpath::from_bytes(&toolpath.to_bytes()).unwrap();
    assert!(!toolpath.flaws().is_empty() && restored.flaws() == toolpath.flaws());
    let error = check_part(&restored, &restored, &PartSettings::default(), &Context::new()).unwrap_err();
    assert!(error.kind() == ErrorKind::Geometry && error.message().contains("no design"));
    let again = check_part(&restored, &toolpath, &PartSettings::default(), &Context::new()).unwrap();
    assert_eq!(figure(&again, "heap"), figure(&toolpath, "heap"));
}

#[test]
fn a_fill_is_the_same_on_any_number_of_threads_and_far_from_the_origin() {
    let on = |threads: usize, shift: Vector| {
        let field = HeightField::new(plate().mesh().moved(|point| point + shift).unwrap()).unwrap();
        let context = Context::new().with_threads(threads);
        let curves = draw(&field, &PatternSettings::default().pattern(Pattern::Raster), &context).unwrap().0;
        correct_path(&field, &curves, &PathSettings::default(), &context).unwrap()
    };
    assert_eq!(on(1, Vector::zeros()), on(3, Vector::zeros()));
    assert_eq!(warnings(&on(2, Vector::new(5e8, -4e9, 3e5))), [""; 0]);
}
